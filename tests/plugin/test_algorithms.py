"""Each tool gives the core's answer under the names that users build on."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsRasterLayer

from bouguer_qgis import core
from bouguer_qgis.provider import ALGORITHMS
from tests.plugin.harness import memory_layer, run
from tests.support import SLAB, UTM, degrees, write_raster

PUBLIC = {
    "survey": "INPUT GRAVITY_FIELD HEIGHT_FIELD DEMS ZONES DENSITY OUTPUT DENSITIES GRID CONTOURS REPORT "
    "HEIGHT_ERROR HEIGHT_ERROR_FIELD ZONE_BASE BASE BASE_GRAVITY GEOID_HEIGHT",
    "example": "FOLDER",
    "importstations": "FILE CRS OUTPUT",
    "checkstations": "INPUT GRAVITY_FIELD HEIGHT_FIELD DEMS OUTPUT REPORT",
    "reduce": "INPUT GRAVITY_FIELD HEIGHT_FIELD DENSITY NORMAL_GRAVITY FREE_AIR ATMOSPHERE CURVATURE OUTPUT "
    "BASE BASE_GRAVITY GEOID_HEIGHT",
    "terrain": "INPUT HEIGHT_FIELD DEMS DENSITY INNER_RADIUS OUTER_RADIUS TIE_RADIUS SEA WATER_DENSITY "
    "GAPS ACCURACY ZONES ZONE_DENSITY_FIELD HEIGHT_ERROR HEIGHT_ERROR_FIELD ZONE_BASE OUTPUT",
    "density": "INPUT FREE_AIR_FIELD TOPO_FIELD WATER_FIELD HEIGHT_FIELD ZONES DEMS METHOD OUTPUT REPORT",
    "densityprofile": "INPUT LINE WIDTH OUTPUT REPORT",
    "densitybias": "SCENARIO OUTPUT REPORT",
    "anomaly": "INPUT DENSITY ZONES ZONE_DENSITY_FIELD OUTPUT",
    "grid": "INPUT VALUE_FIELD METHOD CELL_SIZE BLANK_DISTANCE EXTENT CRS MASK LEVEL HEIGHT_FIELD "
    "OUTPUT ERROR CONTOURS",
    "residual": "INPUT METHOD REGIONAL RESIDUAL",
    "mapsheet": "INPUT STATIONS ZONES CONTOURS TITLE OUTPUT",
    "densitymap": "INPUT FREE_AIR_FIELD TOPO_FIELD WATER_FIELD HEIGHT_FIELD CELL_SIZE OUTPUT ERROR REPORT",
    "derivatives": "INPUT HEIGHT VERTICAL HORIZONTAL TILT",
    "isostatic": "INPUT HEIGHT_FIELD DEMS DENSITY CRUST_THICKNESS CONTRAST INNER_RADIUS OUTER_RADIUS SEA "
    "WATER_DENSITY OUTPUT",
    "importreadings": "FILES CALIBRATIONS UTC_OFFSET TIDE POSITION OUTPUT",
    "adjust": "INPUT TIES BASE BASE_GRAVITY POSITIONS DRIFT_DEGREE OUTPUT OCCUPATIONS REPORT",
}
CHOICES = {
    ("reduce", "NORMAL_GRAVITY"): "GRS80,WGS84,GRS67,IGF1930",
    ("reduce", "FREE_AIR"): "second order,linear",
    ("terrain", "GAPS"): "leave out,sea level,stop",
    ("terrain", "ACCURACY"): "standard,precise",
    ("density", "METHOD"): "automatic,Parasnis,Nettleton,with a plane,fractal,generalised,joint",
    ("grid", "METHOD"): "kriging,minimum curvature,linear",
    ("residual", "METHOD"): "polynomial,upward continuation,Gaussian",
}


def tool(name):
    return QgsApplication.processingRegistry().algorithmById(f"bouguer:{name}")


def test_the_public_names_and_choice_numbers():
    assert {algorithm().name() for algorithm in ALGORITHMS} == set(PUBLIC)
    for name, parameters in PUBLIC.items():
        assert set(parameters.split()) <= {each.name() for each in tool(name).parameterDefinitions()}
        assert all(each.help() for each in tool(name).parameterDefinitions())
    for (name, parameter), keys in CHOICES.items():
        assert ",".join(tool(name).parameterDefinition(parameter).metadata()["keys"]).startswith(keys)


def test_the_toolbox_lists_the_tools_in_the_order_of_work():
    tools = [algorithm() for algorithm in ALGORITHMS]
    assert sorted(tools, key=lambda each: (each.group(), each.displayName().lower())) == tools


def test_survey(surveyed):
    assert surveyed.numbers("density", "DENSITIES") == pytest.approx(
        surveyed.numbers("true_rho", "DENSITIES"), abs=0.03
    )
    assert np.std(surveyed.numbers("complete_ba") - surveyed.numbers("true_ba")) < 0.15
    assert "Edifice" in Path(surveyed["REPORT"]).read_text(encoding="utf-8")
    assert surveyed.percentages == sorted(surveyed.percentages)
    assert len(surveyed.percentages) > 10
    written = [*surveyed.layer().fields().names(), *surveyed.layer("DENSITIES").fields().names()]
    assert [name for name in written if len(name) > 10] == ["complete_ba"]
    assert not list(Path(surveyed["GRID"]).parent.glob(".unfinished*"))


@pytest.mark.filterwarnings("error:The truth value of an empty array")
def test_survey_reports_with_no_zones(island):
    found = run("survey", INPUT=island["INPUT"], DEMS=island["DEMS"], REPORT="TEMPORARY_OUTPUT")
    assert f"{found['DENSITY']:.8g}" in Path(found["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize("extension", ["gpkg", "shp"])
def test_the_steps_chain_with_no_typing(island, surveyed, tmp_path, extension):
    def step(name, previous, **parameters):
        return run(name, INPUT=previous["OUTPUT"], **{"OUTPUT": str(tmp_path / f"{name}.{extension}"), **parameters})

    reduced = step("reduce", {"OUTPUT": island["INPUT"]})
    terrain = step("terrain", reduced, DEMS=island["DEMS"])
    density = step("density", terrain, ZONES=island["ZONES"], DEMS=island["DEMS"], REPORT=str(tmp_path / "report.html"))
    assert density.values("method") == ["joint"] * 2
    assert density.numbers("density") == pytest.approx(surveyed.numbers("density", "DENSITIES"), abs=1e-3)
    masses = step(
        "terrain",
        reduced,
        DEMS=island["DEMS"],
        ZONES=density["OUTPUT"],
        DENSITY=density["BACKGROUND"],
        OUTPUT=str(tmp_path / f"masses.{extension}"),
    )
    field = "complete_ba"[: 10 if extension == "shp" else None]
    np.testing.assert_allclose(masses.numbers(field), surveyed.numbers("complete_ba"), atol=0.02)
    again = step("anomaly", masses, DENSITY=2670)
    np.testing.assert_allclose(again.numbers(field), terrain.numbers(field), atol=1e-3)
    assert field not in again.layer().fields().names()[:-3]
    assert step("grid", masses, OUTPUT=str(tmp_path / "grid.tif"))["CV_RMSE"] == pytest.approx(
        surveyed["CV_RMSE"], rel=0.1
    )


def test_reduce_takes_every_option():
    layer = memory_layer("Point?crs=EPSG:4326&field=g:double&field=h:double", [("Point(10 45)", 4000, 1000 / 0.3048)])
    found = run(
        "reduce",
        INPUT=layer,
        GRAVITY_FIELD="g",
        HEIGHT_FIELD="h",
        GRAVITY_UNIT=1,
        HEIGHT_UNIT=1,
        OFFSET=980_000,
        DENSITY=2210,
        NORMAL_GRAVITY=2,
        FREE_AIR=1,
        ATMOSPHERE=False,
        CURVATURE=False,
    )
    assert found.numbers("simple_ba")[0] == pytest.approx(980_400 - 980_619.046 + 308.6 - 2.21 * 41.936, abs=2e-3)
    assert found.numbers("height_m")[0] == pytest.approx(1000)


def test_heights_that_the_reduction_converted_serve_the_next_step(tmp_path):
    (x,), (y,) = degrees(0, 0)
    layer = memory_layer(
        "Point?crs=EPSG:4326&field=gravity:double&field=height:double", [(f"Point({x} {y})", 980_530, 547)]
    )
    reduced = run("reduce", INPUT=layer, GEOID=write_raster(tmp_path / "geoid.tif", np.full((4, 4), 47), 1000))
    found = run(
        "terrain",
        INPUT=reduced.layer(),
        DEMS=[write_raster(tmp_path / "dem.tif", np.full((99, 99), 500))],
        OUTER_RADIUS=1000,
        RING_EDGES="100; 500",
    )
    assert found.numbers("dem_diff")[0] == pytest.approx(0, abs=1e-6)
    assert [found.numbers(f"tc_ring{k}")[0] for k in (1, 2, 3)] == pytest.approx([0] * 3, abs=1e-5)


def test_terrain_with_dry_land_and_a_lake(tmp_path):
    (x,), (y,) = degrees(0, 0)
    station = memory_layer("Point?crs=EPSG:4326&field=height:double", [(f"Point({x} {y})", -20)])
    ring = f"Polygon(({x - 1} {y - 1}, {x + 1} {y - 1}, {x + 1} {y + 1}, {x - 1} {y + 1}, {x - 1} {y - 1}))"
    basin = memory_layer("Polygon?crs=EPSG:4326&field=level:double", [(ring, -20)])
    given = {
        "INPUT": station,
        "DEMS": [write_raster(tmp_path / "dem.tif", np.full((99, 99), -30), 300)],
        "OUTER_RADIUS": 10_000,
        "TIE_RADIUS": 0,
    }
    assert "DRY_LAND" in run("terrain", **given).log
    assert run("terrain", **given, DRY_LAND=basin).numbers("topo_water")[0] == 0
    assert run("terrain", **given, LAKES=basin).numbers("topo_water")[0] == pytest.approx(SLAB * 10, rel=0.005)


def test_density_with_priors_and_stations_in_no_zone(surveyed):
    edifice = next(surveyed.layer("DENSITIES").getFeatures()).geometry()
    zones = memory_layer(
        "MultiPolygon?crs=EPSG:4326&field=rho:string&field=sd:double", [(edifice.asWkt(), "3000", 1e-6)]
    )
    samples = memory_layer("Point?crs=EPSG:4326&field=density:double", [("Point(0 0)", 2.0)])
    found = run(
        "density",
        INPUT=surveyed["OUTPUT"],
        ZONES=zones,
        METHOD=3,
        PRIOR_FIELD="rho",
        PRIOR_SIGMA_FIELD="sd",
        SAMPLES=samples,
        STATION_ERROR=1e5,
    )
    assert found.numbers("density") == pytest.approx([3.0, 2.0], abs=1e-3)
    assert found.values("rho") == ["3000", None]
    assert sum(found.values("n")) == 450
    assert not list(found.layer().getFeatures())[1].geometry().contains(edifice.centroid())


def test_densityprofile(surveyed, tmp_path):
    line = memory_layer(
        "LineString?crs=EPSG:32620&field=name:string", [("LineString(716000 1698800, 727000 1698800)", "A–A′")]
    )
    found = run(
        "densityprofile",
        INPUT=surveyed["OUTPUT"],
        LINE=line,
        WIDTH=800,
        OUTPUT="memory:",
        REPORT=str(tmp_path / "profile.html"),
    )
    best = found.numbers("best") == 1
    assert np.corrcoef(found.numbers("anomaly")[best], found.numbers("height")[best])[0, 1] == pytest.approx(
        0, abs=1e-6
    )
    assert sorted(set(found.numbers("density")[~best])) == [1.8, 2.0, 2.2, 2.4, 2.6, 2.8, 3.0]
    assert "A–A′" in (tmp_path / "profile.html").read_text(encoding="utf-8")


def test_densitybias(tmp_path):
    found = run("densitybias", SLAB_RELIEF=True, OUTPUT=str(tmp_path / "bias.csv"), REPORT=str(tmp_path / "bias.html"))
    errors = dict(zip(zip(found.values("level"), found.values("method")), found.values("error")))
    assert float(errors["ground", "Nettleton"]) == pytest.approx(-0.21, abs=0.005)
    assert "<img" in (tmp_path / "bias.html").read_text(encoding="utf-8")


def test_grid_contours_and_residual_of_a_plane(tmp_path):
    places = np.random.default_rng(0).uniform(0, 1000, (50, 2)) + np.array([500_000, 5_000_000])
    layer = memory_layer(
        f"Point?crs={UTM}&field=v:double", [(f"Point({x} {y})", (x - 500_000) / 100) for x, y in places.tolist()]
    )
    found = run(
        "grid",
        INPUT=layer,
        VALUE_FIELD="v",
        CELL_SIZE=100,
        BLANK_DISTANCE=0,
        EXTENT="500000,501000,5000000,5000500",
        CONTOUR_INTERVAL=2,
        OUTPUT=str(tmp_path / "grid.tif"),
        ERROR=str(tmp_path / "error.tif"),
        CONTOURS="memory:",
    )
    grid = core.read_grid(found["OUTPUT"])
    np.testing.assert_allclose(grid.values, np.tile(np.arange(10) + 0.5, (5, 1)), atol=1e-5)
    assert (grid.unit, grid.tags["BOUGUER_METHOD"], QgsRasterLayer(found["OUTPUT"]).crs().authid()) == (
        "mGal",
        "kriging",
        UTM,
    )
    assert core.read_grid(found["ERROR"]).values.max() < 1e-3
    lines = {line["level"]: line.geometry().centroid().asPoint().x() for line in found.layer("CONTOURS").getFeatures()}
    assert lines == pytest.approx({level: 500_000 + 100 * level for level in (2, 4, 6, 8)}, abs=0.01)
    for method in range(3):
        assert (
            np.abs(core.read_grid(run("residual", INPUT=found["OUTPUT"], METHOD=method)["RESIDUAL"]).values).max()
            < 1e-4
        )


def test_example_and_import_agree(tmp_path):
    made = run("example", FOLDER=str(tmp_path / "new"))
    imported = run("importstations", FILE=str(tmp_path / "new" / "island_stations.csv"), CRS="EPSG:4326")
    for field in ("station", "height", "gravity", "true_ba"):
        assert imported.values(field) == made.values(field, "STATIONS")
    assert "was taken for GRAVITY_COLUMN" in imported.log
    assert len(made.context.layersToLoadOnCompletion()) == 4


def test_import_keeps_a_station_without_values(tmp_path):
    (tmp_path / "t.csv").write_text("No;X;Y;Z (ft);G\n001;500000;5000000;1000;980570,5\n002;*;5000000;1000;*\n")
    found = run("importstations", FILE=str(tmp_path / "t.csv"), CRS=UTM, OUTPUT=str(tmp_path / "t.gpkg"))
    assert (found.values("station"), found.values("height"), found.values("gravity")) == (
        ["001", "002"],
        [304.8] * 2,
        [980_570.5, None],
    )
    assert found.values("note") == [None, "importstations: no value for X, no value for G"]


def test_checkstations(island, surveyed, tmp_path):
    rows = [
        [each.geometry().asWkt(), each["station"], each["height"], each["gravity"]]
        for each in surveyed.layer().getFeatures()
    ]
    rows[300][1:3] = "<script>", rows[300][2] + 90
    layer = memory_layer("Point?crs=EPSG:4326&field=station:string&field=height:double&field=gravity:double", rows)
    found = run("checkstations", INPUT=layer, DEMS=island["DEMS"], REPORT=str(tmp_path / "checks.html"))
    assert found.values("qc_flag")[299:301] == [None, "outlier, off DEM"]
    assert found.layer().renderer().type() == "categorizedSymbol"
    assert "<td>&lt;script&gt;</td>" in (tmp_path / "checks.html").read_text(encoding="utf-8")
