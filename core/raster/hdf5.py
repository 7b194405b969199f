"""Keeps HDF5 from printing netCDF's harmless probes for attributes as pages of errors.

netCDF turns that printing off once, but a thread-safe HDF5 keeps the switch for each thread, and GDAL offers no call
for it.
"""

from __future__ import annotations

import ctypes
from functools import cache
from typing import Any

DEFAULT_STACK = ctypes.c_int64(0)


@cache
def _switch(extension: str) -> Any:
    """HDF5's own function, or None where it is out of reach or one switch serves all threads."""
    try:
        library = ctypes.CDLL(extension)
        is_thread_safe = ctypes.c_uint(0)
        library.H5is_library_threadsafe(ctypes.byref(is_thread_safe))
        return library.H5Eset_auto2 if is_thread_safe.value else None
    except (OSError, AttributeError):
        return None


def quieten_this_thread(extension: str) -> None:
    """`extension` is the file of a loaded module that links to GDAL. Real errors still arrive as exceptions."""
    switch = _switch(extension)
    if switch is not None:
        switch(DEFAULT_STACK, None, None)
