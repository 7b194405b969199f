"""The pairs of columns that could be the stations' positions."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import permutations
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy
from ..support.arrays import Array
from ..support.units import check_choice
from . import packed, vocabulary
from .angles import join_angles
from .candidates import DECISIVE, NAMED, Candidate, Sample, median, scatter
from .model import TableOptions
from .values import ValueReader

MOST_PLACES = 16
AXES = {"x": ("longitude", "easting"), "y": ("latitude", "northing")}
OTHER_AXIS = {"x": "y", "y": "x"}
OLD_DATUMS = ("nad27", "ed50", "agd66", "agd84", "nzgd49", "osgb36", "psad56", "sad69", "tokyo")
"""They are tens to hundreds of metres from WGS 84."""
SAME_ANGLE = 1e-4


@dataclass(frozen=True, eq=False)
class Place:
    """Degrees are WGS 84. On a local grid they are those of metres about the point 0°, 0°."""

    x: Candidate
    y: Candidate
    longitude: Array
    latitude: Array
    evidence: float
    is_named: bool

    def nearest(self) -> Array:
        """For each row, the row of the nearest other station; its own if it has no position."""
        rows = np.arange(len(self.latitude))
        placed = rows[np.isfinite(self.longitude + self.latitude)]
        if len(placed) > 1:
            points = geodesy.geocentric(self.longitude[placed], self.latitude[placed])
            pairs = placed[cKDTree(points).query(points, k=2)[1]]
            rows[placed] = np.where(pairs[:, 0] == placed, pairs[:, 1], pairs[:, 0])
        return rows


class OwnDegrees(NamedTuple):
    """The longitudes and latitudes that a file holds beside projected coordinates."""

    columns: tuple[int, int]
    longitude: Array
    latitude: Array

    def distance(self, longitude: Array, latitude: Array) -> float:
        """The median, in metres. A file's degrees may be unsigned."""
        own = [
            -mine if median(mine) > 0 > median(theirs) and median(mine) < 180 else mine
            for mine, theirs in ((self.longitude, longitude), (self.latitude, latitude))
        ]
        return median(np.linalg.norm(geodesy.geocentric(*own) - geodesy.geocentric(longitude, latitude), axis=-1))


def old_datum(header: str, crs: str) -> str | None:
    """The old datum that a header names, unless it is the CRS's."""
    name = next((name for name in OLD_DATUMS if name in "".join(vocabulary.words(header))), None)
    if name is None or not crs:
        return None
    return None if name in "".join(vocabulary.words(geodesy.horizontal_crs(crs).name)).replace("19", "") else name


def signed(values: Array, axis: str, options: TableOptions) -> Array:
    """Degrees in the hemisphere that the user has stated."""
    return -np.abs(values) if (options.west_longitudes if axis == "x" else options.south_latitudes) else values


def named_axis(sample: Sample, column: int) -> tuple[str | None, float]:
    """The axis that a column's hemisphere letters or its header name, and the evidence for it."""
    header, geographic = sample.table.headers[column], sample.reader.geographic
    for axis, (angle, _) in AXES.items():
        if geographic and sample.reader.has_sides(column, angle):
            return axis, 2 * NAMED
    if "position" not in sample.names(column):
        return None, 0.0
    for axis, (angle, _) in AXES.items():
        if vocabulary.axis_of(header) == angle:
            return axis, 3.0 if geographic else 1.0
    for axis, (_, length) in AXES.items():
        if vocabulary.score(header, length):
            return axis, 1.0 if geographic else 3.0
    return ("x" if vocabulary.score(header, "x") else "y"), NAMED


