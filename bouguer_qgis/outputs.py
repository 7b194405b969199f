"""Writes a run's results. Files appear, with their styles, only when the whole run has succeeded."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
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
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from . import bulk, core, geopackage
from .compat import revived
from .core.errors import InputError, OutputError
from .core.language import tr
from .core.support.files import write_failure, write_text
from .guards import Guard
from .job import Job
from .maps import styles
from .maps.loading import Arrangement
from .parameters import takes_files
from .places import Place, destination_place, same_file
from .staging import Staging

Styler = Callable[[QgsMapLayer], None]


@dataclass(frozen=True)
class VectorShape:
    fields: QgsFields
    geometry_type: Any
    crs: QgsCoordinateReferenceSystem


def _layer_options(file: Path, fields: QgsFields, is_copied: bool) -> list[str]:
    if file.suffix.lower() == ".fgb":
        return ["SPATIAL_INDEX=NO"]  # it would reorder the features
    is_name_taken = file.suffix.lower() == ".gpkg" and fields.lookupField("geom") >= 0
    options = ["GEOMETRY_NAME=geom_column"] if is_name_taken else []
    return [*options, "SPATIAL_INDEX=NO"] if is_copied else options


def _with_geometry(feature: QgsFeature) -> QgsFeature:
    """GDAL would drop any other from a FlatGeobuf file."""
    if not feature.hasGeometry():
        raise OutputError(tr("FlatGeobuf cannot hold rows that have no position; choose a GeoPackage."))
    return feature


class Outputs:
    """A sink is a scratch layer, a file, a table in a GeoPackage, or direct: on a server, or rows to append."""

    def __init__(self, job: Job) -> None:
        self.job, self.results = job, dict[str, Any]()
        self.staging, self.guard = Staging(), Guard(job)
        self.arrangement = Arrangement(job.context, {layer.id for layer in job.loaded})
        self._files: dict[str, tuple[str, Path]] = {}
        self._tables: dict[str, Place] = {}
        self._direct: dict[str, Callable[[], object] | None] = {}

    def prepare(self) -> None:
        """Once the inputs are read: find the outputs' places, so that a bad one fails before the long work."""
        job = self.job
        for definition in job.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not self.wanted(name):
                continue
            if kind == "file":
                job.sources.append(job.get("File", name))
            elif takes_files(definition):
                job.sources += job.files(name)
        for definition in job.algorithm.destinationParameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "folderDestination" or not self.wanted(name):
                continue
            if kind == "sink":
                self._prepare_sink(name, str(job.raw(name)))
                continue
            destination = job.get("FileOutput" if kind == "fileDestination" else "OutputLayer", name)
            if kind == "rasterDestination" and Path(destination).suffix.lower() not in (".tif", ".tiff"):
                raise InputError(tr("Grids are written as GeoTIFF; end “{path}” with .tif.", path=destination))
            self._prepare_file(name, destination)
        self._prepare_geopackages()

    def _prepare_file(self, name: str, destination: str) -> None:
        self.guard.check_file(destination)
        self._files[name] = destination, self.staging.draft(destination)

    def _prepare_sink(self, name: str, destination: str) -> None:
        if destination == QgsProcessing.TEMPORARY_OUTPUT or destination.startswith("memory:"):
            return
        place, is_plain = destination_place(destination), not re.match(r"\w{3,}:", destination)
        is_in_geopackage = place.is_file and place.store.lower().endswith(".gpkg") and place.table
        if getattr(self.job.parameters[name], "useRemapping", bool)():
            self.guard.check_append(destination)
            self._direct[name] = None
        elif is_in_geopackage:
            self._prepare_table(name, Place(os.path.abspath(place.store), place.table))
        elif is_plain:
            is_known = QgsVectorFileWriter.driverForExtension(Path(destination).suffix)
            file = destination if is_known else f"{destination}.gpkg"  # as QGIS would do unasked
            self._prepare_file(name, file)
            self._load_instead(self.job.get("OutputLayer", name), file)
        else:
            has_tables = not place.is_file or not destination.startswith("ogr:") or place.store.endswith(".sqlite")
            self.guard.spare_inputs([place if has_tables else Place(place.store)])
            self._direct[name] = None

    def _prepare_table(self, name: str, place: Place) -> None:
        if any(place.overlaps(other) for other in self._tables.values()):
            raise InputError(tr("Two outputs are both “{path}”; give each its own file.", path=place.table))
        self.guard.check_table(place)
        self._tables[name] = place
        uri = f"{place.store}|layername={place.table}"
        self._files[name] = uri, self.staging.folder_beside(Path(place.store)) / "table.gpkg"
        self._load_instead(self.job.get("OutputLayer", name), uri)

    def _prepare_geopackages(self) -> None:
        """Tables go into an existing file, one that this run writes, or else a new, empty one."""
        for place in self._tables.values():
            if not any(same_file(place.store, final) for final in self.staging.drafts):
                if not os.path.exists(place.store):
                    geopackage.create(self.staging.draft(place.store))
            elif any(
                same_file(place.store, file) and Path(file).stem.lower() == place.table.lower()
                for file, _ in self._files.values()
            ):
                raise InputError(tr("Two outputs are both “{path}”; give each its own file.", path=place.store))

    def _load_instead(self, given: str, actual: str) -> None:
        """Tell QGIS where the layer that it is to load will really be."""
        layers = self.job.context.layersToLoadOnCompletion()
        if given != actual and given in layers:
            layers[actual] = layers.pop(given)
            self.job.context.setLayersToLoadOnCompletion(layers)

    def commit(self) -> None:
        """What cannot be undone comes last, so that the files can still be put back if it fails."""
        self.guard.spare_inputs(Place(str(file)) for file in self.staging.replaced())
        tables = {place: self._files[name][1] for name, place in self._tables.items() if name in self.results}
        with self.staging.in_place():
            geopackage.put_tables(tables)
            for write in filter(None, self._direct.values()):
                write()

    def discard(self) -> None:
        self.staging.discard()
        for file in self.job.temporary_files:
            with suppress(OSError):
                os.remove(file)

    def outdated_layers(self) -> dict[str, bool]:
        """By id, the project's layers in the files that this run changed, each with whether it was replaced itself."""
        replaced = [*self._tables.values(), *(Place(str(file)) for file in self.staging.drafts)]
        found = {layer.id: False for place in self._tables.values() for layer in self.job.loaded_at(Place(place.store))}
        return {**found, **{layer.id: True for place in replaced for layer in self.job.loaded_at(place)}}

    def wanted(self, name: str) -> bool:
        return self.job.raw(name) is not None

    def number(self, name: str, value: float) -> None:
        """As Python's own float, since one of numpy's is no number to a model's next step. NaN is NULL."""
        self.results[name] = float(value) if math.isfinite(value) else None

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

    def grid(self, name: str, grid: core.Grid | None, title: str = "") -> None:
        """Without a `title`, its layer is named for what its tags say it shows."""
        if grid is not None and self.wanted(name):
            draft = self.file(name)
            self.job.call(core.write_grid, draft, grid)
            layer = QgsRasterLayer(str(draft), name)
            styles.anomaly_grid(layer, grid)
            if self._owns_style_file(self.results[name]):
                self.save_style(layer, draft)
            relief = styles.relief_factor(grid)
            title = self.job.given_name(name) or title or core.provenance.grid_title(grid.tags)
            self.arrangement.add(self.results[name], title, relief)

    def vector(
        self,
        name: str,
        shape: VectorShape,
        features: Iterable[QgsFeature],
        style: Styler | None = None,
        points: bulk.Points | None = None,
    ) -> None:
        """`points` may give the same features as columns, which a GeoPackage takes faster."""
        if name in self._direct:
            # The layer is the user's own, so it is neither styled nor renamed.
            self._direct[name] = lambda: self._write(name, shape, features, None)
            return
        if name in self._files:
            self._finish_file(name, shape, style, *self._write_file(name, shape, features, points))
        else:
            layer = self.job.context.getMapLayer(self._write(name, shape, features, None)[0])
            if style and layer.isSpatial():
                style(layer)
        self.arrangement.add(self.results[name], self.job.given_name(name) or self.job.label(name))

    def _write_file(
        self, name: str, shape: VectorShape, features: Iterable[QgsFeature], points: bulk.Points | None
    ) -> tuple[str, int]:
        draft = self.file(name)
        if draft.suffix.lower() == ".fgb":
            features = map(_with_geometry, features)
        if draft.suffix.lower() == ".dbf":  # QGIS would make it name.dbf.dbf
            table = replace(shape, geometry_type=QgsWkbTypes.Type.NoGeometry)
            return str(draft), self._write(name, table, features, draft.with_suffix(".shp"))[1]
        if points and len(points.shapes) >= bulk.FEWEST and draft.suffix.lower() == ".gpkg":
            written, _ = self._write(name, shape, (), draft)
            if bulk.fill(draft, points):
                return written, len(points.shapes)
        return self._write(name, shape, features, draft)

    def _finish_file(self, name: str, shape: VectorShape, style: Styler | None, written: str, count: int) -> None:
        """Check that it is whole, and style it."""
        draft = self.file(name)
        if draft.suffix.lower() == ".shp" and shape.geometry_type == QgsWkbTypes.Type.NoGeometry:
            written = str(draft.with_suffix(".dbf"))  # all that there is of a Shapefile without geometry
            self.results[name] = str(Path(self.results[name]).with_suffix(".dbf"))
            self._load_instead(self._files[name][0], self.results[name])
        layer = QgsVectorLayer(written, name, "ogr")
        # A full disk can go unreported until the file is read again.
        if count and not (layer.isValid() and layer.featureCount() == count):
            raise write_failure(self.results[name], tr("the file is incomplete"))
        if style and layer.isSpatial():
            style(layer)
            if layer.dataProvider().storageType() == "GPKG":
                layer.saveStyleToDatabase(geopackage.STYLE_NAME, "", True, "")
            if name not in self._tables and self._owns_style_file(self.results[name]):
                self.save_style(layer, draft)

    def _write(
        self, name: str, shape: VectorShape, features: Iterable[QgsFeature], draft: Path | None
    ) -> tuple[str, int]:
        """To the draft, or else to where the parameter says. Gives the layer's source and the number of features."""
        job, parameters = self.job, dict(self.job.parameters)
        if draft:
            parameters[name] = QgsProcessingOutputLayerDefinition(str(draft))
            parameters[name].createOptions = getattr(job.parameters[name], "createOptions", {})
        if name in self._direct:
            job.context.expressionContext().setFields(shape.fields)  # or QGIS appends NULLs to a database's table
        options = _layer_options(draft, shape.fields, name in self._tables) if draft else []
        try:
            sink, written = job.algorithm.parameterAsSink(
                parameters,
                name,
                job.context,
                shape.fields,
                shape.geometry_type,
                revived(shape.crs),
                layerOptions=options,
            )
        except QgsProcessingException as error:
            raise write_failure(job.raw(name), str(error).strip()) from error
        destination = self.results.setdefault(name, written)
        count, fast = 0, QgsFeatureSink.Flag.FastInsert
        try:
            for count, feature in enumerate(features, 1):
                if not sink.addFeature(feature, fast):
                    raise write_failure(destination, sink.lastError())
                if count % 5000 == 0 and name not in self._direct:  # half an append would be worse than a wait
                    job.check_cancelled()
            sink.flushBuffer()
        finally:
            del sink  # this closes the file
        return written, count

    def _owns_style_file(self, destination: str) -> bool:
        """Files that differ only in extension share one .qml. It is an input's first; a GeoPackage needs none."""
        mine = Path(os.path.realpath(destination))
        inputs = filter(None, (source.place() for source in self.job.layers))
        rivals = [Path(os.path.realpath(place.store)) for place in inputs if place.is_file]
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
