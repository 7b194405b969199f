"""The vertical derivative, the total horizontal gradient and the tilt of a grid."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..language import tr
from ..maps.provenance import derivative_tags, grid_unit
from ..raster.model import Grid
from ..support.arrays import Array
from ..support.blas import one_blas_thread
from ..support.progress import Progress, part, silent
from ..support.units import GRAVITY_UNITS
from .cells import Cells, every_cell, measure_cells
from .dummies import blank_dummies
from .spectrum import Spectrum, upward

CENTRAL_DIFFERENCE = (4 / 5, -1 / 5, 4 / 105, -1 / 280)
"""The weights of the differences over ±1 to ±4 cells in the first derivative of eighth order."""
MOST_DISTORTION = 3.0
"""The largest cell side over the smallest, in either direction, that one Fourier transform is trusted with."""


@dataclass(frozen=True)
class Derivatives:
    """Each is blank where the grid is."""

    vertical: Grid
    """In mGal/km, positive downward, and so positive over a dense body."""
    horizontal: Grid
    """The steepest slope, in mGal/km."""
    tilt: Grid
    """In degrees: positive over a dense body, and near 0 over its edges."""
    warnings: list[str]


@one_blas_thread()
def grid_derivatives(grid: Grid, *, height: float = 0.0, progress: Progress = silent) -> Derivatives:
    """The derivatives of a potential field g on a level, `height` metres above it.

    With F the Fourier transform and k the wavenumber, by Laplace's equation:

        vertical   = F⁻¹[k exp(−k height) F g]
        horizontal = √((∂g/∂x)² + (∂g/∂y)²), of F⁻¹[exp(−k height) F g]
        tilt       = arctan(vertical / horizontal)

    Distances are true ones whatever the CRS. A grid in another unit of gravity is converted to mGal.
    """
    if not 0 <= height < math.inf:
        raise InputError(tr("The field can be continued upward only; enter a height of 0 or more."))
    screened = blank_dummies(grid)
    values = screened.grid.values
    blank = np.isnan(values)
    _check(grid, blank)
    spectrum, continued = Spectrum(screened.grid, part(progress, 0, 0.5)), upward(height)
    vertical = spectrum.filtered(lambda k: k * continued(k), part(progress, 0.5, 0.7)) / spectrum.local_scale()
    rest = spectrum.filtered(continued, part(progress, 0.7, 0.9), margin=len(CENTRAL_DIFFERENCE))
    horizontal = _steepest_slope(rest, spectrum)
    tilt = np.degrees(np.arctan2(vertical, horizontal))
    # Where the field is flat to its last digit, the angle would be that of rounding errors.
    rounding = np.finfo(values.dtype).eps * np.abs(values) + 1e-12 * np.nanmax(np.abs(values))
    tilt[np.hypot(vertical, horizontal) * math.sqrt(spectrum.cells.area().mean()) <= 4 * rounding] = 0

    unit, factor = _gradient_unit(grid_unit(grid))

    def result(kind: str, found: Array, its_unit: str) -> Grid:
        found[blank] = np.nan
        return replace(grid, values=found, unit=its_unit, tags=derivative_tags(grid.tags, kind, height))

    return Derivatives(
        result("vertical", vertical * factor, unit),
        result("horizontal", horizontal * factor, unit),
        result("tilt", tilt, "°"),
        screened.warnings,
    )


def _check(grid: Grid, blank: Array) -> None:
    if min(blank.shape) < 3 or (~blank).sum() < 9 or min((~blank).any(axis=axis).sum() for axis in (0, 1)) < 3:
        raise InputError(tr("The grid has too few values for derivatives; choose one of 3 by 3 cells or more."))
    cells = measure_cells(grid)
    if any(side.max() > MOST_DISTORTION * side.min() for side in (cells.down, cells.across)):
        raise InputError(
            tr("The grid's cells differ too much in true size; clip it, or reproject it to a CRS that suits its area.")
        )


def _steepest_slope(rest: Array, spectrum: Spectrum) -> Array:
    """Per metre, by central differences: a derivative by Fourier transform would ring along rows from any spike."""
    plane, margin = spectrum.plane, len(CENTRAL_DIFFERENCE)
    rows, cols = plane.shape

    def shifted(down: int, across: int) -> Array:
        return rest[margin + down : margin + down + rows, margin + across : margin + across + cols]

    per_row = np.full(plane.shape, (plane[-1, 0] - plane[0, 0]) / (rows - 1), dtype=np.float32)
    per_col = np.full(plane.shape, (plane[0, -1] - plane[0, 0]) / (cols - 1), dtype=np.float32)
    for reach, weight in enumerate(CENTRAL_DIFFERENCE, 1):
        per_row += weight * (shifted(reach, 0) - shifted(-reach, 0))
        per_col += weight * (shifted(0, reach) - shifted(0, -reach))
    return Cells(*(every_cell(each, plane.shape) for each in spectrum.cells)).per_metre(per_row, per_col)


def _gradient_unit(unit: str) -> tuple[str, float]:
    """The unit of a field's gradient, and how many of it one of the field's units a metre makes."""

    def plain(text: str) -> str:
        return text.strip().casefold().replace("μ", "u").replace("micro", "u").replace("²", "2").replace("^", "")

    for name, milligals in {**GRAVITY_UNITS, "gu": 0.1, "milligal": 1.0}.items():
        if plain(unit) in (plain(name), plain(name) + "s"):
            return "mGal/km", 1000 * milligals
    return (f"{unit}²" if unit.endswith("/km") else f"{unit}/km"), 1000.0
