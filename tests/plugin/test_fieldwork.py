"""From meter files to stations, in QGIS."""

import csv
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsRasterLayer

from tests.meter_files import LATITUDE, LONGITUDE, book, cg5, day, meter_tide
from tests.plugin.harness import memory_layer, refusal, run
from tests.support import shared, shared_table


def truth(example, field):
    with example.table.open() as table:
        return {row["station"]: float(row[field]) for row in csv.DictReader(table)}


def imported(folder, text=None, **parameters):
    (folder / "day.txt").write_text(text or cg5(day()))
    return run("importreadings", FILES=[str(folder / "day.txt")], **parameters)


def test_the_examples_field_work_gives_its_stations(example, tmp_path):
    readings = run("importreadings", FILES=[str(example.meter_file)], OUTPUT=str(tmp_path / "readings.gpkg"))
    found = run(
        "adjust",
        INPUT=readings["OUTPUT"],
        TIES=str(example.ties),
        POSITIONS=str(example.gnss_points),
        OCCUPATIONS="TEMPORARY_OUTPUT",
        REPORT=str(tmp_path / "report.html"),
    )
    names, gravity, height = found.values("station"), truth(example, "gravity"), truth(example, "height")
    assert sorted(names) == sorted(gravity)
    errors = found.numbers("gravity") - [gravity[name] for name in names]
    assert np.abs(errors).max() < 0.025 and np.mean(np.abs(errors) < 1.96 * found.numbers("g_sigma")) > 0.92
    assert found.values("height") == [height[name] for name in names]
    assert "a tare of +0.1" in found.log and "was taken as that" in found.log
    assert sum(found.values("visits")) == found.layer("OCCUPATIONS").featureCount()
    assert Path(found["REPORT"]).read_text(encoding="utf-8").count("<img") == 4


def test_the_model_goes_from_the_meter_to_the_map(example, island, tmp_path):
    name = "Meter files to anomaly map"
    model = QgsApplication.processingRegistry().algorithmById(f"bouguer:{name}")
    assert model.validate() == (True, [])
    keys = {each.name().upper().split(":")[-1]: each.name() for each in model.destinationParameterDefinitions()}
    found = run(
        name,
        FILES=[str(example.meter_file)],
        POSITIONS=str(example.gnss_points),
        TIES=str(example.ties),
        DEMS=island["DEMS"],
        ZONES=island["ZONES"],
        **{keys["GRID"]: str(tmp_path / "grid.tif")},
    )
    stations, expected = (next(key for key in found if key.upper().endswith("STATIONS")), truth(example, "true_ba"))
    errors = found.numbers("complete_ba", stations) - [expected[name] for name in found.values("station", stations)]
    assert np.std(errors) < 1
    assert QgsRasterLayer(str(tmp_path / "grid.tif")).isValid()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_readings_survive_any_format(tmp_path, suffix):
    readings = imported(tmp_path, TIDE=3, OUTPUT=str(tmp_path / f"readings.{suffix}"))
    found = run("adjust", INPUT=readings["OUTPUT"], BASE="001", BASE_GRAVITY=978_000)
    np.testing.assert_allclose(found.numbers("gravity"), 978_000 + 1.25 * np.arange(6), rtol=0, atol=1e-6)


def test_edits_in_the_table_count(tmp_path):
    layer = imported(tmp_path, TIDE=3).layer()
    rows, index = list(layer.getFeatures()), layer.fields().indexOf
    changes = {rows[2].id(): {index("station"): "Church"}, rows[4].id(): {index("use"): False}}
    assert layer.dataProvider().changeAttributeValues(changes)
    found = run("adjust", INPUT=layer, BASE="1")
    assert found.values("station") == ["1", "2", "Church", "4", "5", "6"]
    np.testing.assert_allclose(found.numbers("gravity"), [0, 1.25, 2.5, np.nan, 5, 6.25], atol=1e-6)
    assert found.values("note")[3] == "adjust: no usable reading"
    assert "relative to the base" in found.log


def test_a_book_with_a_position_in_another_crs(tmp_path):
    (tmp_path / "book.csv").write_text(book(day(), zone=2))
    assert "UTC_OFFSET" in refusal("importreadings", FILES=[str(tmp_path / "book.csv")])
    found = imported(tmp_path, book(day(), zone=2), UTC_OFFSET=2, TIDE=2, POSITION="630500,7168000 [EPSG:32735]")
    np.testing.assert_allclose(found.numbers("tide"), list(map(meter_tide, day())), atol=0.001)
    assert found.values("time")[0].toUTC().toString("yyyy-MM-dd hh:mm:ss") == "2021-03-28 06:00:07"


