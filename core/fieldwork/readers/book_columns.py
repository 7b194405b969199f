"""What the columns of a field book are called, in English, French, Spanish, German and Indonesian."""

from __future__ import annotations

import re

from ...tables import vocabulary

_NAMES = {
    "stamp": "datetime timestamp dateandtime datumzeit fechahora dateheure",
    "date": "date datum fecha tanggal tgl data",
    "time": "time heure hora zeit uhrzeit waktu jam clock",
    "year": "year yr yyyy annee ano jahr tahun",
    "month": "month mon mois mes monat bulan",
    "day": "day jour dia tag hari",
    "day_of_year": "doy dayyear",
    "half_day": "ampm",
    "hour": "hour hours hr hh stunde",
    "minute": "minute minutes min minuto menit",
    "second": "second seconds sec ss seconde segundo sekunde detik",
    "dial": "dial counter counterreading dialreading counterunits cu zahler zaehler skala skalabacaan compteur",
    "reading": "reading readings rdg meterreading lecture lectura leitura ablesung messwert bacaan pembacaan value",
    "gravity": "grav gravity g obsg rawgrav rawgravity gravityreading gravreading gravite gravedad schwere gravitasi",
    "corrected": "tcgrav corrgrav correctedgravity tidecorrected tidecorrectedgravity gravcorr gravitycorr",
    "tide": "tide tidecorr tidecorrection earthtide earthtidecorrection etc maree marea gezeiten pasut pasangsurut",
    "feedback": "feedback fb",
    "duration": "dur duration",
    "meter": "meter gravimeter gravimetre gravimetro instrument serial serialnumber sn gerat alat",
    "loop": "loop circuit boucle circuito schleife",
    "use": "use used accepted active keep enabled",
    "sd": "sd stddev stdev std sigma standarddeviation",
    "inst_h": "insth instheight instrheight instrumentheight sensorheight meterheight hi tinggialat instrumentenhohe "
    "alturainstrumento hauteurinstrument",
    "note": "note notes remark remarks comment comments bemerkung remarque keterangan",
}
ROLE_OF = {name: role for role, names in _NAMES.items() for name in names.split()}
READING_ROLES = ("dial", "reading", "gravity", "corrected")
_UNITS = {"utc", "gmt", "ut", "local", "mgal", "ugal", "m", "cm", "mm", "ft", "id", "no", "nr", "of", "de", "la", "in"}


_VAGUE = {"g", "value", "data", "day", "min", "sec", "std", "mon", "hi", "etc", "use", "used", "cu", "sn"}
"""These name a role only where they stand alone."""
_NOT_OF_A_READING = (vocabulary.OTHER_THINGS | {"base", "absolute", "factor", "number", "count"}) - {"tide"}
_STANDS = {"instrument", "inst", "instr", "gravimeter", "sensor", "tripod"}
_MEASURED = {"measurement", "measured", "observation", "observed", "obs", "raw", "relative"}
_NOT_OF_A_CLOCK = {"elapsed", "since", "dec", "zone", "diff", "minutes", "min", "seconds", "sec", "s", "days", "end"}


def _is_corrected(header: str) -> bool:
    """Whether a reading's header says that the tide is in it."""
    words = set(vocabulary.words(header))
    is_denied = words & {"not", "no", "non", "un", "without", "before", "sans", "sin", "ohne"}
    return "corrected" in words and not is_denied and bool(words & {"tide", "tidal", "etc"})


def implied_role(header: str) -> str | None:
    """By the telling word of a longer header, such as “Date of reading” or “Avg. gravimeter reading (mGal)”."""
    words = set(vocabulary.words(header))
    spoken = {ROLE_OF.get(word) for word in words - _VAGUE}
    if spoken & {"date", "time"}:
        both = {"date", "time"} <= spoken
        return None if words & _NOT_OF_A_CLOCK else "stamp" if both else "date" if "date" in spoken else "time"
    if words & vocabulary.NAMES["height"]:
        return "inst_h" if words & _STANDS else None
    if "feedback" in spoken:
        return "feedback"
    reading = next((role for role in READING_ROLES if role in spoken), None)
    reading = reading or ("reading" if vocabulary.gravity_unit(header) and words & _MEASURED else None)
    if reading and _is_corrected(header):
        return "corrected"
    if reading and not (words & _NOT_OF_A_READING or "corrected" in words or spoken & {"sd", "tide"}):
        return reading
    if ("tide" in spoken or "tidal" in words) and "corrected" not in words:
        return "tide"
    return None


def role_of(header: str) -> str | None:
    """Units, and the numbers of repeated readings, do not count."""
    if _is_corrected(header) and implied_role(header) == "corrected":
        return "corrected"
    words = vocabulary.words(re.sub(r"[(\[].*?[)\]]", " ", header))
    name = re.sub(r"\d+$", "", "".join(word for word in words if word not in _UNITS))
    if not name and {"utc", "gmt", "ut"} & set(words):
        return "time"
    if not name and {"mgal", "ugal"} & set(words):
        return "gravity"
    others = (role for role in ("longitude", "latitude", "station") if vocabulary.score(header, role))
    return ROLE_OF.get(name) or next(others, None)


def find_roles(headers: list[str]) -> dict[str, list[int]]:
    """The columns of each role, the likeliest first. Longer headers serve the roles that no plain one names."""
    roles: dict[str, list[int]] = {}
    for column, header in enumerate(headers):
        role = role_of(header) if len(header) < 60 else None
        if role:
            roles.setdefault(role, []).append(column)
    named, taken = set(roles), {column for columns in roles.values() for column in columns}
    if named & set(READING_ROLES):
        named |= {"dial", "reading", "gravity"}
    if named & {"stamp", "time", "hour"} and named & {"stamp", "date", "year"}:
        named |= {"stamp", "date", "time"}
    for column, header in enumerate(headers):
        role = implied_role(header) if column not in taken and len(header) < 60 else None
        if role and role not in named:
            roles.setdefault(role, []).append(column)
    for role in {"station", "longitude", "latitude"} & set(roles):
        ranked = sorted((-vocabulary.score(headers[k], role), "level" in headers[k].lower(), k) for k in roles[role])
        roles[role] = [column for *_, column in ranked]
    return roles


def header_merit(cells: list[str]) -> int:
    """The number of roles that a row names, if it names a reading, and a station or a time; else 0."""
    if sum(cell[:1].isalpha() for cell in cells) < 3:
        return 0
    roles = find_roles(cells)
    return len(roles) if {"station", "stamp", "time"} & set(roles) and set(READING_ROLES) & set(roles) else 0


def zone_of(header: str) -> float | None:
    """The hours ahead of UTC that a header such as “Time (UTC+2)” states."""
    found = re.search(r"(?i)(?<![a-z])(?:utc|gmt)(?![a-z])(?: ?([-+])(\d{1,2})(?::(\d\d)|([.,]\d+))?)?", header)
    if not found:
        return None
    hours = int(found[2] or 0) + int(found[3] or 0) / 60 + float("0" + (found[4] or "").replace(",", "."))
    return -hours if found[1] == "-" else hours
