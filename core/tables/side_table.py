"""Sets aside a second table that shares the stations' rows, as is common in a spreadsheet."""

from __future__ import annotations

from ..language import tr
from . import vocabulary
from .layout import Table
from .numbers import looks_numeric

FEWEST_COLUMNS = 3


def without_side_table(table: Table, warnings: list[str]) -> Table:
    """Its values are not those of the stations beside which they happen to stand."""
    start = next((k for k in range(FEWEST_COLUMNS, len(table.headers) - 1) if _starts_a_table(table, k)), None)
    if start is None:
        return table
    beside = [table.describe(k) for k in range(start, len(table.headers)) if any(table.columns[k])]
    rows = [k for k, cells in enumerate(zip(*table.columns[:start])) if any(cells)]
    kept = table.with_rows(rows)
    kept.headers, kept.columns = kept.headers[:start], kept.columns[:start]
    kept.beside = tr(
        "A second table stands beside the stations, in the columns {columns}, and was left out; to use it, give it a "
        "sheet or a file of its own.",
        columns=", ".join(beside),
    )
    warnings.append(kept.beside)
    return kept


def _length(columns: list[list[str]]) -> int:
    """The number of rows down to the last that holds anything."""
    return max(next((k for k in range(len(cells), 0, -1) if cells[k - 1]), 0) for cells in columns)


def _starts_a_table(table: Table, start: int) -> bool:
    first = table.columns[start]
    has_gutter = not table.is_named(start - 1) and not any(table.columns[start - 1])
    is_names = vocabulary.score(table.headers[start], "station") or not looks_numeric(first[0])
    if not first[0] or not (has_gutter or is_names):
        return False
    left, right = table.columns[:start], table.columns[start:]
    if not any(looks_numeric(cells[0]) for cells in right) or sum(map(any, right)) < 2:
        return False
    length, own_length = _length(right), _length(left)
    if not has_gutter:
        return length <= own_length / 4 and all(first[:length])
    is_headed_so = vocabulary.score(table.headers[start], "station") or "base" in vocabulary.words(table.headers[start])
    has_other_names = is_headed_so and first not in left and len(set(first)) > length / 2
    repeats_headers = table.is_named(start) and table.headers[start] == table.headers[0] and first not in left
    return abs(length - own_length) > own_length / 5 or bool(has_other_names) or repeats_headers
