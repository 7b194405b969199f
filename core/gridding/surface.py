"""Grids a value of the stations."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from shapely import ops

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..geometry.polygons import Shape
from ..geometry.zones import Zones, mapped
from ..geostat.blocks import plane_columns
from ..geostat.reml import fit_covariance
from ..language import tr
from ..raster.model import Grid
from ..support.arrays import Array, columns, robust_sigma
from ..support.notes import Notes, tally
from ..support.progress import Progress, part, silent
from ..support.units import check_choice
from .kernels import Interpolation, Plate, interpolate
from .layout import THINNEST, Extent, Layout, plan_layout, station_spacing, wanted_cells
from .linear import interpolate_linearly

GRID_METHODS = ("kriging", "minimum curvature", "linear")
FEWEST_CHECKED = 8
"""With fewer stations the regional plane absorbs their misfits, so no error can be stated."""
DUMMIES = (-9999.0, -99999.0, -999999.0, -32768.0, 9999.0, 99999.0)


@dataclass(frozen=True)
class GridSettings:
    """Lengths are in metres, and None means automatic. A `blank_distance` of 0 blanks nothing.

    `crs` must be projected. `extent` is west, south, east and north in `extent_crs`, or else in the grid's CRS.
    """

    method: str = "kriging"
    cell_size: float | None = None
    blank_distance: float | None = None
    tension: float = 0.0
    crs: str | None = None
    extent: Extent | None = None
    extent_crs: str | None = None
    with_error: bool = False
    unit: str = "mGal"

    def __post_init__(self) -> None:
        check_choice(self.method, GRID_METHODS)
        if not 0 <= self.tension < 1 or not (self.blank_distance or 0) >= 0:
            raise InputError(tr("Enter a tension from 0 to below 1, and a blanking distance of 0 or more."))


@dataclass(frozen=True)
class Gridding:
    grid: Grid
    error: Grid | None
    """One standard deviation of a new station's value."""
    cv_rmse: float
    """The RMS error in predicting stations from the others."""
    settings: GridSettings
    """With what was automatic filled in."""
    warnings: list[str]

    def tagged(self, tags: dict[str, str]) -> Gridding:
        """The same, with more tags on its grids."""
        error = self.error and replace(self.error, tags={**self.error.tags, **tags})
        return replace(self, grid=replace(self.grid, tags={**self.grid.tags, **tags}), error=error)


@dataclass(frozen=True)
class _Plan:
    places: Array
    values: Array
    repeats: Array
    """How many stations each value is the mean of."""
    crs: str
    metres: float
    """In one unit of the CRS."""
    layout: Layout
    reach: float
    warnings: list[str]


def grid_stations(
    x: ArrayLike,
    y: ArrayLike,
    values: ArrayLike,
    crs: str = WGS84,
    settings: GridSettings | None = None,
    *,
    mask: Zones | None = None,
    progress: Progress = silent,
) -> Gridding:
    """Grid stations whose coordinates are in `crs`. Stations without a value are left out, and repeats averaged."""
    settings = settings or GridSettings()
    plan = _plan(x, y, values, crs, settings)
    layout, metres, reach = plan.layout, plan.metres, plan.reach
    wanted = wanted_cells(layout, plan.places, reach, _mask(mask, plan.crs, metres), part(progress, 0, 0.1))
    if not wanted.any():
        raise InputError(tr("Every cell would be blank; check the extent, the mask and the blanking distance."))
    grid, sigma, cv_rmse = _surface(plan, wanted, settings, part(progress, 0.1, 1))

    used = replace(settings, cell_size=layout.cell, blank_distance=reach, crs=plan.crs)
    tags = {
        "METHOD": used.method,
        "CELL_SIZE": f"{layout.cell:g}",
        "BLANK_DISTANCE": f"{reach:g}",
        "STATIONS": str(len(plan.values)),
        "CV_RMSE": f"{cv_rmse:.4g}",
    }
    if used.method == "minimum curvature":
        tags["TENSION"] = f"{used.tension:g}"
    transform = (layout.west / metres, layout.cell / metres, 0.0, layout.north / metres, 0.0, -layout.cell / metres)
    result = Grid(grid, transform, plan.crs, settings.unit, {f"BOUGUER_{key}": value for key, value in tags.items()})
    error = None if sigma is None else replace(result, values=sigma, tags={**result.tags, "BOUGUER_KIND": "error"})
    return Gridding(result, error, cv_rmse, used, plan.warnings)


def check_grid(x: ArrayLike, y: ArrayLike, values: ArrayLike, crs: str, settings: GridSettings) -> None:
    """Raise now what `grid_stations` would raise of these settings after a long run."""
    _plan(x, y, values, crs, settings)


