"""Readings to stations with gravity."""

from __future__ import annotations

import math
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from .. import core, writing
from .. import parameters as p
from ..core.constants import WGS84
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps import fieldwork
from .base import Algorithm


def known_gravity() -> list[p.Parameter]:
    return [
        p.features("TIES", tr("Ties"), tr("A table of stations with known gravity, and its error (1σ)."), p.TABLE),
        p.text("BASE", tr("Base station"), tr("In place of ties: the name of one station that was read.")),
        p.number("BASE_GRAVITY", tr("Gravity at the base (mGal)"), tr("Empty: 0, for relative gravity."), signed=True),
    ]


def surveyed_points(optional: bool = True) -> p.Parameter:
    help_text = tr("A GNSS layer or table with the stations' names, positions and heights.")
    return p.features("POSITIONS", tr("Surveyed points"), help_text, p.TABLE, optional)


def _settings(job: Job) -> core.AdjustmentSettings:
    return core.AdjustmentSettings(
        drift_degree=int(job.number("DRIFT_DEGREE")),
        estimate_scales=job.flag("ESTIMATE_SCALES"),
        weights=job.choice("WEIGHTS"),
        occupation_error=job.number("OCCUPATION_ERROR"),
        use_heights=job.flag("USE_HEIGHTS"),
        gradient=job.number("GRADIENT"),
        find_blunders=job.flag("FIND_BLUNDERS"),
        find_clock_errors=job.flag("FIND_CLOCK_ERRORS"),
    )


class Adjust(Algorithm):
    GROUP = "fieldwork"

    def displayName(self) -> str:
        return tr("Network adjustment")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns readings into each station's gravity and its error, by least squares: with a drift for each "
                "loop, instrument heights, and the meters' scale factors where the ties allow. With surveyed points, "
                "the result goes straight into “Whole survey”."
            ),
            tr(
                "It finds tares, mistyped dials, a failing sensor, misnamed stations and a clock that is hours off, "
                "and says what it did about each. A station that the readings do not determine gets no value, and a "
                "note."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        weights = {
            "estimated": tr("Estimated for each meter from its repeats"),
            "equal": tr("Equal, then scaled by s₀"),
            "sd": tr("By the readings' SD, then scaled by s₀"),
        }
        degree = p.number(
            "DRIFT_DEGREE", tr("Degree of drift"), tr("For each loop: 0 none, 1 a line, 2 or 3 a curve."), 1
        )
        degree.setMaximum(3)
        gradient = p.number("GRADIENT", tr("Vertical gradient (mGal/m)"), tr("Where a tie gives none."), -0.3086, True)
        gradient.setMetadata({"widget_wrapper": {"decimals": 4}})
        return [
            p.features("INPUT", tr("Readings"), tr("From Import readings, with your edits."), p.TABLE, optional=False),
            *known_gravity(),
            surveyed_points(),
            degree,
            p.flag(
                "FIND_BLUNDERS",
                tr("Find and mend blunders"),
                tr("Tares, mistyped dials, bad readings, misnamed stations and wrong ties."),
                True,
            ),
            p.flag(
                "FIND_CLOCK_ERRORS", tr("Find and mend wrong clocks"), tr("From the tide left in the repeats."), True
            ),
            *p.advanced(
                p.flag(
                    "ESTIMATE_SCALES",
                    tr("Solve for scale factors"),
                    tr("It needs two ties far apart in gravity."),
                    True,
                ),
                p.choice(
                    "WEIGHTS", tr("Errors of occupations"), tr("The last two scale the ties' errors too."), weights
                ),
                p.number(
                    "OCCUPATION_ERROR",
                    tr("Expected error of an occupation (mGal)"),
                    tr("0.005 suits a modern meter, and 0.015 one read by eye."),
                    0.005,
                ),
                p.number("BASE_ERROR", tr("Error of the base (mGal)"), tr("1σ; 0 holds it fixed."), 0.0),
                p.flag("USE_HEIGHTS", tr("Use instrument heights"), tr("Moves each reading down to the mark."), True),
                gradient,
            ),
            *fieldwork.tie_options(),
            *fieldwork.position_options(with_height=True),
            p.sink(
                "OUTPUT",
                tr("Adjusted stations"),
                tr("Points with station, gravity and g_sigma (mGal), height (m), visits and note."),
                p.POINTS,
            ),
            p.sink(
                "OCCUPATIONS",
                tr("Occupations"),
                tr("A row a visit, with its drift and its residual (fitted − observed, mGal)."),
                p.POINTS,
                optional=True,
            ),
            p.report(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        readings, ties = fieldwork.read_readings(job), fieldwork.read_ties(job)
        surveyed, settings = fieldwork.read_points(job, with_height=True), _settings(job)
        outputs.prepare()
        result = job.compute((5, 80), core.adjust_network, readings, ties, surveyed and surveyed.positions, settings)
        job.info(result.summary())
        for meter in (meter for meter in result.meters if math.isfinite(meter.scale_sigma)):
            job.info(
                tr(
                    "Meter {name} has a scale factor of {scale:.6f} ± {sigma:.6f}.",
                    name=meter.name,
                    scale=meter.scale,
                    sigma=meter.scale_sigma,
                )
            )
        unsolved = [note for note, value in zip(result.notes, result.gravity) if math.isnan(value)]
        if unsolved:
            job.warn(
                [tr("Stations without a result, kept with a note: {reasons}.", reasons=core.notes.tally(unsolved))]
            )

        if surveyed:
            own, crs = fieldwork.points(surveyed.x, surveyed.y), surveyed.crs
            places = [None if row < 0 else own[row] for row in result.point.tolist()]
        else:
            places, crs = fieldwork.points(result.longitude, result.latitude), QgsCoordinateReferenceSystem(WGS84)
        stations = {
            "station": result.station,
            "gravity": result.gravity,
            "g_sigma": result.g_sigma,
            "height": result.height,
            "visits": result.visits,
            "note": writing.signed_notes(self.name(), result.notes),
        }
        style = partial(styles.stations, field="gravity", values=result.gravity)
        writing.write_table(outputs, "OUTPUT", stations, places, QgsWkbTypes.Type.Point, crs, style)
        visits = result.occupations
        occupations = {
            "station": [result.station[k] for k in visits.station],
            "meter": [result.loops[k].meter for k in visits.loop],
            "loop": [result.loops[k].name for k in visits.loop],
            "time": visits.time,
            "readings": visits.count,
            "value": visits.value,
            "sigma": visits.sigma,
            "drift": visits.drift,
            "residual": visits.residual,
            "tau": visits.tau,
            "used": visits.used,
            "note": visits.notes,
        }
        at_stations = [places[k] for k in visits.station]
        writing.write_table(
            outputs, "OCCUPATIONS", occupations, at_stations, QgsWkbTypes.Type.Point, crs, styles.plain_stations
        )
        outputs.report(core.adjustment_report, result, job.inputs)
