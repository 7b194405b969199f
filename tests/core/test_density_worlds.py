"""Densities over geology that is made of masses. benchmarks/worlds.py runs the same worlds at length."""

import numpy as np
import pytest
from scipy import integrate
from shapely import geometry

from benchmarks import worlds
from bouguer_qgis import core
from bouguer_qgis.core.density.outlines import sheet_pull
from bouguer_qgis.core.geostat.field import Field, Sheet
from tests.support import SLAB


def world(name, seed):
    return worlds.WORLDS[name](np.random.default_rng(seed))


def test_a_sheets_covariance_is_that_of_random_point_masses():
    first, second, depth = np.array([[0.0, 0, 100]]), np.array([[700.0, 0, 450]]), 300.0

    def summed(one, other):
        def product(radius, angle):
            at = radius * np.array([np.cos(angle), np.sin(angle)])
            pulls = [(p[2] + depth) / (np.sum((p[:2] - at) ** 2) + (p[2] + depth) ** 2) ** 1.5 for p in (one, other)]
            return 1e6 * radius * pulls[0] * pulls[1]

        return integrate.dblquad(product, 0, np.pi, 0, 30_000, epsrel=1e-5)[0]

    field = Field((Sheet(depth, 1.0, False),), 0.0, floor=0.0, rise=100.0)
    assert field.between(first, second)[0, 0] == pytest.approx(
        summed(first[0], second[0]) / summed(first[0], first[0]), rel=1e-3
    )


def test_a_round_sheet_pulls_as_its_closed_form():
    ring = np.array(geometry.polygon.orient(geometry.Point(0, 0).buffer(1000, 256)).exterior.coords)
    above = np.array([10.0, 750.0, -750.0])
    expected = SLAB * np.sign(above) * (1 - np.abs(above) / np.hypot(1000, above))
    np.testing.assert_allclose(sheet_pull(np.zeros((3, 2)), above, [ring]), expected, rtol=1e-4)


def test_intervals_hold_over_masses_and_are_narrow():
    names = ["spheres", "faults", "roads", "blunders", "altimeter", "coarse DEM", "intrusion", "intrusion, misdrawn"]
    error, held, width = np.transpose([worlds.score(worlds.WORLDS[name], range(6)) for name in names])
    # Of some 60 intervals at 95%, under 85% would hold one time in 400.
    assert held.mean() >= 0.85
    assert np.median(error) <= 0.012
    assert np.median(width) <= 0.07
    assert error.max() <= 0.03
    assert width.max() <= 0.18


def test_without_dems_a_zone_allows_for_its_neighbours_pull():
    assert worlds.score(worlds.intrusion, range(8), with_dems=False)[1] >= 13 / 16


@pytest.mark.parametrize(("name", "cause"), [("faults", "geology"), ("coarse DEM", "DEM")])
def test_what_limits_a_density_is_named(name, cause):
    rows = [world(name, seed).densities().rest for seed in range(3)]
    assert [row.fields()["limited_by"] for row in rows].count(cause) >= 2
    assert sum(rows[0].limits.values()) == pytest.approx(1)


def test_wrong_heights_limit_a_density_unless_the_dem_reveals_them():
    survey = world("altimeter", 0)
    blind = core.estimate_density(
        *worlds.degrees(survey.places), survey.height, survey.free_air, survey.terrain().topo_unit
    ).rest
    helped = survey.densities().rest
    assert blind.fields()["limited_by"] == "heights"
    assert blind.low < survey.truth[0] < blind.high
    assert helped.high - helped.low < (blind.high - blind.low) / 2


def test_gentle_relief_is_named_as_the_limit():
    survey = world("faults", 0)
    low = survey.height / 60
    free_air = survey.free_air - survey.truth[0] * survey.terrain().topo_unit + 2.4 * SLAB * low
    found = core.estimate_density(*worlds.degrees(survey.places), low, free_air, SLAB * low)
    assert found.rest.fields()["limited_by"] == "relief"
    assert "gentle relief" in core.density_report(found)


@pytest.mark.parametrize("seed", range(2))
def test_a_false_step_on_a_plateau_is_warned_of_until_the_base_is_raised(seed):
    def warnings(survey, base=0.0):
        return " ".join(survey.densities(zone_base=base).zones[0].warnings)

    assert "ZONE_BASE" in warnings(world("intrusion on a plateau", seed))
    assert "ZONE_BASE" not in warnings(world("intrusion on a plateau", seed), 2000)
    assert "ZONE_BASE" not in warnings(world("intrusion", seed))


def test_rock_that_no_station_stands_on_takes_the_density_of_the_zone_beside_it():
    survey = world("intrusion", 0)
    around = geometry.MultiPoint([(place.real, place.imag) for place in survey.places]).convex_hull.buffer(3000)
    survey.zones.append(around.union(survey.zones[0].buffer(500)))
    found = survey.densities()
    assert found.rest is None
    assert found.background_is_borrowed
    assert found.background == pytest.approx(survey.truth[1], abs=0.03)
    assert found.background_low < survey.truth[1] < found.background_high


def test_a_density_map_finds_an_intrusion_with_no_polygon():
    ratio, held = worlds.score_map(worlds.intrusion, range(4))
    assert ratio <= 0.65
    assert held >= 0.85


def test_a_density_map_warns_where_valley_fill_passes_for_dense_rock():
    survey = worlds.plain(np.random.default_rng(0), geology=worlds.faults)
    topo_unit = survey.terrain().topo_unit
    free_air = survey.free_air + (2.8 - survey.truth[0]) * topo_unit
    fill = 0.6 * SLAB * (survey.height.max() - survey.height)
    stations = survey.places.real, survey.places.imag, survey.height
    assert core.density_map(*stations, free_air, topo_unit, worlds.CRS).warnings == []
    assert "fill in the valleys" in core.density_map(*stations, free_air - fill, topo_unit, worlds.CRS).warnings[0]


def test_a_density_map_is_blank_on_a_plain():
    rng = np.random.default_rng(0)
    x, y = rng.uniform(0, [[16_000], [6000]], (2, 260))
    height = 300 + np.clip(1 - x / 6000, 0, 1) * 150 * np.sin(x / 400) * np.cos(y / 500)
    free_air = 2.3 * SLAB * height + rng.normal(0, 0.05, len(x))
    found = core.density_map(x + 5e5, y + 5e6, height, free_air, SLAB * height, worlds.CRS, 250)
    east = found.grid.position(*np.indices(found.grid.values.shape)[::-1])[0] - 5e5
    assert np.isnan(found.grid.values[east > 10_000]).all()
    assert np.nanmedian(found.grid.values[east < 4000]) == pytest.approx(2.3, abs=0.03)
    np.testing.assert_array_equal(np.isnan(found.grid.values), np.isnan(found.error.values))
    with pytest.raises(core.InputError, match="too gentle"):
        core.density_map(x + 5e5, y + 5e6, 0 * x + 300, free_air, 0 * x + 12.6, worlds.CRS)
    with pytest.raises(core.InputError, match="needs 30 stations"):
        core.density_map(x[:9] + 5e5, y[:9] + 5e6, height[:9], free_air[:9], SLAB * height[:9], worlds.CRS)
