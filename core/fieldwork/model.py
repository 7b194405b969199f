"""Readings, and what is known of stations before they are adjusted."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..language import tr
from ..support.arrays import Array
from ..support.names import station_key

TIDE_MODELS = ("standard", "meter", "longman", "none")
LOOP_GAP = 6.0
LINE_MARK = "/"
"""Stands between a line and a station in a name."""


@dataclass(frozen=True)
class ReadingOptions:
    """Whatever is None or empty is worked out from the files, or asked for."""

    utc_offset: float | None = None
    """Hours by which the clock is ahead of UTC."""
    tide: str = "standard"
    position: tuple[float, float] | None = None
    """Longitude and latitude for the tide, where there is no better."""
    scale_factors: str = ""
    """One number for all meters, or pairs such as "G106=1.0019; D37=0.9991"."""
    loop_gap: float = LOOP_GAP
    """Hours without a reading that end a loop."""
    date_order: str | None = None
    """Of "dmy", "mdy" and "ymd"."""
    line_in_name: bool | None = None
    tide_applied: bool | None = None
    """Whether the readings hold the meter's tide, for files that do not say."""
    printed_table: bool = False
    """Take a calibration table's values as printed, not as the sums of its factors."""
    encoding: str | None = None


def _texts(values: Any, count: int) -> Array:
    if values is None or isinstance(values, str):
        return np.full(count, values or "", dtype=object)
    return np.array(["" if value is None else str(value).strip() for value in values], dtype=object)


def _numbers(values: ArrayLike | None, count: int) -> Array:
    numbers = np.array(math.nan if values is None else values, dtype=float)
    numbers[np.isinf(numbers)] = np.nan
    return numbers if numbers.ndim else np.full(count, numbers)


def _complete(table: Any, texts: Sequence[str], numbers: Sequence[str]) -> None:
    """Make arrays of a table's columns, filling those that were left out or given as one value."""
    count = len(table.station)
    for names, convert in ((texts, _texts), (numbers, _numbers)):
        for name in names:
            setattr(table, name, convert(getattr(table, name), count))
    if any(len(value) != count for value in vars(table).values() if isinstance(value, np.ndarray)):
        raise InputError(tr("The columns differ in length; give one value for each station in each."))


@dataclass
class Readings:
    """One entry a reading. Only the first three columns are needed; each becomes an array, with NaN for no value."""

    station: Any
    time: Any
    """UTC as logged, which is the reading's start."""
    reading: Any
    """mGal, with no tide."""
    tide: Any = 0.0
    """mGal, to be added."""
    meter: Any = None
    loop: Any = None
    sd: Any = None
    """The meter's own figure for the scatter of its samples, in mGal."""
    inst_h: Any = None
    """The sensor's height above the mark, in metres."""
    use: Any = True
    note: Any = None
    duration: Any = None
    """Seconds."""
    longitude: Any = None
    latitude: Any = None
    """The reading's own position, if it has one."""
    tide_model: Any = None
    tide_longitude: Any = None
    tide_latitude: Any = None
    """Where the tide was computed."""
    meter_tide: Any = None
    dial: Any = None
    file: Any = None
    row: Any = None
    guesses: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.time = np.array(self.time, dtype="datetime64[ms]")
        self.use = np.array(self.use, dtype=bool) if np.ndim(self.use) else np.full(len(self.station), bool(self.use))
        places = ("longitude", "latitude", "tide_longitude", "tide_latitude")
        _complete(
            self,
            ("station", "meter", "loop", "note", "tide_model", "file"),
            ("reading", "tide", "sd", "inst_h", "duration", "meter_tide", "dial", "row", *places),
        )


@dataclass
class Ties:
    """Stations of known gravity, in mGal."""

    station: Any
    gravity: Any
    sigma: Any = 0.0
    """0 or NaN holds a station fixed."""
    height: Any = 0.0
    """Metres above the mark at which the gravity holds."""
    gradient: Any = None
    """mGal/m, at this station."""

    def __post_init__(self) -> None:
        _complete(self, ("station",), ("gravity", "sigma", "height", "gradient"))


@dataclass
class Positions:
    """Surveyed points, in degrees and metres."""

    station: Any
    longitude: Any
    latitude: Any
    height: Any = None
    line: Any = None
    """For names that hold the line too."""

    def __post_init__(self) -> None:
        _complete(self, ("station", "line"), ("longitude", "latitude", "height"))

    def rows_by_key(self) -> dict[str, list[int]]:
        """The rows with a position under each name's key, and under the key of its line and name."""
        rows: dict[str, list[int]] = {}
        for row in np.flatnonzero(np.isfinite(self.longitude + self.latitude) & (self.station != "")).tolist():
            key = station_key(self.station[row])
            rows.setdefault(key, []).append(row)
            if self.line[row]:
                rows.setdefault(f"{station_key(self.line[row])}{LINE_MARK}{key}", []).append(row)
        return rows
