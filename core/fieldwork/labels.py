"""Numbers for stations and loops, and lists of them for messages."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

import numpy as np

from ..support.arrays import Array, groups
from ..support.names import station_key
from .times import HOUR, time_text

LISTED = 12


def numbered(keys: Iterable[Hashable]) -> tuple[Array, Array]:
    """Each key's number, in the order in which they first appear; and where each does."""
    numbers: dict[Hashable, int] = {}
    index = np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.intp)
    return index, np.unique(index, return_index=True)[1]


def number_stations(names: Array) -> tuple[Array, Array]:
    """As `numbered`, with the spellings of one name taken as one."""
    spelling, first = numbered(names)
    station, first_spelling = numbered(map(station_key, names[first]))
    return station[spelling], first[first_spelling]


def name_loops(meter: Array, seconds: Array, given: Array, gap: float) -> Array:
    """The given loops, and for the other readings one for each spell of a meter's work, named by meter and UTC date.

    A spell ends at `gap` hours without a reading. A reading with no loop amid those of a given one joins it.
    """
    loops = given.copy()
    if (given != "").all():
        return loops
    taken = set(given)
    for rows in groups(numbered(meter)[0]):
        timed = rows[np.isfinite(seconds[rows])]
        timed = timed[np.argsort(seconds[timed], kind="stable")]
        for spell in np.split(timed, np.flatnonzero(np.diff(seconds[timed]) > gap * HOUR) + 1):
            named = given[spell] != ""
            if named.any():
                latest = np.maximum.accumulate(np.where(named, np.arange(len(spell)), np.argmax(named)))
                loops[spell] = given[spell[latest]]
            elif len(spell):
                name = stem = f"{meter[spell[0]]}_{time_text(seconds[spell[0]])[:10]}".lstrip("_")
                count = 1
                while name in taken:
                    count += 1
                    name = f"{stem}_{count}"
                taken.add(name)
                loops[spell] = name
    return loops


def listed(items: Iterable[object]) -> str:
    texts = list(dict.fromkeys(map(str, items)))
    return ", ".join(texts[:LISTED]) + (f", … ({len(texts)})" if len(texts) > LISTED else "")
