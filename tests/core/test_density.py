import numpy as np
import pytest
from scipy import stats
from shapely.geometry import MultiPolygon, Polygon, box

from benchmarks import populations
from bouguer_qgis import core
from bouguer_qgis.core.density import fractal
from bouguer_qgis.core.geostat.blocks import plane_columns
from bouguer_qgis.core.geostat.geology import fit_geology
from tests.support import EAST, NORTH, SLAB, UTM, degrees, rms


def estimate(survey, settings=None, **options):
    return core.estimate_density(
        *degrees(*survey.places.T), survey.height, survey.free_air, survey.topo_unit, settings, **options
    )


def square(west, south, east, north):
    return box(EAST + west, NORTH + south, EAST + east, NORTH + north)


@pytest.fixture(scope="module")
def survey():
    return populations.survey("plain", 0)


def test_parasnis_is_the_ordinary_regression(survey):
    line, found = stats.linregress(survey.topo_unit, survey.free_air), estimate(survey).rest.parasnis
    assert (found.density, found.sigma) == pytest.approx((line.slope, line.stderr))


def test_nettletons_anomaly_is_uncorrelated_with_height(survey):
    topo_unit = survey.topo_unit + np.random.default_rng(0).normal(0, 2, 200)
    density = core.nettleton(survey.free_air, topo_unit, survey.height).density
    assert np.corrcoef(survey.free_air - density * topo_unit, survey.height)[0, 1] == pytest.approx(0, abs=1e-9)


def test_every_method_is_exact_without_geology(survey):
    zone = estimate(survey._replace(free_air=2.4 * survey.topo_unit + 7), core.DensitySettings("joint")).rest
    assert list(zone.estimates().values()) == pytest.approx([2.4] * 6, abs=1e-4)
    assert zone.warnings == []


def test_the_plane_model_is_charaks_equation_12(survey):
    errors = np.random.default_rng(0).uniform(10, 50, 200)
    found = estimate(survey, errors=errors, priors=[core.prior_density(2300, 50)]).rest.plane
    design = np.column_stack([survey.topo_unit, survey.places / 1000 / 0.9996, np.ones(200)])
    posterior = np.linalg.inv(design.T @ (design / errors[:, None] ** 2) + np.diag([0.05**-2, 0, 0, 0]))
    expected = posterior @ (design.T @ (survey.free_air / errors**2) + np.array([2.3 / 0.05**2, 0, 0, 0]))
    assert (found.density, found.sigma) == pytest.approx((expected[0], np.sqrt(posterior[0, 0])), rel=1e-4)
    assert (found.east_gradient, found.north_gradient) == pytest.approx(expected[1:3], abs=2e-3)


def test_rock_samples_give_each_zone_its_prior():
    zones = core.Zones([square(0, 0, 10, 10), square(20, 0, 30, 10)], UTM)
    priors = core.sample_priors(*degrees([5, 5, 5, 99], [5, 6, 7, 5]), [2.1, 2300, 2.5, 2.8], zones)
    assert (priors[0].density, priors[0].sigma) == pytest.approx((2.3, 0.2))
    assert priors[1:] == [None, core.Fit(2.8, 0.05)]


def test_the_fractal_dimension_and_break_of_a_power_law():
    lag = np.arange(1, 51) * 100.0
    curve = np.minimum(lag, 2000) ** 1.4
    fit = fractal.fractal(fractal.Variograms(lag, curve, 0 * lag, 0 * lag, curve))
    assert fit.free_air_break == fit.end == 2000
    assert fit.dimension(np.array([2.0]))[0] == pytest.approx(3 - 1.4 / 2)


def test_the_fractal_range_can_be_set_and_classes_reach_the_inscribed_circle(survey):
    fit = estimate(survey, core.DensitySettings(fractal_start=1000, fractal_end=5000)).rest.fractal
    assert (fit.start, fit.end) == (1000, 5000)
    assert 18_000 < fit.variograms.lag[-1] < 20_000
    assert fit.density == pytest.approx(survey.density, abs=0.15)


@pytest.mark.parametrize("population", populations.POPULATIONS)
def test_intervals_hold_the_truth(population):
    surveys = [populations.survey(population, seed) for seed in range(20)]
    zones = [estimate(each).rest for each in surveys]
    # Were the true coverage 95%, fewer than 16 of 20 would come one time in 400.
    for method in ("generalised", "Parasnis"):
        assert (
            sum(
                zone.interval(method)[0] < each.density < zone.interval(method)[1] for zone, each in zip(zones, surveys)
            )
            >= 16
        )
    errors = np.array(
        [[zone.density - each.density, zone.parasnis.density - each.density] for zone, each in zip(zones, surveys)]
    )
    assert rms(errors[:, 0]) < rms(errors[:, 1]) / 2


def test_blocks_agree_with_the_dense_solution():
    big = populations.survey("rough geology", 0, 1500)
    design = np.column_stack([big.topo_unit, plane_columns(big.places)])
    points = np.column_stack([big.places, big.height])
    fit = fit_geology(points, big.free_air, design, threshold=99)
    solved = np.linalg.solve(fit.field.between(points, points) + fit.field.nugget * np.eye(1500), design)
    spread = np.linalg.inv(design.T @ solved)
    assert fit.spread[0, 0] == pytest.approx(spread[0, 0], rel=0.05)
    assert fit.coefficients[0] == pytest.approx((spread @ solved.T @ big.free_air)[0], abs=0.2 * np.sqrt(spread[0, 0]))


