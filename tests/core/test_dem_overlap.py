"""DEMs that disagree with each other, or with the stations."""

import re

import numpy as np
import pytest
from rasterio import Affine
from rasterio.warp import Resampling, calculate_default_transform, reproject
from shapely.geometry import box

from benchmarks.dense import dense_pulls
from bouguer_qgis import core
from bouguer_qgis.core.dem.heights import finest_first
from bouguer_qgis.core.dem.reconcile import reconciled
from tests.support import (
    EAST,
    NORTH,
    SLAB,
    UTM,
    assert_within_tolerance,
    axes,
    bilinear,
    centred,
    degrees,
    rugged,
    shared,
    write_raster,
)

FINE, COARSE = axes(200, 30), axes(100, 240)
STATIONS = np.array([-900.0, -300, -1500]), np.array([0.0, 1400, -1600])
WIDE = rugged(800, 30, 0.4, seed=5)


def correct(dems, east, north, height, water=None, **settings):
    settings = core.TerrainSettings(**{"outer_radius": 7000, **settings})
    return core.terrain_correction(*degrees(east, north), np.atleast_1d(height), dems, settings, water=water)


def on_the_ground(dems, truth=None, **settings):
    return correct(dems, *STATIONS, bilinear(truth or dems[0])(*degrees(*STATIONS)), **settings)


def pair(folder, ground):
    """The middle of a 30 m landscape, and a file with the means of all of it."""
    return ground[300:500, 300:500].copy(), write_raster(
        folder / "coarse.tif", ground.reshape(100, 8, 100, 8).mean(axis=(1, 3)), 240
    )


CUTS = {
    "corners": np.abs(FINE[0]) + np.abs(FINE[1]) > 4000,
    "a ragged clip": np.hypot(*FINE) > 2600 + 250 * np.sin(7 * np.arctan2(*FINE)),
    "a band": FINE[1] > 1920,
    "a hole": np.hypot(FINE[0], FINE[1] - 100) < 130,
}


@pytest.mark.usefixtures("either_backend")
@pytest.mark.parametrize(("cut", "value"), [*((cut, 0) for cut in CUTS), ("corners", -999)])
def test_padding_is_the_same_as_nodata(tmp_path, cut, value):
    fine, coarse = pair(tmp_path, WIDE + 200)
    fine[CUTS[cut]] = value
    padded, declared = (write_raster(tmp_path / f"{nodata}.tif", fine, nodata=nodata) for nodata in (None, value))
    found = on_the_ground([padded, coarse])
    np.testing.assert_allclose(found.terrain, on_the_ground([declared, coarse]).terrain, atol=1e-4)
    assert f"padded with {value}" in found.warnings[0]


@pytest.mark.parametrize("value", [0, -99, -999, -999.9])
def test_a_small_hole_of_a_dummy_is_a_void(tmp_path, value):
    fine, coarse = pair(tmp_path, WIDE + 200)
    fine[95:100, 75:80] = value
    holed, declared = (write_raster(tmp_path / f"{nodata}.tif", fine, nodata=nodata) for nodata in (None, value))
    found = on_the_ground([holed, coarse])
    np.testing.assert_allclose(found.terrain, on_the_ground([declared, coarse]).terrain, atol=1e-4)
    assert "taken as voids" in found.warnings[0]


def test_a_dem_with_both_padding_and_sea_keeps_its_sea(tmp_path):
    def coast(east, north):
        return np.maximum(-0.2 * (east - 1000) + 40 * np.sin(north / 500), 0)

    fine = coast(*FINE)
    cut = (FINE[0] < -1000) & (np.abs(FINE[0]) + np.abs(FINE[1]) > 4000)
    coarse = write_raster(tmp_path / "smeared.tif", coast(COARSE[0] - 300, COARSE[1]), 240)
    padded = write_raster(tmp_path / "padded.tif", np.where(cut, 0, fine))
    voided = write_raster(tmp_path / "voided.tif", np.where(cut, np.nan, fine))
    np.testing.assert_allclose(on_the_ground([padded, coarse]).terrain, on_the_ground([voided, coarse]).terrain, 1e-5)


@pytest.mark.parametrize("shape", ["fjord", "sea cliff"])
def test_a_true_shore_is_not_padding(tmp_path, shape):
    east = axes(800, 30)[0] - 900
    ground = np.clip(np.abs(east) - 200, 0, 700) if shape == "fjord" else np.where(east < 0, 300.0, -80)
    fine = write_raster(tmp_path / "fine.tif", np.maximum(ground[300:500, 300:500], 0))
    coarse = write_raster(tmp_path / "coarse.tif", ground.reshape(20, 40, 20, 40).mean(axis=(1, 3)), 1200)
    assert on_the_ground([fine, coarse]).warnings == []
    assert core.ground_heights(*degrees(1000, 0), [fine, coarse]) <= 0


