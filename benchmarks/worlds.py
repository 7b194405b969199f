"""Surveys of known density whose geology is masses, under rugged ground and seen from uneven stations.

None of these masses is a sheet of the kind that the method assumes.
"""

from __future__ import annotations

import atexit
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Callable

import numpy as np
import pyproj
import rasterio
from scipy import fft, ndimage
from shapely import geometry

from bouguer_qgis import core
from bouguer_qgis.core.support.arrays import Array

CRS, CORNER = "EPSG:32632", complex(480_000, 5_000_000)
CELL, CELLS = 75.0, 768
SIDE = 9000.0
G = 6.6743e-3
"""In mGal m² per g/cm³ m³."""
TERRAIN = core.TerrainSettings(outer_radius=12_000, check_values=False)
_SCRATCH = TemporaryDirectory()
atexit.register(_SCRATCH.cleanup)

Random = np.random.Generator


@cache
def ground() -> Array:
    """Ridges and valleys with a mean slope of 15°, from 30 m up. Rows run north."""
    wavenumber = np.hypot(np.hypot(*np.meshgrid(fft.rfftfreq(CELLS), fft.fftfreq(CELLS))), CELL / 9000)
    height = fft.irfft2(fft.rfft2(np.random.default_rng(3).normal(size=(CELLS, CELLS))) / wavenumber**2.1)
    height *= np.tan(np.radians(15)) / np.hypot(*np.gradient(height, CELL)).mean()
    return height - height.min() + 30


@cache
def dem(coarser: int = 1, raised: float = 0.0) -> Path:
    size = CELLS // coarser
    heights = ground().reshape(size, coarser, size, coarser).mean(axis=(1, 3))[::-1] + raised
    path = Path(_SCRATCH.name) / f"{coarser} {raised}.tif"
    corner = rasterio.Affine(CELL * coarser, 0, CORNER.real, 0, -CELL * coarser, CORNER.imag + CELL * CELLS)
    with rasterio.open(path, "w", "GTiff", size, size, 1, CRS, corner, "float32") as raster:
        raster.write(heights.astype(np.float32), 1)
    return path


def height_at(places: Array) -> Array:
    """Places are complex metres."""
    cells = (places - CORNER) / CELL
    return ndimage.map_coordinates(ground(), [cells.imag - 0.5, cells.real - 0.5], order=1)


def degrees(places: Array) -> tuple[Array, Array]:
    return pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform(places.real, places.imag)


@dataclass
class Survey:
    """`truth` has the density of each zone, and then of the rest."""

    places: Array
    height: Array
    free_air: Array
    truth: list[float]
    dem: Path
    zones: list[Any] = field(default_factory=list)

    def terrain(self, **changes: Any) -> core.Terrain:
        zones = core.Zones(self.zones, CRS) if self.zones else None
        settings = core.TerrainSettings(**{**vars(TERRAIN), **changes})
        return core.terrain_correction(*degrees(self.places), self.height, [self.dem], settings, zones=zones)

    def densities(self, with_dems: bool = True, zone_base: float = 0.0) -> core.Densities:
        terrain = self.terrain(zone_base=zone_base)
        return core.estimate_density(
            *degrees(self.places),
            self.height,
            self.free_air,
            terrain.topo_unit,
            zones=core.Zones(self.zones, CRS) if self.zones else None,
            zone_pull=terrain.zone_pull if with_dems else None,
            dem_diff=terrain.dem_diff,
            zone_base=zone_base,
        )


def scattered(rng: Random, count: int = 180, side: float = SIDE) -> Array:
    return side * (rng.random(count) - 0.5 + 1j * (rng.random(count) - 0.5))


def roads(rng: Random) -> Array:
    steps = 160 * np.exp(1j * (rng.uniform(0, 6.3, (3, 1)) + np.cumsum(rng.normal(0, 0.2, (3, 60)), axis=1)))
    tracks = np.cumsum(steps, axis=1)
    return (tracks - tracks.mean(axis=1, keepdims=True) + scattered(rng, 3, SIDE / 2)[:, None]).ravel()


