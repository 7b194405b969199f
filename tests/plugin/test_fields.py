"""Tables without geometry, layers without a CRS, and the types of fields."""

import time
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from bouguer_qgis import parameters as p
from bouguer_qgis import reading, writing
from tests.plugin.harness import memory_layer, refusal, run, trial_tool

INPUT = p.features("INPUT", "Input", "", p.TABLE, optional=False)
OUTPUT = p.sink("OUTPUT", "Output", "", p.TABLE)
NOON = datetime(2024, 7, 1, 12, 0, 5, tzinfo=timezone.utc)


def read(how, layer):
    found = []
    run(trial_tool(lambda job, _: found.append(how(job)), INPUT), INPUT=layer)
    return found[0]


def times_and_flags(job):
    table = reading.Table(job, "INPUT")
    return table.times("time"), table.flags("use")


@pytest.fixture
def in_jakarta(monkeypatch):
    if not hasattr(time, "tzset"):
        pytest.skip("the time zone cannot be changed here")
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "WIB-7")
        time.tzset()
        yield
    time.tzset()


@pytest.mark.parametrize("ending", [None, "gpkg", "shp", "dbf", "csv", "geojson", "xlsx"])
@pytest.mark.parametrize(
    "times",
    [[NOON.astimezone(timezone(timedelta(hours=-5))), None], np.array(["2024-07-01T12:00:05", "NaT"], "datetime64[s]")],
)
def test_times_and_flags_come_back_from_each_format(in_jakarta, tmp_path, ending, times):
    def write(job, outputs):
        outputs.prepare()
        writing.write_table(outputs, "OUTPUT", {"name": ["a", "b"], "time": times, "use": np.array([True, False])})

    written = run(trial_tool(write, OUTPUT), OUTPUT=str(tmp_path / f"t.{ending}") if ending else "TEMPORARY_OUTPUT")
    assert read(times_and_flags, written.layer()) == ([NOON, None], [True, False])


def test_times_and_flags_as_text():
    rows = [("2024-07-01 12:00:05", "Yes"), ("2024/07/01 19:00:05+07", "0"), ("noon", "maybe"), ("2024-07-01", None)]
    layer = memory_layer("None?field=time:string&field=use:string", [(None, *row) for row in rows])
    assert read(times_and_flags, layer) == ([NOON, NOON, None, None], [True, False, None, None])


@pytest.mark.parametrize("crs", ["", 'LOCAL_CS["Mine grid",UNIT["metre",1]]'])
def test_stations_on_a_site_grid(crs):
    layer = memory_layer("Point", [("Point(1000 2000)",)])
    layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(crs))
    stations = read(lambda job: reading.Stations(job, needs_crs=False), layer)
    assert (stations.crs, stations.x[0], stations.y[0]) == ("", 1000, 2000)
    assert np.isnan(stations.latitude).all()


def test_a_site_grid_saved_as_a_geopackage_does_not_pass_for_degrees(tmp_path):
    def copy(job, outputs):
        stations = reading.Stations(job, needs_crs=False)
        outputs.prepare()
        writing.write_stations(outputs, stations, {}, [""], None)

    layer = memory_layer("Point?field=height:double&field=gravity:double", [("Point(10 45)", 1000, 980_400)])
    layer.setCrs(QgsCoordinateReferenceSystem())
    saved = run(trial_tool(copy, INPUT, OUTPUT), INPUT=layer, OUTPUT=str(tmp_path / "site.gpkg"))["OUTPUT"]
    assert "since this tool needs latitudes" in refusal("reduce", INPUT=saved)


def test_a_station_with_a_result_and_a_note_is_not_said_to_have_none():
    def write(job, outputs):
        stations, columns = reading.Stations(job), {"terrain": np.array([1.0, np.nan])}
        outputs.prepare()
        writing.write_stations(outputs, stations, columns, ["far off", "no height"], None, result="terrain")

    layer = memory_layer("Point?crs=EPSG:4326", [("Point(10 45)",)] * 2)
    assert run(trial_tool(write, INPUT, OUTPUT), INPUT=layer).log.splitlines() == [
        "Stations without a result, kept with a note: 1 × no height.",
        "Stations with a note: 1 × far off.",
    ]
