"""From a file's bytes to its text."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ..constants import MAX_TABLE_BYTES
from ..errors import InputError
from ..language import tr

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = ("cp1252", "cp850", "mac_roman")
FIXED_SPACE = "[\xa0\u202f\u2009\u2007]"
USUAL = set("àáâãäçèéêëíîïñòóôõöùúûüßåæøœÉÄÖÜÑÁÓÅØ°ºµ²³±’“”–\xa0")


def bytes_of(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_TABLE_BYTES:
            raise InputError(
                tr("The file is larger than the limit of {limit} MB; split it.", limit=MAX_TABLE_BYTES // 10**6)
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            tr(
                "“{path}” cannot be opened ({reason}); check its name and your rights.",
                path=path,
                reason=error.strerror,
            )
        ) from error


def _strangeness(text: str) -> int:
    return sum(character not in USUAL for character in re.findall(r"[^\x00-\x7f]", text))


def _encoding_of(data: bytes) -> str | None:
    """The encoding that the bytes prove; None for a legacy code page, which they cannot."""
    marked = next((name for mark, name in MARKS if data.startswith(mark)), None)
    head = data[:4000]
    if marked or (head.count(0) > len(head) / 4 and b"\0\0\0" not in head.rstrip(b"\0")):
        return marked or ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be")
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def decode(data: bytes, encoding: str | None, guesses: list[str], warnings: list[str]) -> str:
    """The text, with plain line ends."""
    name = encoding or _encoding_of(data)
    if name is None:
        name = min(CODE_PAGES, key=lambda page: _strangeness(data[:200_000].decode(page, "replace")))
        warnings.append(
            tr("The file is not Unicode and was read as {name}; if accents look wrong, set ENCODING.", name=name)
        )
    try:
        text = data.decode(name, "replace" if name in CODE_PAGES and not encoding else "strict")
    except (LookupError, UnicodeError) as error:
        raise InputError(
            tr("The file is not text in the encoding {name}; set ENCODING, or save it as UTF-8.", name=name)
        ) from error
    text = re.sub("[\ufeff\u200b\u200e\u200f]", "", text).rstrip("\x1a\x00")
    if re.search(r"[\x00-\x08]", text[:10_000]):
        raise InputError(tr("The file is not a text table or a spreadsheet; save it as CSV, xlsx or ods."))
    if re.search(FIXED_SPACE, text):  # one that groups thousands stays, so that its number is not split
        text = re.sub(
            rf"((?<![\w.,])\d{{1,3}}(?:{FIXED_SPACE}\d{{3}})+(?!\d))|{FIXED_SPACE}", lambda found: found[1] or " ", text
        )
    guesses.append(tr("Encoding: {name} (ENCODING).", name=name))
    return re.sub(r"\r*\n|\r|\f", "\n", text)
