"""The error budget against closed forms, and against errors whose truth is known."""

import html
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.errors import Trial, landscape, real_worlds
from bouguer_qgis import core
from bouguer_qgis.core.dem.texture import texture
from tests.support import SLAB, axes, bilinear, degrees, rms, rugged, shared, write_raster

NEAR = core.TerrainSettings(outer_radius=2000)
PER_METRE = 0.3086 - SLAB * 2.67


def scattered(count, reach, seed=0):
    return degrees(*np.random.default_rng(seed).uniform(-reach, reach, (2, count)))


def noise(sigma, count):
    return np.random.default_rng(1).normal(0, sigma, count)


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return write_raster(tmp_path_factory.mktemp("plain") / "plain.tif", np.full((300, 300), 500))


@pytest.fixture(scope="module")
def hills(tmp_path_factory):
    return write_raster(tmp_path_factory.mktemp("hills") / "hills.tif", rugged(300, 30, 0.4))


def corrected(dem, count=200, settings=NEAR, above=0.0):
    lon, lat = scattered(count, 2000)
    return lon, lat, core.terrain_correction(lon, lat, bilinear(dem)(lon, lat) + above, [dem], settings)


def assert_holds_the_truth(score):
    assert 0.90 <= score.held <= 0.98
    assert score.median >= 0.4


@pytest.mark.parametrize(("landform", "cell", "slope"), [("hills", 30, 0.35), ("ridges", 15, 0.4)])
def test_the_error_bars_hold_the_truth_of_a_coarsened_landscape(tmp_path, landform, cell, slope):
    trial = Trial(landscape(landform, cell, slope, seed=2000, count=600, size=384), tmp_path)
    for factor, height_error in ((2, 0.05), (3, 2.0), (4, 0.3)):
        assert_holds_the_truth(trial.scores(factor, height_error)[0])


def test_among_cliffs_narrower_than_the_cells_they_fall_short_by_no_more_than_the_manual_says(tmp_path):
    trial = Trial(landscape("canyons", 20, 0.45, seed=2000, count=600, size=384), tmp_path)
    assert trial.scores(4, 0.3)[0].held > 0.8


@pytest.mark.parametrize(("name", "factor"), [("clear-lake, anywhere", 3), ("wellington, anywhere", 4)])
def test_they_hold_on_real_dems_even_with_the_height_error_estimated(tmp_path, name, factor):
    shared("clear-lake/dem.tif"), shared("wellington/dem_8m.tif")
    trial = Trial(next(world for world in real_worlds(600) if world.name == name), tmp_path)
    for height_error in (0.05, 2.0):
        for score in trial.scores(factor, height_error):
            assert_holds_the_truth(score)


def test_a_height_error_acts_once_through_free_air_and_plate_together(plain):
    lon, lat, terrain = corrected(plain, 3)
    budget = core.error_budget(lon, lat, terrain, gravity_error=[0, 0.3, 0.05], height_error=[1, 2, 0])
    assert budget.tc_sigma == pytest.approx([0, 0, 0], abs=1e-4)
    assert budget.ba_sigma == pytest.approx([0.1966, np.hypot(0.3, 2 * 0.1966), 0.05], abs=1e-3)
    assert budget.remarks == []


def test_a_height_error_at_sea_acts_through_free_air_alone(tmp_path):
    lon, lat = degrees([0, 100], 0)
    terrain = core.terrain_correction(
        lon, lat, [0, 0], [write_raster(tmp_path / "sea.tif", np.full((200, 200), -900))], NEAR
    )
    budget = core.error_budget(lon, lat, terrain, height_error=1)
    assert budget.parts["height"] == pytest.approx([0.3086, 0.3086])
    assert budget.parts["mismatch"] == pytest.approx([0, 0])


@pytest.mark.parametrize("sigma", [0.1, 1.0, 5.0])
def test_a_height_error_is_estimated_despite_an_offset_and_blunders(plain, sigma):
    above = noise(sigma, 400) + 7
    above[:8] += 150
    budget = core.error_budget(*corrected(plain, 400, above=above))
    assert budget.height_error == pytest.approx(np.full(400, sigma), rel=0.15)
    assert budget.is_height_estimated
    assert "estimated" in budget.remarks[-1]
    assert budget.tc_sigma[:8].min() > 5


