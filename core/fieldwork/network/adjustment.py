"""Adjusts a gravity network."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...language import tr
from ...support.arrays import Array, groups
from ...support.blas import one_blas_thread
from ...support.notes import Notes
from ...support.progress import Progress, part, silent
from ..joining import Joined
from ..labels import listed
from ..model import Positions, Readings, Ties
from ..times import to_stamps
from .blunders import Diagnosis, describe, diagnose
from .equations import Model, Solution
from .misnaming import SMALLEST_MISNAMING, displacement_warning
from .observations import FIXED, Observations, observe
from .precision import Tests, doubt_variance, judge_fit, with_estimated_errors
from .results import Adjustment, Loop, Meter, Occupations, Tie, free_loops, list_loops, occupation_notes
from .scales import check_scales, scales_of, solve_scales, ties_allow_scales
from .settings import AdjustmentSettings

LARGEST_DOUBT, LARGEST_SIGMA = 0.3, 5.0
"""mGal beyond which a station's value would mislead."""
STEEP_DRIFT = 0.15
"""mGal/h."""


def _with_drifts_that_fit(model: Model, warnings: list[str]) -> Solution:
    """A curve that the repeats do not determine gives way to a simpler one, down to a line."""
    solution = Solution(model)
    while True:
        is_too_high = free_loops(solution, solution.factor.undetermined()) & (solution.model.degree > 1)
        if not is_too_high.any():
            break
        solution = Solution(replace(model, degree=solution.model.degree - is_too_high))
    lowered = model.observed.loop_names[solution.model.degree < model.degree]
    if len(lowered):
        warnings.append(
            tr("Too few repeats for that degree of drift; a lower one served: {loops}.", loops=listed(lowered))
        )
    return solution


def _station_notes(solution: Solution, misnamed: list[int], doubt: Array, sigma: Array, warnings: list[str]) -> Notes:
    is_free = solution.factor.undetermined()
    observed, names = solution.observed, solution.observed.station_names
    notes, is_read = Notes(len(names)), np.zeros(len(names), dtype=bool)
    is_read[observed.station[~np.isin(observed.loop, solution.model.dropped_loops)]] = True
    is_read[observed.tie_station] = True
    notes.reject(~is_read & np.isin(np.arange(len(names)), misnamed), tr("a wrong name for another station"))
    notes.reject(~is_read, tr("no usable reading"))
    untied = np.flatnonzero(is_read & ~solution.tied)
    notes.reject(~solution.tied, tr("not connected to a tie"))
    for stations in list(groups(solution.part[untied]))[:10]:
        warnings.append(
            tr(
                "No tie reaches these stations, so they have no gravity: {stations}. Give one of them a known value, "
                "or check the name of the station that they share with the rest.",
                stations=listed(names[untied[stations]]),
            )
        )
    notes.reject(is_free[: len(names)] | (sigma > LARGEST_SIGMA), tr("no repeat determines the drift"))
    if free_loops(solution, is_free).any():
        warnings.append(
            tr(
                "No repeat determines the drift in {loops}, so stations that hang on it have no gravity. Join it to "
                "another loop in the field “loop”, or set DRIFT_DEGREE to 0 to assume no drift.",
                loops=listed(observed.loop_names[free_loops(solution, is_free)]),
            )
        )
    notes.reject(doubt > LARGEST_DOUBT, tr("depends on a blunder that the repeats cannot place"))
    notes.text[notes.usable & (doubt > sigma)] = tr("g_sigma allows for a blunder that the repeats cannot place")
    return notes


def _note_disputed(solution: Solution, diagnosis: Diagnosis, notes: Notes, warnings: list[str]) -> None:
    """Of two visits under one name that disagree, only the odds tell which is the station's."""
    observed, count = solution.observed, solution.occupations
    amounts = [each for found in diagnosis.explanations for each in found.amounts.items()]
    rows = [fault.row for fault, amount in amounts if not fault.is_step and abs(amount) > SMALLEST_MISNAMING]
    disputed = [*(observed.station[row] for row in rows if row < count), *diagnosis.renamed.values()]
    witnesses = np.r_[observed.station, observed.tie_station][solution.weight[: solution.observations] > 0]
    where = notes.usable & (np.bincount(witnesses, minlength=len(notes.text)) == 1)
    where &= np.isin(np.arange(len(where)), disputed)
    if where.any():
        notes.text[where] = tr("its visits disagree, and the likelier was kept")
        warnings.append(
            tr(
                "No third visit tells which of two is right at {stations}. The likelier was kept; check the field "
                "notes, and untick or rename the wrong one.",
                stations=listed(observed.station_names[where]),
            )
        )


