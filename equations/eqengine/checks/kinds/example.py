"""A worked example gives the expected value, both at high precision and through the fast evaluator."""

import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from flint import acb

from eqengine.ball.balls import Ball, is_nonzero, precision, show, to_complex
from eqengine.ball.evaluate import Point
from eqengine.calling.evaluator import Evaluator
from eqengine.checks.claims import Claim
from eqengine.checks.expectation import Expectation, Expected, read_value
from eqengine.checks.outcome import Counterexample, Outcome, Step, plain
from eqengine.checks.sampling import roots
from eqengine.checks.sampling.samples import admits
from eqengine.checks.steps import formula_step
from eqengine.errors import ArgumentError, EquationWarning, Error, suggestion
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.formulas.formula import Formula
from eqengine.transforms.algebra import isolate
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute

METHOD = "high-precision evaluation"
_BITS = 256
"""Tuned: far more digits than any printed value has, so that cancellation seldom matters."""


@dataclass(frozen=True)
class Example(Claim):
    """With these values given, the formula yields the expected value of ``unknown``."""

    formula: Formula
    given: Mapping[str, str | tuple[str, ...]]
    unknown: str
    expected: Expected


def given_values(claim: Example) -> dict[str, Any]:
    """The arguments as plain numbers. Raises if one is unknown, missing or malformed."""
    variables, free = claim.formula.variables, claim.formula.expanded.free
    for name in (*claim.given, claim.unknown):
        if name not in free:
            raise ArgumentError(
                f"{claim.formula.name} has no symbol '{name}'.{suggestion(name, sorted(free))}"
            )
    if claim.unknown in claim.given:
        raise ArgumentError(f"{claim.unknown} is both given and sought")
    values = {name: read_value(text, variables[name]) for name, text in claim.given.items()}
    for name in list(values):
        if variables[name].indexed != isinstance(values[name], list):
            raise ArgumentError(
                f"{name} takes {'a list' if variables[name].indexed else 'one value'} in an example"
            )
        if (length := variables[name].length) in free:
            values.setdefault(str(length), len(values[name]))
    missing = [n for n in sorted(free - {*values, claim.unknown}) if variables[n].value is None]
    if missing:
        raise ArgumentError(f"the example gives no value for {', '.join(missing)}")
    return values


def judge(claim: Example) -> Iterator[Outcome]:
    formula, unknown = claim.formula, claim.unknown
    values = given_values(claim)
    expectation = Expectation.read(claim.expected, formula.variables[unknown])
    given = {name: text if isinstance(text, str) else ", ".join(text) for name, text in claim.given.items()}
    with precision(_BITS):
        point = _point(claim, values)
        exact = _closed_form(claim, point)
        if exact is None:
            exact = next(iter(_roots_between(claim, point, *expectation.window())), None)
        first = (
            _no_root(claim, point, expectation, given)
            if exact is None
            else expectation.judge(exact, given, METHOD)
        )
    yield first

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", EquationWarning)
            evaluator = Evaluator(formula)
            fast = complex(
                evaluator(**values) if unknown == formula.subject else evaluator.solve(unknown, **values)
            )
    except Error as error:
        if first.passed:
            yield Outcome(verdict="undecided", method=METHOD, summary=f"The fast evaluator fails: {error}")
        return
    with precision(_BITS):
        confirmed = _confirms(claim, point, fast, exact)
    if not confirmed:
        summary = f"The fast evaluator gives {plain(fast)}, which high precision does not confirm."
        yield Outcome(verdict="undecided", method=METHOD, summary=summary)
        return
    final = expectation.judge(fast, given, f"the fast evaluator, confirmed by {METHOD}")
    yield replace(final, steps=_steps(claim, values, fast))


def _node(value: complex, digits: int = 17) -> Node:
    real, imaginary = (tree.number(float(f"{part:.{digits}g}")) for part in (value.real, value.imag))
    return tree.add(real, tree.mul(imaginary, tree.J))