def test_a_smooth_anomaly_shows_that_the_scatter_is_the_dems_and_not_the_heights(plain):
    """The stations stand up to metres off the DEM, but their heights are good to 0.1 m."""
    lon, lat, terrain = corrected(plain, 500, above=noise(3, 500))
    free_air = 2.67 * terrain.topo_unit + 300 * (lon - 9) + np.random.default_rng(2).normal(0, 0.1 * PER_METRE, 500)
    assert core.error_budget(lon, lat, terrain).height_error[0] == pytest.approx(3, rel=0.15)
    assert core.error_budget(lon, lat, terrain, free_air=free_air).height_error[0] == pytest.approx(0.1, rel=0.2)


def test_heights_read_from_the_dem_are_not_taken_for_perfect(tmp_path):
    world = landscape("ridges", 10, 0.4, seed=5, count=400, size=384)
    lon, lat, true_height = world.stations()
    dem = str(world.write_dem(tmp_path, 3))
    copied = bilinear(dem)(lon, lat).round(2)
    budget = core.error_budget(
        lon, lat, core.terrain_correction(lon, lat, copied, [dem], replace(NEAR, outer_radius=700))
    )
    assert 0.85 < np.mean(np.abs(copied - true_height) < 1.96 * budget.height_error) < 0.99
    assert "read from the DEM" in budget.remarks[-1]


def test_a_dem_too_coarse_to_judge_heights_by_does_not_blame_them(tmp_path):
    dem = write_raster(tmp_path / "regional.tif", np.full((40, 40), 1000), 18_000)
    budget = core.error_budget(*corrected(dem, above=noise(25, 200)))
    assert budget.height_error.max() <= 2
    assert "too coarse" in budget.remarks[-1]


def test_an_untied_station_is_unsure_by_the_plate_that_it_floats_on(plain):
    lon, lat, terrain = corrected(plain, 1, replace(NEAR, tie_radius=0), above=5)
    assert core.error_budget(lon, lat, terrain, height_error=0).tc_sigma == pytest.approx([0.56], rel=0.05)


@pytest.mark.parametrize("beyond", ["gaps", "relief"])
def test_the_ground_beyond_a_small_dem_counts_for_about_what_it_misses(tmp_path, beyond):
    ground = rugged(512, 30, 0.4, seed=3)
    whole = write_raster(tmp_path / "whole.tif", ground)
    dems = [write_raster(tmp_path / "small.tif", ground[206:306, 206:306])]
    if beyond == "relief":
        dems.append(write_raster(tmp_path / "coarse.tif", ground.reshape(32, 16, 32, 16).mean(axis=(1, 3)), 480))
    lon, lat = scattered(100, 1400)
    truth, found = (
        core.terrain_correction(lon, lat, bilinear(whole)(lon, lat), each, replace(NEAR, outer_radius=6000))
        for each in ([whole], dems)
    )
    with_it, without = (core.error_budget(lon, lat, each, height_error=0).parts[beyond] for each in (found, truth))
    assert 0.5 < rms(found.terrain - truth.terrain) / np.sqrt(np.mean(with_it**2 - without**2)) < 1.5


def test_a_gap_at_a_stations_feet_cannot_pull_more_than_the_plate(tmp_path):
    ground = rugged(200, 30, 0.4)
    ground[:, :95] = np.nan
    lon, lat = degrees([-130, -145, -160, -1000], 0)
    dems, settings = [write_raster(tmp_path / "cut.tif", ground)], replace(NEAR, gaps="sea level")
    terrain = core.terrain_correction(
        lon, lat, core.ground_heights(lon[:1], lat[:1], dems) * [1, 0.6, 0.2, 0], dems, settings
    )
    assert core.error_budget(lon, lat, terrain).parts["gaps"].max() < SLAB * 2.67 * np.nanmax(ground)


def test_a_gap_beyond_a_plain_is_not_taken_for_more_plain(plain):
    lon, lat, terrain = corrected(plain, 2, core.TerrainSettings())
    budget = core.error_budget(lon, lat, terrain, height_error=0.1)
    assert (budget.parts["gaps"] > 0.1).all()
    assert budget.own_sigma == pytest.approx([0.1 * PER_METRE] * 2, rel=0.01)


