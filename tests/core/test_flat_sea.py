"""The warning about a sea that no DEM gives a depth."""

import numpy as np
import pytest

from bouguer_qgis import core
from tests.support import axes, bilinear, degrees, write_raster

SIZE, CELL = 360, 1000


def island(size=SIZE, cell=CELL):
    return 3900 * np.exp(-((np.hypot(*axes(size, cell)) / 21_000) ** 2)) - 3100


def coast(distance):
    """Land that rises westward from a straight shore, so many metres east of the stations."""
    return np.clip((distance - axes(SIZE, CELL)[0]) / 50, 0, 300)


def correct(dems, count=5, raised=0.0, **settings):
    places = degrees(*np.random.default_rng(0).uniform(-3000, 3000, (2, count)))
    return core.terrain_correction(*places, bilinear(dems[0])(*places) + raised, dems, core.TerrainSettings(**settings))


def warns(result):
    return any("flat at 0 m" in text and "GEBCO" in text for text in result.warnings)


@pytest.fixture
def flat(tmp_path):
    return write_raster(tmp_path / "flat.tif", np.maximum(island(), 0), CELL)


@pytest.mark.parametrize("count", [1, 300])
def test_an_island_warns_until_a_coarser_dem_gives_the_depths(tmp_path, flat, count):
    depths = write_raster(tmp_path / "depths.tif", island(120, 3000), 3000)
    without, sounded = correct([flat], count), correct([flat, depths], count)
    assert (sounded.terrain - without.terrain).min() > 10
    assert warns(without)
    assert sounded.warnings == []


def test_a_coarser_dem_that_is_flat_too_or_too_small_does_not_help(tmp_path, flat):
    assert warns(correct([flat, write_raster(tmp_path / "also.tif", np.maximum(island(120, 3000), 0), 3000)]))
    assert warns(correct([flat, write_raster(tmp_path / "small.tif", island(16, 3000), 3000)]))


@pytest.mark.parametrize("settings", [{"sea": False}, {"check_values": False}, {"outer_radius": 5000}])
def test_it_is_silent_when_turned_off_or_out_of_reach(flat, settings):
    assert correct([flat], **settings).warnings == []


@pytest.mark.parametrize(("distance", "expected"), [(4000, True), (30_000, True), (90_000, False), (400_000, False)])
def test_only_a_near_coast_warns(tmp_path, distance, expected):
    assert warns(correct([write_raster(tmp_path / "coast.tif", coast(distance), CELL)])) == expected


def test_a_few_cells_below_sea_level_are_no_depths(tmp_path):
    ground = coast(10_000)
    ground[170:190, 186:190] = -3
    assert warns(correct([write_raster(tmp_path / "polder.tif", ground, CELL)]))


@pytest.mark.parametrize("raised", [0, 5])
def test_a_plain_wholly_at_zero_is_no_sea(tmp_path, raised):
    assert correct([write_raster(tmp_path / "plain.tif", np.zeros((SIZE, SIZE)), CELL)], raised=raised).warnings == []


def test_gaps_keep_their_own_warning(tmp_path):
    dem = write_raster(tmp_path / "void.tif", np.where(island() > 0, island(), np.nan), CELL, nodata=np.nan)
    (warning,) = correct([dem], gaps="sea level").warnings
    assert "gaps" in warning


def test_the_roots_miss_the_depths_too(flat):
    assert warns(core.isostatic_correction(*degrees(0, 0), [800], [flat]))
