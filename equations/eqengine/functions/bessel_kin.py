"""Spherical Bessel functions, and those of Kelvin and Struve."""

from functools import partial

from eqengine.functions import bessel_arrays, bessel_balls
from eqengine.functions.bessel import ALWAYS, UNLESS_WHOLE, combined, of_order
from eqengine.functions.libraries import special
from eqengine.functions.record import AT_ZEROS, Function, subscripted, upright
from eqengine.functions.vetting import Library, Routines, probed

_wave = partial(of_order, phases=("z", "nu"), losses=(AT_ZEROS,), browser=None)
_spherical = partial(_wave, cuts=UNLESS_WHOLE, literal_cost="order")


def _kelvin(name: str, partner: str, kind: str, *, is_imaginary: bool) -> tuple[Function, Function]:
    """The function of any order, and of order zero."""
    above, below = (
        f"{name}({n}, z) {'-' if is_imaginary else '+'} {partner}({n}, z)" for n in ("nu + 1", "nu - 1")
    )
    return (
        _wave(
            signature=f"{name}(nu, z)",
            latex=subscripted(rf"\operatorname{{{name}}}"),
            sympy=None,
            derivatives=(None, f"({above} - ({below}))/sqrt(8)"),
            lookalikes=(partner,),
            cuts=UNLESS_WHOLE if kind == "j" else ALWAYS,
            array=partial(bessel_arrays.kelvin, kind, is_imaginary),
            ball=partial(bessel_balls.kelvin, kind, is_imaginary),
        ),
        combined(
            signature=f"{name}(z)",
            latex=upright(name),
            sympy=None,
            means=f"{name}(0, z)",
            lookalikes=(partner,),
        ),
    )


RECORDS = (
    _spherical(
        signature="jn(nu, z)",
        latex=subscripted("j"),
        sympy="jn",
        lookalikes=("yn",),
        derivatives=(
            None,
            "Piecewise((-jn(1, z), nu == 0), (jn(nu - 1, z) - jn(nu, z)/(2*z), nu == -1/2),"
            " ((nu*jn(nu - 1, z) - (nu + 1)*jn(nu + 1, z))/(2*nu + 1), True))",
        ),
        poles=("Piecewise((z, re(nu) < 0), (1, True))",),
        array=partial(bessel_arrays.spherical, "j"),
        ball=partial(bessel_balls.spherical, "j"),
    ),
    _spherical(
        signature="yn(nu, z)",
        latex=subscripted("y"),
        sympy="yn",
        lookalikes=("jn",),
        derivatives=(None, "yn(nu - 1, z) - (nu + 1)*yn(nu, z)/z"),
        poles=("Piecewise((z, re(nu) > -1), (1, True))",),
        array=partial(bessel_arrays.spherical, "y"),
        ball=partial(bessel_balls.spherical, "y"),
    ),
    combined(
        signature="hn1(nu, z)",
        latex=subscripted("h^{(1)}"),
        sympy="hn1",
        means="jn(nu, z) + j*yn(nu, z)",
        lookalikes=("hn2",),
    ),
    combined(
        signature="hn2(nu, z)",
        latex=subscripted("h^{(2)}"),
        sympy="hn2",
        means="jn(nu, z) - j*yn(nu, z)",
        lookalikes=("hn1",),
    ),
    *_kelvin("ber", "bei", "j", is_imaginary=False),
    *_kelvin("bei", "ber", "j", is_imaginary=True),
    *_kelvin("ker", "kei", "k", is_imaginary=False),
    *_kelvin("kei", "ker", "k", is_imaginary=True),
    _wave(
        signature="struveh(nu, z)",
        latex=subscripted(r"\mathbf{H}"),
        sympy=None,
        lookalikes=(),
        derivatives=(None, "(struveh(nu - 1, z) - struveh(nu + 1, z) + (z/2)^nu/sqrt(pi)/gamma(nu + 3/2))/2"),
        poles=("Piecewise((z, re(nu) < -1), (1, True))",),
        cuts=UNLESS_WHOLE,
        array=lambda: Routines(
            [
                Library(
                    probed(special.struve),
                    lambda nu, x: (nu >= 0) & (nu <= 10) & (x > 0) & ((x < 8) | (x > 60)) & (x < 1e4),
                )
            ]
        ),
        ball=bessel_balls.struve,
    ),
)
