"""One patch's equations: a kernel at each observation, and a plane."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import lapack

from ..geostat.blocks import plane_columns
from ..support.arrays import Array
from .groups import Observations
from .kernels import Kernel
from .layout import THINNEST
from .summation import CHUNK_PAIRS, Sum


class Plane:
    """A plane in the stations' own axes, so that stations along a line get no slope across it."""

    def __init__(self, places: Array) -> None:
        self.centre = places.mean(axis=0)
        sloping = plane_columns(places, THINNEST)[:, 1:]
        self.axes = np.linalg.lstsq(places - self.centre, sloping, rcond=1e-9)[0]

    def columns(self, places: Array) -> Array:
        return np.column_stack([np.ones(len(places)), (places - self.centre) @ self.axes])

    def on_cells(self, coefficients: Array, eastings: Array, northings: Array) -> Array:
        east, north = self.axes @ coefficients[1:]
        return coefficients[0] + east * (eastings - self.centre[0]) + north * (northings[:, None] - self.centre[1])


class System:
    """Universal kriging, which with the plate's kernel is the smoothing spline:

    [K + noise  P] [weights]   [values]
    [P'         0] [ plane ] = [  0   ]
    """

    LOOSE = 1e-9
    """In place of the 0, for a patch that sees too few groups to fix a plane."""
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
        matrix.flat[:: len(matrix) + 1] += np.r_[seen.noise, 0, [-self.LOOSE * self.scale] * (trend.shape[1] - 1)]
        self.factors, self.pivots, _ = lapack.dgetrf(matrix.T, overwrite_a=True)
        solution = lapack.dgetrs(self.factors, self.pivots, np.append(seen.values, np.zeros(trend.shape[1])))[0]
        self.weights, self.coefficients = solution[:count], self.scale * solution[count:]

    @cached_property
    def _inverse(self) -> Array:
        return lapack.dgetri(self.factors, self.pivots)[0]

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

    def at(self, places: Array) -> tuple[Array, Array]:
        """The values at a few places, and how much of the field's variance there the stations explain."""
        kernels, trend = self.kernel.towards(self.seen.points, places), self.plane.columns(places)
        both = np.vstack([kernels, self.scale * trend.T])
        explained = np.einsum("sc,sc->c", lapack.dgetrs(self.factors, self.pivots, both)[0], both)
        return self.weights @ kernels + trend @ self.coefficients, explained
