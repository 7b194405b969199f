"""The whole chain: reduction, terrain, checks, densities, anomaly and grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..checks.quality import CheckSettings, Quality, assess
from ..constants import CRUST_DENSITY, WGS84
from ..dem.model import DemLike
from ..density.classic import Fit
from ..density.estimate import estimate_density
from ..density.model import Densities, DensitySettings
from ..geometry import geodesy
from ..geometry.zones import Zones
from ..gridding.surface import Gridding, GridSettings, check_grid, grid_stations
from ..isostasy.airy import Isostasy, IsostasySettings, isostatic_correction
from ..language import tr
from ..maps.provenance import describe_density, reduction_tags
from ..reduction.free_air import Reduction, ReductionSettings, reduce_gravity
from ..support.arrays import Array
from ..support.blas import one_blas_thread
from ..support.parallel import run_together
from ..support.progress import Progress, part, silent
from ..support.units import as_density
from ..terrain.correction import terrain_correction
from ..terrain.model import Terrain, TerrainSettings, Water
from ..uncertainty.budget import ErrorBudget, error_budget


@dataclass(frozen=True)
class SurveySettings:
    """`density` None means estimate it, taking `fallback_density` where that fails. The steps' own are ignored."""

    density: float | None = None
    fallback_density: float = CRUST_DENSITY
    grid_outliers: bool = True
    reduction: ReductionSettings = field(default_factory=ReductionSettings)
    terrain: TerrainSettings = field(default_factory=TerrainSettings)
    checks: CheckSettings = field(default_factory=CheckSettings)
    estimate: DensitySettings = field(default_factory=DensitySettings)
    grid: GridSettings = field(default_factory=GridSettings)
    isostasy: IsostasySettings | None = None
    """With it the isostatic anomaly is mapped. Its density, radius and water follow the terrain's."""


@dataclass(frozen=True)
class Survey:
    """The steps' results. `reduction` and `terrain` are at `density`, that of the rock outside all zones."""

    longitude: Array
    latitude: Array
    zones: Zones | None
    reduction: Reduction
    terrain: Terrain
    quality: Quality
    densities: Densities
    density: float
    used: list[float]
    """The density that the anomaly was reduced with, for each of `densities.rows`."""
    complete_ba: Array
    gridding: Gridding
    settings: SurveySettings
    warnings: list[str]
    budget: ErrorBudget | None = None
    isostasy: Isostasy | None = None

    @property
    def notes(self) -> list[str]:
        return self.quality.notes

    @property
    def density_interval(self) -> tuple[float, float]:
        """The 95% interval of `density`; NaN if that was given, or is the fallback."""
        if self.settings.density is not None:
            return math.nan, math.nan
        return self.densities.background_low, self.densities.background_high

    @property
    def density_error(self) -> float:
        """The standard error in g/cm³ of the density that the usual station was reduced with; NaN if unknown."""
        known = [row for row in self.densities.rows if row.is_usable]
        if not known:
            return math.nan
        errors = np.repeat([(row.high - row.low) / 2 / 1.96 for row in known], [len(row.weights) for row in known])
        return float(np.median(errors))


