"""Runs the benchmarks named on the command line, or all of them."""

import sys

from . import density, gridding, terrain
from .measure import WORK

BENCHMARKS = {
    "terrain": terrain.speed,
    "density": density.speed,
    "grid": gridding.clear_lake,
    "coverage": density.coverage,
    "terrain-scale": terrain.scale,
    "grid-scale": gridding.scale,
}

WORK.mkdir(parents=True, exist_ok=True)
for name in sys.argv[1:] or BENCHMARKS:
    if name not in BENCHMARKS:
        sys.exit(f"There is no benchmark {name}; choose from {', '.join(BENCHMARKS)}.")
    print(f"\n== {name}", flush=True)
    BENCHMARKS[name]()
