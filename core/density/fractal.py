"""Thorarinsson and Magnusson's method: the density that makes the Bouguer anomaly least rough."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize_scalar

from ..support.arrays import Array

MAX_PAIRS = 2_000_000
TRIAL_DENSITIES = np.linspace(0.5, 4.5, 201)
FEWEST_CLASSES = 4
STEADY_CLASSES = 12
"""An automatic range holds this many at least: a slope through fewer is mostly noise."""


@dataclass(frozen=True)
class Variograms:
    """Mean products of differences between stations, for each class of distance that has pairs enough."""

    lag: Array
    gravity: Array
    cross: Array
    topo: Array
    height: Array

    def bouguer(self, density: float | Array) -> Array:
        """The mean squared difference of the Bouguer anomaly."""
        return np.maximum(self.gravity - 2 * density * self.cross + density**2 * self.topo, 1e-12)


@dataclass(frozen=True)
class FractalFit:
    density: float
    variograms: Variograms
    start: float = math.nan
    end: float = math.nan
    """The range of lags that was used, in metres."""
    free_air_break: float = math.nan
    """The lag at which the free-air variogram stops being straight: where relief starts to float."""

    def dimension(self, densities: Array) -> Array:
        """D = 3 - b/2, where b is the log-log slope of the Bouguer variogram over the range."""
        lag = self.variograms.lag
        used = (lag >= self.start) & (lag <= self.end)
        offset = np.log(lag[used]) - np.log(lag[used]).mean()
        return 3 - np.log(self.variograms.bouguer(densities[:, None])[:, used]) @ offset / (offset @ offset) / 2


def variograms(
    places: Array,
    gravity: Array,
    topo_unit: Array,
    height: Array,
    weights: Array,
    reach: float,
    classes: int,
    fewest_pairs: int,
) -> Variograms:
    """Over all pairs, or a seeded random sample of them in a large survey."""
    count = len(gravity)
    if count * (count - 1) // 2 <= MAX_PAIRS:
        first, second = np.triu_indices(count, 1)
    else:
        order = np.lexsort(places.T)
        first, second = order[np.random.default_rng(0).integers(count, size=(2, MAX_PAIRS))]
    distance = np.hypot(*(places[first] - places[second]).T)
    near = (distance > 0) & (distance < reach)
    first, second, distance = first[near], second[near], distance[near]
    group, weight = (distance / max(reach, 1e-9) * classes).astype(int), weights[first] * weights[second]
    dy, dx, dh = (values[first] - values[second] for values in (gravity, topo_unit, height))
    kept = np.bincount(group, minlength=classes) >= fewest_pairs
    total = np.bincount(group, weight, classes)[kept]
    return Variograms(
        *(
            np.bincount(group, weight * term, classes)[kept] / total
            for term in (distance, dy * dy, dx * dy, dx * dx, dh * dh)
        )
    )


def linear_range_end(lag: Array, variogram: Array) -> float:
    """Where a rising line on log-log axes best hands over to a level one, or failing that to a much flatter one."""
    x, y = np.log(lag), np.log(np.maximum(variogram, 1e-12))

    def fit(knee: int, far_slope: bool) -> tuple[float, int, Array]:
        design = np.column_stack([np.ones(len(x)), np.minimum(x, x[knee]), far_slope * np.maximum(x - x[knee], 0)])
        lines = np.linalg.lstsq(design, y, rcond=None)[0]
        return float(np.sum((design @ lines - y) ** 2)), knee, lines

    for far_slope in (False, True):
        _, knee, (_, near, far) = min(fit(knee, far_slope) for knee in range(FEWEST_CLASSES - 1, len(x)))
        if knee < 0.9 * (len(x) - 1) and far < near / 2:
            return float(lag[knee])
    return math.nan


def fractal(found: Variograms, start: float | None = None, end: float | None = None) -> FractalFit:
    """Minimise D over lags from `start` to `end`, by default the free-air variogram's leading linear range."""
    if len(found.lag) < FEWEST_CLASSES:
        return FractalFit(math.nan, found)
    knee = linear_range_end(found.lag, found.gravity)
    start = float(found.lag[0]) if start is None else start
    if end is None:
        later = found.lag[found.lag >= start]
        end = float(max(later[:STEADY_CLASSES].max(initial=start), found.lag[-1] / 3 if math.isnan(knee) else knee))
    if np.count_nonzero((found.lag >= start) & (found.lag <= end)) < 3:
        return FractalFit(math.nan, found, free_air_break=knee)
    fit = FractalFit(math.nan, found, start, end, knee)
    best = int(fit.dimension(TRIAL_DENSITIES).argmin())
    # With no geology at all the anomaly vanishes at the true density, and has no dimension.
    flattest = float(found.cross.sum() / max(found.topo.sum(), 1e-300))
    if found.bouguer(flattest).sum() < 1e-6 * found.gravity.sum():
        return FractalFit(flattest, found, start, end, knee)
    if best in (0, len(TRIAL_DENSITIES) - 1):
        return fit
    bounds = TRIAL_DENSITIES[best - 1], TRIAL_DENSITIES[best + 1]
    lowest = minimize_scalar(lambda density: fit.dimension(np.array([density]))[0], bounds=bounds, method="bounded")
    return FractalFit(float(lowest.x), found, start, end, knee)


def relief_half_wavelength(found: Variograms, height_variance: float) -> float:
    """Gunawan's L for the relief: that of isotropic waves whose heights lose their correlation at the same lag."""
    if not len(found.lag):
        return math.nan
    reached = np.flatnonzero(found.height >= 2 * height_variance)
    return float(found.lag[reached[0] if len(reached) else -1]) * math.pi / 2.405


def isostatic_bias(half_wavelength: float, crust_thickness: float, crust_density: float) -> float:
    """Gunawan's equation 7: how far local isostasy lowers a density, in g/cm³. Lengths are in metres."""
    return -crust_density * math.exp(-math.pi * crust_thickness / half_wavelength)
