"""Cut a broadcast shape into blocks that fit the cache, and share them among the cores."""

import math
import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from functools import cache
from threading import Event
from typing import Any, TypeVar

import numpy as np

from eqengine.interruption import watched, watching

T = TypeVar("T")

Block = tuple[int, tuple[Any, ...]]
"""The flat position of a block's first element, and the index that selects it."""

SIZE = 2**17
"""Elements in a block: few enough to stay in the cache, enough that threads seldom wait for each other."""
_ORDINARY_TREE = 500
"""Tuned: operations for which the usual batches take a few hundred megabytes at most."""
_MAX_THREADS = 8
_MAX_HELPERS = 64


def thread_count() -> int:
    """The cores that this process may use, or the number in EQARCHIVE_THREADS."""
    asked = os.environ.get("EQARCHIVE_THREADS", "")
    if asked.isdecimal():
        return max(int(asked), 1)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MAX_THREADS)


def within_memory(size: int, operations: int) -> int:
    """This many elements, or fewer if the arrays of so many operations would fill the memory."""
    return max(size * _ORDINARY_TREE // max(operations, _ORDINARY_TREE), 1)


def cut(shape: tuple[int, ...], size: int) -> list[Block]:
    """Blocks of at most this many elements, each a run of the flattened array."""
    if math.prod(shape) <= size:
        return [(0, (...,))]
    axis = next(axis for axis in range(len(shape)) if math.prod(shape[axis + 1 :]) <= size)
    inner = math.prod(shape[axis + 1 :])
    rows = size // inner
    return [
        ((count * shape[axis] + start) * inner, (*outer, slice(start, start + rows)))
        for count, outer in enumerate(np.ndindex(shape[:axis]))
        for start in range(0, shape[axis], rows)
    ]


@cache
def _helpers() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(_MAX_HELPERS, "eqengine")


if hasattr(os, "register_at_fork"):  # a forked process has none of its parent's threads
    os.register_at_fork(after_in_child=_helpers.cache_clear)


def share(tasks: list[T], work: Callable[[Iterator[T]], None]) -> None:
    """Run ``work`` on each core, all drawing from one supply of tasks.

    The caller works too, and never waits for a helper that has not begun, so calls may nest. If it fails or
    is interrupted, each helper stops at its next `checkpoint`.
    """
    count = min(thread_count(), len(tasks) // 2) if len(tasks) > 3 else 1
    if count == 1:
        work(iter(tasks))
        return
    remaining, stop = deque(tasks), Event()
    signals = (*watched(), stop)

    def supply(take: Callable[[], T]) -> Iterator[T]:
        with suppress(IndexError):
            while True:
                yield take()

    def run(take: Callable[[], T]) -> None:
        try:
            with watching(*signals):
                work(supply(take))
        finally:
            remaining.clear()  # after a failure, the others stop too

    helpers = []
    try:
        with suppress(RuntimeError):  # no thread can start while Python is exiting
            # They begin at the far end, since threads that first touch the same page of output wait in turn.
            helpers += [_helpers().submit(run, remaining.pop) for _ in range(count - 1)]
        run(remaining.popleft)
        for helper in helpers:
            if not helper.cancel():
                helper.result()
    finally:
        stop.set()
        wait([helper for helper in helpers if not helper.cancel()])
