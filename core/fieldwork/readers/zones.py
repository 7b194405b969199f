"""Settles each clock's time zone, and the dates that old files leave out."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ...language import tr
from ..model import ReadingOptions
from ..tides.comparison import ZONE_SHIFTS, MeterTides
from ..times import HOUR
from .dates import DAY
from .records import NOWHERE, MeterFile, Record

LATER_DAYS = np.arange(-3, 62)


def _tides_by_clock(records: Sequence[Record]) -> MeterTides:
    """Taking the clock for UTC, unless its zone is known."""
    longitude, latitude = np.array([each.fix if each.typed == NOWHERE else each.typed for each in records]).T
    seconds = np.array([each.clock - np.nan_to_num(each.zone) * HOUR for each in records])
    return MeterTides(seconds, longitude, latitude, np.array([each.meter_tide for each in records]))


def _ask(file: MeterFile, unzoned: list[Record]) -> InputError:
    question = tr(
        "“{name}” does not state its time zone; enter in UTC_OFFSET the hours by which its clock was ahead of UTC (0 "
        "for UTC).",
        name=file.name,
    )
    shift = _tides_by_clock(unzoned).fitting_shift(ZONE_SHIFTS)
    hint = "" if shift is None else tr("Its own tide fits an offset of {hours:g} h.", hours=0 - shift / HOUR)
    return InputError(f"{question} {hint}".strip())


def _check_typed_zone(file: MeterFile) -> None:
    typed = {(each.zone, round(each.typed[0])) for each in file.records if each.zone_is_typed and each.typed != NOWHERE}
    for zone, longitude in sorted(typed):
        solar = ((longitude + 180) % 360 - 180) / 15
        if abs(zone + solar) < 2.5 and 3 < abs(zone - solar) < 21:
            file.warnings.append(
                tr(
                    "GMT DIFF. is {typed:+g}, which looks like the wrong sign at longitude {longitude}°. If the clock "
                    "showed local time, set UTC_OFFSET to {typed:g}.",
                    typed=-zone,
                    longitude=longitude,
                )
            )


def _confirm_days(file: MeterFile) -> None:
    """Rows without dates count from the header's, which may be that of an earlier day. The meter's tide tells."""
    days: dict[tuple[str, int], list[Record]] = {}
    for record in file.records:
        if record.days_later is not None and record.zone_is_typed:
            days.setdefault((record.date, record.days_later), []).append(record)
    for records in days.values():
        shift = _tides_by_clock(records).fitting_shift(LATER_DAYS * DAY) if len(records) >= 8 else None
        if shift:
            for record in records:
                record.clock += shift
            file.warnings.append(
                tr(
                    "The rows from line {line} have no date, and the meter's tide shows that they are {days:+g} days "
                    "from the one that the header gives; they were moved.",
                    line=records[0].row,
                    days=shift / DAY,
                )
            )


def settle_zones(files: Sequence[MeterFile], options: ReadingOptions) -> None:
    """The offset serves the files that state no zone. If there are none, it corrects the zones that crews typed."""
    offset, was_needed = options.utc_offset, False
    if offset is not None and not -14 <= offset <= 14:
        raise InputError(tr("UTC_OFFSET must be hours, from −14 to 14."))
    for file in files:
        _confirm_days(file)
        unzoned = [record for record in file.records if math.isnan(record.zone)]
        if not unzoned:
            continue
        is_proven = all(record.zone_is_typed for record in unzoned) and _tides_by_clock(unzoned).fit()
        if is_proven:
            file.guesses.append(tr("The meter's own tide shows that its clock was set to UTC."))
        elif offset is None:
            raise _ask(file, unzoned)
        for record in unzoned:
            record.zone, record.zone_is_typed = (0.0, True) if is_proven else (offset or 0.0, False)
        was_needed = was_needed or not is_proven

    for file in files:
        others = [record for record in file.records if offset is not None and record.zone != offset]
        if others and not was_needed and all(record.zone_is_typed for record in others):
            file.warnings.append(
                tr(
                    "The meter took its clock for UTC{stated:+g}; it was read as UTC{given:+g}, as you entered.",
                    stated=others[0].zone + 0,
                    given=offset,
                )
            )
            for record in others:
                record.zone = offset or 0.0
            continue
        if others:
            file.guesses.append(tr("The file states its time zone, so UTC_OFFSET was not used for it."))
        _check_typed_zone(file)
