"""Fits the covariance by restricted maximum likelihood (REML).

Blocks of stations count as independent, which loses little and keeps the cost linear. The steps are Newton's, with
the average information matrix for the curvature.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Array
from ..support.progress import Progress, silent
from .blocks import compact_blocks, inverse_root
from .covariance import Covariance, Scale

ONE_BLOCK = 320
BLOCK_SIZE = 128
MAX_BLOCKS = 40
MAX_STEPS = 40
PRIOR_WIDTH = np.array([5, 1.5, 0.5, 0.5] * 2 + [5])
"""Of each scale's log variance, log length and stretch, and of the log nugget. It only steadies small surveys."""


def _covariance(theta: Array) -> Covariance:
    scales = tuple(Scale(math.exp(v), math.exp(length), a, b) for v, length, a, b in theta[:8].reshape(2, 4).tolist())
    # A floor under the noise keeps matrices of smooth fields invertible.
    return Covariance(scales, math.exp(theta[8]) + 1e-9 * sum(scale.variance for scale in scales))


def _parameters(covariance: Covariance) -> Array:
    scales = [[math.log(scale.variance), math.log(scale.length), scale.a, scale.b] for scale in covariance.scales]
    return np.append(scales, math.log(covariance.nugget))


def _metric_slopes(scale: Scale) -> Array:
    """How the metric's three weights change with the log length and the two stretches."""
    step = 1e-5
    metric = np.array(scale.metric())
    moved = np.array([replace(scale, a=scale.a + step).metric(), replace(scale, b=scale.b + step).metric()])
    return np.vstack([-2 * metric, (moved - metric) / step])


class _Block:
    def __init__(self, places: Array, data: Array, known_variance: Array) -> None:
        east, north = (axis[:, None] - axis for axis in places.T)
        self.offsets = np.array([east * east, east * north, north * north])
        self.data, self.known_variance = data, known_variance

    def factor(self, covariance: Covariance) -> float:
        """Prepare for this covariance, and return the log of its determinant."""
        self.parts = []
        matrix = np.diag(self.known_variance + covariance.nugget)
        for scale in covariance.scales:
            r = np.sqrt(np.abs(np.einsum("k,kij->ij", np.array(scale.metric()), self.offsets)))
            decay = scale.variance * np.exp(-r)
            self.parts.append(((1 + r) * decay, decay))
            matrix += self.parts[-1][0]
        self.root = inverse_root(matrix)
        self.white = self.root @ self.data
        return -2 * float(np.log(np.diag(self.root)).sum())

    def slopes(
        self, covariance: Covariance, metric_slopes: list[Array], solution: Array, spread: Array
    ) -> tuple[Array, Array]:
        """The gradient of -2 log likelihood, and each parameter's change of the covariance times the weights."""
        solved = self.root.T @ self.white
        design = solved[:, :-1]
        weights: Array = solved[:, -1] - design @ solution
        excess = self.root.T @ self.root - design @ spread @ design.T - np.outer(weights, weights)
        gradient, pushes = [], []
        for (whole, decay), slopes in zip(self.parts, metric_slopes):
            by_metric = self.offsets * decay
            gradient += [np.einsum("ij,ij", excess, whole), *(slopes @ np.einsum("kij,ij->k", by_metric, excess) / -2)]
            pushes += [np.einsum("ij,j", whole, weights), *(slopes @ np.einsum("kij,j->ki", by_metric, weights) / -2)]
        gradient.append(covariance.nugget * np.trace(excess))
        pushes.append(covariance.nugget * weights)
        return np.array(gradient), self.root @ np.array(pushes).T


@dataclass
class _Likelihood:
    blocks: list[_Block]
    ridge: Array
    prior: Array

    def value(self, theta: Array) -> float:
        """-2 log of the restricted likelihood times the prior, less a constant."""
        covariance = _covariance(theta)
        determinant = sum(block.factor(covariance) for block in self.blocks)
        white = np.vstack([block.white for block in self.blocks])
        self.design = white[:, :-1]
        information = self.design.T @ self.design + self.ridge
        self.spread = np.linalg.pinv(information, 1e-14, hermitian=True)
        self.solution = self.spread @ (self.design.T @ white[:, -1])
        misfit = np.sum((white[:, -1] - self.design @ self.solution) ** 2) + self.solution @ self.ridge @ self.solution
        return float(
            determinant + np.linalg.slogdet(information)[1] + misfit + np.sum(((theta - self.prior) / PRIOR_WIDTH) ** 2)
        )

    def newton(self, theta: Array) -> tuple[Array, Array]:
        """The gradient and curvature where `value` was last taken."""
        covariance = _covariance(theta)
        metric_slopes = [_metric_slopes(scale) for scale in covariance.scales]
        found = [block.slopes(covariance, metric_slopes, self.solution, self.spread) for block in self.blocks]
        pushes = np.vstack([push for _, push in found])
        explained = self.design.T @ pushes
        curvature = pushes.T @ pushes - explained.T @ self.spread @ explained + np.diag(2 / PRIOR_WIDTH**2)
        return sum(gradient for gradient, _ in found) + 2 * (theta - self.prior) / PRIOR_WIDTH**2, curvature


def fit_covariance(
    places: Array,
    values: Array,
    design: Array,
    known_variance: Array | None = None,
    prior_precision: Array | None = None,
    start: Covariance | None = None,
    progress: Progress = silent,
) -> Covariance:
    """The covariance of `values` about a linear model with these columns. Places are in metres.

    `known_variance` is noise that each station is known to have, on top of the nugget. `prior_precision` draws each
    column's coefficient toward 0.
    """
    count = len(values)
    rest = values - design @ np.linalg.lstsq(design, values, rcond=None)[0]
    variance = max(float(rest.var()), 1e-10)
    extent = max(float(np.hypot(*np.ptp(places, axis=0))), 1.0)
    sample = places[:: max(count // 2000, 1)]
    spacing = max(float(np.median(cKDTree(places).query(sample, k=min(4, count))[0][:, -1])), extent * 1e-5)
    short, long = spacing, max(math.sqrt(spacing * extent), min(extent / 8, 30 * spacing))
    prior = _parameters(Covariance((Scale(variance / 30, short), Scale(variance, long)), variance / 100))

    rows = compact_blocks(places, BLOCK_SIZE if count > ONE_BLOCK else ONE_BLOCK)
    rows = [rows[k] for k in np.unique(np.linspace(0, len(rows) - 1, MAX_BLOCKS).astype(int))]
    data = np.column_stack([design, values if prior_precision is not None else rest])
    known = np.zeros(count) if known_variance is None else known_variance
    ridge = np.diag(1e-10 / variance + (np.zeros(design.shape[1]) if prior_precision is None else prior_precision))
    likelihood = _Likelihood([_Block(places[each], data[each], known[each]) for each in rows], ridge, prior)

    theta = _parameters(start) if start else prior
    best, damping = likelihood.value(theta), 0.1
    for number in range(MAX_STEPS):
        gradient, curvature = likelihood.newton(theta)
        for _ in range(8):
            progress(number / MAX_STEPS)
            step = -np.linalg.solve(curvature + damping * np.eye(len(theta)), gradient)
            trial = np.clip(
                theta + step / max(np.abs(step).max() / 2, 1), prior - 4 * PRIOR_WIDTH, prior + 4 * PRIOR_WIDTH
            )
            found = likelihood.value(trial)
            if found < best:
                break
            damping = max(damping * 10, 1.0)
        else:
            break
        gain, theta, best, damping = best - found, trial, found, damping / 4
        if gain < 0.05:
            break
    return _covariance(theta)
