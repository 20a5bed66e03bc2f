"""The constants that an expression may name."""

from collections.abc import Callable
from typing import Any, NamedTuple

from eqengine.functions.libraries import flint, undefined


class Constant(NamedTuple):
    """``sympy`` is its name there. ``digits`` are those of a real number, enough for extended precision."""

    latex: str
    sympy: str | None
    digits: str | None
    ball: Callable[[], Any]


def _real(latex: str, sympy: str, digits: str, method: str) -> Constant:
    return Constant(latex, sympy, digits, lambda: flint.acb(getattr(flint.arb, method)()))


RECORDS = {
    "pi": _real(r"\pi", "pi", "3.14159265358979323846264338327950288", "pi"),
    "EulerGamma": _real(r"\gamma", "EulerGamma", "0.57721566490153286060651209008240243", "const_euler"),
    "Catalan": _real("G", "Catalan", "0.91596559417721901505460351493238411", "const_catalan"),
    "j": Constant(r"\mathrm{j}", "I", None, lambda: flint.acb(0, 1)),
    "oo": Constant(r"\infty", "oo", None, undefined),
    "True": Constant(r"\text{true}", "true", None, undefined),
    "False": Constant(r"\text{false}", "false", None, undefined),
    **{f"i_{axis}": Constant(rf"\mathbf{{i}}_{{{axis}}}", None, None, undefined) for axis in "xyz"},
}
YIELDING = frozenset({"Catalan"})
"""Constants that give way to an undeclared variable of a sum or an integral, which format 1 allows."""
