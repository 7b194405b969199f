"""Splits a grid into a regional field and the residual."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import InputError
from ..language import tr
from ..maps.cartography import round_step
from ..raster.model import Grid
from ..support.blas import one_blas_thread
from ..support.progress import Progress, part, silent
from ..support.units import check_choice
from .cells import MEASURED
from .dummies import blank_dummies
from .spectrum import Spectrum, gaussian, upward
from .trend import polynomial

SEPARATION_METHODS = ("polynomial", "upward continuation", "Gaussian")
MAX_DEGREE = 8
SIZE_TAGS = ("BOUGUER_DEGREE", "BOUGUER_HEIGHT", "BOUGUER_WAVELENGTH")
"""Those of an earlier separation would be read as this one's."""


@dataclass(frozen=True)
class Separation:
    """The two add up to the grid, and are blank where it is."""

    regional: Grid
    residual: Grid
    description: str
    warnings: list[str] = field(default_factory=list)


@one_blas_thread()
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
    screened = blank_dummies(grid)
    grid, known = screened.grid, np.isfinite(screened.grid.values)
    if min(grid.values.shape) < 3 or known.sum() < max(9, (degree + 1) * (degree + 2) if method == "polynomial" else 0):
        raise InputError(tr("The grid has too few values to separate; choose a larger grid, or a lower degree."))
    if not (0 <= degree <= MAX_DEGREE and all(length is None or length > 0 for length in (height, wavelength))):
        raise InputError(tr("Enter a degree from 0 to {limit}, and a height or wavelength above 0.", limit=MAX_DEGREE))
    if method == "polynomial":
        regional, tags = polynomial(grid.values, known, degree), {"DEGREE": str(degree)}
        description = tr("polynomial of degree {degree}", degree=degree)
    else:
        spectrum = Spectrum(grid, part(progress, 0, 0.7))
        cell = spectrum.cells.at(MEASURED // 2, MEASURED // 2)
        side = float(min(cell.down * known.shape[0], cell.across * known.shape[1]))
        if method == "Gaussian":
            length = wavelength or round_step(side / 2, down=True)
            response, tags = gaussian(length), {"WAVELENGTH": f"{length:g}"}
            description = tr("Gaussian filter of wavelength {length:g} m", length=length)
        else:
            length = height or round_step(side / 20, down=True)
            response, tags = upward(length), {"HEIGHT": f"{length:g}"}
            description = tr("upward continuation by {length:g} m", length=length)
        regional = spectrum.plane + spectrum.filtered(response, part(progress, 0.7, 1))
    regional[~known] = np.nan
    inherited = {key: value for key, value in grid.tags.items() if key not in SIZE_TAGS}
    tags = {**inherited, **{f"BOUGUER_{key}": value for key, value in {"SEPARATION": method, **tags}.items()}}
    return Separation(
        replace(grid, values=regional, tags={**tags, "BOUGUER_KIND": "regional"}),
        replace(grid, values=grid.values - regional, tags={**tags, "BOUGUER_KIND": "residual"}),
        description,
        screened.warnings,
    )