def clusters(rng: Random) -> Array:
    return scattered(rng, 7)[rng.integers(7, size=180)] + rng.normal(0, 450, 180) + 1j * rng.normal(0, 450, 180)


def lines(rng: Random) -> Array:
    along, across = np.meshgrid(np.linspace(-0.5, 0.5, 36), np.linspace(-0.4, 0.4, 5))
    return (SIDE * (along + 1j * across)).ravel() * np.exp(1j * rng.uniform(0, 6.3))


def _point_masses(places: Array, height: Array, at: Array, level: Array, mass: Array) -> Array:
    drop = height[:, None] - level
    return G * (drop / (np.abs(places[:, None] - at) ** 2 + drop**2) ** 1.5) @ mass


def spheres(rng: Random, places: Array, height: Array) -> Array:
    """From 200 m to 2.5 km in radius, each under the ground where it lies, so that many are inside the hills."""
    at = places.mean() + scattered(rng, 60, 1.5 * SIDE)
    radius = 200 * 12.5 ** (rng.random(60) ** 2)
    level = height_at(at) - radius * rng.uniform(1.5, 3, 60)
    return _point_masses(places, height, at, level, rng.normal(0, 0.2, 60) * 4.19 * radius**3)


def faults(rng: Random, places: Array, height: Array) -> Array:
    """Six buried steps of endless length, within some 15° of one strike."""
    total, strike = np.zeros(len(places)), rng.uniform(0, 3.14)
    for _ in range(6):
        across = ((places - places.mean()) * np.exp(-1j * rng.normal(strike, 0.25))).real - rng.uniform(
            -0.6, 0.6
        ) * SIDE
        top, throw, contrast = height.min() - rng.uniform(50, 1500), rng.uniform(200, 1200), rng.normal(0, 0.2)
        for level in top - throw * (np.arange(12) + 0.5) / 12:
            total += 2 * G * contrast * throw / 12 * np.arctan2(across, height - level)
    return total


def valley_fill(rng: Random, places: Array, height: Array) -> Array:
    """Light sediment that thickens toward the low ground. It copies the relief, so no interval can hold."""
    return spheres(rng, places, height) - 2 * np.pi * G * 0.6 * 0.5 * np.maximum(np.percentile(height, 60) - height, 0)


def plain(
    rng: Random, layout: Callable[[Random], Array] = scattered, geology: Callable[..., Array] = spheres
) -> Survey:
    places = CORNER + complex(*rng.uniform(21_000, CELL * CELLS - 21_000, 2)) + layout(rng)
    height, density = height_at(places), rng.uniform(2.0, 2.9)
    survey = Survey(places, height, geology(rng, places, height) + rng.normal(0, 0.04, len(places)), [density], dem())
    survey.free_air += density * survey.terrain().topo_unit
    return survey


def blunders(rng: Random) -> Survey:
    """Four wrong readings, and two heights that are tens of metres out."""
    survey = plain(rng)
    wrong = rng.choice(len(survey.height), 6, replace=False)
    survey.free_air[wrong[:4]] += rng.choice([-1, 1], 4) * rng.uniform(1, 30, 4)
    slip = rng.choice([-1, 1], 2) * rng.uniform(10, 100, 2)
    survey.height[wrong[4:]] += slip
    survey.free_air[wrong[4:]] += 0.3086 * slip
    return survey


def altimeter(rng: Random) -> Survey:
    survey = plain(rng, geology=faults)
    slip = rng.normal(0, 2, len(survey.height))
    survey.height, survey.free_air = survey.height + slip, survey.free_air + 0.3086 * slip
    return survey


def coarse_dem(rng: Random) -> Survey:
    survey = plain(rng, geology=faults)
    survey.dem = dem(coarser=4)
    return survey


