"""Run jobs on all cores, in processes that can be stopped.

The workers are plain subprocesses, not ``multiprocessing``: a caller's script then needs no main guard, one
job can be killed without losing the rest, and the hash seed, on which SymPy's answers depend, can be fixed.
"""

import contextlib
import faulthandler
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Any, Generic, TypeVar

import cloudpickle
import psutil

S = TypeVar("S")
J = TypeVar("J")
R = TypeVar("R")

MEMORY_LIMIT = 2 * 2**30
_START_UP = 120.0
_PATIENCE = 8
"""A job that waits, or is starved by other work, is stopped after this many times its deadline."""
_ENVIRONMENT = {"PYTHONHASHSEED": "0", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


@dataclass(frozen=True)
class Deadlines:
    """Seconds of processor time that a job may take to yield its first result, and each one after."""

    first: float = 60.0
    later: float = 20.0


@dataclass(frozen=True)
class Finished(Generic[R]):
    """The last result that a job yielded, if any, and why it stopped if it did not end by itself."""

    result: R | None
    interrupted: str = ""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool(Generic[S]):
    """Workers that each hold a copy of ``shared``. They start when needed and end with the ``with`` block."""

    def __init__(self, shared: S, workers: int | None = None, deadlines: Deadlines | None = None) -> None:
        self._shared, self._size = shared, max(1, workers or cores())
        self._deadlines = deadlines or Deadlines()
        self._inbox: queue.Queue[tuple[_Worker, str, Any]] = queue.Queue()
        self._workers: list[_Worker] = []

    def __enter__(self) -> "Pool[S]":
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.process.kill()
        for worker in self._workers:
            worker.stop()

    def run(
        self, function: Callable[[S, J], Iterator[R]], jobs: Sequence[J]
    ) -> Iterator[tuple[J, Finished[R]]]:
        """Yield each job as it ends."""
        waiting = list(reversed(jobs))
        busy: dict[_Worker, J] = {}
        while waiting or busy:
            while waiting and (worker := self._idle(busy, len(jobs))):
                busy[worker] = waiting.pop()
                worker.begin((function, busy[worker], self._deadlines))
            worker, event = self._next_event(busy)
            if event != "done":
                worker.stop()
                self._workers.remove(worker)
            yield busy.pop(worker), Finished(worker.latest, "" if event == "done" else event)

    def _idle(self, busy: "dict[_Worker, Any]", jobs: int) -> "_Worker | None":
        idle = [worker for worker in self._workers if worker not in busy]
        if not idle and len(self._workers) < min(self._size, (jobs + 1) // 2):
            self._workers.append(_Worker(self._inbox))
            self._workers[-1].send(sys.path)
            self._workers[-1].send(self._shared)
            return self._workers[-1]
        return idle[0] if idle else None

    def _next_event(self, busy: "dict[_Worker, Any]") -> "tuple[_Worker, str]":
        while True:
            if late := next((worker for worker in busy if worker.is_overdue()), None):
                return late, "it ran out of time"
            try:
                worker, event, payload = self._inbox.get(timeout=0.2)
            except queue.Empty:
                continue
            if worker not in busy:
                continue
            if event not in ("started", "result"):
                return worker, event
            worker.latest = payload
            worker.allow(self._deadlines.first if event == "started" else self._deadlines.later)


class _Worker:
    def __init__(self, inbox: "queue.Queue[tuple[_Worker, str, Any]]") -> None:
        # -P keeps the current folder, which may be a stranger's, off the import path.
        command = [sys.executable, "-P", "-c", _BOOTSTRAP]
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=os.environ | _ENVIRONMENT
        )
        self.latest: Any = None
        self.allow(_START_UP)
        self.reader = threading.Thread(target=self._read, args=(inbox,), daemon=True)
        self.reader.start()

    def send(self, message: object) -> None:
        assert self.process.stdin
        with contextlib.suppress(OSError):  # a dead worker is reported by its reader
            self.process.stdin.write(cloudpickle.dumps(message))
            self.process.stdin.flush()

    def begin(self, job: object) -> None:
        self.latest = None
        self.allow(_START_UP)
        self.send(job)

    def allow(self, seconds: float) -> None:
        self.allowed, self.since, self.used = seconds, time.monotonic(), self.processor_time()

    def is_overdue(self) -> bool:
        waited = time.monotonic() - self.since
        spent = self.processor_time() - self.used if waited > self.allowed else 0
        return spent > self.allowed or waited > _PATIENCE * self.allowed

    def processor_time(self) -> float:
        try:
            times = psutil.Process(self.process.pid).cpu_times()
        except psutil.Error:  # a dead worker is reported by its reader
            return 0.0
        return float(times.user + times.system)

    def _read(self, inbox: "queue.Queue[tuple[_Worker, str, Any]]") -> None:
        assert self.process.stdout
        for event, payload in _messages(self.process.stdout):
            inbox.put((self, event, payload))
        inbox.put((self, "its process died", None))

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        self.reader.join()
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()


_BOOTSTRAP = """
import pickle, signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
sys.path[:] = [entry for entry in pickle.load(sys.stdin.buffer) if entry]
from eqengine.workers import serve
serve()
"""


def _messages(stream: IO[bytes]) -> Iterator[Any]:
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            yield pickle.load(stream)


def serve() -> None:
    """A worker's main loop."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a job prints must not reach the pipe
    _limit_memory()
    shared = pickle.load(sys.stdin.buffer)
    jobs: queue.Queue[Any] = queue.Queue()

    def listen() -> None:
        try:
            for job in _messages(sys.stdin.buffer):
                jobs.put(job)
        finally:
            os._exit(0)  # the parent has gone

    def reply(event: str, payload: object = None) -> None:
        replies.write(pickle.dumps((event, payload)))
        replies.flush()

    threading.Thread(target=listen, daemon=True).start()
    with open(os.devnull, "w") as nowhere:
        while True:
            function, job, deadlines = jobs.get()
            reply("started")
            # Should the parent be killed while C code holds the interpreter, this still ends the process.
            faulthandler.dump_traceback_later(_PATIENCE * deadlines.first + 10, exit=True, file=nowhere)
            for result in function(shared, job):
                faulthandler.dump_traceback_later(_PATIENCE * deadlines.later + 10, exit=True, file=nowhere)
                reply("result", result)
            faulthandler.cancel_dump_traceback_later()
            reply("done")


def _limit_memory() -> None:
    if sys.platform == "linux":
        import resource

        with contextlib.suppress(ValueError):  # a tighter limit is already in force
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))
