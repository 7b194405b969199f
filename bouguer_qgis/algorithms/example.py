"""Writes the example island."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputFile,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFolderDestination,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from .. import core
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from .base import Algorithm


class Example(Algorithm):
    GROUP = "start"

    def displayName(self) -> str:
        return tr("Example island")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a synthetic survey to try the tools on: a volcanic edifice of 2.21 g/cm³ on an island of "
                "2.71, over buried bodies and a regional gradient."
            ),
            tr(
                "Then run “Whole survey” with these stations, both DEMs and the zones. The field true_ba holds the "
                "anomaly that it should find."
            ),
            tr(
                "To start from the field instead, the folder also gets a CG-6 gravimeter's file, GNSS points and two "
                "ties, for “Import readings” and “Network adjustment”."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            *p.advanced(p.number("SEED", tr("Seed"), tr("Each number gives other ridges and stations."), 0)),
            p.helped(
                QgsProcessingParameterFolderDestination("FOLDER", tr("Folder")),
                tr("It gets eight files whose names begin with island_."),
            ),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputVectorLayer("STATIONS", tr("Stations")))
        self.addOutput(QgsProcessingOutputVectorLayer("ZONES", tr("Density zones")))
        self.addOutput(QgsProcessingOutputRasterLayer("DEM", tr("Island DEM")))
        self.addOutput(QgsProcessingOutputRasterLayer("REGIONAL_DEM", tr("Regional DEM")))
        self.addOutput(QgsProcessingOutputMultipleLayers("DEMS", tr("DEMs")))
        self.addOutput(QgsProcessingOutputFile("METER_FILE", tr("Meter file")))
        self.addOutput(QgsProcessingOutputVectorLayer("POSITIONS", tr("Surveyed points")))
        self.addOutput(QgsProcessingOutputVectorLayer("TIES", tr("Ties")))

    def execute(self, job: Job, outputs: Outputs) -> None:
        folder = Path(job.get("FileOutput", "FOLDER"))
        files = job.compute(
            (0, 95),
            core.make_example,
            outputs.staging.draft(str(folder / "island_dem.tif")).parent,
            int(job.number("SEED")),
        )
        for path in vars(files).values():
            outputs.guard.check_file(str(folder / path.name))
        for path, style in (
            (files.stations, styles.plain_stations),
            (files.zones, partial(styles.zones, name_field=None)),
        ):
            layer = QgsVectorLayer(str(path))
            style(layer)
            outputs.save_style(layer, path)
        layers = {
            "STATIONS": files.stations,
            "ZONES": files.zones,
            "DEM": files.dem,
            "REGIONAL_DEM": files.regional_dem,
        }
        written = {**layers, "METER_FILE": files.meter_file, "POSITIONS": files.gnss_points, "TIES": files.ties}
        outputs.results.update({name: str(folder / path.name) for name, path in written.items()}, FOLDER=str(folder))
        outputs.results["DEMS"] = [outputs.results["DEM"], outputs.results["REGIONAL_DEM"]]
        for name in layers if job.context.project() else ():
            details = QgsProcessingContext.LayerDetails(
                self.outputDefinition(name).description(), job.context.project(), name
            )
            hints = QgsProcessingUtils.LayerHint
            details.layerTypeHint = hints.Raster if name.endswith("DEM") else hints.Vector
            job.context.addLayerToLoadOnCompletion(outputs.results[name], details)
            outputs.arrangement.add(outputs.results[name])
