"""A synthetic volcanic island to try the tools on: an edifice of 2.21 g/cm³ in rock of 2.71."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from shapely import geometry

from ..constants import WGS84, G
from ..dem.heights import ground_heights
from ..geometry import geodesy
from ..geometry.zones import Zones
from ..raster.access import write_grid
from ..raster.model import Grid
from ..reduction import formulas
from ..support.arrays import Array
from ..support.files import FilePath, write_text
from ..support.progress import Progress, part, silent
from ..terrain.correction import terrain_correction
from ..terrain.model import TerrainSettings
from .example_fieldwork import Stations, make_fieldwork

CRS = "EPSG:32620"
CENTRE = 720_000 + 1_700_000j
"""Open sea in the Lesser Antilles. Places on the island are complex metres from here."""
VENT = 1500 - 1200j
EDIFICE_DENSITY, ROCK_DENSITY = 2.21, 2.71
STATIONS = 450
BURIED_SPHERES = (
    (-4600 + 2400j, 2800, 2100, 0.4),
    (4300 + 3400j, 2200, 1700, -0.45),
    (-1500 - 5600j, 2200, 1600, 0.35),
    (6500 - 3500j, 2600, 1500, -0.3),
)
"""Place, depth below sea level, radius and density contrast."""


@dataclass(frozen=True)
class Example:
    """The files that were written. The stations' `true_ba` is the anomaly that a perfect reduction leaves."""

    stations: Path
    table: Path
    dem: Path
    regional_dem: Path
    zones: Path
    meter_file: Path = Path()
    gnss_points: Path = Path()
    ties: Path = Path()

    @property
    def dems(self) -> list[Path]:
        return [self.dem, self.regional_dem]


def _centre(seed: int) -> complex:
    """Islands of different seeds lie apart, so that a batch of them can share a map."""
    return CENTRE + 30_000j * (seed % 20)


def _ground(place: Array, seed: int) -> Array:
    rng = np.random.default_rng(seed)
    bearing = np.angle(place)
    distance = np.abs(place) / (
        1 + 0.12 * np.cos(2 * bearing + 1) + 0.07 * np.sin(3 * bearing + seed) + 0.03 * np.sin(7 * bearing)
    )
    shield = 3900 * np.exp(-((distance / 21_000) ** 2)) - 3100
    from_vent = np.abs(place - VENT)
    cone = 750 * np.exp(-((from_vent / 1900) ** 1.5)) - 130 * np.exp(-((from_vent / 260) ** 2))
    ridges = np.zeros(place.shape)
    for wavelength in np.geomspace(500, 6000, 28):
        heading = np.exp(2j * np.pi * rng.random())
        ridges += (
            3.2 * (wavelength / 500) ** 0.75 * np.sin(2 * np.pi * ((place * heading).real / wavelength + rng.random()))
        )
    return shield + cone + 2.4 * ridges * np.exp(-((distance / 10_500) ** 4))


def _dem(size: int, cell: float, seed: int) -> Grid:
    axis = (np.arange(size) - (size - 1) / 2) * cell
    transform = (_centre(seed).real - size * cell / 2, cell, 0.0, _centre(seed).imag + size * cell / 2, 0.0, -cell)
    return Grid(np.round(_ground(axis - 1j * axis[:, None], seed), 1), transform, CRS, "m")


def _degrees(place: Array, seed: int) -> Array:
    return np.round(geodesy.project((_centre(seed) + place).real, (_centre(seed) + place).imag, CRS, WGS84), 7)


def _geology(place: Array, height: Array) -> Array:
    anomaly = 95 + 0.0003 * place.real - 0.00015 * place.imag
    for centre, depth, radius, contrast in BURIED_SPHERES:
        drop = height + depth
        anomaly = (
            anomaly + G * contrast * 4 / 3 * np.pi * radius**3 * drop / (np.abs(place - centre) ** 2 + drop**2) ** 1.5
        )
    return anomaly


def _write_features(path: Path, features: list[tuple[dict[str, Any], Any]]) -> None:
    records = [
        {"type": "Feature", "properties": fields, "geometry": geometry.mapping(shape)} for fields, shape in features
    ]
    write_text(path, json.dumps({"type": "FeatureCollection", "features": records}))


def make_example(folder: FilePath, seed: int = 0, progress: Progress = silent) -> Example:
    """Write the island's stations, DEMs, zones and field work. Each seed gives other ridges and stations."""
    names = ("stations.geojson", "stations.csv", "dem.tif", "regional_dem.tif", "zones.geojson")
    files = Example(*(Path(folder) / f"island_{name}" for name in (*names, "cg6.dat", "gnss.csv", "ties.csv")))
    write_grid(files.dem, _dem(800, 40.0, seed))
    progress(0.3)
    write_grid(files.regional_dem, _dem(400, 1000.0, seed))

    turn = np.exp(2j * np.pi * np.arange(96) / 96)
    rim = _degrees(VENT + turn * (2600 + 250 * np.sin(3 * np.angle(turn))), seed).T
    shapes = {"Edifice": geometry.Polygon(rim), "Flanks": geometry.Polygon(_degrees(12_000 * turn, seed).T, [rim])}
    rng = np.random.default_rng(seed)
    scattered = np.sqrt(rng.random(3 * STATIONS)) * np.exp(2j * np.pi * rng.random(3 * STATIONS))
    place = np.r_[VENT + 3000 * scattered[: STATIONS // 3], 11_500 * scattered[STATIONS // 3 :]]
    place = place[_ground(place, seed) > 15][:STATIONS]
    longitude, latitude = _degrees(place, seed)
    height = np.round(ground_heights(longitude, latitude, files.dems), 2)
    terrain = terrain_correction(
        longitude,
        latitude,
        height,
        files.dems,
        TerrainSettings(ROCK_DENSITY, accuracy="precise"),
        zones=Zones(shapes.values()),
        densities=[EDIFICE_DENSITY, ROCK_DENSITY],
        progress=part(progress, 0.4, 1),
    )
    true_ba = _geology(place, height)
    free_air = true_ba - terrain.complete_ba(np.zeros(len(height))) + rng.normal(0, 0.03, len(height))
    normal = (
        formulas.normal_gravity(latitude)
        - formulas.free_air_correction(latitude, height)
        - formulas.atmospheric_correction(height)
    )
    rows = list(
        zip(
            (f"V{k + 1:03}" for k in range(len(height))),
            *(
                each.tolist()
                for each in (longitude, latitude, height, np.round(free_air + normal, 3), np.round(true_ba, 3))
            ),
        )
    )

    write_text(
        files.table,
        "station,longitude,latitude,height,gravity,true_ba\n" + "".join(",".join(map(str, row)) + "\n" for row in rows),
    )
    _write_features(
        files.stations,
        [
            (dict(zip(("station", "height", "gravity", "true_ba"), (row[0], *row[3:]))), geometry.Point(row[1:3]))
            for row in rows
        ],
    )
    _write_features(
        files.zones,
        [({"name": name, "true_rho": rho}, shapes[name]) for name, rho in zip(shapes, (EDIFICE_DENSITY, ROCK_DENSITY))],
    )
    surveyed = Stations([row[0] for row in rows], place, longitude, latitude, height, np.round(free_air + normal, 3))
    for path, text in zip((files.meter_file, files.gnss_points, files.ties), make_fieldwork(surveyed, seed)):
        write_text(path, text)
    return files
