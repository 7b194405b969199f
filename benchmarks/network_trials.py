"""How often the adjustment's error bars hold, and how often it finds what was planted, on synthetic networks."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from bouguer_qgis.core.fieldwork.network.adjustment import adjust_network
from bouguer_qgis.core.fieldwork.network.results import Adjustment
from bouguer_qgis.core.fieldwork.tides.body import earth_tide

from .networks import Network, Plan, make_network

TARE = 0.1
PLANS = {
    "usual": Plan(),
    "quiet": Plan(setup_error=0.002, reading_error=0.002, bow=0.001),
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


def score(plan: Plan, seeds: range, tare_share: float = 0.0) -> Score:
    """A planted tare counts as found if its loop gets a step within 0.04 mGal of it. Any other finding is false."""
    total = Score()
    for seed in seeds:
        network, rng, planted = make_network(plan, seed), np.random.default_rng(seed), {}
        for loop in np.flatnonzero(rng.random(plan.loops) < tare_share).tolist():
            sites = tare_sites(network, loop)
            if sites:
                planted[f"L{loop}"] = amount = TARE * rng.choice([-1, 1])
                network.add_step(rng.choice(sites), amount)
        result = adjust_network(network.readings, network.ties)
        tares = [each for each in result.findings if each.kind == "tare"]
        right = {each.loop for each in tares if abs(each.amount - planted.get(each.loop, np.inf)) < 0.04}
        total.add_stations(network, result)
        total.loops += plan.loops
        total.planted += len(planted)
        total.found += len(right)
        total.false_tares += len(tares) - len({each.loop for each in tares} & set(planted))
        total.false_others += len(result.findings) - len(tares)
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


def trials(loops: int = 1000) -> None:
    """About so many loops for each line of the table."""
    print(f"{'Network':18}{'Tares':>7}{'In 1.96σ':>10}{'Unsolved':>10}{'Found':>14}{'False tares':>13}{'Others':>8}")
    for name, plan in PLANS.items():
        for share in (0.0, 0.3):
            total = score(plan, range(min(loops // plan.loops, loops // 4)), share)
            found = f"{total.found / total.planted:.1%} of {total.planted}" if total.planted else ""
            print(
                f"{name:18}{share:7.0%}{total.covered / total.stations:10.1%}{total.unsolved:10}{found:>14}"
                f"{total.false_tares / total.loops:13.1%}{total.false_others / total.loops:8.1%}",
                flush=True,
            )
    seeds = range(loops // 25)
    for count in (2, 10):
        found = ", ".join(
            f"{hours:+} h: {clocks_found(replace(Plan(), loops=count, meters=1), hours, seeds)}"
            for hours in (1, -2, 6, -16)
        )
        print(f"Wrong clocks found in {len(seeds)} networks of {count} loops: {found}")
