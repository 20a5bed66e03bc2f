"""The bridge between the expression tree and SymPy, in both directions."""

import sys
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cache
from typing import Any, assert_never

import sympy as sp
from sympy.core.function import AppliedUndef, ArgumentIndexError

from eqengine.errors import ExpressionError
from eqengine.expr import chains, matrices, tree
from eqengine.expr.tree import OPS, RANGED, Node
from eqengine.expr.variables import Variable
from eqengine.functions import constants
from eqengine.functions.libraries import flint, precision
from eqengine.functions.record import Composite, Primitive, listed_name
from eqengine.functions.table import FUNCTIONS, function, primitive_function
from eqengine.syntax.size_limits import MAX_ORDER, MAX_VALUE_DIGITS
from eqengine.transforms.templates import fill
from eqengine.transforms.vectors import with_arguments, with_components, written_out

Expr = Any
"""A SymPy object. SymPy ships no type annotations."""
Reader = Callable[[Expr], Node]

_CONSTANTS = {name: getattr(sp, record.sympy) for name, record in constants.RECORDS.items() if record.sympy}
_RELATIONS = {"~=": sp.Eq, "=": sp.Eq, "!=": sp.Ne, "<": sp.Lt, "<=": sp.Le, ">": sp.Gt, ">=": sp.Ge}
_LITERAL_LIMITS = {"factorial": MAX_VALUE_DIGITS, "order": MAX_ORDER}
_OUR_NAMES = {r.sympy or r.name: r.name for r in FUNCTIONS.values() if not callable(r.sympy)}


def symbol(variable: Variable) -> Expr:
    """The SymPy Symbol, IndexedBase or Function that stands for a variable."""
    facts = dict.fromkeys(variable.assume.split(), True)
    if variable.indexed:
        return sp.IndexedBase(variable.name, **facts)
    return (sp.Function if variable.of else sp.Symbol)(variable.name, **facts)


def to_sympy(root: Node, variables: Mapping[str, Variable]) -> Expr:
    """Build the SymPy object for a tree. Matrices are written out; a relation stays unevaluated."""
    if chains.is_chain(root) and any(map(tree.is_equation, root.args)):
        return sp.And(*(to_sympy(link, variables) for link in root.args))
    parts = written_out(with_arguments(root, variables), variables)
    builder = _Builder(with_components(variables))

    def gathered(nodes: Iterable[Node]) -> Expr:
        built = [builder.build(node) for node in nodes]
        return sp.ImmutableMatrix(*parts.size, built) if parts.shape else built[0]

    if root.op != "relation":
        return gathered(parts.entries)
    left, right = (gathered(part.args[side] for part in parts.entries) for side in (0, 1))
    return _RELATIONS[root.text](left, right, evaluate=False)


def _power(base: Expr, exponent: Expr) -> Expr:
    # The parser bounds literal powers; this catches those that only appear once terms cancel.
    if exponent.is_Rational:
        bits = sum(abs(r.p).bit_length() + r.q.bit_length() - 2 for r in base.atoms(sp.Rational))
        if abs(exponent) * bits > 10 * MAX_VALUE_DIGITS:
            raise ExpressionError(f"a power is past the limit of {MAX_VALUE_DIGITS:,} digits")
    return base**exponent


@cache
def _function_class(name: str, count: int) -> Expr:
    """A function that SymPy lacks, with the derivatives and the values of its record."""
    record: Primitive = primitive_function(name, count)

    def fdiff(self: Expr, argindex: int = 1) -> Expr:
        if (template := record.derivatives[argindex - 1]) is None:
            raise ArgumentIndexError(self, argindex)
        slope = to_sympy(fill(template, record, tree.call(name, *map(tree.name, record.parameters))), {})
        return slope.xreplace({s: self.args[record.parameters.index(s.name)] for s in slope.free_symbols})

    def evalf(self: Expr, bits: int) -> Expr:
        digits = bits // 3 + 10  # more than those bits hold
        parts = [arg.evalf(digits).as_real_imag() for arg in self.args]
        if not all(part.is_Number and part.is_finite for pair in parts for part in pair):
            return None
        with precision(8 * digits):
            value = record.ball(*(flint.acb(*map(str, pair)).mid() for pair in parts))
            if not (value.is_finite() and value.rel_accuracy_bits() >= bits):
                return None
            real, imag = (part.mid().str(digits, radius=False) for part in (value.real, value.imag))
        return sp.Float(real, digits) + sp.I * sp.Float(imag, digits)

    members = {"nargs": count, "fdiff": fdiff, "_eval_evalf": evalf, "is_from_record": True}
    return type(name, (sp.Function,), members)


