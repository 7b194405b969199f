"""Finds the stations that are on the sea or on a lake.

Such a station stands on the water and not on the DEM, so the ground is not tied to it, and its height is compared with
the water's. The integral needs nothing more: it puts rock in place of the water down to the bed.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..dem.heights import GroundAtStations, ground_at_stations
from ..dem.surface import Surface
from ..geometry import geodesy
from ..language import tr
from ..support.arrays import Array
from .model import Water

AT_THE_SURFACE = 0.5
"""In metres. Near a shore, a station any higher is more likely on land that the DEM has missed."""
HOLD, DECK = -5.0, 15.0
"""The heights above open water, in metres, between which a ship carries its meter."""
OFFSHORE = 1.5 * np.exp(2j * np.pi * np.arange(8) / 8)
"""Open water has no land at these places about the station, counted in cells."""
TELLING_DEPTH = 15.0
"""In metres. Rock in place of so much sea pulls 1 mGal."""


def water_level(longitude: Array, latitude: Array, water: Water, has_sea: bool) -> Array:
    """The height to which water would stand at each place, in metres; NaN where none would."""
    level = np.full(len(longitude), 0.0 if has_sea else np.nan)
    if water.dry_land:
        level[water.dry_land.locate(longitude, latitude) >= 0] = np.nan
    if water.lakes:
        lake = water.lakes.locate(longitude, latitude)
        level = np.where(lake >= 0, np.array(water.lake_levels)[lake], level)
    return level


def floated(
    ground: GroundAtStations, surfaces: list[Surface], longitude: Array, latitude: Array, height: Array, level: Array
) -> tuple[GroundAtStations, Array]:
    """The same, with the water's `level` in place of the ground under the stations that are afloat.

    Also gives a note for each station that could as well be ashore as afloat, where that matters.
    """
    freeboard, depth = height - level, level - ground.height
    could_float = (depth > 0) & (np.abs(freeboard) < np.abs(height - ground.height))
    could_float &= (freeboard >= HOLD) & (freeboard <= DECK)
    rows, is_offshore = np.flatnonzero(could_float), np.zeros(len(height), dtype=bool)
    if len(rows):
        steps = ground.cell[rows, None] * OFFSHORE
        around = geodesy.travel(longitude[rows, None], latitude[rows, None], steps.real, steps.imag)
        bed = ground_at_stations(surfaces, around[0].ravel(), around[1].ravel()).height.reshape(steps.shape)
        is_offshore[rows] = ~(bed > level[rows, None]).any(axis=1)
    is_at_surface = could_float & (np.abs(freeboard) <= AT_THE_SURFACE)
    afloat = is_at_surface | is_offshore

    notes = np.full(len(height), "", dtype=object)
    is_plainly_afloat = is_offshore & (is_at_surface | (depth > ground.cell))  # no islet is so steep as to hide there
    is_plainly_afloat |= np.abs(freeboard) < 0.005  # as compilations list their points at sea
    is_doubtful = could_float & (depth > TELLING_DEPTH) & ~is_plainly_afloat
    notes[is_doubtful & afloat] = tr("taken as afloat: if it is on land, use a finer DEM")
    notes[is_doubtful & ~afloat] = tr("taken as on land, though the DEM shows water: use a finer DEM")
    return replace(ground, height=np.where(afloat, level, ground.height), afloat=afloat), notes
