"""Expressions as ratios of polynomials, in which a zero is plain to see.

Each symbol, and each call that is not arithmetic, is an indeterminate of FLINT's exact polynomials over the
rationals. Nothing is known of them but j² = −1, (√u)² = u, cos² = 1 − sin², cosh² = 1 + sinh², and the
equations that the caller gives. So a zero found here is a true one, although a true one may be missed.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import sympy as sp
from flint import fmpq, fmpq_mpoly_ctx

from eqengine.transforms.symbolic import Expr

Polynomial = Any
Ratio = tuple[Polynomial, Polynomial]

MOST_PRODUCTS, HIGHEST_POWER = 2_000_000, 64
"""Tuned: work inside FLINT is not counted in a proof's allowance, so each multiplication is bounded."""

_QUOTIENTS = {
    sp.tan: (sp.sin, sp.cos),
    sp.cot: (sp.cos, sp.sin),
    sp.sec: (None, sp.cos),
    sp.csc: (None, sp.sin),
    sp.tanh: (sp.sinh, sp.cosh),
    sp.coth: (sp.cosh, sp.sinh),
    sp.sech: (None, sp.cosh),
    sp.csch: (None, sp.sinh),
}


class RationalForm:
    """The field that holds some expressions, at points where the expressions in ``zeros`` vanish."""

    def __init__(self, *expressions: Expr, zeros: Sequence[Expr] = ()) -> None:
        self._parts: dict[Expr, Expr] = {}
        self._squares: dict[Expr, Expr | None] = {}
        """Each indeterminate, inner ones first, and its square if that is known."""
        for expression in (*expressions, *zeros):
            self._survey(expression)
        self.indeterminates = list(self._squares)
        self._ring = fmpq_mpoly_ctx.get([f"x{k}" for k in range(len(self._squares) + 1)], "lex")
        self._one = self._ring.constant(1)
        self._generators = dict(zip(self._squares, self._ring.gens(), strict=False))
        self._ratios: dict[Expr, Ratio] = {e: (g, self._one) for e, g in self._generators.items()}
        self._rules = [
            (self._generators[e] ** 2, self._ratio(square))
            for e, square in reversed(self._squares.items())
            if square is not None
        ]
        for count, zero in enumerate(zeros):
            if rule := self._solved(zero):
                self._rules.insert(count, rule)

    def is_zero(self, expression: Expr) -> bool:
        return bool(self.reduced(expression)[0] == 0)

    def reduced(self, expression: Expr) -> Ratio:
        """Top and bottom, with all that is known put in."""
        top, bottom = self._ratio(expression)
        for power, value in self._rules:
            (a, b), (c, d) = self._replaced(top, power, value), self._replaced(bottom, power, value)
            top, bottom = _lowest_terms(_times(a, d), _times(b, c))
        return top, bottom

    def coefficients(self, polynomial: Polynomial, indeterminate: Expr) -> list[Polynomial]:
        """From the constant term up."""
        return list(_digits(polynomial, self._generators[indeterminate]))

    def expression(self, top: Polynomial, bottom: Polynomial, *, factored: bool = True) -> Expr:
        top, bottom = _lowest_terms(top, bottom)
        write = self._factored if factored else self._expanded
        return write(top) / write(bottom)

    def _expanded(self, polynomial: Polynomial) -> Expr:
        terms = (
            sp.Mul(_rational(c), *(e ** int(n) for e, n in zip(self._squares, powers, strict=False) if n))
            for powers, c in polynomial.terms()
        )
        return sp.Add(*terms)

    def _factored(self, polynomial: Polynomial) -> Expr:
        constant, factors = polynomial.factor()
        return sp.Mul(_rational(constant), *(self._expanded(factor) ** int(n) for factor, n in factors))

    def _survey(self, e: Expr) -> None:
        if e in self._parts or e in self._squares or e.is_Rational:
            return
        if e.has(sp.nan, sp.zoo) or e.is_Float or e in (sp.oo, -sp.oo):
            raise ArithmeticError("not an exact, finite value")
        if _is_arithmetic(e):
            self._parts[e] = e
            for arg in e.args:
                self._survey(arg)
        elif (plainer := _plainer(e)) != e:
            self._parts[e] = plainer
            self._survey(plainer)
        else:
            if (square := _square(e)) is not None:
                self._survey(square)
            self._squares[e] = square

    def _ratio(self, e: Expr) -> Ratio:
        if e not in self._ratios:
            if e.is_Rational:
                found = self._ring.constant(fmpq(e.p, e.q)), self._one
            elif not _is_arithmetic(e):
                found = self._ratio(self._parts[e])
            elif e.is_Pow:
                base = self._ratio(e.base)[:: 1 if e.exp > 0 else -1]
                found = _lowest_terms(*(reduce(_times, [part] * abs(e.exp)) for part in base))
            else:
                found = reduce(_sum if e.is_Add else _product, map(self._ratio, e.args))
            self._ratios[e] = found
        return self._ratios[e]

    def _replaced(self, polynomial: Polynomial, power: Polynomial, value: Ratio) -> Ratio:
        """Horner's rule, with a value for a power of one indeterminate."""
        total = self._one - 1, self._one
        for digit in reversed(list(_digits(polynomial, power))):
            total = _sum(_product(total, value), (digit, self._one))
        return total

    def _solved(self, zero: Expr) -> tuple[Polynomial, Ratio] | None:
        """An equation as a value for one indeterminate. None if it has factors, of which any might vanish."""
        never_zero = [g for e, g in self._generators.items() if e.is_zero is False]
        factors = [f for f, _ in self.reduced(zero)[0].factor()[1] if f not in never_zero]
        if len(factors) == 1:
            for e in sorted(self._squares, key=lambda e: not e.is_Symbol):
                if len(found := self.coefficients(factors[0], e)) == 2:
                    return self._generators[e], (-found[0], found[1])
        return None


