"""Turn a tree into statements: branches for a Piecewise, loops for sums, and a name for each shared part."""

import re
from collections import ChainMap, Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import product
from typing import NamedTuple, NoReturn, assert_never

from eqengine.codegen import expressions, rewritings
from eqengine.codegen.evident import is_whole, least, may_be_negative
from eqengine.codegen.explicit import Explicit
from eqengine.codegen.expressions import Expr, spelt
from eqengine.codegen.languages import FORTRAN, PYTHON, C, Language
from eqengine.codegen.names import Names
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.functions import constants
from eqengine.functions.record import Composite, Primitive
from eqengine.functions.table import function
from eqengine.syntax import parse
from eqengine.transforms.substitution import substitute
from eqengine.transforms.templates import fill

INDENT = "    "

_PARTS = ("Abs", "re", "im", "arg")
_WORTH_A_NAME = 4
"""Chosen: a shared part of fewer nodes reads better written out."""


class Value(NamedTuple):
    expression: Expr
    is_complex: bool = False


class Body:
    """The statements of one function.

    A part is worked in complex numbers if it holds any, or if it is ``widened``: what takes it accepts a
    complex value, so that a root or a logarithm of a negative number must give one.
    """

    def __init__(
        self, source: Explicit, language: Language, names: Names, spelling: Mapping[str, str]
    ) -> None:
        self.language, self.names, self.owner = language, names, source.formula.name
        self.variables = dict(source.variables)
        self.spelling = dict(spelling)
        self.lines: list[str] = []
        self.locals: dict[str, bool] = {}
        """Each local variable, and whether it is complex."""
        self.has_control = False
        self._known: ChainMap[tuple[Node, bool], Value] = ChainMap()
        self._uses = Counter(arg for node in tree.walk(*source.bodies) for arg in node.args)
        defined = (name for name, each in source.formula.definitions.items() if not each.parameters)
        self._defined = {source.formula.expand(tree.name(name)): name for name in defined}
        for variable in source.parameters:
            self.spelling |= dict(
                zip((part.name for part in variable.components), self.entries(variable), strict=True)
            )

    def entries(self, variable: Variable) -> list[str]:
        first, name = self.language.first_index, self.spelling[variable.name]
        places = product(*(map(str, range(first, first + length)) for length in variable.value_shape))
        return [self.element(name, place) if place else name for place in places]

    def element(self, name: str, indices: Iterable[str]) -> str:
        opening, joint, closing = self.language.element
        return name + opening + joint.join(indices) + closing

    def refuse(self, why: str) -> NoReturn:
        raise ExpressionError(f"{self.owner} cannot be written in {self.language.title}: {why}")

    def give(self, target: str, body: Node, *, is_complex: bool) -> None:
        value = self.value(body, is_complex)
        if value.is_complex and not is_complex:
            value = self.value(self.template(rewritings.IF_REAL, z=self.held(value)), False)
        self.assign(target, value)

    def show(self, value: Value) -> str:
        return expressions.show(value.expression, self.language)

    def assign(self, target: str, value: Value) -> None:
        self.lines.append(f"{target} = {self.show(value)}{self.language.end_statement}")

    def local(self, wanted: str, *, is_complex: bool = False) -> str:
        name = self.names.new(wanted or f"t{len(self.locals) + 1}")
        self.locals[name] = is_complex
        return name

    def named(self, value: Value, wanted: str = "") -> Value:
        if value.expression.is_Symbol and re.fullmatch(r"[\w.]+", value.expression.name):
            return value
        name = self.local(wanted, is_complex=value.is_complex)
        self.assign(name, value)
        return Value(spelt(name), value.is_complex)

    def held(self, value: Value, like: Variable | None = None) -> Node:
        """A tree that stands for a value which has been worked out."""
        key = f"({len(self.spelling)})"
        self.spelling[key] = self.show(self.named(value))
        self.variables[key] = (
            replace(like or Variable(key), assume="complex") if value.is_complex else like or Variable(key)
        )
        return tree.name(key)

    def template(self, text: str, **values: Node) -> Node:
        return substitute(parse(text, undeclared=True), values)

    @contextmanager
    def block(self, depth: int = 1) -> Iterator[None]:
        """What is worked out within is forgotten afterwards, as the block may not run."""
        start, self._known = len(self.lines), self._known.new_child()
        yield
        self.lines[start:] = [INDENT * depth + line for line in self.lines[start:]]
        self._known = self._known.parents

    def value(self, node: Node, widened: bool) -> Value:
        if (node, widened) not in self._known:
            value = self.compute(node, widened)
            is_shared = self._uses[node] > 1 and tree.size(node) >= _WORTH_A_NAME and node.op != "inv"
            if (is_shared or node in self._defined) and not tree.is_condition(node):
                value = self.named(value, self._defined.get(node, ""))
            self._known[node, widened] = value
        return self._known[node, widened]

    def real(self, node: Node) -> Value:
        value = self.value(node, False)
        return self.native("re", [value], False) if value.is_complex else value

    def compute(self, node: Node, widened: bool) -> Value:
        match node.op:
            case "number":
                return Value(expressions.literal(node.text, self.language))
            case "name":
                return Value(spelt(self.spelling[node.text]), self.variables[node.text].assume == "complex")
            case "constant":
                if node.text in self.language.constants:
                    return Value(spelt(self.language.constants[node.text]), node is tree.J)
                return Value(expressions.literal(constants.RECORDS[node.text].digits or "", self.language))
            case "add" | "mul" | "neg" | "inv":
                return self.arithmetic(node.op, [self.value(arg, widened) for arg in node.args])
            case "pow":
                return self.power(*node.args, widened=widened)
            case "call":
                return self.call(node, widened)
            case "index":
                return self.indexed(node)
            case "Piecewise":
                return self.piecewise(tree.branches(node), widened)
            case "Sum" | "Product":
                return self.loop(node, widened)
            case "Integral":
                return self.integral(node, widened)
            case "relation":
                is_ordered = node.text not in ("=", "~=", "!=")
                left, right = (self.real(arg) if is_ordered else self.value(arg, False) for arg in node.args)
                return Value(expressions.comparison(left.expression, node.text, right.expression))
            case "and" | "or":
                parts = [self.show(self.value(arg, False)) for arg in node.args]
                return Value(expressions.logic(node.op, parts, self.language))
            case "apply" | "Derivative" | "Subs" | "lhs" | "rhs" | "residual":
                raise ExpressionError(f"{self.owner} holds {node.text or node.op}, which has no formula")
            case _:
                assert_never(node.op)

    def arithmetic(self, op: str, values: list[Value]) -> Value:
        parts = [value.expression for value in values]
        found = expressions.total(parts) if op == "add" else expressions.product(op, parts, self.language)
        return Value(found, any(value.is_complex for value in values))

    def power(self, base: Node, exponent: Node, *, widened: bool) -> Value:
        exact, value = tree.rational(exponent), self.value(base, widened)
        if exact is not None and exact.denominator == 1 and 0 < abs(exact) < 2**31:
            return Value(self.atom(value) ** int(exact), value.is_complex)
        raised = self.value(exponent, widened)
        if not is_whole(exponent, self.variables):
            value = (
                self.on_upper_side(value)
                if value.is_complex or (widened and may_be_negative(base, self.variables))
                else value
            )
            if self.language is PYTHON:  # whose ** makes a complex number of a negative float
                return Value(
                    spelt(f"np.power({self.show(value)}, {self.show(raised)})"),
                    value.is_complex or raised.is_complex,
                )
        elif self.language is FORTRAN:  # Fortran has no real power of a negative number
            raised = Value(spelt(self.whole(exponent)))
        return Value(
            self.atom(Value(self.atom(value) ** raised.expression), bare=self.language is C),
            value.is_complex or raised.is_complex,
        )

    def atom(self, value: Value, *, bare: bool = False) -> Expr:
        return (
            value.expression
            if value.expression.is_Symbol
            else spelt(self.show(value) if bare else f"({self.show(value)})")
        )

    def on_upper_side(self, value: Value) -> Value:
        """As a complex number whose imaginary part is no negative zero, so that it has principal values."""
        return Value(spelt(f"({self.show(value)} + {self.language.constants['0j']})"), True)

    def whole(self, node: Node) -> str:
        exact = tree.rational(node)
        is_plain = exact is not None and exact >= 0
        return str(exact) if is_plain else self.language.to_whole.format(self.show(self.real(node)))

    def indexed(self, node: Node) -> Value:
        variable = self.variables[node.text]
        if len(node.args) > 1:
            self.refuse(f"{node.text} has more than one index")
        index = tree.add(node.args[0], tree.number(self.language.first_index - variable.first_index))
        return Value(
            spelt(self.element(self.spelling[node.text], [self.whole(index)])), variable.assume == "complex"
        )

    def native(self, name: str, values: list[Value], is_complex: bool, order: str = "") -> Value:
        form = {**self.language.real_functions, **self.language.functions}[name, len(values)]
        texts = [self.show(value) for value in values]
        return Value(spelt(form.format(order or texts[0], *texts[1:])), is_complex)

    def call(self, node: Node, widened: bool) -> Value:
        name, language, record = node.text, self.language, function(node.text, len(node.args))
        assert record, "matrices have been written out"
        if len(node.args) > len(record.parameters):
            return self.value(tree.call(name, tree.call(name, *node.args[:-1]), node.args[-1]), widened)
        key = name, len(node.args)
        takes_complex = key in language.functions
        is_real_only = key in language.real_functions and not (widened and name.startswith("log"))
        orders = [record.parameters.index(order) for order in getattr(record, "orders", ())]
        wide = name in _PARTS or (widened and not is_real_only)
        values = [self.value(arg, wide and place not in orders) for place, arg in enumerate(node.args)]
        is_complex = any(value.is_complex for value in values)
        if name in ("re", "im", "conjugate", "arg") and not is_complex:
            means = {"im": "0", "arg": "Piecewise((pi, z < 0), (0, True))"}.get(name, "z")
            return self.value(self.template(means, z=node.args[0]), False)
        if takes_complex or (is_real_only and not is_complex):
            return self.built_in(node, values, orders, widened=widened and takes_complex)
        means = record.means if isinstance(record, Composite) else rewritings.IN_OTHERS.get(name, "")
        if name == "binomial" and not is_complex:
            negative = rewritings.NEGATIVE_BINOMIAL * may_be_negative(node.args[0], self.variables)
            means = f"Piecewise({negative}{rewritings.BINOMIAL})"
        if not means:
            self.refuse(f"it has no {record.signature}" + " for complex numbers" * is_real_only)
        args = (
            arg if tree.size(arg) < _WORTH_A_NAME or is_whole(arg, self.variables) else self.held(value)
            for arg, value in zip(node.args, values, strict=True)
        )
        return self.value(fill(means, record, node.with_args(args)), widened)

    def built_in(self, node: Node, values: list[Value], orders: list[int], *, widened: bool) -> Value:
        name, record = node.text, function(node.text, len(node.args))
        if any(values[place].is_complex for place in orders):
            self.refuse(f"it has no {name} of a complex order")
        if name in self.language.whole_order:
            order = node.args[0]
            if not is_whole(order, self.variables):
                self.refuse(f"it has {name} only of an order that is declared a whole number")
            if name.startswith("bessel") and may_be_negative(order, self.variables):
                reflected = f"Piecewise(((-1)^n, n < 0), (1, True))*{name}(Abs(n), z)"
                return self.value(self.template(reflected, n=order, z=node.args[1]), False)
            return self.native(name, values, False, self.whole(order))
        cuts = record.cuts if isinstance(record, Primitive) else ()
        if name == "arg" or (
            record
            and any(
                self.meets(fill(cut.where, record, node), values, widened and not cut.is_imaginary)
                for cut in cuts
            )
        ):
            values = [*values[:-1], self.on_upper_side(values[-1])]
        is_complex = any(value.is_complex for value in values) and name not in _PARTS
        found = self.native(name, values, is_complex)
        if is_complex and name in rewritings.ON_CUT:
            return self.value(
                self.template(rewritings.ON_CUT[name], f=self.held(found), z=self.held(values[0])), True
            )
        return found

    def meets(self, cut: Node, values: list[Value], widened: bool) -> bool:
        """Whether a call may lie on a branch cut, and must then give its principal value."""
        return values[-1].is_complex or (widened and may_be_negative(cut, self.variables))

    def piecewise(self, branches: list[tuple[Node, Node]], widened: bool, target: str = "") -> Value:
        """Where no condition holds, the value is NaN."""
        target, self.has_control = target or self.local(""), True
        opening, another, otherwise = self.language.branch

        def choose(value: Value) -> None:
            self.locals[target] |= value.is_complex
            self.assign(target, value)

        if branches[0][1] is tree.TRUE:
            choose(self.value(branches[0][0], widened))
            return Value(spelt(target), self.locals[target])
        for place, (value, condition) in enumerate([*branches, (None, tree.TRUE)]):
            if place and condition is not tree.TRUE and self.needs_statements(condition):
                self.lines.append(otherwise)
                with self.block():
                    self.piecewise(branches[place:], widened, target)
                break
            test = "" if condition is tree.TRUE else self.show(self.value(condition, False))
            self.lines.append((another if place else opening).format(test) if test else otherwise)
            with self.block():
                choose(
                    Value(spelt(self.language.constants["nan"]))
                    if value is None
                    else self.value(value, widened)
                )
            if not test:
                break
        self.lines += self.language.end_branch.splitlines()
        return Value(spelt(target), self.locals[target])

    def needs_statements(self, condition: Node) -> bool:
        """Whether anything must be worked out before it is tested. The trial leaves no trace."""
        start, before = len(self.lines), dict(self.locals)
        with self.block():
            self.value(condition, False)
        needs, self.locals = len(self.lines) > start, before
        del self.lines[start:]
        return needs

    def bound(self, node: Node, *, is_integer: bool) -> tuple[str, Node]:
        """A new name for the variable of a sum or an integral, and the body in terms of it."""
        name = self.local(node.text)
        variable = Variable(name, assume="integer" if is_integer else "real")
        key = self.held(Value(spelt(name)), variable)
        body = substitute(node.args[0], {node.text: key})
        self._uses.update(
            arg
            for part in tree.walk(body)
            if key.text in part.free
            for arg in part.args
            if key.text in arg.free
        )
        return name, body

    def loop(self, node: Node, widened: bool) -> Value:
        _, low, high = node.args
        if tree.infinite_sign(low) or tree.infinite_sign(high):
            self.refuse(f"its {node.op} has no end")
        is_sum, self.has_control = node.op == "Sum", True
        first, last = self.show(self.real(low)), self.show(self.real(high))
        target = self.local("total" if is_sum else "product")
        self.assign(target, self.value(tree.ZERO if is_sum else tree.ONE, False))
        name, body = self.bound(node, is_integer=True)
        self.lines += self.language.loop.format(name, first, last).splitlines()
        with self.block():
            term = self.value(body, widened)
            self.assign(target, self.arithmetic("add" if is_sum else "mul", [Value(spelt(target)), term]))
        self.lines += self.language.end_loop.format(name).splitlines()
        self.locals[target] = term.is_complex
        found = Value(spelt(target), term.is_complex)
        if (start := tree.rational(low)) is not None and least(high, self.variables) >= start - 1:
            return found
        # With its limits the wrong way round a sum is not empty, but the negative of the terms between.
        return self.value(
            self.template("Piecewise((s, b >= a - 1))", s=self.held(found), a=low, b=high), False
        )

    def integral(self, node: Node, widened: bool) -> Value:
        if self.language is not PYTHON:
            self.refuse("it holds an integral")
        ends, self.has_control = [self.value(end, False) for end in node.args[1:]], True
        if any(end.is_complex for end in ends):
            self.refuse("it holds an integral with a complex limit")
        integrand = self.names.new("integrand")
        name, body = self.bound(node, is_integer=False)
        self.lines.append(f"def {integrand}({name}):")
        with self.block():
            value = self.value(body, widened)
            self.lines.append(f"return {self.show(value)}")
        options = "epsabs=0, epsrel=1e-10, limit=200" + ", complex_func=True" * value.is_complex
        call = f"integrate.quad({integrand}, {self.show(ends[0])}, {self.show(ends[1])}, {options})[0]"
        return self.named(Value(spelt(call), value.is_complex))
