"""What the stations' heights above the DEM say about the DEM, and about themselves.

A station misses the DEM by the relief that the DEM's cells hide, which grows with the DEM's own roughness, and by
errors that do not: those of its height, and the DEM's noise. Smooth ground shows the second kind alone.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array, groups
from ..terrain.sites import Sites

USUAL_SHARE = 0.55
"""Hidden relief over roughness, where the stations cannot tell. Natural ground gives about 0.3 to 0.8."""
SHARE_SPREAD = 0.6
"""The standard deviation of its logarithm between surveys."""
SHARE_RANGE, FLOOR_RANGE = (0.02, 6.0), (0.01, 100.0)
GRID_STEPS, GRID_ROUNDS = 13, 3
FREEDOM = 5
"""Of the Student's t that the mismatches are taken to follow, so that blunders count for little."""
SIGMA_OVER_SCALE = 1.17
"""The standard deviation of normal errors, over the scale of the t that fits them best."""
MOST_STATIONS = 3000
FEWEST_FOR_OFFSET = 8
ROUGH_HEIGHTS = 2.0
"""The error in metres of heights from a barometer or a contour map."""
BLIND_SHARE = 0.01
"""Even a plain may stray from a DEM by this share of a cell's width, so such a floor does not show bad heights."""


@dataclass(frozen=True)
class Mismatch:
    """One value a station, in metres or as a ratio. The stations on DEMs of one cell size are judged together."""

    own: Array
    """`dem_diff` without the offset that all those stations share."""
    share: Array
    """The height of the hidden relief over the DEM's roughness, in the survey as a whole."""
    hidden: Array
    """The root mean square height of the hidden relief at the station."""
    is_copied: Array
    """Whether the heights were read from the DEM, and so say nothing about it."""
    floor: float
    """The scatter that is left on smooth ground, on the DEM where it is least; infinite if no station can tell."""


def split_mismatch(dem_diff: Array, sites: Sites, height_error: Array) -> Mismatch:
    """Fit dem_diff² = floor² + (share × roughness)² + height_error², of which the last is known, or else 0."""
    own, share = dem_diff.copy(), np.full(len(dem_diff), USUAL_SHARE)
    hidden = USUAL_SHARE * sites.roughness
    is_copied, floor = np.zeros(len(dem_diff), dtype=bool), np.inf
    ashore = np.flatnonzero(np.isfinite(dem_diff) & ~sites.afloat)
    for members in _by_cell_size(sites.cell[ashore]):
        rows = ashore[members]
        misses, roughness = dem_diff[rows], sites.roughness[rows]
        if _is_copied(misses, roughness):
            is_copied[rows] = True
            continue
        own[rows] = misses = misses - _offset(misses, roughness)
        sample = _evenly_ranked(misses)
        share[rows], its_floor = _fit(misses[sample], roughness[sample], height_error[rows[sample]])
        # Where all the ground is about as rough, the floor takes up some of the relief too.
        hidden[rows] = np.hypot(share[rows] * roughness, np.minimum(its_floor, roughness))
        its_floor *= SIGMA_OVER_SCALE
        if not ROUGH_HEIGHTS < its_floor < BLIND_SHARE * np.median(sites.cell[rows]):
            floor = min(floor, its_floor)
    return Mismatch(own, share, hidden, is_copied, floor)


def _by_cell_size(cell: Array) -> list[Array]:
    """Sizes are split only at a clear jump, since a grid in degrees has cells of every size in between."""
    order = np.argsort(cell)
    label = np.empty(len(cell), dtype=int)
    label[order] = np.cumsum(np.diff(np.log(cell[order]), prepend=-np.inf) > 0.3)
    return list(groups(label))


def _is_copied(misses: Array, roughness: Array) -> bool:
    is_rough = roughness > 0.05
    if is_rough.mean() < 0.25:
        return False
    return bool(np.median(np.abs(misses[is_rough]) / np.minimum(roughness[is_rough], 2)) < 0.015)


def _offset(misses: Array, roughness: Array) -> float:
    """A median that trusts smooth ground most, since stations on summits do stand above the DEM."""
    if len(misses) < FEWEST_FOR_OFFSET:
        return 0.0
    order = np.argsort(misses)
    weights = np.cumsum(1 / (roughness[order] + 0.2 * roughness.mean() + 1e-6))
    return float(misses[order[np.searchsorted(weights, weights[-1] / 2)]])


def _evenly_ranked(values: Array) -> Array:
    """A sample that does not depend on the stations' order."""
    count = min(len(values), MOST_STATIONS)
    return np.argsort(values)[((np.arange(count) + 0.5) * len(values) / count).astype(int)]


def _fit(misses: Array, roughness: Array, height_error: Array) -> tuple[float, float]:
    """The share's mean and the floor's root mean square, each pair on a grid being weighed by its probability.

    The grid closes in on the pairs that are likely.
    """
    known, roughness2, tail = (
        each.astype(np.float32) for each in ((height_error / SIGMA_OVER_SCALE) ** 2, roughness**2, misses**2 / FREEDOM)
    )
    share_range, floor_range = SHARE_RANGE, FLOOR_RANGE
    for _ in range(GRID_ROUNDS):
        shares, floors = (np.geomspace(*ends, GRID_STEPS).astype(np.float32) for ends in (share_range, floor_range))
        scale2 = shares[:, None] ** 2 * roughness2 + known + floors[:, None, None] ** 2
        logarithm = FREEDOM / 2 * np.log(scale2).sum(axis=2, dtype=float)
        logarithm -= (FREEDOM + 1) / 2 * np.log(scale2 + tail).sum(axis=2, dtype=float)
        logarithm -= 0.5 * (np.log(shares / USUAL_SHARE) / SHARE_SPREAD) ** 2
        logarithm -= np.log(np.maximum(floors[:, None], 1))  # errors beyond a metre grow rarer
        chance = np.exp(logarithm - logarithm.max())
        share_range, floor_range = _likely(shares, chance.max(axis=0)), _likely(floors, chance.max(axis=1))
    chance /= chance.sum()
    return float(chance.sum(axis=0) @ shares), float(np.sqrt(chance.sum(axis=1) @ floors**2))


def _likely(values: Array, chance: Array) -> tuple[float, float]:
    """The range of the values that have any chance, and one step more on each side."""
    likely = np.flatnonzero(chance > 1e-5)
    return float(values[max(likely[0] - 1, 0)]), float(values[min(likely[-1] + 1, len(values) - 1)])
