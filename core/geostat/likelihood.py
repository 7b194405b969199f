"""Fits the field, and any other terms, by restricted maximum likelihood (REML; Patterson and Thompson 1971).

Blocks of stations count as independent, which loses little and bounds the cost. The steps are Newton's in the
logarithms of the variances, with the average information matrix for the curvature.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..support.arrays import Array
from ..support.progress import Progress, part, silent
from .blocks import inverse_root, sample_blocks
from .field import Field, Stretch, survey_scales, unstretched
from .terms import Term

MAX_STEPS = 30
CLOSE_ENOUGH = 0.4
"""In -2 log likelihood, where 1 is one standard error."""
DRAPES, DRAPE_EVIDENCE = (0.5, 1.0), 3.0
REGIONAL_DEPTH = 2.5
"""In station spacings. Sheets below this share one strike, and those above it another."""
SHEET_DOUBT, NUGGET_DOUBT, STRETCH_DOUBT = 2.5, 3.5, 0.6
"""The priors' standard deviations, of log variances and of the stretch. They only steady what the data leave open."""
STRIKE_EVIDENCE = 18.5
"""The χ² on four degrees of freedom that a strike must reach. Chance does one time in a thousand."""


@dataclass(frozen=True)
class Model:
    """All that makes stations differ from a linear model."""

    field: Field
    terms: tuple[Term, ...] = ()

    def variances(self) -> Array:
        parts: list[float] = [sheet.variance for sheet in self.field.sheets]
        return np.array([*parts, *(term.variance for term in self.terms), self.field.nugget])

    def with_variances(self, variances: Array) -> Model:
        given = [float(variance) for variance in variances]
        sheets = tuple(replace(sheet, variance=variance) for sheet, variance in zip(self.field.sheets, given))
        terms = tuple(replace(term, variance=variance) for term, variance in zip(self.terms, given[len(sheets) :]))
        # A floor under the noise keeps matrices of smooth fields invertible.
        nugget = max(given[-1], 1e-10 * sum(given[: len(sheets)]))
        return Model(replace(self.field, sheets=sheets, nugget=nugget), terms)

    def among(self, points: Array, rows: Array) -> Array:
        """The covariance among these stations, with the nugget."""
        total = self.field.between(points[rows], points[rows])
        for term in self.terms:
            total += term.variance * term.pattern(rows)
        total[np.diag_indices(len(rows))] += self.field.nugget
        return total


@lru_cache(maxsize=64)
def _metric(stretch: Stretch) -> Array:
    """The weights of Δeast², Δeast Δnorth and Δnorth² in the squared distance."""
    axes = unstretched(np.eye(2), stretch)
    return np.array([axes[0] @ axes[0], 2 * axes[0] @ axes[1], axes[1] @ axes[1]])


@lru_cache(maxsize=64)
def _metric_slopes(stretch: Stretch) -> Array:
    """How those change with each of the stretch's two numbers."""
    (a, b), step = stretch, 1e-4
    changes = _metric((a + step, b)) - _metric((a - step, b)), _metric((a, b + step)) - _metric((a, b - step))
    return np.array(changes) / (2 * step)


