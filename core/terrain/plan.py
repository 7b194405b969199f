"""Splits a survey into tiles of nearby stations, and says which cells of which DEM each tile needs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Optional

import numpy as np

from ..dem.surface import Surface
from ..errors import InputError
from ..geometry import geodesy
from ..geostat.blocks import compact_blocks
from ..language import tr
from ..raster.model import Window
from ..support.arrays import Array, groups
from ..support.progress import Progress
from .deep import DeepMasses
from .mesh import SECTORS, Annulus, annuli, sample_count
from .model import TerrainSettings
from .pyramid import OVERVIEW_LEVEL, Levels, table_patches

TASK_SAMPLES = 25_000_000
"""A fraction of a second's work."""
TILE_CELLS = 2048
NEIGHBOURS = 40
TILE_METRES = 250_000
USUAL_WINDOW_CELLS = 9_000_000
TASK_OVERHEAD, TABLE_COST = 3_000_000, 3
"""What a task costs to start, and each cell between its stations to tabulate, in cells read."""
MAX_WINDOW_CELLS = 40_000_000
REGION_BOXES = 6_000_000


@dataclass(frozen=True)
class Footprint:
    """The nodes of one surface that one annulus touches. With no `levels` they are sampled as they are."""

    nodes: Window
    levels: Levels | None
    is_inside: bool
    """Whether the surface holds the whole annulus."""

    @property
    def is_far(self) -> bool:
        return self.levels is not None and min(self.levels) > OVERVIEW_LEVEL

    @property
    def patches(self) -> Window:
        return table_patches(self.nodes, self.levels) if self.levels else self.nodes


Footprints = dict[int, list[Optional[Footprint]]]
"""For each surface, what each annulus needs of it."""


@dataclass(frozen=True)
class Tile:
    stations: Array
    annuli: list[Annulus]
    footprints: Footprints

    def overview_windows(self, surfaces: list[Surface]) -> dict[tuple[int, int], Window]:
        """The boxes wanted from the overview, by surface and level."""
        windows: dict[tuple[int, int], Window] = {}
        for number, footprints in self.footprints.items():
            for footprint in footprints:
                if footprint and footprint.levels and footprint.is_far:
                    level = min(footprint.levels) - 1
                    window = footprint.patches.clipped(surfaces[number].patches).coarsened(level, level)
                    windows[number, level] = window.joined(windows.get((number, level), window))
        return windows


def near_window(footprints: list[Footprint | None]) -> Window | None:
    """The nodes that must be read at full resolution."""
    windows = [footprint.patches.grown(1, 1) for footprint in footprints if footprint and not footprint.is_far]
    return reduce(Window.joined, windows) if windows else None


