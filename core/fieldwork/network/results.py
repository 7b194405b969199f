"""What an adjustment gives. Gravity is in mGal, and times are UTC."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...language import tr
from ...support.arrays import Array
from ..times import HOUR, to_stamps
from .blunders import Diagnosis
from .equations import Solution, loop_clocks
from .precision import Tests
from .settings import AdjustmentSettings, Finding


@dataclass(frozen=True)
class Occupations:
    """One entry a visit to a station, by loop and time."""

    station: Array
    """Its place in the adjustment's stations."""
    loop: Array
    """Its place in the adjustment's loops."""
    time: Array
    count: Array
    value: Array
    """scale × reading + tide, moved to the mark."""
    sigma: Array
    drift: Array
    """Since the loop's start, steps included."""
    residual: Array
    """Fitted − observed; NaN where nothing checks the visit."""
    tau: Array
    used: Array
    notes: list[str]


@dataclass(frozen=True)
class Loop:
    name: str
    meter: str
    rows: Array
    """Of its occupations."""
    degree: int
    rate: float
    """The drift's mean, in mGal/h; NaN if it is not determined."""
    curve_time: Array
    curve: Array
    """The drift as applied, steps included."""


@dataclass(frozen=True)
class Meter:
    name: str
    scale: float
    scale_sigma: float
    """NaN if the scale was not solved for."""
    error: float
    """Of a usual occupation."""


@dataclass(frozen=True)
class Tie:
    station: str
    gravity: float
    """At the mark."""
    sigma: float
    residual: float
    used: bool


@dataclass
class Adjustment:
    """The arrays have one entry a station, in the order first read. One without a result has NaN, and a note."""

    station: list[str]
    gravity: Array
    g_sigma: Array
    visits: Array
    longitude: Array
    latitude: Array
    height: Array
    point: Array
    """The row of the station's surveyed point, or −1."""
    notes: list[str]
    occupations: Occupations
    loops: list[Loop]
    meters: list[Meter]
    ties: list[Tie]
    tests: Tests
    findings: list[Finding]
    stations_without_point: list[str]
    points_without_station: list[str]
    settings: AdjustmentSettings
    warnings: list[str]

    def summary(self) -> str:
        return tr(
            "Stations with gravity: {solved} of {count}, from {occupations} occupations in {loops} loops.",
            solved=np.isfinite(self.gravity).sum(),
            count=len(self.station),
            occupations=len(self.occupations.time),
            loops=len(self.loops),
        )


def free_loops(solution: Solution, is_free: Array) -> Array:
    """The loops whose drift is not determined. One that is a single occupation has none to determine."""
    loops = len(solution.observed.loop_names)
    is_long = np.bincount(solution.observed.loop, solution.weight[: solution.occupations] > 0, loops) > 1
    return is_free[solution.first_of_loop[1:] - 1] & (solution.model.degree > 0) & is_long


def list_loops(solution: Solution, is_free: Array) -> tuple[list[Loop], Array]:
    """The loops that have occupations, and each occupation's drift."""
    observed, (middle, half) = solution.observed, loop_clocks(solution.observed)
    steps = solution.effect({fault: amount for fault, amount in solution.amounts().items() if fault.is_step})
    starts = np.r_[np.flatnonzero(np.diff(observed.loop, prepend=-1)), solution.occupations]
    loops, drift = [], np.full(solution.occupations, np.nan)
    for start, end in zip(starts, starts[1:]):
        rows, loop = np.arange(start, end), observed.loop[start]
        terms = slice(solution.first_of_loop[loop] + 1, solution.first_of_loop[loop + 1])
        seconds, degree, jumps = observed.seconds[rows], int(solution.model.degree[loop]), steps[rows]
        # A step is drawn half way between its two occupations.
        breaks = (seconds[1:] + seconds[:-1])[np.diff(jumps) != 0] / 2
        times = np.sort(np.r_[np.linspace(seconds[0], seconds[-1], 25 if degree > 1 else 2), breaks - 1, breaks + 1])
        smooth = np.polyval([*solution.unknowns[terms][::-1], 0], (np.r_[seconds, times] - middle[loop]) / half[loop])
        smooth -= np.nan if is_free[terms].any() or not solution.weight[rows].any() else smooth[0]
        drift[rows] = smooth[: len(rows)] + jumps
        curve = smooth[len(rows) :] + jumps[np.searchsorted((seconds[1:] + seconds[:-1]) / 2, times)]
        rate = float(smooth[-1] / (2 * half[loop]) * HOUR)
        meter = observed.meter_names[observed.meter[start]]
        loops.append(Loop(observed.loop_names[loop], meter, rows, degree, rate, to_stamps(times), curve))
    return loops, drift


def occupation_notes(solution: Solution, diagnosis: Diagnosis, failing: Array) -> list[str]:
    observed, count = solution.observed, solution.occupations
    notes = np.full(count, "", dtype=object)
    notes[failing[:count]] = tr("fails the τ test")
    notes[~solution.tied[observed.station]] = tr("not connected to a tie")
    notes[np.isin(observed.loop, solution.model.dropped_loops)] = tr("failing sensor")
    for row, logged in diagnosis.renamed.items():
        notes[row] = tr("logged as {name}", name=observed.station_names[logged])
    for fault in (fault for fault in solution.model.faults if fault.row < count):
        notes[fault.row] = tr("first after a step") if fault.is_step else tr("outlier")
    return notes.tolist()
