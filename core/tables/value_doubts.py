"""Says what the choice of height and gravity rests on, and what else in the table looks like them."""

from __future__ import annotations

import re

import numpy as np

from ..constants import FOOT
from ..errors import InputError
from ..language import tr
from ..reduction import formulas
from ..support.arrays import Array
from . import vocabulary
from .arrangements import FEWEST_TO_JUDGE
from .candidates import Sample, absolute_candidates, is_named, median, scatter
from .height_datums import ellipsoidal_columns, geoid_columns
from .own_anomalies import Witness, median_slope, possible_anomalies
from .positions import named_axis
from .roles import Roles

LARGEST_CONVENTION = 2.0
"""In mGal: how far the modern normal gravities and the atmosphere can move a free-air anomaly."""


def height_warnings(sample: Sample, roles: Roles) -> list[str]:
    table, arrangement = sample.table, roles.arrangement
    height = arrangement.height
    if height is None:
        return []
    warnings, column = [], table.describe(height.column)
    datum = vocabulary.height_datum(table.headers[height.column])
    preamble = (" ".join(row.cells) for row in table.preamble[:-1])
    is_said = any(
        re.search(r"(?i)el+ipsoid\w* (height|elev|alt)|above the (\S+ )?ellipsoid", line) for line in preamble
    )
    if datum == "ellipsoid" or (is_said and datum is None and not roles.twins):
        warnings.append(
            tr("The heights seem to be above the ellipsoid; give a geoid raster or GEOID_HEIGHT when reducing.")
        )
    is_proven = arrangement.witness and arrangement.witness.conventions
    geoids = [k for k in geoid_columns(sample) if k not in roles.columns.values() and sample.reader.crs]
    if geoids and not roles.twins and (datum == "ellipsoid" or not (datum or is_proven)):
        warnings.append(
            tr(
                "Column {geoid} seems to hold the geoid's height, about {value:.1f} m, and was not used; if {column} "
                "is above the ellipsoid, enter that as GEOID_HEIGHT when reducing.",
                geoid=table.describe(geoids[0]),
                value=median(sample.plain(geoids[0])),
                column=column,
            )
        )
    is_doubtful = not arrangement.is_height_shown or (sample.is_other_thing(height.column) and not datum)
    if not is_named(height, sample, "height") and is_doubtful:
        warnings.append(tr("Column {column} was taken for the height for want of a better; check it.", column=column))
    ellipsoidal = ellipsoidal_columns(sample, [height, *roles.twins])
    for twin in (twin for twin in roles.twins if twin.column not in ellipsoidal):
        gap = twin.values - height.values
        is_explained = datum or vocabulary.height_datum(table.headers[twin.column]) or sample.names(twin.column)
        if abs(median(gap)) > max(3.0, 3 * scatter(gap)) and not (is_explained or is_proven):
            warnings.append(
                tr(
                    "Column {other} differs by {gap:+.1f} m from the heights in {column}; if it is the height above "
                    "sea level, set HEIGHT_COLUMN.",
                    other=table.describe(twin.column),
                    column=column,
                    gap=median(gap),
                )
            )
    return warnings


def datum_warnings(sample: Sample, roles: Roles) -> list[str]:
    column = roles.columns.get("gravity")
    if column is None or "potsdam" not in sample.table.headers[column].lower():
        return []
    return [tr("Gravity seems to be on the Potsdam datum, about 14 mGal too high; set OFFSET when reducing.")]


def check_anomalies(height: Array, anomalies: dict[str, Array]) -> None:
    """A free-air and a Bouguer anomaly differ by the plate. Raise if its density shows a wrong unit."""
    name = next((name for name in ("simple_ba", "bouguer", "complete_ba") if name in anomalies), None)
    if name is None or len(height) < FEWEST_TO_JUDGE:
        return
    plate, slab = anomalies["free_air"] - anomalies[name], formulas.slab(height)
    density = median_slope(slab, plate)
    if not scatter(plate - density * slab) < scatter(plate) / 10:
        return
    if 1.9 < density / FOOT < 3.0:
        raise InputError(
            tr("The file's two anomalies differ as they would if the heights were in feet; set HEIGHT_UNIT to feet.")
        )
    if 1.9 < density / 10 < 3.0:
        raise InputError(
            tr("The file's two anomalies differ as they would if they were in µm/s² (gu); set GRAVITY_UNIT to that.")
        )


