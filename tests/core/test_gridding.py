import numpy as np
import pyproj
import pytest
from scipy import interpolate
from shapely.geometry import box

from benchmarks import populations
from bouguer_qgis import core
from tests.support import EAST, NORTH, UTM, axes, centred, degrees, rms

METHODS = ("kriging", "minimum curvature", "linear")


def grid(east, north, values, method="kriging", mask=None, **settings):
    return core.grid_stations(
        EAST + np.asarray(east),
        NORTH + np.asarray(north),
        values,
        UTM,
        core.GridSettings(method, **settings),
        mask=mask,
    )


def centres(found):
    x, y = found.position(*np.meshgrid(*map(np.arange, found.values.shape[::-1])))
    return x - EAST, y - NORTH


def at(found, east, north):
    west, cell, _, top, _, _ = found.transform
    return found.values[((top - NORTH - north) // cell).astype(int), ((EAST + east - west) // cell).astype(int)]


def smooth(east, north):
    return 10 * np.sin(east / 1500) * np.cos(north / 2100)


PLACES = np.random.default_rng(0).uniform(0, 10_000, (2, 600))


@pytest.mark.parametrize("method", METHODS)
def test_a_plane_is_exact_at_the_cell_centres(method):
    found = grid(*PLACES, 5 + 0.002 * PLACES[0] - 0.001 * PLACES[1], method, cell_size=200).grid
    east, north = centres(found)
    known = np.isfinite(found.values)
    assert known.sum() > 2300  # the stations span 2,500 cells
    np.testing.assert_allclose(found.values[known], (5 + 0.002 * east - 0.001 * north)[known], atol=1e-5)


@pytest.mark.skipif(not hasattr(interpolate, "RBFInterpolator"), reason="the reference needs scipy 1.7")
def test_patches_of_minimum_curvature_make_one_thin_plate():
    places = PLACES[:, np.unique(PLACES // 100, axis=1, return_index=True)[1]]
    found = grid(
        *places,
        smooth(*places),
        "minimum curvature",
        cell_size=40,
        extent=(EAST + 1e3, NORTH + 1e3, EAST + 9e3, NORTH + 9e3),
    ).grid
    whole = interpolate.RBFInterpolator(places.T, smooth(*places))(
        np.column_stack([axis.ravel() for axis in centres(found)])
    )
    assert np.abs(found.values.ravel() - whole).max() < 0.01


@pytest.mark.parametrize("method", METHODS[:2])
def test_there_are_no_seams(method):
    found = grid(
        *PLACES, smooth(*PLACES), method, cell_size=20, extent=(EAST + 1e3, NORTH + 1e3, EAST + 9e3, NORTH + 9e3)
    ).grid
    # A step would stand out from the field's own second difference, 10 (20/1500)² = 0.0018.
    assert max(np.abs(np.diff(found.values, 2, axis)).max() for axis in (0, 1)) < 0.006


def test_tension_stops_overshoot():
    step = np.sign(PLACES[0] - 5000)
    middle = (EAST + 4500, NORTH + 1000, EAST + 5500, NORTH + 9000)
    loose, taut = (
        np.nanmax(grid(*PLACES, step, "minimum curvature", cell_size=100, tension=each, extent=middle).grid.values)
        for each in (0, 0.9)
    )
    assert taut < 1.1 < 1.3 < loose


@pytest.mark.parametrize(
    ("population", "method"),
    [
        ("plain", "kriging"),
        ("rough geology", "kriging"),
        ("roads", "kriging"),
        ("clustered", "linear"),
        ("rough geology", "minimum curvature"),
    ],
)
def test_the_error_raster_and_the_cross_validation_are_honest(population, method):
    scores, ratios = [], []
    for seed in range(3):
        survey = populations.survey(population, seed, 1000)
        places, values = (survey.places // 100 + 0.5) * 100 - 10, survey.free_air - survey.density * survey.topo_unit
        values = values + np.random.default_rng(seed).normal(0, 0.2, 1000)
        out = np.arange(1000) % 4 == 0
        found = grid(*places[~out].T, values[~out], method, cell_size=100, with_error=True)
        misses = at(found.grid, *places[out].T) - values[out]
        known = np.isfinite(misses)
        scores.extend(np.abs(misses / at(found.error, *places[out].T))[known])
        ratios.append(found.cv_rmse / rms(misses[known]))
    assert 0.9 <= np.mean(np.array(scores) < 1.96) <= 0.98
    assert np.mean(ratios) == pytest.approx(1, abs=0.2)


def test_three_stations_state_no_error():
    found = grid([0, 1000, 0], [0, 0, 1000], [1, 2, 3], with_error=True)
    assert np.isnan(found.cv_rmse) and np.isnan(found.error.values).all()


def test_blanking_and_the_mask():
    found = grid([0, 1000, 0], [0, 0, 1000], [1, 2, 3], cell_size=10, blank_distance=300).grid
    east, north = centres(found)
    nearest = np.min([np.hypot(east - x, north - y) for x, y in ((0, 0), (1000, 0), (0, 1000))], axis=0)
    np.testing.assert_array_equal(np.isfinite(found.values), nearest <= 300)
    mask = core.Zones([box(EAST, NORTH, EAST + 200, NORTH + 100)], UTM)
    assert (
        np.isfinite(
            grid([0, 1000, 0], [0, 0, 1000], [1, 2, 3], mask=mask, cell_size=10, blank_distance=0).grid.values
        ).sum()
        == 200
    )


@pytest.mark.parametrize("method", METHODS)
def test_repeats_nulls_and_dummies(method):
    values = smooth(*PLACES)
    messy = grid(
        *np.hstack([PLACES, PLACES[:, :3]]),
        np.r_[values[0] + 1, values[1:], values[0] - 1, np.nan, -99999],
        method,
        cell_size=250,
    )
    np.testing.assert_allclose(messy.grid.values, grid(*PLACES, values, method, cell_size=250).grid.values, atol=1e-4)
    assert len(messy.warnings) == 2


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("slope", [0, 0.7])
def test_stations_along_one_line(method, slope):
    along = np.linspace(0, 5000, 150)
    found = grid(along, slope * along + np.cos(along), np.sin(along / 800), method, cell_size=20)
    assert "one line" in found.warnings[0]
    np.testing.assert_allclose(at(found.grid, along, slope * along)[2:-2], np.sin(along / 800)[2:-2], atol=0.05)
    assert np.nanmax(np.abs(found.grid.values)) < 1.5


def test_an_absurd_cell_size_is_refused_with_a_better_one():
    for cell in (0.001, 1e6):
        with pytest.raises(core.InputError, match="try 50 m"):
            grid(*PLACES, PLACES[0], cell_size=cell)


def test_degrees_are_gridded_in_a_fitting_crs():
    longitude, latitude = degrees(*PLACES)
    assert pyproj.CRS(core.grid_stations(longitude, latitude, PLACES[0]).grid.crs).to_epsg() == 32632
    across = core.grid_stations((longitude + 170.95 + 180) % 360 - 180, latitude, PLACES[0]).grid
    assert max(across.values.shape) < 400
    feet = core.grid_stations(
        longitude - 131, latitude - 7, PLACES[0], settings=core.GridSettings(cell_size=100, crs="EPSG:2226")
    ).grid
    assert feet.transform[1] == pytest.approx(328.083, abs=1e-3)


def point_mass(east, north, depth):
    return 1e7 * depth / (east**2 + north**2 + depth**2) ** 1.5


@pytest.mark.parametrize("south_up", [False, True])
@pytest.mark.parametrize("blanks", [False, True])
def test_upward_continuation_of_a_point_mass(south_up, blanks):
    east, north = axes(200, 100)
    west, cell, _, top, _, _ = centred(200, 100).to_gdal()
    north, transform = (
        (-north, (west, cell, 0, top - 20_000, 0, cell)) if south_up else (north, (west, cell, 0, top, 0, -cell))
    )
    plane = 30 + 0.001 * east - 0.002 * north
    values = point_mass(east - 1000, north - 2000, 1000) + plane
    if blanks:
        values[:30, :40] = values[150:160, 60:75] = np.nan
    split = core.separate(core.Grid(values, transform, UTM), "upward continuation", height=500)
    assert np.nanmax(np.abs(split.regional.values - plane - point_mass(east - 1000, north - 2000, 1500))) < 0.01
    np.testing.assert_allclose(split.regional.values + split.residual.values, values)


def test_the_gaussian_halves_its_wavelength_on_a_grid_in_degrees():
    wave = np.sin(2 * np.pi * np.arange(400) / 40) * np.ones((300, 1))
    split = core.separate(
        core.Grid(wave, (0, 0.001, 0, 60.15, 0, -0.001), "EPSG:4326"), "Gaussian", wavelength=40 * 55.8
    )
    np.testing.assert_allclose(split.regional.values[100:200, 100:300], wave[100:200, 100:300] / 2, atol=0.005)


def test_a_polynomial_is_removed_whole():
    east, north = axes(60, 1)
    values = 3 + east - 0.02 * east * north + 0.05 * north**2
    values[:20, :10] = np.nan
    quadratic = core.Grid(values, centred(60, 1).to_gdal(), UTM)
    assert np.nanmax(np.abs(core.separate(quadratic, degree=2).residual.values)) < 1e-8
    assert np.nanmax(np.abs(core.separate(quadratic, degree=1).residual.values)) > 10
