"""What a sheet shows of grids in any CRS and of DEMs, and what it saves."""

import math
import shutil
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtXml import QDomDocument
from scipy import ndimage

from bouguer_qgis import core
from bouguer_qgis.maps import sheet
from bouguer_qgis.maps.contours import contour_lines
from tests.plugin.harness import Failed, memory_layer, run
from tests.support import EAST, NORTH, ROOT, UTM, axes, centred, write_raster

X, Y = axes(100, 100)
RADIUS = np.hypot(X, Y)
BODY = 5 / (1 + (RADIUS / 1000) ** 2) ** 1.5 - 100
DPI = 50


@pytest.fixture
def body(tmp_path):
    return write_raster(tmp_path / "body.tif", BODY, 100)


def make_sheet(grid, **parameters):
    found = run("mapsheet", INPUT=grid, DPI=DPI, OUTPUT=QgsProcessingUtils.generateTempFilename("s.png"), **parameters)
    found.layout = QgsProject.instance().layoutManager().layoutByName(found["LAYOUT"])
    return found


def map_pixels(found):
    """Red, green and blue within the map's frame."""
    box = found.layout.referenceMap().mapRectToScene(found.layout.referenceMap().rect())
    left, top, right, bottom = (round(side * DPI / 25.4) for side in box.getCoords())
    image = QImage(found["OUTPUT"])
    return np.array(
        [[image.pixelColor(x, y).getRgb()[:3] for x in range(left + 2, right - 2)] for y in range(top + 2, bottom - 2)]
    )


def coloured(pixels):
    return np.ptp(pixels, axis=-1) > 40


def layer_named(found, start):
    return next((each for each in found.layout.referenceMap().layers() if each.name().startswith(start)), None)


def radii(layer):
    points = (vertex for line in layer.getFeatures() for vertex in list(line.geometry().vertices()))
    return np.array([math.hypot(point.x() - EAST, point.y() - NORTH) for point in points])


def texts(found):
    return {item.id(): item.currentText() for item in found.layout.items() if isinstance(item, QgsLayoutItemLabel)}


@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        ("EPSG:4326", (10, 0.004, 0, 60.1, 0, -0.002)),
        ("EPSG:4326", (179.9, 0.002, 0, -17.2, 0, 0.002)),
        ("EPSG:4326", (237, 0.003, 0, 39, 0, -0.002)),
        ("EPSG:3857", (1_000_000, 400, 0, 8_400_000, 0, -400)),
        ("EPSG:2227", (6_500_000, 700, 0, 2_000_000, 0, -700)),
    ],
)
def test_a_circle_is_round_and_as_wide_as_the_scale_bar_says(tmp_path, crs, transform):
    grid = core.Grid(BODY, transform, crs)
    to_degrees = pyproj.Transformer.from_crs(crs, 4326, always_xy=True).transform
    middle = to_degrees(*grid.position(*np.full((2, 100, 100), 49.5)))
    distance = pyproj.Geod(ellps="WGS84").inv(*middle, *to_degrees(*grid.position(*np.indices((100, 100))[::-1])))[2]
    core.write_grid(tmp_path / "disc.tif", core.Grid(np.where(distance < 9000, BODY, np.nan), transform, crs))
    found = make_sheet(str(tmp_path / "disc.tif"))
    bar, disc = found.layout.itemById("scale bar"), coloured(map_pixels(found))
    assert bar.unitLabel() == "km"
    kilometres_a_pixel = bar.unitsPerSegment() / bar_segment(bar) * 25.4 / DPI
    widths = [disc.any(axis=axis).sum() * kilometres_a_pixel for axis in (0, 1)]
    assert widths == pytest.approx([18, 18], abs=0.6)  # a cell and two pixels


def bar_segment(bar):
    """Its length in millimetres, which QGIS tells only when it saves the bar."""
    document = QDomDocument()
    parent = document.createElement("items")
    bar.writeXml(parent, document, QgsReadWriteContext())
    return float(parent.firstChildElement().attribute("segmentMillimeters"))


@pytest.mark.parametrize("project_crs", ["", "EPSG:4326"])
def test_a_sites_own_grid_is_drawn_in_its_metres(tmp_path, project_crs):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(project_crs))
    disc = core.Grid(
        np.where(RADIUS < 4000, BODY, np.nan), (0, 1, 0, 100, 0, -1), "", tags={"BOUGUER_FIELD": "anomaly"}
    )
    core.write_grid(tmp_path / "site.tif", disc)
    stations = memory_layer("Point", [("POINT(50 50)",)])
    stations.setCrs(QgsCoordinateReferenceSystem())
    found = make_sheet(str(tmp_path / "site.tif"), STATIONS=stations)
    bar = found.layout.itemById("scale bar")
    width = coloured(map_pixels(found)).any(axis=0).sum() * 25.4 / DPI * bar.unitsPerSegment() / bar_segment(bar)
    assert (width, bar.unitLabel()) == (pytest.approx(80, abs=2), "m")
    assert found.layout.itemById("north arrow") is None