def test_padding_that_no_other_dem_can_judge_is_warned_of(tmp_path):
    fine = write_raster(tmp_path / "fine.tif", np.where(CUTS["corners"], 0, 1500))
    (warning,) = on_the_ground([fine], outer_radius=1200).warnings
    assert "cliff of 1500 m" in warning
    assert "nodata" in warning


@pytest.mark.usefixtures("either_backend")
@pytest.mark.parametrize("level", [-0.3, 0.01, 1, -17.5, 31])
def test_a_sea_flattened_at_any_level_yields_to_the_depths(tmp_path, level):
    coarse = write_raster(tmp_path / "depths.tif", np.clip(-COARSE[0] / 5, -1500, 300), 240)
    flattened, usual = (
        write_raster(tmp_path / f"{sea}.tif", np.where(FINE[0] < 0, np.minimum(-FINE[0] / 5, 300), sea))
        for sea in (level, 0)
    )
    found = on_the_ground([flattened, coarse])
    assert_within_tolerance(found.terrain, on_the_ground([usual, coarse]).terrain)
    assert [f"flattened at {level:g} m" in warning for warning in found.warnings] == [True]


def test_a_low_island_is_not_sea(tmp_path):
    atoll = write_raster(tmp_path / "atoll.tif", np.where(np.hypot(*FINE) < 1500, 2, 0))
    deep = write_raster(tmp_path / "deep.tif", np.full((10, 10), -900), 5000)
    assert core.ground_heights(*degrees([0, 2500], 0), [atoll, deep]) == pytest.approx([2, -900])


def test_level_water_that_hides_a_bed_is_warned_of(tmp_path):
    east, north = axes(800, 30)
    fine, coarse = pair(tmp_path, 900 - 500 * np.exp(-((east - 1200) ** 2 + north**2) / 1500**2))
    (warning,) = on_the_ground([write_raster(tmp_path / "fine.tif", np.maximum(fine, 800)), coarse]).warnings
    assert "level at 800.0 m" in warning


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda z: z, None),
        (lambda z: z + 8, r"lies \+[78]\.\d m off “coarse.tif”.*longitude (8\.9|9\.0)"),
        (lambda z: z * 0.3048, "3.28 times"),
        (lambda z: z + 400 * ((FINE[0] > 1500) & (FINE[1] > 1500)), r"differ by up to 4\d\d m.*longitude 9\.0[23]"),
    ],
)
def test_what_cannot_be_mended_is_placed_and_sized(tmp_path, spoil, words):
    fine, coarse = pair(tmp_path, WIDE + 200)
    warnings = on_the_ground([write_raster(tmp_path / "fine.tif", spoil(fine)), coarse]).warnings
    assert len(warnings) == (words is not None)
    assert all(re.search(words, warning) for warning in warnings)


@pytest.mark.parametrize(
    ("dem", "stations", "words"), [(32, 0, "“fine.tif” lies +32"), (0, 32, "The stations sit +32")]
)
def test_a_second_dem_shows_whose_heights_are_ellipsoidal(tmp_path, dem, stations, words):
    fine, coarse = pair(tmp_path, WIDE / 4)
    east, north = np.random.default_rng(0).uniform(-2000, 2000, (2, 20))
    height = bilinear(write_raster(tmp_path / "true.tif", fine))(*degrees(east, north))
    found = correct([write_raster(tmp_path / "fine.tif", fine + dem), coarse], east, north, height + stations)
    assert found.warnings[0].startswith(words)
    assert not any(found.notes)


def warped(path, heights, grid, nodata):
    bounds = (*grid * (0, len(heights)), *grid * (heights.shape[1], 0))
    onto, cols, rows = calculate_default_transform(UTM, "EPSG:32631", *heights.shape[::-1], *bounds)
    found = np.full((rows, cols), nodata or 0, dtype="float32")
    ends = {"src_transform": grid, "src_crs": UTM, "dst_transform": onto, "dst_crs": "EPSG:32631"}
    reproject(heights.astype("float32"), found, dst_nodata=nodata, resampling=Resampling.bilinear, **ends)
    return write_raster(path, found, onto, "EPSG:32631", nodata=nodata)


