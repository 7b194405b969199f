"""DEMs as users have them. Each test runs on both raster libraries."""

import numpy as np
import pyproj
import pytest
from rasterio import Affine
from scipy.io import netcdf_file

from benchmarks.dense import dense_pulls
from bouguer_qgis import core
from tests.support import UTM, assert_within_tolerance, bilinear, centred, degrees, rugged, shared, write_raster

pytestmark = pytest.mark.usefixtures("either_backend")

SIZE, OUTER = 640, 6000
RELIEF = rugged(SIZE, 30, 0.5)
GRID = centred(SIZE, 30)
GEOD = pyproj.Geod(ellps="GRS80")


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    """Stations, and their corrections on an ordinary GeoTIFF."""
    dem = write_raster(tmp_path_factory.mktemp("dem") / "plain.tif", RELIEF)
    places = degrees([10, 700, -333], [-20, 450, 901])
    stations = (*places, bilinear(dem)(*places))
    return stations, correct(stations, [dem]).terrain


def correct(stations, dems, outer=OUTER, **settings):
    return core.terrain_correction(*stations, dems, core.TerrainSettings(outer_radius=outer, **settings))


def tiles(folder):
    """Nine tiles that share their edges, as SRTM's do."""
    spans = [(0, 301), (300, 331), (330, 640)]
    return [
        write_raster(
            folder / f"{top}-{left}.tif",
            RELIEF[top:bottom, left:right],
            GRID * Affine.translation(left, top),
            dtype="int16",
        )
        for top, bottom in spans
        for left, right in spans
    ]


def vrt(folder):
    write_raster(folder / "source.tif", RELIEF)
    (folder / "dem.vrt").write_text(
        f'<VRTDataset rasterXSize="{SIZE}" rasterYSize="{SIZE}"><SRS>{UTM}</SRS>'
        f"<GeoTransform>{str(GRID.to_gdal())[1:-1]}</GeoTransform>"
        '<VRTRasterBand dataType="Float32" band="1"><SimpleSource><SourceFilename relativeToVRT="1">source.tif'
        "</SourceFilename><SourceBand>1</SourceBand></SimpleSource></VRTRasterBand></VRTDataset>"
    )
    return [folder / "dem.vrt"]


def one(values, transform=GRID, **options):
    return lambda folder: [write_raster(folder / "dem.tif", values, transform, **options)]


SAME_GROUND = {
    "cropped": one(RELIEF[13:-7, 5:-11], GRID * Affine.translation(5, 13)),
    "south up": one(RELIEF[::-1], GRID * Affine.translation(0, SIZE) * Affine.scale(1, -1)),
    "integers": one(RELIEF, dtype="int16"),
    "doubles in tiles": one(RELIEF, dtype="float64", tiled=True, compress="deflate"),
    "scale and offset": one((RELIEF - 500) * 4, dtype="int16", scale=0.25, offset=500),
    "heights in feet": one(RELIEF / 0.3048, unit="ft"),
    "a vertical CRS in feet": one(RELIEF * 3937 / 1200, crs=pyproj.CRS(f"{UTM}+6360").to_wkt()),
    "feet given by the user": lambda folder: [core.Dem(*one(RELIEF / 0.3048)(folder), unit="ft")],
    "a CRS given by the user": lambda folder: [core.Dem(*one(RELIEF, crs=None)(folder), crs=UTM)],
    "tiles": tiles,
    "VRT": vrt,
}


@pytest.mark.parametrize("form", SAME_GROUND)
def test_the_same_ground_in_another_file(tmp_path, plain, form):
    found = correct(plain[0], SAME_GROUND[form](tmp_path))
    np.testing.assert_allclose(found.terrain, plain[1], atol=2e-4)
    assert found.warnings == []


def test_a_dem_that_only_just_holds_the_circle(tmp_path, plain):
    found = correct(
        [each[:1] for each in plain[0]],
        one(RELIEF[117:-116, 117:-116], GRID * Affine.translation(117, 117))(tmp_path),
        gaps="stop",
    )
    assert_within_tolerance(found.terrain, plain[1][:1])


def test_abutting_dems_of_different_cells_leave_no_seam(tmp_path, plain):
    west = write_raster(tmp_path / "west.tif", RELIEF[:, :400], GRID)
    coarse = RELIEF[:, 400:].reshape(320, 2, 120, 2).mean(axis=(1, 3))
    east = write_raster(tmp_path / "east.tif", coarse, GRID * Affine.translation(400, 0) * Affine.scale(2))
    found = correct(plain[0], [east, west])
    assert_within_tolerance(found.terrain, plain[1])
    assert found.dem_cover.min() > 0.999


