"""The true size and shape of a grid's cells, whatever its CRS, unit and orientation."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..raster.model import Grid
from ..support.arrays import Array

MEASURED = 65
"""Cells are measured on this many rows and as many columns, and interpolated between them."""


class Cells(NamedTuple):
    """Arrays of one shape: metres to the next row and to the next column, and the cosine of the angle between."""

    down: Array
    across: Array
    skew: Array

    def at(self, row: int, col: int) -> Cells:
        """One of the cells."""
        return Cells(*(each[row, col] for each in self))

    def area(self) -> Array:
        """Square metres."""
        return self.down * self.across * np.sqrt(1 - self.skew**2)

    def per_metre(self, per_row: Array, per_col: Array) -> Array:
        """The length of a gradient or a wavenumber whose components are given per row and per column."""
        down, across = per_row / self.down, per_col / self.across
        return np.sqrt((down - self.skew * across) ** 2 / (1 - self.skew**2) + across**2)


def measure_cells(grid: Grid) -> Cells:
    """On a lattice of MEASURED × MEASURED places from the first cell to the last, by chords of the ellipsoid."""
    row, col = np.meshgrid(*(np.linspace(0, size - 1, MEASURED) for size in grid.values.shape), indexing="ij")
    ends = 0.25 * np.array([[0, 0, -1, 1], [-1, 1, 0, 0]])[..., None, None]
    places = _in_space(*grid.position(col + ends[0], row + ends[1]), grid.crs)
    down, across = 2 * (places[1] - places[0]), 2 * (places[3] - places[2])
    lengths = [np.maximum(np.linalg.norm(step, axis=-1), 1e-6) for step in (down, across)]
    cells = Cells(lengths[0], lengths[1], np.sum(down * across, axis=-1) / (lengths[0] * lengths[1]))
    middle = cells.at(MEASURED // 2, MEASURED // 2)
    if np.isnan(middle.skew):
        raise InputError(tr("The grid lies outside its CRS; assign the layer its true CRS."))
    # The corners of a very wide grid may lie off the Earth.
    return Cells(*(np.where(np.isnan(cells.skew), typical, each) for each, typical in zip(cells, middle)))


def _in_space(x: Array, y: Array, crs: str) -> Array:
    """Cartesian metres. A grid with no CRS is a site's own, in metres."""
    if not crs:
        return np.stack([x, y], axis=-1)
    longitude, latitude = geodesy.project(x, y, crs, WGS84)
    return geodesy.geocentric(longitude, np.where(np.abs(latitude) <= 90, latitude, np.nan))


def every_cell(lattice: Array, shape: tuple[int, ...]) -> Array:
    """What was measured on the lattice, interpolated to each cell of the grid."""
    down, across = (tent_weights(np.linspace(0, size - 1, MEASURED), size) for size in shape)
    return down @ lattice.astype(np.float32) @ across.T


def tent_weights(knots: Array, size: int) -> Array:
    """The weights of linear interpolation between knots: a row for each of `size` cells, and a column a knot."""
    return np.column_stack([np.interp(np.arange(size), knots, one) for one in np.eye(len(knots))]).astype(np.float32)