@pytest.mark.usefixtures("either_backend")
@pytest.mark.parametrize("nodata", [-9999, None])
def test_tiles_warped_one_by_one_leave_no_sliver(tmp_path, nodata):
    east, north = axes(140, 90)
    heights, grid = 4000 + 0.5 * east + 200 * np.sin(north / 500), centred(140, 90)
    whole = write_raster(tmp_path / "whole.tif", heights, grid)
    west = warped(tmp_path / "west.tif", heights[:, :70], grid, nodata)
    east = warped(tmp_path / "east.tif", heights[:, 70:], grid * Affine.translation(70, 0), nodata)
    places = np.linspace(-60, 60, 5), np.linspace(-1500, 1500, 5)
    height = bilinear(whole)(*degrees(*places))
    found, uncut = (correct(dems, *places, height, outer_radius=4000) for dems in ([west, east], [whole]))
    np.testing.assert_allclose(found.terrain, uncut.terrain, atol=0.1)
    assert [warning for warning in found.warnings if "padded" not in warning] == []


def test_a_sliver_within_one_grid_is_bridged(tmp_path):
    slope = 2000 + 0.5 * FINE[0]
    whole = write_raster(tmp_path / "whole.tif", slope)
    slope[:, 70:72] = np.nan
    found = on_the_ground([write_raster(tmp_path / "cut.tif", slope)], whole, outer_radius=1200)
    np.testing.assert_allclose(found.terrain, on_the_ground([whole], outer_radius=1200).terrain, atol=1e-3)
    assert found.warnings == []


@pytest.mark.parametrize(("level", "freeboard"), [(0, 0), (0, 6), (0, -2), (1500, 0), (1500, 0.3)])
def test_a_station_afloat_has_rock_put_in_place_of_the_water(tmp_path, level, freeboard):
    dem = write_raster(tmp_path / "bed.tif", level + np.clip(-COARSE[0] / 5 - 200, -1000, 300), 240)
    lake = core.Zones([box(EAST - 2e4, NORTH - 2e4, EAST + 2e4, NORTH + 2e4)], UTM)
    water, water_density = (core.Water(lakes=lake, lake_levels=(level,)), 1) if level else (None, 1.03)
    height = level + freeboard
    found = correct([dem], 2000, 0, height, water)
    expected = dense_pulls(bilinear(dem), *np.ravel(degrees(2000, 0)), height, 7000, water_top=lambda *_: level)
    assert_within_tolerance(found.terrain, 2.67 * expected.rock - water_density * expected.water)
    assert_within_tolerance(found.topo_water, water_density * expected.water)
    assert found.dem_diff == pytest.approx(freeboard)
    assert (found.notes, found.warnings) == ([""], [])


def test_a_ships_anomaly_is_that_of_a_plate_of_the_missing_density(tmp_path):
    dem = write_raster(tmp_path / "deep.tif", np.full((100, 100), -100), 240)
    assert correct([dem], 0, 0, 0, curvature=False).complete_ba([0]) == pytest.approx(1.64 * SLAB * 100, rel=0.01)


def test_a_station_on_a_shore_that_the_dem_misses_is_still_tied(tmp_path):
    dem = write_raster(tmp_path / "coast.tif", -COARSE[0] / 5, 240)
    assert correct([dem], 100, 0, 3).dem_diff == pytest.approx(23)


@pytest.mark.parametrize(
    ("slope", "depth", "height", "note"),
    [(0.2, 0, 3, "taken as on land"), (0.2, 0, 0.3, "taken as afloat"), (0, 60, 3, "taken as afloat"), (0, 5, 3, "")],
)
def test_a_station_that_may_be_ashore_or_afloat_says_which_it_was_taken_for(tmp_path, slope, depth, height, note):
    dem = write_raster(tmp_path / "coast.tif", -slope * COARSE[0] - depth, 240)
    assert re.split("[:,]", correct([dem], 100, 0, height).notes[0])[0] == note


@pytest.mark.parametrize(("relief", "is_warned"), [(60, False), (0, True)])
def test_a_small_survey_in_a_valley_that_the_dem_misses_is_not_blamed_on_the_geoid(tmp_path, relief, is_warned):
    dem = write_raster(tmp_path / "hills.tif", 900 + np.random.default_rng(0).normal(0, relief, (100, 100)), 2000)
    east = np.arange(12) * 20.0
    ground = bilinear(dem)(*degrees(east, 0))
    assert ("ellipsoidal" in " ".join(correct([dem], east, 0, ground - 40).warnings)) == is_warned


