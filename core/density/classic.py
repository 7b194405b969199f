"""The estimators that take residuals as independent.

Throughout, `gravity` is free_air - topo_water in mGal, and `topo_unit` the pull of unit-density relief.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array


@dataclass(frozen=True)
class Fit:
    """A density and its standard error in g/cm³. Both are NaN where there is no answer."""

    density: float = math.nan
    sigma: float = math.nan


@dataclass(frozen=True)
class PlaneFit(Fit):
    """`sigma` is the posterior one, which trusts the station errors. Gradients are in mGal/km."""

    east_gradient: float = math.nan
    north_gradient: float = math.nan
    textbook_sigma: float = math.nan


def _slope(gravity: Array, topo_unit: Array, instrument: Array, weights: Array | None) -> Fit:
    w = np.ones(len(gravity)) if weights is None else weights
    y, x, z = (values - np.average(values, weights=w) for values in (gravity, topo_unit, instrument))
    lever = np.sum(w * z * x)
    if len(y) < 3 or abs(lever) <= 1e-9 * math.sqrt(np.sum(w * z * z) * np.sum(w * x * x)) or not np.ptp(instrument):
        return Fit()
    density = np.sum(w * z * y) / lever
    scatter = np.sum(w * (y - density * x) ** 2) / (len(y) - 2)
    return Fit(float(density), float(np.sqrt(scatter * np.sum(w * z * z)) / abs(lever)))


def parasnis(gravity: Array, topo_unit: Array, weights: Array | None = None) -> Fit:
    """The slope of gravity on topo_unit, with an intercept, and its textbook standard error."""
    return _slope(gravity, topo_unit, topo_unit, weights)


def nettleton(gravity: Array, topo_unit: Array, height: Array, weights: Array | None = None) -> Fit:
    """The density at which gravity - ρ topo_unit is uncorrelated with height, and its textbook standard error."""
    return _slope(gravity, topo_unit, height, weights)


def correlations(
    gravity: Array, topo_unit: Array, height: Array, densities: Array, weights: Array | None = None
) -> Array:
    """The correlation of the Bouguer anomaly with height at each density."""
    (yy, xy, yh), (_, xx, xh), (_, _, hh) = np.cov([gravity, topo_unit, height], aweights=weights)
    return (yh - densities * xh) / np.sqrt(np.maximum((yy - 2 * densities * xy + densities**2 * xx) * hh, 1e-300))


def with_plane(gravity: Array, topo_unit: Array, places: Array, errors: Array, prior: Fit | None = None) -> PlaneFit:
    """Fit gravity = ρ topo_unit + α Δeast + β Δnorth + c, with station errors in mGal and an optional prior.

    This is equation 12 of the Bandar Charak inversion. Places are easting and northing in metres.
    """
    kilometres = (places - places.mean(axis=0)) / 1000
    design = np.column_stack([topo_unit - topo_unit.mean(), kilometres, np.ones(len(gravity))]) / errors[:, None]
    target = gravity / errors
    if prior:
        design, target = np.vstack([design, [1 / prior.sigma, 0, 0, 0]]), np.append(target, prior.density / prior.sigma)
    inverse = np.linalg.pinv(design, 1e-9)
    solution, sigma = inverse @ target, float(np.linalg.norm(inverse[0]))
    scatter = math.sqrt(np.sum((target - design @ solution) ** 2) / max(len(target) - 4, 1))
    return PlaneFit(float(solution[0]), sigma, float(solution[1]), float(solution[2]), sigma * scatter)
