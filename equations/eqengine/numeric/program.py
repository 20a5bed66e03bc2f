"""Compile lowered trees into a straight line of steps, each common subexpression once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import assert_never

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import COMPUTED
from eqengine.numeric.cancellation import Cancellation
from eqengine.numeric.interpreter import constant
from eqengine.numeric.kernels import has_vector_tangent, kernel
from eqengine.numeric.lowering import factors, terms

COMPARISONS = frozenset({"=", "!=", "<", "<=", ">", ">="})
_REAL_VALUED = frozenset(record.name for record in COMPUTED.values() if record.is_real_valued)
_MAX_MULTIPLIED_POWER = 16
"""Tuned: a higher power is left to ``pow``."""


@dataclass(frozen=True)
class Instruction:
    """Slot ``out`` gets ``op`` of the slots ``args``. ``op`` is an operator, ``where`` or a kernel's name."""

    op: str
    args: tuple[int, ...]
    out: int


@dataclass(frozen=True, eq=False)
class Guard:
    """A `Cancellation`, with slots for nodes."""

    value: int
    scales: tuple[int, ...]
    least: float


@dataclass(frozen=True, eq=False)
class Loop:
    """Many steps as one ``routine``, of a mask for its doubts and the slots. It tells whether it has any."""

    args: tuple[int, ...]
    outs: tuple[int, ...]
    routine: Callable[..., bool]


Step = Instruction | Guard | Loop


def reads(step: Step) -> tuple[int, ...]:
    return (step.value, *step.scales) if isinstance(step, Guard) else step.args


@dataclass(frozen=True)
class Program:
    """Steps over numbered slots. ``types`` has float, complex or bool for each slot.

    ``tested`` names the inputs that its loops hold to their assumptions.
    """

    inputs: Mapping[str, int]
    constants: Mapping[int, complex]
    steps: tuple[Step, ...]
    outputs: tuple[int, ...]
    types: tuple[type, ...]
    tested: frozenset[str] = frozenset()


class _Unsupported(Exception):
    """The tree needs a sum, an integral or something else that only `Interpreter` does."""


def compile_program(
    roots: Sequence[Node],
    complex_names: frozenset[str] = frozenset(),
    hazards: Iterable[Cancellation] = (),
    *,
    for_large_arrays: bool = False,
    may_be_complex: bool = False,
) -> Program | None:
    """The program for some trees, or None if they are more than closed forms.

    Real arithmetic has no root of a negative number. If the first tree ``may_be_complex``, a root that is
    one of its factors, as in a propagation constant, is let go imaginary.
    """
    imaginary = {f for f, _ in factors(roots[0]) if f.text == "sqrt"} if may_be_complex else set()
    builder = _Builder(complex_names, hazards, for_large_arrays and has_vector_tangent(), imaginary)
    try:
        outputs = tuple(map(builder.slot, roots))
        builder.place_remaining_guards()
    except _Unsupported:
        return None
    return Program(builder.inputs, builder.constants, tuple(builder.steps), outputs, tuple(builder.types))


