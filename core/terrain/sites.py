"""What the terrain correction learns about each station's surroundings, and keeps for the error budget."""

from __future__ import annotations

from dataclasses import dataclass

from ..dem.heights import GroundAtStations
from ..dem.surface import Surface
from ..support.arrays import Array, scatter

ROUGHNESS_SAMPLES = 16


@dataclass(frozen=True)
class Sites:
    """One value a station, in metres unless stated. None of it depends on a density."""

    cell: Array
    """The cell size of the DEM under the station."""
    rise: Array
    roughness: Array
    bulge: Array
    """These three are that DEM's `texture` there."""
    tie_radius: Array
    gap_pull: Array
    """What the gaps might pull, in mGal per g/cm³."""
    backdrops: tuple[Backdrop, ...]


@dataclass(frozen=True)
class Backdrop:
    """A coarser DEM, which takes over where the finer ones end."""

    cell: float
    roughness: float
    distance: Array
    """From each station to the four edges of the finer DEMs, in metres; infinite where this one is not needed."""


def describe_sites(
    surfaces: list[Surface],
    longitude: Array,
    latitude: Array,
    ground: GroundAtStations,
    kept: Array,
    tie_radius: Array,
    gap_tally: Array,
) -> Sites:
    """`tie_radius` and `gap_tally` are for the stations that are `kept`, and the rest for all."""
    rise, roughness, bulge = ground.texture.T  # type: ignore[attr-defined]
    return Sites(ground.cell, rise, roughness, bulge, scatter(tie_radius, kept), scatter(gap_tally[:, 0], kept), ())
