"""Puts together angles whose degrees, minutes, seconds and hemisphere stand in columns of their own."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from itertools import takewhile

from ..errors import InputError
from ..language import tr
from . import vocabulary
from .header import is_sexagesimal
from .layout import Table
from .numbers import HEMISPHERES, SIDES, is_blank, looks_numeric, parse_angle

SAMPLED_ROWS = 500
REGION_DEGREES = 20
_PART = re.compile(r"([-+]?[0-9]+(?:[.,][0-9]*)?(?:[eE][-+]?[0-9]{1,2})?) ?(?:deg|min|sec|[dms])?\.?")


def join_angles(table: Table, guesses: list[str], warnings: list[str]) -> None:
    """Write each whole angle into its column of degrees, and list the other columns in `table.parts`."""
    runs = _named_runs(table, warnings)
    if len(runs) < 2:
        runs = _runs_by_values(table) or runs
    for first, *parts in runs:
        _join(table, first, parts, guesses)
        if table.is_named(first) and not (_names_part(table, first, parts[0]) or _part_named(table.headers[parts[0]])):
            warnings.append(
                tr(
                    "Column {column} holds whole degrees, so {parts} went into it as minutes and seconds; if that is "
                    "wrong, remove them.",
                    column=table.describe(first),
                    parts=", ".join(map(table.describe, parts)),
                )
            )
    letters = {k: axis for k, cells in enumerate(table.columns) for axis in SIDES if _holds_sides(cells, axis)}
    for column, angle in _angles_of_letters(table, letters).items():
        _join(table, angle, [column], guesses)


def _join(table: Table, first: int, parts: list[int], guesses: list[str]) -> None:
    def whole(cells: tuple[str, ...]) -> str:
        # Degrees without their minutes, or their hemisphere, would be a plausible wrong place.
        return "" if is_blank(cells[0]) else " ".join("?" if is_blank(cell) else _bare(cell) for cell in cells)

    table.columns[first] = list(map(whole, zip(*(table.columns[k] for k in (first, *parts)))))
    table.parts.update(parts)
    guesses.append(
        tr(
            "The angle in column {column} goes on in {parts}.",
            column=table.describe(first),
            parts=", ".join(map(table.describe, parts)),
        )
    )


def _bare(cell: str) -> str:
    """A part of an angle as a plain number, where it is written as 47.0, 1.2E+01 or 12 min."""
    found = None if cell.isdigit() else _PART.fullmatch(cell)
    return f"{float(found[1].replace(',', '.')):.9f}".rstrip("0").rstrip(".") if found else cell


def _is_run(table: Table, columns: Sequence[int]) -> bool:
    if max(columns) >= len(table.columns):
        return False
    rows = zip(*(table.columns[k][:SAMPLED_ROWS] for k in columns))
    fits = [is_sexagesimal(list(map(_bare, cells))) for cells in rows if not any(map(is_blank, cells))]
    return sum(fits) > 0.8 * len(fits)


def _names_part(table: Table, first: int, column: int) -> bool:
    """Whether a column's header is that of the minutes or seconds of another, or is blank."""
    allowed = {*vocabulary.words(table.headers[first]), *vocabulary.ANGLE_PARTS}
    return not table.is_named(column) or set(vocabulary.words(table.headers[column])) <= allowed


def _may_be_part(table: Table, first: int, column: int) -> bool:
    """Values decide, unless the header names something else."""
    header = table.headers[column]
    if _names_part(table, first, column):
        return True
    if vocabulary.axis_of(header):
        return vocabulary.axis_of(header) == vocabulary.axis_of(table.headers[first])
    is_other = (vocabulary.OTHER_THINGS - vocabulary.ANGLE_PARTS) & set(vocabulary.words(header))
    return not is_other and not any(vocabulary.score(header, role) for role in ("height", "gravity", "station"))


def _part_named(header: str) -> int:
    """1 for a header that speaks of minutes alone, 2 for one of seconds alone however spelled, and otherwise 0."""
    if vocabulary.gravity_unit(header):
        return 0
    words = vocabulary.words(header)
    has_minutes = any(word in ("m", "mm") or word.startswith(("min", "menit")) for word in words)
    has_seconds = any(word in ("s", "ss") or word.startswith(("sec", "seg", "sek", "detik")) for word in words)
    has_degrees = any(word in ("d", "dd") or word.startswith(("deg", "grad")) for word in words)
    return 0 if has_degrees or has_minutes == has_seconds else 1 if has_minutes else 2


def _spelled_run(table: Table, axis: str) -> list[int]:
    """The degrees, minutes and seconds of an axis whose headers each say which they are, wherever they stand."""
    columns = [
        k
        for k, header in enumerate(table.headers)
        if vocabulary.NAMES[axis] & set(vocabulary.words(header)) and any(map(looks_numeric, table.columns[k][:99]))
    ]
    degrees, minutes, seconds = ([k for k in columns if _part_named(table.headers[k]) == part] for part in range(3))
    whole = [k for k in degrees if len(minutes) == 1 and _is_run(table, [k, *minutes])]
    if len(whole) != 1 or not seconds:
        return []
    return [*whole, *minutes, seconds[0]]


