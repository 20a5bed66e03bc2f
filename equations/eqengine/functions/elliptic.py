"""Elliptic integrals and Jacobi's functions. They take the parameter m, the square of the modulus.

The third kind is reduced to symmetric integrals: Carlson, "Numerical computation of real or complex elliptic
integrals", Numer. Algorithms 10 (1995), from ``scipy.special.elliprj``.
"""

from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.kernel import Routine
from eqengine.functions.libraries import are_real, flint, real_if, special, whole
from eqengine.functions.record import AT_ZEROS, PURE, Cut, Loss, Notation, Primitive, upright
from eqengine.functions.vetting import Known, Library, Routines

_DELTA, _PINCH = "sqrt(1 - m*sin(phi)^2)", "(1 - n*sin(phi)^2)"
_F, _E, _PI = "elliptic_f(phi, m)", "elliptic_e(phi, m)", "elliptic_pi(n, phi, m)"
_M_CUTS = (Cut("1 - m"), Cut("1 - m*sin(phi)^2"))
_NEAR_ONE = Loss("1 - m", "1", "rounded")

_elliptic = partial(
    Primitive,
    units=PURE,
    inverse=None,
    lookalikes=(),
    literal_cost=None,
    orders=(),
    continuity="analytic",
    sign="any",
)
_complete = partial(_elliptic, poles=(), cuts=(Cut("1 - m"),), phases=())
_incomplete = partial(_elliptic, poles=(), phases=("2*phi",), browser=None)
_jacobi = partial(
    _elliptic,
    sympy=None,
    poles=("1/dn(u, m)",),
    cuts=(),
    phases=("u*sqrt(1 + Abs(m))",),
    losses=(AT_ZEROS,),
    browser=None,
)


def _of_parameter(routine: Routine) -> Routines:
    return Routines([Library(routine, lambda m: m > -1e100), Known(np.nan, lambda m: m > 1)])


def _of_amplitude(routine: Routine) -> Routines:
    return Routines([Library(routine, lambda phi, m: (abs(phi) < 1e6) & (m > -1e3) & (m < 0.999))])


def _third_kind(n: Any, phi: Any, m: Any) -> Any:
    """In Carlson's symmetric integrals, for an amplitude within a quarter turn."""
    sine, cosine = np.sin(phi), np.cos(phi)
    x, y = cosine**2, 1 - m * sine**2
    return sine * special.elliprf(x, y, 1) + n / 3 * sine**3 * special.elliprj(x, y, 1, 1 - n * sine**2)


def _complete_third_kind(n: Any, m: Any) -> Any:
    return special.ellipk(m) + n / 3 * special.elliprj(0, 1 - m, 1, 1 - n)


def _any_third_kind(n: Any, phi: Any, m: Any) -> Any:
    turns = np.rint(phi / np.pi)
    return 2 * turns * _complete_third_kind(n, m) + _third_kind(n, phi - turns * np.pi, m)


def _is_tame(n: Any, m: Any) -> Any:
    return (n > -100) & (n < 0.99) & (m > -100) & (m < 0.99)


def _jacobi_ball(which: int, u: Any, m: Any) -> Any:
    """sn, cn or dn, as a quotient of theta functions."""
    if whole(m) == 0:
        return (u.sin(), u.cos(), flint.acb(1))[which]
    if whole(m) == 1:
        return u.sech() if which else u.tanh()
    tau = 1j * m.sqrt().agm(1) ** -1 * (1 - m).sqrt().agm(1)
    _, second, third, fourth = flint.acb(0).modular_theta(tau)
    thetas = (u / (flint.acb.pi() * third**2)).modular_theta(tau)
    front = (third / second, fourth / second, fourth / third)[which]
    return real_if(front * thetas[which] / thetas[3], are_real(u, m))


def _jacobi_routines(which: int) -> Routines:
    def routine(u: Any, m: Any) -> tuple[Any, Any]:
        return special.ellipj(u, m)[which], 8 * (abs(u) + (which > 0))

    return Routines([Library(routine, lambda u, m: (m >= 1e-8) & (m <= 0.99) & (abs(u) < 1e3))])