def _axis_candidates(sample: Sample, axis: str) -> list[Candidate]:
    found = []
    for column in sample.open_to(axis):
        header, (named, evidence) = sample.table.headers[column], named_axis(sample, column)
        if axis in sample.chosen:
            evidence = NAMED
        elif named == OTHER_AXIS[axis] and evidence == NAMED:  # in many countries X is the northing
            evidence = -0.5
        elif named != axis and (
            named or sample.names(column) or sample.is_other_thing(column) or vocabulary.gravity_unit(header)
        ):
            continue
        values = sample.read(column, sample.reader.coordinates)
        if old_datum(header, sample.reader.crs):
            evidence -= DECISIVE
        elif any(name in "".join(vocabulary.words(header)) for name in OLD_DATUMS):
            evidence += DECISIVE
        candidate = sample.candidate(column, values, evidence)
        if sample.reader.geographic:
            found += _angle_readings(sample, candidate, axis)
        elif axis in sample.chosen or not (vocabulary.axis_of(header) and median(np.abs(values)) <= 360):
            found.append(candidate)
    return found


def _angle_readings(sample: Sample, plain: Candidate, axis: str) -> list[Candidate]:
    """As degrees, and as each packed form that the user, the header or the digits allow."""
    header, wanted = sample.table.headers[plain.column], sample.options.angles
    spelled = packed.spelled_form(header)
    trials = {packed.PLAIN: -2 * DECISIVE if spelled else 0.0}
    is_number = np.isfinite(sample.plain(plain.column)).any() or not any(
        " " in cell or ":" in cell or "°" in cell for cell in sample.table.columns[plain.column]
    )
    if wanted and is_number:
        check_choice(wanted, tuple(packed.IMPLIED_DIGITS))
        trials = {each: -0.1 * each.implied for each in packed.packings(wanted, plain.values)}
    elif spelled and is_number:
        trials.update({each: -DECISIVE - 0.1 * each.implied for each in packed.packings(spelled, plain.values)})
    elif _may_be_packed(sample, plain, axis):
        trials.update({packed.Packing(form): -DECISIVE for form in ("ddmmss", "ddmm")})

    readings, limit = [], (360 if axis == "x" else 90) / sample.reader.crs_unit
    for packing, evidence in trials.items():
        degrees = signed(packing.degrees(plain.values), axis, sample.options)
        share = np.sum(np.abs(degrees) <= limit) / max(np.isfinite(plain.values).sum(), 1)
        if share > (0.5 if packing == packed.PLAIN or wanted else 0.97):
            step = plain.step if packing == packed.PLAIN and is_number else SAME_ANGLE
            readings.append(
                replace(plain, values=degrees, evidence=plain.evidence + evidence, step=step, packing=packing)
            )
    return readings


def _may_be_packed(sample: Sample, plain: Candidate, axis: str) -> bool:
    """With no word from the user or the header, only if the latitude cannot be plain, and it is no easting or X."""
    is_angle = vocabulary.axis_of(sample.table.headers[plain.column]) or "position" not in sample.names(plain.column)
    return bool(is_angle) and (axis == "x" or median(np.abs(plain.values)) > 360)


def possible_places(sample: Sample) -> list[Place]:
    """The likeliest pairs, best first."""
    xs, ys = (_axis_candidates(sample, axis) for axis in "xy")
    partners = _partners(sample)
    own = own_degrees(sample, None)
    places = []
    for x, y in ((x, y) for x in xs for y in ys if x.column != y.column and x.packing == y.packing):
        is_beside = sample.table.are_neighbours(x.column, y.column)
        is_pair = partners[x.column] == y.column if x.column in partners else is_beside
        if is_beside or x.evidence > 0 or y.evidence > 0:
            place = _place(sample, x, y, own, 0.0 if is_pair else -DECISIVE)
            if np.isfinite(place.latitude).any():
                places.append(place)
    places.sort(key=lambda place: -place.evidence)
    return [place for place in places[:MOST_PLACES] if place.evidence > places[0].evidence - 6]


def _partners(sample: Sample) -> dict[int, int]:
    """The first longitude goes with the first latitude, the second with the second, and eastings likewise."""
    named = {k: named_axis(sample, k) for k in sample.numeric}
    partners: dict[int, int] = {}
    for kind in {evidence for _, evidence in named.values()}:
        xs, ys = ([k for k in named if named[k] == (axis, kind)] for axis in "xy")
        if len(xs) == len(ys):
            partners.update(zip(xs, ys))
    return partners


