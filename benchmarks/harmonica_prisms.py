"""Run by terrain.py in Harmonica's own venv: the pull of each station's prisms, and the seconds that it takes."""

import sys
import time

import harmonica
import numba
import numpy as np


def main() -> None:
    given = dict(np.load(sys.argv[1]))
    # It is parallel over stations, so each one is given often enough to fill every core.
    copies = 4 * numba.get_num_threads()
    values, seconds = [], []
    for k, height in enumerate(given["height"]):
        at, trials = (np.zeros(copies), np.zeros(copies), np.full(copies, height)), []
        for _ in range(2):  # the best counts, so compiling does not
            start = time.perf_counter()
            pull = harmonica.prism_gravity(at, given[f"prisms{k}"], given[f"densities{k}"], "g_z", disable_checks=True)
            trials.append((time.perf_counter() - start) / copies)
        values.append(pull[0])
        seconds.append(min(trials))
    versions = f"Harmonica {harmonica.__version__} on numba {numba.__version__}"
    np.savez(sys.argv[2], values=values, seconds=seconds, versions=versions)


if __name__ == "__main__":
    main()
