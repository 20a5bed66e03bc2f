"""The allow-list: every function and constant that an expression may name."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Function:
    """A built-in function. In the templates ``a``, ``b`` and ``c`` are its arguments.

    A primitive function states its ``slope``, the derivative in its last argument.
    Any other states what it ``means`` in terms of primitive ones.
    """

    latex: str
    slope: str = ""
    means: str = ""
    arity: tuple[int, int] = (1, 1)


def _named(command: str, slope: str = "", means: str = "") -> Function:
    return Function(command + r"\left(#0\right)", slope, means)


def _ordered(letter: str, slope: str = "", means: str = "") -> Function:
    return Function(letter + r"_{#0}\left(#1\right)", slope, means, (2, 2))


def _pair(latex: str, means: str) -> Function:
    return Function(latex, means=means, arity=(2, 2))


_MANY = (2, 100)

FUNCTIONS: dict[str, Function] = {
    "sin": _named(r"\sin", "cos(a)"),
    "cos": _named(r"\cos", "-sin(a)"),
    "tan": _named(r"\tan", "1 + tan(a)^2"),
    "cot": _named(r"\cot", "-1 - cot(a)^2"),
    "sec": _named(r"\sec", means="1/cos(a)"),
    "csc": _named(r"\csc", means="1/sin(a)"),
    "asin": _named(r"\arcsin", "1/sqrt(1 - a^2)"),
    "acos": _named(r"\arccos", "-1/sqrt(1 - a^2)"),
    "atan": _named(r"\arctan", "1/(1 + a^2)"),
    "acot": _named(r"\operatorname{arccot}", means="Piecewise((pi/2, a == 0), (atan(1/a), True))"),
    "atan2": _pair(r"\operatorname{atan2}\left(#0, #1\right)", "arg(b + j*a)"),
    "sinh": _named(r"\sinh", "cosh(a)"),
    "cosh": _named(r"\cosh", "sinh(a)"),
    "tanh": _named(r"\tanh", "1 - tanh(a)^2"),
    "coth": _named(r"\coth", "1 - coth(a)^2"),
    "sech": _named(r"\operatorname{sech}", means="1/cosh(a)"),
    "csch": _named(r"\operatorname{csch}", means="1/sinh(a)"),
    "asinh": _named(r"\operatorname{arsinh}", "1/sqrt(1 + a^2)"),
    "acosh": _named(r"\operatorname{arcosh}", "1/(sqrt(a - 1)*sqrt(a + 1))"),
    "atanh": _named(r"\operatorname{artanh}", "1/(1 - a^2)"),
    "exp": _named(r"\exp", "exp(a)"),
    "log": Function(r"\ln\left(#0\right)", "1/a", arity=(1, 2)),
    "log10": _named(r"\log_{10}", means="log(a)/log(10)"),
    "log2": _named(r"\log_{2}", means="log(a)/log(2)"),
    "sqrt": Function(r"\sqrt{#0}", "1/(2*sqrt(a))"),
    "cbrt": Function(r"\sqrt[3]{#0}", means="Piecewise((-(-a)^(1/3), a < 0), (a^(1/3), True))"),
    "root": _pair(r"\sqrt[#1]{#0}", "a^(1/b)"),
    "Rational": _pair(r"\frac{#0}{#1}", "a/b"),
    "sinc": _named(r"\operatorname{sinc}", "Piecewise((0, a == 0), ((cos(a) - sinc(a))/a, True))"),
    "Abs": Function(r"\left|#0\right|"),
    "conjugate": Function(r"\left(#0\right)^{*}"),
    "re": _named(r"\operatorname{Re}"),
    "im": _named(r"\operatorname{Im}"),
    "arg": _named(r"\arg", means="im(log(a))"),
    "sign": _named(r"\operatorname{sgn}", means="Piecewise((0, a == 0), (a/Abs(a), True))"),
    "Heaviside": _named(r"\operatorname{H}", means="Piecewise((0, a < 0), (1, a > 0), (1/2, True))"),
    "KroneckerDelta": _pair(r"\delta_{#0, #1}", "Piecewise((1, a == b), (0, True))"),
    "floor": Function(r"\left\lfloor #0\right\rfloor", "0"),
    "ceiling": Function(r"\left\lceil #0\right\rceil", means="-floor(-a)"),
    "Mod": _pair(r"\operatorname{mod}\left(#0, #1\right)", "a - b*floor(a/b)"),
    "Min": Function(r"\min\left(#*\right)", means="Piecewise((a, a < b), (b, True))", arity=_MANY),
    "Max": Function(r"\max\left(#*\right)", means="Piecewise((a, a > b), (b, True))", arity=_MANY),
    "gamma": _named(r"\Gamma", "gamma(a)*polygamma(0, a)"),
    "polygamma": Function(r"\psi^{(#0)}\left(#1\right)", "polygamma(a + 1, b)", arity=(2, 2)),
    "factorial": Function(r"\left(#0\right)!", means="gamma(a + 1)"),
    "binomial": _pair(r"\binom{#0}{#1}", "gamma(a + 1)/gamma(b + 1)/gamma(a - b + 1)"),
    "zeta": _named(r"\zeta"),
    "erf": _named(r"\operatorname{erf}", "2*exp(-a^2)/sqrt(pi)"),
    "erfc": _named(r"\operatorname{erfc}", "-2*exp(-a^2)/sqrt(pi)"),
    "Si": _named(r"\operatorname{Si}", "sinc(a)"),
    "Ci": _named(r"\operatorname{Ci}", "cos(a)/a"),
    "Ei": _named(r"\operatorname{Ei}", "exp(a)/a"),
    "fresnels": _named(r"\operatorname{S}", "sin(pi*a^2/2)"),
    "fresnelc": _named(r"\operatorname{C}", "cos(pi*a^2/2)"),
    "LambertW": _named(r"\operatorname{W}", "exp(-LambertW(a))/(1 + LambertW(a))"),
    "elliptic_k": _named(r"\operatorname{K}", "(elliptic_e(a) - (1 - a)*elliptic_k(a))/(2*a*(1 - a))"),
    "elliptic_e": _named(r"\operatorname{E}", "(elliptic_e(a) - elliptic_k(a))/(2*a)"),
    "besselj": _ordered("J", "(besselj(a - 1, b) - besselj(a + 1, b))/2"),
    "bessely": _ordered("Y", "(bessely(a - 1, b) - bessely(a + 1, b))/2"),
    "besseli": _ordered("I", "(besseli(a - 1, b) + besseli(a + 1, b))/2"),
    "besselk": _ordered("K", "-(besselk(a - 1, b) + besselk(a + 1, b))/2"),
    "hankel1": _ordered("H^{(1)}", means="besselj(a, b) + j*bessely(a, b)"),
    "hankel2": _ordered("H^{(2)}", means="besselj(a, b) - j*bessely(a, b)"),
    "legendre": _ordered("P", "a*(b*legendre(a, b) - legendre(a - 1, b))/(b^2 - 1)"),
    "chebyshevt": _ordered("T", "a*(b*chebyshevt(a, b) - chebyshevt(a - 1, b))/(b^2 - 1)"),
}

VECTOR_FUNCTIONS: dict[str, Function] = {
    "vector": Function(r"\left(#*\right)", arity=(3, 3)),
    "dot": Function(r"#0 \cdot #1", arity=(2, 2)),
    "cross": Function(r"#0 \times #1", arity=(2, 2)),
    "grad": Function(r"\nabla #0"),
    "div": Function(r"\nabla \cdot #0"),
    "curl": Function(r"\operatorname{curl} #0"),
    "laplacian": Function(r"\nabla^{2} #0"),
}

CALLABLE = FUNCTIONS | VECTOR_FUNCTIONS

ALIASES = {
    "ln": "log",
    "abs": "Abs",
    "conj": "conjugate",
    "Re": "re",
    "Im": "im",
    "min": "Min",
    "max": "Max",
    "mod": "Mod",
    "ceil": "ceiling",
    "sgn": "sign",
    "cosec": "csc",
    "arctan2": "atan2",
    **{f"arc{stem}": f"a{stem}" for stem in ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")},
}

CONSTANTS = {
    "pi": r"\pi",
    "j": r"\mathrm{j}",
    "oo": r"\infty",
    "EulerGamma": r"\gamma",
    "True": r"\text{true}",
    "False": r"\text{false}",
    "i_x": r"\mathbf{i}_{x}",
    "i_y": r"\mathbf{i}_{y}",
    "i_z": r"\mathbf{i}_{z}",
}

COORDINATES = ("x", "y", "z")
"""The symbols in which ``grad``, ``div``, ``curl`` and ``laplacian`` differentiate."""