def test_a_station_far_off_the_dem_keeps_its_result_and_gets_a_note(tmp_path):
    found = correct(
        [write_raster(tmp_path / "plain.tif", np.full((100, 100), 500), 240)], [0, 9, 99], 0, [510, 800, 200]
    )
    assert np.isfinite(found.terrain).all()
    assert [note[:17] for note in found.notes] == ["", "far above the DEM", "far below the DEM"]


def test_padding_on_a_low_plain(tmp_path):
    fine = write_raster(tmp_path / "fine.tif", np.where(CUTS["corners"], 0, 15))
    coarse = write_raster(tmp_path / "coarse.tif", np.full((100, 100), 16), 240)
    assert core.ground_heights(*degrees([0, 2500], [0, 2500]), [fine, coarse]) == pytest.approx([15, 16])


def test_scattered_stations_may_surround_a_far_finer_dem(tmp_path, monkeypatch):
    monkeypatch.setattr("bouguer_qgis.core.terrain.plan.MAX_WINDOW_CELLS", 900_000)
    wide = write_raster(tmp_path / "wide.tif", WIDE)
    east, north = np.array([-4000.0, 4000, 0, 0]), np.array([0.0, 0, -4000, 4000])
    lidar = write_raster(tmp_path / "lidar.tif", bilinear(wide)(*degrees(*axes(1000, 2))), 2)
    height = bilinear(wide)(*degrees(east, north))
    assert_within_tolerance(*(correct(dems, east, north, height).terrain for dems in ([lidar, wide], [wide])))


def test_the_real_dems_of_the_shared_surveys_agree():
    for folder, names, place in [
        ("island", ("dem.tif", "regional.tif"), (-61.67, 15.97)),
        ("wellington", ("dem_8m.tif", "dem_200m.tif"), (174.78, -41.29)),
    ]:
        places = [np.array([axis]) for axis in place]
        surfaces = finest_first([shared(f"{folder}/{name}") for name in names], *places)
        assert reconciled(surfaces, *places, 22_000)[1] == []


def test_padding_is_found_in_a_dem_too_large_to_hold(tmp_path, monkeypatch):
    for limit in ("HELD_CELLS", "SMALL_DEM"):
        monkeypatch.setattr(f"bouguer_qgis.core.dem.reconcile.{limit}", 0)
    fine = write_raster(tmp_path / "fine.tif", np.where(CUTS["corners"], 0, 1500))
    coarse = write_raster(tmp_path / "coarse.tif", np.full((100, 100), 1500), 240)
    np.testing.assert_allclose(on_the_ground([fine, coarse]).terrain, 0, atol=1e-3)
    assert "cliff of 1500 m" in on_the_ground([fine], outer_radius=3000).warnings[0]


def test_an_offset_beyond_any_geoid_is_not_blamed_on_one(tmp_path):
    dem = write_raster(tmp_path / "plain.tif", np.full((100, 100), 500), 240)
    found = correct([dem], np.arange(12) * 50, 0, np.full(12, 900))
    assert "more than any geoid" in found.warnings[0]
    assert all(found.notes)


def test_ships_among_land_stations_go_through_the_whole_survey(tmp_path):
    dem = write_raster(tmp_path / "coast.tif", np.clip(-COARSE[0] / 6 + 90 * np.sin(COARSE[1] / 700), -600, 500), 240)
    east, north = np.random.default_rng(2).uniform(-4000, 4000, (2, 30))
    longitude, latitude = degrees(east, north)
    height = np.maximum(bilinear(dem)(longitude, latitude), 0)
    pulls = [dense_pulls(bilinear(dem), *each, 7000, rays=72) for each in zip(longitude, latitude, height)]
    rock, water, _ = np.transpose(pulls)
    normal = core.normal_gravity(latitude) - core.free_air_correction(latitude, height)
    gravity = normal - core.atmospheric_correction(height) + 2.4 * (core.spherical_cap(height) - rock) + 1.03 * water
    settings = core.SurveySettings(terrain=core.TerrainSettings(outer_radius=7000))
    survey = core.run_survey(longitude, latitude, height, gravity + 12, [dem], settings=settings)
    assert 10 < (height == 0).sum() < 20
    assert survey.density == pytest.approx(2.4, abs=0.01)
    np.testing.assert_allclose(survey.complete_ba, 12, atol=0.15)
    assert not survey.quality.flags["off DEM"].any()
    assert not any(survey.notes)
