"""From observed gravity to the free-air and simple Bouguer anomalies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..constants import CRUST_DENSITY
from ..dem.heights import geoid_heights
from ..dem.surface import DemLike
from ..language import tr
from ..support.arrays import Array, columns
from ..support.notes import Notes
from ..support.units import GRAVITY_UNITS, HEIGHT_UNITS, as_density, check_choice
from . import formulas, plausibility


@dataclass(frozen=True)
class ReductionSettings:
    """The defaults follow Hinze et al. (2005). `offset` is in mGal, and is added once gravity is in mGal."""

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

    def __post_init__(self) -> None:
        object.__setattr__(self, "density", as_density(self.density))
        check_choice(self.gravity_unit, GRAVITY_UNITS)
        check_choice(self.height_unit, HEIGHT_UNITS)

    def summary(self) -> str:
        """The conventions in a few words, which are not translated since they are stored with the data."""
        plate = "spherical cap" if self.curvature else "flat slab"
        return f"{self.normal_gravity}, {self.free_air} free air, {'' if self.atmosphere else 'no '}atmosphere, {plate}"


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
) -> Reduction:
    """Reduce absolute gravity at stations in WGS 84 degrees.

    free_air = gravity - normal_g + the free-air and atmospheric corrections; simple_ba = free_air - density plate_unit.
    """
    settings = settings or ReductionSettings()
    lon, lat, h, g = columns(longitude, latitude, height, gravity)
    h *= HEIGHT_UNITS[settings.height_unit]
    g *= GRAVITY_UNITS[settings.gravity_unit]
    notes = Notes(len(h))
    notes.require_position(lon, lat)
    if settings.geoid:
        undulation = geoid_heights(settings.geoid, lon, lat)
        notes.reject(np.isnan(undulation), tr("outside the geoid raster"))
        h -= undulation
    notes.require_height(h)
    h[~notes.usable] = np.nan
    notes.reject(np.isnan(g), tr("no usable gravity"))
    notes.require_some()

    g += settings.offset
    normal_g = formulas.normal_gravity(lat, settings.normal_gravity)
    free_air = g - normal_g + formulas.free_air_correction(lat, h, settings.free_air)
    if settings.atmosphere:
        free_air += formulas.atmospheric_correction(h)
    warnings = []
    if settings.check_values:
        kept = notes.usable
        warnings = plausibility.check_gravity(lon[kept], lat[kept], h[kept], g[kept], settings.offset != 0)
        free_air[~plausibility.is_absolute(g)] = np.nan
        notes.reject(
            np.isnan(free_air) | plausibility.impossible_anomalies(free_air),
            tr("gravity is not possible at this place and height"),
        )

    plate_unit = formulas.spherical_cap(h) if settings.curvature else formulas.slab(h)
    for values in (normal_g, free_air, plate_unit):
        values[~notes.usable] = np.nan
    simple_ba = free_air - settings.density * plate_unit
    return Reduction(h, normal_g, free_air, plate_unit, simple_ba, notes.tolist(), warnings, settings)
