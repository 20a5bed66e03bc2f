"""Call several formulas together, for several of their symbols."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from eqengine.calling import arguments, reports
from eqengine.calling.binding import Binder
from eqengine.calling.containers import Elementwise, is_lazy
from eqengine.calling.derivatives import report_gaps
from eqengine.calling.propagation import nominal_values, read_texts, require_real
from eqengine.calling.relation import Relation, relation_of
from eqengine.calling.system_slopes import SystemSlopes
from eqengine.errors import (
    ArgumentError,
    DomainWarning,
    EquationWarning,
    ExpressionError,
    NoSolution,
    UnitError,
    suggestion,
)
from eqengine.expr import chains, tree
from eqengine.expr.variables import Variable
from eqengine.formulas.dimensions import scale_mismatch
from eqengine.formulas.formula import Formula
from eqengine.notices import warn
from eqengine.numeric import Inputs, UnguardedExpression
from eqengine.numeric.inputs import Array
from eqengine.solve.systems import Dependent, Solutions, SystemSolver
from eqengine.syntax import to_text
from eqengine.transforms.vectors import components
from eqengine.units import as_quantity, find_quantity
from eqengine.units.reading import read_unit
from eqengine.units.uncertain import is_uncertain


class System:
    """Formulas to be solved together. A symbol is the same in each that has its name."""

    def __init__(self, formulas: Sequence[Formula], unknowns: Sequence[str]) -> None:
        self.name = ", ".join(formula.name for formula in formulas)
        parts = [(formula, relation) for formula in formulas for relation in _equations_of(formula)]
        equations = [part for formula, r in parts for part in components(r.node, formula.variables)]
        self.variables = _shared_variables(parts)
        symbols = tuple(tree.free_in_order(*equations))
        extras = tuple(name for name in self.variables if name not in symbols)
        self.unknowns = self._matched(unknowns, symbols)
        self._conditions = {c: (f.name, UnguardedExpression([c])) for f, r in parts for c in r.conditions}
        self._solver = SystemSolver(equations, self.unknowns, self.variables)
        self._slopes = SystemSlopes(
            self.name, list(map(tree.residual, equations)), self.unknowns, self.variables
        )
        listed, scalars = ", ".join(self.unknowns), self._solver.equations
        if len(scalars.residuals) < len(scalars.unknowns):
            count = len(equations)
            reals = ", counting a complex one as two" * bool(scalars.split)
            raise Dependent(
                f"{self.name}: too few equations. {count} cannot fix the unknowns {listed}{reals}: "
                "add an equation, or give one of those a value"
            )
        if self._solver.is_dependent:
            raise Dependent(
                f"{self.name}: the equations are dependent, so they do not fix {listed}. "
                "In those unknowns, one of them only repeats or contradicts the others"
            )
        given = tuple(name for name in symbols if name not in self.unknowns)
        defaults = {name: arguments.default_of(self.variables[name]) for name in (*given, *extras)}
        whole = Relation(chains.joined(equations), (), given, extras, {}, "")
        self._binder = Binder(
            self.name, whole, self.variables, {n: v for n, v in defaults.items() if v is not None}
        )
        for formula in formulas:
            if mismatch := scale_mismatch(formula):
                warn(f"{formula.name}: {mismatch}", EquationWarning)

    def _matched(self, unknowns: Sequence[str], symbols: tuple[str, ...]) -> list[str]:
        names = [arguments.match_name(str(unknown), symbols) for unknown in unknowns]
        for name in names:
            if name not in symbols:
                hint = suggestion(name, symbols) or f" Their symbols are {', '.join(symbols)}."
                raise ArgumentError(f"{self.name}: none has a symbol '{name}'.{hint}")
            if names.count(name) > 1:
                raise ArgumentError(f"{self.name}: {name} is named twice among the unknowns")
            if self.variables[name].is_integer:
                raise ArgumentError(
                    f"{self.name}: {name} is a whole number, which a system cannot be solved for"
                )
        return names

    def solve(self, args: Mapping[str, Any], within: Any = None) -> dict[str, Any]:
        for name in (arguments.match_name(spelling, self.unknowns) for spelling in args):
            if name in self.unknowns:
                raise ArgumentError(f"{self.name}: {name} is an unknown, so it takes no value")
        matched = {name: read_texts(v, self.variables[name]) for name, v in self._binder.match(args).items()}
        has_spread = any(map(is_uncertain, matched.values()))
        values, like = self._binder.convert(matched, None, None)
        values |= self._ends(within)
        like = find_quantity(list((within or {}).values())) if like is None else like
        # A labelled result is put together for one unknown at a time, but from one solution.
        solved: dict[str, Array] | None = None if any(map(is_lazy, values.values())) else {}
        results = {}
        for variable in (self.variables[name] for name in self.unknowns):
            kind = object if has_spread else complex if variable.assume == "complex" else float
            work = Elementwise(partial(self._one, variable.name, solved), variable.name, variable.unit, kind)
            result = work(values)
            results[variable.name] = result if like is None else as_quantity(result, variable.unit, like)
        return results

    def _ends(self, within: Any) -> dict[str, Any]:
        """The bounds, as further values."""
        if within is not None and not isinstance(within, Mapping):
            raise ArgumentError(
                f"{self.name}: within names its unknowns, as in {{'{self.unknowns[0]}': (0, 1)}}"
            )
        found = {}
        for spelling, pair in (within or {}).items():
            if (name := arguments.match_name(str(spelling), self.unknowns)) not in self.unknowns:
                raise ArgumentError(f"{self.name}: within has '{spelling}', which is not among the unknowns")
            try:
                low, high = [pair] if isinstance(pair, str) else pair
            except (TypeError, ValueError):
                raise ArgumentError(f"{self.name}: within must give {name} a pair, (low, high)") from None
            for key, end, default in zip(_end_names(name), (low, high), (-math.inf, math.inf), strict=True):
                found[key] = default if end is None else arguments.in_declared_unit(end, self.variables[name])
        return found

    def _one(self, name: str, solved: dict[str, Array] | None, values: dict[str, Any]) -> Any:
        solved = {} if solved is None else solved
        if not solved:
            solved |= (self._uncertain if any(map(is_uncertain, values.values())) else self._all)(
                dict(values)
            )
        return solved[name] if solved[name].shape else solved[name].item()

    def _uncertain(self, values: dict[str, Any]) -> dict[str, Array]:
        """The solution for the nominal values, with each input's deviation carried to it."""
        for name in self.unknowns:
            require_real(self.name, self.variables[name])
        nominal = nominal_values(values)
        found = self._all(dict(nominal))
        point = self._binder.inputs({n: v for n, v in nominal.items() if n in self.variables}).plus(found)
        totals = np.stack([found[name] for name in self.unknowns], axis=-1).astype(object)
        for name in (name for name, value in values.items() if is_uncertain(value)):
            if name not in self.variables:
                raise ArgumentError(f"{self.name}: {name} takes no uncertainty")
            slopes = self._slopes(name, point)
            if np.any(gaps := np.isnan(slopes[..., 0]) & ~point.missing()):
                report_gaps(self.name, "the solution", name, gaps, point, self.variables)
            deviations = np.asarray(np.asarray(values[name], object) - nominal[name], object)
            with np.errstate(invalid="ignore"):
                totals = totals + slopes.astype(object) * deviations[..., None]
        return {name: totals[..., place] for place, name in enumerate(self.unknowns)}

    def _all(self, values: dict[str, Any]) -> dict[str, Array]:
        bounds = {}
        for name in (name for name in self.unknowns if _end_names(name)[0] in values):
            free = replace(self.variables[name], name=f"an end for {name}")
            low, high = (arguments.as_numbers(self.name, values.pop(key), free) for key in _end_names(name))
            bounds[name] = low, high
        inputs = self._binder.inputs(values)
        ends = {key: end for n, pair in bounds.items() for key, end in zip(_end_names(n), pair, strict=True)}
        whole = inputs.plus(ends)
        arguments.check_shapes(self.name, {name: value.shape for name, value in whole.values.items()})
        if not all(np.all(low.real <= high.real) for low, high in bounds.values()):
            raise ArgumentError(f"{self.name}: within must give (low, high), with the lower first")
        solutions = self._solver.solve(inputs, bounds)
        self._report(solutions, whole, is_bounded=bool(bounds))
        found = {}
        for name, row in zip(self.unknowns, solutions.values, strict=True):
            found[name] = (row if self.variables[name].assume == "complex" else row.real.copy()).reshape(
                whole.shape
            )
        self._check_conditions(inputs.plus(found))
        return found

    def _report(self, solutions: Solutions, inputs: Inputs, *, is_bounded: bool) -> None:
        listed, variables = ", ".join(self.unknowns), self.variables
        is_gap = np.isnan(solutions.values[0])

        def place(mask: Array) -> str:
            point = reports.show_point(inputs.take(np.asarray(np.argmax(mask))), variables)
            share = f"for {np.count_nonzero(mask):,} of {mask.size:,} elements, first " * bool(inputs.shape)
            return f"{share}at {point}"

        if solutions.is_loose.any():
            where = place(solutions.is_loose)
            message = f"{self.name}: the equations are dependent {where}, and do not fix {listed}"
            if not inputs.shape:
                raise Dependent(message)
            warn(f"{message}; those are NaN", DomainWarning)
        if not inputs.shape and is_gap.all() and not inputs.missing():
            unsure = solutions.is_unsure.any() or solutions.remarks
            declared = [f"{variables[n].assume} {n}" for n in self.unknowns]
            raise NoSolution(
                f"{self.name}: no solution for {', '.join(declared)} was found "
                f"{'within the bounds ' * is_bounded}{place(is_gap)}"
                f"{'. One may have been missed: try within=' * bool(unsure)}"
            )
        gaps = np.where(is_gap & ~solutions.is_loose, np.nan, 0).reshape(inputs.shape)
        reports.warn_of_gaps(self.name, f"no solution for {listed}", gaps, inputs, variables)
        rule = (
            f"the one with the smallest positive {self.unknowns[0]}, or else with that nearest zero, is given"
        )
        if (has_rival := ~np.isnan(solutions.rivals[0]) & ~is_gap).any():
            rival = zip(self.unknowns, solutions.rivals[:, np.argmax(has_rival)].tolist(), strict=True)
            shown = ", ".join(f"{name} = {value if value.imag else value.real:.6g}" for name, value in rival)
            message = f"there is more than one solution {place(has_rival)}; {rule}. Another is {shown}"
            message += ", and more may have been missed" * bool((solutions.is_unsure & has_rival).any())
            warn(f"{self.name}: {message}. Choose with within=", EquationWarning)
        if (is_unsure := solutions.is_unsure & ~is_gap & ~has_rival).any():
            message = (
                f"other solutions could not be ruled out {place(is_unsure)}; narrow the search with within="
            )
            warn(f"{self.name}: {message}", EquationWarning)
        for remark in sorted(solutions.remarks)[:1]:
            warn(f"{self.name}, {remark}", EquationWarning)

    def _check_conditions(self, inputs: Inputs) -> None:
        for condition, (owner, test) in self._conditions.items():
            if condition.free <= inputs.values.keys():
                used = inputs.only(tree.free_in_order(condition))
                reports.warn_of_invalidity(owner, to_text(condition), test.truth(used), used, self.variables)


