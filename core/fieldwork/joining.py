"""Joins surveyed points to stations by name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..constants import EARTH_RADIUS
from ..support.arrays import Array
from ..support.names import station_key
from .model import Positions

SAME_PLACE, SAME_HEIGHT = 30.0, 1.0
"""Metres within which points of one name are measurements of one station."""


def distance(one: Array | Sequence[Array], other: Array | Sequence[Array]) -> Array:
    """Metres along a great circle between places, each longitudes and latitudes, by the haversine formula."""
    (longitude, latitude), (other_longitude, other_latitude) = one, other
    east, north = np.radians(other_longitude - longitude), np.radians(other_latitude - latitude)
    across = np.cos(np.radians(latitude)) * np.cos(np.radians(other_latitude)) * np.sin(east / 2) ** 2
    return 2 * EARTH_RADIUS * np.arcsin(np.sqrt(np.clip(np.sin(north / 2) ** 2 + across, 0, 1)))


@dataclass
class Joined:
    """One entry a station, with NaN where it has no point."""

    longitude: Array
    latitude: Array
    height: Array
    row: Array
    """Of the station's point, or −1."""
    conflicting: Array
    """Where points of the station's name disagree, so that none was taken."""
    unused: list[str]
    """The points' names that no station has."""


def join_positions(names: Sequence[str] | Array, positions: Positions) -> Joined:
    """A station that was surveyed several times gets its first point's place and the points' median height."""
    by_key = positions.rows_by_key()
    matches = [by_key.get(station_key(name), []) for name in names]
    row = np.array([rows[0] if rows else -1 for rows in matches], dtype=int)
    longitude, latitude, height = (
        np.append(values, np.nan)[row] for values in (positions.longitude, positions.latitude, positions.height)
    )
    conflicting = np.zeros(len(row), dtype=bool)
    for station, rows in enumerate(matches):
        if len(rows) > 1:
            apart = distance(
                (longitude[station], latitude[station]), (positions.longitude[rows], positions.latitude[rows])
            )
            heights = positions.height[rows][np.isfinite(positions.height[rows])]
            height[station] = np.median(heights) if len(heights) else np.nan
            conflicting[station] = apart.max() > SAME_PLACE or (len(heights) > 1 and np.ptp(heights) > SAME_HEIGHT)
    longitude[conflicting] = latitude[conflicting] = height[conflicting] = np.nan
    row[conflicting] = -1
    used = {each for rows in matches for each in rows}
    unused = [name for each, name in enumerate(positions.station) if name and each not in used]
    return Joined(longitude, latitude, height, row, conflicting, unused)
