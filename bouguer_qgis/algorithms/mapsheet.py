"""A print layout of a grid, and a PDF or PNG of it."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProcessingAlgorithm,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterLayer,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from .. import core, reading
from .. import parameters as p
from ..core.errors import InputError
from ..core.language import tr
from ..core.support.files import replacing, write_failure
from ..job import Job
from ..maps import styles
from ..maps.loading import unused_name
from ..maps.sheet import Sheet, SheetContent
from ..outputs import Outputs
from ..steps.grid import station_tags
from .base import Algorithm

MAX_DPI = 1200
LISTED_ZONES = 8
ENDINGS = {".pdf": b"%%EOF", ".png": b"IEND"}


def _own_copy(job: Job, name: str, source: reading.Features, label: str) -> QgsVectorLayer:
    """A layer for the sheet to style, so that the user's keeps its look."""
    whole = job.get("VectorLayer", name)
    is_whole = whole is not None and whole.featureCount() == len(source.rows)
    layer = whole.clone() if is_whole else source.source.materialize(QgsFeatureRequest())
    layer.setName(label)
    layer.removeSelection()
    return layer


def _zone_notes(zones: reading.Features) -> list[str]:
    if not zones.has("density"):
        return []
    densities = zones.numbers("density")
    low, high, used = (
        zones.numbers(field) if zones.has(field) else [math.nan] * len(densities)
        for field in ("rho_low", "rho_high", "rho_used")
    )
    lines = []
    for k, name in enumerate(zones.names() or [""] * len(densities)):
        estimate = core.cartography.zone_label(densities[k], low[k], high[k]) if math.isfinite(densities[k]) else "–"
        fallback = math.isfinite(used[k]) and not abs(used[k] - densities[k]) < 0.005
        lines.append(
            (f"{name}: " if name else "")
            + (tr("{estimate} (used: {density:.2f})", estimate=estimate, density=used[k]) if fallback else estimate)
        )
    return [tr("Densities (g/cm³, 95% intervals)"), *lines[:LISTED_ZONES], *["…"] * (len(lines) > LISTED_ZONES), ""]


def _has_colour_bar(layer: QgsRasterLayer) -> bool:
    shader = layer.renderer().shader() if layer.renderer().type() == "singlebandpseudocolor" else None
    items = shader.rasterShaderFunction().colorRampItemList() if shader and shader.rasterShaderFunction() else []
    return len(items) > 1 and 0 < items[-1].value - items[0].value < math.inf


class _Sources:
    """The inputs, from which the same sheet can be made for any project."""

    def __init__(self, job: Job) -> None:
        self.job, self.raster = job, reading.raster_layer(job, "INPUT")
        self.grid = reading.grid(job, self.raster)
        self.stations, self.zones, self.contours = (
            reading.optional_features(job, name) for name in ("STATIONS", "ZONES", "CONTOURS")
        )
        self.tags = {**(station_tags(self.stations, "") if self.stations else {}), **self.grid.tags}
        self.title = job.text("TITLE") or core.provenance.grid_title(self.tags, self.raster.name())

    def content(self) -> SheetContent:
        job, keyed = self.job, []
        colours = self.raster.clone()
        if not _has_colour_bar(colours):
            styles.anomaly_grid(colours, self.grid)
        if self.zones:
            keyed.append(_own_copy(job, "ZONES", self.zones, tr("Density zone")))
            styles.zones(keyed[-1], reading.name_field(self.zones.fields))
        if self.stations:
            keyed.append(_own_copy(job, "STATIONS", self.stations, tr("Station")))
            styles.plain_stations(keyed[-1])
        if self.contours:
            numeric = [
                field.name()
                for field in self.contours.fields
                if field.isNumeric() and field.name().lower() not in ("fid", "id", "major")
            ]
            field = "level" if self.contours.has("level") else next(iter(numeric), "")
            levels = sorted({level for level in self.contours.numbers(field) if math.isfinite(level)})
            interval = min((upper - lower for lower, upper in zip(levels, levels[1:])), default=0)
            label = (
                tr("Contour, every {interval:.4g} {unit}", interval=interval, unit=self.grid.unit)
                if interval
                else tr("Contours")
            )
            keyed.append(_own_copy(job, "CONTOURS", self.contours, label))
            styles.contours(keyed[-1], field)
        notes = [
            *(_zone_notes(self.zones) if self.zones else ()),
            *core.provenance.convention_lines(self.tags),
            tr("Map: {crs}", crs=colours.crs().description() or tr("custom projection")),
            *filter(None, [job.text("NOTES")]),
        ]
        return SheetContent(
            self.title,
            colours,
            self.grid.unit,
            [*keyed, styles.relief_layer(colours, styles.relief_factor(self.grid)), colours],
            keyed,
            notes,
        )

    def add_to(self, project: QgsProject, visible: bool) -> QgsPrintLayout:
        """The sheet and a group of its layers, under a name that the project does not have yet."""
        content, manager = self.content(), project.layoutManager()
        name = unused_name(self.title, [layout.name() for layout in manager.layouts()])
        group = project.layerTreeRoot().addGroup(tr("Sheet: {name}", name=name))
        for layer in project.addMapLayers(content.layers, False):
            group.addLayer(layer)
        group.setItemVisibilityChecked(visible)
        group.setExpanded(visible)
        layout = Sheet(project, content).layout
        layout.setName(name)
        manager.addLayout(layout)
        return layout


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
                "and a box that states the densities and conventions."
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
        return [
            p.helped(QgsProcessingParameterRasterLayer("INPUT", tr("Grid")), tr("An anomaly grid.")),
            p.features("STATIONS", tr("Stations"), tr("Shown as dots."), p.POINTS),
            p.features("ZONES", tr("Density zones"), tr("Outlined, and labelled with their densities."), p.POLYGONS),
            p.features("CONTOURS", tr("Contours"), tr("Labelled with their values."), p.LINES),
            p.text("TITLE", tr("Title"), tr("Empty: what the grid shows.")),
            *p.advanced(
                p.text("NOTES", tr("Notes"), tr("More text for the box, such as the source of the data.")),
                p.number("DPI", tr("Resolution (dots per inch)"), tr("From 50 to 1200."), 200),
            ),
            p.helped(sheet, tr("A PDF or PNG file.")),
            p.helped(project, tr("A new project that holds the layout and its layers.")),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the print layout")))

    def execute(self, job: Job, outputs: Outputs) -> None:
        sources = _Sources(job)
        outputs.prepare()
        path, dpi = outputs.file("OUTPUT"), job.number("DPI")
        if path.suffix.lower() not in ENDINGS or not 50 <= dpi <= MAX_DPI:
            raise InputError(
                tr("A sheet is a .pdf or .png file of 50 to 1200 dots per inch; change its name or its resolution.")
            )
        # The user's project is touched only once the sheet has been made in one of its own.
        own = QgsProject()
        layout = sources.add_to(own, visible=True)
        own.setCrs(layout.referenceMap().crs())
        job.feedback.setProgress(30)
        _export(layout, path, dpi)
        job.check_cancelled()
        outputs.results["LAYOUT"] = layout.name()
        if outputs.wanted("PROJECT"):
            draft = outputs.file("PROJECT")
            own.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layout.referenceMap().extent(), own.crs()))
            # Its layers' paths are relative, so it must be written in its final folder.
            with replacing(outputs.results["PROJECT"]) as beside:
                if not own.write(str(beside)):
                    raise write_failure(draft.name, own.error())
        own.clear()
        if job.context.project() is not None:
            outputs.results["LAYOUT"] = sources.add_to(job.context.project(), visible=False).name()
