"""A print layout of a grid, and a PDF or PNG of it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProcessingAlgorithm,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterLayer,
    QgsProject,
    QgsReferencedRectangle,
)

from .. import parameters as p
from ..core.errors import InputError
from ..core.language import tr
from ..core.support.files import write_failure
from ..job import Job
from ..maps.loading import unused_name
from ..maps.saving import save_project
from ..maps.sheet import Sheet, SheetContent
from ..maps.sheet_sources import SheetSources
from ..outputs import Outputs
from ..steps.terrain import dem_options
from .base import Algorithm

MAX_DPI = 1200
ENDINGS = {".pdf": b"%%EOF", ".png": b"IEND"}


def _add_sheet(project: QgsProject, sources: SheetSources, visible: bool) -> tuple[QgsPrintLayout, SheetContent]:
    """The sheet and a group of its layers, under a name that the project does not have yet."""
    content, manager = sources.content(), project.layoutManager()
    name = unused_name(content.title, [layout.name() for layout in manager.layouts()])
    group = project.layerTreeRoot().addGroup(tr("Sheet: {name}", name=name))
    for layer in project.addMapLayers(list(content.layers.values()), False):
        group.addLayer(layer)
    group.setItemVisibilityChecked(visible)
    group.setExpanded(visible)
    layout = Sheet(project, content).layout
    layout.setName(name)
    manager.addLayout(layout)
    return layout, content


def _export(layout: QgsPrintLayout, path: Path, dpi: float) -> None:
    exporter, is_pdf = QgsLayoutExporter(layout), path.suffix.lower() == ".pdf"
    if is_pdf:
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi = dpi
        is_written = exporter.exportToPdf(str(path), settings) == QgsLayoutExporter.ExportResult.Success
    else:
        is_written = exporter.renderPageToImage(0, dpi=dpi).save(str(path), "PNG")
    if not (is_written and ENDINGS[path.suffix.lower()] in path.read_bytes()[-64:]):
        raise write_failure(path.name, tr("the file is incomplete"))


class MapSheet(Algorithm):
    GROUP = "maps"

    def displayName(self) -> str:
        return tr("Map sheet")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Lays out a grid on an A4 sheet with shaded relief, a colour bar, graticule, scale bar, north arrow, "
                "and a box that states the densities and conventions. DEMs add the coastline and topographic contours."
            ),
            tr(
                "The print layout is added to the project, where you can edit it. A grid that you have coloured "
                "yourself keeps its colours."
            ),
        ]

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # layouts belong to the main thread

    def declare(self) -> list[p.Parameter]:
        sheet = QgsProcessingParameterFileDestination("OUTPUT", tr("Map sheet"), "PDF (*.pdf);;PNG (*.png)")
        project = QgsProcessingParameterFileDestination(
            "PROJECT", tr("QGIS project"), "QGIS (*.qgz)", optional=True, createByDefault=False
        )
        dems, *dem_settings = dem_options(optional=True)
        sea = p.flag(
            "SEA",
            tr("Ground below sea level is under the sea"),
            tr("Turn it off in a dry basin below sea level, which has no coastline."),
            True,
        )
        return [
            p.helped(QgsProcessingParameterRasterLayer("INPUT", tr("Grid")), tr("An anomaly grid.")),
            p.features("STATIONS", tr("Stations"), tr("Shown as dots."), p.POINTS),
            p.features("ZONES", tr("Density zones"), tr("Outlined, and labelled with their densities."), p.POLYGONS),
            p.features("CONTOURS", tr("Contours"), tr("Labelled with their values."), p.LINES),
            p.helped(dems, tr("For the coastline and light topographic contours.")),
            p.text("TITLE", tr("Title"), tr("Empty: what the grid shows.")),
            *p.advanced(
                p.text("NOTES", tr("Notes"), tr("More text for the box, such as the source of the data.")),
                p.number("DPI", tr("Resolution (dots per inch)"), tr("From 50 to 1200."), 200),
                *map(p.added, [*dem_settings, sea]),
            ),
            p.helped(sheet, tr("A PDF or PNG file.")),
            p.helped(project, tr("A new project with the layout. Temporary layers are saved in files beside it.")),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the print layout")))

    def execute(self, job: Job, outputs: Outputs) -> None:
        sources = SheetSources(job)
        outputs.prepare()
        path, dpi = outputs.file("OUTPUT"), job.number("DPI")
        if path.suffix.lower() not in ENDINGS or not 50 <= dpi <= MAX_DPI:
            raise InputError(
                tr("A sheet is a .pdf or .png file of 50 to 1200 dots per inch; change its name or its resolution.")
            )
        sources.find_topography()
        # The user's project is touched only once the sheet has been made in one of its own.
        own = QgsProject()
        try:
            own.setTransformContext(job.context.transformContext())
            own.setCrs(sources.crs)
            layout, content = _add_sheet(own, sources, visible=True)
            job.feedback.setProgress(40)
            _export(layout, path, dpi)
            job.check_cancelled()
            outputs.results["LAYOUT"] = layout.name()
            if outputs.wanted("PROJECT"):
                own.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(content.extent, own.crs()))
                save_project(outputs, own, content.layers, sources.grid)
        finally:
            own.clear()
        if job.context.project() is not None:
            outputs.results["LAYOUT"] = _add_sheet(job.context.project(), sources, visible=False)[0].name()
