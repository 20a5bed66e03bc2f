"""Read a relation that someone else built in SymPy, with what its symbols declare of themselves.

`symbolic.from_sympy` takes back expressions in our own symbols. A stranger's may have any name and any
assumption, and may be matrix expressions. Whatever has no exact counterpart is refused by name.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import count

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.matrices.expressions.matexpr import MatrixElement

from eqengine.errors import ExpressionError
from eqengine.expr import matrices, tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Assumption, Variable
from eqengine.functions.table import CONSTANTS, function
from eqengine.syntax import normalise_name
from eqengine.transforms.symbolic import Expr, top_from_sympy

_MATRIX_CALLS = {
    sp.Inverse: "inverse",
    sp.Transpose: "transpose",
    sp.Adjoint: "adjoint",
    sp.Determinant: "det",
    sp.Trace: "trace",
}
_REWRITTEN: dict[type, Callable[..., Expr]] = {
    sp.FallingFactorial: lambda x, k: sp.rf(x - k + 1, k, evaluate=False),
    sp.digamma: lambda z: sp.polygamma(0, z),
    sp.trigamma: lambda z: sp.polygamma(1, z),
    sp.erf2: lambda a, b: sp.erf(b) - sp.erf(a),
    sp.frac: lambda x: x - sp.floor(x),
    sp.li: lambda z: sp.Ei(sp.log(z)),
    sp.UnevaluatedExpr: lambda inner: inner,
    sp.ITE: lambda test, then, otherwise: sp.Or(sp.And(test, then), sp.And(sp.Not(test), otherwise)),
    type(sp.GoldenRatio): lambda: (1 + sp.sqrt(5)) / 2,
}
_UNSTATED = ("prime", "composite", "irrational", "transcendental", "infinite", "polar")
"""Assumptions that neither a declaration nor a condition can hold."""
_DECORATION = re.compile(r"\\(?:math[a-z]+|text[a-z]*|operatorname|boldsymbol|rm|left|right)(?![A-Za-z])")


@dataclass(frozen=True)
class Reading:
    """A relation as a tree.

    Attributes
    ----------
    variables
        Its symbols. One of which SymPy assumes nothing is real, and is named in ``unassumed``.
    conditions
        The assumptions that a `Variable` cannot hold, such as that a symbol is negative.
    """

    relation: Node
    variables: dict[str, Variable]
    unassumed: frozenset[str]
    conditions: tuple[Node, ...]


def plain_name(name: str) -> str:
    r"""A SymPy name as one of ours: ``\omega_{0}`` and ``ω₀`` are ``omega_0``, and ``x'`` is ``x_prime``."""
    spelt = normalise_name(_DECORATION.sub("", name).replace("′", "'"))
    for mark, word in (("'", "prime"), ("*", "star"), ("+", "plus"), ("-", "minus")):
        spelt = spelt.replace(mark, f"_{word}_")
    plain = name if re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) else "_".join(re.findall(r"[^\W_]+", spelt))
    if not re.fullmatch(r"[A-Za-z]\w*", plain, re.ASCII):
        raise ExpressionError(f"the symbol '{name}' needs a name that starts with a Latin or Greek letter")
    return plain


def read_relation(relation: Expr) -> Reading:
    """An equation, an inequality, or a condition made of them."""
    if isinstance(relation, bool) or relation in (sp.true, sp.false):
        raise ExpressionError(
            f"expected a relation, but got {relation}: write Eq(left, right), not ==, "
            "and add evaluate=False if SymPy can decide it"
        )
    if not isinstance(relation, sp.logic.boolalg.Boolean) or relation.is_Symbol:
        raise ExpressionError(f"a relation needs two sides: write Eq(y, {str(relation)[:80]})")
    reader = _Reader(relation)
    node = reader.read(relation)
    reader.refuse_clashes(node)
    return Reading(node, reader.variables, frozenset(reader.unassumed), tuple(reader.conditions))


