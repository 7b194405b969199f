"""The Bouguer plugin. QGIS is imported only on demand, so that `bouguer_qgis.core` works without it."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import BouguerPlugin

    return BouguerPlugin(iface)
