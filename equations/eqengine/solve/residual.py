"""The difference of an equation's sides as a function of one unknown, in each form that a search needs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import RANGED, Node, call
from eqengine.expr.variables import Variable
from eqengine.functions.table import primitive_function
from eqengine.numeric import CompiledExpression, Inputs, UnguardedExpression
from eqengine.numeric.breakpoints import as_line
from eqengine.numeric.hoisting import PREFIX
from eqengine.numeric.interpreter import Interpreter
from eqengine.numeric.lowering import factors, lower, product_of, terms
from eqengine.numeric.running_error import Estimate
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import substitute
from eqengine.transforms.templates import fill

TWIST = 0.618
"""A complex residual is followed as Re + 0.618 Im. That is real, and zero at least where it is zero."""
_EFFORT = 1 / 32
"""Tuned: a search visits absurd values too, so sums and integrals give up early."""
_LONG_PHASE, _PHASE_ERROR = 32, 2e-12
"""Derived: the phase past which the evaluator's estimate is short, and a tenth of a root's error."""
_MOST_FACTORS = 24
_SAFETY = 4
"""Tuned: how far the true rounding error may exceed its first-order estimate."""


class Residual:
    """It ``is_slow`` if an integral or an infinite series holds the unknown.

    It ``may_diverge`` if the unknown is in the body of one.
    It ``counts`` if the unknown is an index or a number of terms.
    """

    def __init__(self, node: Node, unknown: str, variables: Mapping[str, Variable]) -> None:
        self.node, self.unknown, self.root = node, unknown, tree.rewrite(primitive(node), _written_out)
        self.variables = {name: variable for name, variable in variables.items() if name != unknown}
        endless = [
            part
            for part in tree.walk(self.root)
            if part.op == "Integral" or (part.op in RANGED and any(map(tree.infinite_sign, part.args[1:])))
        ]
        self.is_slow = any(unknown in part.free for part in endless)
        self.may_diverge = any(unknown in part.args[0].free - {part.text} for part in endless)
        self.counts = unknown in _counters(self.root)
        self._derivatives: dict[int, Node | None] = {0: self.root}

    def derivative(self, order: int) -> Node | None:
        """None if it has no closed form."""
        if order not in self._derivatives:
            before = self.derivative(order - 1)
            try:
                self._derivatives[order] = before and _steadied(primitive(derivative(before, self.unknown)))
            except ExpressionError:
                self._derivatives[order] = None
        return self._derivatives[order]

    @cached_property
    def moving_parts(self) -> list[Node]:
        return list(_moving_parts(self.unknown, self.root))

    @cached_property
    def fixed_parts(self) -> list[Node]:
        """The largest parts of it and of its slope that lack the unknown."""
        roots = filter(None, (self.root, self.derivative(1)))
        parts = (
            arg for node in _moving_parts(self.unknown, *roots) for arg in node.args[node.op in RANGED :]
        )
        fixed = (part for part in parts if part.args and part.free and self.unknown not in part.free)
        return [part for part in dict.fromkeys(fixed) if not tree.is_condition(part)]

    @cached_property
    def phases(self) -> list[Node]:
        """The arguments of its oscillating functions."""
        calls = (node for node in self.moving_parts if node.op == "call")
        found = (
            primitive(fill(phase, record, node))
            for node in calls
            for record in [primitive_function(node.text, len(node.args))]
            for phase in record.phases
        )
        return [phase for phase in dict.fromkeys(found) if self.unknown in phase.free]

    @cached_property
    def _offset_phases(self) -> list[tuple[Node, Node]]:
        """The phases that are not simply proportional to the unknown, and their slopes, all lowered."""
        found = []
        for phase in self.phases:
            line = as_line(phase, self.unknown)
            if line is None or line[1] is not tree.ZERO:
                with suppress(ExpressionError):
                    found.append((lower(phase), lower(derivative(phase, self.unknown))))
        return found

    @cached_property
    def switches(self) -> list[Node]:
        """What changes sign at a pole, a kink, a jump or a branch point."""
        found = (switch for node in self.moving_parts for switch in _switches(node))
        return [primitive(switch) for switch in dict.fromkeys(found) if self.unknown in switch.free]

    @cached_property
    def rough(self) -> UnguardedExpression:
        """It and its slope, in plain double precision."""
        return UnguardedExpression([self.node, self.derivative(1) or tree.ZERO])

    @cached_property
    def accurate(self) -> CompiledExpression:
        return CompiledExpression(self.node, self.variables, is_complex=True)

    @cached_property
    def size(self) -> UnguardedExpression:
        """The sum of the sizes of its terms."""
        return UnguardedExpression([tree.add(*(call("Abs", term) for term, _ in terms(self.node)))])

    def estimate(self, given: Inputs, x: Any, dtype: type = np.float64) -> Estimate:
        """Its value at x, and a generous estimate of the error. Call it within ``np.errstate``."""
        scope = self._scope(given, x, dtype)
        value, error = scope(lower(self.node))
        # The evaluator leaves out the rounding of a long phase, which may dwarf what x adds to it.
        for phase, rate in () if self.is_slow or np.iscomplexobj(x) else self._offset_phases:
            turned, blur = scope(phase)
            if np.any(is_long := abs(turned) > _LONG_PHASE):
                error = np.where(is_long & (blur > _PHASE_ERROR * abs(x * scope(rate).value)), np.inf, error)
        return Estimate(value, _SAFETY * error)

    def with_slope(self, given: Inputs, x: Any, dtype: type = np.float64) -> tuple[Any, Any]:
        """Unlike `rough`, this follows parts that leave the reals. A slope with no closed form is NaN."""
        scope, slope = self._scope(given, x, dtype), self.derivative(1)
        return scope(lower(self.node)).value, scope(lower(slope)).value if slope else np.nan

    def _scope(self, given: Inputs, x: Any, dtype: type) -> Interpreter:
        return Interpreter.at(given.plus({self.unknown: x}), dtype, effort=_EFFORT if self.is_slow else 1.0)

    @cached_property
    def gathered(self) -> tuple[Residual, dict[str, CompiledExpression]]:
        """The same residual with a name for each product of given values, and what those names stand for.

        That leaves fewer values to vary. Nothing else is gathered, since only a product cannot cancel.
        """
        names: dict[Node, str] = {}

        def is_product(node: Node) -> bool:
            if node.op == "pow":
                return is_product(node.args[0]) and tree.rational(node.args[1]) in range(-4, 5)
            if node.op in ("mul", "inv", "neg"):
                return all(map(is_product, node.args))
            return node.op == "number" or node is tree.PI or (node.op == "name" and node.text != self.unknown)

        def visit(node: Node) -> Node:
            if self.unknown not in node.free or node.op in tree.BINDERS:
                return node
            parts = factors(node) if node.op == "mul" else []
            fixed = product_of([part for part in parts if is_product(part[0])])
            if len(fixed.free) < 2:
                return node.with_args(map(visit, node.args))
            name = tree.name(names.setdefault(fixed, f"{PREFIX}{len(names)}"))
            return product_of([(name, 1), *((visit(f), power) for f, power in parts if not is_product(f))])

        core = visit(self.node)
        parts = {name: CompiledExpression(part, self.variables) for part, name in names.items()}
        return Residual(core, self.unknown, self.variables) if parts else self, parts

    def compacted(self, given: Inputs) -> tuple[Residual, Inputs]:
        """The `gathered` residual and its inputs, if all those are real."""
        core, functions = self.gathered
        if given.has_complex:
            return self, given
        parts = {name: function(given.only(function.names)) for name, function in functions.items()}
        if not all(part.is_complete for part in parts.values()):
            return self, given
        extended = given.plus({name: part.values for name, part in parts.items()})
        return core, extended.only(sorted(core.node.free - {self.unknown}))

    @cached_property
    def discrete(self) -> frozenset[str]:
        """The given values that are orders, exponents or counts, over a range of which little can be said."""
        found: list[Node] = []
        for node in tree.walk(self.root):
            if node.op == "call":
                record = primitive_function(node.text, len(node.args))
                found += [node.args[record.parameters.index(order)] for order in record.orders]
        whole = (
            name for name in self.root.free if name in self.variables and self.variables[name].is_integer
        )
        return _counters(self.root).union(whole, *(node.free for node in found))


def twisted(z: Any) -> Any:
    return z.real + TWIST * z.imag if np.iscomplexobj(z) else z


def _counters(root: Node) -> frozenset[str]:
    """The symbols in an index, or in a limit of a sum or a product."""
    nodes = (node for node in tree.walk(root) if node.op in ("Sum", "Product", "index"))
    return frozenset().union(*(arg.free for node in nodes for arg in node.args[node.op != "index" :]))


def _written_out(node: Node) -> Node:
    """A short product as its factors, which can be differentiated."""
    if node.op == "Product":
        first, last = map(tree.rational, node.args[1:])
        if (
            first is not None
            and last is not None
            and first % 1 == last % 1 == 0
            and 0 <= last - first < _MOST_FACTORS
        ):
            indices = map(tree.number, range(int(first), int(last) + 1))
            return tree.mul(*(substitute(node.args[0], {node.text: k}) for k in indices))
    return node


def _steadied(slope: Node) -> Node:
    """With 1 - tanh^2 and 1 - coth^2 in forms that keep their sign where those functions level off.

    Whole orders of J and Y are made plain numbers, none negative, so that equal calls are enclosed once.
    """

    def rule(node: Node) -> Node:
        if node.op == "call" and node.text in ("besselj", "bessely"):
            if (order := tree.rational(node.args[0])) is None or order % 1:
                return node
            plain = call(node.text, tree.number(abs(order)), node.args[1])
            return tree.neg(plain) if order < 0 and order % 2 else plain
        if node.op != "add" or node.args[0] is not tree.ONE:
            return node
        for name, below, sign in (("tanh", "cosh", 1), ("coth", "sinh", -1)):
            for z in (part.args[0] for part in tree.walk(*node.args[1:2]) if part.text == name):
                if node is tree.sub(tree.ONE, tree.power(call(name, z), tree.TWO)):
                    return tree.div(tree.number(sign), tree.power(call(below, z), tree.TWO))
        return node

    return tree.rewrite(slope, rule)


def _moving_parts(unknown: str, *roots: Node) -> Iterator[Node]:
    """The parts that hold the unknown, but for those in the body of a sum or an integral."""
    seen, stack = set(), list(roots)
    while stack:
        part = stack.pop()
        if unknown in part.free and part not in seen:
            seen.add(part)
            yield part
            stack += part.args[part.op in RANGED :]


def _switches(node: Node) -> Iterator[Node]:
    if node.op == "relation":
        yield from _factors(tree.residual(node))
    elif node.op in ("inv", "pow"):
        yield from _factors(node.args[0])
    elif node.op == "call":
        record = primitive_function(node.text, len(node.args))
        yield from (fill(text, record, node) for text in (*record.poles, *(cut.where for cut in record.cuts)))
        if record.continuity == "piecewise":
            yield call("sin", tree.mul(tree.PI, node.args[0]))
        elif record.continuity == "mirrored":
            yield from _factors(node.args[0])


def _factors(node: Node) -> Iterator[Node]:
    if node.op in ("mul", "neg", "inv", "pow"):
        for factor in node.args[:1] if node.op == "pow" else node.args:
            yield from _factors(factor)
    else:
        yield node
