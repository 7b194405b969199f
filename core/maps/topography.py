"""The ground under a map, from DEMs: where its coast and its contours run."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..constants import WGS84
from ..dem.heights import finest_first, ground_at_stations
from ..dem.model import DemLike
from ..errors import InputError
from ..geometry import geodesy
from ..gridding.cells import measure_cells
from ..language import tr
from ..raster.model import Grid
from ..support.arrays import Array
from ..support.progress import Progress, part, silent
from .cartography import round_step, round_values
from .framing import Extent

SAMPLES = 640
"""Along the map's longer side: about three to a millimetre of an A4 sheet."""
CONTOUR_GAP = 7
"""Samples between contours on the steeper slopes, at least."""
MOST_LEVELS = 12


@dataclass(frozen=True)
class Topography:
    shore: Grid | None
    """Its contour at 0 is the coastline. None where the map has no coast."""
    ground: Grid
    """Heights in metres, smoothed to the map's scale."""
    levels: list[float]
    interval: float
    warnings: list[str]


def map_topography(
    dems: Sequence[DemLike], crs: str, extent: Extent, has_sea: bool = True, progress: Progress = silent
) -> Topography:
    """Each place takes the finest DEM. With `has_sea`, ground at or below 0 is sea, as is a void with a low shore."""
    if not crs:
        raise InputError(tr("A grid with no CRS cannot be placed on a DEM; leave the DEMs out, or georeference it."))
    west, south, east, north = extent
    cell = max(east - west, north - south) / SAMPLES
    shape = math.ceil((north - south) / cell), math.ceil((east - west) / cell)
    frame = Grid(np.zeros(shape), (west, cell, 0, north, 0, -cell), crs, "m")
    longitude, latitude = geodesy.project(*frame.position(*np.indices(shape)[::-1].reshape(2, -1)), crs, WGS84)
    longitude = geodesy.wrap(longitude)
    surfaces = finest_first(dems, longitude, latitude)
    found = ground_at_stations(surfaces, longitude, latitude, progress=part(progress, 0.1, 0.9))
    height = found.height.reshape(shape)
    if np.isnan(height).all():
        warning = tr("The DEMs have no heights within the map, so it has no coast or contours; check their extent.")
        return Topography(None, replace(frame, values=height), [], 0, [warning])

    shore = None
    if has_sea:
        dem_cell = float(np.nanmedian(found.cell))
        samples_a_cell = dem_cell / math.sqrt(np.median(measure_cells(frame).area()))
        if (height == 0).any():
            # Interpolation carries the land out to the middle of the first cell of a flat sea.
            height[(height > 0) & (ndimage.distance_transform_edt(height != 0) <= samples_a_cell / 2)] = 0
        void = np.isnan(height) & (found.source.reshape(shape) >= 0)
        height[_sea_voids(height, void, dem_cell)] = 0
        if (height <= 0).any() and (height > 0).any():
            shore = replace(frame, values=_shore(height, samples_a_cell))
        height = np.maximum(height, 0)
    ground = _smoothed(height, 1.5)
    interval = _interval(ground)
    levels = round_values(float(np.nanmin(ground)), float(np.nanmax(ground)), interval)
    if has_sea:
        levels = [level for level in levels if level > 0]
    return Topography(shore, replace(frame, values=ground), levels, interval, [])


def _sea_voids(height: Array, void: Array, dem_cell: float) -> Array:
    """Many DEMs leave the sea as nodata. It differs from other voids in that the ground falls to about 0 beside it."""
    labels, count = ndimage.label(void)
    beside = np.where(np.isfinite(height), ndimage.maximum_filter(labels, 3), 0)
    touched = np.unique(beside[beside > 0])
    is_sea = np.zeros(count + 1, dtype=bool)
    if len(touched):
        rim = np.array(ndimage.median(height, beside, touched))
        # A cell's own slope lifts a steep shore; a plain that was merely clipped is as high at its rim as inland.
        inland = np.median(height[height > 0]) if (height > 0).any() else 0
        is_sea[touched] = rim <= min(10 + dem_cell / 4, inland / 2)
    return is_sea[labels]


def _shore(height: Array, dem_cell: float) -> Array:
    """A surface that passes through 0 at the coast. `dem_cell` is in samples."""
    land = height > 0
    offshore = height[ndimage.binary_dilation(land) & (height <= 0)]
    if (offshore == 0).sum() < len(offshore) / 2:
        return _smoothed(np.where(height == 0, -0.01, height), 0.8)
    # Beside a flat sea the heights do not say where in a cell the shore is, so the cells' corners are rounded off.
    return _smoothed(np.where(np.isnan(height), np.nan, land - 0.5), float(np.clip(dem_cell / 2, 0.8, 8)))


def _smoothed(values: Array, sigma: float) -> Array:
    known = np.isfinite(values)
    total, weight = (ndimage.gaussian_filter(each, sigma) for each in (np.where(known, values, 0), known * 1.0))
    return np.where(known, total / np.maximum(weight, 1e-9), np.nan)


def _interval(ground: Array) -> float:
    """Round, and wide enough that the contours stay a background."""
    slope = np.hypot(np.diff(ground, axis=0)[:, 1:], np.diff(ground, axis=1)[1:])
    steep = np.percentile(slope[slope > 0], 80) if (slope > 0).any() else 0
    relief = np.nanmax(ground) - np.nanmin(ground)
    return round_step(float(max(min(CONTOUR_GAP * steep, relief / 10), relief / MOST_LEVELS, 1)))
