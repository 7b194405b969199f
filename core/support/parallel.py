"""Runs independent tasks on an executor, in bounded memory and with an ear for cancellation."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from itertools import islice
from typing import Any, Callable, TypeVar

from ..errors import Cancelled
from .progress import Progress

Task = TypeVar("Task")
Result = TypeVar("Result")

MAX_THREADS = 4  # each holds a block of data, so this bounds memory
QUEUE_LENGTH = 32


def thread_count() -> int:
    """How many threads to use by default."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MAX_THREADS)


@contextmanager
def executor_or_threads(executor: Executor | None = None) -> Iterator[Executor]:
    """The caller's executor, left running, or else a pool of threads that ends with the block."""
    if executor is not None:
        yield executor
        return
    pool = ThreadPoolExecutor(thread_count(), thread_name_prefix="bouguer")
    try:
        yield pool
    finally:
        pool.shutdown(wait=False)


def run_tasks(
    executor: Executor, work: Callable[[Task], Result], tasks: Iterable[Task], count: int, progress: Progress
) -> Iterator[Result]:
    """Yield `work(task)` for each of `count` tasks, in their order, so that sums never depend on timing."""
    waiting = iter(tasks)
    queue: deque[Future[Result]] = deque()
    done = 0
    try:
        while True:
            queue.extend(executor.submit(work, task) for task in islice(waiting, QUEUE_LENGTH - len(queue)))
            if not queue:
                return
            progress(done / count)
            if wait([queue[0]], timeout=0.1).done:
                yield queue.popleft().result()
                done += 1
    finally:
        for future in queue:
            future.cancel()


def run_together(steps: Sequence[Callable[[Progress], Any]], sizes: Sequence[float], progress: Progress) -> list[Any]:
    """The results of steps that share nothing, run on threads. `sizes` weigh their progress; the largest start first.

    `progress` is only called from this thread. Once it raises, or a step fails, the others stop at their next report.
    """
    fractions, stopped = [0.0] * len(steps), threading.Event()

    def run(number: int) -> Any:
        def report(fraction: float) -> None:
            if stopped.is_set():
                raise Cancelled
            fractions[number] = fraction

        result = steps[number](report)
        report(1.0)
        return result

    with executor_or_threads() as pool:
        futures = {k: pool.submit(run, k) for k in sorted(range(len(steps)), key=lambda k: -sizes[k])}
        try:
            while True:
                progress(sum(size * fraction for size, fraction in zip(sizes, fractions)) / (sum(sizes) or 1))
                done, waiting = wait(futures.values(), timeout=0.1, return_when=FIRST_EXCEPTION)
                for future in done:
                    future.result()
                if not waiting:
                    return [futures[k].result() for k in range(len(steps))]
        finally:
            stopped.set()
            for future in futures.values():
                future.cancel()
