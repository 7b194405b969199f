"""What differs between QGIS 3.22 and 4, and where the plugin's files are."""

from __future__ import annotations

import inspect
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField, QgsFields
from qgis.PyQt import QtCore

from .core.errors import InputError
from .core.language import tr

RESOURCES = Path(__file__).parent / "resources"


def new_field(name: str, kind: type) -> QgsField:
    """A field for Python's float, int, bool, str or datetime."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QtCore.QMetaType.Type
        text, moment = types.QString, types.QDateTime
    else:
        types = QtCore.QVariant
        text, moment = types.String, types.DateTime
    return QgsField(name, {float: types.Double, int: types.Int, bool: types.Bool, str: text, datetime: moment}[kind])


def is_unwritable(field: QgsField) -> bool:
    """QGIS 3.22 reads lists and JSON objects, but writes them to almost nothing."""
    return bool(Qgis.QGIS_VERSION_INT < 32800) and field.type() in (
        QtCore.QVariant.List,
        QtCore.QVariant.StringList,
        QtCore.QVariant.Map,
    )


def as_fields(members: list[QgsField]) -> QgsFields:
    fields = QgsFields()
    for member in members:
        fields.append(member)
    return fields


def field_index(fields: QgsFields, name: str) -> int:
    """Where a field is, whatever its case and even if a Shapefile has cut its name; -1 if nowhere."""
    index = int(fields.lookupField(name)) if name else -1
    return int(fields.lookupField(name[:10])) if index < 0 and len(name) > 10 else index


def is_null(value: Any) -> bool:
    """NULL is a QVariant on Qt 5, and None on Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def mend_batch_reports() -> None:
    """The batch dialog of QGIS 3.22 to 3.44 raises TypeError after any tool that writes HTML: it omits an argument."""
    from processing.core.ProcessingResults import resultsList

    original = resultsList.addResult
    stamp = inspect.signature(original).parameters.get("timestamp")
    if stamp is None or stamp.default is not inspect.Parameter.empty:
        return

    def add_result(icon: Any, name: str, timestamp: Any = None, result: Any = None, **others: Any) -> None:
        original(icon=icon, name=name, timestamp=timestamp or time.localtime(), result=result, **others)

    resultsList.addResult = add_result


@contextmanager
def opened_by_gdal(name: str, update: bool = False) -> Iterator[Any]:
    """A dataset, or None, whether or not other plugins have turned GDAL's exceptions on."""
    from osgeo import gdal

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(name, gdal.OF_UPDATE | gdal.OF_VECTOR if update else gdal.OF_READONLY)
    except RuntimeError:
        dataset = None
    try:
        yield dataset
    finally:
        if hasattr(dataset, "Close"):  # or an error's traceback would keep the file open
            with suppress(RuntimeError):
                dataset.Close()
        gdal.PopErrorHandler()


def release_crss() -> None:
    """For the end of a run in the background.

    When a thread ends, QGIS empties each cached CRS that the thread was first to use, even in layers that share it by
    then. Qt ends an idle thread after half a minute. Those that are out of the cache are spared.
    """
    if QtCore.QThread.currentThread() != QtCore.QCoreApplication.instance().thread():
        QgsCoordinateReferenceSystem.invalidateCache()


def revived(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, made anew if another tool's thread has left it valid but empty."""
    if not crs.isValid() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED):
        return crs
    QgsCoordinateReferenceSystem.invalidateCache()
    if not crs.authid():
        raise InputError(
            tr("QGIS has lost the definition of a layer's custom CRS; save the project and open it again.")
        )
    return QgsCoordinateReferenceSystem(crs.authid())


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(revived(crs).toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
