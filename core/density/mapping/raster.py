"""Blends overlapping windows of stations into rasters of density and of its error."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ...constants import WGS84
from ...errors import InputError
from ...geometry import geodesy
from ...geostat.blocks import compact_blocks
from ...gridding.layout import Layout
from ...gridding.model import GridSettings
from ...gridding.outline import within_survey
from ...gridding.preparation import plan_grid
from ...language import tr
from ...raster.model import Grid
from ...support.arrays import Array, columns
from ...support.blas import one_blas_thread
from ...support.parallel import executor_or_threads, run_tasks
from ...support.progress import Progress, part, silent
from ..observations import Observations, usable_observations
from ..zone import NO_RELIEF
from .window import Window

FEWEST_STATIONS = 30
ONE_WINDOW, BLOCK, WINDOW = 320, 120, 230
"""Stations: the most for a single window; else those in each block, and in the window around it."""
MOST_STATIONS = 15_000
LARGEST_ERROR = 0.4
"""In g/cm³. A cell is blank if it is less sure than this, or would be from the stations near it alone."""
DENSE_ROCK = 3.1
"""In g/cm³: above gabbro."""
UNIT = "g/cm³"


@dataclass(frozen=True)
class DensityMap:
    """The density of the relief and its standard error, in g/cm³; NaN where the relief says nothing."""

    grid: Grid
    error: Grid
    places: Array
    """Of the stations that were used, in the grids' CRS."""
    warnings: list[str]


def _windows(places: Array) -> list[Array]:
    if len(places) <= ONE_WINDOW:
        return [np.arange(len(places))]
    tree = cKDTree(places)
    return [
        np.union1d(rows, tree.query(places[rows].mean(axis=0), WINDOW)[1]) for rows in compact_blocks(places, BLOCK)
    ]


def _share(stations: Observations, points: Array, layout: Layout, wanted: Array) -> tuple[Array, Array]:
    """The cells that one window reaches, and for each its weight times 1, density, mean square and information."""
    centre = points[:, :2].mean(axis=0)
    reach = 1.3 * float(np.hypot(*(points[:, :2] - centre).T).max()) + layout.cell
    rows, cols = layout.around(centre, reach)
    row, col = np.nonzero(wanted[rows, cols])
    row, col = row + rows.start, col + cols.start
    places = np.column_stack([layout.eastings[col], layout.northings[row]])
    weight = np.maximum(1 - np.sum((places - centre) ** 2, axis=1) / reach**2, 0) ** 8
    sums = np.zeros((len(places), 4))
    if stations.topo_unit.std() < NO_RELIEF:
        return row * layout.cols + col, sums
    sums[:, 0] = weight
    window = Window(stations, points)
    for some in np.array_split(np.arange(len(places)), len(places) // 4000 + 1):
        density, variance, information = window.at(places[some])
        sums[some, 1:] = weight[some, None] * np.column_stack([density, variance + density**2, information])
    return row * layout.cols + col, sums


@one_blas_thread()
def density_map(
    x: ArrayLike,
    y: ArrayLike,
    height: ArrayLike,
    free_air: ArrayLike,
    topo_unit: ArrayLike,
    crs: str = WGS84,
    cell_size: float | None = None,
    *,
    topo_water: ArrayLike | None = None,
    errors: ArrayLike | None = None,
    dem_diff: ArrayLike | None = None,
    ba_sigma: ArrayLike | None = None,
    progress: Progress = silent,
) -> DensityMap:
    """Map the density of the relief from stations in `crs`, on cells of `cell_size` metres, with no zones given.

    The other arguments are those of `estimate_density`.
    """
    east, north = columns(x, y)
    stations, warnings = usable_observations(
        *geodesy.to_degrees(east, north, crs), height, free_air, topo_unit, topo_water, errors, dem_diff, ba_sigma
    )
    if len(stations.rows) < FEWEST_STATIONS:
        raise InputError(
            tr(
                "A density map needs {needed} stations, and there are {count}; estimate one density for all instead.",
                needed=FEWEST_STATIONS,
                count=len(stations.rows),
            )
        )
    plan = plan_grid(east[stations.rows], north[stations.rows], stations.height, crs, GridSettings(cell_size=cell_size))
    stations, layout = stations.subset(plan.place_of >= 0), plan.layout
    points = np.column_stack([plan.places[plan.place_of[plan.place_of >= 0]], stations.height])
    if len(points) > MOST_STATIONS:
        kept = np.concatenate(compact_blocks(points[:, :2], 16))[:: len(points) // MOST_STATIONS + 1]
        stations, points = stations.subset(kept), points[kept]
        warnings.append(tr("The map uses {count} of the stations; for more detail, map parts of it.", count=len(kept)))

    wanted = within_survey(layout, plan.places, plan.spacing, plan.margin, part(progress, 0, 0.02))[0]
    windows, sums = _windows(points[:, :2]), np.zeros((wanted.size, 4))
    with executor_or_threads() as pool:
        for cells, share in run_tasks(
            pool,
            lambda rows: _share(stations.subset(rows), points[rows], layout, wanted),
            windows,
            len(windows),
            part(progress, 0.02, 1),
        ):
            sums[cells] += share
    density, mean_square, information = (sums[:, 1:] / np.maximum(sums[:, :1], 1e-300)).T.reshape(3, *wanted.shape)
    sigma = np.sqrt(np.maximum(mean_square - density**2, 0))
    is_told = (information > LARGEST_ERROR**-2) & (sigma < LARGEST_ERROR)
    if not is_told.any():
        raise InputError(
            tr("The relief is too gentle to say anything of density; add stations on hills and in valleys.")
        )
    if (density[is_told] > DENSE_ROCK).any():
        warnings.append(
            tr(
                "The map reaches {density:.2f} g/cm³. Few hills are that dense, and light fill in the valleys looks "
                "the same; check the geology there.",
                density=density[is_told].max(),
            )
        )

    metres = plan.metres
    transform = (layout.west / metres, layout.cell / metres, 0.0, layout.north / metres, 0.0, -layout.cell / metres)
    tags = {"BOUGUER_FIELD": "density", "BOUGUER_CELL_SIZE": f"{layout.cell:g}"}
    grid = Grid(np.where(is_told, density, np.nan).astype(np.float32), transform, plan.crs, UNIT, tags)
    sigma = np.where(is_told, sigma, np.nan).astype(np.float32)
    error = replace(grid, values=sigma, tags={**tags, "BOUGUER_KIND": "error"})
    return DensityMap(grid, error, points[:, :2] / metres, warnings)
