"""What a grid's tags record of how it was made, and the same in words for a map."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..language import tr

if TYPE_CHECKING:
    from ..raster.model import Grid

ARBITRARY_LEVEL = "arbitrary level"
"""The words in a reduction's summary for relative gravity that was tied to no base."""
ANOMALIES = ("complete_ba", "iso_anom", "simple_ba", "free_air", "bouguer", "anomaly")
DERIVATIVES = ("vertical", "horizontal", "tilt")


def describe_density(densities: Iterable[float | None]) -> str:
    """“2.67”, or “2.21–2.71” for several."""
    known = [density for density in densities if density is not None and math.isfinite(density)]
    return "–".join(dict.fromkeys(f"{extreme(known):.2f}" for extreme in (min, max))) if known else ""


def reduction_tags(field: str, conventions: str, density: str) -> dict[str, str]:
    """The tags of a grid of this station field."""
    field = {"complete_b": "complete_ba"}.get(field, field)  # as a Shapefile cuts it
    tags = {
        "FIELD": field,
        "REDUCTION": conventions,
        "DENSITY": density if field in ("complete_ba", "iso_anom") else "",
    }
    return {f"BOUGUER_{key}": value for key, value in tags.items() if value}


def derivative_tags(tags: dict[str, str], kind: str, height: float) -> dict[str, str]:
    """The tags of a derivative, taken `height` metres above a grid with these."""
    known = _known(tags)
    known.pop("UNIT", None)
    if known.get("KIND") in ("residual", "regional", "error"):
        known["SOURCE_KIND"] = known["KIND"]
    known["KIND"] = kind
    known["DERIVATIVES"] = ", ".join([*_derivatives(known), kind])
    if height:
        known["CONTINUATION"] = f"{height + (_number(known, 'CONTINUATION') or 0):g}"
    foreign = {key: value for key, value in tags.items() if not key.startswith("BOUGUER_")}
    return {**foreign, **{f"BOUGUER_{key}": value for key, value in known.items()}}


def _known(tags: dict[str, str]) -> dict[str, str]:
    return {key.removeprefix("BOUGUER_"): value for key, value in tags.items() if key.startswith("BOUGUER_")}


def _number(known: dict[str, str], key: str) -> float | None:
    try:
        value = float(known.get(key, ""))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def _derivatives(known: dict[str, str]) -> list[str]:
    """Those that were taken, in order."""
    return [kind for kind in known.get("DERIVATIVES", "").split(", ") if kind in DERIVATIVES]


def _derivative_names(known: dict[str, str]) -> list[str]:
    names = {
        "vertical": tr("vertical derivative"),
        "horizontal": tr("total horizontal gradient"),
        "tilt": tr("tilt angle"),
    }
    return [names[kind] for kind in _derivatives(known)]


def grid_unit(grid: Grid) -> str:
    """The unit of a grid's values."""
    return grid.tags.get("BOUGUER_UNIT") or grid.unit


def grid_kind(tags: dict[str, str]) -> str:
    """What decides a grid's look: residual, regional, error, a derivative, density, or "" for any other field."""
    by_field = {"density": "density", "tc_sigma": "error", "ba_sigma": "error"}
    return tags.get("BOUGUER_KIND") or by_field.get(tags.get("BOUGUER_FIELD", ""), "")


def _has_arbitrary_level(known: dict[str, str]) -> bool:
    """A constant that was added to the anomaly is not in its residual, its derivatives or its error."""
    is_lost = bool(_derivatives(known)) or known.get("KIND") in ("residual", "error")
    return ARBITRARY_LEVEL in known.get("REDUCTION", "") and known.get("FIELD") in ANOMALIES and not is_lost


