"""The network adjustment, on synthetic surveys."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

from benchmarks.ideal_tares import IdealDetector
from benchmarks.network_trials import PLANS, score, set_clock, tare_sites
from benchmarks.networks import Plan, make_network
from bouguer_qgis import core
from bouguer_qgis.core.fieldwork.network.factor import Factor

PLAIN = core.AdjustmentSettings(weights="equal", find_blunders=False, find_clock_errors=False)


def adjust(network, **settings):
    return core.adjust_network(network.readings, network.ties, network.positions, core.AdjustmentSettings(**settings))


def kinds(result):
    return sorted(finding.kind for finding in result.findings)


def assert_honest(network, result):
    """Every value that is given lies within its error bar."""
    errors = network.errors(result.station, result.gravity)
    assert not np.any(np.abs(errors) > 4 * result.g_sigma)
    assert np.isfinite(errors).mean() > 0.8


def by_hand(rows, ties=None, positions=None, **settings):
    """Rows of station, hour and reading."""
    station, hour, reading = zip(*rows)
    time = np.datetime64("2022-05-01T06:00") + (60 * np.array(hour)).astype("timedelta64[m]")
    readings = core.Readings(station, time, reading)
    return core.adjust_network(
        readings, ties or core.Ties(["A"], 100.0), positions, core.AdjustmentSettings(**settings)
    )


def test_the_factor_agrees_with_a_dense_inverse():
    rng, size = np.random.default_rng(0), 900
    columns = np.arange(size).repeat(3)[:, None] + [0, 0] + rng.integers(1, 9, (3 * size, 1)) * [0, 1]
    design = sparse.csr_matrix((rng.normal(size=6 * size), (np.arange(6 * size) // 2, columns.ravel() % size)))
    matrix = (design.T @ design + 0.01 * sparse.eye(size)).tocsr()
    factor, inverse, some = Factor(matrix), np.linalg.inv(matrix.toarray()), rng.choice(size, 20, replace=False)
    assert factor.dense_size() < size / 2
    right = rng.normal(size=(size, 3))
    np.testing.assert_allclose(factor.solve(right), inverse @ right, atol=1e-9)
    np.testing.assert_allclose(factor.covariances(*matrix.nonzero()), inverse[matrix.nonzero()], atol=1e-9)
    expected = right[:20].T @ inverse[np.ix_(some, some)] @ right[:20]
    np.testing.assert_allclose(factor.propagate(some, right[:20]), expected, atol=1e-9)


def test_a_large_network_agrees_with_dense_least_squares():
    network = make_network(Plan(loops=30, readings=1, ties=3), 1)
    result = core.adjust_network(network.readings, network.ties, settings=replace(PLAIN, estimate_scales=False))
    readings, stations = network.readings, len(network.truth)
    hours = (readings.time - readings.time[np.searchsorted(network.loop, network.loop)]) / np.timedelta64(1, "h")
    loops, tied = np.eye(30)[network.loop], [int(name[1:]) for name in network.ties.station]
    design = np.block(
        [
            [np.eye(stations)[network.station], loops, loops * hours[:, None]],
            [np.eye(stations)[tied], np.zeros((3, 60))],
        ]
    )
    values = np.r_[readings.reading + readings.tide + 0.3086 * readings.inst_h, network.ties.gravity - 979_000]
    solved, (squares,), *_ = np.linalg.lstsq(design, values, rcond=None)
    variances = squares / np.subtract(*design.shape) * np.diag(np.linalg.inv(design.T @ design))
    order = [int(name[1:]) for name in result.station]
    np.testing.assert_allclose(result.gravity, 979_000 + solved[order], rtol=0, atol=1e-6)
    np.testing.assert_allclose(result.g_sigma, np.sqrt(variances[order]), rtol=1e-5)


def test_error_bars_hold_and_tares_are_found():
    total = score(PLANS["usual"], range(100, 125), tare_share=0.3)
    assert 0.92 <= total.covered / total.stations <= 0.98
    assert total.found >= 0.95 * total.planted > 50
    assert total.false_tares + total.false_others < 0.02 * total.loops


def test_the_ideal_detector_states_its_own_scatter():
    plan, scores = replace(PLANS["noisy"], loops=2), []
    for seed in range(200):
        network = make_network(plan, seed)
        site = int(np.flatnonzero(network.loop == 1)[10])
        network.add_step(site, 5.0)
        ideal = IdealDetector(plan, network, [site])
        if site in tare_sites(network, 1):
            scores.append((ideal.search(1) - 5) / ideal.standard_error(site))
    assert len(scores) > 100
    assert np.sqrt(np.mean(np.square(scores))) == pytest.approx(1, abs=0.15)


def days_with_steps(*steps, **settings):
    """Each day reads three stations of its own three times, with a step halfway."""
    rows = []
    for day, step in enumerate(steps):
        route = ["A", *(f"{name}{day}" for name in "BCDBCDBCD"), "A"]
        rows += [(name, 24 * day + k / 2, ord(name[0]) + step * (k > 5)) for k, name in enumerate(route)]
    return by_hand(rows, occupation_error=0.012, **settings)


def test_a_faint_tare_is_believed_after_a_plain_one_but_not_after_a_dial_error():
    assert kinds(days_with_steps(0.052, 0, 0, 0, 0, 0)) == []
    assert [each.amount for each in days_with_steps(0.052, 0.2, 0, 0, 0, 0).findings] == pytest.approx([0.052, 0.2])
    assert [each.amount for each in days_with_steps(0.052, 10, 0, 0, 0, 0).findings] == pytest.approx([10])


def test_a_step_too_faint_to_solve_widens_the_errors_that_it_would_cause():
    wary, blind = (days_with_steps(0.052, 0, 0, 0, 0, 0, find_blunders=each) for each in (True, False))
    np.testing.assert_allclose(wary.gravity, blind.gravity, rtol=0, atol=1e-6)
    widening = dict(zip(wary.station, wary.g_sigma / blind.g_sigma))
    assert widening["C0"] > 1.1
    assert widening["C1"] == pytest.approx(1, abs=0.01)


def test_a_closed_loop_by_hand():
    result = by_hand([("A", 0, 10.0), ("B", 1, 12.51), ("C", 3, 9.03), ("a", 4, 10.04)])
    np.testing.assert_allclose(result.gravity, [100, 102.5, 99], atol=1e-6)
    np.testing.assert_allclose(result.occupations.drift, [0, 0.01, 0.03, 0.04], atol=1e-6)
    assert (result.visits.tolist(), result.loops[0].rate) == ([2, 1, 1], pytest.approx(0.01))


def test_heights_of_meter_and_tie_go_to_the_mark():
    time = np.datetime64("2022-05-01T06:00") + np.arange(3).astype("timedelta64[h]")
    readings = core.Readings(["A", "B", "A"], time, [10.0, 12.0, 10.0], inst_h=[0.2, 0.5, 0.2])
    result = core.adjust_network(readings, core.Ties(["A"], 100.0, height=1.0, gradient=-0.25))
    np.testing.assert_allclose(result.gravity, [100.25, 100.25 + 2 + 0.5 * 0.3086 - 0.2 * 0.25], atol=1e-6)
    with pytest.raises(core.InputError, match="not in metres"):
        core.adjust_network(replace(readings, inst_h=[20, 50, 20]), core.Ties(["A"], 100.0))


def test_what_the_readings_do_not_determine_gets_no_value():
    closed = [("A", 0, 10.0), ("B", 1, 12.0), ("A", 2, 10.0)]
    open_ended, apart = [("B", 24, 12.0), ("C", 25, 15.0)], [("D", 48, 1.0), ("E", 49, 2.0), ("D", 50, 1.0)]
    result = by_hand(closed + open_ended + apart)
    np.testing.assert_allclose(result.gravity, [100, 102, np.nan, np.nan, np.nan], atol=1e-6)
    assert result.notes[2:] == ["no repeat determines the drift", *["not connected to a tie"] * 2]
    assert "D, E" in " ".join(result.warnings) and "2022-05-02" in " ".join(result.warnings)
    assert by_hand(closed + open_ended, drift_degree=0).gravity[2] == pytest.approx(105)
    assert by_hand(closed, drift_degree=3).loops[0].degree == 1


def test_an_open_loop_in_a_large_network():
    network = make_network(Plan(loops=40, own_repeats=0, old_repeats=0), 0)
    network.readings.use[network.visit == np.flatnonzero(network.loop == 17)[-1]] = False
    result = adjust(network)
    assert {int(name[1:]) // 14 for name in np.array(result.station)[np.isnan(result.gravity)]} == {17}
    assert np.isnan(result.gravity).sum() == 14


def test_scales_are_solved_for_or_warned_about():
    network = make_network(Plan(loops=16, ties=2, old_repeats=4, scale_error=2e-3), 1)
    for meter, scale in zip(adjust(network).meters, network.scales):
        assert meter.scale == pytest.approx(scale, abs=3 * meter.scale_sigma)
    assert "meters disagree" in " ".join(adjust(network, estimate_scales=False).warnings)


@pytest.mark.parametrize("seed", range(4))
def test_a_mistyped_dial_is_solved_as_steps(seed):
    network = make_network(Plan(loops=4), seed)
    start = tare_sites(network, 2)[1]
    network.add_step(start, 98.0)
    network.add_step(start + 5, -98.0)
    network.readings.dial[:] = 2800
    result = adjust(network)
    assert [(each.kind, round(each.amount, 1)) for each in result.findings] in (
        [("dial", 98), ("dial", -98)],
        [("dial", -98), ("dial", 98)],
    )
    assert_honest(network, result)
    assert not adjust(network, find_blunders=False, find_clock_errors=False).findings


def test_a_jump_that_cannot_be_told_from_drift_gives_no_values():
    result = by_hand([("A", 0, 10.0), ("B", 1, 11.0), ("C", 2, 110.0), ("D", 3, 109.0), ("A", 4, 108.0)])
    assert np.isnan(result.gravity[1:]).all()
    assert result.findings[0].amount == pytest.approx(98, abs=0.5)


@pytest.mark.parametrize("readings", [1, 3])
def test_a_failing_sensor(readings):
    network = make_network(Plan(loops=6, readings=readings), 2)
    failing = np.isin(network.visit, np.flatnonzero(network.loop == 3)[6:])
    network.readings.reading[failing] += np.random.default_rng(0).normal(0, 5, failing.sum())
    result = adjust(network)
    assert kinds(result) == ["sensor"]
    assert_honest(network, result)


def test_one_spike_costs_one_reading():
    network = make_network(Plan(loops=2), 0)
    network.readings.reading[10] += 0.5
    result = adjust(network)
    assert (kinds(result), result.occupations.count[3]) == (["sensor"], 2)
    assert_honest(network, result)


@pytest.mark.parametrize("wrong_name", ["S3", "S00"])
def test_a_misnamed_base_is_renamed(wrong_name):
    network = make_network(Plan(loops=4), 1)
    network.readings.station[network.visit == np.flatnonzero(network.loop == 2)[-1]] = wrong_name
    result = adjust(network)
    assert [(each.kind, each.station) for each in result.findings] == [("misnamed", "S0")]
    assert result.visits[0] == 8


def test_a_name_that_was_not_changed_spoils_no_station():
    network = make_network(Plan(loops=4), 1)
    is_single = np.bincount(network.station)[network.station] == 1
    visit = np.flatnonzero(is_single[1:] & is_single[:-1])[3] + 1
    network.readings.station[network.visit == visit] = f"S{network.station[visit - 1]}"
    result = adjust(network)
    assert kinds(result) == ["outlier"]
    assert np.isfinite(result.gravity).all()
    assert_honest(network, result)


@pytest.mark.parametrize("has_dial", [False, True])
def test_a_visit_under_any_other_name_leaves_no_wrong_value_unnoted(has_dial):
    for seed in (28, 72, 121, 128, 157, 164, 389, 4, 5, 8, 9, 12, 13):
        network, rng = make_network(Plan(loops=5), seed), np.random.default_rng(seed)
        repeated = np.flatnonzero(np.bincount(network.station)[network.station] > 1)
        visit = rng.choice(repeated) if seed % 2 else rng.integers(len(network.station))
        other = rng.choice(network.station[network.loop == network.loop[visit]])
        network.readings.station[network.visit == visit] = f"S{other}"
        if has_dial:
            network.readings.dial[:] = network.readings.reading
        result = adjust(network)
        is_wrong = np.abs(network.errors(result.station, result.gravity)) > np.maximum(0.1, 4 * result.g_sigma)
        assert all(result.notes[k] for k in np.flatnonzero(is_wrong)), seed


def test_a_shift_at_a_loops_last_visit_is_no_tare():
    network = make_network(Plan(loops=4), 1)
    last_visits = np.flatnonzero(np.diff(network.loop, append=-1))
    follows_a_repeat = np.bincount(network.station)[network.station[last_visits - 1]] > 1
    network.add_step(last_visits[follows_a_repeat][0], 0.1)
    assert kinds(adjust(network)) == ["outlier"]


@pytest.mark.parametrize(("ties", "found"), [(5, ["tie"]), (2, [])])
def test_a_wrong_tie_is_left_out_or_shows_in_the_errors(ties, found):
    network = make_network(Plan(loops=9, ties=ties), 0)
    network.ties.gravity[1] += 1
    result = adjust(network)
    assert kinds(result) == found
    assert "tie" in " ".join(result.warnings)
    assert_honest(network, result)


@pytest.mark.parametrize("hours", [1, -3, 8])
def test_a_wrong_clock_is_found_beside_a_tare(hours):
    network = make_network(Plan(loops=8), 4)
    set_clock(network, hours)
    network.add_step(tare_sites(network, 5)[2], 0.1)
    result = adjust(network)
    assert kinds(result) == ["clock", "tare"]
    assert result.findings[0].amount == -hours
    assert_honest(network, result)
    assert "clock" not in kinds(adjust(network, find_clock_errors=False))


def test_the_tide_moves_to_the_surveyed_points():
    network = make_network(Plan(loops=2), 0)
    expected, readings = adjust(network), network.readings
    readings.tide_longitude += 40
    readings.tide = core.earth_tide(readings.time, readings.tide_longitude, readings.tide_latitude)
    result = adjust(network)
    np.testing.assert_allclose(result.gravity, expected.gravity, rtol=0, atol=3e-4)
    assert "computed again" in " ".join(result.warnings)


def test_points_are_joined_by_name():
    rows = [("A", 0, 1.0), ("16.0000000", 1, 2.0), ("2/7", 2, 3.0), ("X", 3, 4.0), ("Y", 4, 5.0), ("A", 5, 1.0)]
    points = core.Positions(
        ["a", "016", "7", "7", "Y", "Y", "spare"], np.arange(7.0), 45.0, 10 * np.arange(7.0), line=[0, 0, 1, 2, 0, 0, 0]
    )
    result = by_hand(rows, positions=points)
    np.testing.assert_array_equal(result.height, [0, 10, 30, np.nan, np.nan])
    assert (result.stations_without_point, result.points_without_station) == (["X", "Y"], ["7", "spare"])
    assert np.isfinite(result.gravity).all()


def test_a_base_that_was_not_read_is_refused():
    with pytest.raises(core.InputError, match=r"\(Z\).*A, B"):
        by_hand([("A", 0, 1.0), ("B", 1, 2.0)], core.Ties(["Z"], 0.0))


def test_the_report_shows_names_as_text():
    name = "<b>$x^$"
    rows = [("A", 0, 1.0), (name, 1, 2.0), ("A", 2, 1.01), (name, 3, 2.0), ("C", 30, 1.0), ("D", 31, 2.0)]
    html = core.adjustment_report(by_hand(rows, positions=core.Positions(["A", name], [1.0, 1.1], 2.0)))
    assert name not in html and "&lt;b&gt;$x^$" in html
    assert html.count("<img") == 3


@pytest.mark.parametrize("seed", [*range(30), 183, 278])
def test_any_jumble_of_readings_gives_values_or_reasons(seed):
    rng = np.random.default_rng(seed)
    count, stations = rng.integers(1, 60), rng.integers(1, 12)
    station = rng.integers(stations, size=count)
    time = np.datetime64("2022-05-01T06:00") + np.cumsum(rng.choice([0, 1, 30, 30, 600], count)).astype(
        "timedelta64[m]"
    )
    gravity = rng.normal(0, 50, stations)
    blunders = rng.normal(0, 10.0 ** rng.integers(-1, 3, count)) * (rng.random(count) < rng.choice([0, 0.1, 0.5]))
    reading = gravity[station] + rng.normal(0, rng.choice([0, 0.005, 0.1]), count) + blunders
    readings = core.Readings(
        station, time, reading, meter=rng.integers(rng.integers(1, 4), size=count), longitude=9, latitude=5
    )
    tied = station[: rng.integers(1, 4)]
    ties = core.Ties(tied, gravity[tied], rng.choice([0, 0.01], len(tied)))
    points = core.Positions(np.arange(1, stations + 1), 9 + rng.random(stations), 5) if seed % 2 else None
    settings = core.AdjustmentSettings(seed % 4, weights=rng.choice(["estimated", "equal", "sd"]))
    result = core.adjust_network(readings, ties, points, settings)
    assert np.array_equal(np.isfinite(result.gravity), np.isfinite(result.g_sigma))
    assert all(note for note, value in zip(result.notes, result.gravity) if np.isnan(value))
    if not blunders.any():
        errors = result.gravity - gravity[np.array(result.station, dtype=int)]
        assert not np.any(np.abs(errors) > 100 * result.g_sigma + 1e-6)