def test_a_map_of_the_world_has_no_scale_bar(tmp_path):
    core.write_grid(tmp_path / "world.tif", core.Grid(BODY, (-180, 3.6, 0, 90, 0, -1.8), "EPSG:4326"))
    assert make_sheet(str(tmp_path / "world.tif")).layout.itemById("scale bar") is None


@pytest.mark.parametrize("dummy", [-9999, 1.70141e38, "set in QGIS"])
def test_dummies_are_drawn_as_blanks(tmp_path, dummy):
    corner = X + Y > 4000
    declared = write_raster(tmp_path / "declared.tif", np.where(corner, -9999, BODY), 100, nodata=-9999)
    value = -98.5 if dummy == "set in QGIS" else dummy
    layer = QgsRasterLayer(write_raster(tmp_path / "grid.tif", np.where(corner, value, BODY), 100))
    if dummy == "set in QGIS":
        layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(value, value)])
    found = make_sheet(layer)
    assert ("does not declare" in found.log) == (dummy != "set in QGIS")
    expected = map_pixels(make_sheet(declared))
    edge = ndimage.morphological_gradient(coloured(expected).astype(int), 7) > 0  # a cell either way, which is softer
    assert np.mean(np.abs(map_pixels(found) - expected)[~edge] > 25) < 0.0005
    assert len(layer.dataProvider().userNoDataValues(1)) == (dummy == "set in QGIS")


def test_a_blank_grid_is_refused(tmp_path):
    with pytest.raises(Failed, match="all blank"):
        make_sheet(write_raster(tmp_path / "blank.tif", 0 * BODY - 9999, 100))


CONE = (4000 - RADIUS) / 4


@pytest.mark.parametrize("sea", [CONE, 0, -32768], ids=["depths", "zero", "nodata"])
def test_a_cone_gives_its_shore_and_its_contours(body, tmp_path, sea):
    dem = write_raster(tmp_path / "dem.tif", np.where(CONE > 0, CONE, sea), 100, nodata=-32768)
    found = make_sheet(body, DEMS=[dem])
    coast = layer_named(found, "Coastline")
    assert coast.featureCount() == 1
    np.testing.assert_allclose(radii(coast), 4000, atol=60)
    ground = layer_named(found, "Ground, every 100 m")
    assert sorted(line["height"] for line in ground.getFeatures()) == list(range(100, 1000, 100))
    for line in ground.getFeatures():
        assert line.geometry().length() / math.tau == pytest.approx(4000 - 4 * line["height"], abs=15)


@pytest.mark.parametrize(
    ("heights", "options"),
    [(CONE + 900, {}), (np.where(CONE > 0, CONE + 300, -32768), {}), (CONE, {"SEA": False})],
    ids=["inland", "clipped", "dry basin"],
)
def test_no_coast_is_invented(body, tmp_path, heights, options):
    found = make_sheet(body, DEMS=[write_raster(tmp_path / "dem.tif", heights, 100, nodata=-32768)], **options)
    assert layer_named(found, "Coastline") is None
    assert layer_named(found, "Ground").featureCount() > 3


def test_a_dem_of_another_place_is_reported(body, tmp_path):
    found = make_sheet(body, DEMS=[write_raster(tmp_path / "dem.tif", CONE, 100, crs="EPSG:32611")])
    assert "no heights within the map" in found.log


@pytest.mark.parametrize(
    ("name", "is_outlined"), [("Granite", True), (None, True), ("In no zone", False), ("Hors zone", False)]
)
def test_only_true_zones_are_outlined(body, name, is_outlined):
    corners = ", ".join(f"{EAST + x} {NORTH + y}" for x, y in [(-4e3, -4e3), (4e3, -4e3), (0, 4e3), (-4e3, -4e3)])
    zones = memory_layer(f"Polygon?crs={UTM}&field=zone_name:string", [(f"POLYGON(({corners}))", name)])
    found = make_sheet(body, ZONES=zones)
    red, green, blue = np.moveaxis(map_pixels(found), -1, 0)
    assert (((red > 130) & (green < 60) & (blue < 80)).sum() > 50) == is_outlined
    assert (found.layout.itemById("key") is not None) == is_outlined


