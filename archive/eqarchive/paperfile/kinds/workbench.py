"""What a derivation written in Python works with."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike

from eqarchive.paperfile.kinds.context import REFERENCE, Context
from eqengine.checks.claims import Setting, Statement
from eqengine.checks.judge import Ledger
from eqengine.checks.kinds.agreement import Agreement
from eqengine.checks.kinds.approximation import Approximation
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.kinds.limit import Limit
from eqengine.checks.kinds.measurement import Measurement
from eqengine.checks.kinds.stationary import Stationary
from eqengine.checks.outcome import Step
from eqengine.checks.proof import sympy_step
from eqengine.errors import ArgumentError, Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Assumption, Variable
from eqengine.transforms.symbolic import Expr, from_sympy, symbol, to_sympy
from eqengine.transforms.vectors import with_components

Comparison = Literal["=", "<", "<=", ">", ">="]


class Workbench:
    """Hands a derivation the items that its check names, and judges each claim that it makes.

    The derivation ends at its first refuted claim. The symbolic claims take these keywords:

    given
        SymPy equations that are taken to hold.
    solve_for
        The symbols to find from them.
    where
        Conditions that every sample meets.
    ranges
        A (low, high) for any symbol, in place of its declared range.
    """

    def __init__(self, context: Context, named: Sequence[str], ledger: Ledger) -> None:
        self._context, self._ledger = context, ledger
        self._named = {*named, *(part.label for label in named for part in context.parts(label))}

    def item(self, id: str | int) -> Any:
        """The equation, model or table itself, to call or read."""
        if str(id) not in self._named:
            raise Error(f"the check must list '{id}' under 'equation', 'from' or 'uses'")
        return self._context.item(str(id))

    def equation(self, id: str | int) -> Expr:
        """An equation as SymPy, with the definitions that it is ``using`` put in."""
        formula = self._context.formula(self.item(id).label)
        return to_sympy(formula.expanded, self._context.variables)

    def equations(self, id: str | int) -> list[Expr]:
        """Each part of an equation."""
        return [self.equation(part.label) for part in self._context.equations([self.item(id).label])]

    def symbols(self, names: str) -> Any:
        """The SymPy symbol for one name, or a tuple for several. A function or sequence comes unapplied."""
        variables = with_components(self._context.variables)
        found = [
            symbol(variables.get(name) or variables[self._context.name(name)])
            for name in names.replace(",", " ").split()
        ]
        return found[0] if len(found) == 1 else tuple(found)

    def parse(self, text: str) -> Expr:
        """Text in the syntax of the paper file, as SymPy."""
        for label in REFERENCE.findall(text):
            self.item(label)
        return to_sympy(self._context.parse(text, "any"), self._context.variables)

    def step(self, words: str, expression: Expr = None) -> None:
        """Record a line of the derivation."""
        self._ledger.step(
            Step(words)
            if expression is None
            else sympy_step(words, sp.S(expression), self._context.variables)
        )

    def identity(
        self, words: str, left: Expr, right: Expr, *, relation: Comparison = "=", **setting: Any
    ) -> None:
        """Claim that two expressions, or matrices, are equal; or that one bounds the other."""
        statements = _statements(left, right, relation)
        self._ledger.claim(Identity(statements, self._setting([left, right], **setting)), words)

    def approximation(
        self, words: str, exact: Expr, estimate: Expr, *, rtol: float = 0, atol: float = 0, **setting: Any
    ) -> None:
        """Claim that the estimate is within ``atol + rtol*|exact|``."""
        where = self._setting([exact, estimate], **setting)
        self._ledger.claim(Approximation(_statements(exact, estimate, "~="), where, rtol, atol), words)

    def limit(
        self,
        words: str,
        expression: Expr,
        variable: Expr,
        to: Expr,
        equals: Expr,
        *,
        side: Literal["both", "left", "right"] = "both",
        **setting: Any,
    ) -> None:
        """Claim a limit over the reals."""
        where = self._setting([expression, to, equals], **setting)
        claim = Limit(_node(expression), _node(variable).text, _node(to), _node(equals), where, side)
        self._ledger.claim(claim, words)

    def stationary(
        self,
        words: str,
        functional: Expr,
        at: Mapping[Expr, Expr],
        variables: Sequence[Expr],
        *,
        free_ends: bool = False,
        **setting: Any,
    ) -> None:
        """Claim a stationary point. ``at`` maps each function, such as ``u(x)``, to its form there."""
        where = self._setting([functional, *at.values()], **setting)
        coordinates = tuple(_node(variable).text for variable in variables)
        names = [function.name for function in at]
        functions = {n: replace(where.variables[n], of=where.variables[n].of or coordinates) for n in names}
        where = replace(where, variables={**where.variables, **functions})
        forms = dict(zip(names, map(_node, at.values()), strict=True))
        self._ledger.claim(Stationary(_node(functional), forms, coordinates, where, free_ends), words)

    def agreement(
        self,
        words: str,
        got: ArrayLike,
        want: ArrayLike,
        *,
        rtol: float = 0,
        atol: float = 0,
        relation: Comparison = "=",
        at: Mapping[str, Any] | None = None,
    ) -> None:
        """Claim that numbers agree within ``atol + rtol*|want|``, or are so ordered. ``at`` labels them."""
        left, right, places = _paired(got, want, at)
        self._ledger.claim(Agreement(left, right, rtol, atol, places, relation), words)

    def measurement(
        self,
        words: str,
        got: ArrayLike,
        want: ArrayLike,
        *,
        rtol: float = 0,
        atol: float = 0,
        unit: str = "",
        at: Mapping[str, Any] | None = None,
    ) -> None:
        """Report how far ``got`` is from ``want``: in per cent with ``rtol``, or in ``unit`` with ``atol``.

        The tolerance is a guard against later change, and is shown as one.
        """
        if (rtol > 0) == (atol > 0):
            raise ArgumentError("a measurement takes one guard: rtol or atol")
        left, right, places = _paired(got, want, at)
        self._ledger.claim(Measurement(left, right, rtol, atol, places, unit=unit), words)

    def _setting(
        self,
        expressions: Iterable[Expr],
        *,
        given: Sequence[Expr] = (),
        solve_for: Sequence[Expr] = (),
        where: Sequence[Expr] = (),
        ranges: Mapping[Any, tuple[Any, Any]] | None = None,
    ) -> Setting:
        variables = with_components(self._context.variables)
        for expression in (*expressions, *given, *where):
            for atom in sp.S(expression).atoms(sp.Symbol, sp.core.function.AppliedUndef):
                name = _node(atom).text
                variables.setdefault(name, Variable(name, assume=_assumption(atom)))
        for key, (low, high) in (ranges or {}).items():
            name = key if isinstance(key, str) else _node(key).text
            variables[name] = replace(variables.get(name, Variable(name)), range=(_node(low), _node(high)))
        return Setting(
            variables,
            tuple(Statement("the premise", _node(premise)) for premise in given),
            tuple(map(_node, where)),
            solve_for=tuple(name if isinstance(name, str) else _node(name).text for name in solve_for),
        )


def _node(expression: Expr) -> Node:
    if isinstance(expression, str):
        raise ArgumentError("a claim takes SymPy expressions; read text with the workbench's parse()")
    return from_sympy(expression)


def _paired(
    got: ArrayLike, want: ArrayLike, at: Mapping[str, Any] | None
) -> tuple[tuple[complex, ...], tuple[complex, ...], tuple[dict[str, str], ...]]:
    """The two sets of numbers, element by element, and the labels of each pair."""
    left, right = np.asarray(got, dtype=complex), np.asarray(want, dtype=complex)
    places: tuple[dict[str, str], ...] = ()
    if left.size == right.size and left.shape != right.shape:
        left, right = left.ravel(), right.ravel()
    if left.shape == right.shape or not (left.ndim and right.ndim) or left.ndim != right.ndim:
        left, right = np.broadcast_arrays(left, right)
        labels = {name: np.broadcast_to(values, left.shape).ravel() for name, values in (at or {}).items()}
        places = tuple(
            {name: _label(values[i]) for name, values in labels.items()}
            for i in range(left.size * bool(labels))
        )
    return tuple(left.ravel().tolist()), tuple(right.ravel().tolist()), places


def _label(value: Any) -> str:
    return f"{value:.9g}" if isinstance(value, float) else str(value)


def _assumption(atom: Expr) -> Assumption:
    """For a symbol that the derivation made for itself. One with no assumptions is taken as real."""
    if atom.is_integer:
        return "positive integer" if atom.is_positive else "integer"
    if atom.is_nonnegative:
        return "positive" if atom.is_positive else "nonnegative"
    return "complex" if atom.is_complex and not atom.is_real else "real"


def _statements(left: Expr, right: Expr, sign: str) -> tuple[Statement, ...]:
    sides = [
        list(side) if isinstance(side, sp.MatrixBase | list | tuple) else [side] for side in (left, right)
    ]
    if len(sides[1]) == 1:
        sides[1] *= len(sides[0])
    if len(sides[0]) != len(sides[1]):
        raise ArgumentError("the two sides have different shapes")
    pairs = zip(*sides, strict=True)
    return tuple(Statement("the claim", tree.relation(_node(a), _node(b), sign)) for a, b in pairs)
