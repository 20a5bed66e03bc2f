"""How a summand or an integrand behaves for ever after a start, worked out from its tree in `majorants`."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.record import Composite
from eqengine.functions.table import COMPUTED, function
from eqengine.interval import Enclosure, Interval
from eqengine.numeric import running_error
from eqengine.numeric.comparison import Comparison
from eqengine.numeric.lowering import lower, without_shortcuts
from eqengine.numeric.majorants import NO_MINORANT, UNBOUNDED, Bound, Growth
from eqengine.numeric.refinements import Refined
from eqengine.numeric.running_error import Estimate
from eqengine.transforms.templates import fill

_SMALL = 0.25
"""Tuned: below this an argument is within the reach of the first term of its function's series."""
_TOWARDS_ZERO = (1.0, 1e-4, 1e-8, 1e-12)
"""Tuned: the shares of a small argument at which a function is sampled, to measure its power."""
_NEARLY_WHOLE = 1e-6
"""Tuned: a measured power this near a whole number is that number."""
_STEADY_POWER = 1e-4
"""Derived: a logarithm changes its apparent power by more than this between the samples."""
_MODERATE = 100
"""Tuned: no function that is bounded for ever is larger than this far out, and no other is smaller."""

# Leading terms for a large real argument. Each is right within a factor of e once |z| exceeds `_threshold`.
_WAVES = {"sin": "1", "cos": "1", "sinc": "1/z", "besselj": "1/sqrt(z)", "bessely": "1/sqrt(z)"}
_EXPONENTIALS = {
    "cosh": "exp(Abs(z))/2",
    "sinh": "sign(z)*exp(Abs(z))/2",
    "Ei": "exp(z)/z",
    "besseli": "exp(z)/sqrt(2*pi*z)",
    "besselk": "exp(-z)*sqrt(pi/(2*z))",
    "airyai": "exp(-2*z^(3/2)/3)/(2*sqrt(pi)*z^(1/4))",
    "erfc": "exp(-z^2)/(sqrt(pi)*z)",
}
_MEANINGS = {
    "rf": "gamma(x + k)/gamma(x)",
    "beta": "gamma(a)*gamma(b)/gamma(a + b)",
    "jn": "sqrt(pi/2)/sqrt(z)*besselj(nu + 1/2, z)",
    "yn": "sqrt(pi/2)/sqrt(z)*bessely(nu + 1/2, z)",
}
# Bounds for a real argument, and a degree that is whole and not negative. Hermite's is Cramér's inequality.
_MAJORANTS = {
    "hermite": "2*exp(z^2/2)*2^(n/2)*sqrt(gamma(n + 1))",
    "assoc_laguerre": "Piecewise((exp(z/2)*binomial(n + a, n), z >= 0 and a >= 0))",
    "chebyshevu": "(n + 1)*Max(Abs(z) + re(sqrt(z^2 - 1)), 1)^n",
    "besselj": "(z/2)^nu/gamma(nu + 1)",
}
_SLOWLY = 1e-300
"""A logarithm outruns this power for every x that has a logarithm among the doubles."""
_ON_EITHER_SIDE = ("cosh", "sinh", "Ei")
_IN_OTHER_TERMS = {
    "expm1": "exp(z) - 1",
    "sin": "(exp(j*z) - exp(-j*z))/(2*j)",
    "cos": "(exp(j*z) + exp(-j*z))/2",
}


