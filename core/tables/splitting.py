"""From text to rows of cells."""

from __future__ import annotations

import csv
import re
from collections import Counter

import numpy as np

from ..errors import InputError
from ..language import tr
from . import vocabulary
from .model import Row
from .numbers import looks_numeric

DELIMITERS = "\t;|,"
SAMPLED_LINES = 300
_COMMENT = re.compile(r"\s*(?:#+(?!N/A)|/+|%+|!+)\s*")
_WRAPPED = re.compile(r'"((?:[^"]|"")*)"[;,\t ]*')
_MINUTES, _SECONDS = r"\d{1,2}(?:[.,]\d+)?['′’]", r"\d{1,2}(?:[.,]\d+)?(?:[\"″”]|'')"
_TOKEN = re.compile(
    rf"""(?x) "(?:[^"]|"")*"(?!\S)
    | (?:[NSEWO][ ])?[-+]?\d+[°º][ ]?{_MINUTES}(?:[ ]?{_SECONDS})?(?:[ ]?[NSEWO])?(?!\S)
    | \d{{1,3}}[ ]\d{{1,2}}(?:[ ]\d{{1,2}})?(?:[.,]\d+)?[ ]?[NSEWO](?!\S)
    | \d+[.,]\d+[°º]?[ ][NSEWO](?!\S)
    | [(\[][^ \t]+
    | [^ \t]+(?:[ ]+[(\[][^\d)\]][^)\]]*[)\]])?"""
)


def is_data(cells: list[str]) -> bool:
    """Whether a row has numbers enough to be a station."""
    return sum(map(looks_numeric, cells)) >= 3


