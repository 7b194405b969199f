"""What a grid's tags record of how it was made, and the same in words for a map."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ..language import tr


def describe_density(densities: Iterable[float | None]) -> str:
    """“2.67”, or “2.21–2.71” for several."""
    known = [density for density in densities if density is not None and math.isfinite(density)]
    return "–".join(dict.fromkeys(f"{extreme(known):.2f}" for extreme in (min, max))) if known else ""


def reduction_tags(field: str, conventions: str, density: str) -> dict[str, str]:
    """The tags of a grid of this station field."""
    field = {"complete_b": "complete_ba"}.get(field, field)  # as a Shapefile cuts it
    tags = {"FIELD": field, "REDUCTION": conventions, "DENSITY": density if field == "complete_ba" else ""}
    return {f"BOUGUER_{key}": value for key, value in tags.items() if value}


def grid_title(tags: dict[str, str], default: str = "") -> str:
    """What a grid shows."""
    kinds = {"residual": tr("Residual anomaly"), "regional": tr("Regional field"), "error": tr("Grid error (1σ)")}
    fields = {
        "complete_ba": tr("Complete Bouguer anomaly"),
        "simple_ba": tr("Simple Bouguer anomaly"),
        "free_air": tr("Free-air anomaly"),
        "terrain": tr("Terrain correction"),
    }
    field = tags.get("BOUGUER_FIELD", default)
    return kinds.get(tags.get("BOUGUER_KIND", "")) or fields.get(field, field)


def convention_lines(tags: dict[str, str]) -> list[str]:
    """A line for each thing that the tags record."""
    known = {key.replace("BOUGUER_", ""): value for key, value in tags.items()}
    lines = [
        tr("Density: {value} g/cm³", value=known["DENSITY"]) if "DENSITY" in known else tr("Density: not recorded"),
        tr("Reduction: {value}", value=known["REDUCTION"]) if "REDUCTION" in known else "",
        tr("Terrain: {value}", value=known["TERRAIN"]) if "TERRAIN" in known else "",
    ]
    if {"METHOD", "CELL_SIZE", "STATIONS", "CV_RMSE"} <= set(known):
        lines.append(
            tr(
                "Grid: {method}, {cell} m cells, {count} stations; cross-validation error {error:.2g}",
                method=known["METHOD"],
                cell=known["CELL_SIZE"],
                count=known["STATIONS"],
                error=float(known["CV_RMSE"]),
            )
        )
    if "SEPARATION" in known:
        size = known.get("DEGREE") or f"{known.get('HEIGHT') or known.get('WAVELENGTH')} m"
        lines.append(tr("Regional field: {method} ({size})", method=known["SEPARATION"], size=size))
    return [line for line in lines if line]
