"""A formula as a relation between plain numbers, if it is one."""

from collections import defaultdict
from dataclasses import dataclass

from eqengine.expr import tree
from eqengine.expr.tree import BINDERS, Node
from eqengine.formulas.formula import Formula
from eqengine.transforms.vectors import has_components


@dataclass(frozen=True)
class Relation:
    """The relation and conditions that are evaluated.

    Attributes
    ----------
    symbols
        The symbols that need a value, in reading order.
    extras
        Symbols that may be given too: those of the conditions, and the arguments of a function.
    ranks
        How many indices each sequence takes.
    obstacle
        Why it cannot be evaluated, or nothing.
    """

    node: Node
    conditions: tuple[Node, ...]
    symbols: tuple[str, ...]
    extras: tuple[str, ...]
    ranks: dict[str, int]
    obstacle: str

    def formula_for(self, name: str) -> Node | None:
        """The other side, if one side is this symbol alone."""
        for side, other in (self.node.args, self.node.args[::-1]):
            if side is tree.name(name) and name not in other.free:
                return other
        return None


def relation_of(formula: Formula) -> Relation:
    numbers = _single_values(formula)

    def plain(node: Node) -> Node:
        return tree.rewrite(node, lambda part: tree.name(part.text) if part in numbers else part)

    node = plain(formula.expanded)
    conditions = tuple(c for c in map(plain, formula.expanded_conditions) if not _obstacle(c, formula))
    symbols = tuple(tree.free_in_order(node))
    mentioned = tree.free_in_order(formula.expanded, *conditions)
    extras = tuple(name for name in mentioned if name not in symbols and name in formula.variables)
    ranks = {part.text: len(part.args) for part in tree.walk(node, *conditions) if part.op == "index"}
    return Relation(node, conditions, symbols, extras, ranks, _obstacle(node, formula))


def _single_values(formula: Formula) -> set[Node]:
    """What is just a number: a function seen at one point only, as in D(theta) = ..., or psi[r] = ..."""
    left = formula.expanded.args[0]
    uses: dict[str, set[Node]] = defaultdict(set)
    varied = set()
    for part in tree.walk(formula.expanded):
        if part.op in ("apply", "index"):
            uses[part.text].add(part)
        elif part.op in BINDERS:
            varied |= {inner for inner in tree.walk(part.args[0]) if part.text in inner.free}
    single = {next(iter(nodes)) for nodes in uses.values() if len(nodes) == 1} - varied
    return {node for node in single if node.op == "apply" or node is left}


def _obstacle(node: Node, formula: Formula) -> str:
    for part in tree.walk(node):
        if part.op == "apply":
            return f"it holds the unspecified function {part.text}"
    return "it is a relation between vectors or matrices" if has_components(node, formula.variables) else ""
