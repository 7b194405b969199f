"""Densities for a survey and its zones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..geometry.polygons import Shape
from ..geometry.zones import Zones
from ..geostat.geology import Geology
from ..language import tr
from ..support.arrays import Array, all_finite, columns
from ..support.blas import one_blas_thread
from ..support.parallel import run_together
from ..support.progress import Progress, part, silent
from ..support.units import as_density, as_density_error, as_density_or_nan
from .classic import Fit
from .generalised import joint
from .interval import CorrelatedFit, reconciled
from .model import Densities, DensitySettings, Misfits, ZoneDensity
from .observations import Observations, usable_observations
from .steps import missing_step
from .surroundings import surroundings
from .zone import FEWEST_STATIONS, NO_RELIEF, Outline, conclude, estimate_zone, fit_zone, local_areas

SAMPLE_SIGMA = 0.05
MAX_JOINT_ZONES = 500
MAX_JOINT_TERMS = 30_000_000


def prior_density(density: float | None, sigma: float | None = None) -> Fit | None:
    """A prior from a density and its σ in g/cm³ or kg/m³, or None from an empty density. An empty σ is 0.05."""
    if density is None or not density > 0:
        return None
    return Fit(as_density(density), as_density_error(sigma) if sigma and sigma > 0 else SAMPLE_SIGMA)


def sample_priors(
    longitude: ArrayLike, latitude: ArrayLike, density: ArrayLike, zones: Zones | None = None
) -> list[Fit | None]:
    """Priors from rock samples, for each zone and then for the rest: their mean, and their scatter or 0.05 if more."""
    lon, lat, typed = columns(longitude, latitude, density)
    values = np.array([as_density_or_nan(value) for value in typed])
    zone = zones.locate(lon, lat) if zones else np.full(len(lon), -1)
    samples = [values[(zone == k) & (values > 0) & all_finite(lon, lat)] for k in (*range(len(zones or ())), -1)]
    return [
        Fit(float(found.mean()), max(float(found.std(ddof=len(found) > 1)), SAMPLE_SIGMA)) if len(found) else None
        for found in samples
    ]


@one_blas_thread()
def estimate_density(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    free_air: ArrayLike,
    topo_unit: ArrayLike,
    settings: DensitySettings | None = None,
    *,
    topo_water: ArrayLike | None = None,
    errors: ArrayLike | None = None,
    zones: Zones | None = None,
    zone_pull: Array | None = None,
    priors: Sequence[Fit | None] | None = None,
    dem_diff: ArrayLike | None = None,
    ba_sigma: ArrayLike | None = None,
    zone_base: float = 0.0,
    progress: Progress = silent,
) -> Densities:
    """Estimate the Bouguer density of each zone by every method.

    `errors` are the stations' standard errors in mGal. `zone_pull`, from `terrain_correction` with zones down to
    `zone_base` metres, allows the joint method. `priors` serve the method with a plane: one for each zone, and
    optionally one more for the rest. `dem_diff` reveals wrong heights, and `ba_sigma` weights the stations as far as
    that predicts them better.
    """
    settings = settings or DensitySettings()
    stations, warnings = usable_observations(
        longitude, latitude, height, free_air, topo_unit, topo_water, errors, dem_diff, ba_sigma
    )
    method = settings.method
    if method == "automatic":
        method = "joint" if zones and zone_pull is not None else "generalised"
    settings = replace(settings, method=method)
    if zones:
        if method == "joint" and zone_pull is None:
            raise InputError(tr("The joint method needs each zone's pull; choose the DEMs, or another method."))
        found = _by_zone(stations, zones, zone_pull, zone_base, priors or [], settings, progress)
        return replace(found, warnings=[*warnings, *found.warnings])

    prior = priors[0] if priors else None
    whole = estimate_zone(tr("Whole survey"), fit_zone(stations, [], progress), False, prior, settings, None)
    if method == "joint":
        whole.joint = whole.generalised
    conclude(whole, method)
    usable = (whole.density, whole.low, whole.high) if whole.is_usable else (math.nan,) * 3
    return Densities([], whole, whole.density, usable[0], settings, warnings, usable[1], usable[2])


def _by_zone(
    stations: Observations,
    zones: Zones,
    zone_pull: Array | None,
    zone_base: float,
    priors: Sequence[Fit | None],
    settings: DensitySettings,
    progress: Progress,
) -> Densities:
    located, outlines = zones.locate(stations.longitude, stations.latitude), zones.outlines()
    warnings = [] if (located >= 0).any() else [tr("No station lies in any zone; check the zones' CRS.")]
    areas = local_areas(outlines, stations.centre())
    members = [located == number for number in (*range(len(zones)), -1)]
    borders = [*([outline] for outline in outlines), outlines]
    steps: list[Callable[[Progress], Any]] = [
        partial(fit_zone, stations.subset(member), around) for member, around in zip(members, borders)
    ]
    if zone_pull is not None and _fits_jointly(zone_pull, settings.method):
        steps.append(partial(_solve_jointly, stations, outlines, zone_pull[stations.rows], located))
    sizes = [*map(np.count_nonzero, members), len(located)][: len(steps)]
    fits = run_together(steps, sizes, part(progress, 0, 0.95 if settings.method == "joint" else 0.6))
    together: _JointSolution | None = fits[-1] if len(fits) > len(members) else None
    misfits = together.misfits if together else None

    rows = []
    for number, name in enumerate([*zones.names, tr("In no zone")]):
        progress(0.95 if settings.method == "joint" else 0.6)
        is_zone, prior = number < len(zones), priors[number] if number < len(priors) else None
        row = estimate_zone(name, fits[number], is_zone, prior, settings, misfits)
        # Across a border even a zone that is flat, or one plane, has a density, though perhaps a poor one.
        if together and len(row.weights) >= FEWEST_STATIONS:
            row.joint, row.generalised = reconciled(together.fits[number], row.generalised)
        if is_zone and zones.repaired[number]:
            row.warnings.append(tr("The polygon was invalid, and was repaired."))
        if is_zone and zones.overlapped[number]:
            row.warnings.append(tr("Smaller zones overlap this one, and take the shared area."))
        conclude(row, settings.method)
        rows.append(row)
    *inside, rest = rows

    if settings.method == "joint":
        known = [row for row in rows if row.is_usable]
        sizes = [len(row.weights) for row in known]
        overall = float(np.average([row.density for row in known], weights=sizes)) if known else math.nan
        own = together.fits[-1] if together and math.isnan(rest.joint.density) else rest.joint
    else:
        whole = next((row for row in rows if len(row.weights) == len(located)), None)
        if whole is None:
            whole = estimate_zone("", fit_zone(stations, [], part(progress, 0.6, 1)), False, None, settings, misfits)
            conclude(whole, settings.method)
        overall, own = whole.density, CorrelatedFit(rest.density, low=rest.low, high=rest.high)
    outside = surroundings(own, math.isfinite(rest.density), inside, areas)
    if together and math.isfinite(outside.density):
        _warn_of_false_steps(together, inside, outside.density, zone_base)
    return Densities(
        inside,
        rest if len(rest.weights) else None,
        overall,
        outside.density,
        settings,
        warnings,
        outside.low,
        outside.high,
        outside.is_borrowed,
    )


def _fits_jointly(zone_pull: Array, method: str) -> bool:
    """Whether the joint solution is within its limits, which is an error only if it was chosen."""
    fits = (
        np.count_nonzero((np.abs(zone_pull) > 1e-4).any(axis=0)) <= MAX_JOINT_ZONES
        and zone_pull.size <= MAX_JOINT_TERMS
    )
    if method == "joint" and not fits:
        raise InputError(
            tr(
                "The joint method takes up to {zones} zones, and {terms} stations times zones; dissolve zones, or "
                "choose the generalised method.",
                zones=MAX_JOINT_ZONES,
                terms=MAX_JOINT_TERMS,
            )
        )
    return fits


@dataclass(frozen=True)
class _JointSolution:
    fits: list[CorrelatedFit]
    """Of each zone, and then of the rest."""
    geology: Geology
    misfits: Misfits
    stations: Observations
    zone_pull: Array
    areas: list[Shape]


def _solve_jointly(
    stations: Observations, outlines: Sequence[Outline], zone_pull: Array, located: Array, progress: Progress
) -> _JointSolution | None:
    """None where the survey cannot give any density."""
    pulled = np.isfinite(zone_pull.sum(axis=1))
    stations, zone_pull = stations.subset(pulled), zone_pull[pulled].astype(float)
    if len(stations.rows) < FEWEST_STATIONS or stations.topo_unit.std() < NO_RELIEF:
        return None
    areas = local_areas(outlines, stations.centre())
    fits, geology = joint(stations, stations.points(), areas, zone_pull, located[pulled], progress)
    return _JointSolution(fits, geology, Misfits.of(geology, stations.rows), stations, zone_pull, areas)


def _warn_of_false_steps(together: _JointSolution, zones: list[ZoneDensity], background: float, base: float) -> None:
    stations, points = together.stations, together.stations.points()
    contrasts = np.array([zone.density - background if zone.is_usable else 0 for zone in zones])
    anomaly = stations.gravity - background * stations.topo_unit - together.zone_pull @ contrasts
    for zone, area, contrast in zip(zones, together.areas, contrasts):
        if contrast:
            zone.warnings += missing_step(together.geology, points, anomaly, area, contrast, base)
