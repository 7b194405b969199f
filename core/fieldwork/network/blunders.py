"""Runs the searches for what the crew got wrong, and says what was done about each."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ...language import tr
from ...support.arrays import plain
from ...support.progress import Progress
from ..times import time_text
from .clocks import mend_by_records, mend_clocks
from .equations import Fault, Model, Solution
from .explanations import Amounts, Explanation
from .misnaming import stray_names, suspicion, true_station
from .observations import Observations
from .search import Review, Search, meter_noise
from .settings import AdjustmentSettings, Finding

USUAL_DRIFT, USUAL_CURVE, USUAL_SCALE_ERROR = 0.06, 0.008, 0.001
"""Loose priors, in mGal/h, in mGal and as a ratio, for the search alone: so that a mistyped dial does not pass for
drift, nor curved drift or a scale error for tares or a wrong clock."""
SMALLEST_DIAL_ERROR = 5.0
ROOM_FOR_CURVES = 2200
"""Curves more than double the memory of the equations' dense part, so one larger than this goes without."""


@dataclass
class Diagnosis:
    model: Model
    """With the faults, names and tides mended."""
    findings: list[Finding] = field(default_factory=list)
    explanations: list[Explanation] = field(default_factory=list)
    renamed: dict[int, int] = field(default_factory=dict)
    """By occupation, the station that it was logged as."""
    doubted_ties: list[Explanation] = field(default_factory=list)
    """Misfits that were left as they are, with all their explanations as rivals."""
    curved_loops: list[int] = field(default_factory=list)
    suspects: list[Explanation] = field(default_factory=list)
    """Steps too faint to be solved."""


def _renamed(model: Model, names: dict[int, int]) -> Model:
    station = model.observed.station.copy()
    station[list(names)] = list(names.values())
    return replace(model, observed=replace(model.observed, station=station))


def _first_solution(model: Model, search: Search) -> Solution:
    """With the search's priors."""
    trial = replace(model, degree=np.maximum(model.degree, 1), drift_prior=USUAL_DRIFT)
    solution = search.solve(trial)
    if trial.degree.max() < 2 and solution.factor.dense_size() < ROOM_FOR_CURVES:
        trial = replace(trial, degree=trial.degree + 1, curve_prior=USUAL_CURVE)
    if len(model.scale) > 1 or len(model.observed.tie_station) > 1:
        priors = np.maximum(model.scale_prior, USUAL_SCALE_ERROR)
        trial = replace(trial, scale_prior=priors, approximate=solution.gravity())
    return solution if trial is solution.model else search.solve(trial)


def _balanced(solution: Solution, search: Search) -> Solution:
    """Weigh noisy meters down, so that their misfit is not laid on quiet ones."""
    noises = meter_noise(solution)
    known = [noise.variance for noise in noises if 8 < noise.freedom < math.inf]
    factors = [min(noise.variance / min(known), 25) ** 0.5 if noise.variance in known else 1 for noise in noises]
    return search.solve(replace(solution.model, noise=np.array(factors))) if max(factors) > 1.5 else solution


def _mend_names(solution: Solution, search: Search) -> tuple[Solution, Review, dict[int, int]]:
    names: dict[int, int] = {}
    for is_last in (False, False, True):
        review = search.review(solution)
        bare, explanations = review.bare, review.explanations
        amounts: Amounts = {fault: amount for each in explanations for fault, amount in each.amounts.items()}
        corrected = bare.right - bare.effect(amounts)
        answers = [None if is_last else true_station(bare, corrected, each) for each in explanations]
        new = dict(filter(None, answers))
        if not is_last:
            new.update(stray_names(solution, max(noise.variance for noise in meter_noise(solution))))
        if not new:
            break
        names.update(new)
        faults = tuple(fault for each, answer in zip(explanations, answers) if not answer for fault in each.amounts)
        solution = search.run(search.solve(replace(_renamed(solution.model, new), faults=faults)))
    return solution, review, names


def _is_doubted_tie(fault: Fault, found: Explanation, occupations: int) -> bool:
    """Nothing is left out where it cannot be told whether a tie is wrong, or which."""
    return fault.row >= occupations and sum(chance for chance, rival in found.rivals if fault not in rival) > 0.1


def _curved(solution: Solution) -> list[int]:
    """The loops whose drift plainly bows, though it is to be fitted with a line."""
    if not solution.model.curve_prior:
        return []
    terms = solution.first_of_loop[:-1] + 2
    variance = solution.factor.variances()[terms] * max(noise.variance for noise in meter_noise(solution))
    return plain(np.flatnonzero(solution.unknowns[terms] ** 2 > np.maximum(16 * variance, (1.5 * USUAL_CURVE) ** 2)))