def _named_runs(table: Table, warnings: list[str]) -> list[Sequence[int]]:
    """The columns of degrees, minutes and perhaps seconds, for each angle."""
    count = len(table.headers)
    runs: list[Sequence[int]] = [spelled for axis in SIDES if (spelled := _spelled_run(table, axis))]
    for first in (k for k in range(count) if vocabulary.names_angle(table.headers[k])):
        if any(first in run for run in runs) or _part_named(table.headers[first]) == 1:
            continue
        axis = vocabulary.axis_of(table.headers[first])
        beside = takewhile(partial(_may_be_part, table, first), range(first + 1, min(first + 3, count)))
        parts = (k for k in range(count) if k != first and _part_named(table.headers[k]))
        apart = [k for k in parts if axis and axis == vocabulary.axis_of(table.headers[k])]
        trials = [[first, *others][:length] for others in (apart, list(beside)) for length in (3, 2)]
        found = [trial for trial in trials if len(trial) > 1 and _is_run(table, trial)]
        if found:
            runs.append(max(found, key=len))
    if len(runs) == 1:
        return runs if _names_part(table, runs[0][0], runs[0][1]) else []
    # Both angles are written alike, so an unknown column after only one of them is hardly its seconds.
    shortest = min(map(len, runs), default=0)
    for k, run in enumerate(runs):
        if len(run) > shortest and not _names_part(table, run[0], run[-1]) and not _part_named(table.headers[run[-1]]):
            runs[k] = run[:shortest]
            warnings.append(
                tr(
                    "Column {column} could be the seconds of {angle}, but was not used; if it is, name it “sec”.",
                    column=table.describe(run[-1]),
                    angle=table.describe(run[0]),
                )
            )
    return runs


def _runs_by_values(table: Table) -> list[Sequence[int]]:
    """In aligned text an angle's name may stand over any of its parts; it is then moved to the degrees."""
    runs = _unnamed_runs(table)
    headers = [table.headers[k] for run in runs for k in run]
    if any(vocabulary.score(header, role) for header in headers for role in ("station", "height", "gravity")):
        return []
    for run in runs:
        named = next((k for k in run if vocabulary.axis_of(table.headers[k])), run[0])
        if named != run[0]:
            table.headers[run[0]], table.headers[named] = table.headers[named], f"col{named + 1}"
    return runs


def _unnamed_runs(table: Table) -> list[Sequence[int]]:
    """Without names, only two runs side by side, whose degrees are those of one region, are more than chance."""
    count = len(table.headers)
    for length, most_degrees in ((3, REGION_DEGREES), (2, min(REGION_DEGREES, len(table.lines) / 2))):
        for first in range(count - 2 * length + 1):
            second = first + length + any(_holds_sides(table.columns[first + length], axis) for axis in SIDES)
            runs: list[Sequence[int]] = [range(k, k + length) for k in (first, second)]
            if all(_is_run(table, run) and len(set(table.columns[run[0]])) <= most_degrees for run in runs):
                return runs
    return []


def _holds_sides(cells: list[str], axis: str) -> bool:
    fits = (HEMISPHERES.get(cell.upper()) in SIDES[axis] for cell in cells if not is_blank(cell))
    return next(fits, False) and all(fits)


def _angles_of_letters(table: Table, letters: dict[int, str]) -> dict[int, int]:
    """For each column of hemisphere letters, the column of its angle."""
    numeric = [
        k
        for k, cells in enumerate(table.columns)
        if k not in table.parts and any(looks_numeric(cell) and not cell.isdigit() for cell in cells[:SAMPLED_ROWS])
    ]
    leading = bool(letters) and not any(k < min(letters) for k in numeric)
    is_paired = set(letters.values()) == set(SIDES)
    found = {}
    for column, axis in letters.items():
        named = [k for k in numeric if vocabulary.axis_of(table.headers[k]) == axis]
        beside = [k for k in numeric if table.are_neighbours(k, column)]
        angles = sorted(named, key=lambda k: k not in beside) or [k for k in beside if (k > column) == leading]
        for angle in angles[:1]:
            is_beside, flips = angle in beside, _would_flip(table.columns[column], table.columns[angle])
            is_sure = not table.is_named(column) or (is_paired and flips)
            if vocabulary.names_hemisphere(table.headers[column]) or (is_beside and is_sure):
                found[column] = angle
            elif flips and (is_beside or is_paired):
                raise InputError(
                    tr(
                        "Column {column} may hold the hemisphere of {angle}; if so name it “hemisphere”, and if not "
                        "remove it.",
                        column=table.describe(column),
                        angle=table.describe(angle),
                    )
                )
    return found


def _would_flip(letters: list[str], angles: list[str]) -> bool:
    is_signed = any(parse_angle(cell)[0] < 0 for cell in angles[:SAMPLED_ROWS])
    return not is_signed and any(HEMISPHERES.get(cell.upper()) in ("S", "W", "O") for cell in letters)
