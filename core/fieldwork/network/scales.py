"""The meters' scale factors: solved for where the ties allow, and else checked."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...language import tr
from ...support.arrays import Array
from .equations import SCALE_UNIT, Solution
from .observations import Observations

WORTHWHILE = 3e-4
"""A scale that is known no better than this is left as the maker calibrated it."""
LOOSE_PRIOR, SUSPECT_SCALE = 0.01, 0.003


def ties_allow_scales(observed: Observations) -> bool:
    """Whether two ties are far enough apart in gravity."""
    low, high = np.argmin(observed.tie_gravity), np.argmax(observed.tie_gravity)
    error = np.linalg.norm([observed.tie_sigma[low], observed.tie_sigma[high], np.median(observed.sigma)])
    return bool(error < WORTHWHILE * np.ptp(observed.tie_gravity))


def _errors(solution: Solution) -> Array:
    """κ in reading = (1 + κ) × gravity, for each meter."""
    return solution.unknowns[solution.first_scale :] / SCALE_UNIT


def scales_of(solution: Solution) -> tuple[Array, Array]:
    """Each meter's factor on its readings, and that factor's σ, which is NaN if it was not solved for."""
    sigma = np.sqrt(solution.factor.variances()[solution.first_scale :]) / SCALE_UNIT
    is_solved = (solution.model.scale_prior > 0) & (solution.model.approximate is not None)
    return solution.model.scale / (1 + _errors(solution)), np.where(is_solved, sigma, np.nan)


def solve_scales(solution: Solution) -> Solution:
    """By Gauss and Newton, from a solution without them. Meters that the ties do not reach keep a factor of 1."""
    if not solution.model.scale_prior.any():
        return solution
    model = replace(solution.model, approximate=solution.gravity())
    solution = Solution(model)
    is_free = solution.factor.undetermined()[solution.first_scale :]
    is_known = ~is_free & (scales_of(solution)[1] < WORTHWHILE)
    if not is_known.all():
        solution = Solution(replace(model, scale_prior=np.where(is_known, np.inf, 0.0)))
    for _ in range(5):
        if np.abs(_errors(solution)).max() < 1e-4:
            break
        solution = Solution(replace(solution.model, scale=scales_of(solution)[0], approximate=solution.gravity()))
    return solution


def check_scales(solution: Solution, warnings: list[str]) -> float:
    """Say if a solved factor is implausible, or if factors that were not solved for would explain the misfit.

    Gives the error that the scales may then have, or 0.
    """
    observed, model, (scale, sigma) = solution.observed, solution.model, scales_of(solution)

    def factors(values: Array, shown: Array) -> str:
        return ", ".join(f"{name} {value:.5f}" for name, value in zip(observed.meter_names[shown], values[shown]))

    is_held = np.isnan(sigma)
    if np.any(np.abs(scale - 1) > SUSPECT_SCALE):
        warnings.append(
            tr(
                "The ties give a scale factor far from 1 ({factors}); check their values, and the calibration.",
                factors=factors(scale, np.abs(scale - 1) > SUSPECT_SCALE),
            )
        )
        if len(set(observed.tie_station)) < 3:  # nothing tells a wrong tie from a wrong calibration
            return float(np.abs(scale - 1).max())
    freedom = solution.redundancy.sum() - is_held.sum()
    if not is_held.any() or freedom < 1 or max(len(scale), len(observed.tie_station)) < 2:
        return 0.0
    priors = np.where(is_held, LOOSE_PRIOR, np.inf)
    free = Solution(replace(model, scale_prior=priors, approximate=solution.gravity()))
    gain, variance = solution.squares() - free.squares(), free.squares() / freedom
    moved = np.abs(solution.misfit - free.misfit[: len(solution.misfit)])[solution.checked].max()
    if gain < (12 + 3 * is_held.sum()) * variance or moved < 0.01:
        return 0.0
    found = factors(scales_of(free)[0], is_held)
    if len(scale) > 1:
        text = tr(
            "The meters disagree: their scale factors seem to be {factors}. Give two ties far apart in gravity and "
            "let the scales be solved for, or enter known factors when importing.",
            factors=found,
        )
    else:
        text = tr("The meter disagrees with the ties, as if its scale factor were {factors}.", factors=found)
    warnings.append(text)
    return float(np.sqrt(np.mean(_errors(free)[is_held] ** 2)))
