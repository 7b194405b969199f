"""No run destroys an input or the user's other data, and a run that fails changes nothing."""

import os
import shutil
import sqlite3
import stat
import zipfile
from contextlib import closing, suppress
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from bouguer_qgis import core, geopackage, staging, writing
from bouguer_qgis import parameters as p
from bouguer_qgis.core.errors import InputError
from bouguer_qgis.maps import styles
from bouguer_qgis.places import Source, destination_place
from tests.plugin.harness import Log, memory_layer, refusal, run, trial_tool
from tests.plugin.test_density_map_tool import hills
from tests.plugin.test_fieldwork import imported
from tests.support import EAST, NORTH, UTM, write_raster

NEAR = {"OUTER_RADIUS": 500}


def stations(count=1):
    rows = [(f"Point({EAST + k} {NORTH})", 1000, 980_400 + k) for k in range(count)]
    return memory_layer(f"Point?crs={UTM}&field=height:double&field=gravity:double", rows)


def table(file, name):
    return f"ogr:dbname='{file}' table=\"{name}\" (geom)"


def snapshot(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def query(file, sql):
    with closing(sqlite3.connect(file)) as database:
        return database.execute(sql).fetchall()


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "dem.tif", np.full((60, 60), 1000))


@pytest.fixture
def dem_in_geopackage(dem, tmp_path):
    gdal.Translate(str(tmp_path / "h.gpkg"), dem, creationOptions=["RASTER_TABLE=dem"])
    return tmp_path / "h.gpkg"


@pytest.mark.parametrize("source", ["GPKG:{}:dem", "{}"])
def test_a_dem_in_a_geopackage_is_not_replaced_but_gets_a_neighbour(dem_in_geopackage, source):
    file, before = dem_in_geopackage, dem_in_geopackage.read_bytes()
    given = {"INPUT": stations(), "DEMS": [QgsRasterLayer(source.format(file), "dem")], **NEAR}
    assert "is an input" in refusal("terrain", **given, OUTPUT=str(file))
    assert "is an input" in refusal("terrain", **given, OUTPUT=table(file, "DEM"))
    assert file.read_bytes() == before
    assert run("terrain", **given, OUTPUT=table(file, "corrected")).values("dem_diff") == [0]
    assert (core.read_grid(f"GPKG:{file}:dem").values == 1000).all()


def test_the_files_behind_a_raster_are_inputs(dem, tmp_path):
    gdal.BuildVRT(str(tmp_path / "inner.vrt"), [dem]).FlushCache()
    gdal.BuildVRT(str(tmp_path / "outer.vrt"), [str(tmp_path / "inner.vrt")]).FlushCache()
    os.link(dem, tmp_path / "alias.tif")
    for source in (str(tmp_path / "outer.vrt"), f"{dem}|option:NUM_THREADS=1", str(tmp_path / "alias.tif")):
        assert "is an input" in refusal("residual", INPUT=QgsRasterLayer(source, "grid"), RESIDUAL=dem)


def test_a_shapefile_does_not_take_the_prj_of_an_input_grid(dem, tmp_path):
    gdal.Translate(str(tmp_path / "site.asc"), dem, format="AAIGrid")
    given = {"INPUT": stations(), "DEMS": [str(tmp_path / "site.asc")], **NEAR}
    assert "site.prj” is an input" in refusal("terrain", **given, OUTPUT=str(tmp_path / "site.shp"))


def test_the_files_behind_a_vector_layer_are_inputs(tmp_path):
    csv = tmp_path / "my stations.csv"
    csv.write_text(f"x,y,height,gravity\n{EAST},{NORTH},1000,980400\n")
    text = QgsVectorLayer(f"{csv.as_uri()}?xField=x&yField=y&crs={UTM}", "text", "delimitedtext")
    QgsProject.instance().addMapLayer(text)
    joined, join = stations(), QgsVectorLayerJoinInfo()
    join.setJoinLayer(text)
    join.setJoinFieldName("height")
    join.setTargetFieldName("height")
    assert joined.addJoin(join)
    virtual = QgsVectorLayer(f"?layer_ref={text.id()}:t&query=SELECT * FROM t", "virtual", "virtual")
    for layer in (text, joined, virtual):
        assert "is an input" in refusal("reduce", INPUT=layer, OUTPUT=str(csv))
    assert "is an input" in refusal("importstations", FILE=str(csv), CRS=UTM, OUTPUT=str(csv))