def may_be_complex(node: Node, variables: dict[str, Variable]) -> bool:
    """Whether j, a complex symbol or a Hankel function reaches its value."""
    if node is tree.J or (node.op == "call" and node.text.startswith(("hankel", "hn", "Ynm"))):
        return True
    if node.op in tree.SYMBOLS:
        return node.text in variables and variables[node.text].assume == "complex"
    if tree.is_condition(node) or (node.op == "call" and node.text in ("Abs", "re", "im", "arg")):
        return False
    return any(may_be_complex(arg, variables) for arg in node.args)


class _Reader:
    def __init__(self, root: Expr) -> None:
        self.free = root.free_symbols
        self.taken = {str(getattr(atom, "name", "")) for atom in sp.preorder_traversal(root)}
        self.names: dict[Expr, str] = {}
        self.variables: dict[str, Variable] = {}
        self.unassumed: set[str] = set()
        self.conditions: list[Node] = []

    def read(self, e: Expr) -> Node:
        if isinstance(e, sp.Idx):
            return self.read(e.label)
        if isinstance(e, sp.MatrixSymbol):
            return tree.name(self.declare(e, e.name, shape=_shape(e)))
        if isinstance(e, sp.Symbol):
            return tree.name(self.declare(e, e.name) if self.is_free(e) else self.bound(e))
        if isinstance(e, sp.Indexed):
            return Node("index", self.declare(e.base, e.base.name, indexed=True), map(self.read, e.indices))
        if isinstance(e, AppliedUndef):
            return self.applied(e)
        if isinstance(e, sp.Not):
            return self.read(e.to_nnf()) if e.to_nnf() != e else top_from_sympy(e, self.read)
        if isinstance(e, sp.Heaviside) and e.args[1] is not sp.S.Half:
            x = e.args[0]
            return self.read(sp.Piecewise((0, x < 0), (e.args[1], sp.Eq(x, 0)), (1, True)))
        if isinstance(e, sp.Sum | sp.Product | sp.Integral) and any(len(ends) < 3 for ends in e.limits):
            raise ExpressionError(f"{type(e).__name__} needs both of its limits, in {str(e)[:80]}")
        if type(e) in _REWRITTEN:
            return self.read(_REWRITTEN[type(e)](*e.args))
        return self.matrix(e) or top_from_sympy(e, self.read)

    def is_free(self, symbol: Expr) -> bool:
        return symbol in self.free or any(isinstance(f, sp.Idx) and f.label == symbol for f in self.free)

    def matrix(self, e: Expr) -> Node | None:
        if isinstance(e, sp.MatrixBase):
            return matrices.matrix(map(self.read, row) for row in e.tolist())
        if isinstance(e, MatrixElement):
            return matrices.entry(*map(self.read, e.args))
        if type(e) in _MATRIX_CALLS:
            return tree.call(_MATRIX_CALLS[type(e)], self.read(e.args[0]))
        if isinstance(e, sp.Identity):
            return tree.call("eye", tree.number(_shape(e)[0]))
        if isinstance(e, sp.ZeroMatrix | sp.OneMatrix):
            return self.read(sp.Matrix(*_shape(e), lambda *_: int(isinstance(e, sp.OneMatrix))))
        if isinstance(e, sp.MatMul) and e.args[0] == -1:
            return tree.neg(tree.mul(*map(self.read, e.args[1:])))
        for kind, join in ((sp.MatMul, tree.mul), (sp.MatAdd, tree.add), (sp.MatPow, tree.power)):
            if isinstance(e, kind):
                return join(*map(self.read, e.args))
        return None

    def applied(self, e: Expr) -> Node:
        args = [self.read(arg) for arg in e.args]
        name = self.declare(e.func, e.func.__name__, facts=e)
        if not self.variables[name].of and all(a.op == "name" and a.text in self.variables for a in args):
            self.variables[name] = replace(self.variables[name], of=tuple(arg.text for arg in args))
        return Node("apply", name, args)

    def bound(self, symbol: Expr) -> str:
        """The variable of a sum or an integral may be renamed, so it never clashes."""
        if symbol not in self.names:
            stem = plain_name(symbol.name)
            others = {*CONSTANTS, *self.names.values(), *self.taken - {symbol.name}}
            others |= {plain_name(str(getattr(free, "name", free))) for free in self.free}
            spellings = (f"{stem}_{k}" if k else stem for k in count())
            self.names[symbol] = next(name for name in spellings if name not in others)
        return self.names[symbol]

    def declare(
        self, key: Expr, spelt: str, *, facts: Expr = None, indexed: bool = False, shape: tuple[int, ...] = ()
    ) -> str:
        if key in self.names:
            return self.names[key]
        name, facts = plain_name(spelt), key if facts is None else facts
        if name in self.names.values():
            raise ExpressionError(
                f"two different SymPy symbols are both called '{name}': they differ in their assumptions, "
                "their kind or their spelling. Use one symbol, or rename the other"
            )
        assume = None if shape else _assumption(name, facts)
        if assume is None:
            self.unassumed.add(name)
        elif stated := _conditions(tree.name(name), facts):
            if not isinstance(key, sp.Symbol):
                raise ExpressionError(f"of '{name}', only real, complex, integer or positive can be assumed")
            self.conditions += stated
        is_typeset = name != normalise_name(spelt) or name.startswith("lamda")
        latex = sp.latex(sp.Symbol(spelt)) if is_typeset else ""
        self.names[key] = name
        self.variables[name] = Variable(
            name, "", None, assume or "real", latex=latex, indexed=indexed, shape=shape
        )
        return name

    def refuse_clashes(self, root: Node) -> None:
        for node in tree.walk(root):
            word = node.text.partition("_")[0] if node.text.startswith("hyper_") else node.text
            is_built_in = node.op == "constant" or (node.op == "call" and function(node.text, len(node.args)))
            if is_built_in and word in self.variables:
                thing = (
                    "the imaginary unit"
                    if node is tree.J
                    else f"a built-in {node.op.replace('call', 'function')}"
                )
                raise ExpressionError(
                    f"the symbol '{word}' has our name for {thing}, which is also there: rename it"
                )
            if node.op == "apply" and not self.variables[node.text].of:
                raise ExpressionError(
                    f"the unspecified function '{node.text}' must stand once with symbols as its arguments"
                )


