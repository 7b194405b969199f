"""Compares the DEMs around a survey with each other, mends what is plain, and warns of the rest."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..language import tr
from ..raster.model import Window
from ..support.arrays import Array
from ..support.progress import Progress, part, silent
from . import overlap
from .collars import find_collar, shows_cliffs
from .surface import Surface

HELD_CELLS = 2**25
"""So many cells, in all, are kept in memory and not decoded again for each use."""
SMALL_DEM = 2**20
"""One of up to this many cells is judged whole, wherever the stations are."""
LIKE_CELLS = 2.5
"""Neighbouring DEMs whose cells differ less than this in area are tiles of one set."""


def reconciled(
    surfaces: Sequence[Surface],
    longitude: Array,
    latitude: Array,
    reach: float,
    is_wary: bool = True,
    progress: Progress = silent,
) -> tuple[list[Surface], list[str]]:
    """The surfaces, finest first, made ready within `reach` metres of the stations; and warnings.

    Only if `is_wary` are there warnings about what was not mended.
    """
    ready, warnings = list(surfaces), list[str]()
    room = HELD_CELLS
    # Coarsest first, so that each is judged by DEMs that are already mended.
    for number in reversed(range(len(ready))):
        surface = ready[number]
        region, is_used = _region(surface, longitude, latitude, reach)
        if min(region.shape) < 2:
            continue
        met = [k for k, other in enumerate(surfaces) if k != number and surface.may_meet(other)]
        tiles = [ready[k] for k in met if _is_like(surface, ready[k])]
        coarser = [ready[k] for k in met if k > number]
        is_held = is_used and region.size <= room and not tiles
        room -= region.size if is_held else 0
        step = part(progress, 1 - (number + 1) / len(ready), 1 - number / len(ready))
        surface = surface.holding(region, part(step, 0, 0.5)) if is_held else surface
        ready[number], found = _mended(surface, region, coarser, tiles, is_wary, part(step, 0.5, 1))
        warnings[:0] = found
    return [_with_neighbours(surface, ready) for surface in ready], warnings


def _region(surface: Surface, longitude: Array, latitude: Array, reach: float) -> tuple[Window, bool]:
    """The nodes within reach of the survey's outermost stations, and whether the stations will draw on most of them."""
    col, row = surface.locate(longitude, latitude)
    placed = np.flatnonzero(np.isfinite(col))
    if not len(placed):
        return Window(0, 0, 0, 0), False
    ends = placed[[extreme(axis[placed]) for axis in (col, row) for extreme in (np.argmin, np.argmax)]]
    # Tables of the ground are smoothed, so they draw on cells somewhat beyond the reach.
    region = surface.footprints(col[ends], row[ends], [1.5 * reach])[0].grown(8, 8).clipped(surface.filed)
    if region.size and surface.filed.size <= SMALL_DEM:
        return surface.filed, True
    one = surface.footprints(col[ends[:1]], row[ends[:1]], [reach])[0]
    return region, 3 * len(placed) * one.size > region.size


def _is_like(one: Surface, other: Surface) -> bool:
    return 1 / LIKE_CELLS < (one.cell / other.cell) ** 2 < LIKE_CELLS


def _with_neighbours(surface: Surface, others: Sequence[Surface]) -> Surface:
    tiles = tuple(
        other for other in others if other is not surface and _is_like(surface, other) and surface.may_meet(other)
    )
    return replace(surface, neighbours=tiles) if tiles else surface


def _completed(surfaces: list[Surface], longitude: Array, latitude: Array) -> tuple[Array, Array]:
    """The ground that these surfaces make, and the number of the one that each height is from."""
    height, source = np.full(len(longitude), np.nan), np.full(len(longitude), -1)
    is_sea = np.zeros(len(longitude), dtype=bool)
    for number, surface in enumerate(surfaces):
        found = surface.sample(*surface.locate(longitude, latitude))
        taken = np.isfinite(found) & (np.isnan(height) | (is_sea & (found < 0)))
        height[taken], source[taken], is_sea[taken] = found[taken], number, np.isin(found[taken], surface.sea_levels)
    return height, source


