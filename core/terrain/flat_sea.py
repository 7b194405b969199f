"""Notices a sea that the DEMs show only as a flat surface at 0 m, and that therefore counts as rock.

It looks at samples that the integral has taken anyway, and only at those of a few stations in each task.
"""

from __future__ import annotations

import numpy as np

from ..constants import CRUST_DENSITY, SEA_DENSITY, G
from ..language import tr
from ..support.arrays import Array
from .mesh import Mesh
from .sampling import Relief

SEA_COLUMNS = 4
WITNESSES = 8
AT_SEA_LEVEL, OFF_SEA_LEVEL = 0.02, 0.5
"""In metres. The first allows for rounding in the tables of the ground."""
LIKELY_SLOPE, LIKELY_DEPTH = 0.05, 1000.0
"""A sea of unknown depth is taken to deepen by this share of its distance, down to this many metres."""
NOTABLE_PULL = 0.3
"""In mGal. Such a sea pulls so much from behind a straight coast some 50 km away."""


def witnesses(count: int) -> Array:
    """Which of a task's stations are looked at. They lie near each other, so a few speak for all."""
    return np.arange(count) % max(count // WITNESSES, 1) == 0


def weigh_sea(mesh: Mesh, relief: Relief, rows: Array, height: Array, lift: Array | None) -> Array:
    """For these rows of the relief, whose stations are at `height` and are tied by `lift`, four columns:

    the likely error in mGal from the flat sea, and the areas of that sea, of sea with depths, and of land.
    """
    ground = height - relief.below[rows] - (0 if lift is None else lift)
    if relief.gap is not None:
        ground[relief.gap[rows] > 1e-4] = np.nan  # gaps have their own warning
    is_flat = np.abs(ground) < AT_SEA_LEVEL
    found = np.zeros((len(rows), SEA_COLUMNS))
    for column, where in enumerate((is_flat, ground < -OFF_SEA_LEVEL, ground > OFF_SEA_LEVEL), 1):
        found[:, column] = np.einsum("sp,p->s", where, mesh.area)
    if is_flat.any():
        # A column from `top` to `bottom` below the station pulls G ρ dA (1 / its top's distance - 1 / its bottom's).
        top = height + mesh.radius**2 / (2 * mesh.earth_radius)
        bottom = top + np.minimum(LIKELY_SLOPE * mesh.radius, LIKELY_DEPTH)
        pull = 1 / np.hypot(mesh.radius, top) - 1 / np.hypot(mesh.radius, bottom)
        found[:, 0] = G * (CRUST_DENSITY - SEA_DENSITY) * np.einsum("sp,sp,p->s", is_flat, pull, mesh.area)
    return found


def flat_sea_warning(tally: Array) -> list[str]:
    """Where most of the sea has depths, the rest is shore that the coarse DEM misses. Without land there is no sea."""
    flat, sounded, land = tally[:, 1:].sum(axis=0)
    if tally[:, 0].max() < NOTABLE_PULL or flat < sounded or not land:
        return []
    return [
        tr(
            "The DEMs show the sea near the stations as flat at 0 m, with no depths, so it was counted as rock. "
            "Beside deep water that is wrong by up to tens of mGal; add a coarse DEM with depths, such as GEBCO or "
            "ETOPO, that reaches the outer radius."
        )
    ]
