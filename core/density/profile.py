"""Nettleton's profiles: the Bouguer anomaly along a line, for a range of densities."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree
from shapely import geometry, ops

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy, polygons
from ..language import tr
from ..support.arrays import Array
from ..support.units import as_density, as_density_error
from .classic import correlations, nettleton
from .model import PLAUSIBLE, Observations
from .observations import usable_observations
from .zone import NO_RELIEF

FEWEST_STATIONS = 5
MAX_CURVES = 41
MAX_LINES = 50


@dataclass(frozen=True)
class Profile:
    """The stations near one line, in their order along it. `density` is NaN where there is no answer."""

    stations: Observations
    distance: Array
    densities: Array
    correlation: Array
    """Of the anomaly with height, at each of `densities`."""
    density: float
    warnings: list[str]

    def anomaly(self, density: float) -> Array:
        return self.stations.gravity - density * self.stations.topo_unit


def density_profiles(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    free_air: ArrayLike,
    topo_unit: ArrayLike,
    lines: Iterable[Any],
    crs: str = WGS84,
    *,
    topo_water: ArrayLike | None = None,
    width: float = 1000.0,
    lowest: float = 1.8,
    highest: float = 3.0,
    step: float = 0.2,
) -> list[Profile]:
    """One profile for each line (WKB, GeoJSON or shapely, in `crs`), from a corridor `width` metres across."""
    stations, warnings = usable_observations(longitude, latitude, height, free_air, topo_unit, topo_water)
    lowest, highest, step = as_density(lowest), as_density(highest), as_density_error(step)
    if not (width > 0 and step > 0 and 0 < (highest - lowest) / step < MAX_CURVES):
        raise InputError(
            tr(
                "Enter a corridor width above 0, and a range and step that give 2 to {limit} densities.",
                limit=MAX_CURVES,
            )
        )
    shapes = [polygons.parts(polygons.as_shape(line), "LineString") for line in lines]
    if not 0 < len(shapes) <= MAX_LINES:
        raise InputError(tr("Choose a layer or a selection with 1 to {limit} lines.", limit=MAX_LINES))
    densities = np.round(lowest + step * np.arange(int((highest - lowest) / step + 1e-6) + 1), 6)
    profiles = [_profile(stations, pieces, crs, width, densities, warnings) for pieces in shapes]
    if all(len(profile.distance) < FEWEST_STATIONS for profile in profiles):
        raise InputError(
            tr("Fewer than {needed} stations lie in the corridor; widen it, or move the line.", needed=FEWEST_STATIONS)
        )
    return profiles


def _along(stations: Observations, pieces: list[Any], crs: str, width: float) -> tuple[Array, Array]:
    """The rows inside the corridor, and their distances along the line. Parts of a line follow one another."""
    if not pieces:
        return np.arange(0), np.zeros(0)
    merged = polygons.parts(ops.linemerge(pieces), "LineString") if len(pieces) > 1 else pieces
    step = max(piece.length for piece in merged) / 500 or 1
    dense = [polygons.densified(np.array(piece.coords), step) for piece in merged]
    degrees = [geodesy.project(line[:, 0], line[:, 1], crs, WGS84) for line in dense]
    if not all(np.isfinite(lon).all() for lon, _ in degrees):
        raise InputError(tr("The line lies outside its CRS; assign the layer its true CRS."))
    centre = geodesy.centre_of(*degrees[0])
    paths = [geodesy.local_metres(lon, lat, centre) for lon, lat in degrees]
    line = geometry.MultiLineString(paths)
    places = geodesy.local_metres(stations.longitude, stations.latitude, centre)
    rows = np.flatnonzero(cKDTree(np.vstack(paths)).query(places)[0] <= width / 2 + line.length / 200)
    points = [geometry.Point(*place) for place in places[rows]]
    distance = np.array([line.project(point) for point in points])
    inside = np.array([line.distance(point) <= width / 2 for point in points], dtype=bool)
    order = np.argsort(distance[inside], kind="stable")
    return rows[inside][order], distance[inside][order]


def _profile(
    everyone: Observations, pieces: list[Any], crs: str, width: float, densities: Array, warnings: list[str]
) -> Profile:
    rows, distance = _along(everyone, pieces, crs, width)
    stations = everyone.subset(rows)
    if len(rows) < FEWEST_STATIONS or stations.topo_unit.std() < NO_RELIEF:
        reason = tr("Too few stations or too little relief along this line for a density.")
        return Profile(stations, distance, densities, densities * np.nan, math.nan, [*warnings, reason])
    terms = stations.gravity, stations.topo_unit, stations.height
    density = nettleton(*terms).density
    if not PLAUSIBLE[0] <= density <= PLAUSIBLE[1]:
        warnings = [
            *warnings,
            tr("{density:.2f} is an implausible density for rock; check the units and the heights.", density=density),
        ]
    if np.ptp(distance) and abs(np.corrcoef(distance, stations.height)[0, 1]) > 0.9:
        warnings = [*warnings, tr("The relief is nearly a plane, so its pull cannot be told from a regional gradient.")]
    return Profile(stations, distance, densities, correlations(*terms, densities), density, warnings)
