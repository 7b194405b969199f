"""Decides whether the line is part of a station's name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...language import tr
from ...support.names import station_key
from ..model import LINE_MARK
from .dates import DAY
from .records import Record

TOLERANCE, DRIFT_A_DAY = 0.3, 1.5
"""mGal by which one station's readings may differ."""


def _verdicts(records: Sequence[Record]) -> tuple[set[str], set[str]]:
    """Of the names on several lines, those whose readings tell different places; and those that are one place.

    Readings are compared after taking away the first of their day, where both days began at one name.
    """
    starts: dict[tuple[str, float], Record] = {}
    latest: dict[tuple[str, str], tuple[Record, Record]] = {}
    differ, agree = set(), set()
    for record in records:
        start = starts.setdefault((record.meter, (record.clock + DAY / 8) // DAY), record)
        name = station_key(record.station)
        earlier, its_start = latest.get((record.meter, name), (record, start))
        latest[record.meter, name] = record, start
        if earlier.line == record.line:
            continue
        change, tolerance = record.gravity - earlier.gravity, TOLERANCE
        if start is record or start.station != its_start.station:
            tolerance += DRIFT_A_DAY * abs(record.clock - earlier.clock) / DAY
        else:
            change -= start.gravity - its_start.gravity
        (differ if abs(change) > tolerance else agree).add(name)
    return differ, agree - differ


def name_with_lines(records: Sequence[Record], line_in_name: bool | None, warnings: list[str]) -> None:
    """Left to the readings, lines count if most names that recur on another line read differently there.

    A base then keeps its bare name: it reads the same on every line, and is visited again and again.
    """
    lined = [record for record in records if record.line and record.station]
    bases: set[str] = set()
    if line_in_name is None:
        differ, agree = _verdicts([record for record in lined if record.use])
        line_in_name = len(differ) >= 2 and len(differ) > len(agree) / 2
        visits = Counter(
            (station_key(record.station), record.line)
            for above, record in zip([None, *lined], lined)
            if above is None or (above.station, above.line) != (record.station, record.line)
        )
        bases = agree & {name for (name, _), count in visits.items() if count > 1}
        if line_in_name:
            warnings.append(
                tr(
                    "Station numbers recur on other lines with other gravity, so stations are named line/station; "
                    "LINE_IN_NAME overrides this."
                )
            )
    for record in lined if line_in_name else ():
        if station_key(record.station) not in bases:
            record.station = f"{record.line}{LINE_MARK}{station_key(record.station).upper()}"