def tidy(expression: Expr, *, factored: bool = True) -> Expr:
    """In lowest terms."""
    form = RationalForm(expression)
    return form.expression(*form.reduced(expression), factored=factored)


def _is_arithmetic(e: Expr) -> bool:
    return bool(e.is_Add or e.is_Mul or (e.is_Pow and e.exp.is_Integer and abs(e.exp) <= HIGHEST_POWER))


def _plainer(e: Expr) -> Expr:
    """The same value in terms of fewer kinds of call, whose arguments are written in one way."""
    if e.func in _QUOTIENTS:
        top, bottom = _QUOTIENTS[e.func]
        return (top(*e.args) if top else 1) / bottom(*e.args)
    if e.is_Pow and e.exp.is_Rational and e.exp.q == 2 and e.exp.p != 1:
        return sp.Pow(sp.sqrt(e.base), e.exp.p, evaluate=False)
    if e.func in (sp.sin, sp.cos, sp.sinh, sp.cosh, sp.exp) and not e.args[0].is_Atom:
        argument = tidy(e.args[0], factored=False)
        if e.func is not sp.exp:
            return e.func(argument)
        powers = [term.as_coeff_Mul(rational=True) for term in sp.Add.make_args(argument)]
        if all(abs(c.p) <= HIGHEST_POWER for c, _ in powers):
            roots = ((sp.exp(rest / c.q), c.p) for c, rest in powers)
            return sp.Mul(*(r if n == 1 else sp.Pow(r, n, evaluate=False) for r, n in roots), evaluate=False)
    return e


def _square(e: Expr) -> Expr | None:
    if e.func is sp.cos:
        return 1 - sp.sin(*e.args) ** 2
    if e.func is sp.cosh:
        return 1 + sp.sinh(*e.args) ** 2
    return sp.S.NegativeOne if e is sp.I else e.base if e.is_Pow and e.exp is sp.S.Half else None


def _rational(value: Any) -> Expr:
    return sp.Rational(int(value.p), int(value.q))


def _digits(polynomial: Polynomial, base: Polynomial) -> Iterator[Polynomial]:
    while polynomial != 0:
        polynomial, digit = divmod(polynomial, base)
        yield digit


def _times(a: Polynomial, b: Polynomial) -> Polynomial:
    if len(a) * len(b) > MOST_PRODUCTS:
        raise OverflowError("the polynomials are too large")
    return a * b


def _lowest_terms(top: Polynomial, bottom: Polynomial) -> Ratio:
    if bottom == 0:
        raise ZeroDivisionError
    common = top.gcd(bottom) * bottom.leading_coefficient()
    return top / common, bottom / common


def _sum(a: Ratio, b: Ratio) -> Ratio:
    common = a[1].gcd(b[1])
    left, right = a[1] / common, b[1] / common
    return _lowest_terms(_times(a[0], right) + _times(b[0], left), _times(left, b[1]))


def _product(a: Ratio, b: Ratio) -> Ratio:
    return _lowest_terms(_times(a[0], b[0]), _times(a[1], b[1]))
