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

from ..constants import WGS84
from ..errors import InputError
from ..language import tr
from ..support.arrays import Array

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
