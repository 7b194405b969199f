"""Finds where each reading was taken."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.arrays import Array, groups
from ..joining import distance, join_positions
from ..labels import number_stations
from ..model import Positions
from .records import Place, Record

NEAR = 50_000.0
"""Metres within which a typed position is as good as any: the tide changes by 1 µGal."""


def _filled(places: Array, others: Array) -> Array:
    return np.where(np.isnan(places), others, places)


def _nearest_in_time(places: Array, seconds: Array, loop: Array) -> Array:
    """For each reading, the place of the nearest one in its loop that has a place."""
    nearest = np.full(places.shape, np.nan)
    for rows in groups(loop):
        known = rows[np.isfinite(places[rows, 0] + seconds[rows])]
        if len(known):
            known = known[np.argsort(seconds[known])]
            nearest[rows] = places[
                known[np.searchsorted((seconds[known][1:] + seconds[known][:-1]) / 2, seconds[rows])]
            ]
    return nearest


def find_places(
    records: Sequence[Record], seconds: Array, loop: Array, positions: Positions | None, given: Place | None
) -> tuple[Array, Array]:
    """Each reading's own longitude and latitude, or NaN; and the best that there is for its tide.

    A surveyed point comes before the meter's receiver, that before the given position, and that before a typed one.
    """
    names = np.array([record.station for record in records], dtype=object)
    station, first = number_stations(names)
    own, typed = np.array([record.fix for record in records]), np.array([record.typed for record in records])
    if positions:
        joined = join_positions(names[first], positions)
        own = _filled(np.column_stack([joined.longitude, joined.latitude])[station], own)
    of_station = np.full((len(first), 2), np.nan)
    has_fix = np.isfinite(own[:, 0]) & (names != "")
    of_station[station[has_fix]] = own[has_fix]
    own = _filled(own, of_station[station])

    borrowed = _nearest_in_time(own, seconds, loop)
    if given:
        return own, _filled(own, _filled(borrowed, np.array(given)))
    is_stale = distance(typed.T, borrowed.T) > NEAR
    for_tide = _filled(own, _filled(np.where(is_stale[:, None], np.nan, typed), borrowed))
    for_tide = _filled(for_tide, _nearest_in_time(for_tide, seconds, loop))
    # Positions that were typed anew for most stations are the stations' own.
    for rows in groups(loop):
        places = np.unique(typed[rows][np.isfinite(typed[rows, 0])], axis=0)
        if np.isnan(own[rows]).all() and len(places) > max(1, len(np.unique(station[rows])) / 2):
            own[rows] = typed[rows]
    return own, for_tide
