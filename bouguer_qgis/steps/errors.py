"""The error budget's parameters and fields."""

from __future__ import annotations

from typing import Any

from .. import core, reading
from .. import parameters as p
from ..core.language import tr
from ..job import Job

GRAVITY_ERROR = "g_sigma"
"""As the network adjustment writes it."""


def height_error() -> p.Parameter:
    return p.number(
        "HEIGHT_ERROR",
        tr("Height error (m, 1σ; empty: estimate it)"),
        tr("About 0.05 for survey GNSS or levelling, and 2 to 5 for a barometer or a hand-held GPS."),
    )


def error_fields() -> list[p.Parameter]:
    return p.advanced(
        p.field(
            "HEIGHT_ERROR_FIELD",
            tr("Height error field (m)"),
            tr("Each station's own standard error. Stations without one take the height error above."),
        ),
        p.field(
            "ERROR_FIELD",
            tr("Gravity error field (mGal)"),
            tr("Each station's standard error of gravity. Empty: the field g_sigma, if there is one."),
        ),
    )


def read_errors(job: Job, stations: reading.Stations) -> dict[str, Any]:
    """`gravity_error` and `height_error`, as the core's `error_budget` takes them."""
    gravity = stations.optional("ERROR_FIELD")
    if gravity is None and stations.has(GRAVITY_ERROR):
        job.info(tr("Gravity errors are taken from “{field}”.", field=GRAVITY_ERROR))
        job.inputs[job.label("ERROR_FIELD")] = GRAVITY_ERROR
        gravity = stations.numbers(GRAVITY_ERROR)
    common, own = job.optional_number("HEIGHT_ERROR"), stations.optional("HEIGHT_ERROR_FIELD")
    if common is not None:
        job.inputs[job.label("HEIGHT_ERROR")] = f"{common:g}"
    if own is not None and common is not None:
        from ..core.uncertainty.budget import DUMMY_ERROR

        own = [error if 0 <= error < DUMMY_ERROR else common for error in own]
    return {"gravity_error": gravity, "height_error": common if own is None else own}


def error_columns(budget: core.ErrorBudget) -> dict[str, Any]:
    return {"tc_sigma": budget.tc_sigma, "ba_sigma": budget.ba_sigma}


def log_errors(job: Job, budget: core.ErrorBudget, density_error: float | None = None) -> None:
    from ..core.uncertainty.verdict import density_remark, verdict

    for sentence in [*budget.remarks, *verdict(budget), density_remark(budget, density_error)]:
        job.info(sentence)
