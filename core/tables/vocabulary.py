"""What column headers mean, in English, French, Spanish, German and Indonesian."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ..support import units


def _set_of(text: str) -> set[str]:
    return set(text.split())


_NAMES = {
    "station": "station stations stn sta stat name site point pt id no nr num number nom numero estacion nombre punto "
    "punkt messpunkt punktnummer nummer stasiun titik nama kode code codigo label stationid stationname",
    "longitude": "longitude lon long lng longitud lange laenge langengrad laengengrad bujur lambda",
    "latitude": "latitude lat latitud breite breitengrad lintang phi",
    "easting": "easting east eastings e est este ost ostwert rechtswert rechts timur utme utmx abscisse",
    "northing": "northing north northings n nord norte nordwert hochwert hoch utara utmn utmy ordonnee",
    "x": "x xcoord coordx",
    "y": "y ycoord coordy",
    "height": "height elevation elev alt altitude h z hgt ht rl cote hauteur altitud altura elevacion cota hohe hoehe "
    "elevasi ketinggian tinggi",
    "gravity": "gravity grav g gobs obsg obsgrav gabs gravobs gravite pesanteur gravedad schwere schwerewert gravitasi "
    "gayaberat berat",
}
NAMES = {role: _set_of(text) for role, text in _NAMES.items()}
WEAK = _set_of("e n h z g id no nr num number code pt label phi lambda")
QUALIFIERS = _set_of(
    "observed obs absolute abs measured observee observe absolue mesuree observada absoluta beobachtete gemessene "
    "observasi absolut pengamatan gaya value wert valor nilai sea level msl asl amsl above orthometric ortho nn nhn "
    "ngf snm dpl station stasiun coord coordinate koordinat utm wgs wgs84 dd dms deg degree degrees degres grados "
    "grad decimal geog geographische geografische de la du of in en m metre metres meter meters metros masl msnm "
    "mdpl ft feet foot us usft pieds pies fuss kaki mgal gal ugal gu um s s2 ms2 ms mgals milligal 2 km dm cm mm nm"
)
UNCERTAINTIES = _set_of("error err sd std stdev sigma uncertainty unc accuracy acc precision erreur ecart fehler galat")
CORRECTIONS = _set_of("correction corrections corr cor correccion korrektur koreksi reduction effect")
NOT_OBSERVED = _set_of("normal theoretical theo theor teorica theorique teoritis gamma time date year")
ANOMALIES = {
    "free_air": _set_of("faa fa faye freiluft libre livre bebas aal"),
    "bouguer": _set_of("bouguer bouger boug ba sba cba scba bac"),
    "anomaly": _set_of("anomaly anomalies anomalie anomalia anomali anom disturbance isostatic iso residual"),
}
"""By the field that takes them, most definite first."""
OTHER_THINGS = (
    UNCERTAINTIES
    | CORRECTIONS
    | NOT_OBSERVED
    | set().union(*ANOMALIES.values())
    | _set_of(
        "free air terrain tide drift instrument inst antenna tripod alat dem dtm srtm geoid gradient diff min sec "
        "minutes seconds"
    )
)
ANGLE_PARTS = _set_of(
    "m mm min mins minute minutes minutos minuten menit s ss sec secs second seconds secondes seg "
    "segundos sek sekunden detik"
)
LENGTHS = {**units.HEIGHT_UNITS, "km": 1000.0, "dm": 0.1, "cm": 0.01, "mm": 0.001}
"""Metres in each unit that a header may name."""
_GLUED = re.compile(r"\b(long?|lat|elev|alt|height|grav|gobs)(m|(?<=lat)[ds]|(?<=lon)[ds]|(?<=long)[ds])\b")
ELLIPSOIDAL = _set_of(
    "ellipsoidal ellipsoid ellipsoide ellip ellips elip ell ellipsoidale elipsoidal elipsoide ellipsoidische gps gnss "
    "hae wgs84 grs80"
)
SEA_LEVEL = _set_of(
    "sea msl asl amsl masl snm msnm dpl mdpl ortho orto orthometric orthometrique ortometrica orthometrische "
    "nn nhn ngf navd ngvd cgvd nzvd ahd odn egm"
)
_ELLIPSOIDAL_ROOT = re.compile("el+i(ps|ss)o")
_SEA_LEVEL_ROOT = re.compile("orth?omet|normal|slm$")
_GEOMETRIC_ROOT = re.compile("geometri|geod[ea]+[ts]i|[ie]tr[sf]|sirgas|nad83|gda|rgf|nzgd2000")
"""A height in a frame of three dimensions is above its ellipsoid, though an “elevation” seldom is."""
TIMES = _set_of("time date hour heure hora zeit waktu jam")
READINGS = _set_of("reading readings dial counter tide lecture lectura ablesung bacaan")
TOTALS = _set_of(
    "total totals sum mean average count min max moyenne somme promedio media summe mittel mittelwert jumlah rata"
)
_PIECES = {
    word
    for word in set().union(*NAMES.values(), QUALIFIERS, OTHER_THINGS, ELLIPSOIDAL, SEA_LEVEL, ANGLE_PARTS)
    if len(word) > 2 or word in ("ft", "dd", "km", "cm", "dm", "gu", "id")
} | {"mts"}


def words(header: str) -> list[str]:
    """A header's words, in lower case and without accents. Known words that are run together are parted."""
    return list(_words(header))