def test_an_archive_and_a_servers_table_are_known_by_their_sources(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("s.csv", "a,b\n1,2\n")
    assert Source("ogr", f"/vsizip/{tmp_path}/a.zip/s.csv").all_places()[0].store == str(tmp_path / "a.zip")
    read = Source("postgres", "dbname='gis' key='id' table=\"public\".\"stations\" (geom)").place()
    for prefix in ("postgis:", "postgres://"):
        assert destination_place(f"{prefix}dbname='gis' table=\"stations\" (geom)").overlaps(read)
        assert not destination_place(f"{prefix}dbname='gis' table=\"reduced\" (geom)").overlaps(read)


def test_the_first_table_is_an_input_whatever_the_file_is_called(tmp_path):
    run("reduce", INPUT=stations(), OUTPUT=str(tmp_path / "survey.gpkg"))
    file = shutil.copy(tmp_path / "survey.gpkg", tmp_path / "copy.gpkg")
    assert "is an input" in refusal("reduce", INPUT=str(file), OUTPUT=table(file, "survey"))


def test_everything_in_one_geopackage_again_and_again(tmp_path):
    file = tmp_path / "l'île.gpkg"
    quoted = str(file).replace("'", "\\'")
    source = QgsVectorLayer(run("reduce", INPUT=stations(3), OUTPUT=table(quoted, "raw"))["OUTPUT"], "raw")
    QgsProject.instance().addMapLayer(source)
    shown = QgsVectorLayer(run("reduce", INPUT=source, OUTPUT=table(quoted, "reduced"))["OUTPUT"], "reduced")
    QgsProject.instance().addMapLayer(shown)
    first = next(shown.getFeatures())["simple_ba"]
    source.setSubsetString("gravity < 980402")
    run("reduce", INPUT=source, DENSITY=1.67, OUTPUT=table(quoted, "reduced"))
    assert shown.featureCount() == 2
    assert next(shown.getFeatures())["simple_ba"] - first == pytest.approx(41.94 + 0.42, abs=0.02)  # slab and cap
    assert shown.renderer().type() == "graduatedSymbol"
    assert shown.hasSpatialIndex() == type(shown.hasSpatialIndex())(2)
    assert "holds raw, reduced, which replacing" in refusal("reduce", INPUT=stations(), OUTPUT=str(file))
    QgsProject.instance().clear()
    assert query(file, "SELECT f_table_name, useAsDefault FROM layer_styles") == [("raw", 1), ("reduced", 1)]


def test_a_default_style_that_the_user_saved_outlasts_a_rerun(tmp_path):
    output = table(tmp_path / "all.gpkg", "reduced")
    run("reduce", INPUT=stations(), OUTPUT=output)
    with closing(sqlite3.connect(tmp_path / "all.gpkg")) as database, database:
        database.execute("UPDATE layer_styles SET styleName = 'Mine'")
    run("reduce", INPUT=stations(), OUTPUT=output)
    found = query(tmp_path / "all.gpkg", "SELECT styleName, useAsDefault FROM layer_styles")
    assert found == [("Mine", 1), ("Bouguer", 0)]


def two_tables(value, then=None):
    def write(job, outputs):
        outputs.prepare()
        job.feedback.setProgress(50)
        for name in "AB":
            writing.write_table(outputs, name, {"value": [value]})
        if then:
            then()

    return trial_tool(write, *(p.sink(name, name, "", p.TABLE) for name in "AB"))


def test_tables_are_replaced_all_or_none(tmp_path, monkeypatch):
    def fail(*_):
        raise InputError("Too late.")

    def fail_at_b(source, target, name):
        if name == "b":
            raise RuntimeError("disk full")

    file = tmp_path / "all.gpkg"
    outputs = {"A": table(file, "a"), "B": table(file, "b")}
    refusal(two_tables(0, fail), **outputs)
    assert snapshot(tmp_path) == {}
    run(two_tables(1), **outputs)
    refusal(two_tables(2, fail), **outputs)
    monkeypatch.setattr(geopackage, "_copy_style", fail_at_b)
    assert "disk full" in refusal(two_tables(3), **outputs)
    assert query(file, "SELECT a.value, b.value FROM a, b") == [(1, 1)]
    assert "Two outputs" in refusal(two_tables(4), A=table(file, "a"), B=table(file, "A"))


def test_a_file_that_is_no_geopackage_is_not_made_into_one(tmp_path):
    (tmp_path / "notes.gpkg").write_text("mine")
    assert "could not be written" in refusal("reduce", INPUT=stations(), OUTPUT=table(tmp_path / "notes.gpkg", "a"))
    assert snapshot(tmp_path) == {"notes.gpkg": b"mine"}


def open_files():
    found = set()
    for handle in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            found.add(os.readlink(handle))
    return found


@pytest.fixture
def windows(monkeypatch):
    """As there, a file that is open cannot be moved, replaced or deleted. Gives a set of more files to treat so."""
    if not Path("/proc/self/fd").exists():
        pytest.skip("open files cannot be listed here")
    locked = set()

    def refusing(function):
        def guarded(*paths, **keywords):
            if {os.path.realpath(path) for path in paths} & (open_files() | locked):
                raise PermissionError(13, "The file is being used by another process")
            return function(*paths, **keywords)

        return guarded

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))
    monkeypatch.setattr(staging, "PAUSES", ())
    return locked


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_a_loaded_output_is_named_before_the_work(windows, tmp_path, name):
    output, log = str(tmp_path / name), Log()
    for _ in range(2):  # our own handles are closed in time
        run("reduce", INPUT=stations(), OUTPUT=output)
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(output, "Last week"))
    assert "while it is loaded as “Last week”" in refusal("reduce", feedback=log, INPUT=stations(2), OUTPUT=output)
    assert (log.percentages, layer.featureCount()) == ([], 1)
    QgsProject.instance().clear()
    assert run("reduce", INPUT=stations(2), OUTPUT=output).layer().featureCount() == 2


