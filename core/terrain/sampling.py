"""Samples one surface about a batch of stations: the ground itself nearby, and tables of it farther out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Bilinear
from .ground import Ground
from .mesh import Mesh
from .projector import Projector
from .pyramid import Table


@dataclass
class Relief:
    """The ground as stations see it, one row a station and one column a sample.

    `below` is the mean of the station's height minus the ground's, and `below2` the mean of its square; both are 0 in
    a gap that is left out. `water` and `water2` turn them into the same for the top of the water.
    """

    below: Array
    below2: Array
    gap: Array | None = None
    water: Array | None = None
    water2: Array | None = None

    def scaled(self, share: Array) -> Relief:
        optional = (None if values is None else values * share for values in (self.gap, self.water, self.water2))
        return Relief(self.below * share, self.below2 * share, *optional)

    def add(self, other: Relief) -> None:
        for name, values in vars(other).items():
            if values is not None:
                setattr(self, name, values if getattr(self, name) is None else getattr(self, name) + values)


class Sampler:
    """`origin` and `cell` place the array that is sampled among the surface's nodes."""

    def __init__(self, projector: Projector, mesh: Mesh, is_inside: bool, origin: Array, cell: Array) -> None:
        self.mesh, self.is_inside = mesh, is_inside
        self.place = projector.onto(mesh, origin, cell)
        top, bottom, left, right = projector.frame.surface.nodes
        self._ends = ((np.array([[left, top], [right - 1, bottom - 1]]) - origin) / cell).astype(np.float32)
        self._cell = cell.astype(np.float32)
        if not is_inside:
            sizes = projector.frame.cell_size(*projector.frame.nearest_inside(*projector.place))
            self._metres = (sizes * cell[:, None]).astype(np.float32)

    def share(self, places: Array, batch: slice, skirt: float) -> Array:
        """How much of each sample's area lies on the surface, when that ends `skirt` cells beyond its nodes."""
        share = np.ones_like(places[0])
        for axis in (0, 1):
            inset = np.minimum(places[axis] - self._ends[0, axis], self._ends[1, axis] - places[axis])
            inset += np.float32(skirt) / self._cell[axis]
            share *= np.clip(inset * self._metres[axis, batch, None] / self.mesh.spacing + 0.5, 0, 1)
        return share

    def relief(self, places: Array, height: Array, lift: Array | None) -> Relief:
        """`height` is a column of the stations' heights, and `lift` what the tie adds to the ground."""
        raise NotImplementedError


class PointSampler(Sampler):
    def __init__(self, projector: Projector, mesh: Mesh, is_inside: bool, ground: Ground) -> None:
        super().__init__(projector, mesh, is_inside, np.array([ground.window.left, ground.window.top]), np.ones(2))
        self.ground = ground

    def relief(self, places: Array, height: Array, lift: Array | None) -> Relief:
        col, row = places
        z, gap = self.ground.heights(col, row, clamp=not self.is_inside)
        if lift is not None:
            z += lift
        below = height - z
        if gap is not None and not self.ground.layer.gaps_at_sea_level:
            below[gap] = 0
        relief = Relief(below, below * below, None if gap is None else gap.astype(np.float32))
        water = self.ground.water(z, gap, col, row)
        if water:
            depth, top = water
            relief.water, relief.water2 = depth, depth * (below + (height - top))
        return relief


class TableSampler(Sampler):
    def __init__(
        self, projector: Projector, mesh: Mesh, is_inside: bool, table: Table, datum: float, gaps_count: bool
    ) -> None:
        super().__init__(projector, mesh, is_inside, *table.placing())
        self.table, self.datum, self.gaps_count = table, np.float32(datum), gaps_count

    def relief(self, places: Array, height: Array, lift: Array | None) -> Relief:
        lookup = Bilinear(self.table.window.shape, places[0], places[1], clamp=not self.is_inside)
        mean = {name: lookup(values) for name, values in self.table.channels.items() if name != "spread"}
        variance = self.table.channels["spread"].take(lookup.index, mode="clip")
        above = height - self.datum
        over_ground = above if lift is None else above - lift
        gap = mean.get("gap")
        below = over_ground - mean["z"]
        below2 = below * below
        below2 += variance
        if gap is not None and not self.gaps_count:
            below -= over_ground * gap
            below2 -= over_ground * over_ground * gap
        relief = Relief(below, below2, gap)
        if "water" in mean:
            relief.water, relief.water2 = mean["water"], 2 * over_ground * mean["water"] - mean["water2"]
        return relief
