"""A table of stations to a point layer."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProcessingParameterFile, QgsWkbTypes

from .. import core, options, writing
from .. import parameters as p
from ..compat import wkt
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps.reduction import LEVEL_WARNING, gravity_units
from .base import Algorithm

COLUMNS = ("station", "x", "y", "height", "gravity", "free_air", "value")
LOCAL_CRS = (
    'ENGCRS["Local grid",EDATUM["Site"],CS[Cartesian,2],AXIS["easting",east,ORDER[1],LENGTHUNIT["metre",1]],'
    'AXIS["northing",north,ORDER[2],LENGTHUNIT["metre",1]]]'
)
"""With no CRS at all, a GeoPackage would be read back as degrees."""


class ImportStations(Algorithm):
    GROUP = "stations"

    def displayName(self) -> str:
        return tr("Import stations")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Reads a table of gravity stations as it was saved or published: CSV, aligned text, Geosoft XYZ, "
                "ASEG-GDF2, xlsx or ods, also as gz, xz or zip, with titles, decimal commas, degrees and minutes, "
                "feet or dummy values."
            ),
            tr(
                "It takes the columns that make physical sense together, with their headers and the file's own "
                "anomalies as evidence, and asks where that does not settle it. The log lists each guess with the "
                "advanced parameter that overrides it."
            ),
            tr(
                "A table may hold anomalies and no gravity. A free-air anomaly with heights can go through the whole "
                "survey; any other value can be gridded."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        column, automatic = tr("Its header, or its number from 1. Empty: recognise it."), {"": tr("Automatic")}
        return [
            p.helped(
                QgsProcessingParameterFile("FILE", tr("Table of stations")),
                tr("One row a station, with its position, and its height and gravity or an anomaly."),
            ),
            p.crs("CRS", tr("CRS of the coordinates"), tr("EPSG:4326 for GPS longitudes and latitudes."), "EPSG:4326"),
            *p.advanced(
                p.text("STATION_COLUMN", tr("Station name column"), column),
                p.text("X_COLUMN", tr("Longitude or easting column"), column),
                p.text("Y_COLUMN", tr("Latitude or northing column"), column),
                p.text("HEIGHT_COLUMN", tr("Height column"), column),
                p.text("GRAVITY_COLUMN", tr("Gravity column"), column),
                p.text(
                    "FREE_AIR_COLUMN",
                    tr("Free-air anomaly column"),
                    tr("To start from this anomaly and not from gravity: its header, or its number from 1."),
                ),
                p.text(
                    "VALUE_COLUMN",
                    tr("Column of another value to grid"),
                    tr("Such as a Bouguer anomaly. The table then needs neither gravity nor heights."),
                ),
                *map(p.added, _position_options()),
                p.text("MEMBER", tr("File in a zip archive"), tr("Its name. Empty: the only table there.")),
                p.text("SHEET", tr("Sheet"), tr("Its name, or its number from 1. Empty: the one that holds stations.")),
                p.choice(
                    "HEIGHT_UNIT",
                    tr("Height unit"),
                    tr("Automatic: from the header, else metres."),
                    {**automatic, **options.height_units(), "dm": tr("Decimetres"), "cm": tr("Centimetres")},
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
                tr("Points with station, height (m), gravity or the anomalies (mGal), and the other columns."),
                p.POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        path, crs = job.get("File", "FILE"), _read_crs(job)
        is_local = wkt(crs).startswith(("ENGCRS", "LOCAL_CS"))
        job.sources.append(path)
        outputs.prepare()
        table = job.compute((0, 70), core.read_stations, path, "" if is_local else wkt(crs), _read_options(job))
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
        measured = {"gravity": table.gravity, **table.anomalies}
        columns: dict[str, Any] = {"station": table.station, "height": table.height, **measured, **table.others}
        if table.level_warning:
            columns[LEVEL_WARNING] = [table.level_warning] * len(points)
        columns["note"] = writing.signed_notes(self.name(), table.notes)
        shown = next(iter(table.anomalies), "gravity")
        style = partial(styles.stations, field=shown, values=measured[shown])
        writing.write_table(outputs, "OUTPUT", columns, points, QgsWkbTypes.Type.Point, crs, style)


def _position_options() -> list[p.Parameter]:
    forms = {
        "": tr("Automatic"),
        "degrees": tr("Decimal degrees"),
        "ddmmss": tr("Packed: 613730.6 is 61°37′30.6″"),
        "ddmm": tr("Packed: 6137.51 is 61°37.51′"),
        "dd.mmss": tr("Packed: 61.37306 is 61°37′30.6″"),
    }
    return [
        p.choice(
            "ANGLES", tr("Form of the angles"), tr("A packed angle may be written without its decimal point."), forms
        ),
        p.flag("WEST_LONGITUDES", tr("All longitudes are west"), tr("For a table that gives them no sign."), False),
        p.flag("SOUTH_LATITUDES", tr("All latitudes are south"), tr("For a table that gives them no sign."), False),
        p.flag(
            "LOCAL_GRID",
            tr("Local grid with no CRS"),
            tr("The coordinates are metres on a site grid. Such stations can be gridded, but not reduced."),
            False,
        ),
    ]


def _read_crs(job: Job) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem.fromWkt(LOCAL_CRS) if job.flag("LOCAL_GRID") else job.get("Crs", "CRS")
    if not crs.isValid():
        raise InputError(tr("The CRS is missing or cannot be read; choose one, or for a site grid set LOCAL_GRID."))
    return crs


def _read_options(job: Job) -> core.TableOptions:
    texts = [*(f"{role}_column" for role in COLUMNS), "sheet", "member", "delimiter", "encoding", "dummy"]
    given: dict[str, Any] = {name: job.text(name.upper()) or None for name in texts}
    for name in ("height_unit", "gravity_unit", "decimal", "angles"):
        given[name] = job.choice(name.upper()) or None
    for name in ("check_values", "west_longitudes", "south_latitudes"):
        given[name] = job.flag(name.upper())
    return core.TableOptions(**given)
