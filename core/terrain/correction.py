"""The terrain correction, from stations and DEM files to results."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..constants import EARTH_RADIUS
from ..dem.heights import finest_first, ground_at_stations
from ..dem.model import DemLike
from ..dem.reconcile import reconciled
from ..errors import InputError
from ..geometry.zones import Zones
from ..language import tr
from ..reduction.formulas import spherical_cap
from ..support.arrays import Array, columns, scatter
from ..support.blas import one_blas_thread
from ..support.notes import Notes
from ..support.parallel import executor_or_threads
from ..support.progress import Progress, part, silent
from ..support.units import as_density_or_nan
from . import checks
from .afloat import floated, water_level
from .bodies import bodies_of
from .deep import DeepMasses
from .engine import Engine
from .flat_sea import flat_sea_warning
from .integral import Sums
from .model import Terrain, TerrainSettings, Water
from .plan import Planner
from .sites import describe_sites

MAX_ZONE_PULLS = 100_000_000


def zone_densities(zones: Zones, densities: Sequence[float | None], default: float) -> tuple[Array, list[str]]:
    """Each zone's density in g/cm³, with `default` and a warning for those that have none."""
    if len(densities) != len(zones):
        raise InputError(tr("The zones and their densities differ in number; give one density for each zone."))
    values = np.array([as_density_or_nan(density) for density in densities])
    empty = ~(values > 0)
    names = ", ".join(name for name, missing in zip(zones.names, empty) if missing)
    warnings = [tr("These zones have no density and take {density:.3f}: {names}.", density=default, names=names)]
    return np.where(empty, default, values), warnings if empty.any() else []


