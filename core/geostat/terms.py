"""Sources of misfit beside the geology. Each has a known pattern among the stations, and a variance to be fitted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..support.arrays import Array
from .blocks import compact_blocks


@dataclass(frozen=True)
class Term:
    """`variance` is the one expected, and `doubt` the standard deviation of its natural logarithm."""

    source: str
    variance: float
    doubt: float

    def pattern(self, rows: Array) -> Array:
        """The covariance among these stations at a variance of 1."""
        raise NotImplementedError

    def pattern_along(self, weights: Array) -> float:
        """The variance of the stations' weighted sum at a variance of 1."""
        raise NotImplementedError


@dataclass(frozen=True)
class Noise(Term):
    """Independent from station to station, and in proportion to `size`."""

    size: Array

    def pattern(self, rows: Array) -> Array:
        return np.diag(self.size[rows] ** 2)

    def pattern_along(self, weights: Array) -> float:
        return float(np.sum((self.size * weights) ** 2))


@dataclass(frozen=True)
class Patches(Term):
    """`size` times a factor that changes from place to place.

    Its correlation is exp(-distance / `length`), which is that of patches with sharp borders.
    """

    size: Array
    places: Array
    length: float

    def correlation(self, first: Array, second: Array) -> Array:
        return np.exp(cdist(first, second) * (-1 / self.length))

    def pattern(self, rows: Array) -> Array:
        return self.correlation(self.places[rows], self.places[rows]) * np.outer(self.size[rows], self.size[rows])

    def pattern_along(self, weights: Array) -> float:
        """Pairs in different blocks are left out, which matters little once the blocks are wider than the patches."""
        used = np.flatnonzero(weights * self.size)
        blocks = [used[rows] for rows in compact_blocks(self.places[used], 300)] if len(used) else []
        return float(sum(weights[rows] @ self.pattern(rows) @ weights[rows] for rows in blocks))


@dataclass(frozen=True)
class Shapes(Term):
    """Known anomalies of unknown amplitudes: the columns of a sparse matrix with a row for each station."""

    columns: Any

    def pattern(self, rows: Array) -> Array:
        mine = self.columns[rows]
        dense = mine[:, np.unique(mine.indices)].toarray()
        return dense @ dense.T

    def pattern_along(self, weights: Array) -> float:
        return float(np.sum((self.columns.T @ weights) ** 2))
