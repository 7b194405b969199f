"""Dates and times, however they are written. One that can be read two ways is asked about."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from datetime import date

from ...errors import InputError
from ...language import tr
from ...tables.vocabulary import words

DAY = 86_400
ORDERS = ("dmy", "mdy", "ymd")
SPREADSHEET_1970 = 25_569
MONTHS = (
    "jan|ene",
    "feb|fev",
    "mar|mrz",
    "apr|avr|abr",
    "may|mai|mei",
    "jun|juin",
    "jul|juil",
    "aug|aou|ago|agu",
    "sep",
    "oct|okt",
    "nov",
    "dec|dez|dic|des",
)
"""How their names start in English, French, Spanish, German and Indonesian."""
_CLOCK = re.compile(r"(?i)(\d{1,2}) ?[:h] ?(\d{1,2})(?:[:m] ?(\d{1,2}(?:[.,]\d+)?)s?)? ?(?:([ap])\.? ?m\.?)?")
_ZONE = re.compile(r"(?i)(?<=[\dm.]) ?(?:(?:Z|UTC?|GMT)|(?:UTC|GMT)? ?([-+])(\d{1,2})(?::?(\d\d))?)$")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")


def split_stamp(text: str) -> tuple[str, str]:
    """A cell that holds a date, a time or both as the two."""
    found = re.search(r"(?:^|[T\s_,]+)(\d{1,2} ?[:h] ?\d.*)", text)
    if found:
        return text[: found.start()], found[1]
    if _SERIAL.fullmatch(text) and len(text) > 5:
        return text[:5], "0" + text[5:]
    compact = re.fullmatch(r"(\d{8})[T _]?(\d\d)(\d\d)(\d\d)?(Z?)", text)
    return (compact[1], f"{compact[2]}:{compact[3]}:{compact[4] or '00'}{compact[5]}") if compact else (text, "")


def split_zone(time: str) -> tuple[str, float]:
    """A time without the zone at its end, and that zone in hours ahead of UTC, or NaN."""
    found = _ZONE.search(time) if ":" in time else None
    if not found:
        return time, math.nan
    hours = int(found[2] or 0) + int(found[3] or 0) / 60
    return time[: found.start()], -hours if found[1] == "-" else hours


def seconds_of_day(text: str) -> float:
    """From 14:05:30, 2:05 PM, 14h05, 1405, 14.05.30 or a spreadsheet's fraction of a day; NaN from anything else."""
    found = _CLOCK.fullmatch(text) or re.fullmatch(r"(\d{1,2})(\d\d)(\d\d)??()", text)
    found = found or re.fullmatch(r"(\d{1,2})\.(\d\d)\.(\d\d)()", text)
    if not found:
        is_fraction = re.fullmatch(r"0[.,]\d+", text)
        return round(float(text.replace(",", ".")) * DAY, 1) if is_fraction else math.nan
    hour, minute, second = int(found[1]), int(found[2]), float((found[3] or "0").replace(",", "."))
    if found[4] and hour <= 12:
        hour = hour % 12 + (12 if found[4].lower() == "p" else 0)
    seconds = 3600 * hour + 60 * minute + second
    return seconds if minute < 60 and second <= 60 and seconds <= DAY else math.nan


def _day_number(year: int, month: int, day: int) -> float:
    if year < 100:
        year += 1900 if year >= 60 else 2000
    try:
        return (date(year, month, day) - date(1970, 1, 1)).days if 1900 < year < 2200 else math.nan
    except ValueError:
        return math.nan


def _day(text: str, order: str) -> float:
    """Days since 1970, or NaN. The order counts only where the text leaves it open."""
    if re.fullmatch(r"\d{5}([.,]0*)?", text):
        return int(text[:5]) - SPREADSHEET_1970
    if re.fullmatch(r"(19|20)\d{6}", text):
        return _day_number(int(text[:4]), int(text[4:6]), int(text[6:]))
    parts = re.findall(r"\d+", text)
    if len(parts) == 2:
        named = [k for word in words(text) for k, start in enumerate(MONTHS, 1) if re.match(start, word)]
        day, year = parts[::-1] if len(parts[0]) == 4 else parts
        return _day_number(int(year), named[-1], int(day)) if named else math.nan
    if len(parts) != 3:
        return math.nan
    if len(parts[0]) == 4:
        order = "ymd"
    elif order == "ymd" and len(parts[2]) == 4:
        return math.nan
    return _day_number(*(int(parts[order.index(letter)]) for letter in "ymd"))


def read_days(texts: Iterable[str], order: str | None) -> dict[str, float]:
    """Each date in days since 1970, or NaN, read in the one order that suits them all."""
    distinct = list(dict.fromkeys(texts))
    ways = [{text: _day(text, each) for text in distinct} for each in ([order] if order else ORDERS)]
    unread = [sum(map(math.isnan, way.values())) for way in ways]
    best, *rivals = (way for way, count in zip(ways, unread) if count == min(unread))
    doubtful = [text for text in distinct for way in rivals if str(way[text]) != str(best[text])]
    if doubtful:
        raise InputError(
            tr(
                "The date “{date}” can be read in more than one way; set DATE_ORDER to say which part is the day.",
                date=doubtful[0],
            )
        )
    return best