@pytest.fixture(params=["example", "importreadings", "adjust", "isostatic", "densitymap", "derivatives", "mapsheet"])
def to_files(request, dem, tmp_path):
    """A tool, and small inputs for it, with each output a file in the folder `out`."""
    name, out = request.param, tmp_path / "out"
    readings = imported(tmp_path).layer()
    parameters = {
        "example": {"FOLDER": str(out)},
        "importreadings": {"FILES": [str(tmp_path / "day.txt")]},
        "adjust": {"INPUT": readings, "BASE": "1"},
        "isostatic": {"INPUT": stations(), "DEMS": [write_raster(tmp_path / "far.tif", np.ones((99, 99)), 4000)]},
        "densitymap": {"INPUT": hills(40)},
        "derivatives": {"INPUT": dem},
        "mapsheet": {"INPUT": dem, "STATIONS": stations(), "DPI": 50},
    }[name]
    for each in QgsApplication.processingRegistry().algorithmById(f"bouguer:{name}").destinationParameterDefinitions():
        parameters.setdefault(each.name(), str(out / f"{each.name()}.{each.defaultFileExtension()}"))
    return name, {**parameters, "CHECK_VALUES": False}, out


def test_a_tool_lets_go_of_its_files_and_a_cancel_spares_them(windows, to_files):
    name, parameters, out = to_files
    for _ in range(2):
        run(name, **parameters)
    before, feedback = snapshot(out), Log()
    assert before and not [file for file in before if file.startswith(".unfinished")]
    feedback.progressChanged.connect(lambda reached: reached > 0 and feedback.cancel())
    assert "Cancelled" in refusal(name, feedback=feedback, **parameters)
    assert snapshot(out) == before


def test_a_loaded_grid_and_one_open_elsewhere(windows, dem, tmp_path):
    files = {name: str(tmp_path / f"{name}.tif") for name in ("REGIONAL", "RESIDUAL")}
    run("residual", INPUT=dem, **files)
    with open(files["RESIDUAL"], "rb"):
        assert "open in QGIS or another program" in refusal("residual", INPUT=dem, **files)
    QgsProject.instance().addMapLayer(QgsRasterLayer(files["RESIDUAL"], "Shallow"))
    assert "loaded as “Shallow”" in refusal("residual", INPUT=dem, **files)


@pytest.mark.parametrize("late", ["a.csv", "b.dbf"])
def test_a_file_that_is_opened_during_the_work_puts_everything_back(windows, tmp_path, late):
    outputs = {"A": str(tmp_path / "a.csv"), "B": str(tmp_path / "b.shp")}
    run(two_tables(1), **outputs)
    before = snapshot(tmp_path)
    message = refusal(two_tables(2, lambda: windows.add(str(tmp_path / late))), **outputs)
    assert late in message and "close it there" in message and "free space" not in message
    assert snapshot(tmp_path) == before


