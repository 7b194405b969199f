"""Whether `ba_sigma` holds the truth: a fine DEM is the real ground, and the survey gets a coarse copy of it."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np
import pyproj
import rasterio
from scipy import fft, ndimage

from bouguer_qgis import core
from bouguer_qgis.core.support.arrays import Array

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
LANDFORMS = ("hills", "badlands", "ridges", "canyons", "basins")


@dataclass(frozen=True)
class World:
    """Stations stand on `ground` at fractional columns and rows, counted from its corner."""

    name: str
    ground: Array
    transform: rasterio.Affine
    crs: str
    col: Array
    row: Array
    radius: float

    def stations(self) -> tuple[Array, Array, Array]:
        """Longitude, latitude and true height."""
        to_degrees = pyproj.Transformer.from_crs(self.crs, 4326, always_xy=True)
        longitude, latitude = to_degrees.transform(*(self.transform * (self.col, self.row)))
        height = ndimage.map_coordinates(self.ground, [self.row - 0.5, self.col - 0.5], order=1, output=float)
        return longitude, latitude, height

    def write_dem(self, folder: Path, factor: int, averaged: bool = True) -> Path:
        """With cells `factor` times as wide. Each holds the ground's mean, or else its height at the cell's centre."""
        rows, cols = (size // factor for size in self.ground.shape)
        blocks = self.ground[: rows * factor, : cols * factor].reshape(rows, factor, cols, factor)
        middle = slice(None) if averaged else slice((factor - 1) // 2, factor // 2 + 1)
        path = folder / f"{self.name} {factor} {averaged}.tif"
        place = {"crs": self.crs, "transform": self.transform * rasterio.Affine.scale(factor)}
        with rasterio.open(path, "w", "GTiff", cols, rows, 1, dtype="float32", **place) as dem:
            dem.write(blocks[:, middle, :, middle].mean(axis=(1, 3)).astype(np.float32), 1)
        return path


def landscape(landform: str, cell: float, slope: float, seed: int, count: int = 1000, size: int = 768) -> World:
    """Random ground of one of the LANDFORMS, with this mean slope."""
    rng = np.random.default_rng(seed)
    wavenumber = np.hypot(np.hypot(*np.meshgrid(fft.rfftfreq(size), fft.fftfreq(size))), 5 / size)

    def noise(power: float) -> Array:
        field = fft.irfft2(fft.rfft2(rng.normal(size=(size, size))) / wavenumber**power)
        return (field - field.mean()) / field.std()

    if landform == "hills":
        ground = noise(2.4)
    elif landform == "badlands":
        ground = noise(1.8)
    elif landform == "ridges":
        ground = np.abs(noise(2.3)) - np.abs(noise(2.2))
    elif landform == "canyons":
        ground = np.tanh(3 * np.abs(noise(2.4))) + 0.3 * noise(2.2)
    else:
        ground = np.logaddexp(0, 4 * noise(2.1))
    ground *= slope / np.hypot(*np.gradient(ground, cell)).mean()
    corner = rasterio.Affine(cell, 0, 500_000 - size * cell / 2, 0, -cell, 5_000_000)
    col, row = rng.uniform(0.22 * size, 0.78 * size, (2, count))
    name = f"{landform}, {cell:g} m, slope {slope:g}"
    return World(name, ground - ground.min() + 20, corner, "EPSG:32632", col, row, 0.2 * size * cell)


def station_columns(survey: str, names: tuple[str, ...]) -> Array:
    """From a shared survey, one row a column."""
    with (DATA / survey / "stations.csv").open(encoding="utf-8") as file:
        return np.array([[float(row[name]) for name in names] for row in csv.DictReader(file)]).T


def real_worlds(count: int = 1000) -> Iterator[World]:
    """Clear Lake and Wellington, each at its survey's own places and at random ones on land."""
    surveys = (
        ("clear-lake", "dem.tif", ("lon", "lat"), (420, 2460, 1704, 3708), 20_000.0),
        ("wellington", "dem_8m.tif", ("easting", "northing"), (0, 2136, 0, 2496), 2_160.0),
    )
    for name, file, axes, (top, bottom, left, right), radius in surveys:
        with rasterio.open(DATA / name / file) as dem:
            ground = dem.read(1, window=((top, bottom), (left, right)), masked=True).astype(float).filled(0)
            corner, crs = dem.transform * rasterio.Affine.translation(left, top), dem.crs.to_wkt()
        rng = np.random.default_rng(0)
        anywhere = rng.uniform(300, np.array(ground.shape[::-1]) - 300, (4 * count, 2)).T
        own = np.array(~corner * tuple(station_columns(name, axes)))
        for places, (col, row) in (("survey", own), ("anywhere", anywhere)):
            chosen = rng.permutation(np.flatnonzero(ground[row.astype(int), col.astype(int)] > 0))[:count]
            yield World(f"{name}, {places}", ground, corner, crs, col[chosen], row[chosen], radius)