def grid_title(tags: dict[str, str], default: str = "") -> str:
    """What a grid shows. `default` names a field that the tags do not."""
    known = _known(tags)
    fields = {
        "complete_ba": tr("Complete Bouguer anomaly"),
        "simple_ba": tr("Simple Bouguer anomaly"),
        "free_air": tr("Free-air anomaly"),
        "bouguer": tr("Bouguer anomaly"),
        "anomaly": tr("Gravity anomaly"),
        "iso_anom": tr("Isostatic anomaly"),
        "iso_corr": tr("Isostatic correction"),
        "terrain": tr("Terrain correction"),
        "tc_sigma": tr("Terrain correction's error (1σ)"),
        "ba_sigma": tr("Bouguer anomaly's error (1σ)"),
        "density": tr("Density of the relief"),
    }
    kinds = {"residual": tr("Residual anomaly"), "regional": tr("Regional field"), "error": tr("Grid error (1σ)")}
    field = known.get("FIELD", "" if _derivatives(known) else default)
    if field == "density":
        kinds = {
            "residual": tr("Residual density"),
            "regional": tr("Regional density"),
            "error": tr("Density error (1σ)"),
        }
    title = kinds.get(known.get("KIND", "")) or kinds.get(known.get("SOURCE_KIND", "")) or fields.get(field, field)
    level = _number(known, "LEVEL")
    if title and level is not None:
        title = tr("{title} at {level:g} m", title=title, level=level)
    if _has_arbitrary_level(known):
        title = tr("{title} (arbitrary level)", title=title)
    derivatives = ", ".join(_derivative_names(known))
    if not derivatives:
        return title
    return f"{title}: {derivatives}" if title else derivatives[0].upper() + derivatives[1:]


def convention_lines(tags: dict[str, str]) -> list[str]:
    """A line for each thing that the tags record."""
    known = _known(tags)
    return [*_reduction_lines(known), *_gridding_lines(known), *_filter_lines(known)]


def _reduction_lines(known: dict[str, str]) -> list[str]:
    lines, field = [], known.get("FIELD", "")
    if field == "density":
        lines.append(tr("Values: the density of the relief, estimated from gravity"))
    elif "DENSITY" in known:
        lines.append(tr("Density: {value} g/cm³", value=known["DENSITY"]))
    elif field != "free_air":
        lines.append(tr("Density: not recorded"))
    if "REDUCTION" in known:
        lines.append(tr("Reduction: {value}", value=known["REDUCTION"]))
    if _has_arbitrary_level(known):
        lines.append(tr("Tied to no base: only differences between values have meaning"))
    if "TERRAIN" in known:
        lines.append(tr("Terrain: {value}", value=known["TERRAIN"]))
    if field in ("iso_anom", "iso_corr"):
        lines.append(tr("Isostasy: {value}", value=known.get("ISOSTASY") or tr("crust and contrast not recorded")))
    return lines


def _gridding_lines(known: dict[str, str]) -> list[str]:
    lines = []
    if {"METHOD", "CELL_SIZE", "STATIONS"} <= set(known):
        lines.append(
            tr(
                "Grid: {method}, {cell} m cells, {count} stations",
                method=known["METHOD"],
                cell=known["CELL_SIZE"],
                count=known["STATIONS"],
            )
        )
    level, map_error, station_error = (_number(known, key) for key in ("LEVEL", "MAP_RMSE", "CV_RMSE"))
    if level is not None:
        lines.append(tr("On a flat level {level:g} m above sea level", level=level))
    unit = known.get("UNIT") or ("mGal" if known.get("FIELD") in ANOMALIES else "")

    def amount(error: float) -> str:
        rounded = float(f"{error:.2g}")
        return f"{rounded:g} {unit}".strip()

    if map_error is not None and (_derivatives(known) or "SEPARATION" in known):
        lines.append(tr("Expected error of the unfiltered map: {error} RMS", error=amount(map_error)))
    elif map_error is not None:
        lines.append(tr("Expected error of the map: {error} RMS", error=amount(map_error)))
    elif station_error is not None:
        lines.append(
            tr(
                "Cross-validation error at the stations: {error} RMS; between them it may be far larger",
                error=amount(station_error),
            )
        )
    return lines


def _filter_lines(known: dict[str, str]) -> list[str]:
    lines = []
    if "SEPARATION" in known:
        size = known.get("DEGREE") or f"{known.get('HEIGHT') or known.get('WAVELENGTH')} m"
        lines.append(tr("Regional field: {method} ({size})", method=known["SEPARATION"], size=size))
    if "CONTINUATION" in known:
        lines.append(tr("Continued upward by {height} m", height=known["CONTINUATION"]))
    if _derivatives(known) in (["vertical"], ["tilt"]):
        lines.append(tr("Positive over dense rock (the derivative is downward)"))
    return lines
