"""Decides which column is which: the arrangement that physics and headers together favour, or else a question."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..errors import InputError
from ..language import tr
from ..reduction import formulas
from ..reduction.plausibility import absolute_unit
from ..support.arrays import Array
from . import vocabulary
from .arrangements import FEWEST_TO_JUDGE, Arrangement, ranked
from .candidates import (
    Candidate,
    Sample,
    absolute_candidates,
    height_candidates,
    is_named,
    median,
    relative_candidates,
    scatter,
)
from .height_datums import are_twins, best_twins
from .position_doubts import refuse_mislabelled
from .positions import Place, possible_places
from .questions import Question
from .station_names import refuse_field_book, station_column

MARGIN = 1.0
"""An arrangement within this many points of the best is its rival."""


@dataclass
class Roles:
    arrangement: Arrangement
    quantity: str
    """What its gravity is: "absolute" or "relative"; or "free air" where the table has none."""
    columns: dict[str, int]
    """Of station, x, y, height and gravity, as far as the table has them."""
    anomalies: dict[str, int]
    """By field, where there is no gravity to reduce."""
    twins: list[Candidate] = field(default_factory=list)
    """The other heights of the same relief."""


def assign_roles(sample: Sample) -> Roles:
    refuse_field_book(sample)
    question = Question()
    places, heights = possible_places(sample), height_candidates(sample)
    if not any(place.is_named for place in places):
        refuse_mislabelled(sample)
    if not places:
        raise _no_position(sample, heights, question)
    anomalies = _anomalies(sample)
    found, quantity = _arrangements(sample, places, heights, anomalies)
    if not found:
        raise _no_position(sample, heights, question)

    if not found[0].is_height_shown:
        found = [each for each in found if is_named(each.height, sample, "height")] or found
    if not found[0].place.is_named and (not found[0].is_possible or found[0].place.evidence < -3.5):
        raise _no_position(sample, heights, question)
    offered_heights = []
    if found[0].height and not _has_height(sample, found, may_lack=bool(anomalies) or quantity == "free air"):
        offered_heights = _possible_heights(sample, found)
        close = [each for each in found if each.points > found[0].points - MARGIN]
        places, gravities = ([*dict.fromkeys(each)] for each in zip(*((one.place, one.gravity) for one in close)))
        found = ranked(sample, places, [None], gravities, quantity)
    best, twins = _settle(sample, found, question)
    columns = {role: part.column for role, part in best.parts.items() if role != "gravity" or quantity != "free air"}
    station = station_column(sample, {*columns.values(), *(k for each in anomalies.values() for k in each)})
    columns = columns if station is None else {"station": station, **columns}

    offered_heights = [k for k in offered_heights if k not in columns.values()]
    # Gravity that one answer would make reducible is worth a question.
    lacks_gravity = "gravity" not in columns or ("height" not in columns and not offered_heights)
    fields: dict[str, int] = {}
    if lacks_gravity or {"free_air", "value"} & set(sample.chosen):
        fields = _fields(sample, anomalies, columns, question)
    if not fields and "height" not in columns:
        if quantity == "relative" and not offered_heights:  # it cannot be reduced, and is most likely an anomaly
            fields = {"anomaly": columns.pop("gravity")}
        else:
            question.offer("height", *offered_heights)
            question.hints = question.hints or [tr("To grid a column with no heights, set VALUE_COLUMN instead.")]
    if question.choices or question.hints:
        raise question.error(sample.table, columns)
    return Roles(best, quantity, columns, fields, twins)


def _anomalies(sample: Sample) -> dict[str, list[int]]:
    """The columns that the user or the headers call anomalies, by the field that would take them."""
    found: dict[str, list[int]] = {}
    if "value" in sample.chosen:
        column = sample.chosen["value"]
        found[vocabulary.anomaly_field(sample.table.headers[column]) or "anomaly"] = [column]
    if "free_air" in sample.chosen:
        found["free_air"] = [sample.chosen["free_air"]]
    chosen = set(found)
    for column in (k for k in sample.numeric if k not in sample.chosen.values()):
        name = vocabulary.anomaly_field(sample.table.headers[column])
        if name and name not in chosen and not ("value" in sample.chosen and name != "free_air"):
            found.setdefault(name, []).append(column)
    return found


def _arrangements(
    sample: Sample, places: list[Place], heights: list[Candidate], anomalies: dict[str, list[int]]
) -> tuple[list[Arrangement], str]:
    """With absolute gravity if the table has it, else with relative gravity, else with none."""

    def with_any_height(gravities: list[Candidate] | list[None], quantity: str) -> list[Arrangement]:
        return ranked(sample, places, heights, gravities, quantity) or ranked(
            sample, places, [None], gravities, quantity
        )

    if "gravity" in sample.chosen or not {"free_air", "value"} & set(sample.chosen):
        found = with_any_height(absolute_candidates(sample), "absolute")
        if found and _is_absolute(sample, found[0], bool(anomalies)):
            return found, "absolute"
        relative = relative_candidates(sample)
        named = [each for each in relative if is_named(each, sample, "gravity")]
        found = with_any_height(named or ([] if anomalies else relative), "relative")
        if found and _is_relative(sample, found[0], bool(anomalies)):
            return found, "relative"
    if "free_air" not in anomalies:
        return with_any_height([None], "free air"), "free air"
    column = anomalies["free_air"][0]
    free_air = sample.candidate(column, sample.read(column, sample.reader.anomalies), 0.0)
    return with_any_height([free_air], "free air"), "free air"


def _is_absolute(sample: Sample, best: Arrangement, has_anomalies: bool) -> bool:
    """Any column may be near 980 or 9.8 by chance."""
    if best.gravity is None:
        return False
    plain = sample.plain(best.gravity.column)
    if best.height and median(plain) < 1000 and not absolute_unit(best.place.latitude, best.height.values, plain):
        return False
    is_unmistakable = median(plain) > 1000 and bool((np.nan_to_num(plain) % 1).any())  # unlike a date or a number
    return best.is_possible or is_unmistakable or is_named(best.gravity, sample, "gravity") or not has_anomalies


def _is_relative(sample: Sample, best: Arrangement, has_anomalies: bool) -> bool:
    """Unless it is the only value and is so named, relative gravity must show that it falls with height."""
    if "gravity" in sample.chosen or best.witness:
        return True
    if is_named(best.gravity, sample, "gravity"):
        return not has_anomalies or best.is_height_shown
    return best.unexplained < 0.35 and len(sample.table.lines) > FEWEST_TO_JUDGE


def _possible_heights(sample: Sample, found: list[Arrangement]) -> list[int]:
    """The columns that are not said to be something else, and that do not make the anomalies impossible or worse."""
    return [
        each.height.column
        for each in found
        if each.height
        and each.place is found[0].place
        and (each.is_possible or not found[0].is_possible)
        and not (sample.is_other_thing(each.height.column) or each.unexplained > 1.5)
    ]


def _has_height(sample: Sample, found: list[Arrangement], may_lack: bool) -> bool:
    """Whether the best arrangement's height is named, explains gravity, or is all that is left on a plain."""
    best, is_few = found[0], len(sample.table.lines) < FEWEST_TO_JUDGE
    if is_named(best.height, sample, "height") or best.is_height_shown:
        return True
    is_only = best.height is not None and set(_possible_heights(sample, found)) == {best.height.column}
    return is_only and not may_lack and (is_few or best.roughness < 3)


