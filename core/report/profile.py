"""The report of Nettleton's profiles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from ..density.profile import Profile
from ..language import tr
from .canvas import COLOURS, label
from .page import Page, number


def _curves(figure: Any, profile: Profile) -> None:
    figure.subplots_adjust(0.09, 0.09, 0.9, 0.98, hspace=0.08)
    anomalies, relief = figure.subplots(2, 1, sharex=True, gridspec_kw={"height_ratios": (3, 1)})
    distance, height = profile.distance / 1000, profile.stations.height
    for density in profile.densities:
        curve = profile.anomaly(density)
        anomalies.plot(distance, curve, color="#7d8791", linewidth=0.8)
        anomalies.annotate(
            f"{density:.2f}",
            (distance[-1], curve[-1]),
            (4, 0),
            textcoords="offset points",
            fontsize=7,
            va="center",
            color="#56616c",
        )
    best = tr("Best density: {density:.2f} g/cm³", density=profile.density)
    anomalies.plot(distance, profile.anomaly(profile.density), ".-", color=COLOURS[1], linewidth=1.8, label=best)
    anomalies.legend(fontsize=9, loc="best")
    relief.fill_between(distance, height, height.min() - 0.1 * (height.max() - height.min()), color="#d8cdb8")
    relief.plot(distance, height, ".-", color="#6b5b3e", linewidth=1, markersize=3)
    label(anomalies, "", tr("Bouguer anomaly (mGal)"))
    label(relief, tr("Distance (km)"), tr("Height (m)"))


def profile_report(profiles: Sequence[Profile], names: Sequence[str] | None = None) -> str:
    """A self-contained HTML page. `names` are the lines'."""
    page = Page(tr("Nettleton's profiles"))
    for place, profile in enumerate(profiles):
        page.heading(names[place] if names else tr("Line {number}", number=place + 1))
        page.warnings(profile.warnings)
        if math.isfinite(profile.density):
            page.text(
                tr(
                    "Over {count} stations, the anomaly is uncorrelated with height at {density} g/cm³. One profile "
                    "gives no error bar; the density tool does.",
                    count=len(profile.distance),
                    density=number(profile.density),
                )
            )
            page.plot(partial(_curves, profile=profile), (8.6, 6), tr("The anomaly at each density, above the relief."))
            rows = (
                [number(density, 2), number(correlation)]
                for density, correlation in zip(profile.densities, profile.correlation)
            )
            page.table([tr("Density (g/cm³)"), tr("Correlation with height")], rows)
    return page.html()