@one_blas_thread()
def terrain_correction(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    dems: Sequence[DemLike],
    settings: TerrainSettings | None = None,
    *,
    plate_unit: ArrayLike | None = None,
    zones: Zones | None = None,
    densities: Sequence[float | None] | None = None,
    water: Water | None = None,
    executor: Executor | None = None,
    progress: Progress = silent,
) -> Terrain:
    """Integrate the ground's pull about stations in WGS 84 degrees, with heights in metres above sea level.

    With `rock` the downward pull of the columns from the ground to the station's height, and `water` that of those
    from the bed to the water's surface, both in mGal per g/cm³ (Hammer 1939; Hinze et al. 2005):

        terrain = ρ rock - ρw water        topo_unit = plate_unit - rock        topo_water = ρw water

    `plate_unit` is that of the reduction, and the spherical cap where it is missing. `zones` alone give `zone_pull`,
    and with their `densities` they give `zone_effect`. The work runs on `executor`, or on threads.
    """
    settings, water = settings or TerrainSettings(), water or Water()
    lon, lat, h = columns(longitude, latitude, height)
    plate = np.full(len(h), np.nan) if plate_unit is None else columns(h, plate_unit)[1]
    plate[np.isnan(plate)] = spherical_cap(h[np.isnan(plate)])
    notes = Notes(len(h))
    notes.require_position(lon, lat)
    notes.require_height(h)
    notes.require_some()
    lon, lat = (np.where(notes.usable, axis, np.nan) for axis in (lon, lat))

    contrasts, warnings = None, list[str]()
    own_density: Array = np.full(len(h), settings.density)
    if zones and densities is not None:
        known, warnings = zone_densities(zones, densities, settings.density)
        contrasts, own_density = known - settings.density, np.append(known, settings.density)[zones.locate(lon, lat)]
    elif zones and len(zones) * len(h) > MAX_ZONE_PULLS:
        raise InputError(
            tr(
                "Stations times zones exceed the limit of {limit}; dissolve zones or split the survey.",
                limit=MAX_ZONE_PULLS,
            )
        )

    surfaces, dem_warnings = reconciled(
        finest_first(dems, lon, lat), lon, lat, settings.outer_radius, settings.check_values, part(progress, 0, 0.01)
    )
    ground = ground_at_stations(surfaces, lon, lat, settings.gaps == "sea level", part(progress, 0.01, 0.03))
    checks.check_overlap(surfaces, lon, lat, ground)
    ground, shore_notes = floated(ground, surfaces, lon, lat, h, water_level(lon, lat, water, settings.sea))
    height_warnings = checks.check_heights(surfaces, lon, lat, h, ground) if settings.check_values else []
    warnings += height_warnings + dem_warnings
    if settings.sea:
        warnings += checks.drowned_warning(lon, lat, h, ground.height, water)
    off_dems = notes.usable & np.isnan(ground.height)
    if settings.gaps == "stop" and off_dems.any():
        kept = notes.usable
        raise InputError(checks.gap_message(lon[kept], lat[kept], np.where(off_dems, 0, np.inf)[kept], settings))
    notes.reject(off_dems, tr("no DEM under the station"))

    side = checks.far_off_dem(h, ground)
    notes.text[side > 0] = tr("far above the DEM: check its height and position")
    notes.text[side < 0] = tr("far below the DEM: check its height and position")
    at_a_shore = notes.usable & (shore_notes != "")
    notes.text[at_a_shore] = shore_notes[at_a_shore]

    kept = notes.usable
    mismatch = (h - ground.height)[kept]
    tie = (
        np.maximum(3 * ground.cell[kept], 100)
        if settings.tie_radius is None
        else np.full(kept.sum(), settings.tie_radius)
    )
    tie[ground.afloat[kept]] = 0
    planner = Planner(surfaces, lon[kept], lat[kept], settings, bool(zones))
    engine = Engine(
        planner, h[kept], np.where(tie > 0, mismatch, 0), tie, water, bodies_of(zones, contrasts) if zones else None
    )
    with executor_or_threads(executor) as pool:
        engine.solve(pool, part(progress, 0.03, 1))

    sums = engine.sums
    warnings += checks.flaw_warnings(surfaces, engine.flaws)
    warnings += _gap_warnings(lon[kept], lat[kept], sums.nearest_gap, settings)
    warnings += flat_sea_warning(sums.sea_tally)
    sites = None
    if not isinstance(settings, DeepMasses):
        sites = describe_sites(surfaces, lon, lat, ground, kept, tie, sums.gap_tally, settings.outer_radius)

    everywhere = partial(scatter, where=kept)
    rings = everywhere(settings.density * sums.rock - sums.water)
    pulls = None if sums.zones is None else everywhere(sums.zones)
    return Terrain(
        terrain=rings.sum(axis=1),
        topo_unit=plate - everywhere(sums.rock.sum(axis=1)),
        topo_water=everywhere(sums.water.sum(axis=1)),
        dem_diff=everywhere(mismatch),
        dem_cover=everywhere(_cover(sums, settings)),
        rings=rings,
        zone_pull=pulls if contrasts is None else None,
        zone_effect=None if contrasts is None or pulls is None else pulls[:, 0].astype(float),
        density=everywhere(own_density[kept]),
        settings=settings,
        notes=notes.tolist(),
        warnings=warnings,
        height_warnings=height_warnings,
        sites=sites,
    )


def _gap_warnings(longitude: Array, latitude: Array, nearest_gap: Array, settings: TerrainSettings) -> list[str]:
    if np.isinf(nearest_gap).all():
        return []
    message = checks.gap_message(longitude, latitude, nearest_gap, settings)
    if settings.gaps == "stop":
        raise InputError(message)
    if settings.gaps == "leave out":
        treatment = tr("The gaps were left out.")
    else:
        treatment = tr("The gaps were taken as ground at sea level.")
    return [f"{message} {treatment}"]


def _cover(sums: Sums, settings: TerrainSettings) -> Array:
    """The share of the ring that the DEMs cover. A cap of radius r has the area 4πR² sin²(r / 2R)."""
    radii = np.array([settings.inner_radius, settings.outer_radius])
    inner, outer = 4 * np.pi * (EARTH_RADIUS * np.sin(radii / EARTH_RADIUS / 2)) ** 2
    return np.where(np.isinf(sums.nearest_gap), 1.0, np.clip(1 - sums.gap_area / (outer - inner), 0, 1 - 1e-6))
