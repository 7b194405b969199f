"""Finds readings that are wrong on their own evidence, before any network is solved."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Array, groups
from ..times import HOUR

SMALLEST_JUMP, FASTEST_DRIFT = 0.04, 0.1 / HOUR
NOISIEST_METER = 0.05
WILD_SD, WILD_READING, WILD_SCATTER = 0.5, 2000.0, 0.2
"""In mGal, as all of the above."""
TIME_TO_MOVE = 300.0


@dataclass(frozen=True)
class Series:
    """Readings by loop and time."""

    loop: Array
    meter: Array
    station: Array
    seconds: Array
    reading: Array
    value: Array
    """With tide and height."""
    sd: Array

    def runs(self) -> Array:
        """A number for each run of readings at one station."""
        return np.r_[0, np.cumsum((np.diff(self.station) != 0) | (np.diff(self.loop) != 0))]


def reading_noise(value: Array, meter: Array, run: Array) -> Array:
    """For each reading, its meter's usual scatter in mGal, from successive readings; 0 if there are none."""
    noise, steps, inside = np.zeros(len(value)), np.abs(np.diff(value)), np.diff(run) == 0
    for rows in groups(meter):
        earlier = rows[rows < len(steps)]
        own = steps[earlier[inside[earlier]]]
        noise[rows] = min(np.median(own) / 0.954, NOISIEST_METER) if len(own) else 0
    return noise


def _failing(series: Series, run: Array) -> Array:
    """Samples that scatter wildly, a value that no journey explains, or one value at station after station."""
    failing = np.zeros(len(run), dtype=bool)
    for rows in groups(series.meter):
        stated = rows[series.sd[rows] > 0]
        if len(stated):
            failing[stated] = series.sd[stated] > max(WILD_SD, 10 * np.quantile(series.sd[stated], 0.2))
    for rows in groups(series.loop):
        sound = series.reading[rows[~failing[rows]]]
        if len(sound) > 2:
            failing[rows] |= np.abs(series.reading[rows] - np.median(sound)) > WILD_READING
    spell = np.r_[0, np.cumsum((np.diff(series.reading) != 0) | (np.diff(series.loop) != 0))]
    stations = 1 + np.bincount(spell[1:], (np.diff(run) != 0) & (np.diff(spell) == 0), spell[-1] + 1)
    return failing | ((stations >= 4) & (np.bincount(spell) >= 6))[spell]


def _jumps(value: Array, seconds: Array, limit: float | Array) -> Array:
    return np.abs(np.diff(value)) > limit + FASTEST_DRIFT * np.diff(seconds)


def _pieces(value: Array, seconds: Array, limit: float) -> Array:
    """For a run with jumps: each reading's level, numbered from 0, or −1 for one that agrees with no other."""
    piece = np.r_[0, np.cumsum(_jumps(value, seconds, limit))]
    waits = np.diff(seconds, prepend=-np.inf, append=np.inf)
    kept = (np.bincount(piece)[piece] >= 2) | (np.minimum(waits[:-1], waits[1:]) > TIME_TO_MOVE)
    if kept.sum() <= len(value) / 3:
        kept = np.abs(value - np.median(value)) <= limit
        if kept.sum() < max(2, len(value) / 2):
            if np.ptp(value) < WILD_SCATTER:  # merely noisy, which its weight will show
                return np.zeros(len(value), dtype=int)
            return piece if len(value) == 2 else np.full(len(value), -1)
        return np.where(kept, 0, -1)
    pieces = list(groups(piece[kept]))
    levels, times = (np.array([np.median(each[kept][rows]) for rows in pieces]) for each in (value, seconds))
    piece[kept] = np.repeat(np.r_[0, np.cumsum(_jumps(levels, times, limit))], [len(rows) for rows in pieces])
    return np.where(kept, piece, -1)


def _in_bad_spells(series: Series, run: Array) -> Array:
    """Where run after run scatters wildly, even the readings that happen to agree are not to be believed."""
    starts = np.flatnonzero(np.diff(run, prepend=-1))
    is_wild = np.maximum.reduceat(series.value, starts) - np.minimum.reduceat(series.value, starts) > WILD_SCATTER
    loop, wild_around = series.loop[starts], np.zeros(len(starts), dtype=int)
    for apart in (1, 2):
        together = loop[apart:] == loop[:-apart]
        wild_around[apart:] += together & is_wild[:-apart]
        wild_around[:-apart] += together & is_wild[apart:]
    return (wild_around + is_wild >= 3)[run]


def screen(series: Series) -> Array:
    """For each reading, −1 if it is bad, and else its level within its run.

    A run has several levels if the meter jumped, or if the crew moved on without changing the name.
    """
    run = series.runs()
    level = np.where(_failing(series, run) | _in_bad_spells(series, run), -1, 0)
    rows = np.flatnonzero(level == 0)
    if len(rows) > 1:
        value, seconds, run = series.value[rows], series.seconds[rows], run[rows]
        limit = np.maximum(SMALLEST_JUMP, 10 * reading_noise(value, series.meter[rows], run))
        for each in np.unique(run[1:][_jumps(value, seconds, limit[1:]) & (np.diff(run) == 0)]):
            own = slice(*np.searchsorted(run, [each, each + 1]))
            level[rows[own]] = _pieces(value[own], seconds[own], limit[own.start])
    return level
