"""Coordinate systems. CRSs travel as text.

Transformers are slow to find, so they are remembered. pyproj keeps only their recipe: each thread builds its own
PROJ objects from it, and they end with that thread.
"""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyproj
from numpy.typing import ArrayLike

from ..constants import EARTH_RADIUS, WGS84
from ..errors import InputError
from ..language import tr
from ..support.arrays import Array, all_finite, columns

GRS80_AXIS = 6_378_137.0
GRS80_E2 = 0.00669438002290
ROUTE_REMARK = "Route to WGS 84: "


def parse_crs(crs: str) -> pyproj.CRS:
    """A CRS from WKT, a PROJ string or a code such as EPSG:4326."""
    try:
        return pyproj.CRS.from_user_input(crs)
    except pyproj.exceptions.CRSError as error:
        raise InputError(tr("The CRS is missing or cannot be read; assign the layer its true CRS.")) from error


def horizontal_crs(crs: str) -> pyproj.CRS:
    """The map part of a CRS, which must be tied to the Earth."""
    parsed = parse_crs(crs)
    if parsed.is_compound:
        parsed = parsed.sub_crs_list[0]
    if not (parsed.is_geographic or parsed.is_projected):
        raise InputError(
            tr("The CRS “{name}” is not tied to the Earth; assign a geographic or projected CRS.", name=parsed.name)
        )
    return parsed


@lru_cache(maxsize=64)
def vertical_unit(crs: str) -> float | None:
    """Metres of height in one unit of the CRS's vertical axis (negative for depths), if it has one."""
    parsed = parse_crs(crs)
    for piece in parsed.sub_crs_list or [parsed]:
        for axis in (piece.source_crs if piece.is_bound else piece).axis_info:
            if axis.direction in ("up", "down"):
                return float(axis.unit_conversion_factor) * (1 if axis.direction == "up" else -1)
    return None


def unit_size(crs: pyproj.CRS) -> float:
    """Degrees in one unit of a geographic CRS, or metres in one unit of a projected one."""
    factor = float((crs.source_crs if crs.is_bound else crs).axis_info[0].unit_conversion_factor)
    return round(math.degrees(factor), 12) if crs.is_geographic else factor


class BaseDegrees(NamedTuple):
    """The longitude and latitude that a CRS is built on."""

    is_geographic: bool
    """Whether they are the CRS's own coordinates."""
    unit: float
    """Degrees in their unit."""
    base: str
    plain: str
    """The CRS without any datum shift that is bound to it."""


@lru_cache(maxsize=64)
def base_degrees(crs: str) -> BaseDegrees:
    parsed = horizontal_crs(crs)
    plain = parsed.source_crs if parsed.is_bound else parsed
    is_geographic = parsed.is_geographic and not getattr(plain, "is_derived", False)
    base = plain.source_crs if parsed.is_geographic and not is_geographic else plain.geodetic_crs
    return BaseDegrees(is_geographic, unit_size(base), base.to_wkt(), plain.to_wkt())


def projection(crs: str) -> Transformer:
    """From `base_degrees` to the CRS, with no datum shift."""
    system = base_degrees(crs)
    return _direct(system.base, system.plain)


@dataclass(frozen=True)
class Transformer:
    """PROJ transformers in turn, each with whether it runs backward. Easting or longitude comes first."""

    steps: tuple[tuple[pyproj.Transformer, bool], ...]

    def inverse(self) -> Transformer:
        return Transformer(tuple((step, not backward) for step, backward in reversed(self.steps)))

    def transform(self, x: Array, y: Array, direction: str = "FORWARD") -> tuple[Array, Array]:
        for step, backward in (self if direction == "FORWARD" else self.inverse()).steps:
            x, y = _undo(step, x, y) if backward else step.transform(x, y)
        return x, y


def _has_choices(step: pyproj.Transformer) -> bool:
    return "proj=" not in step.definition


