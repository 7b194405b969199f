"""Runs the terrain integral over a whole survey: tiles, their shared overviews, and the tasks for an executor."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from functools import partial

import numpy as np

from ..constants import CRUST_DENSITY
from ..dem.file import Flaws
from ..dem.surface import Surface
from ..geometry import geodesy
from ..geometry.zones import mapped
from ..raster.model import Window
from ..support.arrays import Array
from ..support.parallel import run_tasks
from ..support.progress import Progress, part
from .bodies import Bodies
from .ground import Basin, DemStack
from .integral import Sums, Task, integrate
from .mesh import sample_count
from .model import Water
from .overview import BLOCK_CELLS, Block, Overview, blocks, build_overview
from .plan import Planner, Tile, near_window

TOLERANCES = {"standard": (0.02, 0.002), "precise": (0.005, 0.0005)}
"""In mGal, and as a share of the correction."""
MESHES = {"standard": 3, "precise": 2}
"""How many, each twice as fine as the last, a station may be done on. A finer one would read too much at once."""
DOUBT_ALLOWED = 0.18
MUCH_COARSER = 10
SAMPLES_PER_CELL = 1.0
"""Summing a DEM cell costs about this many samples, which sets the pace of the progress bar."""


def _stacks(planner: Planner, water: Water, has_zones: bool) -> list[DemStack]:
    settings, surfaces = planner.settings, planner.surfaces
    areas: list[tuple[list[list[Array]], float | None]] = []
    if water.dry_land:
        areas += [(outline, None) for outline in water.dry_land.outlines()]
    if water.lakes:
        areas += zip(water.lakes.outlines(), water.lake_levels)
    base = settings.zone_base if has_zones and settings.zone_base else None
    stacks = []
    for number, surface in enumerate(surfaces):
        coarser = tuple(filter(surface.may_meet, surfaces[number + 1 :]))
        is_smooth = all(other.cell > MUCH_COARSER * surface.cell for other in coarser)
        basins = tuple(basin for outline, level in areas for basin in _basins(surface, outline, level))
        stacks.append(DemStack(surface, coarser, basins, settings.sea, settings.gaps == "sea level", base, is_smooth))
    return stacks


def _basins(surface: Surface, outline: list[list[Array]], level: float | None) -> Iterator[Basin]:
    def place(longitude: Array, latitude: Array, shift: int) -> tuple[Array, Array]:
        col, row = surface.locate(longitude, latitude, together=True)
        return col + shift, row

    for shift in {0, surface.period, -surface.period}:
        shape = mapped(outline, partial(place, shift=shift))
        if not shape.is_empty:
            yield Basin(shape.wkb, Window.around(np.array(shape.bounds[::2]), np.array(shape.bounds[1::2])), level)


class Engine:
    """For stations that all have a height and lie on some DEM."""

    def __init__(
        self, planner: Planner, height: Array, mismatch: Array, tie_radius: Array, water: Water, bodies: Bodies | None
    ) -> None:
        self.planner, self.height, self.mismatch, self.tie_radius = planner, height, mismatch, tie_radius
        self.stacks, self.bodies = _stacks(planner, water, bodies is not None), bodies
        self.water_densities = {"sea": planner.settings.water_density, "lake": water.lake_density}
        self.flaws = [Flaws() for _ in self.stacks]
        self.sums = Sums.empty(len(height), planner.settings, {})
        if bodies:
            self.sums.zones = np.zeros((len(height), bodies.count if bodies.contrasts is None else 1), np.float32)

    def solve(self, executor: Executor, progress: Progress) -> None:
        """Fill in `sums`. Stations among cliffs that the mesh cannot resolve are done again on finer ones."""
        absolute, relative = TOLERANCES[self.planner.settings.accuracy]
        stations = np.arange(len(self.height))
        spans = [(0, 0.94), (0.94, 0.98), (0.98, 1)][: MESHES[self.planner.settings.accuracy]]
        for refinement, span in enumerate(spans):
            if len(stations):
                self._run(stations, refinement, executor, part(progress, *span))
            tolerance = absolute / CRUST_DENSITY + relative * np.abs(self.sums.rock[stations].sum(axis=1))
            stations = stations[self.sums.doubt[stations] > DOUBT_ALLOWED * tolerance]

    def _run(self, stations: Array, refinement: int, executor: Executor, progress: Progress) -> None:
        regions = list(self.planner.regions(self.planner.tiles(stations, refinement, part(progress, 0, 0.02))))
        reads = [self._blocks(tiles, windows) for tiles, windows in regions]
        costs = np.ravel(
            [
                (
                    len(work) * BLOCK_CELLS * SAMPLES_PER_CELL,
                    sum(len(tile.stations) * sample_count(tile.annuli) for tile in tiles),
                )
                for work, (tiles, _) in zip(reads, regions)
            ]
        )
        marks = 0.02 + 0.98 * np.r_[0, np.cumsum(costs)] / costs.sum()
        steps = (part(progress, start, end) for start, end in zip(marks, marks[1:]))
        for (tiles, windows), work in zip(regions, reads):
            overview = build_overview(work, windows, self.flaws, executor, next(steps))
            tasks = map(partial(self._task, overview=overview), tiles)
            for tile, sums in zip(tiles, run_tasks(executor, integrate, tasks, len(tiles), next(steps))):
                self._store(tile.stations, sums)
            del overview, tasks  # before the next region's is built

    def _blocks(self, tiles: list[Tile], windows: dict[tuple[int, int], Window]) -> list[Block]:
        used: dict[int, list[Window]] = {}
        for tile in tiles:
            for (surface, level), window in tile.overview_windows(self.planner.surfaces).items():
                used.setdefault(surface, []).append(
                    window.refined(level, level).clipped(self.stacks[surface].surface.patches)
                )
        return list(blocks(self.stacks, windows, used))

    def _task(self, tile: Tile, overview: Overview) -> Task:
        planner, rows = self.planner, tile.stations
        longitude, latitude = planner.longitude[rows], planner.latitude[rows]
        stacks = {
            number: self.stacks[number].near(near_window(footprints) or Window(0, 0, 0, 0))
            for number, footprints in tile.footprints.items()
        }
        boxes = {key: overview[key].cropped(window) for key, window in tile.overview_windows(planner.surfaces).items()}
        bodies = self.bodies and self.bodies.near(
            geodesy.geocentric(longitude, latitude), planner.settings.outer_radius
        )
        stations = longitude, latitude, self.height[rows], self.mismatch[rows], self.tie_radius[rows]
        return Task(
            *stations, tile.annuli, tile.footprints, stacks, boxes, planner.settings, self.water_densities, bodies
        )

    def _store(self, rows: Array, sums: Sums) -> None:
        for name, values in vars(sums).items():
            if isinstance(values, np.ndarray):
                getattr(self.sums, name)[rows] = values
        for surface, flaws in sums.flaws.items():
            self.flaws[surface].include(flaws)
