"""What a DEM's flaws do to the terrain correction. Each result is a standard error in mGal per g/cm³.

Ground at distance r that lies h off the station's level adds G ρ h² dA / 2r³ to the correction. If the DEM misses u of
that h, it misses (2 h u + u²) G ρ dA / 2r³. That gives the terms below their form. Their factors were fitted so that
1.96 σ holds 95% of the errors that arise when synthetic and real DEMs are coarsened.

A coarse DEM nearly always makes the correction too small. That bias is counted in σ, and not removed.
"""

from __future__ import annotations

import numpy as np

from ..constants import SLAB, G
from ..support.arrays import Array
from ..terrain.model import Terrain
from ..terrain.sites import Sites
from .mismatch import Mismatch

BUMPS, SLOPES, SURROUNDINGS = 3.0, 1.2, 0.12
FOOTING = 1.25
STEEPNESS = 3.6
VALLEY_WIDTH = 400.0
"""Wider cells, in metres, hide whole valleys, which are steeper than the DEM's own roughness suggests."""
INTEGRATION = 0.001
"""The share of the correction that summing it on a mesh may miss."""


def hidden_relief(terrain: Terrain, sites: Sites, mismatch: Mismatch) -> Array:
    """From relief finer than the cells, of height s on cells of width c:

        2πG c √((BUMPS (s/c)² + SURROUNDINGS (share × slope around)²)² + (SLOPES × slope × s/c)²)

    `_scale` adapts the factor 2πG c to steep ground and very wide cells.
    The coarser DEMs beyond the fine one's edges add G ∫ roughness² dA / r³.
    """
    bumps, slope = mismatch.hidden / sites.cell, sites.rise / sites.cell
    rounded_off = (np.minimum(mismatch.share, 1) * sites.rise_around / sites.cell) ** 2
    near = np.hypot(BUMPS * bumps**2 + SURROUNDINGS * rounded_off, SLOPES * slope * bumps)
    near = np.where(sites.afloat, _sea_bed(terrain, sites, mismatch), near * _scale(terrain, sites, mismatch))
    rock = (terrain.terrain + terrain.topo_water) / max(terrain.settings.density, 1e-9)
    return np.sqrt(near**2 + (G * sites.backdrop) ** 2 + (INTEGRATION * rock) ** 2)


def station_mismatch(terrain: Terrain, sites: Sites, mismatch: Mismatch, height_error: Array) -> Array:
    """From a station that stands m off the DEM, on a knoll or in a hollow of unknown shape: 2πG FOOTING m² / c.

    The tie's own cone, which pulls 2πG m² / √(tie radius² + m²) on a plain, is in doubt too. Without a tie that is the
    whole plate of thickness m.
    """
    # What a wrong height explains is no knoll. No height error explains more than three times itself.
    variance = np.maximum(height_error**2 + mismatch.hidden**2, mismatch.own**2 / 9)
    knoll = mismatch.own * (1 - height_error**2 / np.maximum(variance, 1e-12))
    footing = FOOTING * (knoll / sites.cell) ** 2 * _scale(terrain, sites, mismatch)
    reach2 = sites.tie_radius**2 + terrain.dem_diff**2 + (2 * terrain.settings.inner_radius) ** 2
    cone = SLAB * terrain.dem_diff**2 / np.sqrt(reach2 + 1e-12)
    return np.where(sites.afloat, 0.0, np.hypot(footing, cone))


def _scale(terrain: Terrain, sites: Sites, mismatch: Mismatch) -> Array:
    """2πG c, but less on steep ground, which pulls less than its height squared, or beyond an inner radius."""
    steepness2 = (sites.rise**2 + mismatch.own**2 + mismatch.hidden**2) / sites.cell**2
    outside = sites.cell / np.hypot(sites.cell, 1.4 * terrain.settings.inner_radius)
    valleys = np.sqrt(np.maximum(sites.cell / VALLEY_WIDTH, 1))
    return SLAB * sites.cell * valleys * outside / np.sqrt(1 + STEEPNESS * steepness2)


def _sea_bed(terrain: Terrain, sites: Sites, mismatch: Mismatch) -> Array:
    """Under a station afloat, hidden relief is a plate of rock in place of water, which fades with its depth.

    The two differ by about 0.6 of the rock's density. This term is a rough one, and was not fitted.
    """
    depth = np.abs(terrain.topo_water) / SLAB
    return 0.6 * SLAB * mismatch.hidden * sites.cell / (sites.cell + 4 * depth)
