"""The plots of a network adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..fieldwork.network.results import Adjustment, Loop
from ..geometry.geodesy import centre_of, local_metres
from ..language import tr
from .canvas import COLOURS, label, literal

PANELS_ACROSS = 3
GREY = "#9aa3ab"
MOST_LABELS = 40


def _hours(times: Any, start: Any) -> Any:
    return (times - start) / np.timedelta64(1, "h")


def _drift(axes: Any, result: Adjustment, loop: Loop) -> None:
    visits, rows = result.occupations, loop.rows
    start = visits.time[rows[0]]
    hours, drift = _hours(visits.time[rows], start), 1000 * visits.drift[rows]
    observed, used = drift - 1000 * visits.residual[rows], visits.used[rows]
    axes.set_title(literal(loop.name), fontsize=9, loc="left")
    if np.isnan(loop.curve).any():
        axes.text(0.5, 0.5, tr("No drift was determined"), ha="center", fontsize=9, transform=axes.transAxes)
        axes.set(xticks=[], yticks=[])
        return
    axes.plot(_hours(loop.curve_time, start), 1000 * loop.curve, color=COLOURS[0], linewidth=1.4)
    axes.plot(hours[np.isnan(observed)], drift[np.isnan(observed)], "|", color=GREY, markersize=5)
    axes.plot(hours[used], observed[used], "o", color="#222222", markersize=3)
    low, high = axes.get_ylim()
    margin = max(0, 20 - (high - low)) / 2
    axes.set_ylim(low - margin, high + margin)
    outside = np.clip(observed[~used], *axes.get_ylim())
    axes.plot(hours[~used], outside, "x", color=COLOURS[1], markersize=6, clip_on=False)


def drift_curves(figure: Any, result: Adjustment, loops: Sequence[Loop]) -> None:
    across = min(PANELS_ACROSS, len(loops))
    down, height = -(-len(loops) // across), figure.get_figheight()
    figure.subplots_adjust(0.09, 0.5 / height, 0.98, 1 - 0.3 / height, wspace=0.25, hspace=0.45)
    for k, loop in enumerate(loops):
        axes = figure.add_subplot(down, across, k + 1)
        _drift(axes, result, loop)
        label(axes, tr("Hours") if k >= len(loops) - across else "", "" if k % across else tr("Drift (µGal)"))


def residuals(figure: Any, result: Adjustment) -> None:
    """Against the order of work, and against gravity, where a wrong scale shows as a slope."""
    figure.subplots_adjust(0.09, 0.15, 0.98, 0.9, wspace=0.08)
    in_order, by_gravity, spread = figure.subplots(1, 3, sharey=True, gridspec_kw={"width_ratios": (4, 3, 1)})
    visits = result.occupations
    residual = np.where(visits.used, 1000 * visits.residual, np.nan)
    gravity = result.gravity[visits.station] - result.ties[0].gravity
    meter_of = np.array([loop.meter for loop in result.loops])[visits.loop]
    size = 3.5 if len(residual) < 2000 else 1
    for k, meter in enumerate(result.meters):
        own, colour = np.flatnonzero(meter_of == meter.name), COLOURS[k % len(COLOURS)]
        in_order.plot(own + 1, residual[own], "o", color=colour, markersize=size, label=literal(f" {meter.name}"))
        by_gravity.plot(gravity[own], residual[own], "o", color=colour, markersize=size)
    spread.hist(residual[np.isfinite(residual)], 21, orientation="horizontal", color=GREY)
    for axes in (in_order, by_gravity):
        axes.axhline(0, color=GREY, linewidth=0.8, zorder=0)
    if 1 < len(result.meters) <= len(COLOURS):
        in_order.legend(fontsize=8, ncol=len(COLOURS), loc="lower left", bbox_to_anchor=(0, 1), frameon=False)
    label(in_order, tr("Occupation, by loop and time"), tr("Residual (µGal)"))
    label(by_gravity, literal(tr("Gravity above {station} (mGal)", station=result.ties[0].station)), "")
    label(spread, tr("Count"), "")


def network_map(figure: Any, result: Adjustment) -> None:
    from matplotlib.collections import LineCollection

    figure.subplots_adjust(0.09, 0.08, 0.98, 0.94)
    axes, known = figure.subplots(), np.isfinite(result.longitude + result.latitude)
    centre = centre_of(result.longitude[known], result.latitude[known])
    place = np.full((len(known), 2), np.nan)
    place[known] = local_metres(result.longitude[known], result.latitude[known], centre) / 1000
    visits = result.occupations
    placed = np.flatnonzero(known[visits.station])
    legs = np.column_stack([placed[:-1], placed[1:]])[np.diff(visits.loop[placed]) == 0]
    axes.add_collection(LineCollection(place[visits.station[legs]], colors=GREY, linewidths=0.5, zorder=1))

    solved, size = np.isfinite(result.gravity), float(np.clip(9000 / known.sum(), 2, 36))
    if np.any(solved & known):
        sigma = 1000 * result.g_sigma[solved & known]
        low, high = np.quantile(sigma, [0.02, 0.95])
        dots = axes.scatter(*place[solved & known].T, size, sigma, cmap="viridis", vmin=low, vmax=high + 0.1, zorder=2)
        bar = figure.colorbar(dots, ax=axes, shrink=0.7, extend="both")
        bar.set_label(tr("g_sigma (µGal)"), fontsize=9)
        bar.ax.tick_params(labelsize=8)
    names = np.array(result.station)
    is_tie = np.isin(names, [tie.station for tie in result.ties])
    for where, marker, colour, text in (
        (is_tie, "^", "#222222", tr("Tie")),
        (np.isin(names, [finding.station for finding in result.findings]), "o", COLOURS[1], tr("Finding")),
        (~solved, "s", COLOURS[3], tr("No gravity")),
    ):
        if np.any(where & known):
            axes.scatter(
                *place[where].T, 110, marker=marker, facecolors="none", edgecolors=colour, label=text, zorder=3
            )
    for k in np.flatnonzero(known & (is_tie | (known.sum() <= MOST_LABELS)))[:MOST_LABELS]:
        axes.annotate(literal(names[k]), place[k], (6, 5), textcoords="offset points", fontsize=7)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(fontsize=8, ncol=3, loc="lower left", bbox_to_anchor=(0, 1), frameon=False)
    axes.set_aspect("equal", "datalim")
    axes.autoscale_view()
    label(axes, tr("East (km)"), tr("North (km)"))
