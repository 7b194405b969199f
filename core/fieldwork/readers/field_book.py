"""Reads a field book or a logger's table: one row a reading, under a header."""

from __future__ import annotations

import math
import re

from ...language import tr
from ...support.names import plain_number
from ...support.units import GRAVITY_UNITS
from ...tables import vocabulary
from ...tables.model import Row
from ...tables.numbers import is_blank, parse_angle, parse_number, proven_mark, split_unit
from .book_columns import READING_ROLES, find_roles, header_merit, zone_of
from .book_times import date_of_day, hours_as_clock, stated_date
from .dates import seconds_of_day, split_stamp, split_zone
from .records import NOWHERE, MeterFile, Record, place
from .sheets import SEARCHED_LINES, rows_of

NO = {"0", "0.0", "false", "f", "no", "n", "non", "nein", "faux", "falsch", "tidak"}
DITTOS = ("", '"', "〃")
SAME_VISIT = 900
"""Seconds within which a row with no station belongs to the one above."""
TOO_SOON_TO_MOVE = 20
LARGEST_TIDE = 0.5
"""In mGal, with room to spare."""
TITLE_ROWS = 6


def _are_measures(cells: list[str]) -> bool:
    return any(re.fullmatch(r"-?\d*[.,]\d*[1-9]\d*", cell) for cell in cells)


