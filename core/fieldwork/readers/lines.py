"""Decides whether the line is part of a station's name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...language import tr
from ...support.names import plain_number, station_key
from ..model import LINE_MARK, LOOP_GAP
from ..times import HOUR
from .records import Record

TOLERANCE, DRIFT_AN_HOUR = 0.08, 0.03
"""mGal by which one station's readings may differ."""
MANY_NAMES = 5


@dataclass
class _Line:
    """One meter's readings on one line in one spell of work."""

    name: str
    first: dict[str, Record] = field(default_factory=dict)
    revisited: set[str] = field(default_factory=set)


def _lines_by_meter(records: Sequence[Record]) -> list[list[_Line]]:
    meters: dict[str, dict[tuple[int, str], _Line]] = {}
    spell = 0
    for above, record in zip([None, *records], records):
        if above and not abs(record.clock - above.clock) < LOOP_GAP * HOUR:
            spell += 1
        line = meters.setdefault(record.meter, {}).setdefault((spell, record.line), _Line(record.line))
        name = station_key(record.station)
        if above and name in line.first and above.station != record.station:
            line.revisited.add(name)
        line.first.setdefault(name, record)
    return [list(lines.values()) for lines in meters.values()]


def _compare(records: Sequence[Record]) -> tuple[int, int, set[str]]:
    """How often a name that recurs on the next line reads differently there, and how often alike; and the bases.

    A meter's zero may change between lines, so names are compared with each other. A base is revisited, and reads
    the same on both lines.
    """
    differ = agree = 0
    bases, others = set[str](), set[str]()
    for lines in _lines_by_meter(records):
        for before, line in zip(lines, lines[1:]):
            shared = [name for name in line.first if name in before.first and line.name != before.name]
            change = np.array([line.first[name].gravity - before.first[name].gravity for name in shared])
            hours = np.array([line.first[name].clock - before.first[name].clock for name in shared]) / HOUR
            for name, is_alike in zip(shared, np.abs(change) < TOLERANCE + DRIFT_AN_HOUR * np.abs(hours)):
                (bases if is_alike and name in line.revisited | before.revisited else others).add(name)
            if len(shared) > 1:
                limit = TOLERANCE + DRIFT_AN_HOUR * np.abs(hours - np.median(hours))
                count = int(np.sum(np.abs(change - np.median(change)) > limit))
                differ, agree = differ + count, agree + len(shared) - count
    return differ, agree, bases - others


def name_with_lines(records: Sequence[Record], line_in_name: bool | None, warnings: list[str]) -> None:
    """Unless told, lines count if many names read differently from line to line. A base keeps its bare name."""
    lined = [record for record in records if record.line and record.station]
    bases: set[str] = set()
    if line_in_name is None:
        differ, agree, bases = _compare([record for record in lined if record.use])
        line_in_name = differ >= 3 and differ > agree / 2
        if line_in_name:
            warnings.append(
                tr(
                    "Station numbers recur on other lines with other gravity, so stations are named line/station; "
                    "LINE_IN_NAME overrides this."
                )
            )
        elif differ or agree >= MANY_NAMES:
            warnings.append(
                tr("Names that recur on other lines were taken as one station; if they are not, set LINE_IN_NAME.")
            )
    for record in lined if line_in_name else ():
        if station_key(record.station) not in bases:
            record.station = f"{record.line}{LINE_MARK}{plain_number(record.station)}"
