"""From observed gravity to the free-air and simple Bouguer anomalies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..constants import CRUST_DENSITY
from ..dem.heights import geoid_heights
from ..dem.model import DemLike
from ..errors import InputError
from ..language import tr
from ..support.arrays import Array, columns
from ..support.notes import Notes
from ..support.units import GRAVITY_UNITS, HEIGHT_UNITS, as_density, check_choice
from . import formulas, plausibility
from .base_station import base_offset

QUANTITIES = ("gravity", "relative gravity", "free air")
ARBITRARY_LEVEL = "arbitrary level"
"""In the summary of a relative survey that nothing ties, and so in its stations' `reduction` and its grids' tags."""
LARGEST_GEOID_HEIGHT = 120.0
LARGEST_RELATIVE = 100_000.0
"""In mGal. Meters read up to 8,000, and old tables leave off the leading 9 of absolute gravity."""


@dataclass(frozen=True)
class ReductionSettings:
    """The default formulas are those of Hinze et al. (2005), but on heights above sea level, not the ellipsoid.

    `offset` and `base_gravity` are in mGal whatever `gravity_unit` is, and `geoid_height` is in metres.
    """

    density: float = CRUST_DENSITY
    normal_gravity: str = "GRS80"
    free_air: str = "second order"
    atmosphere: bool = True
    curvature: bool = True
    gravity_unit: str = "mGal"
    height_unit: str = "m"
    offset: float = 0.0
    geoid: DemLike | None = None
    check_values: bool = True
    base: str | None = None
    base_gravity: float | None = None
    geoid_height: float | None = None
    quantity: str = "gravity"
    """What the values are, of QUANTITIES. In a result, gravity that proved to have no tie is "relative gravity"."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "density", as_density(self.density))
        check_choice(self.gravity_unit, GRAVITY_UNITS)
        check_choice(self.height_unit, HEIGHT_UNITS)
        check_choice(self.quantity, QUANTITIES)
        if bool(self.base) != (self.base_gravity is not None):
            raise InputError(tr("A tie needs both BASE and BASE_GRAVITY; enter both, or neither."))
        if self.base and self.offset:
            raise InputError(tr("BASE and OFFSET each set the level of gravity; clear one of them."))
        if self.base and self.quantity == "free air":
            raise InputError(tr("A free-air anomaly cannot be tied to a base; clear BASE and BASE_GRAVITY."))
        if self.geoid and self.geoid_height:
            raise InputError(tr("Both a geoid raster and a geoid height are given; clear one of them."))
        if abs(self.geoid_height or 0) > LARGEST_GEOID_HEIGHT:
            raise InputError(tr("The geoid is nowhere beyond ±120 m of the ellipsoid; enter its height in metres."))

    def summary(self) -> str:
        """The conventions in a few words, which are not translated since they are stored with the data."""
        plate = "spherical cap" if self.curvature else "flat slab"
        if self.quantity == "free air":
            return f"free air as given, {plate}"
        atmosphere = "atmosphere" if self.atmosphere else "no atmosphere"
        conventions = f"{self.normal_gravity}, {self.free_air} free air, {atmosphere}, {plate}"
        return f"{conventions}, {ARBITRARY_LEVEL}" if self.quantity == "relative gravity" else conventions


@dataclass(frozen=True)
class Reduction:
    """One value a station, NaN where `notes` gives a reason. `height` is in metres above sea level."""

    height: Array
    normal_g: Array
    free_air: Array
    plate_unit: Array
    simple_ba: Array
    notes: list[str]
    warnings: list[str]
    settings: ReductionSettings