def test_the_densitys_error_stays_apart_and_the_budget_can_be_restated(hills):
    above = noise(1, 200)
    lon, lat, light = corrected(hills, settings=replace(NEAR, density=2.0), above=above)
    heavy = corrected(hills, above=above)[2]
    direct, restated = core.error_budget(lon, lat, heavy), core.error_budget(lon, lat, light).at_densities(heavy)
    np.testing.assert_allclose(restated.ba_sigma, direct.ba_sigma, rtol=1e-6)
    shift = light.complete_ba(np.zeros(200)) - heavy.complete_ba(np.zeros(200))
    assert direct.density_effect(0.67) == pytest.approx(np.ptp(shift), rel=1e-4)


def test_the_stations_order_does_not_matter(hills):
    lon, lat = scattered(900, 2000)
    height, free_air = bilinear(hills)(lon, lat) + noise(2, 900), noise(9, 900)[::-1]

    def sigma(order):
        terrain = core.terrain_correction(lon[order], lat[order], height[order], [hills], NEAR)
        return core.error_budget(lon[order], lat[order], terrain, free_air=free_air[order]).ba_sigma

    order = np.random.default_rng(3).permutation(900)
    np.testing.assert_allclose(sigma(order), sigma(np.arange(900))[order], rtol=1e-3)


def test_missing_values_stay_missing_and_missing_errors_take_the_median(plain):
    lon, lat = degrees([0, 10, 20, 30, 40, 90_000], 0)
    terrain = core.terrain_correction(lon, lat, [500] * 6, [plain], NEAR)
    stated = {"gravity_error": [0.1, 0.3, None, -9999, 0.2, None], "height_error": 0}
    budget = core.error_budget(lon, lat, terrain, free_air=[1, 1, 1, 1, None, 1], **stated)
    np.testing.assert_allclose(budget.ba_sigma, [0.1, 0.3, 0.2, 0.2, np.nan, np.nan], atol=1e-4)
    assert np.isnan(budget.tc_sigma).tolist() == [False] * 5 + [True]
    assert budget.remarks == ["2 stations have no gravity error, and take the others' median."]
    with pytest.raises(core.InputError, match="not a standard error"):
        core.error_budget(lon, lat, terrain, height_error=-1)
    with pytest.raises(core.InputError, match="differ in length"):
        core.error_budget(lon, lat, terrain, gravity_error=[0.1, 0.2])


def test_the_texture_of_a_tilted_bowl_is_its_slope_and_curvature_even_beside_voids():
    col, row = axes(41, 1)
    bowl = 3 * col - 4 * row + 1e-3 * (col**2 + row**2)
    bowl[:19, :19] = np.nan
    found = texture(bowl, np.array([20.0, 25.3, 40.0]), np.array([20.0, 19.6, 39.5]))
    np.testing.assert_allclose(found, [[5, 1e-3, 5, 1e-3]] * 3, rtol=0.02)


@pytest.mark.parametrize(
    ("stated", "radius", "advice"),
    [
        ({"height_error": 0.02}, 2000, "finer DEM"),
        ({"height_error": 5}, 2000, "survey them better"),
        ({"height_error": 0.02, "gravity_error": 2}, 2000, "gravity readings"),
        ({"height_error": 0.02}, 160_000, "wider DEM"),
    ],
)
def test_the_report_names_what_to_buy(hills, stated, radius, advice):
    lon, lat, terrain = corrected(hills, 40, replace(NEAR, outer_radius=radius))
    page = core.terrain_report(lon, lat, terrain, core.error_budget(lon, lat, terrain, **stated), ["<b>"] * 40)
    assert advice in html.unescape(page).split("The largest source is ")[1].split(".")[0]
    assert "data:image/png" in page
    assert "<td>&lt;b&gt;</td>" in page


@pytest.mark.parametrize("free_air", [[1.0], [None]])
def test_one_station_without_any_error_makes_a_report(plain, free_air):
    lon, lat, terrain = corrected(plain, 1)
    budget = core.error_budget(lon, lat, terrain, free_air=free_air, height_error=0)
    assert "Error budget" in core.terrain_report(lon, lat, terrain, budget)
