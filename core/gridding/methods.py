"""The three methods, each about a regional plane, and their errors. Kriging's field judges all of them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geostat.field import Field
from ..raster.model import ROUNDING_ALLOWED
from ..support.arrays import Array
from ..support.progress import Progress, part
from .blending import Interpolator
from .groups import Observations
from .kernels import Plate, covariance_of
from .kriging import bullseyes, fit_field, plane_on_evidence, weighted_if_better
from .layout import Layout
from .linear import interpolate_linearly
from .model import GridSettings
from .preparation import FEWEST_CHECKED, Plan, same_key, weighted_means
from .roughness import Roughness
from .screening import FieldFit, Stations
from .spread import Spread
from .stages import krige
from .system import Plane


@dataclass(frozen=True)
class Surface:
    values: Array
    sigma: Array | None
    cv_rmse: float
    map_rmse: float
    stations: int
    """How many distinct ones it was made from."""
    fit: FieldFit


def make_surface(
    plan: Plan,
    wanted: Array,
    settings: GridSettings,
    *,
    errors_if_better: bool,
    field: Field | None,
    progress: Progress,
) -> Surface:
    layout, plane = plan.layout, Plane.under(plan.places)
    design = plane.columns(plan.places)
    coefficients = np.linalg.lstsq(design, plan.values, rcond=None)[0]
    rest = plan.values - design @ coefficients
    fit = _fit(plan, rest, errors_if_better, field, part(progress, 0, 0.3))

    stations, is_sound = Observations(plan.points, rest, fit.noise), ~fit.is_outlier
    is_used = is_sound | (settings.keep_outliers and settings.level is None)
    kernel = covariance_of(fit.field, settings.level)
    if settings.level is not None:
        plane = plane_on_evidence(kernel, stations.take(is_sound), plane, coefficients)
    kriging = Interpolator(kernel, stations.take(is_sound), plane, settings.level)
    roughness = Roughness(kriging, kernel, fit.misfit[is_sound], fit.misfit_sigma[is_sound])
    spread = Spread(kriging, kernel.map_variance, roughness, float(np.median(fit.noise)))
    step = part(progress, 0.3, 0.6 if settings.with_error else 0.9)
    if settings.method == "kriging":
        kriged = grid = krige(fit.field, kriging, layout, wanted, step)
        misfit = fit.misfit[is_used]
        if fit.is_outlier[is_used].any():
            grid = kriged + bullseyes(layout, plan.places, fit)
    else:
        kriged = None
        grid, misfit = _plain_method(stations.take(is_used), layout, wanted, settings, step)

    # Kriging's errors are uncorrelated with anything made of the stations, so a grid's squared error is kriging's
    # variance plus its squared departure from kriging.
    is_mapped, sigma = np.isfinite(grid), None
    if settings.with_error:
        if kriged is None:
            kriged = krige(fit.field, kriging, layout, is_mapped, part(progress, 0.6, 0.75))
        sigma = spread.variances(layout, is_mapped, _new_noise(plan, fit, settings), part(progress, 0.75, 0.9))
        sigma += (grid - kriged) ** 2
        np.sqrt(sigma, out=sigma)
    cells, sampled, variances = spread.sample(layout, is_mapped, part(progress, 0.9, 1))
    if kriged is grid:
        departure = 0.0
    elif settings.method == "kriging":
        departure = _rms((grid - kriged)[is_mapped])  # a sample would miss the bullseyes
    else:
        departure = _rms(grid.ravel()[cells] - sampled)
    cv_rmse, map_rmse = _rms(misfit), math.hypot(_rms(np.sqrt(variances)), departure)
    if len(rest) < FEWEST_CHECKED:
        sigma, cv_rmse, map_rmse = None if sigma is None else sigma * np.nan, math.nan, math.nan

    values = _with_plane(grid, plane, coefficients, layout, plan.values)
    return Surface(values, sigma, cv_rmse, map_rmse, int(is_used.sum()), fit)


def _with_plane(grid: Array, plane: Plane, coefficients: Array, layout: Layout, stations: Array) -> Array:
    """The whole field. It is float32 unless that would lose the signal, as on absolute gravity."""
    is_lossy = np.spacing(np.float32(np.abs(stations).max())) / 2 > ROUNDING_ALLOWED * np.ptp(stations)
    values: Array = grid.astype(np.float64 if is_lossy else np.float32, copy=False)
    for rows in layout.strips():
        values[rows] += plane.on_cells(coefficients, layout.eastings, layout.northings[rows])
    return values


def _fit(plan: Plan, rest: Array, errors_if_better: bool, field: Field | None, progress: Progress) -> FieldFit:
    if plan.points.shape[1] == 3 and field is not None and all(sheet.draped for sheet in field.sheets):
        field = None  # it was fitted without heights
    even = Stations(plan.points, rest, np.zeros(len(rest)))
    if plan.variances is None:
        return fit_field(even, field, progress)
    stated = Stations(plan.points, rest, plan.variances)
    if not errors_if_better:
        return fit_field(stated, field, progress)
    return weighted_if_better(stated, fit_field(even, field, part(progress, 0, 0.8)), part(progress, 0.8, 1))


def _plain_method(
    stations: Observations, layout: Layout, wanted: Array, settings: GridSettings, progress: Progress
) -> tuple[Array, Array]:
    """The grid of a method that passes through its stations, and the misfits of left-out ones."""
    if settings.method == "linear":
        return interpolate_linearly(stations.places, stations.values, layout, wanted, progress)
    # As for any minimum-curvature program, a cell holds one value at most.
    cell = same_key(np.floor((stations.places - [layout.west, layout.north]) / layout.cell))
    means = weighted_means(cell, np.column_stack([stations.places, stations.values]), np.ones(len(cell)))
    plate = Plate(settings.tension, layout.cell)
    cells = Observations(means[:, :2], means[:, 2], np.full(len(means), plate.nugget))
    spline = Interpolator(plate, cells, Plane.under(cells.places))
    return spline.grid(layout, wanted, part(progress, 0, 0.9)), spline.left_out(part(progress, 0.9, 1))


def _new_noise(plan: Plan, fit: FieldFit, settings: GridSettings) -> float:
    """The variance of a usual new station, which is noisier than the mean of repeated ones. A level has none."""
    if settings.level is not None:
        return 0.0
    return float(np.median(fit.noise) / np.mean(1 / plan.repeats))


def _rms(values: Array) -> float:
    return math.sqrt(np.mean(values**2, dtype=float)) if len(values) else math.nan
