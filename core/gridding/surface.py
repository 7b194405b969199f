"""Grids a value of the stations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..constants import WGS84
from ..errors import InputError
from ..geometry.polygons import Shape
from ..geometry.zones import Zones
from ..geostat.field import Field
from ..language import tr
from ..raster.model import Grid
from ..support.arrays import Array
from ..support.blas import one_blas_thread
from ..support.progress import Progress, part, silent
from .methods import Surface, make_surface
from .model import Gridding, GridSettings
from .outline import within_mask, within_reach, within_survey
from .preparation import Plan, mask_area, plan_grid

__all__ = ["GridSettings", "Gridding", "check_grid", "grid_stations"]

MOST_NAMED = 25


@one_blas_thread()
def grid_stations(
    x: ArrayLike,
    y: ArrayLike,
    values: ArrayLike,
    crs: str = WGS84,
    settings: GridSettings | None = None,
    *,
    mask: Zones | Sequence[Shape] | None = None,
    heights: ArrayLike | None = None,
    names: Sequence[str] | None = None,
    errors: ArrayLike | None = None,
    errors_if_better: bool = False,
    field: Field | None = None,
    progress: Progress = silent,
) -> Gridding:
    """Grid stations whose coordinates are in `crs`. Stations without a value are left out, and repeats averaged.

    An empty `crs` means metres on a site's own grid, and `mask` is then plain polygons on it. `heights`, in metres,
    are needed only for a level. `names` serve the warnings. `errors` are the stations' standard errors, which kriging
    weights them by; with `errors_if_better`, only if it then predicts left-out stations better. A `field` that was
    fitted to these values already saves fitting it again.
    """
    settings = settings or GridSettings()
    plan = plan_grid(x, y, values, crs, settings, heights=heights, errors=errors, weigh_repeats=not errors_if_better)
    if names is not None and len(names) != len(plan.place_of):
        raise InputError(tr("The columns differ in length; give one value for each station in each."))
    wanted, reach = _wanted_cells(plan, settings.blank_distance, mask, part(progress, 0, 0.05))
    surface = make_surface(
        plan, wanted, settings, errors_if_better=errors_if_better, field=field, progress=part(progress, 0.05, 1)
    )

    layout, metres = plan.layout, plan.metres
    used = replace(settings, cell_size=layout.cell, blank_distance=reach, crs=plan.crs)
    transform = (layout.west / metres, layout.cell / metres, 0.0, layout.north / metres, 0.0, -layout.cell / metres)
    grid = Grid(surface.values, transform, plan.crs, settings.unit, _tags(used, surface))
    error = None
    if surface.sigma is not None:
        error = replace(grid, values=surface.sigma, tags={**grid.tags, "BOUGUER_KIND": "error"})
    outliers = (plan.place_of >= 0) & surface.fit.is_outlier[plan.place_of]
    warnings = [*plan.warnings, *_outlier_warnings(plan, surface, used, outliers, names), *_level_warnings(plan, used)]
    if errors is not None and not errors_if_better and settings.method != "kriging":
        warnings.append(tr("Only kriging weights stations by their errors; choose it, or clear the error field."))
    is_weighted = surface.fit.is_weighted and settings.method == "kriging"
    return Gridding(grid, error, surface.cv_rmse, used, warnings, surface.map_rmse, outliers, is_weighted)


def check_grid(
    x: ArrayLike, y: ArrayLike, values: ArrayLike, crs: str, settings: GridSettings, heights: ArrayLike | None = None
) -> None:
    """Raise now what `grid_stations` would raise of these settings after a long run."""
    plan_grid(x, y, values, crs, settings, heights=heights)


def _wanted_cells(
    plan: Plan, blank_distance: float | None, mask: Zones | Sequence[Shape] | None, progress: Progress
) -> tuple[Array, float]:
    """The cells to fill, and how far from a station they may be."""
    layout, step = plan.layout, part(progress, 0, 0.5)
    if blank_distance is None:
        wanted, blank_distance = within_survey(layout, plan.places, plan.spacing, plan.margin, step)
    elif blank_distance:
        wanted = within_reach(layout, plan.places, blank_distance, step)
    else:
        wanted = np.ones((layout.rows, layout.cols), dtype=bool)
    if mask is not None:
        wanted &= within_mask(layout, mask_area(mask, plan), part(progress, 0.5, 1))
    if not wanted.any():
        raise InputError(tr("Every cell would be blank; check the extent, the mask and the blanking distance."))
    return wanted, blank_distance


def _tags(used: GridSettings, surface: Surface) -> dict[str, str]:
    tags = {
        "METHOD": used.method,
        "CELL_SIZE": f"{used.cell_size:g}",
        "BLANK_DISTANCE": f"{used.blank_distance:g}",
        "STATIONS": str(surface.stations),
        "CV_RMSE": f"{surface.cv_rmse:.4g}",
        "MAP_RMSE": f"{surface.map_rmse:.4g}",
    }
    if used.method == "minimum curvature":
        tags["TENSION"] = f"{used.tension:g}"
    if used.level is not None:
        tags["LEVEL"] = f"{used.level:g}"
    return {f"BOUGUER_{key}": value for key, value in tags.items()}


def _outlier_warnings(
    plan: Plan, surface: Surface, settings: GridSettings, outliers: Array, names: Sequence[str] | None
) -> list[str]:
    """Names the worst stations. One with no name goes by its row, counted from 1."""
    rows = np.flatnonzero(outliers)
    if not len(rows):
        return []
    misfits = surface.fit.misfit[plan.place_of[rows]]
    listed = []
    for worst in np.argsort(-np.abs(misfits), kind="stable")[:MOST_NAMED]:
        name = "" if names is None else str(names[rows[worst]]).strip()
        listed.append(f"{name or tr('row {row}', row=rows[worst] + 1)} ({misfits[worst]:+.3g} {settings.unit})")
    stations = ", ".join(listed) + (", …" if len(rows) > MOST_NAMED else "")
    if settings.keep_outliers and settings.level is None:
        text = tr(
            "Stations that disagree with their neighbours, and show as bullseyes ({count}): {stations}. Check them, "
            "or turn off “Grid the outliers too”.",
            count=len(rows),
            stations=stations,
        )
    else:
        text = tr(
            "Stations that disagree with their neighbours, and were left out of the grid ({count}): {stations}.",
            count=len(rows),
            stations=stations,
        )
    return [text]


def _level_warnings(plan: Plan, settings: GridSettings) -> list[str]:
    if settings.level is None or settings.level >= plan.points[:, 2].max():
        return []
    heights = plan.points[:, 2]
    return [
        tr(
            "The level of {level:g} m lies below {count} of the {total} stations, where the grid is less sure and "
            "misses any mass above it; a level of {highest} m clears them all.",
            level=settings.level,
            count=int(np.count_nonzero(heights > settings.level)),
            total=len(heights),
            highest=math.ceil(heights.max()),
        )
    ]
