"""Writes readings as each meter does."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from bouguer_qgis import core

LONGITUDE, LATITUDE = 28.3, -25.6
CG5_COLUMNS = (
    "/------LINE-----STATION-----ALT.------GRAV.---SD.--TILTX--TILTY-TEMP---TIDE---DUR-REJ-----TIME----DEC.TIME+DATE"
    "--TERRAIN---DATE"
)
CG6_COLUMNS = (
    "/Station Date Time CorrGrav Line StdDev StdErr RawGrav X Y SensorTemp TideCorr TiltCorr TempCorr DriftCorr "
    "MeasurDur InstrHeight LatUser LonUser ElevUser LatGPS LonGPS ElevGPS Corrections[drift-temp-na-tide-tilt]"
)


@dataclass
class Shot:
    station: int
    utc: datetime
    reading: float
    """With no tide, to three decimals."""
    line: int = 1


def day(stations=(1, 2, 3, 2, 4, 5, 6, 1), start=datetime(2021, 3, 28, 6, 0, 7), line=1):
    return [Shot(name, start + timedelta(minutes=65 * k), 3000 + 1.25 * name, line) for k, name in enumerate(stations)]


def meter_tide(shot, longitude=LONGITUDE, latitude=LATITUDE):
    return round(float(core.earth_tide(shot.utc, longitude, latitude, model="longman")), 3)


def cg5(shots, zone=0.0, applied=True, dated=True, serial=40443):
    first = shots[0].utc + timedelta(hours=zone)
    lines = [
        "/\tCG-5 SURVEY",
        f"/\tInstrument S/N:\t{serial}",
        f"/\tDate:          \t{first.year}/{first.month:2}/{first.day:2}",
        f"/\tTime:          \t{first:%H:%M:%S}",
        f"/\tLONG:        \t{LONGITUDE:.7f} E",
        f"/\tLAT:         \t{-LATITUDE:.7f} S",
        f"/\tGMT DIFF.:   \t{0 - zone:.1f} ",
        "",
        "/\tCG-5 OPTIONS",
        f"/\tTide Correction:    {'YES' if applied else ' NO'}",
        "Line\t   1.000N",
        CG5_COLUMNS if dated else CG5_COLUMNS[:-7],
    ]
    for shot in shots:
        clock, tide = shot.utc + timedelta(hours=zone), meter_tide(shot)
        decimal = 44_000 + (clock - first.replace(hour=0, minute=0, second=0)) / timedelta(days=1)
        lines.append(
            f"{shot.line:10.7f} {shot.station:11.7f}   28.3689 {shot.reading + (tide if applied else 0):10.3f} 0.019"
            f"   -1.6    0.6 -2.09 {tide:.3f}  60   0 {clock:%H:%M:%S}     {decimal:.5f}    0.0000"
            + (f"  {clock:%Y/%m/%d}" if dated else "")
        )
    return "\n".join(lines) + "\n"


def cg6(shots, applied=True, typed=(LONGITUDE, LATITUDE), height=0.0):
    lines = ["/\t\tCG-6 Survey", "/\t\tInstrument Serial Number:\t000000023120527", CG6_COLUMNS.replace(" ", "\t")]
    for shot in shots:
        tide = meter_tide(shot, *typed)
        cells = (
            f"{shot.station} {shot.utc:%Y-%m-%d %H:%M:%S} {shot.reading + (tide if applied else 0):.4f} {shot.line} "
            f"0.0200 0.0026 {shot.reading - 2:.4f} 1.5 -0.2 -0.7972 {tide:.4f} 0.0000 0.5000 1.5000 60 {height:.3f} "
            f"{typed[1]:.6f} {typed[0]:.6f} 847.39 {LATITUDE:.6f} {LONGITUDE:.6f} 850.0 110{applied:d}1"
        )
        lines.append(cells.replace(" ", "\t"))
    return "\n".join(lines) + "\n"


def burris(shots, operator="ab", zone=0.0):
    return "".join(
        f"{shot.station} {operator} B44 {shot.utc + timedelta(hours=zone):%Y/%m/%d %H:%M:%S} "
        f"{shot.reading + meter_tide(shot):.3f} 2800 0.482 {meter_tide(shot):.3f} 0.005 -0.033 -0.002 0 1600 "
        f"{LATITUDE} {LONGITUDE}\n"
        for shot in shots
    )


def book(shots, date="%Y-%m-%d", zone=0.0, header="Station,Date,Time,Reading (mGal)"):
    rows = (f"{shot.station},{shot.utc + timedelta(hours=zone):{date},%H:%M:%S},{shot.reading:.3f}\n" for shot in shots)
    return f"{header}\n" + "".join(rows)


def read(folder, *texts, calibrations=(), positions=None, **options):
    paths = [folder / f"file{k}.txt" for k in range(len(texts))]
    for path, text in zip(paths, texts):
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return core.read_readings(paths, core.ReadingOptions(**options), calibrations=calibrations, positions=positions)
