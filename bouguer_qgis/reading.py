"""From QGIS layers to what the core takes."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone
from functools import cached_property
from itertools import islice, repeat
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from . import core
from .compat import field_index, is_null, new_field, wkt
from .core.errors import InputError
from .core.language import tr
from .job import FLAG_WORDS, Job
from .rasters import dems, grid, raster_file, raster_layer  # noqa: F401 (the tools read all their inputs from here)

NAME_FIELDS = ("station", "zone_name", "name", "nom", "nombre", "nama", "stasiun", "estacion", "zone", "label")
OUR_TEXTS = ("note", "warning", "limited_by", "method", "reduction", "isostasy", "qc_flag", "qc_level")
"""Text fields that the tools write, none of which names a feature."""
CONVERTED_HEIGHT = "height_m"
"""Written by a reduction whose heights were not already metres above sea level in a field `height`."""
NOT_ON_EARTH = re.compile(r'ENGCRS|LOCAL_CS|\w+\["Undefined ')
"""A site grid, or what a GeoPackage gives back for a layer that was saved with no CRS."""
PLAIN_POINT_BYTES = 21
"""In WKB: five for the byte order and the type, then x and y."""
EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)


def name_field(fields: Any) -> str | None:
    """The field that most likely names the features."""
    usual = [fields[fields.lookupField(name)].name() for name in NAME_FIELDS if fields.lookupField(name) >= 0]
    text = new_field("", str).type()
    others = [field.name() for field in fields if field.type() == text and field.name() not in OUR_TEXTS]
    return next(iter(usual + others), None)


class Table:
    """All the rows of a vector parameter, with its selection and filter, read once. It needs no geometry."""

    def __init__(self, job: Job, name: str) -> None:
        self.job, self.source = job, job.get("Source", name)
        if self.source is None:
            raise job.not_loaded(name)
        self.title, self.fields = self.source.sourceName(), self.source.fields()
        self.has_geometry = self.source.wkbType() != QgsWkbTypes.Type.NoGeometry
        if self.source.featureCount() > 0:
            core.arrays.check_station_count(self.source.featureCount())
        self.features = self._read(job.parameters.get(name))
        self._columns: dict[int, list[Any]] = {}
        if not self.features:
            raise InputError(
                tr("The layer “{name}” is empty; choose another, or clear its filter or selection.", name=self.title)
            )
        crs = job.crs_text(self.source.sourceCrs())
        self.crs = "" if NOT_ON_EARTH.match(crs) else crs
        layer = job.get("VectorLayer", name) or self._selected_from(job.parameters.get(name))
        if layer is not None:
            job.read_layer(layer)
            if layer.isEditable():
                self._blank_placeholders(layer)
        job.inputs[job.label(name)] = self.title

    def __len__(self) -> int:
        return len(self.features)

    @cached_property
    def geometries(self) -> list[QgsGeometry]:
        return [feature.geometry() for feature in self.features]

    @cached_property
    def rows(self) -> list[list[Any]]:
        return [feature.attributes() for feature in self.features]

    def _read(self, definition: Any) -> list[QgsFeature]:
        """Invalid polygons are repaired later, so QGIS checks them only if the user has asked it to skip them."""
        if _skips_invalid(definition, self.job.context):
            reader = self.source.getFeatures()
        else:
            unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
            reader = self.source.getFeatures(QgsFeatureRequest(), unchecked)
        features: list[QgsFeature] = []
        while batch := list(islice(reader, 5000)):
            features += batch
            self.job.check_cancelled()
        reader.close()
        if getattr(definition, "selectedFeaturesOnly", False):
            # A scratch layer gives its selection in any order. Unsaved features count down from −1.
            features.sort(key=lambda feature: (feature.id() < 0, abs(feature.id())))
        return features

    def _selected_from(self, definition: Any) -> QgsVectorLayer | None:
        source = getattr(definition, "source", None)
        if source is None:
            return None
        reference = source.valueAsString(self.job.context.expressionContext())[0]
        return QgsProcessingUtils.mapLayerFromString(reference, self.job.context)

    def _blank_placeholders(self, layer: QgsVectorLayer) -> None:
        """Where the database will fill in a value on saving, a new feature holds a text such as “Autogenerate”."""
        provider = layer.dataProvider()
        clauses = [provider.defaultValueClause(provider.fields().indexOf(name)) for name in self.fields.names()]
        for feature in (each for each in self.features if each.id() < 0):
            for k, (value, clause) in enumerate(zip(feature.attributes(), clauses)):
                if type(value).__name__ == "QgsUnsetAttributeValue" or (clause and value == clause):
                    feature.setAttribute(k, None)

    def column(self, index: int) -> list[Any]:
        if index not in self._columns:
            self._columns[index] = list(map(QgsFeature.attribute, self.features, repeat(index)))
        return list(self._columns[index])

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
        return self.column(field_index(self.fields, field))

    def texts(self, field: str) -> list[str]:
        return ["" if is_null(value) else str(value) for value in self.values(field)]

    def numbers(self, field: str) -> list[float]:
        from .core.tables.numbers import field_numbers

        values = self.values(field)
        return values if set(map(type, values)) == {float} else field_numbers(values, field)

    def times(self, field: str) -> list[datetime | None]:
        """In UTC, from date-times or ISO text. One that states no zone is taken to be in UTC."""
        return [_as_time(value) for value in self.values(field)]

    def flags(self, field: str) -> list[bool | None]:
        """From booleans, numbers or words, as each format stores them. None is empty or neither yes nor no."""
        return [FLAG_WORDS.get(text.strip().lower()) for text in self.texts(field)]

    def chosen(self, parameter: str) -> list[float]:
        """The numbers in the field that a parameter names."""
        field, label = self.job.text(parameter), self.job.label(parameter)
        if not field:  # as the dialog leaves it where the layer lacks the usual field
            raise InputError(
                tr("“{label}” is empty; choose one of: {fields}.", label=label, fields=", ".join(self.fields.names()))
            )
        self.job.inputs[label] = field
        return self.numbers(field)

    def optional(self, parameter: str) -> list[float] | None:
        """As `chosen`; None if the parameter is empty, or is at its default and there is no such field."""
        field = self.job.text(parameter)
        is_default = field == self.job.algorithm.parameterDefinition(parameter).defaultValue()
        return None if not field or (is_default and not self.has(field)) else self.chosen(parameter)

    def names(self, chosen: str = "") -> list[str] | None:
        field = chosen or name_field(self.fields)
        return self.texts(field) if field else None


def _skips_invalid(definition: Any, context: QgsProcessingContext) -> bool:
    """As set beside the input, or else in Processing's options."""
    is_own = isinstance(definition, QgsProcessingFeatureSourceDefinition) and (
        definition.flags & QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
    )
    check = definition.geometryCheck if is_own else context.invalidGeometryCheck()
    return bool(check == QgsFeatureRequest.InvalidGeometryCheck.GeometrySkipInvalid)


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
                    "grid, georeference the layer first (Affine transform, then assign a projected CRS), since this "
                    "tool needs latitudes; Grid stations takes it as it is.",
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

    Without `needs_crs`, a layer whose CRS is missing or is not tied to the Earth has NaN degrees.
    """

    def __init__(self, job: Job, name: str = "INPUT", needs_crs: bool = True) -> None:
        super().__init__(job, name, needs_crs)
        kind = QgsWkbTypes.geometryType(self.source.wkbType())
        if kind in (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry):
            raise InputError(
                tr("The layer “{name}” does not hold points; choose a layer of stations.", name=self.title)
            )
        self.wkb = [bytes(feature.geometry().asWkb()) for feature in self.features]
        self.x, self.y, self.z = _positions(self.features, self.wkb)
        if self.crs:
            self.longitude, self.latitude = job.call(core.to_degrees, self.x, self.y, self.crs)
        else:
            self.longitude, self.latitude = core.arrays.columns([math.nan] * len(self.x), [math.nan] * len(self.x))

    def has_z(self) -> bool:
        return any(z and math.isfinite(z) for z in self.z)

    def announce_z(self) -> None:
        """Say that Z is used, and warn if by the CRS it is a GNSS height that no geoid will convert."""
        job = self.job
        job.info(tr("Heights are taken from Z."))
        is_ellipsoidal = "ellipsoidal height" in wkt(self.source.sourceCrs()).lower()
        if is_ellipsoidal and job.raw("GEOID") is None and job.raw("GEOID_HEIGHT") is None:
            job.warn([tr("By the layer's CRS its Z is above the ellipsoid; if so, give a geoid when reducing.")])

    def heights(self) -> list[float]:
        """From HEIGHT_FIELD or from Z, in the unit that the user gives."""
        field = self.job.text("HEIGHT_FIELD")
        has_z = self.has_z()
        if not self.job.flag("HEIGHT_FROM_Z") and not (has_z and field in ("", "height") and not self.has(field)):
            return self.chosen("HEIGHT_FIELD")
        if not has_z:
            raise InputError(
                tr("The points of “{name}” have no Z values; choose a height field instead.", name=self.title)
            )
        self.announce_z()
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


def _positions(features: list[QgsFeature], shapes: list[bytes]) -> list[Sequence[float]]:
    """All x, all y and all z. Plain points are taken from their bytes at once, which is twice as fast."""
    if set(map(len, shapes)) == {PLAIN_POINT_BYTES}:
        numbers = memoryview(b"".join([shape[5:] for shape in shapes])).cast("d")
        return [numbers[::2].tolist(), numbers[1::2].tolist(), [math.nan] * len(shapes)]
    return list(zip(*(_position(feature.geometry()) for feature in features)))


def _position(geometry: QgsGeometry) -> tuple[float, float, float]:
    point = geometry.vertexAt(0)  # of NaNs, if there is none
    if geometry.isMultipart() and len({(vertex.x(), vertex.y()) for vertex in geometry.vertices()}) > 1:
        return math.nan, math.nan, math.nan
    return point.x(), point.y(), point.z()
