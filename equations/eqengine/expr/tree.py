"""The expression tree. It keeps the author's order of terms and never simplifies.

================================  ===============  ======================================
``op``                            ``text``         ``args``
================================  ===============  ======================================
number                            its digits
name                              the symbol
constant                          pi, j, oo, ...
add, mul                                           terms, or factors
neg, inv                                           ``-a``; ``/a`` as a factor of a mul
pow                                                base, exponent
call                              the function     arguments
apply, index                      the symbol       arguments of ``u(x)`` or ``psi[r]``
Sum, Product, Integral            the variable     body, lower limit, upper limit
Derivative                        the variable     body (nested for higher orders), and any symbolic order
Subs                              the variable     body, value
Piecewise                                          value, condition, value, condition...
relation                          =, ~=, <, ...    left, right
and, or                                            conditions
lhs, rhs, residual                an equation id
================================  ===============  ======================================

Vectors and `matrices` are calls, and one of the `chains` is an ``and``. The set is closed.
A walker that gives every node a meaning matches on ``op`` and ends in ``assert_never``,
so that mypy names each one that lacks a newly added type.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Literal, get_args
from weakref import WeakValueDictionary

Op = Literal[
    "number", "name", "constant", "add", "mul", "neg", "inv", "pow", "call", "apply", "index",
    "Sum", "Product", "Integral", "Derivative", "Subs", "Piecewise", "relation", "and", "or",
    "lhs", "rhs", "residual",
]  # fmt: skip
OPS: dict[str, Op] = {op: op for op in get_args(Op)}
"""Every type of node. Looking a word up here turns it into an `Op`."""

RANGED = frozenset({"Sum", "Product", "Integral"})
BINDERS = RANGED | {"Derivative", "Subs"}
SYMBOLS = frozenset({"name", "apply", "index"})
REFERENCES = frozenset({"lhs", "rhs", "residual"})
EQUALITIES = frozenset({"=", "~="})


class Node:
    """One immutable node. Equal trees are the same object, so comparing and hashing cost nothing."""

    __slots__ = ("__weakref__", "args", "free", "op", "text")
    op: Op
    text: str
    args: tuple[Node, ...]
    free: frozenset[str]
    """Names of the symbols that the value depends on."""

    def __new__(cls, op: Op, text: str = "", args: Iterable[Node] = ()) -> Node:
        key = (op, text, tuple(args))
        with _lock:
            node = _interned.get(key)
            if node is None:
                if op not in OPS:
                    raise ValueError(f"{op!r} is not a type of node")
                node = _interned[key] = super().__new__(cls)
                node.op, node.text, node.args = key
                node.free = _free_names(node)
        return node

    def __reduce__(self) -> tuple[type[Node], tuple[Op, str, tuple[Node, ...]]]:
        return Node, (self.op, self.text, self.args)

    def __repr__(self) -> str:
        return f"Node({self.op!r}, {self.text!r}, {self.args!r})"

    def with_args(self, args: Iterable[Node]) -> Node:
        return Node(self.op, self.text, args)


_interned: WeakValueDictionary[tuple[str, str, tuple[Node, ...]], Node] = WeakValueDictionary()
_lock = threading.RLock()


def _free_names(node: Node) -> frozenset[str]:
    parts = [arg.free for arg in node.args]
    if node.op in SYMBOLS or node.op == "Derivative":
        parts.append(frozenset({node.text}))
    elif node.op in BINDERS:
        parts[0] -= {node.text}
    return frozenset().union(*parts)


def walk(*roots: Node) -> Iterator[Node]:
    """Yield each distinct node once, in reading order."""
    seen: set[Node] = set()
    stack = list(reversed(roots))
    while stack:
        node = stack.pop()
        if node not in seen:
            seen.add(node)
            yield node
            stack.extend(reversed(node.args))


def size(root: Node) -> int:
    """How many nodes it has when written out in full."""
    known: dict[Node, int] = {}

    def visit(node: Node) -> int:
        if node not in known:
            known[node] = 1 + sum(map(visit, node.args))
        return known[node]

    return visit(root)


def is_closed_form(root: Node) -> bool:
    """Whether it is free of sums, products and integrals."""
    return not any(node.op in RANGED for node in walk(root))


def free_in_order(*roots: Node) -> list[str]:
    """The free symbols, in reading order."""
    free = frozenset().union(*(root.free for root in roots))
    named = (node.text for node in walk(*roots) if node.op in SYMBOLS or node.op == "Derivative")
    return [text for text in dict.fromkeys(named) if text in free]


def rewrite(root: Node, rule: Callable[[Node], Node]) -> Node:
    """Apply a rule to every node, leaves first."""
    done: dict[Node, Node] = {}

    def visit(node: Node) -> Node:
        if node not in done:
            done[node] = rule(node.with_args(map(visit, node.args)) if node.args else node)
        return done[node]

    return visit(root)


def number(value: int | float | Fraction) -> Node:
    """An exact number; a float stands for its shortest decimal."""
    if value < 0:
        return Node("neg", "", [number(-value)])
    if isinstance(value, Fraction) and value.denominator != 1:
        return div(number(value.numerator), number(value.denominator))
    if value == float("inf"):
        return INFINITY
    if isinstance(value, float) and not (value.is_integer() and value < 1e15):
        return Node("number", repr(float(value)))
    return Node("number", str(int(value)))


def name(text: str) -> Node:
    return Node("name", text)


def call(function: str, *args: Node) -> Node:
    return Node("call", function, args)


def relation(left: Node, right: Node, sign: str = "=") -> Node:
    return Node("relation", sign, (left, right))


ZERO, ONE, TWO = Node("number", "0"), Node("number", "1"), Node("number", "2")
PI, J, INFINITY, TRUE = (Node("constant", text) for text in ("pi", "j", "oo", "True"))

# The builders below drop zeros and ones. They serve derived expressions, never an author's own.


def add(*terms: Node) -> Node:
    kept = [term for term in terms if term is not ZERO]
    return Node("add", "", kept) if len(kept) > 1 else kept[0] if kept else ZERO


def neg(term: Node) -> Node:
    return ZERO if term is ZERO else term.args[0] if term.op == "neg" else Node("neg", "", [term])


def sub(left: Node, right: Node) -> Node:
    return add(left, neg(right))


def mul(*factors: Node) -> Node:
    if ZERO in factors:
        return ZERO
    kept = [factor for factor in factors if factor is not ONE]
    return Node("mul", "", kept) if len(kept) > 1 else kept[0] if kept else ONE


def div(top: Node, bottom: Node) -> Node:
    return top if bottom is ONE else Node("mul", "", [top, Node("inv", "", [bottom])])


def power(base: Node, exponent: Node) -> Node:
    return base if exponent is ONE else Node("pow", "", (base, exponent))


def piecewise(*branches: tuple[Node, Node]) -> Node:
    return Node("Piecewise", "", [part for branch in branches for part in branch])


def branches(node: Node) -> list[tuple[Node, Node]]:
    """The (value, condition) pairs of a Piecewise."""
    return list(zip(node.args[::2], node.args[1::2], strict=True))


def residual(equation: Node) -> Node:
    """Left side minus right side."""
    return sub(*equation.args)


def is_equation(node: Node) -> bool:
    return node.op == "relation" and node.text in EQUALITIES


def is_condition(node: Node) -> bool:
    return node.op in ("relation", "and", "or") or (node.op == "constant" and node.text in ("True", "False"))


def infinite_sign(node: Node) -> int:
    """1 for ``oo``, -1 for ``-oo`` and 0 for anything else."""
    return -infinite_sign(node.args[0]) if node.op == "neg" else int(node is INFINITY)


@lru_cache(maxsize=4096)
def rational(node: Node) -> Fraction | None:
    """The exact value of plain arithmetic on literals, or None."""
    if node.op == "number":
        return Fraction(node.text)
    if node.free or node.op not in ("add", "mul", "neg", "inv"):
        return None
    total = Fraction(0 if node.op == "add" else 1)
    for arg in node.args:
        value = rational(arg)
        if value is None or (node.op == "inv" and value == 0):
            return None
        total = total + value if node.op == "add" else total * value
    return -total if node.op == "neg" else 1 / total if node.op == "inv" else total
