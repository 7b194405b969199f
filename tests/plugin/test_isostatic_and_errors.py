"""The isostatic tool, and the terrain tool's error budget."""

from pathlib import Path

import numpy as np
import pytest

from benchmarks.roots import dense_roots
from tests.plugin.harness import memory_layer, refusal, run
from tests.support import EAST, NORTH, UTM, write_raster


@pytest.fixture
def plateau(tmp_path):
    return [write_raster(tmp_path / "plateau.tif", np.full((200, 200), 1000), 2000)]


def stations(**fields):
    """Three on the plateau."""
    fields = {"height": [1000.0] * 3, **fields}
    definition = f"Point?crs={UTM}" + "".join(f"&field={name}:double" for name in fields)
    rows = [[f"POINT({EAST + 100 * k} {NORTH})", *row] for k, row in enumerate(zip(*fields.values()))]
    return memory_layer(definition, rows)


def root(load, **crust):
    return dense_roots(lambda longitude, _: np.full_like(longitude, load), 9, 45, 1000, rays=200, **crust)


def test_the_isostatic_anomaly_is_the_bouguer_anomaly_without_the_roots(plateau):
    found = run("isostatic", INPUT=stations(complete_ba=[-90.0, None, -80.0]), DEMS=plateau)
    np.testing.assert_allclose(found.numbers("iso_corr"), root(2670), atol=0.05)
    np.testing.assert_allclose(found.numbers("iso_anom"), np.array([-90, np.nan, -80]) + root(2670), atol=0.05)
    assert found.values("note") == [None, "isostatic: no complete Bouguer anomaly", None]
    assert found.values("isostasy")[0].startswith("Airy, crust 30 km, contrast 0.3")


def test_its_options_count_and_no_stale_anomaly_is_left(plateau, tmp_path):
    crust = {"CRUST_THICKNESS": 20_000, "CONTRAST": 450, "INNER_RADIUS": 5000, "OUTER_RADIUS": 80_000}
    output = str(tmp_path / "roots.shp")
    found = run("isostatic", INPUT=stations(iso_anom=[1.0] * 3), DEMS=plateau, DENSITY=2400, OUTPUT=output, **crust)
    expected = root(2400, crust=20_000, contrast=0.45, inner=5000, outer=80_000)
    np.testing.assert_allclose(found.numbers("iso_corr"), expected, atol=0.05)
    assert "iso_anom" not in found.layer().fields().names()
    assert "no complete_ba" in found.log


def test_a_crust_in_kilometres_is_refused_and_another_density_is_pointed_out(plateau):
    assert "enter metres" in refusal("isostatic", INPUT=stations(), DEMS=plateau, CRUST_THICKNESS=30)
    corrected = run("terrain", INPUT=stations(free_air=[0.0] * 3), DEMS=plateau, DENSITY=2.3)
    assert "reduced with 2.30" in run("isostatic", INPUT=corrected.layer(), DEMS=plateau).log
    assert "reduced with" not in run("isostatic", INPUT=corrected.layer(), DEMS=plateau, DENSITY=2.3).log


@pytest.mark.parametrize(
    ("parameters", "gravity", "height"),
    [
        ({"HEIGHT_ERROR": 1}, [0.1, 0.2, 0.3], [1, 1, 1]),
        ({"HEIGHT_ERROR": 0, "ERROR_FIELD": "sd"}, [0.5, 0.5, 0.5], [0, 0, 0]),
        ({"HEIGHT_ERROR": 3, "HEIGHT_ERROR_FIELD": "dh"}, [0.1, 0.2, 0.3], [2, 3, 0.5]),
        ({"HEIGHT_ERROR_FIELD": "dh"}, [0.1, 0.2, 0.3], [2, 1.25, 0.5]),
    ],
)
def test_terrain_writes_the_errors_that_were_stated(plateau, parameters, gravity, height):
    layer = stations(g_sigma=[0.1, 0.2, 0.3], sd=[0.5] * 3, dh=[2.0, None, 0.5])
    found = run("terrain", INPUT=layer, DEMS=plateau, **parameters)
    np.testing.assert_allclose(found.numbers("ba_sigma"), np.hypot(gravity, 0.1966 * np.array(height)), atol=1e-3)
    np.testing.assert_allclose(found.numbers("tc_sigma"), 0, atol=1e-3)
    assert "estimated" not in found.log
    assert not found.get("REPORT")


def test_terrain_says_what_it_estimated_and_reports_on_request(plateau, tmp_path):
    layer = stations(height=[1000.4, 999.7, 1000.2], free_air=[1.0, None, 2.0], iso_anom=[0.0] * 3)
    found = run("terrain", INPUT=layer, DEMS=plateau, REPORT=str(tmp_path / "errors.html"))
    assert "No height error was given. It is estimated" in found.log
    assert np.isnan(found.numbers("ba_sigma")).tolist() == [False, True, False]
    assert found.values("note")[1] == "terrain: no free-air anomaly"
    assert "iso_anom" not in found.layer().fields().names()
    assert "The largest source is the heights" in Path(found["REPORT"]).read_text(encoding="utf-8")