class _Builder:
    def __init__(self, variables: Mapping[str, Variable]) -> None:
        self.variables = variables
        self.done: dict[Node, Expr] = {}

    def symbol(self, name: str) -> Expr:
        return symbol(self.variables.get(name) or Variable(name))

    def build(self, node: Node) -> Expr:
        if node not in self.done:
            try:
                self.done[node] = self.convert(node)
            except ExpressionError:
                raise
            except (TypeError, ValueError, ZeroDivisionError) as error:
                raise ExpressionError(f"SymPy cannot represent this expression: {error}") from error
        return self.done[node]

    def bound(self, node: Node) -> Expr:
        # A declared sign says nothing about the range that a bound variable runs over.
        dummy = Variable(node.text, assume="real" if node.op == "Integral" else "integer")
        inner = _Builder({**self.variables, node.text: dummy})
        limits = (symbol(dummy), self.build(node.args[1]), self.build(node.args[2]))
        declared = self.variables.get(node.text)
        if declared and (declared.assume == dummy.assume or _covers(declared, dummy, limits[1:])):
            inner, limits = self, (symbol(declared), *limits[1:])
        return getattr(sp, node.op)(inner.build(node.args[0]), limits)

    def call(self, node: Node, args: list[Expr]) -> Expr:
        record = function(node.text, len(args))
        assert record, "vectors have been written out"
        limit = _LITERAL_LIMITS.get(record.literal_cost or "")
        if limit and args[0].is_Rational and abs(args[0]) > limit:
            raise ExpressionError(f"the argument of {node.text} is past the limit of {limit:,}")
        if record.sympy is None:
            if isinstance(record, Composite):
                return self.build(fill(record.means, record, node))
            return _function_class(node.text, len(args))(*args)
        return (getattr(sp, record.sympy) if isinstance(record.sympy, str) else record.sympy)(*args)

    def convert(self, node: Node) -> Expr:
        args = [] if node.op in RANGED else [self.build(arg) for arg in node.args]
        match node.op:
            case "Sum" | "Product" | "Integral":
                return self.bound(node)
            case "number":
                return sp.Rational(*Fraction(node.text).as_integer_ratio())
            case "name":
                return self.symbol(node.text)
            case "constant":
                return _CONSTANTS[node.text]
            case "add" | "mul" | "and" | "or":
                return getattr(sp, node.op.capitalize())(*args)
            case "neg":
                return -args[0]
            case "inv":
                return 1 / args[0]
            case "pow":
                return _power(*args)
            case "call":
                return self.call(node, args)
            case "apply":
                return self.symbol(node.text)(*args)
            case "index":
                return self.symbol(node.text)[tuple(args)]
            case "Derivative":
                return sp.Derivative(args[0], (self.symbol(node.text), args[1] if args[1:] else 1))
            case "Subs":
                return sp.Subs(args[0], self.symbol(node.text), args[1])
            case "Piecewise":
                return sp.Piecewise(*zip(args[::2], args[1::2], strict=True))
            case "relation":
                return _RELATIONS[node.text](*args)
            case "lhs" | "rhs" | "residual":
                raise ExpressionError(f"{node.op}({node.text}) can be used only in a check")
            case _:
                assert_never(node.op)


def _covers(declared: Variable, dummy: Variable, ends: tuple[Expr, ...]) -> bool:
    """Whether a declared symbol's assumptions hold all through a sum or integral between these ends."""
    if declared.is_integer != dummy.is_integer or declared.assume == "complex" or not declared.is_scalar:
        return False
    fact = "is_extended_positive" if declared.assume == "positive integer" else "is_extended_nonnegative"
    return all(getattr(end, fact) for end in ends)


def from_sympy(expression: Expr) -> Node:
    """The tree for a SymPy expression, relation or matrix. One of three entries is a vector."""
    return top_from_sympy(sp.sympify(expression, strict=True), from_sympy)


