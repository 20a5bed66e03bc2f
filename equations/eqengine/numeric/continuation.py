"""Enclose an integrand on rectangles of the complex plane about panels of the real axis.

Where the enclosure is continuous, the integrand is analytic and no larger than it, so no peak, step or pole
is near the panel. What is not analytic, such as ``Abs`` or a ``Piecewise``, is replaced by the analytic
function that it equals on the panel, if there is one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import reduce
from operator import add
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.interval.enclosure import UNKNOWN
from eqengine.numeric.breakpoints import about_ridge, as_line
from eqengine.numeric.refinements import Refined

RHO = 2.0
"""The rectangle holds the Bernstein ellipse whose semi-axes add up to this many half-widths of the panel."""
_EDGE = 4 * float(np.finfo(float).eps)
"""Derived: a step this near the edge of a panel is on the edge, since that is how well its place is known."""
_HALF, _J = Enclosure.point(0.5), Enclosure.point(1j)

# The cells into which the range of an inner integral or sum is cut. Tuned: they cost time, not truth.
_GRADED = np.array([0, 2**-12, 2**-8, 2**-6])
_FINITE = np.concatenate([_GRADED, np.arange(1, 16) / 16, 1 - _GRADED[::-1]])
_ENDLESS = np.concatenate([[0], 4.0 ** np.arange(-24, 25)])
_TERMS = np.concatenate([np.arange(64), 2.0 ** np.arange(6, 41)])
_NEGLIGIBLE = 1e-17


class Continuation(Refined):
    """Enclosures of primitive trees over rectangles. Use it within ``np.errstate``.

    Attributes
    ----------
    axis
        The same over the real panels alone.
    moving
        The names whose values leave the real axis.
    centre
        The same at one sample of each panel, which shows what trouble the samples will meet anyway.
    """

    def __init__(
        self,
        values: Mapping[str, Enclosure],
        axis: Boxes,
        moving: frozenset[str],
        centre: Continuation | None,
    ) -> None:
        super().__init__(values, axis.tables)
        self.axis, self.moving, self.centre = axis, moving, centre

    @staticmethod
    def about(fixed: Boxes, variable: str, left: Any, right: Any, node: float | None = None) -> Continuation:
        """``fixed`` holds the other symbols, and whatever is known that depends on them alone.

        If the integrand holds a sum or an integral, ``node`` is where on (-1, 1) one sample will be taken.
        """
        middle, half = left / 2 + right / 2, right / 2 - left / 2
        along, across = half * (RHO + 1 / RHO) / 2, half * (RHO - 1 / RHO) / 2
        plane = Enclosure(Interval(middle - along, middle + along), Interval(-across, across))
        inside = Interval(
            np.minimum(left + _EDGE * abs(left), middle), np.maximum(right - _EDGE * abs(right), middle)
        )
        inside = Interval(
            np.where(left == 0, half * 1e-200, inside.lo), np.where(right == 0, -half * 1e-200, inside.hi)
        )
        axis = Refined({**fixed.values, variable: inside}, fixed.tables)
        centre = None
        if node is not None:
            sample = middle + half * node
            centre = Continuation.about(fixed, variable, sample - half * 1e-6, sample + half * 1e-6)
        found = Continuation({**fixed.values, variable: plane}, axis, frozenset({variable}), centre)
        found.known |= fixed.known
        axis.known |= fixed.known
        return found

    def enclose(self, node: Node) -> Enclosure:
        if node not in self.known and not node.free.isdisjoint(self.moving):
            found = self._continued(node)
            if found is not None:
                self.known[node] = found
        return super().enclose(node)

    def _continued(self, node: Node) -> Enclosure | None:
        """None leaves the node to the ordinary rules."""
        args, name = node.args, node.text if node.op == "call" else ""
        if node.op == "Piecewise":
            return self._branch(node)
        if node.op in ("Sum", "Integral"):
            return self._nested(node)
        if name == "floor":
            return self.axis.enclose(node)
        if name in ("Abs", "re", "im", "conjugate"):
            return self._mirrored(name, args[0])
        if node.op == "pow" and args[0].text == "Abs" and (k := tree.rational(args[1]) or 1) % 2 == 0:
            z = args[0].args[0]
            square = self.enclose(z).power(2).where(self.axis.enclose(z).is_real, self._squared_size(z))
            return square.power(int(k) // 2)
        is_root = node.op == "pow" and (tree.rational(args[1]) or 0.5) % 1 != 0
        if (name in ("sqrt", "log") or is_root) and not args[0].free.isdisjoint(self.moving):
            return self._along_cut(node)
        return None

    def _branch(self, node: Node) -> Enclosure:
        found, reached = None, np.True_
        for value, condition in tree.branches(node):
            true, false = self.axis.holds(condition)
            if np.any(chosen := reached & true):
                here = self.enclose(value)
                is_steady = ~false | condition.free.isdisjoint(self.moving)
                here = replace(here, continuous=here.continuous & is_steady)
                if found is None:
                    found, is_shared = here, chosen
                else:
                    both = replace(found.either(here), continuous=found.continuous & here.continuous)
                    found, is_shared = both.where(is_shared, here).where(chosen, found), is_shared | chosen
            reached = reached & false
        return UNKNOWN if found is None else found

    def _squared_size(self, node: Node) -> Enclosure:
        return self.enclose(node) * self._mirrored("conjugate", node)

    def _mirrored(self, name: str, node: Node) -> Enclosure:
        """The rectangles are symmetric about the axis, so conj(z(conj x)) lies in the mirror image of z's."""
        z, on_axis = self.enclose(node), self.axis.enclose(node)
        mirror = z.where(on_axis.is_real, replace(z, im=z.im and -z.im))
        if name == "conjugate":
            return mirror
        if name != "Abs":
            part = (z + mirror) * _HALF if name == "re" else (mirror - z) * _HALF * _J
            return (z if name == "re" else z * Enclosure.point(0.0)).where(on_axis.is_real, part)
        signed = z.where(on_axis.re.lo >= 0, (-z).where(on_axis.re.hi <= 0, z.either(-z)))
        if np.all(on_axis.is_real):
            return signed
        root = Boxes({"z": self._squared_size(node)}).enclose(tree.call("sqrt", tree.name("z")))
        return signed.where(on_axis.is_real, root)

    def _along_cut(self, node: Node) -> Enclosure | None:
        """A root or logarithm of something negative continues the side of the cut that the panel lies on."""
        base, *exponent = node.args
        on_axis = self.axis.enclose(base)
        if not np.any(is_on_cut := on_axis.is_real & (on_axis.re.hi < 0)):
            return None
        turned, half_turn = node.with_args([tree.neg(base), *exponent]), tree.mul(tree.J, tree.PI)
        factor = tree.call("exp", tree.mul(half_turn, *exponent)) if exponent else tree.J
        plain = Boxes({}, self.tables)
        plain.known = {part: self.enclose(part) for part in (base, tree.neg(base), *exponent)}
        other = tree.add(turned, half_turn) if node.text == "log" else tree.mul(factor, turned)
        return plain.enclose(other).where(is_on_cut, plain.enclose(node))

    def _nested(self, node: Node) -> Enclosure:
        """A Riemann sum over cells of the inner range, less those whose trouble the inner rule itself meets.

        That makes it an estimate: it shows a feature that the outer samples would step over.
        """
        found = self._riemann(node)
        if node.op == "Integral" and (halves := about_ridge(node, self.moving)):
            other = self._riemann(halves[0]) - self._riemann(halves[1])
            found = other.where(
                other.continuous & ~(found.continuous & (found.magnitude <= other.magnitude)), found
            )
        return found

    def _riemann(self, node: Node) -> Enclosure:
        return reduce(add, (self._over_cells(node, *run) for run in self._runs(node)))

    def _runs(self, node: Node) -> Iterator[tuple[Node, Node, Any, Any, Any]]:
        """Each stretch of the inner range as origin + length * t, with the ends and weights of cells in t."""
        low, high = node.args[1:]
        if any(map(tree.infinite_sign, (low, high))):
            origin = next((end for end in (low, high) if not tree.infinite_sign(end)), tree.ZERO)
            runs = [(origin, tree.number(sign)) for end in (low, high) if (sign := tree.infinite_sign(end))]
            edges, count = _ENDLESS, np.inf
        elif node.op == "Sum":
            runs, count = (
                [(low, tree.ONE)],
                self.axis.enclose(tree.sub(high, low)).re.hi.round()[..., None] + 1,
            )
        else:
            runs, edges = [(low, tree.sub(high, low))], _FINITE
        if node.op == "Sum":
            edges = np.minimum(
                _TERMS[: max(np.searchsorted(_TERMS, np.max(count)), 1) + 1], np.maximum(count, 1)
            )
        first, weight = edges[..., :-1], np.diff(edges)
        for origin, length in runs:
            yield origin, length, first, first + np.maximum(weight - (node.op == "Sum"), 0), weight

    def _inner(self, node: Node, place: Callable[[Boxes], Enclosure]) -> Continuation:
        def values(scope: Boxes) -> dict[str, Enclosure]:
            return {name: _column(value) for name, value in scope.values.items()} | {node.text: place(scope)}

        is_carried = any(end.free & self.moving for end in node.args[1:])
        moving = self.moving | {node.text} if is_carried else self.moving - {node.text}
        centre = self.centre and self.centre._inner(node, place)
        return Continuation(values(self), Refined(values(self.axis), self.tables), moving, centre)

    def _over_cells(
        self, node: Node, origin: Node, length: Node, first: Any, last: Any, weight: Any
    ) -> Enclosure:
        cells = Enclosure(Interval(first, first if np.all(first == last) else last))
        inner = self._inner(
            node, lambda at: _column(at.enclose(origin)) + _column(at.enclose(length)) * cells
        )
        body = node.args[0]
        found, on_axis = inner.enclose(body), inner.axis.enclose(body).magnitude * weight
        bounded = np.where(on_axis < np.inf, on_axis, 0)
        is_left_out = (weight == 0) | (on_axis < _NEGLIGIBLE * bounded.sum(axis=-1, keepdims=True))
        centre, is_hidden = inner.centre or inner, np.False_
        is_left_out = is_left_out | ~(centre.enclose(body).magnitude < np.inf)
        for part in list(inner.known):
            if part.free & inner.moving and np.any(trouble := inner._trouble(part) & (weight > 0)):
                trouble, seen = np.broadcast_arrays(trouble, centre._trouble(part))
                beside = seen | np.roll(seen, 1, -1) | np.roll(seen, -1, -1)
                is_met = (
                    seen.any(axis=-1) if _is_straight(part, node.text) else (beside | ~trouble).all(axis=-1)
                )
                is_hidden = is_hidden | ((trouble & ~(is_left_out & ~seen)).any(axis=-1) & ~is_met)
                is_left_out = is_left_out | (trouble & ~(found.magnitude < np.inf))

        def total(part: Interval) -> Interval:
            return Interval.between(
                *(np.where(is_left_out, 0, end * weight).sum(-1) for end in (part.lo, part.hi))
            )

        return Enclosure(total(found.re), found.im and total(found.im), ~is_hidden) * self.enclose(length)

    def _trouble(self, node: Node) -> Any:
        """Where a node is not analytic though its operands are."""
        found = ~self.enclose(node).continuous
        for arg in node.args if node.op not in tree.RANGED else ():
            found = found & (self.known[arg].continuous if arg in self.known else True)
        return found


def _column(value: Enclosure) -> Enclosure:
    return value.map(lambda array: np.asarray(array)[..., None])


def _is_straight(node: Node, variable: str) -> bool:
    """Whether it turns where something linear in the variable is zero. An enclosure of that is exact."""
    tests = [part for part in tree.walk(*node.args[1::2]) if part.op == "relation"]
    turning = map(tree.residual, tests) if node.op == "Piecewise" else node.args[:1]
    return all(as_line(part, variable) for part in turning)
