"""Reads a Scintrex CG-5's text dump."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from ...language import tr
from ...support.names import plain_number
from ...tables.numbers import parse_angle
from .dates import seconds_of_day
from .records import NOWHERE, TIME, MeterFile, Place, Record, cells_of, lines_of, number, place, setting_of

SENSOR_BELOW_TOP = 0.211
BEFORE_TIME = ["alt", "grav", "sd", "tiltx", "tilty", "temp", "tide", "dur", "rej"]
FROM_TIME = ["time", "dectime", "terrain", "date"]
AIR_PRESSURES = (500, 1100)
SAME_SPOT = 0.0002
"""Degrees within which unnamed positions are one station."""


@dataclass
class _Header:
    """What the lines above a row have said."""

    settings: dict[str, str] = field(default_factory=dict)
    fresh: set[str] = field(default_factory=set)
    """The settings met since the last row."""
    columns: list[str] = field(default_factory=list)
    line: str = ""
    station: str = ""
    inst_h: float = math.nan
    remark: str = ""
    origin: float | None = None
    """The decimal time at the start of the header's date."""
    position: Place = NOWHERE

    def set(self, key: str, value: str) -> None:
        if key == "instrumentsn" and self.settings.get(key, value) != value:
            self.settings = {name: self.settings[name] for name in self.fresh}  # the rest was another meter's
            self.station, self.inst_h = "", math.nan
        if key in ("date", "time") and self.settings.get(key) != value:
            self.origin = None
        self.settings[key] = value
        self.fresh.add(key)
        self.position = place(*(_degrees(self.settings.get(axis, "")) for axis in ("long", "lat")))

    def option(self, key: str) -> bool | None:
        return {"YES": True, "NO": False}.get(self.settings.get(key, "").upper())


def _degrees(text: str) -> float:
    return parse_angle(re.sub(r"[\s;,]+(?=[NSEW]$)", " ", text))[0]


def _column_names(line: str) -> list[str]:
    text = re.sub(r"dec\W*time\W*date", " dectime ", re.sub(r"tilt\W*(?=[xy])", "tilt", line.lower()))
    return re.findall("[a-z]+", text)


def _read_note(header: _Header, text: str, has_names: bool) -> None:
    """A note is “station, top above ground, top above mark” in cm, or less of that; or a pressure; or a remark."""
    words = [word.strip(",") for word in re.split(r"[\s;]+", text)]
    heights = [number(word) for word in words[1:]]
    if len(words) == 1 and has_names and AIR_PRESSURES[0] < number(text) < AIR_PRESSURES[1]:
        return
    header.remark = text
    if len(heights) <= 2 and not any(map(math.isnan, heights)):
        header.station = words[0]
        header.inst_h = heights[-1] / 100 - SENSOR_BELOW_TOP if heights else math.nan
    elif not has_names:
        header.station, header.inst_h = text, math.nan


def _values(line: str, header: _Header) -> dict[str, str] | None:
    """A row's cells by their columns' names; None if some are missing."""
    # A wide negative number touches the one before it.
    words = re.sub(r"(?<=[.,]\d)-(?=\d)|(?<=[.,]\d\d)-(?=\d)", " -", " ".join(cells_of(line))).split()
    at = next((k for k, word in enumerate(words) if ":" in word and TIME.fullmatch(word)), None)
    if at is None:
        return None
    if words[at + 1 : at + 2] in (["AM"], ["PM"]):
        words[at : at + 2] = [" ".join(words[at : at + 2])]
    while len(words) > at + 4 and words[at + 3].endswith("/"):  # a date such as 2019/ 8/16
        words[at + 3 : at + 5] = ["".join(words[at + 3 : at + 5])]
    if "time" in header.columns and header.columns.index("time") == at:
        names = header.columns[:at] + (header.columns[at:] if len(header.columns) == len(words) else FROM_TIME)
    elif at == len(BEFORE_TIME) + 2:
        names = [*_leading_columns(words, header), *BEFORE_TIME, *FROM_TIME]
    else:
        return None
    return dict(zip(names, words))


