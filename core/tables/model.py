"""The options and the result of reading a table of stations."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, Union

from ..support.arrays import Array

Value = Union[str, float, int, None]


@dataclass(frozen=True)
class TableOptions:
    """Overrides; whatever is None is worked out from the file. Columns and sheets go by name, or by number from 1."""

    station_column: str | None = None
    x_column: str | None = None
    y_column: str | None = None
    height_column: str | None = None
    gravity_column: str | None = None
    sheet: str | None = None
    height_unit: str | None = None
    gravity_unit: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    dummy: str | None = None
    check_values: bool = True
    free_air_column: str | None = None
    value_column: str | None = None
    """Any other value to map. With this or `free_air_column`, neither gravity nor a height is needed."""
    angles: str | None = None
    """How plain numbers hold angles: "degrees", "ddmmss", "ddmm" or "dd.mmss"."""
    west_longitudes: bool = False
    south_latitudes: bool = False
    member: str | None = None
    """The table's name in a zip archive."""


@dataclass
class StationTable:
    """One entry a station. Coordinates are in the table's CRS, heights in metres and gravity in mGal.

    A value that is missing or cannot be read is NaN, and `notes` says why.
    """

    station: list[str]
    x: Array
    y: Array
    height: Array
    gravity: Array
    others: dict[str, list[Value]]
    notes: list[str]
    guesses: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    anomalies: dict[str, Array] = field(default_factory=dict)
    """Of a table that has no gravity to reduce, in mGal: free_air, simple_ba, complete_ba, bouguer or anomaly."""
    level_warning: str = ""
    """The one of `warnings`, if any, that a reduction of these stations would give again."""


class Row(NamedTuple):
    number: int
    """In the file, from 1."""
    cells: list[str]
    is_comment: bool = False
