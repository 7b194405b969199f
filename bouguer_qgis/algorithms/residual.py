"""A grid split into regional and residual."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from .. import core, reading
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from .base import Algorithm


class Residual(Algorithm):
    GROUP = "grids"

    def displayName(self) -> str:
        return tr("Regional and residual")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Splits a grid into a smooth regional field and the residual, which shows shallow sources. Blanks "
                "are filled and edges padded for the filters, and blanked again afterwards."
            )
        ]

    def declare(self) -> list[p.Parameter]:
        methods = {
            "polynomial": tr("Polynomial"),
            "upward continuation": tr("Upward continuation"),
            "Gaussian": tr("Gaussian filter"),
        }
        return [
            p.helped(QgsProcessingParameterRasterLayer("INPUT", tr("Grid")), tr("An anomaly grid.")),
            p.choice("METHOD", tr("Regional field"), tr("Each method uses one of the three values below."), methods),
            p.number("DEGREE", tr("Polynomial degree"), tr("1 is a plane; at most 8."), 1),
            p.number(
                "HEIGHT", tr("Continuation height (m)"), tr("Empty: about a twentieth of the grid's shorter side.")
            ),
            p.number(
                "WAVELENGTH",
                tr("Gaussian wavelength (m)"),
                tr(
                    "Waves of this length are shared equally between the two. Empty: about half the grid's shorter "
                    "side."
                ),
            ),
            p.raster_output("REGIONAL", tr("Regional field"), tr("The smooth part."), optional=True),
            p.raster_output("RESIDUAL", tr("Residual anomaly"), tr("The grid minus the regional field.")),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        grid = reading.grid(job, reading.raster_layer(job, "INPUT"))
        outputs.prepare()
        split = job.compute(
            (10, 80),
            core.separate,
            grid,
            job.choice("METHOD"),
            degree=int(job.number("DEGREE")),
            height=job.optional_number("HEIGHT"),
            wavelength=job.optional_number("WAVELENGTH"),
        )
        job.info(tr("The regional field is the {description}.", description=split.description))
        outputs.grid("RESIDUAL", split.residual)
        outputs.grid("REGIONAL", split.regional)
