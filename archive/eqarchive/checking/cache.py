"""Keep each check's outcome under a hash of the claims that were judged."""

import json
import warnings
from contextlib import suppress
from dataclasses import asdict, is_dataclass
from pathlib import Path
from typing import Any, get_args, get_type_hints

from eqarchive.caching import signed
from eqarchive.caching.keys import fingerprint, toolchain
from eqarchive.checking.diagnosis import editable_in
from eqarchive.checking.jobs import Finding, Job
from eqarchive.checking.reach import reach_of
from eqarchive.items.item import Item
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check


class Cache:
    """A folder of outcomes. With no folder, it keeps nothing."""

    def __init__(self, folder: str | Path | None) -> None:
        self._folder = None if folder is None else Path(folder)
        self._reach: dict[Paper, str] = {}
        self._warned = False

    def key(self, paper: Paper, job: Job) -> str:
        if self._folder is None:
            return ""
        altered = job.source_reading(paper)
        inputs = [self._inputs(paper, paper.checks[name], altered) for name in job.checks]
        editable = job.is_diagnosis and editable_in(paper, job)
        return fingerprint(toolchain(), job.checks, job.source_of, inputs, editable)

    def _inputs(self, paper: Paper, check: Check, altered: Item | None) -> object:
        """The judge sees nothing but the claims, so they are the whole of its input. Python may see more."""
        with suppress(Exception), warnings.catch_warnings(action="ignore"):  # running it reports any fault
            work = check.work(paper, altered)
            if not any(map(callable, work)):
                return work
        if paper not in self._reach:
            self._reach[paper] = reach_of(paper, prose=True)
        return self._reach[paper]

    def get(self, key: str) -> Finding | None:
        if self._folder is None:
            return None
        found: Finding | None = _rebuilt(Finding, signed.load(self._folder / f"{key}.json"))
        return found

    def put(self, key: str, finding: Finding) -> None:
        """Keep a verdict, if JSON gives it back unchanged."""
        if self._folder is None or finding.outcome.verdict == "undecided":
            return
        value = json.loads(json.dumps(asdict(finding), default=repr))
        try:
            if _rebuilt(Finding, value) == finding:
                signed.save(self._folder / f"{key}.json", value)
        except OSError as error:
            if not self._warned:
                self._warned = True
                signed.warn_unusable(self._folder, error)


def _rebuilt(annotation: Any, value: Any) -> Any:
    """Undo `asdict`, by the annotations of the dataclasses."""
    if isinstance(value, list):
        return tuple(_rebuilt(annotation, entry) for entry in value)
    for kind in (annotation, *get_args(annotation)):
        if isinstance(value, dict) and isinstance(kind, type) and is_dataclass(kind):
            hints = get_type_hints(kind)
            return kind(**{name: _rebuilt(hints.get(name), entry) for name, entry in value.items()})
    return value