class Asymptotics(Comparison):
    """A `Comparison` that knows how each function behaves for a small or a large argument or order."""

    def _call(self, node: Node) -> Growth:
        name, args = node.text, node.args
        z = self(args[-1])
        if name == "exp":
            return self._exponential(args[0])
        if name == "sqrt":
            return z.raised(0.5)
        if name == "Abs":
            return replace(z.raised(1.0), sign=1.0, is_real=np.True_, unsettled=z.raised(0.5).unsettled)
        if name in ("re", "im", "conjugate"):
            waves = z.frequencies + tuple(-frequency for frequency in z.frequencies)
            part = Growth(z.upper, NO_MINORANT, 0.0, np.bool_(name != "conjugate"), z.unsettled, waves)
            return (Growth.constant(0.0) if name == "im" else z).where(z.is_real, part)
        if name in ("floor", "Mod"):
            fraction = Growth(Bound(0.0), NO_MINORANT, 1.0, np.True_)
            return z.times(fraction) if name == "Mod" else z.plus(fraction.negated(), self.x)
        if name == "sign":
            return replace(Growth.constant(1.0), sign=z.sign).where(
                z.avoids_zero & (z.sign != 0), Growth(Bound(0.0), is_real=z.is_real)
            )
        if isinstance(record := function(name, len(args)), Composite):
            return self(lower(fill(record.means, record, node)))
        if name in _MEANINGS:
            return self(lower(fill(_MEANINGS[name], COMPUTED[name, len(args)], node)))
        if name == "log":
            return self._logarithm(z, node)
        if not all(map(self.is_fixed, args[:-1])):
            return self._of_rising_order(node)
        is_small = (z.upper.order < 0) & (z.upper.greatest(self.x) <= _SMALL)
        if np.all(is_small):
            return self._near_zero(node)
        return self._near_zero(node).where(is_small, self._far(node)) if np.any(is_small) else self._far(node)

    def _near_zero(self, node: Node) -> Growth:
        """A function of an argument that tends to zero behaves as a power of it, which is measured."""
        z, orders = self(node.args[-1]), [self.scope(order) for order in node.args[:-1]]
        reach = np.clip(z.upper.greatest(self.x), 1e-30, _SMALL)
        places = [np.where(z.sign < 0, -reach, reach) * share for share in _TOWARDS_ZERO]
        values = [running_error.call(node.text, [*orders, Estimate(p, 0 * reach)]).value for p in places]
        sizes, step = [np.log(abs(value)).astype(float) for value in values], math.log(_TOWARDS_ZERO[1])
        before, k = (sizes[2] - sizes[1]) / step, (sizes[3] - sizes[2]) / step
        k = np.where(abs(k - np.rint(k)) < _NEARLY_WHOLE, np.rint(k), k)
        levels = [size - k * np.log(abs(place)) for size, place in zip(sizes, places, strict=True)]
        model, is_real = z.raised(k), z.is_real & (np.imag(values[0]) == 0)
        is_power = abs(k - before) < _STEADY_POWER
        return Growth(
            model.upper.scaled(reduce(np.maximum, levels) + _SMALL),
            model.lower.scaled(reduce(np.minimum, levels) - _SMALL).where(is_power, NO_MINORANT),
            np.where(is_real & ((z.sign != 0) | (k == 0)), np.sign(np.real(values[0])), 0.0),
            is_real & ((z.sign != 0) | (k == np.rint(k))),
            np.maximum(z.unsettled_as_argument, np.where(z.is_zero, 0.0, reach)),
        )

    def _far(self, node: Node) -> Growth:
        """A function of an argument that does not tend to zero, or has yet to."""
        z, record = self(node.args[-1]), COMPUTED[node.text, len(node.args)]
        if node.text == "log1p":
            return self._logarithm(z.plus(Growth.constant(1.0), self.x), node)
        if node.text == "expm1" or (node.text in _IN_OTHER_TERMS and not np.all(z.is_real)):
            return self(fill(_IN_OTHER_TERMS[node.text], record, node))
        found, plain = (
            self._enclosed(node),
            without_shortcuts(node.with_args(map(tree.name, record.parameters))),
        )
        name, line = plain.text, self.line(node.args[-1])
        if name == "gamma" and line:
            return self._gamma(*line).where(np.real(line[0]) != 0, found)
        threshold = (
            1 + sum(abs(self.value(order)) ** 2 for order in node.args[:-1]) + name.startswith("bessel")
        )
        is_far = (z.lower.least(self.x) >= threshold) & (z.sign != 0) & (z.lower.order > 0)
        if node.text.startswith("scaled"):
            return z.raised(-0.5).where(is_far, found)
        if name in _WAVES and np.any(is_far):
            size = self(fill(_WAVES[name], record, node)).upper.scaled(1.0 * name.startswith("bessel"))
            unsettled = np.where(name in ("sin", "cos"), 0.0, threshold / z.lower.least(self.x))
            frequency, drift = (line[0].real, 0.0) if line else self._chirp(*self._apart(node.args[-1]))
            is_real, unsettled = found.is_real | (z.sign > 0), np.maximum(unsettled, drift)
            return Growth(size, NO_MINORANT, 0.0, is_real, unsettled, (frequency, -frequency)).where(
                is_far, found
            )
        if name in _EXPONENTIALS and np.any(is_far := is_far & ((z.sign > 0) | (name in _ON_EITHER_SIDE))):
            model = self(fill(_EXPONENTIALS[name], record, node))
            return replace(model, upper=model.upper.scaled(1.0), lower=model.lower.scaled(-1.0)).where(
                is_far, found
            )
        return found

    def _range(self, node: Node) -> Enclosure:
        if self.is_fixed(node):
            return Enclosure.point(self.value(node))
        z = self(node)
        least, most = z.lower.least(self.x), z.upper.greatest(self.x)
        re = Interval.between(np.where(z.sign > 0, least, -most), np.where(z.sign < 0, -least, most))
        side = np.where(z.is_real, 0.0, most)
        return Enclosure(re, Interval.between(-side, side) if np.any(side) else None)

    def _enclosed(self, node: Node) -> Growth:
        """Constant bounds, from an enclosure over all the values that the arguments will take."""
        record = COMPUTED[node.text, len(node.args)]
        ranges = dict(zip(record.parameters, map(self._range, node.args), strict=True))
        found = Refined(ranges)(without_shortcuts(node.with_args(map(tree.name, ranges))))
        unsettled: Any = np.where(found.continuous, 0.0, np.inf)
        for phase in record.phases:
            turning = self(lower(fill(phase, record, node))).upper.never_rises(self.x)
            unsettled = np.where(turning, unsettled, np.inf)
        orders = 1 + sum(abs(self.value(arg)) for arg in node.args if self.is_fixed(arg))
        for arg, span in zip(node.args, ranges.values(), strict=True):
            width = span.re.hi - span.re.lo
            travel = np.where(self(arg).lower.order > 0, orders / span.mignitude, width * self(arg).unsettled)
            travel = np.where(self(arg).upper.order < 0, width, travel)
            unsettled = np.maximum(unsettled, np.maximum(travel, self(arg).unsettled_as_argument))
        # An enclosure stops at the largest double, where a logarithm has only reached 710.
        is_endless = reduce(np.logical_or, (span.magnitude == np.inf for span in ranges.values()))
        most = np.where(is_endless & (found.magnitude > _MODERATE), np.inf, found.magnitude)
        least = np.where(is_endless & (found.mignitude < 1 / _MODERATE), 0.0, found.mignitude)
        bounds = Bound(np.log(most)), Bound(np.log(least))
        return Growth(*bounds, found.re.sign * found.is_real * 1.0, found.is_real, unsettled)

    def _logarithm(self, z: Growth, node: Node) -> Growth:
        """A logarithm lies below its tangent in log x, or in x if its argument is exponential."""
        is_rising = z.lower.order > 0
        large = z.where(is_rising, z.raised(-1.0))
        least, (level, power, rate, factorial) = large.lower.least(self.x), large.upper
        level = level + np.where(z.sign > 0, 0.0, np.pi)
        steep = np.log(level + np.maximum(power, 0) + np.maximum(rate, 0) * self.x + factorial * self.x)
        upper = Bound(np.log(level), power / level).where(
            (rate == 0) & (factorial == 0), Bound(steep, np.where(factorial > 0, 2.0, 1.0))
        )
        sign, unsettled = np.where(is_rising, 1.0, -1.0) * (z.sign > 0), z.unsettled_as_argument
        found = Growth(
            upper, Bound(np.log(np.log(least)), _SLOWLY), sign, z.sign > 0, np.maximum(unsettled, 1 / least)
        )
        is_far = (large.lower.order > 0) & (least > 2)
        return found if np.all(is_far) else found.where(is_far, self._enclosed(node))

    def _gamma(self, a: Any, b: Any) -> Growth:
        """Stirling's formula for gamma(a x + b) (DLMF §5.11), reflected for whole steps downward."""
        is_rising, a, is_real = np.real(a) > 0, np.where(np.imag(a) == 0, abs(a), np.nan), np.imag(b) == 0
        b = np.where(is_rising, b, 1 - b)
        ax, u = a * self.x, a * self.x + b + 0j
        level = ((u - 0.5) * np.log(u) - u).real + math.log(math.tau) / 2
        size, slack = Bound(level, b.real - 0.5, a * np.log(ax), a), (abs(b) + 1) ** 2 / ax
        rising = Growth(size.scaled(slack), size.scaled(-slack), is_real * 1.0, is_real, slack)
        factor = Growth.constant(
            np.where(self.is_whole & (a % 1 == 0), np.pi / np.sin(np.pi * b) / (b != np.rint(b)), np.nan)
        )
        falling = replace(factor.times(rising.raised(-1.0)), sign=0.0, frequencies=(np.pi * a,))
        return rising.where(is_rising, falling).where(ax >= 2 * abs(b) + 2, UNBOUNDED)

    def _of_rising_order(self, node: Node) -> Growth:
        """Past its argument, a Bessel function is near the first term of its power series."""
        name, line = node.text.removeprefix("scaled_"), self.line(node.args[0])
        if line and name in _MAJORANTS and (name != "besselj" or not self.is_fixed(node.args[1])):
            most = self(lower(fill(_MAJORANTS[name], COMPUTED[name, len(node.args)], node))).upper
            is_whole = self.is_whole & (line[0].real % 1 == 0) & (line[1].real % 1 == 0)
            order, z = self(node.args[0]), self(node.args[-1])
            return Growth(most, is_real=np.True_).where(is_whole & (order.sign > 0) & z.is_real, UNBOUNDED)
        if len(node.args) != 2 or not line or not self.is_fixed(node.args[1]):
            return self._enclosed(node)
        z, (a, b) = self.value(node.args[1]), line
        is_reflected = (a.real < 0) & self.is_whole & (a.real % 1 == 0) & (b.real % 1 == 0)
        a, b = np.where(is_reflected, -a, a), np.where(is_reflected, -b, b)
        order, is_plain = (a * self.x + b).real, (a.real > 0) & (a.imag == 0) & (b.imag == 0)
        if name in ("legendre", "chebyshevt"):
            rate = np.arccosh(np.maximum(abs(z.real), 1))
            angle = np.arccos(np.clip(z.real, -1, 1))
            unsettled = np.where(abs(z) < 1, 1 / (order * np.sin(angle)), np.where(abs(z) == 1, 0.0, np.inf))
            size, waves = Bound(order * rate, 0.0, a.real * rate), (a.real * angle, -a.real * angle)
            bounded = Growth(size, NO_MINORANT, 0.0, np.True_, unsettled, waves)
            return bounded.where(
                is_plain & self.is_whole & (z.imag == 0) & (b.real % 1 == 0) & (a.real % 1 == 0), UNBOUNDED
            )
        if name not in ("besselj", "bessely", "besseli", "besselk"):
            return self._enclosed(node)
        size = Bound(order * np.log(abs(z) / 2), 0.0, a.real * np.log(abs(z) / 2))
        if name in ("besselj", "besseli"):
            first = Growth(size, size).times(self._gamma(a, b + 1).raised(-1.0))
        else:
            first = Growth(size, size).raised(-1.0).times(self._gamma(a, b))
        shift = {"bessely": -math.log(math.pi), "besselk": -math.log(2)}.get(name, 0.0)
        if name != node.text:
            shift = shift + (z.real if name == "besselk" else -abs(z.real))
        slack = np.where(order >= abs(z) + 2, abs(z) ** 2 / (2 * order) + _SMALL, np.inf)
        upper = first.upper.scaled(shift + np.where((name == "besselj") & (z.imag == 0), 0.0, slack))
        found = Growth(upper, first.lower.scaled(shift - slack), 0.0, (z.imag == 0) & (z.real > 0))
        return (
            Growth.constant(0.0)
            .where((z == 0) & (order > 0) & (name in ("besselj", "besseli")), found)
            .where(is_plain, UNBOUNDED)
        )
