"""The report of a network adjustment."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ..fieldwork.network.results import Adjustment
from ..language import tr
from . import network_plots
from .page import Page, number

LOOPS_A_FIGURE, MOST_CURVES, MOST_RESIDUALS, MOST_NAMES = 12, 60, 20, 2000


def _time(stamp: np.datetime64) -> str:
    return str(stamp)[:16].replace("T", " ")


def _findings(page: Page, result: Adjustment) -> None:
    kinds = {
        "tare": tr("Tare"),
        "dial": tr("Mistyped dial"),
        "outlier": tr("Outlier"),
        "sensor": tr("Failing sensor"),
        "misnamed": tr("Misnamed station"),
        "tie": tr("Wrong tie"),
        "clock": tr("Wrong clock"),
        "tide": tr("Wrong tide"),
    }
    page.heading(tr("What was found"))
    if result.findings:
        page.table([tr("Kind"), tr("What was done")], ([kinds[each.kind], each.text] for each in result.findings))
    elif result.settings.find_blunders:
        page.text(tr("No blunder was found."))
    else:
        page.text(tr("Blunders were not looked for."))
    unchecked = np.sum((result.visits == 1) & np.isfinite(result.gravity))
    page.text(tr("Stations that were visited once, so that nothing checks them: {count}.", count=unchecked), aside=True)


def _tests(page: Page, result: Adjustment) -> None:
    tests, visits = result.tests, result.occupations
    page.heading(tr("Tests"))
    if not tests.freedom:
        page.text(tr("No repeat is left to check the readings, so g_sigma is only the error expected."))
        return
    verdict = tr("Passed")
    if not tests.s0_low <= tests.s0 <= tests.s0_high:
        verdict = tr("Failed: worse than expected") if tests.s0 > 1 else tr("Better than expected")
    failing = int(np.sum(np.abs(visits.tau) > tests.critical_tau))
    page.table(
        [tr("Test"), tr("Value"), tr("Passes at 95%"), tr("Result")],
        [
            [
                tr("χ² test of s₀, the misfit over that expected; degrees of freedom: {count}", count=tests.freedom),
                number(tests.s0, 2),
                f"{number(tests.s0_low, 2)} – {number(tests.s0_high, 2)}",
                verdict,
            ],
            [
                tr("Pope's τ test of the largest residual"),
                number(np.nan_to_num(np.abs(visits.tau)).max(), 2),
                f"< {number(tests.critical_tau, 2)}",
                tr("Occupations that fail: {count}", count=failing) if failing else tr("Passed"),
            ],
        ],
    )


def _meters_and_ties(page: Page, result: Adjustment) -> None:
    page.heading(tr("Meters and ties"))
    page.table(
        [tr("Meter"), tr("Scale factor"), "σ", tr("Error of an occupation (µGal)")],
        (
            [meter.name, number(meter.scale, 6), number(meter.scale_sigma, 6), number(1000 * meter.error, 1)]
            for meter in result.meters
        ),
    )
    if any(math.isnan(meter.scale_sigma) for meter in result.meters):
        page.text(tr("A scale factor without σ was not solved for."), aside=True)
    page.table(
        [tr("Tie"), tr("Gravity at the mark (mGal)"), "σ (µGal)", tr("Residual (µGal)"), tr("Note")],
        (
            [
                tie.station,
                number(tie.gravity, 4),
                number(1000 * tie.sigma, 1),
                number(1000 * tie.residual, 1),
                tr("left out") if not tie.used else "" if tie.sigma else tr("held fixed"),
            ]
            for tie in result.ties
        ),
    )


def _drifts(page: Page, result: Adjustment) -> None:
    page.heading(tr("Drift"))
    visits, troubled = result.occupations, {finding.loop for finding in result.findings}
    shown = result.loops
    if len(shown) > MOST_CURVES:
        shown = sorted(shown, key=lambda loop: loop.name not in troubled and math.isfinite(loop.rate))[:MOST_CURVES]
        page.text(
            tr(
                "{shown} of {count} loops are drawn, those with findings first. The layer of occupations holds the "
                "drift of all.",
                shown=MOST_CURVES,
                count=len(result.loops),
            ),
            aside=True,
        )
    caption = tr(
        "Each loop's drift as applied, with its steps. Dots are repeated visits, ticks visits that nothing checks, "
        "and crosses those left out."
    )
    for start in range(0, len(shown), LOOPS_A_FIGURE):
        loops = shown[start : start + LOOPS_A_FIGURE]
        height = 0.8 + 1.9 * math.ceil(len(loops) / network_plots.PANELS_ACROSS)
        page.plot(partial(network_plots.drift_curves, result=result, loops=loops), (8.6, height), caption)
    page.table(
        [
            tr("Loop"),
            tr("Meter"),
            tr("Start (UTC)"),
            tr("Hours"),
            tr("Occupations"),
            tr("Degree"),
            tr("Drift (µGal/h)"),
        ],
        (
            [
                loop.name,
                loop.meter,
                _time(visits.time[loop.rows[0]]),
                number((visits.time[loop.rows[-1]] - visits.time[loop.rows[0]]) / np.timedelta64(1, "h"), 1),
                number(len(loop.rows), 0),
                number(loop.degree, 0),
                number(1000 * loop.rate, 1),
            ]
            for loop in result.loops
        ),
    )


def _residuals(page: Page, result: Adjustment) -> None:
    visits = result.occupations
    rows = np.flatnonzero(np.isfinite(visits.residual))
    if not np.any(visits.used[rows]):
        return
    page.heading(tr("Residuals"))
    caption = tr("Fitted − observed. A slope against gravity is a wrong scale factor.")
    page.plot(partial(network_plots.residuals, result=result), (8.6, 3.4), caption)
    page.text(tr("The largest:"))
    page.table(
        [tr("Station"), tr("Loop"), tr("Time (UTC)"), tr("Residual (µGal)"), "τ", tr("Note")],
        (
            [
                result.station[visits.station[row]],
                result.loops[visits.loop[row]].name,
                _time(visits.time[row]),
                number(1000 * visits.residual[row], 1),
                number(visits.tau[row], 1),
                visits.notes[row],
            ]
            for row in rows[np.argsort(-np.abs(visits.residual[rows]))[:MOST_RESIDUALS]]
        ),
    )


def _network(page: Page, result: Adjustment) -> None:
    page.heading(tr("Network"))
    if np.isfinite(result.longitude).any():
        caption = tr("The stations with their errors, and the legs between successive visits.")
        page.plot(partial(network_plots.network_map, result=result), (8.6, 6.8), caption)
    else:
        page.text(tr("There is no map, since the stations have no positions; give the surveyed points."))
    for heading, names in (
        (tr("Stations without a surveyed point"), result.stations_without_point),
        (tr("Surveyed points that were not read"), result.points_without_station),
    ):
        if names:
            page.heading(f"{heading} ({len(names)})", 3)
            page.text(", ".join(names[:MOST_NAMES]) + (", …" if len(names) > MOST_NAMES else ""))


def adjustment_report(result: Adjustment, inputs: dict[str, str] | None = None) -> str:
    """A self-contained HTML page. `inputs` names what was read, by label."""
    page = Page(tr("Network adjustment"))
    page.text(result.summary())
    told_below = {finding.text for finding in result.findings}
    page.warnings([warning for warning in result.warnings if warning not in told_below])
    for add in (_findings, _tests, _network, _meters_and_ties, _drifts, _residuals):
        add(page, result)
    page.settings({tr("Adjustment"): result.settings}, inputs)
    return page.html()
