"""From readings and ties to what is adjusted: occupations, in order of loop and time."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...language import tr
from ...support.arrays import Array, groups
from ...support.names import station_key
from ...support.notes import Notes, tally
from ..joining import Joined, distance, join_positions
from ..labels import listed, name_loops, number_stations, numbered
from ..model import Positions, Readings, Ties
from ..tides.body import MODELS
from ..times import HOUR, time_text, to_seconds
from .screening import Series, reading_noise, screen
from .settings import AdjustmentSettings, Finding

FIXED = 1e-5
"""The error in mGal of a tie that is held fixed."""
HIGHEST_SENSOR, LONG_RECORD = 3.0, 8 * HOUR
SAME_TIDE = 5000.0
"""Metres within which the tide is the same to 0.1 µGal."""


@dataclass(frozen=True)
class LongRecord:
    """Some of the readings of an occupation that lasted for hours."""

    loop: int
    seconds: Array
    reading: Array
    tide: Array
    places: Array


@dataclass(frozen=True)
class Observations:
    """Stations, loops and meters are numbers, which index the names. Times are seconds since 1970."""

    station_names: Array
    loop_names: Array
    meter_names: Array
    joined: Joined | None

    # One entry an occupation:
    station: Array
    loop: Array
    meter: Array
    seconds: Array
    count: Array
    reading: Array
    tide: Array
    to_mark: Array
    sigma: Array
    follows_jump: Array
    """It has the name of the occupation before it, and was split from it."""
    dial: Array
    place: Array
    """The longitude and latitude that the meter gave, or NaN."""
    tide_place: Array
    """NaN where the tide must be left alone."""
    tide_seconds: Array

    # One entry a tie at a station that was read:
    tie_station: Array
    tie_gravity: Array
    tie_sigma: Array

    long_records: tuple[LongRecord, ...] = ()

    def loop_rows(self, loop: int) -> Array:
        return np.arange(*np.searchsorted(self.loop, [loop, loop + 1]))


def _usable(readings: Readings, seconds: Array, warnings: list[str]) -> Array:
    notes = Notes(len(seconds))
    notes.reject(~readings.use, "")
    notes.reject(readings.station == "", tr("no station"))
    notes.reject(np.isnan(seconds), tr("no time"))
    notes.reject(np.isnan(readings.reading), tr("no reading"))
    notes.reject(np.isnan(readings.tide), tr("no tide"))
    reasons = tally(notes.tolist())
    if not notes.usable.any():
        raise InputError(
            tr(
                "No reading can be used ({reasons}); choose the layer that Import readings made, and tick “use”.",
                reasons=reasons or tr("marked as not used"),
            )
        )
    if reasons:
        warnings.append(tr("Readings left out: {reasons}.", reasons=reasons))
    return notes.usable


def _sensor_heights(height: Array, loop: Array, warnings: list[str]) -> Array:
    if np.any(np.abs(height) > HIGHEST_SENSOR):
        raise InputError(
            tr(
                "An instrument height of {height:g} is not in metres; correct the field inst_h, or untick USE_HEIGHTS.",
                height=height[np.nanargmax(np.abs(height))],
            )
        )
    filled, guessed = np.nan_to_num(height), 0
    for rows in groups(loop) if np.isfinite(height).any() else ():
        missing = np.isnan(height[rows])
        if missing.any() and not missing.all():
            filled[rows[missing]] = np.median(height[rows[~missing]])
            guessed += missing.sum()
    if guessed:
        warnings.append(tr("{count} readings have no instrument height, and got their loop's median.", count=guessed))
    return filled


def _sigmas(series: Series, occupation: Array, weight: Array, settings: AdjustmentSettings) -> Array:
    """Readings of one setting-up share most of their error, so more of them only lessen their own scatter."""
    count = np.bincount(occupation)
    if settings.weights == "equal":
        return np.full(len(count), settings.occupation_error)
    if settings.weights == "sd":
        return np.bincount(occupation, weight) ** -0.5
    usual = np.bincount(occupation, reading_noise(series.value, series.meter, occupation) ** 2) / count
    steps = np.where(np.diff(occupation) == 0, np.diff(series.value), 0)
    own = np.bincount(occupation[1:], steps**2 / 2, len(count)) / np.maximum(count - 1, 1)
    # A few readings say little of their scatter, unless it is far above the meter's usual one.
    return np.sqrt(settings.occupation_error**2 + np.where(own > 9 * usual, own, usual) / count)


def _tide_at_points(found: Observations, model: Array, warnings: list[str]) -> Observations:
    """Move the tide to the surveyed points, keeping whatever the analyst has added to it."""
    if found.joined is None:
        return found
    surveyed = np.column_stack([found.joined.longitude, found.joined.latitude])[found.station]
    is_far, tide = distance(found.tide_place.T, surveyed.T) > SAME_TIDE, found.tide.copy()
    place = np.where(np.isnan(surveyed), found.tide_place, surveyed)
    for rows in groups(found.loop) if np.isnan(surveyed).any() else ():  # a station with no point goes with its loop
        known, lacking = rows[np.isfinite(surveyed[rows, 0])], rows[np.isnan(surveyed[rows, 0])]
        if len(known) and np.all(distance(found.tide_place[known].T, surveyed[known].T) > 10 * SAME_TIDE):
            place[lacking], is_far[lacking] = surveyed[known[0]], np.isfinite(found.tide_place[lacking, 0])
    for name, formula in MODELS.items():
        rows = np.flatnonzero(is_far & (model == name))
        for places, sign in ((place, 1), (found.tide_place, -1)):
            tide[rows] += sign * formula(
                found.tide_seconds[rows], places[rows, 0], places[rows, 1], np.zeros(len(rows))
            )
    change = np.abs(tide - found.tide).max()
    if change > 0.003:
        warnings.append(
            tr(
                "The tide had been computed up to {km:.0f} km from the stations. It was computed again at their "
                "positions, which changed it by up to {change:.0f} µGal.",
                km=np.nanmax(distance(found.tide_place.T, surveyed.T)) / 1000,
                change=1000 * change,
            )
        )
    return replace(found, tide=tide, tide_place=np.where((model == "none")[:, None], np.nan, place))


def _match_ties(ties: Ties, names: Array, usual_gradient: float, warnings: list[str]) -> tuple[Array, Array, Array]:
    """The rows of the ties that can be used, their stations, and every station's vertical gradient."""
    numbers = {station_key(name): k for k, name in enumerate(names)}
    station = np.array([numbers.get(station_key(name), -1) for name in ties.station], dtype=int)
    rows = np.flatnonzero((station >= 0) & np.isfinite(ties.gravity))
    if not len(rows):
        raise InputError(
            tr(
                "No station of known gravity ({ties}) was read; name one of these in TIES or BASE: {stations}.",
                ties=listed(ties.station),
                stations=listed(names),
            )
        )
    if len(rows) < len(station):
        unused = listed(np.delete(ties.station, rows))
        warnings.append(tr("These ties were not read, or have no gravity: {names}.", names=unused))
    gradient, stated = np.full(len(names), usual_gradient), (station >= 0) & (np.abs(ties.gradient) > 0)
    gradient[station[stated]] = -np.abs(ties.gradient[stated])
    return rows, station[rows], gradient


