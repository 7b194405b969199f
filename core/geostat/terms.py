"""Sources of misfit beside the geology. Each has a known pattern among the stations, and a variance to be fitted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..support.arrays import Array


@dataclass(frozen=True)
class Term:
    """`variance` is the one expected, and `doubt` the standard deviation of its natural logarithm."""

    source: str
    variance: float
    doubt: float

    def pattern(self, rows: Array) -> Array:
        """The covariance among these stations at a variance of 1."""
        raise NotImplementedError


@dataclass(frozen=True)
class Noise(Term):
    """Independent from station to station, and in proportion to `size`."""

    size: Array

    def pattern(self, rows: Array) -> Array:
        return np.diag(self.size[rows] ** 2)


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


@dataclass(frozen=True)
class Shapes(Term):
    """Known anomalies of unknown amplitudes: the columns of a sparse matrix with a row for each station."""

    columns: Any

    def pattern(self, rows: Array) -> Array:
        mine = self.columns[rows]
        dense = mine[:, np.unique(mine.indices)].toarray()
        return dense @ dense.T
