"""From the core's results to features."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime, timezone
from itertools import count, repeat
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsField, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDateTime, Qt

from . import bulk, core
from .compat import as_fields, is_null, is_unwritable, new_field
from .core.language import tr
from .outputs import Outputs, Styler, VectorShape
from .reading import Stations, Table

Columns = Mapping[str, Any]
"""By field name, an array or a list with one value a feature."""


def _plain(column: Any) -> list[Any]:
    """Python's own values, since a sink silently refuses numpy's; None for NaN and for empty text."""
    if _kind(column) is datetime:
        moments = column.astype("datetime64[ms]").tolist() if hasattr(column, "dtype") else column
        return [None if moment is None else _in_utc(moment) for moment in moments]
    if hasattr(column, "dtype") and column.dtype.kind not in "OU":
        values = list(column.tolist())
        for k in (column != column).nonzero()[0].tolist():
            values[k] = None
        return values
    if set(map(type, column)) == {str}:
        return [text or None for text in column]
    return [
        None if value != value or value == "" else float(value) if isinstance(value, float) else value
        for value in (column.tolist() if hasattr(column, "dtype") else column)
    ]


def _in_utc(moment: datetime) -> QDateTime:
    """One without a zone is in UTC already."""
    seconds = moment.replace(tzinfo=moment.tzinfo or timezone.utc).timestamp()
    return QDateTime.fromMSecsSinceEpoch(round(seconds * 1000), Qt.TimeSpec.UTC)


def _kind(column: Any) -> type:
    if hasattr(column, "dtype") and column.dtype.kind != "O":
        return {"f": float, "b": bool, "M": datetime, "U": str}.get(column.dtype.kind, int)
    kinds = set(map(type, column)) - {type(None)}
    if str in kinds or not kinds:
        return str
    return kinds.pop() if kinds in ({int}, {bool}, {datetime}) else float


def fields_for(columns: Columns) -> list[QgsField]:
    return [new_field(name, _kind(column)) for name, column in columns.items()]


def features(
    geometries: Iterable[QgsGeometry | None], own_rows: Iterable[list[Any]], columns: Columns
) -> Iterator[QgsFeature]:
    new_rows = zip(*map(_plain, columns.values()))
    return _features(geometries, ([*own, *new] for own, new in zip(own_rows, new_rows)))


def _features(geometries: Iterable[QgsGeometry | None], rows: Iterable[list[Any]]) -> Iterator[QgsFeature]:
    """One feature is filled again and again, since a sink copies it and making each anew is slow."""
    feature, nowhere = QgsFeature(), QgsGeometry()
    for geometry, row in zip(geometries, rows):
        feature.setGeometry(nowhere if geometry is None else geometry)
        feature.setAttributes(row)
        yield feature


def own_fields(source: Table, replaced: Sequence[str]) -> tuple[list[QgsField], list[list[Any]]]:
    """The source's fields and rows, without those that are written anew."""
    fields, columns = _own_columns(source, replaced)
    return fields, [[column[k] for column in columns] for k in range(len(source))]


def _own_columns(source: Table, replaced: Sequence[str]) -> tuple[list[QgsField], list[list[Any]]]:
    gone = {name.lower()[:length] for name in replaced for length in (None, 10)}  # a Shapefile cuts names to ten
    said = [name for name in source.fields.names() if name.lower() in gone - {"note"}]
    if said:
        source.job.warn([tr("These fields of the input were replaced: {fields}.", fields=", ".join(said))])
    fields, columns = [], []
    for k, own in enumerate(source.fields):
        if own.name().lower() in gone:
            continue
        field, values = QgsField(own), source.column(k)
        if is_unwritable(own):
            field, values = new_field(own.name(), str), list(map(_as_json, values))
        elif own.name().lower() == "fid":
            keys = _as_keys(values)
            if keys is None:
                field.setName("input_fid")
            else:
                values = keys
        fields.append(field)
        columns.append(values)
        source.job.check_cancelled()
    return fields, columns


