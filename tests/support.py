"""Synthetic ground, DEM files and the shared surveys."""

from pathlib import Path

import numpy as np
import pyproj
import pytest
import rasterio
from scipy import ndimage

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared" / "data"
SLAB = 0.041936
UTM = "EPSG:32632"
EAST, NORTH = 500_010.0, 5_000_010.0
TOLERANCES = {"standard": (0.02, 0.002), "precise": (0.005, 0.0005)}


def shared(name):
    if not (DATA / name).exists():
        pytest.skip(f"../shared/data/{name} is absent")
    return DATA / name


def shared_table(name):
    return np.genfromtxt(shared(name), delimiter=",", names=True, dtype=None, encoding="utf-8", comments=None)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def degrees(east, north, crs=UTM, origin=(EAST, NORTH)):
    """Longitude and latitude of offsets in metres from the test area's centre."""
    to_degrees = pyproj.Transformer.from_crs(crs, 4326, always_xy=True)
    east, north = np.broadcast_arrays(east, north)
    found = to_degrees.transform(np.append(east, 0) + origin[0], np.append(north, 0) + origin[1])
    return tuple(axis[:-1].reshape(east.shape or 1) for axis in found)


def offsets(longitude, latitude):
    east, north = pyproj.Transformer.from_crs(4326, UTM, always_xy=True).transform(longitude, latitude)
    return east - EAST, north - NORTH


def centred(size, cell):
    return rasterio.Affine(cell, 0, EAST - size * cell / 2, 0, -cell, NORTH + size * cell / 2)


def axes(size, cell):
    """East and north offsets of the cell centres of a centred grid."""
    along = (np.arange(size) - (size - 1) / 2) * cell
    return np.meshgrid(along, -along)


def rugged(size, cell, slope, seed=0):
    frequency = np.hypot(*np.meshgrid(np.fft.rfftfreq(size), np.fft.fftfreq(size)))
    noise = np.fft.rfft2(np.random.default_rng(seed).normal(size=(size, size)))
    height = np.fft.irfft2(noise / (frequency**2 + (4 / size) ** 2), (size, size))
    height *= slope / np.hypot(*np.gradient(height, cell)).mean()
    return np.round(height - height.min() + 20)


def write_raster(path, values, transform=30.0, crs=UTM, dtype="float32", scale=1.0, offset=0.0, unit=None, **profile):
    """`transform` may be the cell size of a centred grid."""
    values = np.asarray(values)
    if isinstance(transform, (int, float)):
        transform = centred(values.shape[-1], transform)
    bands = values.reshape(-1, *values.shape[-2:])
    shape = {"count": len(bands), "height": bands.shape[1], "width": bands.shape[2]}
    profile = {"driver": "GTiff", **profile}
    with rasterio.open(path, "w", dtype=dtype, crs=crs, transform=transform, **shape, **profile) as raster:
        raster.write(bands.astype(dtype))
        if (scale, offset) != (1, 0):
            raster.scales, raster.offsets = (scale,), (offset,)
        if unit:
            raster.units = (unit,)
    return str(path)


def bilinear(path):
    """A raster as a function of longitude and latitude, read without the core."""
    with rasterio.open(path) as raster:
        values, inverse = raster.read(1, masked=True).astype(float).filled(np.nan), ~raster.transform
        to_map = pyproj.Transformer.from_crs(4326, raster.crs.to_wkt(), always_xy=True)

    def ground(longitude, latitude):
        x, y = to_map.transform(longitude, latitude)
        col, row = inverse.a * x + inverse.b * y + inverse.c, inverse.d * x + inverse.e * y + inverse.f
        return ndimage.map_coordinates(values, [row - 0.5, col - 0.5], order=1, cval=np.nan)

    return ground


def assert_within_tolerance(found, expected, accuracy="standard"):
    absolute, relative = TOLERANCES[accuracy]
    np.testing.assert_allclose(found, expected, atol=absolute, rtol=relative, equal_nan=False)
