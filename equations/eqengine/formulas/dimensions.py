"""The dimension of an expression, found by walking the tree before anything can cancel."""

import math
import random
from collections.abc import Mapping
from typing import assert_never

from eqengine.ball import evaluate_complex
from eqengine.errors import ExpressionError
from eqengine.expr import chains, matrices, tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.functions.record import COMPARED, PURE, SHARED
from eqengine.functions.table import COORDINATES, function
from eqengine.syntax import to_text
from eqengine.syntax.text import brief
from eqengine.transforms.templates import fill
from eqengine.transforms.vectors import components
from eqengine.units import dimension

Powers = dict[str, float]
"""The power of each base dimension."""

_SCALE = "scale"
"""Among the powers, the decimal logarithm of the unit's size, which combines just as they do."""

_SPACE_DERIVATIVES = {"grad": 1, "div": 1, "curl": 1, "laplacian": 2}
_SHORT = {"length": "m", "mass": "kg", "time": "s", "current": "A", "temperature": "K"}


class Mismatch(Exception):
    """Two parts that must have the same dimension do not."""

    def __init__(self, node: Node, left: Powers, right: Powers) -> None:
        self.place, self.left, self.right = brief(node), describe(left), describe(right)
        self.factor = 10 ** abs(left.get(_SCALE, 0) - right.get(_SCALE, 0))


def has_units(formula: Formula) -> bool:
    """Whether every symbol in the relation has a unit."""
    return all(formula.variables[name].unit_text is not None for name in formula.relation.free)


def describe(powers: Powers | None) -> str:
    parts = [
        _SHORT.get(base.strip("[]"), base.strip("[]")) + ("" if power == 1 else f"^{power:.4g}")
        for base, power in sorted((powers or {}).items(), key=lambda pair: (-pair[1], pair[0]))
        if base != _SCALE and abs(power) > 1e-9
    ]
    size = 10 ** (powers or {}).get(_SCALE, 0)
    return " ".join([f"{size:.6g}"] * (abs(size - 1) > 1e-9) + parts) or "a pure number"


def dimension_of(formula: Formula, *, scaled: bool = False) -> Powers | None:
    """The dimension of both sides, or None if both are zero. Raises `Mismatch`."""
    return dimensions_of(formula, scaled=scaled)[0]


def dimensions_of(formula: Formula, *, scaled: bool = False) -> list[Powers | None]:
    """One dimension for each entry where there are matrices, whose entries may differ; otherwise just one."""
    walk, links = _Walk(formula.variables_with_components, {}, scaled), chains.links(formula.relation)
    variables = formula.variables
    is_mixed = any(variables[name].entry_units for name in formula.relation.free if name in variables)
    if not (is_mixed or matrices.has_matrices(formula.relation, variables)):
        return [walk.common(formula.relation, [walk.powers(link) for link in _measured(links)])]
    return [walk.powers(part) for link in _measured(links) for part in components(link, variables)]


def _measured(links: tuple[Node, ...]) -> list[Node]:
    """A number that ends a chain, as in ``Z = V/I = 50``, is in the unit of what comes before it."""
    count = len(links)
    while count > 1 and not links[count - 1].args[1].free and tree.is_equation(links[count - 1]):
        count -= 1
    return list(links[:count])


def scale_mismatch(formula: Formula) -> str | None:
    """Why the declared units do not cohere, as when f is in MHz and c in m/s; or None if they do."""
    if not has_units(formula):
        return None
    try:
        dimension_of(formula)
    except Mismatch:
        return None
    try:
        dimension_of(formula, scaled=True)
    except Mismatch as fault:
        numbers = [float(node.text) for node in tree.walk(formula.relation) if node.op == "number"]
        sizes = (fault.factor, 1 / fault.factor, fault.factor * math.pi)  # the last is the 180 of pi/180
        if any(math.isclose(number, size) for number in numbers for size in sizes):
            return None  # the author has written the conversion in
        return (
            f"the declared units differ by a factor of {fault.factor:.6g} in {fault.place}, and a "
            "relation is between plain numbers: declare units that cohere, or write the factor in"
        )
    return None


def _product(left: Powers | None, right: Powers | None, power: float = 1) -> Powers | None:
    if left is None or right is None:
        return None
    return {base: left.get(base, 0) + power * right.get(base, 0) for base in left | right}


