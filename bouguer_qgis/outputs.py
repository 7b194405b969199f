"""Writes a run's results. Files appear, with their styles, only when the whole run has succeeded."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from . import core
from .core.errors import InputError
from .core.language import tr
from .core.support.files import write_failure, write_text
from .job import Job
from .maps import styles
from .maps.loading import Arrangement
from .staging import Staging

Styler = Callable[[QgsMapLayer], None]


@dataclass(frozen=True)
class VectorShape:
    fields: QgsFields
    geometry_type: Any
    crs: QgsCoordinateReferenceSystem


def _file_and_table(source: str) -> tuple[str, str | None]:
    database = re.match(r"""ogr:dbname='(.*)' table="(.*)\"""", source)
    parts = (
        {"path": database[1], "layerName": database[2]}
        if database
        else QgsProviderRegistry.instance().decodeUri("ogr", source)
    )
    if source.startswith("file:"):
        parts = QgsProviderRegistry.instance().decodeUri("delimitedtext", source)
    return os.path.normcase(os.path.realpath(parts.get("path") or source)), parts.get("layerName") or None


def _layer_options(file: Path, fields: QgsFields) -> list[str]:
    if file.suffix.lower() == ".fgb":
        return ["SPATIAL_INDEX=NO"]  # it would reorder the features
    is_name_taken = file.suffix.lower() == ".gpkg" and fields.lookupField("geom") >= 0
    return ["GEOMETRY_NAME=geom_column"] if is_name_taken else []


class Outputs:
    def __init__(self, job: Job) -> None:
        self.job, self.results = job, dict[str, Any]()
        self.staging, self.arrangement = Staging(), Arrangement(job.context)
        self._files: dict[str, tuple[str, Path]] = {}

    def prepare(self) -> None:
        """Once the inputs are read: find the outputs' places, so that a bad one fails before the long work."""
        for definition in self.job.algorithm.destinationParameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "folderDestination" or not self.wanted(name):
                continue
            if kind == "sink":
                destination = str(self.job.raw(name))
                if destination == QgsProcessing.TEMPORARY_OUTPUT or destination.startswith("memory:"):
                    continue
                self._check_not_input(destination)
                if re.match(r"\w{2,}:", destination) or getattr(self.job.parameters[name], "useRemapping", bool)():
                    continue
            destination = self.job.get("FileOutput" if kind == "fileDestination" else "OutputLayer", name)
            if kind == "rasterDestination" and Path(destination).suffix.lower() not in (".tif", ".tiff"):
                raise InputError(tr("Grids are written as GeoTIFF; end “{path}” with .tif.", path=destination))
            if kind == "sink" and not QgsVectorFileWriter.driverForExtension(Path(destination).suffix):
                destination += ".gpkg"  # as QGIS would do unasked
            self._check_not_input(destination)
            self._files[name] = destination, self.staging.draft(destination)

    def _check_not_input(self, destination: str) -> None:
        file, table = _file_and_table(destination)
        for source_file, source_table in map(_file_and_table, self.job.sources):
            if file == source_file and (table is None or table == (source_table or Path(file).stem)):
                raise InputError(
                    tr("“{path}” is an input, and inputs are never changed; choose another output.", path=destination)
                )

    def wanted(self, name: str) -> bool:
        return self.job.raw(name) is not None

    def file(self, name: str) -> Path:
        """Where to write a file output for now."""
        self.results[name], draft = self._files[name]
        return draft

    def report(
        self, make: Callable[..., str], *args: Any, span: tuple[float, float] | None = None, **kwargs: Any
    ) -> None:
        if self.wanted("REPORT"):
            html = self.job.compute(span, make, *args, **kwargs) if span else self.job.call(make, *args, **kwargs)
            write_text(self.file("REPORT"), html)

    def grid(self, name: str, grid: core.Grid | None) -> None:
        if grid is not None and self.wanted(name):
            draft = self.file(name)
            self.job.call(core.write_grid, draft, grid)
            layer = QgsRasterLayer(str(draft), name)
            styles.anomaly_grid(layer, grid)
            if self._owns_style_file(self.results[name]):
                self.save_style(layer, draft)
            relief = None if grid.tags.get("BOUGUER_KIND") in ("error", "regional") else styles.relief_factor(grid)
            self.arrangement.add(self.results[name], core.provenance.grid_title(grid.tags), relief)

    def vector(
        self, name: str, shape: VectorShape, features: Iterable[QgsFeature], style: Styler | None = None
    ) -> None:
        job, draft = self.job, self.file(name) if name in self._files else None
        parameters = dict(job.parameters)
        if draft:
            parameters[name] = QgsProcessingOutputLayerDefinition(str(draft))
            parameters[name].createOptions = getattr(job.parameters[name], "createOptions", {})
        options = _layer_options(draft, shape.fields) if draft else []
        try:
            sink, written = job.algorithm.parameterAsSink(
                parameters, name, job.context, shape.fields, shape.geometry_type, shape.crs, layerOptions=options
            )
        except QgsProcessingException as error:
            raise write_failure(job.raw(name), str(error).strip()) from error
        if draft and draft.suffix.lower() == ".shp" and shape.geometry_type == QgsWkbTypes.Type.NoGeometry:
            written = str(draft.with_suffix(".dbf"))  # all that there is of a Shapefile without geometry
            self.results[name] = str(Path(self.results[name]).with_suffix(".dbf"))
        destination = self.results.setdefault(name, written)
        count = 0
        try:
            for count, feature in enumerate(features, 1):
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise write_failure(destination, sink.lastError())
                if count % 5000 == 0:
                    job.check_cancelled()
            sink.flushBuffer()
        finally:
            del sink  # this closes the file

        layer = QgsVectorLayer(written, name, "ogr") if draft else job.context.getMapLayer(written)
        # A full disk can go unreported until the file is read again.
        if draft and count and not (layer.isValid() and layer.featureCount() == count):
            raise write_failure(destination, tr("the file is incomplete"))
        if layer is None and "|layername=" in written:
            layer = QgsVectorLayer(written, name, "ogr")
        if style and layer and layer.isSpatial():
            style(layer)
            if layer.dataProvider().storageType() == "GPKG":
                layer.saveStyleToDatabase("Bouguer", "", True, "")
            if draft and self._owns_style_file(destination):
                self.save_style(layer, draft)
        self.arrangement.add(destination, job.label(name))

    def _owns_style_file(self, destination: str) -> bool:
        """Files that differ only in extension share one .qml. It is an input's first; a GeoPackage needs none."""
        mine = Path(_file_and_table(destination)[0])
        rivals = [Path(_file_and_table(source)[0]) for source in self.job.sources]
        if mine.suffix == ".gpkg":
            rivals += [path for path in self.staging.drafts if path.suffix != ".html"]
        else:
            rivals = [path for path in rivals if path.suffix != ".gpkg" and os.path.exists(path.with_suffix(".qml"))]
        return not any(path != mine and path.with_suffix("") == mine.with_suffix("") for path in rivals)

    def save_style(self, layer: QgsMapLayer, draft: Path) -> None:
        style_file = draft.with_suffix(".qml")
        message, saved = layer.saveNamedStyle(str(style_file))
        if not saved or not style_file.read_bytes().rstrip().endswith(b"</qgis>"):
            raise write_failure(style_file.name, message)
