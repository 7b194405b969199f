"""Real and reference surveys. These skip where ../shared/data is absent."""

import json

import numpy as np
import pytest

from benchmarks.gridding import CRS, Case
from bouguer_qgis import core
from bouguer_qgis.core.geometry.geodesy import project
from tests.support import assert_within_tolerance, bilinear, rms, shared, shared_table


def dems(survey):
    return [shared(f"{survey}/regional.tif"), shared(f"{survey}/dem.tif")]


def stations(table):
    return table["lon"], table["lat"], table["height"]


@pytest.mark.parametrize("accuracy", ["standard", "precise"])
def test_clear_lake_against_the_oracle(accuracy, either_backend):
    table = shared_table("clear-lake/reference.csv")
    found = core.terrain_correction(
        *stations(table), dems("clear-lake"), core.TerrainSettings(tie_radius=250, accuracy=accuracy)
    )
    assert_within_tolerance(found.terrain, table["expected"], accuracy)


def test_clear_lake_against_the_usgs():
    table = shared_table("clear-lake/stations.csv")
    found = core.terrain_correction(*stations(table), dems("clear-lake"))
    assert np.median(np.abs(found.terrain - table["usgs_tc"])) <= 0.15
    assert found.warnings == []


@pytest.mark.parametrize(
    ("files", "ring", "column", "curvature"),
    [
        (["8m"], (160, 2160), "gsolve_in", True),
        (["8m"], (160, 2160), "gsolve_in", False),
        (["8m", "200m"], (2160, 21_900), "gsolve_out", True),
        # gsolve's Earth is flat. On the sphere and this DEM alone, the dense integral itself is 0.018 from it.
        (["200m"], (2160, 21_900), "gsolve_out", False),
    ],
)
def test_wellington_against_gsolve(files, ring, column, curvature):
    table = shared_table("wellington/stations.csv")
    settings = core.TerrainSettings(2.67, *ring, gaps="sea level", curvature=curvature)
    places = core.to_degrees(table["easting"], table["northing"], "EPSG:2193")
    found = core.terrain_correction(
        *places, table["height"], [shared(f"wellington/dem_{name}.tif") for name in files], settings
    )
    assert rms(found.terrain - table[column]) < 0.015


def test_the_island_with_its_true_densities():
    table = shared_table("island/stations.csv")
    zones = core.read_zones(shared("island/zones.geojson"))
    found = core.terrain_correction(
        *stations(table), dems("island"), core.TerrainSettings(2.71), zones=zones, densities=[2.21, 2.71]
    )
    assert (
        rms(found.complete_ba(core.reduce_gravity(*stations(table), table["gravity"]).free_air) - table["true_ba"])
        < 0.05
    )


def test_the_island_from_gravity_alone():
    table = shared_table("island/stations.csv")
    survey = core.run_survey(
        *stations(table), table["gravity"], dems("island"), zones=core.read_zones(shared("island/zones.geojson"))
    )
    assert [zone.density for zone in survey.densities.zones] == pytest.approx([2.21, 2.71], abs=0.02)
    assert np.std(survey.complete_ba - table["true_ba"]) < 0.15


def test_southern_africa_in_one_call():
    table = core.read_stations(shared("southern-africa/stations.csv"))
    found = core.terrain_correction(table.x, table.y, table.height, [shared("southern-africa/regional.tif")])
    assert np.isfinite(found.terrain).all()
    assert found.dem_cover.min() == 1


def test_the_density_trials():
    table, path = shared_table("density-trials/stations.csv"), shared("density-trials/zones.geojson")
    truth = np.array([feature["properties"]["true_rho"] for feature in json.loads(path.read_text())["features"]])
    zones = core.estimate_density(
        *stations(table), table["free_air"], table["topo_unit"], zones=core.read_zones(path)
    ).zones
    density, low, high, fractal, *parasnis = np.array(
        [(zone.density, zone.low, zone.high, zone.fractal.density, *zone.interval("Parasnis")) for zone in zones]
    ).T
    assert rms(density - truth) <= 0.015
    assert np.mean((low < truth) & (truth < high)) >= 0.9
    # This geology is so rough that the stations cannot rule out patchy rock, which the intervals allow for.
    assert np.median(high - low) <= 0.12
    assert rms(fractal - truth) <= 0.08
    assert np.mean((parasnis[0] < truth) & (truth < parasnis[1])) >= 0.85


def test_clear_lake_densities():
    table = shared_table("clear-lake/stations.csv")
    topo_unit = (table["usgs_faa"] - table["usgs_cba"]) / 2.67
    zones = core.estimate_density(
        *stations(table), table["usgs_faa"], topo_unit, zones=core.read_zones(shared("clear-lake/zones.geojson"))
    ).zones
    assert [zone.parasnis.density for zone in zones] == pytest.approx([2.36, 1.88, 2.72, 1.72], abs=0.02)
    assert [zone.plane.density for zone in zones] == pytest.approx([2.62, 1.85, 2.80, 3.08], abs=0.02)
    # The Sonoma hills' published trial value rests on height blunders; docs/accuracy.md has the figures.
    assert [zones[k].density for k in (0, 1, 3)] == pytest.approx([2.69, 2.32, 2.16], abs=0.08)


def test_clear_lakes_joint_and_generalised_intervals_overlap_with_no_idle_warning():
    table, zones = shared_table("clear-lake/stations.csv"), core.read_zones(shared("clear-lake/zones.geojson"))
    survey = core.run_survey(*stations(table), table["gravity"], dems("clear-lake"), zones=zones)
    for row in survey.densities.rows:
        assert max(row.joint.low, row.generalised.low) < min(row.joint.high, row.generalised.high)
        assert row.high - row.low < 0.5
        assert "disagree" not in row.fields()["warning"]
    assert survey.density_interval[0] < survey.density < survey.density_interval[1]


def test_clear_lake_withheld_stations():
    table = shared_table("clear-lake/stations.csv")
    table = table[np.sort(np.unique(table["lon"] + 1j * table["lat"], return_index=True)[1])]
    case = Case(*project(table["lon"], table["lat"], "EPSG:4326", CRS), table["usgs_cba"], 100)
    misses, sigma = np.zeros((2, len(table)))
    for out in (np.arange(len(table)) % 5 == fold for fold in range(5)):
        found = case.ours(~out, "kriging")
        misses[out], sigma[out] = (
            (case.at_stations(found.grid.values) - case.values)[out],
            case.at_stations(found.error.values)[out],
        )
    assert rms(misses) <= 1.045
    assert 0.9 <= np.mean(np.abs(misses) < 1.96 * sigma) <= 0.98


@pytest.mark.parametrize("seed", range(3))
def test_clear_lake_checks(seed):
    table, rng = shared_table("clear-lake/stations.csv"), np.random.default_rng(seed)
    planted = np.isin(np.arange(len(table)), rng.choice(len(table), 20, replace=False))
    flags = core.check_stations(
        *stations(table), table["gravity"] + planted * rng.choice([-10, 10], len(table)), dems("clear-lake")
    ).flags
    assert flags["outlier"][planted].sum() >= 18
    assert flags["outlier"][~planted].mean() < 0.02
    off = np.abs(table["height"] - bilinear(shared("clear-lake/dem.tif"))(table["lon"], table["lat"])) > 50
    assert off.any()
    np.testing.assert_array_equal(flags["off DEM"], off)