@pytest.mark.parametrize("suffix", [".qgz", ".qgs"])
def test_a_project_keeps_its_temporary_layers(tmp_path, suffix):
    grid = write_raster(QgsProcessingUtils.generateTempFilename("grid.tif"), BODY, 100)
    rows = [(f"POINT({EAST + 500 * k} {NORTH})", 7, "é") for k in range(5)]
    stations = memory_layer(f"Point?crs={UTM}&field=fid:integer&field=geom:string", rows)
    dem, folder = write_raster(tmp_path / "dem.tif", CONE, 100), tmp_path / "made here"
    folder.mkdir()
    (folder / "map_grid.tif").write_text("the user's")
    make_sheet(grid, STATIONS=stations, DEMS=[dem], PROJECT=str(folder / f"map{suffix}"))
    QgsProject.instance().clear()
    Path(grid).unlink()
    moved = Path(shutil.move(folder, tmp_path / "moved"))

    project = QgsProject()
    assert project.read(str(moved / f"map{suffix}"))
    dots, coast, ground, shading, colours = project.layoutManager().layouts()[0].referenceMap().layers()
    assert [(row["fid"], row["geom"]) for row in dots.getFeatures()] == [(7, "é")] * 5
    assert (coast.featureCount(), ground.featureCount()) == (1, 9)
    assert ground.labelsEnabled()
    assert [each.renderer().type() for each in (shading, colours)] == ["hillshade", "singlebandpseudocolor"]
    np.testing.assert_allclose(core.read_grid(colours.source()).values, BODY, rtol=1e-6)
    assert (moved / "map_grid.tif").read_text() == "the user's"
    project.clear()


def test_a_project_finds_its_files_after_they_move_together(tmp_path):
    (tmp_path / "before" / "grids").mkdir(parents=True)
    make_sheet(write_raster(tmp_path / "before/grids/a.tif", BODY, 100), PROJECT=str(tmp_path / "before/map.qgz"))
    QgsProject.instance().clear()
    shutil.move(tmp_path / "before", tmp_path / "after")
    project = QgsProject()
    assert project.read(str(tmp_path / "after/map.qgz"))
    assert {Path(layer.source()) for layer in project.mapLayers().values()} == {tmp_path / "after/grids/a.tif"}
    project.clear()


@pytest.mark.parametrize("stays_on_the_projects_tree", [False, True])
def test_the_key_never_touches_the_users_layer_tree(body, monkeypatch, stays_on_the_projects_tree):
    class Stubborn(QgsLayoutItemLegend):
        def setAutoUpdateModel(self, _):
            pass

        setSyncMode = setAutoUpdateModel

    if stays_on_the_projects_tree:
        monkeypatch.setattr(sheet, "QgsLayoutItemLegend", Stubborn)
        monkeypatch.setattr(sheet, "Qgis", SimpleNamespace(LegendSyncMode=SimpleNamespace(Manual=2)))
    project = QgsProject.instance()
    project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326", "The user's", "memory"))
    found = make_sheet(body, STATIONS=memory_layer(f"Point?crs={UTM}", [(f"POINT({EAST} {NORTH})",)]))
    assert [node.name() for node in project.layerTreeRoot().children()] == ["The user's", "Sheet: body"]
    if not stays_on_the_projects_tree:
        assert [node.name() for node in found.layout.itemById("key").model().rootGroup().children()] == ["Station"]


def test_a_released_grid_is_not_said_to_have_the_maps_error(tmp_path):
    grid = shutil.copy(ROOT / "tests/release/1.0.0/grid.tif", tmp_path)
    assert "Cross-validation error at the stations" in texts(make_sheet(str(grid)))["conventions"]


def test_derivatives_open_styled_for_their_kinds(body):
    found = run("derivatives", INPUT=body, **dict.fromkeys(["VERTICAL", "HORIZONTAL", "TILT"], "TEMPORARY_OUTPUT"))
    layers = {name: QgsRasterLayer(path) for name, path in found.items()}
    ranges = {
        name: (each.renderer().classificationMin(), each.renderer().classificationMax())
        for name, each in layers.items()
    }
    assert ranges["TILT"] == (-90, 90)
    assert ranges["VERTICAL"][0] == -ranges["VERTICAL"][1] < 0
    assert ranges["HORIZONTAL"][0] == 0
    peak = 1000 * 5 * 1000**2 * (2 * 1000**2 - 5000) / (1000**2 + 5000) ** 2.5  # 71 m from the sphere's axis
    assert core.read_grid(found["VERTICAL"]).values.max() == pytest.approx(peak, rel=0.005)
    tilt = make_sheet(found["TILT"])
    assert (texts(tilt)["title"], texts(tilt)["unit"]) == ("Tilt angle", "degrees")
    assert layer_named(tilt, "Shaded relief") is None


def test_derivatives_make_only_what_is_asked_for(body):
    assert list(run("derivatives", INPUT=body, TILT="TEMPORARY_OUTPUT")) == ["TILT"]
    with pytest.raises(Failed, match="at least one"):
        run("derivatives", INPUT=body)


def test_contours_of_absolute_gravity_keep_a_faint_signal():
    grid = core.Grid(980_000 + (BODY + 100) / 125, centred(100, 100).to_gdal(), UTM)  # it peaks at 0.04 mGal
    ((_, shape),) = contour_lines(grid, [980_000.005])
    line = QgsGeometry()
    line.fromWkb(shape)
    assert line.length() / math.tau == pytest.approx(1000 * math.sqrt(3), rel=0.005)
