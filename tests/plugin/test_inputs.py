"""Any layer that QGIS takes, and a plain sentence for what cannot be used."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from bouguer_qgis.compat import as_fields, new_field
from bouguer_qgis.reading import name_field
from tests.plugin.harness import Log, memory_layer, refusal, run
from tests.support import write_raster

FIELDS = "&field=height:double&field=gravity:double"
FREE_AIR = 980_400 - 980_619.920 + 309.256
"""At 45° and 1000 m, from the published formulas."""


def one_station(geometry="Point(10 45)", kind="Point", crs="EPSG:4326", fields=FIELDS, values=(1000, 980_400)):
    layer = memory_layer(f"{kind}?index=no{fields}", [(geometry, *values)])
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    return layer


@pytest.mark.parametrize(
    "layer",
    [
        {},
        {"fields": "&field=HEIGHT:string&field=Gravity:string", "values": (" 1000,0", "980 400,00")},
        {"fields": "&field=height:integer&field=gravity:string", "values": (1000, "980,400.0")},
        {"kind": "MultiPointZM", "geometry": "MultiPointZM((10 45 7 8))"},
        {"kind": "PointZ", "geometry": "PointZ(10 45 1000)", "fields": "&field=gravity:double", "values": (980_400,)},
        {"crs": "PROJ:+proj=tmerc +lat_0=45 +lon_0=10 +x_0=3048 +datum=WGS84 +units=ft", "geometry": "Point(10000 0)"},
        {"crs": "EPSG:4807", "geometry": "Point(8 50.00003)"},
        {"crs": "EPSG:9707"},
    ],
)
def test_layers_as_users_have_them(layer):
    assert run("reduce", INPUT=one_station(**layer)).numbers("free_air")[0] == pytest.approx(FREE_AIR, abs=0.005)


def test_selections_and_filters(island):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(island["INPUT"], "stations"))
    layer.selectByExpression("station IN ('V002', 'V005')")
    assert run("reduce", INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True)).values("station") == [
        "V002",
        "V005",
    ]
    layer.setSubsetString("station < 'V004'")
    assert run("reduce", INPUT=layer).values("station") == ["V001", "V002", "V003"]


def test_every_station_comes_out_in_order_with_its_own_note(tmp_path):
    rows = [
        ("MultiPoint((10 45))", 1000, 980_400, "on a wall", 1),
        (None, 1000, 980_400, None, 1),
        ("MultiPoint((10 45), (11 45))", 1000, 980_400, None, 2),
        ("MultiPoint((10 45))", None, 980_400, "windy", 3),
        ("MultiPoint((10 45))", 1000, -99_999, None, 4),
    ]
    layer = memory_layer(f"MultiPoint?crs=EPSG:4326{FIELDS}&field=note:string(9)&field=fid:integer", rows)
    first = run("reduce", INPUT=layer, OUTPUT=str(tmp_path / "first.gpkg"))
    assert np.isfinite(first.numbers("free_air")).tolist() == [True, False, False, False, False]
    assert first.values("note")[:4] == [
        "on a wall",
        *["reduce: no usable position"] * 2,
        "windy; reduce: no usable height",
    ]
    assert "2 × no usable position" in first.log
    second = run("reduce", INPUT=first["OUTPUT"], DENSITY=2.0)
    assert second.layer().fields().names() == first.layer().fields().names()
    assert second.values("note") == first.values("note")
    assert second.numbers("simple_ba")[0] > first.numbers("simple_ba")[0] + 28
    assert "were replaced: normal_g, free_air" in second.log
    assert layer.fields().count() == 4


def test_an_invalid_zone_is_repaired(surveyed):
    bow_tie = memory_layer(
        "Polygon?crs=EPSG:32620",
        [("Polygon((710000 1690000, 730000 1710000, 730000 1690000, 710000 1710000, 710000 1690000))",)],
    )
    assert "was repaired" in run("density", INPUT=surveyed["OUTPUT"], ZONES=bow_tie).values("warning")[0]


@pytest.mark.parametrize(
    ("kind", "form"),
    [
        ("MultiSurface", "MultiSurface(Polygon(({}, 9 44)))"),
        ("CurvePolygon", "CurvePolygon(({}, 9 44))"),
        ("MultiPolygon", "MultiPolygon((({})))"),
    ],
)
def test_zones_of_curved_types_or_with_an_open_ring(kind, form):
    zones = memory_layer(f"{kind}?crs=EPSG:4326&field=density:double", [(form.format("9 44, 11 44, 10 46"), 2.2)])
    station = one_station(fields="&field=free_air:double&field=topo_unit:double", values=(100, 10))
    assert run("anomaly", INPUT=station, ZONES=zones).numbers("complete_ba") == pytest.approx([78])


def test_lists_and_objects_among_the_fields_are_kept(tmp_path):
    properties = {"height": 1000, "gravity": 980_400, "crew": ["É", "B"], "meter": {"serial": 7}, "geom": 1}
    feature = {"type": "Feature", "geometry": {"type": "Point", "coordinates": [10, 45]}, "properties": properties}
    (tmp_path / "in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    for output in ("TEMPORARY_OUTPUT", str(tmp_path / "out.gpkg")):
        results = run("reduce", INPUT=str(tmp_path / "in.geojson"), OUTPUT=output)
        for name in ("crew", "meter", "geom"):
            [value] = results.values(name)
            assert (json.loads(value) if isinstance(value, str) else value) == properties[name]


@pytest.mark.parametrize("name", ["out.fgb", "out.unknown", "out"])
def test_other_outputs_open_with_every_station_in_order(tmp_path, name):
    places = ["Point(10 45)", "Point(12 45)", "Point(9 45)", "Point(11 45)"]
    layer = memory_layer(f"Point?crs=EPSG:4326{FIELDS}", [(wkt, 1000 + k, 980_400) for k, wkt in enumerate(places)])
    assert run("reduce", INPUT=layer, OUTPUT=str(tmp_path / name)).values("height") == [1000, 1001, 1002, 1003]


def test_flatgeobuf_says_why_it_cannot_take_a_station(tmp_path):
    layer = memory_layer(f"Point?crs=EPSG:4326{FIELDS}", [(wkt, 1000, 980_400) for wkt in ("Point(10 45)", None)])
    assert "rows that have no position" in refusal("reduce", INPUT=layer, OUTPUT=str(tmp_path / "out.fgb"))


def test_the_base_is_found_in_the_field_that_the_user_names():
    rows = [(f"Point(10 45.0{k})", 1000, k, "granite", k + 1) for k in range(2)]
    layer = memory_layer(f"Point?crs=EPSG:4326{FIELDS}&field=rock:string&field=no:integer", rows)
    found = run("reduce", INPUT=layer, NAME_FIELD="no", BASE="1", BASE_GRAVITY=980_400)
    assert found.numbers("free_air")[0] == pytest.approx(FREE_AIR, abs=0.005)


def test_names_come_from_any_kind_of_text_field_but_our_own():
    fields = [new_field(name, str) for name in ("isostasy", "qc_level", "site")]
    fields[-1].setTypeName("varchar")
    assert name_field(as_fields(fields)) == "site"


def test_each_mistake_gets_one_sentence(island):
    assert "no field “gobs”; choose one of: height, gravity" in refusal(
        "reduce", INPUT=one_station(), GRAVITY_FIELD="gobs"
    )
    assert "“Height field (m)” is empty; choose one of" in refusal("reduce", INPUT=one_station(), HEIGHT_FIELD="")
    assert "is empty; choose another" in refusal("reduce", INPUT=memory_layer(f"Point?crs=EPSG:4326{FIELDS}", []))
    assert "has no CRS; assign" in refusal("reduce", INPUT=one_station(crs=""))
    assert "choose DEMs that cover the survey" in refusal(
        "survey",
        INPUT=island["INPUT"],
        DEMS=[write_raster(Path(island["INPUT"]).with_name("far.tif"), np.ones((9, 9)))],
    )
    assert "not degrees" in refusal("reduce", INPUT=one_station("Point(500000 5000000)"))
    assert "thousands mark" in refusal(
        "reduce", INPUT=one_station(fields="&field=height:string&field=gravity:double", values=("1,000", 980_400))
    )
    assert "holds no polygons" in refusal("survey", **{**island, "ZONES": island["INPUT"]})
    dot = memory_layer("Polygon?crs=EPSG:4326", [("Polygon((0 0, 4 0, 4 4, 0 0), (1 1))",)])
    assert "too few vertices" in refusal("survey", **{**island, "ZONES": dot})
    assert "is not a number" in refusal("survey", **island, CELL_SIZE=float("nan"))
    assert "try 100 m" in refusal("survey", **island, CELL_SIZE=0.01)
    assert "end “" in refusal("survey", **island, GRID=str(Path(island["INPUT"]).with_name("grid.asc")))


def test_a_web_map_is_refused_by_name(island, tmp_path):
    tiles = QgsRasterLayer(f"type=xyz&url=file://{tmp_path}/{{z}}/{{x}}/{{y}}.png", "Street map", "wms")
    assert "“Street map” is a web map" in refusal("terrain", INPUT=island["INPUT"], DEMS=[tiles])


def test_a_crs_assigned_in_qgis_serves_a_dem_that_has_none(tmp_path):
    dem = QgsRasterLayer(write_raster(tmp_path / "dem.tif", np.full((99, 99), 1000), crs=None))
    station = one_station("Point(500000 5000000)", crs="EPSG:32632")
    assert "has no CRS" in refusal("terrain", INPUT=station, DEMS=[dem])
    dem.setCrs(station.crs())
    assert run("terrain", INPUT=station, DEMS=[dem], OUTER_RADIUS=1000).values("dem_cover") == [1]


def test_an_input_is_never_replaced(surveyed):
    before = Path(surveyed["GRID"]).read_bytes()
    assert "is an input" in refusal("reduce", INPUT=surveyed["OUTPUT"], OUTPUT=surveyed["OUTPUT"])
    assert "is an input" in refusal("residual", INPUT=surveyed["GRID"], RESIDUAL=surveyed["GRID"])
    assert Path(surveyed["GRID"]).read_bytes() == before


def test_a_new_table_in_a_geopackage(tmp_path):
    path = run("reduce", INPUT=one_station(), OUTPUT=str(tmp_path / "both.gpkg"))["OUTPUT"]
    run("reduce", INPUT=one_station(), OUTPUT=f"ogr:dbname='{path}' table=\"again\" (geom)")
    assert QgsVectorLayer(f"{path}|layername=both").featureCount() == 1
    assert QgsVectorLayer(f"{path}|layername=again").renderer().type() == "graduatedSymbol"


@pytest.fixture
def older(tmp_path):
    """Outputs that already exist, and must stay as they are."""
    files = {"OUTPUT": "stations.gpkg", "GRID": "grid.tif", "REPORT": "report.html"}
    for file in files.values():
        (tmp_path / file).write_text("older")
    yield {name: str(tmp_path / file) for name, file in files.items()}
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == dict.fromkeys(files.values(), "older")


@pytest.mark.parametrize("percentage", [5, 50, 88])
def test_a_cancel_leaves_older_files(island, older, percentage):
    feedback = Log()
    feedback.progressChanged.connect(lambda reached: reached >= percentage and feedback.cancel())
    assert "Cancelled" in refusal("survey", feedback=feedback, **island, **older)


@pytest.mark.parametrize("room", [20_000, 150_000, 300_000])
def test_a_full_disk_leaves_older_files(island, older, room):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        message = refusal("survey", **island, **older)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "could not be written" in message


def test_an_unwritable_folder_fails_before_the_work(island, older):
    feedback = Log()
    assert "could not be written" in refusal(
        "survey", feedback=feedback, **island, **older, CONTOURS=older["GRID"] + "/contours.gpkg"
    )
    assert feedback.percentages == []
