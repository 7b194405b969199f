"""Samples one surface about a batch of stations: the ground itself nearby, and tables of it farther out."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from ..support.arrays import Array
from .ground import FILLS, GroundWindow
from .mesh import Mesh
from .projector import Projector
from .pyramid import MeanTable


@dataclass
class Relief:
    """The ground as stations see it, one row a station and one column a sample.

    `below` is the mean of the station's height minus the ground's, which is 0 in a gap that is left out. `variance` is
    that of the same, or None at points. `fills` has, for the sea, lakes and the zones' base, how much higher their top
    is, and how much less the mean square of the station's height above it.
    """

    below: Array
    variance: Array | None = None
    gap: Array | None = None
    fills: dict[str, tuple[Array, Array]] = field(default_factory=dict)

    def add_fill(self, kind: str, depth: Array) -> None:
        """For samples that are points."""
        self.fills[kind] = depth, depth * (2 * self.below - depth)

    def flooded(self, kind: str) -> Relief:
        """The same for the ground with one kind of fill upon it."""
        depth, squares = self.fills[kind]
        change = depth * (2 * self.below - depth) - squares
        return Relief(self.below - depth, change if self.variance is None else self.variance + change)


def blended(parts: list[tuple[Array, Relief]]) -> Relief:
    """The relief of samples that are shared between surfaces. The shares add up to 1."""

    def total(name: str) -> Array | None:
        terms = [share * getattr(part, name) for share, part in parts if getattr(part, name) is not None]
        return reduce(np.add, terms) if terms else None

    below = reduce(np.add, (share * part.below for share, part in parts))
    between = reduce(np.add, (share * (part.below - below) ** 2 for share, part in parts))
    within = total("variance")
    relief = Relief(below, between if within is None else between + within, total("gap"))
    for share, part in parts:
        for kind, (depth, squares) in part.fills.items():
            before = relief.fills.get(kind, (0, 0))
            relief.fills[kind] = before[0] + share * depth, before[1] + share * squares
    return relief


class Sampler:
    """`origin` and `cell` place the array that is sampled among the surface's nodes."""

    def __init__(self, projector: Projector, mesh: Mesh, is_inside: bool, origin: Array, cell: Array) -> None:
        self.mesh, self.is_inside = mesh, is_inside
        self.place = projector.onto(mesh, origin, cell)
        top, bottom, left, right = projector.surface.nodes
        self._ends = ((np.array([[left, top], [right - 1, bottom - 1]]) - origin) / cell).astype(np.float32)
        self._cell = cell.astype(np.float32)
        if not is_inside:
            sizes = projector.surface.cell_size(*projector.surface.nearest_inside(*projector.place))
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
    def __init__(self, projector: Projector, mesh: Mesh, is_inside: bool, ground: GroundWindow) -> None:
        super().__init__(projector, mesh, is_inside, np.array([ground.window.left, ground.window.top]), np.ones(2))
        self.ground = ground

    def relief(self, places: Array, height: Array, lift: Array | None) -> Relief:
        col, row = places
        z, gap = self.ground.heights(col, row, clamp=not self.is_inside)
        if lift is not None:
            z += lift
        below = height - z
        if gap is not None and not self.ground.stack.gaps_at_sea_level:
            below[gap] = 0
        relief = Relief(below, None, None if gap is None else gap.astype(np.float32))
        for kind, depth in self.ground.fills(z, gap, col, row).items():
            relief.add_fill(kind, depth)
        return relief


class TableSampler(Sampler):
    def __init__(
        self, projector: Projector, mesh: Mesh, is_inside: bool, table: MeanTable, datum: float, gaps_count: bool
    ) -> None:
        super().__init__(projector, mesh, is_inside, table.corner, table.cell)
        self.table, self.datum, self.gaps_count = table, np.float32(datum), gaps_count

    def relief(self, places: Array, height: Array, lift: Array | None) -> Relief:
        col, row = places
        if not self.is_inside:
            col, row = np.clip(col, 0, self.table.shape[1] - 1), np.clip(row, 0, self.table.shape[0] - 1)
        mean = self.table.look_up(col, row)
        over_ground = height - self.datum if lift is None else height - self.datum - lift
        relief = Relief(over_ground - mean["z"], mean["variance"], mean.get("gap"))
        if relief.gap is not None and not self.gaps_count:
            raised = over_ground * relief.gap
            relief.variance += raised * (2 * relief.below - raised - over_ground)
            relief.below -= raised
        for kind in (kind for kind in FILLS if kind in mean):
            relief.fills[kind] = mean[kind], 2 * over_ground * mean[kind] - mean[f"{kind}2"]
        return relief