class _Builder:
    def __init__(
        self,
        complex_names: frozenset[str],
        hazards: Iterable[Cancellation],
        by_tangents: bool,
        imaginary: set[Node],
    ) -> None:
        self.complex_names, self.by_tangents, self.imaginary = complex_names, by_tangents, imaginary
        self.waiting = list(hazards)
        self.inputs: dict[str, int] = {}
        self.constants: dict[int, complex] = {}
        self.steps: list[Instruction | Guard] = []
        self.types: list[type] = []
        self.done: dict[object, int] = {}

    def new(self, kind: type) -> int:
        self.types.append(kind)
        return len(self.types) - 1

    def slot(self, node: Node) -> int:
        if node not in self.done:
            self.done[node] = self.build(node)
            # A guard runs as soon as it can, while its operands are in the cache.
            for hazard in [hazard for hazard in self.waiting if hazard.value is node]:
                self.guard(hazard)
        return self.done[node]

    def guard(self, hazard: Cancellation) -> None:
        self.waiting.remove(hazard)
        self.steps.append(Guard(self.slot(hazard.value), tuple(map(self.slot, hazard.scales)), hazard.least))

    def place_remaining_guards(self) -> None:
        while self.waiting:
            self.guard(self.waiting[0])

    def number(self, value: complex) -> int:
        key = (type(value), value)
        if key not in self.done:
            self.done[key] = self.new(type(value))
            self.constants[self.done[key]] = value
        return self.done[key]

    def emit(self, op: str, *args: int) -> int:
        key = (op, *(sorted(args) if op in ("+", "*") else args))
        if key not in self.done:
            has_complex = any(self.types[arg] is complex for arg in args)
            is_complex = op == "complex_sqrt" or (has_complex and op not in _REAL_VALUED)
            if is_complex and op in COMPARISONS:
                raise _Unsupported
            logical = op in COMPARISONS or op in ("and", "or")
            self.done[key] = self.new(bool if logical else complex if is_complex else float)
            self.steps.append(Instruction(op, args, self.done[key]))
        return self.done[key]

    def fold(self, op: str, slots: Iterable[int]) -> int:
        return reduce(lambda left, right: self.emit(op, left, right), slots)

    def build(self, node: Node) -> int:
        if not node.free and not tree.is_condition(node):
            return self.fixed(node)
        match node.op:
            case "name":
                self.inputs[node.text] = self.new(complex if node.text in self.complex_names else float)
                return self.inputs[node.text]
            case "add" | "neg":
                return self.sum(node)
            case "mul" | "inv":
                return self.product(node)
            case "pow":
                return self.power(*node.args)
            case "call" if node.text == "cot":
                return self.emit("/", self.number(1.0), self.emit("tan", self.slot(node.args[0])))
            case "call" if node.text != "floor":
                args = [self.slot(arg) for arg in node.args]
                if kernel(node.text, len(args)).complex is None and complex in (
                    self.types[arg] for arg in args
                ):
                    raise _Unsupported
                if self.by_tangents and node.text in ("sin", "cos") and self.types[args[0]] is float:
                    return self.sinusoid(node.text, args[0])
                if node in self.imaginary and self.types[args[0]] is float:
                    return self.emit("complex_sqrt", *args)
                return self.emit(node.text, *args)
            case "Piecewise":
                return self.choice(tree.branches(node))
            case "relation":
                return self.emit(node.text.lstrip("~"), *map(self.slot, node.args))
            case "and" | "or":
                return self.fold(node.op, map(self.slot, node.args))
            case "number" | "constant" | "call" | "apply" | "index" | "Sum" | "Product" | "Integral":
                raise _Unsupported
            case "Derivative" | "Subs" | "lhs" | "rhs" | "residual":
                raise _Unsupported
            case _:
                assert_never(node.op)

    def fixed(self, node: Node) -> int:
        value = constant(node)
        if value is None:
            raise _Unsupported
        return self.number(value)

    def sinusoid(self, name: str, angle: int) -> int:
        """A sine or a cosine from tangents. Nothing is subtracted, so it keeps its digits at the zeros."""
        one = self.number(1.0)
        half = self.emit("tan", self.emit("*", self.number(0.5), angle))
        if name == "sin":
            return self.emit("/", self.emit("+", half, half), self.emit("+", one, self.emit("*", half, half)))
        whole = self.emit("tan", angle)
        secant = self.emit("sqrt", self.emit("+", one, self.emit("*", whole, whole)))
        return self.emit("/", self.emit("copysign", one, self.emit("*", half, whole)), secant)

    def sum(self, node: Node) -> int:
        (first, sign), *rest = sorted(terms(node), key=lambda term: -term[1])
        total = self.slot(first) if sign > 0 else self.emit("neg", self.slot(first))
        for term, sign in rest:
            total = self.emit("+" if sign > 0 else "-", total, self.slot(term))
        return total

    def product(self, node: Node) -> int:
        """Constants are gathered into one, and divisors too, since a division costs several products."""
        parts = [(factor, power) for factor, power in factors(node) if factor is not tree.ONE]
        top, bottom = ([f for f, power in parts if power == side and f.free] for side in (1, -1))
        above, below = (tree.mul(*(f for f, p in parts if p == side and not f.free)) for side in (1, -1))
        if above is tree.ONE and top and below is not tree.ONE:
            bottom.append(below)  # x/3 is exact more often than x*(1/3)
        elif not top or above is not below:
            top.insert(0, tree.div(above, below))

        def multiplied(nodes: list[Node]) -> int:
            return self.fold("*", sorted(map(self.slot, nodes), key=lambda s: self.types[s] is complex))

        return self.emit("/", multiplied(top), multiplied(bottom)) if bottom else multiplied(top)

    def power(self, base: Node, exponent: Node) -> int:
        exact = tree.rational(exponent)
        if exact and exact.denominator <= 2 and abs(exact) <= _MAX_MULTIPLIED_POWER:
            raised = self.multiply_out(self.slot(base), abs(exact))
            return raised if exact > 0 else self.emit("/", self.number(1.0), raised)
        return self.emit("^", self.slot(base), self.slot(exponent))

    def multiply_out(self, base: int, exponent: Fraction) -> int:
        if exponent == 1:
            return base
        if exponent < 1:
            return self.emit("sqrt", base)
        if rest := exponent % 1 or exponent % 2:
            return self.emit("*", self.multiply_out(base, exponent - rest), self.multiply_out(base, rest))
        half = self.multiply_out(base, exponent / 2)
        return self.emit("*", half, half)

    def choice(self, branches: list[tuple[Node, Node]]) -> int:
        if not branches:
            raise _Unsupported  # with no last resort there may be no value, which a program cannot report
        (value, condition), *rest = branches
        if condition is tree.TRUE:
            return self.slot(value)
        return self.emit("where", self.slot(condition), self.slot(value), self.choice(rest))
