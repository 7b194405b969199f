"""Which cells of a grid stay blank.

Left to itself, the map covers the triangles between stations, but for those much longer than the survey's own
layout makes them: it bridges lines and close roads, and not a lake, the back country or the way to another survey.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage
from scipy.spatial import Delaunay, cKDTree

from ..geometry import polygons
from ..geometry.polygons import Shape
from ..support.arrays import Array
from ..support.progress import Progress
from .layout import COARSE, Layout

REAL_GAP = 2.2
"""A gap this many times as wide as the survey's usual ones is no part of its layout."""
WIDEST_BRIDGE, WIDEST_BETWEEN_ROADS = 0.45, 0.11
"""As shares of the survey's diagonal. Lines were laid out to map what lies between them, and roads were not."""
NARROWEST = 0.3
"""Neighbours in a band narrower than this share of its length are along a line."""
ALIGNED = 0.7
"""How well the headings of survey lines agree, from 0 to 1."""
STEPS_IN_MARGIN = 4
SHALLOWEST_HOLE = 1.25
"""In margins. A blank that gets no farther than this from the survey is a speck."""
ROUNDING = 0.5
"""The outline is smoothed by a Gaussian of this many margins."""


def within_reach(layout: Layout, places: Array, reach: float, progress: Progress) -> Array:
    """The cells within `reach` metres of a station."""
    wanted = np.empty((layout.rows, layout.cols), dtype=bool)
    tree, slack = cKDTree(places), COARSE * layout.cell * math.sqrt(2)
    for rows in layout.strips():
        progress(rows.start / layout.rows)
        centres = layout.centres(rows)
        # One cell in each square of them settles most; only those near the limit are looked up.
        coarse = tree.query(centres[::COARSE, ::COARSE], distance_upper_bound=reach + 2 * slack)[0]
        distance = coarse.repeat(COARSE, axis=0).repeat(COARSE, axis=1)[: len(centres), : layout.cols]
        unsure = np.abs(distance - reach) < slack
        distance[unsure] = tree.query(centres[unsure], distance_upper_bound=reach + slack)[0]
        wanted[rows] = distance <= reach
    return wanted


def within_mask(layout: Layout, mask: Shape, progress: Progress) -> Array:
    inside = np.empty((layout.rows, layout.cols), dtype=bool)
    for rows in layout.strips():
        progress(rows.start / layout.rows)
        centres = layout.centres(rows)
        inside[rows] = polygons.contains(mask, centres[..., 0], centres[..., 1])
    return inside


def within_survey(
    layout: Layout, places: Array, spacing: float, margin: float, progress: Progress
) -> tuple[Array, float]:
    """The cells within `margin` metres of the surveyed area, and the farthest that any is from a station."""
    step = max(margin / STEPS_IN_MARGIN, layout.cell)
    pad = (2 + 3 * ROUNDING) * margin + 2 * step
    rows, cols = (math.ceil((count * layout.cell + 2 * pad) / step) for count in (layout.rows, layout.cols))
    sketch = Layout(layout.west - pad, layout.north + pad, step, rows, cols)

    is_occupied = _occupied(sketch, places)
    from_stations = _distance_from(is_occupied) * step
    progress(0.2)
    is_surveyed = _is_bridged(places, spacing, margin, sketch.centres(slice(None)))
    # Stations on the rim of the triangles would only fray it.
    is_surveyed |= is_occupied & ~ndimage.binary_dilation(is_surveyed, np.ones((3, 3)))
    progress(0.7)
    # Smoothing the distance takes out the scallops and specks that discs around stations would leave.
    distance = _distance_from(is_surveyed) * step
    distance = ndimage.gaussian_filter(distance, ROUNDING * margin / step, output=np.float32, truncate=3)
    holes, count = ndimage.label(distance > margin)
    depths = ndimage.maximum(distance, holes, np.arange(1, count + 1)) if count else np.zeros(0)
    distance[np.append(False, depths < SHALLOWEST_HOLE * margin)[holes]] = 0.99 * margin
    first, shape = (pad + layout.cell / 2) / step - 0.5, (layout.rows, layout.cols)
    on_cells = ndimage.affine_transform(distance, np.eye(2) * layout.cell / step, first, shape, order=1)
    return on_cells <= margin, float(from_stations[distance <= margin].max(initial=margin))


