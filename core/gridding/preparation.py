"""From stations as they are given to distinct places in metres, and the cells to be filled from them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from shapely import ops

from ..constants import WGS84
from ..errors import InputError
from ..geometry import geodesy, polygons
from ..geometry.polygons import Shape
from ..geometry.zones import Zones, mapped
from ..geostat.blocks import plane_columns
from ..language import tr
from ..support.arrays import Array, all_finite, columns, robust_sigma
from ..support.notes import Notes, tally
from .layout import THINNEST, Extent, Layout, plan_layout, station_spacing
from .model import GridSettings

FEWEST_CHECKED = 8
"""With fewer stations the regional plane absorbs their misfits, so no error can be stated."""
DUMMIES = (-9999.0, -99999.0, -999999.0, -32768.0, 9999.0, 99999.0)
CLOSEST_SPACING = 0.2
"""In metres. Stations with no CRS that are closer than this are in degrees."""


@dataclass(frozen=True)
class Plan:
    """One entry for each distinct place, but for `place_of`."""

    points: Array
    """Easting and northing in metres; and height, for a grid on a level."""
    values: Array
    variances: Array | None
    """From the stations' stated errors."""
    repeats: Array
    """How many stations each value is the mean of."""
    place_of: Array
    """For each given station, its row here; -1 if it is left out."""
    crs: str
    """Empty for a site's own grid."""
    metres: float
    """In one unit of the CRS."""
    layout: Layout
    spacing: float
    """The usual distance between stations."""
    margin: float
    """How far beyond its stations the survey still says something."""
    warnings: list[str]

    @property
    def places(self) -> Array:
        return self.points[:, :2]


def plan_grid(
    x: ArrayLike,
    y: ArrayLike,
    values: ArrayLike,
    crs: str,
    settings: GridSettings,
    *,
    heights: ArrayLike | None = None,
    errors: ArrayLike | None = None,
    weigh_repeats: bool = True,
) -> Plan:
    east, north, z = columns(x, y, values)
    notes = Notes(len(z))
    position = geodesy.to_degrees(east, north, crs) if crs else (east, north)
    if crs:
        notes.require_position(*position)
    else:
        notes.reject(~all_finite(east, north), tr("no usable position"))
    _reject_values(z, notes)
    target, metres = _grid_crs(position[0][notes.usable], position[1][notes.usable], crs, settings)
    points = np.column_stack(geodesy.project(east, north, crs, target) if crs else position) * metres
    notes.reject(np.isnan(points[:, 0]), tr("outside the grid's CRS"))
    if settings.level is not None:
        points = np.column_stack([points, _heights(heights, z, notes)])
    notes.require_some()

    warnings = [] if notes.usable.all() else [tr("Stations left out: {reasons}.", reasons=tally(notes.tolist()))]
    variances = None if errors is None else _variances(columns(errors, z)[0][notes.usable], warnings)
    place_of = np.full(len(z), -1)
    place_of[notes.usable] = place = same_key(np.round(points[notes.usable] * 1e3))
    weights = np.ones(len(place)) if variances is None or not weigh_repeats else 1 / variances
    means = weighted_means(place, np.column_stack([points, z])[notes.usable], weights)
    points, z = means[:, :-1], means[:, -1]
    warnings += _layout_warnings(points[:, :2], len(place))

    spacing, reach = station_spacing(points[:, :2])
    if not crs and spacing < CLOSEST_SPACING and (np.abs(points[:, :2]) <= [360, 90]).all():
        raise InputError(tr("The stations have no CRS, and their coordinates look like degrees; assign their CRS."))
    margin = reach if settings.blank_distance is None else min(reach, settings.blank_distance)
    layout = plan_layout(points[:, :2], spacing, settings.cell_size, _extent(settings, target, metres), margin)
    if variances is not None:
        variances = np.bincount(place, weights**2 * variances) / np.bincount(place, weights) ** 2
    reach = max(reach, 2 * layout.cell)
    return Plan(points, z, variances, np.bincount(place), place_of, target, metres, layout, spacing, reach, warnings)


def same_key(keys: Array) -> Array:
    """A number for each row, shared by those whose first two columns are equal."""
    return np.unique(keys[:, 0] + 1j * keys[:, 1], return_inverse=True)[1]


