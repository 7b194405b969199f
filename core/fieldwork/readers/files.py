"""Reads one file of any kind into records with times."""

from __future__ import annotations

import math
from pathlib import Path

from ...errors import InputError
from ...language import tr
from .. import recognition
from ..model import ReadingOptions
from .book_times import unwind_clocks
from .burris import read_burris
from .cg5 import read_cg5
from .cg6 import read_cg6, read_tsoft
from .dates import DAY, read_days, seconds_of_day
from .field_book import read_field_book
from .records import MeterFile
from .sheets import texts_of

READERS = {
    recognition.CG5: read_cg5,
    recognition.CG6: read_cg6,
    recognition.TSOFT: read_tsoft,
    recognition.BURRIS: read_burris,
}


def _set_clocks(file: MeterFile, date_order: str | None) -> None:
    days = read_days((record.date for record in file.records), date_order)
    for record in file.records:
        record.clock = (days[record.date] + (record.days_later or 0)) * DAY + seconds_of_day(record.time)
        if math.isnan(record.clock):
            record.set_aside(tr("“{text}” is not a date and time", text=f"{record.date} {record.time}".strip()))
    if all(math.isnan(record.clock) for record in file.records):
        raise InputError(
            tr(
                "No date and time can be read, as in “{text}” on line {line}; write them as 2024-03-16 14:05, or "
                "check DATE_ORDER.",
                text=f"{file.records[0].date} {file.records[0].time}".strip(),
                line=file.records[0].row,
            )
        )


def read_file(path: Path, options: ReadingOptions) -> MeterFile:
    file = MeterFile(path.name, tr("field book"))
    try:
        for text in texts_of(path, options.encoding, file.warnings):
            kind = recognition.meter_format(text)
            before = len(file.records)
            if kind:
                READERS[kind](text, file)
            if kind and len(file.records) > before:
                file.format = kind
                continue
            if not before:  # a meter's rows may have been given other columns, under a header that names them
                file.skipped.clear()
            read_field_book(text, file)
            unwind_clocks(file.records[before:], file.warnings)
        if not file.records and file.lacks_times:
            raise InputError(
                tr(
                    "The readings have no date and time of day, which the tide and the drift need; add columns “date” "
                    "and “time”. If they are already corrected, use Import stations and set GRAVITY_COLUMN."
                )
            )
        if not file.records:
            raise InputError(
                tr(
                    "No readings were found; give a CG-5, CG-6 or Burris file, or a table whose header names the "
                    "columns station, date, time and reading. For stations with absolute gravity, use Import stations."
                )
            )
        _set_clocks(file, options.date_order)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error
    return file