class Planner:
    """Plans tiles for stations that all lie on some DEM."""

    def __init__(
        self, surfaces: list[Surface], longitude: Array, latitude: Array, settings: TerrainSettings, has_zones: bool
    ) -> None:
        self.task_samples = TASK_SAMPLES // (6 if has_zones else 1)
        self.surfaces, self.longitude, self.latitude, self.settings = surfaces, longitude, latitude, settings

    def tiles(self, stations: Array, refinement: int, progress: Progress) -> list[Tile]:
        """A station goes with the finest DEM that it needs cell by cell, so no tile reads much of any."""
        near_cells = (SECTORS[self.settings.accuracy] << refinement + OVERVIEW_LEVEL) / 2.5
        tiles = []
        planned, total = 0, len(stations)
        for surface in self.surfaces:
            col, row = surface.locate(self.longitude[stations], self.latitude[stations])
            inside_col, inside_row = surface.nearest_inside(col, row)
            near = np.hypot(col - inside_col, row - inside_row) < near_cells
            # Cell sizes are rounded so that a station's mesh does not depend on the other stations.
            size = surface.cell_size(inside_col[near], inside_row[near])
            size = 2 ** (np.round(8 * np.log2(size)) / 8)
            taken, places = stations[near], np.column_stack([col, row])[near]
            for rows in groups(*size):
                settings, sides = self.settings, size[:, rows[0]]
                rings = settings.annuli() if isinstance(settings, DeepMasses) else annuli(settings, sides, refinement)
                span = np.minimum(TILE_CELLS, np.ceil(TILE_METRES / sides))
                most = max(self.task_samples // sample_count(rings), 1)
                waiting = [rows]
                while waiting:
                    block = waiting.pop()
                    parts = _parts(places[block], span, most, 1.4 * near_cells)
                    if len(parts) == 1:
                        progress(planned / total)
                        # Neighbours in turn find their cells still in the cache.
                        block = block[np.concatenate(compact_blocks(places[block], NEIGHBOURS))]
                        tile = self._tile(taken[block], rings, surface, sides)
                        if self._fits(tile, np.ptp(places[block], axis=0).max() < near_cells):
                            tiles.append(tile)
                            planned += len(block)
                            continue
                        parts = _halves(places[block], np.ones(2), 2)
                    waiting += [block[part] for part in reversed(parts)]
            stations = stations[~near]
        return tiles

    def _fits(self, tile: Tile, is_small: bool) -> bool:
        """Whether a tile reads few enough cells at once. A small one may read more: halving it is no help."""
        for number, footprints in tile.footprints.items():
            surface, window = self.surfaces[number], near_window(footprints)
            cells = window.clipped(surface.nodes).size if window else 0
            if cells > MAX_WINDOW_CELLS and len(tile.stations) == 1:
                raise InputError(
                    tr(
                        "The cells of “{name}” are too distorted at these stations, as near a pole; reproject it to a "
                        "CRS that suits the area.",
                        name=surface.name,
                    )
                )
            if cells > (MAX_WINDOW_CELLS if is_small else USUAL_WINDOW_CELLS):
                return False
        return True

    def _tile(self, stations: Array, rings: list[Annulus], own: Surface, own_size: Array) -> Tile:
        longitude, latitude = self.longitude[stations], self.latitude[stations]
        places = geodesy.geocentric(longitude, latitude)
        footprints: Footprints = {}
        covered = np.zeros(len(rings), dtype=bool)
        for number, surface in enumerate(self.surfaces):
            if covered.all():
                break
            if surface is not own:
                centre, radius = surface.sphere
                if np.linalg.norm(places - centre, axis=1).min() > radius + self.settings.outer_radius:
                    continue
            col, row = surface.locate(longitude, latitude, together=True)
            if np.isnan(col).any():
                continue
            wanted = [annulus for annulus, done in zip(rings, covered) if not done]
            found = dict(zip(wanted, _footprints(surface, col, row, own_size if surface is own else None, wanted)))
            mine = [found.get(annulus) for annulus in rings]
            covered |= [bool(footprint and footprint.is_inside) for footprint in mine]
            if any(mine):
                footprints[number] = mine
        return Tile(stations, rings, footprints)

    def regions(self, tiles: list[Tile]) -> Iterator[tuple[list[Tile], dict[tuple[int, int], Window]]]:
        """Groups of tiles whose shared overview fits in memory, with that overview's windows."""
        windows: dict[tuple[int, int], Window] = {}
        for tile in tiles:
            for key, window in tile.overview_windows(self.surfaces).items():
                windows[key] = window.joined(windows.get(key, window))
        if len(tiles) == 1 or sum(window.size for window in windows.values()) <= REGION_BOXES:
            yield tiles, windows
            return
        firsts = [tile.stations[0] for tile in tiles]
        places = geodesy.geocentric(self.longitude[firsts], self.latitude[firsts])
        order = np.argsort(places[:, np.ptp(places, axis=0).argmax()], kind="stable")
        for half in np.array_split(order, 2):
            yield from self.regions([tiles[k] for k in half])


def _parts(places: Array, span: Array, most: int, window: float) -> list[Array]:
    """Split stations that are too many or too far apart for one task. One alone reads `window` cells each way."""
    extent = np.ptp(places, axis=0)
    if (extent > span).any():
        return _halves(places, span, int(np.ceil(extent / span).max()))
    if len(places) > most:
        return compact_blocks(places, most)
    together = TASK_OVERHEAD + (extent + window).prod() + TABLE_COST * extent.prod()
    if together > len(places) * (TASK_OVERHEAD + window**2) and extent.any():
        return _halves(places, span, 2)
    return [np.arange(len(places))]


def _halves(places: Array, span: Array, pieces: int) -> list[Array]:
    """Cut across the side that holds more spans, so that the two parts can be cut into `pieces` equal ones."""
    along = places[:, (np.ptp(places, axis=0) / span).argmax()]
    if not np.ptp(along):
        return np.array_split(np.arange(len(places)), 2)
    is_first = along <= along.min() + np.ptp(along) * (pieces // 2) / pieces
    return [np.flatnonzero(is_first), np.flatnonzero(~is_first)]


def _footprints(
    surface: Surface, col: Array, row: Array, size: Array | None, rings: list[Annulus]
) -> list[Footprint | None]:
    """What each annulus about these stations touches. `size` is that of the cells, if it is already known."""
    clearance = np.hypot(*(np.array([col, row]) - surface.nearest_inside(col, row))).min()
    corners = np.unique([extreme(axis) for axis in (col, row) for extreme in (np.argmin, np.argmax)])
    col, row = col[corners], row[corners]
    if size is None:
        size = surface.cell_size(*surface.nearest_inside(col, row)).max(axis=1)
    here = Window.around(col, row)
    close = [annulus.outer for annulus in rings if annulus.outer < 20 * size.min()]
    windows = [here.grown(*(math.ceil(1.5 * radius / side) for side in size[::-1].tolist())) for radius in close]
    wide = surface.footprints(col, row, [annulus.outer for annulus in rings[len(close) :]])
    found: list[Footprint | None] = []
    for annulus, touched in zip(rings, windows + [window.grown(1, 1) for window in wide]):
        nodes = touched.clipped(surface.nodes)
        across, down = (round(math.log2(annulus.cell / side) + 0.01) for side in size)
        levels = (down, across) if min(down, across) > 0 else None
        footprint = Footprint(nodes.grown(1, 1).clipped(surface.nodes), levels, nodes == touched)
        # Stations may surround a finer DEM that none of them comes near.
        is_clear = not footprint.is_far and annulus.outer < 0.7 * (clearance - 2) * size.min()
        found.append(footprint if nodes.size and not is_clear else None)
    return found
