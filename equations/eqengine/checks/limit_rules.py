"""Limits by the rules of a textbook: continuity, leading terms, l'Hospital's rule and the limit laws."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import sympy as sp

from eqengine.checks import proof
from eqengine.checks.hypotheses import Hypotheses
from eqengine.checks.outcome import Step
from eqengine.checks.rational_form import RationalForm, tidy
from eqengine.transforms.symbolic import Expr

MAX_DIFFERENTIATIONS = 8
"""Tuned: how often l'Hospital's rule is applied before it is given up."""
MOST_SHOWN_OPERATIONS = 60
"""Tuned: a derivative with more operations is too long to show in a step."""
LHOSPITAL = "l'Hospital's rule"

_ENTIRE = (
    sp.exp,
    sp.sin,
    sp.cos,
    sp.sinh,
    sp.cosh,
    sp.sinc,
    sp.erf,
    sp.erfc,
    sp.Si,
    sp.fresnels,
    sp.fresnelc,
)
_CORNERED = (sp.Abs, sp.re, sp.im, sp.conjugate, sp.Min, sp.Max)
"""Continuous everywhere, but not analytic."""
_DIVISORS = {
    **dict.fromkeys((sp.tan, sp.sec), sp.cos),
    **dict.fromkeys((sp.cot, sp.csc), sp.sin),
    **dict.fromkeys((sp.tanh, sp.sech), sp.cosh),
    **dict.fromkeys((sp.coth, sp.csch), sp.sinh),
}
"""Functions whose only breaks are the zeros of another."""


@dataclass(frozen=True)
class Derivation:
    value: Expr
    method: str
    steps: tuple[Step, ...]


@dataclass
class Approach:
    """A variable that tends to a point. ``x`` is a dummy, since the premises may speak of its ``name``."""

    given: Hypotheses
    x: Expr
    name: Expr
    to: Expr
    directions: Sequence[int]
    _values: dict[Expr, Expr | None] = field(default_factory=dict)

    def step(self, words: str, top: Expr, bottom: Expr | None = None) -> Step:
        top, variables = top.xreplace({self.x: self.name}), self.given.variables
        if bottom is None:
            return proof.sympy_step(words, top, variables)
        return proof.ratio_step(words, top, bottom.xreplace({self.x: self.name}), variables)

    @property
    def place(self) -> str:
        return f"{self.name} = {proof.sympy_step('', self.to, self.given.variables).text}"

    def beside(self, expression: Expr, direction: int) -> Expr:
        """The expression with each Piecewise on the branch that holds just to one side of the point."""

        def decided(test: Expr) -> Expr:
            gap = test.lhs - test.rhs
            if (value := self.value(gap)) is None:
                return test
            if self.given.vanishes(value):
                value = None if gap.has(*_CORNERED) else self.value(direction * gap.diff(self.x))
            if value is None or not (value.is_positive or value.is_negative):
                return test
            return test.func(value, 0)

        return expression.replace(lambda e: e.is_Relational and e.has(self.x), decided)

    def value(self, expression: Expr) -> Expr | None:
        """Its value at the point, if each of its parts is seen to be continuous there."""
        if not expression.has(self.x):
            return expression
        if expression not in self._values:
            self._values[expression] = None if self.to.is_infinite else self._by_parts(expression)
        return self._values[expression]

    def _by_parts(self, e: Expr) -> Expr | None:
        if e == self.x:
            return self.to
        if not (e.is_Add or e.is_Mul or e.is_Pow or isinstance(e, sp.Function)) or e.is_Piecewise:
            return None
        values = [self.value(arg) for arg in e.args]
        if any(value is None for value in values) or not self._is_continuous(e, values):
            return None
        value = e.func(*values)
        return None if value.has(sp.nan, sp.zoo, sp.oo, -sp.oo) else value

    def _is_continuous(self, e: Expr, at: list[Expr]) -> bool:
        """Whether a function is continuous at these arguments. A real argument cannot cross a cut."""
        is_clear = self.given.differs_from_zero
        if e.is_Add or e.is_Mul or isinstance(e, _ENTIRE + _CORNERED):
            return True
        if e.func in _DIVISORS:
            return is_clear(_DIVISORS[e.func](*at))
        if e.func in (sp.besselj, sp.besseli):
            return bool(e.args[0].is_integer and not e.args[0].has(self.x))
        if e.is_Pow and e.exp.is_integer:
            return bool(e.exp.is_nonnegative) or is_clear(at[0])
        if not (e.is_Pow or e.func in (sp.log, sp.atan, sp.asinh)):
            return False
        if not (at[0].is_positive or _is_real(e.args[0]) or not e.args[0].has(self.x)):
            return False
        return e.func in (sp.atan, sp.asinh) or bool(e.is_Pow and at[1].is_positive) or is_clear(at[0])


def _is_real(e: Expr) -> bool:
    """Real wherever it has a value. SymPy will not say so of a quotient."""
    if e.is_Add or e.is_Mul or (e.is_Pow and e.exp.is_integer):
        return all(map(_is_real, e.args))
    return bool(e.is_real)


def derive(at: Approach, expression: Expr) -> Derivation | None:
    """A finite limit, by the first rule that applies."""
    for rule in (_by_continuity, _by_leading_terms, _by_vanishing, _by_limit_laws, _by_growth):
        if found := rule(at, expression):
            return found
    return None


def _by_continuity(at: Approach, expression: Expr) -> Derivation | None:
    if (value := at.value(expression)) is None:
        return None
    return Derivation(value, "continuity", (Step(f"It is continuous at {at.place}, so put that value in."),))


def _by_leading_terms(at: Approach, expression: Expr) -> Derivation | None:
    """In a ratio of polynomials only the lowest powers count at zero, and only the highest at infinity."""
    far, unit = bool(at.to.is_infinite), sp.S.One
    roots = [p.exp.q for p in expression.atoms(sp.Pow) if p.base == at.x and p.exp.is_Rational]
    if at.to is sp.oo and (degree := math.lcm(*roots)) > 1:
        root, unit = sp.Dummy(positive=True), sp.Rational(1, degree)
        expression = expression.xreplace({at.x: root**degree}).xreplace({root: at.x})
    if not expression.is_rational_function(at.x):
        return None
    centred = expression if far else expression.xreplace({at.x: at.to + at.x})
    form = RationalForm(centred, at.x)
    leads = []
    for polynomial in form.reduced(centred):
        terms = list(enumerate(form.coefficients(polynomial, at.x)))[:: -1 if far else 1]
        written = ((power, form.expression(c, c**0)) for power, c in terms)
        leads.append(next(((power, c) for power, c in written if not at.given.vanishes(c)), None))
    top, bottom = leads
    if bottom is None or not at.given.differs_from_zero(bottom[1]):
        return None
    if top is None:
        return Derivation(sp.S.Zero, "cancellation", (Step("Over a common denominator, the top is zero."),))
    if (excess := (top[0] - bottom[0]) * (-1 if far else 1)) < 0:
        return None
    small = at.x**unit if far else at.x - at.to
    words = (
        f"It is a ratio of polynomials in {small.xreplace({at.x: at.name})}. "
        f"Keep the {'highest' if far else 'lowest'} power in each"
    )
    if sp.count_ops([top[1], bottom[1]]) > MOST_SHOWN_OPERATIONS:
        step = Step(f"{words}, which is {top[0]} in the top and {bottom[0]} in the bottom.")
    else:
        step = at.step(words, *(c * small**power for power, c in (top, bottom)))
    return Derivation(sp.S.Zero if excess else top[1] / bottom[1], "the leading terms", (step,))


def by_lhospital(at: Approach, expression: Expr) -> Derivation | None:
    return _by_vanishing(at, expression) or _by_growth(at, expression)


def _by_growth(at: Approach, expression: Expr) -> Derivation | None:
    """L'Hospital's rule where top and bottom have limits but no values, as in ∞/∞.

    The rule fails for a bottom whose slope keeps changing sign. Real powers, exponentials and logarithms are
    monotonic in the end, so it is kept to those.
    """
    calls = [call for call in expression.atoms(sp.Function) if call.has(at.x)]
    if expression.has(sp.I, *proof.UNEVALUATED) or any(call.func not in (sp.exp, sp.log) for call in calls):
        return None
    if not all(symbol.is_real for symbol in expression.free_symbols):
        return None

    def tendency(part: Expr) -> Expr:
        found = {sp.limit(part, at.x, at.to, "+" if side > 0 else "-") for side in at.directions}
        return found.pop() if len(found) == 1 else sp.nan

    steps: list[Step] = []
    for order in range(MAX_DIFFERENTIATIONS + 1):
        top, bottom = sp.fraction(expression)
        if not bottom.has(at.x):  # 0·∞: the logarithm stays on top, since its derivative is the plainer
            rest, top = expression.as_independent(sp.log, as_Add=False)
            bottom = 1 / rest
        above, below = tendency(top), tendency(bottom)
        is_unbounded = [value in (sp.oo, -sp.oo) for value in (above, below)]
        if not (above == below == 0 or all(is_unbounded)):
            value = tendency(expression)
            if order == 0 or not value.is_finite or value.has(sp.AccumBounds, *proof.UNEVALUATED):
                return None
            return Derivation(
                value, LHOSPITAL, (*steps, at.step("That is no longer indeterminate", expression))
            )
        steps.append(
            at.step(f"Top and bottom {'are both unbounded' if above else 'both tend to zero'}", top, bottom)
        )
        top, bottom = top.diff(at.x), bottom.diff(at.x)
        steps.append(at.step(f"Differentiate each in {at.name}", top, bottom))
        expression = sp.powsimp(sp.together(top / bottom))
    return None


def _by_vanishing(at: Approach, expression: Expr) -> Derivation | None:
    """L'Hospital's rule at a finite point: differentiate top and bottom for as long as both vanish there."""
    if any(part.has(at.x) for part in expression.atoms(*_CORNERED)):
        return None
    top, bottom = _as_fraction(at, expression)
    steps = []
    for order in range(MAX_DIFFERENTIATIONS + 1):
        above, below = at.value(top), at.value(bottom)
        if above is None or below is None:
            return None
        times = {1: "once", 2: "twice"}.get(order, f"{order} times")
        words = f"Differentiate top and bottom in {at.name} {times}" if order else f"Take {at.name} as real"
        steps.append(at.step(words, top, bottom))
        if not at.given.vanishes(below):
            if order == 0 or not at.given.differs_from_zero(below):
                return None
            above = sp.S.Zero if at.given.vanishes(above) else above
            steps.append(at.step(f"At {at.place} the bottom no longer vanishes", tidy(above), tidy(below)))
            return Derivation(tidy(above / below), LHOSPITAL, tuple(steps))
        if not at.given.vanishes(above):
            return None
        steps.append(at.step(f"At {at.place} both vanish", sp.S.Zero, sp.S.Zero))
        top, bottom = top.diff(at.x), bottom.diff(at.x)
    return None


def _as_fraction(at: Approach, expression: Expr) -> tuple[Expr, Expr]:
    """As it is written or, if a part of that has a pole at the point, over a common denominator."""
    top, bottom = sp.fraction(expression)
    if at.value(top) is None or at.value(bottom) is None:
        quotients = {sp.tan: sp.sin, sp.cot: sp.cos, sp.tanh: sp.sinh, sp.coth: sp.cosh}
        expression = expression.replace(
            lambda e: e.func in _DIVISORS and at.value(e) is None,
            lambda e: quotients.get(e.func, lambda _: 1)(*e.args) / _DIVISORS[e.func](*e.args),
        )
        top, bottom = sp.fraction(sp.together(expression))
    return top, bottom


def _by_limit_laws(at: Approach, expression: Expr) -> Derivation | None:
    """A sum, a product or a function that is continuous everywhere, of parts that each have a limit."""
    if not (expression.is_Add or expression.is_Mul or isinstance(expression, _ENTIRE + _CORNERED)):
        return None
    values, steps, methods = [], [], []
    for part in expression.args:
        if (value := at.value(part)) is None:
            if (found := derive(at, part)) is None:
                return None
            value = found.value
            steps += [at.step("Take the part", part), *found.steps, at.step("This part tends to", value)]
            methods.append(found.method)
        values.append(value)
    steps.append(Step("The whole is a continuous function of its parts."))
    return Derivation(expression.func(*values), " and ".join(dict.fromkeys(methods)), tuple(steps))
