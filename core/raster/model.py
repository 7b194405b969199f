"""What a raster file is, what a grid in memory is, and what a raster library must do."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

import numpy as np

from ..support.arrays import Array

Transform = tuple[float, float, float, float, float, float]
"""GDAL's order: x = t[0] + col t[1] + row t[2] and y = t[3] + col t[4] + row t[5], from the first cell's corner."""
OpenOptions = tuple[tuple[str, str], ...]
"""GDAL's open options, as names and values."""

GDAL_SETTINGS = {"GDAL_NETCDF_CENTERLONG_180": "NO", "CPL_VSIL_GZIP_WRITE_PROPERTIES": "NO"}
"""Otherwise GDAL takes 360 from a netCDF grid's eastings as if they were longitudes, and litters beside gzip files."""
ROUNDING_ALLOWED = 1e-5
"""The share of a grid's range that may be lost to float32."""


class Window(NamedTuple):
    """Rows `top` up to `bottom`, and columns `left` up to `right`; the ends are excluded."""

    top: int
    bottom: int
    left: int
    right: int

    @property
    def shape(self) -> tuple[int, int]:
        return max(self.bottom - self.top, 0), max(self.right - self.left, 0)

    @property
    def size(self) -> int:
        return self.shape[0] * self.shape[1]

    def clipped(self, other: Window) -> Window:
        return Window(
            max(self.top, other.top),
            min(self.bottom, other.bottom),
            max(self.left, other.left),
            min(self.right, other.right),
        )

    def joined(self, other: Window) -> Window:
        return Window(
            min(self.top, other.top),
            max(self.bottom, other.bottom),
            min(self.left, other.left),
            max(self.right, other.right),
        )

    def grown(self, rows: int, cols: int) -> Window:
        return Window(self.top - rows, self.bottom + rows, self.left - cols, self.right + cols)

    def moved(self, rows: int, cols: int) -> Window:
        return Window(self.top + rows, self.bottom + rows, self.left + cols, self.right + cols)

    def coarsened(self, row_level: int, col_level: int) -> Window:
        """The boxes, 2**level cells to a side, that this window touches."""
        return Window(
            self.top >> row_level, -(-self.bottom >> row_level), self.left >> col_level, -(-self.right >> col_level)
        )

    def refined(self, row_level: int, col_level: int) -> Window:
        """The cells in this window of boxes."""
        return Window(self.top << row_level, self.bottom << row_level, self.left << col_level, self.right << col_level)

    def within(self, other: Window) -> tuple[slice, slice]:
        """Where this window lies in an array that holds `other`."""
        top, left = self.top - other.top, self.left - other.left
        return slice(top, top + self.shape[0]), slice(left, left + self.shape[1])

    @staticmethod
    def around(col: Array, row: Array) -> Window:
        """The nodes that bilinear interpolation needs at these places."""
        top, left = int(np.floor(np.nanmin(row))), int(np.floor(np.nanmin(col)))
        return Window(top, int(np.floor(np.nanmax(row))) + 2, left, int(np.floor(np.nanmax(col))) + 2)


@dataclass(frozen=True)
class RasterInfo:
    """The header of a raster's first band."""

    path: str
    driver: str
    shape: tuple[int, int]
    block_shape: tuple[int, int]
    transform: Transform | None
    crs: str
    dtype: str
    bands: int
    has_palette: bool
    has_mask: bool
    nodata: float | None
    scale: float
    offset: float
    unit: str
    tags: dict[str, str]
    subdatasets: list[str]
    open_options: OpenOptions = ()
    file_crs: str = ""
    """The file's own CRS, where `crs` is the user's."""


@dataclass(frozen=True)
class Grid:
    """A raster in memory. Blank cells are NaN."""

    values: Array
    transform: Transform
    crs: str
    unit: str = "mGal"
    tags: dict[str, str] = field(default_factory=dict)

    def position(self, col: Array, row: Array) -> tuple[Array, Array]:
        """Map coordinates of places counted in cells from the first cell's centre."""
        t = self.transform
        return t[0] + (col + 0.5) * t[1] + (row + 0.5) * t[2], t[3] + (col + 0.5) * t[4] + (row + 0.5) * t[5]


def narrowed(values: Array) -> Array:
    """As float32, unless that would lose the signal, as it would that of microgravity on 980,000 mGal."""
    if values.dtype == np.float32:
        return values
    known = values[np.isfinite(values)].astype(float, copy=False)
    with np.errstate(over="ignore"):
        if known.size and np.abs(known.astype(np.float32) - known).max() > ROUNDING_ALLOWED * np.ptp(known):
            return values.astype(float, copy=False)
    return values.astype(np.float32)


class Backend(Protocol):
    """A raster library. It raises OSError where a file cannot be read or written."""

    def describe(self, path: str, options: OpenOptions = ()) -> RasterInfo: ...

    def read(self, path: str, window: Window, mask: bool = False, options: OpenOptions = ()) -> Array:
        """The stored values of the first band, or its mask."""

    def write(self, path: str, grid: Grid, nodata: float) -> None:
        """Write a compressed GeoTIFF of float32 or float64, whose values already hold `nodata` for blanks."""
