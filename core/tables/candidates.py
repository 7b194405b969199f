"""What each column could be, by its values and its header, on a sample of the rows.

Evidence is in points. A clear header is worth about two, and so is a Bouguer anomaly that is three times smoother.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..constants import FOOT
from ..errors import InputError
from ..reduction.plausibility import gravity_unit_of
from ..support.arrays import Array
from ..support.units import GRAVITY_UNITS
from . import vocabulary
from .numbers import is_blank, looks_numeric
from .packed import PLAIN, Packing
from .questions import chosen_columns
from .values import HEIGHT_DUMMIES, ValueReader

BLOCKS, BLOCK_ROWS = 20, 20
"""Rows are sampled in blocks, so that neighbours stay together."""
NAMED = 2.0
DECISIVE = 1.2
"""Just enough to settle a choice that nothing else bears on."""
POSITION_NAMES = ("longitude", "latitude", "easting", "northing", "x", "y")


@dataclass(frozen=True, eq=False)
class Candidate:
    """One reading of a column: in the CRS's unit, metres or mGal."""

    column: int
    values: Array
    evidence: float
    step: float
    """The worth of its last digit."""
    packing: Packing = PLAIN
    assumed_unit: str = ""
    """The unit that heights were tried in, where it is not the one that the table gives or implies."""

    def equals(self, other: Candidate) -> bool:
        """Whether the two say the same, but for rounding."""
        gaps = np.abs(self.values - other.values)
        gaps = gaps[np.isfinite(gaps)]
        return bool(len(gaps)) and bool(np.mean(gaps <= max(self.step, other.step) * 0.99) > 0.9)


class Sample:
    """Some rows of a table, with the columns that the user has chosen."""

    def __init__(self, whole: ValueReader) -> None:
        count = len(whole.table.lines)
        starts = np.linspace(0, max(count - BLOCK_ROWS, 0), BLOCKS).astype(int)
        rows = sorted({k for start in starts for k in range(start, min(start + BLOCK_ROWS, count))})
        self.table, self.options = whole.table.with_rows(rows), whole.options
        self.reader = ValueReader(self.table, whole.options, whole.crs, whole.from_sheet, [])
        self._plain: dict[tuple[int, tuple[float, ...]], Array] = {}
        self.chosen = chosen_columns(self.table, whole.options)
        self.numeric = [k for k in range(len(self.table.headers)) if k not in self.table.parts and self._is_numeric(k)]

    def _is_numeric(self, column: int) -> bool:
        filled = [cell for cell in self.table.columns[column] if not is_blank(cell)]
        return bool(filled) and sum(map(looks_numeric, filled)) >= 0.5 * len(filled)

    def open_to(self, role: str) -> list[int]:
        """The user's choice, or the columns of numbers that are neither chosen for something else nor names."""
        if role in self.chosen:
            return [self.chosen[role]]
        return [k for k in self.numeric if k not in self.chosen.values() and not self._is_label(k)]

    def _is_label(self, column: int) -> bool:
        header, cells = self.table.headers[column], self.table.columns[column]
        if header == "line" or vocabulary.score(header, "station") >= 3:
            return True
        counts = [int(cell) for cell in cells[:BLOCK_ROWS] if cell.isascii() and cell.isdigit() and len(cell) < 16]
        return len(counts) > 2 and bool((np.diff(counts) == 1).all()) and not self.names(column)

    def names(self, column: int) -> set[str]:
        """Which of "position", "height", "gravity" and "anomaly" a column's header speaks of."""
        header = self.table.headers[column]
        is_in_mgal = vocabulary.gravity_unit(header)
        is_position = vocabulary.axis_of(header) or any(vocabulary.score(header, name) for name in POSITION_NAMES)
        found = {
            "position": is_position and not is_in_mgal,
            "height": vocabulary.score(header, "height") and not is_in_mgal,
            "gravity": vocabulary.score(header, "gravity"),
            "anomaly": vocabulary.anomaly_field(header),
        }
        return {name for name, holds in found.items() if holds}

    def is_other_thing(self, column: int) -> bool:
        return bool(vocabulary.other_things(self.table.headers[column]))

    def read(self, column: int, read: Callable[[int], Array]) -> Array:
        """What is doubtful in a column matters only if it is taken, and is raised when it is read in full."""
        try:
            return read(column)
        except InputError:
            return self.plain(column)

    def plain(self, column: int, dummies: tuple[float, ...] = ()) -> Array:
        """A column's numbers as they are written, in no unit."""
        if (column, dummies) not in self._plain:
            mark = self.options.decimal or self.reader.marks[column] or "."
            self._plain[column, dummies] = self.reader.read(column, mark, dummies)
        return self._plain[column, dummies]

    def step(self, column: int, values: Array) -> float:
        """The worth in `values` of the last digit in the column's cells."""
        decimals = max(
            len(found[1]) if (found := re.search(r"[.,](\d+)", cell)) else 0 for cell in self.table.columns[column]
        )
        with np.errstate(invalid="ignore", divide="ignore"):
            size = median(np.abs(values / self.plain(column)))
        return 10.0 ** -min(decimals, 9) * (size if size > 0 else 1.0)

    def candidate(self, column: int, values: Array, evidence: float) -> Candidate:
        """Gaps count against a column, and among equals the one with the most digits wins."""
        step = self.step(column, values)
        return Candidate(column, values, evidence - np.isnan(values).mean() - 0.01 * math.log10(step * 100), step)


