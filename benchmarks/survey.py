"""The whole chain on Clear Lake with its report, side by side with release 1.0.0."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

from bouguer_qgis import core

from .measure import ROOT, WORK, release_checkout, write_points

DATA = ROOT.parent / "shared" / "data" / "clear-lake"
REPEATS = 3

IN_THE_CORE = """
import sys, time
from bouguer_qgis import core
folder = sys.argv[1]
table, zones = core.read_stations(folder + "/stations.csv"), core.read_zones(folder + "/zones.geojson")
dems, run, report = [folder + "/dem.tif", folder + "/regional.tif"], core.run_survey, core.survey_report
start = time.perf_counter()
report(run(table.x, table.y, table.height, table.gravity, dems, zones=zones))
print(time.perf_counter() - start)
"""


def _in_the_core(checkout: Path, environment: dict[str, str]) -> float:
    command = [sys.executable, "-c", IN_THE_CORE, str(DATA)]
    return float(json.loads(subprocess.check_output(command, cwd=checkout, env=environment)))


def _through_qgis(checkout: Path, environment: dict[str, str], stations: Path) -> float:
    files = {
        "OUTPUT": "out.gpkg",
        "DENSITIES": "rho.gpkg",
        "GRID": "ba.tif",
        "CONTOURS": "ba.gpkg",
        "REPORT": "ba.html",
    }
    words = [f"INPUT={stations}", f"DEMS={DATA}/dem.tif", f"DEMS={DATA}/regional.tif", f"ZONES={DATA}/zones.geojson"]
    for name, file in files.items():
        (WORK / file).unlink(missing_ok=True)
        words.append(f"{name}={WORK / file}")
    start = time.perf_counter()
    command = [checkout / "scripts" / "qgis_process.sh", "run", "bouguer:survey", "--", *words]
    subprocess.run([str(word) for word in command], env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def speed() -> None:
    if not DATA.exists():
        print("Skipped: ../shared/data is absent.")
        return
    table = core.read_stations(DATA / "stations.csv")
    stations = write_points("clear-lake", "EPSG:4326", table.x, table.y, height=table.height, gravity=table.gravity)
    plain = {name: value for name, value in os.environ.items() if name != "OPENBLAS_NUM_THREADS"}
    # The release is at its best with one BLAS thread, which its manual told users to set.
    runners = {"now": (ROOT, plain), "release": (release_checkout(), {**plain, "OPENBLAS_NUM_THREADS": "1"})}
    in_core: dict[str, list[float]] = {name: [] for name in runners}
    in_qgis: dict[str, list[float]] = {name: [] for name in runners}
    for _ in range(REPEATS):
        for name, (checkout, environment) in runners.items():
            in_core[name].append(_in_the_core(checkout, environment))
            in_qgis[name].append(_through_qgis(checkout, environment, stations))
    for way, times in (("In the core", in_core), ("Through qgis_process, with two starts of QGIS", in_qgis)):
        now, then = (statistics.median(times[name]) for name in runners)
        print(f"{way}: {now:.1f} s against the release's {then:.1f} s, which is {now / then:.2f} of it.")
