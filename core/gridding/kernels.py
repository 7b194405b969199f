"""Interpolation by sums of kernels, patch by patch. Kriging and minimum curvature differ only in the kernel."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy import special
from scipy.linalg import lapack
from scipy.spatial.distance import cdist

from ..geostat.blocks import plane_columns
from ..support.arrays import Array
from ..support.progress import Progress, part
from .layout import THINNEST, Layout
from .patches import Patch, cover

CHUNK_CELLS = 1000
CHECKED_STATIONS = 20_000
VARIANCE_STATIONS = 12
"""How many stations' worth of belief the survey-wide variance gets against a patch's own."""


class Kernel(Protocol):
    @property
    def nugget(self) -> float: ...

    @property
    def sill(self) -> float: ...

    def between(self, first: Array, second: Array) -> Array: ...


class Plate:
    """The Green's function of (1 - T) ∇⁴z - T ∇²z = 0, with lengths in cells as in GMT's `surface`.

    It is r² log r without tension, and -(K0(pr) + log pr) with p² = T / (1 - T) (Wessel and Bercovici, 1998).
    """

    sill = 0.0
    SLACK = 1e-2
    SAMPLES, FAR = 40_000, 20.0

    def __init__(self, tension: float, cell: float) -> None:
        self.cell, self.p = cell, math.sqrt(tension / (1 - tension))
        # A grid cannot bend within one cell. This much slack honours stations as closely as `surface` does.
        self.nugget = 1.0 if self.p < self.SLACK else 1 / (4 / self.p**2 + 40)
        # K0 is slow, so its sum with the logarithm, which is smooth, is tabulated.
        x = np.linspace(0, self.FAR, self.SAMPLES + 1)[1:]
        self.table = np.r_[0, math.log(2) - np.euler_gamma - special.k0(x) - np.log(x)]
        self.slopes = np.append(np.diff(self.table), 0)

    def between(self, first: Array, second: Array) -> Array:
        r = cdist(first / self.cell, second / self.cell, "sqeuclidean")
        if self.p < self.SLACK:
            r += 1e-300
            logarithm = np.log(r)
            r *= logarithm
            r /= 2
            return r
        x = np.sqrt(r) * self.p
        place = np.minimum(x, self.FAR) * (self.SAMPLES / self.FAR)
        index = place.astype(np.intp)
        return self.table.take(index) + (place - index) * self.slopes.take(index) - np.log(np.maximum(x / self.FAR, 1))


@dataclass(frozen=True)
class Interpolation:
    values: Array
    sigma: Array | None
    misfit: Array
    """Stations minus their prediction from all the others: every station, or a spread of them in a large survey."""
    misfit_sigma: Array


class _System:
    """One patch's equations: kernels at its stations, and a constant or a plane."""

    def __init__(self, kernel: Kernel, places: Array, values: Array, needs_inverse: bool) -> None:
        self.kernel, self.places, self.count = kernel, places, len(places)
        # A plane in the stations' own axes, so that stations along a line get no slope across it.
        self.to_trend = np.array([[1.0], [0], [0]])
        if not kernel.sill:
            self.to_trend = np.linalg.lstsq(
                np.column_stack([np.ones(self.count), places]), plane_columns(places, THINNEST), rcond=1e-9
            )[0]
        matrix = kernel.between(places, places)
        self.size = max(float(np.abs(matrix[0]).max()), kernel.nugget)
        trend = self._trend(places)
        system = np.zeros((self.count + trend.shape[1],) * 2)
        matrix.flat[:: self.count + 1] += kernel.nugget
        system[: self.count, : self.count], system[: self.count, self.count :], system[self.count :, : self.count] = (
            matrix,
            trend,
            trend.T,
        )
        # numpy's solver would wake BLAS's threads, which costs more than the work on a busy machine.
        factors, pivots, _ = lapack.dgetrf(system)
        self.weights = lapack.dgetrs(factors, pivots, np.append(values, np.zeros(trend.shape[1])))[0]
        if needs_inverse:
            self.inverse = lapack.dgetri(factors, pivots)[0]

    def _trend(self, places: Array) -> Array:
        return self.size * (self.to_trend[0] + places @ self.to_trend[1:])

    def left_out(self) -> tuple[Array, Array]:
        """Each station's misfit when it is left out, and that misfit's variance."""
        precision = np.maximum(np.diag(self.inverse)[: self.count], 1e-300)
        return self.weights[: self.count] / precision, 1 / precision

    def predict(self, places: Array, with_variance: bool) -> Array:
        """The values at these places as one row, and if asked the variance of a new station as another."""
        found = np.empty((1 + with_variance, len(places)))
        weights, trend_weights = self.weights[: self.count], self.weights[self.count :]
        for start in range(0, len(places), CHUNK_CELLS):
            some = slice(start, start + CHUNK_CELLS)
            kernels, trend = self.kernel.between(self.places, places[some]), self._trend(places[some])
            found[0, some] = np.einsum("sc,s->c", kernels, weights) + np.einsum("ct,t->c", trend, trend_weights)
            if with_variance:
                both = np.vstack([kernels, trend.T])
                explained = np.einsum("sc,sc->c", self.inverse @ both, both)
                found[1, some] = np.maximum(self.kernel.sill - explained, 0) + self.kernel.nugget
        return found


