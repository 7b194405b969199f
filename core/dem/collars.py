"""Finds the padding that a warp or a clip leaves around a DEM which declares no nodata.

Padding of 0 looks like sea. What tells them apart is the shore: land comes down to the sea, but it is cut off at
padding, in a cliff that another DEM does not have.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import ndimage

from ..raster.model import Window
from ..support.arrays import Array, groups
from ..support.progress import Progress
from .file import Flaws, Padding
from .surface import Surface

BOXES_ACROSS = 256
STRIP_CELLS = 2**21
INLAND = 4
"""Cells over which the ground's slope behind a shore is taken."""
LOWEST_CLIFF = 5.0
ALARMING_CLIFF = 50.0
"""In metres. With no other DEM to judge by, a lower cliff is taken for a coast."""

Reference = Callable[[Array, Array], "tuple[Array, Array]"]
"""Other DEMs' heights and cell sizes in metres, at columns and rows of this one."""


@dataclass(frozen=True)
class Cliff:
    """A place where the ground drops to the padding's value, and by how many metres."""

    col: float
    row: float
    drop: float


@dataclass(frozen=True)
class Collar:
    padding: Padding | None
    """What other DEMs prove to be padding."""
    proven: Cliff | None
    doubtful: Cliff | None
    """One that no other DEM explains or contradicts."""


def shows_cliffs(rows: Array, value: float) -> bool:
    """Whether some rows of a DEM end at `value` more abruptly than a coast does, so that a search is worth its cost."""
    _, _, near, far = next(_shores(rows, rows == value))
    is_shore = np.isfinite(near + far) & (near != value) & (far != value)
    drop, rise = near[is_shore] - value, np.abs(far - near)[is_shore]
    if not len(drop):
        return False
    return bool(np.mean(drop > LOWEST_CLIFF + 3 * rise) > 0.25 or (drop > 2 * ALARMING_CLIFF + 3 * rise).any())


