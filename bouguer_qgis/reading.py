"""From QGIS layers to what the core takes."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from . import core
from .compat import field_index, is_null, wkt
from .core.errors import InputError
from .core.language import tr
from .job import Job

NAME_FIELDS = ("station", "zone_name", "name", "nom", "nombre", "nama", "stasiun", "estacion", "zone", "label")
CONVERTED_HEIGHT = "height_m"
"""Written by a reduction whose heights were not already metres above sea level in a field `height`."""
EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
FLAG_WORDS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "1.0", "vrai", "oui", "ya", "wahr", "ja", "sí", "si"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "0.0", "faux", "non", "tidak", "falsch", "nein"), False),
}


def _not_loaded(job: Job, name: str) -> InputError:
    return InputError(
        tr(
            "A layer for “{label}” cannot be loaded; check that it exists and is of the right kind.",
            label=job.label(name),
        )
    )


def name_field(fields: Any) -> str | None:
    """The field that most likely names the features."""
    usual = [fields[fields.lookupField(name)].name() for name in NAME_FIELDS if fields.lookupField(name) >= 0]
    others = [
        field.name()
        for field in fields
        if field.typeName().lower() in ("string", "text")
        and field.name() not in ("note", "warning", "method", "reduction", "qc_flag")
    ]
    return next(iter(usual + others), None)


class Table:
    """All the rows of a vector parameter, with its selection and filter, read once. It needs no geometry."""

    def __init__(self, job: Job, name: str) -> None:
        self.job, self.source = job, job.get("Source", name)
        if self.source is None:
            raise _not_loaded(job, name)
        self.title, self.fields = self.source.sourceName(), self.source.fields()
        self.has_geometry = self.source.wkbType() != QgsWkbTypes.Type.NoGeometry
        if self.source.featureCount() > 0:
            core.arrays.check_station_count(self.source.featureCount())
        self.geometries: list[QgsGeometry] = []
        self.rows: list[list[Any]] = []
        for feature in self.source.getFeatures(
            QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        ):
            self.geometries.append(feature.geometry())
            self.rows.append(feature.attributes())
            if len(self.rows) % 5000 == 0:
                job.check_cancelled()
        if not self.rows:
            raise InputError(
                tr("The layer “{name}” is empty; choose another, or clear its filter or selection.", name=self.title)
            )
        self.crs = wkt(self.source.sourceCrs()) if self.source.sourceCrs().isValid() else ""
        layer = job.get("VectorLayer", name) or self._selected_from(job.parameters.get(name))
        job.sources += [layer.source()] if layer and layer.providerType() != "memory" else []
        job.inputs[job.label(name)] = self.title

    def _selected_from(self, definition: Any) -> Any:
        source = getattr(definition, "source", None)
        return source and QgsProcessingUtils.mapLayerFromString(str(source.staticValue()), self.job.context)

    def has(self, field: str) -> bool:
        return field_index(self.fields, field) >= 0

    def values(self, field: str) -> list[Any]:
        if not self.has(field):
            raise InputError(
                tr(
                    "The layer “{name}” has no field “{field}”; choose one of: {fields}.",
                    name=self.title,
                    field=field,
                    fields=", ".join(self.fields.names()),
                )
            )
        index = field_index(self.fields, field)
        return [row[index] for row in self.rows]

    def texts(self, field: str) -> list[str]:
        return ["" if is_null(value) else str(value) for value in self.values(field)]

    def numbers(self, field: str) -> list[float]:
        from .core.tables.numbers import field_numbers

        return field_numbers(self.values(field), field)

    def times(self, field: str) -> list[datetime | None]:
        """In UTC, from date-times or ISO text. One that states no zone is taken to be in UTC."""
        return [_as_time(value) for value in self.values(field)]

    def flags(self, field: str) -> list[bool | None]:
        """From booleans, numbers or words, as each format stores them. None is empty or neither yes nor no."""
        return [FLAG_WORDS.get(text.strip().lower()) for text in self.texts(field)]

    def chosen(self, parameter: str) -> list[float]:
        """The numbers in the field that a parameter names."""
        self.job.inputs[self.job.label(parameter)] = self.job.text(parameter)
        return self.numbers(self.job.text(parameter))

    def optional(self, parameter: str) -> list[float] | None:
        """As `chosen`; None if the parameter is empty, or is at its default and there is no such field."""
        field = self.job.text(parameter)
        is_default = field == self.job.algorithm.parameterDefinition(parameter).defaultValue()
        return None if not field or (is_default and not self.has(field)) else self.chosen(parameter)

    def names(self) -> list[str] | None:
        field = name_field(self.fields)
        return self.texts(field) if field else None


def _as_time(value: Any) -> datetime | None:
    if isinstance(value, str):
        text = re.sub(r"^(\d{4})[/-](\d\d)[/-](\d\d)[ T]", r"\1-\2-\3T", value.strip())
        value = QDateTime.fromString(text, Qt.DateFormat.ISODateWithMs) if "T" in text else None
    if not isinstance(value, QDateTime) or not value.isValid():
        return None
    if value.timeSpec() == Qt.TimeSpec.LocalTime:  # Qt's word for no zone
        value = QDateTime(value.date(), value.time(), Qt.TimeSpec.UTC)
    return EPOCH + timedelta(milliseconds=value.toMSecsSinceEpoch())


def optional_table(job: Job, name: str) -> Table | None:
    return None if job.raw(name) is None else Table(job, name)


class Features(Table):
    """Rows with geometries. Without `needs_crs` a layer may have no CRS, and `crs` is then empty."""

    def __init__(self, job: Job, name: str, needs_crs: bool = True) -> None:
        super().__init__(job, name)
        if not self.has_geometry:
            raise InputError(
                tr("“{name}” has no geometry; make points of a table with the Import stations tool.", name=self.title)
            )
        if needs_crs and not self.crs:
            raise InputError(
                tr(
                    "The layer “{name}” has no CRS; assign its true CRS in the layer's properties. For a local site "
                    "grid, georeference the layer first, since this tool needs latitudes.",
                    name=self.title,
                )
            )

    def flat_geometries(self) -> list[QgsGeometry]:
        """Copies with closed rings, and without Z, M or any type that may hold curves."""
        copies = [
            QgsGeometry() if each.isNull() else QgsGeometry(each.constGet().segmentize()) for each in self.geometries
        ]
        for geometry in (geometry for geometry in copies if not geometry.isNull()):
            geometry.get().dropZValue()
            geometry.get().dropMValue()
        return copies

    def shapes(self) -> list[bytes]:
        return [bytes(geometry.asWkb()) for geometry in self.flat_geometries()]

    def zones(self) -> core.Zones:
        kinds = {geometry.type() for geometry in self.geometries if not geometry.isNull()}
        if kinds <= {QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry}:
            raise InputError(tr("The layer “{name}” holds no polygons; choose one that does.", name=self.title))
        names = [name or tr("Zone {number}", number=k + 1) for k, name in enumerate(self.names() or ())]
        return self.job.call(core.Zones, self.shapes(), self.crs, names)


def optional_features(job: Job, name: str) -> Features | None:
    return None if job.raw(name) is None else Features(job, name)


class Stations(Features):
    """Points. One without a geometry, or a multipoint with several places, has no position.

    Without `needs_crs`, a layer whose CRS is missing or is not tied to the Earth has an empty `crs` and NaN degrees.
    """

    def __init__(self, job: Job, name: str = "INPUT", needs_crs: bool = True) -> None:
        super().__init__(job, name, needs_crs)
        kind = QgsWkbTypes.geometryType(self.source.wkbType())
        if kind in (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry):
            raise InputError(
                tr("The layer “{name}” does not hold points; choose a layer of stations.", name=self.title)
            )
        self.x, self.y, self.z = zip(*map(_position, self.geometries))
        if not needs_crs and self.crs.startswith(("ENGCRS", "LOCAL_CS")):
            self.crs = ""
        if self.crs:
            self.longitude, self.latitude = job.call(core.to_degrees, self.x, self.y, self.crs)
        else:
            self.longitude, self.latitude = core.arrays.columns([math.nan] * len(self.x), [math.nan] * len(self.x))

    def heights(self) -> list[float]:
        """From HEIGHT_FIELD or from Z, in the unit that the user gives."""
        field = self.job.text("HEIGHT_FIELD")
        has_z = any(z and math.isfinite(z) for z in self.z)
        if not self.job.flag("HEIGHT_FROM_Z") and not (has_z and field in ("", "height") and not self.has(field)):
            return self.chosen("HEIGHT_FIELD")
        if not has_z:
            raise InputError(
                tr("The points of “{name}” have no Z values; choose a height field instead.", name=self.title)
            )
        self.job.info(tr("Heights are taken from Z."))
        self.job.inputs[self.job.label("HEIGHT_FIELD")] = "Z"
        is_unit_open = self.crs and self.job.choice("HEIGHT_UNIT") == "m"
        metres = self.job.call(core.geodesy.vertical_unit, self.crs) if is_unit_open else None
        return [z * (metres or 1) for z in self.z]

    def reduced_heights(self) -> list[float]:
        """In metres above sea level, for the steps after a reduction: its own heights, if it converted them."""
        converted = self.numbers(CONVERTED_HEIGHT) if self.has(CONVERTED_HEIGHT) and self.has("reduction") else None
        if converted and self.job.text("HEIGHT_FIELD") in ("", "height", CONVERTED_HEIGHT):
            self.job.info(
                tr("Heights are taken from “{field}”, as the reduction converted them.", field=CONVERTED_HEIGHT)
            )
            return converted
        metres = core.units.HEIGHT_UNITS[self.job.choice("HEIGHT_UNIT")]
        heights = [height * metres for height in self.heights()]
        if converted and any(abs(mine - theirs) > 0.01 for mine, theirs in zip(heights, converted)):
            self.job.warn(
                [
                    tr(
                        "These heights differ from those that the reduction used; choose the field “{field}”.",
                        field=CONVERTED_HEIGHT,
                    )
                ]
            )
        return heights


def _position(geometry: QgsGeometry) -> tuple[float, float, float]:
    point = geometry.vertexAt(0)  # of NaNs, if there is none
    if geometry.isMultipart() and len({(vertex.x(), vertex.y()) for vertex in geometry.vertices()}) > 1:
        return math.nan, math.nan, math.nan
    return point.x(), point.y(), point.z()


def raster_file(job: Job, layer: QgsRasterLayer) -> core.Dem:
    """A raster layer as a file, with the CRS and the nodata values that the user has set on it."""
    if layer.providerType() != "gdal":
        from .core.raster.access import web_layer_error

        raise web_layer_error(layer.name())
    job.sources.append(layer.source())
    provider = layer.dataProvider()
    crs = wkt(layer.crs()) if layer.crs().isValid() and layer.crs() != provider.crs() else ""
    return core.Dem(
        layer.source(), crs, nodata=tuple((each.min(), each.max()) for each in provider.userNoDataValues(1))
    )


def raster_layer(job: Job, name: str) -> QgsRasterLayer:
    layer = job.get("RasterLayer", name)
    if layer is None:
        raise _not_loaded(job, name)
    job.inputs[job.label(name)] = layer.name()
    return layer


def grid(job: Job, layer: QgsRasterLayer) -> core.Grid:
    """A whole raster layer."""
    file = raster_file(job, layer)
    found = job.call(core.read_grid, file.path, file.crs)
    for low, high in file.nodata:
        found.values[(found.values >= low) & (found.values <= high)] = math.nan
    return found


def dems(job: Job) -> list[core.Dem]:
    given = job.raw("DEMS")
    if given is None:
        return []
    layers = job.get("LayerList", "DEMS")
    # QGIS drops what it cannot load without a word.
    if len(layers) < (len(given) if isinstance(given, list) else 1) or not all(
        isinstance(layer, QgsRasterLayer) for layer in layers
    ):
        raise _not_loaded(job, "DEMS")
    job.inputs[job.label("DEMS")] = ", ".join(layer.name() for layer in layers)
    return [replace(raster_file(job, layer), unit=job.choice("DEM_UNIT") or None) for layer in layers]
