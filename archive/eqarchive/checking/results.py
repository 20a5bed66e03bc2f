"""The result of a check."""

from dataclasses import asdict, dataclass
from typing import Any

from eqengine.checks.outcome import Outcome, Verdict

VERDICTS: dict[Verdict, str] = {
    "proved": "shown symbolically, and high-precision samples agree",
    "supported": "no symbolic proof, but enough samples across the declared ranges agree",
    "refuted": "a concrete counterexample was found and confirmed",
    "undecided": "out of time, no valid samples, or methods disagree; never counts as passing",
}


@dataclass(frozen=True, kw_only=True)
class Result(Outcome):
    """A check's verdict, with its method, summary, steps and any counterexample.

    Attributes
    ----------
    id
        The check's id within its paper.
    covers
        Ids of the items that it tests. It derives those in ``concludes`` from those in ``premises``.
    holds
        False if the verdict wanted is ``refuted``: for a source reading, or a claim marked so.
    erratum
        For the check of a source reading, the id of the corrected item.
    twin
        For the check of a source reading, the id of the check that refutes it and passes the correction.
    """

    paper: str
    id: str
    kind: str
    title: str = ""
    note: str = ""
    section: str | None = None
    covers: tuple[str, ...] = ()
    concludes: tuple[str, ...] = ()
    premises: tuple[str, ...] = ()
    holds: bool = True
    reason: str = ""
    erratum: str | None = None
    twin: str | None = None

    @property
    def ok(self) -> bool:
        """Whether the verdict is the one wanted."""
        return self.passed if self.holds else self.verdict == "refuted"

    def to_json(self) -> dict[str, Any]:
        fields = {
            key: list(value) if isinstance(value, tuple) else value for key, value in asdict(self).items()
        }
        return {
            "paper": self.paper,
            "id": self.id,
            "kind": self.kind,
            "verdict": self.verdict,
            "ok": self.ok,
        } | fields

    def __getitem__(self, key: str) -> Any:
        return self.to_json()[key]
