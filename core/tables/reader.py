"""Reads a table of gravity stations."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..reduction import formulas, plausibility
from ..support.arrays import Array, all_finite, plain
from ..support.files import FilePath
from ..support.progress import Progress, silent
from ..support.units import GRAVITY_UNITS, check_choice
from . import value_doubts, vocabulary
from .angles import join_angles
from .candidates import Sample, is_in_hundredths, median
from .layout import Table
from .model import StationTable, TableOptions, Value
from .numbers import is_blank, parse_number
from .opening import open_table
from .own_anomalies import find_witness
from .packed import PLAIN
from .position_doubts import far_from_own_degrees, position_warnings
from .positions import signed
from .questions import parameter
from .roles import Roles, assign_roles
from .values import ValueReader

RESERVED = ("station", "height", "gravity", "note", "qc_level", "fid", "geom", "geometry")


def read_stations(
    path: FilePath, crs: str = WGS84, options: TableOptions | None = None, progress: Progress = silent
) -> StationTable:
    """Read delimited or aligned text, Geosoft XYZ, ASEG-GDF2 or a spreadsheet, which may be compressed.

    An empty `crs` is a local grid in metres. Every guess is listed in the result.
    """
    options = options or TableOptions()
    guesses: list[str] = []
    warnings: list[str] = []
    table, from_sheet = open_table(Path(path), options, guesses, warnings)
    guesses.append(tr("Stations: {count}, from line {line}.", count=len(table.lines), line=table.lines[0]))
    progress(0.5)
    if crs and geodesy.horizontal_crs(crs).is_geographic:
        join_angles(table, guesses, warnings)
    reader = ValueReader(table, options, crs, from_sheet, guesses)
    sample = Sample(reader)
    roles = assign_roles(sample)
    guesses += [
        tr("Column {column} was taken for {parameter}.", column=table.describe(k), parameter=parameter(role))
        for role, k in roles.columns.items()
    ]
    progress(0.7)

    values = _positions(reader, roles)
    if "height" in roles.columns:
        values["height"] = _heights(reader, roles, warnings)
    if "gravity" in roles.columns:
        values["gravity"] = _gravity(reader, roles, warnings)
    anomalies = _anomalies(reader, roles, warnings)
    level_warning = _check(sample, roles, values, anomalies)
    warnings += position_warnings(sample, roles.arrangement.place, _is_in_feet(reader, roles))
    warnings += value_doubts.height_warnings(sample, roles)
    warnings += value_doubts.datum_warnings(sample, roles)
    if options.check_values and "height" in values and "free_air" in anomalies:
        value_doubts.check_anomalies(values["height"], anomalies)
    value_doubts.own_anomalies(sample, roles, guesses, warnings)
    value_doubts.unused_columns(sample, roles, guesses, warnings)
    progress(0.9)

    count = len(table.lines)
    first_anomaly = dict(list(anomalies.items())[:1])
    return StationTable(
        table.columns[roles.columns["station"]] if "station" in roles.columns else [str(k + 1) for k in range(count)],
        values["x"],
        values["y"],
        values.get("height", np.full(count, np.nan)),
        values.get("gravity", np.full(count, np.nan)),
        _other_columns(reader, roles, values, anomalies),
        _notes(table, {**roles.columns, **roles.anomalies}, {**values, **first_anomaly}),
        list(dict.fromkeys(guesses)),
        [*warnings, level_warning] if level_warning else warnings,
        anomalies,
        level_warning,
    )


def _positions(reader: ValueReader, roles: Roles) -> dict[str, Array]:
    values = {axis: reader.coordinates(roles.columns[axis]) for axis in "xy"}
    if not reader.geographic:
        return values
    packing = roles.arrangement.place.x.packing
    degrees = {axis: signed(packing.degrees(values[axis]), axis, reader.options) for axis in "xy"}
    if packing != PLAIN:
        row = int(np.argmax(np.isfinite(degrees["y"])))
        reader.guesses.append(
            tr(
                "Angles are packed as {form}: {cell} is {degrees:.6f}° (ANGLES).",
                form=packing.form,
                cell=reader.table.columns[roles.columns["y"]][row],
                degrees=degrees["y"][row],
            )
        )
    reader.guesses.append(
        tr(
            "The stations lie about longitude {x:.2f}°, latitude {y:.2f}°; west and south are negative "
            "(WEST_LONGITUDES, SOUTH_LATITUDES).",
            x=median(degrees["x"]),
            y=median(degrees["y"]),
        )
    )
    return degrees


def _is_in_feet(reader: ValueReader, roles: Roles) -> bool:
    height = roles.arrangement.height
    return height is not None and (height.assumed_unit or reader.height_unit(height.column)) in ("ft", "US ft")


def _heights(reader: ValueReader, roles: Roles, warnings: list[str]) -> Array:
    column, best = roles.columns["height"], roles.arrangement
    unit, labels = reader.height_unit(column), reader.unit_column(column)
    assumed = best.height.assumed_unit if best.height else ""
    if assumed and best.witness:
        reader.guesses.append(
            tr("Heights are in {unit}, as the file's own anomalies show (HEIGHT_UNIT).", unit=assumed)
        )
        return reader.heights(column, assumed)
    if assumed and best.is_height_shown and roles.quantity != "free air":
        warnings.append(tr("Gravity fits the heights better if they are in {unit}; check HEIGHT_UNIT.", unit=assumed))
    if labels is not None:
        reader.guesses.append(tr("Each height's unit is in column {column}.", column=reader.table.describe(labels)))
        return reader.heights(column)
    in_feet = [row for row in reader.table.preamble if vocabulary.length_unit(" ".join(row.cells)) in ("ft", "US ft")]
    if in_feet and not unit and not best.witness:
        warnings.append(
            tr(
                "Line {line} speaks of feet, but heights were read as metres; check HEIGHT_UNIT.",
                line=in_feet[0].number,
            )
        )
    reader.guesses.append(tr("Heights are in {unit} (HEIGHT_UNIT).", unit=unit or "m"))
    return reader.heights(column)


def _gravity(reader: ValueReader, roles: Roles, warnings: list[str]) -> Array:
    column, is_absolute = roles.columns["gravity"], roles.quantity == "absolute"
    stated = reader.options.gravity_unit or reader.unit(column, vocabulary.gravity_unit)
    if stated:
        check_choice(stated, GRAVITY_UNITS)

    def is_possible(values: Array) -> bool:
        unit = plausibility.gravity_unit_of(values)
        return unit is not None and stated in (None, unit)

    values = reader.quantities(column, is_possible, (999999.0, 999999.9, 999999.99))
    by_size = plausibility.gravity_unit_of(values) if is_absolute else None
    if by_size and stated and by_size != stated and not reader.options.gravity_unit:
        raise InputError(
            tr(
                "Column {column} is labelled {stated}, but its values are the size of {unit}; set GRAVITY_UNIT.",
                column=reader.table.describe(column),
                stated=stated,
                unit=by_size,
            )
        )
    if is_absolute and is_in_hundredths(values):
        reader.guesses.append(tr("Gravity is in hundredths of a mGal."))
        return np.where(values == 0, np.nan, values) / 100
    unit = stated or by_size or "mGal"
    reader.guesses.append(tr("Gravity is in {unit} (GRAVITY_UNIT).", unit=unit))
    if by_size:
        return np.where(values == 0, np.nan, values) * GRAVITY_UNITS[unit]
    left_off, in_header = _digits_left_off(roles), vocabulary.digits_left_off(reader.table.headers[column])
    if not left_off and _gives_usual_anomalies(roles, in_header):
        left_off = in_header
        reader.guesses.append(
            tr("Gravity lacks its leading digits; {value:.0f} mGal was added, as its header says.", value=left_off)
        )
    elif left_off:
        reader.guesses.append(
            tr(
                "Gravity lacks its leading digits; {value:.0f} mGal was added, as the file's own anomalies show.",
                value=left_off,
            )
        )
    else:
        warnings.append(
            tr(
                "The values in {column} are not absolute gravity. A relative survey is tied with BASE and BASE_GRAVITY "
                "when reducing; for an anomaly, set FREE_AIR_COLUMN or VALUE_COLUMN.",
                column=reader.table.describe(column),
            )
        )
    return values * GRAVITY_UNITS[unit] + left_off


def _digits_left_off(roles: Roles) -> float:
    """The round number, such as 900,000 mGal, with which gravity gives the file's own free-air anomaly exactly."""
    best = roles.arrangement
    if not (best.witness and best.height and best.gravity):
        return 0.0
    constant, own = round(best.witness.offset, -3), [(best.witness.column, best.witness.values)]
    again = find_witness(best.place.latitude, best.height.values, best.gravity.values + constant, own)
    return constant if again and again.conventions else 0.0


