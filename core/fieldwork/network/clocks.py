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
USUAL_COST, ODD_COST, LONE_LOOP_COST = 14.0, 6.0, 10.0
"""What a shift must gain, in variances: a usual one, and more if it is an odd one, or is for one loop alone."""
SAMPLED_LOOPS, SAMPLED_ROWS, MOST_TRIALS = 8, 500, 6


class _Remedy(NamedTuple):
    choice: int
    """Its place in HOURS."""
    loops: tuple[int, ...]
    cost: float
    gain: float
    """Net of the cost."""


def _costs(longitude: float) -> Array:
    """Clocks are off by summer time, by their zone, by twice that, by half a day or by a day.

    That decides among shifts that fit alike, as the tide nearly repeats every 12 and 25 hours.
    """
    zone, size = abs((longitude + 180) % 360 - 180) / 15, np.abs(HOURS)
    is_usual = (size <= 3) | (np.abs(size - zone) < 1.6) | (np.abs(size - 2 * zone) < 2.6) | (size % 12 == 0)
    return USUAL_COST + (size - 1) / 2 + np.where(is_usual, 0, np.where(size > 14, 3, 1) * ODD_COST)


def shifted_tides(seconds: Array, places: Array, hours: Array) -> Array:
    """The tide so many hours later, as columns."""
    times = seconds[:, None] + HOUR * hours
    longitude, latitude = (np.repeat(axis, len(hours)) for axis in places.T)
    return body_tide(times.ravel(), longitude, latitude, np.zeros(times.size)).reshape(times.shape)


def _tides(observed: Observations, rows: Array, choices: Array) -> Array:
    return shifted_tides(observed.tide_seconds[rows], observed.tide_place[rows], HOURS[choices])


def _best_remedy(solution: Solution, loops: Array, rows: Array, changes: Array, variance: float = 1.0) -> _Remedy:
    """Judged by some rows of the loops. A change d in the tide gains −2 dᵀ P e − dᵀ P Q_vv P d."""
    pull, costs = (solution.weight * solution.misfit)[rows] @ changes, _costs(solution.observed.tide_place[rows[0], 0])
    gains = -2 * pull - np.diag(solution.stiffness(rows, changes))
    # Real misfits are not independent, so a better fit says less for an unusual shift than it would seem to.
    left = (np.sum((solution.weight * solution.misfit**2)[rows]) - gains.max()) / max(
        solution.redundancy[rows].sum(), 1
    )
    best = int(np.argmax(gains - 3 * max(left, variance) * costs))
    return _Remedy(best, tuple(loops.tolist()), float(costs[best]), float(gains[best] - variance * costs[best]))


def _excess_misfit(solution: Solution) -> Array:
    """For each loop, the squares beyond those expected, with what its drift's curve has taken up."""
    squares = (solution.weight * solution.misfit**2 - solution.redundancy)[: solution.occupations]
    excess = np.bincount(solution.observed.loop, squares, len(solution.observed.loop_names))
    if solution.model.curve_prior:
        excess += (solution.unknowns[solution.first_of_loop[:-1] + 2] / solution.model.curve_prior) ** 2
    return excess


def _proposals(solution: Solution, open_loops: Array, suspicion: Array) -> list[list[_Remedy]]:
    """Sets of remedies to try, best first: for all meters, for one, or for some loops. The worst loops are tested."""
    observed, excess = solution.observed, _excess_misfit(solution)
    meter_of = np.zeros(len(open_loops), dtype=int)
    meter_of[observed.loop] = observed.meter
    samples, proposals, for_loops = [], [], []
    for meter, noise in enumerate(meter_noise(solution)):
        own = np.flatnonzero(open_loops & (meter_of == meter))
        worst = own[np.argsort(-excess[own])[:SAMPLED_LOOPS]]
        rows = np.flatnonzero(np.isin(observed.loop, worst) & solution.checked[: solution.occupations])[:SAMPLED_ROWS]
        if not len(rows):
            continue
        changes = _tides(observed, rows, np.arange(len(HOURS))) - observed.tide[rows, None]
        samples.append((rows, changes))
        proposals.append([_best_remedy(solution, own, rows, changes)])
        for loop in np.unique(observed.loop[rows]).tolist() if len(own) > 1 else ():
            inside = observed.loop[rows] == loop
            remedy = _best_remedy(solution, np.array([loop]), rows[inside], changes[inside], noise.variance)
            gain = remedy.gain - LONE_LOOP_COST * noise.variance
            fault = explain(solution, solution.misfit, loop, noise, suspicion) if gain > 0 else None
            if gain > (fault.gain - FAULT_COST * noise.variance * len(fault.amounts) if fault else 0):
                for_loops.append(remedy._replace(gain=gain))
    if len(samples) > 1:
        rows, changes = map(np.concatenate, zip(*samples[:4]))
        proposals.append([_best_remedy(solution, np.flatnonzero(open_loops), rows, changes)])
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
    best = int(np.argmin(np.array(shifted) * (1 + _costs(record.places[0, 0]) / 20)))
    return int(HOURS[best]) if as_logged > max(2 * shifted[best], 0.005) else None


def mend_by_records(model: Model) -> tuple[Model, list[Finding]]:
    findings = []
    for record in model.observed.long_records:
        rows = model.observed.loop_rows(record.loop)
        hours = _hours_off(record) if np.isfinite(model.observed.tide_place[rows]).all() else None
        if hours is not None:
            model = _applied(model, [_Remedy(hours - HOURS[0], (record.loop,), 0.0, 0.0)])
            findings.append(clock_finding(model.observed.loop_names[[record.loop]], hours))
    return model, findings


def mend_clocks(rough: Solution, search: Search, find_blunders: bool) -> tuple[Solution, list[Finding]]:
    """Finish the search of a network that is free of gross faults, with the clocks that leave the least to explain.

    A wrong tide can pass for tares, and tares for a wrong tide, so each remedy is tried to the end.
    """

    def finished(solution: Solution) -> Solution:
        return search.run(solution) if find_blunders else solution

    observed, best, findings = rough.observed, finished(rough), list[Finding]()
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
            if cost(trial, variance) + sum(remedy.cost for remedy in remedies) < cost(best, variance):
                rough, best = shifted, trial
                for remedy in remedies:
                    findings.append(clock_finding(observed.loop_names[list(remedy.loops)], int(HOURS[remedy.choice])))
                    open_loops[list(remedy.loops)] = False
                break
        else:
            break
    return best, findings