def _leading_columns(words: list[str], header: _Header) -> list[str]:
    """Without a line of column names: a position is near the header's, or has more decimals than any name."""
    latitude, longitude = number(words[0]), number(words[1])
    is_near = math.dist((longitude, latitude), header.position) < 3 and (latitude % 1 or longitude % 1)
    is_fine = all(re.search(r"[.,]\d{3,}[1-9]", word) for word in words[:2])
    return ["lat", "long"] if (is_near or is_fine) and abs(latitude) <= 90 else ["line", "station"]


def _designation(text: str) -> str:
    """A line or station without its padding, and with its compass letter if it has one."""
    digits, side = (text[:-1], text[-1]) if text[-1:] in ("N", "S", "E", "W") else (text, "")
    return plain_number(digits) + side


def _days_later(values: dict[str, str], header: _Header) -> int:
    """Old files have no dates, but their decimal time counts the days."""
    time_of_day = seconds_of_day(values["time"])
    midnight = number(values.get("dectime", "")) - time_of_day / 86_400
    if math.isnan(midnight):
        return 0
    if header.origin is None:
        is_next_day = time_of_day < seconds_of_day(header.settings.get("time", "")) - 600
        header.origin = midnight - 1 if is_next_day else midnight
    return round(midnight - header.origin)


def _record(row: int, values: dict[str, str], header: _Header) -> Record:
    def value(name: str) -> float:
        return number(values.get(name, ""))

    record = Record(
        row,
        station=_designation(values.get("station", "")),
        meter=header.settings.get("instrumentsn", "CG-5"),
        date=values.get("date") or re.sub(r"\s", "", header.settings.get("date", "")),
        time=values["time"],
        gravity=value("grav"),
        has_tide=header.option("tidecorrection"),
        meter_tide=value("tide"),
        zone=-number(header.settings.get("gmtdiff", "")),
        zone_is_typed=True,
        days_later=None if "date" in values else _days_later(values, header),
        sd=value("sd"),
        duration=value("dur"),
        typed=header.position,
    )
    if "lat" in values:
        record.fix = place(value("long"), value("lat"))
        record.station, record.inst_h = header.station, header.inst_h
    elif "station" not in values:  # such as an easting and a northing
        record.station = " ".join(map(_designation, list(values.values())[:2]))
    else:
        record.line, record.note = _designation(values.get("line", header.line)), header.remark
    if header.option("terraincorr") and abs(value("terrain")) > 0:
        record.gravity -= value("terrain")
        record.remark(tr("the meter's terrain correction was taken out"))
    return record


def _name_by_position(file: MeterFile) -> None:
    unnamed = [record for record in file.records if not record.station and record.fix != NOWHERE]
    spots: dict[tuple[int, int], Place] = {}
    for record in unnamed:
        east, north = (round(axis / SAME_SPOT) for axis in record.fix)
        around = (spots.get((east + i, north + j)) for i in (0, -1, 1) for j in (0, -1, 1))
        spot = next((each for each in around if each and math.dist(each, record.fix) < SAME_SPOT), record.fix)
        spots.setdefault((east, north), spot)
        record.station = f"{spot[1]:.5f} {spot[0]:.5f}"
    if unnamed:
        file.warnings.append(
            tr(
                "No note names the station of {count} readings, so they are named by position; rename them in the "
                "table.",
                count=len(unnamed),
            )
        )


def read_cg5(text: str, file: MeterFile) -> None:
    header = _Header()
    has_names = bool(re.search(r"(?im)^\W*Note:\W*\S+[ \t;]+-?[\d.,]+([ \t;]+-?[\d.,]+)?\W*$", text))
    for row, line in lines_of(text):
        bare = line.lstrip('"')
        if re.search(r"(?i)grav\W+sd\W|station\W.*grav\W", bare) and ":" not in bare:
            header.columns = _column_names(bare)
        elif bare.startswith("/"):
            key, value = setting_of(bare)
            if key == "note" and value:
                _read_note(header, value, has_names)
            elif value:
                header.set(key, value)
        elif re.match(r"(?i)line\b", bare):
            header.line = bare[4:].strip(' \t,;"')
        else:
            values = _values(line.lstrip("#"), header)
            if values is None or "grav" not in values:
                file.skip(row)
                continue
            file.records.append(_record(row, values, header))
            if line.startswith("#"):
                file.records[-1].set_aside(tr("marked with # in the file"))
            header.fresh, header.remark = set(), ""
    _name_by_position(file)
