"""The vertical derivative, the total horizontal gradient and the tilt of a grid."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from .. import core, reading
from .. import parameters as p
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from .base import Algorithm


class Derivatives(Algorithm):
    GROUP = "grids"

    def displayName(self) -> str:
        return tr("Tilt and derivatives")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Sharpens an anomaly grid to show the edges of bodies. The vertical derivative and the tilt are "
                "positive over dense rock; the total horizontal gradient has its ridges over faults and contacts."
            ),
            tr(
                "Derivatives raise noise: if the result is speckled, continue upward by a cell or two. The grid is "
                "taken as level, so on rough ground grid it on a level first."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            p.helped(
                QgsProcessingParameterRasterLayer("INPUT", tr("Grid")),
                tr("An anomaly grid, in metres, feet or degrees."),
            ),
            p.number(
                "HEIGHT",
                tr("Continue upward by (m)"),
                tr("Calms noise, and loses the shallowest detail. 0: the grid as it is."),
                0.0,
            ),
            p.raster_output("VERTICAL", tr("Vertical derivative"), tr("In mGal/km, positive downward."), optional=True),
            p.raster_output(
                "HORIZONTAL", tr("Total horizontal gradient"), tr("The steepest slope, in mGal/km."), optional=True
            ),
            p.raster_output(
                "TILT",
                tr("Tilt angle"),
                tr("The arctangent of the vertical derivative over the horizontal gradient, in degrees."),
                optional=True,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        if not any(map(outputs.wanted, ("VERTICAL", "HORIZONTAL", "TILT"))):
            raise InputError(tr("All three outputs are skipped; choose at least one."))
        grid = reading.grid(job, reading.raster_layer(job, "INPUT"))
        outputs.prepare()
        found = job.compute((10, 80), core.grid_derivatives, grid, height=job.number("HEIGHT"))
        # Their full titles all begin alike, and the Layers panel cuts them short.
        for name, derivative in (("VERTICAL", found.vertical), ("HORIZONTAL", found.horizontal), ("TILT", found.tilt)):
            outputs.grid(name, derivative, job.label(name))
