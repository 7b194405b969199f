"""The isostatic correction against closed forms, a dense sum of point masses, and the USGS."""

from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest
import rasterio
from scipy import integrate, special
from shapely.geometry import box

from benchmarks.roots import dense_roots
from bouguer_qgis import core
from bouguer_qgis.core import IsostasySettings, isostatic_correction
from tests.support import (
    EAST,
    NORTH,
    SLAB,
    UTM,
    axes,
    bilinear,
    degrees,
    offsets,
    rugged,
    shared,
    shared_table,
    write_raster,
)

RADIUS, CAP = 6_371_000.0, 166_735.0


def assert_close(found, expected):
    np.testing.assert_allclose(found, expected, atol=0.05, rtol=0.002, equal_nan=False)


def loads(ground):
    def load(longitude, latitude):
        height = ground(longitude, latitude)
        return np.where(height < 0, 2.67 - 1.03, 2.67) * height

    return load


def dense(load, longitude, latitude, height, **options):
    return [dense_roots(load, *station, rays=240, **options) for station in zip(longitude, latitude, height)]


def root_cap(station, top, bottom, contrast, reach=CAP):
    """The pull on its axis of a cap between two depths: the closed form for each shell, summed."""
    a, cos = RADIUS + station, np.cos(reach / RADIUS)

    def shell(r):
        return (r / a) ** 2 * (1 + (r - a * cos) / np.sqrt(a * a + r * r - 2 * a * r * cos))

    return SLAB * contrast * integrate.quad(shell, RADIUS - bottom, RADIUS - top)[0]


@pytest.fixture(scope="module")
def coast(tmp_path_factory):
    """Mountains and deeps of 3 km, and stations on the land and the sea."""
    ground = rugged(640, 600, 0.3, seed=1)
    path = write_raster(tmp_path_factory.mktemp("coast") / "coast.tif", 6000 * ground / ground.max() - 3000, 600)
    lon, lat = degrees(*np.random.default_rng(0).uniform(-20_000, 20_000, (2, 6)))
    return lon, lat, np.maximum(bilinear(path)(lon, lat), 0), [path]


@pytest.mark.parametrize(
    ("ground", "crust", "contrast", "reach"),
    [
        (1000, 30e3, 0.3, CAP),
        (5000, 30e3, 0.3, CAP),
        (2000, 10e3, 0.6, 500e3),
        (-4000, 30e3, 0.3, CAP),
        (800, 30e3, 0.3, 5e3),
    ],
)
def test_a_wide_plateau_or_ocean_has_the_root_of_a_cap(tmp_path, ground, crust, contrast, reach):
    dem = write_raster(tmp_path / "level.tif", np.full((220, 220), ground), 5000)
    station, load = max(ground, 0), ground * (2.67 if ground > 0 else 2.67 - 1.03)
    settings = IsostasySettings(crust_thickness=crust, contrast=contrast, outer_radius=reach)
    found = isostatic_correction(*degrees(0, 0), [station], [dem], settings)
    assert found.iso_corr == pytest.approx(
        [root_cap(station, crust, crust + load / contrast, contrast, reach)], rel=2e-4
    )


@pytest.mark.parametrize(("accuracy", "error"), [("standard", 0.02), ("precise", 0.005)])
@pytest.mark.parametrize("half_wavelength", [20_000, 100_000])
def test_a_sinusoid_is_weakened_as_in_gunawans_equation_7(tmp_path, half_wavelength, accuracy, error):
    """His crust is flat and endless, and his root a thin sheet. So the relief is low, and its crest is set against its
    trough. Half the sum of the two is the root's second order, which his equation leaves out.
    """
    amplitude, crust, reach = 100, 40_000, 500_000
    wavenumber = np.pi / half_wavelength
    wave = amplitude * np.cos(wavenumber * axes(1051, 1000)[0])
    settings = IsostasySettings(crust_thickness=crust, outer_radius=reach, sea=False, accuracy=accuracy)
    crest, trough = (
        isostatic_correction(*degrees(0, 0), [0], [write_raster(tmp_path / f"{sign}.tif", sign * wave, 1000)], settings)
        for sign in (1, -1)
    )
    found = (crest.iso_corr - trough.iso_corr) / 2
    assert_close(found, SLAB * 2.67 * amplitude * np.exp(-wavenumber * crust))

    def ring(angle):
        shell = RADIUS - crust
        pull = (RADIUS - shell * np.cos(angle)) / (RADIUS**2 + shell**2 - 2 * RADIUS * shell * np.cos(angle)) ** 1.5
        return shell**2 * np.sin(angle) * pull * special.j0(wavenumber * RADIUS * angle * 0.9996)

    on_sphere = SLAB * 2.67 * amplitude * integrate.quad(ring, 0, reach / RADIUS, limit=200)[0]
    assert found == pytest.approx([on_sphere], abs=error)


