"""Write an oscillating function, far out, as a sum of terms amplitude·exp(exponent) with calm amplitudes.

Terms of one frequency are joined, so the slow beat of two close tones, and the part of sin(x)² that does
not oscillate, each become a mode that can be tested for convergence and summed in its own way.
"""

from __future__ import annotations

from functools import reduce
from typing import NamedTuple

from flint import acb, arb

from eqengine.ball.balls import as_integer
from eqengine.ball.scales import Survey, exponent_of
from eqengine.expr import tree
from eqengine.expr.tree import ONE, ZERO, Node, add, call, div, mul, neg
from eqengine.functions.table import primitive_function
from eqengine.transforms.calculus import primitive
from eqengine.transforms.templates import fill

_MOST_MODES = 40
"""Tuned: the distinct frequencies into which a term is split."""
_HIGHEST_POWER = 16
"""Tuned: the highest whole power that is multiplied out into modes."""


def _pair(first: str, second: str, exponent: str = "j*z") -> tuple[tuple[str, str], ...]:
    return (first, exponent), (second, f"-({exponent})")


def _cylinder(first: str, second: str, order: str = "nu") -> tuple[tuple[str, str], ...]:
    """So much of each Hankel function, written in K, which does not cancel off the real axis."""
    return _pair(
        f"({first})*2/(pi*j)*exp(-j*pi*({order})/2)*besselk({order}, -j*z)*exp(-j*z)",
        f"-({second})*2/(pi*j)*exp(j*pi*({order})/2)*besselk({order}, j*z)*exp(j*z)",
    )


def _fresnel(first: str, second: str) -> tuple[tuple[str, str], ...]:
    rising = f"-({first})/4*erfc((1 - j)*sqrt(pi)*z/2)*exp(-j*pi*z^2/2)"
    falling = f"-({second})/4*erfc((1 + j)*sqrt(pi)*z/2)*exp(j*pi*z^2/2)"
    return (("1/2", "0"), *_pair(rising, falling, "j*pi*z^2/2"))


_EVERYWHERE = {
    "sin": _pair("-j/2", "j/2"),
    "cos": _pair("1/2", "1/2"),
    "sinc": _pair("-j/(2*z)", "j/(2*z)"),
    "sinh": _pair("1/2", "-1/2", "z"),
    "cosh": _pair("1/2", "1/2", "z"),
}
_TO_THE_RIGHT = {
    "besselj": _cylinder("1/2", "1/2"),
    "bessely": _cylinder("-j/2", "j/2"),
    "jn": _cylinder("sqrt(pi/(8*z))", "sqrt(pi/(8*z))", "nu + 1/2"),
    "yn": _cylinder("-j*sqrt(pi/(8*z))", "j*sqrt(pi/(8*z))", "nu + 1/2"),
    "Si": (("pi/2", "0"), *_pair("j/2*expint(1, -j*z)*exp(-j*z)", "-j/2*expint(1, j*z)*exp(j*z)")),
    "Ci": _pair("-expint(1, -j*z)*exp(-j*z)/2", "-expint(1, j*z)*exp(j*z)/2"),
    "fresnelc": _fresnel("1 + j", "1 - j"),
    "fresnels": _fresnel("1 - j", "1 + j"),
}
"""Amplitudes and exponents that hold for an argument far out in the right half-plane."""


class Mode(NamedTuple):
    """``rates`` holds the coefficient of each term of the exponent, such as x or cosh(x)."""

    amplitude: Node
    rates: dict[Node, Node]

    @property
    def exponent(self) -> Node:
        return add(*(mul(rate, term) for term, rate in self.rates.items()))

    @property
    def whole(self) -> Node:
        return mul(self.amplitude, call("exp", self.exponent)) if self.rates else self.amplitude


class _Irregular(Exception):
    """It oscillates in some other way, as 1/(2 + cos(x)) and floor(x) do."""


def modes_of(survey: Survey) -> list[Mode] | None:
    """The modes of a curve beyond the depth at which its conditions are decided, if it has any."""
    try:
        return _Expansion(survey).of(survey.curve.body)
    except _Irregular:
        return None


