"""Finds the columns' names and units in the rows above the data."""

from __future__ import annotations

import re

from . import vocabulary
from .model import Row
from .numbers import looks_numeric
from .splitting import filled_width

MOST_SUBHEADINGS, LONGEST_NAME = 3, 60
_LISTED = re.compile(r"(?i)(?:(?:col\w*|field|spalte|kolom)\.? ?)?[(\[]?([0-9]{1,2})[-–:.=)\] ]+([^\W\d].*)")


def count_roles(cells: list[str]) -> int:
    """How many of the cells name a column that a station needs."""
    return sum(any(vocabulary.score(cell, role) for role in vocabulary.NAMES) for cell in cells if len(cell) < 80)


def find_header(above: list[Row], width: int, spaced: bool) -> tuple[list[str] | None, int]:
    """The row that best names columns, joined with a row of units beside it; and where the two end."""
    candidates = [
        k for k, row in enumerate(above) if sum(map(bool, row.cells)) >= 3 and re.search(r"[^\W\d]", "".join(row.cells))
    ]
    named = [
        k for k in candidates if count_roles(above[k].cells) >= 2 and (not spaced or len(above[k].cells) < 2 * width)
    ]
    plain = [
        k
        for k in candidates
        if filled_width(above[k].cells) == width
        and not above[k].is_comment
        and not any(map(looks_numeric, above[k].cells))
    ]
    listed = _listed_columns(above, width)
    if listed and not any(filled_width(above[k].cells) == width for k in named if k >= listed[1]):
        return listed
    if not named and not plain:
        return None, 0
    best = max(named or plain, key=lambda k: (count_roles(above[k].cells), k))
    header = _merged_words(above[best].cells, width) if spaced else list(above[best].cells)
    end = best + 1
    for k in range(best + 1, min(best + 1 + MOST_SUBHEADINGS, len(above))):
        cells = above[k].cells
        if _holds_units(cells, 1) or (not spaced and _holds_datums(cells)):
            header, end = _with_units(header, cells, spaced), k + 1
        elif re.search(r"[^\W_]", "".join(cells)):  # more than a rule
            break
    if end > best + 1:
        return header, end
    if best and not spaced and _holds_units(above[best - 1].cells, 2):
        header = _with_units(header, above[best - 1].cells, spaced)
    return header, best + 1


def _listed_columns(above: list[Row], width: int) -> tuple[list[str], int] | None:
    """The columns that the title lists one a line: numbered from 1, or after their count as in GSLIB; and its end."""
    lines = [" ".join(filter(None, row.cells)) for row in above]
    numbered = [_LISTED.fullmatch(line) for line in lines]
    for start in range(len(lines) - width + 1):
        entries = [found for k, found in enumerate(numbered[start : start + width], 1) if found and int(found[1]) == k]
        names = [found[2] for found in entries] if len(entries) == width else []
        if start and lines[start - 1] == str(width) and start + width == len(lines):
            names = names or lines[start:]
        if count_roles(names) >= 2:
            return [name[:LONGEST_NAME] for name in names], start + width
    return None


def _holds_datums(cells: list[str]) -> bool:
    return any(map(vocabulary.height_datum, cells[1:])) and not any(map(looks_numeric, cells))


def _holds_units(cells: list[str], fewest: int) -> bool:
    units = sum(bool(vocabulary.length_unit(cell) or vocabulary.gravity_unit(cell)) for cell in cells)
    return units >= fewest and not any(map(looks_numeric, cells))


def _with_units(header: list[str], units: list[str], spaced: bool) -> list[str]:
    if spaced and len(units) > len(header):  # those of an angle's parts stand under one name
        is_unit = vocabulary.length_unit, vocabulary.gravity_unit
        units = [unit if any(test(unit) for test in is_unit) else "" for unit in units[-len(header) :]]
    if spaced:  # a column of names has no unit
        units = [""] * (len(header) - len(units)) + units
    return [
        f"{name} ({unit.strip('()[]')})".lstrip() if unit else name
        for name, unit in zip(header, units + [""] * len(header))
    ]


def _merged_words(cells: list[str], width: int) -> list[str]:
    """Put headers of several words, which spaces have split, together again."""
    cells = list(cells)
    while len(cells) > width:
        loose = [k for k, cell in enumerate(cells) if not count_roles([cell])]
        named = [
            k for k in range(len(cells) - 1) if all(vocabulary.score(cell, "station") for cell in cells[k : k + 2])
        ]
        before = [
            k
            for k in loose
            if k + 1 < len(cells) and vocabulary.words(cells[k])[:1] in (["observed"], ["absolute"], ["obs"], ["gaya"])
        ]
        after = [k - 1 for k in loose if k and set(vocabulary.words(cells[k])) <= vocabulary.QUALIFIERS]
        phrases = [k for k in range(len(cells) - 1) if _is_phrase(cells[k], cells[k + 1])]
        at = next(iter(phrases + before + after + named), None)
        if at is None:
            break
        cells[at : at + 2] = [" ".join(cells[at : at + 2])]
    return cells


def _is_phrase(start: str, word: str) -> bool:
    """Whether a word goes on with the name of an anomaly or a correction."""
    last, following = vocabulary.words(start)[-1:], vocabulary.words(word)[:1]
    return last + following in (["free", "air"], ["simple", "bouguer"], ["complete", "bouguer"]) or following in (
        ["anomaly"],
        ["correction"],
    )


def widened(header: list[str], rows: list[list[str]]) -> list[str]:
    """The header with a blank for each column that it passes over: R's row numbers, or minutes and seconds."""
    missing = len(rows[0]) - len(header)
    is_numbered = all(cells[0] == str(k) for k, cells in enumerate(rows, 1))
    if missing == 1 and header[0] and is_numbered and all(cells[-1] for cells in rows):
        # Stations may be numbered too, so the last column must be of the kind that its header would say.
        last = vocabulary.score(header[-1], "gravity") and re.match(r"9[78]\d{4}\b", rows[0][-1])
        if last or (vocabulary.score(header[0], "station") and not looks_numeric(rows[0][1])):
            return ["", *header]
    axes = [k for k, name in enumerate(header) if vocabulary.axis_of(name)]
    if missing in (2, 4) and len(axes) == 2:
        parts = missing // 2
        starts = axes[0], axes[1] + parts
        if all(is_sexagesimal(cells[start : start + parts + 1]) for cells in rows for start in starts):
            return [cell for k, name in enumerate(header) for cell in [name, *[""] * parts * (k in axes)]]
    return header


def is_sexagesimal(cells: list[str]) -> bool:
    """Whether the cells can be degrees and minutes, or those and seconds."""
    pattern = r"[-+−]?[0-3]?\d{1,2}°? ([0-5]?\d['′]? )?([0-5]?\d([.,]\d*)?|60([.,]0*)?)['′\"″]?"
    return bool(re.fullmatch(pattern, " ".join(cells)))
