"""Turns a table's columns of text into numbers."""

from __future__ import annotations

import math
import re
from typing import Callable

import numpy as np

from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..support.arrays import Array, plain
from ..support.units import GRAVITY_UNITS, HEIGHT_UNITS, check_choice
from . import numbers, vocabulary
from .layout import Table
from .model import TableOptions, Value

DUMMIES = (
    -999.0,
    -999.25,
    -999.9,
    -999.99,
    -9999.0,
    -9999.9,
    -9999.99,
    -99999.0,
    -99999.9,
    -99999.99,
    -999999.0,
    -9999999.0,
    -32768.0,
    -32767.0,
    99999.0,
    9999999.0,
)
HEIGHT_DUMMIES = (9999.0, 9999.9, 9999.99, 32767.0, 999999.0)
ANOMALY_DUMMIES = (999.9, 999.99, *HEIGHT_DUMMIES, 99999.9, 99999.99)
CODE = re.compile(r"0\d|\d{16}|.*[A-CF-Za-cf-z]")
SAMPLED_CELLS = 2000
GERMAN = {"lange", "laenge", "breite", "hohe", "hoehe", "schwere", "langengrad", "breitengrad"}
ROMANCE = {"gravite", "pesanteur", "cote", "nom", "gravedad", "longitud", "latitud", "estacion", "altura", "cota"}


def _is_height(values: Array) -> bool:
    return bool(np.mean(np.abs(values) > 30_000) < 0.1)


def _is_anomaly(values: Array) -> bool:
    return bool(np.mean(np.abs(values) > 1200) < 0.1)


def _is_projected(values: Array) -> bool:
    return bool(np.isfinite(values).any() and 1000 < np.nanmedian(np.abs(values)) < 1e8)


