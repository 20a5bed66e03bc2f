"""Linear algebra on arrays of trees. Equal subtrees are shared, so no result is written out in full."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from eqengine.expr import tree
from eqengine.expr.tree import ONE, ZERO, Node, add, call, mul, neg, number

MAX_INVERTED_SIDE = 8
"""Chosen: expansion by minors takes about 2^n n products, and an inverse some n/2 times as many."""
POWER_BITS = 12
"""Chosen: a power of a matrix has a value while its exponent is smaller than 2 to this power."""


@dataclass(frozen=True)
class TreeArray:
    """A scalar, of shape ``()``; a vector, which acts as a column; or a matrix, stored row by row."""

    shape: tuple[int, ...]
    entries: tuple[Node, ...]

    @property
    def size(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
        height, width, *_ = (*self.shape, 1, 1)
        return height, width

    def __getitem__(self, place: tuple[int, int]) -> Node:
        return self.entries[place[0] * self.size[1] + place[1]]


def scalar(node: Node) -> TreeArray:
    return TreeArray((), (node,))


def array(shape: tuple[int, ...], entries: Sequence[Node]) -> TreeArray:
    """A matrix of one entry is that number, so that a row times a column can stand as a scalar."""
    return TreeArray(shape if len(entries) > 1 else (), tuple(entries))


def tabulate(height: int, width: int, entry: Callable[[int, int], Node]) -> TreeArray:
    return array((height, width), [entry(i, k) for i, k in product(range(height), range(width))])


def identity(side: int) -> TreeArray:
    return tabulate(side, side, lambda i, k: ONE if i == k else ZERO)


def transpose(a: TreeArray) -> TreeArray:
    return tabulate(*a.size[::-1], lambda i, k: a[k, i])


def multiply(a: TreeArray, b: TreeArray) -> TreeArray:
    (height, inner), width = a.size, b.size[1]
    found = tabulate(height, width, lambda i, k: add(*(mul(a[i, m], b[m, k]) for m in range(inner))))
    return array((height,), found.entries) if len(b.shape) == 1 else found


def _minors(a: TreeArray) -> Callable[[tuple[int, ...], tuple[int, ...]], Node]:
    """Laplace expansion along the first row, each minor found once. With no pivots it never divides by 0."""

    @cache
    def minor(rows: tuple[int, ...], columns: tuple[int, ...]) -> Node:
        if not rows:
            return ONE
        terms = (
            mul(a[rows[0], column], minor(rows[1:], columns[:at] + columns[at + 1 :]))
            for at, column in enumerate(columns)
        )
        return add(*(neg(term) if at % 2 else term for at, term in enumerate(terms)))

    return minor


def determinant(a: TreeArray) -> Node:
    every = tuple(range(a.size[0]))
    return _minors(a)(every, every)


def inverse(a: TreeArray) -> TreeArray:
    """The adjugate over the determinant. Every entry of a singular matrix's inverse has no value."""
    minor, every = _minors(a), tuple(range(a.size[0]))

    def entry(i: int, k: int) -> Node:
        cofactor = minor(every[:k] + every[k + 1 :], every[:i] + every[i + 1 :])
        return tree.div(neg(cofactor) if (i + k) % 2 else cofactor, minor(every, every))

    return tabulate(*a.size, entry)


def power(a: TreeArray, exponent: int) -> TreeArray:
    """By repeated squaring."""
    if exponent < 0:
        return power(inverse(a), -exponent)
    if exponent < 2:
        return a if exponent else identity(a.size[0])
    half = power(a, exponent // 2)
    return multiply(multiply(half, half), a) if exponent % 2 else multiply(half, half)


def symbolic_power(a: TreeArray, exponent: Node, *, may_be_negative: bool) -> TreeArray:
    """Repeated squaring, with a Piecewise on each binary digit of an exponent that is not yet known."""
    count = call("Abs", exponent) if may_be_negative else exponent
    if may_be_negative:
        a = choose((inverse(a), tree.relation(exponent, ZERO, "<")), (a, tree.TRUE))
    result = unit = identity(a.size[0])
    for bit in range(POWER_BITS):
        is_clear = tree.relation(call("Mod", count, number(2 ** (bit + 1))), number(2**bit), "<")
        result = multiply(result, choose((unit, is_clear), (a, tree.TRUE)))
        a = multiply(a, a)
    return choose((result, _in_reach(count)))


def count_of_power(node: Node) -> Node | None:
    """The size of the exponent, if this is an entry of a `symbolic_power`."""
    if node.op != "Piecewise" or len(node.args) != 2 or node.args[1].op != "and":
        return None
    count = node.args[1].args[0].args[0]
    return count if node.args[1] is _in_reach(count) else None


def _in_reach(count: Node) -> Node:
    is_whole = tree.relation(call("floor", count), count)
    return Node("and", "", [tree.relation(count, number(2**POWER_BITS), "<"), is_whole])


def choose(*branches: tuple[TreeArray, Node]) -> TreeArray:
    """A Piecewise of arrays. An entry that is zero in every branch stays plainly zero."""

    def entry(i: int, k: int) -> Node:
        found = [(value[i, k], when) for value, when in branches]
        is_zero = found[-1][1] is tree.TRUE and all(value is ZERO for value, _ in found)
        return ZERO if is_zero else tree.piecewise(*found)

    return tabulate(*branches[0][0].size, entry)
