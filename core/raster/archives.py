"""Finds the rasters in a downloaded archive, so that GDAL can read them where they are."""

from __future__ import annotations

import re
import tarfile
import zipfile
from pathlib import Path, PurePosixPath

GRID_SUFFIXES = (".tif", ".tiff", ".hgt", ".bil", ".flt", ".asc", ".img", ".dem", ".dt0", ".dt1", ".dt2", ".nc", ".grd")
COMPANIONS = r"[_.-](num|msk|stk|hdr|qai|lst|edm|flm|hem|wbm|acm|src|swb|tid|ql|ind|matchtag|browse|shade)\b"
"""Masks, counts and pictures that come beside the heights of ASTER, ALOS, Copernicus, GEBCO and ArcticDEM."""


def rasters_in(path: str) -> list[str]:
    """GDAL's names for the grids in a zip, tar or gzip file. Any other path is its own one grid."""
    file = Path(re.sub(r"^/vsi(zip|tar|gzip)/", "", path))
    name = file.name.lower()
    try:
        if name.endswith(".zip"):
            with zipfile.ZipFile(file) as zipped:
                prefix, members = "/vsizip/", zipped.namelist()
        elif name.endswith((".tar", ".tar.gz", ".tgz")):
            with tarfile.open(file) as tarred:
                prefix, members = "/vsitar/", tarred.getnames()
        else:
            return [f"/vsigzip/{file.as_posix()}" if name.endswith(".gz") and file.is_file() else path]
    except (OSError, EOFError, zipfile.BadZipFile, tarfile.TarError):
        return [path]  # GDAL may know the path; if not, it says what is wrong
    grids = [
        member
        for member in map(PurePosixPath, sorted(members))
        if member.suffix.lower() in GRID_SUFFIXES and not member.name.startswith(".")
    ]
    heights = [member for member in grids if not re.search(COMPANIONS, member.stem.lower().replace("_", "-"))]
    return [f"{prefix}{file.as_posix()}/{member}" for member in heights or grids] or [path]
