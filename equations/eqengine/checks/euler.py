"""The first variation by Euler and Lagrange, for any function of integrals with piecewise coefficients."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import sympy as sp
from sympy.core.function import AppliedUndef

from eqengine.ball.balls import precision, to_complex
from eqengine.ball.pieces import break_points
from eqengine.checks import proof
from eqengine.checks.claims import Setting
from eqengine.checks.outcome import Step
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.samples import Sample
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text
from eqengine.transforms.substitution import substitute
from eqengine.transforms.symbolic import Expr, symbol, to_sympy


@dataclass(frozen=True)
class VariationalProblem:
    """A functional, and in ``at`` the form of each function about which it is varied."""

    functional: Node
    at: Mapping[str, Node]
    coordinates: tuple[str, ...]
    setting: Setting
    free_ends: bool = False


def euler_lagrange(claim: VariationalProblem, sample: Sample, steps: list[Step]) -> bool | None:
    """True if the variation is shown to vanish. Lines are added to ``steps`` as they are found.

    The functional is F(I₁, I₂, ...). Its variation is that of the one integrand Σ wₖLₖ, with wₖ = ∂F/∂Iₖ.
    That must meet the Euler equation within each piece, and keep its momentum ∂L/∂u′ from one piece to the
    next. The sample serves only to put the pieces in order.
    """
    functional = _Functional(claim, sample)
    if any(limits != functional.limits[0] for limits in functional.limits) and len(claim.coordinates) > 1:
        return None
    pieces = functional.pieces()
    weights = [sp.Symbol(f"w_{k}") for k in range(1, len(functional.integrals) + 1)]
    show = functional.variables
    outer = to_sympy(functional.outer, show)
    names = [symbol(Variable(name)) for name in functional.names]
    if len(weights) > 1:
        steps.append(proof.sympy_step("In terms of its integrals, the functional is", outer, show))
        steps.append(
            Step("Its variation is that of one integrand: the sum of theirs, each weighted by w = ∂F/∂I.")
        )
    else:
        weights = [sp.S.One]

    equations: list[Expr] = []
    momenta: list[list[tuple[Expr, Expr]]] = []
    for low, high, middle in pieces:
        lagrangian = sp.Add(
            *(w * part for w, part in zip(weights, functional.integrands(middle), strict=True))
        )
        forms = functional.forms(middle)
        if any(derivative.derivative_count > 1 for derivative in lagrangian.atoms(sp.Derivative)):
            return None
        where = f" between {to_text(low)} and {to_text(high)}" if len(pieces) > 1 else ""
        momenta.append([])
        for function in sorted(lagrangian.atoms(AppliedUndef) & forms.keys(), key=str):
            slopes = [
                lagrangian.diff(function.diff(x)) if function.has(x) else sp.S.Zero for x in functional.axes
            ]
            euler = lagrangian.diff(function) - sum(
                p.diff(x) for p, x in zip(slopes, functional.axes, strict=True)
            )
            if len(forms) <= 2:
                words = f"The Euler–Lagrange equation{where} is"
                steps.append(proof.sympy_step(words, sp.Eq(euler, 0, evaluate=False), show))
            equations.append(euler.subs(forms).doit())
            momenta[-1].append((function, slopes[0].subs(forms).doit()))

    x = functional.axes[0]
    cuts = [to_sympy(end, show) for end in (pieces[0][0], *(high for _, high, _ in pieces))]
    sides = [{}, *map(dict, momenta), {}]
    for position, cut in enumerate(cuts):
        if claim.free_ends or 0 < position < len(pieces):
            before, after = sides[position : position + 2]
            equations += [sp.S(before.get(f, 0) - after.get(f, 0)).subs(x, cut) for f in {**before, **after}]
    if claim.free_ends and len(functional.axes) > 1:
        return None

    if len(weights) > 1:
        values = dict(zip(names, functional.values(pieces), strict=True))
        found = {
            w: sp.simplify(outer.diff(name).subs(values)) for w, name in zip(weights, names, strict=True)
        }
        steps += [
            proof.sympy_step("At this form", sp.Eq(w, value, evaluate=False), show)
            for w, value in found.items()
        ]
        equations = [equation.subs(found) for equation in equations]
    if any(proof.reduce(equation) != 0 for equation in equations):
        return None
    joined = ", and ∂L/∂u′ is continuous between the pieces" if len(pieces) > 1 else ""
    steps.append(Step(f"The stated form satisfies the Euler–Lagrange equation{joined}."))
    return True


Piece = tuple[Node, Node, Node]
"""Its two ends, and a point within."""


class _Functional:
    """The functional taken apart into its integrals, with the premises' solutions put in."""

    def __init__(self, claim: VariationalProblem, sample: Sample) -> None:
        problem = prepare(claim.setting, [claim.functional, *claim.at.values()], claim.coordinates)
        self.sample, self.coordinate = sample, claim.coordinates[0]
        self.variables = {**problem.variables, **{name: Variable(name) for name in claim.coordinates}}
        self.axes = [symbol(self.variables[name]) for name in claim.coordinates]

        def solved(node: Node) -> Node:
            (only,) = proof.with_solutions(node, sample.plan)
            return only

        self.at: dict[str, Node] = {}
        for name, parts in zip(claim.at, problem.targets[1:], strict=True):
            labels = [f"{name}_{axis}" for axis in "xyz"] if len(parts) == 3 else [name]
            self.at |= zip(labels, map(solved, parts), strict=True)
        self.integrals: list[Node] = []
        self.limits: list[dict[str, tuple[Node, ...]]] = []
        self.outer = self.lift(solved(problem.targets[0][0]))
        self.names = [f"I_{k}" for k in range(1, len(self.integrals) + 1)]
        if self.outer.free & self.at.keys() or any(
            limits.keys() != set(claim.coordinates) for limits in self.limits
        ):
            raise NotImplementedError("boundary terms")

    def lift(self, node: Node) -> Node:
        """Replace each integral by a name, noting its integrand and limits."""
        if node.op != "Integral" or not node.free & self.at.keys():
            return node.with_args(map(self.lift, node.args))
        limits = {}
        while node.op == "Integral":
            limits[node.text], node = node.args[1:], node.args[0]
        self.integrals.append(node)
        self.limits.append(limits)
        return tree.name(f"I_{len(self.integrals)}")

    def place(self, node: Node) -> float:
        if sign := tree.infinite_sign(node):
            return sign * 1e300
        return to_complex(self.sample.values(160, node)[0]).real

    def pieces(self) -> list[Piece]:
        ends = [end for limits in self.limits for end in limits[self.coordinate]]
        low, high = min(map(self.place, ends)), max(map(self.place, ends))
        breaks = [
            p for body in (*self.integrals, *self.at.values()) for p in break_points(body, self.coordinate)
        ]
        cuts = sorted(
            {self.place(cut): cut for cut in (*breaks, *ends) if low <= self.place(cut) <= high}.items()
        )
        return [(a, b, tree.number((x + y) / 2)) for (x, a), (y, b) in pairwise(cuts)]

    def on_piece(self, node: Node, middle: Node) -> Expr:
        """The expression with each Piecewise replaced by the branch that holds at this point."""

        def choose(part: Node) -> Node:
            if part.op != "Piecewise":
                return part
            if not break_points(part, self.coordinate):
                raise NotImplementedError("a break that cannot be located")
            with precision(160):
                point = self.sample.point(160)
                assert point is not None
                return next(
                    v
                    for v, when in tree.branches(part)
                    if point.holds(substitute(when, {self.coordinate: middle}))
                )

        expression = to_sympy(tree.rewrite(node, choose), self.variables).doit()
        # A complex function and its conjugate vary independently.
        for function in expression.atoms(AppliedUndef):
            if not function.is_real:
                expression = expression.subs(sp.conjugate(function), _partner(function))
        if expression.has(sp.Abs, sp.sign, sp.Heaviside, sp.Min, sp.Max, sp.re, sp.im, sp.floor):
            raise NotImplementedError("a kink that cannot be located")
        return expression

    def integrands(self, middle: Node) -> list[Expr]:
        here = self.place(middle)
        spans = [[self.place(end) for end in limits[self.coordinate]] for limits in self.limits]
        return [
            self.on_piece(body, middle) if low < here < high else sp.S.Zero
            for body, (low, high) in zip(self.integrals, spans, strict=True)
        ]

    def forms(self, middle: Node) -> dict[Expr, Expr]:
        forms = {}
        for name, form in self.at.items():
            function = to_sympy(tree.name(name), self.variables)
            forms[function] = self.on_piece(form, middle)
            if not function.is_real:
                forms[_partner(function)] = sp.conjugate(forms[function])
        return forms

    def values(self, pieces: list[Piece]) -> list[Expr]:
        """Each integral at the stated form."""
        totals = [sp.S.Zero] * len(self.integrals)
        for low, high, middle in pieces:
            forms = self.forms(middle)
            for k, body in enumerate(self.integrands(middle)):
                limits = {**self.limits[k], self.coordinate: (low, high)}
                ranges = [
                    (symbol(self.variables[x]), *(to_sympy(e, self.variables) for e in ends))
                    for x, ends in limits.items()
                ]
                totals[k] += sp.integrate(sp.expand(body.subs(forms).doit()), *reversed(ranges))
        return totals


def _partner(function: Expr) -> Expr:
    return sp.Function(f"{function.func.__name__}_conj")(*function.args)
