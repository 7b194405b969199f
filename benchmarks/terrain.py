"""The terrain correction beside Harmonica's prisms, and on a DEM and a survey ten times as large."""

from __future__ import annotations

import time

import numpy as np
import pyproj
import rasterio
from scipy import ndimage

from bouguer_qgis import core
from bouguer_qgis.core.support.arrays import Array

from . import landscapes
from .dense import RADIUS, dense_pulls
from .landscapes import CELL, CENTRE, CRS, PERIOD
from .measure import WORK, Measured, run_algorithm, write_points

SIZE, LARGE_SIZE = 12_288, 38_912
FEW, MORE = 500, 40_000
OUTER = 166_735.0
NESTING = ((1, 0, 2600), (8, 2600, 21_900), (64, 21_900, OUTER))
"""Cells to a prism's side, and the distances that it serves."""
CHECKED, REPEATS = 12, 3


def _ours(count: int, size: int, radius: float, repeats: int = 1, cancel_after: float = 0.0) -> Measured:
    x, y, height = landscapes.stations(count, size, radius)
    parameters = {
        "INPUT": write_points("terrain", CRS, x, y, height=height),
        "DEMS": [landscapes.write_dem(WORK / f"rugged-{size}.tif", size)],
        "OUTPUT": WORK / "terrain-out.gpkg",
    }
    return sorted(
        (run_algorithm("terrain", parameters, cancel_after) for _ in range(repeats)), key=lambda each: each.seconds
    )[repeats // 2]


def _prisms(tile: Array, x: float, y: float, height: float) -> tuple[Array, Array]:
    """Prisms about the origin between the ground and the station's height, lowered for curvature, with their signs."""
    col, row = SIZE / 2 + (x - CENTRE[0]) / CELL, SIZE / 2 - (y - CENTRE[1]) / CELL
    found = []
    for level, (side, _, reach) in enumerate(NESTING):
        # Whole prisms of the next size are either kept or split, so that the nest has no gap or overlap.
        parent = NESTING[min(level + 1, 2)][0]
        span = np.arange(-int(reach / CELL / parent + 2) * parent, (int(reach / CELL / parent) + 3) * parent, side)
        left, top = np.meshgrid(int(col) // parent * parent + span, int(row) // parent * parent + span)

        def distance(size: int, left: Array = left, top: Array = top) -> Array:
            return CELL * np.hypot((left // size + 0.5) * size - col, (top // size + 0.5) * size - row)

        kept = (distance(parent) < reach) & (distance(side) >= NESTING[level][1])
        means = tile.reshape(PERIOD // side, side, -1, side).mean(axis=(1, 3))
        ground, drop = (
            means[top[kept] % PERIOD // side, left[kept] % PERIOD // side],
            distance(side)[kept] ** 2 / (2 * RADIUS),
        )
        west, north = (left[kept] - col) * CELL, (row - top[kept]) * CELL
        sides = west, west + side * CELL, north - side * CELL, north
        found.append(
            np.column_stack(
                [*sides, np.minimum(ground, height) - drop, np.maximum(ground, height) - drop, np.sign(height - ground)]
            )
        )
    nest = np.vstack(found)
    return np.ascontiguousarray(nest[:, :6]), 2670 * nest[:, 6]


def _harmonica(tile: Array, x: Array, y: Array, height: Array) -> tuple[Array, float]:
    """Its corrections, and its stations a second. It is parallel over stations, so each is given eight times."""
    import harmonica

    values, seconds = [], []
    for station in zip(x, y, height):
        prisms, densities = _prisms(tile, *station)
        start = time.perf_counter()
        at = np.zeros(8), np.zeros(8), np.full(8, station[2])
        values.append(harmonica.prism_gravity(at, prisms, densities, "g_z", parallel=True, disable_checks=True)[0])
        seconds.append((time.perf_counter() - start) / 8)
    return np.array(values), 1 / float(np.median(seconds))


def _one_pass() -> float:
    start = time.perf_counter()
    with rasterio.open(WORK / f"rugged-{SIZE}.tif") as dem:
        for top in range(0, SIZE, 1024):
            dem.read(1, window=((top, top + 1024), (0, SIZE))).mean()
    return time.perf_counter() - start


def speed() -> None:
    few, many = (_ours(count, SIZE, 12_000, REPEATS) for count in (FEW, FEW + MORE))
    rate = MORE / (many.seconds - few.seconds)
    tile, (x, y, height) = landscapes.rugged_tile(), landscapes.stations(CHECKED, SIZE, 12_000)
    prisms, peer_rate = _harmonica(tile, x, y, height)
    print(f"Ours: {rate:,.0f} stations/s. Harmonica: {peer_rate:.1f}. Ratio: {rate / peer_rate:.0f}.")
    print(
        f"{FEW} stations: {few.seconds:.2f} s, which is {few.seconds / _one_pass():.1f} passes over the DEM; peak "
        f"{many.gib:.2f} GiB."
    )

    to_map = pyproj.Transformer.from_crs(4326, CRS, always_xy=True)

    def ground(longitude: Array, latitude: Array) -> Array:
        east, north = to_map.transform(longitude, latitude)
        at = [SIZE / 2 - (north - CENTRE[1]) / CELL - 0.5, SIZE / 2 + (east - CENTRE[0]) / CELL - 0.5]
        return ndimage.map_coordinates(tile, at, order=1, mode="grid-wrap", output=float)

    lon, lat = core.to_degrees(x, y, CRS)
    truth = 2.67 * np.array([dense_pulls(ground, *station, OUTER, rays=720).rock for station in zip(lon, lat, height)])
    dems = [WORK / f"rugged-{SIZE}.tif"]
    found = {
        name: core.terrain_correction(lon, lat, height, dems, core.TerrainSettings(accuracy=name)).terrain
        for name in ("standard", "precise")
    }
    for name, values in {**found, "Harmonica": prisms}.items():
        error = values - truth
        print(
            f"Error of {name}: {np.sqrt(np.mean(error**2)):.4f} mGal RMS, {np.abs(error).max():.4f} at most, in "
            f"{truth.mean():.0f} mGal."
        )


def scale() -> None:
    for count, size, radius in (
        (400_000, SIZE, 12_000),
        (FEW, LARGE_SIZE, 12_000),
        (40_000, LARGE_SIZE, 400_000),
        (400_000, LARGE_SIZE, 400_000),
    ):
        found = _ours(count, size, radius)
        print(
            f"{count:,} stations within {radius / 1000:.0f} km on {size:,}² cells: {found.seconds:.1f} s, peak "
            f"{found.gib:.2f} GiB."
        )
    delays = [_ours(40_000, LARGE_SIZE, 400_000, cancel_after=delay).seconds for delay in (1.0, 4.0, 10.0, 25.0)]
    print(f"Cancelling takes {max(delays):.2f} s at most.")
