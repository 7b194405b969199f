"""The density report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from ..constants import MAX_ZONES
from ..density.advice import background_text, cause_name, limits_text
from ..density.model import Densities, DensitySettings, ZoneDensity
from ..language import tr
from ..support.progress import Progress, silent
from . import density_plots
from .page import Page, number

MAX_PLOTTED_ZONES = 120


def method_name(method: str) -> str:
    names = {
        "with a plane": tr("With a plane"),
        "fractal": tr("Fractal"),
        "generalised": tr("Generalised"),
        "joint": tr("Joint"),
        "given": tr("Given"),
    }
    return names.get(method, method)


def _interval(low: float, high: float) -> str:
    return tr("{low} to {high}", low=number(low), high=number(high)) if math.isfinite(low) else "–"


def add_summary(page: Page, densities: Densities, used: Sequence[float] = ()) -> None:
    """`used` are the densities that a survey was reduced with."""
    page.heading(tr("Densities (g/cm³)"))
    headers = [
        tr("Zone"),
        tr("Stations"),
        tr("Method"),
        tr("Density"),
        tr("95% interval"),
        tr("Limited by"),
        tr("Textbook standard error"),
    ]
    rows = [
        [
            zone.name,
            number(len(zone.weights), 0),
            method_name(zone.method),
            number(zone.density),
            _interval(zone.low, zone.high),
            cause_name(next(iter(zone.limits))) if zone.limits else "–",
            number(zone.textbook_error(zone.method)),
            *map(number, used[k : k + 1]),
        ]
        for k, zone in enumerate(densities.rows)
    ]
    page.table(headers + [tr("Used for the map")] * bool(used), rows, MAX_ZONES + 1)
    if densities.zones:
        page.text(tr("For the whole survey: {density} g/cm³.", density=number(densities.density)))
    interval = densities.background_low, densities.background_high
    is_estimated = all(zone.method != "given" for zone in densities.rows)
    if densities.zones and is_estimated and math.isfinite(densities.background):
        page.text(background_text(densities.background, interval, densities.background_is_borrowed))
    page.text(
        tr(
            "The intervals allow for buried masses, patchy rock, each zone's depth and border, wrong heights and a "
            "coarse DEM. The textbook standard error takes stations as independent, and is given for comparison with "
            "the literature. No interval covers geology that copies the relief, such as valley fill."
        ),
        aside=True,
    )
    plotted = [zone for zone in densities.rows if math.isfinite(zone.parasnis.density)]
    if len(plotted) > 1:
        page.plot(
            partial(density_plots.all_zones, zones=plotted),
            (8.6, 4.6),
            tr("All zones on one Parasnis plot. Each slope is a density."),
        )


def add_zones(page: Page, densities: Densities, names: Sequence[str] | None, progress: Progress) -> None:
    for place, zone in enumerate(densities.rows):
        progress(place / len(densities.rows))
        page.heading(zone.name)
        page.warnings(zone.warnings)
        if zone.limits:
            page.text(limits_text(zone.limits))
        if math.isfinite(zone.parasnis.density):
            _add_methods(page, zone, densities.settings)
            if place < MAX_PLOTTED_ZONES:
                caption = tr(
                    "Parasnis's plot, with blunders crossed; Nettleton's correlation; the variograms, with the fractal "
                    "range shaded and the break dotted; and the fractal dimension."
                )
                page.plot(partial(density_plots.zone_panels, zone=zone), (8.6, 5.6), caption)
        if zone.blunders:
            page.heading(tr("Down-weighted stations"), 3)
            worst_first = sorted(zone.blunders.items(), key=lambda blunder: -abs(blunder[1]))
            rows = ([names[row] if names else "", number(row + 1, 0), number(misfit, 2)] for row, misfit in worst_first)
            page.table([tr("Station"), tr("Row"), tr("Misfit (mGal)")], rows)


def _add_methods(page: Page, zone: ZoneDensity, settings: DensitySettings) -> None:
    rows = [
        [
            method_name(method),
            number(density),
            _interval(*zone.interval(method)),
            number(zone.textbook_error(method) if method in ("Parasnis", "Nettleton", "with a plane") else math.nan),
        ]
        for method, density in zone.estimates().items()
    ]
    page.table([tr("Method"), tr("Density"), tr("95% interval"), tr("Textbook standard error")], rows)
    facts = []
    if math.isfinite(zone.plane.density):
        facts.append(
            tr(
                "With a plane, the regional gradient is {east} mGal/km eastward and {north} northward, and the "
                "posterior σ "
                "is {sigma} g/cm³.",
                east=number(zone.plane.east_gradient),
                north=number(zone.plane.north_gradient),
                sigma=number(zone.plane.sigma, 4),
            )
        )
    if zone.prior:
        facts.append(
            tr("Its prior was {density} ± {sigma}.", density=number(zone.prior.density), sigma=number(zone.prior.sigma))
        )
    if zone.fractal and math.isfinite(zone.fractal.end):
        facts.append(
            tr(
                "The fractal range is {start:.3g} to {end:.3g} km.",
                start=zone.fractal.start / 1000,
                end=zone.fractal.end / 1000,
            )
        )
        knee = zone.fractal.free_air_break
        facts.append(
            tr(
                "The free-air variogram breaks at {scale:.3g} km: the scale at which relief starts to float, unless "
                "the "
                "relief itself is no wider.",
                scale=knee / 1000,
            )
            if math.isfinite(knee)
            else tr("The free-air variogram has no break.")
        )
    if math.isfinite(zone.isostatic_bias):
        facts.append(
            tr(
                "For relief of half-wavelength {length:.3g} km on {crust:g} km of crust, local isostasy would bias the "
                "density by {bias} g/cm³ (Gunawan et al. 2008, equation 7).",
                length=zone.half_wavelength / 1000,
                crust=settings.crust_thickness / 1000,
                bias=number(zone.isostatic_bias),
            )
        )
    page.text(" ".join(facts))


def density_report(
    densities: Densities,
    names: Sequence[str] | None = None,
    inputs: dict[str, str] | None = None,
    progress: Progress = silent,
) -> str:
    """A self-contained HTML page. `names` are the stations', and `inputs` are listed with the settings."""
    page = Page(tr("Bouguer density"))
    page.warnings(densities.warnings)
    add_summary(page, densities)
    add_zones(page, densities, names, progress)
    page.settings({tr("Density"): densities.settings}, inputs)
    return page.html()
