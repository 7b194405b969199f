"""Finds the column that names the stations, and what repeated names say of a table."""

from __future__ import annotations

import re

from ..errors import InputError
from ..language import tr
from . import vocabulary
from .candidates import (
    Sample,
    absolute_candidates,
)


def station_column(sample: Sample, taken: set[int]) -> int | None:
    """By its header; else the first column, or without a header any of words, if few of its names repeat."""
    table = sample.table
    if "station" in sample.chosen:
        return sample.chosen["station"]
    names = {
        k: [cell for cell in cells if cell]
        for k, cells in enumerate(table.columns)
        if k not in taken and k not in table.parts and any(cells)
    }
    varied = [k for k, cells in names.items() if len(set(cells)) > len(cells) / 2]
    named = [k for k in names if vocabulary.score(table.headers[k], "station")]
    if named:
        return max(named, key=lambda k: (k in varied, vocabulary.score(table.headers[k], "station")))
    first = next((k for k, cells in enumerate(table.columns) if any(cells)), 0)
    for k in (k for k in varied if not sample.names(k) and not sample.is_other_thing(k)):
        if k == first and (k not in sample.numeric or all(cell.isdigit() for cell in names[k])):
            return k
        if not table.has_header and k not in sample.numeric and all(re.match(r"[^\W\d]", cell) for cell in names[k]):
            return k
    return None


def refuse_field_book(sample: Sample) -> None:
    """Timed readings that come back to the same stations, with no absolute gravity, have yet to be adjusted."""
    words = {word for header in sample.table.headers for word in vocabulary.words(header)}
    if sample.chosen or not (words & vocabulary.TIMES and words & vocabulary.READINGS):
        return
    station = station_column(sample, set())
    names = [] if station is None else sample.table.columns[station]
    if (
        len(set(names)) < 0.8 * len(names)
        and not absolute_candidates(sample)
        and not any(map(vocabulary.anomaly_field, sample.table.headers))
    ):
        raise InputError(
            tr(
                "This looks like a field book of gravimeter readings; open it with Import readings "
                "(bouguer:importreadings), or if its gravity is already corrected, set GRAVITY_COLUMN."
            )
        )
