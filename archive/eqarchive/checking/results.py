"""The result of a check."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from eqarchive.notebook import maths, table, words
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

    @property
    def _shown_verdict(self) -> str:
        if not self.ok:
            return f"**open: {self.verdict}**"
        return self.verdict + ("" if self.standing == "holds" else f" ({self.standing.replace('_', ' ')})")

    def _repr_markdown_(self) -> str:
        blocks = [f"`{self.paper}:{self.id}` {self._shown_verdict}", words(self.caption), words(self.summary)]
        for place, step in enumerate(self.steps, start=1):
            blocks.append(
                f"{place}. {words(step.words)} {maths(step.latex) if step.latex else words(step.text)}"
            )
        if found := self.counterexample:
            point = "".join(f"{name} = {value}, " for name, value in found.point.items())
            blocks.append(
                words(f"Counterexample: {point}one side is {found.left} and the other {found.right}.")
            )
        blocks += [words(f"It would pass if {repair.id} were {repair.relation}") for repair in self.repairs]
        return "\n\n".join(filter(None, blocks))


class Results(list[Result]):
    """A list, which a notebook shows as a table."""

    def _repr_markdown_(self) -> str:
        rows = (
            (
                f"`{r.paper}:{r.id}`",
                r.kind,
                r._shown_verdict,
                words(r.caption if r.ok and r.title else r.summary),
            )
            for r in sorted(self, key=lambda result: result.ok)
        )
        count = f"{sum(result.ok for result in self)} of {len(self)} checks are in order."
        return f"{count}\n\n{table(('check', 'kind', 'verdict', 'what it is'), rows)}"
