"""Each station's standard errors, source by source."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..language import tr
from ..support.arrays import Array, columns
from ..terrain.model import Terrain
from .heights import anomaly_scatter, estimate_height_error, height_gradient
from .mismatch import Mismatch, split_mismatch
from .relief import hidden_relief, station_mismatch

DUMMY_ERROR = 999.0
"""An error this large, or a negative one, stands for none."""
USUAL_DENSITY_ERROR = 0.1


@dataclass(frozen=True)
class ErrorBudget:
    """One value a station, NaN where it has no terrain correction. All errors are one standard deviation."""

    gravity_error: Array
    """In mGal."""
    height_error: Array
    """In metres."""
    is_height_estimated: bool
    terrain_errors: dict[str, Array]
    """In mGal per g/cm³, from "relief", "mismatch" and "gaps"."""
    density: Array
    afloat: Array
    has_anomaly: Array
    topo_span: float
    """The range of `topo_unit` over the survey, in mGal per g/cm³."""
    remarks: list[str]
    """What was estimated or assumed, for the user to read."""

    @property
    def parts(self) -> dict[str, Array]:
        """What "gravity", "height", "relief", "mismatch" and "gaps" each add to the anomaly's error, in mGal."""
        # Afloat, a wrong height moves no ground with it.
        gradient = np.abs(height_gradient(np.where(self.afloat, 0.0, self.density)))
        terrain = {source: self.density * error for source, error in self.terrain_errors.items()}
        return {"gravity": self.gravity_error, "height": gradient * self.height_error, **terrain}

    @property
    def tc_sigma(self) -> Array:
        """The terrain correction's error in mGal: ρ √(relief² + mismatch² + gaps²)."""
        return self.density * np.linalg.norm(list(self.terrain_errors.values()), axis=0)

    @property
    def ba_sigma(self) -> Array:
        """The anomaly's error in mGal: √(gravity² + ((0.3086 - 2πGρ) height)² + tc_sigma²). It leaves out ρ's own."""
        return np.where(self.has_anomaly, np.linalg.norm(list(self.parts.values()), axis=0), np.nan)

    @property
    def own_sigma(self) -> Array:
        """`ba_sigma` without the gaps' part, which neighbours share. It is the one to weight stations by."""
        own = [part for source, part in self.parts.items() if source != "gaps"]
        return np.where(self.has_anomaly, np.linalg.norm(own, axis=0), np.nan)

    def density_effect(self, density_error: float = USUAL_DENSITY_ERROR) -> float:
        """The mGal by which this error in g/cm³ shifts the highest station's anomaly against the lowest's."""
        return density_error * self.topo_span

    def at_densities(self, terrain: Terrain) -> ErrorBudget:
        """The same budget for the same terrain correction at other densities."""
        return replace(self, density=terrain.density)


def error_budget(
    longitude: ArrayLike,
    latitude: ArrayLike,
    terrain: Terrain,
    *,
    free_air: ArrayLike | None = None,
    gravity_error: ArrayLike | None = None,
    height_error: ArrayLike | None = None,
) -> ErrorBudget:
    """The errors of the stations, in WGS 84 degrees, that `terrain_correction` gave `terrain` for. No DEM is read.

    `gravity_error` in mGal and `height_error` in metres are each one number, or one a station. Without the first,
    gravity counts as exact. Without the second it is estimated, and better so with `free_air`.
    """
    sites = terrain.sites
    if sites is None:
        raise InputError(tr("This terrain correction does not describe its DEMs; take it from terrain_correction."))
    lon, lat, _ = columns(longitude, latitude, terrain.terrain)
    is_corrected = np.isfinite(terrain.terrain)
    anomaly = None if free_air is None else terrain.complete_ba(columns(free_air, lon)[0])
    gravity, gravity_gaps = _stated(gravity_error, is_corrected)
    height, height_gaps = _stated(height_error, is_corrected)
    mismatch = split_mismatch(terrain.dem_diff, sites, np.zeros(len(lon)) if height is None else height)

    remarks = []
    if gravity is None:
        gravity = np.zeros(len(lon))
        remarks.append(tr("No gravity error was given, so ba_sigma takes gravity as exact."))
    if gravity_gaps:
        remarks.append(tr("{count} stations have no gravity error, and take the others' median.", count=gravity_gaps))
    if height_gaps:
        remarks.append(tr("{count} stations have no height error, and take the others' median.", count=height_gaps))
    is_estimated = height is None
    if height is None:
        scatter = np.inf if anomaly is None else anomaly_scatter(lon, lat, anomaly)
        gradient = max(abs(float(height_gradient(terrain.settings.density))), 0.01)
        height = estimate_height_error(mismatch, scatter / gradient)
        remarks.append(_estimate_remark(height[is_corrected], mismatch))

    terrain_errors = {
        "relief": hidden_relief(terrain, sites, mismatch),
        "mismatch": station_mismatch(terrain, sites, mismatch, height),
        "gaps": sites.gap_pull,
    }
    return ErrorBudget(
        gravity_error=np.where(is_corrected, gravity, np.nan),
        height_error=np.where(is_corrected, height, np.nan),
        is_height_estimated=is_estimated,
        terrain_errors=terrain_errors,
        density=terrain.density,
        afloat=sites.afloat,
        has_anomaly=is_corrected if anomaly is None else np.isfinite(anomaly),
        topo_span=float(np.ptp(terrain.topo_unit[is_corrected])),
        remarks=remarks,
    )


def _stated(errors: ArrayLike | None, is_needed: Array) -> tuple[Array | None, int]:
    """One error a station, or None if none has one; and how many lacked one and took the median."""
    if errors is None:
        return None, 0
    if np.ndim(errors) == 0:
        value = float(np.asarray(errors))
        if not 0 <= value < DUMMY_ERROR:
            raise InputError(
                tr("{value:g} is not a standard error; enter one that is small and positive, or none.", value=value)
            )
        return np.full(len(is_needed), value), 0
    values = columns(errors, is_needed)[0]
    is_known = (values >= 0) & (values < DUMMY_ERROR)
    if not is_known.any():
        return None, 0
    return np.where(is_known, values, np.median(values[is_known])), int((is_needed & ~is_known).sum())


def _estimate_remark(height_error: Array, mismatch: Mismatch) -> str:
    if mismatch.is_copied.sum() > len(height_error) / 2:
        return tr(
            "No height error was given, and the heights seem to be read from the DEM. Their error is estimated from "
            "its roughness, at typically {error:.2g} m; give HEIGHT_ERROR if you know it.",
            error=np.median(height_error),
        )
    if np.isinf(mismatch.floor):
        return tr(
            "No height error was given, and the DEM is too coarse to show it. It is estimated at {error:.2g} m, which "
            "is little more than a guess; give HEIGHT_ERROR.",
            error=np.median(height_error),
        )
    return tr(
        "No height error was given. It is estimated at {error:.2g} m from the stations' scatter, which may partly be "
        "the DEM's; give HEIGHT_ERROR if you know it.",
        error=np.median(height_error),
    )
