"""Chooses among columns that hold the same relief on different datums, which the physics cannot tell apart."""

from __future__ import annotations

import re
from itertools import permutations

import numpy as np

from ..reduction.free_air import LARGEST_GEOID_HEIGHT
from ..support.arrays import Array
from . import vocabulary
from .arrangements import Arrangement
from .candidates import Candidate, Sample, median, scatter


def are_twins(one: Candidate, other: Candidate) -> bool:
    """Whether two heights differ by no more than a geoid's height and a little noise."""
    gap = one.values - other.values
    relief = min(scatter(one.values), scatter(other.values))
    return abs(median(gap)) < LARGEST_GEOID_HEIGHT and scatter(gap) <= 0.3 * relief + 1e-6


def best_twins(sample: Sample, twins: list[Arrangement]) -> list[Arrangement]:
    """Of arrangements that differ only in their twin heights: the one above sea level, or those that may be."""
    heights = [each.height for each in twins if each.height]
    ellipsoidal = ellipsoidal_columns(sample, heights)
    nearest, ranks = twins[0].place.nearest(), []
    for arrangement, height in zip(twins, heights):
        datum = "ellipsoid" if height.column in ellipsoidal else None
        datum = vocabulary.height_datum(sample.table.headers[height.column]) or datum
        if datum == "ellipsoid" and not any(_is_geoid(height.values - each.values, nearest) for each in heights):
            datum = None  # the others are other measurements, not these heights brought to sea level
        if sample.is_other_thing(height.column) and datum != "sea level":
            rank = -1.0
        elif datum:
            rank = 3.0 if datum == "sea level" else 0.0
        else:
            rank = 2.0 if "height" in sample.names(height.column) else 1.0
        if arrangement.witness and arrangement.witness.conventions:
            rank += 0.9
        ranks.append(rank - 2 * np.isnan(height.values).mean())
    return [twins[k] for k in np.argsort(np.negative(ranks), kind="stable") if ranks[k] > max(ranks) - 0.5]


def _is_geoid(gap: Array, nearest: Array) -> bool:
    """Whether a difference of heights is not nothing, and is as smooth between neighbours as the geoid."""
    return median(np.abs(gap)) > 0.05 and median(np.abs(gap - gap[nearest])) < 1.5


def geoid_columns(sample: Sample) -> list[int]:
    """Those that are named as the geoid's height above the ellipsoid, and are of its size."""
    named = (k for k in sample.numeric if re.match(r"(?i)n\b|n_|.*(geoid|[ou]ndul)", sample.table.headers[k]))
    return [k for k in named if median(np.abs(sample.plain(k))) < LARGEST_GEOID_HEIGHT]


def ellipsoidal_columns(sample: Sample, heights: list[Candidate]) -> set[int]:
    """The columns that are h in h = H + N: by those letters, or because the file holds the geoid's height N."""
    headers, found = sample.table.headers, set()
    geoids = [sample.plain(k) for k in sample.numeric if k in geoid_columns(sample) or not sample.table.is_named(k)]
    for one, other in permutations(heights, 2):
        gap = one.values - other.values
        if headers[one.column] == "h" + headers[other.column][1:] and headers[other.column][0] == "H":
            found.add(one.column)
        if abs(median(gap)) > 1 and any(median(np.abs(gap - geoid)) < 0.1 for geoid in geoids):
            found.add(one.column)
    return found