def intrusion(rng: Random, bottom: float = -1500.0, raised: float = 0.0, misdrawn: float = 0.0) -> Survey:
    """An oval plug from `bottom` up to the ground. With `raised`, all stands on that much of the surrounding rock."""
    survey, contrast = plain(rng, geology=faults), rng.choice([-1, 1]) * rng.uniform(0.2, 0.4)
    centre, heading = survey.places.mean() + scattered(rng, 1, 2000)[0], np.exp(1j * rng.uniform(0, 6.3))
    turn = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    rim = centre + heading * (4000 * np.cos(turn) + 2800j * np.sin(turn))
    survey.zones = [geometry.Polygon(np.column_stack([rim.real, rim.imag]))]
    survey.free_air += contrast * survey.terrain(zone_base=bottom).zone_pull[:, 0]  # type: ignore[index]
    if raised:
        before = survey.terrain().topo_unit
        survey.height, survey.dem = survey.height + raised, dem(raised=raised)
        survey.free_air += survey.truth[0] * (survey.terrain().topo_unit - before)
    drawn = rim + misdrawn * (np.sin(3 * turn + rng.uniform(0, 6.3)) * (rim - centre) / np.abs(rim - centre) + heading)
    survey.zones = [geometry.Polygon(np.column_stack([drawn.real, drawn.imag]))]
    survey.truth.insert(0, survey.truth[0] + contrast)
    return survey


WORLDS: dict[str, Callable[[Random], Survey]] = {
    "spheres": plain,
    "faults": lambda rng: plain(rng, geology=faults),
    "roads": lambda rng: plain(rng, roads),
    "clusters": lambda rng: plain(rng, clusters, faults),
    "lines": lambda rng: plain(rng, lines),
    "50 stations": lambda rng: plain(rng, lambda rng: scattered(rng, 50)),
    "900 stations": lambda rng: plain(rng, lambda rng: scattered(rng, 900)),
    "blunders": blunders,
    "altimeter": altimeter,
    "coarse DEM": coarse_dem,
    "intrusion": intrusion,
    "intrusion on a plateau": lambda rng: intrusion(rng, 0, 2000),
    "intrusion, misdrawn": lambda rng: intrusion(rng, misdrawn=150),
}


def score(world: Callable[[Random], Survey], seeds: range, with_dems: bool = True) -> tuple[float, float, float]:
    """The median error, the share of 95% intervals that hold the truth, and their median width."""
    found = []
    for seed in seeds:
        survey = world(np.random.default_rng(seed))
        rows = survey.densities(with_dems).rows
        found += [
            (abs(row.density - true), row.low <= true <= row.high, row.high - row.low)
            for row, true in zip(rows, survey.truth)
        ]
    error, holds, width = np.transpose(found)
    return float(np.nanmedian(error)), float(holds.mean()), float(np.nanmedian(width))


def score_map(world: Callable[[Random], Survey], seeds: range) -> tuple[float, float]:
    """At the stations: a density map's RMS error over the best constant's, and the share within 1.96 σ."""
    misses, sigmas, spreads = [], [], []
    for seed in seeds:
        survey = world(np.random.default_rng(seed))
        x, y = survey.places.real, survey.places.imag
        found = core.density_map(x, y, survey.height, survey.free_air, survey.terrain().topo_unit, CRS)
        west, cell, _, north = found.grid.transform[:4]
        cells = ((north - y) // cell).astype(int), ((x - west) // cell).astype(int)
        truth = np.array(survey.truth)[core.Zones(survey.zones, CRS).locate(*degrees(survey.places))]
        misses.append(found.grid.values[cells] - truth)
        sigmas.append(found.error.values[cells])
        spreads.append(truth.var())
    miss, sigma = np.concatenate(misses), np.concatenate(sigmas)
    return float(np.sqrt(np.nanmean(miss**2) / np.mean(spreads))), float(np.mean(np.abs(miss) < 1.96 * sigma))


def coverage(count: int = 100) -> None:
    seeds = range(1000, 1000 + count)
    line = "{}: median error {:.3f}, held {:.0%}, median width {:.3f}."
    for name, world in WORLDS.items():
        print(line.format(name, *score(world, seeds)))
    print(line.format("intrusion, without DEMs", *score(intrusion, seeds, with_dems=False)))
    print(line.format("valley fill", *score(lambda rng: plain(rng, geology=valley_fill), seeds)))
    print(
        "Density map of the intrusion: {:.2f} of a constant's error, {:.0%} within 1.96σ.".format(
            *score_map(intrusion, seeds[:30])
        )
    )
