"""What the terrain correction learns about each station's surroundings, and keeps for the error budget."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import CAP_RADIUS
from ..dem.heights import GroundAtStations, ground_at_stations
from ..dem.surface import Surface
from ..support.arrays import Array, scatter


@dataclass(frozen=True)
class Sites:
    """One value a station, in metres unless stated. None of it depends on a density."""

    cell: Array
    """The cell size of the DEM under the station."""
    rise: Array
    roughness: Array
    rise_around: Array
    roughness_around: Array
    """These four are that DEM's `texture` there."""
    backdrop: Array
    """∫ roughness² dA / r³ over the coarser DEMs that take over where the finer ones end."""
    tie_radius: Array
    afloat: Array
    gap_pull: Array
    """What the gaps might pull, in mGal per g/cm³."""


def describe_sites(
    surfaces: list[Surface],
    longitude: Array,
    latitude: Array,
    ground: GroundAtStations,
    kept: Array,
    tie_radius: Array,
    gap_tally: Array,
    outer_radius: float = CAP_RADIUS,
) -> Sites:
    """`tie_radius` and `gap_tally` are for the stations that are `kept`, and the rest for all."""
    backdrop = np.zeros(len(kept))
    for number, surface in enumerate(surfaces[:-1]):
        rows = np.flatnonzero(kept & (ground.source <= number))
        backdrop[rows] += _beyond_edges(surface, surfaces[number + 1 :], longitude[rows], latitude[rows], outer_radius)
    rise, roughness, rise_around, roughness_around = ground.texture.T
    return Sites(
        cell=ground.cell,
        rise=rise,
        roughness=roughness,
        rise_around=rise_around,
        roughness_around=roughness_around,
        backdrop=backdrop,
        tie_radius=scatter(tie_radius, kept),
        afloat=ground.afloat,
        gap_pull=scatter(gap_tally[:, 0], kept),
    )


def _beyond_edges(surface: Surface, coarser: list[Surface], longitude: Array, latitude: Array, radius: float) -> Array:
    """∫ roughness² dA / r³ of the coarser DEMs beyond a surface's four edges, for the stations that are on it.

    Beyond a straight edge at distance d, and out to the radius R, ∫ dA / r³ = 2 √(1 - d²/R²) / d - 2 acos(d/R) / R.
    """
    col, row = surface.locate(longitude, latitude)
    top, bottom, left, right = surface.nodes
    insets = np.array([col - left, right - 1 - col, row - top, bottom - 1 - row]) + 0.5
    is_on_it = (insets >= 0).all(axis=0)
    found = np.zeros(len(col))
    if not is_on_it.any():
        return found
    cols, rows = (np.percentile(axis[is_on_it], [10, 90]) for axis in (col, row))
    sides = surface.cell_size(cols.mean(keepdims=True), rows.mean(keepdims=True)).repeat(2, axis=0)
    distance = insets[:, is_on_it] * sides
    is_near = distance.min(axis=1) < radius
    if not is_near.any():
        return found

    # Two places on each edge, abreast of the stations.
    edge_cols = np.array([[left, left], [right, right], cols, cols])[is_near]
    edge_rows = np.array([rows, rows, [top, top], [bottom, bottom]])[is_near]
    textures = ground_at_stations(coarser, *surface.degrees(edge_cols.ravel(), edge_rows.ravel())).texture
    roughness2 = np.nan_to_num(textures[:, 1::2] ** 2).reshape(-1, 4).mean(axis=1, keepdims=True)
    # A step pulls no harder once the station is nearer to it than it is high.
    share = np.minimum(np.sqrt(distance[is_near] ** 2 + roughness2 + 1e-6) / radius, 1)
    found[is_on_it] = (roughness2 * 2 / radius * (np.sqrt(1 - share**2) / share - np.arccos(share))).sum(axis=0)
    return found