def _fit_warnings(solution: Solution, diagnosis: Diagnosis, tests: Tests, loops: list[Loop]) -> list[str]:
    observed, warnings = solution.observed, []
    if diagnosis.doubted_ties:
        rows = [fault.row for each in diagnosis.doubted_ties for _, amounts in each.rivals for fault in amounts]
        ties = [row - solution.occupations for row in sorted(rows) if row >= solution.occupations]
        warnings.append(
            tr(
                "The ties at {stations} disagree with the readings, and it cannot be told which is wrong. All were "
                "kept; check their values and heights.",
                stations=listed(observed.station_names[observed.tie_station[ties]]),
            )
        )
    if not tests.freedom:
        warnings.append(tr("No repeat is left to check the readings, so g_sigma is only the error expected."))
    if tests.s0 > max(tests.s0_high, 2):
        warnings.append(
            tr(
                "The repeats misfit {s0:.1f} times as much as expected, and g_sigma allows for that. Look at the "
                "residuals in the report; an older meter may merely need a larger OCCUPATION_ERROR.",
                s0=tests.s0,
            )
        )
    if diagnosis.curved_loops:
        curved = listed(observed.loop_names[diagnosis.curved_loops])
        warnings.append(tr("The drift is curved in {loops}; try DRIFT_DEGREE 2.", loops=curved))
    steep = [loop.name for loop in loops if abs(loop.rate) > STEEP_DRIFT]
    if steep:
        warnings.append(tr("The drift is so steep that it may hide a tare in {loops}.", loops=listed(steep)))
    return warnings + displacement_warning(observed)


def _places(observed: Observations, notes: Notes, warnings: list[str]) -> Joined:
    """The surveyed points; without any, the meter's own positions, which have no usable height."""
    names, joined = observed.station_names, observed.joined
    if joined is None:
        place, known = np.full((len(names), 3), np.nan), np.isfinite(observed.place[:, 0])
        place[observed.station[known][::-1], :2] = observed.place[known][::-1]
        return Joined(place[:, 0], place[:, 1], place[:, 2], np.full(len(names), -1), np.zeros(len(names), bool), [])
    for where, note, warning in (
        (
            (joined.row < 0) & ~joined.conflicting,
            tr("no surveyed point"),
            tr(
                "Stations without a surveyed point: {names}.",
                names=listed(names[(joined.row < 0) & ~joined.conflicting]),
            ),
        ),
        (
            joined.conflicting,
            tr("several surveyed points that disagree"),
            tr("Points of one name disagree, so none was taken for: {names}.", names=listed(names[joined.conflicting])),
        ),
    ):
        if where.any():
            notes.text[where] = ["; ".join(filter(None, [text, note])) for text in notes.text[where]]
            warnings.append(warning)
    if joined.unused:
        warnings.append(tr("Surveyed points that were not read: {names}.", names=listed(joined.unused)))
    return joined


def _meters_and_ties(solution: Solution, factor: float) -> tuple[list[Meter], list[Tie]]:
    observed, count = solution.observed, solution.occupations
    scale, scale_sigma = scales_of(solution)
    meters = []
    for rows in groups(observed.meter):
        k, error = observed.meter[rows[0]], factor * float(np.median(solution.sigma[rows]))
        meters.append(Meter(observed.meter_names[k], float(scale[k]), factor * float(scale_sigma[k]), error))
    stated = np.where(observed.tie_sigma > FIXED, observed.tie_sigma, 0)
    columns = (observed.tie_gravity, stated, -solution.misfit[count:], solution.weight[count:] > 0)
    rows_of_ties = zip(observed.station_names[observed.tie_station], *(column.tolist() for column in columns))
    return meters, [Tie(*row) for row in rows_of_ties]


