"""The layers of field work: readings, ties and surveyed points."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProcessingParameterCrs, QgsWkbTypes

from .. import core, reading
from .. import parameters as p
from ..core.constants import WGS84
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job

READING_FIELDS = {
    "station": "station",
    "meter": "meter",
    "time": "time",
    "reading": "reading",
    "tide": "tide",
    "sd": "sd",
    "inst_h": "inst_h",
    "loop": "loop",
    "use": "use",
    "note": "note",
    "duration": "duration",
    "dial": "dial",
    "tide_meter": "meter_tide",
    "tide_model": "tide_model",
    "tide_lon": "tide_longitude",
    "tide_lat": "tide_latitude",
    "file": "file",
    "row": "row",
}
"""The fields of a layer of readings, and their names in the core."""


def _names() -> Any:
    """Imported on first use, as all that needs numpy is."""
    from ..core.fieldwork import field_names

    return field_names


def points(x: Any, y: Any) -> list[QgsGeometry | None]:
    return [None if math.isnan(a + b) else QgsGeometry.fromPointXY(QgsPointXY(a, b)) for a, b in zip(x, y)]


def _points_or_table(job: Job, name: str, needs_crs: bool) -> reading.Table:
    source = job.get("Source", name)
    if source is None or source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        return reading.Table(job, name)
    return reading.Stations(job, name, needs_crs)


def read_readings(job: Job) -> core.Readings:
    table = _points_or_table(job, "INPUT", needs_crs=False)
    if not all(map(table.has, ("station", "time", "reading"))):
        raise InputError(
            tr(
                "The layer “{name}” lacks one of the fields station, time and reading; choose a layer that Import "
                "readings made.",
                name=table.title,
            )
        )
    columns: dict[str, Any] = {"time": [time and time.replace(tzinfo=None) for time in table.times("time")]}
    for read, fields in (
        (table.texts, ("station", "meter", "loop", "tide_model")),
        (table.numbers, ("reading", "tide", "sd", "inst_h", "duration", "dial", "tide_lon", "tide_lat")),
    ):
        columns.update({READING_FIELDS[field]: read(field) for field in fields if table.has(field)})
    if table.has("use"):
        columns["use"] = [flag is not False for flag in table.flags("use")]
    if not table.has("tide"):
        job.warn([tr("The layer has no field “tide”, so its readings are taken to be corrected for the tide.")])
        columns["tide_model"] = "none"
    if isinstance(table, reading.Stations):
        columns.update(longitude=table.longitude, latitude=table.latitude)
    return core.Readings(**columns)


def _field(table: reading.Table, parameter: str, role: str) -> str | None:
    """The field that the user chose, or else the one that its name suggests."""
    job = table.job
    field = job.text(parameter) or _names().find_field(table.fields.names(), role)
    if not field and role == "station":
        field = reading.name_field(table.fields)
    if field:
        job.inputs[job.label(parameter)] = field
        job.info(f"{job.label(parameter)}: {field}")
    return field


def _needed_field(table: reading.Table, parameter: str, role: str) -> str:
    field = _field(table, parameter, role)
    if not field:
        raise InputError(
            tr(
                "It is not clear which field of “{name}” is the {label}; choose it in {parameter}.",
                name=table.title,
                label=table.job.label(parameter).lower(),
                parameter=parameter,
            )
        )
    return field


def tie_options() -> list[p.Parameter]:
    def field(name: str, label: str, help_text: str) -> p.Parameter:
        return p.field(name, label, help_text, parent="TIES")

    by_name = tr("Empty: recognise it by its name.")
    return p.advanced(
        field("TIE_NAME_FIELD", tr("Tie name field"), by_name),
        field("TIE_GRAVITY_FIELD", tr("Tie gravity field"), by_name),
        field("TIE_ERROR_FIELD", tr("Tie error field"), tr("1σ. Empty: recognise it. A tie with none is held fixed.")),
        field("TIE_GRADIENT_FIELD", tr("Tie gradient field"), tr("The vertical gradient. Empty: recognise it.")),
        field("TIE_HEIGHT_FIELD", tr("Tie height field"), tr("How far above the mark the value holds. Empty: at it.")),
    )


def _tie_columns(job: Job) -> dict[str, list[Any]]:
    table = reading.Table(job, "TIES")
    field = _needed_field(table, "TIE_GRAVITY_FIELD", "gravity")
    (gravity,) = core.arrays.columns(table.numbers(field))
    columns = {
        "station": table.texts(_needed_field(table, "TIE_NAME_FIELD", "station")),
        "gravity": list(gravity * _names().mgal_in_unit(field, gravity)),
        **{name: [math.nan] * len(table) for name in ("sigma", "gradient", "height")},
    }
    error, gradient = _field(table, "TIE_ERROR_FIELD", "sigma"), _field(table, "TIE_GRADIENT_FIELD", "gradient")
    if error:
        unit = _names().mgal_in_unit(error if _names().states_unit(error) else field, gravity)
        columns["sigma"] = [value * unit for value in table.numbers(error)]
    else:
        job.info(tr("The ties have no field of errors, so they are held fixed."))
    if gradient:
        columns["gradient"] = list(_names().gradients_in_mgal(*core.arrays.columns(table.numbers(gradient))))
    if job.text("TIE_HEIGHT_FIELD"):
        metres = _names().metres_in_unit(job.text("TIE_HEIGHT_FIELD"))
        columns["height"] = [value * metres for value in table.chosen("TIE_HEIGHT_FIELD")]
    return columns


def read_ties(job: Job) -> core.Ties:
    """From the table, from the base, or from both."""
    base, gravity = job.text("BASE").strip(), job.optional_number("BASE_GRAVITY")
    if not base and (job.raw("TIES") is None or gravity):
        raise InputError(tr("No station of known gravity is named; give TIES, or BASE and BASE_GRAVITY."))
    columns = {} if job.raw("TIES") is None else _tie_columns(job)
    if base and gravity is None and columns:
        raise InputError(tr("The base has no gravity; enter BASE_GRAVITY, or leave BASE empty and use the ties."))
    if base and gravity is None:
        job.warn([tr("BASE_GRAVITY is empty, so gravity is relative to the base.")])
    if base:
        own = {"station": base, "gravity": gravity or 0.0, "sigma": job.number("BASE_ERROR"), "gradient": math.nan}
        columns = {name: [*columns.get(name, ()), value] for name, value in {**own, "height": 0.0}.items()}
    return core.Ties(**columns)


def position_options(with_height: bool) -> list[p.Parameter]:
    name = p.field("NAME_FIELD", tr("Point name field"), tr("Empty: recognise it by its name."), parent="POSITIONS")
    height = p.field(
        "HEIGHT_FIELD", tr("Point height field"), tr("Empty: recognise it, or take Z."), parent="POSITIONS"
    )
    crs = p.helped(
        QgsProcessingParameterCrs("CRS", tr("CRS of a table of points"), optional=True),
        tr("For a table without geometry. Empty: its longitudes and latitudes are WGS 84."),
    )
    return p.advanced(name, height, crs) if with_height else p.advanced(name, crs)


@dataclass(frozen=True)
class SurveyedPoints:
    positions: core.Positions
    x: Any
    y: Any
    crs: QgsCoordinateReferenceSystem


def _coordinates(table: reading.Table) -> tuple[list[float], list[float], QgsCoordinateReferenceSystem]:
    """From the fields of a table without geometry."""
    from ..core.tables.numbers import parse_angle

    crs, headers = table.job.optional_crs("CRS"), table.fields.names()
    if not crs.isValid():
        crs, pairs = QgsCoordinateReferenceSystem(WGS84), [("longitude", "latitude")]
    else:
        pairs = [("longitude", "latitude") if crs.isGeographic() else ("easting", "northing"), ("x", "y")]
    for pair in pairs:
        east, north = (_names().find_field(headers, role) for role in pair)
        if east and north and crs.isGeographic():
            return [parse_angle(x)[0] for x in table.texts(east)], [parse_angle(y)[0] for y in table.texts(north)], crs
        if east and north:
            return table.numbers(east), table.numbers(north), crs
    raise InputError(
        tr(
            "“{name}” has no geometry; give it the fields longitude and latitude, or easting and northing and set "
            "their CRS.",
            name=table.title,
        )
    )


def _heights(table: reading.Table) -> list[float] | None:
    job, field = table.job, _field(table, "HEIGHT_FIELD", "height")
    if field:
        if _names().is_ellipsoidal(field):
            job.warn([tr("The heights seem to be above the ellipsoid; give a geoid raster when reducing.")])
        return [value * _names().metres_in_unit(field) for value in table.numbers(field)]
    if isinstance(table, reading.Stations) and table.has_z():
        table.announce_z()
        metres = job.call(core.geodesy.vertical_unit, table.crs) or 1
        return [z * metres for z in table.z]
    job.warn([tr("No heights were found in “{name}”; choose HEIGHT_FIELD.", name=table.title)])
    return None


def read_points(job: Job, with_height: bool) -> SurveyedPoints | None:
    if job.raw("POSITIONS") is None:
        return None
    table = _points_or_table(job, "POSITIONS", needs_crs=True)
    x, y, crs = (
        (table.x, table.y, table.source.sourceCrs()) if isinstance(table, reading.Stations) else _coordinates(table)
    )
    longitude, latitude = job.call(core.to_degrees, x, y, job.crs_text(crs))
    names = table.texts(_needed_field(table, "NAME_FIELD", "station"))
    line = _names().find_field(table.fields.names(), "line")
    height = _heights(table) if with_height else None
    return SurveyedPoints(core.Positions(names, longitude, latitude, height, line and table.texts(line)), x, y, crs)
