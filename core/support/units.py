"""Units of gravity, length and density."""

from __future__ import annotations

import math
import re

from ..constants import FOOT, US_FOOT
from ..errors import InputError
from ..language import tr

GRAVITY_UNITS = {"mGal": 1.0, "µm/s²": 0.1, "m/s²": 1e5, "Gal": 1e3, "µGal": 1e-3, "nm/s²": 1e-4}
"""mGal in each unit, in the order of the tools' choices."""
HEIGHT_UNITS = {"m": 1.0, "ft": FOOT, "US ft": US_FOOT}
"""Metres in each unit, in the order of the tools' choices."""


def check_choice(value: str, choices: tuple[str, ...] | dict[str, float]) -> None:
    """Refuse a setting that is not among its choices."""
    if value not in choices:
        raise InputError(
            tr("“{value}” is not a known choice; use one of: {choices}.", value=value, choices=", ".join(choices))
        )


def length_unit(label: str) -> str | None:
    """The key in HEIGHT_UNITS that a label such as “Foot_US” or “metres” means."""
    words = set(re.findall(r"[a-zß]+", label.lower()))
    if words & {"ftus", "usft"} or (words & {"us", "survey"} and words & {"ft", "foot", "feet"}):
        return "US ft"
    if words & {"ft", "foot", "feet", "pied", "pieds", "pie", "pies", "fuß", "fuss", "kaki"}:
        return "ft"
    if words & {"m", "metre", "metres", "meter", "meters", "metro", "metros", "masl", "msnm", "mdpl"}:
        return "m"
    return None


def as_density(value: float) -> float:
    """A density typed in g/cm³ or kg/m³, in g/cm³."""
    density = value / 1000 if value >= 100 else value
    if not 0 <= density <= 10:
        raise InputError(tr("{value:g} is not a density; enter one in g/cm³ (2.67) or in kg/m³ (2670).", value=value))
    return density


def as_density_or_nan(value: float | None) -> float:
    """As `as_density`, for a field that may be empty."""
    return math.nan if value is None or math.isnan(value) else as_density(value)


def as_density_error(value: float) -> float:
    """A standard deviation of density typed in g/cm³ or kg/m³, in g/cm³."""
    return value / 1000 if value >= 5 else value