def _reference(
    surface: Surface, coarser: list[Surface], tiles: list[Surface], col: Array, row: Array
) -> tuple[Array, Array]:
    """Other DEMs' heights and cell sizes. A neighbouring tile's 0 says nothing, since it may be padded too."""
    height, cell = np.full((2, len(col)), np.nan)
    for other in tiles + [each for each in coarser if not _is_like(surface, each)]:
        wanted = np.flatnonzero(np.isnan(height))
        found = other.sample(*other.locate(*surface.degrees(col[wanted], row[wanted])))
        height[wanted] = np.where(found == 0, np.nan, found) if _is_like(surface, other) else found
        cell[wanted] = other.cell
    return height, cell


def _mended(
    surface: Surface, region: Window, coarser: list[Surface], tiles: list[Surface], is_wary: bool, progress: Progress
) -> tuple[Surface, list[str]]:
    if not (coarser or tiles or is_wary):
        return surface, []
    count = 2 if not (coarser or tiles) else 8 if surface.held is None else 16
    along = overlap.transects(surface, region, count)
    places = surface.degrees(along.col.ravel(), along.row.ravel())
    other, source = (values.reshape(along.col.shape) for values in _completed(coarser, *places))
    warnings = []

    value = _likely_padding(surface, along, other, bool(coarser or tiles))
    if value is not None and surface.held is None and region.size > SMALL_DEM:
        rows = (along if count >= 8 else overlap.transects(surface, region, 8)).whole_rows
        value = value if shows_cliffs(rows, value) else None
    if value is not None:
        collar = find_collar(surface, region, value, partial(_reference, surface, coarser, tiles), progress)
        if collar.proven:
            was_held, surface = surface.held is not None, replace(surface, padding=collar.padding, held=None)
            surface = surface.holding(region, part(progress, 1, 1)) if was_held else surface
            along = overlap.transects(surface, region, count)
            warnings.append(
                tr(
                    "“{name}” is padded with {value:g} where other DEMs have ground {drop:.0f} m higher, as at "
                    "{place}; those cells were taken as voids.",
                    name=surface.name,
                    value=value,
                    drop=collar.proven.drop,
                    place=overlap.place(surface, collar.proven.col, collar.proven.row),
                )
            )
        if collar.doubtful and is_wary:
            warnings.append(
                tr(
                    "“{name}” ends in a cliff of {drop:.0f} m down to cells of {value:g}, as at {place}; if they are "
                    "padding from a warp or a clip and not the sea, set {value:g} as the layer's nodata.",
                    name=surface.name,
                    value=value,
                    drop=collar.doubtful.drop,
                    place=overlap.place(surface, collar.doubtful.col, collar.doubtful.row),
                )
            )

    levels = overlap.sea_levels(along, other)
    if levels:
        surface = replace(surface, sea_levels=(0.0, *levels))
        warnings.append(
            tr(
                "“{name}” has its sea flattened at {level:g} m; the depths of the coarser DEM were used there.",
                name=surface.name,
                level=round(levels[0], 3),
            )
        )
    for number, coarse in enumerate(coarser if is_wary else []):
        cells = np.mean(source == number) * region.size * (surface.cell / coarse.cell) ** 2
        theirs = np.where(source == number, other, np.nan)
        warnings += overlap.disagreements(surface, coarse, along, theirs, coarse.cell, cells)
    return surface, warnings


def _likely_padding(surface: Surface, along: overlap.Transects, other: Array, has_others: bool) -> float | None:
    """The value whose shores are worth a look: one that is flat, and that the coarser DEMs do not bear out."""
    for level in overlap.flat_levels(along, ~(other < along.height + 2)):
        if level == 0 or level <= -99 or (level in (-1, 255) and has_others):
            return level
    if not has_others or surface.held is None:
        return None
    # Small holes lie between the rows that were sampled.
    lowest = float(np.fmin.reduce(surface.held.heights, axis=None))
    if re.fullmatch(r"-99+(\.9+)?", f"{lowest:g}"):
        return lowest
    return None if surface.held.heights.all() else 0.0
