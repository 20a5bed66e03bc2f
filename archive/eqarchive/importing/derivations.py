"""Write the derivations that a review found as checks."""

from collections.abc import Iterator, Sequence
from typing import Any

from eqarchive.importing.equations import Equations
from eqarchive.importing.outline import Entry
from eqarchive.importing.symbols import Declarations
from eqarchive.review import Finding
from eqengine.errors import ParseError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.syntax import parse, to_text


def derivation_checks(
    findings: Sequence[Finding], equations: Equations, symbols: Declarations
) -> list[Entry]:
    found = (finding for finding in findings if finding.state in ("follows", "suspect"))
    return [_check(finding, equations, symbols) for finding in found if id(finding.link) in equations.written]


def _check(finding: Finding, equations: Equations, symbols: Declarations) -> Entry:
    label, node = equations.written[id(finding.link)]
    runs = [*(premise.links for premise in finding.premises), (finding.link,)]
    links = (link for run in runs for link in equations.stating(run) if link is not finding.link)
    premises = dict(equations.written[id(link)] for link in links if id(link) in equations.written)
    premises |= {equations.convention(each): each for each in _conventions(finding, symbols)}
    nodes = [node, *premises.values()]
    names = frozenset().union(*(each.free for each in nodes))
    heads = [each.args[0].text for each in premises.values() if each.args[0].op == "name"]
    # A chain that is written from its head has one more equation, and one more symbol to be found.
    solved = [name for name in dict.fromkeys([*finding.solved, *heads]) if name in names][: len(premises)]
    solved.sort(key=tree.free_in_order(*premises.values(), node).index)

    fields: dict[str, Any] = {"id": f"{label}.follows", "kind": "follows" if premises else "identity"}
    fields |= {"equation": label} | ({"from": list(premises)} if premises else {})
    # With a hint the checker would meet the premises point by point, and not differentiate them.
    is_differential = any(each.op == "Derivative" for each in tree.walk(*premises.values()))
    fields |= {"eliminate": solved} if solved and not is_differential else {}
    if local := symbols.local(*nodes):
        fields["symbols"] = local
    ranges = {
        name: [to_text(end) for end in variable.range]
        for name, variable in finding.variables.items()
        if name in names and name not in solved and variable.range and not symbols.symbols[name].is_unit
    }
    entry = Entry(fields, fallback={"ranges": ranges} if ranges else {})
    if finding.state == "suspect" or any(premise.is_repair for premise in finding.premises):
        entry.withheld = "restore this check once the suspect equation is corrected"
    return entry


def _conventions(finding: Finding, symbols: Declarations) -> Iterator[Node]:
    """Those of its assumptions that are relations between the manuscript's symbols."""
    for words in finding.assuming:
        try:
            node = parse(words, expect="relation", undeclared=True)
        except ParseError:
            continue
        if node.free <= symbols.symbols.keys() and not any(
            part.op in tree.BINDERS for part in tree.walk(node)
        ):
            yield node
