"""In words, what limits a density and what would narrow its interval."""

from __future__ import annotations

from ..language import tr
from .allowances import DEM, HEIGHTS, PATCHINESS
from .interval import GEOLOGY, OUTLINE, RELIEF


def background_text(density: float, interval: tuple[float, float], is_borrowed: bool) -> str:
    """Of the rock outside the zones."""
    text = tr(
        "The rock outside all zones is taken as {density:.3f} g/cm³ (95%: {low:.3f} to {high:.3f}).",
        density=density,
        low=interval[0],
        high=interval[1],
    )
    if is_borrowed:
        return " ".join([text, tr("The data leave it open, so this is the density of the zones that adjoin it.")])
    return text


def limits_text(limits: dict[str, float]) -> str:
    """The causes that make a tenth of the variance or more, and the remedy for the largest."""
    shares = ", ".join(f"{cause_name(cause)} ({share:.0%})" for cause, share in limits.items() if share >= 0.1)
    return " ".join([tr("The density is limited by {causes}.", causes=shares), remedy(next(iter(limits)))])


def cause_name(cause: str) -> str:
    return {
        GEOLOGY: tr("geology"),
        RELIEF: tr("gentle relief"),
        HEIGHTS: tr("heights and station noise"),
        DEM: tr("the DEM"),
        PATCHINESS: tr("patchy rock"),
        OUTLINE: tr("the zone's border and depth"),
    }[cause]


def remedy(cause: str) -> str:
    """Empty for an unknown cause."""
    return {
        GEOLOGY: tr("To narrow the interval, add stations close together across steep hills and valleys."),
        RELIEF: tr(
            "To narrow the interval, add stations on the highest and lowest ground, or join the zone to a hillier one."
        ),
        HEIGHTS: tr(
            "To narrow the interval, measure the heights and positions with GNSS, and check the meter's drift."
        ),
        DEM: tr("To narrow the interval, use a finer DEM around the stations."),
        PATCHINESS: tr("To narrow the interval, split the zone where the rock changes; the density map shows where."),
        OUTLINE: tr("To narrow the interval, draw the border more exactly, or add stations well inside the zone."),
    }.get(cause, "")
