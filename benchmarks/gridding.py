"""Gridding beside `gmt surface`."""

from __future__ import annotations

import subprocess
import time
from pathlib import Path

import numpy as np
from scipy import ndimage

from bouguer_qgis import core
from bouguer_qgis.core.geometry.geodesy import project
from bouguer_qgis.core.support.arrays import Array

from . import populations, surveys
from .measure import WORK, run_algorithm, write_points

CLEAR_LAKE = Path(__file__).parents[2] / "shared" / "data" / "clear-lake" / "stations.csv"
CRS = "EPSG:32610"


class Case:
    """Stations, and a grid whose nodes lie on round coordinates around them."""

    def __init__(self, x: Array, y: Array, values: Array, cell: float) -> None:
        self.x, self.y, self.values, self.cell = x, y, values, cell
        self.west, self.south = np.floor([x.min() / cell, y.min() / cell]) * cell
        self.east, self.north = np.ceil([x.max() / cell, y.max() / cell]) * cell
        self.extent = self.west - cell / 2, self.south - cell / 2, self.east + cell / 2, self.north + cell / 2

    def gmt(self, kept: Array, tension: float = 0.0) -> tuple[Array, float]:
        np.column_stack([self.x, self.y, self.values])[kept].tofile(WORK / "points.bin")
        region = [f"-R{self.west}/{self.east}/{self.south}/{self.north}", f"-I{self.cell}", "-bi3d"]

        def call(*words: str, given: bytes | None = None) -> bytes:
            return subprocess.run(
                ["gmt", *words, "-Vq"], input=given, stdout=subprocess.PIPE, check=True, cwd=WORK
            ).stdout

        start = time.perf_counter()
        call(
            "surface", *region, f"-T{tension}", "-Gsurface.nc", given=call("blockmean", "points.bin", *region, "-bo3d")
        )
        seconds = time.perf_counter() - start
        return np.frombuffer(call("grd2xyz", "surface.nc", "-ZTLf"), "f4").reshape(
            round((self.north - self.south) / self.cell) + 1, -1
        ), seconds

    def ours(self, kept: Array, method: str, blank: float = 0.0, tension: float = 0.0) -> core.Gridding:
        settings = core.GridSettings(
            method, self.cell, blank, tension, extent=self.extent, with_error=method == "kriging"
        )
        return core.grid_stations(self.x[kept], self.y[kept], self.values[kept], CRS, settings)

    def at_stations(self, grid: Array) -> Array:
        return ndimage.map_coordinates(
            grid, [(self.north - self.y) / self.cell, (self.x - self.west) / self.cell], order=1
        )

    def race(self, name: str) -> None:
        """Ours through Processing, files included, and with no cell blanked."""
        peer = self.gmt(np.isfinite(self.x))[1]
        west, south, east, north = self.extent
        parameters = {
            "INPUT": write_points("grid", CRS, self.x, self.y, complete_ba=self.values),
            "OUTPUT": WORK / "grid.tif",
            "CELL_SIZE": self.cell,
            "BLANK_DISTANCE": 0,
            "EXTENT": f"{west},{east},{south},{north} [{CRS}]",
        }
        for number, method in enumerate(("kriging", "minimum curvature")):
            run = run_algorithm("grid", {**parameters, "METHOD": number})
            print(
                f"{name}, {method}: {run.seconds:.1f} s against GMT's {peer:.1f}, {peer / run.seconds:.1f} times as "
                f"fast; peak {run.gib:.2f} GiB."
            )


def _rms(values: Array) -> float:
    return float(np.sqrt(np.nanmean(values**2)))


def _cross_validate(case: Case) -> None:
    fold = np.arange(len(case.x)) % 5
    errors = {name: np.zeros(len(fold)) for name in ("kriging", "minimum curvature", "linear", "gmt surface")}
    sigma = np.zeros(len(fold))
    for out in (fold == number for number in range(5)):
        for name, error in errors.items():
            ours = None if name == "gmt surface" else case.ours(~out, name)
            error[out] = (case.at_stations(ours.grid.values if ours else case.gmt(~out)[0]) - case.values)[out]
            if ours and ours.error:
                sigma[out] = case.at_stations(ours.error.values)[out]
    print(
        "Withheld stations, mGal RMS: " + ", ".join(f"{name} {_rms(error):.3f}" for name, error in errors.items()) + "."
    )
    print(f"Within 1.96σ of kriging: {np.mean(np.abs(errors['kriging']) < 1.96 * sigma):.1%}.")


def clear_lake() -> None:
    if not CLEAR_LAKE.exists():
        print("Clear Lake is skipped: ../shared/data is absent.")
        return
    table = core.read_stations(CLEAR_LAKE)
    first = np.sort(np.unique(table.x + 1j * table.y, return_index=True)[1])
    x, y = project(table.x[first], table.y[first], "EPSG:4326", CRS)
    case = Case(x, y, np.array(table.others["usgs_cba"])[first], 100)
    _cross_validate(case)
    everyone = np.isfinite(case.x)
    between = np.isfinite(case.ours(everyone, "linear", blank=1500).grid.values)
    for tension in (0, 0.25):
        difference = (
            case.ours(everyone, "minimum curvature", tension=tension).grid.values - case.gmt(everyone, tension)[0]
        )[between]
        print(
            f"Minimum curvature minus GMT at tension {tension}: {_rms(difference):.3f} mGal RMS, median size "
            f"{np.median(np.abs(difference)):.3f}."
        )
    case.race("Clear Lake")


def stated_errors(seeds: int = 20, count: int = 1200) -> None:
    """MAP_RMSE and ERROR against the field of buried spheres."""
    for layout in surveys.LAYOUTS:
        ratios, held = [], []
        for seed in range(seeds):
            (x, y), field = surveys.stations(layout, count, seed).T, surveys.Spheres(seed)
            values = field(x, y) + np.random.default_rng(seed).normal(0, 0.03, len(x))
            found = core.grid_stations(x, y, values, "", core.GridSettings(cell_size=200, with_error=True))
            rows, cols = np.nonzero(np.isfinite(found.grid.values))
            misses = found.grid.values[rows, cols] - field(*found.grid.position(cols, rows))
            ratios.append(found.map_rmse / _rms(misses))
            if found.error:
                held.append(np.mean(np.abs(misses) < 1.96 * found.error.values[rows, cols]))
        print(
            f"{layout}: MAP_RMSE is {min(ratios):.2f} to {max(ratios):.2f} of the true error; {np.mean(held):.1%} of "
            f"cells lie within 1.96σ ({min(held):.0%} to {max(held):.0%} by survey)."
        )


def scale() -> None:
    survey = populations.survey("plain", 0, 500_000)
    x, y = (survey.places + 4e5).T
    Case(x, y, survey.free_air - survey.density * survey.topo_unit, 5).race("500,000 stations on 4,000² cells")
