"""Reads a table of gravity stations."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..reduction import plausibility
from ..support.arrays import Array, all_finite, plain
from ..support.files import FilePath
from ..support.progress import Progress, silent
from ..support.units import GRAVITY_UNITS, check_choice
from . import vocabulary
from .angles import join_angles
from .decoding import bytes_of, decode
from .layout import Table, find_table
from .model import StationTable, TableOptions, Value
from .numbers import is_blank, parse_number
from .roles import assign_roles, is_gravity
from .splitting import split_rows
from .spreadsheets import SIGNATURES, sheet_rows
from .values import ValueReader

RESERVED = ("station", "height", "gravity", "note", "fid", "geom", "geometry")


def read_stations(
    path: FilePath, crs: str = WGS84, options: TableOptions | None = None, progress: Progress = silent
) -> StationTable:
    """Read delimited or aligned text, Geosoft XYZ or a spreadsheet. Every guess is listed in the result."""
    options = options or TableOptions()
    guesses: list[str] = []
    warnings: list[str] = []
    data = bytes_of(Path(path))
    from_sheet = data.startswith(SIGNATURES)
    if from_sheet:
        rows, delimiter = sheet_rows(Path(path), options.sheet, guesses), ""
    else:
        rows, delimiter = split_rows(decode(data, options.encoding, guesses, warnings), options.delimiter, guesses)
    progress(0.3)
    table = find_table(rows, delimiter == " ", guesses, warnings)
    progress(0.5)
    if geodesy.horizontal_crs(crs).is_geographic:
        join_angles(table, guesses)
    reader = ValueReader(table, options, crs, from_sheet, guesses)
    roles = assign_roles(reader)
    if reader.geographic and reader.has_sides(roles["x"], "latitude") and reader.has_sides(roles["y"], "longitude"):
        roles["x"], roles["y"] = roles["y"], roles["x"]
    guesses += [
        tr("Column {column} was taken for {parameter}.", column=table.describe(k), parameter=f"{role.upper()}_COLUMN")
        for role, k in roles.items()
    ]
    if vocabulary.ELLIPSOIDAL & set(vocabulary.words(table.headers[roles["height"]])):
        warnings.append(tr("The heights seem to be above the ellipsoid; give a geoid raster when reducing."))

    x, y = (reader.coordinates(roles[axis]) for axis in "xy")
    if reader.geographic and len(x) > 2 and not (np.nan_to_num([x, y]) % 1).any():
        warnings.append(tr("All positions are whole degrees; if minutes stand in other columns, name those “min”."))
    progress(0.7)
    longitude, latitude = geodesy.to_degrees(x, y, crs)
    x[np.isnan(longitude) & np.isfinite(y)] = np.nan
    values = {
        "x": x,
        "y": y,
        "height": _heights(reader, roles["height"], warnings),
        "gravity": _gravity(reader, roles["gravity"], warnings),
    }
    known = all_finite(longitude, *values.values())
    if not known.any():
        raise InputError(tr("No row has a position, a height and gravity; check the columns, DECIMAL and the CRS."))
    if options.check_values and plausibility.gravity_unit_of(values["gravity"]) == "mGal":
        warnings += plausibility.check_gravity(
            longitude[known], latitude[known], values["height"][known], values["gravity"][known], False
        )
    progress(0.9)

    names = table.columns[roles["station"]] if "station" in roles else [str(k + 1) for k in range(len(x))]
    others = _other_columns(reader, roles, values)
    return StationTable(
        names,
        x,
        y,
        values["height"],
        values["gravity"],
        others,
        _notes(table, roles, values),
        list(dict.fromkeys(guesses)),
        warnings,
    )


def _heights(reader: ValueReader, column: int, warnings: list[str]) -> Array:
    unit = reader.height_unit(column)
    in_feet = [row for row in reader.table.preamble if vocabulary.length_unit(" ".join(row.cells)) in ("ft", "US ft")]
    if in_feet and not unit:
        warnings.append(
            tr(
                "Line {line} speaks of feet, but heights were read as metres; check HEIGHT_UNIT.",
                line=in_feet[0].number,
            )
        )
    reader.guesses.append(tr("Heights are in {unit} (HEIGHT_UNIT).", unit=unit or "m"))
    return reader.heights(column)


def _gravity(reader: ValueReader, column: int, warnings: list[str]) -> Array:
    stated = reader.options.gravity_unit or reader.unit(column, vocabulary.gravity_unit)
    if stated:
        check_choice(stated, GRAVITY_UNITS)

    def is_possible(values: Array) -> bool:
        return is_gravity(values) and stated in (None, plausibility.gravity_unit_of(values))

    values = reader.quantities(column, is_possible, (999999.0, 999999.9, 999999.99))
    by_size = plausibility.gravity_unit_of(values) if np.isfinite(values).any() else None
    if by_size and stated and by_size != stated and not reader.options.gravity_unit:
        raise InputError(
            tr(
                "Column {column} is labelled {stated}, but its values are the size of {unit}; set GRAVITY_UNIT.",
                column=reader.table.describe(column),
                stated=stated,
                unit=by_size,
            )
        )
    if by_size:
        values[values == 0] = np.nan
    else:
        warnings.append(
            tr("The values are not absolute gravity; for a relative survey, enter an offset when reducing.")
        )
    unit = stated or by_size or "mGal"
    reader.guesses.append(tr("Gravity is in {unit} (GRAVITY_UNIT).", unit=unit))
    return values * GRAVITY_UNITS[unit]


def _notes(table: Table, roles: dict[str, int], values: dict[str, Array]) -> list[str]:
    notes = list(table.faults)
    for row in np.flatnonzero(~all_finite(*values.values())):
        reasons = []
        for role in (role for role in values if np.isnan(values[role][row])):
            cell, column = table.columns[roles[role]][row], table.headers[roles[role]]
            is_dummy = is_blank(cell) or abs(parse_number(cell)) in (0, 999, 9999, 99999)
            reasons.append(
                tr("no value for {column}", column=column)
                if is_dummy
                else tr("“{value}” is not usable for {column}", value=cell[:40], column=column)
            )
        notes[row] = notes[row] or "; ".join(reasons)
    return notes


def _other_columns(reader: ValueReader, roles: dict[str, int], values: dict[str, Array]) -> dict[str, list[Value]]:
    others: dict[str, list[Value]] = {}
    coordinates = {roles[axis]: [None if np.isnan(value) else value for value in plain(values[axis])] for axis in "xy"}
    for column, (header, cells) in enumerate(zip(reader.table.headers, reader.table.columns)):
        if column in coordinates or (column not in roles.values() and (any(cells) or reader.table.is_named(column))):
            base = name = " ".join(header.split())
            taken = {*RESERVED, *map(str.lower, others)}
            for number in range(2, len(taken) + 3):
                name = f"{base}_{number}" if name.lower() in taken else name
            others[name] = coordinates.get(column) or reader.typed(column)
    return others
