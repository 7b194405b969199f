"""Solves the patches, and blends them into one grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Array
from ..support.parallel import executor_or_threads, run_tasks
from ..support.progress import Progress, part
from .groups import Groups, Observations
from .kernels import Kernel
from .layout import Extent, Layout
from .patches import QUICK, SEAMLESS, Fineness, Patch, cover
from .summation import lattice
from .system import Plane, System

ONE_PATCH = 1500
"""Up to this many stations are solved together."""
TILE = 640
"""In cells. It bounds the memory and the wait for a cancel."""
CHECKED_STATIONS = 10_000
PROBES = lattice(np.linspace(-1, 1, 7), np.linspace(-1, 1, 7))

Tile = tuple[slice, slice]
Painter = Callable[[System, Array, Array, Array], Array]
"""From a patch's system, some cells' eastings and northings, and which of them are wanted, to their values."""


@dataclass
class Interpolator:
    """Distinct stations, and the kernel that spreads them over a map on the ground or on a level."""

    kernel: Kernel
    stations: Observations
    level: float | None = None

    def __post_init__(self) -> None:
        self.groups, self.plane = Groups(self.stations, self.level), Plane(self.stations.places)
        self.tree = cKDTree(self.stations.places)

    def grid(self, layout: Layout, wanted: Array, progress: Progress) -> Array:
        """The values of the wanted cells, and NaN elsewhere."""
        count = len(self.stations.values)
        fineness = SEAMLESS if count > ONE_PATCH else Fineness(count, count, sharpness=1e9, core=1.0)
        patches = cover(self.groups, layout.extent, fineness, part(progress, 0, 0.1), self._gaps)
        return self.blend(patches, System.on_cells, layout, wanted, part(progress, 0.1, 1))

    def quick_patches(self, extent: Extent, progress: Progress) -> list[Patch]:
        return cover(self.groups, extent, QUICK, progress)

    def system(self, patch: Patch) -> System:
        return System(self.kernel, self.plane, self.groups.nodes.take(patch.nodes))

    def blend(self, patches: list[Patch], paint: Painter, layout: Layout, wanted: Array, progress: Progress) -> Array:
        def solve(task: tuple[Patch, Tile]) -> Array:
            patch, (rows, cols) = task
            eastings, northings = layout.eastings[cols], layout.northings[rows]
            share = patch.weights(eastings, northings)
            painted = paint(self.system(patch), eastings, northings, wanted[rows, cols])
            return np.array([share * painted, share], dtype=np.float32)

        tasks = [(patch, tile) for patch in patches for tile in _tiles(*patch.span(layout)) if wanted[tile].any()]
        total, shares = np.zeros((2, layout.rows, layout.cols), dtype=np.float32)
        with executor_or_threads() as executor:
            for (weighted, share), (_, tile) in zip(run_tasks(executor, solve, tasks, len(tasks), progress), tasks):
                total[tile] += weighted
                shares[tile] += share
        shares[~wanted] = np.nan
        return total / shares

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
        return self.tree.query(probes)[0].max(axis=1)


def _tiles(rows: slice, cols: slice) -> Iterator[Tile]:
    for top in range(rows.start, rows.stop, TILE):
        for left in range(cols.start, cols.stop, TILE):
            yield slice(top, min(top + TILE, rows.stop)), slice(left, min(left + TILE, cols.stop))
