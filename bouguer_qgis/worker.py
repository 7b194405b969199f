"""Runs the core in a fresh Python thread.

pyproj 3.7 keeps a freed context on Qt's pooled threads, which crashes QGIS on an algorithm's second run. So all core
work comes through here, and only text and arrays cross over.
"""

from __future__ import annotations

import threading
import time
import traceback
from typing import Any, Callable, TypeVar

from qgis.core import QgsProcessingFeedback

from .core.errors import Cancelled
from .core.support.blas import one_blas_thread
from .core.support.progress import Progress

Result = TypeVar("Result")

POLL = 0.05
GRACE = 1.0
"""Seconds that cancelled work gets to stop, before it is left to stop by itself."""


def run_in_thread(
    work: Callable[[Progress], Result], feedback: QgsProcessingFeedback, span: tuple[float, float] | None
) -> Result:
    """Work with a `span` of the progress bar, in percent, can be cancelled; other work is waited for."""
    outcome: dict[str, Any] = {"fraction": 0.0}
    stop = threading.Event()

    def progress(fraction: float) -> None:
        outcome["fraction"] = max(fraction, outcome["fraction"])
        if stop.is_set():
            raise Cancelled

    def target() -> None:
        try:
            with one_blas_thread():
                outcome["result"] = work(progress)
            outcome["fraction"] = 1.0
        except BaseException as error:
            traceback.clear_frames(error.__traceback__)  # frees their pyproj objects on this thread
            outcome["error"] = error

    thread = threading.Thread(target=target, name="bouguer", daemon=True)
    thread.start()
    deadline = float("inf")
    is_running = True
    while is_running and time.monotonic() < deadline:
        thread.join(POLL)
        is_running = thread.is_alive()
        if span:
            feedback.setProgress(span[0] + (span[1] - span[0]) * min(outcome["fraction"], 1))
            if feedback.isCanceled() and not stop.is_set():
                stop.set()
                deadline = time.monotonic() + GRACE
    if feedback.isCanceled():
        raise Cancelled
    if "error" in outcome:
        raise outcome["error"]
    result: Result = outcome["result"]
    return result
