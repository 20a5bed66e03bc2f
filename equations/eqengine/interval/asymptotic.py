"""Expansions about infinity, with bounded remainders, for functions that grow or fall exponentially.

They and their bounds are DLMF §7.12 for erfc, and §10.40 for the modified Bessel functions.
"""

from typing import Any, NamedTuple

from flint import acb, arb

from eqengine.ball import Ball
from eqengine.expr import tree
from eqengine.expr.tree import Node

_TERMS = 6
"""Tuned. The bound on the remainder of Hankel's expansions, below, is worked out for this number."""
_LEAST = 30
"""Tuned: the least argument for which a Bessel function is expanded, unless its order squared is larger."""


class Asymptotic(NamedTuple):
    """exp(exponent) z^(-halves/2) times a polynomial in 1/z, for real z from ``least`` upward.

    The ball of the last coefficient holds the remainder.
    """

    least: Any
    exponent: Node
    halves: int
    coefficients: list[Ball]


def asymptotic(call: Node, orders: list[Ball]) -> Asymptotic | None:
    z = call.args[-1]
    if call.text == "erfc":  # by parts; the remainder is no larger than the first term left out
        terms = [1 / acb.pi().sqrt()]
        for k in range(_TERMS // 2):
            terms += [acb(0), -terms[-1] * (2 * k + 1) / 2]
        return Asymptotic(arb(4), tree.neg(tree.mul(z, z)), 2, [*terms[:-1], terms[-1] * arb(0, 1)])
    if call.text not in ("besseli", "besselk") or not orders[0].imag.is_zero():
        return None
    # Hankel's expansions. From the square of the order onward, Olver's bound on the remainder is below
    # 2 chi(6) exp(pi/2) < 40 times the first term left out. 1e-12 covers the part of I that falls as exp(-z).
    square, sign = orders[0].real * orders[0].real, 1 if call.text == "besselk" else -1
    terms = [acb(arb.pi() / 2).sqrt() if sign > 0 else 1 / (2 * acb.pi()).sqrt()]
    for k in range(1, _TERMS + 1):
        terms.append(terms[-1] * sign * (4 * square - (2 * k - 1) ** 2) / (8 * k))
    terms[-1] = acb(arb(0, (40 * abs(terms[-1]) + 1e-12).upper()))
    return Asymptotic(max(arb(_LEAST), square.upper()), tree.neg(z) if sign > 0 else z, 1, terms)
