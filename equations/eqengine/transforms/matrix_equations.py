"""Rearrange an equation for a vector or matrix that stands in it once, keeping the order of products."""

from collections.abc import Mapping

from eqengine.expr import tree
from eqengine.expr.tree import Node, call
from eqengine.expr.variables import Variable
from eqengine.transforms.vectors import Expander

_OWN_INVERSES = ("inverse", "transpose", "adjoint", "conjugate")


def isolate_matrix(equation: Node, name: str, variables: Mapping[str, Variable]) -> Node | None:
    """The equation as ``name = ...``, or None if undoing one operation after another does not lead there."""
    expand = Expander(variables)
    side, target = equation.args if name in equation.args[0].free else equation.args[::-1]
    while name not in target.free:
        if side.op in tree.SYMBOLS and side.text == name:
            return tree.relation(side, target, equation.text)
        holders = [position for position, arg in enumerate(side.args) if name in arg.free]
        if len(holders) != 1:
            return None
        before, after = side.args[: holders[0]], side.args[holders[0] + 1 :]
        if side.op == "add":
            target = tree.add(target, *map(tree.neg, (*before, *after)))
        elif side.op == "neg":
            target = tree.neg(target)
        elif side.op == "call" and side.text in _OWN_INVERSES:
            target = call(side.text, target)
        elif side.op == "pow" and tree.rational(side.args[1]) == -1:
            target = call("inverse", target)
        elif side.op == "mul" and all(len(set(expand(factor).size)) == 1 for factor in (*before, *after)):
            left, right = ([call("inverse", f) for f in reversed(factors)] for factors in (before, after))
            target = Node("mul", "", [*left, target, *right])
        else:
            return None
        side = side.args[holders[0]]
    return None