class _Block:
    """Keeps each sheet's and term's pattern, since only their weights change from step to step."""

    def __init__(self, rows: Array, points: Array, data: Array, known_variance: Array, model: Model) -> None:
        self.points, self.data, self.known_variance = points[rows], data[rows], known_variance[rows]
        self.patterns = np.empty((len(model.field.sheets) + len(model.terms), len(rows), len(rows)))
        for k, term in enumerate(model.terms, len(model.field.sheets)):
            self.patterns[k] = term.pattern(rows)
        east, north = (axis[:, None] - axis for axis in self.points[:, :2].T)
        self.offsets = np.array([east * east, east * north, north * north]).reshape(3, -1)
        self.shape: tuple[float, list[Stretch]] | None = None

    def factor(self, field: Field, variances: Array) -> float:
        """Prepare for these variances, and return the log of the covariance's determinant."""
        count, shape = len(self.points), (field.drape, [sheet.stretch for sheet in field.sheets])
        if shape != self.shape:
            self.shape, self.heights = shape, field.summed_heights(self.points, self.points)
            self.squared = {each: (_metric(each) @ self.offsets).reshape(count, count) for each in field.stretches()}
            for k, sheet in enumerate(field.sheets):
                self.patterns[k] = field.kernel(sheet, self.squared[sheet.stretch], self.heights)
        matrix = (variances[:-1] @ self.patterns.reshape(-1, count * count)).reshape(count, count)
        matrix.flat[:: count + 1] += self.known_variance + variances[-1]
        self.root = inverse_root(matrix)
        self.white = self.root @ self.data
        return -2 * float(np.log(np.diag(self.root)).sum())

    def slopes(
        self, field: Field, variances: Array, solution: Array, spread: Array, groups: Sequence[Array]
    ) -> tuple[Array, Array]:
        """The gradient of -2 log likelihood, and each parameter's change of the covariance times the weights.

        `groups` number the sheets of each stretch that is being fitted.
        """
        count = len(self.points)
        solved = self.root.T @ self.white
        design = solved[:, :-1]
        weights: Array = solved[:, -1] - design @ solution
        excess = self.root.T @ self.root - design @ spread @ design.T - np.outer(weights, weights)
        gradient = variances * np.append(self.patterns.reshape(-1, count * count) @ excess.ravel(), np.trace(excess))
        pushes = variances[:, None] * np.vstack(
            [(self.patterns.reshape(-1, count) @ weights).reshape(-1, count), weights]
        )
        for group in groups:
            changes = self._changes_with_stretch(field, group)
            gradient = np.append(gradient, [np.vdot(change, excess) for change in changes])
            pushes = np.vstack([pushes, *(change @ weights for change in changes)])
        return gradient, self.root @ pushes.T

    def _changes_with_stretch(self, field: Field, group: Array) -> list[Array]:
        stretch = field.sheets[group[0]].stretch if len(group) else (0.0, 0.0)
        by_squared = np.zeros_like(self.patterns[0])
        for k in group:
            sheet = field.sheets[k]
            slant = self.squared[stretch] + field.separation(sheet, self.heights) ** 2
            by_squared += np.divide(self.patterns[k] * (-1.5 * sheet.variance), slant, out=slant)
        return list(by_squared * (_metric_slopes(stretch) @ self.offsets).reshape(2, *by_squared.shape))


class _Likelihood:
    """Its parameters are the log variances, and then the local and the regional stretch."""

    def __init__(self, blocks: list[_Block], ridge: Array, expected: Model, spacing: float) -> None:
        self.blocks, self.ridge, self.expected, self.spacing = blocks, ridge, expected, spacing
        field = expected.field
        depths = np.array([sheet.depth + (0 if sheet.draped else field.rise) for sheet in field.sheets])
        self.is_regional = depths > REGIONAL_DEPTH * spacing
        self.prior = np.append(np.log(expected.variances()), np.zeros(4))
        doubts = [SHEET_DOUBT] * len(expected.field.sheets) + [term.doubt for term in expected.terms]
        self.doubt = np.array([*doubts, NUGGET_DOUBT, *[STRETCH_DOUBT] * 4])

    def model(self, theta: Array) -> Model:
        found = self.expected.with_variances(np.exp(theta[:-4]))
        local, regional = (float(theta[-4]), float(theta[-3])), (float(theta[-2]), float(theta[-1]))
        sheets = tuple(
            replace(sheet, stretch=regional if is_regional else local)
            for sheet, is_regional in zip(found.field.sheets, self.is_regional)
        )
        return replace(found, field=replace(found.field, sheets=sheets))

    def value(self, theta: Array) -> float:
        """-2 log of the restricted likelihood times the prior, less a constant."""
        model = self.model(theta)
        self.field, self.variances = model.field, model.variances()
        determinant = sum(block.factor(self.field, self.variances) for block in self.blocks)
        white = np.vstack([block.white for block in self.blocks])
        self.design = white[:, :-1]
        information = self.design.T @ self.design + self.ridge
        self.spread = np.linalg.pinv(information, 1e-14, hermitian=True)
        self.solution = self.spread @ (self.design.T @ white[:, -1])
        misfit = np.sum((white[:, -1] - self.design @ self.solution) ** 2) + self.solution @ self.ridge @ self.solution
        surprise = np.sum(((theta - self.prior) / self.doubt) ** 2)
        return float(determinant + np.linalg.slogdet(information)[1] + misfit + surprise)

    def newton(self, theta: Array, with_stretch: bool) -> tuple[Array, Array]:
        """The gradient and curvature where `value` was last taken."""
        groups = [np.flatnonzero(~self.is_regional), np.flatnonzero(self.is_regional)] if with_stretch else []
        found = [block.slopes(self.field, self.variances, self.solution, self.spread, groups) for block in self.blocks]
        pushes = np.vstack([push for _, push in found])
        free = slice(pushes.shape[1])
        explained = self.design.T @ pushes
        firmness = 2 / self.doubt[free] ** 2
        curvature = pushes.T @ pushes - explained.T @ self.spread @ explained + np.diag(firmness)
        return sum(gradient for gradient, _ in found) + firmness * (theta - self.prior)[free], curvature

    def descend(self, theta: Array, with_stretch: bool, progress: Progress) -> tuple[Array, float]:
        """The best parameters from this start, and their `value`."""
        best, damping = self.value(theta), 0.1
        for number in range(MAX_STEPS):
            gradient, curvature = self.newton(theta, with_stretch)
            for _ in range(6):
                progress(number / MAX_STEPS)
                step = -np.linalg.solve(curvature + damping * np.eye(len(gradient)), gradient)
                if -gradient @ step < CLOSE_ENOUGH:
                    return theta, best
                trial = theta.copy()
                trial[: len(step)] += step / max(np.abs(step).max() / 2.5, 1)
                trial = np.clip(trial, self.prior - 8 * self.doubt, self.prior + 8 * self.doubt)
                found = self.value(trial)
                if found < best:
                    break
                damping = max(damping * 10, 1.0)
            else:
                break
            gain, theta, best, damping = best - found, trial, found, damping / 4
            if gain < CLOSE_ENOUGH:
                break
        return theta, best

    def strike_score(self, theta: Array) -> float:
        """Rao's score: about what a strike would gain, without fitting one."""
        self.value(theta)
        gradient, curvature = self.newton(theta, True)
        return float(gradient[-4:] @ np.linalg.inv(curvature)[-4:, -4:] @ gradient[-4:] / 2)


