"""Keep each check's outcome under a hash of everything that it depends on."""

import hashlib
import json
import re
from collections.abc import Iterable
from dataclasses import asdict
from functools import cache
from importlib.metadata import version
from pathlib import Path

import eqengine
from eqarchive.checking.jobs import Finding
from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.items.table import Table
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check
from eqengine.checks.outcome import Counterexample, Outcome, Step


def _digest_of_files(folder: Path, suffixes: tuple[str, ...]) -> str:
    digest = hashlib.sha256()
    for path in sorted(path for path in folder.rglob("*") if path.suffix in suffixes):
        digest.update(path.read_bytes())
    return digest.hexdigest()


@cache
def _code() -> str:
    archive = Path(__file__).parents[1]
    folders = (Path(eqengine.__file__).parent, archive / "checking", archive / "items")
    libraries = [version(name) for name in ("sympy", "python-flint", "numpy", "scipy", "pint")]
    return repr([libraries, [_digest_of_files(folder, (".py",)) for folder in folders]])


def _content(item: Item) -> object:
    if isinstance(item, Equation):
        formula = item.formula
        return (
            formula.name,
            formula.relation,
            formula.variables,
            formula.subject,
            formula.conditions,
            formula.removable,
            item.uses,
        )
    return item.columns if isinstance(item, Table) else item.label


class Cache:
    """A folder of outcomes. With no folder, it keeps nothing."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self._plugins: dict[Paper, str] = {}

    def key(self, paper: Paper, checks: Iterable[Check]) -> str:
        parts = [self._dependencies(paper, check) for check in checks] if self.folder else []
        return hashlib.sha256(repr([_code() if self.folder else "", parts]).encode()).hexdigest()

    def _dependencies(self, paper: Paper, check: Check) -> object:
        items = [_content(paper[label]) for label in check.covers]
        altered = check.source_reading and _content(check.source_reading)
        symbols = paper.symbols[check.section]
        if check.kind == "derivation" or any(paper[label].kind == "model" for label in check.covers):
            # Python may read anything in its plugin.
            if paper not in self._plugins:
                code = Path(getattr(paper.extensions.plugin, "__file__", None) or paper.path).parent
                folders = {code, paper.path.parent} if paper.extensions.plugin else set()
                self._plugins[paper] = repr(
                    [_digest_of_files(f, (".py", ".yaml", ".yml", ".csv")) for f in sorted(folders)]
                )
            return check.id, self._plugins[paper]
        words = sorted(set(re.findall(r"\w+", repr(check.spec))))
        used = (
            list(symbols.values())
            if not repr(check.spec).isascii()
            else [symbols[w] for w in words if w in symbols]
        )
        used += [symbols[name] for variable in used for name in variable.of if name in symbols]
        return check.id, check.spec, check.symbols, items, altered, used

    def get(self, key: str) -> Finding | None:
        if self.folder is None:
            return None
        try:
            check, fields = json.loads((self.folder / f"{key}.json").read_text("utf-8"))
            example = fields["counterexample"] and Counterexample(**fields["counterexample"])
            steps = tuple(Step(**step) for step in fields["steps"])
            return Finding(check, Outcome(**fields | {"steps": steps, "counterexample": example}))
        except (OSError, ValueError, TypeError, KeyError):  # absent or damaged: compute it again
            return None

    def put(self, key: str, finding: Finding) -> None:
        if self.folder is not None and finding.outcome.verdict != "undecided":
            self.folder.mkdir(parents=True, exist_ok=True)
            (self.folder / f"{key}.json").write_text(
                json.dumps([finding.check, asdict(finding.outcome)]), "utf-8"
            )
