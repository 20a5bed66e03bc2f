"""The generalised hypergeometric functions. Each pair of lengths is a function of its own."""

from itertools import product
from typing import Any

import numpy as np

from eqengine.functions.gamma import MOST_TERMS
from eqengine.functions.libraries import flint, sympy, undefined, whole
from eqengine.functions.power_series import hypergeometric_series
from eqengine.functions.record import PURE, Cut, Loss, Notation, Primitive
from eqengine.functions.vetting import Library, Routines

MAX_PARAMETERS = 6
_ROUNDING = 0.8
"""A ball narrower than this share of the working precision is a point with rounding. Tuned."""


def _is_whole(value: Any) -> bool:
    return bool(value.contains_integer() and value.rad() < flint.arb(2) ** -int(_ROUNDING * flint.ctx.prec))


def _ball(upper: list[Any], lower: list[Any], z: Any) -> Any:
    degrees = [-n for n in map(whole, upper) if n is not None and n <= 0]
    if degrees and min(degrees) < flint.ctx.prec * 10:  # a polynomial, which may end before a lower pole
        term = total = flint.acb(1)
        for k in range(min(degrees)):
            term = term * z / (k + 1)
            for a in upper:
                term *= a + k
            for b in lower:
                term /= b + k
            total = total + term
        return total
    if any(parameter.real < -MOST_TERMS for parameter in upper + lower):
        return undefined()
    if (len(upper), len(lower)) == (2, 1):
        # Arb must be told of whole differences, which it cannot see in 1/3 and 4/3.
        (a, b), (c,) = upper, lower
        differences = {"ab": a - b, "ac": a - c, "bc": b - c, "abc": a + b - c}
        return z.hypgeom_2f1(a, b, c, **{key: _is_whole(value) for key, value in differences.items()})
    if (len(upper), len(lower)) == (2, 0) and not z.contains(0):
        # The series diverges. This is its Borel sum, as in SymPy and mpmath.
        a, b = upper
        return (-1 / z) ** a * (-1 / z).hypgeom_u(a, 1 + a - b)
    if (len(upper), len(lower)) == (1, 0):
        return (1 - z) ** -upper[0]
    return z.hypgeom(upper, lower)


def _tuple(items: list[str]) -> str:
    return f"({', '.join(items)}{',' * (len(items) == 1)})"


def _record(p: int, q: int) -> Primitive:
    upper, lower = [f"a{k + 1}" for k in range(p)], [f"b{k + 1}" for k in range(q)]
    raised = ", ".join(_tuple([f"{name} + 1" for name in names]) for names in (upper, lower))
    slope = "/".join(["*".join([*upper, f"hyper({raised}, z)"]), *lower])
    constant = " or ".join(f"{a} == 0" for a in upper)
    shown = (", ".join(f"#{k}" for k in places) or "-" for places in (range(p), range(p, p + q)))
    series = [Library(lambda *args: hypergeometric_series(args[:p], args[p:-1], args[-1]), None)]
    # The terms peak near the (q + 1 - p)th root of z, which is also the rate at which it can turn.
    turning = f"{q + 1 - p}*Abs(z)^(1/{q + 1 - p})" if p <= q else "log(1 + Abs(z))"
    return Primitive(
        signature=f"hyper({_tuple(upper)}, {_tuple(lower)}, z)",
        latex=Notation(rf"{{}}_{{{p}}}F_{{{q}}}\left({'; '.join(shown)}; #{p + q}\right)"),
        sympy=lambda *args: sympy.hyper(args[:p], args[p:-1], args[-1]),
        units=PURE,
        derivatives=(*[None] * (p + q), f"Piecewise((0, {constant}), ({slope}, True))" if p else slope),
        inverse=None,
        lookalikes=(),
        literal_cost="order" if p else None,
        orders=(*upper, *lower),
        poles=tuple(f"1/gamma({b})" for b in lower),
        cuts=() if p <= q else (Cut("1 - z" if p == q + 1 else "-z", unless_whole="a1", whole=(-np.inf, 0)),),
        continuity="analytic",
        phases=(turning, *(f"pi*Min(re({name}), 0)" for name in upper + lower)),
        sign="any",
        losses=(Loss("f", "1", "rounded"), *[Loss("1 - z", "1", "rounded")] * (p == q + 1)),
        array=lambda: Routines(series, series),
        ball=lambda *args: _ball(list(args[:p]), list(args[p:-1]), args[-1]),
        browser=None,
    )


RECORDS = tuple(_record(p, q) for p, q in product(range(MAX_PARAMETERS + 1), repeat=2))
