"""Orthogonal polynomials, and the functions that continue them to any degree.

Whole degrees use the three-term recurrences of DLMF §18.9.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.gamma import rising
from eqengine.functions.libraries import are_real, flint, special, undefined, up_to_order, whole
from eqengine.functions.record import AT_ZEROS, PURE, Composite, Cut, Loss, Notation, Primitive, subscripted
from eqengine.functions.vetting import Known, Library, Routines, is_whole

_LONGEST_RECURRENCE = 2000
"""Tuned: the rounding of this many steps stays below 1e-12 of the amplitude."""
_LONGEST_SUM = 20_000
"""The highest degree whose terms Arb is asked to add. Tuned, so that a refusal is quick."""

Step = Callable[..., tuple[Any, Any, Any]]
"""From k and the parameters, the A, B and C of p[k + 1] = (A*z + B)*p[k] - C*p[k - 1]."""

_polynomial = partial(
    Primitive,
    units=PURE,
    inverse=None,
    lookalikes=(),
    literal_cost="order",
    poles=(),
    continuity="analytic",
    sign="any",
    losses=(AT_ZEROS,),
    browser=None,
)
_within_reach = partial(up_to_order, _LONGEST_SUM)
_composite = partial(Composite, units=PURE, inverse=None, lookalikes=(), literal_cost="order")
_on_interval = partial(_polynomial, cuts=(Cut("1 + z", unless_whole="n"),), phases=("n*acos(z)",))
_WITH_PARAMETER = r"{}_{{#0}}^{{(#1)}}\left(#2\right)"


def _recur(step: Step, n: Any, *rest: Any) -> tuple[Any, Any]:
    """The three-term recurrence, run forward. Its amplitude is the size of the last two values."""
    *parameters, z = rest
    before: Any = 0.0
    last = np.ones(np.broadcast(n, *rest).shape, np.result_type(z, float))
    value, amplitude, degrees = last, abs(last), set(np.unique(n).tolist())
    for k in range(int(max(degrees, default=0))):
        a, b, c = step(k, *parameters)
        lagging = c * before
        before, last = last, (a * z + b) * last - lagging
        if k + 1 in degrees:
            size = ((abs(a * z) + abs(b)) * abs(before) + abs(lagging)) * (1 + k / 4)
            value, amplitude = np.where(n == k + 1, last, value), np.where(n == k + 1, size, amplitude)
    return value, amplitude


def _is_degree(n: Any) -> Any:
    return is_whole(n) & (n >= 0) & (n <= _LONGEST_RECURRENCE)


def _by_recurrence(step: Step, least: float = 0.0, highest: int = _LONGEST_RECURRENCE) -> Routines:
    """For whole degrees, and parameters above ``least``, where the polynomials are orthogonal."""

    def where(n: Any, *rest: Any) -> Any:
        holds = _is_degree(n) & (n <= highest)
        for parameter in rest[:-1]:
            holds = holds & (parameter > least)
        return holds

    recurrence = [Library(partial(_recur, step), where)]
    return Routines(recurrence, recurrence)


def _gegenbauer_step(k: int, a: Any) -> tuple[Any, Any, Any]:
    return 2 * (k + a) / (k + 1), 0.0, (k - 1 + 2 * a) / (k + 1)


def _jacobi_step(k: int, a: Any, b: Any) -> tuple[Any, Any, Any]:
    if k == 0:
        return (a + b + 2) / 2, (a - b) / 2, 0.0
    s = 2 * k + a + b
    below = 2 * (k + 1) * (k + a + b + 1) * s
    return (
        (s + 1) * (s + 2) * s / below,
        (s + 1) * (a - b) * (a + b) / below,
        2 * (k + a) * (k + b) * (s + 2) / below,
    )


def _ferrers(n: Any, m: Any, x: Any) -> tuple[Any, Any]:
    front = (-1) ** m * special.poch(0.5, m) * (4 * (1 - x) * (1 + x)) ** (m / 2)
    value, amplitude = _recur(_gegenbauer_step, n - m, m + 0.5, x)
    return np.where(abs(front) > 1e-290, front * value, np.nan), abs(front) * amplitude


def _legendre(n: Any, z: Any) -> Any:
    degree = whole(n)
    if degree is not None and are_real(z) and abs(z) <= 1 and abs(degree) < 2**62:
        # Only the real routine has the asymptotic series, for degrees of any size.
        return flint.acb(z.real.legendre_p(max(degree, -1 - degree)))
    return z.legendre_p(n) if abs(n) <= _LONGEST_SUM else undefined()


def _gegenbauer(n: Any, a: Any, z: Any) -> Any:
    degree = whole(n)
    if degree is not None and degree >= 0:
        if a.real > 0:
            return z.gegenbauer_c(n, a)
        before, last = flint.acb(0), flint.acb(1)
        for k in range(degree):  # Arb's series has poles at negative half-integers
            front, _, back = _gegenbauer_step(k, a)
            before, last = last, front * z * last - back * before
        return last
    return rising(n + 1, 2 * a - 1) * (2 * a).rgamma() * ((1 - z) / 2).hypgeom_2f1(-n, n + 2 * a, a + 0.5)


def _laguerre(n: Any, a: Any, z: Any) -> Any:
    degree = whole(n)
    if degree is not None and degree >= 0:
        return z.laguerre_l(n, a)
    return rising(n + 1, a) * z.hypgeom_1f1(-n, a + 1, regularized=True)


def _associated(n: Any, m: Any, z: Any) -> Any:
    degree, order = whole(n), whole(m)
    if degree is None or order is None:
        return z.legendre_p(n, m)
    degree = max(degree, -1 - degree)
    if order > degree:
        return flint.acb(0)
    if order < -degree:
        return z.legendre_p(n, m)
    size, half = abs(order), flint.acb(0.5)
    sine_power = (1 - z * z) ** (size // 2) * ((1 - z * z).sqrt() if size % 2 else 1)
    value = 2**size * half.rising(size) * sine_power * z.gegenbauer_c(degree - size, half + size)
    return (-1) ** size * value if order >= 0 else value / flint.acb(degree - size + 1).rising(2 * size)


def _unless_constant(template: str) -> str:
    return f"Piecewise((0, n == 0), ({template}, True))"


RECORDS = (
    _on_interval(
        signature="legendre(n, z)",
        latex=subscripted("P"),
        sympy="legendre",
        orders=("n",),
        derivatives=(None, "gegenbauer(n - 1, 3/2, z)"),
        array=lambda: _by_recurrence(lambda k: _gegenbauer_step(k, 0.5)),
        ball=_legendre,
        browser="real",
    ),
    _on_interval(
        signature="chebyshevt(n, z)",
        latex=subscripted("T"),
        sympy="chebyshevt",
        orders=("n",),
        derivatives=(None, "n*chebyshevu(n - 1, z)"),
        array=lambda: _by_recurrence(lambda k: (2.0 if k else 1.0, 0.0, 1.0)),
        ball=lambda n, z: z.chebyshev_t(n) if abs(n) <= _LONGEST_SUM else (n * z.acos()).cos(),
        browser="real",
    ),
    _on_interval(
        signature="chebyshevu(n, z)",
        latex=subscripted("U"),
        sympy="chebyshevu",
        orders=("n",),
        derivatives=(None, "2*gegenbauer(n - 1, 2, z)"),
        lookalikes=("chebyshevt",),
        array=lambda: _by_recurrence(lambda _: (2.0, 0.0, 1.0)),
        ball=lambda n, z: (
            z.chebyshev_u(n) if abs(n) <= _LONGEST_SUM else ((n + 1) * z.acos()).sin() / z.acos().sin()
        ),
    ),
    _on_interval(
        signature="gegenbauer(n, a, z)",
        latex=Notation(_WITH_PARAMETER.format("C")),
        sympy="gegenbauer",
        orders=("n", "a"),
        derivatives=(None, None, _unless_constant("2*a*gegenbauer(n - 1, a + 1, z)")),
        array=lambda: _by_recurrence(_gegenbauer_step, least=0.1),
        ball=_within_reach(_gegenbauer),
    ),
    _on_interval(
        signature="jacobi(n, a, b, z)",
        latex=Notation(r"P_{#0}^{(#1, #2)}\left(#3\right)"),
        sympy="jacobi",
        orders=("n", "a", "b"),
        derivatives=(None, None, None, _unless_constant("(n + a + b + 1)/2*jacobi(n - 1, a + 1, b + 1, z)")),
        array=lambda: _by_recurrence(_jacobi_step, least=-0.75, highest=200),
        ball=_within_reach(lambda n, a, b, z: z.jacobi_p(n, a, b)),
    ),
    _polynomial(
        signature="hermite(n, z)",
        latex=subscripted("H"),
        sympy="hermite",
        orders=("n",),
        derivatives=(None, "2*n*hermite(n - 1, z)"),
        cuts=(),
        phases=("z*sqrt(2*Abs(n) + 1)",),
        array=lambda: _by_recurrence(lambda k: (2.0, 0.0, 2.0 * k)),
        ball=_within_reach(lambda n, z: z.hermite_h(n)),
    ),
    _composite(
        signature="laguerre(n, z)", latex=subscripted("L"), sympy="laguerre", means="assoc_laguerre(n, 0, z)"
    ),
    _polynomial(
        signature="assoc_laguerre(n, a, z)",
        latex=Notation(_WITH_PARAMETER.format("L")),
        sympy="assoc_laguerre",
        orders=("n", "a"),
        derivatives=(None, None, _unless_constant("-assoc_laguerre(n - 1, a + 1, z)")),
        cuts=(),
        phases=("sqrt(Abs(z*(4*n + 2*a + 2)))",),
        array=lambda: _by_recurrence(
            lambda k, a: (-1 / (k + 1), (2 * k + 1 + a) / (k + 1), (k + a) / (k + 1)),
            least=-0.75,
            highest=200,
        ),
        ball=_within_reach(_laguerre),
    ),
    _polynomial(
        signature="assoc_legendre(n, m, z)",
        latex=Notation(r"P_{#0}^{#1}\left(#2\right)"),
        sympy="assoc_legendre",
        orders=("n", "m"),
        derivatives=(
            None,
            None,
            "Piecewise((gegenbauer(n - 1, 3/2, z), m == 0),"
            " ((n*z*assoc_legendre(n, m, z) - (n + m)*assoc_legendre(n - 1, m, z))/(z^2 - 1), True))",
        ),
        cuts=(Cut("1 - z"), Cut("1 + z")),
        phases=("n*acos(z)",),
        losses=(AT_ZEROS, Loss("1 - z^2", "1", "rounded")),
        array=lambda: Routines(
            [
                Library(
                    _ferrers, lambda n, m, x: _is_degree(n - m) & _is_degree(m) & (m <= 100) & (abs(x) < 1)
                ),
                Known(0.0, lambda n, m, _: is_whole(n) & is_whole(m) & (n >= 0) & (m > n)),
            ]
        ),
        ball=_within_reach(_associated),
    ),
    _composite(
        signature="Ynm(n, m, theta, phi)",
        latex=Notation(r"Y_{#0}^{#1}\left(#2, #3\right)"),
        sympy="Ynm",
        means="Piecewise((0, Abs(m) > n), (sqrt((2*n + 1)/(4*pi*rf(n - m + 1, 2*m)))*exp(j*m*phi)"
        "*assoc_legendre(n, m, cos(theta)), True))",
    ),
)