def unused_columns(sample: Sample, roles: Roles, guesses: list[str], warnings: list[str]) -> None:
    """Name each column that looks like a position, a height or gravity and was not taken."""
    table, taken = sample.table, {*roles.columns.values(), *roles.anomalies.values()}
    alike = {"height": roles.twins, "gravity": [] if "gravity" in sample.chosen else absolute_candidates(sample)}
    known = set().union(*(names for role, names in vocabulary.NAMES.items() if role != "station")) - vocabulary.WEAK
    unused = {k for k in sample.numeric if sample.names(k) or known & vocabulary.stems(table.headers[k])}
    unused |= {each.column for found in alike.values() for each in found}
    if unused - taken:
        guesses.append(
            tr(
                "These columns also speak of a position, a height or gravity, and are only copied: {columns}.",
                columns=", ".join(map(table.describe, sorted(unused - taken))),
            )
        )
    for role, own in roles.arrangement.parts.items():
        others = [k for k in sorted(unused - taken) if _is_like(sample, k, role)]
        for column in (k for k in others if np.isfinite(sample.plain(k)[np.isnan(own.values)]).any()):
            warnings.append(
                tr(
                    "Some stations have no value in {column} but have one in {other}; if it is the same quantity, "
                    "merge the two.",
                    column=table.describe(own.column),
                    other=table.describe(column),
                )
            )


def _is_like(sample: Sample, column: int, role: str) -> bool:
    return named_axis(sample, column)[0] == role if role in ("x", "y") else role in sample.names(column)


def own_anomalies(sample: Sample, roles: Roles, guesses: list[str], warnings: list[str]) -> None:
    """Tell the conventions of the file's own anomalies, or that the columns taken do not give them."""
    best = roles.arrangement
    if best.height is None or best.gravity is None or roles.quantity != "absolute" or not sample.reader.crs:
        return
    if best.witness:
        witness, name = best.witness, vocabulary.anomaly_field(sample.table.headers[best.witness.column])
        density = -witness.offset / float(formulas.slab(max(median(best.height.values), 1.0)))
        # On a plain, a Bouguer anomaly is the free-air one but for a constant.
        if name != "free_air" and not witness.density and not witness.conventions and (name or 1.5 < density < 3.3):
            witness = witness._replace(offset=0.0)
        _tell_witness(sample.table.describe(witness.column), witness, guesses, warnings)
        return
    free_air = formulas.free_air_anomaly(best.place.latitude, best.height.values, best.gravity.values)
    misfits = {
        median(np.abs(values - free_air)): column
        for column, values in possible_anomalies(sample)
        if vocabulary.anomaly_field(sample.table.headers[column]) == "free_air"
        and not median(np.abs(values - formulas.FREE_AIR_GRADIENT * best.height.values)) < LARGEST_CONVENTION
    }
    if misfits and min(misfits) > LARGEST_CONVENTION:
        warnings.append(
            tr(
                "The file's own free-air anomaly {column} differs by about {misfit:.1f} mGal from what its position, "
                "height and gravity give; check those columns, their units and the CRS.",
                column=sample.table.describe(misfits[min(misfits)]),
                misfit=min(misfits),
            )
        )


def _tell_witness(column: str, witness: Witness, guesses: list[str], warnings: list[str]) -> None:
    if witness.conventions:
        guesses.append(
            tr(
                "The columns give the file's own free-air anomaly {column} to {misfit:.2f} mGal. To match it, reduce "
                "with NORMAL_GRAVITY {normal}, FREE_AIR {formula} and ATMOSPHERE {atmosphere}.",
                column=column,
                misfit=witness.conventions.misfit,
                normal=witness.conventions.normal_gravity,
                formula=witness.conventions.free_air,
                atmosphere=tr("on") if witness.conventions.atmosphere else tr("off"),
            )
        )
    elif witness.density:
        guesses.append(
            tr(
                "The columns give the file's own Bouguer anomaly {column} with a density of {density:.2f} g/cm³.",
                column=column,
                density=witness.density,
            )
        )
    elif abs(witness.offset) > LARGEST_CONVENTION:
        warnings.append(
            tr(
                "The file's own free-air anomaly {column} is {offset:+.1f} mGal from what the columns give. Either it "
                "was made from heights that differ by about {metres:+.0f} m, as sea level does from the ellipsoid, "
                "or from another gravity datum; see GEOID_HEIGHT and OFFSET when reducing.",
                column=column,
                offset=witness.offset,
                metres=witness.offset / formulas.FREE_AIR_GRADIENT,
            )
        )
    else:
        guesses.append(tr("The columns agree with the file's own anomaly {column}.", column=column))
