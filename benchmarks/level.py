"""Grids on a level, beside Harmonica's equivalent sources, over buried masses whose field is known everywhere."""

from __future__ import annotations

import hashlib
import time
from pathlib import Path
from typing import Callable

import numpy as np

from bouguer_qgis import core
from bouguer_qgis.core.constants import G
from bouguer_qgis.core.geometry.geodesy import project
from bouguer_qgis.core.support.arrays import Array

from .gridding import CLEAR_LAKE, CRS
from .measure import ROOT, WORK, run_algorithm, write_points
from .peers import run_peer
from .surveys import Spheres

DEM = CLEAR_LAKE.parent / "dem.tif"
SIDE, NOISE, LEAST_RELIEF = 10_000.0, 0.05, 150.0
CELL = 250.0
PEER = Path(__file__).with_name("harmonica_level.py")

Geology = Callable[[Array, Array, Array], Array]


def blocks(rng: np.random.Generator) -> Geology:
    """Basins and intrusions, from 300 m to 6 km across, as upright boxes below a height of 0.

    Per unit density a box pulls with G [x ln(y + r) + y ln(x + r) - z atan(xy / zr)], summed over its corners with
    alternating signs (Nagy 1966).
    """
    sizes = 300 * 20 ** rng.random(25)
    centres = SIDE * (rng.uniform(-0.15, 1.15, 25) + 1j * rng.uniform(-0.15, 1.15, 25))
    headings, contrasts = np.exp(2j * np.pi * rng.random(25)), rng.normal(0, 0.15, 25)
    halves = sizes[:, None] * rng.uniform((0.5, 0.2), (2, 1), (25, 2))
    tops = 50 + 0.7 * sizes * rng.random(25)
    bottoms = tops + sizes * rng.uniform(0.3, 1, 25)

    def pull(east: Array, north: Array, height: Array) -> Array:
        total = np.zeros(np.shape(east))
        for k in range(25):
            local = (east + 1j * north - centres[k]) / headings[k]
            for along, across, is_top in np.ndindex(2, 2, 2):
                x, y = (2 * along - 1) * halves[k, 0] - local.real, (2 * across - 1) * halves[k, 1] - local.imag
                z = height + (tops if is_top else bottoms)[k]
                r = np.sqrt(x * x + y * y + z * z)
                corner = x * np.log(y + r) + y * np.log(x + r) - z * np.arctan2(x * y, z * r)
                total -= (-1) ** (along + across + is_top) * G * contrasts[k] * corner
        return total

    return pull


class Trial:
    """A square survey of rough ground near Clear Lake. The level is 10 m above its highest station."""

    def __init__(self, kind: str, seed: int, count: int) -> None:
        rng = np.random.default_rng(seed)
        self.height = np.zeros(count)
        while self.height.std() < LEAST_RELIEF:
            self.corner = np.round([rng.uniform(485, 545), rng.uniform(4275, 4365)]) * 1000
            self.places = self.corner + rng.uniform(0, SIDE, (count, 2))
            self.height = core.ground_heights(*project(self.places[:, 0], self.places[:, 1], CRS, "EPSG:4326"), [DEM])
        self.level = float(np.ceil(self.height.max()) + 10)
        self.geology = blocks(rng) if kind == "blocks" else Spheres(seed, side=SIDE)
        self.values = self.field(self.places, self.height) + rng.normal(0, NOISE, count)
        along = np.arange(CELL / 2, SIDE, CELL)
        self.cells = self.corner + np.stack(np.meshgrid(along, along[::-1]), axis=-1).reshape(-1, 2)
        self.truth = self.field(self.cells, np.array(self.level))

    def field(self, places: Array, height: Array) -> Array:
        east, north = (places - self.corner).T
        return self.geology(east, north, height - self.height.min())

    def grid(self, level: float | None, with_error: bool = False) -> core.Gridding:
        west, south = self.corner
        extent = (west, south, west + SIDE, south + SIDE)
        settings = core.GridSettings("kriging", CELL, 0, extent=extent, with_error=with_error, level=level)
        return core.grid_stations(self.places[:, 0], self.places[:, 1], self.values, CRS, settings, heights=self.height)

    def error(self, found: Array) -> float:
        return float(np.sqrt(np.mean((found.ravel() - self.truth) ** 2)))


