"""From a LaCoste & Romberg's counter to mGal, and the meters' scale factors."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...language import tr
from ...support.arrays import Array
from ...tables.model import Row
from ...tables.numbers import is_blank, parse_number, proven_mark
from ..model import ReadingOptions
from .field_book import stated_meter
from .records import Record, number
from .sheets import rows_of, texts_of

ROUNDING = 0.0151
"""mGal by which printed values can differ from the sums of the factors without a misprint."""
HEADERS = {"factor": "fa[ck]t", "value": "mgal|milligal|val|wert|nilai", "counter": "count|dial|reading|zahler|skala"}


def meter_key(name: str) -> str:
    """G-106, g106 and G 0106 are one meter."""
    return re.sub(r"[\W_]+|(?<!\d)0+(?=\d)", "", name.lower())


@dataclass(frozen=True)
class Calibration:
    meter: str
    counter: Array
    value: Array
    factor: Array

    def mgal(self, dial: Array) -> Array:
        """The value at the counter reading below, + the remainder × its factor. NaN outside the table."""
        below = np.clip(np.searchsorted(self.counter, dial, side="right") - 1, 0, None)
        remainder = dial - self.counter[below]
        is_inside = (remainder >= 0) & (dial <= 2 * self.counter[-1] - self.counter[-2])
        interval = np.where(remainder > 0, remainder * self.factor[below], 0)
        return np.where(is_inside, self.value[below] + interval, np.nan)


def _named_columns(rows: list[Row]) -> list[int] | None:
    """Of counter, value and factor, if a header names each just once."""
    for row in rows[:20]:
        kinds = [
            next((kind for kind, sign in HEADERS.items() if re.search(sign, cell.lower())), "") for cell in row.cells
        ]
        if all(kinds.count(kind) == 1 for kind in HEADERS):
            return [kinds.index(kind) for kind in ("counter", "value", "factor")]
    return None


def _entries(rows: list[Row]) -> Array:
    """Counter, value and factor, by counter. A printed table may stand in several sets of three columns."""
    mark, columns = proven_mark(cell for row in rows for cell in row.cells) or ".", _named_columns(rows)
    entries = {}
    for row in rows:
        cells = row.cells if columns is None else [row.cells[k] for k in columns if k < len(row.cells)]
        while cells and is_blank(cells[-1]):
            cells = cells[:-1]
        numbers = [parse_number(cell, mark) for cell in cells if cell or columns]
        if not row.is_comment and len(numbers) % 3 != 1 and not any(map(math.isnan, numbers)):
            for start in range(0, len(numbers), 3):
                entries[numbers[start]] = [*numbers[start : start + 3], math.nan][:3]
    return np.array(sorted(entries.values())).reshape(-1, 3)


def read_calibration(path: Path, options: ReadingOptions, warnings: list[str]) -> Calibration:
    """Printed values are rounded to 0.01 mGal, which puts steps in the scale; the sums of the factors have none."""

    def merit(cells: list[str]) -> int:
        return min(sum(math.isfinite(number(cell)) for cell in cells), 2)

    sheets = [rows_of(text, merit) for text in texts_of(path, options.encoding, [])]
    rows = max(sheets, key=lambda sheet: len(_entries(sheet)), default=[])
    counter, value, factor = _entries(rows).T
    if len(counter) > 1 and np.ptp(value) < 0.1 * np.ptp(counter):
        value, factor = factor, value
        if np.isnan(value).all():  # factors alone
            value = counter[0] * factor[0] + np.r_[0, np.cumsum(factor[:-1] * np.diff(counter))]
    slope = np.diff(value) / np.diff(counter)
    if len(counter) < 2 or not np.all(np.abs(slope - np.median(slope)) < 0.05 * np.median(slope)):
        raise InputError(
            tr(
                "“{name}” is not a calibration table, or has a misprint; give counter reading, mGal and factor, in "
                "that order.",
                name=path.name,
            )
        )
    factor[:-1] = np.where(np.isnan(factor[:-1]), slope, factor[:-1])
    misprinted = np.abs(factor[:-1] - slope) * np.diff(counter) > ROUNDING
    if misprinted.any():
        factor[:-1][misprinted] = slope[misprinted]
        warnings.append(
            tr(
                "In “{name}” the factor at {counter:g} does not lead to the next value; the values were believed. "
                "Check the table.",
                name=path.name,
                counter=counter[np.argmax(misprinted)],
            )
        )
    if not options.printed_table:
        value = value[0] + np.r_[0, np.cumsum(factor[:-1] * np.diff(counter))]
    title = [row for row in rows[:10] if re.search("[A-Za-z]", "".join(row.cells))]
    return Calibration(stated_meter([*title, Row(0, [path.stem])]), counter, value, factor)


def _table_for(meter: str, meter_count: int, tables: Sequence[Calibration]) -> Calibration | None:
    key = meter_key(meter)
    own = [table for table in tables if key and key in (meter_key(table.meter), meter_key(table.meter).lstrip("gd"))]
    if len(own) == 1:
        return own[0]
    if len(tables) == meter_count == 1 and not (meter and tables[0].meter):
        return tables[0]
    if tables:
        raise InputError(
            tr(
                "It is not clear which calibration table is that of meter “{meter}”; give one table for each meter, "
                "with a first line such as “# meter, G106”.",
                meter=meter,
            )
        )
    return None


def convert_dials(records: list[Record], tables: Sequence[Calibration], has_scale: bool, warnings: list[str]) -> None:
    """Give gravity to the records that have only a counter reading. A scale factor may stand in for a table."""
    by_meter: dict[str, list[Record]] = {}
    for record in records:
        if record.needs_table is not False and math.isfinite(record.dial):
            by_meter.setdefault(record.meter, []).append(record)
    if tables and not by_meter:
        warnings.append(tr("The readings are in mGal already, so no calibration table was used."))
    for meter, own in by_meter.items():
        table, dial = _table_for(meter, len(by_meter), tables), np.array([record.dial for record in own])
        if table is None and not has_scale:
            doubt = tr(
                "The field book's readings may be in counter units; give the meter's calibration table, or its factor "
                "in SCALE_FACTORS (1 if they are in mGal)."
            )
            if own[0].needs_table or re.fullmatch(r"[gd]\d+", meter_key(meter)):
                raise InputError(doubt)
            warnings.append(doubt)
        for record, value in zip(own, dial if table is None else table.mgal(dial)):
            record.gravity = float(value)
            if math.isnan(value):
                record.set_aside(tr("outside the calibration table"))


def scale_factors(text: str, meters: Sequence[str]) -> dict[str, float]:
    """Each meter's factor, from one number for all or from pairs such as “G106=1.0019; D37=0.9991”."""
    pairs = re.findall(r"([^=:;,\s][^=:;,]*?)\s*[=:]\s*(\d*[.,]?\d+)", text)
    given = {meter_key(meter): number(factor) for meter, factor in pairs}
    common = number(text) if text.strip() and not pairs else 1.0
    if not set(given) <= set(map(meter_key, meters)) or not all(0 < each < 100 for each in (common, *given.values())):
        raise InputError(
            tr(
                "SCALE_FACTORS is not understood; enter one number, or pairs such as “G106=1.0019; D37=0.9991” for "
                "these meters: {meters}.",
                meters=", ".join(meters),
            )
        )
    return {meter: given.get(meter_key(meter), common) for meter in meters}