def without_prose(rows: list[Row], data: list[int]) -> list[int]:
    """Of the rows with numbers, all but those at either end that are sentences, such as addresses and references."""

    def counts(k: int) -> tuple[int, int]:
        numbers = [cell for cell in rows[k].cells if looks_numeric(cell)]
        words = sum(len(cell.split()) for cell in rows[k].cells if cell not in numbers)
        return words, sum(bool(re.search(r"\d[.,]\d", cell)) for cell in numbers)

    if not data:
        return data
    usual_words, usual_fractions = np.median([counts(k) for k in data[:: len(data) // 50 + 1]], axis=0)

    def is_station(k: int) -> bool:
        words, fractions = counts(k)
        return bool(words <= usual_words + 2 or fractions >= usual_fractions / 2)

    start = next((at for at, k in enumerate(data) if is_station(k)), 0)
    end = next((at for at in range(len(data), 0, -1) if is_station(data[at - 1])), len(data))
    return data[start:end]


def filled_width(cells: list[str]) -> int:
    return max((k + 1 for k, cell in enumerate(cells) if cell), default=0)


def _unquoted(cell: str) -> str:
    cell = cell.strip()
    quoted = re.fullmatch(r"""=?"(.*)"|'(.*)'""", cell, re.DOTALL) if cell[-1:] in "\"'" else None
    return (quoted[1] or quoted[2] or "").replace('""', '"').strip() if quoted else cell


def _split_line(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return [_unquoted(token) for token in _TOKEN.findall(line)]
    if '"' not in line and "'" not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error:
        outside_quotes = rf'{re.escape(delimiter)}(?=(?:[^"]*"[^"]*")*[^"]*$)'
        cells = (
            re.split(outside_quotes, line) if line.count('"') % 2 == 0 and len(line) < 10_000 else line.split(delimiter)
        )
    return [_unquoted(cell) for cell in cells]


def _delimiter_of(lines: list[str]) -> str:
    sample = lines[:SAMPLED_LINES] + lines[SAMPLED_LINES :: len(lines) // SAMPLED_LINES + 1]
    scores = {mark: sum(is_data(_split_line(line, mark)) for line in sample) for mark in DELIMITERS + " "}
    if not max(scores.values()):
        raise InputError(
            tr(
                "No rows of numbers were found; check that the file is a table of stations, with a column for each "
                "coordinate, or set DELIMITER."
            )
        )
    return next(mark for mark, score in scores.items() if score >= 0.6 * max(scores.values()))


def _unwrapped(lines: list[str]) -> list[str]:
    """A spreadsheet that opened the table as one column saves each line as one quoted cell."""
    found = [_WRAPPED.fullmatch(line) for line in lines]
    wrapped = sum(bool(each and any(mark in each[1] for mark in DELIMITERS)) for each in found)
    if wrapped <= sum(bool(line.strip()) for line in lines) / 2:
        return lines
    return [each[1].replace('""', '"') if each else line for each, line in zip(found, lines)]


def _block_as_comments(lines: list[str]) -> list[str]:
    """A description between /* and */ at the top of a file, as PANGAEA writes it."""
    if not lines[0].startswith("/*"):
        return lines
    end = next((k + 1 for k, line in enumerate(lines) if line.rstrip().endswith("*/")), 0)
    return [f"# {line}" for line in lines[:end]] + lines[end:]


def _joined_quotes(lines: list[str], delimiter: str) -> list[tuple[int, str]]:
    """Numbered records: a quoted cell may hold line breaks, but a stray quote must not swallow the next station."""
    opens = re.compile(rf'(?:^|{re.escape(delimiter)})\s*"(?:[^"]|"")*$')
    records, number = [], 0
    while number < len(lines):
        span = 1
        if delimiter != " " and lines[number].count('"') % 2 and opens.search(lines[number]):
            for length, later in enumerate(lines[number + 1 : number + 20], 2):
                starts_anew = later.lstrip().startswith('"') and later.strip() != '"'
                if starts_anew or is_data(later.split('"')[0].split(delimiter)):
                    break
                if later.count('"') % 2:
                    span = length
                    break
        records.append((number + 1, "\n".join(lines[number : number + span])))
        number += span
    return records


def split_rows(text: str, delimiter: str | None, guesses: list[str]) -> tuple[list[Row], str]:
    """The rows that are not empty, and the delimiter; " " stands for any run of spaces."""
    lines = text.split("\n")
    declared = re.fullmatch(r'(?i)"?sep=(.)"?\W*', lines[0])
    if declared:
        lines[0] = ""
    lines = _unwrapped(_block_as_comments(lines))
    delimiter = {"tab": "\t", "\\t": "\t", "space": " "}.get((delimiter or "").lower(), delimiter)
    if delimiter and len(delimiter) > 1:
        raise InputError(tr("DELIMITER must be one character, or the word tab or space."))
    delimiter = delimiter or (declared[1] if declared else _delimiter_of([line for line in lines if line.strip()]))
    guesses.append(
        tr("Delimiter: {name} (DELIMITER).", name={"\t": "tab", " ": "space"}.get(delimiter, f"“{delimiter}”"))
    )

    records = [(number, line) for number, line in _joined_quotes(lines, delimiter) if line.strip()]
    rows = []
    for number, line in records:
        # #12 is a station's name, and a lone # heads a column of them.
        is_name = re.match(r"\s*#[^\s#]", line) and is_data(_split_line(line, delimiter))
        marker = None if is_name or re.match(rf"\s*#[{DELIMITERS}]", line) else _COMMENT.match(line)
        rows.append(Row(number, _split_line(line[marker.end() :] if marker else line, delimiter), bool(marker)))
    rows = _aligned(rows, [line.expandtabs() for _, line in records]) if delimiter == " " else _titles_split(rows)
    if delimiter == "\t":
        rows = _without_padding(rows)
    return [row for row in rows if any(row.cells)], delimiter


def _titles_split(rows: list[Row]) -> list[Row]:
    """A header is often typed with other delimiters than a program gave the numbers."""
    first = next((k for k, row in enumerate(rows) if is_data(row.cells)), 0)
    for k, row in enumerate(rows[:first]):
        splits = (_split_line(row.cells[0], mark) for mark in DELIMITERS + " " if len(row.cells) == 1)
        for cells in (cells for cells in splits if len(cells) == len(rows[first].cells)):
            if sum(bool(vocabulary.score(cell, role)) for cell in cells for role in ("height", "gravity")) == 2:
                rows[k] = row._replace(cells=cells)
                break
    return rows


def _without_padding(rows: list[Row]) -> list[Row]:
    """Where runs of tabs only line the columns up, the rows differ in length but not in how much they hold."""
    table = [row.cells for row in rows if sum(map(bool, row.cells)) >= 3 and not row.is_comment]
    if len({sum(map(bool, cells)) for cells in table}) > 1 or len({filled_width(cells) for cells in table}) < 2:
        return rows
    return [row._replace(cells=[cell for cell in row.cells if cell]) for row in rows]


def _aligned(rows: list[Row], lines: list[str]) -> list[Row]:
    """Where spaces alone cannot split the rows (empty cells, names of two words), cut them at the columns' gutters."""
    data = without_prose(rows, [k for k, row in enumerate(rows) if not row.is_comment and is_data(row.cells)])
    widths = Counter(len(rows[k].cells) for k in data)
    if not data:
        return rows
    sample = data[:: len(data) // 20_000 + 1]
    ink = np.zeros(max(len(lines[k]) for k in data) + 1)
    for k in sample:
        ink[: len(lines[k])] += np.frombuffer(lines[k].encode("utf-32-le"), dtype="<u4") != ord(" ")
    starts, ends = np.flatnonzero(np.diff(np.r_[False, ink > 0])).reshape(-1, 2).T
    # What few rows have, one space after a column, is the second word of a name.
    is_word = (starts[1:] == ends[:-1] + 1) & (np.maximum.reduceat(ink, starts)[1:] < len(sample) / 2)
    starts, ends = starts[np.r_[True, ~is_word]], ends[np.r_[~is_word, True]]
    if len(starts) < 4:
        return rows

    def cut(line: str) -> list[str]:
        """Each word goes to the column that it overlaps most, or lies nearest to."""
        cells: list[list[str]] = [[] for _ in starts]
        for word in _TOKEN.finditer(line):
            cells[int(np.argmax(np.minimum(ends, word.end()) - np.maximum(starts, word.start())))].append(word[0])
        return [_unquoted(" ".join(words)) for words in cells]

    def is_sound(cells: list[str]) -> bool:
        return not any(
            " " in cell and sum(map(looks_numeric, cell.split())) > 1 and not looks_numeric(cell) for cell in cells
        )

    if not all(is_sound(cut(lines[k])) for k in data[:SAMPLED_LINES]) or (
        len(widths) == 1 and len(starts) != max(widths)
    ):
        return rows
    aligned = []
    for k, (row, line) in enumerate(zip(rows, lines)):
        is_settled = len(row.cells) == len(starts) and (len(widths) == 1 or k < data[0])
        is_prose = not data[0] <= k <= data[-1] and not row.is_comment and is_data(row.cells)
        keep = is_settled or is_prose or len(row.cells) < 2 or re.match(r"(?i)\s*(line|tie)\s+\S+\s*$", line)
        aligned.append(
            row
            if keep
            else row._replace(cells=cut(_COMMENT.sub(lambda m: " " * len(m[0]), line, 1) if row.is_comment else line))
        )
    return aligned