class Fitter:
    """Fits one survey, again and again as its blunders are found.

    `expected` holds the priors. `prior_precision` draws each coefficient of the design toward 0.
    """

    def __init__(self, points: Array, values: Array, design: Array, prior_precision: Array, expected: Model) -> None:
        self.rows: Sequence[Array] = sample_blocks(points[:, :2])
        data, nothing = np.column_stack([design, values]), np.zeros(len(values))
        blocks = [_Block(rows, points, data, nothing, expected) for rows in self.rows]
        ridge = np.diag(1e-10 / expected.field.sill + prior_precision)
        self._likelihood = _Likelihood(blocks, ridge, expected, survey_scales(points)[0])
        self._theta = self._likelihood.prior

    def try_drapes(self) -> Model:
        """After a fit: let the buried sheets follow the ground, if the data show that the masses do."""
        likelihood, level = self._likelihood, self._likelihood.expected
        best, chosen = likelihood.value(self._theta), level
        for drape in DRAPES:
            likelihood.expected = replace(level, field=replace(level.field, drape=drape))
            if likelihood.value(self._theta) > best + 1:
                break
            theta, found = likelihood.descend(self._theta, False, silent)
            if found < best - (DRAPE_EVIDENCE if chosen is level else 0):
                self._theta, best, chosen = theta, found, likelihood.expected
        likelihood.expected = chosen
        return likelihood.model(self._theta)

    def add(self, term: Term) -> None:
        """One more term, for the next fit."""
        old = self._likelihood
        for block, rows in zip(old.blocks, self.rows):
            block.patterns = np.concatenate([block.patterns, term.pattern(rows)[None]])
        self._theta = np.insert(self._theta, len(old.expected.variances()) - 1, np.log(term.variance))
        expected = replace(old.expected, terms=(*old.expected.terms, term))
        self._likelihood = _Likelihood(old.blocks, old.ridge, expected, old.spacing)

    def fit(self, known_variance: Array, with_strike: bool, progress: Progress = silent) -> Model:
        """`known_variance` is each station's noise on top of the nugget. A strike is taken only on evidence."""
        for block, rows in zip(self._likelihood.blocks, self.rows):
            block.known_variance = known_variance[rows]
        likelihood = self._likelihood
        if self._theta[-4:].any():
            self._theta = likelihood.descend(self._theta, True, progress)[0]
            return likelihood.model(self._theta)
        self._theta, plain = likelihood.descend(self._theta, False, part(progress, 0, 0.5))
        if with_strike and likelihood.strike_score(self._theta) > STRIKE_EVIDENCE / 2:
            stretched, best = likelihood.descend(self._theta, True, part(progress, 0.5, 1))
            if plain - best > STRIKE_EVIDENCE:
                self._theta = stretched
        return likelihood.model(self._theta)
