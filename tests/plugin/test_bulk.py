"""A GeoPackage that is filled in one go is the one that QGIS would write."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from bouguer_qgis import bulk
from tests.plugin.harness import memory_layer, run

FIELDS = '&field=height:double&field=gravity:double&field=it\'s "odd":string&field=n:long&field=ok:boolean'


def survey(count, kind="Point", more_fields="", more=lambda k: ()):
    places = np.random.default_rng(count).uniform(-1, 1, (count, 2)) + np.array([0, 45])
    z = " 7.5" if kind == "PointZ" else ""
    rows = []
    for k, (x, y) in enumerate(places.tolist()):
        wkt = None if k % 97 == 5 else f"{kind}({x!r} {y!r}{z})"
        own = (None, None, None) if k % 7 == 3 else (f"é {k}" if k % 5 else "", 2**40 + k, k % 2 == 0)
        rows.append((wkt, None if k == 9 else 1000.0 + k % 50, 980_400.0, *own, *more(k)))
    return memory_layer(f"{kind}?crs=EPSG:4326{FIELDS}{more_fields}", rows)


@pytest.fixture
def filled(monkeypatch):
    """Whether each try at filling a file succeeded."""
    outcomes, fill = [], bulk.fill
    monkeypatch.setattr(bulk, "fill", lambda *given: outcomes.append(fill(*given)) or outcomes[-1])
    monkeypatch.setattr(bulk, "FEWEST", 1)
    return outcomes


def dump(file):
    queries = (
        "SELECT * FROM out",
        "SELECT name, sql FROM sqlite_master ORDER BY name",
        "SELECT * FROM gpkg_ogr_contents ORDER BY 1",
        "SELECT round(min_x, 9), round(min_y, 9), round(max_x, 9), round(max_y, 9) FROM gpkg_contents",
        "SELECT * FROM sqlite_sequence ORDER BY 1",
        "SELECT id FROM rtree_out_geom ORDER BY id",
        "SELECT rtreecheck('rtree_out_geom')",
    )
    with closing(sqlite3.connect(file)) as database:
        rows, *rest = [database.execute(query).fetchall() for query in queries]
    # Versions of QGIS store no geometry as NULL, or as a point that is flagged as empty.
    return [[(key, shape if shape and not shape[3] & 0x10 else None, *own) for key, shape, *own in rows], *rest]


@pytest.mark.parametrize(
    ("layer", "is_usual"),
    [
        ({"count": 1}, True),
        ({"count": 53}, True),
        ({"count": 2800}, True),  # three levels of the index
        ({"count": 60, "kind": "PointZ"}, True),
        ({"count": 60, "more_fields": "&field=fid:integer", "more": lambda k: [500 - 3 * k]}, True),
        ({"count": 60, "more_fields": "&field=day:date", "more": lambda k: [QDate(2024, 7, 1)]}, False),
        ({"count": 60, "kind": "MultiPoint"}, False),
    ],
)
def test_it_equals_the_one_that_qgis_writes(tmp_path, monkeypatch, filled, layer, is_usual):
    fast = run("reduce", INPUT=survey(**layer), OUTPUT=str(tmp_path / "fast" / "out.gpkg"))["OUTPUT"]
    monkeypatch.setattr(bulk, "FEWEST", 10**9)
    plain = run("reduce", INPUT=survey(**layer), OUTPUT=str(tmp_path / "plain" / "out.gpkg"))["OUTPUT"]
    assert filled == [is_usual]
    assert dump(fast) == dump(plain)
    assert dump(fast)[-1] == [("ok",)]


def test_its_index_finds_every_point_also_after_edits(tmp_path, filled):
    file = run("reduce", INPUT=survey(2800), OUTPUT=str(tmp_path / "out.gpkg"))["OUTPUT"]
    layer = QgsVectorLayer(file)
    new = QgsFeature(layer.fields())
    new.setGeometry(QgsGeometry.fromWkt("Point(0.1 45.1)"))
    assert layer.dataProvider().addFeature(new) and layer.dataProvider().deleteFeatures(list(range(1, 400)))
    points = {each.id(): each.geometry().asPoint() for each in layer.getFeatures() if not each.geometry().isEmpty()}
    exact = [QgsRectangle(point, point) for point in list(points.values())[::40]]
    for box in (QgsRectangle(0, 45, 0.3, 45.2), QgsRectangle(-2, 40, 2, 44.1), *exact):
        found = {feature.id() for feature in layer.getFeatures(QgsFeatureRequest(box))}
        assert found == {key for key, point in points.items() if box.contains(point)} != set()
    del layer
    assert (filled, dump(file)[-1]) == ([True], [("ok",)])


def test_a_table_among_others_and_an_import(tmp_path, filled):
    (tmp_path / "in.csv").write_text("station,lon,lat,height,gravity\nA,10,45,1000,980400\nB,10.1,45,900,980420\n")
    output = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"raw\" (geom)"
    results = run("importstations", FILE=str(tmp_path / "in.csv"), CRS="EPSG:4326", OUTPUT=output)
    assert (filled, results.values("station"), results.values("height")) == ([True], ["A", "B"], [1000, 900])
