import os
import signal
import subprocess
import sys
import time

import psutil
import pytest

from eqengine import workers
from eqengine.workers import Deadlines, Pool

pytestmark = pytest.mark.slow


def make_job():
    """Local, so that it travels to the workers by value."""

    def job(shared, what):
        if what == "crash":
            os._exit(3)
        if what == "never":
            time.sleep(600)
        print("this must not reach the pipe")
        yield shared, what
        if what == "hang":
            sum(range(10**15))  # stuck in C, where no signal handler runs
        yield shared, f"{what} again"

    return job


def run(jobs, deadlines=None):
    with Pool("shared", 2, deadlines) as pool:
        return dict(pool.run(make_job(), jobs))


def test_the_last_result_of_each_job_comes_back():
    assert {job: done.result for job, done in run(["a", "b", "c"]).items()} == {
        name: ("shared", f"{name} again") for name in "abc"
    }


def test_a_job_that_hangs_keeps_its_first_result_and_stops_no_other():
    done = run(["hang", "a"], Deadlines(first=60, later=2))
    assert (done["hang"].result, done["hang"].interrupted) == (("shared", "hang"), "it ran out of time")
    assert not done["a"].interrupted


def test_a_job_that_never_answers_has_no_result():
    assert run(["never"], Deadlines(first=0.5))["never"].result is None


def test_a_crash_is_reported_and_stops_no_other():
    done = run(["crash", "a"])
    assert (done["crash"].interrupted, done["a"].interrupted) == ("its process died", "")


SCRIPT = """
import os, time
from eqengine import workers
from eqengine.workers import Pool
def job(shared, name):
    os.write(2, b"working\\n")
    time.sleep(600)
    yield
with Pool(None, 2) as pool:
    list(pool.run(job, range(4)))
"""


@pytest.mark.skipif(os.name == "nt", reason="sends POSIX signals")
@pytest.mark.parametrize("stop", ["SIGINT", "SIGKILL"])
def test_no_worker_outlives_its_parent(stop):
    restore = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
    with subprocess.Popen([sys.executable, "-c", restore + SCRIPT], stderr=subprocess.PIPE) as parent:
        assert [parent.stderr.readline() for _ in range(2)] == [b"working\n"] * 2
        children = psutil.Process(parent.pid).children()
        parent.send_signal(getattr(signal, stop))
        parent.communicate(timeout=60)
    _, alive = psutil.wait_procs(children, timeout=5)
    assert len(children) == 2
    assert [worker for worker in alive if worker.status() != psutil.STATUS_ZOMBIE] == []


def test_neither_standard_stream_is_a_pipe_to_the_parent(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("print('flushed', end='', flush=True); print('buffered')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)

    def job(shared, name):
        print("more", flush=True)
        yield sys.stdin.read(), os.path.samestat(os.fstat(0), os.stat(os.devnull))

    with Pool(None) as pool:
        assert [done.result for _, done in pool.run(job, ["a"])] == [("", True)]


@pytest.mark.skipif(os.name == "nt", reason="stands in for the launcher of a Windows venv")
def test_behind_a_launcher_it_is_the_interpreter_that_is_timed_and_stopped(tmp_path, monkeypatch):
    (launcher := tmp_path / "python").write_text(f'#!/bin/sh\n"{sys.executable}" "$@"\nexit $?\n')
    launcher.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(launcher))
    monkeypatch.setattr(workers, "_PATIENCE", 10**6)

    def job(shared, name):
        yield os.getpid()
        while time.process_time() < 10:
            pass

    with Pool(None, 1, Deadlines(later=0.2)) as pool:
        [(_, done)] = pool.run(job, ["a"])
    assert done.interrupted == "it ran out of time"
    psutil.wait_procs([p for p in psutil.process_iter() if p.pid == done.result], timeout=0.5)
    assert not workers._is_alive(done.result)


def test_where_the_system_sets_no_limit_the_parent_watches_the_memory(monkeypatch):
    monkeypatch.setattr(workers, "_SYSTEM_LIMITS_MEMORY", False)
    monkeypatch.setattr(workers, "MEMORY_LIMIT", 10**6)
    assert run(["never"])["never"].interrupted == "it ran out of memory"
