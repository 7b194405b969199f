"""Seeded property tests of the readers of meter files."""

import contextlib
import re
from datetime import datetime, timedelta
from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bouguer_qgis import core
from tests.meter_files import LATITUDE, LONGITUDE, Shot, book, burris, cg5, cg6, read

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=60)
WRITERS = [cg5, partial(cg5, zone=-9.5), partial(cg5, dated=False), cg6, burris, partial(burris, operator=""), book]


@st.composite
def surveys(draw):
    time = draw(st.datetimes(datetime(1990, 1, 1), datetime(2040, 1, 1))).replace(microsecond=0)
    rows = st.tuples(st.integers(1, 99_999), st.integers(30, 20_000), st.integers(100_000, 7_000_000))
    shots = []
    for station, wait, reading in draw(st.lists(rows, min_size=2, max_size=12)):
        time += timedelta(seconds=wait)
        shots.append(Shot(station, time, reading / 1000))
    return shots


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("meters")


def read_any(folder, write, *texts):
    return read(folder, *texts, utc_offset=0 if write is book else None, position=(LONGITUDE, LATITUDE))


def assert_same(found, shots):
    assert list(found.station) == [str(shot.station) for shot in shots]
    assert found.time.tolist() == [shot.utc for shot in shots]
    np.testing.assert_allclose(found.reading, [shot.reading for shot in shots], atol=1e-6)
    assert found.use.all()


@seeded
@given(
    surveys(),
    st.sampled_from(WRITERS),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.booleans(),
)
def test_how_a_file_was_saved_makes_no_difference(folder, shots, write, encoding, line_end, decimal_comma):
    text = write(shots)
    if decimal_comma:
        text = re.sub(r"(?<=\d)\.(?=\d)", ",", text.replace(",", ";"))
    assert_same(read_any(folder, write, text.replace("\n", line_end).encode(encoding)), shots)


@seeded
@given(surveys(), st.sampled_from(WRITERS), st.data())
def test_overlapping_exports_give_each_reading_once(folder, shots, write, data):
    end = data.draw(st.integers(2, len(shots)))
    texts = write(shots[:end]), write(shots[data.draw(st.integers(0, end - 2)) :])
    assert_same(read_any(folder, write, *texts), shots)
    assert_same(read_any(folder, write, "".join(texts)), shots)


@seeded
@given(surveys(), st.sampled_from(["%d.%m.%Y", "%m/%d/%Y", "%Y/%m/%d", "%d-%b-%y", "%B %d %Y", "%Y%m%d", "%d/%m/%y"]))
def test_a_date_is_read_rightly_or_asked_about(folder, shots, form):
    try:
        found = read_any(folder, book, book(shots, form))
    except core.InputError as error:
        assert "DATE_ORDER" in str(error)
        order = "mdy" if form.startswith("%m") else "dmy"
        found = read(folder, book(shots, form), utc_offset=0, tide="none", date_order=order)
    assert_same(found, shots)


@seeded
@given(surveys(), st.sampled_from(WRITERS), st.data())
def test_a_cut_row_is_counted_and_spoils_no_other(folder, shots, write, data):
    lines = write([*shots, shots[0]]).splitlines()
    lines[-1] = lines[-1][: data.draw(st.integers(3, len(lines[-1]) // 2))]
    found = read_any(folder, write, "\n".join(lines))
    np.testing.assert_allclose(found.reading[found.use], [shot.reading for shot in shots], atol=1e-6)
    assert len(found.use) > len(shots) or f": {len(lines)}." in " ".join(found.warnings)


@seeded
@given(surveys(), st.sampled_from(WRITERS), st.data())
def test_damage_gives_readings_or_a_message(folder, shots, write, data):
    text = write(shots)
    for _ in range(data.draw(st.integers(1, 6))):
        start = data.draw(st.integers(0, len(text)))
        noise = data.draw(st.text('0123456789.,:;-/#"\t\n eE*é', max_size=6))
        text = text[:start] + noise + text[start + data.draw(st.integers(0, 40)) :]
    with contextlib.suppress(core.InputError):
        found = read_any(folder, write, text)
        assert np.isfinite((found.reading + found.tide)[found.use]).all()
        assert not np.isnat(found.time[found.use]).any()