def _end_names(name: str) -> tuple[str, str]:
    return f"the lower end for {name}", f"the upper end for {name}"


def _equations_of(formula: Formula) -> Iterator[Relation]:
    """Its main link and, if it is a chain, each other that is exact."""
    main = chains.main_link(formula.relation)
    if not tree.is_equation(main):
        raise ExpressionError(f"{formula.name} is an inequality; bound an unknown with within= instead")
    for link in chains.links(formula.relation):
        if link is main or link.text == "=":
            relation = relation_of(
                replace(formula, relation=link, removable=formula.removable * (link is main))
            )
            for variable in (formula.variables[name] for name in relation.symbols):
                is_function = any(
                    n.op == "apply" and n.text == variable.name for n in tree.walk(relation.node)
                )
                if variable.value_shape or variable.name in relation.ranks or is_function:
                    raise ExpressionError(
                        f"{formula.name} cannot be in a system, since {variable.name} is not one number"
                    )
            yield relation


def _shared_variables(parts: list[tuple[Formula, Relation]]) -> dict[str, Variable]:
    found: dict[str, tuple[str, Variable]] = {}
    for formula, relation in parts:
        for name in (*relation.symbols, *relation.extras):
            variable = formula.variables[name]
            owner, earlier = found.get(name, (formula.name, variable))
            if earlier.unit and variable.unit and not _is_same_unit(earlier.unit, variable.unit):
                raise UnitError(
                    f"{name} is in {earlier.unit} in {owner}, but in {variable.unit} in {formula.name}"
                )
            found[name] = owner, _merged(earlier, variable)
    return {name: variable for name, (_, variable) in found.items()}


def _is_same_unit(first: str, second: str) -> bool:
    return first == second or read_unit(first) == read_unit(second)


def _merged(first: Variable, second: Variable) -> Variable:
    """What either declares. Real is only the default, and two different default values make none."""
    order = ("real", "complex", "nonnegative", "positive", "integer", "positive integer")
    values = {variable.value for variable in (first, second)} - {None}
    return replace(
        first,
        meaning=first.meaning or second.meaning,
        unit=first.unit or second.unit,
        assume=max(first.assume, second.assume, key=order.index),
        range=first.range or second.range,
        value=values.pop() if len(values) == 1 else None,
    )
