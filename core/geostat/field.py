"""Geology as a potential field: sheets of random masses at several depths, seen from stations at their own heights.

A flat sheet of uncorrelated point masses gives two stations a covariance in proportion to

    H / (r² + H²)^(3/2)

where r is the distance between them on the map, and H the sum of their heights above the sheet, all in metres. That
is the Poisson kernel, so the field weakens upward exactly as gravity does. A sum of sheets can follow any spectrum
that buried masses make.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..support.arrays import Array

Stretch = tuple[float, float]
"""log(length / width) of a sheet's anomalies, times the cosine and the sine of twice their strike from east."""

DEPTH_RATIO = 2.3
MOST_BURIED, MOST_DRAPED, MOST_WITHOUT_HEIGHTS = 7, 4, 9
LOWEST_SHARE = 0.002
"""Of a large survey's stations, this share may lie below the floor, so that a wrong height does not set it."""


@dataclass(frozen=True)
class Sheet:
    """`depth` is in metres below the field's floor; or below the ground, if the sheet is draped under it.

    `variance` is in mGal², for a station at the survey's usual height.
    """

    depth: float
    variance: float
    draped: bool
    stretch: Stretch = (0.0, 0.0)


@dataclass(frozen=True)
class Field:
    """Points are rows of easting and northing in metres, and of height if the field has buried sheets."""

    sheets: tuple[Sheet, ...]
    nugget: float
    """The variance of each station's own noise."""
    floor: float = 0.0
    """The height of the lowest stations."""
    rise: float = 0.0
    """How far above the floor the usual station is."""
    drape: float = 0.0
    """How closely the buried sheets follow the ground, from 0 (level, and exactly a potential field) to 1."""

    @property
    def sill(self) -> float:
        """The variance at the usual height, without the noise."""
        return sum(sheet.variance for sheet in self.sheets)

    def between(self, first: Array, second: Array) -> Array:
        """The covariance in mGal², without the noise, between two sets of points."""
        squared = {stretch: squared_distances(first, second, stretch) for stretch in self.stretches()}
        total = np.zeros((len(first), len(second)))
        heights = self.summed_heights(first, second)
        for sheet in self.sheets:
            total += self.kernel(sheet, squared[sheet.stretch], heights, sheet.variance)
        return total

    def variance_at(self, points: Array) -> Array:
        """The diagonal of `between(points, points)`."""
        total = np.zeros(len(points))
        for sheet in self.sheets:
            if sheet.draped:
                total += sheet.variance
            else:
                total += sheet.variance * ((sheet.depth + self.rise) / (sheet.depth + self._above_floor(points))) ** 2
        return total

    def stretches(self) -> set[Stretch]:
        return {sheet.stretch for sheet in self.sheets}

    def summed_heights(self, first: Array, second: Array) -> Array | float:
        """Of each pair of points, above the floor."""
        if all(sheet.draped for sheet in self.sheets):
            return 0.0
        return self._above_floor(first)[:, None] + self._above_floor(second)

    def _above_floor(self, points: Array) -> Array:
        return (1 - self.drape) * np.maximum(points[:, 2] - self.floor, 0) + self.drape * self.rise

    def separation(self, sheet: Sheet, summed_heights: Array | float) -> Array | float:
        """H of the formula above."""
        return 2 * sheet.depth if sheet.draped else 2 * sheet.depth + summed_heights

    def kernel(self, sheet: Sheet, squared: Array, summed_heights: Array | float, variance: float = 1.0) -> Array:
        """One sheet's covariance, were this its variance."""
        separation = self.separation(sheet, summed_heights)
        usual = self.separation(sheet, 2 * self.rise)
        cubed = squared + separation * separation
        cubed *= np.sqrt(cubed)
        return np.divide(separation * (variance * usual**2), cubed, out=cubed)


def unstretched(points: Array, stretch: Stretch) -> Array:
    """Map coordinates in which anomalies of this stretch are round.

    Distances across the strike stay as they are, since they set how fast a long anomaly weakens upward.
    """
    size = math.hypot(*stretch)
    if size == 0:
        return points[:, :2]
    strike = math.atan2(stretch[1], stretch[0]) / 2
    along = np.array([math.cos(strike), math.sin(strike)])
    return points[:, :2] @ (np.eye(2) - (1 - math.exp(-size)) * np.outer(along, along))


def squared_distances(first: Array, second: Array, stretch: Stretch) -> Array:
    return cdist(unstretched(first, stretch), unstretched(second, stretch), "sqeuclidean")


def survey_scales(points: Array) -> tuple[float, float]:
    """The usual distance between stations, and the survey's diagonal, in metres."""
    places = np.unique(points[:, 0] + 1j * points[:, 1])
    places = np.column_stack([places.real, places.imag])
    extent = max(float(np.hypot(*np.ptp(places, axis=0))), 1.0)
    sample = places[:: max(len(places) // 2000, 1)]
    distances = cKDTree(places).query(sample, k=[min(4, len(places))])[0]
    return max(float(np.median(distances)), extent * 1e-5), extent


def _depths(shallowest: float, deepest: float, most: int) -> list[float]:
    count = 1 + round(math.log(max(deepest / shallowest, 1)) / math.log(DEPTH_RATIO))
    return [float(depth) for depth in np.geomspace(shallowest, max(deepest, shallowest), min(count, most))]


def first_guess(points: Array, variance: float) -> Field:
    """Sheets that span this survey's scales, with the spectrum of ordinary geology of this variance.

    Those that are draped stand for masses within the relief, and for all the geology where there are no heights.
    """
    spacing, extent = survey_scales(points)
    if points.shape[1] == 2:
        floor = rise = 0.0
        buried, draped = [], _depths(spacing / 5, extent / 2, MOST_WITHOUT_HEIGHTS)
    else:
        floor = float(np.partition(points[:, 2], int(len(points) * LOWEST_SHARE))[int(len(points) * LOWEST_SHARE)])
        rise = float(np.median(points[:, 2])) - floor
        buried = _depths(max(spacing / 3, rise / 3), extent / 2, MOST_BURIED)
        draped = _depths(spacing / 5, max(spacing, rise), MOST_DRAPED)

    def expected(depth: float) -> float:
        return variance / (1 + (extent / 6 / depth) ** 2)

    # The deepest sheets look like a plane, which `variance` leaves out. Their vertical gradient is there all the same.
    sheets = [Sheet(depth, expected(depth + rise) * (1 + (6 * depth / extent) ** 2), False) for depth in buried]
    # Where both kinds would fit, the buried one is preferred: it errs toward the wider interval.
    sheets += [Sheet(depth, expected(depth) / (10 if buried else 1), True) for depth in draped]
    return Field(tuple(sheets), expected(spacing / 5), floor, rise)
