"""Count results by what they show, so that no total claims more than its checks do."""

from collections import Counter
from collections.abc import Iterable

from eqarchive.checking.results import ORIGINS, STANDINGS, VERDICTS, Result

CATEGORIES: dict[str, tuple[str, str]] = {
    "proved": ("proved", VERDICTS["proved"]),
    "supported": ("supported", "no symbolic proof, but the samples, or the values compared, agree"),
    "dimensions": (
        "dimensions",
        "the units of an equation agree, which says nothing of its signs or numbers",
    ),
    "arithmetic": ("arithmetic", ORIGINS["arithmetic"]),
    "measurement": ("measured", STANDINGS["measurement"]),
    "restatement": ("restated", STANDINGS["restatement"]),
    "erratum": ("erratum", STANDINGS["erratum"]),
    "refuted": ("refuted", STANDINGS["refuted"]),
    "not_reproduced": ("not reproduced", STANDINGS["not_reproduced"]),
    "our_reading": ("our reading", STANDINGS["our_reading"]),
    "failed": ("open", STANDINGS["failed"]),
}
"""The name and the meaning of each. They are the standings, with ``holds`` divided in four."""


def category_of(result: Result) -> str:
    if result.standing != "holds":
        return result.standing
    if result.kind == "dimensions":
        return "dimensions"
    return "arithmetic" if result.origin == "arithmetic" else result.verdict


def tally(results: Iterable[Result]) -> Counter[str]:
    return Counter(map(category_of, results))
