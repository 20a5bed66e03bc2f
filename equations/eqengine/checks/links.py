"""What the links of a chain say, as premises and as claims, and what ``~=`` says of a written decimal."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import product

from eqengine.checks.claims import Setting, Statement
from eqengine.expr import chains, matrices, tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import as_definition
from eqengine.transforms.vectors import written_out

Rounded = tuple[Node, Fraction]
"""A link between a value and one decimal, and half a unit in the last place of that decimal."""


def links_of(statement: Statement) -> list[Statement]:
    """Each link of a chain, or the statement alone."""
    links = chains.links(statement.relation)
    if len(links) == 1:
        return [statement]
    return [
        Statement(f"link {k} of {statement.label}", link, is_link=True) for k, link in enumerate(links, 1)
    ]


def near_and_exact(statements: Iterable[Statement]) -> tuple[tuple[Statement, ...], tuple[Statement, ...]]:
    """The links that are approximate, and the rest. Those are each ``~=``, or with none each ``=``."""
    near: list[Statement] = []
    exact: list[Statement] = []
    for links in map(links_of, statements):
        sign = "~=" if any(link.relation.text == "~=" for link in links) else "="
        for link in links:
            (near if link.relation.text == sign else exact).append(link)
    return tuple(near), tuple(exact)


def entries_of(link: Node, variables: Mapping[str, Variable]) -> list[Node]:
    """A link between numbers for each entry. No symbol is written out, so each can still be substituted."""
    found = written_out(link, variables)
    if not found.shape:
        return [link]
    places = ([tree.number(index) for index in place] for place in product(*map(range, found.size)))
    return [link.with_args(matrices.entry(side, *place) for side in link.args) for place in places]


def as_premises(statements: tuple[Statement, ...]) -> tuple[Statement, ...]:
    """Their links. A ``~=`` after the main link is left out: taken exactly, it would contradict that."""
    return tuple(
        link
        for whole in statements
        for link in links_of(whole)
        if link.relation.text != "~=" or link.relation is chains.main_link(whole.relation)
    )


def without_definition(statement: Statement, setting: Setting) -> Statement:
    """A chain without its first link, if all that link does is to name the value of the rest."""
    first, *rest = chains.links(statement.relation)
    name = (as_definition(first) or [""])[0]
    if not (name and rest) or name in setting.let or setting.variables[name].value is not None:
        return statement
    others = [*rest, *(premise.relation for premise in setting.premises)]
    if any(name in other.free for other in others):
        return statement
    return Statement(f"{statement.label} after its definition of {name}", chains.joined(rest), is_link=True)


def is_rounded_throughout(relation: Node) -> bool:
    """Whether it has a ``~=``, and each one stands against a written decimal."""
    found = [rounded(link) for link in chains.links(relation) if link.text == "~="]
    return bool(found) and all(found)


def rounded(link: Node) -> list[Rounded]:
    """What ``~=`` claims of each decimal on one of its sides; nothing if neither side is made of decimals.

    Of two decimals, the coarser is the rounded one. Against an expression in symbols a bare 0 or 1 is a
    limiting value, as in ``cos(x) ~= 1``, and no rounded figure.
    """
    if link.text != "~=":
        return []
    readings = [
        _against(value, written)
        for value, written in (link.args, link.args[::-1])
        if not (value.free and written in (tree.ZERO, tree.ONE))
    ]
    return max(readings, key=lambda found: max((room for _, room in found), default=0), default=[])


def rounded_factor(link: Node) -> tuple[Node, Fraction] | None:
    """For ``~= 0.707*V``, the factors other than the one decimal, and half a unit in its last place."""
    written = link.args[1].args[0] if link.args[1].op == "neg" else link.args[1]
    decimals = [factor for factor in written.args if factor.op == "number" and "." in factor.text]
    if link.text != "~=" or written.op != "mul" or len(decimals) != 1:
        return None
    room = _half_unit(decimals[0])
    return (
        (written.with_args(tree.ONE if f is decimals[0] else f for f in written.args), room) if room else None
    )


def _against(value: Node, written: Node) -> list[Rounded]:
    if room := _half_unit(written):
        return [(tree.relation(value, written, "~="), room)]
    parts: list[tuple[Node, Node]] = []
    if matrices.is_matrix(written):
        parts = [
            (matrices.entry(value, tree.number(i), tree.number(k)), entry)
            for i, row in enumerate(matrices.rows(written))
            for k, entry in enumerate(row)
        ]
    elif written.op == "add" and len(written.args) == 2 and (imaginary := _over_j(written.args[1])):
        parts = [(tree.call("re", value), written.args[0]), (tree.call("im", value), imaginary)]
    elif imaginary := _over_j(written):
        room = _half_unit(imaginary)
        return [(tree.relation(value, written, "~="), room)] if room else []
    found = [_against(*part) for part in parts]
    if not all(found):
        return []
    # Among decimals a bare whole number, such as the 0 of a matrix, is as good as the finest of them.
    flat = [each for part in found for each in part]
    finest = min((room for _, room in flat), default=Fraction(0))
    return [(link, finest if link.args[1] in (tree.ZERO, tree.ONE) else room) for link, room in flat]


def _over_j(node: Node) -> Node | None:
    """The ``b`` of ``j*b``."""
    if node.op == "neg":
        inner = _over_j(node.args[0])
        return inner and tree.neg(inner)
    others = [factor for factor in node.args if factor is not tree.J]
    return tree.mul(*others) if node.op == "mul" and len(others) == len(node.args) - 1 else None


def _half_unit(node: Node) -> Fraction | None:
    """Half a unit in the last place of ``-1.50``, ``3e8`` or ``2.998*10^8``."""
    if node.op == "neg":
        return _half_unit(node.args[0])
    if node.op == "number":
        return Fraction(10) ** int(Decimal(node.text).as_tuple().exponent) / 2
    if node.op == "mul" and len(node.args) == 2 and node.args[1].op == "pow":
        room, (base, exponent) = _half_unit(node.args[0]), map(tree.rational, node.args[1].args)
        if room and base == 10 and exponent is not None and exponent.denominator == 1:
            return room * Fraction(10) ** int(exponent)
    return None
