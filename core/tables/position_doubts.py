"""What gravity cannot check of a position: its CRS, its datum and the side of its longitude."""

from __future__ import annotations

import re

import numpy as np

from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..support.arrays import Array
from . import packed, vocabulary
from .candidates import Sample, median, scatter
from .positions import Place, degrees_outside, named_axis, old_datum, own_degrees

SAME_PLACE = 25.0
"""In metres; degrees are often rounded to a hundredth of a minute, or a second."""


def refuse_mislabelled(sample: Sample) -> None:
    """Raise if the columns that are named as the position cannot be one in this CRS."""
    axes = {named_axis(sample, k)[0]: k for k in reversed(sample.numeric)}
    axes.update({axis: sample.chosen[axis] for axis in "xy" if axis in sample.chosen})
    if not sample.reader.crs or "x" not in axes or "y" not in axes:
        return
    x, y = (sample.reader.coordinates(axes[axis]) for axis in "xy")
    try:
        geodesy.to_degrees(x, y, sample.reader.crs)
    except InputError as error:
        is_swapped = vocabulary.axis_of(sample.table.headers[axes["y"]]) and median(np.abs(y)) <= 360
        if is_swapped or not sample.reader.geographic:
            raise
        hint = tr("For a site grid with no CRS set LOCAL_GRID, and for angles whose digits are run together, ANGLES.")
        raise InputError(f"{error} {hint}") from error


def position_warnings(sample: Sample, place: Place, in_feet: bool) -> list[str]:
    table, crs = sample.table, sample.reader.crs
    if not crs:
        return []
    warnings = _of_angles(sample, place, in_feet) if sample.reader.geographic else _of_projected(sample, place)
    datum = old_datum(table.headers[place.y.column], crs)
    if datum:
        warnings.append(
            tr(
                "Column {column} is on the datum {datum}, but the CRS is not; choose a CRS on that datum, or the "
                "stations may be 100 m or more out of place.",
                column=table.describe(place.y.column),
                datum=datum.upper(),
            )
        )
    if "x" not in sample.chosen and named_axis(sample, place.x.column)[0] == "y":
        warnings.append(
            tr(
                "Column {column} was taken for the easting or longitude, since the other way round does not fit; "
                "check the CRS, and the stations on a map.",
                column=table.describe(place.x.column),
            )
        )
    return warnings


def _of_angles(sample: Sample, place: Place, in_feet: bool) -> list[str]:
    x, y, header = place.x.values, place.y.values, sample.table.headers[place.x.column]
    warnings = []
    if len(x) > 2 and not (np.nan_to_num([x, y]) % 1).any():
        warnings.append(tr("All positions are whole degrees; if minutes stand in other columns, name those “min”."))
    is_told = sample.options.angles or packed.spelled_form(header) == place.x.packing.form
    if not is_told and place.x.packing != packed.PLAIN:
        warnings.append(
            tr(
                "The angles were read as packed ({form}); if they are projected coordinates, choose their CRS.",
                form=place.x.packing.form,
            )
        )
    elif not is_told and np.isfinite(sample.plain(place.x.column)).any() and packed.looks_sexagesimal(np.r_[x, y]):
        warnings.append(tr("The angles' digits suggest dd.mmss and not decimal degrees; if so, set ANGLES."))
    is_wide = min(scatter(x), scatter(y)) > 5 and not vocabulary.axis_of(header)
    if is_wide or (not vocabulary.axis_of(header) and vocabulary.length_unit(header)):
        warnings.append(tr("The coordinates were read as degrees; if they are metres on a site grid, set LOCAL_GRID."))
    elif _seems_west(sample, place, in_feet):
        warnings.append(tr("The longitudes were read as east, but seem to be west; if so, set WEST_LONGITUDES."))
    return warnings


def _seems_west(sample: Sample, place: Place, in_feet: bool) -> bool:
    """By the CRS's area, by the file's own eastings, or by feet at the mirror image of North America."""
    x, y, crs = place.x.values, place.y.values, sample.reader.crs
    if not 0 < median(x) <= 180 or sample.reader.has_sides(place.x.column, "longitude"):
        return False
    if degrees_outside(crs, x, y) > 5 and degrees_outside(crs, -x, y) == 0:
        return True
    for column in sample.numeric:
        if named_axis(sample, column)[0] == "x" and median(np.abs(sample.plain(column))) > 1000:
            easting = sample.plain(column)
            trend = np.sign((x - median(x)) * (easting - median(easting)))
            if len(x) > 4 and np.mean(trend < 0) > 0.8 and not vocabulary.axis_of(sample.table.headers[column]):
                return True
    return in_feet and 52 < median(x) < 170 and 18 < median(y) < 72


def _of_projected(sample: Sample, place: Place) -> list[str]:
    crs, table = geodesy.horizontal_crs(sample.reader.crs), sample.table
    zone = re.search(r"(?i)zone (\d+)", crs.name)
    for column in (k for k, header in enumerate(table.headers) if zone and _names_zone(header)):
        zones = {int(found[1]) for cell in table.columns[column] if (found := re.fullmatch(r"(\d\d?) ?\w?", cell))}
        if zone and zones - {int(zone[1])} and max(zones) - min(zones) < 10 and min(zones) > 0:
            return [
                tr(
                    "Column {column} gives the zones {zones}, but all stations were placed in “{crs}”; import each "
                    "zone with its own CRS, or use longitudes and latitudes.",
                    column=table.describe(column),
                    zones=", ".join(map(str, sorted(zones))),
                    crs=crs.name,
                )
            ]
    distance = far_from_own_degrees(sample, place)
    if distance:
        return [distance]
    if degrees_outside(sample.reader.crs, place.longitude, place.latitude) > 6:
        return [tr("The stations are far outside the area of “{crs}”; check the CRS.", crs=crs.name)]
    return []


def _names_zone(header: str) -> bool:
    words = set(vocabulary.words(header))
    zone = {"zone", "zona", "huso", "fuseau", "utmzone"}
    return bool(words & zone) and words <= zone | {"utm", "mga", "grid", "map", "no"}


def far_from_own_degrees(sample: Sample, place: Place) -> str:
    """A warning if projected positions disagree with the file's degrees, on WGS 84 and on the CRS's datum alike."""
    own = own_degrees(sample, place)
    if own is None:
        return ""
    on_own_datum = geodesy.apply(geodesy.projection(sample.reader.crs), place.x.values, place.y.values, "INVERSE")
    distance = min(own.distance(place.longitude, place.latitude), own.distance(*on_own_datum))
    rounding = 111_000 * _last_digit(own.latitude) + max(place.x.step, place.y.step)
    if not distance > SAME_PLACE + rounding:
        return ""
    return tr(
        "In this CRS the positions are far from the file's own degrees in {columns}, by about {distance}; choose the "
        "CRS that the coordinates are in, or a geographic one such as EPSG:4326 to use the degrees.",
        columns=", ".join(map(sample.table.describe, own.columns)),
        distance=f"{distance / 1000:.0f} km" if distance > 3000 else f"{distance:.0f} m",
    )


def _last_digit(degrees: Array) -> float:
    known = degrees[np.isfinite(degrees)]
    return next((10.0**-k for k in range(5) if np.allclose(known, known.round(k), rtol=0, atol=1e-9)), 0.0)
