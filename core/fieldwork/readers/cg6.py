"""Reads a Scintrex CG-6's own export, and its tablet's files of samples (Tsoft) and of readings."""

from __future__ import annotations

import math
import re

from ...language import tr
from ...support.names import plain_number
from .records import MeterFile, Record, cells_of, lines_of, number, place, setting_of

SENSOR_BELOW_TOP = 0.099
COLUMNS = (
    "station date time corrgrav line stddev stderr rawgrav x y sensortemp tidecorr tiltcorr tempcorr driftcorr "
    "measurdur instrheight latuser lonuser elevuser latgps longps elevgps corrections"
)
_DATE = re.compile(r"\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}")


def _name(header: str) -> str:
    return re.sub(r"[(\[].*|[^a-z0-9]", "", header.lower())


def _sensor_height(top: float) -> float:
    """The meter writes 0 until a height is entered."""
    return top - SENSOR_BELOW_TOP if top else math.nan


def _has_tide(values: dict[str, str]) -> bool | None:
    """The flags are drift, temperature, unused, tide and tilt. A spreadsheet drops their leading zeros."""
    flags = plain_number(values.get("corrections", ""))
    if re.fullmatch("[01]{1,5}", flags):
        return flags.zfill(5)[3] == "1"
    others = sum(number(values.get(name, "")) for name in ("rawgrav", "tiltcorr", "tempcorr", "driftcorr"))
    rest = number(values["corrgrav"]) - others
    if abs(rest - number(values.get("tidecorr", ""))) < 0.0005:
        return True
    return False if abs(rest) < 0.0005 else None


def _record(row: int, values: dict[str, str], meter: str) -> Record:
    def value(name: str) -> float:
        return number(values.get(name, ""))

    return Record(
        row,
        station=values["station"],
        meter=meter,
        date=values["date"],
        time=values["time"],
        gravity=value("corrgrav"),
        has_tide=_has_tide(values),
        meter_tide=value("tidecorr"),
        zone=0.0,
        sd=value("stddev"),
        duration=value("measurdur"),
        inst_h=_sensor_height(value("instrheight")),
        typed=place(value("lonuser"), value("latuser")),
        fix=place(value("longps"), value("latgps")),
        line=plain_number(values.get("line", "")),
    )


def read_cg6(text: str, file: MeterFile) -> None:
    columns, meter = COLUMNS.split(), "CG-6"
    for row, line in lines_of(text):
        cells = cells_of(line.lstrip("#"))
        if "corrgrav" in line.lower():
            columns = [name for name in map(_name, cells) if name]
            continue
        if line.lstrip('"').startswith("/"):
            key, value = setting_of(line)
            if key == "instrumentserialnumber" and value:
                meter = plain_number(value)
            continue
        at = next((k for k in range(len(cells) - 1) if _DATE.fullmatch(cells[k]) and ":" in cells[k + 1]), None)
        if at is not None and columns[:2] == ["station", "date"]:  # the name may be several words, or none
            cells = [" ".join(cells[:at]), *cells[at:]]
        while len(cells) > len(columns) and not cells[-1]:
            cells.pop()
        values = dict(zip(columns, cells))
        if len(cells) != len(columns) or not {"station", "time", "corrgrav"} <= set(values) or not values.get("date"):
            file.skip(row)
            continue
        file.records.append(_record(row, values, meter))
        if line.startswith("#"):
            file.records[-1].set_aside(tr("marked with # in the file"))


def _tsoft_record(row: int, values: dict[str, str], settings: dict[str, str], height_unit: float) -> Record:
    """A file of samples names the station above its rows, and a file of readings in each row."""

    def value(*names: str) -> float:
        return next((number(values[name]) for name in names if name in values), math.nan)

    def is_on(correction: str) -> bool | None:
        return {"enabled": True, "disabled": False}.get(settings.get(correction, "").lower())

    seconds = value("second") + number(values.get("millisec", "0")) / 1000
    record = Record(
        row,
        station=values.get("station", settings.get("station", "")),
        meter=plain_number(settings.get("meter", "CG-6")),
        date=f"{value('year'):04.0f}-{value('month'):02.0f}-{value('dayofmonth'):02.0f}",
        time=f"{value('hour'):02.0f}:{value('minute'):02.0f}:{seconds:06.3f}",
        gravity=value("corrgravity"),
        has_tide=is_on("tidalcorrection"),
        meter_tide=value("tidalcorr"),
        zone=0.0,
        sd=value("stddev", "sd"),
        duration=value("duration", "measurdur"),
        inst_h=_sensor_height(value("instheight") * height_unit),
        typed=place(value("longitude"), value("latitude")),
        fix=place(value("gpslong"), value("gpslat")),
        line=values.get("line", settings.get("line", "")),
    )
    if is_on("oceanloadcorrection") and abs(value("loadcorr")) > 0:
        record.remark(tr("holds the meter's ocean loading correction"))
    return record


def read_tsoft(text: str, file: MeterFile) -> None:
    settings: dict[str, str] = {}
    columns: list[str] = []
    is_listing, height_unit = False, 0.01
    for row, line in lines_of(text):
        if line.lstrip('"').startswith("/"):
            key, value = setting_of(line)
            if key == "columnheaders":
                columns, is_listing = [], True
            elif ":" in line:
                settings[key], is_listing = value, False
            elif is_listing and key:
                columns.append(_name(line))
                if columns[-1] == "instheight":
                    height_unit = 1.0 if "(m)" in line else 0.01
            continue
        is_listing = False
        cells = [cell for cell in cells_of(line) if cell]
        blank = [name for name in ("line", "occupation") if name in columns][: max(len(columns) - len(cells), 0)]
        filled = [name for name in columns if name not in blank]
        if len(cells) == len(filled):
            file.records.append(_tsoft_record(row, dict(zip(filled, cells)), settings, height_unit))
        elif not re.match(r"\[[A-Z_-]+\]", line):  # Tsoft's own keywords
            file.skip(row)
