"""The results of checks and of mutation, for a reader."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from eqarchive.checking.mutants import STANDARD, MutationReport
from eqarchive.checking.results import ORIGINS, Result
from eqarchive.checking.support import LEVELS, supports
from eqarchive.checking.totals import CATEGORIES, tally
from eqarchive.cli import terminal
from eqarchive.items.equation import Equation
from eqarchive.paperfile.paper import Paper

_COLUMNS = {
    "proved": ("proved",),
    "supported": ("supported",),
    "dimensions": ("dimensions",),
    "refuted as expected": ("erratum", "refuted"),
    "other": ("arithmetic", "measurement", "restatement", "not_reproduced", "our_reading"),
    "failed": ("failed",),
}
"""The categories that each column counts. Those under "other" are no evidence either way."""


def print_results(results: Sequence[Result], whole: Sequence[Paper] = (), *, verbose: bool) -> None:
    """Each check that failed, or with ``verbose`` every check; then the totals.

    ``whole`` are the papers that were checked in full, so that their equations can be counted too.
    """
    by_paper: dict[str, list[Result]] = {}
    for result in results:
        by_paper.setdefault(result.paper, []).append(result)
        if verbose or not result.ok:
            mark = ("ok", "green") if result.ok else ("FAILED", "bold red")
            terminal.say(mark, f"  {result.paper}:{result.id}  ({result.kind})  ", (headline(result), "bold"))
            for line in grounds(result, steps=verbose):
                terminal.say(f"    {line}")
            terminal.say()
    if not results:
        terminal.say("There is nothing to check.")
        return
    if rows := [row for paper in whole if (row := _equations_row(paper, results))]:
        terminal.columns(("paper", "equations", *LEVELS), rows)
        terminal.say()
    _print_checks({paper: tally(own) for paper, own in by_paper.items()})
    failed, total = sum(not result.ok for result in results), terminal.counted(len(results), "check")
    terminal.say((f"{failed} of {total} failed.", "bold red") if failed else (f"{total} in order.", "green"))


def _equations_row(paper: Paper, results: Sequence[Result]) -> list[str]:
    found = supports(paper, results)
    levels = [found[item.label].level for item in paper if isinstance(item, Equation)]
    return [paper.id, str(len(levels)), *(str(levels.count(level)) for level in LEVELS)] if levels else []


def _print_checks(tallies: Mapping[str, Counter[str]]) -> None:
    overall = sum(tallies.values(), Counter[str]())
    others = [f"{overall[key]} {CATEGORIES[key][0]}" for key in _COLUMNS["other"] if overall[key]]
    columns = [name for name in _COLUMNS if others or name != "other"]
    rows = [
        [paper, str(counts.total()), *(str(sum(counts[key] for key in _COLUMNS[name])) for name in columns)]
        for paper, counts in tallies.items()
    ]
    terminal.columns(("paper", "checks", *columns), rows)
    if others:
        terminal.say(f"Other: {', '.join(others)}.")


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
    yield from filter(None, (result.caption, result.summary, result.reason))
    if result.assumes:
        yield f"assumes {result.assumes.strip()}"
    if result.origin:
        yield f"origin {ORIGINS[result.origin]}"
    if found := result.counterexample and result.counterexample.for_reader():
        if found.place:
            yield f"at     {found.place}"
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
    terminal.say("The misprints were planted in the equations; table cells are not included.")


def _share(caught: int, mutants: int) -> str:
    # Rounded down, so that a paper just short of the standard is not shown as meeting it.
    return f"{1000 * caught // mutants / 10}%" if mutants else "-"