def hills(longitude, latitude, centre):
    """Smooth ground that is the same about any centre."""
    azimuth, _, distance = GEOD.inv(*np.broadcast_arrays(*centre, longitude, latitude))
    east, north = distance * np.sin(np.radians(azimuth)), distance * np.cos(np.radians(azimuth))
    return 1500 + 500 * np.sin(east / 900 + 1) * np.cos(north / 1300)


def sampled(path, centre, crs, cell, size=(500, 500), turn=0, shift=0):
    x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(*centre)
    grid = (
        Affine.translation(x + shift, y)
        * Affine.rotation(turn)
        * Affine.scale(cell, -cell)
        * Affine.translation(-size[1] / 2, -size[0] / 2)
    )
    places = grid * tuple(np.meshgrid(np.arange(size[1]) + 0.5, np.arange(size[0]) + 0.5))
    return write_raster(
        path, hills(*pyproj.Transformer.from_crs(crs, 4326, always_xy=True).transform(*places), centre), grid, crs
    )


def check_hills(dems, centre, outer=OUTER):
    height = float(hills(np.full(2, centre[0]), np.full(2, centre[1]), centre)[0])
    found = correct(([centre[0]], [centre[1]], [height]), dems, outer)
    assert_within_tolerance(
        found.terrain, 2.67 * dense_pulls(lambda *at: hills(*at, centre), *centre, height, outer, rays=180).rock
    )
    assert found.dem_cover[0] == 1


@pytest.mark.parametrize(
    ("centre", "crs", "cell", "options"),
    [
        ((9, 45), UTM, 30, {"turn": 33}),
        ((9, 60), "EPSG:4326", 0.0003, {"size": (500, 1000)}),
        ((9, 60), "EPSG:3857", 60, {}),
        ((-122.5, 38.6), "EPSG:2226", 100, {}),
        ((2, 47), "EPSG:4807", 0.0004, {}),
        ((2, 47), "EPSG:27572", 30, {}),
        ((-70, 10), "EPSG:4326", 0.0003, {"shift": 360}),
        ((-179.99, -17), "EPSG:4326", 0.0003, {"shift": 360}),
        ((40, -89.99), "EPSG:3031", 30, {}),
    ],
)
def test_any_crs(tmp_path, centre, crs, cell, options):
    check_hills([sampled(tmp_path / "dem.tif", centre, crs, cell, **options)], centre)


def test_tiles_on_both_sides_of_the_antimeridian(tmp_path):
    centre, cell, dems = (179.995, -17), 0.00025, []
    for west in (179.9, -180):
        grid = Affine(cell, 0, west, 0, -cell, -16.9)
        dems.append(
            write_raster(
                tmp_path / f"{west}.tif",
                hills(*(grid * tuple(np.meshgrid(np.arange(400) + 0.5, np.arange(800) + 0.5))), centre),
                grid,
                "EPSG:4326",
            )
        )
    check_hills(dems, centre)


@pytest.mark.parametrize(("longitude", "latitude"), [(0.05, 10), (-0.3, 50), (179.9, 0), (20, -89.2)])
def test_a_global_grid_wraps_round(tmp_path, longitude, latitude):
    def ground(lon, lat):
        return 2500 + 1500 * np.sin(np.radians(lon * 40)) * np.cos(np.radians(lat)) + 800 * np.sin(np.radians(lat * 40))

    grid = Affine(0.2, 0, 0, 0, -0.2, 90)
    dem = write_raster(
        tmp_path / "globe.tif",
        ground(*(grid * tuple(np.meshgrid(np.arange(1800) + 0.5, np.arange(900) + 0.5)))),
        grid,
        "EPSG:4326",
    )
    height = ground(longitude, latitude)
    found = correct(([longitude], [latitude], [height]), [dem], 166_735)
    assert_within_tolerance(
        found.terrain, 2.67 * dense_pulls(ground, longitude, latitude, height, 166_735, rays=180).rock
    )
    assert found.dem_cover[0] > 0.9999


def test_netcdf_is_placed_by_its_coordinates_not_by_a_stale_range(tmp_path):
    centre = (28, -25)
    axes = {"lon": np.linspace(27.92, 28.08, 500), "lat": np.linspace(-25.08, -24.92, 520)}
    with netcdf_file(tmp_path / "dem.nc", "w") as file:
        file.Conventions, file.node_offset = "COARDS/CF-1.0", np.int32(0)
        for (name, values), unit, limit in zip(axes.items(), ("degrees_east", "degrees_north"), (180.0, 90.0)):
            file.createDimension(name, len(values))
            variable = file.createVariable(name, "d", (name,))
            variable[:], variable.units, variable.actual_range = values, unit, np.array([-limit, limit])
        file.createVariable("z", "f", ("lat", "lon"))[:] = hills(*np.meshgrid(*axes.values()), centre)
    check_hills([tmp_path / "dem.nc"], centre)