@pytest.mark.parametrize("crust", [{}, {"crust": 20_000, "contrast": 0.5, "inner": 3000, "outer": 90_000}])
def test_a_rugged_coast_agrees_with_a_dense_sum(coast, crust):
    names = {"crust": "crust_thickness", "contrast": "contrast", "inner": "inner_radius", "outer": "outer_radius"}
    found = isostatic_correction(*coast, IsostasySettings(**{names[key]: value for key, value in crust.items()}))
    assert_close(found.iso_corr, dense(loads(bilinear(coast[3][0])), *coast[:3], **crust))


def test_a_fine_dem_lies_over_a_coarse_one_in_another_crs(tmp_path):
    fine = write_raster(tmp_path / "fine.tif", rugged(900, 40, 0.5) + 500, 40)
    corner = rasterio.Affine(0.05, 0, 6, 0, -0.05, 48)
    coarse = write_raster(tmp_path / "coarse.tif", rugged(120, 5000, 0.03, seed=2) - 600, corner, "EPSG:4326")
    lon, lat = degrees([0, 9000, -17_000, 25_000], [0, -4000, 17_000, 0])

    def ground(longitude, latitude):
        near = bilinear(fine)(longitude, latitude)
        return np.where(np.isnan(near), bilinear(coarse)(longitude, latitude), near)

    height = np.maximum(ground(lon, lat), 0)
    assert_close(
        isostatic_correction(lon, lat, height, [coarse, fine]).iso_corr, dense(loads(ground), lon, lat, height)
    )


@pytest.mark.parametrize("gaps", ["leave out", "sea level"])
def test_gaps_have_no_roots_whatever_the_stations_height(tmp_path, gaps):
    ground = rugged(400, 300, 0.3)
    ground[:, 290:] = np.nan
    dem = write_raster(tmp_path / "short.tif", ground, 300)
    lon, lat = degrees([0, 9000, -12_000], [0, 5000, -3000])
    height = bilinear(dem)(lon, lat)
    found = isostatic_correction(lon, lat, height, [dem], IsostasySettings(gaps=gaps))

    def to_the_cells_edges(longitude, latitude):
        east, north = offsets(longitude, latitude)
        inside = (np.abs(north) < 60_000) & (east > -60_000) & (east < (27_000 if gaps == "sea level" else 26_850))
        return np.where(inside, 2.67, 0) * bilinear(dem)(
            *degrees(east.clip(-59_849, 26_849), north.clip(-59_849, 59_849))
        )

    np.testing.assert_allclose(found.iso_corr, dense(to_the_cells_edges, lon, lat, height), rtol=0.004)
    assert (found.dem_cover < 0.2).all()
    assert "gaps around 3 stations" in found.warnings[-1]
    with pytest.raises(core.InputError, match="gaps"):
        isostatic_correction(lon, lat, height, [dem], IsostasySettings(gaps="stop"))


