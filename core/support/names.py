"""When two spellings name one station."""

from __future__ import annotations

import re
import unicodedata

_NUMBER = re.compile(r"(?:\+|(-))?0*([0-9]+)(?:[.,]([0-9]*?)0*)?")


def plain_number(name: str) -> str:
    """A name that is a number without its padding, as 16 for 016 and 16.0000000. Any other name stays as it is."""
    found = _NUMBER.fullmatch(name)
    if not found:
        return name
    sign, whole, fraction = found.groups()
    digits = f"{whole}.{fraction}" if fraction else whole
    return f"-{digits}" if sign and digits != "0" else digits


def station_key(name: object) -> str:
    """What all spellings of a station's name share: case, outer spaces and a number's padding do not count."""
    text = "" if name is None else unicodedata.normalize("NFKC", str(name))
    return plain_number(" ".join(text.split()).casefold())