def test_the_bushveld_netcdf_agrees_with_the_regional_grid():
    nodes = np.array([26.0, 28.5, 31.0]), np.array([-26.0, -24.5, -23.5])
    fine, coarse = (
        core.ground_heights(*nodes, [shared(f"southern-africa/{name}")])
        for name in ("bushveld_topography.nc", "regional.tif")
    )
    np.testing.assert_allclose(fine, coarse, atol=80)


@pytest.mark.parametrize(
    ("void", "declared"), [(np.nan, None), (-9999, -9999), (-9999, None), (-32768, None), (-3.4e38, None)]
)
def test_small_voids_are_interpolated_and_dummies_caught(tmp_path, plain, void, declared):
    holed = RELIEF.copy()
    holed[360:366, 330:335] = holed[200, 400] = void
    coarse = write_raster(tmp_path / "coarse.tif", np.full((40, 40), 10), 1000)
    found = correct(plain[0], [*one(holed, nodata=declared)(tmp_path), coarse])
    assert_within_tolerance(found.terrain, plain[1])
    assert "interpolated" in found.warnings[-1]
    assert any("without declaring" in each for each in found.warnings) == (declared is None and not np.isnan(void))


def test_a_large_void_takes_the_coarser_dem(tmp_path, plain):
    holed = RELIEF.copy()
    holed[380:500, 200:420] = np.nan
    coarse = write_raster(tmp_path / "coarse.tif", RELIEF.reshape(320, 2, 320, 2).mean(axis=(1, 3)), 60)
    found = correct(plain[0], [*one(holed)(tmp_path), coarse])
    assert_within_tolerance(found.terrain, plain[1])
    assert found.warnings == []


SHADE = np.clip(180 + 120 * np.gradient(RELIEF, 30, axis=1), 0, 255)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (one(SHADE, dtype="uint8"), "“dem.tif”.*hillshade"),
        (one(SHADE), "“dem.tif”.*hillshade"),
        (one([SHADE] * 3, dtype="uint8"), "“dem.tif” is a web map or a picture"),
        (one(RELIEF, crs=None), "“dem.tif” has no CRS"),
        (one(RELIEF, crs="EPSG:4326"), "not degrees"),
        (one(RELIEF * 100), "cannot be metres"),
        (lambda folder: [folder / "absent.tif"], "“absent.tif” cannot be read"),
    ],
)
def test_what_is_no_dem_is_refused_by_name(tmp_path, plain, make, message):
    with pytest.raises(core.InputError, match=message):
        correct(plain[0], make(tmp_path))


def test_a_truncated_file_is_an_error(tmp_path, plain):
    path = tmp_path / "dem.tif"
    write_raster(path, RELIEF)
    path.write_bytes(path.read_bytes()[:900_000])
    with pytest.raises(core.InputError, match="cannot be read"):
        correct(plain[0], [path])


def test_a_grid_is_written_and_read_whole(tmp_path):
    values = np.array([[1.5, np.nan], [-2, 4]], dtype=np.float32)
    core.write_grid(
        tmp_path / "grid é.tif", core.Grid(values, GRID.to_gdal(), UTM, "mGal", {"BOUGUER_METHOD": "linear"})
    )
    found = core.read_grid(tmp_path / "grid é.tif")
    np.testing.assert_array_equal(found.values, values)
    assert (found.transform, found.unit, found.tags) == (GRID.to_gdal(), "mGal", {"BOUGUER_METHOD": "linear"})
    assert pyproj.CRS(found.crs).to_epsg() == 32632


def test_a_full_disk_leaves_the_older_grid(tmp_path):
    resource = pytest.importorskip("resource")
    path, limits = tmp_path / "grid.tif", resource.getrlimit(resource.RLIMIT_FSIZE)
    path.write_bytes(b"older")
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, limits[1]))
    try:
        with pytest.raises(core.OutputError, match="free space"):
            core.write_grid(path, core.Grid(np.random.default_rng(0).random((500, 500)), GRID.to_gdal(), UTM))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [(each.name, each.read_bytes()) for each in tmp_path.iterdir()] == [("grid.tif", b"older")]