def _shape(matrix: Expr) -> tuple[int, ...]:
    if not all(sp.S(length).is_Integer for length in matrix.shape):
        raise ExpressionError(f"the matrix {matrix} has the shape {matrix.shape}, which must be in numbers")
    return tuple(map(int, matrix.shape))


def _assumption(name: str, symbol: Expr) -> Assumption | None:
    unstated = [fact for fact in _UNSTATED if getattr(symbol, f"is_{fact}")]
    if symbol.is_commutative is False or (unstated and not symbol.is_imaginary):
        fact = unstated[0] if unstated else "noncommutative"
        raise ExpressionError(f"the symbol '{name}' is assumed {fact}, which an equation cannot state")
    if symbol.is_integer:
        return "positive integer" if symbol.is_positive else "integer"
    if symbol.is_extended_nonnegative:
        return "positive" if symbol.is_extended_positive else "nonnegative"
    if symbol.is_extended_real:
        return "real"
    return "complex" if symbol.is_complex or symbol.is_real is False else None


def _conditions(name: Node, symbol: Expr) -> list[Node]:
    """What SymPy assumes beyond `_assumption`."""
    is_signed = symbol.is_extended_positive or symbol.is_extended_negative
    parity = tree.call("Mod", name, tree.TWO)
    facts = (
        (symbol.is_extended_negative, name, "<", tree.ZERO),
        (symbol.is_extended_nonpositive and not is_signed, name, "<=", tree.ZERO),
        (symbol.is_integer and symbol.is_nonnegative and not is_signed, name, ">=", tree.ZERO),
        (symbol.is_zero is False and not (is_signed or symbol.is_odd), name, "!=", tree.ZERO),
        (symbol.is_even, parity, "=", tree.ZERO),
        (symbol.is_odd, parity, "=", tree.ONE),
        (symbol.is_noninteger, name, "!=", tree.call("floor", name)),
        (symbol.is_imaginary, tree.call("re", name), "=", tree.ZERO),
    )
    return [tree.relation(left, right, sign) for holds, left, sign, right in facts if holds]
