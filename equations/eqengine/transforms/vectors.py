"""Write vectors and matrices out in their components, so that whatever computes meets only scalars."""

from collections.abc import Mapping
from itertools import product
from typing import NoReturn

from eqengine.errors import ExpressionError
from eqengine.expr import matrices, tree
from eqengine.expr.tree import ONE, SYMBOLS, ZERO, Node, add, mul, sub
from eqengine.expr.variables import Variable
from eqengine.functions.table import COORDINATES, VECTOR_FUNCTIONS
from eqengine.syntax.text import brief
from eqengine.transforms import linear_algebra as algebra
from eqengine.transforms.linear_algebra import TreeArray, array, scalar
from eqengine.transforms.substitution import substitute

Components = tuple[Node, ...]
"""One node for a scalar, three for a vector, and a matrix row by row."""

MAX_PRODUCTS = 200_000
"""Products of entries in one expression. Chosen: they take a few seconds to write out."""
MAX_FACTORS = 1000
"""Matrices in one Product."""

_LINEAR = frozenset({"neg", "Sum", "Integral", "Derivative", "Subs"})
_CYCLE = ((1, 2), (2, 0), (0, 1))


def with_components(variables: Mapping[str, Variable]) -> dict[str, Variable]:
    """The variables, with ``E_x``, ``E_y`` and ``E_z`` for a vector and ``A[0,1]`` and so on for a matrix."""
    parts = {part.name: part for v in variables.values() if v.value_shape for part in v.components}
    return parts | dict(variables)


def with_arguments(root: Node, variables: Mapping[str, Variable]) -> Node:
    """Write each bare function ``psi`` as ``psi(y)``, so that what it depends on shows in the tree."""

    def rule(node: Node) -> Node:
        variable = variables.get(node.text) if node.op == "name" else None
        if variable is None or not variable.of:
            return node
        return Node("apply", node.text, [rule(tree.name(argument)) for argument in variable.of])

    return tree.rewrite(root, rule)


def components(root: Node, variables: Mapping[str, Variable]) -> Components:
    """The scalar parts of an expression. A relation between vectors or matrices gives a relation for each."""
    return written_out(root, variables).entries


def written_out(root: Node, variables: Mapping[str, Variable]) -> TreeArray:
    """The components with their shape. Raises `ExpressionError` where shapes do not fit."""
    return Expander(variables)(root)


def has_components(root: Node, variables: Mapping[str, Variable]) -> bool:
    """Whether it holds any vector or matrix."""
    return components(root, variables) != (root,)


def describe(shape: tuple[int, ...]) -> str:
    if len(shape) == 2:
        return f"a {shape[0]}×{shape[1]} matrix"
    return f"a vector of {shape[0]}" if shape else "a scalar"


