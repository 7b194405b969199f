"""Reading meter files and field books."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest

from bouguer_qgis import core
from bouguer_qgis.core.support.names import station_key
from tests.meter_files import LATITUDE, LONGITUDE, book, burris, cg5, cg6, day, meter_tide, read

HERE = (LONGITUDE, LATITUDE)
TABLE = "# meter,G106\ncounter,mGal,factor\n2900,3000.00,1.02335\n3000,3102.34,1.02345\n3100,3204.68,\n"


def assert_same(found, shots):
    assert list(found.station) == [str(shot.station) for shot in shots]
    assert found.time.tolist() == [shot.utc for shot in shots]
    np.testing.assert_allclose(found.reading, [shot.reading for shot in shots], atol=1e-6)


def said(found):
    return " ".join(found.warnings)


def test_spellings_of_a_name():
    assert {station_key(name) for name in (16, 16.0, "016", " 16.0000000", "16,0")} == {"16"}
    assert len({station_key(name) for name in ("16", "160", "1.6", "-16", "V16", "V016")}) == 6


@pytest.mark.parametrize("write", [cg5, cg6])
@pytest.mark.parametrize("applied", [True, False])
def test_the_tide_is_applied_once(tmp_path, write, applied):
    found = read(tmp_path, write(day(), applied=applied), tide="meter")
    assert_same(found, day())
    np.testing.assert_allclose(found.tide, list(map(meter_tide, day())))
    assert ("applied no tide" in said(found)) != applied
    assert not read(tmp_path, write(day(), applied=applied), tide="none").tide.any()


def test_a_file_that_does_not_say_whether_it_applied_the_tide(tmp_path):
    text = cg5(day(), applied=False).replace("/\tTide Correction:     NO\n", "")
    assert "TIDE_APPLIED" in said(read(tmp_path, text))
    assert_same(read(tmp_path, text, tide_applied=False), day())


def test_one_meters_options_are_not_anothers(tmp_path):
    second = cg5(day(), serial=7).replace("/\tTide Correction:    YES\n", "")
    found = read(tmp_path, cg5(day(), applied=False) + second)
    assert_same(found, day() + day())
    assert set(found.meter) == {"40443", "7"}


def test_an_old_cg5_counts_days_by_its_decimal_time(tmp_path):
    shots = day(start=datetime(2021, 3, 28, 18)) + day(start=datetime(2021, 3, 31, 6))
    assert_same(read(tmp_path, cg5(shots, zone=2, dated=False)), shots)


def test_the_meters_tide_dates_rows_under_an_earlier_days_header(tmp_path):
    found = read(tmp_path, cg5(day(), dated=False).replace("2021/ 3/28", "2021/ 3/24"))
    assert_same(found, day())
    assert "+4 days" in said(found)


def test_a_gmt_diff_of_the_wrong_sign_is_noticed_and_can_be_corrected(tmp_path):
    text = cg5(day(), zone=2).replace("\t-2.0", "\t2.0")
    assert "wrong sign" in said(read(tmp_path, text))
    assert_same(read(tmp_path, text, utc_offset=2), day())


def test_an_offset_for_a_book_leaves_the_meters_alone(tmp_path):
    assert_same(read(tmp_path, cg5(day()), cg6(day()), book(day(), zone=-5), utc_offset=-5), 3 * day())


def test_notes_name_the_stations_of_the_position_layout(tmp_path):
    head, rows = cg5(day((1, 2))).split("---DATE\n")
    first, second = (f"-25.6001234  28.3004321{row[22:]}\n" for row in rows.splitlines())
    notes = f"/\tNote:\tA-1 50.0 46.1\n{first}/\tNote:\t958\n/\tNote:\tB 31.1\n/\tNote:\tvery windy here\n{second}"
    found = read(tmp_path, head.replace("--LINE-----STATION", "LAT---LONG") + "---DATE\n" + notes)
    assert list(found.station) == ["A-1", "B"]
    np.testing.assert_allclose(found.inst_h, [0.25, 0.1])
    np.testing.assert_allclose(found.latitude, -25.6001234)


def test_every_row_comes_out_or_is_counted(tmp_path):
    lines = cg5(day()).splitlines()
    lines[12], lines[13], lines[14] = "# " + lines[12], lines[13][:50], lines[14].replace("  3003.", "  ****.")
    found = read(tmp_path, "\n".join([*lines, lines[16]]))
    assert found.use.tolist() == [False, False, *[True] * 5]
    assert "1 × not a whole reading: 14" in said(found)
    assert "1 × the same as an earlier reading: 21" in said(found)


def test_lines_are_part_of_names_only_where_the_readings_say_so(tmp_path):
    route, tomorrow = (9, 1, 2, 3, 4, 5, 9), datetime(2021, 3, 29, 6)
    rezeroed = [replace(shot, reading=shot.reading - 5.7) for shot in day(route, tomorrow, line=2)]
    assert len(set(read(tmp_path, cg6(day(route) + rezeroed)).station)) == 6
    elsewhere = [replace(shot, reading=shot.reading + (shot.station % 9) ** 2) for shot in day(route, tomorrow, line=2)]
    names = read(tmp_path, cg5(day(route) + elsewhere)).station
    assert list(names[5:9]) == ["1/5", "9", "9", "2/1"]


def test_a_stale_position_in_the_meter(tmp_path):
    found = read(tmp_path, cg6(day(), typed=(-79.4, 43.8), height=0.215))
    assert "wrong position, 43.80°, -79.40°" in said(found)
    assert_same(found, day())
    np.testing.assert_allclose(found.tide, list(map(meter_tide, day())), atol=0.006)
    np.testing.assert_allclose(found.inst_h, 0.116)


def test_a_wrong_date_in_the_meter(tmp_path):
    assert "-3 days away" in said(read(tmp_path, cg6(day()).replace("2021-03-28", "2021-03-31")))


@pytest.mark.parametrize("operator", ["", "ab"])
def test_burris(tmp_path, operator):
    assert_same(read(tmp_path, burris(day(), operator)), day())


def test_a_burris_with_commas_and_a_header(tmp_path):
    header = "Station ID,Observer ID,Serial Number,Date,Time,ObsG,Dial,Feedback Correction,Earthtide Correction\n"
    rows = burris(day()).replace(" ", ",").replace("B44", "B-44").replace("\n", ",96,0.0032,120,No notes.\n")
    found = read(tmp_path, header + rows)
    assert_same(found, day())
    assert (set(found.meter), set(found.sd)) == ({"B44"}, {0.0032})


def test_an_unknown_zone_is_asked_for(tmp_path):
    with pytest.raises(core.InputError, match=r"UTC_OFFSET.*fits an offset of -7 h"):
        read(tmp_path, burris(day(), zone=-7))
    with pytest.raises(core.InputError, match="UTC_OFFSET"):
        read(tmp_path, book(day()), position=HERE)
    stated = book(day(), zone=5.5, header="Station,Date,Time (UTC+5:30),Reading (mGal)")
    assert_same(read(tmp_path, stated, position=HERE), day())


def test_a_book_needs_a_position_for_the_tide(tmp_path):
    with pytest.raises(core.InputError, match="POSITION"):
        read(tmp_path, book(day()), utc_offset=0)
    found = read(tmp_path, book(day()), utc_offset=0, positions=core.Positions(["001"], LONGITUDE, LATITUDE))
    np.testing.assert_allclose(found.tide, list(map(meter_tide, day())), atol=0.006)
    assert np.isfinite(found.longitude).tolist() == [True, *[False] * 6, True]


def test_an_ambiguous_date_is_asked_about(tmp_path):
    shots = day(start=datetime(2021, 3, 4, 6))
    with pytest.raises(core.InputError, match=r"03/04/2021.*DATE_ORDER"):
        read(tmp_path, book(shots, "%m/%d/%Y"), utc_offset=0, tide="none")
    assert_same(read(tmp_path, book(shots, "%m/%d/%Y"), utc_offset=0, tide="none", date_order="mdy"), shots)


def test_a_book_as_it_is_kept(tmp_path):
    text = "Levé 12, gravimètre G-106\n\nStation;Date;Heure;Lecture 1;Lecture 2\nB;28 mars 2021;23h50;2950,5;2950,6\n"
    (tmp_path / "table.csv").write_text(TABLE)
    found = read(
        tmp_path,
        (text + ";;23h55;3000;\nP1;;00h20;3050;\nP2;;00h40;9000;\n").encode("cp1252"),
        calibrations=tmp_path / "table.csv",
        utc_offset=1,
        tide="none",
        scale_factors="g 106 = 1.001",
    )
    assert list(found.station) == ["B", "B", "B", "P1", "P2"]
    assert found.time[3].tolist() == datetime(2021, 3, 28, 23, 20)
    expected = [3000 + 50.5 * 1.02335, 3000 + 50.6 * 1.02335, 3102.335, 3102.335 + 50 * 1.02345, np.nan]
    np.testing.assert_allclose(found.reading, 1.001 * np.array(expected), atol=1e-6)
    assert found.note[4] == "outside the calibration table"


def test_calibration_tables(tmp_path):
    text, table = "station,meter,date,time,dial\nB,G106,2021-03-28,08:00,3010\n", tmp_path / "table.csv"
    options = {"utc_offset": 0, "tide": "none"}
    with pytest.raises(core.InputError, match="calibration table"):
        read(tmp_path, text, **options)
    table.write_text(TABLE)
    printed = read(tmp_path, text, calibrations=table, printed_table=True, **options)
    assert printed.reading[0] == pytest.approx(3102.34 + 10.2345)
    with pytest.raises(core.InputError, match="G805"):
        read(tmp_path, text.replace("G106", "G805"), calibrations=table, **options)
    table.write_text(TABLE.replace("1.02335", "1.02235"))
    assert "factor at 2900" in said(read(tmp_path, text, calibrations=table, **options))


def test_loops_end_at_gaps_and_not_at_midnight(tmp_path):
    evening = day(start=datetime(2021, 3, 28, 20))
    later = day(start=evening[-1].utc + timedelta(hours=6.5))
    assert list(read(tmp_path, cg6(evening + later)).loop) == ["23120527_2021-03-28"] * 8 + ["23120527_2021-03-29"] * 8


def test_a_table_of_stations_is_refused(tmp_path):
    with pytest.raises(core.InputError, match="Import stations"):
        read(tmp_path, "station,longitude,latitude,height,gravity\nA,1.5,2.5,30,978100.25\n")


def test_a_workbook_with_dates_and_a_sheet_of_ties(tmp_path):
    ogr = pytest.importorskip("osgeo.ogr")
    workbook = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "book.xlsx"))
    rows = [(shot.station, f"{shot.utc:%Y/%m/%d}", f"{shot.utc:%H:%M:%S}", shot.reading) for shot in day()]
    for name, fields, values in (
        ("Ties", {"site": ogr.OFTString, "gravity": ogr.OFTReal, "source": ogr.OFTString}, [("1", 978_000.5, "A10")]),
        ("Book", {"site": ogr.OFTInteger, "date": ogr.OFTDate, "time": ogr.OFTTime, "mGal": ogr.OFTReal}, rows),
    ):
        sheet = workbook.CreateLayer(name)
        for field, kind in fields.items():
            sheet.CreateField(ogr.FieldDefn(field, kind))
        for row in values:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, value in enumerate(row):
                feature.SetField(column, value)
            sheet.CreateFeature(feature)
    del sheet, workbook
    assert_same(core.read_readings(tmp_path / "book.xlsx", core.ReadingOptions(utc_offset=0, tide="none")), day())


@pytest.mark.parametrize(("unit", "top", "line"), [("cm", 30.0, "1 1"), ("m", 0.3, "1 1"), ("m", 0.3, "")])
def test_the_tablets_file_of_readings_names_the_station_in_each_row(tmp_path, unit, top, line):
    columns = (
        "Year Month DayOfMonth Hour Minute Second MilliSec Survey Station Occupation Line Latitude(DD) Longitude(DD) "
        f"CorrGravity(mGals) TidalCorr(mGals) InstHeight({unit})"
    )
    header = ["CG-6 Gravity Survey", "Tidal Correction: Enabled", "Column Headers:", *columns.split()]
    rows = [
        f"2023  5  4 {hour} 10  0   0 job {name} {line} 48.2 16.4 4000.05 0.02 {top}"
        for hour, name in ((8, "Base"), (9, "P1"))
    ]
    found = read(tmp_path, "\n".join([*(f"/ {each}" for each in header), *rows]))
    assert list(found.station) == ["Base", "P1"]
    assert found.reading == pytest.approx([4000.03] * 2)
    assert found.inst_h == pytest.approx([0.201] * 2)


def test_a_book_with_only_elapsed_minutes_is_told_to_add_the_time(tmp_path):
    with pytest.raises(core.InputError, match="no date and time of day"):
        read(tmp_path, "station_id,elevation,time_minutes,reading\n0,32.2,0,2555.08\n1,18.4,8,2565.12\n")
