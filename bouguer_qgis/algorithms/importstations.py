"""A table of stations to a point layer."""

from __future__ import annotations

import math
from functools import partial

from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingParameterCrs, QgsProcessingParameterFile, QgsWkbTypes

from .. import core, options, writing
from .. import parameters as p
from ..compat import wkt
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps.reduction import gravity_units
from .base import Algorithm


class ImportStations(Algorithm):
    GROUP = "stations"

    def displayName(self) -> str:
        return tr("Import stations")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Reads a table of gravity stations as it was saved: CSV, aligned text, Geosoft XYZ, xlsx or ods, "
                "with titles, decimal commas, degrees and minutes, feet or dummy values."
            ),
            tr(
                "It recognises columns by their usual names in English, French, Spanish, German and Indonesian, or "
                "by their values. The log lists each guess with the advanced parameter that overrides it."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        column, automatic = tr("Its header, or its number from 1. Empty: recognise it."), {"": tr("Automatic")}
        crs = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), "EPSG:4326")
        return [
            p.helped(
                QgsProcessingParameterFile("FILE", tr("Table of stations")),
                tr("One row a station, with its position, height and observed gravity."),
            ),
            p.helped(crs, tr("EPSG:4326 for GPS longitudes and latitudes.")),
            *p.advanced(
                p.text("STATION_COLUMN", tr("Station name column"), column),
                p.text("X_COLUMN", tr("Longitude or easting column"), column),
                p.text("Y_COLUMN", tr("Latitude or northing column"), column),
                p.text("HEIGHT_COLUMN", tr("Height column"), column),
                p.text("GRAVITY_COLUMN", tr("Gravity column"), column),
                p.text("SHEET", tr("Sheet"), tr("Its name, or its number from 1. Empty: the one that holds stations.")),
                p.choice(
                    "HEIGHT_UNIT",
                    tr("Height unit"),
                    tr("Automatic: from the header, else metres."),
                    {**automatic, **options.height_units()},
                ),
                p.choice(
                    "GRAVITY_UNIT",
                    tr("Gravity unit"),
                    tr("Automatic: from the header, or from the size of the values."),
                    {**automatic, **gravity_units()},
                ),
                p.choice(
                    "DECIMAL",
                    tr("Decimal mark"),
                    tr("Settles numbers such as 1,234."),
                    {**automatic, ".": tr("Point"), ",": tr("Comma")},
                ),
                p.text(
                    "DELIMITER", tr("Delimiter"), tr("One character, or the word tab or space. Empty: recognise it.")
                ),
                p.text("ENCODING", tr("Encoding"), tr("Such as utf-8 or cp1251. Empty: recognise it.")),
                p.text(
                    "DUMMY",
                    tr("Dummy value"),
                    tr("One more value that means no data, besides *, −9999, −99999 and the like."),
                ),
            ),
            *options.check_values(),
            p.sink(
                "OUTPUT",
                tr("Stations"),
                tr("Points with station, height (m), gravity (mGal) and the other columns."),
                p.POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        path, crs = job.get("File", "FILE"), job.get("Crs", "CRS")
        if not crs.isValid():
            raise InputError(tr("The CRS is missing or cannot be read; assign the layer its true CRS."))
        texts = (
            "station_column",
            "x_column",
            "y_column",
            "height_column",
            "gravity_column",
            "sheet",
            "delimiter",
            "encoding",
            "dummy",
        )
        overrides = {name: job.text(name.upper()) or None for name in texts}
        overrides.update(
            {name: job.choice(name.upper()) or None for name in ("height_unit", "gravity_unit", "decimal")}
        )
        job.sources.append(path)
        outputs.prepare()
        table = job.compute(
            (0, 70),
            core.read_stations,
            path,
            wkt(crs),
            core.TableOptions(**overrides, check_values=job.flag("CHECK_VALUES")),
        )
        for guess in table.guesses:
            job.info(guess)
        if any(table.notes):
            job.warn(
                [
                    tr(
                        "Stations with missing values, kept with a note: {reasons}.",
                        reasons=core.notes.tally(table.notes),
                    )
                ]
            )
        points = [
            None if math.isnan(x + y) else QgsGeometry.fromPointXY(QgsPointXY(x, y))
            for x, y in zip(table.x.tolist(), table.y.tolist())
        ]
        columns = {
            "station": table.station,
            "height": table.height,
            "gravity": table.gravity,
            **table.others,
            "note": writing.signed_notes(self.name(), table.notes),
        }
        writing.write_table(
            outputs,
            "OUTPUT",
            columns,
            points,
            QgsWkbTypes.Type.Point,
            crs,
            partial(styles.stations, field="gravity", values=table.gravity),
        )
