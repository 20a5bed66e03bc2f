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
_SYSTEM_LIMITS_MEMORY = sys.platform == "linux"
_START_UP = 120.0
"""Tuned: the seconds that a worker may take to start."""
_PATIENCE = 8
"""A job that waits, or is starved by other work, is stopped after this many times its deadline."""
_GREETING = b"\0the replies of a worker follow\n"
_WATCH_INTERVAL = 0.25
"""Tuned: the seconds between looks at the workers."""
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
            worker.kill()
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
            if large := next((worker for worker in busy if worker.is_too_large()), None):
                return large, "it ran out of memory"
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
        command = [sys.executable, "-P", "-c", _BOOTSTRAP, str(os.getpid())]
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=os.environ | _ENVIRONMENT
        )
        self.pid = self.process.pid
        """Of the interpreter, once it has said. In a Windows venv the process started is only a launcher."""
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
            times = psutil.Process(self.pid).cpu_times()
        except psutil.Error:  # a dead worker is reported by its reader
            return 0.0
        return float(times.user + times.system)

    def is_too_large(self) -> bool:
        """On Linux the system enforces the limit itself."""
        try:
            return not _SYSTEM_LIMITS_MEMORY and psutil.Process(self.pid).memory_info().rss > MEMORY_LIMIT
        except psutil.Error:
            return False

    def _read(self, inbox: "queue.Queue[tuple[_Worker, str, Any]]") -> None:
        assert self.process.stdout
        # Python may print as it starts, before the worker can set its pipe aside.
        if any(line.endswith(_GREETING) for line in self.process.stdout):
            messages = _messages(self.process.stdout)
            self.pid = next(messages, self.pid)
            for event, payload in messages:
                inbox.put((self, event, payload))
        inbox.put((self, "its process died", None))

    def kill(self) -> None:
        """End the interpreter and any launcher. One that lived on would hold the pipe open."""
        with contextlib.suppress(psutil.Error):
            for child in (
                psutil.Process(self.process.pid).children(True) if self.process.poll() is None else ()
            ):
                with contextlib.suppress(psutil.Error):
                    child.kill()
        self.process.kill()

    def stop(self) -> None:
        self.kill()
        self.process.wait()
        self.reader.join()
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()


# Both pipes leave the standard streams before anything is imported, so that no print or read can reach them.
_BOOTSTRAP = f"""
import os, pickle, signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
nothing = os.open(os.devnull, os.O_RDWR)
jobs, replies = open(os.dup(0), "rb"), open(os.dup(1), "wb")
os.dup2(nothing, 0)
os.dup2(2 if sys.stderr else nothing, 1)
replies.write({_GREETING!r} + pickle.dumps(os.getpid()))
replies.flush()
sys.path[:] = [entry for entry in pickle.load(jobs) if entry]
from eqengine.workers import serve
serve(jobs, replies, int(sys.argv.pop()))
"""


def _messages(stream: IO[bytes]) -> Iterator[Any]:
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            yield pickle.load(stream)


def serve(jobs: IO[bytes], replies: IO[bytes], parent: int) -> None:
    """A worker's main loop.

    No thread waits on a pipe while a job runs. On Windows, a read that is pending on standard input holds up
    the loading of NumPy and SciPy (https://github.com/numpy/numpy/issues/24290).
    """
    _limit_memory()
    if _is_alive(parent):  # a sandbox may hide it
        threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    shared = pickle.load(jobs)

    def reply(event: str, payload: object = None) -> None:
        replies.write(pickle.dumps((event, payload)))
        replies.flush()

    with open(os.devnull, "w") as nowhere:
        for function, job, deadlines in _messages(jobs):
            reply("started")
            # Should the parent be killed while C code holds the interpreter, this still ends the process.
            faulthandler.dump_traceback_later(_PATIENCE * deadlines.first + 10, exit=True, file=nowhere)
            for result in function(shared, job):
                faulthandler.dump_traceback_later(_PATIENCE * deadlines.later + 10, exit=True, file=nowhere)
                reply("result", result)
            faulthandler.cancel_dump_traceback_later()
            reply("done")


def _end_with(parent: int) -> None:
    while _is_alive(parent):
        time.sleep(_WATCH_INTERVAL)
    os._exit(0)


def _is_alive(pid: int) -> bool:
    try:
        return bool(psutil.Process(pid).status() != psutil.STATUS_ZOMBIE)
    except psutil.Error:
        return False


def _limit_memory() -> None:
    if sys.platform == "linux":
        import resource

        with contextlib.suppress(ValueError):  # a tighter limit is already in force
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))