def reduce_gravity(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    gravity: ArrayLike,
    settings: ReductionSettings | None = None,
    *,
    names: Sequence[str] | None = None,
) -> Reduction:
    """Reduce gravity, or a given free-air anomaly, at stations in WGS 84 degrees. `names` serve to find the base.

    free_air = gravity - normal_g + the free-air and atmospheric corrections; simple_ba = free_air - density plate_unit.
    Relative gravity with no tie is levelled so that its median simple Bouguer anomaly at 2.67 g/cm³ is zero.
    """
    settings = settings or ReductionSettings()
    lon, lat, h, values = columns(longitude, latitude, height, gravity)
    notes = Notes(len(h))
    notes.require_position(lon, lat)
    h = _above_sea_level(lon, lat, h, settings, notes)
    is_anomaly = settings.quantity == "free air"
    notes.reject(np.isnan(values), tr("no free-air anomaly") if is_anomaly else tr("no usable gravity"))
    notes.require_some()

    plate_unit = formulas.spherical_cap(h) if settings.curvature else formulas.slab(h)
    warnings: list[str] = []
    if is_anomaly:
        normal_g = np.full(len(h), np.nan)
        free_air = values * GRAVITY_UNITS[settings.gravity_unit] + settings.offset
        if settings.check_values:
            plausibility.check_free_air(*(each[notes.usable] for each in (lon, lat, h, free_air)))
    else:
        normal_g = formulas.normal_gravity(lat, settings.normal_gravity)
        free_air, settings, warnings = _from_gravity(lon, lat, h, values, settings, names)
    if settings.quantity == "relative gravity":
        free_air -= np.nanmedian(free_air - CRUST_DENSITY * plate_unit)
    if settings.check_values:
        notes.reject(
            np.isnan(free_air) | plausibility.impossible_anomalies(free_air),
            tr("gravity is not possible at this place and height"),
        )

    for term in (normal_g, free_air, plate_unit):
        term[~notes.usable] = np.nan
    simple_ba = free_air - settings.density * plate_unit
    return Reduction(h, normal_g, free_air, plate_unit, simple_ba, notes.tolist(), warnings, settings)


def _above_sea_level(lon: Array, lat: Array, height: Array, settings: ReductionSettings, notes: Notes) -> Array:
    """H = h − N in metres, N being the geoid's height above the ellipsoid; NaN where there is none to use."""
    height = height * HEIGHT_UNITS[settings.height_unit] - (settings.geoid_height or 0.0)
    if settings.geoid:
        undulation = geoid_heights(settings.geoid, lon, lat)
        notes.reject(np.isnan(undulation), tr("outside the geoid raster"))
        height -= undulation
    notes.require_height(height)
    return np.where(notes.usable, height, np.nan)


def _from_gravity(
    lon: Array, lat: Array, height: Array, values: Array, settings: ReductionSettings, names: Sequence[str] | None
) -> tuple[Array, ReductionSettings, list[str]]:
    """The free-air anomaly, the settings with the quantity that the values proved to be, and warnings."""
    kept = np.isfinite(height + values)
    unit = None if settings.quantity == "relative gravity" else plausibility.absolute_unit(lat, height, values)
    gravity = values * GRAVITY_UNITS[settings.gravity_unit]
    offset, warnings = settings.offset, list[str]()
    if settings.check_values and unit not in (None, settings.gravity_unit) and not _is_tied_by(offset, gravity):
        raise InputError(
            tr(
                "Gravity of about {value:.6g} is not in the unit chosen; if the field holds such values, "
                "set the gravity unit to {unit}.",
                value=np.median(values[kept]),
                unit=unit,
            )
        )
    if settings.base and settings.base_gravity is not None:
        offset, warnings = base_offset(names, gravity, settings.base, settings.base_gravity)
    is_tied = bool(settings.base or settings.offset)
    gravity += offset
    free_air = formulas.free_air_anomaly(lat, height, gravity, settings.normal_gravity, settings.free_air)
    if settings.atmosphere:
        free_air += formulas.atmospheric_correction(height)

    is_relative = unit is None and abs(np.median(gravity[kept] - offset)) < LARGEST_RELATIVE
    if settings.check_values and is_relative:
        warnings += plausibility.check_relative(lon[kept], lat[kept], height[kept], free_air[kept])
    if is_relative and not is_tied:
        warnings.append(
            tr(
                "The values are not absolute gravity and were taken for a relative survey in {unit}, so the level of "
                "the anomalies is arbitrary; their shape and the densities are not affected. To fix the level, set "
                "BASE and BASE_GRAVITY.",
                unit=settings.gravity_unit,
            )
        )
        return free_air, replace(settings, quantity="relative gravity"), warnings
    if settings.check_values:
        warnings += plausibility.check_gravity(lon[kept], lat[kept], height[kept], gravity[kept], is_tied)
        free_air[~plausibility.is_absolute(gravity)] = np.nan
    return free_air, replace(settings, quantity="gravity"), warnings


def _is_tied_by(offset: float, gravity: Array) -> bool:
    """Whether an offset makes absolute gravity of these values, whatever unit their own size may suggest."""
    return bool(offset) and plausibility.gravity_unit_of(gravity + offset) == "mGal"