def _settle(sample: Sample, found: list[Arrangement], question: Question) -> tuple[Arrangement, list[Candidate]]:
    """The best arrangement and its twin heights. What its rivals would do otherwise goes into the question."""
    best = found[0]
    rivals = [
        each
        for each in found[1:]
        if (each.is_possible or not best.is_possible)
        and each.points > best.points - MARGIN * (2 if each.physics > best.physics + MARGIN else 1)
    ]
    readings = {role: [part] for role, part in best.parts.items()}
    for rival in rivals:
        for role, part in rival.parts.items():
            own = best.parts[role]
            if part.column == own.column and part.packing.form != own.packing.form:
                question.hints = [tr("The angles may be packed in more than one way; set ANGLES.")]
            elif not (role == "height" and are_twins(part, own)):
                readings[role].append(part)
    for role, parts in readings.items():
        _offer_distinct(question, role, parts)

    height = best.height
    if height is None:
        return best, []
    alike = {
        each.height.column: each
        for each in reversed(found)
        if each.place is best.place and each.gravity is best.gravity and each.height and are_twins(each.height, height)
    }
    likeliest = best_twins(sample, sorted(alike.values(), key=lambda each: -each.points) or [best])
    _offer_distinct(question, "height", [each.height for each in likeliest if each.height])
    best = likeliest[0]
    return best, [each.height for each in alike.values() if each.height and each is not best]


