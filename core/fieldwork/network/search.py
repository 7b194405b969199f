"""Searches a network for tares and outliers, worst first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import special

from ...support.arrays import Array, groups
from ...support.progress import Progress
from .equations import Fault, Model, Solution
from .explanations import SMALLEST_FAULT, Amounts, Explanation, Noise, explain

NOISIEST = 0.06
"""mGal. No working meter's occupations scatter more."""
MOST_ROUNDS, PATIENCE, PRIOR_FREEDOM = 25, 8, 4
ON_TRIAL = 0.5
"""Faults hide each other, so one is first taken on trial at this share of the gain that it needs in the review."""
FAULT_COST, PLAIN_GAIN = 14.0, 15.0
"""What a fault must gain to be worth its place, and to be left out of the estimate of noise, in variances."""
MANY_TARES, TARE_ODDS, LIKELY_GAIN = 0.05, 2.0, 12.0
"""Where this share of the loops has plain tares, another is taken to be so many times likelier than usual, and is left
out of the estimate of noise at this gain. More lenience than this brings false tares in 2% of the loops."""
LARGEST_TARE = 1.0
"""mGal. A larger step may be a mistyped dial, which says nothing of the meter."""
WORTH_A_DOUBT = 0.05
"""The chance from which a step that was not solved still counts in the stations' errors."""


def _variance(tests: Array, redundancy: Array, prior: float, weight: float) -> Noise:
    """Of standardised misfits, cut off at 2.5 times their median's σ so that a few faults do not count for much."""
    if not len(tests):
        return Noise(prior, weight)
    squares = np.minimum(tests, 2.5 * np.median(tests) / 0.6745) ** 2
    return Noise((redundancy @ squares + weight * prior) / (redundancy.sum() + weight), redundancy.sum() + weight)


def meter_noise(solution: Solution) -> list[Noise]:
    """Each meter's, leaning on all meters' and that on the error expected. It is at least 1."""
    rows = np.flatnonzero(solution.redundancy[: solution.occupations] > 0.02)
    tests, redundancy = np.abs(solution.standardised(solution.misfit))[rows], solution.redundancy[rows]
    overall, ceiling, noises = _variance(tests, redundancy, 1.0, PRIOR_FREEDOM), _ceiling(solution), []
    for meter in range(len(solution.observed.meter_names)):
        own = solution.observed.meter[rows] == meter
        borrowed = min(overall.freedom - redundancy[own].sum(), 2 * PRIOR_FREEDOM)
        variance, freedom = _variance(tests[own], redundancy[own], 1.0 if own.all() else overall.variance, borrowed)
        noises.append(Noise(ceiling, np.inf) if variance > ceiling else Noise(max(variance, 1.0), freedom))
    return noises


def _ceiling(solution: Solution) -> float:
    return max(float(NOISIEST / np.median(solution.sigma[: solution.occupations])) ** 2, 4.0)


def loop_misfits(solution: Solution, misfit: Array) -> tuple[Array, Array]:
    """For each loop, its largest standardised misfit, and that in mGal."""
    count, loop = solution.occupations, solution.observed.loop
    tests = np.abs(solution.standardised(misfit))[:count]
    largest, in_mgal = np.zeros((2, len(solution.observed.loop_names)))
    np.maximum.at(largest, loop, tests)
    np.maximum.at(in_mgal, loop, tests * solution.sigma[:count])
    return largest, in_mgal


class _Background(NamedTuple):
    """What the whole survey says, against which each loop's faults are judged."""

    noises: list[Noise]
    """By meter."""
    tare_odds: Array
    """By loop, how many times likelier than usual the other loops' tares make one here."""


class Review(NamedTuple):
    bare: Solution
    """Without any fault."""
    explanations: list[Explanation]
    suspects: list[Explanation]
    """Steps too faint to be solved, each as the rival of no fault at all."""


