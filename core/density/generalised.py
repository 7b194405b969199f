"""The estimators that model geology as a correlated field, and the intervals that follow from them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize, special

from ..constants import SLAB
from ..geostat.blocks import plane_columns
from ..geostat.regression import Regression, regress
from ..support.arrays import Array
from ..support.progress import Progress, silent
from .classic import Fit

FREE_AIR_DENSITY = 0.3086 / SLAB
"""Errors of height alone would give this slope."""
ZONE_CONTRAST = 1.0
"""How far a zone is expected to differ from the rest, in g/cm³. It matters only where the data say nothing."""


@dataclass(frozen=True)
class CorrelatedFit(Fit):
    """With a 95% interval, which is lopsided where noise in the heights or the DEM could bias the density."""

    low: float = math.nan
    high: float = math.nan

    def interval_for(self, density: float) -> tuple[float, float]:
        """The interval about another method's estimate that holds the truth with 95% probability under this fit.

        That estimate's distance from this one is known, so it need not be guessed from a model of the geology.
        """
        if not (math.isfinite(density) and math.isfinite(self.low)):
            return math.nan, math.nan
        sigma = max((self.high - self.low) / 2 / 1.96, 1e-12)
        offset = abs(density - (self.low + self.high) / 2) / sigma
        beyond = optimize.brentq(lambda z: special.ndtr(z) - special.ndtr(-z - 2 * offset) - 0.95, 1.5, 2.1)
        return density - (offset + beyond) * sigma, density + (offset + beyond) * sigma


def _with_interval(density: float, variance: float, leverage: float, count: int) -> CorrelatedFit:
    """`leverage` is the nugget's share of the variance that the fit sees in gravity per unit density."""
    sigma = math.sqrt(max(variance, 0))
    # The covariance is fitted too, which costs many more degrees of freedom than it has parameters.
    reach = float(special.stdtrit(max((count - 4) / 6, 2), 0.975)) * sigma
    # If all the nugget came from heights, or all from the DEM, the estimate would be too high, or too low, by this.
    too_high = leverage / max(FREE_AIR_DENSITY - density, 1)
    too_low = leverage / max(density, 1)
    return CorrelatedFit(density, sigma, density - reach - too_high, density + reach + too_low)


def generalised(
    gravity: Array, topo_unit: Array, places: Array, errors: Array | None = None, progress: Progress = silent
) -> tuple[CorrelatedFit, Regression]:
    """Fit gravity = ρ topo_unit + a plane + correlated geology + noise. Places are in metres."""
    design = np.column_stack([topo_unit - topo_unit.mean(), plane_columns(places)])
    fit = regress(places, gravity - gravity.mean(), design, None if errors is None else errors**2, progress=progress)
    return _with_interval(
        float(fit.coefficients[0]), fit.variance([0]), fit.noise_leverage * fit.spread[0, 0], len(gravity)
    ), fit


def joint(
    gravity: Array,
    topo_unit: Array,
    zone_pull: Array,
    places: Array,
    errors: Array | None,
    counts: Array,
    progress: Progress,
) -> tuple[list[CorrelatedFit], Regression]:
    """Fit every zone's density at once, then that of the rest. `counts` are the stations of each, likewise."""
    pulls = np.column_stack([zone_pull, topo_unit - zone_pull.sum(axis=1)])
    felt = pulls.std(axis=0) > 1e-4
    plane = plane_columns(places)
    design = np.column_stack([pulls[:, felt], plane])
    design[:, : felt.sum()] -= design[:, : felt.sum()].mean(axis=0)
    # The prior is on contrasts from a common density, which has a column of its own.
    design = np.column_stack([topo_unit - topo_unit.mean(), design])
    precision = np.r_[0, np.full(felt.sum(), ZONE_CONTRAST**-2), np.zeros(plane.shape[1])]
    fit = regress(places, gravity - gravity.mean(), design, None if errors is None else errors**2, precision, progress)
    found = []
    for has_column, column, count in zip(felt, np.cumsum(felt), counts):
        terms = [0, column] if has_column else [0]
        variance = fit.variance(terms) + (0 if has_column else ZONE_CONTRAST**2)
        leverage = fit.noise_leverage * variance * count / len(gravity)
        found.append(_with_interval(float(fit.coefficients[terms].sum()), variance, leverage, len(gravity)))
    return found, fit
