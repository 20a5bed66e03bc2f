"""Every relation that is one slip of the pen away from a given one."""

from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from eqengine.checks.mutation import FLIPPED
from eqengine.expr import chains, tree
from eqengine.expr.tree import ONE, PI, TWO, J, Node
from eqengine.functions.table import function
from eqengine.syntax import to_text
from eqengine.transforms.substitution import as_definition

Kind = Literal[
    "sign", "exponent", "number", "symbol", "function", "extra", "fraction", "bracket", "factor", "missing"
]

_LOST_FACTORS = (TWO, PI, J, tree.number(4), tree.mul(TWO, PI), tree.number(3), tree.call("sqrt", TWO))
"""The constants that go missing from a product. Any number at all would "repair" every constant ratio."""
_LONGEST_RUN = 6
"""Factors that one edit may raise or turn over. Tuned: it keeps the count of edits linear in the size."""


@dataclass(frozen=True)
class Edit:
    """Putting ``new`` for one occurrence of ``old`` gives ``relation``."""

    kind: Kind
    old: Node
    new: Node
    relation: Node

    @property
    def words(self) -> str:
        old, new = self.old, self.new
        while (old.op, old.text, len(old.args)) == (new.op, new.text, len(new.args)):
            changed = [(a, b) for a, b in zip(old.args, new.args, strict=True) if a is not b]
            if len(changed) != 1 or "inv" in (changed[0][0].op, changed[0][1].op):
                break
            old, new = changed[0]
        return f"{to_text(new)} for {to_text(old)}"


@dataclass(frozen=True)
class _Place:
    """One occurrence of a node. ``put`` gives the whole relation with something else there."""

    node: Node
    parent: Node
    put: Callable[[Node], Node]

    @property
    def is_term(self) -> bool:
        """Whether it is a whole product, with its sign."""
        return self.parent.op not in ("mul", "inv", "neg") and not self.is_exponent_or_base

    @property
    def is_exponent_or_base(self) -> bool:
        return self.parent.op == "pow"

    @property
    def is_multiplicand(self) -> bool:
        """Whether a factor put here is not the same as one put elsewhere."""
        return self.is_term or (self.is_exponent_or_base and bool(self.node.free) and bool(self.node.args))


def edits(relation: Node, symbols: Sequence[Node]) -> Iterator[Edit]:
    """Each single edit once, the likelier kinds first. ``symbols`` are the `borrowable` parts.

    The symbol that a relation defines is left alone, since it would then define something else.
    """
    links, sides = chains.links(relation), chains.sides(relation)
    signs = [link.text for link in links]

    def joined(row: Node) -> Node:
        return chains.chain(row.args, signs)

    row = Node("relation", signs[0], sides)  # in a chain, a side that two links share is edited in both
    places = list(_places(row, joined, skip=int(as_definition(links[0]) is not None)))
    seen = {relation}
    for at, link in enumerate(links):
        if link.text in FLIPPED:
            flipped = chains.chain(sides, [*signs[:at], FLIPPED[link.text], *signs[at + 1 :]])
            yield Edit("sign", link, chains.links(flipped)[at], flipped)
    for kind, rule in _RULES.items():
        found: Iterable[Edit] = (
            Edit(kind, place.node, new, place.put(new)) for place in places for new in rule(place, symbols)
        )
        if kind in ("number", "fraction"):  # several of these may say the same
            found = sorted(found, key=lambda edit: clutter(edit.relation))
        for edit in found:
            if edit.relation not in seen:
                seen.add(edit.relation)
                yield edit


def borrowable(relations: Sequence[Node], names: Set[str]) -> list[Node]:
    """What an edit of the first relation may bring in: the symbols of these names, then powers of those."""
    nodes = [node for node in tree.walk(*relations) if node.free and node.free <= names]
    symbols = [node for node in nodes if node.op in tree.SYMBOLS]
    powers = (
        node for node in nodes if node.op == "pow" and node.args[0] in symbols and not node.args[1].free
    )
    squares = (tree.power(symbol, TWO) for symbol in symbols if symbol.text not in relations[0].free)
    return list(dict.fromkeys([*symbols, *powers, *squares]))


def leaves(node: Node) -> Iterator[Node]:
    """Every occurrence of a symbol or a number."""
    if not node.args:
        yield node
    for arg in node.args:
        yield from leaves(arg)


def clutter(relation: Node) -> tuple[int, float]:
    """Sorts edits that say the same: ``1/2`` before ``2/4``, and ``sqrt(L/C)`` before ``1/sqrt(C/L)``."""
    found = list(leaves(relation))
    return len(found), sum(float(leaf.text) for leaf in found if leaf.op == "number")


def is_trivial(relation: Node) -> bool:
    """Whether the sides are the same but for the order of terms and factors."""

    def ordered(node: Node) -> Node:
        return node.with_args(sorted(node.args, key=id)) if node.op in ("add", "mul") else node

    return relation.op == "relation" and len({tree.rewrite(side, ordered) for side in relation.args}) == 1


def _places(parent: Node, put: Callable[[Node], Node], skip: int = 0) -> Iterator[_Place]:
    found = list(enumerate(parent.args))[skip:]
    for position, node in (
        reversed(found) if parent.op == "relation" else found
    ):  # a slip is likelier on the right

        def put_here(new: Node, at: int = position) -> Node:
            return put(parent.with_args([*parent.args[:at], new, *parent.args[at + 1 :]]))

        if not tree.is_condition(node) and not tree.infinite_sign(node):
            yield _Place(node, parent, put_here)
            yield from _places(node, put_here)


