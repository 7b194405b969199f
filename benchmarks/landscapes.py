"""Rugged DEMs of any size, and stations on them."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import rasterio
from scipy import fft, ndimage

from bouguer_qgis.core.support.arrays import Array

CRS = "EPSG:32632"
CELL = 30.0
CENTRE = (500_000.0, 5_000_000.0)
PERIOD = 4096


def rugged_tile() -> Array:
    """Periodic mountains with a mean slope of 35°."""
    rng = np.random.default_rng(7)
    wavenumber = np.hypot(*np.meshgrid(fft.rfftfreq(PERIOD), fft.fftfreq(PERIOD)))
    spectrum = fft.rfft2(rng.normal(size=(PERIOD, PERIOD))) / (wavenumber**2 + (CELL / 12_000) ** 2)
    height = fft.irfft2(spectrum)
    height *= np.tan(np.radians(35)) / np.hypot(*np.gradient(height, CELL)).mean()
    return (height - height.min() + 50).astype(np.float32)


def write_dem(path: Path, size: int) -> Path:
    """A square, tiled, uncompressed float32 GeoTIFF, unless it is there already."""
    if path.exists():
        return path
    tile = rugged_tile()
    corner = rasterio.Affine(CELL, 0, CENTRE[0] - size * CELL / 2, 0, -CELL, CENTRE[1] + size * CELL / 2)
    draft = path.with_suffix(".draft")
    profile = {"driver": "GTiff", "dtype": "float32", "count": 1, "tiled": True, "bigtiff": "if_safer"}
    with rasterio.open(draft, "w", width=size, height=size, crs=CRS, transform=corner, **profile) as dem:
        for top in range(0, size, PERIOD):
            for left in range(0, size, PERIOD):
                piece = tile[: size - top, : size - left]
                dem.write(piece, 1, window=((top, top + piece.shape[0]), (left, left + piece.shape[1])))
    return draft.rename(path)


def stations(count: int, size: int, radius: float) -> tuple[Array, Array, Array]:
    """Easting, northing and height of stations on the ground within `radius` of the DEM's centre."""
    rng = np.random.default_rng(count)
    offset = radius * np.sqrt(rng.random(count)) * np.exp(2j * np.pi * rng.random(count))
    at = [size / 2 - offset.imag / CELL - 0.5, size / 2 + offset.real / CELL - 0.5]
    height = ndimage.map_coordinates(rugged_tile(), at, order=1, mode="grid-wrap", output=float)
    return CENTRE[0] + offset.real, CENTRE[1] + offset.imag, height
