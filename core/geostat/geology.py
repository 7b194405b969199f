"""Generalised least squares over the geology's field, resisting blunders, at a cost linear in the stations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Array, robust_sigma
from ..support.progress import Progress, part, silent
from .blocks import chained_blocks, inverse_root
from .field import Field, first_guess, survey_scales
from .likelihood import Fitter, Model
from .terms import Patches, Term

BLUNDER_SIGMAS, GROSS_SIGMAS = 4.5, 7.0
SMALLEST_BLUNDER = 0.05
"""In mGal. Exact synthetic data must not have its rounding called blunders."""
MAX_ROUNDS = 6
ADJACENT, NEARBY, SURROUNDING = 6, 14, 24
"""Numbers of neighbours."""
ROUGH_PLACES = "rough places"


@dataclass(frozen=True)
class Geology:
    """The fit of values = design @ coefficients + the field + other terms + noise."""

    model: Model
    coefficients: Array
    spread: Array
    """The coefficients' covariance."""
    sandwich: Array
    """The same from the residuals, which holds where noise is greater on the rough ground that has the leverage."""
    influence: Array
    """The coefficients are this matrix's transpose times the values."""
    weights: Array
    """The inverse covariance times the residuals. A term's part of the values is its covariance times these."""
    precision: Array
    """One over the variance of `misfit`."""
    misfit: Array
    """Each value minus its prediction from all the others."""
    misfit_sigma: Array
    """The standard deviation that the model expects of that, were the station sound."""
    blunder_variance: Array
    """The variance that was added to each blunder; 0 for the other stations."""
    known_variance: Array
    even_model: Model
    """The model without rough places, which take over some of every other source. It shows what is to blame."""
    even_precision: Array

    @property
    def field(self) -> Field:
        return self.model.field


class _Solver:
    def __init__(self, points: Array, data: Array, prior_precision: Array) -> None:
        self.points, self.data, self.ridge = points, data, np.diag(prior_precision)
        self.blocks = list(chained_blocks(points[:, :2]))

    def solve(self, model: Model, known: Array, extra: Array, progress: Progress) -> Geology:
        white, solved, precision = self._whitened(model, known + extra, progress)
        spread = np.linalg.pinv(white[:, :-1].T @ white[:, :-1] + self.ridge, 1e-14, hermitian=True)
        coefficients = spread @ (white[:, :-1].T @ white[:, -1])
        influence = solved[:, :-1] @ spread
        precision = np.maximum(precision - np.einsum("ij,ij->i", influence, solved[:, :-1]), precision * 1e-6)
        weights = solved[:, -1] - solved[:, :-1] @ coefficients
        sigma = np.sqrt(np.maximum(1 / precision - extra, model.field.nugget))
        scores = white[:, :-1] * (white[:, -1] - white[:, :-1] @ coefficients)[:, None] @ spread
        sandwich = scores.T @ scores
        return Geology(
            model,
            coefficients,
            spread,
            sandwich,
            influence,
            weights,
            precision,
            weights / precision,
            sigma,
            extra,
            known,
            model,
            precision,
        )

    def _whitened(self, model: Model, noise: Array, progress: Progress) -> tuple[Array, Array, Array]:
        """W data, W'W data and the diagonal of W'W, where W'W is the inverse covariance."""
        white, solved, precision = np.empty_like(self.data), np.zeros_like(self.data), np.zeros(len(self.data))
        for number, (rows, given) in enumerate(self.blocks):
            progress(number / len(self.blocks))
            both = np.concatenate([given, rows])
            covariance = model.among(self.points, both)
            covariance.flat[:: len(both) + 1] += noise[both]
            root = inverse_root(covariance)[len(given) :]
            white[rows] = root @ self.data[both]
            solved[both] += root.T @ white[rows]
            precision[both] += np.einsum("ij,ij->j", root, root)
        return white, solved, precision


