"""Saves a sheet's project, with copies of the data that would not outlive this session of QGIS."""

from __future__ import annotations

import itertools
import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsPathResolver,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsReadWriteContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from .. import core
from ..core.language import tr
from ..core.support.files import write_failure
from ..outputs import Outputs


def is_temporary(layer: QgsMapLayer) -> bool:
    """In memory, or in the folder that Processing empties when QGIS closes (or that of another QGIS)."""
    if layer.providerType() in ("memory", "virtual") or "/vsimem/" in layer.source():
        return True
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    if not path:
        return False
    scratch = Path(os.path.realpath(QgsProcessingUtils.tempFolder()))
    return any(
        folder == scratch or (folder.parent == scratch.parent and folder.name.startswith("processing_"))
        for folder in Path(os.path.realpath(path)).parents
    )


def _unused_file(project_file: Path, role: str, suffix: str) -> Path:
    """Beside the project. An existing file is never replaced, since another project may rely on it."""
    endings = itertools.chain([""], (f"_{number}" for number in itertools.count(2)))
    paths = (project_file.with_name(f"{project_file.stem}_{role}{ending}{suffix}") for ending in endings)
    return next(path for path in paths if not path.exists())


def _write_table(layer: QgsVectorLayer, file: Path, table: str) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    options.layerOptions = ["FID=sheet_fid", "GEOMETRY_NAME=sheet_geom"]  # the layer may have a `fid` that repeats
    if file.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    status, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(file), layer.transformContext(), options)
    if status != QgsVectorFileWriter.WriterError.NoError:
        raise write_failure(file.name, reason)


def _keep_data(outputs: Outputs, layers: dict[str, QgsMapLayer], grid: core.Grid) -> dict[str, tuple[str, str]]:
    """Copy the temporary layers. Returns the provider and the relative source of each, by its id."""
    project_file = Path(os.path.realpath(outputs.results["PROJECT"]))
    grid_file, tables_file = _unused_file(project_file, "grid", ".tif"), _unused_file(project_file, "layers", ".gpkg")
    temporary = {role: layer for role, layer in layers.items() if is_temporary(layer)}
    tables = {role: layer for role, layer in temporary.items() if isinstance(layer, QgsVectorLayer)}
    sources = {layer.id(): ("gdal", f"./{grid_file.name}") for role, layer in temporary.items() if role not in tables}
    files = []
    if sources:
        outputs.job.call(core.write_grid, outputs.staging.draft(str(grid_file)), grid)
        files.append(grid_file.name)
    if tables:
        draft = outputs.staging.draft(str(tables_file))
        for role, layer in tables.items():
            _write_table(layer, draft, role)
            sources[layer.id()] = "ogr", f"./{tables_file.name}|layername={role}"
        files.append(tables_file.name)
    if files:
        outputs.job.info(tr("Keep these files with the project, which reads them: {files}.", files=", ".join(files)))
    return sources


def _as_seen_from(project_file: str, layer: QgsMapLayer) -> tuple[str, str]:
    """A layer's provider and source, as a project in that place would store them."""
    document, context = QDomDocument(), QgsReadWriteContext()
    context.setPathResolver(QgsPathResolver(project_file))
    element = document.createElement("maplayer")
    layer.writeLayerXml(element, document, context)
    return layer.providerType(), element.firstChildElement("datasource").text()


def save_project(outputs: Outputs, project: QgsProject, layers: dict[str, QgsMapLayer], grid: core.Grid) -> None:
    """To PROJECT. `layers` are the project's, by their role; its rasters all show `grid`."""
    draft = outputs.file("PROJECT")
    final = os.path.realpath(outputs.results["PROJECT"])
    sources = {layer.id(): _as_seen_from(final, layer) for layer in layers.values()}
    sources.update(_keep_data(outputs, layers, grid))

    # The project and the copies are drafts for now, so the sources are rewritten for where they will end up.
    def relocate(layer: QgsMapLayer, element: Any, document: QDomDocument) -> None:
        for tag, text in zip(("provider", "datasource"), sources[layer.id()]):
            child = element.firstChildElement(tag)
            child.replaceChild(document.createTextNode(text), child.firstChild())

    project.writeMapLayer.connect(relocate)
    if not project.write(str(draft)):
        raise write_failure(draft.name, project.error())
