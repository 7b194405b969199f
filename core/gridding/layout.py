"""Where a grid lies, and how fine it is."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..constants import MAX_GRID_CELLS
from ..errors import InputError
from ..geometry.zones import hull
from ..language import tr
from ..maps.cartography import round_step
from ..support.arrays import Array

AUTOMATIC_CELLS = 2_000_000
MAX_SIDE = 100_000
COARSE = 8
THINNEST = 0.02
"""Stations in a band narrower than this share of its length say nothing of the gradient across it."""
STRIP_CELLS = 250_000

Extent = tuple[float, float, float, float]
"""West, south, east and north."""


@dataclass(frozen=True)
class Layout:
    """Square cells, rows from the north. Everything is in metres."""

    west: float
    north: float
    cell: float
    rows: int
    cols: int

    @cached_property
    def eastings(self) -> Array:
        return self.west + (np.arange(self.cols) + 0.5) * self.cell

    @cached_property
    def northings(self) -> Array:
        return self.north - (np.arange(self.rows) + 0.5) * self.cell

    @property
    def extent(self) -> Extent:
        return self.west, self.north - self.rows * self.cell, self.west + self.cols * self.cell, self.north

    def around(self, place: Array, reach: float) -> tuple[slice, slice]:
        """The rows and the columns whose centres are within `reach` of a place's."""
        middles = (self.north - place[1]) / self.cell - 0.5, (place[0] - self.west) / self.cell - 0.5
        rows, cols = (
            slice(max(math.ceil(middle - reach / self.cell), 0), min(max(int(middle + reach / self.cell + 1), 0), size))
            for middle, size in zip(middles, (self.rows, self.cols))
        )
        return rows, cols

    def centres(self, rows: slice) -> Array:
        """Easting and northing along the last axis."""
        return np.stack(np.meshgrid(self.eastings, self.northings[rows]), axis=-1)

    def strips(self) -> list[slice]:
        step = max(STRIP_CELLS // self.cols // COARSE, 1) * COARSE
        return [slice(top, top + step) for top in range(0, self.rows, step)]


def station_spacing(places: Array) -> tuple[float, float]:
    """The typical distance between stations, and how far from any station the survey still says something."""
    sample = places[:: max(len(places) // 20_000, 1)]
    distances = cKDTree(places).query(sample, k=min(5, len(places)))[0]
    areal = math.sqrt(hull(places).area / len(places))
    typical = float(np.median(distances[:, -1])) / 1.1
    # The hull of two distant surveys is mostly no survey at all.
    return typical, max(2.2 * float(np.percentile(distances[:, 1], 95)), min(2 * areal, 25 * typical))


def plan_layout(places: Array, spacing: float, cell: float | None, extent: Extent | None, margin: float) -> Layout:
    """Cells half the station spacing across, unless given.

    Without an extent they lie on round coordinates, and reach `margin` metres beyond the stations.
    """
    west, south, east, north = extent or (*(places.min(axis=0) - margin), *(places.max(axis=0) + margin))
    width, height = east - west, north - south
    if extent and not (width > 0 and height > 0):
        raise InputError(tr("The extent is empty; enter another, or none."))
    suggested = max(
        round_step(min(spacing / 2, max(width, height) / 200), down=True),
        round_step(max(math.sqrt(width * height / AUTOMATIC_CELLS), max(width, height) / 4000)),
    )
    cell = suggested if cell is None else cell
    if (
        not 0 < cell <= max(width, height)
        or (width / cell + 1) * (height / cell + 1) > MAX_GRID_CELLS
        or max(width, height) / cell > MAX_SIDE
    ):
        raise InputError(
            tr(
                "A cell size of {cell:g} m does not suit an area of {width:.4g} by {height:.4g} km (the limit is "
                "{limit} "
                "cells); try {suggested:g} m.",
                cell=cell,
                width=width / 1000,
                height=height / 1000,
                limit=MAX_GRID_CELLS,
                suggested=suggested,
            )
        )
    if not extent:
        west, south = (cell * (math.floor(edge / cell) - 2) for edge in (west, south))
        east, north = (cell * (math.ceil(edge / cell) + 2) for edge in (east, north))
    return Layout(west, north, cell, *(max(math.ceil(span / cell - 1e-6), 1) for span in (north - south, east - west)))