class ValueReader:
    """An empty `crs` is a local grid in metres."""

    def __init__(self, table: Table, options: TableOptions, crs: str, from_sheet: bool, guesses: list[str]) -> None:
        self.table, self.options, self.from_sheet, self.guesses = table, options, from_sheet, guesses
        self.crs, self.geographic, self.crs_unit = crs, False, 1.0
        if crs:
            horizontal = geodesy.horizontal_crs(crs)
            self.geographic, self.crs_unit = horizontal.is_geographic, geodesy.unit_size(horizontal)
        if options.decimal not in (None, ".", ","):
            raise InputError(tr("DECIMAL must be a point or a comma."))
        self.marks = [numbers.proven_mark(column[:: len(column) // SAMPLED_CELLS + 1]) for column in table.columns]

    def _without_dummies(self, values: Array, cells: list[str], extra: tuple[float, ...] = ()) -> Array:
        own = (self.options.dummy or "").strip()
        dummy = np.isin(values, (*DUMMIES, *extra, numbers.parse_number(own))) | (np.abs(values) > 1e20)
        if own:
            dummy |= [cell == own for cell in cells]
        return np.where(dummy, np.nan, values)

    def _cells(self, column: int) -> list[str]:
        return [
            cell if cell[-1:].isdigit() and "/" not in cell and "±" not in cell else numbers.split_unit(cell)[0]
            for cell in self.table.columns[column]
        ]

    def read(self, column: int, mark: str, dummies: tuple[float, ...] = ()) -> Array:
        """A column of numbers with this decimal mark."""
        cells = self.table.columns[column]
        if mark == "." and numbers.are_plain(cells):
            return self._without_dummies(np.array(list(map(float, cells))), cells, dummies)
        cells = self._cells(column)
        return self._without_dummies(np.array([numbers.parse_number(cell, mark) for cell in cells]), cells, dummies)

    def quantities(
        self, column: int, is_possible: Callable[[Array], bool] | None = None, dummies: tuple[float, ...] = ()
    ) -> Array:
        """A column of numbers. A doubtful mark is settled by what is possible, then by the other columns."""
        mark = self.options.decimal or self.marks[column]
        cells = [] if mark else self._cells(column)
        doubtful = next((cell for cell in cells if numbers.decimal_mark(numbers.tidy(cell)) == "?"), None)
        if doubtful is None:
            return self.read(column, mark or ".", dummies)
        readings = {mark: self.read(column, mark, dummies) for mark in ".,"}
        possible = [mark for mark, values in readings.items() if is_possible is None or is_possible(values)]
        elsewhere = set(filter(None, self.marks))
        if len(possible) == 1:
            mark = possible[0]
        elif "." in doubtful and (self.from_sheet or "," not in elsewhere):
            mark = "."
        elif len(elsewhere) == 1:
            mark = elsewhere.pop()
        elif is_possible is None:
            return np.full(len(cells), np.nan)
        else:
            raise InputError(
                tr(
                    "“{value}” in column {column} may have a decimal mark or a thousands mark; set DECIMAL.",
                    value=doubtful,
                    column=self.table.describe(column),
                )
            )
        if mark not in doubtful:
            self.guesses.append(
                tr(
                    "The mark in “{value}”, column {column}, groups thousands (DECIMAL).",
                    value=doubtful,
                    column=self.table.describe(column),
                )
            )
        return readings[mark]

    def unit(self, column: int, named_in: Callable[[str], str | None]) -> str | None:
        """The unit in a column's header or after its numbers."""
        suffixes = {
            numbers.split_unit(cell)[1] for cell in self.table.columns[column] if not cell[-1:].isdigit() or "/" in cell
        }
        units = {named_in(label) for label in (self.table.headers[column], *suffixes)} - {None}
        if len(units) > 1:
            raise InputError(
                tr("Column {column} mixes units; give all its values in one.", column=self.table.describe(column))
            )
        return units.pop() if units else None

    def has_sides(self, column: int, axis: str) -> bool:
        """Whether any of a column's angles has a hemisphere letter of this axis."""
        cells = self.table.columns[column][:SAMPLED_CELLS]
        return any(numbers.parse_angle(cell)[1] in numbers.SIDES[axis] for cell in cells)

    def height_unit(self, column: int) -> str | None:
        return self.options.height_unit or self.unit(column, vocabulary.length_unit)

    def unit_column(self, column: int) -> int | None:
        """The column beside a height that gives each row's unit, as m or ft."""
        if self.height_unit(column):
            return None
        for k in (k for k in (column + 1, column - 1) if 0 <= k < len(self.table.columns)):
            labels = {cell.lower() for cell in self.table.columns[k] if cell}
            is_about_units = not self.table.is_named(k) or re.search(r"(?i)uni[td]|einheit", self.table.headers[k])
            if labels and is_about_units and all(label == "f" or vocabulary.length_unit(label) for label in labels):
                return k
        return None

    def heights(self, column: int, assumed_unit: str = "") -> Array:
        """In metres."""
        unit = assumed_unit or self.height_unit(column) or "m"
        check_choice(unit, vocabulary.LENGTHS)
        size: float | Array = vocabulary.LENGTHS[unit]
        labels = self.unit_column(column)
        if labels is not None and not assumed_unit:
            units = (vocabulary.length_unit(cell) or "ft" if cell else "" for cell in self.table.columns[labels])
            size = np.array([vocabulary.LENGTHS.get(unit, np.nan) for unit in units])
        return size * self.quantities(column, lambda values: _is_height(values * size), HEIGHT_DUMMIES)

    def anomalies(self, column: int) -> Array:
        """In mGal."""
        unit = self.options.gravity_unit or self.unit(column, vocabulary.gravity_unit) or "mGal"
        check_choice(unit, GRAVITY_UNITS)
        size = GRAVITY_UNITS[unit]
        return size * self.quantities(column, lambda values: _is_anomaly(values * size), ANOMALY_DUMMIES)

    def coordinates(self, column: int) -> Array:
        """In the CRS's unit."""
        if self.geographic:
            return self.angles(column)
        unit = self.unit(column, vocabulary.length_unit)
        size = vocabulary.LENGTHS[unit] / self.crs_unit if unit else 1.0
        if unit in HEIGHT_UNITS and self.crs:
            if abs(size - 1) > 0.01:
                raise InputError(
                    tr(
                        "Column {column} is in {unit}, but the CRS counts in another unit; choose the CRS that the "
                        "coordinates are in.",
                        column=self.table.describe(column),
                        unit=unit,
                    )
                )
            size = 1.0
        return size * self.quantities(column, lambda values: not self.crs or _is_projected(values * size))

    def angles(self, column: int) -> Array:
        """Degrees, in any hemisphere that the cells or the header state."""
        cells, headers = self.table.columns[column], self.table.headers
        parsed = [numbers.parse_angle(cell) for cell in cells]
        degrees, sides = np.array([value for value, _ in parsed]), np.array([side for _, side in parsed])
        degrees = self._without_dummies(degrees, cells, (999.0, 9999.0))
        if (sides == "O").any():
            degrees[sides == "O"] = np.abs(degrees[sides == "O"]) * self._sign_of_o(set(sides), column)
        stated = {"w", "west", "ouest", "oeste", "bb", "s", "south", "sud", "sur", "ls"} & set(
            vocabulary.words(headers[column])
        )
        is_one_sided = not {"e", "east", "n", "north", "d", "m"} & set(vocabulary.words(headers[column]))
        is_format = re.search(r"(?i)s[.,]s", headers[column])  # as in DDMMSS.s
        if stated and is_one_sided and not is_format and not any(sides) and not (degrees < 0).any():
            self.guesses.append(
                tr(
                    "Column {column} counts westward or southward, as its header says.",
                    column=self.table.describe(column),
                )
            )
            return -degrees
        return degrees

    def _sign_of_o(self, sides: set[str], column: int) -> int:
        language = {word for header in self.table.headers for word in vocabulary.words(header)}
        east, west = "W" in sides or bool(language & GERMAN), "E" in sides or bool(language & ROMANCE)
        if east == west:
            raise InputError(
                tr(
                    "The letter O in column {column} may mean west (ouest, oeste) or east (Ost); replace it with W "
                    "or E.",
                    column=self.table.describe(column),
                )
            )
        return 1 if east else -1

    def typed(self, column: int) -> list[Value]:
        """Any other column: numbers if all its cells are, and none has a leading zero or too many digits."""
        cells = self.table.columns[column]
        filled = [cell for cell in cells if not numbers.is_blank(cell)]
        is_numbers = numbers.are_plain(filled) or not any(math.isnan(numbers.parse_number(cell)) for cell in filled)
        if filled and is_numbers and not any(map(CODE.match, filled)):
            values = self.quantities(column)
            if not np.isnan(values).all():
                whole = all(re.fullmatch(r"-?\d{1,9}", cell) for cell in filled)
                return [None if math.isnan(value) else int(value) if whole else value for value in plain(values)]
        return [cell or None for cell in cells]
