"""How much rougher the field is in each place than the one covariance of the whole survey says.

Stations are predicted from the others, and again in ever thinner surveys. A cell is judged by the nearby trials that
were about as hard as it is: predicting the next station along a road says little of the errors between roads.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geostat.blocks import inverse_root, spread_out
from ..support.arrays import Array
from .blending import Interpolator
from .kernels import Covariance

MOST_THINNED, FEWEST_THINNED = 400, 14
NEIGHBOURS, SHARPNESS = 12, 6
"""Of each survey, this many trials have a say. Their weight is (1 - r²/R²) to that power, with the last one at R."""
LIKENESS = 2.0
"""The width of the Gaussian that weighs a trial by the logarithm of its variance over the cell's."""
PRIOR_TRIALS = 0.4
"""How many trials' worth of belief the covariance itself gets."""
UNSEEN = 0.3
"""This share of the variance stays however quiet the stations are, since a body can lie between them."""
LARGEST_SCORE = 4.0
USUAL_SCORE = math.sqrt(2 / math.pi)
"""The mean size of a standard normal number."""


class _Trials(NamedTuple):
    """Left-out stations: each misfit's size in σ, where 1 is usual, and the variance that was expected of it."""

    tree: cKDTree
    scores: Array
    variances: Array

    @classmethod
    def of(cls, tree: cKDTree, misfit: Array, sigma: Array) -> _Trials:
        return cls(tree, np.minimum(np.abs(misfit) / sigma, LARGEST_SCORE) / USUAL_SCORE, sigma**2)


class Roughness:
    """`misfit` and `sigma` are the left-out errors of the interpolator's stations, and what the model expected."""

    def __init__(self, kriging: Interpolator, kernel: Covariance, misfit: Array, sigma: Array) -> None:
        self.surveys = [_Trials.of(kriging.tree, misfit, sigma)]
        even = kriging.stations.take(spread_out(kriging.stations.places, min(len(misfit) // 2, MOST_THINNED)))
        count = len(even.values)
        if count < FEWEST_THINNED:
            return
        # The variance that is added leaves the level free.
        root = inverse_root(kernel.between(even.points, even.points) + kernel.map_variance + np.diag(even.noise))
        while count >= FEWEST_THINNED:
            # The first stations are an even survey too, and a triangle's corner is their root.
            corner = root[:count, :count]
            precision = np.einsum("ij,ij->j", corner, corner)
            misses = corner.T @ (corner @ even.values[:count]) / precision
            self.surveys.append(_Trials.of(cKDTree(even.places[:count]), misses, precision**-0.5))
            count //= 2

    def at(self, places: Array, variances: Array) -> Array:
        """The factor for these variances, which the covariance expects of new stations at these places."""
        scores, weights = np.full((2, len(places)), PRIOR_TRIALS)
        for trials in self.surveys:
            distance, rows = trials.tree.query(places, k=np.arange(min(NEIGHBOURS, len(trials.scores))) + 1)
            unlikeness = np.log(trials.variances[rows] / variances[:, None]) / LIKENESS
            weight = (1 - (distance / (distance[:, -1:] + 1e-9)) ** 2) ** SHARPNESS * np.exp(-(unlikeness**2) / 2)
            scores += (weight * trials.scores[rows]).sum(axis=1)
            weights += weight.sum(axis=1)
        return UNSEEN + (1 - UNSEEN) * (scores / weights) ** 2
