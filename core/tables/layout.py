"""Finds the header and the stations among a file's rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..errors import InputError
from ..language import tr
from ..support.arrays import check_station_count
from . import vocabulary
from .header import count_roles, find_header, widened
from .model import Row
from .numbers import is_blank, looks_numeric
from .splitting import filled_width, is_data, without_prose

FEW_TITLE_ROWS = 10


@dataclass
class Table:
    headers: list[str]
    has_header: bool
    columns: list[list[str]]
    lines: list[int]
    faults: list[str]
    """For each row, why its cells could not be told apart, or ""."""
    preamble: list[Row]
    """The rows above the stations."""
    parts: set[int] = field(default_factory=set)
    """The columns that hold the minutes, seconds or hemisphere of another."""
    beside: str = ""
    """The columns of a second table that stands beside this one, in words."""

    def is_named(self, column: int) -> bool:
        return self.headers[column] != f"col{column + 1}"

    def are_neighbours(self, one: int, other: int) -> bool:
        """Whether nothing but parts of an angle stands between two columns."""
        return set(range(min(one, other) + 1, max(one, other))) <= self.parts

    def describe(self, column: int) -> str:
        """As a message names a column, and as the user may type it."""
        header = " ".join(self.headers[column].split())
        if not self.is_named(column):
            return str(column + 1)
        return f"“{header}”" if self.headers.count(self.headers[column]) == 1 else f"{column + 1} “{header}”"

    def with_rows(self, rows: Sequence[int]) -> Table:
        return replace(
            self,
            columns=[[cells[k] for k in rows] for cells in self.columns],
            lines=[self.lines[k] for k in rows],
            faults=[self.faults[k] for k in rows],
            headers=list(self.headers),
            parts=set(self.parts),
        )


def _shape(text: str) -> str:
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", text))


def _rows_of_numbers(rows: list[Row], warnings: list[str]) -> list[int]:
    """Among the first rows. A few above the header, such as a base station's, are part of the title."""
    titles = [count_roles([cell for cell in row.cells if not re.search(r"\d", cell)]) >= 3 for row in rows[:2000]]
    data = [k for k, is_title in enumerate(titles) if not (is_title or rows[k].is_comment) and is_data(rows[k].cells)]
    data = without_prose(rows, data)
    early = [k for k in data if True in titles and k < titles.index(True)]
    if not early or len(early) > min(FEW_TITLE_ROWS, len(data) - len(early)):
        return data
    warnings.append(_skipped([rows[k].number for k in early]))
    return data[len(early) :]


def _skipped(lines: list[int]) -> str:
    listed = ", ".join(map(str, lines[:20])) + "…" * (len(lines) > 20)
    return tr("These lines are comments or text, not stations, and were skipped: {lines}.", lines=listed)


def find_table(rows: list[Row], spaced: bool, guesses: list[str], warnings: list[str]) -> Table:
    """`spaced` says that cells were split at spaces, so that a row with too few of them is ambiguous."""
    data = _rows_of_numbers(rows, warnings)
    if not data:
        raise InputError(
            tr(
                "No rows of numbers were found; check that the file is a table of stations, with a column for each "
                "coordinate, or set DELIMITER."
            )
        )
    width = Counter(len(rows[k].cells) if spaced else filled_width(rows[k].cells) for k in data).most_common(1)[0][0]
    first = next(k for k in data if len(rows[k].cells) >= width)
    header, start = find_header(rows[:first], width, spaced)
    if header is None:
        start = next(k for k in data if k == first or not spaced)
        guesses.append(tr("The file has no header."))
    else:
        header = widened(header, [rows[k].cells for k in data[:20] if len(rows[k].cells) == len(rows[first].cells)])
        name = rows[first].cells[: width - len(header) + 1]
        if spaced and len(name) > 1 and vocabulary.score(header[0], "station") and _is_name(name):
            width = len(header)
        if spaced and len(header) > width:
            warnings.append(
                tr(
                    "The header on line {line} has more words than there are columns, so the columns were told by "
                    "their values; check their units.",
                    line=rows[start - 1].number,
                )
            )
            header = [""] * width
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
        width = max(width, filled_width(header))
    # Where every row has all its delimiters, as from a spreadsheet, no cell can have slipped into another column.
    is_rigid = len({len(header or rows[first].cells), *(len(rows[k].cells) for k in data)}) == 1
    if not spaced and (header is None or is_rigid):
        width = max(width, *(filled_width(rows[k].cells) for k in data))
    headers = [name or f"col{k + 1}" for k, name in enumerate(((header or []) + [""] * width)[:width])]
    table = Table(headers, header is not None, [[] for _ in headers], [], [], rows[:first])
    _add_stations(table, _without_footer(rows[start:]), rows[first], spaced, warnings)
    return table