def _signs(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    is_exponent = place.is_exponent_or_base and place.node is place.parent.args[1]
    if place.is_multiplicand or is_exponent:
        yield tree.neg(place.node)


def _exponents(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    node = place.node
    if node.op == "pow" or (node.op == "call" and node.text == "sqrt"):
        yield node.args[0]
    elif node.op not in ("inv", "neg") and (node.free or node is PI) and not place.is_exponent_or_base:
        yield from (tree.power(node, tree.number(exponent)) for exponent in (2, 3, 4))
        yield tree.call("sqrt", node)
    if node.op == "mul":  # a power or a root that has gone from a few of the factors, with its brackets
        for start, stop in _runs(len(node.args)):
            run = node.args[start:stop]
            if 1 < len(run) < len(node.args) and run[0].op != "inv" and any(factor.free for factor in run):
                for raised in (tree.power(tree.mul(*run), TWO), tree.call("sqrt", tree.mul(*run))):
                    yield tree.mul(*node.args[:start], raised, *node.args[stop:])


def _runs(count: int) -> Iterator[tuple[int, int]]:
    for start in range(count):
        yield from ((start, stop) for stop in range(start + 1, min(start + _LONGEST_RUN, count) + 1))


def _numbers(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    if place.node.op != "number":
        return
    value = Fraction(place.node.text)
    near = [value * 2, value / 2, value * 10, value / 10]
    if value.denominator == 1:
        near = [value + 1, value - 1, *near, value * 4, value / 4, *map(Fraction, range(1, 10))]
        near = [each for each in near if each.denominator == 1 and each > 0]
    yield from (tree.number(each if each.denominator == 1 else float(each)) for each in near)


def _symbols(place: _Place, symbols: Sequence[Node]) -> Iterator[Node]:
    if place.node.op in tree.SYMBOLS:
        yield from (symbol for symbol in symbols if symbol.op in tree.SYMBOLS)


def _functions(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    node = place.node
    if node.op == "call" and (record := function(node.text, len(node.args))):
        yield from (tree.call(name, *node.args) for name in record.lookalikes)
        if node.text == "conjugate":
            yield node.args[0]
    elif node.op in tree.SYMBOLS and place.parent.text != "conjugate":
        yield tree.call("conjugate", node)


def _extras(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    node = place.node
    if node.op == "mul":
        yield from (_product([*node.args[:at], *node.args[at + 1 :]]) for at in range(len(node.args)))
    elif place.parent.op not in ("mul", "Derivative", "apply", "call") and (
        node.op in tree.SYMBOLS or node.op == "constant"
    ):
        yield ONE


def _fractions(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    factors = place.node.args if place.node.op == "mul" else (place.node,) if place.is_term else ()
    for start, stop in _runs(len(factors)):
        run = factors[start:stop]
        if len(run) == 1 or any(factor.op == "inv" for factor in run):
            top = [factor.args[0] for factor in run if factor.op == "inv"]
            bottom = [_inverse(factor) for factor in run if factor.op != "inv" and factor is not ONE]
            yield _product([*factors[:start], *top, *bottom, *factors[stop:]])


def _brackets(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    """A closing bracket comes one term or factor too early or too late, or a pair is lost."""
    node, args = place.node, place.node.args
    if node.op == "call" and len(args) == 1 and args[0].op in ("add", "mul"):
        *front, last = args[0].args
        yield Node(args[0].op, "", [node.with_args([_joined(args[0], front)]), last])
    for at, (arg, following) in enumerate(pairwise(args)) if node.op in ("add", "mul") else ():
        if arg.op == "call" and len(arg.args) == 1:
            wider = arg.with_args([node.with_args([*arg.args, following])])
            yield _joined(node, [*args[:at], wider, *args[at + 2 :]])
        if node.op == "add" and arg.op == "mul" and arg.args[-1].op != "inv":
            yield tree.add(
                *args[:at], tree.mul(*arg.args[:-1], tree.add(arg.args[-1], following)), *args[at + 2 :]
            )


def _joined(like: Node, args: list[Node]) -> Node:
    return like.with_args(args) if len(args) > 1 else args[0]


def _factors(place: _Place, _: Sequence[Node]) -> Iterator[Node]:
    return _missing(place, _LOST_FACTORS)


def _missing(place: _Place, symbols: Sequence[Node]) -> Iterator[Node]:
    if place.is_multiplicand and place.node is not tree.ZERO:
        for symbol in symbols:
            yield _times(place.node, symbol)
            yield _over(place.node, symbol)


_RULES: dict[Kind, Callable[[_Place, Sequence[Node]], Iterator[Node]]] = {
    "sign": _signs,
    "exponent": _exponents,
    "extra": _extras,
    "number": _numbers,
    "symbol": _symbols,
    "function": _functions,
    "fraction": _fractions,
    "bracket": _brackets,
    "factor": _factors,
    "missing": _missing,
}


def _inverse(node: Node) -> Node:
    return Node("inv", "", [node])


def _product(factors: list[Node]) -> Node:
    kept = [factor for factor in factors if factor is not ONE]
    return tree.mul(*kept) if not kept or kept[0].op != "inv" else Node("mul", "", [ONE, *kept])


def _parts(node: Node) -> list[Node]:
    return list(node.args) if node.op == "mul" else [node]


def _times(term: Node, factor: Node) -> Node:
    if term.op == "neg":
        return tree.neg(_times(term.args[0], factor))
    parts = _parts(term)
    at = int(parts[0].op == "number" and parts[0] is not ONE)  # a coefficient stays in front
    return _product([*parts[:at], *_parts(factor), *parts[at:]])


def _over(term: Node, divisor: Node) -> Node:
    if term.op == "neg":
        return tree.neg(_over(term.args[0], divisor))
    *front, last = _parts(term)
    if last.op == "inv":
        return _product([*front, _inverse(_times(last.args[0], divisor))])
    return _product([*front, last, _inverse(divisor)])
