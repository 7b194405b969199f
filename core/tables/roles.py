"""Decides which column is which."""

from __future__ import annotations

import re
from itertools import permutations

import numpy as np

from ..constants import CRUST_DENSITY, FOOT, WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..reduction import formulas
from ..reduction.plausibility import gravity_unit_of
from ..support.arrays import Array, robust_sigma
from ..support.units import GRAVITY_UNITS
from . import vocabulary
from .layout import Table
from .numbers import is_blank, looks_numeric
from .values import ValueReader

ROLES = ("station", "x", "y", "height", "gravity")
POSSIBLE_ANOMALY = 350.0


def is_gravity(values: Array) -> bool:
    return bool(np.isfinite(values).any() and gravity_unit_of(values))


def _parameter(role: str) -> str:
    return f"{role.upper()}_COLUMN"


def _unclear(table: Table, role: str, candidates: list[int]) -> InputError:
    return InputError(
        tr(
            "It is not clear which column is which; set {parameter} to one of: {columns}.",
            parameter=_parameter(role),
            columns=", ".join(map(table.describe, candidates or range(len(table.headers)))),
        )
    )


def _chosen(table: Table, role: str, wanted: str) -> int:
    for clean in (
        str.strip,
        lambda text: vocabulary.words(text),
        lambda text: vocabulary.words(re.sub(r"[(\[].*", "", text)),
    ):
        matches = [k for k, header in enumerate(table.headers) if clean(header) == clean(wanted) and clean(wanted)]
        if len(matches) == 1:
            return matches[0]
    if wanted.strip().isdigit() and 1 <= int(wanted) <= len(table.headers):
        return int(wanted) - 1
    raise InputError(
        tr(
            "There is no single column “{name}”; set {parameter} to a number or to one of: {columns}.",
            name=wanted,
            parameter=_parameter(role),
            columns=", ".join(table.headers),
        )
    )


def _is_numeric(cells: list[str]) -> bool:
    filled = [cell for cell in cells[:500] if not is_blank(cell)]
    return bool(filled) and sum(map(looks_numeric, filled)) >= 0.5 * len(filled)


def assign_roles(reader: ValueReader) -> dict[str, int]:
    """Each role's column: the user's choice, or by its header, or by its values. Only "station" may be missing."""
    table = reader.table
    chosen = {role: getattr(reader.options, f"{role}_column") for role in ROLES}
    roles = {role: _chosen(table, role, str(wanted)) for role, wanted in chosen.items() if wanted}
    if len(set(roles.values())) < len(roles):
        raise InputError(tr("One column was chosen for two purposes; choose a different one for each."))
    numeric = [k for k, cells in enumerate(table.columns) if _is_numeric(cells) and k not in table.parts]
    own, other = [("longitude", "latitude"), ("easting", "northing")][:: 1 if reader.geographic else -1]
    names = {
        "x": (own[0], "x", other[0]),
        "y": (own[1], "y", other[1]),
        "height": ("height",),
        "gravity": ("gravity",),
        "station": ("station",),
    }
    for role in (role for role in names if role not in roles and table.has_header):
        free = [k for k in (range(len(table.headers)) if role == "station" else numeric) if k not in roles.values()]
        for name in names[role]:
            scores = {k: vocabulary.score(table.headers[k], name) for k in free}
            best = [k for k in free if scores[k] == max(scores.values()) > 0]
            if role == "gravity" and len(best) > 1:
                best = [k for k in best if is_gravity(reader.quantities(k, is_gravity))] or best
            if len(best) > 1 and role != "station" and any(table.columns[k] != table.columns[best[0]] for k in best):
                raise _unclear(table, role, best)
            if best:
                roles[role] = best[0]
                break
    unnamed = [k for k in _unnamed_stations(table, numeric) if k not in roles.values()]
    if unnamed:
        roles.setdefault("station", unnamed[0])
    if set(ROLES[1:]) - set(roles):
        _assign_by_values(
            reader,
            roles,
            [k for k in numeric if k not in roles.values() and table.headers[k] != "line"],
        )
    return roles