def _plan(x: ArrayLike, y: ArrayLike, values: ArrayLike, crs: str, settings: GridSettings) -> _Plan:
    east, north, z = columns(x, y, values)
    longitude, latitude = geodesy.to_degrees(east, north, crs)
    notes = Notes(len(z))
    notes.require_position(longitude, latitude)
    notes.reject(np.isnan(z), tr("no value"))
    notes.require_some()
    typical = z[notes.usable]
    notes.reject(
        (np.isin(z, DUMMIES) & (np.abs(z - np.median(typical)) > 20 * robust_sigma(typical))) | (np.abs(z) > 1e30),
        tr("dummy value"),
    )
    notes.require_some()

    target = settings.crs or geodesy.metric_crs(longitude[notes.usable], latitude[notes.usable], crs)
    parsed = geodesy.horizontal_crs(target)
    if not parsed.is_projected:
        raise InputError(tr("Grids need a projected CRS; choose one, or leave the CRS empty for a fitting one."))
    target, metres = parsed.to_wkt(), geodesy.unit_size(parsed)
    places = np.column_stack(geodesy.project(east, north, crs, target)) * metres
    notes.reject(np.isnan(places[:, 0]), tr("outside the grid's CRS"))
    notes.require_some()
    warnings = [] if notes.usable.all() else [tr("Stations left out: {reasons}.", reasons=tally(notes.tolist()))]
    places, z, repeats = _averaged(places[notes.usable], z[notes.usable], np.round(places[notes.usable] * 1e3))
    if len(z) < notes.usable.sum():
        warnings.append(
            tr("Stations at repeated positions, which were averaged: {count}.", count=int(notes.usable.sum()) - len(z))
        )
    if len(z) < 3:
        raise InputError(tr("A grid needs values at three different places or more; check the value field."))
    if len(z) < FEWEST_CHECKED:
        warnings.append(tr("Too few stations to compare each with its neighbours."))
    if plane_columns(places, THINNEST).shape[1] < 3:
        warnings.append(tr("The stations lie along one line, so the grid says nothing of the field across it."))

    spacing, reach = station_spacing(places)
    margin = reach if settings.blank_distance is None else min(reach, settings.blank_distance)
    layout = plan_layout(places, spacing, settings.cell_size, _extent(settings, target, metres), margin)
    reach = max(reach, 2 * layout.cell) if settings.blank_distance is None else settings.blank_distance
    return _Plan(places, z, repeats, target, metres, layout, reach, warnings)


def _averaged(places: Array, values: Array, keys: Array) -> tuple[Array, Array, Array]:
    """The mean place and value of the stations that share a key, and their number."""
    group = np.unique(keys[:, 0] + 1j * keys[:, 1], return_inverse=True)[1]
    east, north, mean = (np.bincount(group, each) / np.bincount(group) for each in (*places.T, values))
    return np.column_stack([east, north]), mean, np.bincount(group)


def _extent(settings: GridSettings, target: str, metres: float) -> Extent | None:
    if settings.extent is None:
        return None
    west, south, east, north = settings.extent
    x, y = np.meshgrid(np.linspace(west, east, 21), np.linspace(south, north, 21))
    x, y = geodesy.project(x, y, settings.extent_crs or target, target)
    if np.isnan(x).any():
        raise InputError(tr("The extent lies outside the grid's CRS; check the CRS of each."))
    return x.min() * metres, y.min() * metres, x.max() * metres, y.max() * metres


def _mask(mask: Zones | None, target: str, metres: float) -> Shape | None:
    if mask is None:
        return None
    operation = geodesy.transformer(WGS84, target)

    def place(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        x, y = geodesy.apply(operation, longitude, latitude)
        return x * metres, y * metres

    return ops.unary_union([mapped(outline, place) for outline in mask.outlines()])


def _surface(
    plan: _Plan, wanted: Array, settings: GridSettings, progress: Progress
) -> tuple[Array, Array | None, float]:
    """The grid, its error if asked for, and the cross-validation error. Each method works about a regional plane."""
    places, values, layout = plan.places, plan.values, plan.layout
    centre, design = places.mean(axis=0), plane_columns(places, THINNEST)
    plane = design @ np.linalg.lstsq(design, values, rcond=None)[0]
    gradient = np.linalg.lstsq(places - centre, plane - plane.mean(), rcond=THINNEST)[0]
    rest = values - plane.mean() - (places - centre) @ gradient

    found = sigma = None
    share = 0.5 if settings.with_error and settings.method != "kriging" else 1.0
    if settings.method == "linear":
        found = interpolate_linearly(places, rest, layout, wanted, part(progress, 0, share))
    elif settings.method == "minimum curvature":
        # As for any minimum-curvature program, a cell holds one value at most.
        means = _averaged(places, rest, np.floor((places - [layout.west, layout.north]) / layout.cell))
        found = interpolate(
            Plate(settings.tension, layout.cell), *means[:2], layout, wanted, False, part(progress, 0, share)
        )
    if found is None or settings.with_error:
        step = part(progress, 1 - share, 1)
        covariance = fit_covariance(places, rest, design, progress=part(step, 0, 0.2))
        kriged = interpolate(covariance, places, rest, layout, wanted, settings.with_error, part(step, 0.2, 1))
        found = found or kriged
        # Means of repeated stations are less noisy than a new station would be.
        hidden_noise = covariance.nugget * (1 / float(np.mean(1 / plan.repeats)) - 1)
        sigma = _calibrated_sigma(kriged, found, hidden_noise)

    grid = found.values
    east, north = (layout.eastings - centre[0]) * gradient[0], (layout.northings - centre[1]) * gradient[1]
    for rows in layout.strips():
        grid[rows] = grid[rows] + (plane.mean() + east + north[rows, None])
    if len(values) < FEWEST_CHECKED:
        return grid, None if sigma is None else sigma * np.nan, math.nan
    return grid, sigma, _rms(found.misfit)


def _rms(values: Array) -> float:
    return math.sqrt(np.mean(values**2)) if len(values) else math.nan


def _calibrated_sigma(kriged: Interpolation, found: Interpolation, hidden_noise: float) -> Array | None:
    """Kriging's σ, scaled so that 95% of left-out stations lie within 1.96σ, and widened for a worse method."""
    if kriged.sigma is None:
        return None
    scores = np.abs(kriged.misfit) / kriged.misfit_sigma
    trust = len(scores) / (len(scores) + 20)
    scale = 1 - trust + trust * float(np.percentile(scores, 95)) / 1.96
    worse = np.nanmax([1, _rms(found.misfit) / max(_rms(kriged.misfit), 1e-9)])
    return np.where(
        np.isnan(found.values),
        np.float32(np.nan),
        np.sqrt((kriged.sigma * np.float32(scale * worse)) ** 2 + hidden_noise),
    )
