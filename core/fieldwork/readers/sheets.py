"""From a file to its text, or to the rows of a table with a header."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Callable

from ...tables import spreadsheets
from ...tables.decoding import bytes_of, decode
from ...tables.model import Row
from ...tables.splitting import split_rows

SEARCHED_LINES = 60


def texts_of(path: Path, encoding: str | None, warnings: list[str]) -> list[str]:
    """A text file's text, or each sheet of a spreadsheet as text with tabs."""
    data = bytes_of(path)
    if not data.startswith(spreadsheets.SIGNATURES):
        return [decode(data, encoding, [], warnings)]
    texts = []
    for rows in spreadsheets.sheets(path).values():
        lines = {row.number: "\t".join(re.sub(r"\s", " ", cell) for cell in row.cells) for row in rows}
        texts.append("\n".join(lines.get(number, "") for number in range(1, max(lines, default=0) + 1)))
    return texts


def rows_of(text: str, merit: Callable[[list[str]], int]) -> list[Row]:
    """The rows, split by the delimiter that makes the best row, by `merit`, of one of the first lines."""
    start = "\n".join(text.split("\n", SEARCHED_LINES)[:SEARCHED_LINES])

    def best_row(delimiter: str) -> int:
        rows = split_rows(start, delimiter, [])[0]
        # Spaces part a wordy header well, but not the numbers under it.
        has_numbers = any(sum(cell[:1].isdigit() for cell in row.cells) >= 2 for row in rows)
        return max(merit(row.cells) for row in rows) if has_numbers else 0

    return split_rows(text, max("\t;|, ", key=best_row), [])[0]