def test_ties_and_points_in_other_units(tmp_path):
    readings = imported(tmp_path, TIDE=3).layer()
    (tmp_path / "ties.csv").write_text(
        "Name;g (µGal);σ;h_cm;VGG\n1;978000000;8;100;-300\nfar;979000000;8;0;\n", "utf-8"
    )
    (tmp_path / "points.csv").write_text(
        "Point,Easting,Northing,Elev_ft\n001,630500,7168000,1000\n9,630600,7168000,5\n"
    )
    given = {"TIES": str(tmp_path / "ties.csv"), "TIE_HEIGHT_FIELD": "h_cm", "POSITIONS": str(tmp_path / "points.csv")}
    assert "CRS" in refusal("adjust", INPUT=readings, **given)
    found = run("adjust", INPUT=readings, CRS="EPSG:32735", **given)
    assert found.numbers("gravity")[0] == pytest.approx(978_000.3, abs=1e-6)
    assert found.numbers("g_sigma")[0] == pytest.approx(0.008)
    assert found.values("height")[:2] == [pytest.approx(304.8), None]
    assert (found.layer().crs().authid(), next(found.layer().getFeatures()).geometry().asPoint().x()) == (
        "EPSG:32735",
        630_500,
    )
    assert "without a surveyed point: 2, 3" in found.log and "not read: 9" in found.log


def test_points_with_z(tmp_path):
    points = memory_layer("PointZ?crs=EPSG:4326&field=id:integer", [(f"PointZ({LONGITUDE} {LATITUDE} 1234.5)", 2)])
    found = run("adjust", INPUT=imported(tmp_path).layer(), BASE="1", POSITIONS=points)
    assert found.values("height")[:2] == [None, 1234.5]


def test_refusals(tmp_path, island):
    assert "TIES" in refusal("adjust", INPUT=imported(tmp_path).layer())
    assert "Import readings" in refusal("adjust", INPUT=island["INPUT"], BASE="V001")
    (tmp_path / "book.csv").write_text(book(day()))
    same = str(tmp_path / "book.csv")
    assert "is an input" in refusal("importreadings", FILES=[same], UTC_OFFSET=0, TIDE=3, OUTPUT=same)


@pytest.mark.parametrize(
    ("name", "files", "reading", "adjusting"),
    [
        ("burris_usgs", ["_B44.txt", "_B108.txt"], {"TIDE": 1}, {}),
        ("cg5_hochkar", [".txt"], {"TIDE": 1}, {"WEIGHTS": 2}),
        ("cg5_roodeplaat", [".txt"], {"TIDE": 1}, {"BASE": "88888"}),
        ("lcr_okataina", [".csv"], {"TIDE": 2, "UTC_OFFSET": 0, "SCALE_FACTORS": "1.0019"}, {}),
    ],
)
def test_real_surveys_with_their_tables_as_they_are(name, files, reading, adjusting):
    def given(**suffixes):
        paths = {parameter: shared("meters") / f"{name}{suffix}" for parameter, suffix in suffixes.items()}
        return {parameter: str(path) for parameter, path in paths.items() if path.exists()}

    paths = [str(shared(f"meters/{name}{suffix}")) for suffix in files]
    tables = given(POSITIONS=".positions.csv", CALIBRATIONS=".G106_table.csv")
    readings = run("importreadings", FILES=paths, **tables, **reading)
    textbook = {"WEIGHTS": 1, "FIND_BLUNDERS": False, "FIND_CLOCK_ERRORS": False, "ESTIMATE_SCALES": False}
    tables = given(POSITIONS=".positions.csv", TIES=".ties.csv")
    found = run("adjust", INPUT=readings.layer(), **tables, **{**textbook, **adjusting})
    expected = shared_table(f"meters/{name}.expected.csv")
    order = [found.values("station").index(str(station)) for station in expected["station"]]
    np.testing.assert_allclose(found.numbers("gravity")[order], expected["g"], rtol=0, atol=0.0002)
    if "sigma" in expected.dtype.names:
        np.testing.assert_allclose(found.numbers("g_sigma")[order], expected["sigma"], rtol=0.01, atol=1e-5)
    if "POSITIONS" in tables:
        assert np.isnan(found.numbers("height")).sum() == (name == "cg5_roodeplaat")
