"""The kernels whose sums make a grid: the thin plate, and the geology's covariance on the ground or on a level."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Callable, Protocol

import numpy as np
from scipy import special
from scipy.spatial.distance import cdist

from ..geostat.field import Field, Stretch, squared_distances, unstretched
from ..support.arrays import Array


class Kernel(Protocol):
    @property
    def smoothness(self) -> float:
        """In metres. Right beside a station, the kernel is as smooth as a sharp one is at this distance."""

    def between(self, first: Array, second: Array) -> Array:
        """Between stations, without their noise."""

    def towards(self, points: Array, places: Array) -> Array:
        """From stations, one to a row, to places on the map."""


class Covariance(Kernel, Protocol):
    @property
    def map_variance(self) -> float:
        """Of the field at a place on the map, before any station is seen."""


class _Table:
    """A costly function of squared distance, as straight pieces. `length` is that of its finest detail.

    A float's leading bits are nearly its logarithm, so they number pieces that widen with distance.
    """

    OCTAVES = 48

    def __init__(self, function: Callable[[Array], Array], length: float, bits: int) -> None:
        """There are 2 ** `bits` pieces to an octave."""
        self.shift = 52 - bits
        self.offset = 2.0 ** math.floor(math.log2(length**2))
        self.first = int(np.array(self.offset).view(np.int64)) >> self.shift
        pieces = np.arange((self.OCTAVES << bits) + 1, dtype=np.int64)
        edges = ((self.first + pieces) << self.shift).view(np.float64)
        at_edges = function(edges - self.offset)
        self.slopes = np.diff(at_edges) / np.diff(edges)
        self.intercepts = at_edges[:-1] - self.slopes * edges[:-1]
        middles = (edges[1:] + edges[:-1])[:: 2**bits // 16] / 2 - self.offset
        self.error = float(np.abs(function(middles) - self(middles.copy())).max())

    def __call__(self, squared: Array) -> Array:
        """It overwrites its argument."""
        squared += self.offset
        piece = squared.view(np.int64) >> self.shift
        piece -= self.first
        squared *= self.slopes.take(piece, mode="clip")
        squared += self.intercepts.take(piece, mode="clip")
        return squared


class Plate:
    """The Green's function of (1 - T) ∇⁴z - T ∇²z = 0, with lengths in cells as in GMT's `surface`.

    It is r² log r without tension, and -(K0(pr) + log pr) with p² = T / (1 - T) (Wessel and Bercovici, 1998).
    """

    SLACK = 1e-2
    smoothness = 0.0

    def __init__(self, tension: float, cell: float) -> None:
        self.cell, self.p = cell, math.sqrt(tension / (1 - tension))
        # A grid cannot bend within one cell. This much slack honours stations as closely as `surface` does.
        self.nugget = 1.0 if self.p < self.SLACK else 1 / (4 / self.p**2 + 40)
        self.table = None if self.p < self.SLACK else _Table(self._tensed, 0.1 / max(self.p, 1), 10)

    def _tensed(self, squared: Array) -> Array:
        x = np.maximum(self.p * np.sqrt(squared), 1e-12)
        return math.log(2) - np.euler_gamma - special.k0(x) - np.log(x)

    def between(self, first: Array, second: Array) -> Array:
        return self.towards(first, second)

    def towards(self, points: Array, places: Array) -> Array:
        squared = cdist(points / self.cell, places / self.cell, "sqeuclidean")
        if self.table:
            return self.table(squared)
        squared += 1e-300
        squared *= np.log(squared)
        squared /= 2
        return squared


@dataclass(frozen=True)
class Ground(Field):
    """A field known by map position alone, so that one table serves for all the sheets of one stretch."""

    TABLE_MARGIN = 1000
    """The noise must be this many times the table's error, or the equations would feel that."""

    @classmethod
    def of(cls, field: Field) -> Ground:
        """Buried sheets are seen from the usual station's height."""
        sheets = tuple(
            sheet if sheet.draped else replace(sheet, depth=sheet.depth + field.rise, draped=True)
            for sheet in field.sheets
        )
        return cls(sheets, field.nugget)

    @property
    def map_variance(self) -> float:
        return self.sill

    @cached_property
    def smoothness(self) -> float:
        return 2 * min(sheet.depth for sheet in self.sheets)

    def _summed(self, stretch: Stretch, squared: Array) -> Array:
        total = np.zeros_like(squared)
        for sheet in self.sheets:
            if sheet.stretch == stretch:
                total += self.kernel(sheet, squared, 0.0, sheet.variance)
        return total

    @cached_property
    def _parts(self) -> list[tuple[Array, Callable[[Array], Array]]]:
        """For each stretch: the matrix that undoes it, and its sheets' covariance from the squared distance."""
        return [(unstretched(np.eye(2), stretch), self._tabulated(stretch)) for stretch in sorted(self.stretches())]

    def _tabulated(self, stretch: Stretch) -> Callable[[Array], Array]:
        """The smallest table that will do, since that is the fastest; for data with no noise, none will."""
        exact = partial(self._summed, stretch)
        for bits in (7, 9, 12):
            table = _Table(exact, min(sheet.depth for sheet in self.sheets if sheet.stretch == stretch), bits)
            if self.TABLE_MARGIN * table.error < self.nugget:
                return table
        return exact

    def between(self, first: Array, second: Array) -> Array:
        total, *others = (
            covariance(cdist(first @ undo, second @ undo, "sqeuclidean")) for undo, covariance in self._parts
        )
        for other in others:
            total += other
        return total

    def towards(self, points: Array, places: Array) -> Array:
        return self.between(points, places)


