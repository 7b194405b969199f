"""The plots of a density report."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..density.classic import correlations
from ..density.fractal import TRIAL_DENSITIES, FractalFit
from ..density.model import ZoneDensity
from ..language import tr
from ..support.arrays import Array
from .canvas import COLOURS, label, literal

MAX_DOTS = 5000
MAX_LEGEND = 12
BLUE, RED = COLOURS[:2]


def _parasnis(axes: Any, zone: ZoneDensity, colour: str, name: str | None = None) -> None:
    x, y = zone.stations.topo_unit, zone.stations.gravity
    every = len(x) // MAX_DOTS + 1
    axes.plot(x[::every], y[::every], ".", color=colour, markersize=3.5, alpha=0.55, markeredgewidth=0)
    ends = np.array([x.min(), x.max()])
    mean_x, mean_y = (np.average(values, weights=zone.weights) for values in (x, y))
    axes.plot(ends, mean_y + zone.parasnis.density * (ends - mean_x), color=colour, linewidth=1.3, label=name)
    label(axes, tr("Pull of the relief (mGal per g/cm³)"), tr("Free-air anomaly (mGal)"))


def all_zones(figure: Any, zones: list[ZoneDensity]) -> None:
    axes = figure.add_axes((0.09, 0.12, 0.88, 0.85))
    for number, zone in enumerate(zones):
        _parasnis(axes, zone, COLOURS[number % len(COLOURS)], literal(f"{zone.parasnis.density:.2f}  {zone.name[:50]}"))
    if len(zones) <= MAX_LEGEND:
        axes.legend(fontsize=9, frameon=False, loc="upper left")


def _mark(axes: Any, density: float) -> None:
    if math.isfinite(density):
        axes.axvline(density, color=RED, linewidth=1)
        axes.set_title(f"{density:.2f} g/cm³", fontsize=9, color=RED, y=1.0)


def _variograms(axes: Any, fit: FractalFit, density: float) -> None:
    lag = fit.variograms.lag / 1000
    axes.loglog(lag, fit.variograms.gravity, ".", color="#555555", markersize=4, label=tr("Free air"))
    if math.isfinite(density):
        axes.loglog(
            lag,
            fit.variograms.bouguer(density),
            ".",
            color=BLUE,
            markersize=4,
            label=tr("Bouguer at {density:.2f}", density=density),
        )
    if math.isfinite(fit.end):
        axes.axvspan(max(fit.start / 1000, lag[0]), min(fit.end / 1000, lag[-1]), color=BLUE, alpha=0.1, linewidth=0)
    if math.isfinite(fit.free_air_break):
        axes.axvline(fit.free_air_break / 1000, color="#555555", linewidth=1, linestyle=":")
    for axis, (low, high) in ((axes.xaxis, axes.get_xlim()), (axes.yaxis, axes.get_ylim())):
        digits = (1,) if high > 300 * low else (1, 3) if high > 20 * low else (1, 2, 5)
        ticks = [
            digit * 10.0**power for power in range(-13, 12) for digit in digits if low <= digit * 10.0**power <= high
        ]
        axis.set_ticks(ticks)
        axis.set_ticklabels([f"{tick:g}" for tick in ticks])
    axes.minorticks_off()
    axes.legend(fontsize=8, frameon=False, loc="lower right")


def zone_panels(figure: Any, zone: ZoneDensity) -> None:
    figure.subplots_adjust(0.09, 0.09, 0.98, 0.95, 0.24, 0.4)
    (scatter, correlation), (variogram, dimension) = figure.subplots(2, 2)
    stations, wrong = zone.stations, zone.weights < 1
    _parasnis(scatter, zone, BLUE)
    scatter.plot(stations.topo_unit[wrong], stations.gravity[wrong], "x", color=RED, markersize=5)
    scatter.set_title(f"{zone.parasnis.density:.2f} g/cm³", fontsize=9, color=BLUE, y=1.0)

    trial: Array = TRIAL_DENSITIES
    correlation.plot(
        trial, correlations(stations.gravity, stations.topo_unit, stations.height, trial, zone.weights), color=BLUE
    )
    correlation.axhline(0, color="#999999", linewidth=0.7)
    correlation.set(xlim=(trial[0], trial[-1]), ylim=(-1.05, 1.05))
    _mark(correlation, zone.nettleton.density)
    label(correlation, tr("Density (g/cm³)"), tr("Correlation with height"))

    fit = zone.fractal
    if fit and len(fit.variograms.lag) > 1:
        _variograms(variogram, fit, zone.density if math.isnan(fit.density) else fit.density)
    if fit and math.isfinite(fit.end):
        dimension.plot(trial, fit.dimension(trial), color=BLUE)
        _mark(dimension, fit.density)
    for axes in (variogram, dimension):
        if not axes.lines:
            axes.text(0.5, 0.5, tr("Too few pairs of stations"), ha="center", color="#555555", transform=axes.transAxes)
            axes.set(xticks=[], yticks=[])
    label(variogram, tr("Distance (km)"), tr("Mean squared difference (mGal²)"))
    label(dimension, tr("Density (g/cm³)"), tr("Fractal dimension"))