class Search:
    def __init__(self, suspicion: Array, progress: Progress) -> None:
        self.suspicion, self._progress, self._steps = suspicion, progress, 0

    def solve(self, model: Model) -> Solution:
        self._steps += 1
        self._progress(self._steps / (self._steps + 6))
        return Solution(model)

    def _explain(
        self, solution: Solution, misfit: Array, loop: int, noise: Noise, strictness: float, tare_odds: float = 1.0
    ) -> Explanation | None:
        self._progress(self._steps / (self._steps + 6))
        return explain(solution, misfit, loop, noise, self.suspicion, strictness, tare_odds)

    def _round(self, solution: Solution, gross: bool) -> Iterator[Fault]:
        """Each finding's effect is taken out before the next loop is looked at, so that it misleads no neighbour."""
        misfit, noises = solution.misfit, meter_noise(solution)
        if gross:
            noises = [Noise(_ceiling(solution), np.inf)] * len(noises)
        least_noise = min(noise.variance for noise in noises) ** 0.5
        largest, in_mgal = loop_misfits(solution, misfit)
        smallest = max(3 * NOISIEST if gross else SMALLEST_FAULT / 2, in_mgal.max() / 30)
        seen, failures = set[int](), 0
        for loop in np.argsort(-largest)[: np.sum(in_mgal > smallest)].tolist():
            rows = solution.observed.loop_rows(loop)
            tests = np.abs(solution.standardised(misfit, rows))
            is_faint = failures >= PATIENCE and tests.max() < 3.2 * least_noise
            if loop in seen or is_faint or np.max(tests * solution.sigma[rows]) <= smallest:
                continue
            found = self._explain(
                solution, misfit, loop, noises[solution.observed.meter[rows[0]]], 1 if gross else ON_TRIAL
            )
            if found is None or (gross and max(map(abs, found.amounts.values())) < 3 * NOISIEST):
                failures += 1
            elif not seen & _loops_of(solution, found.amounts):
                misfit = misfit - solution.unexplained(solution.effect(found.amounts))
                seen |= _loops_of(solution, found.amounts)
                failures = 0
                yield from found.amounts

    def run(self, solution: Solution, gross: bool = False) -> Solution:
        """Add faults until none is significant. With `gross`, only those that no noise or clock could make."""
        for _ in range(MOST_ROUNDS):
            found = tuple(self._round(solution, gross))
            if not found:
                break
            faults = tuple(dict.fromkeys(solution.model.faults + found))
            solution = self.solve(replace(solution.model, faults=faults, approximate=solution.gravity()))
            failing = _failing_loops(solution)
            if failing:
                faults = tuple(fault for fault in faults if _home_loop(solution, fault) not in failing)
                dropped = (*solution.model.dropped_loops, *failing)
                solution = self.solve(replace(solution.model, faults=faults, dropped_loops=dropped))
        return solution

    def _background(self, solution: Solution) -> _Background:
        """Faults on trial may be the noise's own tail, so only the plain ones are taken out for its estimate.

        But where other loops have plain tares, a fainter step is likely one too, and would hide itself in the noise.
        """
        observed, noises, amounts = solution.observed, meter_noise(solution), solution.amounts()
        home = {fault: _home_loop(solution, fault) for fault in amounts}
        gains = {
            fault: gain / noises[observed.meter[observed.loop_rows(home[fault])[0]]].variance
            for fault, gain in solution.gains().items()
        }
        has_tare = np.zeros(len(observed.loop_names))
        for fault, gain in gains.items():
            if fault.is_step and gain > PLAIN_GAIN and abs(amounts[fault]) < LARGEST_TARE:
                has_tare[home[fault]] = 1
        is_prone = has_tare.sum() - has_tare >= MANY_TARES * len(has_tare)
        plain = tuple(
            fault
            for fault, gain in gains.items()
            if gain > (LIKELY_GAIN if fault.is_step and is_prone[home[fault]] else PLAIN_GAIN)
        )
        if len(plain) < len(gains):
            noises = meter_noise(self.solve(replace(solution.model, faults=plain)))
        return _Background(noises, np.where(is_prone, TARE_ODDS, 1.0))

    def review(self, solution: Solution, background: _Background | None = None) -> Review:
        """Explain each loop's faults anew, now that the others' are known."""
        amounts = solution.amounts()
        if not amounts:
            return Review(solution, [], [])
        background = background or self._background(solution)
        bare = self.solve(replace(solution.model, faults=(), approximate=solution.gravity()))
        misfit, explanations, taken = bare.unexplained(bare.right - bare.effect(amounts)), [], set(amounts)
        faults, suspects = list(amounts), list[Explanation]()
        home = np.array([_home_loop(bare, fault) for fault in faults])
        for group in groups(home):
            old = {faults[k]: amounts[faults[k]] for k in group}
            before = misfit + bare.unexplained(bare.effect(old))
            gain = float(bare.weight @ (before**2 - misfit**2))
            loop = home[group[0]]
            noise = background.noises[bare.observed.meter[bare.observed.loop_rows(loop)[0]]]
            found = self._explain(bare, before, loop, noise, 1, background.tare_odds[loop])
            taken -= set(old)
            variance = found.variance if found else noise.variance
            worth = gain / variance - FAULT_COST * len(old)
            if found is None and (len(old) == 1 or worth < FAULT_COST):
                misfit = before
                chance = float(special.expit(min(worth / 2 + np.log(background.tare_odds[loop]), 0)))
                if chance > WORTH_A_DOUBT and all(fault.is_step for fault in old):
                    suspects.append(Explanation({}, gain, variance, [(chance, old)]))
                continue
            is_as_good = found and found.gain / variance - FAULT_COST * len(found.amounts) > worth - FAULT_COST
            if found is None or not is_as_good or taken & set(found.amounts):
                found = Explanation(old, gain, variance, [])
            misfit = before - bare.unexplained(bare.effect(found.amounts))
            taken |= set(found.amounts)
            explanations.append(found)
        kept = tuple(fault for found in explanations for fault in found.amounts)
        if 0 < len(kept) < len(amounts):  # one may have stood only with the help of those that fell after it
            again = self.review(self.solve(replace(bare.model, faults=kept)), background)
            return again._replace(suspects=suspects + again.suspects)
        return Review(bare, explanations, suspects)


def cost(solution: Solution, variance: float) -> float:
    """Of a set of faults: the lower, the better it explains the readings."""
    dropped = np.isin(solution.observed.loop, solution.model.dropped_loops).sum()
    return solution.squares() / variance + FAULT_COST * (len(solution.model.faults) + dropped)


def _home_loop(solution: Solution, fault: Fault) -> int:
    """A tie's is the loop that misfits most at its station."""
    observed = solution.observed
    if fault.row < solution.occupations:
        return int(observed.loop[fault.row])
    visits = np.flatnonzero(observed.station == observed.tie_station[fault.row - solution.occupations])
    return int(observed.loop[visits[np.argmax(np.abs(solution.misfit[visits]))]])


def _loops_of(solution: Solution, amounts: Amounts) -> set[int]:
    return {_home_loop(solution, fault) for fault in amounts}


def _failing_loops(solution: Solution) -> list[int]:
    """A loop that needs one large fault after another was read with a failing sensor, and cannot be believed."""
    observed = solution.observed
    large = (fault for fault, amount in solution.amounts().items() if abs(amount) > NOISIEST)
    faults = Counter(int(observed.loop[fault.row]) for fault in large if fault.row < solution.occupations)
    repeats = np.bincount(observed.loop, np.bincount(observed.station)[observed.station] > 1)
    return [loop for loop, count in faults.items() if count > max(3, repeats[loop] / 4)]
