"""Runs a Processing algorithm in a process of its own, for its time and peak memory."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from bouguer_qgis.core.support.arrays import Array

ROOT = Path(__file__).resolve().parents[1]
WORK = ROOT / "build" / "bench"
RELEASE = "8cea132"


class Measured(NamedTuple):
    seconds: float
    gib: float
    """The peak of the whole process, QGIS included."""
    results: dict[str, Any]


def release_checkout() -> Path:
    """The source of release 1.0.0, to race against."""
    folder = WORK / RELEASE
    if not folder.exists():
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
        folder.mkdir()
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def run_algorithm(name: str, parameters: dict[str, Any], cancel_after: float = 0.0, checkout: Path = ROOT) -> Measured:
    """With `cancel_after` seconds, the time is that from the cancel to the algorithm's return."""
    command = [sys.executable, "-m", "benchmarks.measure", json.dumps([name, parameters, cancel_after], default=str)]
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    if checkout != ROOT:
        environment["OPENBLAS_NUM_THREADS"] = "1"  # the release is at its best so
    done = subprocess.run(command, stdout=subprocess.PIPE, check=True, env=environment, cwd=checkout)
    return Measured(*json.loads(done.stdout.splitlines()[-1]))


def write_points(name: str, crs: str, x: Array, y: Array, **fields: Array) -> Path:
    """A GeoPackage of stations."""
    table, layer = WORK / f"{name}.csv", WORK / f"{name}.gpkg"
    np.savetxt(
        table, np.column_stack([x, y, *fields.values()]), "%.7f", ",", header=",".join(["x", "y", *fields]), comments=""
    )
    layer.unlink(missing_ok=True)
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "KEEP_GEOM_COLUMNS=NO", "AUTODETECT_TYPE=YES"]
    subprocess.run(
        ["ogr2ogr", "-a_srs", crs, layer, table, *(word for option in options for word in ("-oo", option))], check=True
    )
    table.unlink()
    return layer


def _main() -> None:
    from scripts.headless import run, start_qgis

    name, parameters, cancel_after = json.loads(sys.argv[1])
    start_qgis()
    from qgis.core import QgsProcessingFeedback

    import bouguer_qgis.core.survey.chain  # noqa: F401 (importing is no part of a run in a live QGIS)

    feedback, start = QgsProcessingFeedback(), time.perf_counter()
    if cancel_after:
        threading.Timer(cancel_after, feedback.cancel).start()
    results = run(name, parameters, feedback, must_succeed=not cancel_after)
    seconds = time.perf_counter() - start - cancel_after
    # getrusage would count the parent's peak too.
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    print(json.dumps([seconds, int(peak.split()[1]) / 2**20, results]), flush=True)
    os._exit(0)


if __name__ == "__main__":
    _main()
