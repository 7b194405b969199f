"""Solves the patches, and blends them into one grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Array
from ..support.parallel import executor_or_threads, run_tasks
from ..support.progress import Progress, part, silent
from .groups import Groups, Observations
from .kernels import Kernel
from .layout import Extent, Layout
from .patches import OVERLAP, QUICK, SEAMLESS, Fineness, Patch, cover
from .summation import lattice
from .system import Plane, System

ONE_PATCH = 2000
"""Up to this many stations are solved together."""
TILE, SHARED_TILE = 640, 192
"""A task's side in cells, if it must solve its patch and if not. They bound the memory and the wait for a cancel."""
CHECKED_STATIONS = 6000
PROBES = lattice(np.linspace(-1, 1, 7), np.linspace(-1, 1, 7))

Tile = tuple[slice, slice]
Painter = Callable[[System, Array, Array, Array], Array]
"""From a patch's system, some cells' eastings and northings, and which of them are wanted, to their values."""


@dataclass
class Interpolator:
    """Distinct stations, and the kernel and plane that spread them over a map on the ground or on a level."""

    kernel: Kernel
    stations: Observations
    plane: Plane
    level: float | None = None
    fineness: Fineness = SEAMLESS

    @property
    def is_small(self) -> bool:
        return len(self.stations.values) <= ONE_PATCH

    @cached_property
    def groups(self) -> Groups:
        return Groups(self.stations, self.level)

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.stations.places)

    def grid(self, layout: Layout, wanted: Array, progress: Progress) -> Array:
        """The values of the wanted cells, and NaN elsewhere."""
        if self.is_small:
            return self._whole_grid(layout, wanted, progress)
        patches = cover(self.groups, layout.extent, self.fineness, part(progress, 0, 0.1), self._gaps)
        return self.blend(patches, System.on_cells, layout, wanted, part(progress, 0.1, 1))

    def at_stations(self, points: Array, progress: Progress) -> Array:
        """The values at these stations, at their own heights."""
        if self.is_small:
            return self._whole.at_stations(points, progress)
        tree = cKDTree(points[:, :2])

        def solve(patch: Patch) -> tuple[Array, Array, Array]:
            rows = np.array(tree.query_ball_point(patch.centre, OVERLAP * patch.half, p=np.inf), dtype=int)
            found = self.system(patch).at_stations(points[rows], silent) if len(rows) else np.zeros(0)
            return rows, patch.share(points[rows, 0], points[rows, 1]), found

        patches = cover(self.groups, (*tree.mins, *tree.maxes), self.fineness, part(progress, 0, 0.1), self._gaps)
        total, shares = np.zeros((2, len(points)))
        with executor_or_threads() as executor:
            for rows, share, found in run_tasks(executor, solve, patches, len(patches), part(progress, 0.1, 1)):
                total[rows] += share * found
                shares[rows] += share
        return total / shares

    @cached_property
    def _whole(self) -> System:
        return System(self.kernel, self.plane, self.stations)

    def _whole_grid(self, layout: Layout, wanted: Array, progress: Progress) -> Array:
        system = self._whole

        def solve(tile: Tile) -> Array:
            return system.on_cells(layout.eastings[tile[1]], layout.northings[tile[0]], wanted[tile])

        tiles = list(_tiles(slice(0, layout.rows), slice(0, layout.cols), SHARED_TILE))
        values = np.empty(wanted.shape, dtype=np.float32)
        with executor_or_threads() as executor:
            for found, tile in zip(run_tasks(executor, solve, tiles, len(tiles), progress), tiles):
                values[tile] = found
        values[~wanted] = np.nan
        return values

    def quick_patches(self, extent: Extent, progress: Progress) -> list[Patch]:
        return cover(self.groups, extent, QUICK, progress)

    def system(self, patch: Patch) -> System:
        return System(self.kernel, self.plane, self.groups.nodes.take(patch.nodes))

    def blend(self, patches: list[Patch], paint: Painter, layout: Layout, wanted: Array, progress: Progress) -> Array:
        def solve(task: tuple[Patch, Tile]) -> Array:
            patch, (rows, cols) = task
            eastings, northings = layout.eastings[cols], layout.northings[rows]
            share = patch.share(eastings, northings[:, None])
            painted = paint(self.system(patch), eastings, northings, wanted[rows, cols])
            return np.array([share * painted, share], dtype=np.float32)

        tasks = [(patch, tile) for patch in patches for tile in _tiles(*patch.span(layout)) if wanted[tile].any()]
        total, shares = np.zeros((2, layout.rows, layout.cols), dtype=np.float32)
        with executor_or_threads() as executor:
            for (weighted, share), (_, tile) in zip(run_tasks(executor, solve, tasks, len(tasks), progress), tasks):
                total[tile] += weighted
                shares[tile] += share
        shares[~wanted] = np.nan
        total /= shares
        return total

    def left_out(self, progress: Progress) -> Array:
        """Stations minus their prediction from all the others: every station, or a spread of them in a large survey."""
        places = self.stations.places
        patches = self.quick_patches((*places.min(axis=0), *places.max(axis=0)), part(progress, 0, 0.2))
        patches = patches[:: -(-len(places) // CHECKED_STATIONS)]
        misfits = []
        for number, patch in enumerate(patches):
            progress(0.2 + 0.8 * number / len(patches))
            is_own = patch.owns(self.groups.nodes.places[patch.nodes])
            if is_own.any():
                misfits.append(self.system(patch).left_out()[is_own])
        return np.concatenate(misfits)

    def _gaps(self, centres: Array, half: float) -> Array:
        """How far from a station one can get in each of these squares, without leaving the survey's bounds."""
        probes = np.clip(centres[:, None] + half * PROBES, self.tree.mins, self.tree.maxes)
        distance, nearest = self.tree.query(probes)
        if self.level is not None:
            distance = np.hypot(distance, self.level - self.stations.points[nearest, 2])
        gaps = distance.max(axis=1)
        return np.where(gaps > self._smallest_gap, gaps, 0)

    @cached_property
    def _smallest_gap(self) -> float:
        """Less than this is only the room between scattered stations: four times their spacing where it is close."""
        sample = self.stations.places[:: len(self.stations.values) // 2000 + 1]
        return 4 * float(np.percentile(self.tree.query(sample, k=[5])[0], 10))


def _tiles(rows: slice, cols: slice, side: int = TILE) -> Iterator[Tile]:
    for top in range(rows.start, rows.stop, side):
        for left in range(cols.start, cols.stop, side):
            yield slice(top, min(top + side, rows.stop)), slice(left, min(left + side, cols.stop))
