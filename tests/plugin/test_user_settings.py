"""What the user has set in QGIS counts."""

import math
import zipfile

import numpy as np
import pytest
import rasterio
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from bouguer_qgis import core
from tests.plugin.harness import memory_layer, run
from tests.support import EAST, NORTH, SLAB, UTM, write_raster


def station(x=EAST, y=NORTH, height=1000, crs=UTM):
    layer = memory_layer("Point?field=height:double&field=gravity:double", [(f"Point({x} {y})", height, 980_400)])
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    return layer


def ground_under(stations, dem):
    results = run("terrain", INPUT=stations, DEMS=[dem], OUTER_RADIUS=300, CHECK_VALUES=False)
    return results.numbers("height")[0] - results.numbers("dem_diff")[0]


def test_an_unticked_source_nodata_is_a_height(either_backend, tmp_path):
    """On the edge of a plateau, the missing half of a disc: πGρ (h + R − √(R² + h²))."""
    heights = np.where(np.arange(400) < 200, 30, 0) * np.ones((400, 1))
    dem = QgsRasterLayer(write_raster(tmp_path / "dem.tif", heights, 5.0, nodata=0), "dem")
    given = {"INPUT": station(EAST - 2.5, height=30), "DEMS": [dem], "OUTER_RADIUS": 900}
    assert run("terrain", **given).numbers("dem_cover")[0] == pytest.approx(0.5, abs=0.02)
    dem.dataProvider().setUseSourceNoDataValue(1, False)
    results = run("terrain", **given)
    assert results.values("dem_cover") == [1]
    cliff = 2.67 * SLAB / 2 * (30 + 900 - math.hypot(900, 30))
    assert 0.85 * cliff < results.numbers("terrain")[0] < cliff  # the DEM's cliff leans by one cell


def test_nodata_settings_on_a_grid(tmp_path):
    values = np.tile(np.arange(40.0), (40, 1))
    layer = QgsRasterLayer(write_raster(tmp_path / "grid.tif", values, nodata=0), "grid")
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(30, math.nan)])
    residual = core.read_grid(run("residual", INPUT=layer, RESIDUAL=str(tmp_path / "out.tif"))["RESIDUAL"])
    assert (np.isfinite(residual.values) == (values < 30)).all()


def test_open_options_choose_what_is_read(either_backend, tmp_path):
    """A world file puts the DEM 300 m further east than its own tags do."""
    path = write_raster(tmp_path / "dem.tif", 1000 + np.tile(np.arange(101.0), (101, 1)))
    (tmp_path / "dem.tfw").write_text(f"30\n0\n0\n-30\n{EAST - 1200}\n{NORTH + 1500}\n")
    dem = QgsRasterLayer(f"{path}|option:GEOREF_SOURCES=WORLDFILE,INTERNAL", "dem")
    assert [ground_under(station(), each) for each in (path, dem)] == pytest.approx([1050, 1040], abs=0.01)


def test_a_virtual_raster_of_the_calculator(tmp_path):
    feet = QgsRasterLayer(write_raster(tmp_path / "feet.tif", 3000 + np.tile(np.arange(101.0), (101, 1))), "feet")
    member, recipe = QgsRasterDataProvider.VirtualRasterInputLayers(), QgsRasterDataProvider.VirtualRasterParameters()
    member.name, member.uri, member.provider = "feet", feet.source(), "gdal"
    recipe.crs, recipe.extent, recipe.width, recipe.height = feet.crs(), feet.extent(), 101, 101
    recipe.formula, recipe.rInputLayers = '"feet@1" * 0.3048', [member]
    dem = QgsRasterLayer(QgsRasterDataProvider.encodeVirtualRasterProviderUri(recipe), "metres: a/b", "virtualraster")
    assert ground_under(station(height=930), dem) == pytest.approx(3050 * 0.3048, abs=0.01)


def test_a_vrt_and_a_zipped_dem(tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.full((60, 60), 990))
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [path]).FlushCache()
    with zipfile.ZipFile(tmp_path / "tile.SRTMGL3.hgt.zip", "w") as archive:
        archive.write(path, "folder/dem.tif")
    for name in ("dem.vrt", "tile.SRTMGL3.hgt.zip"):
        assert ground_under(station(), str(tmp_path / name)) == pytest.approx(990)


def ramp(path, x, y, crs):
    """1000 m at (x, y), rising a tenth eastward and a twentieth northward."""
    along = (np.arange(201) - 100) * 10.0
    corner = rasterio.Affine(10, 0, x - 1005, 0, -10, y + 1005)
    return write_raster(path, 1000 + along / 10 - along[:, None] / 20, corner, crs)


