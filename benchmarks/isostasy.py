"""The isostatic correction's time beside the terrain correction's, and what the error budget adds to the latter."""

from __future__ import annotations

import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from bouguer_qgis import core

from . import landscapes
from .errors import DATA, station_columns
from .measure import WORK, run_algorithm, write_points


def _surveys(size: int, close: int, scattered: int) -> Iterator[tuple[str, Path, list[Path]]]:
    dem = landscapes.write_dem(WORK / f"rugged-{size}.tif", size)
    for name, count, radius in (("close", close, 12_000.0), ("scattered", scattered, 0.45 * size * landscapes.CELL)):
        x, y, height = landscapes.stations(count, size, radius)
        yield f"{count} {name} stations", write_points(f"isostasy-{name}", landscapes.CRS, x, y, height=height), [dem]
    real = (
        ("clear-lake", ("lon", "lat", "height"), ["dem.tif", "regional.tif"]),
        ("southern-africa", ("longitude", "latitude", "height_sea_level_m"), ["regional.tif"]),
    )
    for name, fields, files in real:
        if (DATA / name).exists():
            x, y, height = station_columns(name, fields)
            yield name, write_points(name, "EPSG:4326", x, y, height=height), [DATA / name / file for file in files]


def speed(size: int = 12_288, close: int = 20_000, scattered: int = 1000, repeats: int = 3) -> None:
    """Each tool's best time, as Processing runs it. The isostatic one should be no longer."""
    for name, stations, dems in _surveys(size, close, scattered):
        parameters = {"INPUT": stations, "DEMS": dems, "OUTPUT": WORK / "isostasy-out.gpkg"}
        runs = [[run_algorithm(tool, parameters).seconds for tool in ("terrain", "isostatic")] for _ in range(repeats)]
        terrain, isostatic = np.min(runs, axis=0)
        print(
            f"{name}: terrain {terrain:.2f} s, isostatic {isostatic:.2f} s, ratio {isostatic / terrain:.2f}", flush=True
        )

    x, y, height = landscapes.stations(close, size, 12_000.0)
    longitude, latitude = core.to_degrees(x, y, landscapes.CRS)
    start = time.perf_counter()
    correction = core.terrain_correction(longitude, latitude, height + 1, [WORK / f"rugged-{size}.tif"])
    middle = time.perf_counter()
    core.error_budget(longitude, latitude, correction, free_air=0.1 * height)
    print(f"The error budget adds {(time.perf_counter() - middle) / (middle - start):.1%} to the core's time.")
