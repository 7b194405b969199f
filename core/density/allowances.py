"""What, beside buried geology, keeps stations from fitting one density. The data say how large each is."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..constants import SLAB
from ..geometry.polygons import Shape
from ..geostat.field import survey_scales
from ..geostat.terms import Noise, Patches, Shapes, Term
from ..reduction.formulas import spherical_cap
from ..support.arrays import Array, robust_sigma
from . import outlines
from .observations import Observations

PATCHINESS, DEM, HEIGHTS, DEPTH, BORDER = "patchiness", "DEM", "heights", "depth", "border"
STATED = "the stations' error bars"
USUAL_PATCHES = 0.04
"""In g/cm³, as 1σ: how much rock is expected to vary within a zone."""
HEIGHT_EFFECT = 0.2
"""In mGal for each metre of wrong height: the free-air gradient less the plate's."""
POOR_HEIGHT = 5.0
"""In metres: the error of heights from a map or an altimeter. A wider mismatch with the DEM is the DEM's."""


@dataclass(frozen=True)
class Allowances:
    terms: list[Term]
    known_variance: Array
    """Each station's own, in mGal²."""
    columns: Array
    """For the design, with `precision` as their coefficients' priors."""
    precision: Array


def allowances(stations: Observations, points: Array, areas: Sequence[Shape]) -> Allowances:
    """`areas` are the zones in the points' coordinates."""
    spacing, places = survey_scales(points)[0], points[:, :2]
    terrain = np.abs(spherical_cap(stations.height) - stations.topo_unit)
    terms: list[Term] = [
        # Rock that is denser here than there pulls in proportion to the relief above the lowest station.
        Patches(PATCHINESS, USUAL_PATCHES**2, 2.0, stations.topo_unit - stations.topo_unit.min(), places, 3 * spacing),
        Noise(DEM, 0.02**2, 2.5, np.sqrt(terrain)),
    ]
    near = outlines.within_reach(areas, places)
    if near:
        terms += [
            # Slabs that are not there take up the regional geology, and cost accuracy. So the data must ask for them.
            Shapes(DEPTH, 0.03**2, 3.0, outlines.slab_pulls(points, near, spacing)),
            rough_border(points, outlines.border_distance(places, near, spacing), spacing),
        ]
    if stations.ba_sigma is not None and np.ptp(stations.ba_sigma) > 0.1 * stations.ba_sigma.min():
        # Its size is fitted, so it weights the stations only as far as that predicts them better.
        terms.append(Noise(STATED, 0.3**2, 2.5, stations.ba_sigma))
    known = np.zeros(len(points)) if stations.errors is None else stations.errors**2
    if stations.dem_diff is None or not np.isfinite(stations.dem_diff).any():
        return Allowances(terms, known, np.empty((len(points), 0)), np.empty(0))

    mismatch = np.nan_to_num(stations.dem_diff - np.nanmedian(stations.dem_diff))
    scatter = max(robust_sigma(mismatch), 0.5)
    usual = np.clip(mismatch, -4 * scatter, 4 * scatter)
    # A wrong height shows in the mismatch. Of a gross one we cannot tell whether it is that or a wrong position.
    effect = HEIGHT_EFFECT * min((POOR_HEIGHT / scatter) ** 2, 1)
    terms.append(Noise(HEIGHTS, 0.01**2, 2.5, mismatch))
    return Allowances(terms, known, usual[:, None], np.array([effect**-2]))


def rough_border(points: Array, distance: Array, spacing: float) -> Term:
    """A border that is drawn off its place leaves a wall of wrong rock, whose thickness changes along it.

    A thin upright wall that reaches a depth D pulls with G ln(1 + D² / s²) at a distance s, per unit of density and
    thickness. The expected 20 is a contrast of 0.3 g/cm³ over some 70 m.
    """
    depth, blur = points[:, 2] - points[:, 2].min() + 1000, min(spacing / 6, 300)
    wall = SLAB / (2 * np.pi) * np.log((distance**2 + depth**2) / (distance**2 + blur**2))
    return Patches(BORDER, 20.0**2, 2.5, wall, points[:, :2], 3 * spacing)
