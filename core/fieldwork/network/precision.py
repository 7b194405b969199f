"""The errors of the observations and of the stations, and the tests of the fit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...support.arrays import Array
from .equations import Solution
from .explanations import Explanation

LEVEL = 0.05
PRIOR_FREEDOM, POOLING = 2, 4
"""In degrees of freedom: the weight of the expected error in the survey's, and of the survey's in each meter's."""


@dataclass(frozen=True)
class Tests:
    freedom: int
    s0: float
    """The misfit over the errors expected; NaN without redundancy."""
    s0_low: float
    s0_high: float
    """Between these, s₀ passes the χ² test at 95%."""
    critical_tau: float
    """Pope's, for a chance of 5% that any sound occupation fails."""


def _meter_noise(solution: Solution, by_meter: bool) -> Array:
    """Each meter's variance component, Σ v² / Σ redundancy (Förstner 1979), as a factor on its expected errors.

    It is widened by Student's t, so that 1.96 σ holds 95% however few the repeats are.
    """
    observed, count = solution.observed, solution.occupations
    meters = len(observed.meter_names)
    used = solution.weight[:count] > 0
    squares = np.bincount(observed.meter, used * (solution.misfit[:count] / observed.sigma) ** 2, meters)
    freedom = np.bincount(observed.meter, solution.redundancy[:count], meters)
    overall = (squares.sum() + PRIOR_FREEDOM) / (freedom.sum() + PRIOR_FREEDOM)
    widening = special.stdtrit(freedom.sum() + PRIOR_FREEDOM, 1 - LEVEL / 2) / special.ndtri(1 - LEVEL / 2)
    own = (squares + POOLING * overall) / (freedom + POOLING)
    return widening * np.sqrt(own if by_meter else np.full(meters, overall))


def with_estimated_errors(solution: Solution, by_meter: bool) -> Solution:
    """Meters that disagree in scale must weigh alike, or those that happen to agree would silence the rest."""
    for _ in range(6):
        noise = _meter_noise(solution, by_meter)
        if np.abs(noise / solution.model.noise - 1).max() < 0.02:
            break
        solution = Solution(replace(solution.model, noise=noise))
    return solution


def judge_fit(solution: Solution) -> tuple[Tests, Array]:
    """The χ² test of the variance factor, and each row's τ = v / (s₀ σ √redundancy) (Pope 1976)."""
    freedom, observed = round(solution.redundancy.sum()), solution.observed
    if freedom < 1:
        return Tests(0, math.nan, math.nan, math.nan, math.nan), np.full(len(solution.right), np.nan)
    expected = np.r_[observed.sigma, observed.tie_sigma]
    s0 = math.sqrt(np.sum((solution.misfit / expected)[solution.weight > 0] ** 2) / freedom)
    high, low = np.sqrt(special.chdtri(freedom, [LEVEL / 2, 1 - LEVEL / 2]) / freedom).tolist()
    t = special.stdtrit(freedom - 1, LEVEL / 2 / solution.checked.sum()) if freedom > 1 else math.nan
    critical = math.sqrt(freedom * t**2 / (freedom - 1 + t**2))
    tau = -solution.standardised(solution.misfit) / max(math.sqrt(solution.squares() / freedom), 1e-6)
    return Tests(freedom, s0, low, high, critical), np.where(solution.checked, tau, np.nan)


def doubt_variance(solution: Solution, explanations: Sequence[Explanation]) -> Array:
    """For each station, the mean square by which it would be off if the faults' rivals were the true ones."""
    variance = np.zeros(len(solution.gravity()))
    for found in explanations:
        chosen = solution.effect(found.amounts)
        errors = [math.sqrt(chance) * (solution.effect(rival) - chosen) for chance, rival in found.rivals]
        if errors:
            columns = np.column_stack(errors)
            rows = np.flatnonzero(columns.any(axis=1))
            shifts = solution.factor.solve(solution.design[rows].T @ (solution.weight[rows, None] * columns[rows]))
            variance += np.sum(shifts[: len(variance)] ** 2, axis=1)
    return variance
