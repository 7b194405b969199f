"""The isostatic correction's parameters and fields."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .. import core
from .. import parameters as p
from ..core.constants import CRUST_DENSITY
from ..core.language import tr
from ..job import Job

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

ISOSTASY_FIELDS = ["iso_corr", "iso_anom", "isostasy"]


def crust_options() -> list[p.Parameter]:
    return [
        p.number(
            "CRUST_THICKNESS",
            tr("Normal thickness of the crust (m)"),
            tr("The depth of the Moho under ground at sea level."),
            30_000.0,
        ),
        p.number(
            "CONTRAST",
            tr("Density contrast at the Moho (g/cm³ or kg/m³)"),
            tr("The mantle's density less the crust's."),
            0.3,
        ),
    ]


def read_isostasy(job: Job, rock_density: float = CRUST_DENSITY) -> core.IsostasySettings:
    """For a tool that has `crust_options` and the terrain options for the outer radius, sea, gaps and accuracy."""
    return core.IsostasySettings(
        density=rock_density,
        crust_thickness=job.number("CRUST_THICKNESS"),
        contrast=job.number("CONTRAST"),
        outer_radius=job.number("OUTER_RADIUS"),
        sea=job.flag("SEA"),
        water_density=job.number("WATER_DENSITY"),
        gaps=job.choice("GAPS"),
        accuracy=job.choice("ACCURACY"),
        check_values=job.flag("CHECK_VALUES"),
    )


def isostasy_columns(isostasy: core.Isostasy, complete_ba: ArrayLike | None) -> dict[str, Any]:
    columns: dict[str, Any] = {"iso_corr": isostasy.iso_corr}
    if complete_ba is not None:
        columns["iso_anom"] = isostasy.iso_anom(complete_ba)
    return {**columns, "isostasy": [isostasy.settings.summary()] * len(isostasy.iso_corr)}
