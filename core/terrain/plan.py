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
TILE_CELLS = 512
TILE_METRES = 250_000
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
    needs: Footprints

    def overview_windows(self, surfaces: list[Surface]) -> dict[tuple[int, int], Window]:
        """The boxes wanted from the overview, by surface and level."""
        windows: dict[tuple[int, int], Window] = {}
        for number, needs in self.needs.items():
            for need in needs:
                if need and need.levels and need.is_far:
                    level = min(need.levels) - 1
                    window = need.patches.clipped(surfaces[number].patches).coarsened(level, level)
                    windows[number, level] = window.joined(windows.get((number, level), window))
        return windows


def near_window(needs: list[Footprint | None]) -> Window | None:
    """The nodes that must be read at full resolution."""
    windows = [need.patches.grown(1, 1) for need in needs if need and not need.is_far]
    return reduce(Window.joined, windows) if windows else None


class Planner:
    """Plans tiles for stations that all lie on some DEM."""

    def __init__(
        self, surfaces: list[Surface], longitude: Array, latitude: Array, settings: TerrainSettings, has_zones: bool
    ) -> None:
        self.task_samples = TASK_SAMPLES // (6 if has_zones else 1)
        self.surfaces, self.longitude, self.latitude, self.settings = surfaces, longitude, latitude, settings
        self.spheres = [surface.sphere for surface in surfaces]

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
            span = np.minimum(TILE_CELLS, np.ceil(TILE_METRES / size))
            taken, places = stations[near], np.column_stack([col, row])[near]
            for rows in groups(row[near] // span[1], col[near] // span[0], *size):
                progress(planned / total)
                planned += len(rows)
                sides = size[:, rows[0]]
                settings, nodes = self.settings, places[rows]
                rings = settings.annuli() if isinstance(settings, DeepMasses) else annuli(settings, sides, refinement)
                for block in compact_blocks(nodes, max(self.task_samples // sample_count(rings), 1)):
                    # Neighbours in turn find their cells still in the cache.
                    order = np.lexsort((nodes[block, 0], nodes[block, 1] // 32))
                    tiles.append(self._tile(taken[rows[block[order]]], rings, surface, sides))
            stations = stations[~near]
        return tiles

    def _tile(self, stations: Array, rings: list[Annulus], own: Surface, own_size: Array) -> Tile:
        longitude, latitude = self.longitude[stations], self.latitude[stations]
        places = geodesy.geocentric(longitude, latitude)
        needs: Footprints = {}
        covered = np.zeros(len(rings), dtype=bool)
        for number, (surface, (centre, radius)) in enumerate(zip(self.surfaces, self.spheres)):
            if covered.all() or np.linalg.norm(places - centre, axis=1).min() > radius + self.settings.outer_radius:
                continue
            col, row = surface.locate(longitude, latitude, together=True)
            if np.isnan(col).any():
                continue
            corners = np.unique([extreme(axis) for axis in (col, row) for extreme in (np.argmin, np.argmax)])
            col, row = col[corners], row[corners]
            size = own_size if surface is own else surface.cell_size(*surface.nearest_inside(col, row)).max(axis=1)
            mine = [
                None if done else _footprint(surface, col, row, size, annulus) for annulus, done in zip(rings, covered)
            ]
            covered |= [bool(need and need.is_inside) for need in mine]
            if any(mine):
                needs[number] = mine
                _check_size(surface, near_window(mine))
        return Tile(stations, rings, needs)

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


def _footprint(surface: Surface, col: Array, row: Array, size: Array, annulus: Annulus) -> Footprint | None:
    if annulus.outer < 20 * size.min():
        cols, rows = (math.ceil(1.5 * annulus.outer / side) for side in size)
        touched = Window.around(col, row).grown(rows, cols)
    else:
        touched = surface.footprint(col, row, annulus.outer).grown(1, 1)
    nodes = touched.clipped(surface.nodes)
    if not nodes.size:
        return None
    across, down = (round(math.log2(annulus.cell / side) + 0.01) for side in size)
    return Footprint(
        nodes.grown(1, 1).clipped(surface.nodes), (down, across) if min(down, across) > 0 else None, nodes == touched
    )


def _check_size(surface: Surface, window: Window | None) -> None:
    if window and window.clipped(surface.nodes).size > MAX_WINDOW_CELLS:
        raise InputError(
            tr(
                "The cells of “{name}” are too distorted at these stations, as near a pole; reproject it to a CRS "
                "that suits the area.",
                name=surface.name,
            )
        )