def _as_keys(values: list[Any]) -> list[Any] | None:
    """A GeoPackage takes `fid` for its key. Unsaved features get new ones; None if the values cannot be keys."""
    keys = [value for value in values if type(value) is int]
    if not keys or len(set(keys)) < len(keys):
        return None
    if len(keys) == len(values):
        return values
    if not all(type(value) is int or is_null(value) for value in values):
        return None
    fresh = count(max(keys) + 1)
    return [next(fresh) if is_null(value) else value for value in values]


def _as_json(value: Any) -> str | None:
    return (
        None
        if is_null(value)
        else json.dumps(value, ensure_ascii=False, default=lambda each: None if is_null(each) else str(each))
    )


def signed_notes(tool: str, notes: Sequence[str], earlier: Sequence[str] | None = None) -> list[str]:
    """Each note signed by the tool, after the earlier text. What the same tool said in an earlier run is dropped."""
    signed = [f"{tool}: {note.replace('; ', ', ')}" if note else "" for note in notes]
    if earlier is None or not any(earlier):
        return signed
    kept = ([piece for piece in old.split("; ") if not piece.startswith(f"{tool}: ")] for old in earlier)
    return ["; ".join(filter(None, [*pieces, new])) for pieces, new in zip(kept, signed)]


def _note_warnings(notes: Sequence[str], results: Sequence[float] | None) -> list[str]:
    noted = [k for k, note in enumerate(notes) if note]
    failed = [] if results is None else [notes[k] for k in noted if math.isnan(results[k])]
    others = [notes[k] for k in noted if results is None or not math.isnan(results[k])]
    warnings = []
    if failed:
        warnings.append(tr("Stations without a result, kept with a note: {reasons}.", reasons=core.notes.tally(failed)))
    if others:
        warnings.append(tr("Stations with a note: {reasons}.", reasons=core.notes.tally(others)))
    return warnings


def write_stations(
    outputs: Outputs,
    stations: Stations,
    columns: Columns,
    notes: Sequence[str],
    style: Styler,
    stale: Sequence[str] = (),
    result: str | None = None,
) -> None:
    """Every station, in order, with its own fields and the new ones. `stale` fields of an earlier run are dropped.

    `result` names the column that is NaN where a station has no result. Without it, the log does not say which have.
    """
    job = outputs.job
    job.warn(_note_warnings(notes, columns[result] if result else None))
    earlier = stations.texts("note") if stations.has("note") else None
    columns = {**columns, "note": signed_notes(job.algorithm.name(), notes, earlier)}
    fields, values = _own_columns(stations, [*columns, *stale])
    values += map(_plain, columns.values())
    shape = VectorShape(as_fields(fields + fields_for(columns)), stations.source.wkbType(), stations.source.sourceCrs())
    geometries = (feature.geometry() for feature in stations.features)
    points = bulk.Points(stations.wkb, dict(zip(shape.fields.names(), values)))
    outputs.vector("OUTPUT", shape, _features(geometries, map(list, zip(*values))), style, points)


def write_table(
    outputs: Outputs,
    name: str,
    columns: Columns,
    geometries: Sequence[QgsGeometry | None] | None = None,
    kind: Any = QgsWkbTypes.Type.NoGeometry,
    crs: QgsCoordinateReferenceSystem | None = None,
    style: Styler | None = None,
) -> None:
    """New features, with or without geometries."""
    if not outputs.wanted(name):
        return
    shape = VectorShape(as_fields(fields_for(columns)), kind, crs or QgsCoordinateReferenceSystem())
    values, points = list(map(_plain, columns.values())), None
    if geometries and kind == QgsWkbTypes.Type.Point:
        shapes = [b"" if geometry is None else bytes(geometry.asWkb()) for geometry in geometries]
        points = bulk.Points(shapes, dict(zip(columns, values)))
    outputs.vector(name, shape, _features(geometries or repeat(None), map(list, zip(*values))), style, points)
