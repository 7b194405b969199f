"""Chains that start from an anomaly or from relative gravity, with no typing."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from bouguer_qgis import core
from tests.plugin.harness import refusal, run
from tests.support import SLAB, degrees, write_raster

DENSITY = 2.3
RNG = np.random.default_rng(2)
EAST, NORTH = RNG.uniform(-1500, 1500, (2, 40))
LON, LAT = degrees(EAST, NORTH)


def imported(tmp_path, columns, **parameters):
    rows = [columns, *zip(*columns.values())]
    (tmp_path / "table.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return run("importstations", FILE=str(tmp_path / "table.csv"), **parameters)


@pytest.fixture(scope="module")
def hills(tmp_path_factory):
    """A DEM, and the heights and the free-air anomaly of its rock."""
    along = (np.arange(121) - 60) * 100.0
    relief = 500 + 120 * np.sin(along / 400) * np.cos(along[:, None] / 550)
    dems = [write_raster(tmp_path_factory.mktemp("hills") / "dem.tif", relief, 100.0)]
    height = core.ground_heights(LON, LAT, dems)
    pull = core.terrain_correction(LON, LAT, height, dems, core.TerrainSettings(outer_radius=3000)).topo_unit
    return {"DEMS": dems, "OUTER_RADIUS": 3000}, height, DENSITY * pull - 20 + RNG.normal(0, 0.02, len(pull))


def test_a_free_air_anomaly_goes_through_the_survey_and_through_its_steps(tmp_path, hills):
    ground, height, free_air = hills
    stations = imported(tmp_path, {"lon": LON, "lat": LAT, "alt": height, "FAA": free_air}).layer()
    whole = run("survey", INPUT=stations, **ground)
    assert whole["DENSITY"] == pytest.approx(DENSITY, abs=0.02)
    assert whole.numbers("complete_ba") == pytest.approx(-20, abs=0.5)
    assert "replaced" not in whole.log
    corrected = run("terrain", INPUT=stations, DENSITY=DENSITY, **ground)
    assert corrected.numbers("complete_ba") == pytest.approx(-20, abs=0.1)
    assert run("density", INPUT=corrected.layer())["DENSITY"] == pytest.approx(DENSITY, abs=0.02)
    plate = run("reduce", INPUT=stations, CURVATURE=False).numbers("simple_ba")
    np.testing.assert_allclose(plate, free_air - 2.67 * SLAB * height, atol=2e-3)


def test_a_relative_survey_is_tied_or_says_that_its_level_is_arbitrary(tmp_path, hills):
    ground, height, free_air = hills
    gravity = core.normal_gravity(LAT) + free_air - core.free_air_correction(LAT, height)
    names = [f"{k:03}" for k in range(len(height))]
    columns = {"station": names, "lon": LON, "lat": LAT, "height": height, "gravity": gravity - gravity[16] + 2850}
    stations = imported(tmp_path, columns).layer()
    tied = run("reduce", INPUT=stations, BASE="16", BASE_GRAVITY=float(gravity[16]), ATMOSPHERE=False)
    np.testing.assert_allclose(tied.numbers("free_air"), free_air, atol=1e-6)
    assert "arbitrary" not in tied.log

    loose = run("survey", INPUT=stations, GRID=str(tmp_path / "grid.tif"), **ground)
    assert loose["DENSITY"] == pytest.approx(DENSITY, abs=0.02)
    assert loose.log.count("is arbitrary") == 1
    assert "arbitrary level" in loose.values("reduction")[0]
    assert "arbitrary level" in core.read_grid(loose["GRID"]).tags["BOUGUER_REDUCTION"]


def test_one_geoid_height_serves_the_next_step(tmp_path, hills):
    ground, height, _ = hills
    stations = imported(tmp_path, {"lon": LON, "lat": LAT, "h": height + 47, "g": 980_630 - 0.2 * height}).layer()
    reduced = run("reduce", INPUT=stations, GEOID_HEIGHT=47)
    assert run("terrain", INPUT=reduced.layer(), **ground).numbers("dem_diff") == pytest.approx(0, abs=1e-3)


def test_an_unusual_level_is_told_once_a_chain(tmp_path, hills):
    _, height, _ = hills
    first = imported(tmp_path, {"lon": LON, "lat": LAT, "h": height, "g": 980_300 - 0.2 * height})
    checked = run("checkstations", INPUT=first.layer())
    reduced = run("reduce", INPUT=checked.layer())
    assert [step.log.count("unusual") for step in (first, checked, reduced)] == [1, 0, 0]
    assert "unusual" in run("reduce", INPUT=first.layer(), OFFSET=-100).log


def test_a_bouguer_anomaly_on_a_local_grid_is_gridded_but_not_reduced(tmp_path):
    columns = {"X": EAST / 30, "Y": NORTH / 30, "Bouguer": EAST / 3000}
    saved = imported(tmp_path, columns, LOCAL_GRID=True, OUTPUT=str(tmp_path / "site.gpkg"))["OUTPUT"]
    assert QgsVectorLayer(saved).featureCount() == 40
    grid = core.read_grid(run("grid", INPUT=saved, METHOD=2, CELL_SIZE=5)["OUTPUT"])
    assert np.nanmedian(np.diff(grid.values, axis=1)) == pytest.approx(0.05, abs=1e-4)
    assert "latitudes" in refusal("reduce", INPUT=saved)

    placed = imported(tmp_path, {"lon": LON, "lat": LAT, "Bouguer": EAST / 3000}).layer()
    assert "Grid stations" in refusal("reduce", INPUT=placed)


def test_the_options_for_angles_reach_the_reader(tmp_path):
    columns = {"lon": [703000, 703130], "lat": [332400, 332430], "h": [900, 910], "g": [979_280, 979_279]}
    found = imported(tmp_path, columns, ANGLES=2, WEST_LONGITUDES=True, SOUTH_LATITUDES=True)
    assert (found.values("lon")[1], found.values("lat")[0]) == pytest.approx((-70.525, -33.4))
