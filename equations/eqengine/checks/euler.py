"""The first variation by Euler and Lagrange, for any function of integrals with piecewise coefficients.

The functional is F(I₁, I₂, ...), where each I is an integral or a term at one point. Its variation is that of
the one integrand L = Σ wₖLₖ, with wₖ = ∂F/∂Iₖ. Integration by parts leaves the Euler–Lagrange expression
within each region, and the jump of the momentum ∂L/∂u′ at each interface and free end. All must vanish.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import sympy as sp

from eqengine.checks import proof
from eqengine.checks.claims import Setting
from eqengine.checks.hypotheses import Hypotheses
from eqengine.checks.lagrangian import Lagrangian
from eqengine.checks.outcome import Step
from eqengine.checks.rational_form import tidy
from eqengine.checks.regions import Cell, Layout, Regions, Unsupported
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.samples import Sample
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text
from eqengine.transforms.substitution import fresh
from eqengine.transforms.symbolic import Expr, from_sympy


@dataclass(frozen=True)
class VariationalProblem:
    """A functional, and in ``at`` the form of each function about which it is varied."""

    functional: Node
    at: Mapping[str, Node]
    coordinates: tuple[str, ...]
    setting: Setting
    free_ends: bool = False


@dataclass(frozen=True)
class Inadmissible:
    """The functional has no value at the stated form, though integration piece by piece gives one."""

    reason: str


def euler_lagrange(
    claim: VariationalProblem, samples: Sequence[Sample]
) -> tuple[Step, ...] | Inadmissible | None:
    """The steps that show the variation to vanish, for each order of the interfaces among the samples."""
    functional = _Functional(claim, samples[0])
    layouts = {functional.regions.layout(sample): sample for sample in reversed(samples)}
    steps: list[Step] = []
    for layout, sample in layouts.items():
        variation = _Variation(functional, layout)
        if fault := variation.fault(Hypotheses(sample)):
            return fault
        if not variation.vanishes():
            return None
        steps += variation.steps
    return tuple(steps)


@dataclass(frozen=True)
class _Term:
    """An integrand and its limits, or else an expression in the functions at one ``point``."""

    symbol: Expr
    body: Node
    limits: Mapping[str, tuple[Node, ...]]
    point: Node | None = None


class _Functional:
    """The functional taken apart into its terms."""

    def __init__(self, claim: VariationalProblem, sample: Sample) -> None:
        problem = prepare(claim.setting, [claim.functional, *claim.at.values()], claim.coordinates)
        self.claim, self.given = claim, Hypotheses(sample)
        self.variables = self.given.variables
        self.variables |= problem.variables
        names = (part.name for name in claim.at for part in claim.setting.variables[name].components)
        self.forms = dict(zip(names, (part for parts in problem.targets[1:] for part in parts), strict=True))
        self.terms: list[_Term] = []
        outer = self._lift(problem.targets[0][0])
        self._check_limits()
        self.variables |= {name: Variable(name) for term in self.terms for name in term.limits}
        self.outer = self.given.symbolic(outer)
        self.axes = [self.given.symbolic(tree.name(name)) for name in claim.coordinates]
        formulas = [(term.body, term.limits) for term in self.terms] + [(f, {}) for f in self.forms.values()]
        self.regions = Regions(formulas, claim.coordinates, frozenset(self.forms), self.variables)
        self.regions.breaks[claim.coordinates[0]] += [term.point for term in self.terms if term.point]

    def new_symbol(self, name: str) -> Expr:
        name = fresh(name, set(self.variables))
        self.variables[name] = Variable(name, assume="complex")
        return self.given.symbolic(tree.name(name))

    def _lift(self, node: Node) -> Node:
        """Replace each term by a name."""
        if node.free.isdisjoint(self.forms):
            return node
        limits, point = {}, None
        while node.op == "Integral":
            limits[node.text], node = node.args[1:], node.args[0]
        if not limits:
            parts = list(tree.walk(node))
            places = {part.args for part in parts if part.op == "apply" and part.text in self.forms}
            if node.op in tree.BINDERS or self.claim.coordinates[0] in node.free:
                raise Unsupported("a derivative outside the integrals")
            if len(places) > 1 or any(part.op in tree.BINDERS for part in parts):
                return node.with_args(map(self._lift, node.args))
            ((point,),), (x,) = places, map(tree.name, self.claim.coordinates)
            node = tree.rewrite(node, lambda n: n.with_args([x]) if n.text in self.forms else n)
        self.terms.append(_Term(self.new_symbol(f"I_{len(self.terms) + 1}"), node, limits, point))
        return tree.name(self.terms[-1].symbol.name)

    def _check_limits(self) -> None:
        """The integrals are over boxes, and over one range of any coordinate that is not varied."""
        integrals, varied = [t.limits for t in self.terms if not t.point], set(self.claim.coordinates)
        others = [{x: ends for x, ends in t.limits.items() if x not in varied} for t in self.terms]
        moving = {*self.forms, *(x for limits in integrals for x in limits)}
        if (
            any(each != others[0] for each in others)
            or any(not varied <= limits.keys() for limits in integrals)
            or any(end.free & moving for limits in integrals for ends in limits.values() for end in ends)
        ):
            raise Unsupported("integrals over ranges of different shapes")


@dataclass(frozen=True)
class _Face:
    """An interface or end. Each side has the sign of its outward normal; ``point`` is a term just there."""

    x: Expr
    cut: Expr
    sides: Mapping[int, Lagrangian]
    point: Lagrangian

    @property
    def place(self) -> str:
        return f"{self.x} = {to_text(from_sympy(self.cut))}"

    def value(self, expression: Expr, sign: int) -> Expr:
        """Of an expression in the functions, as the face is neared from one side."""
        expression = self.sides[sign].at_forms(expression)
        value = sp.nan if self.cut.is_infinite else expression.xreplace({self.x: self.cut})
        if value.has(sp.nan, sp.zoo, sp.oo, -sp.oo):
            return sp.limit(expression, self.x, self.cut, "-" if sign > 0 else "+")
        return value

    def jump(self, parts: Mapping[int, Expr], extra: Expr = sp.S.Zero) -> Expr:
        total = sum(sign * self.value(part, sign) for sign, part in parts.items())
        return total + self.value(extra, next(iter(self.sides)))


class _Variation:
    """The proof for one layout of the regions."""

    def __init__(self, functional: _Functional, layout: Layout) -> None:
        self.functional, self.layout, self.given = functional, layout, functional.given
        self.steps: list[Step] = []
        self.bodies: dict[Cell, list[Expr]] = {}
        self.forms: dict[Cell, dict[Expr, Expr]] = {}
        count, functions = (
            len(functional.terms),
            [self.given.symbolic(tree.name(n)) for n in functional.forms],
        )
        for cell, formulas in layout.formulas:
            parts = [self.given.symbolic(formula) for formula in formulas]
            self.bodies[cell], self.forms[cell] = (
                parts[:count],
                dict(zip(functions, parts[count:], strict=True)),
            )
        self.quotient: Expr | None = None
        self.unknowns: dict[Expr, Expr] = {}
        """The multipliers in the weights, each as a function of the terms."""
        self.weights = self._weights()
        self.regions = {cell: self._lagrangian(cell, None) for cell in self.bodies}
        self.faces = list(self._faces())

    def say(self, words: str, left: Expr, right: Expr | None = None) -> None:
        shown = left if right is None else sp.Eq(left, right, evaluate=False)
        self.steps.append(proof.sympy_step(words, shown, self.given.variables))

    def _weights(self) -> list[Expr]:
        """Up to a common factor. A function of one quantity is stationary wherever that quantity is."""
        outer, symbols = self.functional.outer, [term.symbol for term in self.functional.terms]
        if len(symbols) > 1:
            self.say("With its integrals numbered in order, the functional is", outer)
        while len(inner := [arg for arg in outer.args if arg.has(*symbols)]) == 1:
            outer = inner[0]

        def is_linear(e: Expr) -> bool:
            return not any(e.diff(s).has(*symbols) for s in symbols)

        if is_linear(outer):
            return [outer.diff(s) for s in symbols]
        top, bottom = sp.fraction(sp.together(outer) if outer.is_Add else outer)
        if all(is_linear(e) and e.xreplace(dict.fromkeys(symbols, sp.S.Zero)) == 0 for e in (top, bottom)):
            self.quotient = self.functional.new_symbol("Lambda")
            self.unknowns = {self.quotient: outer}
            self.say(
                f"Let {sp.pretty(self.quotient, use_unicode=True)} be its value. It varies as",
                top - self.quotient * bottom,
            )
            return [top.diff(s) - self.quotient * bottom.diff(s) for s in symbols]
        self.unknowns = {
            self.functional.new_symbol(f"w_{k}"): outer.diff(s) for k, s in enumerate(symbols, 1)
        }
        self.steps.append(Step("It varies as the sum of its integrals, each weighted by w = ∂F/∂I."))
        return list(self.unknowns)

    def _lagrangian(self, cell: Cell, cut: Expr | None) -> Lagrangian:
        """Of the integrals within a region, or of the terms at one cut beside it."""
        terms = zip(self.functional.terms, self.weights, self.bodies[cell], strict=True)
        parts = (
            w * body for term, w, body in terms if (term.point and self.given.symbolic(term.point)) == cut
        )
        return Lagrangian(sp.Add(*parts), self.forms[cell], self.functional.axes)

    def _faces(self) -> Iterator[_Face]:
        counts = [len(cuts) - 1 for cuts in self.layout.cuts]
        points = {self.given.symbolic(term.point) for term in self.functional.terms if term.point}
        if not points <= set(map(self.given.symbolic, self.layout.cuts[0])):
            raise Unsupported("a term at a point outside the range")
        for axis, x in enumerate(self.functional.axes):
            for after in product(*(range(count + (k == axis)) for k, count in enumerate(counts))):
                before = tuple(place - (k == axis) for k, place in enumerate(after))
                cells = {sign: cell for sign, cell in ((1, before), (-1, after)) if cell in self.regions}
                cut = self.given.symbolic(self.layout.cuts[axis][after[axis]])
                point = self._lagrangian(next(iter(cells.values())), cut)
                yield _Face(x, cut, {sign: self.regions[cell] for sign, cell in cells.items()}, point)

    def fault(self, given: Hypotheses) -> Inadmissible | None:
        for face in (face for face in self.faces if len(face.sides) == 2):
            for u in face.sides[1].forms:
                for k in range(min(side.orders[u, face.x] for side in face.sides.values())):
                    if given.differs_from_zero(face.jump(dict.fromkeys(face.sides, u.diff(face.x, k)))):
                        name = u.name.split()[-1] + "′" * k
                        return Inadmissible(
                            f"{name} jumps at {face.place}, where the functional takes its derivative"
                        )
        return None

    def vanishes(self) -> bool:
        within = [equation for cell in self.regions for equation in self._within(cell)]
        conditions = [*within, *(equation for face in self.faces for equation in self._across(face))]

        def hold(values: Mapping[Expr, Expr]) -> bool:
            return all(self.given.vanishes(condition.xreplace(values)) for condition in conditions)

        if values := self._eigenvalue(within):
            is_shown = hold(values) and (self._is_quotient(values) or hold(self._integrated()))
        else:
            is_shown = hold(self._integrated())
        premises = ", given the premises" if self.given.sample.plan.stages else ""
        self.steps.append(Step(f"The stated form meets each of these{premises}, so the variation is zero."))
        return is_shown

    def _within(self, cell: Cell) -> Iterator[Expr]:
        region, names = self.regions[cell], self.functional.claim.coordinates
        spans = [
            f"{to_text(cuts[k])} < {name} < {to_text(cuts[k + 1])}"
            for name, cuts, k in zip(names, self.layout.cuts, cell, strict=True)
            if len(cuts) > 2
        ]
        where = f" in {' and '.join(spans)}" if spans else ""
        for u in region.forms:
            euler = region.euler(u)
            if _is_worth_showing(region, u, euler):
                words = f"The Euler–Lagrange equation{_of(region, u)}{where} is"
                self.say(words, region.shown(euler), 0)
            yield region.at_forms(euler)

    def _across(self, face: _Face) -> Iterator[Expr]:
        """A perturbation that is zero at an end may still have a slope there, unless it is at infinity."""
        first, is_end = next(iter(face.sides.values())), len(face.sides) == 1
        is_fixed = is_end and not self.functional.claim.free_ends
        place = face.place
        for u in first.forms:
            order = max(side.orders[u, face.x] for side in face.sides.values())
            for k in range(max(order, int(face.point.partial(u) != 0))):
                if not is_end:  # else a derivative in the functional, or the value there, has no meaning
                    if u not in first.partners.values() and first.forms[u] != 0:
                        self.say(f"At {place} this must be continuous", u.diff(face.x, k))
                    yield face.jump(dict.fromkeys(face.sides, u.diff(face.x, k)))
                if is_fixed and (k == 0 or face.cut.is_infinite):
                    continue
                momenta = {sign: side.momentum(u, face.x, k) for sign, side in face.sides.items()}
                extra = face.point.partial(u) if k == 0 else sp.S.Zero
                below, above = momenta.get(1, 0) + extra, momenta.get(-1, sp.S.Zero)
                if _is_worth_showing(first, u, sp.Tuple(below, above)):
                    if is_end:
                        self.say(
                            f"At the end {place} the natural condition is", first.shown(below - above), 0
                        )
                    elif below == above:
                        self.say(f"At {place} the momentum must be continuous", first.shown(below))
                    else:
                        words = f"At {place}, with the left side taken just below and the right just above"
                        self.say(words, first.shown(below), first.shown(above))
                yield face.jump(momenta, extra)

    def _eigenvalue(self, equations: list[Expr]) -> dict[Expr, Expr]:
        """The constant that the equations ask a quotient's value to be, if there is one."""
        if (name := self.quotient) is None:
            return {}
        moving = [self.given.symbolic(tree.name(x)) for term in self.functional.terms for x in term.limits]
        slopes = ((equation, tidy(equation.diff(name))) for equation in equations)
        found = (tidy(-equation.xreplace({name: 0}) / slope) for equation, slope in slopes if slope != 0)
        return next(({name: value} for value in found if not value.has(*moving)), {})

    def _is_quotient(self, values: Mapping[Expr, Expr]) -> bool:
        """With the right value in it, L is a divergence whose flux cancels at each face."""
        axes = self.functional.axes
        rests = [
            r.at_forms(r.integrand - sum(r.flux(x).diff(x) for x in axes)) for r in self.regions.values()
        ]
        rests += [
            face.jump({sign: side.flux(face.x) for sign, side in face.sides.items()}, face.point.integrand)
            for face in self.faces
        ]
        if not all(self.given.vanishes(rest.xreplace(values)) for rest in rests):
            return False
        for name, value in values.items():
            self.say("Integration by parts leaves no boundary term, and so at the stated form", name, value)
        return True

    def _integrated(self) -> dict[Expr, Expr]:
        if not self.unknowns:
            return {}
        totals = {term.symbol: self._value(k, term) for k, term in enumerate(self.functional.terms)}
        values = {name: sp.simplify(value.xreplace(totals)) for name, value in self.unknowns.items()}
        for name, value in values.items():
            self.say("Integration gives, at the stated form,", name, value)
        return values

    def _value(self, index: int, term: _Term) -> Expr:
        total, symbolic = sp.S.Zero, self.given.symbolic
        for cell, bodies in self.bodies.items():
            part = Lagrangian(bodies[index], self.forms[cell], self.functional.axes)
            body = part.at_forms(part.integrand)
            spans = zip(self.functional.claim.coordinates, self.layout.cuts, cell, strict=True)
            limits = {**term.limits, **{x: cuts[k : k + 2] for x, cuts, k in spans}}
            ranges = [(symbolic(tree.name(x)), *map(symbolic, ends)) for x, ends in limits.items()]
            if not term.point:
                total += sp.integrate(sp.expand(body), *ranges)
            elif symbolic(term.point) in ranges[0][1:]:
                return body.xreplace({ranges[0][0]: symbolic(term.point)})
        return total


def _is_worth_showing(region: Lagrangian, u: Expr, expression: Expr) -> bool:
    """Not the conjugate of another equation, nor one in components that are all zero."""
    is_alone = len(region.forms) == 1 + len(region.partners) == 1 + (u in region.partners.values())
    is_live = any(form != 0 and expression.has(v) for v, form in region.forms.items())
    return u not in region.partners and (is_live or is_alone)


def _of(region: Lagrangian, u: Expr) -> str:
    return f" for {u.name.split()[-1]}" if len(region.forms) - len(region.partners) > 1 else ""