class Score(NamedTuple):
    held: float
    """The share of stations whose error is within 1.96 `ba_sigma`."""
    median: float
    """Of |error| / `ba_sigma`."""
    height_error: float
    """The median that the budget took, in metres."""


class Trial:
    """A world's true anomaly is 0, so whatever a survey of it finds is error."""

    def __init__(self, world: World, folder: Path) -> None:
        self.world, self.folder = world, folder
        self.longitude, self.latitude, self.height = world.stations()
        self.settings = core.TerrainSettings(outer_radius=world.radius, check_values=False)
        truth = self._terrain(self.height, world.write_dem(folder, 1))
        self.gravity = -truth.complete_ba(core.free_air_correction(self.latitude, self.height))

    def _terrain(self, height: Array, dem: Path) -> core.Terrain:
        return core.terrain_correction(self.longitude, self.latitude, height, [dem], self.settings)

    def scores(self, factor: int, height_error: float, averaged: bool = True) -> tuple[Score, Score]:
        """With the height error given, and with it estimated from the DEM alone."""
        rng = np.random.default_rng([factor, round(100 * height_error)])
        height = self.height + rng.normal(0, height_error, len(self.height))
        terrain = self._terrain(height, self.world.write_dem(self.folder, factor, averaged))
        error = np.abs(terrain.complete_ba(self.gravity + core.free_air_correction(self.latitude, height)))

        def score(stated: float | None) -> Score:
            budget = core.error_budget(self.longitude, self.latitude, terrain, height_error=stated)
            ratio = error / budget.ba_sigma
            return Score(float(np.mean(ratio <= 1.96)), float(np.median(ratio)), float(np.median(budget.height_error)))

        return score(height_error), score(None)


def coverage(count: int = 1500, height_errors: tuple[float, ...] = (0.05, 0.3, 2.0)) -> None:
    """The budget's factors were fitted on other synthetic worlds of these landforms, and on the two real DEMs."""
    shapes = zip(LANDFORMS, (30, 5, 20, 30, 90), (0.45, 0.35, 0.7, 0.3, 0.2))
    worlds = [landscape(landform, cell, slope, 1000 + cell, count) for landform, cell, slope in shapes]
    if DATA.exists():
        worlds += real_worlds(count)
    print("Stations within 1.96 ba_sigma (wanted: 90 to 98%) and the median |error| / σ (wanted: 0.4 or more),")
    print("with the height error given, and in brackets with it estimated, and that estimate.")
    for world in worlds:
        with TemporaryDirectory() as folder:
            trial = Trial(world, Path(folder))
            print(f"{world.name}: {len(world.col)} stations", flush=True)
            for factor in (2, 3, 4):
                cells = []
                for height_error in height_errors:
                    given, estimated = trial.scores(factor, height_error)
                    cells.append(
                        f"{height_error:g} m: {given.held:.1%} {given.median:.2f} "
                        f"({estimated.held:.1%} {estimated.median:.2f}, {estimated.height_error:.2f} m)"
                    )
                print(f"  {factor}×  " + "   ".join(cells), flush=True)
