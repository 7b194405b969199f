"""ASEG-GDF2: records of fixed width, whose names, formats, units and null values a .dfn file defines."""

from __future__ import annotations

import re
from itertools import accumulate
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from ..support.arrays import check_station_count
from . import vocabulary
from .layout import Table
from .numbers import parse_number

_RECORD = re.compile(r"(?i)\s*DEFN\s*\d*\s*ST\s*=\s*RECD\s*,\s*RT\s*=\s*(\w*)\s*;(.*)")
_FIELD = re.compile(r"(?i)\s*([^:]+?)\s*:\s*(\d{0,3})([AIFEDLX])(\d*)(?:\.\d+)?\s*(?:[:,](.*))?")


class Field(NamedTuple):
    header: str
    width: int
    null: str
    is_number: bool


def _attribute(attributes: str, name: str) -> str:
    found = re.search(rf"(?i)\b{name}\s*=\s*([^,:]*)", attributes)
    return found[1].strip() if found else ""


def _header(name: str, attributes: str) -> str:
    """The name with its unit, and with its long name where only that tells the datum or the kind of anomaly."""
    long_name = _attribute(attributes, "NAME")
    for meaning in (vocabulary.height_datum, vocabulary.anomaly_field):
        if meaning(long_name) and not meaning(name):
            name = f"{name} {long_name}"
    unit = _attribute(attributes, "UNITS?")
    return f"{name} ({unit})" if unit else name


def _fields(definition: str) -> tuple[list[Field], set[str]]:
    """The data record's fields, and the prefixes of other records, such as comments."""
    fields, others = [], {"COMM"}
    for record in filter(None, map(_RECORD.match, definition.splitlines())):
        if record[1].upper() not in ("", "DATA"):
            others.add(record[1])
            continue
        for found in filter(None, map(_FIELD.fullmatch, record[2].split(";"))):
            name, repeats, kind, width, attributes = found.groups("")
            count, null = int(repeats or 1), _attribute(attributes, "NULL")
            names = [name] if count == 1 else [f"{name}_{k + 1}" for k in range(count)]
            fields += [Field(_header(each, attributes), int(width or 1), null, kind in "IFEDifed") for each in names]
    return fields, others


def _cells(line: str, fields: list[Field], ends: list[int]) -> list[str] | None:
    """By the widths, which may leave no space between values; else by delimiters, as some programs write them."""
    cut = [line[end - field.width : end].strip() for field, end in zip(fields, ends)]
    is_whole = not any(field.is_number and re.search(r"[\s,]", cell) for field, cell in zip(fields, cut))
    if is_whole and len(line.rstrip()) == ends[-1]:
        return cut
    for cells in (line.split(), line.split("\t"), line.split(",")):
        if len(cells) == len(fields):
            return [cell.strip() for cell in cells]
    # A short line may only have lost blanks at its end, and then its last number still ends where its field does.
    last = next((field for field, end in zip(fields, ends) if end >= len(line.rstrip())), None)
    return cut if is_whole and last and (not last.is_number or len(line.rstrip()) in ends) else None


def gdf2_table(text: str, definition: str) -> Table:
    """The records of a .dat file, by the text of its .dfn file."""
    fields, others = _fields(definition)
    if not fields:
        raise InputError(tr("The .dfn file defines no fields; mend it, or move it away to read the table without it."))
    ends = list(accumulate(field.width for field in fields))
    nulls = [parse_number(field.null) for field in fields]
    table = Table([field.header for field in fields], True, [[] for _ in fields], [], [], [])
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip() or line.startswith(tuple(others)):
            continue
        cells = _cells(line, fields, ends)
        for column, cell, field, null in zip(table.columns, cells or [""] * len(fields), fields, nulls):
            column.append("" if field.null and (cell == field.null or parse_number(cell) == null) else cell)
        table.lines.append(number)
        table.faults.append("" if cells else tr("line {line} does not fit the .dfn file", line=number))
    check_station_count(len(table.lines))
    if all(table.faults):
        raise InputError(tr("No record fits the .dfn file; mend it, or move it away to read the table without it."))
    return table
