"""Runs the benchmarks named on the command line, or all of them."""

import sys
from typing import Callable

from . import adjustment, density, errors, gridding, isostasy, level, network_trials, survey, terrain, worlds
from .measure import WORK

BENCHMARKS: dict[str, Callable[[], None]] = {
    "survey": survey.speed,
    "terrain": terrain.speed,
    "isostasy": isostasy.speed,
    "density": density.speed,
    "grid": gridding.clear_lake,
    "level": level.race,
    "network": adjustment.speed,
    "worlds": worlds.coverage,
    "coverage": density.coverage,
    "errors": errors.coverage,
    "grid-errors": gridding.stated_errors,
    "network-trials": network_trials.trials,
    "terrain-scattered": terrain.scattered,
    "terrain-scale": terrain.scale,
    "grid-scale": gridding.scale,
    "level-scale": level.scale,
    "network-scale": adjustment.scale,
}

WORK.mkdir(parents=True, exist_ok=True)
for name in sys.argv[1:] or BENCHMARKS:
    if name not in BENCHMARKS:
        sys.exit(f"There is no benchmark {name}; choose from {', '.join(BENCHMARKS)}.")
    print(f"\n== {name}", flush=True)
    BENCHMARKS[name]()
