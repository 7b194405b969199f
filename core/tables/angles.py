"""Puts together angles whose degrees, minutes, seconds and hemisphere stand in columns of their own."""

from __future__ import annotations

from ..errors import InputError
from ..language import tr
from . import vocabulary
from .header import is_sexagesimal
from .layout import Table
from .numbers import HEMISPHERES, SIDES, is_blank, looks_numeric, parse_angle

SAMPLED_ROWS = 500
REGION_DEGREES = 20


def join_angles(table: Table, guesses: list[str]) -> None:
    """Write each whole angle into its column of degrees, and list the other columns in `table.parts`."""
    for run in _named_runs(table) if table.has_header else _unnamed_runs(table):
        _join(table, run[0], list(run[1:]), guesses)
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


def _is_run(table: Table, first: int, length: int) -> bool:
    rows = zip(*(cells[:SAMPLED_ROWS] for cells in table.columns[first : first + length]))
    fits = [is_sexagesimal(list(cells)) for cells in rows if not any(map(is_blank, cells))]
    return first + length <= len(table.columns) and sum(fits) > 0.8 * len(fits)


def _named_runs(table: Table) -> list[range]:
    """The columns of degrees, minutes and perhaps seconds, for each angle."""
    count, runs = len(table.headers), list[range]()
    for first in (k for k in range(count) if vocabulary.names_angle(table.headers[k])):
        own, length = vocabulary.words(table.headers[first]), 1
        for column in range(first + 1, min(first + 3, count)):
            if table.is_named(column) and not set(vocabulary.words(table.headers[column])) <= {
                *own,
                *vocabulary.ANGLE_PARTS,
            }:
                break
            length += 1
        length = next((each for each in range(length, 1, -1) if _is_run(table, first, each)), 1)
        if length > 1 and not any(first in run for run in runs):
            runs.append(range(first, first + length))
    return runs


def _unnamed_runs(table: Table) -> list[range]:
    """Without names, only two runs side by side, whose degrees are those of one region, are more than chance."""
    count = len(table.headers)
    for length, most_degrees in ((3, REGION_DEGREES), (2, min(REGION_DEGREES, len(table.lines) / 2))):
        for first in range(count - 2 * length + 1):
            second = first + length + any(_holds_sides(table.columns[first + length], axis) for axis in SIDES)
            if all(_is_run(table, k, length) and len(set(table.columns[k])) <= most_degrees for k in (first, second)):
                return [range(k, k + length) for k in (first, second)]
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
