"""The linear algebra's threads are held back during our work, and only then."""

import ctypes
import json
import os
import subprocess
import sys
import threading
from types import SimpleNamespace

import numpy as np
import pytest

from benchmarks.networks import Plan, make_network
from bouguer_qgis import core
from bouguer_qgis.core.support import blas
from bouguer_qgis.core.support.blas import one_blas_thread
from tests.support import ROOT, degrees, write_raster

BUSY_THREADS = """
import json, os, time
import numpy, scipy.linalg
from bouguer_qgis.core.support.blas import one_blas_thread

def ticks():
    stats = {task: open(f"/proc/self/task/{task}/schedstat").read() for task in os.listdir("/proc/self/task")}
    return {task: int(text.split()[0]) for task, text in stats.items()}

def busy():
    time.sleep(0.5)  # for the library's threads to stop spinning
    before, matrix = ticks(), numpy.ones((600, 600))
    matrix @ matrix, scipy.linalg.blas.dgemm(1, matrix, matrix)
    time.sleep(0.05)
    return sum(time_run > before.get(task, 0) for task, time_run in ticks().items())

print(json.dumps([busy(), one_blas_thread()(busy)(), busy()]))
"""


@pytest.fixture
def counts():
    """As another plugin might have set them."""
    if not blas.controls():
        pytest.skip("this linear algebra library has no thread count")
    earlier = [control.get() for control in blas.controls()]
    for control in blas.controls():
        control.set(3)
    yield lambda: {control.get() for control in blas.controls()}
    for control, count in zip(blas.controls(), earlier):
        control.set(count)


@pytest.mark.skipif(not os.path.exists("/proc/self/schedstat"), reason="the system does not show which threads ran")
def test_the_system_sees_one_thread_at_work():
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "2"}
    done = subprocess.run(
        [sys.executable, "-c", BUSY_THREADS], cwd=ROOT, env=environment, capture_output=True, check=True
    )
    before, during, after = json.loads(done.stdout)
    if before == 1:
        pytest.skip("the library uses one thread anyway")
    assert (during, after) == (1, before)


def test_nested_blocks_and_errors_restore_the_count(counts):
    with pytest.raises(KeyError), one_blas_thread():
        assert one_blas_thread()(counts)() == {1}
        assert counts() == {1}
        raise KeyError
    assert counts() == {3}


def test_the_last_of_two_overlapping_runs_restores_it(counts):
    entered, may_leave = threading.Event(), threading.Event()

    @one_blas_thread()
    def other():
        entered.set()
        may_leave.wait(10)

    thread = threading.Thread(target=other)
    with one_blas_thread():
        thread.start()
        entered.wait(10)
    during = counts()
    may_leave.set()
    thread.join()
    assert (during, counts()) == ({1}, {3})


def test_a_count_that_another_plugin_sets_meanwhile_stays(counts):
    with one_blas_thread():
        for control in blas.controls():
            control.set(2)
    assert counts() == {2}


@pytest.mark.skipif(sys.platform == "win32", reason="this imitates Windows")
def test_the_library_is_found_among_the_modules_that_windows_lists(counts):
    loaded = [ctypes.CDLL(None), *blas._libraries()]

    def enumerate_modules(process, handles, size, needed):
        handles[: len(loaded)] = [library._handle for library in loaded]
        needed.contents.value = len(loaded) * ctypes.sizeof(ctypes.c_void_p)
        return 1

    found = blas.controls_in(blas._windows_modules(SimpleNamespace(K32EnumProcessModules=enumerate_modules)))
    assert [control.get() for control in found] == [3] * len(blas.controls())


def test_the_corrections_and_the_adjustment_hold_it_to_one_thread(counts, tmp_path):
    dems, network = [write_raster(tmp_path / "dem.tif", np.full((50, 50), 300), 200)], make_network(Plan(loops=2), 0)
    for work, arguments in (
        (core.terrain_correction, (*degrees([0], [0]), [300], dems)),
        (core.isostatic_correction, (*degrees([0], [0]), [300], dems)),
        (core.adjust_network, (network.readings, network.ties)),
    ):
        seen = set()
        work(*arguments, progress=lambda _, seen=seen: seen.update(counts()))
        assert (seen, counts()) == ({1}, {3})