@lru_cache(maxsize=4096)
def _words(header: str) -> tuple[str, ...]:
    plain = unicodedata.normalize("NFKD", header).replace("μ", "u").replace("ß", "ss")
    plain = "".join(character for character in plain if not unicodedata.combining(character))
    plain = re.sub(r"(?i)([mu])gal", lambda found: " " + found[0].lower() if found[0][1] == "G" else found[0], plain)
    plain = _GLUED.sub(r"\1 \2", re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", plain).lower())
    return tuple(piece for word in re.findall(r"[a-z]+[0-9]*|[0-9]+", plain) for piece in _parted(word))


def _parted(word: str) -> list[str]:
    """Such as absgrav or zwgs84, if it is made of known words and perhaps a leading symbol; any other word whole."""
    pieces = _known_pieces(word) if len(word) < 30 else [word]
    if pieces is None and word[0] in "ghxyz" and len(word) > 3:
        rest = _known_pieces(word[1:])
        pieces = rest and [word[0], *rest]
    return pieces or [word]


def _known_pieces(word: str) -> list[str] | None:
    if word in _PIECES or word.rstrip("0123456789") in _PIECES:
        return [word]
    for cut in range(len(word) - 2, 1, -1):
        rest = _known_pieces(word[cut:]) if word[:cut] in _PIECES else None
        if rest:
            return [word[:cut], *rest]
    return None


def stems(header: str) -> set[str]:
    """A header's words, with and without the digits that end them."""
    found = words(header)
    return {*found, *(word.rstrip("0123456789") for word in found if len(word) > 3)}


def height_datum(header: str) -> str | None:
    """Which of "sea level" and "ellipsoid" a height's header names, if either."""
    found = stems(header)
    if (SEA_LEVEL | {"geoid", "geoide"}) & found or "asl" in "".join(word for word in words(header) if len(word) == 1):
        return "sea level"
    if any(map(_SEA_LEVEL_ROOT.match, found)) and not other_things(header):
        return "sea level"
    is_geometric = any(map(_GEOMETRIC_ROOT.match, found)) and not any(word.startswith("elev") for word in found)
    is_named = ELLIPSOIDAL & found or any(map(_ELLIPSOIDAL_ROOT.match, found)) or "wgs84" in "".join(words(header))
    return "ellipsoid" if is_named or is_geometric else None


def other_things(header: str) -> set[str]:
    """The words that make a column something else than a position, a height or gravity. A normal height is a height."""
    found = set(words(header))
    is_height = found & NAMES["height"] and not (found & NAMES["gravity"] or gravity_unit(header))
    return OTHER_THINGS & found - ({"normal"} if is_height else set())


def anomaly_field(header: str) -> str | None:
    """The field for the anomaly that a header names: free_air, simple_ba, complete_ba, bouguer or anomaly."""
    found = stems(header)
    if {"free", "air"} <= found:
        found.add("faa")
    kind = next((kind for kind, names in ANOMALIES.items() if names & found), None)
    is_term = found & (CORRECTIONS | {"slab", "plate"}) and not found & ANOMALIES["anomaly"]
    if is_term or found & (UNCERTAINTIES | {"density", "dens", "gradient", "code"}):
        return None
    if kind == "bouguer" and found & {"complete", "completa", "lengkap", "cba", "bac"}:
        return "complete_ba"
    if kind == "bouguer" and found & {"simple", "sederhana", "sba"}:
        return "simple_ba"
    return kind


def score(header: str, role: str) -> int:
    """How surely a header names a role: 0 for not at all."""
    whole = words(header)
    found = words(re.sub(r"[(\[].*?[)\]]", " ", header)) or whole
    is_above_geoid = "geoid" in whole and {"above", "over"} & set(whole[: whole.index("geoid")])
    if is_above_geoid and role == "height" and OTHER_THINGS & set(whole) == {"geoid"}:
        return _match([word for word in found if word not in ("over", "the", "geoid")], role)
    if other_things(header):
        return 0
    if role == "station":
        if any(score(header, other) for other in NAMES if other != role):
            return 0
        return (
            1
            if header.strip() == "#"
            else _match(found, role) + 4 * bool({"station", "estacion", "stasiun"} & set(found))
        )
    if role in ("easting", "northing", "x", "y") and (NAMES["longitude"] | NAMES["latitude"]) & set(found):
        return 0
    strength = _match(found, role)
    if role == "height" and not strength and SEA_LEVEL & stems(header) - {"sea", "egm", "nn"}:
        return 2  # such as NAVD88 or MSNM alone
    if role == "height" and strength and height_datum(header) == "ellipsoid":
        return max(strength - 2, 1)
    return strength


def _match(found: list[str], role: str) -> int:
    hits = NAMES[role] & {*found, "".join(found), *(word.rstrip("0123456789") for word in found if len(word) > 3)}
    if not hits:
        return 0
    is_exact = "".join(found) in hits or all(word in hits or _qualifies(word) for word in found)
    if hits <= WEAK:
        return 3 if is_exact else 0
    return 5 if is_exact else 2


def _qualifies(word: str) -> bool:
    """Whether a word only says more of a quantity: its unit, or a datum such as NAD83."""
    is_datum = word in ELLIPSOIDAL or word in SEA_LEVEL or re.fullmatch(r"[a-z]{2,5}[0-9]{2,4}", word)
    return bool(word in QUALIFIERS or word in ("mts", "normal") or word.isdigit() or is_datum)


def axis_of(header: str) -> str | None:
    """Which of "longitude" and "latitude" a header names, if either."""
    name = " ".join(word for word in words(header) if word not in ANGLE_PARTS)
    return next((axis for axis in ("longitude", "latitude") if score(header, axis) or score(name, axis)), None)


def names_angle(header: str) -> bool:
    return bool(axis_of(header) or {"x", "y", "deg", "degrees", "degres", "grados", "grad"} & set(words(header)))


def names_hemisphere(header: str) -> bool:
    return bool(axis_of(header) or re.search(r"^[xy]?hem|^(ew|we|eo|ow|ns|sn)$", "".join(words(header))))


def length_unit(header: str) -> str | None:
    """The key in LENGTHS that a header or a cell's suffix names."""
    found = words(header)
    return next((word for word in found if word in LENGTHS and word[1:] == "m"), units.length_unit(" ".join(found)))


def digits_left_off(header: str) -> float:
    """The mGal that a header such as “g − 979,000” says were taken off, or 0."""
    found = re.search(r"(?<![\d.])(900|9[78]\d)[, ]?000(?!\d)", header)
    return 1000.0 * int(found[1]) if found else 0.0


def gravity_unit(header: str) -> str | None:
    """The unit that a header or a cell's suffix names."""
    text = " " + " ".join(words(header)) + " "
    patterns = {
        "mGal": r" (m ?gals?|milli ?gals?|10 5 ?m ?s ?2) ",
        "µGal": r" (u ?gals?|micro ?gals?|10 8 ?m ?s ?2) ",
        "nm/s²": r" nm ?(s|sec) ?2 ",
        "µm/s²": r" (um ?(s|sec) ?2|gu|g u|10 6 ?m ?s ?2|gravity units?) ",
        "Gal": r" (gals?|cm ?s ?2) ",
        "m/s²": r" m ?(s|sec) ?2 ",
    }
    return next((unit for unit, pattern in patterns.items() if re.search(pattern, text)), None)
