"""A map shows no feature that the field lacks, and states its own error."""

import numpy as np
import pytest
from scipy import interpolate, ndimage
from scipy.spatial import cKDTree
from shapely.geometry import box

from benchmarks import surveys
from benchmarks.surveys import SIDE, Spheres
from bouguer_qgis import core
from bouguer_qgis.core.geostat.blocks import plane_columns
from bouguer_qgis.core.geostat.geology import fit_geology
from bouguer_qgis.core.gridding.blending import ONE_PATCH
from bouguer_qgis.core.gridding.kriging import fit_field
from bouguer_qgis.core.gridding.screening import Stations
from bouguer_qgis.core.support.progress import silent
from tests.support import UTM, rms

METHODS = ("kriging", "minimum curvature", "linear")
SQUARE = (0, 0, SIDE, SIDE)


def survey(layout, count, seed, noise=0.03):
    places, field = surveys.stations(layout, count, seed), Spheres(seed)
    return places, field(*places.T) + np.random.default_rng(seed).normal(0, noise, len(places)), field


def grid(places, values, method="kriging", given=None, **settings):
    return core.grid_stations(*places.T, values, "", core.GridSettings(method, **settings), **(given or {}))


def cells(found):
    return found.grid.position(*np.indices(found.grid.values.shape)[::-1])


