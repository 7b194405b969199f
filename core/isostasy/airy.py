"""The isostatic correction, from stations and DEM files to results."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..constants import CAP_RADIUS, CRUST_DENSITY, SEA_DENSITY
from ..dem.model import DemLike
from ..errors import InputError
from ..language import tr
from ..support.arrays import Array, columns
from ..support.progress import Progress, silent
from ..support.units import as_density
from ..terrain.correction import terrain_correction
from ..terrain.model import TerrainSettings, Water
from .roots import Roots

THINNEST, THICKEST = 5_000.0, 150_000.0
LEAST_CONTRAST, GREATEST_CONTRAST = 0.1, 1.5


@dataclass(frozen=True)
class IsostasySettings:
    """`crust_thickness` is the Moho's depth in metres under ground at sea level, and `contrast` is the mantle's density
    less the crust's. `density` is the relief's. The rest are as in `TerrainSettings`.
    """

    density: float = CRUST_DENSITY
    crust_thickness: float = 30_000.0
    contrast: float = 0.3
    inner_radius: float = 0.0
    outer_radius: float = CAP_RADIUS
    sea: bool = True
    water_density: float = SEA_DENSITY
    gaps: str = "leave out"
    accuracy: str = "standard"
    check_values: bool = True

    def __post_init__(self) -> None:
        for name in ("density", "contrast", "water_density"):
            object.__setattr__(self, name, as_density(getattr(self, name)))
        if self.density == 0:
            raise InputError(tr("Relief of no density has no roots; enter the density of the rock, such as 2.67."))
        if not THINNEST <= self.crust_thickness <= THICKEST:
            raise InputError(
                tr(
                    "A crust {value:g} m thick is not possible; enter metres from {low:.0f} to {high:.0f}, such as "
                    "30000.",
                    value=self.crust_thickness,
                    low=THINNEST,
                    high=THICKEST,
                )
            )
        if not LEAST_CONTRAST <= self.contrast <= GREATEST_CONTRAST:
            raise InputError(
                tr(
                    "{value:g} g/cm³ is no density contrast for the Moho; enter the mantle's density less the "
                    "crust's, from {low:g} to {high:g}, such as 0.3.",
                    value=self.contrast,
                    low=LEAST_CONTRAST,
                    high=GREATEST_CONTRAST,
                )
            )
        _roots(self, Water())  # it checks the radii and the choices

    def following(self, terrain: TerrainSettings) -> IsostasySettings:
        """The same crust under the density, outer radius, sea, gaps and accuracy of a terrain correction.

        Its inner radius is not taken: the ground within it was corrected for in the field, but the roots were not.
        """
        return replace(
            self,
            density=terrain.density,
            outer_radius=terrain.outer_radius,
            sea=terrain.sea,
            water_density=terrain.water_density,
            gaps=terrain.gaps,
            accuracy=terrain.accuracy,
            check_values=terrain.check_values,
        )

    def summary(self) -> str:
        """The conventions in a few words, which are not translated since they are stored with the data."""
        return (
            f"Airy, crust {self.crust_thickness / 1000:g} km, contrast {self.contrast:g} g/cm³, "
            f"{self.inner_radius / 1000:g} to {self.outer_radius / 1000:g} km"
        )


@dataclass(frozen=True)
class Isostasy:
    """One value a station, NaN where `notes` gives a reason."""

    iso_corr: Array
    """Minus the pull of the roots in mGal, so positive among mountains."""
    dem_cover: Array
    settings: IsostasySettings
    notes: list[str]
    warnings: list[str]

    def iso_anom(self, complete_ba: ArrayLike) -> Array:
        """complete_ba + iso_corr, in mGal."""
        return columns(complete_ba, self.iso_corr)[0] + self.iso_corr


def isostatic_correction(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    dems: Sequence[DemLike],
    settings: IsostasySettings | None = None,
    *,
    water: Water | None = None,
    executor: Executor | None = None,
    progress: Progress = silent,
) -> Isostasy:
    """Airy's local compensation about stations in WGS 84 degrees, with heights in metres above sea level.

    Under ground at height z with d metres of water upon it, the Moho is lowered by (ρ z + ρw d) / contrast. That is
    ρ z on land and (ρ - ρw) z at sea, over the contrast. The roots are radial columns in a spherical Earth, and reach
    from the inner radius to the outer. The work runs on `executor`, or on threads.
    """
    settings, water = settings or IsostasySettings(), water or Water()
    roots = _roots(settings, water)
    summed = terrain_correction(
        longitude, latitude, height, dems, roots, water=water, executor=executor, progress=progress
    )
    notes = [note if is_missing else "" for note, is_missing in zip(summed.notes, np.isnan(summed.terrain))]
    return Isostasy(summed.terrain, summed.dem_cover, settings, notes, summed.warnings)


def _roots(settings: IsostasySettings, water: Water) -> Roots:
    return Roots(**vars(settings), tie_radius=0.0, lake_density=water.lake_density)
