"""The pull of vertical columns that reach from the ground to the station's height."""

from __future__ import annotations

import numpy as np

from ..constants import EARTH_RADIUS, SLAB
from ..support.arrays import Array
from .mesh import Mesh
from .sampling import Relief

STEEP_WITHIN = 25_000.0
"""Beyond this distance no ground on Earth is steep enough for its roughness to need a second-order term."""


def shell_pull(height: Array, level: float, distance: Array | float) -> Array:
    """The downward pull of a spherical cap from `level` up to a station on its axis, in mGal per g/cm³.

    Lengths are in metres. With r the station's radius, ψ the cap's half angle and s a shell's radius over r,

        pull = 2πG r [P(1) - P(s at level)] + 2πG r |1 - s³| / 3
        P(s) = (s² + s cos ψ + 3 cos² ψ - 2) √((s - cos ψ)² + sin² ψ) / 3 - cos ψ sin² ψ asinh((s - cos ψ) / sin ψ)

    Below the station this is the cap of LaFehr (1991). A cap above it counts as negative mass, and so pulls down too.
    """
    radius = EARTH_RADIUS + height
    angle = np.maximum(distance, 1e-9) / EARTH_RADIUS
    cos, sin, versine = np.cos(angle), np.sin(angle), 2 * np.sin(angle / 2) ** 2

    def primitive(rise: Array | float) -> Array:
        shell, along = 1 + rise, versine + rise
        rim = (shell**2 + shell * cos + 3 * cos**2 - 2) * np.hypot(along, sin) / 3
        return rim - cos * sin**2 * np.arcsinh(along / sin)

    rise = (level - height) / radius
    return SLAB * radius * (primitive(0.0) - primitive(rise) + np.abs(rise * (1 + rise + rise**2 / 3)))


def column_pull(mesh: Mesh, relief: Relief, is_precise: bool) -> tuple[Array, Array | float]:
    """The downward pull at each sample, before `mesh.weight`; and each station's doubt about the total.

    A column reaches from the station's height down by b = `relief.below`, at chord c on a sphere of radius R. Newton's
    law, integrated along it, gives for a base of area dA and lengths in metres

        pull = G dA / c × (1 - c / d)  mGal per g/cm³,  where d² = c² + b² + b c² / R

    and d is the distance to its far end. Summed round a flat ring, this is Hammer's (1939) formula. In a table,
    b² becomes b² + variance. 1 - c / d is written as a quotient, since the difference would lose float32's digits, and
    the arithmetic is done in place because this is where the time goes.
    """
    below, doubt = relief.below, 0.0
    excess: Array = below * below
    if relief.variance is not None and mesh.edges[0] < STEEP_WITHIN:
        # Rough, steep ground pulls less than its mean square says. The size of this term measures what it misses.
        distance2 = np.abs(relief.variance)
        distance2 += excess
        distance2 += mesh.chord2
        relaxed = excess / distance2
        relaxed *= relief.variance
        doubt = 1.5 * np.einsum("sp,p->s", np.divide(relaxed, distance2, out=distance2), mesh.weight)
        relaxed *= 3
        excess -= relaxed
    if relief.variance is not None:
        excess += relief.variance
    scratch = below * mesh.twice_drop
    excess += scratch
    distance2 = np.abs(np.add(excess, mesh.chord2, out=scratch), out=scratch)
    denominator = np.sqrt(distance2)
    denominator *= mesh.chord
    denominator += distance2
    excess /= denominator
    if is_precise:
        # The sphere's term in height over its radius, fitted in the squared sine of the column's dip.
        sine2 = below * below / distance2
        excess += below * sine2 * (np.float32(1 / 3 / mesh.earth_radius) - sine2 * np.float32(0.7 / mesh.earth_radius))
    return excess, doubt
