"""One patch's equations: a kernel at each observation, and a plane."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import lapack

from ..geostat.blocks import plane_columns
from ..support.arrays import Array
from ..support.progress import Progress
from .groups import Observations
from .kernels import Kernel
from .layout import THINNEST
from .summation import CHUNK_PAIRS, Sum


@dataclass(frozen=True)
class Plane:
    """A plane in the stations' own axes, so that stations along a line get no slope across it."""

    centre: Array
    axes: Array
    expected: Array
    firmness: Array
    """Each coefficient is drawn to the `expected` one with this precision. At 0 it is free."""

    @classmethod
    def under(cls, places: Array) -> Plane:
        centre, sloping = places.mean(axis=0), plane_columns(places, THINNEST)[:, 1:]
        nothing = np.zeros(1 + sloping.shape[1])
        return cls(centre, np.linalg.lstsq(places - centre, sloping, rcond=1e-9)[0], nothing, nothing)

    def columns(self, places: Array) -> Array:
        return np.column_stack([np.ones(len(places)), (places - self.centre) @ self.axes])

    def on_cells(self, coefficients: Array, eastings: Array, northings: Array) -> Array:
        east, north = self.axes @ coefficients[1:]
        return coefficients[0] + east * (eastings - self.centre[0]) + north * (northings[:, None] - self.centre[1])


class System:
    """Universal kriging, which with the plate's kernel is the smoothing spline:

    [K + noise  P        ] [weights]   [values              ]
    [P'         -firmness] [ plane ] = [-firmness × expected]
    """

    LOOSE = 1e-9
    """The least firmness of the slopes, for a patch that sees too few groups to fix them."""
    PRECISION = 0.02
    """Of the sums on cells, as a share of the change over one cell at the survey's overall gradient."""

    def __init__(self, kernel: Kernel, plane: Plane, seen: Observations) -> None:
        self.kernel, self.plane, self.seen = kernel, plane, seen
        count, trend = len(seen.values), plane.columns(seen.places)
        matrix = np.zeros((count + trend.shape[1],) * 2)
        step = max(CHUNK_PAIRS // count, 32)
        for start in range(0, count, step):
            rows = slice(start, min(start + step, count))
            strip = kernel.between(seen.points[rows], seen.points[start:])
            matrix[rows, start:count], matrix[start:count, rows] = strip, strip.T
        self.scale = max(float(np.abs(matrix[0]).max()), float(seen.noise.min()))
        matrix[:count, count:], matrix[count:, :count] = self.scale * trend, self.scale * trend.T
        firmness = plane.firmness * self.scale
        firmness[1:] += self.LOOSE
        matrix.flat[:: len(matrix) + 1] += np.append(seen.noise, -firmness * self.scale)
        self.factors, self.pivots, _ = lapack.dgetrf(matrix.T, overwrite_a=True)
        solution = lapack.dgetrs(self.factors, self.pivots, np.append(seen.values, -firmness * plane.expected))[0]
        self.weights, self.coefficients = solution[:count], self.scale * solution[count:]

    @cached_property
    def _inverse(self) -> Array:
        return lapack.dgetri(self.factors, self.pivots)[0]

    def plane_variances(self) -> Array:
        return np.abs(np.diag(self._inverse)[len(self.weights) :]) * self.scale**2

    def left_out(self) -> Array:
        """Each observation minus its prediction from the others (Dubrule's shortcut)."""
        return self.weights / np.maximum(np.diag(self._inverse)[: len(self.weights)], 1e-300)

    def on_cells(self, eastings: Array, northings: Array, wanted: Array) -> Array:
        cell = max(np.ptp(eastings[:2]), np.ptp(northings[:2]))
        gradient = np.ptp(self.seen.values) / max(np.ptp(self.seen.places, axis=0).max(), cell, 1e-3)
        kernels = Sum(self.kernel, self.seen.points, self.weights, float(self.PRECISION * gradient * cell))
        return kernels.on_cells(eastings, northings, wanted) + self.plane.on_cells(
            self.coefficients, eastings, northings
        )

    def at_stations(self, points: Array, progress: Progress) -> Array:
        """The values on the ground at these stations, wherever the map is."""
        values = self.plane.columns(points[:, :2]) @ self.coefficients
        step = max(CHUNK_PAIRS // len(self.weights), 32)
        for start in range(0, len(points), step):
            progress(start / len(points))
            values[start : start + step] += (
                self.kernel.between(points[start : start + step], self.seen.points) @ self.weights
            )
        return values

    def at(self, places: Array) -> tuple[Array, Array]:
        """The values at a few places, and how much of the field's variance there the stations explain."""
        kernels, trend = self.kernel.towards(self.seen.points, places), self.plane.columns(places)
        both = np.vstack([kernels, self.scale * trend.T])
        explained = np.einsum("sc,sc->c", lapack.dgetrs(self.factors, self.pivots, both)[0], both)
        return self.weights @ kernels + trend @ self.coefficients, explained
