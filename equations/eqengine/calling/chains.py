"""Call a formula of any form: a chain, a relation between matrices, or one between numbers."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property, reduce
from itertools import combinations
from operator import and_
from typing import Any

from eqengine.calling.arguments import match_name
from eqengine.calling.evaluator import Evaluator
from eqengine.calling.matrices import MatrixEvaluator
from eqengine.errors import ArgumentError
from eqengine.expr import chains, tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.transforms.vectors import has_components


def evaluator_for(formula: Formula) -> Evaluator:
    if chains.is_chain(formula.relation):
        return ChainEvaluator(formula)
    nodes = (formula.expanded, *formula.expanded_conditions)
    is_shaped = any(has_components(node, formula.variables) for node in nodes)
    return MatrixEvaluator(formula) if is_shaped else Evaluator(formula)


def two_sided(evaluator: Evaluator, given: Iterable[str], unknown: str | None = None) -> Evaluator:
    """The evaluator that a call with these names comes to."""
    return evaluator.fitting(given, unknown) if isinstance(evaluator, ChainEvaluator) else evaluator


class ChainEvaluator(Evaluator):
    """A call uses the first two sides, joined by ``=``, that hold just the symbols given and sought.

    With every symbol given, a chain of inequalities gives whether all its links hold.
    """

    def __reduce__(self) -> tuple[type[Evaluator], tuple[Formula]]:
        return ChainEvaluator, (self.formula,)

    def _of(self, link: Node) -> Evaluator:
        formula = self.formula
        is_main = link is chains.main_link(formula.relation)
        subject = formula.subject if formula.subject in formula.expand(link).free else None
        return evaluator_for(
            replace(formula, relation=link, subject=subject, removable=formula.removable * is_main)
        )

    @cached_property
    def _pairs(self) -> list[Evaluator]:
        """The main link, then each other pair of sides that are exactly equal."""
        relation = self.formula.relation
        sides, links = chains.sides(relation), chains.links(relation)
        pairs = [
            tree.relation(sides[i], sides[k])
            for i, k in combinations(range(len(sides)), 2)
            if all(link.text == "=" for link in links[i:k])
        ]
        return [self._of(pair) for pair in dict.fromkeys([chains.main_link(relation), *pairs])]

    @cached_property
    def _inequalities(self) -> list[Evaluator]:
        """Its links, if none is an equation."""
        links = chains.links(self.formula.relation)
        return [] if any(map(tree.is_equation, links)) else list(map(self._of, links))

    @property
    def evaluable(self) -> bool:
        return all(part.evaluable for part in self._inequalities or self._pairs[:1])

    @property
    def symbols(self) -> tuple[Variable, ...]:
        parts = self._inequalities or self._pairs[:1]
        return tuple({v.name: v for part in parts for v in part.symbols}.values())

    @cached_property
    def defaults(self) -> dict[str, complex]:
        return {n: v for part in self._inequalities or self._pairs[:1] for n, v in part.defaults.items()}

    def fitting(self, args: Iterable[str], unknown: str | None) -> Evaluator:
        """The evaluator of the two sides that serve for these names."""
        if self._inequalities:
            raise ArgumentError(
                f"{self.formula.name} is a chain of inequalities: give every symbol, to learn if it holds"
            )
        given = {match_name(name, self.formula.variables) for name in args}
        sought = None if unknown is None else match_name(str(unknown), self.formula.variables)
        for part in self._pairs:
            names = {v.name for v in part.symbols}
            supplied = {*given, *part.defaults, *(v.length for v in part.symbols)}
            wanted = {sought or part.formula.subject} - {None} or names - supplied
            is_fixed = len(wanted) == 1 and wanted <= names - given and names <= supplied | wanted
            if is_fixed and given <= _accepted(part):
                return part
        return self._pairs[0]

    def __call__(self, /, **args: Any) -> Any:
        given = {match_name(name, self.formula.variables): value for name, value in args.items()}
        if self._inequalities and all(v.name in given or v.value is not None for v in self.symbols):
            for name in given.keys() - set().union(*map(_accepted, self._inequalities)):
                raise ArgumentError(f"{self.formula.name} has no argument '{name}'")
            return reduce(and_, (part(**_only(given, part)) for part in self._inequalities))
        return self.fitting(args, None)(**args)

    def solve(self, unknown: str, /, *, within: Any = None, **args: Any) -> Any:
        return self.fitting(args, unknown).solve(unknown, within=within, **args)

    def roots(self, unknown: str, /, *, within: Any = None, **args: Any) -> Any:
        return self.fitting(args, unknown).roots(unknown, within=within, **args)


def _accepted(part: Evaluator) -> frozenset[str]:
    return part.formula.expanded.free.union(*(c.free for c in part.formula.expanded_conditions))


def _only(given: Mapping[str, Any], part: Evaluator) -> dict[str, Any]:
    return {name: value for name, value in given.items() if name in _accepted(part)}
