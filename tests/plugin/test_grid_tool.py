"""The options and results of the grid tool."""

import numpy as np
import pytest

from benchmarks.surveys import Spheres
from bouguer_qgis import core
from tests.plugin.harness import Log, memory_layer, refusal, run
from tests.support import EAST, NORTH, UTM, rms

FIELD = Spheres(0, side=10_000)
X, Y = np.random.default_rng(0).uniform(0, 10_000, (2, 300))
HEIGHT = 400 + 400 * np.sin(X / 900) * np.cos(Y / 1300)


def layer(crs=UTM, x=EAST + X, y=NORTH + Y, **fields):
    names = "".join(f"&field={name}:double" for name in fields)
    rows = zip(x, y, *(np.asarray(column).tolist() for column in fields.values()))
    features = [(f"Point({east} {north})", f"G{k}", *numbers) for k, (east, north, *numbers) in enumerate(rows)]
    stations = memory_layer(f"Point?crs={crs or UTM}&field=station:string{names}", features)
    if not crs:
        stations.setCrs(type(stations.crs())())
    return stations


def miss(path, height):
    grid = core.read_grid(path)
    east, north = grid.position(*np.indices(grid.values.shape)[::-1])
    return rms((grid.values - FIELD(east - EAST, north - NORTH, height))[np.isfinite(grid.values)])


def test_a_level_takes_heights_in_their_unit():
    values = FIELD(X, Y, HEIGHT)
    metres = run("grid", INPUT=layer(complete_ba=values, height=HEIGHT), LEVEL=800, CELL_SIZE=200)
    feet = run("grid", INPUT=layer(complete_ba=values, height=HEIGHT / 0.3048), LEVEL=800, CELL_SIZE=200, HEIGHT_UNIT=1)
    ground = run("grid", INPUT=layer(complete_ba=values), CELL_SIZE=200)
    assert miss(metres["OUTPUT"], 800) < 0.4 * miss(ground["OUTPUT"], 800)
    assert miss(feet["OUTPUT"], 800) == pytest.approx(miss(metres["OUTPUT"], 800), rel=0.01)
    assert "no field “height”" in refusal("grid", INPUT=layer(complete_ba=values), LEVEL=0)


def test_an_outlier_is_named_and_the_maps_error_is_a_result():
    log, values = Log(), FIELD(X, Y, 400) + 15 * (np.arange(300) == 12)
    found = run("grid", log, INPUT=layer(complete_ba=values), CELL_SIZE=200, GRID_OUTLIERS=False)
    assert any("G12 (+1" in line for line in log.lines)
    assert 1 / 1.5 < found["MAP_RMSE"] / miss(found["OUTPUT"], 400) < 1.5


def test_the_error_field_weights_the_stations():
    errors = np.where(np.arange(300) % 3, 0.02, 2.0)
    stations = layer(complete_ba=FIELD(X, Y, 400) + np.random.default_rng(1).normal(0, errors), sd=errors)
    plain, weighted = (run("grid", INPUT=stations, CELL_SIZE=200, ERROR_FIELD=field) for field in (None, "sd"))
    assert miss(weighted["OUTPUT"], 400) < 0.8 * miss(plain["OUTPUT"], 400)


def test_a_site_grid_of_absolute_gravity_with_a_mask_and_contours():
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(0, 61, 4.0), np.arange(0, 61, 4.0)))
    gravity = 979_800.01 - 0.04 * 8**3 / ((x - 28) ** 2 + (y - 32) ** 2 + 64) ** 1.5
    mask = memory_layer("Polygon?crs=EPSG:4326", [("Polygon((10 10, 50 10, 50 50, 10 50, 10 10))",)])
    stations = layer("", x, y, g=gravity)
    found = run("grid", INPUT=stations, VALUE_FIELD="g", CELL_SIZE=1, MASK=mask, CONTOURS="TEMPORARY_OUTPUT")
    grid = core.read_grid(found["OUTPUT"])
    assert grid.crs == "" and np.isfinite(grid.values).sum() == 1600
    assert np.nanmin(grid.values) == pytest.approx(979_799.97, abs=0.001)
    assert len(set(found.values("level", "CONTOURS"))) > 5


def test_a_table_of_another_anomaly_needs_no_typing():
    found = run("grid", INPUT=layer(free_air=X / 100, bouguer=Y / 1000), CELL_SIZE=500)
    assert core.read_grid(found["OUTPUT"]).tags["BOUGUER_FIELD"] == "bouguer"
    assert "no field “complete_ba”" in refusal("grid", INPUT=layer(simple_ba=X, plate_unit=Y))
