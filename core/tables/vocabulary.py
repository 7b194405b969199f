"""What column headers mean, in English, French, Spanish, German and Indonesian."""

from __future__ import annotations

import re
import unicodedata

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
OTHER_THINGS = _set_of(
    "error err sd std stdev sigma uncertainty accuracy precision erreur ecart fehler galat anomaly anomalie "
    "anomalia anomali anom bouguer free air faa cba sba normal theoretical theo teorica teoritis correction corr "
    "correccion korrektur koreksi terrain tide drift instrument inst antenna tripod alat dem geoid gradient "
    "diff min sec minutes seconds time date"
)
ANGLE_PARTS = _set_of(
    "m mm min mins minute minutes minutos minuten menit s ss sec secs second seconds secondes seg "
    "segundos sek sekunden detik"
)
LENGTHS = {**units.HEIGHT_UNITS, "km": 1000.0, "dm": 0.1, "cm": 0.01, "mm": 0.001}
"""Metres in each unit that a header may name."""
_GLUED = re.compile(r"\b(long?|lat|elev|alt|height|grav|gobs)(deg|min|sec|dd|ft|m|mgal)\b")
ELLIPSOIDAL = _set_of("ellipsoidal ellipsoid ellip ell ellipsoidale elipsoidal ellipsoidische gps gnss")
TOTALS = _set_of(
    "total totals sum mean average count min max moyenne somme promedio media summe mittel mittelwert jumlah rata"
)


def words(header: str) -> list[str]:
    """A header's words, in lower case and without accents."""
    plain = unicodedata.normalize("NFKD", header).replace("μ", "u").replace("ß", "ss")
    plain = "".join(character for character in plain if not unicodedata.combining(character))
    plain = re.sub(r"(?i)([mu])gal", lambda found: " " + found[0].lower() if found[0][1] == "G" else found[0], plain)
    return re.findall(
        r"[a-z]+[0-9]*|[0-9]+", _GLUED.sub(r"\1 \2", re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", plain).lower())
    )


def score(header: str, role: str) -> int:
    """How surely a header names a role: 0 for not at all."""
    whole = words(header)
    found = words(re.sub(r"[(\[].*?[)\]]", " ", header)) or whole
    if OTHER_THINGS & set(whole):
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
    return max(
        _match(found, role) - 2 * (role == "height" and bool(ELLIPSOIDAL & set(whole))), int(_match(found, role) > 0)
    )


def _match(found: list[str], role: str) -> int:
    hits = NAMES[role] & {*found, "".join(found), *(word.rstrip("0123456789") for word in found if len(word) > 3)}
    if not hits:
        return 0
    is_exact = "".join(found) in hits or all(
        word in hits or word in QUALIFIERS or word in ELLIPSOIDAL or word.isdigit() for word in found
    )
    if hits <= WEAK:
        return 3 if is_exact else 0
    return 5 if is_exact else 2


def axis_of(header: str) -> str | None:
    """Which of "longitude" and "latitude" a header names, if either."""
    return next((axis for axis in ("longitude", "latitude") if score(header, axis)), None)


def names_angle(header: str) -> bool:
    return bool(axis_of(header) or {"x", "y", "deg", "degrees", "degres", "grados", "grad"} & set(words(header)))


def names_hemisphere(header: str) -> bool:
    return bool(axis_of(header) or re.search(r"^[xy]?hem|^(ew|we|eo|ow|ns|sn)$", "".join(words(header))))


def length_unit(header: str) -> str | None:
    """The key in LENGTHS that a header or a cell's suffix names."""
    found = words(header)
    return next((word for word in found if word in LENGTHS and word[1:] == "m"), units.length_unit(" ".join(found)))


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