class _Book:
    """The rows under one header."""

    def __init__(self, headers: list[str], rows: list[Row], meter: str, date: str) -> None:
        self.headers, self.rows, self.meter = headers, rows, meter
        self.roles = find_roles(headers)
        self.is_station_guessed = self._guess_station()
        if "meter" in self.roles and _are_measures(self._cells(self.roles["meter"][0])):  # its readings, not its name
            del self.roles["meter"]
        self.date = "" if {"stamp", "date", "year", "day"} & set(self.roles) else date
        self.clock_of = hours_as_clock([self.text(row, "time" if "time" in self.roles else "hour") for row in rows])
        self.marks = {role: proven_mark(self.text(row, role) for row in rows[:300]) for role in self.roles}
        filled = [role for role in READING_ROLES if any(self.number(row, role) not in (0, None) for row in rows[:300])]
        in_mgal = [role for role in filled if vocabulary.gravity_unit(self.header(role))]
        # A logger's gravity already holds its dial and its feedback.
        preferred = [role for role in filled if role != "corrected" and (role in in_mgal or role == "gravity")]
        absolute = [role for role in filled if any((self.number(row, role) or 0) > 900_000 for row in rows[:300])]
        self.source = next((role for role in preferred + filled if role in in_mgal or role not in absolute), "")
        zones = (zone_of(self.header(role)) for role in ("stamp", "time", "hour", "date"))
        self.zone = next((zone for zone in zones if zone is not None), math.nan)
        self.unit = vocabulary.gravity_unit(self.header(self.source))
        self.in_counter_units = self.source in ("dial", "reading") and not self.unit
        self.scales = {
            role: GRAVITY_UNITS[vocabulary.gravity_unit(self.header(role)) or "mGal"]
            for role in (*READING_ROLES, "tide", "sd")
        }
        self.scales["inst_h"] = vocabulary.LENGTHS[vocabulary.length_unit(self.header("inst_h")) or "m"]
        tides = sorted(abs(self.number(row, "tide") or 0) for row in rows[:300])
        if tides[len(tides) * 3 // 4] > LARGEST_TIDE and not vocabulary.gravity_unit(self.header("tide")):
            self.scales["tide"] = GRAVITY_UNITS["µGal"]

    def _guess_station(self) -> bool:
        """A crew comes back to its base, so where no header names stations that recur, a column of such names does."""
        if "station" in self.roles and self._recurs(self.roles["station"][0]):
            return False
        if vocabulary.score(self.header("station"), "station") > 3:  # more than “No” or “ID”
            return False
        first_reading = min(self.roles[role][0] for role in READING_ROLES if role in self.roles)
        others = {k for role, columns in self.roles.items() if role != "station" for k in columns}
        for column in (k for k in range(first_reading) if k not in others and self._recurs(k)):
            names = self._cells(column)
            if not _are_measures(names) and len(set(names)) > max(2, len(names) / 20):
                self.roles["station"] = [column]
                return True
        return False

    def _cells(self, column: int) -> list[str]:
        return [row.cells[column] for row in self.rows if column < len(row.cells) and row.cells[column]]

    def _recurs(self, column: int) -> bool:
        names = self._cells(column)
        return len(set(names)) < len(names)

    def header(self, role: str) -> str:
        return self.headers[self.roles[role][0]] if role in self.roles else ""

    def text(self, row: Row, role: str, rank: int = 0) -> str:
        column = self.roles[role][rank] if role in self.roles else len(row.cells)
        return row.cells[column] if column < len(row.cells) else ""

    def number(self, row: Row, role: str, rank: int = 0) -> float | None:
        """With no better sign, the comma of 3,463 is a decimal mark: nobody groups the thousands of a reading."""
        text = self.text(row, role, rank)
        if not text:
            return None
        text = text if text[-1].isdigit() else split_unit(text)[0]
        value = parse_number(text, self.marks.get(role) or ("," if "," in text else "."))
        return None if math.isnan(value) else value

    def quantity(self, row: Row, role: str, rank: int = 0) -> float:
        """In mGal or metres."""
        value = self.number(row, role, rank)
        return math.nan if value is None else value * self.scales.get(role, 1.0)

    def has_tide(self) -> bool | None:
        """Gravity beside a column of tides, and no other gravity, may be a meter's with the tide in it."""
        if self.source == "gravity" and "tide" in self.roles and "corrected" not in self.roles:
            return None
        return self.source == "corrected"

    def when(self, row: Row) -> tuple[str, str]:
        stamp, dated, timed = (split_stamp(self.text(row, role)) for role in ("stamp", "date", "time"))
        if not timed[1]:  # such as 1405
            timed = "", timed[0]
        date, time = stamp[0] or dated[0] or timed[0], stamp[1] or timed[1] or dated[1]
        year, month, day = (self.text(row, role) for role in ("year", "month", "day"))
        if year and month and day:
            date = "-".join(re.sub(r"[.,]0*$", "", part) for part in (year, month, day))
        elif not date and "day_of_year" in self.roles:
            date = date_of_day(year, self.text(row, "day_of_year"))
        elif not date and not day.isdigit():
            date = day or self.date
        hour, minute, second = (self.number(row, role) for role in ("hour", "minute", "second"))
        if not time and hour is not None and minute is not None:
            time = f"{hour:.0f}:{minute // 1:02.0f}:{(second or 0) + minute % 1 * 60:06.3f}"
        time = self.clock_of.get(self.text(row, "time")) or time or self.text(row, "hour")
        return date, f"{self.clock_of.get(time, time)} {self.text(row, 'half_day')}".strip()

    def record(self, row: Row, rank: int) -> Record:
        date, stamped = self.when(row)
        time, zone = split_zone(stamped)
        value, tide = self.quantity(row, self.source, rank), self.quantity(row, "tide")
        degrees = self.text(row, "longitude"), self.text(row, "latitude")
        if self.source == "gravity" and "corrected" in self.roles and "tide" in self.roles:
            applied = self.quantity(row, "corrected") - value
            tide = -tide if abs(applied + tide) < abs(applied - tide) else tide
        return Record(
            row.number,
            station=self.text(row, "station"),
            meter=self.text(row, "meter") or self.meter,
            date=date,
            time=time,
            gravity=math.nan if self.in_counter_units else value,
            has_tide=self.has_tide(),
            meter_tide=tide,
            zone=self.zone if math.isnan(zone) else zone,
            sd=self.quantity(row, "sd"),
            duration=self.quantity(row, "duration"),
            inst_h=self.quantity(row, "inst_h"),
            dial=value if self.in_counter_units else math.nan,
            needs_table=None if self.in_counter_units and self.source == "reading" else self.in_counter_units,
            fix=place(*(parse_angle(text)[0] for text in degrees)) if all(degrees) else NOWHERE,
            loop=plain_number(self.text(row, "loop")),
            use=self.text(row, "use").lower() not in NO,
            note=self.text(row, "note"),
        )

    def ranks(self, row: Row) -> list[int]:
        """Of the columns such as reading 1 and reading 2, those that the row fills."""
        numbered = [re.search(r"\d\W*$", re.sub(r"[(\[].*", "", self.headers[k])) for k in self.roles[self.source]]
        filled = [k for k in range(len(numbered)) if not is_blank(self.text(row, self.source, k))]
        return filled if all(numbered) and filled else [0]


def _carry_down(record: Record, above: Record) -> None:
    """A book gives the date, and often the station, only where they change."""
    record.meter = record.meter or above.meter
    if record.date and record.station not in DITTOS:
        return
    elapsed = seconds_of_day(record.time) - seconds_of_day(above.time)
    if not record.date:
        record.date, record.days_later = above.date, above.days_later
        if elapsed < -12 * 3600:
            record.days_later = (above.days_later or 0) + 1
    if record.station in DITTOS and record.date == above.date and 0 <= elapsed <= SAME_VISIT:
        record.station = above.station


def _drop_counters(file: MeterFile) -> None:
    """A logger may number a station's readings as B7-0, B7-1 and so on, seconds apart."""
    counted = [re.fullmatch(r"(.+)[-_](\d+)", record.station) for record in file.records]
    changed = False
    for above, record, first, second in zip(file.records, file.records[1:], counted, counted[1:]):
        if first and second and first[1] == second[1] and int(second[2]) == int(first[2]) + 1:
            elapsed = seconds_of_day(record.time) - seconds_of_day(above.time)
            if 0 < elapsed <= TOO_SOON_TO_MOVE:
                above.station = record.station = first[1]
                changed = True
    if changed:
        file.guesses.append(tr("Readings seconds apart with names like B7-0 and B7-1 were taken as one station."))


def stated_meter(rows: list[Row]) -> str:
    """The meter that a title such as “Meter: G-106” names, or ""."""
    title = "\n".join(" ".join(row.cells) for row in rows)
    found = re.search(r"(?i)(?:meter|gravim[eè]tr[eo]|instrument)[ _]?(?:id|no)?[^\w\n]+([a-z]{0,2}[- ]?\d+)\b", title)
    found = found or re.search(r"(?<![A-Za-z0-9])([GD]-?\d{1,4})(?![A-Za-z0-9])", title)
    return found[1] if found else ""


def _tell_doubts(book: _Book, file: MeterFile) -> None:
    if book.is_station_guessed:
        file.warnings.append(
            tr(
                "Column “{column}” was taken for the stations' names; if that is wrong, call the right one “Station”.",
                column=book.header("station"),
            )
        )
    if book.clock_of:
        cell, time = next(iter(book.clock_of.items()))
        file.warnings.append(tr("The time “{cell}” was read as {time}; check that.", cell=cell, time=time[:-4]))
    if book.source in ("dial", "reading") and any(book.number(row, "feedback") for row in book.rows):
        file.warnings.append(
            tr(
                "Column “{feedback}” was not added to “{reading}”. If that does not hold it already, give the sum in "
                "a column “Gravity (mGal)”.",
                feedback=book.header("feedback"),
                reading=book.header(book.source),
            )
        )
    if book.source == "gravity" and not {"tide", "corrected"} & set(book.roles):
        file.may_hold_tide = "raw" not in vocabulary.words(book.header("gravity"))


def _read_rows(book: _Book, file: MeterFile) -> None:
    if not book.source or "station" not in book.roles:
        return  # such as a workbook's sheet of ties
    if not {"stamp", "time", "hour", "date"} & set(book.roles):
        file.lacks_times = True
        return
    file.guesses.append(
        tr(
            "Stations are in column “{station}” and readings in “{reading}”.",
            station=book.header("station"),
            reading=book.header(book.source),
        )
    )
    _tell_doubts(book, file)
    for row in book.rows:
        if any(row.cells[len(book.headers) :]) and book.roles.get("note") != [len(book.headers) - 1]:
            file.skip(row.number, tr("more values than columns"))
            continue
        for rank in book.ranks(row):
            record = book.record(row, rank)
            has_value = not (math.isnan(record.gravity) and math.isnan(record.dial))
            if math.isnan(seconds_of_day(record.time)) and not (has_value and record.station and record.date):
                file.skip(row.number, tr("no time that can be read") if has_value else tr("not a reading"))
                break
            if file.records:
                _carry_down(record, file.records[-1])
            if row.is_comment:
                record.set_aside(tr("marked with # in the file"))
            file.records.append(record)


def _with_units(header: list[str], below: Row) -> list[str] | None:
    """The header with the units that the row under it gives, if it is such a row."""
    tests = vocabulary.gravity_unit, vocabulary.length_unit, lambda cell: zone_of(cell) is not None
    if any(cell[:1].isdigit() for cell in below.cells) or not any(test(cell) for test in tests for cell in below.cells):
        return None
    units = [cell.strip("()[]") for cell in below.cells] + [""] * len(header)
    return [f"{name} ({unit})" if unit else name for name, unit in zip(header, units)]


def read_field_book(text: str, file: MeterFile) -> None:
    """Adds no record if the text has no header that names a station, a time and a reading."""
    rows = rows_of(text, header_merit)
    merits = [header_merit(row.cells) for row in rows[:SEARCHED_LINES]]
    if not any(merits):
        return
    first = merits.index(max(merits))
    # Joined books repeat the header, perhaps with other columns.
    wordy = (k for k in range(first + 1, len(rows)) if not any(cell[:1].isdigit() for cell in rows[k].cells))
    starts = [first, *(k for k in wordy if header_merit(rows[k].cells) >= 3)]
    for start, end in zip(starts, [*starts[1:], len(rows)]):
        with_units = _with_units(rows[start].cells, rows[start + 1]) if end > start + 1 else None
        body = rows[start + 1 + bool(with_units) : end]
        date = stated_date(rows[:first] if start == first else rows[max(start - TITLE_ROWS, first) : start])
        if body:
            _read_rows(_Book(with_units or rows[start].cells, body, stated_meter(rows[:first]), date), file)
    _drop_counters(file)
