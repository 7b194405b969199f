"""From a file of any form to a table of cells."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError
from ..fieldwork.recognition import meter_format
from ..language import tr
from .archives import unpacked
from .decoding import decode
from .gdf2 import gdf2_table
from .layout import Table, find_table
from .model import TableOptions
from .side_table import without_side_table
from .splitting import split_rows
from .spreadsheets import SIGNATURES, sheet_rows


def open_table(path: Path, options: TableOptions, guesses: list[str], warnings: list[str]) -> tuple[Table, bool]:
    """The file's cells, and whether they are a spreadsheet's."""
    source = unpacked(path, options.member)
    if source.member:
        guesses.append(tr("File in the archive: {name} (MEMBER).", name=source.member))
    if source.data.startswith(SIGNATURES):
        rows = sheet_rows(path, options.sheet, guesses, source.data if source.is_unpacked else None)
        _refuse_readings("\n".join("\t".join(row.cells) for row in rows[:200]))
        return without_side_table(find_table(rows, False, guesses, warnings), warnings), True
    text = decode(source.data, options.encoding, guesses, warnings)
    if source.definition:
        guesses.append(tr("The columns are as the .dfn file defines them (ASEG-GDF2)."))
        return gdf2_table(text, decode(source.definition, options.encoding, [], [])), False
    _refuse_readings(text)
    rows, delimiter = split_rows(text, options.delimiter, guesses)
    return without_side_table(find_table(rows, delimiter == " ", guesses, warnings), warnings), False


def _refuse_readings(text: str) -> None:
    meter = meter_format(text)
    if meter:
        raise InputError(
            tr(
                "This file holds the readings of a gravimeter ({meter}), not stations; open it with Import readings "
                "(bouguer:importreadings), then adjust them.",
                meter=meter,
            )
        )