def test_older_files_that_cannot_go_back_are_kept(tmp_path, monkeypatch):
    def only_outward(source, target):
        if Path(target).parent == tmp_path and source != target:
            raise OSError(5, "The network is gone")
        os.rename(source, target)

    (tmp_path / "a.csv").write_text("older")
    monkeypatch.setattr(os, "replace", only_outward)
    assert "they are kept in" in refusal(two_tables(1), A=str(tmp_path / "a.csv"))
    assert [path.read_text() for path in tmp_path.rglob("a.csv")] == ["older"]


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_where_a_loaded_file_can_be_replaced_its_layer_shows_the_new_one(tmp_path, name):
    output = run("reduce", INPUT=stations(), OUTPUT=str(tmp_path / name))["OUTPUT"]
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(output, "Mine"))
    styles.plain_stations(layer)
    run("reduce", INPUT=stations(2), OUTPUT=output)
    assert (len(list(layer.getFeatures())), layer.renderer().type(), layer.name()) == (2, "singleSymbol", "Mine")
    layer.startEditing()
    assert "“Mine” is being edited" in refusal("reduce", INPUT=stations(), OUTPUT=output)


def test_drafts_have_the_rights_of_any_new_folder(tmp_path):
    """On Windows a folder made for its owner alone hands that on to the files that are moved out of it."""
    (tmp_path / "usual").mkdir()
    draft = staging.Staging().draft(str(tmp_path / "a.csv"))
    assert stat.S_IMODE(draft.parent.stat().st_mode) == stat.S_IMODE((tmp_path / "usual").stat().st_mode)


def test_a_folder_without_rights_is_tried_once(tmp_path, monkeypatch):
    def denied(path, *_):
        attempts.append(path)
        raise PermissionError(13, "Access is denied")

    attempts = []
    monkeypatch.setattr(os, "mkdir", denied)
    assert "where you may write" in refusal("reduce", INPUT=stations(), OUTPUT=str(tmp_path / "a.gpkg"))
    assert len(attempts) == 1


def test_a_dbf_is_a_plain_table_and_never_a_shapefiles_own(tmp_path):
    run("reduce", INPUT=stations(), OUTPUT=str(tmp_path / "a.shp"))
    assert "part of a Shapefile" in refusal("reduce", INPUT=stations(2), OUTPUT=str(tmp_path / "a.dbf"))
    assert run("reduce", INPUT=stations(2), OUTPUT=str(tmp_path / "b.dbf")).values("height") == [1000, 1000]


def test_a_replaced_shapefile_keeps_no_older_index(tmp_path):
    output = run("reduce", INPUT=stations(), OUTPUT=str(tmp_path / "a.shp"))["OUTPUT"]
    clean = set(snapshot(tmp_path))
    for suffix in (".qix", ".sbn", ".SBX", ".idm", ".ind", ".qpj"):
        (tmp_path / f"a{suffix}").write_text("older")
    (tmp_path / "a.txt").write_text("mine")
    run("reduce", INPUT=stations(2), OUTPUT=output)
    assert set(snapshot(tmp_path)) == {*clean, "a.txt"}


@pytest.mark.parametrize("form", ["{}", "ogr:dbname='{}' table=\"mine\" (geom)"])
def test_appending_leaves_the_users_layer_its_style(tmp_path, form):
    file = tmp_path / "mine.gpkg"
    point = '{"type": "Feature", "properties": {"ba": 1.5}, "geometry": {"type": "Point", "coordinates": [9, 45]}}'
    gdal.VectorTranslate(str(file), point, layerName="mine")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(file), "Mine"))
    mapping, output = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(form.format(file))
    mapping.addMappedField("ba", QgsProperty.fromField("simple_ba"))
    mapping.setSourceCrs(stations().crs())
    output.setRemappingDefinition(mapping)
    expected = run("reduce", INPUT=stations(2)).values("simple_ba")
    run("reduce", INPUT=stations(2), OUTPUT=output)
    assert [feature["ba"] for feature in layer.getFeatures()] == [1.5, *expected]
    assert layer.renderer().type() == "singleSymbol"
    assert "is an input" in refusal("anomaly", INPUT=layer, FREE_AIR_FIELD="ba", TOPO_FIELD="ba", OUTPUT=output)
    QgsProject.instance().clear()
    assert not query(file, "SELECT name FROM sqlite_master WHERE name = 'layer_styles'")
    assert not list(tmp_path.glob("*.qml"))