class Level:
    """The field on a flat level at `height` metres, from stations at their own heights.

    Each sheet's covariance is H / (r² + H²)^(3/2), with H the sum of the station's and the level's heights above it.
    For a draped sheet the ground is taken at the usual station's height.
    """

    def __init__(self, field: Field, height: float) -> None:
        self.field = field
        self.lifts: list[float] = []
        """For each sheet, how far the level is above the floor, or above the ground if the sheet is draped."""
        self.map_variance = 0.0
        for sheet in field.sheets:
            wanted = height - field.floor - (field.rise if sheet.draped else 0)
            # A field cannot be continued down to its sources. What is not continued counts as error.
            lift = max(wanted, 0 if sheet.draped else -sheet.depth / 2)
            variance = (
                sheet.variance * ((sheet.depth + (0 if sheet.draped else field.rise)) / (sheet.depth + lift)) ** 2
            )
            self.lifts.append(lift)
            self.map_variance += variance * (1 + min((lift - wanted) / sheet.depth, 1) ** 2)
        self.smoothness = min(2 * sheet.depth + lift for sheet, lift in zip(field.sheets, self.lifts))

    def between(self, first: Array, second: Array) -> Array:
        return self.field.between(first, second)

    def towards(self, points: Array, places: Array) -> Array:
        field = self.field
        squared = {stretch: squared_distances(points, places, stretch) for stretch in field.stretches()}
        above_floor = np.maximum(points[:, 2:] - field.floor, 0)
        total = np.zeros((len(points), len(places)))
        for sheet, lift in zip(field.sheets, self.lifts):
            usual = 2 * (sheet.depth + (0 if sheet.draped else field.rise))
            separation = 2 * sheet.depth + lift + (0 if sheet.draped else above_floor)
            cubed = squared[sheet.stretch] + separation**2
            cubed *= np.sqrt(cubed)
            total += np.divide(sheet.variance * usual**2 * separation, cubed, out=cubed)
        return total


def covariance_of(field: Field, level: float | None) -> Covariance:
    """For a map on the ground, or on a level at this height."""
    return Ground.of(field) if level is None else Level(field, level)