def _gives_usual_anomalies(roles: Roles, constant: float) -> bool:
    best = roles.arrangement
    if not (best.height and best.gravity):
        return False
    free_air = formulas.free_air_anomaly(best.place.latitude, best.height.values, best.gravity.values + constant)
    return constant > 0 and abs(median(free_air)) < plausibility.LARGEST_FREE_AIR / 2


def _anomalies(reader: ValueReader, roles: Roles, warnings: list[str]) -> dict[str, Array]:
    for name, column in roles.anomalies.items():
        described = reader.table.describe(column)
        reader.guesses.append(tr("Column {column} was taken for the field {field}.", column=described, field=name))
        is_told = reader.options.value_column or vocabulary.anomaly_field(reader.table.headers[column])
        if name == "anomaly" and not is_told:
            warnings.append(
                tr(
                    "No gravity was recognised, so column {column} was taken for a value to grid; if it is gravity or "
                    "a free-air anomaly, set GRAVITY_COLUMN or FREE_AIR_COLUMN.",
                    column=described,
                )
            )
    if roles.anomalies and "height" not in roles.columns:
        is_reducible = "gravity" in roles.columns or "free_air" in roles.anomalies
        told = warnings if is_reducible else reader.guesses
        told.append(tr("No height was found, so these stations can only be gridded (HEIGHT_COLUMN)."))
    return {name: reader.anomalies(column) for name, column in roles.anomalies.items()}


