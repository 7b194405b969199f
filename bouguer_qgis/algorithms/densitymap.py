"""A raster of density, with no zones."""

from __future__ import annotations

from .. import core, options, reading
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from ..steps.density import error_field, read_terms
from .base import Algorithm


class DensityMap(Algorithm):
    GROUP = "density"

    def displayName(self) -> str:
        return tr("Density map, with no zones")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps the density of the relief from terrain-corrected stations, with its standard error. Use it to "
                "see where the rock changes, before you draw zones."
            ),
            tr(
                "The map is blank where the ground is too flat to say anything. It needs 30 stations, and shows "
                "bodies of rock that hold a few dozen."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            *options.term_fields(),
            options.height_field(),
            p.number("CELL_SIZE", tr("Cell size (m)"), tr("Empty: about half the station spacing.")),
            *error_field(),
            *options.height_options(),
            p.raster_output("OUTPUT", tr("Density map"), tr("A GeoTIFF of density in g/cm³.")),
            p.raster_output(
                "ERROR", tr("Density error (1σ)"), tr("How far the rock may differ from the map."), optional=True
            ),
            p.report(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations = reading.Stations(job)
        observed = stations.reduced_heights(), stations.chosen("FREE_AIR_FIELD"), stations.chosen("TOPO_FIELD")
        terms, cell_size = read_terms(stations), job.optional_number("CELL_SIZE") or None
        outputs.prepare()
        found = job.compute(
            (2, 90), core.density_map, stations.x, stations.y, *observed, stations.crs, cell_size, **terms
        )
        outputs.grid("OUTPUT", found.grid)
        outputs.grid("ERROR", found.error)
        outputs.report(core.density_map_report, found, job.inputs, span=(90, 100))
