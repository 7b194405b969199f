"""Blanks that a grid does not declare."""

import numpy as np
import pytest
from scipy import ndimage

from bouguer_qgis import core
from bouguer_qgis.core.gridding.derivatives import grid_derivatives
from bouguer_qgis.core.gridding.dummies import blank_dummies
from tests.support import UTM, axes, centred, rugged, write_raster

EAST, NORTH = axes(100, 100)
PLANE = -100 + EAST / 1000
WAVES = 6 * np.sin(EAST / 1500) * np.cos(NORTH / 1100)
CORNER = EAST + NORTH > 8000
PLACES = {
    "corner": CORNER,
    "one cell": (EAST == 50) & (NORTH == 2050),
    "most of it": np.hypot(EAST, NORTH) > 2000,
    "scattered": np.random.default_rng(0).random(EAST.shape) < 0.1,
}


def as_grid(values):
    return core.Grid(values, centred(100, 100).to_gdal(), UTM)


@pytest.mark.parametrize("dummy", [-9999, -1e32, 1.70141e38])
@pytest.mark.parametrize("method", ["polynomial", "upward continuation", "Gaussian"])
def test_a_plane_with_dummies_has_no_residual(tmp_path, dummy, method):
    grid = core.read_grid(write_raster(tmp_path / "grid.tif", np.where(CORNER, dummy, PLANE), 100))
    split = core.separate(grid, method)
    np.testing.assert_allclose(split.residual.values, np.where(CORNER, np.nan, 0), atol=1e-4)
    assert f"{dummy:.7g}" in split.warnings[0] and f" {CORNER.sum()} cells" in split.warnings[0]


@pytest.mark.parametrize("place", PLACES.values(), ids=PLACES)
@pytest.mark.parametrize(
    "dummy", [-9999, 9999, -99999, -999.25, -999.9, -9999.99, -32768, 32767, -327.68, 65535, -(2**31), 1e10, -3.4e38, 0]
)
def test_each_usual_dummy_is_found_wherever_it_lies(dummy, place):
    given = np.where(place, dummy, PLANE + WAVES).astype(np.float32)
    screened = blank_dummies(as_grid(given))
    assert np.array_equal(np.isnan(screened.grid.values), place)
    assert np.isfinite(given).all()  # the caller's array is left alone


@pytest.mark.parametrize(("field", "dummy"), [(WAVES, 0), (PLANE + WAVES, -99), (PLANE, -1234.5), (PLANE + 979_000, 0)])
def test_a_collar_is_known_by_its_cliff(field, dummy):
    collar = np.hypot(EAST, NORTH) > 4500
    assert np.array_equal(np.isnan(blank_dummies(as_grid(np.where(collar, dummy, field))).grid.values), collar)


def test_a_mosaic_may_have_several():
    values = np.select([EAST < -3000, EAST > 3000, NORTH > 4000], [-9999, -99999, 1.70141e38], PLANE)
    assert np.array_equal(np.isfinite(blank_dummies(as_grid(values)).grid.values), values == PLANE)


@pytest.mark.parametrize("dummy", [-9999, 1.70141e38])
def test_dummies_that_resampling_has_smeared(dummy):
    smeared = ndimage.shift(np.where(CORNER, dummy, -100.0), (0.3, 0.03), order=1, mode="nearest") + EAST / 1000
    values = blank_dummies(as_grid(np.where(smeared - EAST / 1000 < -9998.9, dummy, smeared))).grid.values
    assert np.nanmax(np.abs(values - PLANE)) < 1e-6
    assert np.isnan(values).sum() < 2 * CORNER.sum()


TRUE_FIELDS = {
    "whole numbers through -99": np.round(PLANE).astype(np.int16),
    "whole numbers through 0": np.round(WAVES / 3),
    "clipped at 0": np.maximum(WAVES, 0),
    "peaking at 9999": np.minimum(np.round(1700 * WAVES), 9999),
    "microgals": np.round(-9999 + 300 * WAVES),
    "a step": np.where(EAST > 0, 10.0, 0.0),
    "a fault": np.where(EAST > 0, 50, 0) + WAVES,
    "one sharp peak": 1e6 / (EAST**2 + NORTH**2 + 30**2) ** 1.5,
    "noise": np.round(np.random.default_rng(1).normal(0, 3, EAST.shape), 1),
    "rough ground": rugged(100, 100, 0.3) - 120,
    "absolute, in nm/s²": (PLANE + 980_000) * 1e4,
    "nothing": 0 * PLANE,
}


@pytest.mark.parametrize("field", TRUE_FIELDS.values(), ids=TRUE_FIELDS)
def test_true_values_are_kept(field):
    screened = blank_dummies(as_grid(field))
    assert np.array_equal(screened.grid.values, field)
    assert screened.warnings == []


def test_masked_and_infinite_cells_are_blank():
    for values in (np.ma.masked_array(np.where(CORNER, 7, PLANE), CORNER), np.where(CORNER, np.inf, PLANE)):
        residual = core.separate(as_grid(values), "Gaussian").residual.values
        np.testing.assert_allclose(residual, np.where(CORNER, np.nan, 0), atol=1e-4)


def test_derivatives_take_dummies_as_blanks():
    found = grid_derivatives(as_grid(np.where(CORNER, -9999, PLANE)))
    np.testing.assert_allclose(found.horizontal.values, np.where(CORNER, np.nan, 1), rtol=1e-3)
    assert "-9999" in found.warnings[0]