def _check(sample: Sample, roles: Roles, values: dict[str, Array], anomalies: dict[str, Array]) -> str:
    """Blank the positions that cannot be, and refuse gravity that cannot. Returns any warning of an unusual level."""
    x, y, crs = values["x"], values["y"], sample.reader.crs
    longitude, latitude = geodesy.to_degrees(x, y, crs) if crs else (x, y)
    x[np.isnan(longitude) & np.isfinite(y)] = np.nan
    known = all_finite(longitude, *values.values())
    if not (known.any() or any(all_finite(x, y, each).any() for each in anomalies.values())):
        raise InputError(tr("No row has a position, a height and gravity; check the columns, DECIMAL and the CRS."))
    if not (sample.options.check_values and crs and known.any() and {"height", "gravity"} <= set(values)):
        return ""
    if plausibility.gravity_unit_of(values["gravity"]) != "mGal":
        return ""
    try:
        height, gravity = values["height"][known], values["gravity"][known]
        return " ".join(plausibility.check_gravity(longitude[known], latitude[known], height, gravity, False))
    except InputError as error:
        cause = far_from_own_degrees(sample, roles.arrangement.place)
        raise InputError(cause or str(error)) from error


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


def _other_columns(
    reader: ValueReader, roles: Roles, values: dict[str, Array], anomalies: dict[str, Array]
) -> dict[str, list[Value]]:
    """A column that would only repeat a field of the same name is left out."""
    others: dict[str, list[Value]] = {}
    coordinates = {
        roles.columns[axis]: [None if np.isnan(value) else value for value in plain(values[axis])] for axis in "xy"
    }
    written = {
        *roles.columns.values(),
        *(k for name, k in roles.anomalies.items() if reader.table.headers[k].lower() == name),
    }
    for column, (header, cells) in enumerate(zip(reader.table.headers, reader.table.columns)):
        if column in coordinates or (column not in written and (any(cells) or reader.table.is_named(column))):
            base = name = " ".join(header.split())
            taken = {*RESERVED, *anomalies, *map(str.lower, others)}
            for number in range(2, len(taken) + 3):
                name = f"{base}_{number}" if name.lower() in taken else name
            others[name] = coordinates.get(column) or reader.typed(column)
    return others
