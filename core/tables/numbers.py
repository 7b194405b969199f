"""Numbers and angles, however they are spelled."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from ..errors import InputError
from ..language import tr

BLANKS = {"", "nan", "na", "n/a", "n.a.", "nd", "n/d", "n.d.", "null", "none", "nil", "nodata", "missing", "?", "."}
_PLAIN = re.compile(r"[-+]?[0-9]+(\.[0-9]+)?")
_WITH_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+")
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("’′‘´`", "'") | dict.fromkeys("”″“", '"') | dict.fromkeys("º˚", "°")
)
_NUMBER = re.compile(r"([-+]?) ?([0-9][0-9., ']*|[.,][0-9]+)([eEdD][-+]?[0-9]{1,3})?(-?)")
_UNIT = re.compile(r"(?i)(?<=[0-9]) ?(m ?[EN]|m|ft|feet|mgal|gal|gu|[μu]gal|[μu]?m/s2)\.?$")
_ERROR = re.compile(r"(?<=[0-9])(?: ?(?:±|\+/-) ?[0-9][0-9.,]*|\([0-9]{1,3}\)$)")
_PART = r"([0-9]+(?:[.,][0-9]+)?)"
_ANGLE = re.compile(
    rf"([-+]?) ?{_PART}(?: ?(?:°|deg|d|:|-| ) ?(?:{_PART}(?: ?(?:'|min|m|:|-| ) ?(?:{_PART} ?(?:\"|''|sec|s)?)?)?)?)?"
)
_GEOSOFT_ANGLE = re.compile(r"^([-+]?[0-9]{1,3})\.([0-9]{2})\.(?=[0-9]{2}\.[0-9]+ ?[NSEW]?$)")
_SIDE = r"LS|LU|BT|BB|North|South|East|West|[NSEWO]|[newo]|(?<=[ \"'°])s"
_HEMISPHERE = re.compile(rf"^({_SIDE}|s) ?(?=[-+0-9])|(?<=[0-9 \"'°sm])({_SIDE})$")
SIDES = {"longitude": {"E", "W", "O"}, "latitude": {"N", "S"}}
HEMISPHERES = {
    "N": "N",
    "NORTH": "N",
    "LU": "N",
    "S": "S",
    "SOUTH": "S",
    "LS": "S",
    "E": "E",
    "EAST": "E",
    "BT": "E",
    "W": "W",
    "WEST": "W",
    "BB": "W",
    "O": "O",
}
"""O is west in French and Spanish, and east in German."""


def tidy(text: str) -> str:
    """Plain digits, signs and spaces, without the marks that make a spreadsheet keep a number as text."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_SIGNS))
    return " ".join(text.split()).lstrip("'")


def is_blank(text: str) -> bool:
    """Whether a cell says that there is no value."""
    if "0" <= text[-1:] <= "9" and text[0] != "#":
        return False
    return text.lower() in BLANKS or not tidy(text).strip("*-") or bool(re.fullmatch(r"#[A-Z/0]+[!?]?", text))


def are_plain(cells: Iterable[str]) -> bool:
    """Whether every cell is a number such as -12.5, which `float` reads as it stands."""
    return all(map(_PLAIN.fullmatch, cells))


def split_unit(text: str) -> tuple[str, str]:
    """A cell such as “526 ft” as its number and its unit, without an error such as “± 0.5” or “(5)”."""
    text = _ERROR.sub("", tidy(text))
    found = _UNIT.search(text)
    return (text[: found.start()], found[1]) if found else (text, "")


def decimal_mark(text: str) -> str:
    """The decimal mark that a cell proves: "." or ",", "?" if its mark may group thousands, "" if it has none."""
    digits = re.sub(r"[eEdD][-+]?[0-9]+$|^[^0-9.,]+|[^0-9]+$", "", text)
    marks = re.findall(r"[.,]", digits)
    if not marks:
        return ""
    if len(set(marks)) == 2:
        return marks[-1]
    if len(marks) > 1:
        return "," if marks[0] == "." else "."
    return (
        "?"
        if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits) and not re.search(r"[0-9][eEdD][-+]?[0-9]", text)
        else marks[0]
    )


def proven_mark(cells: Iterable[str]) -> str:
    """The decimal mark that most cells prove, or ""."""
    votes = Counter(decimal_mark(tidy(cell)) for cell in cells if looks_numeric(cell))
    return max(".,", key=votes.__getitem__) if votes["."] != votes[","] else ""


