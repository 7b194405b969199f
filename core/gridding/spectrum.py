"""Filters a grid by wavenumber."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy import fft

from ..raster.model import Grid
from ..support.arrays import Array
from ..support.progress import Progress, part
from .cells import MEASURED, Cells, every_cell, measure_cells, tent_weights
from .extension import extended
from .trend import rim_plane

Response = Callable[[Array], Array]
"""A filter's gain at wavenumbers k = 2π / wavelength, in radians a metre."""

UNIFORM, BAND_CHANGE, MAX_BANDS = 0.002, 0.05, 12
"""Cells that change less than the first share count as alike; else the filter is redone for each BAND_CHANGE."""


def upward(height: float) -> Response:
    """Continues a potential field upward by `height` metres: exp(−k h)."""
    return lambda wavenumber: np.exp(-height * wavenumber)


def gaussian(wavelength: float) -> Response:
    """The low-pass that halves waves of this length in metres: 2^−(k λ / 2π)²."""
    return lambda wavenumber: np.exp(-math.log(2) * (wavenumber * (wavelength / (2 * math.pi))) ** 2)


class Spectrum:
    """A grid as the plane through its rim, which no filter here changes, plus the Fourier transform of the rest."""

    def __init__(self, grid: Grid, progress: Progress) -> None:
        self.cells = measure_cells(grid)
        self.plane = rim_plane(grid.values)
        padded, self._inside = extended(grid.values - self.plane, part(progress, 0, 0.8))
        self._shape, self._terms = padded.shape, fft.rfft2(padded)

    def filtered(self, response: Response, progress: Progress, margin: int = 0) -> Array:
        """What is not the plane, filtered, with `margin` more cells on each side.

        On a grid in degrees the cells narrow towards the pole. So the filter is run with the cells of several rows,
        and each row takes its values from the two nearest.
        """
        window = tuple(slice(span.start - margin, span.stop + margin) for span in self._inside)
        rows, cols = (span.stop - span.start for span in window)
        bands = self._bands()
        weights = tent_weights(margin + bands / (MEASURED - 1) * (len(self.plane) - 1), rows)
        per_row = (2 * math.pi * fft.fftfreq(self._shape[0])).astype(np.float32)[:, None]
        per_col = (2 * math.pi * fft.rfftfreq(self._shape[1])).astype(np.float32)
        result = np.zeros((rows, cols), dtype=np.float32)
        for number, band in enumerate(bands):
            progress(number / len(bands))
            cell = Cells(*(each.astype(np.float32) for each in self.cells.at(band, MEASURED // 2)))
            terms = self._terms * response(cell.per_metre(per_row, per_col))
            result += weights[:, [number]] * fft.irfft2(terms, self._shape, overwrite_x=True)[window]
        return result

    def local_scale(self) -> Array:
        """Each cell's size over that of its row's middle cell, which is the one that `filtered` goes by."""
        area = self.cells.area()
        return every_cell(np.sqrt(area / area[:, [MEASURED // 2]]), self.plane.shape)

    def _bands(self) -> Array:
        """The rows of the lattice whose cells the filter is run with."""
        sizes = np.log([self.cells.down[:, MEASURED // 2], self.cells.across[:, MEASURED // 2]])
        change = np.abs(np.diff(sizes)).sum(axis=1).max()
        if change < UNIFORM:
            return np.array([MEASURED // 2])
        count = min(math.ceil(change / BAND_CHANGE) + 2, MAX_BANDS)
        return np.linspace(0, MEASURED - 1, count).round().astype(int)
