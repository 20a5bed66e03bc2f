"""Invert an equation on the tree.

The candidates include every real root and may include others, so each must be put back and checked.
That freedom keeps them real: an argument just outside a domain is clipped rather than lost.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import zip_longest
from math import gcd

from eqengine.expr import tree
from eqengine.expr.tree import ONE, TWO, ZERO, Node, add, call, div, mul, neg, sub
from eqengine.functions.table import function, primitive_function
from eqengine.numeric.breakpoints import as_line
from eqengine.numeric.lowering import factors, product_of, sum_of, terms
from eqengine.syntax import parse
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute

Polynomial = tuple[Node, ...]
"""Coefficients, from the constant upward."""

_MAX_DEGREE = 8
"""Tuned: the highest whole power that is multiplied out."""
_REAL = ("atan", "asinh")
"""Their cuts lie off the real axis."""


@dataclass(frozen=True)
class Candidate:
    """``value``; or, with a ``period``, the family ``origin + value + k*period`` for every whole k."""

    value: Node
    period: Node | None = None
    origin: Node = ZERO


class _NoClosedForm(Exception):
    pass


def candidates(
    equation: Node, unknown: str, *, is_complex: bool, among_complex: bool
) -> list[Candidate] | None:
    """The candidates, or None if the equation cannot be inverted.

    Parameters
    ----------
    is_complex
        The unknown is complex, so principal inverses are meant.
    among_complex
        The equation holds complex numbers, so a real inverse may miss roots.
    """
    inverter = _Inverter(unknown, is_complex, among_complex and not is_complex)
    try:
        return list(dict.fromkeys(inverter.solve(tree.residual(equation), ZERO)))
    except _NoClosedForm:
        return None


def _fill(template: str, target: Node) -> Node:
    return substitute(parse(template, undeclared=True), {"t": target})


@dataclass(frozen=True)
class _Inverter:
    unknown: str
    is_complex: bool
    arithmetic_only: bool

    def holds(self, node: Node) -> bool:
        return self.unknown in node.free

    def may_leave_reals(self, node: Node) -> bool:
        """Whether a real unknown could make it complex, so that Abs(sqrt(x)) = 2 has a root at -4 too."""
        parts = (part for part in tree.walk(primitive(node)) if self.holds(part) and not self.is_complex)
        return any(
            (
                part.op == "call"
                and primitive_function(part.text, len(part.args)).cuts
                and part.text not in _REAL
            )
            or (part.op == "pow" and self.holds(part.args[0]) and (tree.rational(part.args[1]) or 0.5) % 1)
            for part in parts
        )

    def solve(self, node: Node, target: Node) -> Iterator[Candidate]:
        """The values of the unknown at which a node equals a target."""
        if node.op == "name":
            yield Candidate(target)
        elif node.op in ("add", "neg", "mul", "inv"):
            yield from self.arithmetic(node, target)
        elif node.op == "Piecewise" and not any(map(self.holds, node.args[1::2])):
            for branch in filter(self.holds, node.args[::2]):
                yield from self.solve(branch, target)
        elif self.arithmetic_only or sum(map(self.holds, node.args)) != 1:
            raise _NoClosedForm
        elif node.op == "pow":
            yield from self.power(node.args[0], node.args[1], target)
        elif node.op == "call" and len(node.args) == 1:
            yield from self.function(node.text, node.args[0], target)
        else:
            raise _NoClosedForm

    def arithmetic(self, node: Node, target: Node) -> Iterator[Candidate]:
        is_sum = node.op in ("add", "neg")
        parts = terms(node) if is_sum else factors(node)
        (inner, sign), *more = [part for part in parts if self.holds(part[0])]
        rest = [part for part in parts if not self.holds(part[0])]
        if more:
            yield from self.rational(node, target)
        elif is_sum:
            moved = sum_of([(target, sign), *((term, -sign * other) for term, other in rest)])
            yield from self.solve(inner, moved)
        else:
            moved = product_of([(target, sign), *((factor, -sign * other) for factor, other in rest)])
            yield from self.solve(inner, moved)

    def power(self, base: Node, exponent: Node, target: Node) -> Iterator[Candidate]:
        if self.holds(exponent):
            if (tree.rational(base) or 0) < 0:
                raise _NoClosedForm
            yield from self.solve(exponent, div(call("log", target), call("log", base)))
            return
        if self.may_leave_reals(base):
            raise _NoClosedForm
        size = target if self.is_complex else call("Abs", target)
        root = call("sqrt", size) if exponent is TWO else tree.power(size, div(ONE, exponent))
        yield from self.solve(base, root)
        yield from self.solve(base, neg(root))

    def function(self, name: str, argument: Node, target: Node) -> Iterator[Candidate]:
        record = function(name, 1)
        if record is None or record.inverse is None:
            raise _NoClosedForm
        kind, branches, period_text = record.inverse
        if kind == "one to one":
            yield from self.solve(argument, _fill(branches[0], target))
        elif kind == "even" and not (self.is_complex or self.may_leave_reals(argument)):
            yield from self.solve(argument, _fill(branches[0], target))
            yield from self.solve(argument, neg(_fill(branches[0], target)))
        elif kind == "periodic" and not self.is_complex and (line := as_line(argument, self.unknown)):
            slope, intercept = line
            period, *angles = (div(_fill(text, target), slope) for text in (period_text, *branches))
            yield from (Candidate(angle, period, neg(div(intercept, slope))) for angle in angles)
        else:
            raise _NoClosedForm

    def rational(self, node: Node, target: Node) -> Iterator[Candidate]:
        """A ratio of polynomials in one part, if it clears to a line or a quadratic in some power."""
        atoms: set[Node] = set()
        top, bottom = self.fraction(node, atoms)
        cleared = _plus(top, _times((neg(target),), bottom))
        degrees = [degree for degree, coefficient in enumerate(cleared) if coefficient is not ZERO]
        if len(atoms) != 1 or len(degrees) < 2:
            raise _NoClosedForm
        atom, stride = atoms.pop(), gcd(*(degree - degrees[0] for degree in degrees))
        if degrees[0]:
            yield from self.solve(atom, ZERO)
        for root in self.roots(cleared[degrees[0] : degrees[-1] + 1 : stride]):
            yield from self.solve(tree.power(atom, tree.number(stride)), root)

    def roots(self, polynomial: Polynomial) -> list[Node]:
        if len(polynomial) == 2:
            return [neg(div(*polynomial))]
        if len(polynomial) > 3:
            raise _NoClosedForm
        c, b, a = polynomial
        discriminant = sub(tree.power(b, TWO), mul(tree.number(4), a, c))
        is_real = not (self.is_complex or self.arithmetic_only)
        radical = call("sqrt", call("Max", discriminant, ZERO) if is_real else discriminant)
        # With the radical given the sign of b nothing cancels, and a = 0 still leaves one root.
        is_negative = tree.relation(b if is_real else call("re", b), ZERO, "<")
        q = div(tree.piecewise((sub(radical, b), is_negative), (neg(add(radical, b)), tree.TRUE)), TWO)
        return [div(q, a), div(c, q)]

    def fraction(self, node: Node, atoms: set[Node]) -> tuple[Polynomial, Polynomial]:
        if not self.holds(node):
            return (node,), (ONE,)
        exponent = tree.rational(node.args[1]) if node.op == "pow" else None
        if exponent and exponent.denominator == 1 and abs(exponent) <= _MAX_DEGREE:
            node = product_of([(node.args[0], 1 if exponent > 0 else -1)] * abs(int(exponent)))
        if node.op not in ("add", "neg", "mul", "inv"):
            atoms.add(node)
            return (ZERO, ONE), (ONE,)
        parts = [self.fraction(arg, atoms) for arg in node.args]
        if node.op == "neg":
            return tuple(map(neg, parts[0][0])), parts[0][1]
        if node.op == "inv":
            return parts[0][1], parts[0][0]
        if node.op == "mul":
            return reduce(_times, (top for top, _ in parts)), reduce(_times, (bottom for _, bottom in parts))
        return reduce(_add_fractions, parts)


def _add_fractions(
    a: tuple[Polynomial, Polynomial], b: tuple[Polynomial, Polynomial]
) -> tuple[Polynomial, Polynomial]:
    if a[1] == b[1]:
        return _plus(a[0], b[0]), a[1]
    return _plus(_times(a[0], b[1]), _times(b[0], a[1])), _times(a[1], b[1])


def _plus(a: Polynomial, b: Polynomial) -> Polynomial:
    return tuple(add(*pair) for pair in zip_longest(a, b, fillvalue=ZERO))


def _times(a: Polynomial, b: Polynomial) -> Polynomial:
    degree = len(a) + len(b) - 2
    if degree > _MAX_DEGREE:
        raise _NoClosedForm
    return tuple(
        add(*(mul(a[i], b[power - i]) for i in range(len(a)) if 0 <= power - i < len(b)))
        for power in range(degree + 1)
    )