class _Walk:
    """None is the dimension of zero and of infinity, which fit any other."""

    def __init__(
        self, variables: Mapping[str, Variable], bound: Mapping[str, Powers | None], scaled: bool
    ) -> None:
        self.variables, self.bound, self.scaled = variables, bound, scaled
        self.done: dict[Node, Powers | None] = {}

    def symbol(self, name: str) -> Powers | None:
        variable = self.variables.get(name)
        if name in self.bound or variable is None or variable.unit is None:
            return self.bound.get(name)
        found = dimension(variable.unit)
        return {**found.exponents, _SCALE: math.log10(found.scale) if self.scaled else 0}

    def common(self, node: Node, found: list[Powers | None]) -> Powers | None:
        known = [powers for powers in found if powers is not None]
        for other in known[1:]:
            if any(abs(power) > 1e-9 for power in (_product(known[0], other, -1) or {}).values()):
                raise Mismatch(node, known[0], other)
        return known[0] if known else None

    def powers(self, node: Node) -> Powers | None:
        if node not in self.done:
            self.done[node] = self.find(node)
        return self.done[node]

    def find(self, node: Node) -> Powers | None:
        args = [] if node.op in tree.BINDERS else [self.powers(arg) for arg in node.args]
        match node.op:
            case "Sum" | "Product" | "Integral" | "Derivative" | "Subs":
                return self.binder(node)
            case "number" | "constant":
                return None if node is tree.INFINITY or tree.rational(node) == 0 else {}
            case "name" | "index" | "apply":
                variable = self.variables.get(node.text)
                for name, found in zip(variable.of if variable else (), args, strict=False):
                    self.common(node, [self.symbol(name), found])
                return self.symbol(node.text)
            case "add" | "neg" | "relation":
                return self.common(node, args)
            case "Piecewise":
                return self.common(node, args[::2])
            case "mul":
                total: Powers | None = {}
                for factor in args:
                    total = _product(total, factor)
                return total
            case "inv":
                return _product({}, args[0], -1)
            case "pow":
                self.common(node, [args[1], {}])
                return (
                    _product({}, args[0], self.exponent(node.args[1]))
                    if any((args[0] or {}).values())
                    else args[0]
                )
            case "call":
                return self.call(node, args)
            case "and" | "or":
                return {}
            case "lhs" | "rhs" | "residual":
                raise ExpressionError(f"{to_text(node)} has no dimension until the equation is put in")
            case _:
                assert_never(node.op)

    def exponent(self, node: Node) -> float:
        """Its value, with an arbitrary number for each symbol that has none: x^n/y^n is then consistent."""
        arbitrary = {name: tree.number(random.Random(name).uniform(1, 2)) for name in node.free}
        fixed = {
            name: v.value for name, v in self.variables.items() if v.value is not None and v.range is None
        }
        indexed = any(part.op in ("apply", "index") for part in tree.walk(node))
        return math.pi if indexed else evaluate_complex(node, arbitrary | fixed).real

    def call(self, node: Node, args: list[Powers | None]) -> Powers | None:
        record = function(node.text, len(args))
        if record is None:
            return self.vector_call(node, args)
        if record.units not in (PURE, SHARED, COMPARED):
            return self.powers(fill(record.units, record, node))
        shared = self.common(node, [*args, {}] if record.units == PURE else args)
        return shared if record.units == SHARED else {}

    def vector_call(self, node: Node, args: list[Powers | None]) -> Powers | None:
        if node.text == "vector":
            return self.common(node, args)
        if node.text in ("dot", "cross"):
            return _product(args[0], args[1])
        length = next(filter(None, map(self.symbol, COORDINATES)), dict(dimension("m").exponents))
        return _product(args[0], length, -_SPACE_DERIVATIVES[node.text])

    def binder(self, node: Node) -> Powers | None:
        if node.op == "Derivative" and len(node.args) == 2:
            body = self.powers(node.args[0])
            return _product(body, self.symbol(node.text), -self.exponent(node.args[1]))
        ends = [self.powers(end) for end in node.args[1:]]
        own = {} if node.op in ("Sum", "Product") else self.symbol(node.text)
        variable = self.common(node, [own, *ends])
        body = _Walk(self.variables, {**self.bound, node.text: variable}, self.scaled).powers(node.args[0])
        if node.op == "Product":
            return _product({}, body, self.exponent(tree.add(tree.sub(node.args[2], node.args[1]), tree.ONE)))
        return (
            _product(body, variable, {"Integral": 1, "Derivative": -1}[node.op])
            if node.op in ("Integral", "Derivative")
            else body
        )
