"""The result of a check."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from eqengine.checks.outcome import Outcome, Verdict

VERDICTS: dict[Verdict, str] = {
    "proved": "shown symbolically, and high-precision samples agree",
    "supported": "no symbolic proof, but enough samples across the declared ranges agree",
    "refuted": "a concrete counterexample was found and confirmed",
    "undecided": "out of time, no valid samples, or methods disagree; never counts as passing",
}

Standing = Literal[
    "holds", "measurement", "restatement", "erratum", "refuted", "not_reproduced", "our_reading", "failed"
]

STANDINGS: dict[Standing, str] = {
    "holds": "the claim passes",
    "measurement": "it reports an error; its tolerance was set from the result, and guards against change",
    "restatement": "it puts a definition in other words, and so is no evidence for it",
    "erratum": "what the source text reads is refuted, and the correction passes",
    "refuted": "a claim of the source is shown to be wrong",
    "not_reproduced": "a claim of the source fails under assumptions that we had to supply",
    "our_reading": "a reading of our own fails, which the source does not claim",
    "failed": "the verdict is not the one wanted",
}

Origin = Literal["printed", "other_method", "arithmetic"]

ORIGINS: dict[Origin, str] = {
    "printed": "the expected value stands in the source",
    "other_method": "the expected value was found without this item",
    "arithmetic": "the expected value is this item worked for these numbers, so it is no evidence for it",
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
    assumes, ours, measurement, restates
        The check's keys of those names. `standing` sums them up.
    origin
        For an example, where its expected value came from, if the paper's file says.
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
    assumes: str = ""
    ours: bool = False
    measurement: bool = False
    restates: bool = False
    origin: Origin | None = None

    @property
    def ok(self) -> bool:
        """Whether the verdict is the one wanted."""
        return self.passed if self.holds else self.verdict == "refuted"

    @property
    def standing(self) -> Standing:
        """What the verdict says of the source."""
        if not self.ok:
            return "failed"
        if self.holds:
            return "restatement" if self.restates else "measurement" if self.measurement else "holds"
        if self.erratum:
            return "erratum"
        return "our_reading" if self.ours else "not_reproduced" if self.assumes else "refuted"

    @property
    def caption(self) -> str:
        """The title, worded so that a claim which does not pass cannot be read as a fact."""
        if self.passed or self.erratum or not self.title:
            return self.title
        if self.verdict == "undecided":
            return f"Claimed, but not shown: {self.title}"
        openings = {
            "our_reading": "Our reading, which fails",
            "not_reproduced": "Claimed, but not reproduced",
        }
        return f"{openings.get(self.standing, 'Claimed, but not so')}: {self.title}"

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
            "standing": self.standing,
        } | fields

    def __getitem__(self, key: str) -> Any:
        return self.to_json()[key]
