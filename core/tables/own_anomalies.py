"""Finds the anomalies that a file holds beside its gravity. They prove the columns, and reveal the conventions."""

from __future__ import annotations

import math
from itertools import product
from typing import NamedTuple

import numpy as np

from ..reduction import formulas
from ..support.arrays import Array
from ..support.units import GRAVITY_UNITS
from . import vocabulary
from .candidates import Sample, median, scatter

FEWEST_ROWS = 4
LARGEST_SCATTER = 0.5
"""In mGal: rounding to whole numbers, or another formula for the free air or the plate."""
EXACT = 0.06


class Conventions(NamedTuple):
    normal_gravity: str
    free_air: str
    atmosphere: bool
    misfit: float
    """The median size of the difference, in mGal."""


class Witness(NamedTuple):
    """A column that the position, the height and gravity reproduce, but for a constant."""

    column: int
    values: Array
    density: float
    """In g/cm³; 0 for a free-air anomaly."""
    offset: float
    """The column minus its reproduction on GRS80 without the atmosphere, in mGal."""
    conventions: Conventions | None
    """Those that leave no constant, if any do."""


def possible_anomalies(sample: Sample) -> list[tuple[int, Array]]:
    """Each column that may be an anomaly, in mGal. One of no stated unit is tried in µm/s² too."""
    found = []
    for column in sample.numeric:
        values, unit = sample.plain(column), vocabulary.gravity_unit(sample.table.headers[column])
        names = sample.names(column)
        is_other = names & {"position", "height"} or (sample.is_other_thing(column) and "anomaly" not in names)
        if not is_other and scatter(values) > 0:
            sizes = [GRAVITY_UNITS[unit]] if unit else [1.0, 0.1]
            found += [(column, values * size) for size in sizes if abs(median(values)) * size < 1200]
    return found


def find_witness(latitude: Array, height: Array, gravity: Array, columns: list[tuple[int, Array]]) -> Witness | None:
    """A free-air anomaly if there is one, else a simple Bouguer anomaly."""
    free_airs = [formulas.free_air_anomaly(latitude, height, gravity, normal) for normal in ("GRS80", "IGF1930")]
    slab, found = formulas.slab(height), []
    for column, values in columns:
        if np.isfinite(free_airs[0] + values).sum() < FEWEST_ROWS:
            continue
        tolerance = min(LARGEST_SCATTER, scatter(values) / 10)
        gaps = [values - free_air for free_air in free_airs]
        if min(map(scatter, gaps)) < tolerance:
            conventions = _conventions(latitude, height, gravity, values)
            found.append(Witness(column, values, 0.0, median(gaps[0]), conventions))
            continue
        density = -median_slope(slab, gaps[0])
        if 1.5 < density < 3.3 and scatter(gaps[0] + density * slab) < tolerance:
            found.append(Witness(column, values, density, median(gaps[0] + density * slab), None))
    return min(found, key=lambda each: (each.conventions is None, each.density > 0), default=None)


def median_slope(x: Array, y: Array) -> float:
    """The median slope between each point of the lower half in x and its fellow in the upper half."""
    order = np.flatnonzero(np.isfinite(x + y))
    order = order[np.argsort(x[order])]
    low, high = order[: len(order) // 2], order[len(order) - len(order) // 2 :]
    run = x[high] - x[low]
    return median((y[high] - y[low])[run > 0] / run[run > 0]) if run.any() else math.nan


def _conventions(latitude: Array, height: Array, gravity: Array, free_air: Array) -> Conventions | None:
    air, trials = formulas.atmospheric_correction(height), []
    for normal, formula in product(formulas.NORMAL_GRAVITIES, formulas.FREE_AIR_FORMULAS):
        gap = free_air - formulas.free_air_anomaly(latitude, height, gravity, normal, formula)
        trials += [
            Conventions(normal, formula, False, median(np.abs(gap))),
            Conventions(normal, formula, True, median(np.abs(gap - air))),
        ]
    best = min(trials, key=lambda each: each.misfit)
    return best if best.misfit < EXACT else None
