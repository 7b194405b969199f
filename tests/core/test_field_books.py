"""Field books and copies of meter files, as crews head and fill them."""

from datetime import datetime

import numpy as np
import pytest

from bouguer_qgis import core
from tests.meter_files import LATITUDE, LONGITUDE, cg5, day, meter_tide, read

SHOTS = day((1, 2, 3, 2, 4, 5, 6, 7, 8, 1), datetime(2021, 3, 28, 8, 2))
WHEN = "{t:%Y-%m-%d},{t:%H:%M}"
ROW = "{name}," + WHEN + ",{g:.3f}"
BOOKS = {
    "wordy": ("Station name,Date of reading,Time of reading,Avg. gravimeter reading (mGal)", ROW, ""),
    "wordy, with more words than columns": ("Station ID,Survey date,Start time,Raw reading mGal", ROW, ""),
    "measurements": ("Site,Date,Time,Measurement (mGal),Reading error (mGal)", ROW + ",0.01", ""),
    "units under the header": ("Station,Date,Time,Reading\n,,UTC,µGal", "{name}," + WHEN + ",{micro:.0f}", ""),
    "a date in the title": ("Date: 28 March 2021\nStation,Time,Reading (mGal)", "{name},{t:%H:%M},{g:.3f}", ""),
    "days of the year": ("Station,Year,DOY,Time,Reading (mGal)", "{name},{t:%Y,%j,%H:%M},{g:.3f}", ""),
    "AM and PM apart": ("Station,Date,Time,AM/PM,Reading (mGal)", "{name},{t:%Y-%m-%d,%I:%M,%p},{g:.3f}", ""),
    "no PM": ("Station,Date,Time,Reading (mGal)", "{name},{t:%Y-%m-%d,%I:%M},{g:.3f}", "12 hours later"),
    "hours.minutes": ("Station,Date,Time,Reading (mGal)", "{name},{t:%Y-%m-%d,%H.%M},{g:.3f}", "as 8:02:00"),
    "decimal hours": ("Station,Date,Time,Reading (mGal)", "{name},{t:%Y-%m-%d},{hours:.4f},{g:.3f}", "as 8:02:00"),
    "numbered rows": ("No,Where,Date,Time,Reading (mGal)", "{row}," + ROW, "“Where” was taken"),
    "a feedback apart": ("Station,Date,Time,Dial (mGal),Feedback", ROW + ",0.4", "“Feedback” was not added"),
    "gravity with no tide beside it": ("STATION,DATE,TIME,GRAV.", ROW, "taken to hold no tide"),
    "a tide in µGal": ("Station,Date,Time,Gravity,Tide", "{name}," + WHEN + ",{full:.3f},{tide_micro:.0f}", "APPLIED"),
    "a CG-5's rows with a name and a position": (
        "Name,Latitude,Longitude,Altitude,Gravity,SD,TiltX,TiltY,Temp,Tide,Dur,Rej,Time,Dec. Time+Date,Terrain,Date",
        f"{{name}},{LATITUDE},{LONGITUDE},250,{{full:.3f}},0.01,1.2,0.5,-2.1,{{tide}},60,2,{{t:%X}},44000.33472,0,"
        "{t:%m/%d/%Y}",
        "APPLIED",
    ),
}


def written(header, row, shots=SHOTS):
    rows = []
    for number, shot in enumerate(shots, 1):
        tide, hours = meter_tide(shot), shot.utc.hour + shot.utc.minute / 60
        values = {"g": shot.reading, "micro": 1000 * shot.reading, "full": shot.reading + tide, "hours": hours}
        rows.append(row.format(name=shot.station, t=shot.utc, row=number, tide=tide, tide_micro=1000 * tide, **values))
    return "\n".join([header, *rows])


def read_book(folder, text, **options):
    return read(folder, text, utc_offset=0, position=(LONGITUDE, LATITUDE), **options)


@pytest.mark.parametrize("form", BOOKS)
def test_a_book_is_read_and_its_doubts_are_told(tmp_path, form):
    header, row, doubt = BOOKS[form]
    found = read_book(tmp_path, written(header, row))
    assert list(found.station) == [str(shot.station) for shot in SHOTS]
    assert found.time.tolist() == [shot.utc for shot in SHOTS]
    np.testing.assert_allclose(found.reading, [shot.reading for shot in SHOTS], rtol=0, atol=1e-6)
    assert [doubt in warning for warning in found.warnings] == [True] * bool(doubt)


def test_midnight_under_one_date(tmp_path):
    shots = day(start=datetime(2021, 3, 28, 20))
    found = read_book(tmp_path, written("Station,Date,Time,Reading (mGal)", "{name},2021-03-28,{t:%H:%M},{g}", shots))
    assert found.time.tolist() == [shot.utc for shot in shots]


def test_rows_out_of_order_keep_their_times(tmp_path):
    shots = [SHOTS[k] for k in (2, 3, 0, 1)]
    assert read_book(tmp_path, written(BOOKS["wordy"][0], ROW, shots)).time.tolist() == [shot.utc for shot in shots]


@pytest.mark.parametrize(
    ("header", "options"),
    [("Gravity (mGal; tide corrected)", {}), ("Tide-corrected reading", {}), ("Grav", {"tide_applied": True})],
)
def test_a_tide_that_is_held_but_not_given_is_not_applied_again(tmp_path, header, options):
    with pytest.raises(core.InputError, match="hold a tide that is not given"):
        read_book(tmp_path, written(f"Station,Date,Time,{header}", ROW), **options)


def test_hours_that_may_be_either_are_refused(tmp_path):
    with pytest.raises(core.InputError, match="No date and time"):
        read_book(tmp_path, "Station,Date,Time,Reading (mGal)\nA,2021-03-28,8.25,3000.1\nB,2021-03-28,9.5,3001.2\n")


def test_a_cg5s_rows_may_end_in_remarks_and_start_with_other_coordinates(tmp_path):
    lines = [line + " 0.25 windy" * line.endswith("2021/03/28") for line in cg5(SHOTS).splitlines()]
    found = read(tmp_path, "\n".join(lines).replace("LINE", "EASTING").replace("STATION", "NORTHING"))
    assert list(found.station) == [f"1 {shot.station}" for shot in SHOTS]
    assert found.time.tolist() == [shot.utc for shot in SHOTS]
