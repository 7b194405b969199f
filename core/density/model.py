"""The settings and results of a density estimate. Densities are in g/cm³, and NaN where there is no answer."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..constants import CRUST_DENSITY
from ..errors import InputError
from ..geostat.geology import Geology
from ..language import tr
from ..support.arrays import Array, plain
from ..support.units import as_density, check_choice
from .classic import Fit, PlaneFit
from .fractal import FractalFit
from .interval import CorrelatedFit
from .observations import Observations

METHODS = ("automatic", "Parasnis", "Nettleton", "with a plane", "fractal", "generalised", "joint")
PLAUSIBLE = (1.2, 3.4)
WIDEST_USABLE = 0.5
"""A density whose interval reaches farther than this to either side is no better than a guess."""


def is_usable(density: float, low: float, high: float) -> bool:
    """Whether a density is plausible and known well enough to reduce with."""
    return PLAUSIBLE[0] <= density <= PLAUSIBLE[1] and (high - low) / 2 <= WIDEST_USABLE


@dataclass(frozen=True)
class DensitySettings:
    """`station_error` is in mGal; the fractal range and `crust_thickness` are in metres."""

    method: str = "automatic"
    station_error: float = 0.3
    fractal_classes: int = 50
    fractal_pairs: int = 32
    fractal_start: float | None = None
    fractal_end: float | None = None
    crust_thickness: float = 30_000.0
    crust_density: float = CRUST_DENSITY

    def __post_init__(self) -> None:
        check_choice(self.method, METHODS)
        object.__setattr__(self, "crust_density", as_density(self.crust_density))
        if not (self.station_error > 0 and 4 <= self.fractal_classes <= 1000 and self.fractal_pairs > 0):
            raise InputError(
                tr("Enter a station error above 0, 4 to 1000 distance classes, and at least 1 pair a class.")
            )
        if self.fractal_end is not None and self.fractal_end <= (self.fractal_start or 0):
            raise InputError(
                tr("The fractal range ends before it starts; enter both ends in metres, or leave them empty.")
            )


@dataclass
class ZoneDensity:
    """Every method's result for one zone, and in `density`, `low` and `high` the chosen one with its 95% interval."""

    name: str
    stations: Observations
    weights: Array
    """1, or less for a blunder."""
    method: str = ""
    density: float = math.nan
    low: float = math.nan
    high: float = math.nan
    parasnis: Fit = field(default_factory=Fit)
    nettleton: Fit = field(default_factory=Fit)
    plane: PlaneFit = field(default_factory=PlaneFit)
    fractal: FractalFit | None = None
    generalised: CorrelatedFit = field(default_factory=CorrelatedFit)
    joint: CorrelatedFit = field(default_factory=CorrelatedFit)
    prior: Fit | None = None
    blunders: dict[int, float] = field(default_factory=dict)
    """By row of the input, each blunder's misfit in mGal."""
    half_wavelength: float = math.nan
    isostatic_bias: float = math.nan
    warnings: list[str] = field(default_factory=list)

    def estimates(self) -> dict[str, float]:
        """By the method's name."""
        fractal = self.fractal or Fit()
        fits = self.parasnis, self.nettleton, self.plane, fractal, self.generalised, self.joint
        return {method: fit.density for method, fit in zip(METHODS[1:], fits)}

    def interval(self, method: str) -> tuple[float, float]:
        """A method's 95% interval, allowing for the geology and for the pull of other zones."""
        own = {"generalised": self.generalised, "joint": self.joint}.get(method)
        return (own.low, own.high) if own else self._best.interval_for(self.estimates()[method])

    @property
    def _best(self) -> CorrelatedFit:
        return self.joint if math.isfinite(self.joint.density) else self.generalised

    @property
    def limits(self) -> dict[str, float]:
        """The shares of the density's variance by cause, the largest first. Empty where there is no interval.

        The causes are geology, relief, heights, DEM, patchiness and outline. They are not translated.
        """
        return self._best.limits

    def textbook_error(self, method: str) -> float:
        """The standard error were the residuals independent; for the correlated methods, that of the plane model."""
        known = {"Parasnis": self.parasnis.sigma, "Nettleton": self.nettleton.sigma, "fractal": math.nan}
        return known.get(method, self.plane.textbook_sigma)

    @property
    def is_usable(self) -> bool:
        return is_usable(self.density, self.low, self.high)

    def fields(self) -> dict[str, object]:
        """The row of the output layer."""
        estimates = zip(
            ("rho_paras", "rho_nett", "rho_plane", "rho_fract", "rho_gls", "rho_joint"), self.estimates().values()
        )
        return {
            "zone_name": self.name,
            "n": len(self.stations.rows),
            "method": self.method,
            "density": self.density,
            "rho_low": self.low,
            "rho_high": self.high,
            **dict(estimates),
            "rho_se": self.textbook_error(self.method) if math.isfinite(self.density) else math.nan,
            "plane_sd": self.plane.sigma,
            "grad_east": self.plane.east_gradient,
            "grad_north": self.plane.north_gradient,
            "fa_break": self.fractal.free_air_break if self.fractal else math.nan,
            "iso_bias": self.isostatic_bias,
            "blunders": len(self.blunders),
            "warning": " ".join(self.warnings),
            "limited_by": next(iter(self.limits), ""),
        }


@dataclass(frozen=True)
class Misfits:
    """How the stations that `rows` number in the input differ from their predictions, in mGal."""

    rows: Array
    misfit: Array
    sigma: Array
    is_blunder: Array

    @staticmethod
    def of(fit: Geology, rows: Array) -> Misfits:
        return Misfits(rows, fit.misfit, fit.misfit_sigma, fit.blunder_variance > 0)

    def blunders(self) -> dict[int, tuple[float, float]]:
        """By row of the input, each blunder's misfit and the weight that is left to it."""
        misfit, sigma = self.misfit[self.is_blunder], self.sigma[self.is_blunder]
        weights = np.minimum((1.5 * sigma / np.maximum(np.abs(misfit), sigma)) ** 2, 1)
        return dict(zip(plain(self.rows[self.is_blunder]), zip(plain(misfit), plain(weights))))


@dataclass(frozen=True)
class Densities:
    zones: list[ZoneDensity]
    """In the order of the zones given; empty without zones."""
    rest: ZoneDensity | None
    """The stations in no zone, if there are any. Without zones, the whole survey."""
    density: float
    """For the whole survey: the chosen method over all stations, or the joint densities' mean over the stations."""
    background: float
    """A usable density for the rock outside all zones, or NaN."""
    settings: DensitySettings
    warnings: list[str]
    background_low: float = math.nan
    background_high: float = math.nan
    """The 95% interval of `background`."""
    background_is_borrowed: bool = False
    """Whether the data leave `background` open, so that it is that of the zones which adjoin the outside."""

    @property
    def rows(self) -> list[ZoneDensity]:
        return [*self.zones, *([self.rest] if self.rest else [])]