def diagnose(model: Model, settings: AdjustmentSettings, progress: Progress) -> Diagnosis:
    """Gross faults come first, since they drown all else; then clocks, small faults and names."""
    if not (settings.find_blunders or settings.find_clock_errors):
        return Diagnosis(model)
    model, findings = mend_by_records(model) if settings.find_clock_errors else (model, [])
    observed, search = model.observed, Search(suspicion(model.observed), progress)
    solution = _first_solution(model, search)
    if settings.find_blunders:
        solution = search.run(solution, gross=True)
    solution = _balanced(solution, search)
    if settings.find_clock_errors:
        solution, more = mend_clocks(solution, search, settings.find_blunders)
        findings += more
    else:
        solution = search.run(solution)
    if not settings.find_blunders:
        return Diagnosis(replace(model, observed=solution.observed), findings)

    solution, (_, explanations, suspects), names = _mend_names(solution, search)
    count = solution.occupations
    doubted = [each for each in explanations if any(_is_doubted_tie(fault, each, count) for fault in each.amounts)]
    explanations = [each for each in explanations if each not in doubted]
    mended = replace(
        model,
        observed=solution.observed,
        faults=tuple(fault for each in explanations for fault in each.amounts),
        dropped_loops=solution.model.dropped_loops,
    )
    renamed = {row: int(observed.station[row]) for row in names}
    unmended = [
        replace(each, amounts={}, rivals=[(1 - sum(chance for chance, _ in each.rivals), each.amounts), *each.rivals])
        for each in doubted
    ]
    return Diagnosis(mended, findings, explanations, renamed, unmended, _curved(solution), suspects)


def _step_finding(observed: Observations, row: int, amount: float) -> Finding:
    loop, (before, after) = (
        observed.loop_names[observed.loop[row]],
        observed.station_names[observed.station[[row - 1, row]]],
    )
    where = {"loop": loop, "before": before, "after": after, "time": time_text(observed.seconds[row]), "amount": amount}
    if abs(amount) > SMALLEST_DIAL_ERROR and np.isfinite(observed.dial[row]):
        text = tr(
            "Loop {loop}: the readings jump by {amount:+.3f} mGal between {before} and {after} ({time}), as after a "
            "mistyped dial. It was solved as a step.",
            **where,
        )
        return Finding("dial", loop, after, amount, text)
    text = tr(
        "Loop {loop}: a tare of {amount:+.3f} mGal between {before} and {after} ({time}) was solved as a step.", **where
    )
    return Finding("tare", loop, after, amount, text)


def _fault_finding(observed: Observations, fault: Fault, amount: float) -> Finding:
    row = fault.row
    if fault.is_step:
        return _step_finding(observed, row, amount)
    if row >= len(observed.station):
        station = observed.station_names[observed.tie_station[row - len(observed.station)]]
        text = tr(
            "The tie at {station} is {amount:+.3f} mGal from what the other ties give, and was left out.",
            station=station,
            amount=amount,
        )
        return Finding("tie", "", station, amount, text)
    loop, station = observed.loop_names[observed.loop[row]], observed.station_names[observed.station[row]]
    text = tr(
        "Loop {loop}: the visit to {station} at {time} is {amount:+.3f} mGal off, and was left out. It may have a "
        "wrong name, dial or height.",
        loop=loop,
        station=station,
        time=time_text(observed.seconds[row]),
        amount=amount,
    )
    return Finding("outlier", loop, station, amount, text)


def describe(diagnosis: Diagnosis, solution: Solution) -> list[Finding]:
    """With the amounts of the final solution, or the search's where that cannot tell a step from drift."""
    observed, findings, amounts = solution.observed, list(diagnosis.findings), solution.amounts()
    for found in diagnosis.explanations:
        for fault, amount in found.amounts.items():
            is_settled = abs(amounts[fault] - amount) < abs(amount) / 4
            finding = _fault_finding(observed, fault, amounts[fault] if is_settled else amount)
            if sum(chance for chance, rival in found.rivals if fault not in rival) > 0.1:
                doubt = tr("The repeats allow another place for it; g_sigma allows for that.")
                finding = replace(finding, text=f"{finding.text} {doubt}")
            findings.append(finding)
    for row, logged in diagnosis.renamed.items():
        loop, station = observed.loop_names[observed.loop[row]], observed.station_names[observed.station[row]]
        text = tr(
            "Loop {loop}: the visit to “{logged}” at {time} has the gravity of {station}, and was taken as that.",
            loop=loop,
            logged=observed.station_names[logged],
            time=time_text(observed.seconds[row]),
            station=station,
        )
        findings.append(Finding("misnamed", loop, station, math.nan, text))
    for loop in observed.loop_names[list(diagnosis.model.dropped_loops)]:
        text = tr("Loop {loop} misfits throughout, as with a failing sensor, and was left out.", loop=loop)
        findings.append(Finding("sensor", loop, "", math.nan, text))
    return findings
