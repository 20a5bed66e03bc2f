"""Evaluate and solve a formula."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np
from flint import acb

from eqengine.errors import ArgumentError, DomainError, DomainWarning, NoSolution
from eqengine.formula import Formula
from eqengine.precise import Point, constant_value, precision
from eqengine.precise.balls import to_complex
from eqengine.syntax import tree
from eqengine.units import to_declared
from eqengine.variables import Variable


class Evaluator:
    def __init__(self, formula: Formula) -> None:
        self.formula = formula

    @property
    def parameters(self) -> tuple[Variable, ...]:
        names = tree.free_in_order(self.formula.expanded)
        return tuple(self.formula.variables[n] for n in names if n != self.formula.subject)

    @property
    def evaluable(self) -> bool:
        return tree.is_equation(self.formula.expanded) and not any(v.of or v.vector for v in self.parameters)

    def _bind(self, unknown: str, args: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        args = {{"lambda_": "lambda", "λ": "lambda"}.get(k, k): v for k, v in args.items()}
        variables = self.formula.variables
        lists = {}
        for name in [n for n in args if n in variables and variables[n].indexed]:
            v = variables[name]
            lists[name] = {
                i: acb(complex(x)) for i, x in enumerate(to_declared(args.pop(name), v), v.first_index)
            }
            if v.length:
                args.setdefault(v.length, len(lists[name]))
        values = {}
        for name in self.formula.expanded.free - {unknown} - set(lists):
            v = variables[name]
            if name not in args and v.value is None:
                raise ArgumentError(f"{self.formula.name} needs {name}")
            values[name] = to_declared(args[name], v) if name in args else constant_value(v.value)
        return values, lists

    def _at(self, node: Any, values: dict[str, Any], lists: dict[str, Any]) -> complex:
        with precision(128):
            return to_complex(Point({k: acb(complex(v)) for k, v in values.items()} | lists)(node))

    def __call__(self, /, **args: Any) -> Any:
        subject = self.formula.subject or next(
            v.name for v in self.parameters if v.name not in args and not v.value
        )
        return self.solve(subject, **args)

    def solve(self, unknown: str, /, *, within: Any = None, **args: Any) -> Any:
        values, lists = self._bind(unknown, args)
        left, right = self.formula.expanded.args
        explicit = left.text == unknown and left.op in tree.SYMBOLS and unknown not in right.free
        is_complex = self.formula.variables[unknown].assume == "complex"

        def one(*point: Any) -> complex:
            at = dict(zip(values, point, strict=True))
            if explicit:
                z = self._at(right, at, lists)
                return z if is_complex or not z.imag else complex("nan")
            for sign in (1, -1)[: 1 + self.formula.variables[unknown].may_be_negative]:
                grid = np.linspace(*within, 2000) if within else sign * np.logspace(-20, 20, 2400)
                for root in self._scan(unknown, grid, at, lists):
                    return root
            return complex("nan")

        result = np.vectorize(one, otypes=[complex])(*values.values()) if values else np.asarray(one())
        if np.isnan(result).any():
            if not result.ndim:
                raise (DomainError if explicit else NoSolution)(f"{self.formula.name}: no value of {unknown}")
            warnings.warn(f"{self.formula.name}: some elements have no value", DomainWarning, stacklevel=2)
        result = result if is_complex else result.real
        return result if result.ndim else result.item()

    def _scan(self, unknown: str, grid: Any, at: dict[str, Any], lists: dict[str, Any]) -> Any:
        from scipy.optimize import brentq

        def f(x: float) -> float:
            z = self._at(tree.residual(self.formula.expanded), {**at, unknown: x}, lists)
            return float("nan") if z.imag else z.real

        a, fa = grid[0], f(grid[0])
        for b in grid[1:]:
            fb = f(b)
            if fa * fb < 0 or (fb == 0 and fa != 0):
                root = brentq(lambda x: np.nan_to_num(f(x)), a, b, xtol=1e-300, rtol=1e-15, disp=False)
                if abs(f(root)) <= 1e-6 * max(abs(fa), abs(fb)):
                    yield root
            a, fa = b, fb

    def roots(self, unknown: str, /, *, within: Any, **args: Any) -> Any:
        return np.array(list(self._scan(unknown, np.linspace(*within, 4000), *self._bind(unknown, args))))
