"""A slow reference for the isostatic correction, which shares no arithmetic with the core."""

from __future__ import annotations

import numpy as np
import pyproj

from .dense import NEWTON, RADIUS, Field


def dense_roots(
    load: Field,
    longitude: float,
    latitude: float,
    height: float,
    *,
    crust: float = 30_000.0,
    contrast: float = 0.3,
    inner: float = 0.0,
    outer: float = 166_735.0,
    rays: int = 360,
) -> float:
    """Minus the pull in mGal of point masses that fill the roots of `load`, in g/cm³ times metres. NaN bears none."""
    edges = np.geomspace(inner + crust / 4, outer + crust / 4, rays // 2 + 1) - crust / 4
    distance = np.repeat(((edges[1:] + edges[:-1]) / 2)[:, None], rays, axis=1)
    azimuth = (np.arange(rays) + np.arange(len(distance))[:, None] * 0.382 % 1) * 360 / rays
    here = np.full(distance.shape, longitude), np.full(distance.shape, latitude)
    lon, lat, _ = pyproj.Geod(ellps="GRS80").fwd(*here, azimuth, distance)
    thickness = np.nan_to_num(load(lon, lat)) / contrast
    solid_angle = -np.diff(np.cos(edges / RADIUS))[:, None] * 2 * np.pi / rays
    station, cos, total = RADIUS + height, np.cos(distance / RADIUS), 0.0
    for place, weight in zip(*np.polynomial.legendre.leggauss(8)):
        shell = RADIUS - crust - thickness * (place + 1) / 2
        mass = contrast * solid_angle * shell**2 * thickness * weight / 2
        total += np.sum(mass * (station - shell * cos) / (station**2 + shell**2 - 2 * station * shell * cos) ** 1.5)
    return NEWTON * total
