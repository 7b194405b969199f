"""Tells a gravimeter's own files by their content."""

from __future__ import annotations

import re

SAMPLED_CHARACTERS = 20_000
CG5, CG6, TSOFT, BURRIS = "Scintrex CG-5", "Scintrex CG-6", "Scintrex CG-6 (Tsoft)", "ZLS Burris"

_GAP = r"""[ \t,;|"]+"""
_NUMBER = r"[-+]?\d+(?:[.,]\d+)?"
_DATE = r"\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}"
_TIME = r"\d{1,2}:\d\d:\d\d"
_SIGNS = (
    (TSOFT, r"CG-6 Gravity Survey|^\W*CorrGravity\("),
    (CG6, rf"^\W*CG-6 (?:Survey|Calibration)\W*$|CorrGrav{_GAP}.*RawGrav|RawGrav{_GAP}.*CorrGrav\b"),
    (CG5, r"^\W*CG-5 (?:SURVEY|SETUP|OPTIONS|SOFTWARE)|GRAV\.?-+SD\.?-+TILT"),
    (BURRIS, r"ObsG\W+Dial\W+Feedback"),
    # Without a header, the rows' shapes tell.
    (CG5, rf"(?:{_NUMBER}{_GAP}){{9}}{_TIME}{_GAP}\d{{4,5}}[.,]\d{{4,}}{_GAP}{_NUMBER}"),
    (CG6, rf"{_DATE}{_GAP}{_TIME}(?:{_GAP}(?:{_NUMBER}|--|\*+)){{20}}{_GAP}[01]{{5}}\W*$"),
    (BURRIS, rf"(?<![^\s,;|\"])B-?\d+{_GAP}{_DATE}{_GAP}{_TIME}(?:{_GAP}{_NUMBER}){{11}}"),
    (BURRIS, rf"\A\s*(?:\S+ +){{2,3}}{_DATE} +{_TIME}(?: +{_NUMBER}){{11}} *$"),
)


def meter_format(text: str) -> str | None:
    """The name of the meter that wrote a text, or None. Only the start of the text is looked at."""
    start = text[:SAMPLED_CHARACTERS]
    return next((name for name, sign in _SIGNS if re.search(sign, start, re.MULTILINE)), None)
