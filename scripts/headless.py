"""QGIS without a screen, with this checkout's provider."""

from __future__ import annotations

import os
import tempfile
from typing import Any

_alive: list[Any] = []


def start_qgis() -> Any:
    """Start QGIS, and return the provider."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ.setdefault("XDG_RUNTIME_DIR", tempfile.mkdtemp())
    from qgis.core import QgsApplication

    from bouguer_qgis.provider import BouguerProvider

    application = QgsApplication([], False)
    application.initQgis()
    provider = BouguerProvider()
    application.processingRegistry().addProvider(provider)
    _alive.extend([application, provider])
    return provider


def run(name: str, parameters: dict[str, Any], feedback: Any, must_succeed: bool = True) -> dict[str, Any]:
    """Run one of the plugin's algorithms."""
    from qgis.core import QgsApplication, QgsProcessingContext

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"bouguer:{name}")
    results, succeeded = algorithm.run(parameters, QgsProcessingContext(), feedback)
    if must_succeed and not succeeded:
        raise RuntimeError(feedback.textLog())
    return dict(results)
