"""A survey made from physics, and tables written from it."""

import numpy as np
import pyproj

from bouguer_qgis import core
from tests.support import SLAB

UTM = "EPSG:32611"


def make_survey(count=40, relief=900.0):
    """Hills of 2.55 g/cm³ in Nevada, over a regional slope and a buried body; anomalies as the USGS has them."""
    rng = np.random.default_rng(4)
    east, north = rng.uniform(0, 1, (2, count))
    lon, lat = np.round(-117.4 + 0.25 * east, 6), np.round(38.2 + 0.2 * north, 6)
    h = np.round(1400 + relief * (0.5 + 0.3 * np.sin(7 * east) * np.cos(5 * north) + rng.uniform(-0.2, 0.2, count)), 2)
    geology = -190 + 12 * east + 8 * np.exp(-((east - 0.5) ** 2 + (north - 0.4) ** 2) / 0.05)
    s = np.sin(np.radians(lat)) ** 2
    normal = 978031.846 * (1 + 0.005278895 * s + 0.000023462 * s**2)
    g = np.round(normal + (2.55 * SLAB - 0.3086) * h + geology, 2)
    faa, tc, geoid = g - normal + 0.3086 * h, rng.gamma(2, 0.8, count), -24.3 + 0.8 * north
    x, y = pyproj.Transformer.from_crs(4326, UTM, always_xy=True).transform(lon, lat)
    sba = faa - 2.67 * SLAB * h
    return {
        **{"lon": lon, "lat": lat, "x": x, "y": y, "h": h, "g": g, "faa": faa, "sba": sba, "tc": tc, "cba": sba + tc},
        **{"geoid": geoid, "ell": h + geoid, "ft": h / 0.3048, "normal": normal, "fac": 0.3086 * h},
        **{"id": np.arange(1, count + 1), "inst": rng.uniform(0.18, 0.3, count), "dem": h + rng.normal(0, 6, count)},
        **{"lon27": lon + 0.00092, "lat27": lat + 0.00007, "year": rng.integers(1965, 1999, count)},
        **{"gu": g * 10, "rel": g - g[0] + 2850, "cut": g - 900_000, "potsdam": g + 13.8, "faa_gu": faa * 10},
        "dm": h * 10,
        "hundredths": g * 100,
    }


def with_angles(survey):
    for axis in ("lon", "lat"):
        minutes, seconds = np.divmod(np.round(np.abs(survey[axis]) * 3600, 3), 60)
        d, m, sign = (minutes // 60).astype(int), (minutes % 60).astype(int), np.sign(survey[axis])
        dms = sign * (d * 1e4 + m * 100 + seconds)
        forms = {"d": d, "m": m, "s": seconds, "mm": m + seconds / 60, "dms": dms, "calc": dms / 1e4}
        forms.update(dm=sign * (d * 100 + m + seconds / 60), abs=np.abs(survey[axis]))
        survey.update({f"{axis}_{name}": values for name, values in forms.items()})
    return survey


SURVEY, PLAIN = with_angles(make_survey()), make_survey(relief=0.5)
PLACE = "{lon:.6f},{lat:.6f}"


def table(header, row, survey=SURVEY):
    rows = [row.format(**dict(zip(survey, values))) for values in zip(*survey.values())]
    return "\n".join(filter(None, [header, *rows])) + "\n"


def read(tmp_path, content, crs="EPSG:4326", name="stations.csv", **options):
    path = tmp_path / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return core.read_stations(path, crs, core.TableOptions(**options))


def assert_right(found, crs="EPSG:4326", survey=SURVEY):
    x, y, within = ("x", "y", 0.6) if crs == UTM else ("lon", "lat", 1e-4)
    np.testing.assert_allclose([found.x, found.y], [survey[x], survey[y]], rtol=0, atol=within)
    np.testing.assert_allclose([found.height, found.gravity], [survey["h"], survey["g"]], rtol=0, atol=0.02)
    assert not any(found.notes)
