"""Finds a clock that was whole hours off, from the tide that it leaves in the repeats."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...language import tr
from ...support.arrays import Array
from ..labels import listed
from ..tides.body import body_tide
from ..times import HOUR
from .equations import Model, Solution
from .explanations import explain
from .observations import LongRecord, Observations
from .search import FAULT_COST, Search, cost, meter_noise
from .settings import Finding

HOURS = np.arange(-26, 27)
"""A zone of the wrong sign is off by twice its hours."""
CLOCK_COST, LONE_LOOP_COST = 18.0, 12.0
COSTS = CLOCK_COST + np.where(np.abs(HOURS) > 14, 8, 0) + np.abs(HOURS) / 10
"""What each remedy must gain, in variances. The tide nearly repeats every 25 hours, so a far shift must gain more."""
SAMPLED_LOOPS, SAMPLED_ROWS, MOST_TRIALS = 8, 60, 6


class _Remedy(NamedTuple):
    choice: int
    """Its place in HOURS."""
    loops: tuple[int, ...]
    gain: float


def shifted_tides(seconds: Array, places: Array, hours: Array) -> Array:
    """The tide so many hours later, as columns."""
    times = seconds[:, None] + HOUR * hours
    longitude, latitude = (np.repeat(axis, len(hours)) for axis in places.T)
    return body_tide(times.ravel(), longitude, latitude, np.zeros(times.size)).reshape(times.shape)


def _tides(observed: Observations, rows: Array, choices: Array) -> Array:
    return shifted_tides(observed.tide_seconds[rows], observed.tide_place[rows], HOURS[choices])


def _best_remedy(solution: Solution, rows: Array, changes: Array, variance: float) -> tuple[int, float]:
    """The choice and its gain in variances, less its cost. A change d gains −2 dᵀ P e − dᵀ P Q_vv P d."""
    pull = (solution.weight * solution.misfit)[rows] @ changes
    gains = (-2 * pull - np.diag(solution.stiffness(rows, changes))) / variance - COSTS
    return int(np.argmax(gains)), float(gains.max())


def _proposals(solution: Solution, open_loops: Array, suspicion: Array) -> list[list[_Remedy]]:
    """Sets of remedies to try, best first: for all meters, for one, or for some loops. The worst loops are tested."""
    observed, count, noises = solution.observed, solution.occupations, meter_noise(solution)
    squares = (solution.weight * solution.misfit**2 - solution.redundancy)[:count]
    excess = np.where(open_loops, np.bincount(observed.loop, squares, len(open_loops)), -np.inf)
    meter_of = np.zeros(len(open_loops), dtype=int)
    meter_of[observed.loop] = observed.meter
    samples, proposals, for_loops = [], [], []
    for meter, noise in enumerate(noises):
        own = np.flatnonzero(open_loops & (meter_of == meter))
        worst = own[np.argsort(-excess[own])[:SAMPLED_LOOPS]]
        if not len(worst) or np.maximum(excess[worst], 0).sum() < CLOCK_COST / 2:
            continue
        rows = np.flatnonzero(np.isin(observed.loop, worst) & solution.checked[:count])
        rows = rows[: max(SAMPLED_LOOPS * SAMPLED_ROWS, np.sum(observed.loop[rows] == observed.loop[rows[0]]))]
        changes = _tides(observed, rows, np.arange(len(COSTS))) - observed.tide[rows, None]
        samples.append((rows, changes))
        choice, gain = _best_remedy(solution, rows, changes, 1.0)
        proposals.append([_Remedy(choice, tuple(own.tolist()), gain)])
        for loop in np.unique(observed.loop[rows]).tolist() if len(own) > 1 else ():
            inside = observed.loop[rows] == loop
            choice, gain = _best_remedy(solution, rows[inside], changes[inside], noise.variance)
            gain -= LONE_LOOP_COST
            fault = explain(solution, solution.misfit, loop, noise, suspicion) if gain > 0 else None
            if gain > (fault.gain / noise.variance - FAULT_COST * len(fault.amounts) if fault else 0):
                for_loops.append(_Remedy(choice, (loop,), gain * noise.variance))
    if len(samples) > 1:
        choice, gain = _best_remedy(solution, *map(np.concatenate, zip(*samples[:4])), 1.0)
        proposals.append([_Remedy(choice, tuple(np.flatnonzero(open_loops).tolist()), gain)])
    gainful = [each for each in (*proposals, for_loops) if sum(remedy.gain for remedy in each) > 0]
    return sorted(gainful, key=lambda each: -sum(remedy.gain for remedy in each))


def _applied(model: Model, remedies: list[_Remedy]) -> Model:
    tide = model.observed.tide.copy()
    for remedy in remedies:
        rows = np.flatnonzero(np.isin(model.observed.loop, remedy.loops))
        tide[rows] = _tides(model.observed, rows, np.array([remedy.choice]))[:, 0]
    return replace(model, observed=replace(model.observed, tide=tide))


def clock_finding(loop_names: Array, hours: int) -> Finding:
    loops = listed(loop_names)
    if not hours:
        text = tr("In loops {loops} the field “tide” does not fit the repeats, and was computed again.", loops=loops)
        return Finding("tide", loop_names[0], "", np.nan, text)
    text = tr(
        "The clock was wrong in loops {loops}: the readings fit the tide of {hours:+d} h from the logged times, so "
        "that tide was used. Check the time zone.",
        loops=loops,
        hours=hours,
    )
    return Finding("clock", loop_names[0], "", float(hours), text)


def _hours_off(record: LongRecord) -> int | None:
    """A meter that stood for hours has recorded the tide itself. The shift must halve the scatter about a parabola."""
    time = (record.seconds - record.seconds.mean()) / HOUR
    tides = np.column_stack([record.tide, shifted_tides(record.seconds, record.places, HOURS)])
    values = (record.reading - record.reading.mean())[:, None] + tides
    as_logged, *shifted = np.sqrt(np.mean((values - np.vander(time, 3) @ np.polyfit(time, values, 2)) ** 2, axis=0))
    best = int(np.argmin(np.array(shifted) * (1 + COSTS / 20)))
    return int(HOURS[best]) if as_logged > max(2 * shifted[best], 0.005) else None


def mend_by_records(model: Model) -> tuple[Model, list[Finding]]:
    findings = []
    for record in model.observed.long_records:
        rows = model.observed.loop_rows(record.loop)
        hours = _hours_off(record) if np.isfinite(model.observed.tide_place[rows]).all() else None
        if hours is not None:
            model = _applied(model, [_Remedy(hours - HOURS[0], (record.loop,), 0.0)])
            findings.append(clock_finding(model.observed.loop_names[[record.loop]], hours))
    return model, findings


def mend_clocks(rough: Solution, search: Search, find_blunders: bool) -> tuple[Solution, list[Finding]]:
    """Finish the search of a network that is free of gross faults, with the clocks that leave the least to explain.

    A wrong tide can pass for tares, and tares for a wrong tide, so each remedy is tried to the end.
    """

    def finished(solution: Solution) -> Solution:
        return search.run(solution) if find_blunders else solution

    observed, best, findings = rough.observed, finished(rough), []
    open_loops = np.bincount(observed.loop, minlength=len(observed.loop_names)) > 0
    open_loops[observed.loop[np.isnan(observed.tide_place[:, 0])]] = False
    tried: set[object] = set()
    while len(tried) < MOST_TRIALS + len(findings):
        sources = [rough] if best is rough else [rough, best]
        for remedies in (each for source in sources for each in _proposals(source, open_loops, search.suspicion)):
            key = tuple(remedy[:2] for remedy in remedies)
            if key in tried:
                continue
            tried.add(key)
            model = _applied(rough.model, remedies)
            change = np.zeros(len(rough.right))
            change[: rough.occupations] = model.observed.tide - rough.observed.tide
            if all(each.weight @ (each.misfit + each.unexplained(change)) ** 2 > each.squares() for each in sources):
                continue
            shifted = search.solve(model)
            trial = finished(shifted)
            variance = min(noise.variance for each in (best, trial) for noise in meter_noise(each))
            if cost(trial, variance) + sum(COSTS[remedy.choice] for remedy in remedies) < cost(best, variance):
                rough, best = shifted, trial
                for remedy in remedies:
                    findings.append(clock_finding(observed.loop_names[list(remedy.loops)], int(HOURS[remedy.choice])))
                    open_loops[list(remedy.loops)] = False
                break
        else:
            break
    return best, findings