@one_blas_thread()
def run_survey(
    x: ArrayLike,
    y: ArrayLike,
    height: ArrayLike,
    gravity: ArrayLike,
    dems: Sequence[DemLike],
    crs: str = WGS84,
    settings: SurveySettings | None = None,
    *,
    zones: Zones | None = None,
    names: Sequence[str] | None = None,
    errors: ArrayLike | None = None,
    priors: Sequence[Fit | None] | None = None,
    water: Water | None = None,
    height_error: ArrayLike | None = None,
    executor: Executor | None = None,
    progress: Progress = silent,
) -> Survey:
    """From stations in `crs` and DEMs to densities and an anomaly grid. Zones count as masses of their own density.

    `errors` are the standard errors of gravity in mGal, and `height_error` those of the heights in metres: one for
    all, or one a station. Without it that is estimated.
    """
    settings = settings or SurveySettings()
    stated = None if settings.density is None else as_density(settings.density)
    fallback = as_density(settings.fallback_density)
    lon, lat = geodesy.to_degrees(x, y, crs)
    reduced = reduce_gravity(lon, lat, height, gravity, settings.reduction, names=names)
    check_grid(x, y, reduced.free_air, crs, settings.grid, reduced.height)
    terrain = terrain_correction(
        lon,
        lat,
        reduced.height,
        dems,
        replace(settings.terrain, density=CRUST_DENSITY, ring_edges=()),
        plate_unit=reduced.plate_unit,
        zones=zones,
        water=water,
        executor=executor,
        progress=part(progress, 0, 0.35),
    )
    budget = error_budget(lon, lat, terrain, free_air=reduced.free_air, gravity_error=errors, height_error=height_error)
    densities = estimate_density(
        lon,
        lat,
        reduced.height,
        reduced.free_air,
        terrain.topo_unit,
        settings.estimate,
        topo_water=terrain.topo_water,
        errors=errors,
        zones=zones,
        zone_pull=terrain.zone_pull,
        priors=priors,
        dem_diff=terrain.dem_diff,
        ba_sigma=budget.own_sigma,
        zone_base=terrain.settings.zone_base,
        progress=part(progress, 0.35, 0.65),
    )
    background, used, fallbacks = _choose_densities(densities, stated, fallback)
    reduced = replace(
        reduced,
        simple_ba=reduced.free_air - background * reduced.plate_unit,
        settings=replace(reduced.settings, density=background),
    )
    terrain = _at_densities(
        terrain, background, np.array(used[: len(densities.zones)]), zones.locate(lon, lat) if zones else None
    )
    complete_ba = terrain.complete_ba(reduced.free_air)

    budget = budget.at_densities(terrain)

    mapped_name, mapped, isostasy = "complete_ba", complete_ba, None
    tags = {"BOUGUER_TERRAIN": terrain.settings.summary()}
    if settings.isostasy:
        # Its warnings would only repeat the terrain's.
        crust = replace(settings.isostasy.following(terrain.settings), check_values=False)
        isostasy = isostatic_correction(
            lon, lat, reduced.height, dems, crust, water=water, executor=executor, progress=part(progress, 0.65, 0.75)
        )
        mapped_name, mapped = "iso_anom", isostasy.iso_anom(complete_ba)
        tags["BOUGUER_ISOSTASY"] = crust.summary()
    weights = budget.own_sigma if (budget.own_sigma > 0).any() else None

    def check(step: Progress) -> Quality:
        return assess(lon, lat, reduced, terrain, names, settings.checks, step)

    def grid(step: Progress) -> Gridding:
        return grid_stations(
            x,
            y,
            mapped,
            crs,
            replace(settings.grid, keep_outliers=settings.grid_outliers),
            heights=reduced.height,
            names=names,
            errors=weights,
            errors_if_better=True,
            progress=step,
        )

    last = part(progress, 0.75 if isostasy else 0.65, 1)
    if settings.grid_outliers:
        quality, gridding = run_together([check, grid], [1, 1], last)
    else:
        quality = check(part(last, 0, 0.5))
        mapped = np.where(quality.flags["outlier"], np.nan, mapped)
        gridding = grid(part(last, 0.5, 1))
    conventions = reduction_tags(mapped_name, reduced.settings.summary(), describe_density([background, *used]))
    gridding = gridding.tagged({**conventions, **tags})
    warnings = [
        *reduced.warnings,
        *terrain.warnings,
        *quality.warnings,
        *densities.warnings,
        *fallbacks,
        *gridding.warnings,
    ]
    return Survey(
        lon,
        lat,
        zones,
        reduced,
        terrain,
        quality,
        densities,
        background,
        used,
        complete_ba,
        gridding,
        settings,
        warnings,
        budget,
        isostasy,
    )


def _choose_densities(
    densities: Densities, stated: float | None, fallback: float
) -> tuple[float, list[float], list[str]]:
    """The density outside the zones, that of each row, and a warning for each that is not its own estimate."""
    if stated is not None:
        for row in densities.rows:
            row.method, row.density, row.low, row.high = "given", stated, math.nan, math.nan
        return stated, [stated] * len(densities.rows), []
    background = fallback if math.isnan(densities.background) else densities.background
    used, warnings = [], []
    for row in densities.rows:
        used.append(background if row is densities.rest else row.density if row.is_usable else fallback)
        if row is densities.rest and densities.background_is_borrowed:
            row.warnings.append(
                tr("The data leave it open, so the anomaly takes the adjoining zones' {density:.3f}.", density=used[-1])
            )
        elif not row.is_usable:
            row.warnings.append(tr("No usable estimate, so the anomaly falls back to {density:.3f}.", density=used[-1]))
            if len(row.weights):
                warnings.append(f"{row.name}: {row.warnings[-1]}")
    return background, used, warnings


def _at_densities(terrain: Terrain, background: float, zone_densities: Array, located: Array | None) -> Terrain:
    """The terms are linear in density, so the DEMs need not be read again."""
    rock = (terrain.terrain + terrain.topo_water) / terrain.settings.density
    correction = background * rock - terrain.topo_water
    own = background if located is None else np.append(zone_densities, background)[located]
    return replace(
        terrain,
        terrain=correction,
        rings=correction[:, None],
        zone_effect=None if terrain.zone_pull is None else terrain.zone_pull @ (zone_densities - background),
        density=np.where(np.isnan(correction), np.nan, own),
        settings=replace(terrain.settings, density=background),
    )
