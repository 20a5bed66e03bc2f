"""A review's findings, as a linter would print them."""

from collections import Counter
from collections.abc import Iterator, Sequence

from eqarchive.cli import terminal
from eqarchive.manuscript import Relation
from eqarchive.review import Finding
from eqengine.syntax import to_text

_STYLES = {"follows": "green", "suspect": "bold red", "unchecked": "dim", "unread": "yellow"}


def print_findings(findings: Sequence[Finding], *, verbose: bool) -> None:
    """Each suspect, or with ``verbose`` every relation; then how much was and was not established."""
    for finding in findings:
        if verbose or finding.state == "suspect":
            link = finding.link
            shown = link.text or " ".join(link.latex.split())
            terminal.say((f"{_place(link)}: ", "bold"), (finding.state, _STYLES[finding.state]), f": {shown}")
            for label, text in _details(finding):
                terminal.say(f"    {label:<10}{text}")
            if not verbose:
                terminal.say()
    if not findings:
        terminal.say("No displayed relation was found, so nothing was checked.")
        return
    tally = Counter(finding.state for finding in findings)
    silenced = sum(finding.is_silenced for finding in findings)
    terminal.say(
        "\n" * verbose + f"{terminal.counted(len(findings), 'relation')}: {tally['follows']} confirmed, ",
        (f"{tally['suspect']} suspect", _STYLES["suspect"] if tally["suspect"] else ""),
        f", {tally['unchecked']} unchecked" + f" ({silenced} silenced)" * bool(silenced),
        f", {tally['unread']} unread.",
    )
    terminal.prose(
        "Confirmed means consistent with earlier lines. Nothing is known of the unchecked and unread."
        + " --verbose lists them." * (not verbose)
    )


def _place(link: Relation) -> str:
    return f"{link.file}:{link.line}"


def _details(finding: Finding) -> Iterator[tuple[str, str]]:
    if finding.link.reason:
        yield "because", finding.link.reason
    for choice in finding.link.assumed:
        yield "read with", choice
    if finding.repair:
        yield "repair", to_text(finding.repair) + (f"    ({finding.change})" if finding.change else "")
    for premise in finding.premises:
        yield (
            "from",
            f"{_place(premise.links[-1])}: {to_text(premise.relation)}"
            + " (as repaired)" * premise.is_repair,
        )
    for assumption in finding.assuming:
        yield "assuming", assumption
    for other in finding.alternatives:
        yield "or else", f"{_place(other.link)} should read {to_text(other.repair)}"
    if finding.is_silenced:
        yield "silenced", "by a comment in the source"
