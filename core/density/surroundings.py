"""The density of the rock outside the zones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely import ops

from ..geometry.polygons import Shape
from .interval import CorrelatedFit
from .model import ZoneDensity, is_usable

WELL_KNOWN = 0.1
"""In g/cm³, to either side."""
UNSEEN_ROCK = 0.4
"""How far rock that no station feels may differ from the zones beside it, in g/cm³ at 95%."""


@dataclass(frozen=True)
class Surroundings:
    density: float = math.nan
    low: float = math.nan
    high: float = math.nan
    is_borrowed: bool = False
    """Whether it is the zones' own, for want of data."""


def _density_along_the_rim(zones: Sequence[ZoneDensity], areas: Sequence[Shape]) -> float:
    """The zones' mean, weighted by how much of each one's border faces the outside."""
    known = [(zone, area) for zone, area in zip(zones, areas) if zone.is_usable and not area.is_empty]
    if not known:
        return math.nan
    # Growing them closes the slivers between zones that were meant to meet.
    slack = math.sqrt(min(area.area for _, area in known)) / 50
    rim = ops.unary_union([area.buffer(slack, 1) for _, area in known]).boundary
    lengths = [rim.intersection(area.buffer(2 * slack, 1)).length + 1e-9 for _, area in known]
    return float(np.average([zone.density for zone, _ in known], weights=lengths))


def surroundings(
    own: CorrelatedFit, has_stations: bool, zones: Sequence[ZoneDensity], areas: Sequence[Shape]
) -> Surroundings:
    """Its `own` estimate where the data determine one, and else the density of the zones that adjoin it."""
    adjoining = _density_along_the_rim(zones, areas)
    if is_usable(own.density, own.low, own.high):
        is_well_known = has_stations and own.high - own.low <= 2 * WELL_KNOWN
        if is_well_known or not own.low <= adjoining <= own.high:
            return Surroundings(own.density, own.low, own.high)
    if math.isnan(adjoining):
        return Surroundings()
    low, high = own.interval_for(adjoining)
    if not high - low < 2 * UNSEEN_ROCK:
        low, high = adjoining - UNSEEN_ROCK, adjoining + UNSEEN_ROCK
    return Surroundings(adjoining, low, high, is_borrowed=True)
