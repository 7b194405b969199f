"""The report of a two-dimensional bias experiment."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..density.bias import BiasResult
from ..language import tr
from .canvas import COLOURS, label
from .density import method_name
from .page import Page, number


def _sections(figure: Any, result: BiasResult) -> None:
    figure.subplots_adjust(0.1, 0.08, 0.98, 0.93, hspace=0.12)
    relief, geology, free_air = figure.subplots(3, 1, sharex=True)
    distance = result.distance / 1000
    relief.fill_between(distance, result.ground, result.ground.min() - 0.2 * result.model.amplitude, color="#d8cdb8")
    relief.axhline(result.model.flat_level, color="black", linewidth=1.2, label=tr("On the flat level"))
    relief.plot(distance, result.ground, color=COLOURS[1], label=tr("On the ground"))
    for level, colour in (("flat level", "black"), ("ground", COLOURS[1])):
        geology.plot(distance, result.geology[level], color=colour, linewidth=1.2)
        free_air.plot(distance, result.free_air[level], color=colour, linewidth=1.2)
    figure.legend(fontsize=9, frameon=False, ncol=2, loc="upper center")
    label(relief, "", tr("Height (m)"))
    label(geology, "", tr("Buried source (mGal)"))
    label(free_air, tr("Distance (km)"), tr("Free-air anomaly (mGal)"))


def bias_report(result: BiasResult) -> str:
    """A self-contained HTML page."""
    page = Page(tr("Sources of bias in a density"))
    page.text(
        tr("Each method's estimate minus the true density of {density} g/cm³.", density=number(result.model.density, 2))
    )
    flat, ground = result.errors["flat level"], result.errors["ground"]
    rows = ([method_name(method), number(flat[method]), number(ground[method])] for method in flat)
    page.table([tr("Method"), tr("On the flat level"), tr("On the ground")], rows)
    page.plot(partial(_sections, result=result), (8.6, 6.4), tr("The model, after Gunawan et al. (2008)."))
    page.settings({tr("Model"): result.model})
    return page.html()
