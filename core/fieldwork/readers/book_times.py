"""The times of day and the dates that a field book only implies."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from datetime import date, timedelta

from ...language import tr
from ...tables.model import Row
from ..times import HOUR
from .dates import DAY, MONTHS, seconds_of_day
from .records import Record

FEWEST_MINUTES = 8
"""So many different fractions, all under .60, are minutes: as hundredths of an hour, under 2% would be."""
LONGEST_PAUSE = 3 * HOUR
_MONTH = rf"(?:{'|'.join(MONTHS)})[^\W\d]*\.?"
_DATE = re.compile(
    rf"(?i)(?<![\d.])(?:\d{{4}}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d\d){{1,2}}"
    rf"|\d\d?[-. ]+{_MONTH}[-, ]+\d{{4}}|{_MONTH} \d\d?,? \d{{4}})(?!\d)"
)


def stated_date(title: Sequence[Row]) -> str:
    """The one date in the rows above a header, or ""."""
    dates = {found for row in title for found in _DATE.findall(" ".join(row.cells))}
    return dates.pop() if len(dates) == 1 else ""


def date_of_day(year: str, day_of_year: str) -> str:
    """The date, or "" if these are not a year and a day's number in it."""
    if not (re.fullmatch(r"(19|20)\d\d", year) and re.fullmatch(r"[0-9]{1,3}", day_of_year)):
        return ""
    return str(date(int(year), 1, 1) + timedelta(days=int(day_of_year) - 1))


def clock_text(seconds: float) -> str:
    return f"{seconds // 3600:.0f}:{seconds % 3600 // 60:02.0f}:{seconds % 60:06.3f}"


def hours_as_clock(cells: Sequence[str]) -> dict[str, str]:
    """A column of 14.05 or of 14.0833 as times of day, if its digits tell which. Hours from a start of 0 are none."""
    filled = [cell for cell in cells if cell]
    if not filled or not all(re.fullmatch(r"\d\d?([.,]\d+)?", cell) for cell in filled):
        return {}
    hours = {cell: float(cell.replace(",", ".")) for cell in filled}
    hundredths = {round(value % 1 * 100, 4) for value in hours.values()}
    if not hours[filled[0]] or not 1 < max(hours.values()) <= 24:
        return {}
    if any(each % 1 or each >= 60 for each in hundredths):
        return {cell: clock_text(round(value * 3600)) for cell, value in hours.items()}
    if len(hundredths) >= FEWEST_MINUTES:
        return {cell: clock_text(value // 1 * 3600 + round(value % 1 * 100) * 60) for cell, value in hours.items()}
    return {}


def unwind_clocks(book: Sequence[Record], warnings: list[str]) -> None:
    """A day's times that step back once have passed 12:59 with no PM, or midnight with no new date."""
    days: dict[tuple[str, str, int | None], list[Record]] = {}
    for record in book:
        if math.isfinite(seconds_of_day(record.time)):
            days.setdefault((record.meter, record.date, record.days_later), []).append(record)
    has_no_afternoon = all(HOUR <= seconds_of_day(each.time) < 13 * HOUR for day in days.values() for each in day)
    turn = DAY / 2 if has_no_afternoon else DAY
    for records in days.values():
        seconds = [seconds_of_day(record.time) for record in records]
        back = [k for k in range(1, len(seconds)) if seconds[k] < seconds[k - 1]]
        if len(back) != 1 or seconds[-1] >= seconds[back[0] - 1]:  # out of order, or one time is mistyped
            continue
        if not 0 <= seconds[back[0]] + turn - seconds[back[0] - 1] <= LONGEST_PAUSE:
            continue
        for record, time in zip(records[back[0] :], seconds[back[0] :]):
            record.days_later = (record.days_later or 0) + int((time + turn) // DAY)
            record.time = clock_text((time + turn) % DAY)
        warnings.append(
            tr(
                "The time runs back at line {line}, so the rest of that day was taken as {hours:.0f} hours later.",
                line=records[back[0]].row,
                hours=turn / HOUR,
            )
        )