def _results(solution: Solution, diagnosis: Diagnosis, settings: AdjustmentSettings, warnings: list[str]) -> Adjustment:
    observed, count, is_free = solution.observed, solution.occupations, solution.factor.undetermined()
    tests, tau = judge_fit(solution)
    factor = 1.0 if settings.weights == "estimated" or math.isnan(tests.s0) else tests.s0
    sigma = factor * np.sqrt(solution.factor.variances()[: len(observed.station_names)])
    doubt = np.sqrt(doubt_variance(solution, diagnosis.explanations))
    notes = _station_notes(solution, list(diagnosis.renamed.values()), doubt, sigma, warnings)
    _note_disputed(solution, diagnosis, notes, warnings)
    doubt = np.hypot(doubt, np.sqrt(doubt_variance(solution, diagnosis.doubted_ties + diagnosis.suspects)))
    loops, drift = list_loops(solution, is_free)
    warnings += _fit_warnings(solution, diagnosis, tests, loops)
    places, used = _places(observed, notes, warnings), solution.weight[:count] > 0
    has_residual = solution.checked[:count] | (~used & notes.usable[observed.station] & np.isfinite(drift))
    occupations = Occupations(
        station=observed.station,
        loop=np.cumsum(np.diff(observed.loop, prepend=observed.loop[0]) != 0),
        time=to_stamps(np.round(observed.seconds)),
        count=observed.count,
        value=replace(solution.model, scale=scales_of(solution)[0]).values(),
        sigma=factor * solution.sigma[:count],
        drift=drift,
        residual=np.where(has_residual, -solution.misfit[:count], np.nan),
        tau=tau[:count],
        used=used,
        notes=occupation_notes(solution, diagnosis, np.abs(tau) > tests.critical_tau),
    )
    meters, ties = _meters_and_ties(solution, factor)
    return Adjustment(
        station=observed.station_names.tolist(),
        gravity=np.where(notes.usable, np.round(solution.datum + solution.gravity(), 7) + 0.0, np.nan),
        g_sigma=np.where(notes.usable, np.hypot(sigma, doubt), np.nan),
        visits=np.bincount(observed.station[used], minlength=len(sigma)),
        longitude=places.longitude,
        latitude=places.latitude,
        height=places.height,
        point=places.row,
        notes=notes.tolist(),
        occupations=occupations,
        loops=loops,
        meters=meters,
        ties=ties,
        tests=tests,
        findings=describe(diagnosis, solution),
        stations_without_point=observed.station_names[places.row < 0].tolist() if observed.joined else [],
        points_without_station=places.unused,
        settings=settings,
        warnings=warnings,
    )


@one_blas_thread()
def adjust_network(
    readings: Readings,
    ties: Ties,
    positions: Positions | None = None,
    settings: AdjustmentSettings | None = None,
    *,
    progress: Progress = silent,
) -> Adjustment:
    """Find each station's gravity at its mark, in mGal, by weighted least squares on the occupations:

        scale × reading + tide − gradient × height = station's gravity + loop's offset + drift polynomial + steps

    Ties are observations too (Hwang, Wang and Lee 2002, Computers & Geosciences 28, 1005).
    """
    settings, warnings = settings or AdjustmentSettings(), list[str]()
    settings.check()
    observed, findings = observe(readings, ties, positions, settings, warnings)
    progress(0.1)
    meters, loops = len(observed.meter_names), len(observed.loop_names)
    model = Model(
        observed,
        degree=np.full(loops, int(settings.drift_degree)),
        scale=np.ones(meters),
        noise=np.ones(meters),
        scale_prior=np.full(meters, np.inf if settings.estimate_scales and ties_allow_scales(observed) else 0.0),
    )
    diagnosis = diagnose(model, settings, part(progress, 0.1, 0.7))
    solution = solve_scales(_with_drifts_that_fit(diagnosis.model, warnings))
    progress(0.8)
    scale_error = check_scales(solution, warnings)
    if settings.weights == "estimated":
        solution = with_estimated_errors(solution, by_meter=not scale_error)
    progress(0.9)
    result = _results(solution, diagnosis, settings, warnings)
    if settings.weights == "estimated":
        from_ties = np.maximum(np.abs(result.gravity - solution.datum), np.ptp(observed.tie_gravity) / 2)
        result.g_sigma = np.hypot(result.g_sigma, scale_error * from_ties)
    result.findings[:0] = findings
    result.warnings[:0] = [finding.text for finding in result.findings]
    return result