def _point(claim: Example, values: Mapping[str, Any]) -> Point:
    exact, variables = Point({}), claim.formula.variables
    known = {name: exact(v.value) for name, v in variables.items() if v.value is not None}
    for name, value in values.items():
        if isinstance(value, list):
            known[name] = {
                i: exact(_node(complex(x))) for i, x in enumerate(value, variables[name].first_index)
            }
        else:
            known[name] = exact(_node(complex(value)))
    return Point(known)


def _closed_form(claim: Example, point: Point) -> complex | None:
    """The value that `solve` is to choose, if the relation can be rearranged for it."""
    relation, variable = claim.formula.expanded, claim.formula.variables[claim.unknown]
    solutions = isolate(relation, variable.name)
    if solutions == [relation.args[1]]:
        value = point(solutions[0])
        return to_complex(value) if value.is_finite() else None
    found = [value for node in solutions if (value := admits(variable, point(node))) is not None]
    true = [to_complex(v) for v in found if point.bind(variable.name, v)(tree.residual(relation)).contains(0)]
    return min(true, key=lambda value: (not value.real > 0, abs(value)), default=None)


def _roots_between(claim: Example, point: Point, low: float, high: float) -> list[complex]:
    residual = tree.residual(claim.formula.expanded)

    def f(value: Ball) -> Ball:
        return point.bind(claim.unknown, value)(residual)

    return [to_complex(root) for root in roots.scan(f, [low + (high - low) * k / 8 for k in range(9)])]


def _no_root(claim: Example, point: Point, expectation: Expectation, given: Mapping[str, str]) -> Outcome:
    low, high = expectation.window()
    there = point.bind(claim.unknown, acb((low + high) / 2))
    left, right = (there(side) for side in claim.formula.expanded.args)
    residual = tree.residual(claim.formula.expanded)
    below, above = (point.bind(claim.unknown, acb(end))(residual) for end in (low, high))
    # A residual that keeps its direction across the window has no simple root in it.
    if not is_nonzero(left - right) or not (below * above.conjugate()).real > 0:
        return Outcome(verdict="undecided", method=METHOD, summary="The relation has no clear value here.")
    example = Counterexample({**given, claim.unknown: expectation.text}, show(left), show(right))
    summary = f"No solution lies near {expectation.text}."
    return Outcome(verdict="refuted", method=METHOD, summary=summary, counterexample=example)


def _confirms(claim: Example, point: Point, fast: complex, exact: complex | None) -> bool:
    margin = 1e-8 * abs(fast) or 1e-14
    if exact is not None and abs(fast - exact) <= (margin if exact else 1e-14):
        return True
    # The values may sit on a removable singularity, which a tiny shift steps off.
    moved = [name for name in claim.given if not claim.formula.variables[name].indexed]
    shifts = {n: tree.add(tree.name(n), tree.number(1e-25 * k)) for k, n in enumerate(moved, start=1)}
    beside = point.updated({name: point(shift) for name, shift in shifts.items()})
    if _roots_between(claim, point, fast.real - margin, fast.real + margin):
        return True
    there, residual = beside.bind(claim.unknown, acb(fast)), tree.residual(claim.formula.expanded)
    return bool(abs(there(residual)) <= 1e-12 * there.magnitude(primitive(residual)))


def _steps(claim: Example, values: Mapping[str, Any], result: complex) -> tuple[Step, ...]:
    """The formula, then the numbers put in, then the result."""
    formula, variables = claim.formula, claim.formula.variables
    numbers = {
        name: v.value for name, v in variables.items() if v.value is not None and name != claim.unknown
    }
    numbers |= {
        name: _node(complex(value), 6) for name, value in values.items() if not isinstance(value, list)
    }
    unit = variables[claim.unknown].unit
    answer = tree.relation(tree.name(claim.unknown), _node(result, 7))
    return (
        formula_step("The formula", formula.relation, variables),
        formula_step("With the numbers put in", substitute(formula.relation, numbers), variables),
        formula_step("The result" + (f", in {unit}" if unit not in (None, "1") else ""), answer, variables),
    )
