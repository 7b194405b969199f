"""Archives, netCDF grids, datums and the user's settings, on both raster libraries."""

import gzip
import tarfile
import zipfile

import numpy as np
import pyproj
import pytest
from rasterio import Affine
from scipy.io import netcdf_file

from bouguer_qgis import core
from bouguer_qgis.core.geometry import geodesy
from tests.support import EAST, NORTH, UTM, axes, centred, degrees, write_raster

pytestmark = pytest.mark.usefixtures("either_backend")

PLACES = np.array([-400.0, 10, 350]), np.array([200.0, -310, 5])


def slope(east, north):
    return 900 + 0.5 * east + 0.25 * north


def assert_on_the_slope(dems):
    np.testing.assert_allclose(core.ground_heights(*degrees(*PLACES), dems), slope(*PLACES), atol=0.1)


@pytest.mark.parametrize("names", [("x", "y"), ("easting", "northing")])
@pytest.mark.parametrize("marks", [{"axis": "XY"}, {"long_name": "xy"}])
@pytest.mark.parametrize("row_order", [1, -1])
def test_a_projected_netcdf_grid_lies_at_its_coordinates(tmp_path, names, marks, row_order):
    east, north = np.arange(-600.0, 600, 30), np.arange(-450.0, 450, 30)[::row_order]
    with netcdf_file(tmp_path / "dem.nc", "w") as file:
        file.Conventions = "CF-1.7"
        for number, (name, values) in enumerate(zip(names, (east + EAST, north + NORTH))):
            file.createDimension(name, len(values))
            variable = file.createVariable(name, "d", (name,))
            variable[:] = values
            for key, letters in marks.items():
                setattr(variable, key, letters[number])
        file.createVariable("z", "f", names[::-1])[:] = slope(*np.meshgrid(east, north))
    assert_on_the_slope([core.Dem(str(tmp_path / "dem.nc"), UTM)])


@pytest.mark.parametrize("name", ["dem.zip", "dem.tar.gz"])
def test_an_archive_gives_its_tiles_and_not_their_masks(tmp_path, name):
    heights, grid = slope(*axes(40, 30)), centred(40, 30)
    members = {
        "w_dem.tif": write_raster(tmp_path / "1.tif", heights[:, :20], grid),
        "e_dem.tif": write_raster(tmp_path / "2.tif", heights[:, 20:], grid * Affine.translation(20, 0)),
        "a_num.tif": write_raster(tmp_path / "3.tif", np.ones((80, 80)), 15),
    }
    with zipfile.ZipFile(tmp_path / name, "w") if "zip" in name else tarfile.open(tmp_path / name, "w:gz") as archive:
        for member, path in members.items():
            (archive.write if "zip" in name else archive.add)(path, f"tiles/{member}")
    assert_on_the_slope([tmp_path / name])


@pytest.mark.parametrize("name", ["N36W119.SRTMGL3.hgt.zip", "N36W119.zip", "N36W119.hgt.gz"])
def test_an_srtm_tile_as_it_is_downloaded(tmp_path, name):
    tile = np.tile(np.arange(1201), (1201, 1)).astype(">i2").tobytes()
    if name.endswith("gz"):
        (tmp_path / name).write_bytes(gzip.compress(tile, 1))
    else:
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            archive.writestr("N36W119.hgt", tile)
    assert core.ground_heights([-118.75], [36.5], [tmp_path / name]) == pytest.approx(300)
    assert [each.name for each in tmp_path.iterdir()] == [name]


def test_the_files_nodata_can_be_a_height(tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.zeros((40, 40)), nodata=0)
    assert np.isnan(core.ground_heights(*degrees(0, 0), [path]))
    assert core.ground_heights(*degrees(0, 0), [core.Dem(path, use_file_nodata=False)]) == 0
    assert (core.read_grid(path, use_file_nodata=False).values == 0).all()


def test_open_options_reach_gdal(tmp_path):
    path = write_raster(tmp_path / "dem.tif", slope(*axes(40, 30)), Affine(30, 0, 0, 0, -30, 0))
    (tmp_path / "dem.tfw").write_text(f"30\n0\n0\n-30\n{EAST - 585}\n{NORTH + 585}\n")
    assert_on_the_slope([core.Dem(path, UTM, open_options=(("GEOREF_SOURCES", "WORLDFILE"),))])


def test_the_users_crs_keeps_the_files_height_unit(tmp_path):
    feet = write_raster(
        tmp_path / "dem.tif", slope(*axes(40, 30)) * 3937 / 1200, crs=pyproj.CRS(f"{UTM}+6360").to_wkt()
    )
    assert_on_the_slope([core.Dem(feet, UTM)])
    assert_on_the_slope([core.Dem(feet, geodesy.routed(f"{UTM}+6360", ""))])


@pytest.mark.parametrize("place", [(13.0, 48.43), (21.5, 49.71), (15, 50)])
def test_stations_and_a_dem_in_one_local_crs_do_not_shift(tmp_path, place):
    x, y = pyproj.Transformer.from_crs(4326, 5514, always_xy=True).transform(*place)
    dem = write_raster(tmp_path / "dem.tif", slope(*axes(40, 30)), Affine(30, 0, x - 600, 0, -30, y + 600), "EPSG:5514")
    stations = core.to_degrees(x + PLACES[0], y + PLACES[1], "EPSG:5514")
    np.testing.assert_allclose(core.ground_heights(*stations, [dem]), slope(*PLACES), atol=0.01)


@pytest.mark.parametrize("inverse", [False, True])
def test_a_chosen_transformation_is_followed(tmp_path, inverse):
    dem = write_raster(tmp_path / "dem.tif", slope(*axes(60, 30)), Affine(30, 0, EAST - 1100, 0, -30, NORTH + 900))
    crs = geodesy.routed("EPSG:23032", f"+proj=affine +xoff={-200 if inverse else 200}", UTM, inverse=inverse)
    assert_on_the_slope([core.Dem(dem, crs)])
    assert geodesy.project(np.array([EAST]), np.array([NORTH]), crs, UTM)[0] == pytest.approx(EAST + 200, abs=1e-3)


def test_a_transformation_whose_grid_is_missing_is_named():
    with pytest.raises(core.InputError, match="install its grid"):
        core.to_degrees([9], [45], geodesy.routed("EPSG:4230", "+proj=hgridshift +grids=absent.gsb"))


@pytest.mark.parametrize(("level", "dtype"), [(979_800.01, np.float64), (0.0, np.float32)])
def test_a_grid_keeps_the_digits_that_its_signal_needs(tmp_path, level, dtype):
    values = level + np.array([[0.0, -0.04], [np.nan, -0.013]])
    core.write_grid(tmp_path / "grid.tif", core.Grid(values, centred(2, 5).to_gdal(), UTM))
    found = core.read_grid(tmp_path / "grid.tif").values
    np.testing.assert_allclose(found, values, atol=1e-7, rtol=0)
    assert found.dtype == dtype


def test_a_site_grid_needs_no_crs_but_a_dem_does(tmp_path):
    grid = core.Grid(np.ones((3, 3)), (0, 5, 0, 60, 0, -5), "", tags={"BOUGUER_METHOD": "linear"})
    core.write_grid(tmp_path / "site.tif", grid)
    found = core.read_grid(tmp_path / "site.tif")
    assert (found.crs, found.transform) == ("", grid.transform)
    with pytest.raises(core.InputError, match="no CRS"):
        core.ground_heights([5], [55], [tmp_path / "site.tif"])
