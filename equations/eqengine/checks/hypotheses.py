"""What a proof may take as given: the premises, solved or not."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property

import sympy as sp

from eqengine.ball.balls import is_nonzero
from eqengine.checks import proof
from eqengine.checks.rational_form import RationalForm
from eqengine.checks.sampling.sampler import Sampler
from eqengine.checks.sampling.samples import Sample
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import fresh, substitute
from eqengine.transforms.symbolic import Expr, from_sympy, to_sympy

_BITS = 256
"""Tuned: the precision at which a proof's side condition is tried."""


def typical_samples(sampler: Sampler) -> list[Sample]:
    """The answered samples of the main plan, without those at which something coincides by design."""
    answered = [*sampler.kept, *filter(None, [sampler.refuted])]
    found = [sample for sample, _ in answered if sample.plan is sampler.plan]
    return [sample for sample in found if sample.draw.generic] or found


def _congruence(relation: Node) -> tuple[str, Node, Node] | None:
    """The symbol, modulus and remainder of ``Mod(n, N) = r``."""
    for call, remainder in (relation.args, relation.args[::-1]):
        if call.op == "call" and call.text == "Mod" and call.args[0].op == "name":
            name, modulus = call.args[0].text, call.args[1]
            if name not in modulus.free | remainder.free:
                return name, modulus, remainder
    return None


class Hypotheses:
    """Decides whether an expression vanishes wherever the premises hold.

    A proof keeps the paper's own symbols, and the premises are put in only to see a zero. The sample serves
    to show that something is not zero, which algebra that may miss a zero cannot.
    """

    def __init__(self, sample: Sample) -> None:
        self.sample, self.variables = sample, dict(sample.problem.variables)
        self._unsolved: list[Node] = []
        self.multiples: dict[str, Node] = {}
        """For each premise ``Mod(n, N) = r``, n as ``m*N + r`` with a new whole number m."""
        self._counts: dict[str, Node] = {}
        stages = (stage for stage in sample.plan.stages if not stage.solutions)
        for relation in (premise.relation for stage in stages for premise in stage.premises):
            if found := _congruence(relation):
                name, modulus, remainder = found
                count = next((c for c in "mkpq" if c not in sample.drawn), fresh("m", set(sample.drawn)))
                count = fresh(count, set(self._counts))
                self.variables[count] = Variable(count, assume="integer")
                self.multiples[name] = tree.add(tree.mul(tree.name(count), modulus), remainder)
                self._counts[count] = tree.div(tree.sub(tree.name(name), remainder), modulus)
            else:
                self._unsolved.append(tree.residual(relation))

    def symbolic(self, node: Node) -> Expr:
        return worked_out(to_sympy(node, self.variables))

    @cached_property
    def cases(self) -> list[dict[Expr, Expr]]:
        """The premises' solutions, for each choice of roots that the symbols' assumptions allow."""
        plan = self.sample.plan
        names = [tree.name(name) for name in sorted({*plan.solved, *self.multiples})]
        cases = []
        for values in zip(*(proof.with_solutions(name, plan) for name in names), strict=True):
            case = {
                self.symbolic(name): self.symbolic(substitute(value, self.multiples))
                for name, value in zip(names, values, strict=True)
            }
            if not any(name.is_positive and value.is_nonpositive for name, value in case.items()):
                cases.append(case)
        return cases or [{}]

    def forms(self, expression: Expr) -> Iterable[tuple[RationalForm, Expr]]:
        """In each case, the expression with the solutions put in, and a field that knows the rest."""
        for case in self.cases:
            solved = expression.xreplace(case)
            zeros = [self.symbolic(zero).xreplace(case) for zero in self._unsolved]
            yield RationalForm(solved, zeros=zeros), solved

    def vanishes(self, expression: Expr) -> bool:
        if expression == 0:
            return True
        with suppress(ArithmeticError):
            if all(form.is_zero(solved) for form, solved in self.forms(expression)):
                return True
        if self.differs_from_zero(expression):
            return False
        return all(proof.reduce(expression.xreplace(case)) == 0 for case in self.cases)

    def differs_from_zero(self, expression: Expr) -> bool:
        """Whether it is certainly not zero at the sample, and so not zero in general."""
        if expression.is_Rational:
            return bool(expression != 0)
        with suppress(Exception):  # it may hold a coordinate, or a function that only SymPy has
            (value,) = self.sample.values(_BITS, substitute(from_sympy(expression), self._counts))
            return bool(value.is_finite() and is_nonzero(value))
        return False

    def agree(self, value: Expr, claimed: Expr) -> bool | None:
        """Whether two finite values are equal, unequal, or neither can be shown."""
        if self.vanishes(value - claimed):
            return True
        return False if self.differs_from_zero(value - claimed) else None


def worked_out(expression: Expr) -> Expr:
    """With its derivatives and substitutions made, innermost first, and its sums and integrals left."""
    return expression.replace(lambda e: isinstance(e, sp.Derivative | sp.Subs), lambda e: e.doit(deep=False))
