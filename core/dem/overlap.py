"""What a DEM and the coarser ones say about each other, judged along a few of its rows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import FOOT
from ..language import tr
from ..raster.model import Window
from ..support.arrays import Array, robust_sigma
from .file import Flaws
from .surface import Surface

STRETCHES, STRETCH = 16, 12
"""A row is sampled in this many stretches, of this many places each."""
HIGHEST_SEA = 110.0
"""No sea is farther than this from the ellipsoid, in metres."""
SMALLEST_OFFSET = 3.0
FEWEST_CELLS = 25
"""Of the coarser DEM, for the two to be compared."""


@dataclass(frozen=True)
class Transects:
    """Places on a DEM, one row a stretch."""

    col: Array
    row: Array
    height: Array
    is_flat: Array
    """Whether the next cells hold exactly the same height."""
    whole_rows: Array
    """Every cell of the rows that were sampled."""


def transects(surface: Surface, region: Window, count: int) -> Transects:
    """Along `count` rows, among them the region's first and last."""
    cols = np.linspace(0, region.shape[1] - 2, STRETCHES * STRETCH).round().astype(int)
    rows = np.unique(np.linspace(region.top, region.bottom - 2, count).round().astype(int))
    pairs = np.array([surface.raw(Window(row, row + 2, region.left, region.right), Flaws()) for row in rows.tolist()])
    height = pairs[:, 0, cols]
    is_flat = (height == pairs[:, 0, cols + 1]) & (height == pairs[:, 1, cols]) & (height == pairs[:, 1, cols + 1])
    places = np.meshgrid(cols + float(region.left), rows.astype(float))
    col, row, height, is_flat = (values.reshape(-1, STRETCH) for values in (*places, height.astype(float), is_flat))
    return Transects(col, row, height, is_flat, pairs[:, 0])


def flat_levels(along: Transects, where: Array) -> list[float]:
    """The heights at which these places are flat over some distance, commonest first."""
    levels, counts = np.unique(along.height[along.is_flat & where], return_counts=True)
    return [float(levels[k]) for k in np.argsort(-counts)[:8] if counts[k] >= 3]


def sea_levels(along: Transects, other: Array) -> list[float]:
    """The heights, besides 0, at which the DEM has flattened what the `other` heights show to be sea."""
    found = []
    for level in flat_levels(along, other < 0):
        beneath = other[along.is_flat & (along.height == level) & np.isfinite(other)]
        is_deep = np.mean(beneath < min(level, 0) - 5) > 0.2
        # Far from 0 it may be a lake whose bed dips below sea level, so nearly all of it must.
        if is_deep and (abs(level) < 5 or (abs(level) < HIGHEST_SEA and np.mean(beneath <= 0) > 0.7)):
            found.append(level)
    # Tiles may be flattened at different tides, but what stands well above the sea is a low island.
    return [level for level in found if level and abs(level - found[0]) < 1]


def place(surface: Surface, col: float, row: float) -> str:
    longitude, latitude = surface.degrees(np.array(col), np.array(row))
    return tr("longitude {x:.4f}, latitude {y:.4f}", x=(float(longitude) + 180) % 360 - 180, y=float(latitude))


def disagreements(
    fine: Surface, coarse: Surface, along: Transects, other: Array, cell: float, cells: float
) -> list[str]:
    """Warnings about two DEMs. `other` holds the coarse one's heights, of which `cells` of size `cell` are spanned."""
    is_sea = np.isin(along.height, fine.sea_levels) | np.isin(other, coarse.sea_levels)
    compared = (np.isfinite(along.height + other) & ~is_sea).all(axis=1)
    if not compared.any():
        return []
    mine, theirs = along.height[compared], other[compared]
    difference = (mine - theirs).mean(axis=1)
    names = {"fine": fine.name, "coarse": coarse.name}

    def middle_of(stretches: Array) -> str:
        worst = np.flatnonzero(stretches)[np.abs(difference[stretches]).argmax()]
        return place(fine, *(axis[compared][worst, STRETCH // 2] for axis in (along.col, along.row)))

    is_enough = cells >= FEWEST_CELLS and len(difference) >= 4
    if is_enough and _is_in_other_unit(mine.mean(axis=1), theirs.mean(axis=1)):
        return [
            tr(
                "One of “{fine}” and “{coarse}” is 3.28 times as high as the other where they overlap, so its heights "
                "are in feet; convert it to metres.",
                **names,
            )
        ]
    warnings, offset = [], 0.0
    is_level = (np.ptp(mine, axis=1) < 2) & ((mine - theirs).min(axis=1) > 10) & (np.ptp(theirs, axis=1) > 2)
    is_water = is_level & ((theirs.max(axis=1) < 0) | (cell < 1000))
    on_land = difference[~is_water]
    if is_enough and len(on_land) >= 4:
        offset = float(np.median(on_land))
        error = robust_sigma(on_land) / np.sqrt(min(len(on_land), cells / 4))
        if abs(offset) > max(SMALLEST_OFFSET, 5 * error):
            warnings.append(
                tr(
                    "“{fine}” lies {offset:+.1f} m off “{coarse}” where they overlap, as at {place}, which leaves a "
                    "false step at its edge; if one has ellipsoidal heights or another datum, convert it.",
                    offset=offset,
                    place=middle_of(np.abs(difference - offset) == np.abs(difference - offset).min()),
                    **names,
                )
            )
    is_water &= difference - offset > 20
    if is_water.sum() >= 3:
        warnings.append(
            tr(
                "“{fine}” is level at {level:.1f} m where “{coarse}” is up to {depth:.0f} m deeper, as at {place}; if "
                "that is water and its depth should count, make it nodata, and give any lake in LAKES.",
                level=np.median(mine[is_water]),
                depth=difference[is_water].max(),
                place=middle_of(is_water),
                **names,
            )
        )
    # A coarse cell may miss a gorge or a peak by half its own width, and by more among rugged ground.
    allowed = 30 + np.clip(3 * np.ptp(mine, axis=1), cell / 2, 1.5 * cell)
    is_apart = ~is_water & (np.abs(difference - offset) > allowed)
    if is_apart.any():
        warnings.append(
            tr(
                "“{fine}” and “{coarse}” differ by up to {size:.0f} m, as at {place}; the first was used, so look at "
                "it there, and check both layers' CRS and nodata.",
                size=np.abs(difference[is_apart]).max(),
                place=middle_of(is_apart),
                **names,
            )
        )
    return warnings


def _is_in_other_unit(mine: Array, theirs: Array) -> bool:
    is_high = np.minimum(np.abs(mine), np.abs(theirs)) > 30
    if is_high.sum() < 4:
        return False
    ratio = np.abs(np.log(np.abs(mine[is_high] / theirs[is_high])))
    return bool(np.median(np.abs(ratio + np.log(FOOT))) < 0.1)