def _local_variance(patch: Patch, places: Array, misfit: Array, variance: Array) -> tuple[float, Array]:
    """How much rougher the field is here than over the whole survey: from all the stations, and from all but each."""
    distance = np.hypot(*places.T)
    weight = np.exp(-((distance / max(2 * patch.half, float(np.median(distance)) / 1.5)) ** 2))
    squares = weight * np.minimum(misfit**2 / variance, 16)
    total, count = squares.sum() + VARIANCE_STATIONS, weight.sum() + VARIANCE_STATIONS
    return float(total / count), (total - squares) / (count - weight)


@dataclass(frozen=True)
class _Work:
    kernel: Kernel
    places: Array
    values: Array
    layout: Layout
    wanted: Array
    with_sigma: bool

    def solve(self, patch: Patch, is_checked: bool) -> tuple[Array, Array]:
        """The patch's weight at each of its cells, with its weighted results; and the checks of its own stations."""
        rows, cols = patch.span(self.layout)
        here, checks = self.wanted[rows, cols], np.zeros((2, 0))
        sums = np.zeros((2 + self.with_sigma, *here.shape), dtype=np.float32)
        if not (is_checked or here.any()):
            return sums, checks
        near = self.places[patch.stations] - patch.centre
        system = _System(self.kernel, near, self.values[patch.stations], is_checked or self.with_sigma)
        roughness = 1.0
        if is_checked or self.with_sigma:
            misfit, variance = system.left_out()
            roughness, without_each = _local_variance(patch, near, misfit, variance)
            own = ((near >= -patch.half) & (near < patch.half)).all(axis=1) & is_checked
            checks = np.array([misfit[own], np.sqrt((without_each * variance)[own])])
        down, across = np.nonzero(here)
        east, north = self.layout.eastings[cols] - patch.centre[0], self.layout.northings[rows] - patch.centre[1]
        found = system.predict(np.column_stack([east[across], north[down]]), self.with_sigma)
        found[1:] = np.sqrt(roughness * found[1:])
        sums[0], sums[1:, down, across] = 1, found
        sums *= np.outer(patch.taper(north), patch.taper(east))
        return sums, checks


def interpolate(
    kernel: Kernel, places: Array, values: Array, layout: Layout, wanted: Array, with_sigma: bool, progress: Progress
) -> Interpolation:
    """Fill the wanted cells from distinct stations."""
    patches = cover(places, layout, part(progress, 0, 0.1))
    work, checked_every = _Work(kernel, places, values, layout, wanted, with_sigma), -(-len(places) // CHECKED_STATIONS)
    total, checks = np.zeros((2 + with_sigma, layout.rows, layout.cols), dtype=np.float32), []
    # One thread: the systems are small, and threads of ours would fight those of BLAS.
    for number, patch in enumerate(patches):
        progress(0.1 + 0.9 * number / len(patches))
        sums, checked = work.solve(patch, number % checked_every == 0)
        total[(slice(None), *patch.span(layout))] += sums
        checks.append(checked)
    total[0][~wanted] = np.nan
    total[1:] /= total[0]
    return Interpolation(total[1], total[2] if with_sigma else None, *np.hstack(checks))
