"""Densities for a survey and its zones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..geometry import geodesy
from ..geometry.zones import Zones
from ..language import tr
from ..support.arrays import Array, all_finite, columns
from ..support.notes import Notes, tally
from ..support.progress import Progress, part, silent
from ..support.units import as_density, as_density_error, as_density_or_nan
from .classic import Fit
from .generalised import CorrelatedFit, joint
from .model import Densities, DensitySettings, Observations, is_usable
from .zone import FEWEST_STATIONS, NO_RELIEF, Screening, conclude, estimate_zone

NOTABLE_CONTRAST = 0.2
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


def usable_observations(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    free_air: ArrayLike,
    topo_unit: ArrayLike,
    topo_water: ArrayLike | None = None,
    errors: ArrayLike | None = None,
) -> tuple[Observations, list[str]]:
    """The stations that have every term, and a warning that counts the others. An empty error takes the median one."""
    lon, lat, h, gravity, topo = columns(longitude, latitude, height, free_air, topo_unit)
    if topo_water is not None:
        gravity -= columns(h, topo_water)[1]
    notes = Notes(len(h))
    notes.require_position(lon, lat)
    notes.require_height(h)
    notes.reject(~all_finite(gravity, topo), tr("no free-air anomaly or terrain terms"))
    notes.require_some()
    if abs(np.median(gravity[notes.usable])) > 5000:
        raise InputError(
            tr("The free-air field holds values too large for anomalies; choose the free_air field of a reduction.")
        )
    notes.reject((np.abs(gravity) > 5000) | (np.abs(topo) > 500), tr("dummy value"))
    sigma = None if errors is None else columns(h, errors)[1]
    if sigma is not None:
        if not (sigma > 0).any():
            raise InputError(tr("The error field holds no positive value; choose another, or none."))
        sigma[~(sigma > 0)] = np.median(sigma[sigma > 0])
    left_out = [] if notes.usable.all() else [tr("Stations left out: {reasons}.", reasons=tally(notes.tolist()))]
    return Observations(np.arange(len(h)), lon, lat, h, gravity, topo, sigma).subset(notes.usable), left_out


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
    progress: Progress = silent,
) -> Densities:
    """Estimate the Bouguer density of each zone by every method.

    `errors` are the stations' standard errors in mGal. `zone_pull`, from `terrain_correction`, allows the joint
    method. `priors` serve the method with a plane: one for each zone, and optionally one more for the rest.
    """
    settings = settings or DensitySettings()
    stations, warnings = usable_observations(longitude, latitude, height, free_air, topo_unit, topo_water, errors)
    method = settings.method
    if method == "automatic":
        method = "joint" if zones and zone_pull is not None else "generalised"
    if method == "joint" and zones and zone_pull is None:
        raise InputError(tr("The joint method needs each zone's pull; choose the DEMs, or another method."))

    names = [*(zones.names if zones else ()), tr("In no zone") if zones else tr("Whole survey")]
    located = zones.locate(stations.longitude, stations.latitude) if zones else np.full(len(stations.rows), -1)
    if zones and (located < 0).all():
        warnings.append(tr("No station lies in any zone; check the zones' CRS."))
    members = [located == k for k in (*range(len(names) - 1), -1)]
    outlines = [*(zones.outlines() if zones else ()), None]
    padded_priors = [*(priors or ()), *[None] * len(names)]
    counts = np.array([member.sum() for member in members])
    marks = np.r_[0, np.cumsum(counts)] / len(located)
    zone_work, other_work = part(progress, 0, 0.5 if zones else 1), part(progress, 0.5, 1)
    joint_fits: list[CorrelatedFit] = []
    screening = None
    if zones and zone_pull is not None and _fits_jointly(zone_pull, method):
        joint_fits, screening = _solve_jointly(stations, zone_pull[stations.rows], counts, zone_work)
        zone_work, other_work = other_work, part(progress, 1, 1)
    rows = [
        estimate_zone(name, stations.subset(member), outline, prior, settings, screening, part(zone_work, start, end))
        for name, member, outline, prior, start, end in zip(names, members, outlines, padded_priors, marks, marks[1:])
    ]
    for row, fit in zip(rows, joint_fits if zones else [rows[0].generalised] * (method == "joint")):
        if math.isfinite(row.generalised.density):
            row.joint = fit
    for row, repaired, overlapped in zip(rows, zones.repaired, zones.overlapped) if zones else ():
        row.warnings += [tr("The polygon was invalid, and was repaired.")] * repaired
        row.warnings += [tr("Smaller zones overlap this one, and take the shared area.")] * overlapped
    for row in rows:
        conclude(row, method)

    usable = [row.density for row in rows if row.is_usable]
    if not joint_fits and usable and max(usable) - min(usable) > NOTABLE_CONTRAST:
        warnings.append(
            tr(
                "The zones differ in density. Where they adjoin, each pulls on the other's stations, which these "
                "intervals do not allow for; give the DEMs for the joint method."
            )
        )
    if zones and method == "joint":
        known = [row for row in rows if row.is_usable]
        overall = (
            float(np.average([row.density for row in known], weights=[len(row.weights) for row in known]))
            if known
            else math.nan
        )
        outside = joint_fits[-1] if joint_fits else CorrelatedFit()
        background = outside.density if is_usable(outside.density, outside.low, outside.high) else overall
    else:
        whole = next((row for row in rows if len(row.weights) == len(located)), None)
        if whole is None:
            whole = estimate_zone("", stations, None, None, settings, screening, other_work)
            conclude(whole, method)
        overall = whole.density
        background = next((row.density for row in (rows[-1], whole) if row.is_usable), math.nan)
    rest = rows[-1] if members[-1].any() else None
    return Densities(rows[:-1], rest, overall, background, replace(settings, method=method), warnings)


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


def _solve_jointly(
    stations: Observations, zone_pull: Array, counts: Array, progress: Progress
) -> tuple[list[CorrelatedFit], Screening | None]:
    """The fit of each zone and then of the rest; none where the survey cannot give any."""
    pulled = np.isfinite(zone_pull.sum(axis=1))
    stations, zone_pull = stations.subset(pulled), zone_pull[pulled].astype(float)
    if len(stations.rows) < FEWEST_STATIONS or stations.topo_unit.std() < NO_RELIEF:
        return [], None
    places = geodesy.local_metres(
        stations.longitude, stations.latitude, geodesy.centre_of(stations.longitude, stations.latitude)
    )
    fits, regression = joint(stations.gravity, stations.topo_unit, zone_pull, places, stations.errors, counts, progress)
    return fits, Screening.of(regression, stations.rows)
