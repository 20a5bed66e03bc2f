"""Say why a tree has no value at a point, and what to try. Call these at the point's working precision."""

from flint import acb

from eqengine.ball import Point
from eqengine.ball.balls import show
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.syntax import to_text
from eqengine.transforms.linear_algebra import POWER_BITS, count_of_power
from eqengine.transforms.taylor import reach_of_derivative

_LONGEST = 60
"""The characters of an expression that a message quotes."""
_MODERATE = 1000
"""Derived: no function is refused for the size of arguments below this, so it must be singular there."""
_REACH = "a degree of 20,000, an order of 10^10, or an order and an argument that are both over 10^5"
_WITHIN = 0.381966
"""Where along its range an integrand is looked at: a share that no formula is likely to single out."""


def culprit(root: Node, point: Point) -> tuple[Node, Point]:
    """The innermost part that has no value though its own parts have, and the point at which it has none."""
    parts = list(root.args)
    if root.op == "Piecewise":
        chosen = (value for value, when in tree.branches(root) if point.holds(when))
        parts = [value] if (value := next(chosen, None)) else []
    elif root.op in tree.RANGED:
        parts = [end for end in root.args[1:] if tree.INFINITY not in tree.walk(end)]
        ends = [point(end) for end in parts] or [acb(0)]
        if all(end.is_finite() for end in ends):
            length = ends[-1] - ends[0] if len(ends) == 2 else -1 if parts == [root.args[2]] else 1
            inner = point.bind(root.text, ends[0] + length * _WITHIN if root.op == "Integral" else ends[0])
            if not inner(root.args[0]).is_finite():
                return culprit(root.args[0], inner)
    failing = next((part for part in parts if not point(part).is_finite()), None)
    return (root, point) if failing is None else culprit(failing, point)


def why_undefined(root: Node, node: Node, point: Point) -> str:
    """The cause that a `culprit` stands for."""
    if node.op in tree.RANGED:
        cause = point.remarks.cause or f"{_quoted(node)} diverges, or could not be worked out"
        return cause if "try " in cause else f"{cause}; try finite or narrower limits"
    if node.op == "Piecewise":
        return _why_no_branch(node, point)
    if node.op == "index":
        place = ", ".join(show(point(arg)) for arg in node.args)
        return f"{node.text}[{place}] is not among the values given; give a longer list"
    if node.op in ("inv", "pow") and point(node.args[0]).contains(0):
        products = (part for part in tree.walk(root) if part.op == "mul" and node in part.args)
        beside = (factor for part in products for factor in part.args if factor.free <= root.free)
        if any(point(factor).is_finite() and point(factor).contains(0) for factor in beside):
            return f"it is 0/0, as {_quoted(node.args[0])} is zero, and has no one limit from every side"
        return f"a pole, as the divisor {_quoted(node.args[0])} is zero; try a point beside it"
    if node.op == "call":
        place = ", ".join(show(point(arg)) for arg in node.args)
        singular = f"{node.text}({place}) is a singular point of that function"
        if all(abs(point(arg)) < _MODERATE for arg in node.args):
            return f"{singular}; try a point beside it"
        return f"{singular} or, more likely, past a limit: {_REACH}; try its asymptotic form"
    return f"{_quoted(node)} is not a finite number"


def _why_no_branch(node: Node, point: Point) -> str:
    """Powers of matrices and derivatives of any order are written out as a Piecewise that nobody typed."""
    if count := count_of_power(node):
        return (
            f"the power of a matrix must be whole and below the limit of {2**POWER_BITS}, and its size is "
            f"{show(point(count))}; try a product of lower powers"
        )
    if reach := reach_of_derivative(node):
        return (
            f"the order of this derivative must be whole and from 0 to the limit of {reach[1]}, and it is "
            f"{show(point(reach[0]))}; try a closed form for it"
        )
    return "no branch of its Piecewise applies there; give it a last one, as in (0, True)"


def _quoted(node: Node) -> str:
    if sum(1 for _ in tree.walk(node)) > _LONGEST:
        return f"the {node.op.lower()} over {node.text}" if node.op in tree.RANGED else "in it"
    return to_text(node)
