"""Seeded property tests."""

import contextlib
import csv
import io
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bouguer_qgis import core
from bouguer_qgis.core.tables.numbers import parse_angle, parse_number
from tests.support import SLAB, degrees, rugged, write_raster

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=100)


@seeded
@given(
    st.integers(-(10**12), 10**12),
    st.integers(0, 6),
    st.sampled_from([("", "."), (",", "."), (".", ","), (" ", ","), ("'", ".")]),
)
def test_a_number_survives_any_marks(digits, places, marks):
    value = digits / 10**places
    written = f"{value:,.{places}f}".translate({ord(","): marks[0], ord("."): marks[1]})
    assert parse_number(written, marks[1]) == value


@seeded
@given(
    st.integers(0, 179),
    st.integers(0, 59),
    st.integers(0, 59_999),
    st.sampled_from("NSEW"),
    st.sampled_from(
        [
            "{d}°{m}'{s}\"{side}",
            "{side}{d} {m} {s}",
            "{d}:{m:02}:{s} {side}",
            "{d}d{m}m{s}s{side}",
            "{sign}{d}º {m}′ {s}″",
            "{d}-{m}-{s}{side}",
        ]
    ),
    st.sampled_from(".,"),
)
def test_an_angle_survives_any_spelling(d, m, thousandths, side, form, mark):
    sign = -1 if side in "SW" else 1
    written = form.format(d=d, m=m, s=f"{thousandths / 1000:.3f}".replace(".", mark), side=side, sign="-" * (sign < 0))
    assert parse_angle(written)[0] == pytest.approx(sign * (d + m / 60 + thousandths / 3.6e6), abs=1e-12)


@seeded
@given(st.text("0123456789.,-+eEd°'\" :NSWOms", max_size=12))
def test_no_text_breaks_the_parsers(text):
    assert not math.isinf(parse_number(text)) and not math.isinf(parse_angle(text)[0])


station = st.tuples(
    st.from_regex(r"[A-Z0][A-Za-z0-9é ,;\"_]{0,5}[0-9]", fullmatch=True),
    st.floats(0, 0.2),
    st.floats(0, 0.2),
    st.floats(-50, 3000),
)


@seeded
@given(
    st.lists(station, min_size=1, max_size=8),
    st.sampled_from(",;\t|"),
    st.sampled_from(".,"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.permutations(range(5)),
)
def test_a_table_survives_any_dialect(tmp_path_factory, stations, delimiter, mark, encoding, order):
    rows = [
        (name, round(110 + x, 6), round(-7 - y, 6), round(h, 2), round(978_110 - 0.2 * h, 2))
        for name, x, y, h in stations
    ]
    cells = [
        ("Station", "Longitude", "Latitude", "Height", "Gravity"),
        *((row[0], *(f"{value:.6f}".replace(".", mark) for value in row[1:])) for row in rows),
    ]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([row[k] for k in order] for row in cells)
    path = tmp_path_factory.getbasetemp() / "dialect.csv"
    path.write_bytes(text.getvalue().encode(encoding))
    table = core.read_stations(path)
    assert list(zip(table.station, table.x, table.y, table.height, table.gravity)) == rows


@seeded
@given(
    st.lists(
        st.tuples(st.integers(0, 120), st.sampled_from(["", ",", "\n", '"', " ", ";", "#", "-", ".", "é", "\t"])),
        max_size=5,
    ),
    st.sampled_from(", "),
)
def test_a_damaged_table_is_read_or_refused_in_words(tmp_path_factory, damage, delimiter):
    text = list(
        "station,lon,lat,height,gravity\nA1,110.1,-7.1,120.5,978086.2\nA2,110.2,-7.2,220.5,978066.4\nA3,110.3,-7.1,20.5,978106.1\n".replace(
            ",", delimiter
        )
    )
    for place, character in damage:
        text[place % len(text)] = character
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_text("".join(text), encoding="utf-8")
    with contextlib.suppress(core.InputError):
        table = core.read_stations(path)
        values = table.height + table.gravity
        if table.anomalies and np.isnan(table.gravity).all():
            # The damage left only a value to grid, which the import must say.
            assert table.warnings
            values = next(iter(table.anomalies.values()))
        assert [bool(note) for note in table.notes] == np.isnan(table.x + table.y + values).tolist()


@seeded
@given(st.floats(0, 90), st.floats(0, 90), st.floats(-400, 8000))
def test_normal_gravity_and_the_cap_keep_their_physical_order(first, second, height):
    low, high = sorted([first, second])
    assert core.normal_gravity(-low) == core.normal_gravity(low) <= core.normal_gravity(high) + 1e-9
    assert core.spherical_cap(height + 1) > core.spherical_cap(height)
    shell = 2 * SLAB * ((6_371_000 + height) ** 3 - 6_371_000**3) / (3 * (6_371_000 + height) ** 2)
    assert core.spherical_cap(height, math.pi * 6_371_000 * (1 - 1e-9)) == pytest.approx(shell, rel=1e-4, abs=1e-6)


@settings(seeded, max_examples=12)
@given(st.integers(0, 99), st.floats(1.5, 3.3), st.floats(-300, 300), st.floats(-300, 300))
def test_terrain_is_linear_in_density_and_never_negative_on_a_flat_dry_earth(
    tmp_path_factory, seed, density, east, north
):
    dem = [write_raster(tmp_path_factory.getbasetemp() / "property.tif", rugged(128, 30, 0.4, seed))]
    place = degrees(east, north)
    height = core.ground_heights(*place, dem)
    one, other = (
        core.terrain_correction(*place, height, dem, core.TerrainSettings(each, outer_radius=1000, curvature=False))
        for each in (1, density)
    )
    assert one.terrain[0] > 0
    assert other.terrain == pytest.approx(density * one.terrain)
    assert other.topo_unit == pytest.approx(one.topo_unit)
