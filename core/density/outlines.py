"""What the zones' outlines mean to the stations: the pull of slabs of that shape, and the distance to a border."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree
from shapely import geometry

from ..constants import SLAB
from ..geometry import polygons
from ..geometry.polygons import Shape
from ..support.arrays import Array

SLABS = 6
DEEPEST = 8000.0
MAX_PAIRS = 6_000_000
"""Of a station and an edge. Outlines are simplified until there are no more."""


def sheet_pull(places: Array, above: Array, rings: Sequence[Array]) -> Array:
    """The pull in mGal, per g/cm³ and metre of thickness, of a thin level sheet `above` metres under each place.

    It is G times the solid angle, summed over the triangles that the edges make with the point under the station
    (Van Oosterom and Strackee 1983). Outer rings run anticlockwise, and holes clockwise. A sheet overhead pulls up.
    """
    angle = np.zeros(len(places))
    for ring in rings:
        every = max(200_000 // len(ring), 1)
        for rows in (slice(start, start + every) for start in range(0, len(places), every)):
            x, y, z = ring[:, 0] - places[rows, :1], ring[:, 1] - places[rows, 1:2], np.abs(above[rows, None])
            reach = np.sqrt(x * x + y * y + z * z) + z
            cross = x[:, :-1] * y[:, 1:] - y[:, :-1] * x[:, 1:]
            dot = x[:, :-1] * x[:, 1:] + y[:, :-1] * y[:, 1:]
            angle[rows] += 2 * np.arctan2(cross, reach[:, :-1] * reach[:, 1:] + dot).sum(axis=1)
    return np.copysign(SLAB / (2 * math.pi), above) * angle


def simple_rings(area: Shape, tolerance: float, most_edges: int) -> list[Array]:
    """An area's rings within `tolerance` metres, or as near as so many edges allow."""
    while True:
        kept = [piece for piece in polygons.parts(area.simplify(tolerance)) if piece.area > tolerance**2]
        rings = [ring for piece in kept for ring in polygons.rings(piece, math.inf)]
        if sum(len(ring) for ring in rings) <= most_edges:
            return rings
        tolerance *= 2


def _nearness(places: Array, area: Shape) -> Array:
    """1 up to the area's own width away from it, fading smoothly to 0 at twice that."""
    corners = np.reshape(area.bounds, (2, 2))
    outside = np.hypot(*np.maximum(np.maximum(corners[0] - places, places - corners[1]), 0).T)
    fade = np.clip(outside / np.ptp(corners, axis=0).max() - 1, 0, 1)
    return 1 - fade * fade * (3 - 2 * fade)


def lowest_station(points: Array, area: Shape) -> float:
    """The height of the lowest station in an area, or of all if it has none."""
    inside = polygons.contains(area, points[:, 0], points[:, 1])
    return float(points[inside if inside.any() else slice(None), 2].min())


def slab_pulls(points: Array, areas: Sequence[Shape], spacing: float) -> sparse.csr_matrix:
    """The pull in mGal per g/cm³ of a stack of slabs under each area's lowest station: a column for each slab.

    Between them they can take the place of a body that ends at any depth. Far from an area they fade out, since the
    geology's field covers what is that smooth.
    """
    rows, values = [], []
    bottoms = np.geomspace(min(spacing / 4, 150), DEEPEST, SLABS)
    for area in areas:
        nearness = _nearness(points[:, :2], area)
        near = np.flatnonzero(nearness)
        above = points[near, 2] - lowest_station(points, area)
        rings = simple_rings(area, spacing / 50, max(MAX_PAIRS // len(areas) // max(len(near), 1), 24))
        for top, bottom in zip([0, *bottoms], bottoms):
            pull = sheet_pull(points[near], above + (top + bottom) / 2, rings) * (bottom - top)
            rows.append(near.astype(np.int32))
            values.append(pull * nearness[near])
    starts = np.cumsum([0, *map(len, rows)])
    return sparse.csc_matrix((np.concatenate(values), np.concatenate(rows), starts), (len(points), len(rows))).tocsr()


def border_distance(places: Array, areas: Sequence[Shape], spacing: float) -> Array:
    """From each place to the nearest border, in metres."""
    step = max(spacing / 10, sum(area.length for area in areas) / 200_000)
    rings = [ring for area in areas for piece in polygons.parts(area) for ring in polygons.rings(piece, step)]
    return cKDTree(np.vstack(rings)).query(places)[0]


def within_reach(areas: Sequence[Shape], places: Array) -> list[Shape]:
    """The parts of the areas that are near enough to these stations to matter."""
    low, high = places.min(axis=0), places.max(axis=0)
    margin = max(float(np.hypot(*(high - low))), 1.0)
    window = geometry.box(*(low - margin), *(high + margin))
    clipped = (polygons.repaired(area.intersection(window)) for area in areas if area.intersects(window))
    return [area for area in clipped if not area.is_empty and area.area < window.area * (1 - 1e-9)]