def _offer_distinct(question: Question, role: str, readings: list[Candidate]) -> None:
    """Ask only if the readings differ, and offer one of each set that are equal."""
    distinct: list[Candidate] = []
    for reading in readings:
        if not any(reading.column == each.column or reading.equals(each) for each in distinct):
            distinct.append(reading)
    if len(distinct) > 1:
        question.offer(role, *(each.column for each in distinct))


def _fields(
    sample: Sample, anomalies: dict[str, list[int]], columns: dict[str, int], question: Question
) -> dict[str, int]:
    """The anomalies of a table that has no gravity to reduce."""
    readings = {
        k: sample.candidate(k, sample.read(k, sample.reader.anomalies), 0.0) for k in anomalies.get("free_air", [])
    }
    if "height" in columns and "free_air" not in sample.chosen:
        term = formulas.FREE_AIR_GRADIENT * sample.read(columns["height"], sample.reader.heights)
        readings = {
            k: each for k, each in readings.items() if not median(np.abs(each.values - term)) < 0.01 * median(term)
        }
    if "height" in columns and "value" not in sample.chosen:
        height = sample.read(columns["height"], sample.reader.heights)
        anomalies = {
            name: [k for k in found if not _is_plate(sample.read(k, sample.reader.anomalies), height)]
            for name, found in anomalies.items()
        }
    _offer_distinct(question, "free_air", list(readings.values()))
    fields = {name: found[0] for name, found in {**anomalies, "free_air": list(readings)}.items() if found}
    if fields or "gravity" in columns:
        return fields
    left = [k for k in sample.open_to("gravity") if k not in columns.values() and not sample.names(k)]
    left = [k for k in left if not sample.is_other_thing(k)]
    if len(left) == 1 and not any(vocabulary.score(header, "gravity") for header in sample.table.headers):
        return {"anomaly": left[0]}
    question.offer("gravity", *left)
    question.hints.append(tr("For a table of anomalies, set FREE_AIR_COLUMN or VALUE_COLUMN instead."))
    return {}


def _is_plate(values: Array, height: Array) -> bool:
    """Whether a column is the Bouguer correction, which is often headed like the anomaly."""
    slab = formulas.slab(height)
    density = median(values[slab != 0] / slab[slab != 0])
    return 1.5 < abs(density) < 3.3 and scatter(values - density * slab) < scatter(values) / 50


def _no_position(sample: Sample, heights: list[Candidate], question: Question) -> InputError:
    """Without a position nothing can be judged, so the rest is told by headers and sizes alone."""
    gravities = absolute_candidates(sample) or [
        each for each in relative_candidates(sample) if is_named(each, sample, "gravity")
    ]
    taken = dict(sample.chosen)
    for role, found in (
        ("height", [each for each in heights if is_named(each, sample, "height")]),
        ("gravity", gravities),
    ):
        columns = {each.column for each in found}
        if len(columns) == 1:
            taken[role] = columns.pop()
        elif columns or not _anomalies(sample):
            question.offer(role, *(columns or {each.column for each in heights if role == "height"}))
    question.hints.append(
        tr(
            "No two columns make a likely position in this CRS; choose the CRS that the coordinates are in, or set "
            "X_COLUMN and Y_COLUMN, LOCAL_GRID or ANGLES."
        )
    )
    return question.error(sample.table, taken)
