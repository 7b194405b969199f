"""Synthetic surveys of known density, to measure how often the intervals hold."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import fft, ndimage

from bouguer_qgis.core.constants import SLAB
from bouguer_qgis.core.support.arrays import Array

SIDE = 20_000.0
NODES = 512
POPULATIONS = ("plain", "rough geology", "clustered", "roads", "height errors", "blunders", "few stations")


class Survey(NamedTuple):
    places: Array
    height: Array
    free_air: Array
    topo_unit: Array
    density: float


def _field(rng: np.random.Generator, places: Array, length: float, smoothness: float) -> Array:
    """A Matérn field of unit variance, made on a grid twice the survey's size."""
    cell = 2 * SIDE / NODES
    wavenumber = 2 * np.pi * np.hypot(*np.meshgrid(fft.rfftfreq(NODES, cell), fft.fftfreq(NODES, cell)))
    spectrum = fft.rfft2(rng.normal(size=(NODES, NODES))) * (wavenumber**2 + length**-2) ** (-(smoothness + 1) / 2)
    grid = fft.irfft2(spectrum)
    return ndimage.map_coordinates(grid / grid.std(), places.T / cell, order=1, mode="grid-wrap")


def _places(rng: np.random.Generator, population: str, count: int) -> Array:
    if population == "clustered":
        return rng.uniform(2000, SIDE - 2000, (8, 2))[rng.integers(8, size=count)] + rng.normal(0, 600, (count, 2))
    if population == "roads":
        headings = rng.uniform(0, 2 * np.pi, (4, 1)) + np.cumsum(rng.normal(0, 0.15, (4, count // 4)), axis=1)
        steps = np.stack([np.cos(headings), np.sin(headings)], axis=-1) * 60_000 / count
        roads = np.cumsum(steps, axis=1)
        return (roads - roads.mean(axis=1, keepdims=True) + rng.uniform(6000, 14_000, (4, 1, 2))).reshape(-1, 2)
    return rng.uniform(0, SIDE, (count, 2))


def survey(population: str, seed: int, count: int = 200) -> Survey:
    """250 m of relief over 4 mGal of geology, a regional plane and 0.05 mGal of noise."""
    rng = np.random.default_rng([seed, POPULATIONS.index(population)])
    count = 40 if population == "few stations" else count
    places, density = _places(rng, population, count), rng.uniform(2.0, 2.9)
    height = 1200 + 250 * _field(rng, places, 2500, 0.8)
    geology = 4 * (_field(rng, places, 4000, 0.5) if population == "rough geology" else _field(rng, places, 3000, 2.0))
    free_air = density * SLAB * height + geology + places @ rng.normal(0, 3e-4, 2) + rng.normal(0, 0.05, count)
    if population == "height errors":
        slip = rng.normal(0, 5, count)
        height, free_air = height + slip, free_air + 0.3086 * slip
    if population == "blunders":
        wrong = rng.choice(count, count // 50, replace=False)
        free_air[wrong] += rng.choice([-1, 1], len(wrong)) * rng.uniform(5, 30, len(wrong))
    return Survey(places, height, free_air, SLAB * height, density)