def test_blunders_are_listed_and_do_not_move_the_answer(survey):
    spoiled = survey.free_air.copy()
    spoiled[[5, np.argmax(survey.height)]] += [-15, 200]
    clean, zone = estimate(survey).rest, estimate(survey._replace(free_air=spoiled)).rest
    assert zone.blunders == pytest.approx({5: -15, np.argmax(survey.height): 200}, abs=1.5)
    assert len(zone.weights) == 200
    assert (zone.density, zone.parasnis.density) == pytest.approx((clean.density, clean.parasnis.density), abs=0.015)


def relief(survey, height, density=2.4):
    noise = np.random.default_rng(0).normal(0, 0.05, 200)
    return survey._replace(height=height, topo_unit=SLAB * height, free_air=density * SLAB * height + noise)


@pytest.mark.parametrize(
    ("change", "warning", "has_answer"),
    [
        (lambda s: populations.Survey(*(each[:5] for each in s[:4]), 0), "Too few stations", False),
        (lambda s: relief(s, np.full(200, 100.0)), "Too little relief", False),
        (lambda s: relief(s, s.places[:, 0] * 0.05), "nearly a plane", False),
        (lambda s: relief(s, s.height, 4.6), "implausible", True),
        (lambda s: s._replace(free_air=s.free_air + 9 * (np.arange(200) == 7)), "down-weighted: 1", True),
    ],
)
def test_warnings(survey, change, warning, has_answer):
    zone = estimate(change(survey)).rest
    assert warning in zone.fields()["warning"]
    assert np.isfinite(zone.density) == has_answer


def test_a_regional_gradient_that_misleads_parasnis_is_no_cause_for_a_warning(survey):
    zone = estimate(survey._replace(free_air=survey.free_air + survey.places @ [0.02, -0.02])).rest
    assert abs(zone.parasnis.density - survey.density) > 0.3
    assert zone.low < survey.density < zone.high
    assert zone.warnings == []


def test_stations_along_one_line(survey):
    along = np.linspace(0, 20_000, 200)
    line = relief(survey._replace(places=np.column_stack([along, 0 * along])), 500 + 200 * np.sin(along / 700))
    assert estimate(line).density == pytest.approx(2.4, abs=0.01)


def test_stations_at_one_place(survey):
    tower = relief(survey._replace(places=np.zeros((200, 2))), np.linspace(0, 300, 200))
    zone = estimate(tower).rest
    # Masses below would also give gravity a gradient with height, so a tower cannot be sure of its density.
    assert zone.low < 2.4 < zone.high
    assert zone.parasnis.density == pytest.approx(2.4, abs=0.01)


def test_the_rules_for_zones():
    bow_tie = Polygon([(EAST + x, NORTH + y) for x, y in ((200, 0), (300, 100), (300, 0), (200, 100))])
    holed = Polygon(square(0, 0, 100, 100).exterior, [square(10, 10, 20, 20).exterior])
    zones = core.Zones(
        [holed, square(50, 50, 60, 60), MultiPolygon([square(0, 200, 9, 209), square(0, 300, 9, 309)]), bow_tie, None],
        UTM,
    )
    assert zones.locate(*degrees([5, 15, 55, 5, 5, 210, 290, 250], [5, 15, 55, 205, 305, 50, 50, 10])).tolist() == [
        0,
        -1,
        1,
        2,
        2,
        3,
        3,
        -1,
    ]
    assert (zones.overlapped, zones.repaired) == (
        [True, False, False, False, False],
        [False, False, False, True, False],
    )


def test_a_zone_across_the_antimeridian():
    assert core.Zones([box(179, -1, 181, 1)]).locate(np.array([179.5, -179.5, -178.0]), np.zeros(3)).tolist() == [
        0,
        0,
        -1,
    ]


def test_stations_in_no_zone_get_their_own_row(survey):
    found = estimate(survey, zones=core.Zones([square(0, 0, 10_000, 20_000), square(-900, 0, -800, 10)], UTM))
    west = np.count_nonzero(survey.places[:, 0] < 10_000)
    assert [row.fields()["n"] for row in found.rows] == [west, 0, 200 - west]
    assert found.density == pytest.approx(survey.density, abs=0.02)
    with pytest.raises(core.InputError, match="DEMs"):
        estimate(survey, core.DensitySettings("joint"), zones=core.Zones([square(0, 0, 9, 9)], UTM))


def test_a_profile_finds_the_density_from_its_corridor_alone():
    along = np.linspace(0, 5000, 40)
    height = np.tile(300 + 100 * np.sin(along / 500), 2)
    free_air = SLAB * height * np.repeat([2.35, 1.0], 40)
    line = {"type": "LineString", "coordinates": [(EAST, NORTH), (EAST + 5000, NORTH)]}
    (profile,) = core.density_profiles(
        *degrees(np.tile(along, 2), np.repeat([90, 110], 40)), height, free_air, SLAB * height, [line], UTM, width=200
    )
    assert profile.density == pytest.approx(2.35)
    np.testing.assert_allclose(profile.distance, along / 0.9996, atol=1)
    assert np.sign(profile.correlation).tolist() == [1, 1, 1, -1, -1, -1, -1]


def test_each_station_takes_its_own_zones_density():
    zones = core.Zones([square(0, 0, 10, 10)], UTM)
    found = core.bouguer_anomaly(
        *degrees([5, 50, 5], [5, 5, 5]),
        [100, 100, None],
        [10] * 3,
        2670,
        topo_water=[1] * 3,
        zones=zones,
        densities=[2.0],
    )
    np.testing.assert_allclose(found.complete_ba, [79, 72.3, np.nan])
    assert found.notes[2]
