"""The whole chain, the station checks and the reports, on the example island."""

import re
import sys

import numpy as np
import pytest
from shapely.geometry import box

from bouguer_qgis import core
from bouguer_qgis.core.survey.example import CENTRE, VENT
from tests.support import degrees

HOSTILE = "<script>$x_1$ \\frac{ [% 1 %] {0}"


@pytest.fixture(scope="module")
def table(example):
    return core.read_stations(example.table)


def run(table, example, settings=None, **options):
    return core.run_survey(table.x, table.y, table.height, table.gravity, example.dems, settings=settings, **options)


@pytest.fixture(scope="module")
def survey(table, example):
    zones = core.read_zones(example.zones)
    zones.names[0] = HOSTILE
    return run(table, example, zones=zones, names=table.station)


def test_the_example_gives_back_what_was_put_in(survey, table):
    for zone, truth in zip(survey.densities.zones, (2.21, 2.71)):
        assert zone.method == "joint"
        assert zone.low < truth < zone.high < zone.low + 0.1
    assert np.std(survey.complete_ba - table.others["true_ba"]) < 0.15
    assert survey.warnings == []


def test_the_survey_equals_its_steps(survey, table, example):
    settings = core.TerrainSettings(survey.density)
    terrain = core.terrain_correction(
        table.x, table.y, table.height, example.dems, settings, zones=survey.zones, densities=survey.used[:2]
    )
    np.testing.assert_allclose(survey.complete_ba, terrain.complete_ba(survey.reduction.free_air), atol=1e-3)
    np.testing.assert_allclose(survey.terrain.terrain, terrain.terrain, atol=1e-3)


def test_a_given_density_is_used_everywhere(table, example):
    survey = run(table, example, core.SurveySettings(2400), zones=core.read_zones(example.zones))
    terrain = survey.terrain
    np.testing.assert_allclose(
        survey.complete_ba, survey.reduction.free_air - 2.4 * terrain.topo_unit - terrain.topo_water
    )
    assert {(zone.method, zone.density) for zone in survey.densities.rows} == {("given", 2.4)}


def test_a_zone_without_an_answer_falls_back_and_says_so(table, example):
    x, y = table.x[0], table.y[0]
    survey = run(
        table,
        example,
        core.SurveySettings(fallback_density=2.5),
        zones=core.Zones([box(x - 1e-4, y - 1e-4, x + 1e-4, y + 1e-4)]),
    )
    assert np.isnan(survey.densities.zones[0].density)
    assert survey.used[0] == survey.terrain.density[0] == 2.5
    assert any("falls back to 2.500" in warning for warning in survey.warnings)


def test_checks_flag_each_kind_of_fault(table, example):
    x, y, height, gravity, names = (
        table.x.copy(),
        table.y.copy(),
        table.height.copy(),
        table.gravity.copy(),
        list(table.station),
    )
    x[301], y[301], height[301], gravity[301] = x[300], y[300], height[300], gravity[300]
    names[311] = names[310]
    height[320] += 80
    gravity[330] += 5
    gravity[340] = np.nan
    flags = core.check_stations(x, y, height, gravity, example.dems, names=names).flag_text()
    assert [flags[k] for k in (300, 301, 310, 311, 320, 330, 340)] == [
        *["repeated position"] * 2,
        *["repeated name"] * 2,
        "outlier, off DEM",
        "outlier",
        "unusable",
    ]
    assert sum(map(bool, flags)) < 7 + 0.02 * len(flags)


def test_checks_of_a_tiny_survey():
    quality = core.check_stations(*degrees([0, 100], [0, 0]), [10, 20], [980_630, 980_628])
    assert quality.flag_text() == ["", ""]
    assert "Too few" in quality.warnings[0]


def test_the_report_stands_alone_and_keeps_text_as_text(survey):
    html = core.survey_report(survey, {"<b>": "<i>"})
    assert "&lt;script&gt;$x_1$ \\frac{ [% 1 %] {0}" in html
    assert not re.search("<script|<b>|<i>", html)
    assert re.findall(r'(?:src|href)="(.{15})', html) == ["data:image/png;"] * 5
    assert f"{survey.densities.zones[0].density:.3f}" in html


def test_without_matplotlib_the_numbers_still_come(survey, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    html = core.density_report(survey.densities)
    assert "<img" not in html
    assert html.count("matplotlib is not installed") == 1
    assert f"{survey.densities.zones[0].density:.3f}" in html


def test_a_density_map_draws_the_edifice_and_no_other_contact(survey, table):
    terrain = survey.terrain
    found = core.density_map(
        table.x, table.y, table.height, survey.reduction.free_air, terrain.topo_unit, topo_water=terrain.topo_water
    )
    west, cell, _, north = found.grid.transform[:4]
    cells = ((north - found.places[:, 1]) // cell).astype(int), ((found.places[:, 0] - west) // cell).astype(int)
    truth = np.where(survey.zones.locate(table.x, table.y) == 0, 2.21, 2.71)
    miss = found.grid.values[cells] - truth
    assert np.sqrt(np.nanmean(miss**2)) <= 0.65 * truth.std()
    assert np.mean(np.abs(miss) < 1.96 * found.error.values[cells]) >= 0.85
    rows, cols = np.indices(found.grid.values.shape)
    east, northing = found.grid.position(cols, rows)
    is_far = np.abs(east + 1j * northing - CENTRE - VENT) > 4000
    assert np.nanmax(np.abs(found.grid.values[is_far] - 2.71)) < 0.15