def choose(*operations):
    context = QgsCoordinateTransformContext()
    for source, target, pipeline in operations:
        context.addCoordinateOperation(*map(QgsCoordinateReferenceSystem, (source, target)), pipeline)
    QgsProject.instance().setTransformContext(context)


ED50, SITE = "EPSG:23032", "PROJ:+proj=utm +zone=32 +ellps=bessel +units=m"
TO_DEGREES = "+step +inv +proj=utm +zone=32 +ellps=WGS84 +step +proj=unitconvert +xy_in=rad +xy_out=deg"


@pytest.mark.parametrize(
    ("crs", "operations"),
    [
        (ED50, [(ED50, UTM, "+proj=affine +xoff=200")]),
        (ED50, [(UTM, ED50, "+proj=affine +xoff=-200")]),
        (SITE, [(SITE, UTM, "+proj=affine +xoff=200")]),
        (ED50, [(ED50, "EPSG:4326", f"+proj=pipeline +step +proj=affine +xoff=200 {TO_DEGREES}")]),
        (ED50, [(ED50, "EPSG:4326", f"+proj=pipeline {TO_DEGREES}"), (ED50, UTM, "+proj=affine +xoff=200")]),
    ],
)
def test_the_projects_datum_transformation_places_the_stations(tmp_path, crs, operations):
    choose(*operations)
    dem = ramp(tmp_path / "dem.tif", EAST, NORTH, UTM)
    assert ground_under(station(crs=crs), dem) == pytest.approx(1020, abs=0.01)


def test_a_transformation_places_the_dem_and_moves_no_layer_against_its_own_datum(tmp_path):
    choose((ED50, UTM, "+proj=affine +xoff=200"))
    dem = ramp(tmp_path / "dem.tif", EAST, NORTH, ED50)
    assert ground_under(station(), dem) == pytest.approx(980, abs=0.01)
    assert ground_under(station(crs=ED50), dem) == pytest.approx(1000, abs=0.01)
    on_equator = ramp(tmp_path / "equator.tif", 500_000, 0, ED50)
    assert ground_under(station(9, 0, crs="EPSG:4230"), on_equator) == pytest.approx(1000, abs=0.01)


def test_a_transformed_survey_is_gridded_in_its_own_coordinates(tmp_path):
    choose((ED50, UTM, "+proj=affine +xoff=200"))
    places = [(x, y) for x in range(0, 1001, 200) for y in range(0, 1001, 200)]
    rows = [(f"Point({EAST + x} {NORTH + y})", x / 100) for x, y in places]
    layer = memory_layer(f"Point?crs={ED50}&field=complete_ba:double", rows)
    results = run("grid", INPUT=layer, METHOD=2, OUTPUT=str(tmp_path / "a.tif"), CONTOURS="TEMPORARY_OUTPUT")
    grid = core.read_grid(results["OUTPUT"])
    rows, cols = np.nonzero(np.isfinite(grid.values))
    assert np.median(grid.values[rows, cols] - (grid.position(cols, rows)[0] - EAST) / 100) == pytest.approx(
        0, abs=1e-3
    )
    assert [results.layer(name).crs().authid() for name in ("OUTPUT", "CONTOURS")] == [ED50, ED50]


@pytest.mark.parametrize(("x", "y"), [(-500_000, -1_200_000), (-740_000, -1_045_000), (-440_000, -1_125_000)])
def test_stations_and_a_dem_in_one_local_crs_stay_together(tmp_path, x, y):
    """Along the Czech and Slovak border, where PROJ has several shifts to WGS 84."""
    dem = ramp(tmp_path / "dem.tif", x, y, "EPSG:5514")
    assert ground_under(station(x, y, crs="EPSG:5514"), dem) == pytest.approx(1000, abs=0.005)


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "out.gpkg", "out.shp"])
def test_unsaved_edits_of_a_geopackage_count(tmp_path, output):
    layer = QgsVectorLayer(run("reduce", INPUT=station(), OUTPUT=str(tmp_path / "in.gpkg"))["OUTPUT"])
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("height"), 1001)
    for height in (1002, 1003):
        values = {layer.fields().indexOf("height"): height, layer.fields().indexOf("gravity"): 980_400}
        new = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(f"Point({EAST} {NORTH})"), values)
        assert layer.addFeature(QgsFeature(new))
    results = run("reduce", INPUT=layer, OUTPUT=str(tmp_path / output) if "." in output else output)
    assert sorted(results.values("height")) == [1001, 1002, 1003]
    assert sorted(results.values("fid")) == [1, 2, 3]
    assert np.ptp(results.numbers("free_air")) == pytest.approx(2 * 0.3086, abs=0.002)
    assert layer.isModified()


