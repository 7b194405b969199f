"""A slow reference for the terrain integral, which shares no arithmetic with the core.

The ground is sampled on a fine polar mesh. Each cell is a sector of a spherical ring, whose pull has a closed form.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
import pyproj

from bouguer_qgis.core.support.arrays import Array

Field = Callable[[Array, Array], Array]
"""A value at each longitude and latitude."""

NEWTON = 6.67430e-3
RADIUS = 6_371_000.0


class Pulls(NamedTuple):
    """In mGal per g/cm³."""

    rock: float
    water: float
    zone: float


def _primitive(angle: Array, rise: Array) -> Array:
    """Newton's law integrated over the angle from the station, and over the radius (1 + rise, in the station's)."""
    cos, sin = np.cos(angle), np.sin(angle)
    along, shell = rise + 2 * np.sin(angle / 2) ** 2, 1 + rise
    return (shell**2 + shell * cos + 3 * cos**2 - 2) * np.hypot(along, sin) / 3 - cos * sin**2 * np.arcsinh(along / sin)


def dense_pulls(
    ground: Field,
    longitude: float,
    latitude: float,
    height: float,
    outer: float,
    *,
    inner: float = 0.0,
    tie: float = 0.0,
    water_top: Field | None = None,
    in_zone: Field | None = None,
    rays: int = 360,
    zone_base: float = 0.0,
) -> Pulls:
    """Water stands at sea level unless `water_top` says otherwise. Ground that is NaN is left out."""
    start = max(inner, 0.05)
    edges = np.geomspace(start, outer, int(rays / 5 * np.log(outer / start)) + 2)
    edges = np.r_[1e-6, edges] if inner == 0 else edges
    distance = np.repeat(((edges[1:] + edges[:-1]) / 2)[:, None], rays, axis=1)
    azimuth = (np.arange(rays) + np.arange(len(distance))[:, None] * 0.382 % 1) * 360 / rays
    here = np.full(distance.shape, longitude), np.full(distance.shape, latitude)
    lon, lat, _ = pyproj.Geod(ellps="GRS80").fwd(*here, azimuth, distance)
    z = ground(lon, lat)
    if tie:
        z = z + (height - ground(np.full(2, longitude), np.full(2, latitude))[0]) * np.maximum(1 - distance / tie, 0)
    near, far, station = edges[:-1, None] / RADIUS, edges[1:, None] / RADIUS, RADIUS + height

    def up_to(level: Array) -> Array:
        rise = (level - height) / station
        return NEWTON * station * 2 * np.pi / rays * (_primitive(far, rise) - _primitive(near, rise))

    at_ground = up_to(z)
    top = np.maximum(z, water_top(lon, lat) if water_top else 0.0)
    zone = 0.0
    if in_zone:
        zone_top = up_to(np.maximum(z, zone_base)) if zone_base else at_ground
        zone = np.nansum((zone_top - up_to(np.full((1, 1), zone_base)))[in_zone(lon, lat)])
    return Pulls(
        float(np.nansum(up_to(np.full((1, 1), height)) - at_ground)),
        float(np.nansum(up_to(top) - at_ground)),
        float(zone),
    )
