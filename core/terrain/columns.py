"""The pull of vertical columns that reach from the ground to the station's height."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .mesh import Mesh


def column_pull(mesh: Mesh, below: Array, below2: Array, height: Array) -> Array:
    """The downward pull at each sample, before `mesh.weight` and `swell`. `below2` is overwritten.

    On a sphere this is 1 - chord/distance, to first order in height over the Earth's radius. It is written as a
    quotient, since the difference would lose float32's digits.
    """
    shrink = 1 / swell(mesh, height)
    excess = below * mesh.twice_drop
    excess *= shrink
    below2 *= shrink * shrink
    excess += below2
    distance2 = excess + mesh.chord2
    np.abs(distance2, out=distance2)
    denominator = np.sqrt(distance2)
    denominator *= mesh.chord
    denominator += distance2
    excess /= denominator
    if mesh.edges[-1] < 1000:
        return excess
    # The first-order term of the sphere, fitted in the squared sine of the column's dip.
    sine2 = np.divide(below2, distance2, out=below2)
    shape = np.multiply(sine2, np.float32(-0.7 / mesh.earth_radius), out=distance2)
    shape += np.float32(1 / 3 / mesh.earth_radius)
    shape *= sine2
    shape *= below
    excess += shape
    return excess


def swell(mesh: Mesh, height: Array) -> Array:
    """How much larger the sphere through the station is than that of sea level."""
    return 1 + height / np.float32(mesh.earth_radius)


def allow_for_roughness(mesh: Mesh, below: Array, below2: Array) -> Array:
    """Lower `below2` in place, as rough steep ground pulls less than its mean square says.

    Returns about how much that changes each station's pull per unit density, which also measures the error left.
    """
    squared = below * below
    variance = below2 - squared
    distance2 = np.abs(variance)
    distance2 += squared
    distance2 += mesh.chord2
    squared *= variance
    squared /= distance2
    squared *= 3
    below2 -= squared
    squared /= distance2
    return np.einsum("sp,p->s", squared, mesh.weight) / 2
