"""Grids on a level, against the closed form of buried spheres."""

import numpy as np
import pytest
from scipy import ndimage

from benchmarks.surveys import Spheres
from bouguer_qgis import core
from tests.support import rms

SIDE, TOP = 10_000, 800


def survey(seed, count=300):
    """Heights run from 0 to TOP."""
    rng, field = np.random.default_rng(seed), Spheres(seed, side=SIDE)
    east, north = rng.uniform(0, SIDE, (2, count))
    height = 400 + 300 * np.sin(east / 900 + seed) * np.cos(north / 1300) + 100 * np.sin((east + north) / 500)
    return east, north, height, field(east, north, height) + rng.normal(0, 0.05, count), field


def grid(east, north, height, values, level, cell=200):
    settings = core.GridSettings(cell_size=cell, extent=(0, 0, SIDE, SIDE), with_error=True, level=level)
    return core.grid_stations(east, north, values, "", settings, heights=height)


def cells(found):
    return found.grid.position(*np.indices(found.grid.values.shape)[::-1])


@pytest.mark.parametrize("level", [TOP, 400, -100])
def test_the_level_is_far_nearer_than_the_ground_and_its_error_is_honest(level):
    held, gains = [], []
    for seed in range(8):
        *stations, field = survey(seed)
        found, ground = grid(*stations, level), grid(*stations, None)
        truth = field(*cells(found), level)
        gains.append(rms(found.grid.values - truth) / rms(ground.grid.values - truth))
        held.append(np.mean(np.abs(found.grid.values - truth) < 1.96 * found.error.values))
        assert any("lies below" in warning for warning in found.warnings) == (level < TOP)
    assert np.mean(gains) < {TOP: 0.35, 400: 0.5, -100: 0.6}[level]
    assert 0.92 <= np.mean(held) <= 0.99
    assert found.grid.tags["BOUGUER_LEVEL"] == str(level) and "BOUGUER_LEVEL" not in ground.grid.tags


def test_a_regional_plane_is_the_same_at_every_height():
    east, north, height, values, field = survey(0)
    found = grid(east, north, height, values - 180 + 0.004 * east - 0.003 * north, 1500)
    x, y = cells(found)
    assert rms(found.grid.values - (field(x, y, 1500) - 180 + 0.004 * x - 0.003 * y)) < 0.6
    plane = grid(east, north, height, 20 + 0.001 * east, 1500)
    np.testing.assert_allclose(plane.grid.values, 20 + 0.001 * x, atol=1e-3)


def test_on_a_plain_the_level_is_the_ground():
    east, north, _, _, field = survey(1, 600)
    values, height = field(east, north, 200), np.full(600, 200.0)
    found = grid(east, north, height, values, 200)
    assert rms((found.grid.values - field(*cells(found), 200))[3:-3, 3:-3]) < 0.05


def test_a_blunder_and_a_missing_height_are_left_out():
    east, north, height, values, _ = survey(2)
    clean = grid(east, north, height, values, TOP)
    values[5], height[6] = values[5] + 20, np.nan
    found = grid(east, north, height, values, TOP)
    assert rms(found.grid.values - clean.grid.values) < 0.03
    assert "no usable height" in found.warnings[0] and "left out of the grid (1): row 6 " in found.warnings[1]


def test_a_large_survey_has_the_true_curvature_and_so_no_seams():
    *stations, field = survey(3, 5000)
    found = grid(*stations, TOP + 100, cell=100)
    truth = field(*cells(found), TOP + 100)
    true, false = (ndimage.laplace(z)[10:-10, 10:-10] for z in (truth, found.grid.values - truth))
    assert np.abs(false).max() < 0.4 * rms(true)


def test_what_a_level_needs_is_said():
    east, north, _, values, _ = survey(0, 20)
    with pytest.raises(core.InputError, match="needs the stations' heights"):
        grid(east, north, None, values, 500)
    with pytest.raises(core.InputError, match="Only kriging"):
        core.GridSettings("linear", level=500)
    with pytest.raises(core.InputError, match="too far"):
        core.GridSettings(level=float("nan"))


def test_a_whole_survey_is_mapped_on_a_level(example):
    table = core.read_stations(example.table)

    def mapped(level):
        settings = core.SurveySettings(density=2.4, grid=core.GridSettings(cell_size=400, level=level))
        return core.run_survey(table.x, table.y, table.height, table.gravity, example.dems, settings=settings)

    low, high = mapped(300), mapped(1500)
    assert high.gridding.grid.tags["BOUGUER_LEVEL"] == "1500"
    assert [any("lies below" in warning for warning in each.warnings) for each in (low, high)] == [True, False]
    low_curvature, high_curvature = (np.nanstd(ndimage.laplace(each.gridding.grid.values)) for each in (low, high))
    assert high_curvature < 0.7 * low_curvature
