"""The network adjustment's speed: against gsolve, and as the survey grows."""

from __future__ import annotations

import time
from pathlib import Path

import numpy as np

from bouguer_qgis.core.fieldwork.network.adjustment import adjust_network
from bouguer_qgis.core.fieldwork.network.settings import AdjustmentSettings
from bouguer_qgis.core.support.arrays import Array

from .measure import WORK, Measured, run_algorithm
from .network_trials import TARE, tare_sites
from .networks import GRADIENT, Network, Plan, make_network
from .peers import PeerUnavailable, run_peer

TARE_SHARE = 0.03


def _network(stations: int) -> Network:
    """Five readings a station."""
    return make_network(Plan(loops=stations // 20, new=20, own_repeats=7, old_repeats=5, meters=4, tie_error=0.0), 1)


def _write(name: str, columns: dict[str, Array]) -> Path:
    path = WORK / f"network_{name}.csv"
    rows = [columns, *zip(*columns.values())]
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return path


def _run_tools(network: Network) -> tuple[Measured, Measured]:
    """Import and adjustment with their defaults, from a field book to GeoPackages."""
    readings, points = network.readings, network.positions
    book = {
        "station": readings.station,
        "meter": readings.meter,
        "time_utc": readings.time,
        "reading_mgal": np.round(readings.reading, 4),
        "inst_h": np.round(readings.inst_h, 4),
    }
    fields = ("station", "longitude", "latitude", "height")
    positions = _write("points", {field: getattr(points, field) for field in fields})
    layer, stations = WORK / "network_readings.gpkg", WORK / "network_stations.gpkg"
    imported = run_algorithm(
        "importreadings", {"FILES": [_write("book", book)], "POSITIONS": positions, "OUTPUT": layer}
    )
    base = {"BASE": network.ties.station[0], "BASE_GRAVITY": network.ties.gravity[0]}
    return imported, run_algorithm("adjust", {"INPUT": layer, "POSITIONS": positions, **base, "OUTPUT": stations})


def _race(stations: int) -> None:
    """The whole tool, with its layers and its search for blunders, against gsolve's solver alone."""
    network = _network(stations)
    readings, points = network.readings, network.positions
    given = {
        **{name: getattr(readings, name).astype(str) for name in ("station", "meter", "loop")},
        **{name: getattr(points, name) for name in ("longitude", "latitude", "height")},
        "time": readings.time.astype("datetime64[ns]"),
        "value": readings.reading + readings.tide - GRADIENT * readings.inst_h,
        "names": points.station.astype(str),
        "tie_station": network.ties.station.astype(str),
        "tie_gravity": network.ties.gravity,
    }
    theirs = run_peer("gsolve", Path(__file__).with_name("gsolve_network.py"), given, minor=12)
    ours = _run_tools(network)[1].seconds
    start = time.perf_counter()
    adjust_network(readings, network.ties, points)
    core_alone = time.perf_counter() - start
    same_model = AdjustmentSettings(weights="equal", find_blunders=False, find_clock_errors=False)
    start = time.perf_counter()
    result = adjust_network(readings, network.ties, settings=same_model)
    same_work = time.perf_counter() - start
    apart = np.abs(result.gravity - theirs["gravity"][[int(name[1:]) for name in result.station]])
    seconds = float(theirs["seconds"])
    print(
        f"{stations} stations, {len(readings.time)} readings: gsolve {seconds:.1f} s; our tool {ours:.2f} s "
        f"({seconds / ours:.1f}×), its core {core_alone:.2f} s ({seconds / core_alone:.1f}×). With gsolve's model and "
        f"no search for blunders, the core takes {same_work:.3f} s ({seconds / same_work:.1f}×) and differs "
        f"by {1000 * apart.max():.2f} µGal at most.",
        flush=True,
    )


def speed(sizes: tuple[int, ...] = (1000, 4000)) -> None:
    """gsolve's matrices are dense, and need about 1 GiB at the larger size."""
    try:
        for stations in sizes:
            _race(stations)
    except PeerUnavailable as error:
        print(error)


def scale(sizes: tuple[int, ...] = (5000, 20_000)) -> None:
    """With a tare in some of the loops, since finding them is part of the work."""
    for stations in sizes:
        network, rng = _network(stations), np.random.default_rng(0)
        for loop in np.flatnonzero(rng.random(stations // 20) < TARE_SHARE).tolist():
            network.add_step(rng.choice(tare_sites(network, loop)), TARE)
        imported, adjusted = _run_tools(network)
        count = len(network.visit)
        print(
            f"{stations} stations, {count} readings: import {imported.seconds:.1f} s and {imported.gib:.2f} GiB; "
            f"adjust {adjusted.seconds:.1f} s ({1e6 * adjusted.seconds / count:.0f} µs a reading) and "
            f"{adjusted.gib:.2f} GiB",
            flush=True,
        )
