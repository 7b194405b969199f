import zipfile

import numpy as np
import pytest

from bouguer_qgis import core
from tests.support import shared

STATIONS = [
    ("007", -70.512345, -33.412345, 1526.145, 979160.411),
    ("008", -70.523456, -33.423456, 867.617, 979291.484),
    ("010", -70.534567, -33.401234, 984.092, 979266.011),
    ("011", -70.545678, -33.434567, 1078.072, 979250.612),
    ("012", -70.501234, -33.445678, 1233.007, 979221.361),
    ("013", -70.556789, -33.456789, 707.017, 979325.397),
]
HEADER = ("station", "lon", "lat", "height", "gravity")


def text(header=HEADER, delimiter=",", cell=lambda column, value: str(value), order=(0, 1, 2, 3, 4)):
    rows = [[row[0], *(cell(column, row[column]) for column in range(1, 5))] for row in STATIONS]
    return "".join(
        delimiter.join(row[column] for column in order) + "\n" for row in ([header] if header else []) + rows
    )


def dms(form):
    def cell(column, value):
        if column > 2:
            return str(value)
        minutes, seconds = divmod(abs(value) * 3600, 60)
        return form.format(d=int(minutes // 60), m=int(minutes % 60), s=f"{seconds:.4f}", side="WS"[column - 1])

    return cell


def comma(column, value):
    return str(value).replace(".", ",")


def grouped(thousands, decimal):
    return lambda column, value: f"{value:,}".translate({ord(","): thousands, ord("."): decimal})


def scaled(which, factor):
    return lambda column, value: str(value * factor if column == which else value)


IN_FEET = scaled(3, 1 / 0.3048)


def with_columns(table, headers, cells):
    return table.replace("\n", f",{cells}\n").replace(cells, headers, 1)


def read(tmp_path, content, crs="EPSG:4326", **options):
    path = tmp_path / "stations.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return core.read_stations(path, crs, core.TableOptions(**options))


def assert_stations(table, named=True):
    names, *values = zip(*STATIONS)
    np.testing.assert_allclose([table.x, table.y, table.height, table.gravity], values, rtol=0, atol=2e-6)
    assert not any(table.notes)
    assert not named or table.station == list(names)


FORMS = {
    "clean": text(),
    "byte-order mark": text().encode("utf-8-sig"),
    "UTF-16": text(delimiter="\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 unmarked": text().encode("utf-16-be"),
    "old Mac": text(("Nom", "Longitude", "Latitude", "Altitude", "Gravité")).replace("\n", "\r").encode("mac_roman"),
    "German": (
        "sep=;\n" + text(("Punkt", "Länge", "Breite", "Höhe [m]", "Schwere [mGal]"), ";", grouped(".", ","))
    ).encode("cp1252"),
    "DOS": text(("Estación", "Longitud", "Latitud", "Cota", "Gravedad"), ";", comma).encode("cp850") + b"\x1a",
    "Indonesian": text(("Stasiun", "Bujur", "Lintang", "Elevasi", "Gaya Berat"), "|"),
    "French thousands": "Levé 2024;;;;\n;;;;\n"
    + text(HEADER, ";", grouped("\u202f", ","))
    + ";;;;\nSource : BRGM;;;;\n",
    "Swiss thousands": text(HEADER, ";", grouped("'", ".")),
    "quoted thousands": text(cell=lambda column, value: f'"{value:,}"'),
    "quoted decimal commas": text(cell=lambda column, value: f'"{comma(column, value)}"'),
    "comments and totals": "# survey of 3 May, 2 meters, 6 stations\n\n"
    + text().replace("\n008", "\n# lunch\n\n008")
    + "Mean,,,1066,979252\n",
    "commented header": "# " + text(delimiter=" "),
    "repeated header": text().replace("\n011", "\n" + ",".join(HEADER) + "\n011"),
    "row of units": text(cell=IN_FEET).replace("\n", "\n,deg,deg,ft,mGal\n", 1),
    "spaced header with units": text(("Station ID", "Long", "Lat", "Elev (m)", "Observed gravity (mGal)"), " "),
    "Geosoft": "/ Job 12\n/ "
    + text(delimiter="   ").replace("\n007", "\n/=== === ===\nLine 10\n007").replace("\n011", "\nTie 2\n011"),
    "other order": text(order=(4, 2, 0, 3, 1)),
    "trailing delimiters": text().replace("\n", ",,\n"),
    "Unicode minus": text().replace("-", "−"),
    "trailing minus": text(cell=lambda column, value: f"{-value}-" if value < 0 else str(value)),
    "m/s²": text(
        (*HEADER[:4], "g (m/s²)"), cell=lambda column, value: f"{value / 1e5:.12E}" if column == 4 else str(value)
    ),
    "gu unlabelled": text(cell=lambda column, value: f"{value * 10:.2f}" if column == 4 else str(value)),
    "units in cells": text(
        cell=lambda column, value: f"{value} {'m' if column == 3 else 'mGal'}" if column > 2 else str(value)
    ),
    "DMS": text(cell=dms("{d}°{m}'{s}\"{side}")),
    "DMS with colons": text(cell=dms("-{d}:{m}:{s}")),
    "DMS, letter first": text(cell=dms("{side} {d} {m} {s}")),
    "DMS among spaces": text(delimiter=" ", cell=dms("{d} {m} {s} {side}")),
    "DMS typographic": text(delimiter=" ", cell=dms("{d}° {m}′ {s}″ {side}")),
    "DMS in columns": text(
        ("station", "lon_deg,lon_min,lon_sec,ew", "lat_deg,lat_min,lat_sec,ns", "height", "gravity"),
        cell=dms("{d},{m},{s},{side}"),
    ),
    "DMS under merged headers": text(("station", "Longitude,,", "Latitude,,", *HEADER[3:]), cell=dms("-{d},{m},{s}")),
    "DMS in terse columns": text(
        ("station", "LonD,LonM,LonS", "LATDEG,LATMIN,LATSEC", *HEADER[3:]), cell=dms("-{d},{m},{s}")
    ),
    "DMS split by spaces": text(delimiter=" ", cell=dms("-{d} {m} {s}")),
    "DMS split, no header": text(None, " ", dms("-{d} {m} {s}")),
    "DMS of Geosoft": text(delimiter=" ", cell=dms("-{d}.{m:02}.{s:0>7}")),
    "hemispheres before": text(("station", "a,lon", "b,lat", *HEADER[3:]), cell=dms("{side},{d}:{m}:{s}")),
    "hemispheres before, no header": text(None, cell=dms("{side},{d}:{m}:{s}")),
    "hemispheres at the end": with_columns(text().replace("-", ""), "lat_hem,E/W", "S,W"),
    "letters that are no hemisphere": with_columns(text(order=(0, 3, 4, 1, 2)), "base,wind", "N,E"),
    "kilometres": text((*HEADER[:3], "height (km)", "gravity"), cell=scaled(3, 1e-3)),
    "centimetres": text((*HEADER[:3], "height_cm", "gravity"), cell=scaled(3, 100)),
    "nm/s²": text((*HEADER[:4], "g [nm/s²]"), cell=scaled(4, 1e4)),
    "unit glued on": text((*HEADER[:3], "ELEVFT", "OBSG"), cell=IN_FEET),
    "units above the header": ",deg,deg,ft,mGal\n" + text(cell=IN_FEET),
    "wrapped headers": text(("station", '"lon\n(deg)"', "lat", '"height\n(ft)"', '"g\n(mGal)"'), cell=IN_FEET),
    "header with another delimiter": "station lon lat height(ft) gravity\n" + text(None, "\t", IN_FEET),
    "base station in the title": "Base,-70.5,-33.4,520,979400\n" + text((*HEADER[:3], "h (ft)", "g"), cell=IN_FEET),
    "each line one quoted cell": "".join(f'"{line}";;\n' for line in text().splitlines()),
    "tabs as padding": text(delimiter="\t").replace("617\t", "617\t\t"),
    "row numbers of R": "".join(
        f"{k} " * bool(k) + f"{line}\n" for k, line in enumerate(text(delimiter=" ").splitlines())
    ),
    "remark with delimiters": with_columns(text(), "remark", "dry").replace("dry", "wet, windy", 2),
    "comment after a row": text(delimiter=" ").replace("484\n", "484 # 2 readings\n"),
    "hemisphere in header": text(("station", "Longitude (W)", "Latitude (S)", "height", "gravity")).replace("-", ""),
    "oeste": text(("Estación", "Longitud", "Latitud", "Cota", "Gravedad"), cell=dms("{d} {m} {s} {side}")).replace(
        "W", "O"
    ),
    "unknown headers": text(("A", "B", "C", "D", "F")),
    "no header": text(None),
    "no header, latitude first": text(None, "\t", order=(0, 2, 1, 3, 4)),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_stations(tmp_path, form):
    assert_stations(read(tmp_path, FORMS[form]))


@pytest.mark.parametrize("dummy", ["*", "-99999", "-9999.0", "", "NaN", "#N/A", "about 12", "1e32"])
def test_a_bad_cell_costs_only_its_value(tmp_path, dummy):
    table = read(tmp_path, text().replace("867.617", dummy))
    assert (
        np.isnan(table.height).tolist()
        == [bool(note) for note in table.notes]
        == [False, True, False, False, False, False]
    )
    assert table.gravity[1] == STATIONS[1][4]


def test_aligned_text_with_an_empty_cell_and_a_name_of_two_words(tmp_path):
    rows = [
        HEADER,
        *(
            (f"Cerro {row[0]}" if k == 2 else f"P{row[0]}", *row[1:3], "" if k == 4 else row[3], row[4])
            for k, row in enumerate(STATIONS)
        ),
    ]
    table = read(tmp_path, "".join("{:<12}{:>12}{:>12}{:>10}{:>12}\n".format(*row) for row in rows))
    assert table.station[2] == "Cerro 010"
    assert np.isnan(table.height).tolist() == [False] * 4 + [True, False]
    assert table.gravity.tolist() == [row[4] for row in STATIONS]


@pytest.mark.parametrize(
    ("delimiter", "broken"),
    [
        (" ", "008 -70.523456 867.617 979291.484"),
        (",", "008,-70.523456,867.617,979291.484"),
        (",", "008,-70.523456,-33.423456,867,617,979291.484"),
    ],
)
def test_a_row_with_a_cell_too_few_or_too_many_is_kept_and_not_guessed(tmp_path, delimiter, broken):
    table = read(tmp_path, text(delimiter=delimiter).replace(delimiter.join(map(str, STATIONS[1])), broken))
    assert (table.station[1], len(table.station)) == ("008", 6)
    assert np.isnan([table.y[1], table.height[1], table.gravity[1]]).all()
    assert "line 3" in table.notes[1]


def test_other_columns_are_kept_with_their_types(tmp_path):
    lines = text().splitlines()
    remarks = ['"wet,\nwindy"', '"5 cm off', "", "", "", ""]
    table = read(
        tmp_path,
        "\n".join(
            [lines[0] + ",code,loop,note", *(f"{line},0{k},{k},{remarks[k]}" for k, line in enumerate(lines[1:]))]
        ),
    )
    assert_stations(table)
    assert (table.others["code"][1], table.others["loop"][1], table.others["note_2"][0]) == ("01", 1, "wet,\nwindy")


def test_projected_coordinates_are_chosen_for_a_projected_crs(tmp_path):
    table = read(
        tmp_path, "name,lon,lat,Easting,Northing,h,g\nA,-70.5,-33.4,360 000,6 303 000,900,979280\n", "EPSG:32719"
    )
    assert (table.x[0], table.y[0]) == (360_000, 6_303_000)


def test_the_unit_of_projected_coordinates_is_heeded(tmp_path):
    table = read(tmp_path, "name,Easting (km),Northing (km),h,g\nA,360.125,6303.5,900,979280\n", "EPSG:32719")
    assert (table.x[0], table.y[0]) == (360_125, 6_303_500)
    with pytest.raises(core.InputError, match="is in ft, but the CRS"):
        read(tmp_path, "name,Easting (ft),Northing (ft),h,g\nA,1181512,20680774,900,979280\n", "EPSG:32719")


def test_degrees_without_their_minutes_are_no_position(tmp_path):
    table = read(tmp_path, FORMS["DMS under merged headers"].replace("-70,31,", "-70,,"))
    assert np.isnan(table.x).tolist() == [False, True, False, False, False, False]
    assert "-70 ? 24" in table.notes[1]


def test_names_may_come_last_in_a_file_with_no_header(tmp_path):
    table = read(tmp_path, text(None, order=(1, 2, 3, 4, 0)).replace(",0", ",P0"))
    assert table.station == [f"P{row[0]}" for row in STATIONS]


@pytest.mark.parametrize(
    ("content", "doubt"),
    [
        ("# All heights in feet\n" + text(), "Line 1 speaks of feet"),
        (text(("station", "lon,a,b", "lat,c,e", *HEADER[3:]), cell=dms("-{d},{m},{s}")), "whole degrees"),
        (FORMS["base station in the title"], "were skipped: 1."),
    ],
)
def test_doubts_are_told(tmp_path, content, doubt):
    assert doubt in " ".join(read(tmp_path, content).warnings)


@pytest.mark.parametrize(
    ("content", "parameter", "override"),
    [
        ("name;lon;lat;height;gravity\nA;-70;-33;1,067;979200\n", "DECIMAL", {"decimal": "."}),
        (
            "name,lon,lat,elevation,altitude,gravity\nA,-70,-33,1067,1090,979200\n",
            "HEIGHT_COLUMN",
            {"height_column": "Elevation"},
        ),
        ("name,lon,lat,height,gravity (gu)\nA,-70,-33,1067,979200\n", "GRAVITY_UNIT", {"gravity_unit": "mGal"}),
        ("33.01 33.02 1067 979200\n", "X_COLUMN", {"x_column": "1"}),
    ],
)
def test_true_ambiguity_names_the_parameter_that_settles_it(tmp_path, content, parameter, override):
    with pytest.raises(core.InputError, match=parameter):
        read(tmp_path, content)
    table = read(tmp_path, content, **override)
    assert (table.height[0], table.gravity[0]) == (1067, 979200)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "No rows of numbers"),
        (",".join(HEADER), "No rows of numbers"),
        (text(cell=comma), "header has 5 columns"),
        (with_columns(text(order=(0, 3, 4, 1, 2)).replace("-33", "33"), "type", "S"), "may hold the hemisphere"),
        (text(order=range(4)), "GRAVITY_COLUMN"),
        (text(("station", "lat", "lon", "height", "gravity")), "swapped"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(1, 200)), "not"),
    ],
)
def test_what_cannot_be_read_is_refused(tmp_path, content, message):
    with pytest.raises(core.InputError, match=message):
        read(tmp_path, content)


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_spreadsheets(tmp_path, driver):
    ogr = pytest.importorskip("osgeo.ogr")
    path = tmp_path / f"book.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for name in ("Notes", "May", "June"):
        sheet = book.CreateLayer(name)
        for column, header in enumerate(HEADER):
            sheet.CreateField(ogr.FieldDefn(header, ogr.OFTString if column in (0, 3) else ogr.OFTReal))
        for row in {"Notes": [["by the May party"]], "May": STATIONS, "June": STATIONS[:2]}[name]:
            record = ogr.Feature(sheet.GetLayerDefn())
            for column, value in enumerate(row):
                record.SetField(column, value)
            sheet.CreateFeature(record)
    del record, sheet, book
    assert zipfile.is_zipfile(path)
    with pytest.raises(core.InputError, match="SHEET to one of: May, June"):
        core.read_stations(path)
    assert_stations(core.read_stations(path, options=core.TableOptions(sheet="may")))


@pytest.mark.parametrize(
    "name", ["dms-utf16.txt", "feet-and-gu.csv", "french-excel.csv", "geosoft.xyz", "no-header.dat", "workbook.xlsx"]
)
def test_the_shared_messy_files(name):
    clean = np.genfromtxt(shared("messy/clean.csv"), delimiter=",", skip_header=1)[:, 1:]
    if name.endswith("xlsx"):
        pytest.importorskip("osgeo.gdal")
    table = core.read_stations(shared(f"messy/{name}"))
    assert len(table.station) == 12 + (name == "geosoft.xyz")
    np.testing.assert_allclose(np.column_stack([table.x, table.y])[:12], clean[:, :2], rtol=0, atol=1e-7)
    np.testing.assert_allclose(np.column_stack([table.height, table.gravity])[:12], clean[:, 2:], rtol=0, atol=1e-3)
