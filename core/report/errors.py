"""The error budget in a report: which source dominates, and where."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import geodesy
from ..language import tr
from ..support.arrays import Array, columns
from ..terrain.model import Terrain
from ..uncertainty.budget import ErrorBudget
from ..uncertainty.verdict import density_remark, source_names, verdict
from .canvas import COLOURS, label
from .page import Page, number

MAX_DOTS = 20_000
WORST_SHOWN = 10
SOURCE_COLOURS = (*COLOURS[:4], COLOURS[-1])


def add_error_budget(
    page: Page,
    budget: ErrorBudget,
    longitude: Array,
    latitude: Array,
    names: Sequence[str] | None = None,
    density_error: float | None = None,
) -> None:
    """A section with its own heading. `density_error` is one standard deviation in g/cm³, where it is known."""
    page.heading(tr("Error budget"))
    sigma = budget.ba_sigma
    rows = np.flatnonzero(np.isfinite(sigma))
    if not len(rows):
        page.text(tr("No station has an anomaly."))
        return
    for sentence in verdict(budget):
        page.text(sentence)
    labels = [source_names()[source] for source in budget.parts]
    parts = np.array(list(budget.parts.values()))[:, rows]
    largest = np.where(sigma[rows] > 0, parts.argmax(axis=0), -1)

    def spread(errors: Array) -> list[str]:
        return [number(each) for each in np.percentile(errors, [50, 95, 100])]

    sources = [[name, *spread(parts[k]), number((largest == k).sum(), 0)] for k, name in enumerate(labels)]
    page.table(
        [tr("Source (mGal, 1σ)"), tr("Median"), tr("95th percentile"), tr("Highest"), tr("Stations where it leads")],
        [*sources, [tr("Together (ba_sigma)"), *spread(sigma[rows]), ""]],
    )
    places = geodesy.local_metres(longitude[rows], latitude[rows], geodesy.centre_of(longitude[rows], latitude[rows]))
    width, height = np.ptp(places, axis=0) + 1
    page.plot(
        partial(_maps, places=places / 1000, sigma=sigma[rows], largest=largest, labels=labels),
        (8.6, min(max(3.6 * height / width, 1.8), 5.5) + 1.6),
        tr("Each station's standard error, and its largest source. Distances are from the survey's middle."),
    )
    page.heading(tr("The least sure stations"), 3)
    worst = np.argsort(-sigma[rows], kind="stable")[:WORST_SHOWN]
    page.table(
        [tr("Station"), tr("Row"), "ba_sigma (mGal)", tr("Largest source")],
        (
            [names[row] if names else "", number(row + 1, 0), number(sigma[row]), labels[source]]
            for row, source in zip(rows[worst], largest[worst])
            if source >= 0
        ),
    )
    page.text(density_remark(budget, density_error))
    for remark in budget.remarks:
        page.text(remark, aside=True)


def _maps(figure: Any, places: Array, sigma: Array, largest: Array, labels: list[str]) -> None:
    from matplotlib import colors, lines, ticker

    # The least sure stations are drawn last, so that none is hidden.
    shown = np.argsort(sigma)[:: -(len(sigma) // MAX_DOTS + 1)][::-1]
    east, north = places[shown].T
    dots = {"s": float(np.clip(12_000 / len(shown), 2, 30)), "linewidths": 0}
    inch = 1 / figure.get_figheight()
    left, right = (figure.add_axes((x, 1.3 * inch, 0.4, 1 - 1.6 * inch)) for x in (0.08, 0.58))

    low = max(float(np.percentile(sigma, 2)), 1e-3)
    scale = colors.LogNorm(low / 1.1, max(float(np.percentile(sigma, 99.5)), 3 * low))
    coloured = left.scatter(east, north, c=np.maximum(sigma[shown], low), cmap="viridis", norm=scale, **dots)
    bar = figure.colorbar(coloured, figure.add_axes((0.1, 0.55 * inch, 0.36, 0.12 * inch)), orientation="horizontal")
    steps = (1, 2, 3, 5) if scale.vmax < 30 * scale.vmin else (1, 3)
    bar.ax.xaxis.set_major_locator(ticker.LogLocator(subs=steps))
    bar.ax.xaxis.set_major_formatter(ticker.FormatStrFormatter("%g"))
    bar.ax.xaxis.set_minor_locator(ticker.NullLocator())
    bar.ax.tick_params(labelsize=8)
    bar.set_label("ba_sigma (mGal)", fontsize=9)

    right.scatter(east, north, c=colors.to_rgba_array(SOURCE_COLOURS)[largest[shown]], **dots)
    keys = [
        lines.Line2D([], [], marker="o", linestyle="", color=SOURCE_COLOURS[k], label=name)
        for k, name in enumerate(labels)
        if (largest == k).any()
    ]
    if keys:
        figure.legend(
            handles=keys, loc="upper center", bbox_to_anchor=(0.76, 0.8 * inch), ncol=2, fontsize=8, frameon=False
        )
    for axes, title in ((left, tr("Standard error")), (right, tr("Largest source"))):
        axes.set_aspect("equal", adjustable="datalim")
        axes.set_title(title, fontsize=10)
        label(axes, tr("East (km)"), tr("North (km)"))


def terrain_report(
    longitude: ArrayLike,
    latitude: ArrayLike,
    terrain: Terrain,
    budget: ErrorBudget,
    names: Sequence[str] | None = None,
    inputs: dict[str, str] | None = None,
) -> str:
    """A self-contained HTML page of a terrain correction's errors. `inputs` are listed with the settings."""
    page = Page(tr("Terrain correction"))
    page.warnings(terrain.warnings)
    lon, lat, _ = columns(longitude, latitude, terrain.terrain)
    add_error_budget(page, budget, lon, lat, names)
    page.settings({tr("Terrain"): terrain.settings}, inputs)
    return page.html()
