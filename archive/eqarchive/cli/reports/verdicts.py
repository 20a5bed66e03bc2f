"""The results of checks and of mutation, for a reader."""

from collections import Counter
from collections.abc import Iterator, Sequence

from eqarchive.checking.mutants import STANDARD, MutationReport
from eqarchive.checking.results import ORIGINS, Result, Standing
from eqarchive.cli import terminal

_COLUMNS = ("proved", "supported", "refuted as expected", "failed")
_APART: dict[Standing, str] = {
    "measurement": "measured",
    "restatement": "restated",
    "not_reproduced": "not reproduced",
    "our_reading": "our reading",
}
"""Columns that appear only where some check needs them."""


def print_results(results: Sequence[Result], *, verbose: bool) -> None:
    """Each check that failed, or with ``verbose`` every check; then a line for each paper."""
    tallies: dict[str, Counter[str]] = {}
    for result in results:
        tallies.setdefault(result.paper, Counter())[_column(result)] += 1
        if verbose or not result.ok:
            mark = ("ok", "green") if result.ok else ("FAILED", "bold red")
            terminal.say(mark, f"  {result.paper}:{result.id}  ({result.kind})  ", (headline(result), "bold"))
            for line in grounds(result, steps=verbose):
                terminal.say(f"    {line}")
            terminal.say()
    if not results:
        terminal.say("There is nothing to check.")
        return
    apart = [name for name in _APART.values() if any(tally[name] for tally in tallies.values())]
    columns = (*_COLUMNS[:-1], *apart, _COLUMNS[-1])
    rows = [
        [paper, str(tally.total()), *(str(tally[name]) for name in columns)]
        for paper, tally in tallies.items()
    ]
    terminal.columns(("paper", "checks", *columns), rows)
    failed, total = sum(not result.ok for result in results), terminal.counted(len(results), "check")
    terminal.say((f"{failed} of {total} failed.", "bold red") if failed else (f"{total} in order.", "green"))


def _column(result: Result) -> str:
    if result.standing in _APART:
        return _APART[result.standing]
    return "failed" if not result.ok else result.verdict if result.holds else "refuted as expected"


def headline(result: Result) -> str:
    match result.standing:
        case "measurement":
            return "measured"
        case "restatement":
            return "only a definition restated"
        case "not_reproduced":
            return "not reproduced under our assumptions"
        case "our_reading":
            return "our own reading, which fails as expected"
    if result.holds:
        return f"{result.verdict}, certified over the whole range" if result.certified else result.verdict
    return "refuted, as expected" if result.ok else f"{result.verdict}, but it should be refuted"


def grounds(result: Result, *, steps: bool) -> Iterator[str]:
    """Lines that say what was claimed and what was found."""
    yield from filter(None, (result.title, result.summary, result.reason))
    if result.assumes:
        yield f"assumes {result.assumes.strip()}"
    if result.origin:
        yield f"origin {ORIGINS[result.origin]}"
    if found := result.counterexample:
        if found.point:
            yield "at     " + ", ".join(f"{name} = {value}" for name, value in found.point.items())
        yield f"left   {found.left}"
        yield f"right  {found.right}"
    if result.ratio:
        yield f"ratio  left/right = {result.ratio}"
    for repair in result.repairs:
        yield f"repair {repair.id} as {repair.relation}"
    if result.covers:
        yield f"covers {', '.join(result.covers)}"
    if steps:
        yield f"method {result.method}"
        for number, step in enumerate(result.steps, start=1):
            yield f"{number}. {step.words}"
            if step.text:
                yield f"     {step.text}"


def print_mutation(report: MutationReport) -> None:
    for survivor in report.survivors:
        terminal.say(("survived", "yellow"), f"  {survivor.id}  {survivor.change}")
        terminal.say(f"    {survivor.mutant}\n    {survivor.reason}\n")
    if report.uncovered:
        terminal.prose(f"No check covers {', '.join(report.uncovered)}.")
        terminal.say()
    rows = [
        (paper, str(mutants), str(caught), _share(caught, mutants))
        for paper, (caught, mutants) in report.papers.items()
    ]
    terminal.columns(("paper", "mutants", "caught", "share"), rows)
    total = f"{report.caught:,} of {terminal.counted(report.mutants, 'mutant')} caught."
    terminal.say((total, "green") if report.ok else (f"{total} Each paper needs {STANDARD:.0%}.", "bold red"))


def _share(caught: int, mutants: int) -> str:
    # Rounded down, so that a paper just short of the standard is not shown as meeting it.
    return f"{1000 * caught // mutants / 10}%" if mutants else "-"
