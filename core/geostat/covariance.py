"""A covariance of two Matérn 3/2 scales, each stretched in its own direction, plus white noise."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from ..support.arrays import Array


@dataclass(frozen=True)
class Scale:
    """variance (1 + r) exp(-r), where r is distance over `length` after a stretch that keeps areas.

    The stretch is the matrix exponential of [[a, b], [b, -a]], which is smooth through isotropy as ratio and
    angle are not.
    """

    variance: float
    length: float
    a: float = 0.0
    b: float = 0.0

    def metric(self) -> tuple[float, float, float]:
        """The weights of Δeast², Δeast Δnorth and Δnorth² in r²."""
        size = math.hypot(self.a, self.b)
        even, odd = math.cosh(size), math.sinh(size) / size if size > 1e-9 else 1.0
        return (
            (even + odd * self.a) / self.length**2,
            2 * odd * self.b / self.length**2,
            (even - odd * self.a) / self.length**2,
        )

    @cached_property
    def _root(self) -> Array:
        east, mixed, north = self.metric()
        shear = mixed / 2 / math.sqrt(east)
        return np.array([[math.sqrt(east), 0], [shear, math.sqrt(north - shear**2)]])

    def unstretched(self, places: Array) -> Array:
        """Coordinates in which r is plain distance."""
        return places @ self._root


@dataclass(frozen=True)
class Covariance:
    scales: tuple[Scale, ...]
    nugget: float

    @property
    def sill(self) -> float:
        return sum(scale.variance for scale in self.scales)

    def between(self, first: Array, second: Array) -> Array:
        """The field's covariance, without the noise, between two sets of places in metres."""
        total = np.zeros((len(first), len(second)))
        for scale in self.scales:
            r = cdist(scale.unstretched(first), scale.unstretched(second), "sqeuclidean")
            np.sqrt(r, out=r)
            decay = np.negative(r)
            np.exp(decay, out=decay)
            r += 1
            r *= decay
            r *= scale.variance
            total += r
        return total
