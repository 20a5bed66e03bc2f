"""Closer or cheaper enclosures for forms that are common in integrands. Use them within ``np.errstate``."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, lru_cache, reduce
from itertools import product, zip_longest
from operator import add

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.interval.enclosure import UNKNOWN
from eqengine.numeric.lowering import terms

_ROUNDING = 4 * float(np.finfo(float).eps)
_BESSELS, _NX = ("besselj", "bessely", "besseli", "besselk"), (tree.name("n"), tree.name("x"))
_SMALL = 2.0**-10
"""Tuned: below this, f(z) = z (1 + d) with |d| ≤ |z| is the closer enclosure of a function such as expm1."""


class Refined(Boxes):
    """It keeps the digits of a small argument, completes squares, and needs no Arb for Bessel functions."""

    @cached_property
    def log_sizes(self) -> dict[Node, Interval]:
        return {}

    def enclose(self, node: Node) -> Enclosure:
        if node not in self.known and node.free:
            if node.op == "call" and node.text in _BESSELS and (found := self._bessel(node)):
                self.known[node] = found
            elif (argument := _tangent(node)) is not None:
                z, plain = self.enclose(argument), super().enclose(node)
                size = np.minimum(z.magnitude, 1.0)
                factor = Enclosure(Interval(1 - size, 1 + size), z.im and Interval(-size, size))
                self.known[node] = (z * factor).where(size < _SMALL, plain)
            elif node.op == "add" and (vertex := self._vertex_form(node)):
                plain, other = super().enclose(node), self.enclose(vertex)
                im = plain.im and plain.im.meet(other.im or Interval.point(0.0))
                self.known[node] = replace(plain, re=plain.re.meet(other.re), im=im).where(
                    other.continuous, plain
                )
        return super().enclose(node)

    def _vertex_form(self, node: Node) -> Node | None:
        """In the innermost of its variables that has a range, and not just a value."""
        wide = [name for name, box in self.values.items() if name in node.free and box.re.lo is not box.re.hi]
        return _vertex_form(node, wide[-1]) if wide else None

    def log_size(self, node: Node) -> Interval:
        """Bounds on the logarithm of its size, even where parts overflow, as in exp(x)/(exp(x) + 1)^2."""
        if node not in self.log_sizes:
            found = self.enclose(node)
            plain = Interval.between(np.log(found.mignitude), np.log(found.magnitude))
            other = self._from_parts(node) if node.free else None
            self.log_sizes[node] = plain.meet(other) if other else plain
        return self.log_sizes[node]

    def _from_parts(self, node: Node) -> Interval | None:
        args, name = node.args, node.text if node.op == "call" else ""
        if node.op == "mul":
            return reduce(add, map(self.log_size, args))
        if node.op in ("neg", "inv") or name == "Abs":
            return -self.log_size(args[0]) if node.op == "inv" else self.log_size(args[0])
        if name == "sqrt" or (node.op == "pow" and self.enclose(args[1]).im is None):
            return self.log_size(args[0]) * (Interval.point(0.5) if name else self.enclose(args[1]).re)
        if node.op == "add":
            return reduce(_log_of_sum, map(self.log_size, args))
        if name == "exp":
            return self.enclose(args[0]).re
        if name in ("cosh", "sinh"):
            x = self.enclose(args[0]).re
            return Interval(np.where(x.mignitude > 1, x.mignitude - 1, -np.inf), x.magnitude)
        if name == "besseli":
            return Interval.between(
                -np.inf, np.where(self.enclose(args[0]).re.lo >= 0, self.enclose(args[1]).magnitude, np.inf)
            )
        return None

    def _bessel(self, node: Node) -> Enclosure | None:
        """Its values on the axis, widened by how far it can move on the way up from there."""
        order, z = map(self.enclose, node.args)
        if z.im is None or order.im or np.any(order.re.hi - order.re.lo > _ROUNDING * order.re.magnitude):
            return None
        n, height = order.re.middle, z.im.magnitude
        is_entire = (node.text == "besselj") & (order.re.lo == order.re.hi) & (n == np.rint(n))
        x = Interval(np.maximum(z.re.lo, 1e-300), np.maximum(z.re.hi, 1e-300)).where(~is_entire, z.re)
        here, above = (
            Boxes({"n": Interval.point(k), "x": x})(tree.call(node.text, *_NX)) for k in (n, n + 1)
        )
        # Gronwall's inequality for Bessel's equation, with the slope measured in units of the local rate.
        rate = np.hypot(1, n / x.mignitude)
        start = here.magnitude + above.magnitude / rate
        reach = start * np.expm1((rate + 1 / x.mignitude) * height)
        # By Bessel's integral, J of a whole order and its slope are at most exp |Im z|.
        reach = np.fmin(reach, np.where(is_entire, height * np.exp(height), np.inf))
        most = np.where(
            is_entire,
            np.exp(height) * np.minimum((np.e / 2 * z.magnitude / np.maximum(abs(n), 1)) ** abs(n), 1),
            np.inf,
        )
        step, disc = Interval.between(-reach, reach), Interval.between(-most, most)
        found = Enclosure((here.re + step).meet(disc), step.meet(disc), z.continuous)
        is_known = is_entire | (z.re.lo > 0)
        if np.any(is_left := ~is_known & (z.im.sign != 0)):
            return found.where(is_known, self._call(node).where(is_left, UNKNOWN))
        return found.where(is_known, UNKNOWN)


def _log_of_sum(a: Interval, b: Interval) -> Interval:
    least = np.fmax(a.lo + np.log1p(-np.exp(b.hi - a.lo)), b.lo + np.log1p(-np.exp(a.hi - b.lo)))
    return Interval.between(least, np.logaddexp(a.hi, b.hi))


def _tangent(node: Node) -> Node | None:
    """The z of exp(z) - 1, log(1 + z), sinh(z) or tanh(z)."""
    first = node.args[0] if node.args else node
    if node.op == "add" and first.text == "exp" and first.op == "call" and node is tree.sub(first, tree.ONE):
        return first.args[0]
    if node.op == "call" and node.text == "log" and first.op == "add" and first.args[0] is tree.ONE:
        return tree.add(*first.args[1:])
    return first if node.op == "call" and node.text in ("sinh", "tanh") else None


@lru_cache(maxsize=4096)
def _vertex_form(node: Node, variable: str) -> Node | None:
    """A quadratic with its square completed, so that the variable occurs once, if it occurred more often."""
    coefficients = _polynomial(node, variable)
    if sum(variable in term.free for term, _ in terms(node)) < 2 or len(coefficients) != 3:
        return None
    c, b, a = coefficients
    shift = tree.div(b, tree.mul(tree.TWO, a))
    square = tree.power(tree.add(tree.name(variable), shift), tree.TWO)
    return tree.add(tree.mul(a, square), tree.sub(c, tree.mul(a, shift, shift)))


@lru_cache(maxsize=4096)
def _polynomial(node: Node, variable: str) -> tuple[Node, ...]:
    """Its coefficients, lowest first, or none unless it is at most quadratic in the variable."""
    if variable not in node.free or node.op == "name":
        return (tree.ZERO, tree.ONE) if variable in node.free else (node,)
    is_square = node.op == "pow" and node.args[1] is tree.TWO
    if not (is_square or node.op in ("add", "neg", "mul")):
        return ()
    parts = [_polynomial(arg, variable) for arg in (node.args[:1] * 2 if is_square else node.args)]
    if not all(parts):
        return ()
    if node.op in ("add", "neg"):
        sums = [tree.add(*column) for column in zip_longest(*parts, fillvalue=tree.ZERO)]
        return tuple(map(tree.neg, sums) if node.op == "neg" else sums)
    if (degree := sum(len(part) - 1 for part in parts)) > 2:
        return ()
    choices = list(product(*map(enumerate, parts)))
    return tuple(
        tree.add(*(tree.mul(*(c for _, c in choice)) for choice in choices if sum(k for k, _ in choice) == n))
        for n in range(degree + 1)
    )
