"""The height of the ground, or of the geoid, at stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..raster.model import Window
from ..support.arrays import Array, Bilinear, columns, groups
from ..support.progress import Progress, part, silent
from .file import Flaws
from .model import DemLike
from .opening import open_surfaces
from .reconcile import reconciled
from .surface import READ_BLOCK, Surface
from .texture import TEXTURE_COLUMNS, TEXTURE_REACH, texture

COMPARED_WITHIN = 2000.0
"""Metres around the places in which `ground_heights` compares the DEMs."""


@dataclass(frozen=True)
class GroundAtStations:
    height: Array
    """NaN where no DEM has a value."""
    source: Array
    """The finest surface under each station, or -1 outside them all."""
    cell: Array
    """That surface's cell size in metres."""
    texture: Array
    """That surface's, one row a station."""
    afloat: Array
    """Whether the station is on the sea or a lake, in which case `height` is that of the water."""


def finest_first(dems: Sequence[DemLike], longitude: Array, latitude: Array) -> list[Surface]:
    """The DEMs' surfaces, ordered by their cell size nearest to the survey."""
    surfaces = open_surfaces(dems)
    if len(surfaces) == 1:
        return surfaces
    middle = np.nanargmin(
        np.hypot(*geodesy.local_metres(longitude, latitude, geodesy.centre_of(longitude, latitude)).T)
    )

    def cell_area(surface: Surface) -> float:
        col, row = surface.locate(longitude[[middle]], latitude[[middle]])
        return float(f"{surface.cell_size(*surface.nearest_inside(np.nan_to_num(col), np.nan_to_num(row))).prod():.4g}")

    return sorted(surfaces, key=cell_area)


def _sample(
    surface: Surface, col: Array, row: Array, voids_at_sea_level: bool, progress: Progress
) -> tuple[Array, Array, Array]:
    """Bilinear heights at places on the surface, a rougher value for those beside a void, and the texture."""
    shape = np.empty((len(col), TEXTURE_COLUMNS))
    bilinear, nearest = np.empty(len(col)), np.empty(len(col))
    blocks = list(groups(row // READ_BLOCK, col // READ_BLOCK))
    for number, rows in enumerate(blocks):
        progress(number / len(blocks))
        window = Window.around(col[rows], row[rows]).grown(TEXTURE_REACH, TEXTURE_REACH).clipped(surface.nodes)
        nodes = surface.read(window, Flaws())
        at = col[rows] - window.left, row[rows] - window.top
        shape[rows] = texture(nodes, *at)
        lookup = Bilinear(nodes.shape, *at)
        corners = nodes.ravel()[lookup.index + np.array([[0], [1], [lookup.width], [lookup.width + 1]])].astype(float)
        bilinear[rows] = _blend(corners, lookup)
        own = 2 * (lookup.down > 0.5) + (lookup.across > 0.5)
        nearest[rows] = _blend(np.nan_to_num(corners), lookup) if voids_at_sea_level else own.choose(corners)
    return bilinear, nearest, shape


def _blend(corners: Array, lookup: Bilinear) -> Array:
    """Written as steps from a corner, so that a level sea keeps its exact height."""
    upper, lower = corners[::2] + (corners[1::2] - corners[::2]) * lookup.across
    return upper + (lower - upper) * lookup.down


def ground_at_stations(
    surfaces: list[Surface],
    longitude: Array,
    latitude: Array,
    voids_at_sea_level: bool = False,
    progress: Progress = silent,
) -> GroundAtStations:
    """Each station takes the finest DEM with a value; a sea surface yields to a coarser DEM's depth."""
    count = len(longitude)
    height, cell, source = np.full(count, np.nan), np.full(count, np.nan), np.full(count, -1)
    # For a station in a DEM's outer half cell or beside a void, where no coarser DEM serves.
    last_resort = np.full(count, np.nan)
    textures = np.full((count, TEXTURE_COLUMNS), np.nan)
    sea_levels = [level for surface in surfaces for level in surface.sea_levels]
    for number, surface in enumerate(surfaces):
        wanted = np.flatnonzero(np.isnan(height) | np.isin(height, sea_levels))
        col, row = surface.locate(longitude[wanted], latitude[wanted])
        on_it = surface.holds(col, row, 0.5)
        wanted, col, row = wanted[on_it], col[on_it], row[on_it]
        step = part(progress, number / len(surfaces), (number + 1) / len(surfaces))
        bilinear, rough, shape = _sample(surface, col, row, voids_at_sea_level, step)
        exact = np.where(surface.holds(col, row), bilinear, np.nan)
        unknown = np.isnan(height[wanted])
        under = unknown & (np.isfinite(exact) | np.isnan(last_resort[wanted]))
        source[wanted[under]] = number
        textures[wanted[under]] = shape[under]
        cell[wanted[under]] = np.sqrt(surface.cell_size(col[under], row[under]).prod(axis=0))
        height[wanted] = np.where(unknown | (exact < 0), exact, height[wanted])
        last_resort[wanted] = np.where(
            np.isnan(last_resort[wanted]), np.where(np.isnan(bilinear), rough, bilinear), last_resort[wanted]
        )
    return GroundAtStations(
        np.where(np.isnan(height), last_resort, height), source, cell, textures, np.zeros(count, dtype=bool)
    )


def ground_heights(longitude: ArrayLike, latitude: ArrayLike, dems: Sequence[DemLike]) -> Array:
    """The height of the ground in metres at WGS 84 places, NaN where no DEM has one."""
    lon, lat = columns(longitude, latitude)
    if not np.isfinite(lon + lat).any():
        return np.full(len(lon), np.nan)
    surfaces = finest_first(dems, lon, lat)
    if len(surfaces) > 1:
        surfaces = reconciled(surfaces, lon, lat, COMPARED_WITHIN, is_wary=False)[0]
    return ground_at_stations(surfaces, lon, lat).height


def geoid_heights(geoid: DemLike, longitude: Array, latitude: Array) -> Array:
    """The geoid's height above the ellipsoid in metres."""
    undulation = ground_heights(longitude, latitude, [geoid])
    if np.isnan(undulation).all():
        raise InputError(tr("The geoid raster covers none of the stations; check its extent and CRS."))
    if np.nanmax(np.abs(undulation)) > 120:
        raise InputError(
            tr("The geoid raster holds values beyond ±120 m, so it is no geoid; choose a grid of geoid heights.")
        )
    return undulation
