"""What every reader yields, and how they take a meter's lines apart."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...language import tr
from ...tables.numbers import parse_number

Place = tuple[float, float]
"""Longitude and latitude."""
NOWHERE = (math.nan, math.nan)
TIME = re.compile(r"\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AaPp][Mm])?")


@dataclass
class Record:
    """One reading, as its file has it."""

    row: int
    station: str
    meter: str
    date: str
    time: str
    gravity: float
    """mGal, with the meter's tide if `has_tide`."""
    has_tide: bool | None = None
    """None if the file does not say."""
    meter_tide: float = math.nan
    zone: float = math.nan
    """Hours by which the clock is ahead of UTC, if the file says."""
    zone_is_typed: bool = False
    """The crew entered the zone, and may have been wrong."""
    days_later: int | None = None
    """For a row with no date of its own, the days since `date`."""
    sd: float = math.nan
    duration: float = math.nan
    inst_h: float = math.nan
    dial: float = math.nan
    needs_table: bool | None = False
    """The reading is `dial`, in counter units; None if that may be in mGal."""
    typed: Place = NOWHERE
    """The position that the crew entered, for the meter's tide."""
    fix: Place = NOWHERE
    """The reading's own position."""
    line: str = ""
    loop: str = ""
    use: bool = True
    note: str = ""
    clock: float = math.nan
    """Seconds since 1970 by the meter's clock, once the dates are read."""

    def remark(self, text: str) -> None:
        self.note = "; ".join(filter(None, [self.note, text]))

    def set_aside(self, reason: str) -> None:
        self.use = False
        self.remark(reason)


@dataclass
class MeterFile:
    name: str
    format: str
    records: list[Record] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=dict)
    """By reason, the lines that are neither a reading nor a header."""
    guesses: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    lacks_times: bool = False
    """It has a table of stations and readings with no column of dates or times."""

    may_hold_tide: bool = False
    """Its gravity may be an automatic meter's, copied without the column of tides."""

    def skip(self, row: int, reason: str | None = None) -> None:
        self.skipped.setdefault(reason or tr("not a whole reading"), []).append(row)


def number(text: str) -> float:
    """A meter groups no thousands, so a lone comma is a decimal mark."""
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return parse_number(text)
    return value if math.isfinite(value) else math.nan


def place(longitude: float, latitude: float) -> Place:
    """A meter with no position writes zeros."""
    is_real = abs(longitude) <= 360 and abs(latitude) <= 90 and (longitude, latitude) != (0, 0)
    return (longitude, latitude) if is_real else NOWHERE


def lines_of(text: str) -> Iterator[tuple[int, str]]:
    """The numbered lines that hold something. Where exports were joined without a line break, it is put back."""
    for row, whole in enumerate(text.replace("\x1a", "").split("\n"), 1):
        for piece in re.split(r"(?=/\s+CG-[56] )", whole) if "CG-" in whole else [whole]:
            line = piece.strip()
            if line.startswith('"') and re.fullmatch(r'"[^"]*"[\s,;]*', line):
                line = line.split('"')[1].strip()
            if line.strip(' \t,;"'):
                yield row, line


def cells_of(line: str) -> list[str]:
    """A row's cells, as the meter separated them or as a spreadsheet saved them."""
    for mark in "\t;|":
        if line.count(mark) >= 4:
            break
    else:
        mark = ","
        if line.count(",") < 4 or (len(line.split()) > 6 and not re.search(r':\d\d"? ?,|[a-z]"?, ?"?[A-Z]', line)):
            return [cell.strip('"') for cell in line.split()]
    cells = next(csv.reader([line], delimiter=mark, skipinitialspace=True)) if '"' in line else line.split(mark)
    return [cell.strip() for cell in cells]


def setting_of(line: str) -> tuple[str, str]:
    """A header line such as “/ GMT DIFF.: -2.0” as its key, in lower-case letters alone, and its value."""
    key, _, value = line.partition(":")
    return re.sub("[^a-z]", "", key.lower()), value.replace('"', "").strip(" \t,;|")
