"""Predicts each station from its neighbours, and finds the outliers, in one pass over blocks of stations."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..geostat.blocks import compact_blocks, inverse_root
from ..geostat.field import Field
from ..geostat.geology import SMALLEST_BLUNDER
from ..support.arrays import Array, robust_sigma
from ..support.progress import Progress
from .kernels import Ground

BLOCK, AROUND, ADJACENT = 80, 20, 6
"""A block's stations, how many of its nearest each of them brings along, and how many of those judge it."""
SUSPECT_SIGMAS, OUTLIER_SIGMAS = 5.0, 8.0
"""Geology has sharp anomalies, so its misfits have far longer tails than the normal law."""
GROSS = 5.0
"""In mGal. Geology that one station alone sees is seldom this large."""
MOST_SUSPECTS = 16
LOUDEST_NEIGHBOUR = 4.0
"""In σ. One blunder beside another must not make the place seem rough."""
NARROWEST = 0.3
"""Neighbours in a band narrower than this share of its length are along a line."""


@dataclass(frozen=True)
class FieldFit:
    """A field, and one entry a station for how it agrees with that."""

    field: Field
    noise: Array
    """The variance of each station's own noise."""
    misfit: Array
    """Each value minus its prediction from the others that are no outliers."""
    misfit_sigma: Array
    is_outlier: Array
    is_weighted: bool


@dataclass(frozen=True)
class Stations:
    """Points have heights if the grid is to be on a level. `variances` are known noise, on top of the nugget."""

    points: Array
    values: Array
    variances: Array

    @property
    def places(self) -> Array:
        return self.points[:, :2]

    def take(self, rows: Array) -> Stations:
        return Stations(self.points[rows], self.values[rows], self.variances[rows])

    @cached_property
    def neighbours(self) -> Array:
        """A row for each station: itself, and then its nearest."""
        tree, count = cKDTree(self.places), min(AROUND, len(self.places))
        batches = np.array_split(self.places, len(self.places) // 20_000 + 1)
        return np.vstack([tree.query(batch, k=count)[1].astype(np.int32) for batch in batches])

    @cached_property
    def blocks(self) -> list[Array]:
        return compact_blocks(self.places, BLOCK)

    @cached_property
    def can_show_strike(self) -> bool:
        """Whether most have neighbours on all sides. A road sees one direction, and the next crosses other bodies."""
        if self.points.shape[1] == 3:
            return False  # a stretched sheet is no potential field, and would weaken upward at the wrong rate
        near = self.places[self.neighbours[:, :10]]
        near -= near.mean(axis=1, keepdims=True)
        across, along = np.linalg.eigvalsh(np.einsum("ski,skj->sij", near, near)).T
        return bool(np.mean(across > NARROWEST**2 * along) > 0.5)


def screen(
    stations: Stations, field: Field, progress: Progress, *, outliers: Array | None = None, is_inflated: bool = False
) -> FieldFit:
    """How the stations agree with a field. The `outliers` are looked for unless they are given.

    A field `is_inflated` if outliers took part in its fit, so that its σ may be far too large.
    """
    covariance = Ground.of(field) if stations.points.shape[1] == 2 else field
    noise = field.nugget + stations.variances
    (misfit, sigma), is_outlier = np.empty((2, len(noise))), np.zeros(len(noise), dtype=bool)
    for number, own in enumerate(stations.blocks):
        progress(number / len(stations.blocks))
        rows = np.unique(stations.neighbours[own])
        mine, points = np.searchsorted(rows, own), stations.points[rows]
        # The sill that is added leaves the block's own level free.
        matrix = covariance.between(points, points) + field.sill
        matrix.flat[:: len(rows) + 1] += noise[rows]
        block = _Block(matrix, stations.values[rows] - np.median(stations.values[rows]))
        left_out = _outliers(block, points[:, :2], is_inflated) if outliers is None else np.flatnonzero(outliers[rows])
        misfit[own], sigma[own] = (each[mine] for each in block.misfits(left_out))
        is_outlier[own] = np.isin(mine, left_out)
    return FieldFit(field, noise, misfit, sigma, is_outlier, bool(stations.variances.any()))


class _Block:
    def __init__(self, covariance: Array, values: Array) -> None:
        self.root = inverse_root(covariance)
        self.weights = self.root.T @ (self.root @ values)
        self.precision = np.einsum("ij,ij->j", self.root, self.root)

    def misfits(self, left_out: Array) -> tuple[Array, Array]:
        """Each value minus its prediction from the others but those left out, and that misfit's σ.

        With P the inverse covariance, a set S misfits by P[S,S]⁻¹ (P values)[S] (Dubrule's shortcut).
        """
        if not len(left_out):
            return self.weights / self.precision, self.precision**-0.5
        columns = self.root.T @ self.root[:, left_out]
        spread = np.linalg.inv(columns[left_out])
        theirs = spread @ self.weights[left_out]
        precision = self.precision - np.einsum("ij,ij->i", columns @ spread, columns)
        variance = 1 / np.maximum(precision, 1e-12 * self.precision)
        misfit = (self.weights - columns @ theirs) * variance
        misfit[left_out], variance[left_out] = theirs, np.abs(np.diag(spread))
        return misfit, np.sqrt(variance)


def _outliers(block: _Block, places: Array, is_inflated: bool) -> Array:
    """Those far from their prediction whose next neighbours fit well without them; if not, it is a sharp anomaly."""
    suspects, is_gross = np.zeros(0, dtype=int), []
    while True:
        misfit, sigma = block.misfits(suspects)
        score = np.abs(misfit) / sigma
        usual = float(np.clip(robust_sigma(misfit / sigma), 0.2, 0.8)) if is_inflated else 1.0
        # A blunder spoils its neighbours' predictions too, so only the worst is taken at a time.
        fresh = np.where(np.abs(misfit) > SMALLEST_BLUNDER, score, 0)
        fresh[suspects] = 0
        if fresh.max() < SUSPECT_SIGMAS * usual or len(suspects) >= min(MOST_SUSPECTS, len(score) // 8):
            break
        suspects = np.append(suspects, fresh.argmax())
        is_gross.append(fresh.max() > OUTLIER_SIGMAS and abs(misfit[suspects[-1]]) > GROSS)
    if not len(suspects):
        return suspects
    adjacent = cKDTree(places).query(places[suspects], k=ADJACENT + 1)[1][:, 1:]
    roughness = np.sqrt(np.mean(np.minimum(score[adjacent], LOUDEST_NEIGHBOUR * usual) ** 2, axis=1))
    # Half the neighbours cannot be blunders too, however loud they are.
    roughness = np.maximum(roughness, np.sort(score[adjacent], axis=1)[:, ADJACENT // 2])
    is_alone = score[suspects] > OUTLIER_SIGMAS * np.maximum(roughness, usual)
    # A blunder on a real anomaly hides in the field that it inflated. A fit without it will tell.
    return suspects[is_alone | (is_inflated & np.array(is_gross))]
