"""Surveys that do not start from absolute gravity, and the checks that must not cry wolf."""

import numpy as np
import pytest

from bouguer_qgis import core
from tests.support import SLAB, shared_table


def survey(relief=500.0, width=0.1, level=0.0, count=80, centre=(10, 45)):
    """Rock of 2.4 g/cm³ over a regional slope of 1 mGal/km."""
    rng = np.random.default_rng(1)
    east, north = rng.uniform(0, width, (2, count))
    height = 200 + relief * (0.5 + 0.25 * np.sin(9 * east / width) + 0.25 * rng.uniform(-1, 1, count))
    gravity = core.normal_gravity(centre[1] + north) + (2.4 * SLAB - 0.3086) * height + 80 * east + level
    return centre[0] + east, centre[1] + north, height, gravity + rng.normal(0, 0.01, count)


def reduce(*values, names=None, **settings):
    return core.reduce_gravity(*values, core.ReductionSettings(**settings), names=names)


@pytest.mark.parametrize(("name", "typed"), [("16", "16.0"), ("016", "16"), ("16.0000000", " 016"), ("Base", "BASE")])
@pytest.mark.parametrize("reads", [0, 2850, 980, -12.5])
def test_a_base_ties_a_survey_whatever_it_reads(name, typed, reads):
    *places, gravity = survey(relief=30, width=0.01)
    names = [f"P{k}" for k in range(len(gravity))]
    names[5] = name
    found = reduce(*places, gravity - gravity[5] + reads, names=names, base=typed, base_gravity=gravity[5])
    np.testing.assert_allclose(found.free_air, reduce(*places, gravity).free_air, atol=1e-8)
    assert found.warnings == []
    assert "arbitrary" not in found.settings.summary()


def test_the_base_is_in_mgal_whatever_the_unit_and_its_visits_are_averaged():
    found = reduce(
        [10] * 3,
        [45] * 3,
        [0] * 3,
        [1000, 1400, 3200],
        names="BBC",
        base="B",
        base_gravity=980_620,
        gravity_unit="µGal",
    )
    assert found.free_air[2] == pytest.approx(980_622 - 980_619.920 + 0.874, abs=1e-3)
    assert "differ by 0.40 mGal" in found.warnings[0]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"base": "A"}, "both BASE and BASE_GRAVITY"),
        ({"base_gravity": 980_600}, "both BASE and BASE_GRAVITY"),
        ({"base": "Z", "base_gravity": 980_600}, "No station is named “Z”; set BASE to a name such as A, B, C"),
        ({"base": "B", "base_gravity": 980_600}, "has no gravity value"),
        ({"base": "C", "base_gravity": 980_600}, "a name of its own"),
        ({"base": "A", "base_gravity": 9_806_000}, "not absolute gravity"),
        ({"base": "A", "base_gravity": 980_600, "offset": 5}, "clear one"),
        ({"offset": 98_060}, "not absolute gravity"),
        ({"geoid_height": 470}, "in metres"),
    ],
)
def test_a_tie_that_cannot_be_is_refused(settings, message):
    with pytest.raises(core.InputError, match=message):
        reduce([10, 11, 12, 13], [45] * 4, [0] * 4, [1, None, 3, 13], names="ABCC", **settings)


@pytest.mark.parametrize("shape", [{}, {"relief": 0}, {"relief": 2, "width": 0.001}, {"count": 3}])
@pytest.mark.parametrize("reads", [0, 980, 4100, 80_500])
def test_with_no_tie_only_the_level_is_lost(shape, reads):
    *places, gravity = survey(**shape)
    found = reduce(*places, gravity - np.median(gravity) + reads)
    assert np.ptp(found.free_air - reduce(*places, gravity).free_air) < 1e-8
    assert np.median(found.simple_ba) == pytest.approx(0, abs=1e-8)
    assert "arbitrary level" in found.settings.summary()
    assert ["arbitrary" in warning for warning in found.warnings] == [True]