@pytest.mark.parametrize(
    "destination",
    ["TEMPORARY_OUTPUT", "{}/a.gpkg", "{}/a", "{}/a.gpkg|layername=b", "ogr:dbname='{}/a.gpkg' table=\"b\""],
)
@pytest.mark.parametrize(("given", "shown"), [("Mine", "Mine"), ("", "Reduced stations")])
def test_the_users_name_for_an_output(tmp_path, destination, given, shown):
    output = QgsProcessingOutputLayerDefinition(destination.format(tmp_path), QgsProject.instance())
    output.destinationName = given
    results = run("reduce", INPUT=station(), OUTPUT=output)
    to_load = results.context.layersToLoadOnCompletion()
    assert {source: details.name for source, details in to_load.items()} == {results["OUTPUT"]: shown}
    assert results.layer().featureCount() == 1
    assert not list(tmp_path.glob("*layername*"))


@pytest.mark.parametrize(("given", "shown"), [("My anomaly", "My anomaly"), ("STATIONS", "Reduced stations")])
def test_a_models_name_for_an_output(given, shown):
    layer = QgsProject.instance().addMapLayer(station())
    model, step = QgsProcessingModelAlgorithm("Mine"), QgsProcessingModelChildAlgorithm("bouguer:reduce")
    output = QgsProcessingModelOutput(given, given)
    output.setChildOutputName("OUTPUT")
    step.setChildId("step")
    step.addParameterSources("INPUT", [QgsProcessingModelChildParameterSource.fromStaticValue(layer.id())])
    step.setModelOutputs({given: output})
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    (key,) = (each.name() for each in model.destinationParameterDefinitions())
    results = run(model, **{key: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())})
    assert [details.name for details in results.context.layersToLoadOnCompletion().values()] == [shown]


def test_a_selection_comes_out_in_the_layers_order():
    rows = [(f"Point({EAST} {NORTH})", k, 980_400) for k in range(1, 401)]
    layer = memory_layer(f"Point?crs={UTM}&field=height:double&field=gravity:double", rows)
    QgsProject.instance().addMapLayer(layer)
    chosen = [3, 9, 20, 77, 150, 333, 400]
    layer.selectByIds(chosen)
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert run("reduce", INPUT=selection, CHECK_VALUES=False).values("height") == chosen


@pytest.mark.parametrize(("check", "density"), [("GeometrySkipInvalid", 2.5), ("GeometryAbortOnInvalid", 2.2)])
def test_an_invalid_zone_is_repaired_unless_the_user_has_it_skipped(check, density):
    bow_tie, around = "Polygon((9 44, 12 46, 12 44, 9 46, 9 44))", "Polygon((0 0, 40 0, 0 80, 0 0))"
    zones = memory_layer("Polygon?crs=EPSG:4326&field=density:double", [(bow_tie, 2.2), (around, 2.5)])
    given = QgsProcessingFeatureSourceDefinition(QgsProject.instance().addMapLayer(zones).id())
    given.flags = given.Flags(given.Flag.FlagOverrideDefaultGeometryCheck)
    given.geometryCheck = getattr(QgsFeatureRequest.InvalidGeometryCheck, check)
    point = memory_layer("Point?crs=EPSG:4326&field=free_air:double&field=topo_unit:double", [("Point(10 45)", 9, 1)])
    assert run("anomaly", INPUT=point, ZONES=given).values("rho_used") == [density]


def test_z_that_the_crs_calls_ellipsoidal_is_pointed_out():
    def log(crs, **parameters):
        layer = memory_layer(f"PointZ?crs={crs}&field=gravity:double", [("PointZ(10 45 1000)", 980_400)])
        return run("reduce", INPUT=layer, **parameters).log

    assert "above the ellipsoid" in log("EPSG:4979")
    assert "above the ellipsoid" not in log("EPSG:4979", GEOID_HEIGHT=47) + log("EPSG:9707") + log("EPSG:4326")


def test_a_raster_of_several_bands_says_which_is_used(tmp_path):
    path = write_raster(tmp_path / "grid.tif", np.tile(np.arange(9.0), (9, 1)))
    gdal.BuildVRT(str(tmp_path / "two.vrt"), [path] * 2, separate=True).FlushCache()
    assert "“two” has 2 bands, and the first" in run("residual", INPUT=str(tmp_path / "two.vrt")).log
