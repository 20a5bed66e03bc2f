"""One equation's support, found by running as few checks as will settle it."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache

from eqarchive.checking.jobs import Job, time_check
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check
from eqengine.errors import EquationWarning
from eqengine.notices import warn
from eqengine.workers import Deadlines, Pool

SECONDS = 10
"""Processor time for a check from a bare file. Tuned: three times what any bundled equation needs."""


@contextmanager
def running_checks(paper: Paper) -> Iterator[Callable[[Check], bool]]:
    """Give a function that runs a check's numerical stage, once, and says whether the check is evidence.

    The symbolic stage, which takes most of a check's time, is left out: it only turns supported into proved,
    or into undecided where SymPy contradicts the samples.
    """

    @cache
    def counts(id: str) -> bool:
        job = Job(0, (id,))
        if paper.extensions.plugin:  # its code is trusted already, and a worker is slow to start
            with redirect_stdout(io.StringIO()):
                finding = next(time_check([paper], job), None)
        else:  # a file from anyone may hold a formula that never ends
            [(_, finished)] = pool.run(time_check, [job])
            finding = finished.result
        if finding is None or not finding.outcome.passed:
            fault = f"is {finding.outcome.verdict}" if finding else "did not finish"
            warn(f"the check {paper.id}:{id} {fault}, so it gives no support", EquationWarning)
            return False
        return "guard" not in finding.outcome.measured  # which marks a measurement made in Python

    with Pool([paper], workers=1, deadlines=Deadlines(SECONDS)) as pool:
        yield lambda check: counts(check.id)
