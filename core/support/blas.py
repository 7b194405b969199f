"""Holds the linear algebra library to one thread while the core works.

The core's matrices are small and it has threads of its own. The library's threads wait for work by spinning, which
starves ours and those of other runs. OPENBLAS_NUM_THREADS is read only when the library loads, which in QGIS is before
any plugin does, so this calls the library's own functions. Apple's Accelerate has none, and does not spin.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import import_module
from typing import Any, Callable, NamedTuple

EXTENSIONS = ("numpy.linalg._umath_linalg", "scipy.linalg._fblas")
"""Compiled modules that are linked to the library. From PyPI, numpy and scipy each bring a copy."""
FUNCTIONS = (
    *(
        (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
        for prefix in ("", "scipy_")
        for suffix in ("", "64_", "_64")
    ),
    ("flexiblas_get_num_threads", "flexiblas_set_num_threads"),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
)


class Control(NamedTuple):
    get: Callable[[], int]
    set: Callable[[int], object]


def _windows_modules(kernel32: Any) -> list[Any]:
    """Every DLL in this process, since Windows does not look for a function among a module's dependencies."""
    handles, needed = (ctypes.c_void_p * 8192)(), ctypes.c_uint32()
    this_process = ctypes.c_void_p(-1)
    if not kernel32.K32EnumProcessModules(this_process, handles, ctypes.sizeof(handles), ctypes.pointer(needed)):
        return []
    count = needed.value // ctypes.sizeof(ctypes.c_void_p)
    return [ctypes.CDLL("loaded", handle=handle) for handle in handles[:count]]


def _libraries() -> list[Any]:
    files = []
    for name in EXTENSIONS:
        with suppress(ImportError):  # the work itself will say what is missing
            files.append(import_module(name).__file__)
    if sys.platform == "win32":
        return _windows_modules(ctypes.WinDLL("kernel32"))
    return [ctypes.CDLL(file) for file in files]


def controls_in(libraries: list[Any]) -> list[Control]:
    """The thread count of each distinct library."""
    by_address = {}
    for library in libraries:
        for getter, setter in FUNCTIONS:
            if hasattr(library, getter) and hasattr(library, setter):
                control = Control(getattr(library, getter), getattr(library, setter))
                by_address[ctypes.cast(getattr(library, setter), ctypes.c_void_p).value] = control
    return list(by_address.values())


@cache
def controls() -> list[Control]:
    """Empty where the library is of an unknown kind: the work is then slower at worst."""
    try:
        return controls_in(_libraries())
    except OSError:
        return []


class _Limit:
    """The count belongs to the whole process, so the first to enter sets it and the last to leave restores it."""

    def __init__(self) -> None:
        self.lock, self.users = threading.Lock(), 0
        self.earlier: list[tuple[Control, int]] = []

    def enter(self) -> None:
        found = controls()
        with self.lock:
            if self.users == 0:
                self.earlier = [(control, control.get()) for control in found]
                for control in found:
                    control.set(1)
            self.users += 1

    def leave(self) -> None:
        with self.lock:
            self.users -= 1
            if self.users == 0:
                for control, count in self.earlier:
                    if control.get() == 1:  # or else another plugin has set it meanwhile
                        control.set(count)


_limit = _Limit()


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """For a `with` block, or as the decorator `@one_blas_thread()`. It may be nested, and used by many threads."""
    _limit.enter()
    try:
        yield
    finally:
        _limit.leave()
