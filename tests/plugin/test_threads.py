"""What a background thread leaves behind when Qt ends it."""

import threading
import time
from contextlib import contextmanager

from qgis.core import QgsCoordinateReferenceSystem

from bouguer_qgis.compat import wkt
from tests.plugin.harness import memory_layer, run, trial_tool


@contextmanager
def idle_thread_after(work):
    """The block runs once the work is done, and the thread ends after the block."""
    is_done, may_end = threading.Event(), threading.Event()

    def target():
        try:
            work()
        finally:
            is_done.set()
            may_end.wait(30)

    thread = threading.Thread(target=target)
    thread.start()
    is_done.wait(30)
    yield
    may_end.set()
    thread.join()
    time.sleep(0.3)  # QGIS tidies up after Python has let go of the thread


def test_a_crs_that_our_run_was_first_to_use_outlives_its_thread():
    used = []
    tool = trial_tool(lambda *_: used.append(wkt(QgsCoordinateReferenceSystem("EPSG:23033"))))
    with idle_thread_after(lambda: run(tool)):
        shared = QgsCoordinateReferenceSystem("EPSG:23033")
        assert "ED50" in shared.toWkt() and len(used) == 1
    assert "ED50" in shared.toWkt()


def test_a_crs_that_another_tools_thread_has_emptied_still_serves(tmp_path):
    with idle_thread_after(lambda: QgsCoordinateReferenceSystem("EPSG:23034").toWkt()):
        rows = [("Point(500000 5000000)", 1000, 980_400)]
        layer = memory_layer("Point?crs=EPSG:23034&field=height:double&field=gravity:double", rows)
        expected = run("reduce", INPUT=layer).values("free_air")
    results = run("reduce", INPUT=layer, OUTPUT=str(tmp_path / "out.gpkg"))
    assert (results.values("free_air"), results.layer().crs().authid()) == (expected, "EPSG:23034")
