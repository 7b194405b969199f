"""The terrain correction beside Harmonica's prisms, and on a DEM and a survey ten times as large."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
import pyproj
from scipy import ndimage

from bouguer_qgis import core
from bouguer_qgis.core.support.arrays import Array
from bouguer_qgis.core.support.blas import one_blas_thread
from scripts.command_line import CommandLine

from . import landscapes
from .dense import RADIUS, dense_pulls
from .landscapes import CELL, CENTRE, CRS, PERIOD
from .measure import ROOT, WORK, Measured, release_checkout, run_algorithm, write_points
from .peers import run_peer

SIZE, LARGE_SIZE = 12_288, 38_912
FEW, MORE = 500, 40_000
CLOSE = 12_000.0
"""Metres from the centre within which close stations lie."""
OUTER = 166_735.0
NESTING = ((1, 0, 2600), (8, 2600, 21_900), (64, 21_900, OUTER))
"""Cells to a prism's side, and the distances that it serves."""
CHECKED, REPEATS = 12, 3


def _parameters(count: int, size: int, radius: float) -> dict[str, Any]:
    x, y, height = landscapes.stations(count, size, radius)
    return {
        "INPUT": write_points(f"terrain-{count}", CRS, x, y, height=height),
        "DEMS": [landscapes.write_dem(WORK / f"rugged-{size}.tif", size)],
        "OUTPUT": WORK / "terrain-out.gpkg",
    }


def _ours(count: int, size: int, radius: float, cancel_after: float = 0.0) -> Measured:
    return run_algorithm("terrain", _parameters(count, size, radius), cancel_after)


def _best_seconds(runs: Sequence[Callable[[], object]], repeats: int) -> list[float]:
    """The runs take turns, so that a busy spell of the machine falls on all alike."""
    best = [math.inf] * len(runs)
    for _ in range(repeats):
        for k, run in enumerate(runs):
            start = time.perf_counter()
            run()
            best[k] = min(best[k], time.perf_counter() - start)
    return best


def _core_run(count: int) -> Callable[[], object]:
    x, y, height = landscapes.stations(count, SIZE, CLOSE)
    correct = partial(core.terrain_correction, *core.to_degrees(x, y, CRS), height, [WORK / f"rugged-{SIZE}.tif"])
    return one_blas_thread()(correct)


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


def _harmonica(tile: Array, x: Array, y: Array, height: Array) -> dict[str, Array]:
    """Building the prisms and reading the DEM are left out of its time."""
    given = {"height": height}
    for k, station in enumerate(zip(x, y, height)):
        given[f"prisms{k}"], given[f"densities{k}"] = _prisms(tile, *station)
    return run_peer("harmonica", Path(__file__).with_name("harmonica_prisms.py"), given)


def speed(more: int = MORE, repeats: int = REPEATS, checked: int = CHECKED) -> None:
    """Rates are of the stations that a run has beyond a small one, so that starting QGIS is stated apart."""
    counts, command_line = (FEW, FEW + more), CommandLine()
    runs: list[Callable[[], object]] = [
        partial(command_line.run, "terrain", _parameters(count, SIZE, CLOSE)) for count in counts
    ]
    few, many, core_few, core_many = _best_seconds([*runs, *map(_core_run, counts)], repeats)
    tile, (x, y, height) = landscapes.rugged_tile(), landscapes.stations(checked, SIZE, CLOSE)
    peer = _harmonica(tile, x, y, height)
    peer_rate = 1 / float(np.median(peer["seconds"]))
    print(f"{peer['versions']}: {peer_rate:.1f} stations/s.")
    for name, rate in (
        ("Through qgis_process", more / (many - few)),
        ("The core alone", more / (core_many - core_few)),
        (f"Through qgis_process, {counts[1]:,} stations with QGIS's start", counts[1] / many),
    ):
        print(f"{name}: {rate:,.0f} stations/s, {rate / peer_rate:.0f} times Harmonica.")
    print(f"{FEW} stations: {few:.2f} s through qgis_process, of which the core takes {core_few:.2f} s.")
    _errors(tile, x, y, height, peer["values"])


def _errors(tile: Array, x: Array, y: Array, height: Array, prisms: Array) -> None:
    """Both programs beside a dense integral, so that speed is compared at a known accuracy."""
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


def scattered(count: int = 40_000) -> None:
    """As in a national compilation, side by side with release 1.0.0."""
    parameters = _parameters(count, LARGE_SIZE, 400_000)
    now, then = (run_algorithm("terrain", parameters, checkout=each).seconds for each in (ROOT, release_checkout()))
    print(f"{count / now:,.0f} stations/s against the release's {count / then:,.0f}: {then / now:.1f} times as fast.")


def scale() -> None:
    for count, size, radius in (
        (400_000, SIZE, CLOSE),
        (FEW, LARGE_SIZE, CLOSE),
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
