"""Matrices in the tree. They are calls, which `transforms.vectors` writes out before anything is computed.

``Matrix`` has a call of ``row`` for each row. An entry is a call whose arguments are the matrix and then
one or two indices, and whose name says what the indices count from.
"""

from collections.abc import Iterable, Mapping

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable

MAX_SIDE = 16
"""The most rows or columns. Chosen: a product of two such matrices is 4,096 products of entries."""

ENTRY = {"entry from 0": 0, "entry from 1": 1}
OPERATIONS = frozenset({"det", "trace", "transpose", "adjoint", "inverse", "eye"})
CALLS = OPERATIONS | {"Matrix", "row", *ENTRY}


def matrix(rows: Iterable[Iterable[Node]]) -> Node:
    return tree.call("Matrix", *(tree.call("row", *row) for row in rows))


def is_matrix(node: Node) -> bool:
    """Whether it is a matrix that is written out."""
    return node.op == "call" and node.text == "Matrix"


def rows(node: Node) -> list[tuple[Node, ...]]:
    return [row.args for row in node.args]


def entry(node: Node, *indices: Node, first_index: int = 0) -> Node:
    return tree.call(f"entry from {first_index}", node, *indices)


def is_entry(node: Node) -> bool:
    return node.op == "call" and node.text in ENTRY


def has_matrices(root: Node, variables: Mapping[str, Variable]) -> bool:
    if any(variables[name].shape for name in root.free if name in variables):
        return True
    return any(node.op == "call" and node.text in CALLS for node in tree.walk(root))
