"""Harmonica's equivalent sources on a level. It runs in the peer's venv, with the arrays of `level.py`."""

import sys
import time
import warnings

import harmonica
import numpy as np
import verde

DAMPINGS = (1e-4, 1e-3, 1e-2, 0.1, 1.0, 10.0, 100.0)
DEPTHS = (0.5, 1.0, 2.0, 3.0, 4.5, 7.0, 10.0, 15.0)
"""In mean distances between stations."""


def main() -> None:
    warnings.simplefilter("ignore")
    given = np.load(sys.argv[1])
    # numba compiles on first use, which is no part of a fit.
    warm = tuple(axis[:20] for axis in given["points"][0].T)
    harmonica.EquivalentSources(damping=1).fit(warm, given["values"][0, :20]).predict(warm)
    plain, tuned, seconds = [], [], []
    for points, values, cells in zip(given["points"], given["values"], given["cells"]):
        stations, targets = tuple(points.T.copy()), tuple(cells.T.copy())
        start = time.perf_counter()
        sources = harmonica.EquivalentSources(damping=1).fit(stations, values)
        seconds.append(time.perf_counter() - start)
        plain.append(sources.predict(targets))
        if given["is_tuned"]:
            spacing = np.sqrt(np.prod(np.ptp(points[:, :2], axis=0)) / len(points))
            trials = [
                harmonica.EquivalentSources(damping=damping, depth=depth * spacing)
                for damping in DAMPINGS
                for depth in DEPTHS
            ]
            best = max(trials, key=lambda trial: np.mean(verde.cross_val_score(trial, stations, values)))
            tuned.append(best.fit(stations, values).predict(targets))
    np.savez(sys.argv[2], plain=plain, tuned=tuned, seconds=seconds)


if __name__ == "__main__":
    main()
