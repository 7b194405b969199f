"""Named areas: density zones, lakes, dry land and masks."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import ConvexHull
from shapely import geometry, ops

from ..constants import MAX_ZONES, WGS84
from ..errors import InputError
from ..language import tr
from ..support.arrays import Array, all_finite, columns
from ..support.files import FilePath
from . import geodesy, polygons
from .polygons import Shape

Mapper = Callable[[Array, Array], "tuple[Array, Array]"]


class Zones:
    """Areas that do not overlap, in their own CRS.

    Invalid rings are repaired, holes are outside, and the parts of a multi-polygon are one zone. Where zones overlap
    or touch, the smaller one takes the place, and of two equal ones the earlier.
    """

    def __init__(self, shapes: Iterable[Any], crs: str = WGS84, names: Sequence[str] | None = None) -> None:
        given = [polygons.as_shape(shape) for shape in shapes]
        if not given:
            raise InputError(tr("The polygon layer is empty; choose another, or clear its filter or selection."))
        if len(given) > MAX_ZONES:
            raise InputError(
                tr(
                    "{count} polygons are more than the limit of {limit}; dissolve or clip them.",
                    count=len(given),
                    limit=MAX_ZONES,
                )
            )
        self.crs = crs
        self.names = list(names) if names else [tr("Zone {number}", number=k + 1) for k in range(len(given))]
        self.repaired = [not shape.is_valid for shape in given]
        self.shapes = [polygons.repaired(shape) for shape in given]
        self.overlapped = [False] * len(given)
        self._smallest_first = sorted(range(len(given)), key=lambda k: self.shapes[k].area)
        self._remove_overlaps()
        parsed = geodesy.horizontal_crs(crs)
        unit = geodesy.unit_size(parsed)
        self._turn = 360 / unit if parsed.is_geographic else 0.0
        self._step = (0.01 if parsed.is_geographic else 1000.0) / unit
        corners = np.array([shape.bounds for shape in self.shapes if not shape.is_empty]).reshape(-1, 2)
        if parsed.is_geographic and (np.abs(corners) * unit > [720, 91]).any():
            raise InputError(
                tr("The polygons' coordinates are not degrees, though their CRS says so; assign their true CRS.")
            )

    def __len__(self) -> int:
        return len(self.shapes)

    def _remove_overlaps(self) -> None:
        order = [k for k in self._smallest_first if not self.shapes[k].is_empty]
        whole = [self.shapes[k] for k in order]
        boxes = np.array([shape.bounds for shape in whole])
        for rank, k in enumerate(order):
            meets = (boxes[:rank, :2] < boxes[rank, 2:]).all(1) & (boxes[:rank, 2:] > boxes[rank, :2]).all(1)
            if meets.any():
                rest = whole[rank].difference(ops.unary_union([whole[other] for other in np.flatnonzero(meets)]))
                self.overlapped[k] = rest.area < whole[rank].area * (1 - 1e-4)
                self.shapes[k] = polygons.repaired(rest)

    def locate(self, longitude: Array, latitude: Array) -> Array:
        """The number of the zone that each place is in, or -1."""
        x, y = geodesy.project(longitude, latitude, WGS84, self.crs)
        zone = np.full(x.shape, -1)
        for k in reversed(self._smallest_first):
            for shift in {0.0, self._turn, -self._turn}:
                zone[polygons.contains(self.shapes[k], x + shift, y)] = k
        return zone

    def outlines(self) -> list[list[list[Array]]]:
        """For each zone, each part's rings in longitude and latitude, the outer one first."""
        to_degrees = geodesy.transformer(self.crs, WGS84)
        return [
            [
                [np.column_stack(geodesy.apply(to_degrees, *ring.T)) for ring in polygons.rings(part, self._step)]
                for part in polygons.parts(shape)
            ]
            for shape in self.shapes
        ]


def mapped(outline: list[list[Array]], mapper: Mapper) -> Shape:
    """One zone of `Zones.outlines` as an area in other coordinates. Parts that they cannot hold are left out."""
    pieces = []
    for part in outline:
        moved = [np.column_stack(mapper(*ring.T)) for ring in part]
        if all(all_finite(*ring.T).all() for ring in moved):
            pieces.append(geometry.Polygon(moved[0], moved[1:]))
    return polygons.repaired(geometry.MultiPolygon(pieces))


def hull(places: Array) -> Shape:
    """The convex hull of places given one to a row: an area, or a line or point where they have none."""
    try:
        places = places[ConvexHull(places).vertices]
    except (RuntimeError, ValueError):  # all on one line
        places = places[np.lexsort(places.T)[[0, -1]]]
    return geometry.MultiPoint(places.tolist()).convex_hull


def area_around(x: ArrayLike, y: ArrayLike, crs: str, zones: Zones | None = None) -> bytes:
    """As WKB, the stations' hull with a small margin and without the zones. It is in their CRS, if any."""
    east, north = columns(x, y)
    if zones:
        east, north = geodesy.project(east, north, crs, zones.crs)
    places = np.column_stack([east, north])[all_finite(east, north)]
    parsed = geodesy.horizontal_crs(zones.crs if zones else crs)
    turn = 360 / geodesy.unit_size(parsed)
    if parsed.is_geographic and np.ptp(places[:, 0] % turn) < np.ptp(places[:, 0]) - turn / 4:
        places[:, 0] %= turn
    area = hull(places).buffer(max(float(np.ptp(places, axis=0).max()) / 200, 1e-5), 2)
    if zones:
        area = area.difference(ops.unary_union(zones.shapes))
    return bytes(geometry.MultiPolygon(polygons.parts(area)).wkb)


def read_zones(path: FilePath, name_field: str = "name") -> Zones:
    """Zones from a GeoJSON file."""
    try:
        collection = json.loads(Path(path).read_bytes())
        features = collection["features"]
        crs = (collection.get("crs") or {}).get("properties", {}).get("name", WGS84)
        names = [str((each.get("properties") or {}).get(name_field, k + 1)) for k, each in enumerate(features)]
        return Zones([feature["geometry"] for feature in features], crs, names)
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(
            tr(
                "“{path}” cannot be read as GeoJSON ({reason}); export the zones in that format.",
                path=path,
                reason=error,
            )
        ) from error
