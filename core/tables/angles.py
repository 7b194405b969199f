"""Puts together angles whose degrees, minutes, seconds and hemisphere stand in columns of their own."""

from __future__ import annotations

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


def join_angles(table: Table, guesses: list[str], warnings: list[str]) -> None:
    """Write each whole angle into its column of degrees, and list the other columns in `table.parts`."""
    runs = _named_runs(table)
    if len(runs) < 2:
        runs = _runs_by_values(table) or runs
    for first, *parts in runs:
        _join(table, first, parts, guesses)
        if table.is_named(first) and not _names_part(table, first, parts[0]):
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
        return "" if is_blank(cells[0]) else " ".join("?" if is_blank(cell) else cell for cell in cells)

    table.columns[first] = list(map(whole, zip(*(table.columns[k] for k in (first, *parts)))))
    table.parts.update(parts)
    guesses.append(
        tr(
            "The angle in column {column} goes on in {parts}.",
            column=table.describe(first),
            parts=", ".join(map(table.describe, parts)),
        )
    )


def _is_run(table: Table, columns: Sequence[int]) -> bool:
    if max(columns) >= len(table.columns):
        return False
    rows = zip(*(table.columns[k][:SAMPLED_ROWS] for k in columns))
    fits = [is_sexagesimal(list(cells)) for cells in rows if not any(map(is_blank, cells))]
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


def _named_runs(table: Table) -> list[Sequence[int]]:
    """The columns of degrees, minutes and perhaps seconds, for each angle."""
    count, runs = len(table.headers), list[Sequence[int]]()
    for first in (k for k in range(count) if vocabulary.names_angle(table.headers[k])):
        if any(first in run for run in runs):
            continue
        axis = vocabulary.axis_of(table.headers[first])
        beside = takewhile(partial(_may_be_part, table, first), range(first + 1, min(first + 3, count)))
        apart = (k for k in range(first + 1, count) if axis and vocabulary.axis_of(table.headers[k]) == axis)
        trials = [[first, *parts][:length] for parts in (list(apart), list(beside)) for length in (3, 2)]
        found = [trial for trial in trials if len(trial) > 1 and _is_run(table, trial)]
        if found:
            runs.append(max(found, key=len))
    # Both angles are written alike, so an unknown column after only one of them is not its seconds.
    shortest = min(map(len, runs), default=0)
    return [
        run if _names_part(table, run[0], run[-1]) else run[:shortest] for run in runs if _is_sure(table, run, runs)
    ]


def _is_sure(table: Table, run: Sequence[int], runs: list[Sequence[int]]) -> bool:
    return len(runs) > 1 or _names_part(table, run[0], run[1])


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