def weighted_means(group: Array, table: Array, weights: Array) -> Array:
    """A row of the table's means for each group."""
    shares = weights / np.bincount(group, weights)[group]
    return np.column_stack([np.bincount(group, shares * column) for column in table.T])


def _reject_values(values: Array, notes: Notes) -> None:
    notes.reject(np.isnan(values), tr("no value"))
    notes.require_some()
    typical = values[notes.usable]
    is_far_out = np.abs(values - np.median(typical)) > 20 * robust_sigma(typical)
    notes.reject((np.isin(values, DUMMIES) & is_far_out) | (np.abs(values) > 1e30), tr("dummy value"))
    notes.require_some()


def _grid_crs(longitude: Array, latitude: Array, crs: str, settings: GridSettings) -> tuple[str, float]:
    """The grid's CRS, and the metres in its unit."""
    if not crs:
        if settings.crs:
            raise InputError(
                tr("The stations have no CRS, so they cannot be put in another; assign theirs, or clear the grid's.")
            )
        return "", 1.0
    parsed = geodesy.horizontal_crs(settings.crs or geodesy.metric_crs(longitude, latitude, crs))
    if not parsed.is_projected:
        raise InputError(tr("Grids need a projected CRS; choose one, or leave the CRS empty for a fitting one."))
    return parsed.to_wkt(), geodesy.unit_size(parsed)


def _heights(heights: ArrayLike | None, values: Array, notes: Notes) -> Array:
    if heights is None:
        raise InputError(tr("A grid on a level needs the stations' heights; give them, or leave the level empty."))
    height = columns(heights, values)[0]
    notes.require_height(height)
    return height


def _variances(errors: Array, warnings: list[str]) -> Array | None:
    """A station that states no error gets the usual one. Programs write 0 or a dummy for none."""
    is_stated = (errors > 0) & (errors < 1e30) & ~np.isin(errors, DUMMIES)
    if not is_stated.any():
        warnings.append(tr("No station has an error above 0, so all count alike; check the error field."))
        return None
    usual = float(np.median(errors[is_stated]))
    if not is_stated.all():
        warnings.append(
            tr(
                "Stations with no error above 0, which were given the median of {error:.3g}: {count}.",
                error=usual,
                count=int(np.count_nonzero(~is_stated)),
            )
        )
    return np.where(is_stated, errors, usual) ** 2


def _layout_warnings(places: Array, stations: int) -> list[str]:
    if len(places) < 3:
        raise InputError(tr("A grid needs values at three different places or more; check the value field."))
    warnings = []
    if len(places) < stations:
        warnings.append(
            tr("Stations at repeated positions, which were averaged: {count}.", count=stations - len(places))
        )
    if len(places) < FEWEST_CHECKED:
        warnings.append(tr("Too few stations to compare each with its neighbours."))
    if plane_columns(places, THINNEST).shape[1] < 3:
        warnings.append(tr("The stations lie along one line, so the grid says nothing of the field across it."))
    return warnings


def _extent(settings: GridSettings, target: str, metres: float) -> Extent | None:
    if settings.extent is None or not target:
        return settings.extent
    west, south, east, north = settings.extent
    x, y = np.meshgrid(np.linspace(west, east, 21), np.linspace(south, north, 21))
    x, y = geodesy.project(x, y, settings.extent_crs or target, target)
    if np.isnan(x).any():
        raise InputError(tr("The extent lies outside the grid's CRS; check the CRS of each."))
    return x.min() * metres, y.min() * metres, x.max() * metres, y.max() * metres


def mask_area(mask: Zones | Sequence[Shape], plan: Plan) -> Shape:
    """The mask in the plan's metres. Plain polygons have no CRS, and suit only stations that have none."""
    if isinstance(mask, Zones) != bool(plan.crs):
        raise InputError(tr("Only one of the stations and the mask has a CRS; assign the other's too."))
    if not isinstance(mask, Zones):
        return ops.unary_union([polygons.repaired(polygons.as_shape(shape)) for shape in mask])
    operation = geodesy.transformer(WGS84, plan.crs)

    def place(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        x, y = geodesy.apply(operation, longitude, latitude)
        return x * plan.metres, y * plan.metres

    return ops.unary_union([mapped(outline, place) for outline in mask.outlines()])