def _unnamed_stations(table: Table, numeric: list[int]) -> list[int]:
    """The columns that may name the stations: the first, or without a header any of words, if few names repeat."""
    first = next((k for k, cells in enumerate(table.columns) if any(cells)), 0)
    found = []
    for k, column in enumerate(table.columns):
        cells = [cell for cell in column if cell]
        if k == first:
            is_count = all(cell.isdigit() for cell in cells) and len([each for each in numeric if each >= first]) > 4
            fits = k not in numeric or is_count
        else:
            fits = not table.has_header and k not in numeric and all(re.match(r"[^\W\d]", cell) for cell in cells)
        found += [k] * (fits and k not in table.parts and len(set(cells)) > len(cells) / 2)
    return found


def _assign_by_values(reader: ValueReader, roles: dict[str, int], free: list[int]) -> None:
    """Gravity is known by its size, and the rest by which arrangement makes that gravity possible."""
    table = reader.table
    free = [k for k in free if not vocabulary.OTHER_THINGS & set(vocabulary.words(table.headers[k]))]
    if "gravity" not in roles:
        candidates = [k for k in free if any(is_gravity(reader.read(k, mark)) for mark in reader.marks[k] or ".,")]
        if not candidates:
            raise InputError(
                tr("No column is named as gravity or holds absolute gravity; fill one in, or set GRAVITY_COLUMN.")
            )
        if len(candidates) > 1:
            raise _unclear(table, "gravity", candidates)
        roles["gravity"] = candidates[0]
        free.remove(candidates[0])
    missing = [role for role in ("x", "y", "height") if role not in roles]
    if not missing:
        return
    gravity = reader.quantities(roles["gravity"], is_gravity)
    unit = gravity_unit_of(gravity)
    if unit is None or not len(missing) <= len(free) <= 5:
        raise _unclear(table, missing[0], free)
    fits = []
    for columns in permutations(free, len(missing)):
        trial = {**roles, **dict(zip(missing, columns))}
        if table.are_neighbours(trial["x"], trial["y"]) or not {"x", "y"} & set(missing):
            fits.append((_misfit(reader, trial, gravity * GRAVITY_UNITS[unit]), trial))
    fits = sorted((fit for fit in fits if np.isfinite(fit[0])), key=lambda fit: fit[0])
    if not fits or (
        len(fits) > 1 and (fits[1][0] < 3 * fits[0][0] or len(gravity) < 5 or fits[1][1]["x"] == fits[0][1]["y"])
    ):
        rivals = [role for role in missing if len({trial[role] for _, trial in fits}) != 1]
        raise _unclear(table, (rivals or missing)[0], free)
    roles.update(fits[0][1])


def _misfit(reader: ValueReader, roles: dict[str, int], gravity: Array) -> float:
    """The scatter of the Bouguer anomaly under one arrangement of the columns; infinite if that is not possible."""
    if reader.geographic and (reader.has_sides(roles["x"], "latitude") or reader.has_sides(roles["y"], "longitude")):
        return np.inf
    x, y = (reader.coordinates(roles[axis]) for axis in "xy")
    longitude, latitude = geodesy.project(x, y, reader.crs, WGS84)
    height = reader.heights(roles["height"])
    known = (
        np.isfinite(latitude + height + gravity)
        & (np.abs(latitude) <= 90)
        & (np.abs(longitude) <= 360)
        & (np.abs(height) < 9000 / FOOT)
    )
    if known.sum() < 0.5 * np.isfinite(gravity).sum():
        return np.inf
    free_air = (gravity - formulas.normal_gravity(latitude) + formulas.free_air_correction(latitude, height))[known]
    if abs(np.median(free_air)) > POSSIBLE_ANOMALY:
        return np.inf
    return robust_sigma(free_air - CRUST_DENSITY * formulas.slab(height[known])) + 0.1