def parse_number(text: str, decimal: str = ".") -> float:
    """The number in a cell, or NaN. `decimal` settles only a cell such as 1,234 that can be read two ways."""
    if decimal == "." and _PLAIN.fullmatch(text):
        return float(text)
    if decimal == "," and _WITH_COMMA.fullmatch(text):
        return float(text.replace(",", "."))
    text = tidy(text)
    found = _NUMBER.fullmatch(f"-{text[1:-1]}" if text[:1] + text[-1:] == "()" else text)
    if not found or (found[1] and found[4]):
        return math.nan
    sign, digits, exponent, trailing_sign = found.groups()
    mark = decimal_mark(digits + (exponent or "")).replace("?", decimal) or ("," if digits.endswith(",") else ".")
    whole, _, fraction = digits.partition(mark)
    grouped = re.fullmatch(
        r"[0-9]*|[1-9][0-9]{0,2}([., '])([0-9]{3}\1)*[0-9]{3}|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}", whole
    )
    if not grouped or not re.fullmatch(r"[0-9]*|([0-9]{3} )+[0-9]{1,3}", fraction):
        return math.nan
    power = exponent[1:] if exponent else "0"
    value = float(f"{sign or trailing_sign}0{re.sub('[^0-9]', '', whole)}.{fraction.replace(' ', '')}0e{power}")
    return value if math.isfinite(value) else math.nan


def parse_angle(text: str) -> tuple[float, str]:
    """Degrees from decimal degrees or degrees, minutes and seconds, or NaN; and the hemisphere letter, if any.

    South and west are negative. A letter O is returned but not applied.
    """
    if _PLAIN.fullmatch(text) or _WITH_COMMA.fullmatch(text):
        return float(text.replace(",", ".")), ""
    text, side = _GEOSOFT_ANGLE.sub(r"\1 \2 ", tidy(text)), ""
    letter = _HEMISPHERE.search(text) or (None if re.search("[dm]", text) else re.search(r"(?<=[0-9])(s)()$", text))
    if letter:
        side, text = (
            HEMISPHERES[(letter[1] or letter[2]).upper()],
            (text[: letter.start()] + text[letter.end() :]).strip(),
        )
    found = None if text.endswith("-") else _ANGLE.fullmatch(text)
    if not found:
        return (math.nan if side else parse_number(text, decimal_mark(text).replace("?", ",") or ".")), ""
    parts = [float(part.replace(",", ".")) for part in found.groups()[1:] if part]
    if (
        any(part % 1 for part in parts[:-1])
        or any(part > 60 for part in parts[1:])
        or (found[1] == "-" and side in ("N", "E"))
    ):
        return math.nan, ""
    degrees = sum(part / 60**k for k, part in enumerate(parts))
    return (-degrees if found[1] == "-" or side in ("S", "W") else degrees), side


def field_numbers(values: Sequence[Any], field: str) -> list[float]:
    """A layer's field as numbers, NaN for what is none. Text may have a decimal comma or thousands marks."""
    texts = [value.strip() for value in values if isinstance(value, str)]
    mark = proven_mark(texts[:: len(texts) // 2000 + 1])
    doubtful = [] if mark else [text for text in texts if "," in text and decimal_mark(tidy(text)) == "?"]
    # 526,145 is no height in thousands; but 1,067 may be one.
    if doubtful and all(abs(parse_number(text, ",")) < 10 for text in doubtful):
        raise InputError(
            tr(
                "“{value}” in the field “{field}” may have a decimal mark or a thousands mark; convert the field to "
                "numbers.",
                value=doubtful[0],
                field=field,
            )
        )
    mark = mark or ("," if doubtful else ".")
    return [
        float(value)
        if type(value) in (float, int)
        else parse_number(value.strip(), mark)
        if isinstance(value, str)
        else math.nan
        for value in values
    ]


def looks_numeric(text: str) -> bool:
    """Whether a cell holds a number or an angle. S012 is a name, though it could be 12° south."""
    if _PLAIN.fullmatch(text) or _WITH_COMMA.fullmatch(text):
        return True
    if not re.search(r"\d", text) or re.fullmatch(
        r"[A-Za-z]+[- ]?[0-9]+|(?![0-9]{6,7}[NSEW])[0-9]+[A-Za-z]|[0-9]+(-[0-9]+)+", text
    ):
        return False
    return not math.isnan(parse_number(split_unit(text)[0])) or not math.isnan(parse_angle(text)[0])