def test_dry_land_bears_no_water_and_a_lake_bears_its_own(tmp_path):
    east, north = axes(400, 1000)
    basin, bed = (np.abs(east + 30_000) < 20_000) & (np.abs(north) < 40_000), np.hypot(east - 30_000, north) < 20_000
    dem = write_raster(tmp_path / "basins.tif", np.where(basin, -400, np.where(bed, -700, 500)), 1000)
    west, east = (core.Zones([box(EAST + x, NORTH - 6e4, EAST + x + 6e4, NORTH + 6e4).wkb], UTM) for x in (-6e4, 0))
    water = core.Water(west, east, (450.0,), 1.1)

    def load(longitude, latitude):
        z = bilinear(dem)(longitude, latitude)
        return 2.67 * z + 1.1 * np.maximum(450 - z, 0) * (offsets(longitude, latitude)[0] > 0)

    lon, lat = degrees([-30_000, 0, 52_000], 0)
    height = [-400, 500, 500]
    assert_close(isostatic_correction(lon, lat, height, [dem], water=water).iso_corr, dense(load, lon, lat, height))


def test_ground_at_sea_level_has_no_roots_and_bad_stations_get_a_note(tmp_path):
    dem = write_raster(tmp_path / "flat.tif", np.zeros((100, 100)), 4000)
    lon, lat = degrees([0, 10, 900_000, 20], 0)
    found = isostatic_correction(lon, lat, [0, np.nan, 0, 0], [dem])
    np.testing.assert_allclose(found.iso_anom([5, 5, 5, None]), [5, np.nan, np.nan, np.nan], atol=1e-4)
    assert found.notes == ["", "no usable height", "no DEM under the station", ""]


def test_processes_give_the_same_and_a_cancel_is_heard(coast):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        assert (isostatic_correction(*coast, executor=pool).iso_corr == isostatic_correction(*coast).iso_corr).all()

    def cancel(fraction):
        if fraction >= 0.03:
            raise core.Cancelled

    with pytest.raises(core.Cancelled):
        isostatic_correction(*coast, progress=cancel)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"crust_thickness": 30}, "enter metres"),
        ({"contrast": 0}, "no density contrast"),
        ({"contrast": 3.3}, "mantle's density less the crust's"),
        ({"density": 0}, "no density"),
        ({"inner_radius": 2e5}, "do not make a ring"),
        ({"gaps": "fill"}, "not a known choice"),
    ],
)
def test_impossible_settings_are_refused(settings, message):
    with pytest.raises(core.InputError, match=message):
        IsostasySettings(**settings)


def test_densities_may_be_in_kilograms():
    assert IsostasySettings(2670, contrast=300, water_density=1030) == IsostasySettings()


def test_clear_lake_agrees_with_the_usgs_but_for_a_plane():
    usgs = shared_table("clear-lake/isostatic.csv")
    dems = [shared("clear-lake/dem.tif"), shared("clear-lake/regional.tif")]
    settings = IsostasySettings(crust_thickness=25_000, contrast=0.4)
    rest = (
        usgs["usgs_iso_corr"] - isostatic_correction(usgs["lon"], usgs["lat"], usgs["height"], dems, settings).iso_corr
    )
    plane = np.column_stack([np.ones(len(rest)), usgs["lon"] + 122.7, usgs["lat"] - 38.8])
    assert np.median(np.abs(rest - plane @ np.linalg.lstsq(plane, rest, rcond=None)[0])) <= 0.06


def test_southern_africa_loses_its_low_and_keeps_the_bushveld():
    table, dems = shared_table("southern-africa/stations.csv")[::6], [shared("southern-africa/regional.tif")]
    lon, lat, height = table["longitude"], table["latitude"], table["height_sea_level_m"]
    bouguer = core.reduce_gravity(lon, lat, height, table["gravity_mgal"]).simple_ba
    anomaly = isostatic_correction(lon, lat, height, dems).iso_anom(bouguer)
    plateau = height > 1200
    assert np.nanmedian(bouguer[plateau]) < -110
    assert abs(np.nanmedian(anomaly[plateau]) - np.nanmedian(anomaly[height < 400])) < 25
    eastern_limb = (np.abs(lon - 29.6) < 0.3) & (np.abs(lat + 25.9) < 0.5)
    assert np.nanmedian(anomaly[eastern_limb]) > np.nanmedian(anomaly[plateau]) + 30
