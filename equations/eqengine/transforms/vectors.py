"""Write vector algebra and vector calculus out in Cartesian components."""

from collections.abc import Mapping
from dataclasses import replace

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import ONE, SYMBOLS, ZERO, Node, add, mul, sub
from eqengine.expr.variables import Variable
from eqengine.functions.table import COORDINATES, VECTOR_FUNCTIONS
from eqengine.syntax import to_text

Components = tuple[Node, ...]
"""One node for a scalar, three for a vector."""

_LINEAR = frozenset({"neg", "Sum", "Integral", "Derivative", "Subs"})
_CYCLE = ((1, 2), (2, 0), (0, 1))


def with_components(variables: Mapping[str, Variable]) -> dict[str, Variable]:
    """The variables, and ``E_x``, ``E_y`` and ``E_z`` for each vector ``E``."""
    parts = {
        f"{name}_{axis}": replace(variable, name=f"{name}_{axis}", vector=False, latex="")
        for name, variable in variables.items()
        if variable.vector
        for axis in COORDINATES
    }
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
    """The scalar parts of an expression, or of a relation between vectors."""
    done: dict[Node, Components] = {}

    def visit(node: Node) -> Components:
        if node not in done:
            done[node] = _combine(node, [visit(arg) for arg in node.args], variables)
        return done[node]

    return visit(root)


def _combine(node: Node, args: list[Components], variables: Mapping[str, Variable]) -> Components:
    if node.op == "constant" and node.text.startswith("i_"):
        return tuple(ONE if node.text[-1] == axis else ZERO for axis in COORDINATES)
    if node.op == "call" and node.text in VECTOR_FUNCTIONS:
        return _vector_function(node, args)
    vectors = [position for position, arg in enumerate(args) if len(arg) == 3]
    if not vectors:
        scalar = node.with_args(arg[0] for arg in args)
        if node.op in SYMBOLS and node.text in variables and variables[node.text].vector:
            return tuple(Node(node.op, f"{node.text}_{axis}", scalar.args) for axis in COORDINATES)
        return (scalar,)
    if node.op in ("add", "relation"):
        allowed = all(len(arg) == 3 or arg[0] is ZERO for arg in args)
    elif node.op == "Piecewise":
        allowed = all(len(arg) == 3 or arg[0] is ZERO for arg in args[::2])
    elif node.op == "mul":
        allowed = len(vectors) == 1
    else:
        allowed = vectors == [0] and (node.op in _LINEAR or node.text in ("conjugate", "re", "im"))
    if not allowed:
        raise ExpressionError(f"vectors and scalars do not fit together in {to_text(node)}")
    parts = [[arg[axis if len(arg) == 3 else 0] for arg in args] for axis in range(3)]
    return tuple(_rebuild(node, part) for part in parts)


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


def _vector_function(node: Node, args: list[Components]) -> Components:
    a, b = args[0], args[-1]
    match node.text, [len(arg) for arg in args]:
        case "vector", [1, 1, 1]:
            return tuple(arg[0] for arg in args)
        case "dot", [3, 3]:
            return (add(*map(mul, a, b)),)
        case "cross", [3, 3]:
            return tuple(sub(mul(a[i], b[k]), mul(a[k], b[i])) for i, k in _CYCLE)
        case "grad", [1]:
            return tuple(_slope(a[0], axis) for axis in range(3))
        case "div", [3]:
            return (add(*(_slope(a[axis], axis) for axis in range(3))),)
        case "curl", [3]:
            return tuple(sub(_slope(a[k], i), _slope(a[i], k)) for i, k in _CYCLE)
        case "laplacian", _:
            return tuple(add(*(_slope(_slope(part, axis), axis) for axis in range(3))) for part in a)
    raise ExpressionError(f"{node.text} has a scalar for a vector, or the reverse, in {to_text(node)}")