def _harmonica(trials: list[Trial], is_tuned: bool) -> dict[str, Array]:
    given = {
        "points": np.array([np.column_stack([each.places, each.height]) for each in trials]),
        "values": np.array([each.values for each in trials]),
        "cells": np.array([np.column_stack([each.cells, np.full(len(each.cells), each.level)]) for each in trials]),
        "is_tuned": np.array(is_tuned),
    }
    if not is_tuned:
        return run_peer("harmonica", PEER, given)  # it is being timed
    # Tuning takes minutes, so its answers are kept for as long as the surveys and the peer stay the same.
    inputs = [PEER.read_bytes(), (ROOT / "requirements" / "peer-harmonica.txt").read_bytes()]
    inputs += [array.tobytes() for array in given.values()]
    kept = WORK / f"harmonica-{hashlib.sha256(b''.join(inputs)).hexdigest()[:16]}.npz"
    if not kept.exists():
        WORK.mkdir(parents=True, exist_ok=True)
        np.savez(kept, **run_peer("harmonica", PEER, given))
    with np.load(kept) as answers:
        return dict(answers)


def _accuracy(kind: str, surveys: int, count: int) -> None:
    trials = [Trial(kind, seed, count) for seed in range(surveys)]
    peer, ours = _harmonica(trials, is_tuned=True), [trial.grid(trial.level, with_error=True) for trial in trials]
    grids: dict[str, Array | list[Array]] = {
        "the ground's grid": [trial.grid(None).grid.values for trial in trials],
        "Harmonica": peer["plain"],
        "Harmonica tuned": peer["tuned"],
        "ours": [found.grid.values for found in ours],
    }
    errors = {name: np.array([t.error(grid) for t, grid in zip(trials, found)]) for name, found in grids.items()}
    held = [
        np.abs(found.grid.values.ravel() - trial.truth) < 1.96 * found.error.values.ravel()
        for trial, found in zip(trials, ours)
        if found.error
    ]
    print(
        f"{surveys} surveys of {count} stations over {kind}, median mGal RMS: "
        + ", ".join(f"{name} {np.median(error):.3f}" for name, error in errors.items())
        + f". Ours beats the tuned one on {np.count_nonzero(errors['ours'] < errors['Harmonica tuned'])}; "
        f"{np.mean(held):.1%} of cells lie within 1.96σ, and MAP_RMSE is "
        f"{np.median([found.map_rmse for found in ours] / errors['ours']):.2f} of the true error."
    )


def _speed(count: int) -> None:
    """Our fit and grid, against the peer's fit alone."""
    trial = Trial("blocks", 0, count)
    peer, start = _harmonica([trial], is_tuned=False), time.perf_counter()
    found = trial.grid(trial.level)
    print(
        f"{count} stations: {time.perf_counter() - start:.1f} s and {trial.error(found.grid.values):.3f} mGal RMS, "
        f"against {peer['seconds'][0]:.1f} s and {trial.error(peer['plain'][0]):.3f} for Harmonica's untuned fit."
    )


def race(surveys: int = 12, counts: tuple[int, ...] = (200,), large: tuple[int, ...] = (5000, 10_000)) -> None:
    if not DEM.exists():
        print("The race on a level is skipped: ../shared/data is absent.")
        return
    for count in counts:
        for kind in ("blocks", "spheres"):
            _accuracy(kind, surveys, count)
    for count in large:
        _speed(count)


def scale(count: int = 500_000) -> None:
    """Through Processing, with the default cells."""
    rng = np.random.default_rng(0)
    east, north = rng.uniform(0, 5 * SIDE, (2, count))
    height = 500 + 250 * np.sin(east / 1100) * np.cos(north / 1700) + 100 * np.sin((east + north) / 400)
    values = Spheres(0, 200, 5 * SIDE, shallowest=0.005)(east, north, height) + rng.normal(0, NOISE, count)
    stations = write_points("level", CRS, east + 5e5, north + 4e6, complete_ba=values, height=height)
    run = run_algorithm("grid", {"INPUT": stations, "LEVEL": 900, "OUTPUT": WORK / "level.tif"})
    print(f"{count} stations on a level: {run.seconds:.0f} s; peak {run.gib:.2f} GiB.")