class _Expansion:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.curve, self.scope = survey, survey.curve, survey.curve.scope
        self.x = tree.name(self.curve.variable)
        self.far = survey.point(survey.settled)

    def of(self, node: Node) -> list[Mode]:
        if node.op == "Piecewise" and self.curve.moves(node):
            return self.of(self._branch(node))
        if not self.survey.oscillates(node):
            return [Mode(node, {})]
        if node in self.survey.waves:
            return self._joined(self._wave(node))
        if node.op == "add":
            return self._joined([mode for term in node.args for mode in self.of(term)])
        if node.op == "neg":
            return [Mode(neg(mode.amplitude), mode.rates) for mode in self.of(node.args[0])]
        if node.op == "mul":
            return reduce(self._product, map(self.of, node.args))
        if node.op == "inv":
            return self._power(node.args[0], -1)
        if node.op == "pow" and not self.curve.moves(node.args[1]):
            return self._power(node.args[0], as_integer(self.scope(node.args[1])))
        raise _Irregular

    def _branch(self, node: Node) -> Node:
        for value, condition in tree.branches(node):
            if (truth := self._truth(condition)) is None:
                break
            if truth:
                return value
        raise _Irregular

    def _truth(self, condition: Node) -> bool | None:
        if condition.op not in ("and", "or"):
            return None if self.survey.oscillates(condition) else self.far.holds(condition)
        deciding, found = condition.op == "or", [self._truth(part) for part in condition.args]
        return deciding if deciding in found else None if None in found else not deciding

    def _power(self, base: Node, count: int | None) -> list[Mode]:
        modes = self.of(base)
        if count is not None and len(modes) == 1:
            times = tree.number(count)
            rates = {term: mul(times, rate) for term, rate in modes[0].rates.items()}
            return self._joined([Mode(tree.power(modes[0].amplitude, times), rates)])
        if count is None or not 0 <= count <= _HIGHEST_POWER:
            raise _Irregular
        return reduce(self._product, [modes] * count, [Mode(ONE, {})])

    def _product(self, first: list[Mode], second: list[Mode]) -> list[Mode]:
        def times(a: Mode, b: Mode) -> Mode:
            rates = {t: add(a.rates.get(t, ZERO), b.rates.get(t, ZERO)) for t in a.rates | b.rates}
            return Mode(mul(a.amplitude, b.amplitude), rates)

        return self._joined([times(a, b) for a in first for b in second])

    def _wave(self, node: Node) -> list[Mode]:
        if node.op in tree.RANGED or any(map(self.survey.oscillates, node.args)):
            raise _Irregular
        if node.op == "pow" or node.text == "exp":
            return [self._mode(ONE, exponent_of(node))]
        if any(map(self.curve.moves, node.args[:-1])):
            raise _Irregular
        if node.text == "gamma" and self.survey.is_whole:
            return [self._reflected(node.args[0])]
        forms = _EVERYWHERE | (_TO_THE_RIGHT if self.far(node.args[-1]).real > 0 else {})
        if node.text not in forms:
            raise _Irregular
        record = primitive_function(node.text, len(node.args))
        return [self._mode(*(primitive(fill(t, record, node)) for t in form)) for form in forms[node.text]]

    def _reflected(self, z: Node) -> Mode:
        """The gamma function of an argument that falls by whole steps, by the reflection formula."""
        terms = self._terms(z)
        if set(terms) - {ONE} != {self.x} or as_integer(self.scope(terms[self.x])) is None:
            raise _Irregular
        sine = call("sin", mul(tree.PI, terms.get(ONE, ZERO)))
        amplitude = div(tree.PI, mul(sine, call("gamma", tree.sub(ONE, z))))
        return Mode(amplitude, {self.x: mul(tree.J, tree.PI, terms[self.x])})

    def _mode(self, amplitude: Node, exponent: Node) -> Mode:
        """Terms of the exponent that are constant or real join the amplitude."""
        terms = self._terms(exponent)
        calm = [t for t, rate in terms.items() if t is ONE or self.far(mul(rate, t)).imag.is_zero()]
        level = add(*(mul(terms.pop(term), term) for term in calm))
        return Mode(amplitude if level is ZERO else mul(amplitude, call("exp", level)), terms)

    def _terms(self, node: Node) -> dict[Node, Node]:
        """The node as a sum of moving terms with fixed coefficients. The constant is that of ``ONE``."""
        if not self.curve.moves(node):
            return {ONE: node}
        if node.op == "neg":
            return {term: neg(rate) for term, rate in self._terms(node.args[0]).items()}
        if node.op == "add":
            parts = list(map(self._terms, node.args))
            return {term: add(*(p.get(term, ZERO) for p in parts)) for part in parts for term in part}
        if node.op == "mul":
            fixed = [factor for factor in node.args if not self.curve.moves(factor)]
            moving = list(filter(self.curve.moves, node.args))
            terms = self._terms(moving[0]) if len(moving) == 1 else {mul(*moving): ONE}
            return {term: mul(*fixed, rate) for term, rate in terms.items()}
        return {node: ONE}

    def _joined(self, modes: list[Mode]) -> list[Mode]:
        groups: list[tuple[dict[Node, Node], list[Node]]] = []
        for mode in modes:
            rates = self._reduced(mode.rates)
            same = (group for group in groups if not self._reduced(_difference(group[0], rates)))
            if group := next(same, None):
                group[1].append(mode.amplitude)
            else:
                groups.append((rates, [mode.amplitude]))
        if len(groups) > _MOST_MODES:
            raise _Irregular
        return [Mode(add(*amplitudes), rates) for rates, amplitudes in groups]

    def _reduced(self, rates: dict[Node, Node]) -> dict[Node, Node]:
        """Without the rates that cancel. Over the whole numbers a frequency counts only modulo 2π."""
        if not all(self.scope(rate).is_finite() for rate in rates.values()):
            raise _Irregular
        if self.survey.is_whole and self.x in rates:
            turns = (self.scope(rates[self.x]).imag / (2 * arb.pi()) + 0.5).mid().floor()
            whole = mul(tree.number(2 * (as_integer(acb(turns)) or 0)), tree.PI, tree.J)
            rates = rates | {self.x: tree.sub(rates[self.x], whole)}
        return {term: rate for term, rate in rates.items() if not self.scope(rate).contains(0)}


def _difference(a: dict[Node, Node], b: dict[Node, Node]) -> dict[Node, Node]:
    return {term: tree.sub(a.get(term, ZERO), b.get(term, ZERO)) for term in a | b}
