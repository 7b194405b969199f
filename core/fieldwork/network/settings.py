"""The adjustment's settings, and what it can find."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError
from ...language import tr
from ...support.units import check_choice
from ..model import LOOP_GAP

WEIGHTS = ("estimated", "equal", "sd")
MAX_DRIFT_DEGREE = 3


@dataclass(frozen=True)
class AdjustmentSettings:
    drift_degree: int = 1
    estimate_scales: bool = True
    """Where the ties allow it."""
    weights: str = "estimated"
    """"estimated" finds each meter's error from the repeats, and keeps the ties' errors as given. "equal" gives each
    occupation `occupation_error`, and "sd" weights readings by 1/SD²; both scale all errors by s₀ afterwards."""
    occupation_error: float = 0.005
    """mGal; the error expected of an occupation, however many readings it has."""
    use_heights: bool = True
    gradient: float = -0.3086
    """mGal/m, where a tie gives none."""
    find_blunders: bool = True
    """Tares, mistyped dials, bad readings, misnamed stations and wrong ties."""
    find_clock_errors: bool = True
    loop_gap: float = LOOP_GAP
    """Hours; for readings that have no loop."""

    def check(self) -> None:
        check_choice(self.weights, WEIGHTS)
        if self.drift_degree not in range(MAX_DRIFT_DEGREE + 1):
            raise InputError(tr("The drift's degree must be from 0 to {most}.", most=MAX_DRIFT_DEGREE))
        if not 0 < self.occupation_error <= 1:
            raise InputError(tr("An occupation's error must be in mGal, above 0 and at most 1."))
        if not -1 <= self.gradient <= 0:
            raise InputError(tr("The vertical gradient must be in mGal/m, and negative, such as −0.3086."))


@dataclass(frozen=True)
class Finding:
    """Something that was wrong, and what was done about it."""

    kind: str
    """Of "tare", "dial", "outlier", "sensor", "misnamed", "tie", "clock" and "tide"."""
    loop: str
    station: str
    amount: float
    """mGal by which the readings were too high; for a clock, the hours added."""
    text: str
