"""The estimators that model geology as a potential field."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.polygons import Shape
from ..geostat.blocks import plane_columns
from ..geostat.geology import Geology, fit_geology
from ..support.arrays import Array
from ..support.progress import Progress
from .allowances import allowances
from .interval import CorrelatedFit, density_with_interval
from .observations import Observations

ZONE_CONTRAST = 1.0
"""How far a zone is expected to differ from the rest, in g/cm³. It matters only where the data say nothing."""


def fit_stations(
    stations: Observations, points: Array, areas: Sequence[Shape], contrasts: Array, progress: Progress
) -> Geology:
    """Fit gravity = ρ topo_unit + Σ Δρ_k T_k + a plane + the field + the allowances.

    `contrasts` has a column T_k for each body of rock. The coefficients start with ρ, and then each Δρ_k.
    """
    allowed, plane = allowances(stations, points, areas), plane_columns(points[:, :2])
    pulls = np.column_stack([stations.topo_unit, contrasts])
    design = np.column_stack([pulls - pulls.mean(axis=0), allowed.columns, plane])
    precision = np.r_[0, np.full(contrasts.shape[1], ZONE_CONTRAST**-2), allowed.precision, np.zeros(plane.shape[1])]
    return fit_geology(
        points,
        stations.gravity - stations.gravity.mean(),
        design,
        terms=allowed.terms,
        known_variance=allowed.known_variance,
        prior_precision=precision,
        uneven=True,
        progress=progress,
    )


def generalised(
    stations: Observations, points: Array, areas: Sequence[Shape], progress: Progress
) -> tuple[CorrelatedFit, Geology]:
    """One density for these stations. Rock of another density may lie across the borders of `areas`."""
    fit = fit_stations(stations, points, areas, np.empty((len(points), 0)), progress)
    return density_with_interval(fit, [0], stations, points, np.arange(len(points))), fit


def joint(
    stations: Observations, points: Array, areas: Sequence[Shape], zone_pull: Array, zone: Array, progress: Progress
) -> tuple[list[CorrelatedFit], Geology]:
    """Every zone's density at once, then that of the rest. `zone` numbers each station's, with -1 for the rest."""
    pulls = np.column_stack([zone_pull, stations.topo_unit - zone_pull.sum(axis=1)])
    felt = pulls.std(axis=0) > 1e-4
    fit = fit_stations(stations, points, areas, pulls[:, felt], progress)
    found = []
    for number, has_column, column in zip([*range(zone_pull.shape[1]), -1], felt, np.cumsum(felt)):
        if has_column:
            found.append(density_with_interval(fit, [0, column], stations, points, np.flatnonzero(zone == number)))
        else:
            found.append(CorrelatedFit())
    return found, fit