def top_from_sympy(e: Expr, read: Reader) -> Node:
    """The tree for the outermost operation. ``read`` gives those of its arguments."""
    for text, constant in _CONSTANTS.items():
        if e is constant:
            return Node("constant", text)
    if isinstance(e, sp.MatrixBase):
        if len(e) == 3:
            return tree.call("vector", *map(read, e))
        return matrices.matrix(map(read, row) for row in e.tolist())
    if e.is_Rational or e.is_Float:
        return _float_from_sympy(e) if e.is_Float else tree.number(Fraction(e.p, e.q))
    if e.is_Symbol:
        return tree.name(f"{e.name}_{e.dummy_index}" if e.is_Dummy else e.name)
    if e is sp.E or e is -sp.oo:
        return tree.call("exp", tree.ONE) if e is sp.E else tree.neg(tree.INFINITY)
    if e.is_Add:
        return tree.add(*map(read, e.as_ordered_terms()))
    if e.is_Mul or e.is_Pow:
        return _product_from_sympy(e, read)
    return _compound_from_sympy(e, read)


def _float_from_sympy(e: Expr) -> Node:
    """A double's shortest decimal or, if no double holds it, all of its digits."""
    if abs(e) < sys.float_info.max and sp.Rational(float(e)) == sp.Rational(e):
        return tree.number(float(e))
    digits = Node("number", sp.sstr(abs(e), full_prec=False))
    return tree.neg(digits) if e < 0 else digits


def _product_from_sympy(e: Expr, read: Reader) -> Node:
    coefficient, rest = e.as_coeff_Mul(rational=True)
    top, bottom = [tree.number(abs(coefficient.p))], [tree.number(coefficient.q)]
    if coefficient == 1 and e.is_Mul and e.args[0].is_Float and e.args[0] < 0:
        return tree.neg(read(sp.Mul(-e.args[0], *e.args[1:], evaluate=False)))
    for factor in rest.as_ordered_factors():
        base, exponent = factor.args if factor.is_Pow else (factor, sp.S.One)
        side, exponent = (bottom, -exponent) if exponent.is_Rational and exponent < 0 else (top, exponent)
        if exponent is sp.S.Half:
            side.append(tree.call("sqrt", read(base)))
        else:
            side.append(tree.power(read(base), read(exponent)))
    product = tree.div(tree.mul(*top), tree.mul(*bottom))
    return tree.neg(product) if coefficient < 0 else product


def _compound_from_sympy(e: Expr, read: Reader) -> Node:
    kind = type(e).__name__
    if isinstance(e, sp.Indexed):
        return Node("index", e.base.name, map(read, e.indices))
    if isinstance(e, AppliedUndef):
        return Node("apply", kind, map(read, e.args))
    if e.is_Relational:
        return tree.relation(read(e.lhs), read(e.rhs), "=" if e.rel_op == "==" else e.rel_op)
    if kind in ("And", "Or"):
        return Node(OPS[kind.lower()], "", map(read, e.args))
    if kind == "Piecewise":
        return tree.piecewise(*((read(value), read(when)) for value, when in e.args))
    args = e.args[:1] if kind == "Heaviside" and e.args[1] is sp.S.Half else e.args
    name = _OUR_NAMES.get(kind, "")
    if kind == "hyper":
        name, args = listed_name(kind, [len(e.ap), len(e.bq)]), (*e.ap, *e.bq, e.argument)
    # Anyone may call a class of their own `beta`.
    is_known = type(e).__module__.startswith("sympy.") or getattr(e, "is_from_record", False)
    if is_known and function(name, len(args)):
        return tree.call(name, *map(read, args))
    bindings: list[tuple[sp.Basic, ...]] = []
    if kind == "Derivative" and all(variable.is_Symbol for variable, _ in e.variable_count):
        for variable, order in e.variable_count:
            bindings += [(variable,)] * int(order) if order.is_Integer else [(variable, order)]
    elif kind == "Subs":
        bindings = list(zip(e.variables, e.point, strict=True))
    elif kind in RANGED and all(len(limit) == 3 for limit in e.limits):
        bindings = list(e.limits)
    else:
        raise ExpressionError(f"{kind} is outside what an expression may hold, in {str(e)[:80]}")
    node = read(e.args[0])
    for variable, *values in bindings:
        node = Node(OPS[kind], read(variable).text, [node, *map(read, values)])
    return node
