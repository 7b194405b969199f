"""Chooses a projection in which a grid keeps its shape, so that one scale bar holds in every direction."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..raster.model import Grid
from ..support.arrays import Array

Extent = tuple[float, float, float, float]
"""West, south, east and north."""

SCALE_TOLERANCE = 0.02
WIDEST = 4_000_000.0
"""Metres from the middle, beyond which no projection keeps one scale."""


@dataclass(frozen=True)
class Framing:
    crs: str
    """Empty for a site's own grid, which is in metres."""
    extent: Extent
    has_scale: bool = True
    central_meridian: float | None = None
    """That of a grid in degrees whose longitudes run past 180°."""


def frame_grid(grid: Grid) -> Framing:
    """The grid's own CRS if it is true to scale there; else UTM, or a conformal map for a wide grid."""
    rows, cols = grid.values.shape
    x, y = grid.position(*np.meshgrid(np.linspace(-0.5, cols - 0.5, 33), np.linspace(-0.5, rows - 0.5, 33)))
    if not grid.crs:
        return Framing("", _bounds(x, y))
    longitude, latitude = geodesy.project(x, y, grid.crs, WGS84)
    middle = longitude[16, 16], latitude[16, 16]
    if not abs(middle[1]) <= 90:
        raise InputError(tr("The grid lies outside its CRS; assign the layer its true CRS."))
    places = geodesy.geocentric(longitude, latitude)
    if not np.linalg.norm(places - places[16, 16], axis=-1).max() < WIDEST:
        return Framing(grid.crs, _bounds(x, y), has_scale=False)
    own = geodesy.horizontal_crs(grid.crs)
    if own.is_projected and _is_true_to_scale(grid.crs, *middle):
        return Framing(grid.crs, _bounds(x, y))
    crs = geodesy.metric_crs(longitude.ravel(), latitude.ravel())
    is_past_180 = own.is_geographic and np.abs(x).max() * geodesy.unit_size(own) > 180
    meridian = float(x[16, 16]) if is_past_180 else None
    return Framing(crs, _bounds(*geodesy.project(longitude, latitude, WGS84, crs)), central_meridian=meridian)


def _bounds(x: Array, y: Array) -> Extent:
    return float(np.nanmin(x)), float(np.nanmin(y)), float(np.nanmax(x)), float(np.nanmax(y))


def _is_true_to_scale(crs: str, longitude: float, latitude: float) -> bool:
    """Whether a kilometre in each of four directions is one on the map."""
    steps = np.append(0, 1000 * np.exp(0.25j * np.pi * np.arange(4)))
    x, y = geodesy.project(*geodesy.travel(np.array(longitude), np.array(latitude), steps.real, steps.imag), WGS84, crs)
    lengths = np.hypot(x[1:] - x[0], y[1:] - y[0]) * geodesy.unit_size(geodesy.horizontal_crs(crs))
    return bool(np.all(np.abs(lengths / 1000 - 1) < SCALE_TOLERANCE))
