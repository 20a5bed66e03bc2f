"""The Euler–Lagrange expressions and the momenta of one integrand, in a region where it is smooth."""

from collections.abc import Mapping, Sequence

import sympy as sp
from sympy.core.function import AppliedUndef

from eqengine.checks.rational_form import tidy
from eqengine.checks.regions import Unsupported
from eqengine.transforms.symbolic import Expr

_NOT_SMOOTH = (
    sp.Piecewise,
    sp.Abs,
    sp.sign,
    sp.Heaviside,
    sp.Min,
    sp.Max,
    sp.floor,
    sp.ceiling,
    sp.Mod,
    sp.arg,
)


class Lagrangian:
    """An integrand L of some functions and their derivatives, and the forms about which they are varied.

    A complex function and its conjugate vary independently, so the conjugate is a function of its own.
    A perturbation depends on the ``axes`` alone, so it leaves a derivative in any other coordinate unchanged.
    """

    def __init__(self, integrand: Expr, forms: Mapping[Expr, Expr], axes: Sequence[Expr]) -> None:
        self.axes = axes
        self.partners = {u: sp.Function(f"conjugate {u.name}")(*u.args) for u in forms if not u.is_real}
        self.forms = {**forms, **{bar: sp.conjugate(forms[u]) for u, bar in self.partners.items()}}
        if any(_is_rough(form, axes) for form in forms.values()):
            raise Unsupported("a kink that cannot be located")
        self._jets: dict[Expr, Expr] = {}
        """A plain symbol for each function and derivative, so that L can be differentiated by it."""
        self._plain = self._in_jets(integrand, forms)
        self._functions = {symbol: jet for jet, symbol in self._jets.items()}
        self.integrand = self._plain.xreplace(self._functions)
        self.orders = {(u, x): 0 for u in self.forms for x in axes}
        """The highest derivative of each function along each axis."""
        for jet in self._jets:
            if jet.is_Derivative and set(jet.variables) <= set(axes):
                if len(jet.variable_count) > 1:
                    raise Unsupported("a mixed derivative")
                key = jet.expr, jet.variables[0]
                self.orders[key] = max(self.orders[key], int(jet.derivative_count))

    def _in_jets(self, integrand: Expr, forms: Mapping[Expr, Expr]) -> Expr:
        jets = [*forms, *(d for d in integrand.atoms(sp.Derivative) if d.expr in forms)]
        bars = {}
        for jet in sorted(jets, key=str):
            function = jet.expr if jet.is_Derivative else jet
            self._jets[jet] = sp.Dummy(real=True) if function.is_real else sp.Dummy(complex=True)
            if function in self.partners:
                bar = self._jets[jet.xreplace(self.partners)] = sp.Dummy()
                bars[sp.conjugate(self._jets[jet])] = bar
        plain, varied = integrand.xreplace(self._jets), self._jets.values()
        for is_kind, rewritten in (
            (
                lambda e: e.is_Pow and e.base.func is sp.Abs and e.exp.is_even,
                lambda e: (e.base.args[0] * sp.conjugate(e.base.args[0])) ** (e.exp / 2),
            ),
            (lambda e: e.func is sp.re, lambda e: (e.args[0] + sp.conjugate(e.args[0])) / 2),
            (lambda e: e.func is sp.im, lambda e: (e.args[0] - sp.conjugate(e.args[0])) / (2 * sp.I)),
        ):
            plain = plain.replace(is_kind, rewritten)
        plain = plain.xreplace(bars)
        opaque = plain.atoms(sp.conjugate, sp.Derivative, sp.Subs, sp.Integral, sp.Sum, sp.Product)
        is_shifted = {call.func for call in plain.atoms(AppliedUndef)} & {u.func for u in forms}
        if is_shifted or any(e.has(*varied) for e in opaque) or _is_rough(plain, [*self.axes, *varied]):
            raise Unsupported("an integrand that is not a smooth function of the values at one point")
        return plain

    def partial(self, jet: Expr) -> Expr:
        """∂L/∂u, ∂L/∂u′ and so on."""
        return self._plain.diff(self._jets[jet]).xreplace(self._functions) if jet in self._jets else sp.S.Zero

    def momentum(self, u: Expr, x: Expr, order: int = 0) -> Expr:
        """What multiplies this derivative of δu at a boundary, after integration by parts along x."""
        if order >= self.orders[u, x]:
            return sp.S.Zero
        return self.partial(u.diff(x, order + 1)) - self.momentum(u, x, order + 1).diff(x)

    def euler(self, u: Expr) -> Expr:
        """What multiplies δu within the region."""
        return self.partial(u) - sum(self.momentum(u, x).diff(x) for x in self.axes)

    def flux(self, x: Expr) -> Expr:
        """Where the Euler–Lagrange equations hold, a quadratic L is the divergence of this."""
        terms = (u.diff(x, k) * self.momentum(u, x, k) for u in self.forms for k in range(self.orders[u, x]))
        return sp.Add(*terms) / 2

    def at_forms(self, expression: Expr) -> Expr:
        slopes = (d for d in expression.atoms(sp.Derivative) if d.expr in self.forms)
        return expression.xreplace(self.forms | {d: self.forms[d.expr].diff(*d.variables) for d in slopes})

    def shown(self, expression: Expr) -> Expr:
        """For a reader: if it is linear, with one coefficient for each function and derivative."""
        found = (e for e in expression.atoms(AppliedUndef, sp.Derivative) if e.has(*self.forms))
        jets = {jet: sp.Dummy() for jet in sorted(found, key=str)}
        plain = expression.xreplace(jets)
        slopes = {jet: plain.diff(symbol) for jet, symbol in jets.items()}
        if not any(slope.has(*jets.values()) for slope in slopes.values()):
            rest = plain.xreplace(dict.fromkeys(jets.values(), sp.S.Zero))
            expression = sp.Add(rest, *(tidy(slope) * jet for jet, slope in slopes.items()))
        return expression.xreplace({bar: sp.conjugate(u) for u, bar in self.partners.items()})


def _is_rough(expression: Expr, moving: Sequence[Expr]) -> bool:
    return any(part.has(*moving) for part in expression.atoms(*_NOT_SMOOTH))
