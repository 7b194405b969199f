"""Reads a ZLS Burris's file: the old one with spaces, and the newer one with commas and a header."""

from __future__ import annotations

import math
import re
from collections import Counter

from ...language import tr
from .records import TIME, MeterFile, Record, cells_of, lines_of, number, place

AFTER_TIME = "gravity dial feedback tide level temperature beam height elevation latitude longitude seconds sd"
FEWEST_VALUES = 11


def _record(row: int, cells: list[str], at: int, has_operator: bool) -> Record:
    values = dict(zip(AFTER_TIME.split(), map(number, cells[at + 1 :])))
    names = cells[: at - 2]
    position = place(values["longitude"], values["latitude"])
    remark = " ".join(cells[at + 15 :]).strip()
    return Record(
        row,
        station=" ".join(names[:-1] if has_operator and len(names) > 1 else names),
        meter=cells[at - 2].replace("B-", "B"),
        date=cells[at - 1],
        time=cells[at],
        gravity=values["gravity"],
        has_tide=True,
        meter_tide=values["tide"],
        zone_is_typed=True,
        sd=values.get("sd", math.nan),
        inst_h=values["height"] or math.nan,
        dial=values["dial"],
        typed=position,
        note="" if remark == "No notes." else remark,
    )


def read_burris(text: str, file: MeterFile) -> None:
    rows = []
    for row, line in lines_of(text):
        cells = cells_of(line.lstrip("#"))
        at = next((k for k, cell in enumerate(cells) if k >= 3 and TIME.fullmatch(cell)), None)
        if at is not None and len(cells) - at > FEWEST_VALUES:
            rows.append((row, cells, at, line.startswith("#")))
        elif not re.match(r"(?i)\W*station", line):
            file.skip(row)

    # The word before the meter is the operator's, unless it only ever follows one first word, as in “Base 1”.
    pairs = {(cells[0], cells[at - 3]) for _, cells, at, _ in rows if at > 3}
    stations_of = Counter(last for _, last in pairs)
    has_single_words = any(at == 3 for _, _, at, _ in rows)
    for row, cells, at, is_marked in rows:
        has_operator = not has_single_words or (stations_of[cells[at - 3]] > 1 and not cells[at - 3].isdigit())
        file.records.append(_record(row, cells, at, has_operator))
        if is_marked:
            file.records[-1].set_aside(tr("marked with # in the file"))
