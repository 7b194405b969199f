"""What goes into a terrain correction, and what comes out."""

from __future__ import annotations

from dataclasses import dataclass

from numpy.typing import ArrayLike

from ..constants import CAP_RADIUS, CRUST_DENSITY, EARTH_RADIUS, MAX_OUTER_RADIUS, SEA_DENSITY
from ..errors import InputError
from ..geometry.zones import Zones
from ..language import tr
from ..support.arrays import Array, columns
from ..support.units import as_density, check_choice
from .sites import Sites

GAP_RULES = ("leave out", "sea level", "stop")
ACCURACIES = ("standard", "precise")
MAX_RINGS = 20
LOWEST_BASE, HIGHEST_BASE = -50_000.0, 9_000.0


@dataclass(frozen=True)
class Water:
    """Where water is not simply wherever the ground is below sea level."""

    dry_land: Zones | None = None
    lakes: Zones | None = None
    lake_levels: tuple[float, ...] = ()
    """The height of each lake's surface in metres; the DEM is its bed."""
    lake_density: float = 1.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "lake_density", as_density(self.lake_density))
        if len(self.lake_levels) != len(self.lakes or ()) or not all(-500 < level < 7000 for level in self.lake_levels):
            raise InputError(
                tr("Each lake needs the height of its surface in metres; fill in that field for every lake.")
            )


@dataclass(frozen=True)
class TerrainSettings:
    """Radii are in metres. `tie_radius` None means three DEM cells and at least 100 m; 0 means no tie.

    `ring_edges` splits the correction at these distances into `Terrain.rings`. Without `curvature` the Earth is
    flat, as in prism programs. Zones are bodies of rock from the height `zone_base` up to the ground.
    """

    density: float = CRUST_DENSITY
    inner_radius: float = 0.0
    outer_radius: float = CAP_RADIUS
    tie_radius: float | None = None
    sea: bool = True
    water_density: float = SEA_DENSITY
    gaps: str = "leave out"
    accuracy: str = "standard"
    ring_edges: tuple[float, ...] = ()
    curvature: bool = True
    check_values: bool = True
    zone_base: float = 0.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "density", as_density(self.density))
        object.__setattr__(self, "water_density", as_density(self.water_density))
        object.__setattr__(self, "ring_edges", tuple(sorted(set(self.ring_edges))))
        check_choice(self.gaps, GAP_RULES)
        check_choice(self.accuracy, ACCURACIES)
        if not 0 <= self.inner_radius < self.outer_radius - 0.01 <= MAX_OUTER_RADIUS:
            raise InputError(
                tr(
                    "The radii do not make a ring; enter metres, with the outer radius above the inner and at most "
                    "{limit:.0f}.",
                    limit=MAX_OUTER_RADIUS,
                )
            )
        if not LOWEST_BASE <= self.zone_base <= HIGHEST_BASE:
            raise InputError(
                tr(
                    "The zones' base must lie between {low:.0f} and {high:.0f} m; enter its height in metres above sea "
                    "level.",
                    low=LOWEST_BASE,
                    high=HIGHEST_BASE,
                )
            )
        if self.tie_radius is not None and not self.tie_radius >= 0:
            raise InputError(tr("The tie radius is negative; enter metres, 0 for no tie, or leave it empty."))
        if len(self.ring_edges) >= MAX_RINGS or not all(
            self.inner_radius < edge < self.outer_radius for edge in self.ring_edges
        ):
            raise InputError(
                tr(
                    "Ring edges must lie between the inner and the outer radius; enter up to {limit} such distances "
                    "in metres.",
                    limit=MAX_RINGS - 1,
                )
            )

    def summary(self) -> str:
        """The conventions in a few words, which are not translated since they are stored with the data."""
        sea = f"sea {self.water_density:g} g/cm³" if self.sea else "no sea"
        earth = "sphere" if self.curvature else "flat Earth"
        base = f", zones from {self.zone_base:g} m" if self.zone_base else ""
        return f"{self.inner_radius / 1000:g} to {self.outer_radius / 1000:g} km, {earth}, {sea}{base}"

    @property
    def earth_radius(self) -> float:
        return EARTH_RADIUS if self.curvature else 1e6 * EARTH_RADIUS


@dataclass(frozen=True)
class Terrain:
    """One value a station, in mGal or mGal per g/cm³.

    Where a station's values are NaN, `notes` gives the reason. One that is far off the DEM has a note and its values.
    """

    terrain: Array
    topo_unit: Array
    topo_water: Array
    dem_diff: Array
    """The station's height above the DEM, or above the water if it is afloat, in metres."""
    dem_cover: Array
    rings: Array
    """`terrain` split by distance, one column a ring."""
    zone_pull: Array | None
    """T_k per g/cm³, one column a zone. Given for zones without densities."""
    zone_effect: Array | None
    """Σ (ρ_k - ρ) T_k, which the anomaly loses. Given for zones with densities."""
    density: Array
    """That of each station's own zone, or else the settings'."""
    settings: TerrainSettings
    notes: list[str]
    warnings: list[str]
    height_warnings: list[str]
    """Those of `warnings` that concern the stations' heights."""
    sites: Sites | None = None
    """What `error_budget` needs to know of each station's surroundings."""

    def complete_ba(self, free_air: ArrayLike) -> Array:
        """free_air - ρ topo_unit - topo_water - zone_effect, in mGal."""
        single = columns(free_air)[0] - self.settings.density * self.topo_unit - self.topo_water
        return single if self.zone_effect is None else single - self.zone_effect
