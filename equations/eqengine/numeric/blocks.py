"""Cut a broadcast shape into blocks that fit the cache, and share them among the cores."""

import math
import os
import threading
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")

Block = tuple[int, tuple[Any, ...]]
"""The flat position of a block's first element, and the index that selects it."""

SIZE = 2**16
"""Elements in a block: few enough to stay in the cache, enough that threads seldom wait for each other."""
_MAX_THREADS = 8


def thread_count() -> int:
    """The cores that this process may use, or the number in EQARCHIVE_THREADS."""
    asked = os.environ.get("EQARCHIVE_THREADS", "")
    if asked.isdecimal():
        return max(int(asked), 1)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MAX_THREADS)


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


def share(tasks: list[T], work: Callable[[Iterator[T]], None]) -> None:
    """Run ``work`` on each core, all drawing from one supply of tasks.

    The threads last only as long as the call, so a process that forks inherits no dead pool.
    """
    count = min(thread_count(), len(tasks) // 2) if len(tasks) > 3 else 1
    if count == 1:
        work(iter(tasks))
        return
    remaining = tasks[::-1]
    failures: list[BaseException] = []

    def supply() -> Iterator[T]:
        while not failures:
            try:
                yield remaining.pop()
            except IndexError:
                return

    def run() -> None:
        try:
            work(supply())
        except BaseException as error:
            failures.append(error)

    helpers = [threading.Thread(target=run, daemon=True) for _ in range(count - 1)]
    for helper in helpers:
        helper.start()
    run()
    for helper in helpers:
        helper.join()
    if failures:
        raise failures[0]
