"""From spreadsheets to rows of cells, through OGR."""

from __future__ import annotations

import uuid
from pathlib import Path

from ..errors import InputError
from ..language import tr
from .model import Row
from .splitting import is_data

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
AS_TEXT = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS", "XLS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def sheets(path: Path | str) -> dict[str, list[Row]]:
    """Each sheet's rows by its name; nothing if the file is no spreadsheet."""
    from osgeo import gdal

    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in AS_TEXT}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for key, value in AS_TEXT.items():
            gdal.SetThreadLocalConfigOption(key, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS", "XLS"])
        found = {}
        for sheet in (book.GetLayerByIndex(k) for k in range(book.GetLayerCount() if book else 0)):
            cells = ([record.GetFieldAsString(k).strip() for k in range(record.GetFieldCount())] for record in sheet)
            found[sheet.GetName()] = [
                Row(number, row, row[0].startswith("# ")) for number, row in enumerate(cells, 1) if any(row)
            ]
        return found
    except RuntimeError:
        return {}
    finally:
        gdal.PopErrorHandler()
        for key, old in before.items():
            gdal.SetThreadLocalConfigOption(key, old)


def _sheets_in_memory(data: bytes) -> dict[str, list[Row]]:
    from osgeo import gdal

    suffix = "xls" if not data.startswith(b"PK") else "ods" if b"opendocument" in data[:200] else "xlsx"
    name = f"/vsimem/{uuid.uuid4().hex}.{suffix}"
    gdal.FileFromMemBuffer(name, data)
    try:
        return sheets(name)
    finally:
        gdal.Unlink(name)


def sheet_rows(path: Path, wanted: str | None, guesses: list[str], data: bytes | None = None) -> list[Row]:
    """The rows of the wanted sheet, or of the only one that holds a table of numbers. `data` stands in for the file."""
    book = sheets(path) if data is None else _sheets_in_memory(data)
    if not book:
        raise InputError(tr("The file is not a text table or a spreadsheet; save it as CSV, xlsx or ods."))
    if wanted:
        key = wanted.strip().lower()
        names = [name for name in book if name.strip().lower() == key] or [
            name for k, name in enumerate(book, 1) if str(k) == key
        ]
    else:
        names = [name for name, rows in book.items() if any(is_data(row.cells) for row in rows[:200])] or list(book)
    if len(names) != 1:
        raise InputError(
            tr(
                "It is not clear which sheet holds the stations; set SHEET to one of: {names}.",
                names=", ".join(names or book),
            )
        )
    guesses.append(tr("Sheet: {name} (SHEET).", name=names[0]))
    return book[names[0]]
