"""How often the adjustment's error bars hold, and how often it finds what was planted, on synthetic networks."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from bouguer_qgis.core.fieldwork.network.adjustment import adjust_network
from bouguer_qgis.core.fieldwork.network.results import Adjustment
from bouguer_qgis.core.fieldwork.tides.body import earth_tide

from .ideal_tares import IdealDetector
from .networks import Network, Plan, make_network

TARE, NEAR = 0.1, 0.04
"""In mGal: a planted tare, and how near to it a step must come."""
ALLOWED_ERROR = 0.02
"""The repeats allow a tare to be found if they give its size with at most this standard error, in mGal. With more,
even one who knew its place could not come `NEAR` it 95 times in 100."""
PLANS = {
    "usual": Plan(),
    "quiet": Plan(setup_error=0.002, reading_error=0.002, bow=0.001),
    "fair": Plan(setup_error=0.008, reading_error=0.005),
    "noisy": Plan(setup_error=0.012, reading_error=0.008, readings=2),
    "one loop": Plan(loops=1, meters=1, own_repeats=5),
    "few repeats": Plan(own_repeats=1, old_repeats=1),
    "two ties, scales": Plan(loops=16, ties=2, scale_error=3e-4),
    "bowed drift": Plan(bow=0.01, loading=0.005),
}


@dataclass
class Score:
    stations: int = 0
    covered: int = 0
    unsolved: int = 0
    loops: int = 0
    false_tares: int = 0
    false_others: int = 0
    planted: int = 0
    found: int = 0
    allowed: int = 0
    found_allowed: int = 0
    ideal_found: int = 0
    ideal_found_allowed: int = 0
    ideal_false: int = 0

    def add_stations(self, network: Network, result: Adjustment) -> None:
        errors = network.errors(result.station, result.gravity)
        self.stations += int(np.isfinite(errors).sum())
        self.unsolved += int(np.isnan(errors).sum())
        self.covered += int(np.sum(np.abs(errors) <= 1.96 * result.g_sigma))


def tare_sites(network: Network, loop: int) -> list[int]:
    """The visits before which repeats allow a tare to be told: two stations are read on both sides of it in the loop,
    one of which is not the base, and it is not a wrong value at one visit that would mend both."""
    visits = np.flatnonzero(network.loop == loop)
    route = network.station[visits].tolist()
    repeats = [k for k, station in enumerate(route) if route.count(station) > 1]
    return [
        int(visits[k])
        for k in range(1, len(route))
        if len(set(route[:k]) & set(route[k:])) >= 2 and len(repeats) - len({route[each] for each in repeats}) >= 3
    ]


def _plant_tares(network: Network, share: float, seed: int) -> dict[int, tuple[int, float]]:
    """By loop, the visit at which its tare starts, and the amount."""
    rng, planted = np.random.default_rng(seed), {}
    for loop in np.flatnonzero(rng.random(network.loop.max() + 1) < share).tolist():
        sites = tare_sites(network, loop)
        if sites:
            amount = TARE * rng.choice([-1, 1])
            planted[loop] = int(rng.choice(sites)), amount
            network.add_step(*planted[loop])
    return planted


def score(plan: Plan, seeds: range, tare_share: float = 0.0) -> Score:
    """A planted tare counts as found if its loop gets a step `NEAR` it. Any other finding is false."""
    total = Score()
    for seed in seeds:
        network = make_network(plan, seed)
        planted = _plant_tares(network, tare_share, seed)
        result = adjust_network(network.readings, network.ties)
        tares = [(int(each.loop[1:]), each.amount) for each in result.findings if each.kind == "tare"]
        ideal = IdealDetector(plan, network, [site for site, _ in planted.values()])
        for loop, (site, amount) in planted.items():
            is_allowed = ideal.standard_error(site) <= ALLOWED_ERROR
            is_found = any(where == loop and abs(step - amount) < NEAR for where, step in tares)
            ideal_finds = bool(abs((ideal.search(loop) or 0) - amount) < NEAR)
            total.allowed += is_allowed
            total.found += is_found
            total.found_allowed += is_found and is_allowed
            total.ideal_found += ideal_finds
            total.ideal_found_allowed += ideal_finds and is_allowed
        total.add_stations(network, result)
        total.loops += plan.loops
        total.planted += len(planted)
        total.false_tares += len(tares) - len({loop for loop, _ in tares} & set(planted))
        total.false_others += len(result.findings) - len(tares)
        total.ideal_false += sum(ideal.search(loop) is not None for loop in range(plan.loops) if loop not in planted)
    return total


def set_clock(network: Network, hours: int, loop: str | None = None) -> None:
    """The clock runs ahead, in one loop or in all, and the tide is computed for what it shows."""
    readings = network.readings
    readings.time[readings.loop == (loop or readings.loop)] += np.timedelta64(hours, "h")
    readings.tide = earth_tide(readings.time, readings.tide_longitude, readings.tide_latitude)


def clocks_found(plan: Plan, hours: int, seeds: range) -> int:
    found = 0
    for seed in seeds:
        network = make_network(plan, seed)
        set_clock(network, hours)
        findings = adjust_network(network.readings, network.ties).findings
        found += {(each.kind, each.amount) for each in findings} == {("clock", -hours)}
    return found


def _shares(found: int, ideal: int, count: int) -> str:
    return f"{found / count:.1%} ({ideal / count:.1%}) of {count}" if count else ""


def trials(loops: int = 1000) -> None:
    """About so many loops for each line of the table."""
    print(f"The repeats allow a tare whose size they give to ±{ALLOWED_ERROR} mGal. In brackets, an ideal detector.")
    print(
        f"{'Network':18}{'Tares':>7}{'In 1.96σ':>10}{'Unsolved':>10}{'Found, of all':>24}{'Found, of allowed':>24}"
        f"{'False tares':>14}{'Others':>8}"
    )
    for name, plan in PLANS.items():
        for share in (0.0, 0.3):
            total = score(plan, range(min(loops // plan.loops, loops // 4)), share)
            of_all = _shares(total.found, total.ideal_found, total.planted)
            of_allowed = _shares(total.found_allowed, total.ideal_found_allowed, total.allowed)
            false = f"{total.false_tares / total.loops:.1%} ({total.ideal_false / total.loops:.1%})"
            print(
                f"{name:18}{share:7.0%}{total.covered / total.stations:10.1%}{total.unsolved:10}{of_all:>24}"
                f"{of_allowed:>24}{false:>14}{total.false_others / total.loops:8.1%}",
                flush=True,
            )
    seeds = range(loops // 25)
    for count in (2, 10):
        found = ", ".join(
            f"{hours:+} h: {clocks_found(replace(Plan(), loops=count, meters=1), hours, seeds)}"
            for hours in (1, -2, 6, -16)
        )
        print(f"Wrong clocks found in {len(seeds)} networks of {count} loops: {found}")