def _bad_readings(series: Series, is_bad: Array, stations: Array, loops: Array) -> list[Finding]:
    findings = []
    bad = np.flatnonzero(is_bad)
    for rows in (bad[group] for group in groups(series.loop[bad])):
        loop, names = loops[series.loop[rows[0]]], stations[series.station[rows]]
        text = tr(
            "Loop {loop}: {count} readings from {time} on, at {stations}, jump about or stand still as a failing "
            "sensor's do, and were left out.",
            loop=loop,
            count=len(rows),
            time=time_text(series.seconds[rows[0]]),
            stations=listed(names),
        )
        findings.append(Finding("sensor", loop, names[0], math.nan, text))
    return findings


def observe(
    readings: Readings, ties: Ties, positions: Positions | None, settings: AdjustmentSettings, warnings: list[str]
) -> tuple[Observations, list[Finding]]:
    """An occupation is the mean of consecutive readings at one station, moved to the mark: − gradient × height."""
    seconds = to_seconds(readings.time)
    rows = np.flatnonzero(_usable(readings, seconds, warnings))
    named = np.flatnonzero(readings.station != "")
    station, first = number_stations(readings.station[named])
    station_names, station = readings.station[named[first]], station[np.searchsorted(named, rows)]
    loop_text = name_loops(readings.meter, seconds, readings.loop, settings.loop_gap)[rows]
    meter, first_of_meter = numbered(readings.meter[rows])
    loop, first_of_loop = numbered(zip(meter.tolist(), loop_text))
    meter_names, loop_names = readings.meter[rows[first_of_meter]], loop_text[first_of_loop]
    if len(set(loop_names)) < len(loop_names):
        loop_names = meter_names[meter[first_of_loop]] + " " + loop_names
    tie_rows, tie_station, gradient = _match_ties(ties, station_names, settings.gradient, warnings)

    order = np.lexsort((seconds[rows], loop))
    rows, station, meter, loop = rows[order], station[order], meter[order], loop[order]
    height = _sensor_heights(readings.inst_h[rows], loop, warnings) if settings.use_heights else np.zeros(len(rows))
    to_mark = -gradient[station] * height
    value = readings.reading[rows] + readings.tide[rows] + to_mark
    series = Series(loop, meter, station, seconds[rows], readings.reading[rows], value, readings.sd[rows])
    level = screen(series) if settings.find_blunders else np.zeros(len(rows), dtype=int)
    findings = _bad_readings(series, level < 0, station_names, loop_names)
    if (level < 0).all():
        raise InputError(tr("All the readings jump about; check their units, or untick FIND_BLUNDERS."))
    kept = level >= 0
    series = Series(*(column[kept] for column in vars(series).values()))
    rows, to_mark, level, run = rows[kept], to_mark[kept], level[kept], series.runs()

    occupation = np.r_[0, np.cumsum((np.diff(run) != 0) | (np.diff(level) != 0))]
    start = np.flatnonzero(np.diff(occupation, prepend=-1))
    weight: Array = np.ones(len(rows))
    if settings.weights == "sd":
        weight = np.where(series.sd > 0, series.sd, settings.occupation_error) ** -2

    def mean(values: Array) -> Array:
        return np.bincount(occupation, weight * values) / np.bincount(occupation, weight)

    place = np.column_stack([readings.longitude, readings.latitude])[rows[start]]
    tide_place = np.column_stack([readings.tide_longitude, readings.tide_latitude])[rows[start]]
    model = readings.tide_model[rows[start]]
    found = Observations(
        station_names=station_names,
        loop_names=loop_names,
        meter_names=meter_names,
        joined=join_positions(station_names, positions) if positions else None,
        station=series.station[start],
        loop=series.loop[start],
        meter=series.meter[start],
        seconds=mean(series.seconds),
        count=np.bincount(occupation),
        reading=mean(series.reading),
        tide=mean(readings.tide[rows]),
        to_mark=mean(to_mark),
        sigma=_sigmas(series, occupation, weight, settings),
        follows_jump=np.diff(run[start], prepend=-1) == 0,
        dial=readings.dial[rows[start]],
        place=place,
        tide_place=np.where((model == "none")[:, None], np.nan, np.where(np.isnan(tide_place), place, tide_place)),
        tide_seconds=mean(series.seconds + np.nan_to_num(readings.duration[rows]) / 2),
        tie_station=tie_station,
        tie_gravity=ties.gravity[tie_rows] - gradient[tie_station] * np.nan_to_num(ties.height[tie_rows]),
        tie_sigma=np.fmax(np.abs(ties.sigma[tie_rows]), FIXED),
    )
    found = _tide_at_points(found, model, warnings)
    records = []
    for k in np.flatnonzero(series.seconds[start + found.count - 1] - series.seconds[start] > LONG_RECORD):
        some = rows[start[k] : start[k] + found.count[k] : found.count[k] // 200 + 1]
        if len(some) >= 12 and found.tide[k] == mean(readings.tide[rows])[k]:
            places = np.tile(found.tide_place[k], (len(some), 1))
            records.append(
                LongRecord(found.loop[k], seconds[some], readings.reading[some], readings.tide[some], places)
            )
    return replace(found, long_records=tuple(records)), findings
