"""Print arithmetic and comparisons with SymPy's printers.

SymPy is shown only sums, products, whole powers and comparisons. Every number, name and call reaches it as
a symbol that is already spelt, so it can neither make an integer division nor fold a constant.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from pkgutil import resolve_name
from typing import Any

import sympy as sp

from eqengine.codegen.languages import FORTRAN, JULIA, Language
from eqengine.errors import ExpressionError

Expr = Any

_RELATIONS = {"=": "==", "~=": "=="}
_DOUBLE_DIGITS = 17


def spelt(text: str) -> Expr:
    """Text that binds as tightly as a name."""
    return sp.Symbol(text)


def literal(digits: str, language: Language) -> Expr:
    """A floating-point literal."""
    value = float(digits) if Fraction(digits) < 2**1024 else float("inf")
    if Fraction(digits) and not 0 < value < float("inf"):
        raise ExpressionError(f"the number {digits[:_DOUBLE_DIGITS]} is beyond double precision")
    mantissa, _, exponent = repr(value).partition("e")
    if language is FORTRAN:
        return spelt(f"{mantissa.removesuffix('.0')}d{int(exponent or 0)}")
    return spelt(f"{mantissa}e{int(exponent)}" if exponent else mantissa)


def total(terms: Sequence[Expr]) -> Expr:
    return sp.Add(*terms, evaluate=False)


def product(op: str, factors: Sequence[Expr], language: Language) -> Expr:
    """A ``mul``, a ``neg`` or an ``inv``. Brackets are kept, since SymPy would multiply them out."""
    kept = [spelt(f"({show(factor, language)})") if factor.is_Add else factor for factor in factors]
    found = -kept[0] if op == "neg" else 1 / kept[0] if op == "inv" else sp.Mul(*kept)
    if found.free_symbols == set().union(*(factor.free_symbols for factor in kept)):
        return found
    # What has cancelled may be all that made it a double, or complex.
    return sp.Mul(*(spelt(f"({show(factor, language)})") for factor in kept), evaluate=False)


def comparison(left: Expr, sign: str, right: Expr) -> Expr:
    return sp.Rel(left, right, _RELATIONS.get(sign, sign), evaluate=False)


def logic(op: str, parts: Sequence[str], language: Language) -> Expr:
    joint = _printer(language.printer)._operators[op].strip()
    joint = joint * 2 if joint in "&|" else joint  # a test of one number, which may stop early
    return spelt(f" {joint} ".join(f"({part})" for part in parts))


def show(expression: Expr, language: Language) -> str:
    text = str(_printer(language.printer)._print(expression))
    # Julia's elementwise signs are needless on numbers.
    return (
        text.replace(" .* ", " * ").replace(" ./ ", " / ").replace(" .^ ", "^") if language is JULIA else text
    )


@cache
def _printer(name: str) -> Any:
    members = {
        "_print_Symbol": lambda self, symbol: symbol.name,
        "_print_Add": lambda self, terms: sp.printing.str.StrPrinter._print_Add(self, terms),
    }
    base = resolve_name(name)
    return type(base.__name__, (base,), members)({"order": "none"})