RECORDS = (
    _complete(
        signature="elliptic_k(m)",
        latex=upright("K"),
        sympy="elliptic_k",
        derivatives=(
            "Piecewise((pi/8, m == 0), ((elliptic_e(m) - (1 - m)*elliptic_k(m))/(2*m*(1 - m)), True))",
        ),
        losses=(_NEAR_ONE,),
        array=lambda: _of_parameter(special.ellipk),
        ball=lambda m: m.elliptic_k(),
        browser="real",
    ),
    _complete(
        signature="elliptic_e(m)",
        latex=upright("E"),
        sympy="elliptic_e",
        derivatives=("Piecewise((-pi/8, m == 0), ((elliptic_e(m) - elliptic_k(m))/(2*m), True))",),
        losses=(),
        array=lambda: _of_parameter(special.ellipe),
        ball=lambda m: m.elliptic_e(),
        browser="real",
    ),
    _complete(
        signature="elliptic_pi(n, m)",
        latex=Notation(r"\Pi\left(#0 \mid #1\right)"),
        sympy="elliptic_pi",
        derivatives=(
            "(elliptic_e(m) + (m - n)*elliptic_k(m)/n + (n^2 - m)*elliptic_pi(n, m)/n)/(2*(m - n)*(n - 1))",
            "(elliptic_e(m)/(m - 1) + elliptic_pi(n, m))/(2*(n - m))",
        ),
        cuts=(Cut("1 - m"), Cut("1 - n")),
        losses=(_NEAR_ONE, Loss("1 - n", "1", "rounded")),
        array=lambda: Routines([Library(_complete_third_kind, _is_tame)]),
        ball=lambda n, m: flint.acb.elliptic_pi(n, m),
        browser=None,
    ),
    _incomplete(
        signature=_F,
        latex=Notation(r"\operatorname{F}\left(#0 \mid #1\right)"),
        sympy="elliptic_f",
        derivatives=(f"1/{_DELTA}", f"{_E}/(2*m*(1 - m)) - {_F}/(2*m) - sin(2*phi)/(4*(1 - m)*{_DELTA})"),
        lookalikes=("elliptic_e",),
        cuts=_M_CUTS,
        losses=(_NEAR_ONE,),
        array=lambda: _of_amplitude(special.ellipkinc),
        ball=lambda phi, m: flint.acb.elliptic_f(phi, m),
    ),
    _incomplete(
        signature=_E,
        latex=Notation(r"\operatorname{E}\left(#0 \mid #1\right)"),
        sympy="elliptic_e",
        derivatives=(_DELTA, f"({_E} - {_F})/(2*m)"),
        lookalikes=("elliptic_f",),
        cuts=_M_CUTS,
        losses=(),
        array=lambda: _of_amplitude(special.ellipeinc),
        ball=lambda phi, m: flint.acb.elliptic_e_inc(phi, m),
    ),
    _incomplete(
        signature=_PI,
        latex=Notation(r"\Pi\left(#0; #1 \mid #2\right)"),
        sympy="elliptic_pi",
        derivatives=(
            f"({_E} + (m - n)*{_F}/n + (n^2 - m)*{_PI}/n - n*{_DELTA}*sin(2*phi)/(2*{_PINCH}))"
            "/(2*(m - n)*(n - 1))",
            f"1/({_DELTA}*{_PINCH})",
            f"({_E}/(m - 1) + {_PI} - m*sin(2*phi)/(2*(m - 1)*{_DELTA}))/(2*(n - m))",
        ),
        cuts=(*_M_CUTS, Cut("1 - n"), Cut(_PINCH)),
        losses=(_NEAR_ONE, Loss("1 - n", "1", "rounded")),
        array=lambda: Routines(
            [Library(_any_third_kind, lambda n, phi, m: _is_tame(n, m) & (abs(phi) < 1e3))]
        ),
        ball=lambda n, phi, m: flint.acb.elliptic_pi_inc(n, phi, m),
    ),
    _jacobi(
        signature="sn(u, m)",
        latex=Notation(r"\operatorname{sn}\left(#0 \mid #1\right)"),
        derivatives=("cn(u, m)*dn(u, m)", None),
        lookalikes=("cn",),
        array=lambda: _jacobi_routines(0),
        ball=partial(_jacobi_ball, 0),
    ),
    _jacobi(
        signature="cn(u, m)",
        latex=Notation(r"\operatorname{cn}\left(#0 \mid #1\right)"),
        derivatives=("-sn(u, m)*dn(u, m)", None),
        lookalikes=("sn", "dn"),
        array=lambda: _jacobi_routines(1),
        ball=partial(_jacobi_ball, 1),
    ),
    _jacobi(
        signature="dn(u, m)",
        latex=Notation(r"\operatorname{dn}\left(#0 \mid #1\right)"),
        derivatives=("-m*sn(u, m)*cn(u, m)", None),
        lookalikes=("cn",),
        array=lambda: _jacobi_routines(2),
        ball=partial(_jacobi_ball, 2),
    ),
)