def _without_footer(rows: list[Row]) -> list[Row]:
    """Sentences with numbers in them, below the stations, become comments."""
    sampled = sorted({*range(0, len(rows), len(rows) // 200 + 1), *range(max(len(rows) - 50, 0), len(rows))})
    data = [k for k in sampled if not rows[k].is_comment and is_data(rows[k].cells)]
    prose = set(data) - set(without_prose(rows, data))
    return [row._replace(is_comment=True) if k in prose else row for k, row in enumerate(rows)] if prose else rows


def _is_name(words: list[str]) -> bool:
    """Whether these first cells of a row can be one name that spaces have split."""
    return not looks_numeric(words[0]) and not any(re.search(r"[0-9][.,][0-9]", word) for word in words)


def _split_decimals(cells: list[str], header: list[str]) -> bool:
    """Whether a row is wider than its header because decimal commas were taken for delimiters."""
    return (
        filled_width(cells) > len(header)
        and cells[filled_width(cells) - 1].isdigit()
        and filled_width(header) == len(header)
    )


def _add_stations(table: Table, rows: list[Row], sample: Row, spaced: bool, warnings: list[str]) -> None:
    width, skipped, survey_lines, survey_line = len(table.headers), [], [], ""
    remarks: dict[int, str] = {}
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
        cells, remark = _without_remark(cells, sample.cells, width, spaced)
        if remark:
            remarks[len(table.lines)] = remark
        name = cells[: len(cells) - width + 1]
        if spaced and len(cells) > width and _is_name(name) and not looks_numeric(first_cell):
            cells = [" ".join(name), *cells[len(name) :]]
        is_short = len(cells) < width and (
            spaced
            or (
                len(cells) < filled_width(sample.cells)
                and len(filled) > 1
                and is_data(cells)
                and _shifted(cells, sample.cells)
            )
        )
        if filled_width(cells) > width or is_short:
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
    if remarks:
        table.headers.append("remark")
        table.columns.append([remarks.get(k, "") for k in range(len(table.lines))])
    if skipped:
        warnings.append(_skipped(skipped))


def _without_remark(cells: list[str], sample: list[str], width: int, spaced: bool) -> tuple[list[str], str]:
    """Mend a row that is too wide only because of text after its last number, which cannot have shifted anything.

    The text joins a last column of text, or else is returned.
    """
    if filled_width(cells) <= width or len(sample) < width - 1:
        return cells, ""
    if any(looks_numeric(mine) != looks_numeric(usual) for mine, usual in zip(cells[1 : width - 1], sample[1:])):
        return cells, ""
    joint = " " if spaced else ", "
    if not looks_numeric(cells[width - 1]) and not any(map(looks_numeric, sample[width - 1 : width])):
        return [*cells[: width - 1], joint.join(filter(None, cells[width - 1 :]))], ""
    if looks_numeric(cells[width]) or not looks_numeric(cells[width - 1]):
        return cells, ""
    return cells[:width], joint.join(filter(None, cells[width:]))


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
    if filled[0].lower().rstrip(":") in vocabulary.TOTALS or (count_roles(filled) >= 3 and not is_data(filled)):
        return False
    numbers = sum(map(looks_numeric, filled))
    named_alike = _shape(filled[0]) == _shape(first_cell) and bool(re.search(r"\d", filled[0]))
    dummies = sum(map(is_blank, filled)) >= 2 and not is_blank(filled[0])
    return (
        named_alike or dummies or numbers >= (3 if spaced else 2) or (not spaced and numbers == 1 and len(filled) > 2)
    )
