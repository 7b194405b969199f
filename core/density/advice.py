"""In words, what limits a density and what would narrow its interval."""

from __future__ import annotations

from ..language import tr
from .allowances import DEM, HEIGHTS, PATCHINESS
from .interval import GEOLOGY, OUTLINE, RELIEF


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
        GEOLOGY: tr("To narrow it, add stations close together across steep hills and valleys."),
        RELIEF: tr("To narrow it, add stations on the highest and lowest ground, or join the zone to a hillier one."),
        HEIGHTS: tr("To narrow it, measure the heights and positions with GNSS, and check the meter's drift."),
        DEM: tr("To narrow it, use a finer DEM around the stations."),
        PATCHINESS: tr("To narrow it, split the zone where the rock changes; the density map shows where."),
        OUTLINE: tr("To narrow it, draw the border more exactly, or add stations well inside the zone."),
    }.get(cause, "")