def _place(sample: Sample, x: Candidate, y: Candidate, own: OwnDegrees | None, evidence: float) -> Place:
    reader = sample.reader
    if reader.crs:
        longitude, latitude = geodesy.project(x.values, y.values, reader.crs, WGS84)
        latitude[np.abs(latitude) > 90] = np.nan
        evidence -= min(degrees_outside(reader.crs, longitude, latitude) / 1.5, 3.0)
    else:
        longitude, latitude = ((each.values - median(each.values)) / 111_000 for each in (x, y))
    if own and own.distance(longitude, latitude) < 500:
        evidence += 3
    is_named = all(axis in sample.chosen or named_axis(sample, each.column)[0] for axis, each in (("x", x), ("y", y)))
    if not is_named:
        evidence -= _oddness(x, y, reader.geographic)
        if not reader.geographic and x.column > y.column:
            evidence -= 0.5 if reader.crs else DECISIVE
    return Place(x, y, longitude, latitude, evidence + x.evidence + y.evidence, is_named)


def _oddness(x: Candidate, y: Candidate, geographic: bool) -> float:
    """A pair of coordinates has like digits and a like spread, and degrees have several decimals."""
    points = 1.0 if abs(math.log10(x.step / y.step)) > 1.5 else 0.0
    points += sum(1.0 if each.step > 0.05 else 0.6 for each in (x, y) if geographic and each.step > 0.005)
    spreads = [max(scatter(each.values), each.step) for each in (x, y)]
    return points + float(np.clip(2 * (abs(math.log10(spreads[0] / spreads[1])) - 0.7), 0, 2.5))


def degrees_outside(crs: str, longitude: Array, latitude: Array) -> float:
    """How far the middle of the stations is from the area that a CRS is meant for."""
    area = geodesy.horizontal_crs(crs).area_of_use
    if area is None:
        return 0.0
    width = (area.east - area.west) % 360 or 360
    across = abs(float(geodesy.wrap(np.array(median(longitude) - area.west - width / 2)))) - width / 2
    distance = max(across, area.south - median(latitude), median(latitude) - area.north, 0.0)
    return distance if math.isfinite(distance) else 180.0


def own_degrees(sample: Sample, place: Place | None) -> OwnDegrees | None:
    """Found by their headers; or, given the projected place, by varying exactly as it does."""
    if sample.reader.geographic or not sample.reader.crs:
        return None
    table = sample.table.with_rows(range(len(sample.table.lines)))
    reader = ValueReader(table, sample.options, WGS84, sample.reader.from_sheet, [])
    try:
        join_angles(table, [], [])
        angles = {k: reader.angles(k) for k in sample.numeric if k not in table.parts}
    except InputError:
        return None
    angles = {k: each for k, each in angles.items() if median(np.abs(each)) <= 360 and (np.nan_to_num(each) % 1).any()}
    found = []
    for east, north in permutations(angles, 2):
        axes = [vocabulary.axis_of(table.headers[k]) for k in (east, north)]
        is_alike = place and _follows(angles[east], place.x.values) and _follows(angles[north], place.y.values)
        if median(np.abs(angles[north])) <= 90 and (axes == ["longitude", "latitude"] or is_alike):
            found.append(OwnDegrees((east, north), angles[east], angles[north]))
    if place is None:
        return found[0] if found else None
    return min(found, key=lambda own: own.distance(place.longitude, place.latitude), default=None)


def _follows(degrees: Array, metres: Array) -> bool:
    """Whether an angle varies with a projected coordinate at about 111 km to the degree, or less toward a pole."""
    known = np.isfinite(degrees + metres)
    if known.sum() < 6 or not np.ptp(degrees[known]) or not np.ptp(metres[known]):
        return False
    scale = np.std(metres[known]) / np.std(degrees[known])
    return bool(abs(np.corrcoef(degrees[known], metres[known])[0, 1]) > 0.98 and 20_000 < scale < 400_000)
