"""Carries a field smoothly across its blanks and beyond its edges, so that a Fourier transform sees no rim.

A step or a kink at the rim would come out of a derivative as a false lineament. So the field goes on as a spline that
keeps its value and its slope there, and dies away to 0 in the margin.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import fft, ndimage, sparse

from ..support.arrays import Array
from ..support.progress import Progress, part

COARSEST = 16
"""The fewest cells across the coarsest copy, and in a margin."""
BAND = 12
"""How many cells from the data the spline is solved for in each copy. Beyond, a coarser copy's is smooth enough."""
SWEEPS = 200
FADING = 0.2
"""The length over which the field dies away from the rim, as a share of the grid's shorter side."""


def extended(values: Array, progress: Progress) -> tuple[Array, tuple[slice, slice]]:
    """A larger, periodic array with no blanks, and where `values` lie in it."""
    least = [size + 2 * max(size // 3, COARSEST) for size in values.shape]
    halvings = int(math.log2(min(least) / COARSEST))
    shape = [fft.next_fast_len(math.ceil(size / 2**halvings), True) * 2**halvings for size in least]
    top, left = ((whole - size) // 2 for whole, size in zip(shape, values.shape))
    inside = slice(top, top + values.shape[0]), slice(left, left + values.shape[1])
    padded = np.full(shape, np.nan, dtype=np.float32)
    padded[inside] = values
    return _spline(padded, halvings, max(min(values.shape), COARSEST), progress), inside


def _spline(values: Array, halvings: int, side: float, progress: Progress) -> Array:
    """Every second cell is filled first, and gives the first guess. `side` is the grid's shorter one, in cells."""
    blank = np.isnan(values)
    if halvings:
        surface = _doubled(_spline(values[::2, ::2], halvings - 1, side / 2, part(progress, 0, 0.4)))
        free = blank & ndimage.maximum_filter(~blank, 2 * BAND + 1)
    else:
        surface, free = np.zeros_like(values), blank
    np.copyto(surface, values, where=~blank)
    if free.any():
        _relax(surface, free, _stencil(side), part(progress, 0.4, 1))
    return surface


def _doubled(coarse: Array) -> Array:
    """Periodic bilinear interpolation onto cells half as large."""
    fine = np.empty((2 * coarse.shape[0], 2 * coarse.shape[1]), dtype=coarse.dtype)
    fine[::2, ::2] = coarse
    fine[1::2, ::2] = (coarse + np.roll(coarse, -1, axis=0)) / 2
    fine[:, 1::2] = (fine[:, ::2] + np.roll(fine[:, ::2], -1, axis=1)) / 2
    return fine


def _stencil(side: float) -> Array:
    """(1/a² − ∇²)² on 5 × 5 cells: minimum curvature near the data, which dies away over the length a."""
    factor = np.array([[0, -1, 0], [-1, 4 + (FADING * side) ** -2, -1], [0, -1, 0]])
    return ndimage.convolve(np.pad(factor, 1), factor, mode="constant")


def _relax(surface: Array, free: Array, stencil: Array, progress: Progress) -> None:
    """Move the free cells, in place, until the stencil gives 0 at each."""
    rows, cols = np.nonzero(free)
    number = np.full(surface.shape, -1, dtype=np.int32)
    number[rows, cols] = np.arange(len(rows))
    taps = np.argwhere(stencil != 0)
    neighbours, misfit = np.empty((len(rows), len(taps)), dtype=np.int32), np.zeros(len(rows))
    for k, (down, across) in enumerate(taps):
        there = (rows + down - 2) % surface.shape[0], (cols + across - 2) % surface.shape[1]
        neighbours[:, k] = number[there]
        misfit -= stencil[down, across] * surface[there].astype(float)
    linked = neighbours >= 0
    weights = np.broadcast_to(stencil[stencil != 0], linked.shape)[linked]
    starts = np.append(0, np.cumsum(linked.sum(axis=1)))
    matrix = sparse.csr_matrix((weights, neighbours[linked], starts), shape=(len(rows), len(rows)))
    surface[rows, cols] += _conjugate_gradients(matrix, misfit, progress)


def _conjugate_gradients(matrix: sparse.csr_matrix, misfit: Array, progress: Progress) -> Array:
    """SciPy's own is not used, since it names its tolerance differently in the versions that QGIS ships."""
    change, direction = np.zeros(len(misfit)), misfit.copy()
    size = first_size = misfit @ misfit
    for sweep in range(SWEEPS):
        if size <= 1e-14 * first_size:
            break
        progress(sweep / SWEEPS)
        effect = matrix @ direction
        step = size / (direction @ effect)
        change += step * direction
        misfit = misfit - step * effect
        size, last_size = misfit @ misfit, size
        direction = misfit + size / last_size * direction
    return change
