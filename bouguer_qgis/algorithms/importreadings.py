"""Gravimeter files to a layer of readings."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterPoint,
    QgsWkbTypes,
)

from .. import core, writing
from .. import parameters as p
from ..core.constants import WGS84
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps import fieldwork
from .base import Algorithm

ANSWERS = {"": None, "yes": True, "no": False}


def files(name: str, label: str, help_text: str, optional: bool = False) -> p.Parameter:
    kind = QgsProcessing.SourceType.TypeFile
    return p.helped(QgsProcessingParameterMultipleLayers(name, label, kind, optional=optional), help_text)


def meter_files() -> p.Parameter:
    return files("FILES", tr("Meter files and field books"), tr("Of any meters and days, as they were saved."))


def calibration_tables() -> p.Parameter:
    help_text = tr("For readings in counter units: one table a meter, of counter reading, mGal and factor.")
    return files("CALIBRATIONS", tr("Calibration tables"), help_text, optional=True)


def utc_offset() -> p.Parameter:
    return p.number(
        "UTC_OFFSET",
        tr("Clock's offset from UTC (h)"),
        tr(
            "East is positive; 0 for UTC. Field books need it. If no file does, it corrects the zone that was typed "
            "into a CG-5 or a Burris."
        ),
        signed=True,
    )


class ImportReadings(Algorithm):
    GROUP = "fieldwork"

    def displayName(self) -> str:
        return tr("Import readings")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Reads the files of Scintrex CG-5 and CG-6 and ZLS Burris gravimeters, and field books such as a "
                "LaCoste & Romberg's. It takes the meter's tide out, computes a better one, and says if the meter's "
                "was wrong."
            ),
            tr(
                "In the attribute table you can then rename a station, change a loop or untick use. Go on with "
                "“Network adjustment”."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        automatic = {"": tr("Automatic")}
        tides = {
            "standard": tr("Standard (elastic Earth)"),
            "meter": tr("The meter's own"),
            "longman": tr("Longman, factor 1.16"),
            "none": tr("None"),
        }
        orders = {"dmy": tr("Day, month, year"), "mdy": tr("Month, day, year"), "ymd": tr("Year, month, day")}
        yes_or_no = {**automatic, "yes": tr("Yes"), "no": tr("No")}
        return [
            meter_files(),
            calibration_tables(),
            utc_offset(),
            p.choice("TIDE", tr("Earth tide"), tr("It goes in the field tide; reading never holds one."), tides),
            p.features(
                "POSITIONS",
                tr("Surveyed points"),
                tr("A layer or table with the stations' names and positions, for the tide."),
                p.TABLE,
            ),
            p.helped(
                QgsProcessingParameterPoint("POSITION", tr("Position of the survey"), optional=True),
                tr(
                    "For the tide, in place of one typed into the meter, or of none. Click on the map, or type "
                    "longitude, latitude. Within 50 km will do."
                ),
            ),
            *p.advanced(
                p.text(
                    "SCALE_FACTORS",
                    tr("Known scale factors"),
                    tr("They multiply the readings: one number, or pairs such as G106=1.0019; D37=0.9991."),
                ),
                p.number("LOOP_GAP", tr("Gap that ends a loop (h)"), tr("A field book's own loops are kept."), 6.0),
                p.choice(
                    "DATE_ORDER", tr("Order of dates"), tr("Settles dates such as 03/04/2024."), {**automatic, **orders}
                ),
                p.choice(
                    "LINE_IN_NAME",
                    tr("The line is part of a station's name"),
                    tr("Automatic: if station numbers recur on other lines with other gravity."),
                    yes_or_no,
                ),
                p.choice(
                    "TIDE_APPLIED",
                    tr("The meter applied its tide"),
                    tr("For a file that does not say. Automatic: yes, with a warning."),
                    yes_or_no,
                ),
                p.flag(
                    "PRINTED_TABLE",
                    tr("Use the calibration table's printed values"),
                    tr("Otherwise they are summed from its factors, which avoids steps of 5 µGal from rounding."),
                    False,
                ),
                p.text("ENCODING", tr("Encoding"), tr("Such as utf-8 or cp1251. Empty: recognise it.")),
            ),
            *fieldwork.position_options(with_height=False),
            p.sink(
                "OUTPUT",
                tr("Readings"),
                tr(
                    "A row a reading: station, meter, time (UTC), reading and tide (mGal), sd, inst_h, loop, use, note."
                ),
                p.POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        degrees = QgsCoordinateReferenceSystem(WGS84)
        paths, tables = job.files("FILES"), job.files("CALIBRATIONS")
        given = self.parameterAsPoint(job.parameters, "POSITION", job.context, degrees)
        options = core.ReadingOptions(
            utc_offset=job.optional_number("UTC_OFFSET"),
            tide=job.choice("TIDE"),
            position=None if job.raw("POSITION") is None or given.isEmpty() else (given.x(), given.y()),
            scale_factors=job.text("SCALE_FACTORS"),
            loop_gap=job.number("LOOP_GAP"),
            date_order=job.choice("DATE_ORDER") or None,
            line_in_name=ANSWERS[job.choice("LINE_IN_NAME")],
            tide_applied=ANSWERS[job.choice("TIDE_APPLIED")],
            printed_table=job.flag("PRINTED_TABLE"),
            encoding=job.text("ENCODING") or None,
        )
        surveyed = fieldwork.read_points(job, with_height=False)
        outputs.prepare()
        readings = job.compute(
            (0, 70), core.read_readings, paths, options, calibrations=tables, positions=surveyed and surveyed.positions
        )
        for guess in readings.guesses:
            job.info(guess)
        columns = {field: getattr(readings, name) for field, name in fieldwork.READING_FIELDS.items()}
        columns = {field: values.tolist() if values.dtype == object else values for field, values in columns.items()}
        columns["row"] = readings.row.astype(int)
        places = fieldwork.points(readings.longitude.tolist(), readings.latitude.tolist())
        writing.write_table(outputs, "OUTPUT", columns, places, QgsWkbTypes.Type.Point, degrees, styles.plain_stations)