def find_collar(surface: Surface, region: Window, value: float, reference: Reference, progress: Progress) -> Collar:
    """Judge the cells that hold `value`, each by its nearest shore. The work is done on boxes of cells."""
    level = max(int(np.ceil(np.log2(max(region.shape) / BOXES_ACROSS))), 1)
    boxes = region.coarsened(level, level)
    count, drop, slope, is_level = _survey(surface, region, level, value, progress)
    near_count, near_drop, near_slope = (ndimage.uniform_filter(sums, 5) for sums in (count, drop, slope))
    is_cliff = (count > 0) & (near_drop > LOWEST_CLIFF * near_count + 3 * np.abs(near_slope))
    is_cliff &= drop > LOWEST_CLIFF * count
    if not is_cliff.any():
        return Collar(None, None, None)
    nearest = ndimage.distance_transform_edt(count == 0, return_distances=False, return_indices=True)
    below_cliff = is_cliff[tuple(nearest)]
    labels, _ = ndimage.label(below_cliff & (is_level | (count > 0)), np.ones((3, 3)))

    rows, cols = np.nonzero(labels)
    col, row = ((cols + boxes.left + 0.5) * 2**level, (rows + boxes.top + 0.5) * 2**level)
    other, cell = reference(col, row)
    box_area = (surface.cell * 2**level) ** 2
    proven, unjudged, doubtful = [], [], []
    for mine in groups(labels[rows, cols]):
        label = labels[rows[mine[0]], cols[mine[0]]]
        shore = mine[is_cliff[rows[mine], cols[mine]]]
        if not len(shore):
            continue
        at = rows[shore], cols[shore]
        drops = drop[at] / count[at]
        middle = shore[np.argsort(drops)[len(drops) // 2]]
        cliff = Cliff(col[middle], row[middle], float(np.median(drops)))
        verdict = _verdict(drops, other[shore] - value, cell[shore], other[mine] - value, box_area * len(mine))
        if verdict == "padding":
            proven.append((count[at].sum(), label, cliff))
        elif verdict != "sea":
            if verdict == "unknown":
                unjudged.append(label)
            if cliff.drop > ALARMING_CLIFF and count[at].sum() > max(count.sum(), min(region.shape)) / 8:
                doubtful.append((count[at].sum(), label, cliff))
    if not proven:
        return Collar(None, None, max(doubtful)[2] if doubtful else None)
    # A file that is padded in one place is padded at its other cliffs too.
    chosen = np.isin(labels, [label for _, label, _ in proven] + unjudged)
    doubtful = [each for each in doubtful if each[1] not in unjudged]
    mask = chosen | (ndimage.binary_dilation(chosen, np.ones((3, 3))) & below_cliff)
    return Collar(Padding(value, level, boxes, mask), max(proven)[2], max(doubtful)[2] if doubtful else None)


def _verdict(drops: Array, at_shore: Array, cell: Array, beyond: Array, area: float) -> str:
    """`at_shore` and `beyond` are the other DEMs' heights above the padding's value, along a cliff and below it.

    `cell` is their cells' size, and `area` that of the level ground below the cliff, in metres.
    """
    is_judged = np.isfinite(at_shore)
    if not is_judged.any():
        return "unknown"
    if np.mean(beyond[np.isfinite(beyond)] > 2) < 0.5:
        return "sea"
    # A coarse DEM smears land over bays, so it can only vouch for a wide area or a high cliff.
    size, drop = np.median(cell[is_judged]), np.median(drops)
    is_wide = area > 25 * size**2 and np.nanmedian(beyond) > drop / 2
    if not is_wide and drop < LOWEST_CLIFF + min(size / 10, 90):
        return "unclear"
    slack = 2 if is_wide or size > 1000 else 1.4
    return "padding" if 1 / slack < np.median(at_shore[is_judged] / drops[is_judged]) < slack else "unclear"


def _survey(surface: Surface, region: Window, level: int, value: float, progress: Progress) -> tuple[Array, ...]:
    """For each box: its steps from `value` to ground, their sum, that of the rises behind them, and if it is level."""
    boxes = region.coarsened(level, level)
    count, drop, slope = np.zeros((3, *boxes.shape))
    is_level = np.zeros(boxes.shape, dtype=bool)
    height = max(STRIP_CELLS // region.shape[1], 8 * INLAND)
    for top in range(region.top, region.bottom, height):
        progress((top - region.top) / region.shape[0])
        strip = Window(top - INLAND, top + height + INLAND, region.left, region.right).clipped(region)
        z = surface.read(strip, Flaws())
        is_value = z == value
        if not is_value.any():
            continue
        first = -strip.top % 2**level, -strip.left % 2**level
        corners = is_value[first[0] :: 2**level, first[1] :: 2**level]
        down, across = (strip.top + first[0] >> level) - boxes.top, (strip.left + first[1] >> level) - boxes.left
        is_level[down : down + corners.shape[0], across : across + corners.shape[1]] = corners
        for rows, cols, near, far in _shores(z, is_value):
            known = np.isfinite(near + far) & (near != value) & (far != value)
            at = (rows[known] + strip.top >> level) - boxes.top, (cols[known] + strip.left >> level) - boxes.left
            for sums, values in ((count, 1), (drop, near[known] - value), (slope, far[known] - near[known])):
                np.add.at(sums, at, values)
    return count, drop, slope, is_level


def _shores(z: Array, is_value: Array) -> Iterator[tuple[Array, Array, Array, Array]]:
    """The last level cell at each shore, and the ground two and four cells inland. Resampling may blur the first."""
    flat = is_value.ravel()
    for step in (1, z.shape[1]):
        first = np.flatnonzero(flat[step:] != flat[:-step])
        inland = np.where(flat[first], 1, -1)
        rows, cols = np.divmod(first + step * (inland < 0), z.shape[1])
        along, size = (cols, z.shape[1]) if step == 1 else (rows, z.shape[0])
        fits = (along + INLAND * inland >= 0) & (along + INLAND * inland < size)
        rows, cols, inland = rows[fits], cols[fits], inland[fits] * step
        near, far = (z.ravel()[rows * z.shape[1] + cols + cells * inland] for cells in (INLAND // 2, INLAND))
        yield rows, cols, near, far
