"""Finds the stations that deserve a second look."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..dem.model import DemLike
from ..geometry import geodesy
from ..geostat.blocks import plane_columns
from ..geostat.geology import fit_geology
from ..language import tr
from ..reduction.free_air import Reduction, ReductionSettings, reduce_gravity
from ..support.arrays import Array, all_finite, columns, robust_sigma, scatter
from ..support.blas import one_blas_thread
from ..support.progress import Progress, part, silent
from ..terrain.correction import terrain_correction
from ..terrain.model import Terrain, TerrainSettings

FLAGS = ("unusable", "outlier", "off DEM", "repeated position", "repeated name")
"""Gravest first. They are stored with the data, so they are not translated."""
FEWEST_STATIONS = 10
SAME_PLACE = 0.5
SMALLEST_OUTLIER = 0.3
"""In mGal; less is within the errors of a reduction."""
TERRAIN_RADIUS = 20_000.0
"""Farther terrain pulls neighbours alike."""


@dataclass(frozen=True)
class CheckSettings:
    """`height_tolerance` is in metres; None means 50, or five times the usual mismatch where the DEM is coarse."""

    height_tolerance: float | None = None
    outlier_sigmas: float = 5.0


@dataclass(frozen=True)
class Quality:
    """One entry a station."""

    names: list[str]
    flags: dict[str, Array]
    """For each of FLAGS, which stations have it."""
    misfit: Array
    """The anomaly minus its prediction from the other stations, in mGal."""
    dem_diff: Array
    height_tolerance: float
    notes: list[str]
    warnings: list[str]

    def flag_text(self) -> list[str]:
        """Each station's flags, joined by commas."""
        return [
            ", ".join(flag for flag, has in zip(self.flags, row) if has)
            for row in np.transpose(list(self.flags.values())).tolist()
        ]

    def summary(self) -> str:
        found = "; ".join(f"{int(has.sum())} × {flag}" for flag, has in self.flags.items() if has.any())
        return tr("Station checks: {found}.", found=found) if found else tr("Station checks found nothing.")


@one_blas_thread()
def check_stations(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    gravity: ArrayLike,
    dems: Sequence[DemLike] = (),
    settings: CheckSettings | None = None,
    *,
    names: Sequence[str] | None = None,
    reduction: ReductionSettings | None = None,
    progress: Progress = silent,
) -> Quality:
    """Flag repeats, heights that disagree with the DEMs, and gravity that disagrees with its neighbours."""
    lon, lat = columns(longitude, latitude)
    reduced = reduce_gravity(lon, lat, height, gravity, reduction, names=names)
    terrain = None
    if dems:
        local = TerrainSettings(outer_radius=TERRAIN_RADIUS, check_values=reduced.settings.check_values)
        terrain = terrain_correction(lon, lat, reduced.height, dems, local, progress=part(progress, 0, 0.3))
    quality = assess(lon, lat, reduced, terrain, names, settings or CheckSettings(), part(progress, 0.3, 1))
    quality.warnings[:0] = terrain.height_warnings if terrain else []
    return quality


def assess(
    longitude: Array,
    latitude: Array,
    reduced: Reduction,
    terrain: Terrain | None,
    names: Sequence[str] | None,
    settings: CheckSettings,
    progress: Progress,
) -> Quality:
    """The checks, on stations that are already reduced."""
    count = len(longitude)
    labels = [str(k + 1) for k in range(count)] if names is None else list(names)
    uses = Counter(name.strip().casefold() for name in labels)
    repeated_name = np.array([bool(name.strip()) and uses[name.strip().casefold()] > 1 for name in labels])
    placed = all_finite(longitude, latitude)
    places = geodesy.geocentric(longitude[placed], latitude[placed])
    repeated_position = scatter(cKDTree(places).query(places, k=2)[0][:, 1], placed) < SAME_PLACE

    dem_diff = terrain.dem_diff if terrain else np.full(count, np.nan)
    known = dem_diff[np.isfinite(dem_diff)]
    tolerance = settings.height_tolerance or max(50.0, 5 * robust_sigma(known) if len(known) else 0)
    misfit, outlier, warnings = np.full(count, np.nan), np.zeros(count, dtype=bool), []
    usable = np.isfinite(reduced.free_air)
    if usable.sum() < FEWEST_STATIONS:
        warnings.append(tr("Too few stations to compare each with its neighbours."))
    else:
        # The nearby terrain is used only if it is known for nearly all, or a step in it would look like blunders.
        topo_unit, gravity = reduced.plate_unit, reduced.free_air
        if terrain and np.isfinite(terrain.topo_unit[usable]).mean() > 0.98:
            topo_unit = np.where(np.isnan(terrain.topo_unit), topo_unit, terrain.topo_unit)
            gravity = gravity - np.nan_to_num(
                terrain.topo_water + (0 if terrain.zone_effect is None else terrain.zone_effect)
            )
        misfit[usable], outlier[usable] = _outliers(
            longitude[usable], latitude[usable], gravity[usable], topo_unit[usable], settings, progress
        )
    flags = dict(zip(FLAGS, (~usable, outlier, np.abs(dem_diff) > tolerance, repeated_position, repeated_name)))
    notes = [first or second for first, second in zip(reduced.notes, terrain.notes if terrain else reduced.notes)]
    return Quality(labels, flags, misfit, dem_diff, tolerance, notes, warnings)


def _outliers(
    longitude: Array, latitude: Array, gravity: Array, topo_unit: Array, settings: CheckSettings, progress: Progress
) -> tuple[Array, Array]:
    places = geodesy.local_metres(longitude, latitude, geodesy.centre_of(longitude, latitude))
    design = np.column_stack([topo_unit - topo_unit.mean(), plane_columns(places)])
    # The density is held near that of rock, or on a plain one wrong height would set it and hide.
    anomaly = gravity - 2.5 * topo_unit
    precision = np.r_[0.5**-2, np.zeros(design.shape[1] - 1)]
    fit = fit_geology(
        places,
        anomaly - anomaly.mean(),
        design,
        prior_precision=precision,
        threshold=settings.outlier_sigmas,
        progress=progress,
    )
    return fit.misfit, (fit.blunder_variance > 0) & (np.abs(fit.misfit) > SMALLEST_OUTLIER)
