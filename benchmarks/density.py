"""How often the density intervals hold, and how the time and memory grow."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np

from bouguer_qgis import core
from bouguer_qgis.core.support.arrays import Array

from . import populations
from .measure import WORK, run_algorithm, write_points

TRIALS = Path(__file__).parents[2] / "shared" / "data" / "density-trials"
ZONES = 200


def _summary(name: str, zones: list[core.ZoneDensity], truth: list[float]) -> None:
    def error(method: str) -> str:
        errors = np.array([zone.estimates()[method] for zone in zones]) - truth
        known = errors[np.isfinite(errors)]
        return (
            f"{np.sqrt(np.mean(known**2)):.3f}" + f" ({len(known)} answers)" * (len(known) < len(zones))
            if len(known)
            else "none"
        )

    def coverage(method: str) -> float:
        return float(
            np.mean([zone.interval(method)[0] < true < zone.interval(method)[1] for zone, true in zip(zones, truth)])
        )

    textbook = np.mean(
        [abs(zone.parasnis.density - true) < 1.96 * zone.parasnis.sigma for zone, true in zip(zones, truth)]
    )
    print(
        f"{name}: RMS {error('generalised')}, coverage {coverage('generalised'):.1%}, width "
        f"{np.median([zone.high - zone.low for zone in zones]):.3f}; "
        f"Parasnis RMS {error('Parasnis')}, coverage {coverage('Parasnis'):.1%} (textbook {textbook:.1%}); fractal "
        f"RMS {error('fractal')}."
    )


def coverage() -> None:
    for population in populations.POPULATIONS:
        surveys = [populations.survey(population, seed) for seed in range(1000, 1000 + ZONES)]
        zones = [
            core.estimate_density(
                each.places[:, 0] / 111_319.5, each.places[:, 1] / 110_574.3, each.height, each.free_air, each.topo_unit
            ).rows[0]
            for each in surveys
        ]
        _summary(population, zones, [each.density for each in surveys])


def speed() -> None:
    if TRIALS.exists():
        table: Array = np.genfromtxt(TRIALS / "stations.csv", delimiter=",", names=True)
        terms = {name: table[name] for name in ("height", "free_air", "topo_unit")}
        found = core.estimate_density(
            table["lon"],
            table["lat"],
            table["height"],
            table["free_air"],
            table["topo_unit"],
            zones=core.read_zones(TRIALS / "zones.geojson"),
        )
        _summary(
            "density-trials",
            found.zones,
            [each["properties"]["true_rho"] for each in json.loads((TRIALS / "zones.geojson").read_text())["features"]],
        )
        parameters = {
            "INPUT": write_points("trials", "EPSG:4326", table["lon"], table["lat"], **terms),
            "ZONES": TRIALS / "zones.geojson",
            "OUTPUT": WORK / "trials-out.gpkg",
        }
        plain, reported = (
            run_algorithm("density", {**parameters, **more}).seconds for more in ({}, {"REPORT": WORK / "trials.html"})
        )
        print(f"The 100 trial zones: {plain:.0f} s, and {reported:.0f} s with the report.")
    else:
        print("The trial zones are skipped: ../shared/data is absent.")
    for count in (25_000, 50_000, 100_000):
        survey = populations.survey("blunders", 0, count)
        layer = write_points(
            "zone",
            "EPSG:32631",
            *(survey.places + 4e5).T,
            height=survey.height,
            free_air=survey.free_air,
            topo_unit=survey.topo_unit,
        )
        run = run_algorithm("density", {"INPUT": layer, "OUTPUT": WORK / "zone-out.gpkg"})
        print(
            f"One zone of {count:,}: {run.seconds:.1f} s, peak {run.gib:.2f} GiB, error "
            f"{run.results['DENSITY'] - survey.density:+.4f}."
        )
