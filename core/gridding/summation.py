"""Sums kernels over a block of cells. The pull of far stations is smooth, so it is interpolated from a few nodes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial import chebyshev

from ..support.arrays import Array
from .kernels import Kernel

ORDER = 10
NODES = np.cos(np.pi * np.arange(ORDER) / (ORDER - 1))
"""Chebyshev's, ends included, so that neighbouring blocks meet."""
TO_SERIES = np.linalg.inv(chebyshev.chebvander(NODES, ORDER - 1))
FAR = 2.3
"""Stations this many half sides from a block's middle are far."""
FEWEST_PAIRS = 50_000
"""Of stations and cells. With fewer, splitting a block costs more than it saves."""
CHUNK_PAIRS = 30_000
"""So that the work stays in the processor's cache."""


def lattice(eastings: Array, northings: Array) -> Array:
    """Every pair of them as a row of easting and northing, in the order of a raster's cells."""
    places = np.empty((len(northings), len(eastings), 2))
    places[..., 0], places[..., 1] = eastings, northings[:, None]
    return places.reshape(-1, 2)


SQUARE_OF_NODES = lattice(NODES, NODES)


@dataclass(frozen=True)
class Sum:
    """Σ weight × kernel over some stations, to within about `tolerance`."""

    kernel: Kernel
    points: Array
    weights: Array
    tolerance: float

    def take(self, rows: Array) -> Sum:
        return Sum(self.kernel, self.points[rows], self.weights[rows], self.tolerance)

    def at(self, places: Array) -> Array:
        total = np.empty(len(places))
        step = max(CHUNK_PAIRS // len(self.points), ORDER**2)
        for start in range(0, len(places), step):
            kernels = self.kernel.towards(self.points, places[start : start + step])
            # einsum, since a product this small is slower on BLAS's threads than on one.
            total[start : start + step] = np.einsum("s,sc->c", self.weights, kernels)
        return total

    def on_cells(self, eastings: Array, northings: Array, wanted: Array) -> Array:
        """On evenly spaced cells. Only the wanted ones are right."""
        total, rest = np.zeros(wanted.shape), self
        if np.count_nonzero(wanted) > 1.5 * ORDER**2 and min(wanted.shape) > 1:
            total, rest = self._far_part(eastings, northings)
        if not len(rest.points) or not wanted.any():
            return total
        longest = max(wanted.shape)
        if longest < 3 * ORDER or len(rest.points) * wanted.size < FEWEST_PAIRS:
            total[wanted] += rest.at(lattice(eastings, northings)[wanted.ravel()])
            return total
        for rows in _halves(len(northings), longest):
            for cols in _halves(len(eastings), longest):
                total[rows, cols] += rest.on_cells(eastings[cols], northings[rows], wanted[rows, cols])
        return total

    def _far_part(self, eastings: Array, northings: Array) -> tuple[Array, Sum]:
        """What a polynomial can give of the sum on these cells, and the stations that it leaves."""
        middle = np.array([eastings[0] + eastings[-1], northings[0] + northings[-1]]) / 2
        half = np.array([eastings[-1], northings[-1]]) - middle
        size = np.abs(half).max()
        is_far = (np.abs(self.points[:, :2] - middle).max(axis=1) > FAR * size) | (self.kernel.smoothness > FAR * size)
        if is_far.any():
            nodes = middle + half * SQUARE_OF_NODES
            series = TO_SERIES @ self.take(is_far).at(nodes).reshape(ORDER, ORDER) @ TO_SERIES.T
            # Weights that nearly cancel can be huge, so only the series' last terms tell if it is long enough.
            if max(np.abs(series[-1]).sum(), np.abs(series[:, -1]).sum()) < self.tolerance:
                return _polynomials(len(northings)) @ series @ _polynomials(len(eastings)).T, self.take(~is_far)
        return np.zeros((len(northings), len(eastings))), self


def _halves(length: int, longest: int) -> list[slice]:
    """A block's short side is left whole, so that blocks tend to squares."""
    return [slice(length // 2), slice(length // 2, length)] if length > 0.7 * longest else [slice(length)]


@lru_cache(maxsize=512)
def _polynomials(count: int) -> Array:
    """Chebyshev's, one to a column, at `count` evenly spaced places."""
    return chebyshev.chebvander(np.linspace(-1, 1, count), ORDER - 1)
