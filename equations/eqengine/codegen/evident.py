"""What is evident of a tree from its form and its declarations. Each answer errs on the safe side."""

import math
from collections.abc import Mapping

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable


def is_whole(node: Node, variables: Mapping[str, Variable]) -> bool:
    if node.op in tree.SYMBOLS:
        return variables[node.text].is_integer
    is_closed = node.op in ("add", "mul", "neg") or (node.op == "call" and node.text == "Abs")
    if is_closed and all(is_whole(arg, variables) for arg in node.args):
        return True
    exact = tree.rational(node)
    return (exact is not None and exact.denominator == 1) or (
        node.op == "call" and node.text in ("floor", "ceiling")
    )


def may_be_negative(node: Node, variables: Mapping[str, Variable]) -> bool:
    if node.op in tree.SYMBOLS:
        return variables[node.text].may_be_negative
    if node.op in ("add", "mul", "inv") or (node.op == "call" and node.text == "sqrt"):
        return any(may_be_negative(arg, variables) for arg in node.args)
    if node.op == "pow" and may_be_negative(node.args[0], variables):
        exact = tree.rational(node.args[1])
        return exact is None or exact % 2 != 0
    return not (
        node.op in ("number", "pow") or node is tree.PI or (node.op == "call" and node.text in ("Abs", "exp"))
    )


def least(node: Node, variables: Mapping[str, Variable]) -> float:
    """A lower bound."""
    if (exact := tree.rational(node)) is not None:
        return float(exact)
    if node.op == "add":
        return sum(least(term, variables) for term in node.args)
    if node.op in tree.SYMBOLS and variables[node.text].assume == "positive integer":
        return 1
    return -math.inf if may_be_negative(node, variables) else 0
