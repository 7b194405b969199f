"""Takes a table, and its definition file, out of a compressed file or a zip archive. Nothing is written to disk."""

from __future__ import annotations

import io
import zipfile
import zlib
from importlib import import_module
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from ..constants import MAX_TABLE_BYTES
from ..errors import InputError
from ..language import tr
from .decoding import bytes_of

COMPRESSIONS = {b"\x1f\x8b": "gzip", b"\xfd7zXZ\x00": "lzma", b"BZh9": "bz2"}
"""The module for each signature. Some builds of Python lack one, so each is imported when it is needed."""
TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".dat", ".xyz", ".asc", ".txt", ".xlsx", ".ods", ".xls")
NOT_TABLES = ("readme", "read_me", "licen", "copyright", "metadata", "._")


class Source(NamedTuple):
    data: bytes
    definition: bytes = b""
    """The ASEG-GDF2 .dfn file that goes with the data."""
    member: str = ""
    """The name of the file that was taken from a zip archive."""
    is_unpacked: bool = False


def unpacked(path: Path, member: str | None = None) -> Source:
    """A file's content, whether it is plain, gz, xz, bz2 or zip. `member` picks among the tables of a zip."""
    if path.suffix.lower() == ".dfn":
        path = _beside(path, ".dat") or path
    data = bytes_of(path)
    try:
        if data.startswith(b"PK\x03\x04"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                is_spreadsheet = {"[Content_Types].xml", "mimetype"} & set(archive.namelist())
                return Source(data) if is_spreadsheet else _from_zip(archive, member)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:  # the last for a password
        raise _damaged() from error
    content = _decompressed(data)
    definition = _beside(path if content is data else path.with_suffix(""), ".dfn")
    is_defined = definition and ".dat" in path.name.lower()
    return Source(content, bytes_of(definition) if definition and is_defined else b"", is_unpacked=content is not data)


def _beside(path: Path, suffix: str) -> Path | None:
    return next((each for each in map(path.with_suffix, (suffix, suffix.upper())) if each.is_file()), None)


def _damaged() -> InputError:
    return InputError(tr("The archive is damaged, cut short or locked; download it again, or unpack it yourself."))


def _within_limit(stream: IO[bytes]) -> bytes:
    data = stream.read(MAX_TABLE_BYTES + 1)
    if len(data) > MAX_TABLE_BYTES:
        raise InputError(
            tr("The file is larger than the limit of {limit} MB; split it.", limit=MAX_TABLE_BYTES // 10**6)
        )
    return data


def _decompressed(data: bytes) -> bytes:
    name = next((name for signature, name in COMPRESSIONS.items() if data.startswith(signature)), None)
    if name is None:
        return data
    module = import_module(name)
    own_error: type[Exception] = getattr(module, "LZMAError", zlib.error)
    try:
        with module.open(io.BytesIO(data)) as stream:
            return _within_limit(stream)
    except (OSError, EOFError, own_error) as error:
        raise _damaged() from error


def _from_zip(archive: zipfile.ZipFile, wanted: str | None) -> Source:
    files = {name: PurePosixPath(name.lower()) for name in archive.namelist() if not name.endswith("/")}
    files = {name: path for name, path in files.items() if not path.name.startswith(NOT_TABLES)} or files
    definitions = {path.with_suffix(".dat"): name for name, path in files.items() if path.suffix == ".dfn"}
    tables = (
        [name for name, path in files.items() if path in definitions]
        or [name for name, path in files.items() if set(path.suffixes) & set(TABLE_SUFFIXES)]
        or list(files)
    )
    key = (wanted or "").strip().lower()
    picked = [name for name, path in files.items() if key in (str(path), path.name)] if key else tables
    if len(picked) != 1:
        raise InputError(
            tr("It is not clear which file holds the stations; set MEMBER to one of: {names}.", names=", ".join(tables))
        )

    def content(name: str) -> bytes:
        with archive.open(name) as stream:
            return _decompressed(_within_limit(stream))

    definition = definitions.get(files[picked[0]])
    return Source(content(picked[0]), content(definition) if definition else b"", picked[0], is_unpacked=True)
