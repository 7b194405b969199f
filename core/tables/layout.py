"""Finds the header and the stations among a file's rows."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from ..arrays import check_station_count
from ..errors import InputError
from ..language import tr
from . import vocabulary
from .model import Row
from .numbers import is_blank, looks_numeric
from .splitting import is_data


@dataclass
class Table:
    headers: list[str]
    has_header: bool
    columns: list[list[str]]
    lines: list[int]
    faults: list[str]
    """For each row, why its cells could not be told apart, or ""."""

    def describe(self, column: int) -> str:
        return f"“{self.headers[column]}”" if self.has_header else str(column + 1)


def _roles(cells: list[str]) -> int:
    return sum(any(vocabulary.score(cell, role) for role in vocabulary.NAMES) for cell in cells if len(cell) < 60)


def _filled_width(cells: list[str]) -> int:
    return max((k + 1 for k, cell in enumerate(cells) if cell), default=0)


def _shape(text: str) -> str:
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", text))


def _merged_words(cells: list[str], width: int) -> list[str]:
    """Put headers of several words, which spaces have split, together again."""
    cells = list(cells)
    while len(cells) > width:
        loose = [k for k, cell in enumerate(cells) if not _roles([cell])]
        named = [
            k for k in range(len(cells) - 1) if all(vocabulary.score(cell, "station") for cell in cells[k : k + 2])
        ]
        before = [
            k
            for k in loose
            if k + 1 < len(cells) and vocabulary.words(cells[k])[:1] in (["observed"], ["absolute"], ["obs"], ["gaya"])
        ]
        after = [k - 1 for k in loose if k and set(vocabulary.words(cells[k])) <= vocabulary.QUALIFIERS]
        at = next(iter(before + after + named), None)
        if at is None:
            break
        cells[at : at + 2] = [" ".join(cells[at : at + 2])]
    return cells


def _header(above: list[Row], width: int, spaced: bool) -> tuple[list[str] | None, int]:
    """The row above the data that best names columns, joined with a row of units beneath it; and where they end."""
    candidates = [
        k for k, row in enumerate(above) if sum(map(bool, row.cells)) >= 3 and re.search(r"[^\W\d]", "".join(row.cells))
    ]
    named = [k for k in candidates if _roles(above[k].cells) >= 2 and (not spaced or len(above[k].cells) < 2 * width)]
    plain = [
        k
        for k in candidates
        if _filled_width(above[k].cells) == width
        and not above[k].is_comment
        and not any(map(looks_numeric, above[k].cells))
    ]
    if not named and not plain:
        return None, 0
    best = max(named or plain, key=lambda k: (_roles(above[k].cells), k))
    header = _merged_words(above[best].cells, width) if spaced else list(above[best].cells)
    for row in above[best + 1 : best + 2]:
        units = any(vocabulary.height_unit(cell) or vocabulary.gravity_unit(cell) for cell in row.cells)
        if units and not any(map(looks_numeric, row.cells)):
            cells = row.cells
            if spaced and len(cells) < len(header):  # a column of names has no unit
                cells = [""] * (len(header) - len(cells)) + cells
            return [
                f"{name} ({unit.strip('()[]')})" if unit else name
                for name, unit in zip(header, cells + [""] * len(header))
            ], best + 2
    return header, best + 1


def find_table(rows: list[Row], spaced: bool, guesses: list[str], warnings: list[str]) -> Table:
    """`spaced` says that cells were split at spaces, so that a row with too few of them is ambiguous."""
    data = [
        k
        for k, row in enumerate(rows[:2000])
        if not row.is_comment and is_data(row.cells) and _roles([c for c in row.cells if not re.search(r"\d", c)]) < 3
    ]
    if not data:
        raise InputError(
            tr("No rows of numbers were found; check that the file is a table of stations, or set DELIMITER.")
        )
    width = Counter(len(rows[k].cells) if spaced else _filled_width(rows[k].cells) for k in data).most_common(1)[0][0]
    first = next(k for k in data if len(rows[k].cells) >= width)
    header, start = _header(rows[:first], width, spaced)
    if header is None:
        start = next(k for k in data if k == first or not spaced)
        guesses.append(tr("The file has no header."))
    else:
        name = rows[first].cells[: width - len(header) + 1]
        if spaced and len(name) > 1 and vocabulary.score(header[0], "station") and _is_name(name):
            width = len(header)
        # A column at the end may lack its header, but not several.
        if (
            width > len(header) + (not spaced)
            or (spaced and width != len(header))
            or _split_decimals(rows[first].cells, header)
        ):
            raise InputError(
                tr(
                    "The header has {named} columns but line {line} has {found}; save the file with semicolons or tabs "
                    "between the columns, or set DELIMITER.",
                    named=len(header),
                    line=rows[first].number,
                    found=width,
                )
            )
        width = max(width, _filled_width(header))
    if not spaced and header is None:
        width = max(_filled_width(rows[k].cells) for k in data)
    headers = [name or f"col{k + 1}" for k, name in enumerate(((header or []) + [""] * width)[:width])]
    table = Table(headers, header is not None, [[] for _ in headers], [], [])
    _add_stations(table, rows[start:], rows[first], spaced, warnings)
    guesses.append(tr("Stations: {count}, from line {line}.", count=len(table.lines), line=table.lines[0]))
    return table


def _is_name(words: list[str]) -> bool:
    """Whether these first cells of a row can be one name that spaces have split."""
    return not looks_numeric(words[0]) and not any(re.search(r"[0-9][.,][0-9]", word) for word in words)


def _split_decimals(cells: list[str], header: list[str]) -> bool:
    """Whether a row is wider than its header because decimal commas were taken for delimiters."""
    return (
        _filled_width(cells) > len(header)
        and cells[_filled_width(cells) - 1].isdigit()
        and _filled_width(header) == len(header)
    )


def _add_stations(table: Table, rows: list[Row], sample: Row, spaced: bool, warnings: list[str]) -> None:
    width, skipped, survey_lines, survey_line = len(table.headers), [], [], ""
    first_cell = next(cell for cell in sample.cells if cell)
    for row in rows:
        cells, fault = row.cells, ""
        filled = [cell for cell in cells if cell]
        marker = re.fullmatch(r"(?i)(?:line|tie|trend)\s+(\S+)", " ".join(filled)) if len(filled) <= 2 else None
        if marker:
            survey_line = marker[1]
            continue
        if row.is_comment or not _is_station(filled, first_cell, spaced):
            if re.search(r"[^\W_]", "".join(filled)) and (is_data(cells) or not row.is_comment):
                skipped.append(row.number)
            continue
        name = cells[: len(cells) - width + 1]
        if spaced and len(cells) > width and _is_name(name) and not looks_numeric(first_cell):
            cells = [" ".join(name), *cells[len(name) :]]
        is_short = len(cells) < width and (
            spaced
            or (
                len(cells) < _filled_width(sample.cells)
                and len(filled) > 1
                and is_data(cells)
                and _shifted(cells, sample.cells)
            )
        )
        if _filled_width(cells) > width or is_short:
            fault = tr(
                "line {line} has {found} values for {expected} columns: {text}",
                line=row.number,
                found=len(cells),
                expected=width,
                text=" | ".join(cells)[:120],
            )
            cells = [] if looks_numeric(cells[0]) and not cells[0].isdigit() else cells[:1]
        for column, cell in zip(table.columns, cells + [""] * (width - len(cells))):
            column.append(cell)
        table.lines.append(row.number)
        table.faults.append(fault)
        survey_lines.append(survey_line)
    check_station_count(len(table.lines))
    if any(survey_lines):
        table.headers.append("line")
        table.columns.append(survey_lines)
    if skipped:
        listed = ", ".join(map(str, skipped[:20])) + "…" * (len(skipped) > 20)
        warnings.append(tr("These lines are comments or text, not stations, and were skipped: {lines}.", lines=listed))


def _shifted(cells: list[str], sample: list[str]) -> bool:
    """Whether a short row has lost a cell from its middle: its last value is not of the size of that column's."""
    last, usual = (re.sub(r"[.,].*|\D", "", each[len(cells) - 1]) for each in (cells, sample))
    return abs(len(last) - len(usual)) > 1 or len(cells) < len(sample) - 1


def _is_station(filled: list[str], first_cell: str, spaced: bool) -> bool:
    """Tells stations, even ones with nothing but a name, from footers, totals and repeated headers."""
    if (
        len(filled) >= 3
        and looks_numeric(filled[1])
        and looks_numeric(filled[2])
        and (len(filled) > 3 or not filled[0].isalpha())
    ):
        return filled[0].lower().rstrip(":") not in vocabulary.TOTALS
    if filled[0].lower().rstrip(":") in vocabulary.TOTALS or (_roles(filled) >= 3 and not is_data(filled)):
        return False
    numbers = sum(map(looks_numeric, filled))
    named_alike = _shape(filled[0]) == _shape(first_cell) and bool(re.search(r"\d", filled[0]))
    dummies = sum(map(is_blank, filled)) >= 2 and not all(map(is_blank, filled))
    return (
        named_alike or dummies or numbers >= (3 if spaced else 2) or (not spaced and numbers == 1 and len(filled) > 2)
    )