@pytest.mark.parametrize(
    ("shape", "spoil", "settings", "message"),
    [
        ({}, lambda g: g / 1000, {}, "unit to Gal"),
        ({}, lambda g: g * 100, {}, "not absolute gravity"),
        ({}, lambda g: g, {"gravity_unit": "µGal"}, "unit to mGal"),
        ({}, lambda g: g, {"gravity_unit": "m/s²"}, "unit to mGal"),
        ({}, lambda g: (g - g[0]) * 10, {"offset": 980_500}, "gravity unit"),
        ({}, lambda g: (g - g[0]) / 1000, {}, "do not fall with height"),
        ({"relief": 3, "width": 0.001}, lambda g: (g - g[0]) * 10, {}, "gravity unit"),
        ({"relief": 0, "width": 0.001}, lambda g: (g - g[0]) * 1000, {}, "gravity unit"),
    ],
)
def test_a_wrong_unit_does_not_pass_for_a_relative_survey(shape, spoil, settings, message):
    *places, gravity = survey(**shape)
    with pytest.raises(core.InputError, match=message):
        reduce(*places, spoil(gravity), **settings)


def test_on_a_plain_the_latitude_gradient_shows_gravity_units():
    *places, gravity = survey(relief=0)
    gravity -= 80 * (places[0] - 10)
    assert "µm/s²" in reduce(*places, (gravity - gravity[0]) * 10).warnings[0]


@pytest.mark.parametrize("anomaly", ["free_air", "simple_ba"])
def test_an_anomaly_does_not_pass_for_a_relative_survey(anomaly):
    *places, gravity = survey()
    with pytest.raises(core.InputError, match="FREE_AIR_FIELD"):
        reduce(*places, getattr(reduce(*places, gravity), anomaly))


@pytest.mark.parametrize("name", ["clear-lake", "southern-africa", "island"])
def test_real_surveys_pass_as_relative_ones_and_as_anomalies(name):
    table = shared_table(f"{name}/stations.csv")
    for rows in (table, table[:30], table[:: len(table) // 30], table[-12:]):
        *places, gravity = (rows[field] for field in rows.dtype.names if field.startswith(("lon", "lat", "hei", "gra")))
        free_air = reduce(*places, gravity).free_air
        assert np.nanstd(reduce(*places, gravity - 975_000).free_air - free_air) < 1e-6
        np.testing.assert_array_equal(reduce(*places, free_air, quantity="free air").free_air, free_air)


def test_a_given_free_air_anomaly_is_used_as_it_is():
    found = reduce([10, 10], [45, 45], [1000, 1000], [500, None], quantity="free air", gravity_unit="µm/s²")
    assert found.simple_ba[0] == pytest.approx(50 - 111.969 - 1.112, abs=2e-3)
    assert found.notes == ["", "no free-air anomaly"]
    *places, gravity = survey()
    for wrong in (gravity, reduce(*places, gravity).free_air * 10):
        with pytest.raises(core.InputError, match="no free-air anomaly"):
            reduce(*places, wrong, quantity="free air")


def test_one_geoid_height_serves_as_a_raster_would():
    found = reduce([10], [45], [970], [980_400], geoid_height=-30)
    assert found.height[0] == 1000
    assert found.free_air == pytest.approx(reduce([10], [45], [1000], [980_400]).free_air)


def test_ellipsoidal_heights_raise_the_bouguer_anomaly_by_a_fifth_of_the_geoid_height():
    on_sea_level, on_ellipsoid = (reduce([10], [45], [height], [980_500]).simple_ba[0] for height in (500, 550))
    assert (on_ellipsoid - on_sea_level) / 50 == pytest.approx(0.2, abs=0.005)


@pytest.mark.parametrize(("level", "warns"), [(200, False), (350, False), (480, True), (-150, False), (-320, True)])
def test_ocean_islands_are_not_unusual(level, warns):
    assert bool(reduce(*survey(level=level, centre=(-155, 19))).warnings) == warns