def _undo(step: pyproj.Transformer, x: Array, y: Array) -> tuple[Array, Array]:
    """The places that `step` takes to x, y.

    Where PROJ has several datum shifts to choose from, it may choose another on the way back (by 10 m in EPSG:5514).
    Aiming off by the miss of a round trip cancels that.
    """
    first = step.transform(x, y, direction="INVERSE")
    if not _has_choices(step):
        return first
    with np.errstate(invalid="ignore"):
        miss = np.array(step.transform(*first)) - (x, y)
        second = step.transform(x - miss[0], y - miss[1], direction="INVERSE")
        is_closer = np.hypot(*(np.array(step.transform(*second)) - (x, y))) < np.hypot(*miss) / 2
    return np.where(is_closer, second[0], first[0]), np.where(is_closer, second[1], first[1])


def routed(crs: str, operation: str, target: str = WGS84, *, inverse: bool = False) -> str:
    """The same CRS, with a remark that makes every transformation here reach WGS 84 by way of `target`.

    `operation` is a PROJ pipeline from `crs` to `target` (or back, if `inverse`), with easting or longitude first and
    angles in degrees; "" leaves the choice to PROJ. `target` may have a route of its own.
    """

    def unbound(member: pyproj.CRS) -> dict[str, object]:
        return dict((member.source_crs if member.is_bound else member).to_json_dict())

    parsed = parse_crs(crs)
    remarked = {**unbound(horizontal_crs(crs)), "remarks": ROUTE_REMARK + json.dumps([operation, inverse, target])}
    if parsed.is_compound:
        remarked = {**parsed.to_json_dict(), "components": [remarked, *map(unbound, parsed.sub_crs_list[1:])]}
    return str(pyproj.CRS.from_json_dict(remarked).to_wkt())


@lru_cache(maxsize=64)
def _route(crs: str) -> tuple[str, bool, str] | None:
    remark = horizontal_crs(crs).remarks or ""
    return tuple(json.loads(remark[len(ROUTE_REMARK) :])) if remark.startswith(ROUTE_REMARK) else None


@lru_cache(maxsize=64)
def _direct(source: str, target: str) -> Transformer:
    ends = [horizontal_crs(crs) for crs in (source, target)]
    try:
        step = pyproj.Transformer.from_crs(*ends, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            tr(
                "There is no transformation from “{source}” to “{target}”; assign a CRS of the Earth.",
                source=ends[0].name,
                target=ends[1].name,
            )
        ) from error
    # From a pipeline, another thread builds its copy without searching PROJ's database.
    is_plain = not _has_choices(step) and all(unit_size(end) == 1 for end in ends)
    return Transformer(((pyproj.Transformer.from_pipeline(step.definition) if is_plain else step, False),))


@lru_cache(maxsize=64)
def _from_wgs84(crs: str) -> Transformer:
    route = _route(crs)
    if route is None:
        return _direct(WGS84, crs)
    operation, inverse, target = route
    try:
        own = Transformer(((pyproj.Transformer.from_pipeline(operation), not inverse),)) if operation else None
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            tr(
                "The datum transformation chosen for “{name}” cannot be used; install its grid file, or choose "
                "another in the project's properties.",
                name=horizontal_crs(crs).name,
            )
        ) from error
    return Transformer(_from_wgs84(target).steps + (own or _direct(target, crs)).steps)


def transformer(source: str | pyproj.CRS, target: str | pyproj.CRS) -> Transformer:
    """Between two CRSs, by their routes if they have any. To WGS 84 and back again, a place stays where it was."""
    start, end = (crs if isinstance(crs, str) else crs.srs for crs in (source, target))
    if start == WGS84:
        return _from_wgs84(end)
    if end == WGS84:
        return _from_wgs84(start).inverse()
    if _route(start) or _route(end):
        return Transformer(_from_wgs84(start).inverse().steps + _from_wgs84(end).steps)
    return _direct(start, end)


def apply(operation: Transformer, x: Array, y: Array, direction: str = "FORWARD") -> tuple[Array, Array]:
    """Transform arrays of any shape. Places that cannot be transformed become NaN."""
    shape = np.shape(x)
    # pyproj takes an array of one element for a scalar, which numpy deprecates.
    padded = [np.append(np.ravel(axis).astype(float), [np.nan] * 2) for axis in (x, y)]
    new_x, new_y = (axis[:-2].reshape(shape) for axis in operation.transform(*padded, direction=direction))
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
