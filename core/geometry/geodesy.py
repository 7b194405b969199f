"""Places on the Earth: between CRSs, along geodesics, and in local metres. It passes on the names of `crs` too."""

from __future__ import annotations

import math

import numpy as np
import pyproj
from numpy.typing import ArrayLike

from ..constants import EARTH_RADIUS, WGS84
from ..errors import InputError
from ..language import tr
from ..support.arrays import Array, all_finite, columns
from .crs import BaseDegrees as BaseDegrees
from .crs import Transformer as Transformer
from .crs import base_degrees as base_degrees
from .crs import horizontal_crs as horizontal_crs
from .crs import parse_crs as parse_crs
from .crs import projection as projection
from .crs import routed as routed
from .crs import transformer as transformer
from .crs import unit_size as unit_size
from .crs import vertical_unit as vertical_unit

GRS80_AXIS = 6_378_137.0
GRS80_E2 = 0.00669438002290


def apply(operation: Transformer, x: Array, y: Array, direction: str = "FORWARD") -> tuple[Array, Array]:
    """Transform arrays of any shape. Places that cannot be transformed become NaN."""
    shape = np.shape(x)
    # pyproj takes an array of one element for a scalar, which numpy deprecates.
    padded = [np.append(np.ravel(axis).astype(float), [np.nan] * 2) for axis in (x, y)]
    new_x, new_y = (axis[:-2].reshape(shape) for axis in operation.transform(padded[0], padded[1], direction))
    good = all_finite(new_x, new_y)
    return np.where(good, new_x, np.nan), np.where(good, new_y, np.nan)


def project(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    """Coordinates in another CRS."""
    return apply(transformer(source, target), x, y)


def to_degrees(x: ArrayLike, y: ArrayLike, crs: str) -> tuple[Array, Array]:
    """WGS 84 longitude and latitude, after checking that the coordinates can be in that CRS."""
    east, north = columns(x, y)
    parsed = horizontal_crs(crs)
    placed = all_finite(east, north)
    if placed.any():
        _check_label(east[placed], north[placed], parsed)
    longitude, latitude = apply(transformer(crs, WGS84), east, north)
    impossible = (np.abs(latitude) > 90) | (np.abs(longitude) > 360)
    return np.where(impossible, np.nan, wrap(longitude)), np.where(impossible, np.nan, latitude)


def _check_label(x: Array, y: Array, crs: pyproj.CRS) -> None:
    wide, tall = np.abs(x) * unit_size(crs), np.abs(y) * unit_size(crs)
    if not crs.is_geographic:
        if len(x) > 3 and wide.max() <= 360 and tall.max() <= 90 and 0 < max(np.ptp(x), np.ptp(y)) < 20:
            raise InputError(
                tr(
                    "The coordinates look like degrees but the CRS “{name}” is projected; assign a geographic CRS "
                    "such as EPSG:4326.",
                    name=crs.name,
                )
            )
    elif np.mean((wide > 360) | (tall > 360)) > 0.5:
        raise InputError(
            tr(
                "Coordinates such as {x:.0f}, {y:.0f} are not degrees, though the CRS says so; assign the projected "
                "CRS that they are in.",
                x=np.median(x),
                y=np.median(y),
            )
        )
    elif np.mean((tall > 90) & (tall <= 360) & (wide <= 90)) > 0.2:
        raise InputError(tr("Latitudes go beyond 90°, so latitude and longitude are swapped; swap X and Y."))


def wrap(longitude: Array, centre: float | Array = 0.0) -> Array:
    """The same longitudes, within 180° of `centre`."""
    return longitude - 360 * np.round((longitude - centre) / 360)


def travel(longitude: Array, latitude: Array, east: Array, north: Array) -> tuple[Array, Array]:
    """Where the geodesics lead that set out with these components, in metres. Longitudes stay continuous."""
    azimuth, distance = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
    given = np.broadcast_arrays(longitude, latitude, azimuth, distance)
    ends = pyproj.Geod(ellps="GRS80").fwd(*(np.append(array.ravel().astype(float), [0.0] * 2) for array in given))
    shape = given[0].shape
    return wrap(ends[0][:-2].reshape(shape), given[0]), ends[1][:-2].reshape(shape)


def geocentric(longitude: Array, latitude: Array) -> Array:
    """Earth-centred coordinates in metres, one row a place; near distances there are true ones."""
    lam, phi = np.radians(longitude), np.radians(latitude)
    normal = GRS80_AXIS / np.sqrt(1 - GRS80_E2 * np.sin(phi) ** 2)
    across = normal * np.cos(phi)
    return np.stack([across * np.cos(lam), across * np.sin(lam), normal * (1 - GRS80_E2) * np.sin(phi)], axis=-1)


def local_axes(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    """The geocentric unit vectors that point east and north at each place."""
    lam, phi = np.radians(longitude), np.radians(latitude)
    east = np.stack([-np.sin(lam), np.cos(lam), np.zeros_like(lam)], axis=-1)
    return east, np.stack([-np.sin(phi) * np.cos(lam), -np.sin(phi) * np.sin(lam), np.cos(phi)], axis=-1)


def centre_of(longitude: Array, latitude: Array) -> tuple[float, float]:
    """The middle of some places, right across the antimeridian and the poles too."""
    x, y, z = np.nanmean(geocentric(longitude, latitude), axis=0)
    return math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y) * (1 - GRS80_E2)))


def local_metres(longitude: Array, latitude: Array, centre: tuple[float, float]) -> Array:
    """Easting and northing, one row a place, on the azimuthal equidistant map about `centre`."""
    origin = np.array(centre[0]), np.array(centre[1])
    chord = geocentric(longitude, latitude) - geocentric(*origin)
    return unrolled(chord, *local_axes(*origin))


def unrolled(chord: Array, east: Array, north: Array) -> Array:
    """Geocentric chords from a place, as its easting and northing with true distance and azimuth."""
    flat = np.stack([np.einsum("...k,...k", chord, east), np.einsum("...k,...k", chord, north)], axis=-1)
    length = np.sqrt(np.einsum("...k,...k", chord, chord))
    arc = 2 * EARTH_RADIUS * np.arcsin(np.minimum(length / (2 * EARTH_RADIUS), 1))
    return flat * (arc / np.maximum(np.hypot(flat[..., 0], flat[..., 1]), 1e-9))[..., None]


def metric_crs(longitude: Array, latitude: Array, own: str = WGS84) -> str:
    """The stations' own CRS if its units are true metres there; else UTM, or a conformal map for wide surveys."""
    lon, lat = centre_of(longitude, latitude)
    parsed = horizontal_crs(own)
    if parsed.is_projected:
        ends = travel(np.array(lon), np.array(lat), np.array([0, 1e3, 0]), np.array([0, 0, 1e3]))
        x, y = apply(transformer(WGS84, own), *ends)
        if np.all(np.abs(np.hypot(x[1:] - x[0], y[1:] - y[0]) / 1e3 - 1) < 0.035) and unit_size(parsed) == 1:
            return str(parsed.to_wkt())
    zone = int((lon + 180) // 6) % 60 + 1
    if abs(lat) < 80 and np.nanmax(np.abs(wrap(longitude - (zone * 6 - 183)))) < 5:
        return str(parse_crs(f"EPSG:{(32600 if lat >= 0 else 32700) + zone}").to_wkt())
    wide = parse_crs(f"+proj=stere +lat_0={lat:.1f} +lon_0={lon:.1f} +datum=WGS84 +units=m").to_wkt()
    return str(wide).replace('"unknown"', f'"WGS 84 / Stereographic at {lat:.1f}, {lon:.1f}"', 1)
