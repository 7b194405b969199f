"""Generalised least squares that resists blunders, in time and memory linear in the stations.

Each block of stations is conditioned on the nearest earlier ones and a spread of far ones (Vecchia's approximation).
A small survey is one block, and exact.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Array, robust_sigma
from ..support.progress import Progress, part, silent
from .blocks import compact_blocks, inverse_root
from .covariance import Covariance
from .reml import fit_covariance

EXACT_UP_TO = 700
BLOCK_SIZE = 160
NEAR, FAR = 110, 40
BLUNDER_SIGMAS = 4.5
SMALLEST_BLUNDER = 0.05
"""In mGal. Exact synthetic data must not have its rounding called blunders."""
MAX_ROUNDS = 5


@dataclass(frozen=True)
class Regression:
    coefficients: Array
    spread: Array
    """The coefficients' covariance."""
    sandwich: Array
    """The same from the residuals, which holds where noise is greater on the rough ground that has the leverage."""
    covariance: Covariance
    misfit: Array
    """Each value minus its prediction from all the others."""
    misfit_sigma: Array
    """The standard deviation that the model expects of that, were the station sound."""
    blunder_variance: Array
    """The variance that was added to each blunder; 0 for the other stations."""
    noise_leverage: float
    """The nugget times the trace of the precision. Times a coefficient's variance, it sizes the bias from noise."""

    def variance(self, terms: list[int]) -> float:
        """Of the sum of these coefficients: the larger of the model's figure and the residuals' own."""
        return float(max(matrix[np.ix_(terms, terms)].sum() for matrix in (self.spread, self.sandwich)))


def _conditioned_blocks(places: Array) -> Iterator[tuple[Array, Array]]:
    """Each block's rows, with the earlier rows that it is conditioned on."""
    if len(places) <= EXACT_UP_TO:
        yield np.arange(len(places)), np.arange(0)
        return
    blocks = compact_blocks(places, BLOCK_SIZE)
    order = np.concatenate(blocks)
    rank = np.argsort(order)
    tree, done = cKDTree(places), 0
    for rows in blocks:
        distance, found = (each.ravel() for each in tree.query(places[rows], k=24))
        earlier = rank[found] < done
        found = found[earlier][np.argsort(distance[earlier], kind="stable")]
        near = found[np.sort(np.unique(found, return_index=True)[1])][:NEAR]
        # Earlier blocks lie ever farther off, so these thin out with distance.
        far = order[done - np.geomspace(1, done, FAR + NEAR - len(near)).astype(int)] if done else near
        yield rows, np.union1d(near, far)
        done += len(rows)


def _whitened(
    blocks: list[tuple[Array, Array]],
    places: Array,
    data: Array,
    covariance: Covariance,
    noise: Array,
    progress: Progress,
) -> tuple[Array, Array, Array]:
    """W data, W'W data and the diagonal of W'W, where W'W is the inverse covariance."""
    white, solved, precision = np.empty_like(data), np.zeros_like(data), np.zeros(len(data))
    for number, (rows, given) in enumerate(blocks):
        progress(number / len(blocks))
        both = np.concatenate([given, rows])
        root = inverse_root(covariance.between(places[both], places[both]) + np.diag(noise[both]))[len(given) :]
        white[rows] = root @ data[both]
        solved[both] += root.T @ white[rows]
        precision[both] += np.einsum("ij,ij->j", root, root)
    return white, solved, precision


def regress(
    places: Array,
    values: Array,
    design: Array,
    known_variance: Array | None = None,
    prior_precision: Array | None = None,
    progress: Progress = silent,
    threshold: float = BLUNDER_SIGMAS,
) -> Regression:
    """Fit values = design @ coefficients + a correlated field + noise, down-weighting misfits beyond `threshold` σ."""
    count = len(values)
    known = np.zeros(count) if known_variance is None else known_variance
    ridge = np.diag(np.zeros(design.shape[1]) if prior_precision is None else prior_precision)
    blocks, data = list(_conditioned_blocks(places)), np.column_stack([design, values])
    neighbours = cKDTree(places).query(places, k=min(6, count))[1]
    extra: Array = np.zeros(count)
    start = None
    for number in range(MAX_ROUNDS):
        step = part(progress, 1 - 0.5**number, 1 - 0.5 ** (number + 1))
        covariance = fit_covariance(places, values, design, known + extra, prior_precision, start, part(step, 0, 0.5))
        noise = covariance.nugget + known + extra
        white, solved, precision = _whitened(blocks, places, data, covariance, noise, part(step, 0.5, 1))
        spread = np.linalg.pinv(white[:, :-1].T @ white[:, :-1] + ridge, 1e-14, hermitian=True)
        coefficients = spread @ (white[:, :-1].T @ white[:, -1])
        precision = np.maximum(
            precision - np.einsum("ij,ij->i", solved[:, :-1] @ spread, solved[:, :-1]), precision * 1e-6
        )
        misfit = (solved[:, -1] - solved[:, :-1] @ coefficients) / precision
        sigma = np.sqrt(np.maximum(1 / precision - extra, covariance.nugget))
        blunders = _blunders(misfit, sigma, extra > 0, neighbours, threshold)
        changed = np.count_nonzero(blunders != (extra > 0))
        if changed <= count // 2000 or number == MAX_ROUNDS - 1:
            break
        extra, start = np.where(blunders, 4 * misfit**2, 0.0), covariance

    scores = white[:, :-1] * (white[:, -1] - white[:, :-1] @ coefficients)[:, None] @ spread
    return Regression(
        coefficients, spread, scores.T @ scores, covariance, misfit, sigma, extra, covariance.nugget * precision.sum()
    )


def _blunders(misfit: Array, sigma: Array, suspected: Array, neighbours: Array, threshold: float) -> Array:
    """A blunder also spoils its neighbours' predictions, so a new one must be the worst among them."""
    score = np.abs(misfit) / sigma
    # Blunders not yet found inflate the fitted noise; the median does not feel them.
    score /= np.clip(robust_sigma(misfit / sigma), 0.6 if suspected.any() else 0.3, None)
    fresh = np.where(suspected, 0, score)
    return (
        (score > threshold)
        & (np.abs(misfit) > SMALLEST_BLUNDER)
        & (suspected | (fresh >= fresh[neighbours].max(axis=1)))
    )
