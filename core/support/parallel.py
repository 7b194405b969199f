"""Runs independent tasks on an executor, in bounded memory and with an ear for cancellation."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from itertools import islice
from typing import Callable, TypeVar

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
