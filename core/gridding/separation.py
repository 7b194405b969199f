"""Splits a grid into a regional field and the residual."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft, ndimage

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..maps.cartography import round_step
from ..raster.model import Grid
from ..support.arrays import Array
from ..support.progress import Progress, part, silent
from ..support.units import check_choice

SEPARATION_METHODS = ("polynomial", "upward continuation", "Gaussian")
MAX_DEGREE = 8
FITTED_CELLS = 250_000


@dataclass(frozen=True)
class Separation:
    """The two add up to the grid, and are blank where it is."""

    regional: Grid
    residual: Grid
    description: str


def separate(
    grid: Grid,
    method: str = "polynomial",
    *,
    degree: int = 1,
    height: float | None = None,
    wavelength: float | None = None,
    progress: Progress = silent,
) -> Separation:
    """The regional field is a polynomial of this `degree`, the field `height` metres higher, or a Gaussian low-pass
    that halves waves `wavelength` metres long. Those two default to a twentieth and a half of the grid's shorter side.
    """
    check_choice(method, SEPARATION_METHODS)
    known = np.isfinite(grid.values)
    if min(grid.values.shape) < 3 or known.sum() < max(9, (degree + 1) * (degree + 2) if method == "polynomial" else 0):
        raise InputError(tr("The grid has too few values to separate; choose a larger grid, or a lower degree."))
    if not (0 <= degree <= MAX_DEGREE and all(length is None or length > 0 for length in (height, wavelength))):
        raise InputError(tr("Enter a degree from 0 to {limit}, and a height or wavelength above 0.", limit=MAX_DEGREE))
    if method == "polynomial":
        regional, tags = _polynomial(grid.values, known, degree), {"DEGREE": str(degree)}
        description = tr("polynomial of degree {degree}", degree=degree)
    else:
        cell = _cell_size(grid)
        side = min(cell * grid.values.shape)
        if method == "Gaussian":
            length = wavelength or round_step(side / 2, down=True)
            tags, description = (
                {"WAVELENGTH": f"{length:g}"},
                tr("Gaussian filter of wavelength {length:g} m", length=length),
            )
        else:
            length = height or round_step(side / 20, down=True)
            tags, description = {"HEIGHT": f"{length:g}"}, tr("upward continuation by {length:g} m", length=length)
        regional = _filtered(grid.values, known, cell, method, length, progress)
    regional[~known] = np.nan
    tags = {**grid.tags, **{f"BOUGUER_{key}": value for key, value in {"SEPARATION": method, **tags}.items()}}
    return Separation(
        replace(grid, values=regional, tags={**tags, "BOUGUER_KIND": "regional"}),
        replace(grid, values=grid.values - regional, tags={**tags, "BOUGUER_KIND": "residual"}),
        description,
    )


def _cell_size(grid: Grid) -> Array:
    """True metres between rows and between columns, at the grid's middle."""
    rows, cols = grid.values.shape
    x, y = grid.position(cols / 2 + np.array([0, 0, 1]), rows / 2 + np.array([0, 1, 0]))
    places = geodesy.geocentric(*geodesy.project(x, y, grid.crs, WGS84))
    if np.isnan(places).any():
        raise InputError(tr("The grid lies outside its CRS; assign the layer its true CRS."))
    return np.linalg.norm(places[1:] - places[0], axis=1)


def _polynomial(values: Array, fitted: Array, degree: int) -> Array:
    """The least-squares surface through the cells in `fitted`, by normal equations in Legendre polynomials."""
    down, across = (np.polynomial.legendre.legvander(np.linspace(-1, 1, size), degree) for size in values.shape)
    pairs = [(axis[:, :, None] * axis[:, None, :]).reshape(len(axis), -1) for axis in (down, across)]
    count = degree + 1
    normal, right = np.zeros((count**2, count**2)), np.zeros((count, count))
    step = max(FITTED_CELLS // values.shape[1], 1)
    strips = [slice(top, top + step) for top in range(0, len(values), step)]
    for rows in strips:
        normal += pairs[0][rows].T @ fitted[rows].astype(float) @ pairs[1]
        right += down[rows].T @ np.where(fitted[rows], values[rows], 0) @ across
    normal = normal.reshape((count,) * 4).transpose(0, 2, 1, 3).reshape(count**2, -1)
    terms = (np.add.outer(np.arange(count), np.arange(count)) <= degree).ravel()
    coefficients = np.zeros(count**2)
    coefficients[terms] = np.linalg.lstsq(normal[np.ix_(terms, terms)], right.ravel()[terms], rcond=None)[0]
    return np.vstack(
        [(down[rows] @ coefficients.reshape(count, count) @ across.T).astype(values.dtype) for rows in strips]
    )


def _filled(values: Array, progress: Progress) -> Array:
    """Blanks filled smoothly from their rims: a coarser copy gives the first guess, and averaging relaxes it."""
    blank = np.isnan(values)
    if not blank.any():
        return values
    even = np.pad(values, [(0, size % 2) for size in values.shape], mode="edge")
    quarters = [even[down::2, across::2] for down in (0, 1) for across in (0, 1)]
    with np.errstate(invalid="ignore"):
        coarse = sum(np.nan_to_num(each) for each in quarters) / sum(
            np.isfinite(each).astype(values.dtype) for each in quarters
        )
    guess = (
        _filled(np.asarray(coarse), part(progress, 0, 0.25))
        .repeat(2, axis=0)
        .repeat(2, axis=1)[: len(values), : values.shape[1]]
    )
    for sweep in range(12):
        progress(0.25 + sweep / 16)
        guess = ndimage.uniform_filter(np.where(blank, guess, values), 3, mode="nearest")
    return np.where(blank, guess, values)


def _filtered(values: Array, known: Array, cell: Array, method: str, length: float, progress: Progress) -> Array:
    """The plane through the data's rim passes untouched. What is left is near 0 there, and fades out in the padding."""
    plane = _polynomial(values, known & ~ndimage.binary_erosion(ndimage.binary_fill_holes(known)), 1)
    rest = _filled(values - plane, part(progress, 0, 0.6))
    margins = [(size // 3, fft.next_fast_len(size + 2 * (size // 3), True) - size - size // 3) for size in rest.shape]
    padded = np.pad(rest, margins, mode="edge")
    for axis, ((before, after), size) in enumerate(zip(margins, rest.shape)):
        fade = np.sin(np.pi / 2 * np.r_[np.arange(before) / before, np.ones(size), np.arange(after)[::-1] / after]) ** 2
        padded *= np.expand_dims(fade, 1 - axis).astype(padded.dtype)
    progress(0.7)
    shape, spectrum = padded.shape, fft.rfft2(padded)
    del padded
    frequency = np.hypot(
        fft.fftfreq(shape[0], cell[0]).astype(np.float32)[:, None], fft.rfftfreq(shape[1], cell[1]).astype(np.float32)
    )
    frequency *= length
    spectrum *= np.exp(-math.log(2) * frequency**2 if method == "Gaussian" else -2 * math.pi * frequency)
    progress(0.85)
    (top, _), (left, _) = margins
    return plane + fft.irfft2(spectrum, shape, overwrite_x=True)[top : top + len(rest), left : left + rest.shape[1]]