def fit_geology(
    points: Array,
    values: Array,
    design: Array,
    *,
    terms: Sequence[Term] = (),
    known_variance: Array | None = None,
    prior_precision: Array | None = None,
    threshold: float = BLUNDER_SIGMAS,
    field: Field | None = None,
    uneven: bool = False,
    progress: Progress = silent,
) -> Geology:
    """Fit the field and the design's coefficients, down-weighting stations that misfit by over `threshold` σ.

    Points are in metres, with heights or without. `known_variance` is noise that each station is known to have, and
    `prior_precision` draws each coefficient toward 0. A given `field` is taken as it is, and so are the terms.
    With `uneven`, the geology may be rougher in some places than in others, and its masses may follow the ground.
    """
    count = len(values)
    known = np.zeros(count) if known_variance is None else known_variance
    ridge = np.zeros(design.shape[1]) if prior_precision is None else prior_precision
    solver = _Solver(points, np.column_stack([design, values]), ridge)
    neighbours = cKDTree(points[:, :2]).query(points[:, :2], k=min(SURROUNDING, count))[1].reshape(count, -1)
    model = Model(field or first_guess(points, _variance_about(design, values)), tuple(terms))
    fitter = None if field else Fitter(points, values, design, ridge, model)
    extra: Array = np.zeros(count)
    for number in range(MAX_ROUNDS):
        step = part(progress, 1 - 0.5**number, 1 - 0.5 ** (number + 1))
        if fitter:
            model = fitter.fit(known + extra, False, part(step, 0, 0.5))
        found = solver.solve(model, known, extra, part(step, 0.5, 1))
        blunders = _blunders(found, neighbours, threshold)
        changed = blunders != (extra > 0)
        extra = np.where(blunders, 4 * found.misfit**2, 0.0)
        # Only a gross one spoils the fit enough to hide others.
        is_gross = np.abs(found.misfit) > min(GROSS_SIGMAS, math.sqrt(count) / 3) * found.misfit_sigma
        if np.count_nonzero(changed & is_gross) <= count // 5000:
            break
    # These come only now, since one blunder is enough to make a strike or a rough place seem likely.
    even_precision = found.precision
    if fitter and uneven:
        model = fitter.try_drapes()
        fitter.add(_roughness(found, points, neighbours))
    last = part(progress, 1 - 0.5 ** (number + 1), 1)
    final = fitter.fit(known + extra, True, part(last, 0, 0.5)) if fitter else model
    if changed.any() or uneven or final.field.stretches() != model.field.stretches():
        found = solver.solve(final, known, extra, part(last, 0.5, 1))
    return replace(found, even_model=model, even_precision=even_precision) if uneven else found


def _roughness(fit: Geology, points: Array, neighbours: Array) -> Term:
    """Shallow geology whose size follows how badly the stations around each one are predicted."""
    surprise = np.minimum(fit.misfit**2 * fit.precision, 16)
    size = surprise[neighbours[:, :NEARBY]].mean(axis=1)
    expected = float(np.median(fit.misfit_sigma)) ** 2 / 20
    return Patches(ROUGH_PLACES, expected, 3.0, size, points[:, :2], survey_scales(points)[0])


def _variance_about(design: Array, values: Array) -> float:
    """Of the values about their plain least-squares fit, without the pull of a few wild ones."""
    every = max(len(values) // 5000, 1)
    rest = values[::every] - design[::every] @ np.linalg.lstsq(design[::every], values[::every], rcond=None)[0]
    reach = 4 * robust_sigma(rest) or np.inf
    return max(float(np.clip(rest - np.median(rest), -reach, reach).var()), 1e-10)


def _blunders(fit: Geology, neighbours: Array, threshold: float) -> Array:
    """A blunder stands out from the survey and from its surroundings, where the geology may simply be rough.

    It also spoils its neighbours' predictions, so a new one must be the worst among them.
    """
    suspected = fit.blunder_variance > 0
    score = np.abs(fit.misfit) / fit.misfit_sigma
    # Blunders not yet found inflate the fitted noise; the median does not feel them.
    overall = max(robust_sigma(fit.misfit / fit.misfit_sigma), 0.6 if suspected.any() else 0.3)
    # In a smooth field a gross blunder makes all its surroundings look rough, so they excuse only so much.
    around = np.minimum(1.4826 * np.median(score[neighbours], axis=1), 2.5)
    fresh = np.where(suspected, 0, score)
    return (
        (score > threshold * np.maximum(overall, 0.8 * around))
        & (np.abs(fit.misfit) > SMALLEST_BLUNDER)
        & (suspected | (fresh >= fresh[neighbours[:, :ADJACENT]].max(axis=1)))
    )