def _occupied(layout: Layout, places: Array) -> Array:
    bounds = [[-layout.north, -layout.extent[1]], [layout.west, layout.extent[2]]]
    return np.histogram2d(-places[:, 1], places[:, 0], (layout.rows, layout.cols), bounds)[0] > 0


def _distance_from(cells: Array) -> Array:
    """In cells; huge where there are none."""
    return ndimage.distance_transform_edt(~cells) if cells.any() else np.full(cells.shape, 1e9)


def _thinned(places: Array, step: float) -> Array:
    """The row of one station in each square of this side: the outermost, so that lines keep their length."""
    order = np.argsort(-np.hypot(*(places - places.mean(axis=0)).T), kind="stable")
    squares = np.floor((places[order] - places.min(axis=0)) / step)
    return order[np.unique(squares[:, 0] + 1j * squares[:, 1], return_index=True)[1]]


def _is_bridged(places: Array, spacing: float, margin: float, probes: Array) -> Array:
    """Which probes lie in the triangles that belong to the survey."""
    corner = places.min(axis=0)
    # Thinning makes one row of a line whose stations wander from side to side.
    corners = places[_thinned(places, min(margin / 2, max(2.5 * spacing, margin / 8)))] - corner
    try:
        mesh = Delaunay(corners)
    except (RuntimeError, ValueError):  # all on one line
        return np.zeros(probes.shape[:-1], dtype=bool)
    vertices = corners[mesh.simplices]
    lengths = np.linalg.norm(vertices - np.roll(vertices, 1, axis=1), axis=2).max(axis=1)
    # One station in each square has a say, so that a dense block does not outvote the lines around it.
    voters = _thinned(corners, margin / 2)
    share = WIDEST_BETWEEN_ROADS if _follows_roads(corners, voters) else WIDEST_BRIDGE
    widest = min(REAL_GAP * _usual_gap(mesh, lengths, voters), share * float(np.hypot(*np.ptp(places, axis=0))))
    is_kept = lengths <= max(widest, 2.6 * margin)
    # The last entry serves probes outside every triangle.
    return np.append(is_kept, False)[mesh.find_simplex(probes - corner)]


def _follows_roads(places: Array, voters: Array) -> bool:
    """Whether most stations are strung out along tracks that are neither parallel nor at right angles."""
    rows = cKDTree(places).query(places[voters], k=min(7, len(places)))[1]
    near = places[rows, 0] + 1j * places[rows, 1]
    squares = (near - near.mean(axis=1, keepdims=True)) ** 2
    # Squaring doubles a heading, so the two ends of a track add up, and neighbours on all sides cancel.
    tracks = squares.sum(axis=1) / np.abs(squares).sum(axis=1)
    headings = np.angle(tracks[np.abs(tracks) > (1 - NARROWEST**2) / (1 + NARROWEST**2)])
    if 2 * len(headings) < len(voters):
        return False
    return bool(max(abs(np.exp(turns * 1j * headings).mean()) for turns in (1, 2)) < ALIGNED)


def _usual_gap(mesh: Delaunay, lengths: Array, voters: Array) -> float:
    """The width of the gaps that whole runs of stations look across, as on lines; a lake has only its shore's."""
    widest = np.zeros(len(mesh.points))
    np.maximum.at(widest, mesh.simplices.ravel(), lengths.repeat(3))
    # What a station and all its neighbours look across. Behind a shore there are neighbours that see no gap.
    shared = np.full(len(widest), np.inf)
    np.minimum.at(shared, mesh.simplices.ravel(), widest[mesh.simplices].min(axis=1).repeat(3))
    votes = shared[voters]
    return float(np.percentile(votes[np.isfinite(votes)], 85))