class Expander:
    """Writes out trees, each shared part once."""

    def __init__(self, variables: Mapping[str, Variable]) -> None:
        self.variables = variables
        self.done: dict[Node, TreeArray] = {}
        self.products = 0

    def __call__(self, node: Node) -> TreeArray:
        if node not in self.done:
            self.done[node] = self.combine(node, [self(arg) for arg in node.args])
        return self.done[node]

    def refuse(self, node: Node, why: str) -> NoReturn:
        if not matrices.has_matrices(node, self.variables):
            raise ExpressionError(f"vectors and scalars do not fit together in {brief(node)}")
        raise ExpressionError(f"{why}, in {brief(node)}")

    def spend(self, products: int) -> None:
        self.products += products
        if self.products > MAX_PRODUCTS:
            raise ExpressionError(
                f"written out in entries, it is past the limit of {MAX_PRODUCTS:,} products"
            )

    def combine(self, node: Node, args: list[TreeArray]) -> TreeArray:
        if node.op == "constant" and node.text.startswith("i_"):
            return array((3,), [ONE if node.text[-1] == axis else ZERO for axis in COORDINATES])
        if node.op == "call" and node.text in VECTOR_FUNCTIONS:
            return _vector_function(node, args)
        if node.op == "call" and node.text in matrices.CALLS:
            return self.entry(node, *args) if matrices.is_entry(node) else self.matrix_function(node, args)
        shaped = [position for position, arg in enumerate(args) if arg.shape]
        if not shaped:
            plain = node.with_args(arg.entries[0] for arg in args)
            variable = self.variables.get(node.text) if node.op in SYMBOLS else None
            if variable is None or not variable.value_shape:
                return scalar(plain)
            return array(
                variable.value_shape, [Node(node.op, v.name, plain.args) for v in variable.components]
            )
        if node.op == "and":
            parts = [part for arg in args for part in arg.entries]
            return array((len(parts),), parts)
        if node.op == "mul":
            return self.product(node, args)
        if node.op in ("pow", "Product") and shaped == [0]:
            return self.power(node, *args) if node.op == "pow" else self.repeated_product(node, args)
        self.require_entrywise(node, args, shaped)
        return _entrywise(node, args)

    def require_entrywise(self, node: Node, args: list[TreeArray], shaped: list[int]) -> None:
        first = args[shaped[0]]
        if node.op == "relation" and len(first.shape) == 2 and not tree.is_equation(node):
            self.refuse(node, f"'{node.text}' does not compare matrices")
        if node.op == "Piecewise" and any(position % 2 for position in shaped):
            self.refuse(node, "a condition compares numbers, not matrices")
        if node.op in ("add", "relation", "Piecewise"):
            for other in args[::2] if node.op == "Piecewise" else args:
                if other.size != first.size and other.entries != (ZERO,):
                    hint = "" if other.shape else " (the unit matrix is eye(n))"
                    self.refuse(node, f"{describe(first.shape)} does not match {describe(other.shape)}{hint}")
        elif node.op == "inv":
            self.refuse(node, "dividing by a matrix leaves the order in doubt: multiply by inverse(...)")
        elif shaped != [0] or not (node.op in _LINEAR or node.text in ("conjugate", "re", "im")):
            self.refuse(node, f"{describe(first.shape)} stands where a number is needed")

    def product(self, node: Node, args: list[TreeArray]) -> TreeArray:
        """Matrices are multiplied in their order. Scalars commute with them."""
        scalars = [arg for arg in args if not arg.shape]
        total, *rest = [arg for arg in args if arg.shape]
        if not rest:
            return _entrywise(node, args)
        for factor in rest:
            if not total.shape:
                scalars, total = [*scalars, total], factor
            else:
                total = self.multiply(node, total, factor)
        return _entrywise(node, [*scalars, total])

    def multiply(self, node: Node, a: TreeArray, b: TreeArray) -> TreeArray:
        if a.size[1] != b.size[0]:
            self.refuse(node, f"{describe(a.shape)} cannot multiply {describe(b.shape)}")
        self.spend(len(a.entries) * b.size[1])
        return algebra.multiply(a, b)

    def repeated_product(self, node: Node, args: list[TreeArray]) -> TreeArray:
        side = self.square(node, args[0], "a Product")
        low, high = (tree.rational(end) for end in node.args[1:])
        if low is None or high is None or {low.denominator, high.denominator} != {1} or high < low:
            self.refuse(node, "a Product of matrices needs whole numbers as its limits, the lower first")
        if high - low >= MAX_FACTORS:
            self.refuse(node, f"a Product of matrices is past the limit of {MAX_FACTORS:,} factors")

        def between(first: int, last: int) -> TreeArray:
            """By halves, which keeps the tree shallow."""
            if first < last:
                middle = (first + last) // 2
                return self.multiply(node, between(first, middle), between(middle + 1, last))
            value = {node.text: tree.number(first)}
            return array((side, side), [substitute(entry, value) for entry in args[0].entries])

        return between(int(low), int(high))

    def square(self, node: Node, a: TreeArray, what: str, *, inverted: bool = False) -> int:
        side, width = a.size
        if side != width:
            self.refuse(node, f"{what} needs a square matrix, not {describe(a.shape)}")
        if inverted:
            if side > algebra.MAX_INVERTED_SIDE:
                self.refuse(node, f"{what} is past the limit of {algebra.MAX_INVERTED_SIDE} rows")
            self.spend(2**side * side**2 // 2)
        return side

    def power(self, node: Node, base: TreeArray, raised: TreeArray) -> TreeArray:
        (exponent,), exact = raised.entries, tree.rational(raised.entries[0])
        declared = [self.variables[name] for name in exponent.free if name in self.variables]
        if not all(v.is_integer for v in declared) or (exact is not None and exact.denominator != 1):
            self.refuse(node, "the power of a matrix must be a whole number, or declared 'assume: integer'")
        if exact is not None and abs(exact) >= 2**algebra.POWER_BITS:
            self.refuse(node, f"the power of a matrix is past the limit of {2**algebra.POWER_BITS - 1:,}")
        if exact is None:
            signed = not (exponent.op == "name" and declared and not declared[0].may_be_negative)
            self.spend(2 * algebra.POWER_BITS * self.square(node, base, "a power", inverted=signed) ** 3)
            return algebra.symbolic_power(base, exponent, may_be_negative=signed)
        self.spend(2 * int(exact).bit_length() * self.square(node, base, "a power", inverted=exact < 0) ** 3)
        return algebra.power(base, int(exact))

    def matrix_function(self, node: Node, args: list[TreeArray]) -> TreeArray:
        a = args[0]
        match node.text:
            case "row":
                if any(arg.shape for arg in args):
                    raise ExpressionError("each entry of a Matrix must be a number, not a vector or a matrix")
                return array((1, len(args)), [arg.entries[0] for arg in args])
            case "Matrix":
                return array((len(args), len(a.entries)), [entry for row in args for entry in row.entries])
            case "eye":
                side = tree.rational(node.args[0])
                if side not in range(1, matrices.MAX_SIDE + 1):
                    self.refuse(node, f"eye takes a whole number from 1 to {matrices.MAX_SIDE}")
                return algebra.identity(int(side or 0))
            case "transpose":
                return algebra.transpose(a)
            case "adjoint":
                return _entrywise(tree.call("conjugate", node), [algebra.transpose(a)])
            case "trace":
                return scalar(add(*(a[i, i] for i in range(self.square(node, a, "trace")))))
        self.square(node, a, node.text, inverted=True)
        return scalar(algebra.determinant(a)) if node.text == "det" else algebra.inverse(a)

    def entry(self, node: Node, a: TreeArray, *indices: TreeArray) -> TreeArray:
        """An index that is not yet known, such as that of a Sum, chooses its entry by a Piecewise."""
        first, spans = matrices.ENTRY[node.text], a.size if len(indices) == 2 else (len(a.entries),)
        if (
            any(index.shape for index in indices)
            or len(indices) > 2
            or (len(indices) < 2 and min(a.size) > 1)
        ):
            self.refuse(node, f"an entry of {describe(a.shape)} is named by its row and its column")
        if a.entries == (ZERO,):
            return a
        written = [index.entries[0] for index in indices]
        exact = [tree.rational(index) for index in written]
        for known, span in zip(exact, spans, strict=True):
            if known is not None and known not in range(first, first + span):
                self.refuse(node, f"{describe(a.shape)}, counted from {first}, has no such entry")
        branches = []
        for value, place in zip(a.entries, product(*(range(first, first + n) for n in spans)), strict=True):
            if all(known in (None, at) for known, at in zip(exact, place, strict=True)):
                tests = [
                    tree.relation(index, tree.number(at))
                    for index, known, at in zip(written, exact, place, strict=True)
                    if known is None
                ]
                if not tests:
                    return scalar(value)
                branches.append((value, Node("and", "", tests) if len(tests) > 1 else tests[0]))
        return scalar(tree.piecewise(*branches))


def _entrywise(node: Node, args: list[TreeArray]) -> TreeArray:
    widest = max(args, key=lambda arg: len(arg.entries))
    parts = ([arg.entries[at if arg.shape else 0] for arg in args] for at in range(len(widest.entries)))
    return array(widest.shape, [_rebuild(node, part) for part in parts])


def _rebuild(node: Node, args: list[Node]) -> Node:
    if node.op == "add":
        return add(*args)
    if node.op == "mul":
        return mul(*args)
    if args[0] is ZERO and node.op not in ("relation", "Piecewise"):
        return ZERO
    return node.with_args(args)


def _slope(node: Node, axis: int) -> Node:
    return ZERO if node is ZERO else Node("Derivative", COORDINATES[axis], [node])


def _vector_function(node: Node, args: list[TreeArray]) -> TreeArray:
    a, b = args[0].entries, args[-1].entries
    match node.text, [arg.size[0] if arg.size[1] == 1 else 0 for arg in args]:
        case "vector", [1, 1, 1]:
            return array((3,), [arg.entries[0] for arg in args])
        case "dot", [length, other] if length == other > 1:
            return scalar(add(*map(mul, a, b)))
        case "cross", [3, 3]:
            return array((3,), [sub(mul(a[i], b[k]), mul(a[k], b[i])) for i, k in _CYCLE])
        case "grad", [1]:
            return array((3,), [_slope(a[0], axis) for axis in range(3)])
        case "div", [3]:
            return scalar(add(*(_slope(a[axis], axis) for axis in range(3))))
        case "curl", [3]:
            return array((3,), [sub(_slope(a[k], i), _slope(a[i], k)) for i, k in _CYCLE])
        case "laplacian", _:
            parts = [add(*(_slope(_slope(part, axis), axis) for axis in range(3))) for part in a]
            return array(args[0].shape, parts)
    if all(arg.shape in ((), (3,)) for arg in args):
        raise ExpressionError(f"{node.text} has a scalar for a vector, or the reverse, in {brief(node)}")
    given = " and ".join(describe(arg.shape) for arg in args)
    raise ExpressionError(f"{node.text} cannot take {given}, in {brief(node)}")
