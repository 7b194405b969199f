"""Fills a new, empty GeoPackage of points in one go, about three times as fast as feature by feature.

QGIS makes the table, so its types, CRS and triggers are the usual ones. This adds the rows, and builds the spatial
index from the bottom up. It declines whatever is out of the ordinary, and QGIS then writes the file itself.
Formats: OGC GeoPackage 1.3, "SQL Geometry Binary Format"; the opening comment of SQLite's rtree.c.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from .compat import is_null

if TYPE_CHECKING:
    from sqlite3 import Connection

    from .core.support.arrays import Array

FEWEST = 2000
"""Points below which nothing is gained."""
PYTHON_TYPES = {"INTEGER": int, "MEDIUMINT": int, "REAL": float, "TEXT": str, "BOOLEAN": bool}
EMPTY_POINT = struct.pack("<BI2d", 1, 1, *[math.nan] * 2)
EMPTY_POINT_Z = struct.pack("<BI3d", 1, 1001, *[math.nan] * 3)


class Points(NamedTuple):
    shapes: Sequence[bytes]
    """WKB, empty for no geometry."""
    columns: dict[str, list[Any]]


class _Unusual(Exception):
    pass


def fill(file: Path, points: Points) -> bool:
    """Whether it was done. If not, the file is to be written anew."""
    try:
        import sqlite3
    except ImportError:
        return False
    try:
        with closing(sqlite3.connect(file)) as database, database:
            _fill(database, points)
    except (_Unusual, sqlite3.Error, OverflowError, UnicodeError):
        return False
    return True


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _insert(database: Connection, table: str, columns: dict[str, Any]) -> None:
    names, marks = ", ".join(map(_quoted, columns)), ", ".join("?" * len(columns))
    statement = f"INSERT OR REPLACE INTO {_quoted(table)} ({names}) VALUES ({marks})"  # nosec B608
    database.executemany(statement, zip(*columns.values()))


def _stored(values: list[Any], declared: str) -> list[Any]:
    """The values with None for NULL, if they all are of the column's type."""
    expected = {PYTHON_TYPES.get(declared.partition("(")[0]), type(None)}
    if not set(map(type, values)) <= expected:
        values = [None if is_null(value) else value for value in values]
        if not set(map(type, values)) <= expected:
            raise _Unusual
    return values


def _shapes_and_places(given: Sequence[bytes], has_z: bool) -> tuple[list[bytes], Array]:
    """WKB with an empty point for none, as QGIS writes it; and x and y, one row a point."""
    import numpy as np

    empty = EMPTY_POINT_Z if has_z else EMPTY_POINT
    shapes = [shape or empty for shape in given]
    if set(map(len, shapes)) != {len(empty)}:
        raise _Unusual
    records = np.frombuffer(b"".join(shapes), [("kind", "u1", 5), ("place", "<f8", 3 if has_z else 2)])
    if (records["kind"] != list(empty[:5])).any():
        raise _Unusual
    return shapes, records["place"][:, :2]


def _fill(database: Connection, points: Points) -> None:
    import numpy as np

    table, geometry, crs_id, has_z = database.execute(
        "SELECT table_name, column_name, srs_id, z FROM gpkg_geometry_columns"
    ).fetchone()
    described = database.execute("SELECT name, type, pk FROM pragma_table_info(?)", [table]).fetchall()
    declared = {name: kind for name, kind, _ in described}
    key = next(name for name, _, is_key in described if is_key)
    if set(points.columns) - {key} != set(declared) - {key, geometry}:
        raise _Unusual
    columns = {name: _stored(values, declared[name]) for name, values in points.columns.items()}
    keys = columns.setdefault(key, list(range(1, len(points.shapes) + 1)))
    if None in keys or len(set(keys)) < len(keys):
        raise _Unusual
    shapes, places = _shapes_and_places(points.shapes, bool(has_z))
    is_placed = ~np.isnan(places[:, 0])
    places = places[is_placed]
    if not len(places) or not (abs(places) < 1e30).all():
        raise _Unusual
    # Version 1, little-endian, no envelope; and a flag for an empty point.
    usual, empty = (struct.pack("<2sBBi", b"GP", 0, flags, crs_id) for flags in (0x01, 0x11))
    columns[geometry] = [(usual if placed else empty) + shape for shape, placed in zip(shapes, is_placed.tolist())]

    # The triggers call functions that only GDAL has.
    triggers = database.execute("SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table])
    definitions = dict(triggers.fetchall())
    database.execute("BEGIN")
    for name in definitions:
        database.execute(f"DROP TRIGGER {_quoted(name)}")
    _insert(database, table, columns)
    for definition in definitions.values():
        database.execute(definition)
    extent = [*places.min(axis=0).tolist(), *places.max(axis=0).tolist()]
    database.execute("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [len(keys)])
    index = f"rtree_{table}_{geometry}"
    if database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [index]).fetchone():
        _build_index(database, index, np.array(keys)[is_placed], places)


def _tiled_order(boxes: Array, capacity: int) -> Array:
    """An order in which each run of `capacity` boxes lies close together: strips by x, each sorted by y."""
    import numpy as np

    strip_size = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    strip = np.empty(len(boxes), dtype=int)
    strip[np.argsort(boxes[:, 0])] = np.arange(len(boxes)) // strip_size
    return np.lexsort([boxes[:, 2], strip])


def _build_index(database: Connection, index: str, ids: Array, places: Array) -> None:
    """A node holds the tree's depth (in the root, node 1), its number of cells, and then each cell's id and box."""
    import numpy as np

    cell = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
    root = f"SELECT length(data) FROM {_quoted(index + '_node')} WHERE nodeno = 1"  # nosec B608
    (size,) = database.execute(root).fetchone()
    capacity = (size - 4) // cell.itemsize
    # West, east, south and north, rounded outward.
    outward = np.array([-np.inf, np.inf] * 2, dtype=np.float32)
    boxes = np.nextafter(places[:, [0, 0, 1, 1]].astype(np.float32), outward)
    depth, next_node = 0, 2
    while True:
        order, starts = _tiled_order(boxes, capacity), np.arange(0, len(ids), capacity)
        ids, boxes, is_root = ids[order], boxes[order], len(starts) == 1
        nodes = np.array([1]) if is_root else next_node + np.arange(len(starts))
        cells = np.empty(len(ids), cell)
        cells["id"], cells["box"] = ids, boxes
        pieces = (cells[start : start + capacity] for start in starts)
        blobs = [
            (struct.pack(">HH", depth if is_root else 0, len(each)) + each.tobytes()).ljust(size, b"\0")
            for each in pieces
        ]
        _insert(database, f"{index}_node", {"nodeno": nodes.tolist(), "data": blobs})
        by_id = np.argsort(ids)
        children, holders = ids[by_id].tolist(), nodes[by_id // capacity].tolist()
        if depth == 0:
            _insert(database, f"{index}_rowid", {"rowid": children, "nodeno": holders})
        else:
            _insert(database, f"{index}_parent", {"nodeno": children, "parentnode": holders})
        if is_root:
            return
        lowest, highest = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        ids, boxes = nodes, np.where(outward < 0, lowest, highest)
        depth, next_node = depth + 1, next_node + len(nodes)