def median(values: Array) -> float:
    """Of the finite values; NaN if there are none."""
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else math.nan


def scatter(values: Array) -> float:
    """A standard deviation of the finite values that blunders do not move."""
    return 1.4826 * median(np.abs(values - median(values)))


def height_candidates(sample: Sample) -> list[Candidate]:
    """Each column as the table gives it, and in any other unit that it may well be in."""
    found = []
    for column in sample.open_to("height"):
        header, names = sample.table.headers[column], sample.names(column)
        values, is_chosen = sample.read(column, sample.reader.heights), "height" in sample.chosen
        is_other = (names and "height" not in names) or vocabulary.gravity_unit(header)
        is_in_range = -5000 < median(values) < 9000 / FOOT
        if not is_chosen and (is_other or not (is_in_range or "height" in names)):
            continue
        evidence = NAMED if names or is_chosen else -1.5 if sample.is_other_thing(column) else 0.0
        if vocabulary.height_datum(header) == "ellipsoid" and names:
            evidence -= DECISIVE
        if abs(median(values)) < 2.5 and scatter(values) < 0.3:  # the instrument's, above its mark
            evidence -= DECISIVE
        given = sample.candidate(column, values, evidence)
        found.append(given)
        for unit in _other_units(sample, column):
            metres = sample.plain(column, HEIGHT_DUMMIES) * vocabulary.LENGTHS[unit]
            found.append(replace(given, values=metres, evidence=given.evidence - DECISIVE, assumed_unit=unit))
    return found


def _other_units(sample: Sample, column: int) -> list[str]:
    try:
        if sample.reader.height_unit(column):
            return []
    except InputError:
        return []
    if sample.reader.unit_column(column) is not None:  # it may tell what the surveyor used, before a conversion
        return ["m"]
    can_be_proven = "free_air" in map(vocabulary.anomaly_field, sample.table.headers)
    may_be_finer = sample.names(column) and (can_be_proven or median(sample.plain(column)) > 5000)
    return ["ft", "dm", "cm"] if may_be_finer else ["ft"]


def is_in_hundredths(values: Array) -> bool:
    """Whether these are absolute gravity in mGal without the decimal point, as old archives punched it."""
    return gravity_unit_of(values / 100) == "mGal"


def absolute_candidates(sample: Sample) -> list[Candidate]:
    """The columns that have the size of gravity on Earth, in any unit."""
    found = []
    for column in sample.open_to("gravity"):
        header, names, is_chosen = sample.table.headers[column], sample.names(column), "gravity" in sample.chosen
        is_other = (names and "gravity" not in names) or vocabulary.NOT_OBSERVED & vocabulary.stems(header)
        if (is_other or _is_of_bases(sample, column)) and not is_chosen:
            continue
        for mark in sample.options.decimal or sample.reader.marks[column] or ".,":
            values = sample.reader.read(column, mark)
            unit = gravity_unit_of(values)
            evidence = NAMED if is_chosen or _names_gravity(header) else 0.0
            if unit or (evidence and is_in_hundredths(values)):
                values = np.where(values == 0, np.nan, values) * (GRAVITY_UNITS[unit] if unit else 0.01)
                found.append(sample.candidate(column, values, evidence))
                break
    return found


def relative_candidates(sample: Sample) -> list[Candidate]:
    """Any column that is not said to be something else may be relative gravity."""
    found = []
    for column in sample.open_to("gravity"):
        header = sample.table.headers[column]
        is_named = "gravity" in sample.chosen or _names_gravity(header)
        if _is_of_bases(sample, column) and "gravity" not in sample.chosen:
            continue
        if is_named or not (sample.names(column) or sample.is_other_thing(column)):
            unit = sample.options.gravity_unit or vocabulary.gravity_unit(header)
            values = sample.plain(column) * GRAVITY_UNITS.get(unit or "", 1.0)
            found.append(sample.candidate(column, values, NAMED if is_named else 0.0))
    return found


def _is_of_bases(sample: Sample, column: int) -> bool:
    """Whether a column only repeats a few values, as that of each station's base does."""
    cells = [cell for cell in sample.table.columns[column] if not is_blank(cell)]
    is_plain_name = vocabulary.score(sample.table.headers[column], "gravity") >= 3
    return len(set(cells)) <= len(cells) / 6 and len(set(cells)) < 10 and not is_plain_name


def _names_gravity(header: str) -> bool:
    """Raw and corrected gravity both count, so that neither is preferred without a reason."""
    rest = [word for word in vocabulary.words(header) if word not in {*vocabulary.CORRECTIONS, "tide", "drift"}]
    return bool(vocabulary.score(header, "gravity") or vocabulary.score(" ".join(rest), "gravity"))


def is_named(candidate: Candidate | None, sample: Sample, role: str) -> bool:
    """Whether the user or the header gave a column this role."""
    if candidate is None:
        return False
    is_gravity = role == "gravity" and _names_gravity(sample.table.headers[candidate.column])
    return role in sample.chosen or is_gravity or role in sample.names(candidate.column)
