"""Call a formula: evaluate its subject, solve it for any symbol, or list its roots."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from eqengine.calling import arguments, reports
from eqengine.calling.binding import Binder
from eqengine.calling.containers import Elementwise
from eqengine.calling.relation import Relation, relation_of
from eqengine.errors import (
    ArgumentError,
    DomainError,
    EquationWarning,
    ExpressionError,
    NoSolution,
)
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.notices import warn
from eqengine.numeric import CompiledExpression, Inputs, UnguardedExpression
from eqengine.numeric.cancellation import Signs
from eqengine.numeric.compiled_expression import VALUE
from eqengine.numeric.inputs import BOTTOM, HIGH, LOW, TOP, Array
from eqengine.numeric.lowering import lower
from eqengine.numeric.scalar import Quick, decline
from eqengine.syntax import to_text
from eqengine.transforms.substitution import substitute
from eqengine.units import as_quantity

if TYPE_CHECKING:
    from eqengine.solve import Solver

_MOST_INVALID_ROOTS = 8
"""Tuned: how many roots outside the conditions of validity a plain call looks past."""


class Evaluator:
    """A formula as a function. It compiles on first use, pickles, and may be shared between threads.

    Arguments are numbers in the declared units, text such as ``"427 MHz"``, quantities, or arrays of
    any of these, which broadcast. An inequality gives its bound, or its truth if every symbol is given.
    """

    def __init__(self, formula: Formula) -> None:
        self.formula = formula
        self.quick: Quick = decline
        """Once the first call has been made, a short cut for plain floats that declines anything unusual."""
        self._functions: dict[str, CompiledExpression] = {}
        self._solvers: dict[str, Solver] = {}
        self._tests: dict[Node, UnguardedExpression] = {}
        self._sign_conditions: dict[str, list[Node]] = {}

    def __reduce__(self) -> tuple[type[Evaluator], tuple[Formula]]:
        return Evaluator, (self.formula,)

    @cached_property
    def _relation(self) -> Relation:
        return relation_of(self.formula)

    @property
    def evaluable(self) -> bool:
        """Whether it relates plain numbers, and not unspecified functions."""
        return not self._relation.obstacle

    @property
    def symbols(self) -> tuple[Variable, ...]:
        """Every symbol of the relation, in reading order."""
        return tuple(self.formula.variables[name] for name in self._relation.symbols)

    @property
    def parameters(self) -> tuple[Variable, ...]:
        """The symbols that a plain call takes, in reading order."""
        return tuple(variable for variable in self.symbols if variable.name != self.formula.subject)

    @cached_property
    def defaults(self) -> dict[str, complex]:
        """The value of each symbol that has one."""
        names = self._relation.symbols + self._relation.extras
        found = {name: arguments.default_of(self.formula.variables[name]) for name in names}
        return {name: value for name, value in found.items() if value is not None}

    @cached_property
    def _binder(self) -> Binder:
        """Made at the first call of any kind, which is the time for what need be said only once."""
        from eqengine.formulas.dimensions import scale_mismatch

        if not self.evaluable:
            raise ExpressionError(f"{self.formula.name} has no numerical value: {self._relation.obstacle}")
        if mismatch := scale_mismatch(self.formula):
            warn(f"{self.formula.name}: {mismatch}", EquationWarning)
        return Binder(self.formula.name, self._relation, self.formula.variables, self.defaults)

    def __call__(self, /, **args: Any) -> Any:
        """The subject or, if the formula has none, the one symbol that is not given.

        Where that is a root, one that keeps the conditions of validity is preferred.
        """
        value = self.quick(args)
        if value is not None:
            return value
        matched, subject = self._binder.match(args), self.formula.subject
        missing = self._binder.missing(matched)
        if not missing and not tree.is_equation(self._relation.node):
            return self._apply(self._truth, None, matched)
        if subject is None and len(missing) == 1:
            subject = missing[0].name
        if subject is None or subject in matched:
            raise ArgumentError(self._no_subject(missing))
        is_explicit = self._relation.formula_for(subject) is not None
        method = self._evaluate if is_explicit else partial(self._solve, prefers_valid=True)
        return self._apply(method, subject, matched)

    def _no_subject(self, missing: list[Variable]) -> str:
        name, subject = self.formula.name, self.formula.subject
        if subject:
            hint = f"; to find {missing[0].name}, use solve" if len(missing) == 1 else ", so leave it out"
            return f"{name} returns {subject}{hint}"
        return f"{name} needs all but one of {', '.join(self._relation.symbols)}, and returns that one"

    def solve(self, unknown: str, /, *, within: Any = None, **args: Any) -> Any:
        """The smallest positive root; if there is none and the symbol may be negative, the one nearest zero.

        ``within=(low, high)`` narrows the search. With no root, a scalar call raises `NoSolution`, and an
        array call gives NaN there with one warning.
        """
        unknown, matched = self._match_for(unknown, args)
        return self._apply(self._solve, unknown, matched, within)

    def roots(self, unknown: str, /, *, within: Any = None, **args: Any) -> Any:
        """Every real root in ``within=(low, high)``, ends included, in ascending order.

        For a complex unknown, complex ends are the opposite corners of a rectangle, and it gives every root
        in that. For array arguments the result is an array of objects, each the array of one element's roots.
        """
        unknown, matched = self._match_for(unknown, args)
        if within is None:
            raise ArgumentError(f"{self.formula.name}: roots needs a range, as in within=(0, 10)")
        values, like = self._binder.convert(matched, unknown, within)
        inputs = self._binder.inputs(values)
        found, remarks = np.empty(inputs.size, object), dict[str, str]()
        for position in range(inputs.size):
            point = inputs.take(np.array(position))
            solution = self._solver(unknown).roots(point)
            roots, remarks = solution.values, solution.topics | remarks
            self._check_conditions(point.plus({unknown: roots}))
            found[position] = roots if like is None else as_quantity(roots, self._unit(unknown), like)
        self._pass_on(remarks.values(), unknown)
        return found.reshape(inputs.shape)[()]

    def _pass_on(self, remarks: Iterable[str], unknown: str) -> None:
        for remark in remarks:
            warn(f"{self.formula.name}, solved for {unknown}: {remark}", EquationWarning)

    def _match_for(self, unknown: str, args: Mapping[str, Any]) -> tuple[str, dict[str, Any]]:
        matched, name, symbols = self._binder.match(args), self.formula.name, self._relation.symbols
        unknown = arguments.match_unknown(name, unknown, symbols, matched)
        if unknown in self._relation.ranks:
            raise ArgumentError(f"{name} cannot be solved for {unknown}, which is a whole sequence")
        return unknown, matched

    def _unit(self, name: str | None) -> str | None:
        return self.formula.variables[name].unit if name else None

    def _is_complex(self, name: str) -> bool:
        return self.formula.variables[name].assume == "complex"

    def _apply(
        self, method: Callable[..., Any], wanted: str | None, matched: dict[str, Any], within: Any = None
    ) -> Any:
        """Strip units and labels from the arguments, and put them on the result."""
        values, like = self._binder.convert(matched, wanted, within)
        dtype = bool if wanted is None else complex if self._is_complex(wanted) else float
        work = Elementwise(partial(method, wanted), wanted, self._unit(wanted), dtype, self._relation.ranks)
        result = work(values)
        return result if like is None else as_quantity(result, self._unit(wanted), like)

    def _truth(self, _: None, values: dict[str, Any]) -> Any:
        inputs = self._binder.inputs(values)
        self._check_conditions(inputs)
        holds = np.broadcast_to(self._test(self._relation.node).truth(inputs), inputs.shape)
        return holds.copy() if inputs.shape else bool(holds)

    def _evaluate(self, subject: str, values: dict[str, Any]) -> Any:
        inputs, function = self._binder.inputs(values, keeps_digits=True), self._function(subject)
        result, is_complete, is_valid, zero_within = function(inputs)
        if zero_within:
            message = f"a value was given as 0, but is only known to be smaller than {zero_within:.0e}"
            warn(f"{self.formula.name}: {message}, as a sum or an integral cancels", EquationWarning)
        if not is_complete:
            if not inputs.shape:
                place = reports.show_point(inputs, self.formula.variables)
                raise DomainError(f"{self.formula.name} at {place} {self._why_no_value(subject, inputs)}")
            lack = "no value" if function.is_complex else "no real value"
            why = partial(self._why_no_value, subject)
            reports.warn_of_gaps(self.formula.name, lack, result, inputs, self.formula.variables, why)
        if not is_valid or self._relation.extras:
            self._check_conditions(inputs.plus({subject: result}), *self._sign_condition(subject))
        return result if inputs.shape else result.item()

    def _why_no_value(self, subject: str, point: Inputs) -> str:
        function = self._function(subject)
        value, cause = function.explain(point.only(function.names))
        if cause:
            return f"has no finite value: {cause}"
        return f"gives {value:.6g}, but {subject} is real; it is not declared 'assume: complex'"

    def _solve(self, unknown: str, values: dict[str, Any], *, prefers_valid: bool = False) -> Any:
        inputs = self._binder.inputs({LOW: -math.inf, HIGH: math.inf} | values)
        name, variable = self.formula.name, self.formula.variables[unknown]
        solution = self._solver(unknown).solve(inputs)
        if prefers_valid and not self._is_complex(unknown):
            self._go_on_to_valid_roots(unknown, inputs, solution.values.reshape(-1))
        if not inputs.shape and np.isnan(solution.values) and not inputs.missing():
            raise NoSolution("; ".join([self._why_no_root(variable, inputs), *solution.remarks]))
        reports.warn_of_gaps(
            name, f"no solution for {unknown}", solution.values, inputs, self.formula.variables
        )
        self._pass_on(solution.remarks, unknown)
        self._check_conditions(inputs.plus({unknown: solution.values}))
        return solution.values if inputs.shape else solution.values.item()

    def _go_on_to_valid_roots(self, unknown: str, inputs: Inputs, roots: Array) -> None:
        """Replace each positive root that breaks a condition of validity by the next that keeps them all."""
        known = {*inputs.values, unknown}
        tests = [self._test(c) for c in self._relation.conditions if unknown in c.free and c.free <= known]
        places = np.flatnonzero(roots > 0) if tests else np.zeros(0, int)
        x = roots[places]
        for _ in range(_MOST_INVALID_ROOTS):
            if not len(places):
                return
            given = inputs.take(places).plus({unknown: x})
            is_valid = np.all([np.broadcast_to(test.truth(given), len(x)) for test in tests], axis=0)
            roots[places[is_valid]] = x[is_valid]
            if is_valid.all():
                return
            places, beyond = places[~is_valid], {LOW: x[~is_valid] * (1 + 1e-9)}
            x = self._solver(unknown).solve(inputs.take(places).plus(beyond)).values
            places, x = places[x > 0], x[x > 0]

    def _why_no_root(self, variable: Variable, point: Inputs) -> str:
        low, high = point.values[LOW], point.values[HIGH]
        span = "" if np.isinf(low) and np.isinf(high) else f" from {low:.10g} to {high:.10g}"
        if TOP in point.values:
            span = f" from {low + 1j * point.values[BOTTOM]:.10g} to {high + 1j * point.values[TOP]:.10g}"
        kind = "" if variable.assume == "complex" else f"{variable.assume} "
        given = reports.show_point(point, self.formula.variables)
        return f"{self.formula.name}: no {kind}solution for {variable.name} was found{span} at {given}"

    def _sign_condition(self, subject: str) -> list[Node]:
        if subject not in self._sign_conditions:
            self._sign_conditions[subject] = self._find_sign_condition(subject)
        return self._sign_conditions[subject]

    def _find_sign_condition(self, subject: str) -> list[Node]:
        """That the subject has its declared sign, unless its formula cannot give another."""
        body, variables = self._relation.formula_for(subject), self.formula.variables
        if body is None or variables[subject].may_be_negative:
            return []
        declared = {name: int(not variable.may_be_negative) for name, variable in variables.items()}
        signs = Signs(declared, frozenset(filter(self._is_complex, body.free)))
        return [] if signs(lower(body)) > 0 else [tree.relation(tree.name(subject), tree.ZERO, ">=")]

    def _check_conditions(self, inputs: Inputs, *more: Node) -> None:
        for condition in (*self._relation.conditions, *more):
            if condition.free <= inputs.values.keys():
                used = inputs.only(tree.free_in_order(condition))
                holds = self._test(condition).truth(used)
                if not holds.all():
                    reports.warn_of_invalidity(
                        self.formula.name, to_text(condition), holds, used, self.formula.variables
                    )

    def _test(self, condition: Node) -> UnguardedExpression:
        if condition not in self._tests:
            self._tests[condition] = UnguardedExpression([condition])
        return self._tests[condition]

    def _function(self, subject: str) -> CompiledExpression:
        if subject not in self._functions:
            body = self._relation.formula_for(subject)
            assert body is not None
            stated = [c for c in self._relation.conditions if c.free <= self._relation.node.free]
            tests = [
                substitute(c, {subject: tree.name(VALUE)}) for c in stated + self._sign_condition(subject)
            ]
            function = CompiledExpression(
                body, self.formula.variables, is_complex=self._is_complex(subject), conditions=tests
            )
            self._functions[subject] = function
            if subject == self.formula.subject and self._defaults_are_valid():
                self.quick = function.quick({n: v for n, v in self.defaults.items() if isinstance(v, float)})
        return self._functions[subject]

    def _defaults_are_valid(self) -> bool:
        """Whether conditions on symbols outside the relation, which `quick` never sees, need no testing."""
        outside = Inputs({n: np.asarray(v) for n, v in self.defaults.items() if n in self._relation.extras})
        return all(
            condition.free <= outside.values.keys() and self._test(condition).truth(outside)
            for condition in self._relation.conditions
            if not condition.free.isdisjoint(outside.values)
        )

    def _solver(self, unknown: str) -> Solver:
        from eqengine.solve import Solver

        if unknown not in self._solvers:
            self._solvers[unknown] = Solver(self._relation.node, unknown, self.formula.variables)
        return self._solvers[unknown]
