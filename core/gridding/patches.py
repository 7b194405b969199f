"""Covers a grid with overlapping squares, each small enough to interpolate from a hundred stations.

The squares are the leaves of a quadtree, grown by a third. Each uses every station inside it and a spread of those
around it. Their results are blended with weights that fall smoothly to nothing at their edges, so there are no seams.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Array
from ..support.progress import Progress
from .layout import Layout

OVERLAP = 1.35
MOST_INSIDE = 40
NEAREST = 56
PROBES = np.concatenate(
    [radius * np.exp(2j * np.pi * (np.arange(10) + k / 2) / 10) for k, radius in enumerate((1.7, 2.8, 5.5))]
)
LARGEST_SIDE = 192
"""In cells."""


@dataclass(frozen=True)
class Patch:
    centre: Array
    half: float
    """Half the side of the leaf, before it is grown."""
    stations: Array

    def span(self, layout: Layout) -> tuple[slice, slice]:
        """The rows and columns whose centres it covers."""
        reach = OVERLAP * self.half / layout.cell
        middles = (
            (layout.north - self.centre[1]) / layout.cell - 0.5,
            (self.centre[0] - layout.west) / layout.cell - 0.5,
        )
        rows, cols = (slice(max(int(np.ceil(at - reach)), 0), max(int(np.floor(at + reach)) + 1, 0)) for at in middles)
        return rows, cols

    def taper(self, offsets: Array) -> Array:
        """The weight along one axis, at these distances from the centre."""
        inward = np.clip((OVERLAP - np.abs(offsets) / self.half) / (2 * OVERLAP - 2), 0, 1)
        return inward * inward * (3 - 2 * inward)


def cover(places: Array, layout: Layout, progress: Progress) -> list[Patch]:
    """Patches over the grid and over all the stations, which are distinct."""
    tree = cKDTree(places)
    grid = np.array(
        [
            [layout.west, layout.north - layout.rows * layout.cell],
            [layout.west + layout.cols * layout.cell, layout.north],
        ]
    )
    low, high = np.minimum(grid[0], places.min(axis=0)), np.maximum(grid[1], places.max(axis=0))
    centres, half = ((low + high) / 2)[None], float((high - low).max()) / 2 * 1.001
    patches: list[Patch] = []
    while len(centres):
        distance = tree.query(centres, k=[1, MOST_INSIDE + 1], p=np.inf)[0]
        on_grid = ((centres + OVERLAP * half > grid[0]) & (centres - OVERLAP * half < grid[1])).all(axis=1)
        crowded = (distance[:, 1] <= OVERLAP * half) & (half > 1e-3)
        split = crowded | (on_grid & (2 * half > LARGEST_SIDE * layout.cell))
        leaves = centres[~split & (on_grid | (distance[:, 0] <= half))]
        for start in range(0, len(leaves), 2000):
            progress(min(len(patches) * 8 / len(places), 1))
            some = leaves[start : start + 2000]
            patches += [Patch(centre, half, rows) for centre, rows in zip(some, _neighbourhoods(tree, some, half))]
        half /= 2
        centres = (centres[split, None] + half * np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])).reshape(-1, 2)
    return patches


def _neighbourhoods(tree: cKDTree, centres: Array, half: float) -> list[Array]:
    if tree.n <= NEAREST + len(PROBES):
        return [np.arange(tree.n)] * len(centres)
    distance, nearest = tree.query(centres, k=NEAREST, p=np.inf)
    # Probes find the stations on every side, where the nearest all lie along one road.
    scale = np.maximum(OVERLAP * half, 0.75 * distance[:, -1])[:, None, None]
    around = tree.query(centres[:, None] + scale * np.column_stack([PROBES.real, PROBES.imag]))[1]
    return [np.unique(rows) for rows in np.hstack([nearest, around])]