def at(found, east, north):
    west, cell, _, top, _, _ = found.grid.transform
    return found.grid.values[int((top - north) // cell), int((east - west) // cell)]


def lines(count, apart, step, length=3000):
    return np.stack(np.meshgrid(np.arange(count) * apart, np.arange(0, length + 1.0, step)), axis=-1).reshape(-1, 2)


@pytest.mark.parametrize(("seed", "blunder"), [(0, 10), (2, -30), (3, 20), (13, 10), (16, -10)])
def test_a_blunder_is_named_and_spoils_only_its_own_place(seed, blunder):
    places, values, field = survey("scattered", 400, seed)
    wrong = np.arange(400) == 7 + seed
    names = {"names": [f"S{row}" for row in range(400)]}
    clean, spoiled = (grid(places, values + size * wrong, given=names, cell_size=200) for size in (0, blunder))
    east, north = cells(clean)
    is_far = (np.hypot(east - places[wrong, 0], north - places[wrong, 1]) > 4000) & np.isfinite(clean.grid.values)
    before, after = (rms((each.grid.values - field(east, north))[is_far]) for each in (clean, spoiled))
    assert after < 1.1 * before
    assert clean.warnings == [] and f"S{7 + seed} (" in spoiled.warnings[0]
    np.testing.assert_array_equal(spoiled.outliers, wrong)


@pytest.mark.parametrize("method", METHODS)
def test_an_outlier_is_gridded_unless_that_is_turned_off(method):
    places, values, field = survey("scattered", 400, 0)
    places[0] = 9950, 9950
    values[0] = field(*places[0]) + 20
    for keep_outliers, shown in ((True, 20), (False, 0)):
        found = grid(places, values, method, cell_size=100, keep_outliers=keep_outliers)
        assert at(found, *places[0]) - field(*places[0]) == pytest.approx(shown, abs=2)
        assert "row 1 (" in found.warnings[0]


@pytest.mark.parametrize("seed", [328, 336])
def test_a_blunder_cannot_hide_beside_a_close_neighbour(seed):
    places, values, _ = survey("scattered", 400, seed)
    values[7] += 10
    assert np.flatnonzero(grid(places, values, cell_size=500).outliers).tolist() == [7]


@pytest.mark.parametrize("seed", [8, 10, 11, 34])
def test_a_shallow_body_that_one_station_saw_is_no_blunder(seed):
    places, values, _ = survey("scattered", 400, seed)
    assert grid(places, values, cell_size=500).warnings == []


def test_a_small_blunder_is_named_where_the_field_is_smooth():
    places = surveys.stations("scattered", 400, 0)
    places[0] = 10_000, 10_000
    values = Spheres(0, shallowest=0.1)(*places.T) + np.random.default_rng(0).normal(0, 0.03, 400)
    values[0] += 1
    assert np.flatnonzero(grid(places, values, cell_size=500).outliers).tolist() == [0]


def test_blunders_are_found_all_over_a_large_survey():
    places, values, _ = survey("scattered", 5000, 0)
    wrong = np.arange(5000) % 100 == 0
    np.testing.assert_array_equal(grid(places, values + 10 * wrong, cell_size=500).outliers, wrong)


@pytest.mark.parametrize("centre", [(60, 70), (200, 150), (290, 240)])
def test_a_small_real_anomaly_is_neither_flattened_nor_blamed(centre):
    places = lines(70, 5, 5, 345)
    void = -0.2 * 8**3 / (np.sum((places - centre) ** 2, axis=1) + 8**2) ** 1.5
    regional = 0.3 * np.sin(places[:, 0] / 150) * np.cos(places[:, 1] / 200)
    values = regional + void + np.random.default_rng(0).normal(0, 0.005, len(places))
    found = grid(places, values, cell_size=5, extent=(-2.5, -2.5, 347.5, 347.5))
    assert at(found, *centre) - regional[void.argmin()] == pytest.approx(-0.2, abs=0.04)
    assert found.warnings == []


@pytest.mark.parametrize(
    ("layout", "length", "has_strike"), [("roads", 1, 0), ("scattered", 1, 0), ("scattered", 3, 1)]
)
@pytest.mark.parametrize("seed", [0, 4])
def test_a_strike_is_taken_only_where_bodies_are_long(layout, length, has_strike, seed):
    places = surveys.stations(layout, 600, seed)
    values = Spheres(seed)(places[:, 0], SIDE / 2 + (places[:, 1] - SIDE / 2) / length)
    values += np.random.default_rng(seed).normal(0, 0.03, 600)
    field = fit_field(Stations(places, values, np.zeros(600)), None, silent).field
    assert any(any(stretch) for stretch in field.stretches()) == has_strike


@pytest.mark.skipif(not hasattr(interpolate, "RBFInterpolator"), reason="the reference needs scipy 1.7")
@pytest.mark.parametrize("layout", ["block", "clusters", "roads", "lines"])
def test_patches_have_the_gradient_of_one_spline(layout):
    places, values, _ = survey(layout, 3000, 1)
    own_cell = np.unique(places // 25, axis=0, return_index=True)[1]
    places, values = places[own_cell], values[own_cell]
    assert len(places) > ONE_PATCH  # fewer are one patch
    found = grid(places, values, "minimum curvature", cell_size=25, extent=(5000, 5000, 15_000, 15_000))
    east, north = (axis[::4, ::4] for axis in cells(found))
    spline = interpolate.RBFInterpolator(places, values, smoothing=25**2)(
        np.column_stack([east.ravel(), north.ravel()])
    )
    spline = spline.reshape(east.shape)
    slope, false_slope = (np.hypot(*np.gradient(z)) for z in (spline, found.grid.values[::4, ::4] - spline))
    assert np.nanpercentile(false_slope, 99) < 0.1 * np.median(slope)


@pytest.mark.parametrize("layout", ["block", "clusters", "roads", "lines"])
def test_kriging_has_no_creases(layout):
    places, values, field = survey(layout, 4000, 1)
    found = grid(places, values, cell_size=50, blank_distance=0, extent=SQUARE)
    # A seam is a line of sudden curvature, so it shows in what smoothing takes from the Laplacian.
    curvature = ndimage.laplace(found.grid.values.astype(float))
    creases = (curvature - ndimage.uniform_filter(curvature, 3))[3:-3, 3:-3]
    is_open = (
        ndimage.distance_transform_edt(
            np.histogram2d(-places[:, 1], places[:, 0], 400, [(-SIDE, 0), (0, SIDE)])[0] == 0
        )
        > 6
    )
    assert np.percentile(np.abs(creases[is_open[3:-3, 3:-3]]), 99.5) < 0.15 * rms(
        ndimage.laplace(field(*cells(found)))[3:-3, 3:-3]
    )


@pytest.mark.parametrize(("apart", "step", "wander"), [(400, 25, 0), (1000, 50, 0), (1000, 25, 0), (1000, 25, 20)])
def test_lines_are_bridged_with_a_straight_outline(apart, step, wander):
    places = lines(6, apart, step)
    places += np.random.default_rng(0).normal(0, wander, places.shape)
    found = grid(places, places[:, 0] / 1000, "linear", cell_size=20)
    east, north = cells(found)
    assert np.isfinite(found.grid.values[(east > 80) & (east < 5 * apart - 80) & (north > 80) & (north < 2920)]).all()
    is_mapped = np.isfinite(grid(places, places[:, 0] / 1000, cell_size=20).grid.values)
    lengths = 20 * is_mapped.sum(axis=0)[(east[0] > apart / 2) & (east[0] < 4.5 * apart)]
    assert np.ptp(lengths) <= 40 + 4 * wander


def test_real_gaps_stay_blank():
    scattered, close = surveys.stations("scattered", 900, 0), lines(16, 500, 50, 8000)
    for places, gap in (
        (scattered[np.hypot(*(scattered - 10_000).T) > 3500], (10_000, 10_000)),
        (scattered[(scattered < 8000).any(axis=1)], (13_000, 13_000)),
        (close[np.abs(close[:, 0] - 4000) > 700], (4000, 4000)),
    ):
        found = grid(places, places[:, 0] / 1000, cell_size=100)
        assert np.isnan(at(found, *gap))
        assert np.isfinite([at(found, *place) for place in places]).all()


def test_the_back_country_between_roads_is_blank_but_a_net_of_lines_is_whole():
    places = surveys.stations("roads", 1200, 0)
    found = grid(places, places[:, 0] / 1000, cell_size=200, extent=SQUARE)
    distance = cKDTree(places).query(np.stack(cells(found), axis=-1))[0]
    assert (distance > 2500).any() and np.isnan(found.grid.values[distance > 2500]).all()
    assert np.isfinite(found.grid.values[distance < 500]).all()

    turn = np.array([[0.8, 0.6], [-0.6, 0.8]])
    net = np.vstack([lines(4, 1000, 25), lines(4, 1000, 25)[:, ::-1] + 1]) @ turn
    found = grid(net, net[:, 0] / 1000, cell_size=50)
    assert np.isfinite([at(found, *middle) for middle in (lines(3, 1000, 1000, 2000) + 500) @ turn]).all()


def test_the_error_between_lines_follows_the_roughness_along_them():
    places = lines(11, 2000, 100, SIDE)
    smooth, rough = Spheres(0, shallowest=0.15), Spheres(1, 60, SIDE / 3, shallowest=0.08)
    values = smooth(*places.T) + rough(*places.T) + np.random.default_rng(0).normal(0, 0.03, len(places))
    found = grid(places, values, cell_size=200, extent=SQUARE, with_error=True)
    east, north = cells(found)
    over_bodies, elsewhere = np.maximum(east, north) < 6000, np.minimum(east, north) > 10_000
    assert rms(found.error.values[over_bodies]) > 2 * rms(found.error.values[elsewhere])


@pytest.mark.parametrize("method", METHODS)
def test_the_errors_between_roads_are_honest(method):
    held = []
    for seed in (1, 2, 4, 5):
        places, values, field = survey("roads", 1200, seed)
        found = grid(places, values, method, cell_size=200, with_error=True)
        is_mapped = np.isfinite(found.grid.values)
        misses = (found.grid.values - field(*cells(found)))[is_mapped]
        assert 1 / 1.5 < found.map_rmse / rms(misses) < 1.5
        assert found.cv_rmse < 0.25 * found.map_rmse
        assert float(found.grid.tags["BOUGUER_MAP_RMSE"]) == pytest.approx(found.map_rmse, rel=1e-3)
        held.append(np.mean(np.abs(misses) < 1.96 * found.error.values[is_mapped]))
    assert 0.92 <= np.mean(held) <= 0.98


@pytest.mark.parametrize("method", METHODS)
def test_microgravity_survives_on_absolute_gravity(method, tmp_path):
    places = lines(21, 5, 5, 100)
    values = 979_800.01 - 0.04 * 8**3 / (np.sum((places - (40, 55)) ** 2, axis=1) + 64) ** 1.5
    core.write_grid(
        tmp_path / "grid.tif", grid(places, values, method, cell_size=1, extent=(-0.5, -0.5, 100.5, 100.5)).grid
    )
    saved = core.read_grid(tmp_path / "grid.tif")
    assert saved.crs == ""
    assert saved.values[45, 40] == pytest.approx(979_799.97, abs=0.001)


def test_a_site_grid_takes_a_plain_mask_and_no_crs():
    places = lines(21, 5, 5, 100)
    found = grid(places, places[:, 0], given={"mask": [box(10, 10, 30, 20)]}, cell_size=1)
    assert np.isfinite(found.grid.values).sum() == 200
    with pytest.raises(core.InputError, match="cannot be put in another"):
        grid(places, places[:, 0], crs=UTM)
    with pytest.raises(core.InputError, match="look like degrees"):
        grid(places / 1000 + (-122, 38), places[:, 0])


def test_errors_weight_the_stations_and_are_optional_where_false():
    places, values, field = survey("scattered", 1000, 0, noise=0)
    rng = np.random.default_rng(0)
    errors = np.where(rng.random(1000) < 0.5, 0.03, 1.0)
    values += rng.normal(0, errors)

    def result(**given):
        found = grid(places, values, given=given, cell_size=400, blank_distance=0, extent=SQUARE)
        return rms(found.grid.values - field(*cells(found))), found.is_weighted

    plain = result()[0]
    for errors_if_better in (False, True):
        error, is_weighted = result(errors=errors, errors_if_better=errors_if_better)
        assert is_weighted and error < 0.7 * plain
    assert result(errors=1.03 - errors, errors_if_better=True) == (plain, False)


def test_missing_errors_are_filled_in_and_repeats_are_weighted():
    places = np.vstack([lines(5, 100, 100, 400), [[200, 200]]])
    values, errors = np.append(np.zeros(25), 5), np.append(np.full(25, 0.1), 100)
    errors[:3] = np.nan, 0, -9999
    found = grid(places, values, given={"errors": errors}, cell_size=20)
    assert np.nanmax(np.abs(found.grid.values)) < 1e-3
    assert "median of 0.1: 3" in found.warnings[0]


def test_a_fitted_field_serves_as_well():
    places, values, field = survey("scattered", 400, 2)
    points = np.column_stack([places, 100 * np.sin(places[:, 0] / 2000)])
    fitted = fit_geology(points, values, plane_columns(places)).field
    own, lent = (grid(places, values, given=given, cell_size=400, extent=SQUARE) for given in ({}, {"field": fitted}))
    truth = field(*cells(own))
    assert rms(lent.grid.values - own.grid.values) > 0 and rms(lent.grid.values - truth) < 1.25 * rms(
        own.grid.values - truth
    )
