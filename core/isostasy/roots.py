"""Airy's roots, as the terrain engine sums them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..constants import G
from ..support.arrays import Array, counted
from ..terrain.deep import DeepMasses
from ..terrain.mesh import Annulus, Mesh
from ..terrain.sampling import Relief

SPACINGS = {"standard": 2 * math.pi / 96, "precise": 2 * math.pi / 192}
"""Between samples, as a share of their roots' distance from the station. Finer relief acts by its mean and variance."""
FEWEST_SECTORS = 8


@dataclass(frozen=True)
class Roots(DeepMasses):
    """`crust_thickness` is in metres below sea level, and the densities are in g/cm³."""

    crust_thickness: float = 0.0
    contrast: float = 0.0
    lake_density: float = 0.0

    def annuli(self) -> list[Annulus]:
        """They halve in radius from the rim inward. The roots are never near, so the inner ones need few samples."""
        depth = min(self.crust_thickness, self.outer_radius / 2)
        found, outer = [], self.outer_radius
        while outer > self.inner_radius:
            middle = outer / math.sqrt(2)
            spacing = SPACINGS[self.accuracy] * math.hypot(middle, depth)
            inner = max(outer / 2 if outer > 1.2 * spacing else 0.0, self.inner_radius)
            sectors = max(math.ceil(2 * math.pi * middle / spacing), FEWEST_SECTORS)
            found.append(Annulus(inner, outer, sectors, math.ceil(sectors / 16), 0.95 * spacing, is_rough=False))
            outer = inner
        return found[::-1]

    def pull(self, mesh: Mesh, relief: Relief, height: Array) -> Array:
        """Minus the roots' downward pull at each station, per unit of `density`.

        A sample's root reaches from the normal Moho down by its mean load over the contrast. The pull is not linear in
        that thickness, so half its variance times the pull's second derivative is added.
        """
        if relief.gap is not None and self.gaps != "sea level" and relief.gap.min() == 1:
            return np.zeros(len(height))
        rock, variance = self._as_rock(relief, height)
        # Lengths shrink until each station is at sea level, so that all can share one set of columns.
        swell = 1 + height / np.float32(mesh.earth_radius)
        stretch = np.float32(self.density / self.contrast) / swell
        moho = (height + np.float32(self.crust_thickness)) / swell
        columns, rings = _Columns(mesh.radius, mesh.earth_radius), _Columns(mesh.ring_radius, mesh.earth_radius)
        bottom = moho - columns.drop
        bottom += rock * stretch
        pull = columns.primitive(bottom)
        # The roots' tops are alike all round a ring.
        pull -= rings.primitive(moho - rings.drop).take(counted(mesh.sectors)[0], axis=1, mode="clip")
        total = np.einsum("sp,p->s", pull, mesh.area)
        if variance is not None:
            total += np.einsum("sp,sp,p->s", columns.steepening(bottom), variance, mesh.area) * stretch[:, 0] ** 2 / 2
        return total * swell[:, 0] * (G * self.contrast / self.density)

    def _as_rock(self, relief: Relief, height: Array) -> tuple[Array, Array | None]:
        """The load as metres of rock, z + (ρw / ρ) d for ground at z under d of water: each sample's mean and variance.

        Gaps bear no load.
        """
        # The engine puts gaps that are left out at the station's height. Their roots would follow each hill and valley.
        levelled = None if self.gaps == "sea level" else relief.gap
        shares = {"sea": self.water_density / self.density, "lake": self.lake_density / self.density}
        ground = height - relief.below
        rock = ground if levelled is None else ground - levelled * height
        for kind, (depth, _) in relief.fills.items():
            rock = rock + shares[kind] * depth
        if relief.variance is None or rock is ground:
            return rock, relief.variance

        squares: Array = ground**2 + relief.variance
        if levelled is not None:
            squares -= levelled * height**2
        for kind, (depth, lessened) in relief.fills.items():
            share = shares[kind]
            raised = 2 * height * depth - lessened  # the mean of 2zd + d², which at sea is that of -d²
            if kind == "sea":
                squares += share * (2 - share) * raised
            else:
                squares += share * (raised - (1 - share) * depth**2)
        return rock, squares - rock**2


class _Columns:
    """Radial columns in a sphere of radius R, each ψ radians from a station on its surface.

    A column passes the station at s = R sin ψ, and a place on it is u metres below that nearest point. With
    ℓ² = u² + s², Newton's law gives the downward pull of a metre of a column with unit area at the surface as G ρ times

        (cos ψ - u / R)² (s sin ψ + u cos ψ) / ℓ³

    The arithmetic is in float32 and in place, because this is where the time goes.
    """

    def __init__(self, distance: Array, radius: float) -> None:
        sin2, cos = np.sin(distance / radius) ** 2, np.cos(distance / radius)
        self.s2 = (radius**2 * sin2).astype(np.float32)
        self.drop = (radius * (1 - cos)).astype(np.float32)
        """The depth at which u is 0."""
        self._terms = np.array(
            [cos * (3 * sin2 - cos**2), (3 * cos**2 - sin2) / radius, (sin2 - 2 * cos**2) / radius, cos / radius**2],
            dtype=np.float32,
        )

    def primitive(self, u: Array) -> Array:
        """The integral of that pull over u, without G ρ. It has the form (A + B u) / ℓ + C ln(u + ℓ) + D ℓ."""
        a, b, c, d = self._terms
        distance = u * u
        distance += self.s2
        np.sqrt(distance, out=distance)
        total = u * b
        total += a
        total /= distance
        logarithm = u + distance
        np.maximum(logarithm, 1e-3, out=logarithm)  # rounding leaves 0 in a column that rises far above the station
        np.log(logarithm, out=logarithm)
        logarithm *= c
        total += logarithm
        distance *= d
        total += distance
        return total

    def steepening(self, u: Array) -> Array:
        """The derivative of that pull by u, (3 s² / ℓ² - 2) / ℓ³ on a flat Earth, which suffices for a small term."""
        distance2 = u * u
        distance2 += self.s2
        slope = (3 * self.s2) / distance2
        slope -= 2
        slope /= distance2
        slope /= np.sqrt(distance2, out=distance2)
        return slope
