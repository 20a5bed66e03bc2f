"""The symbolic witness: SymPy, on an allowance of work."""

import math
import sys
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import product
from types import FrameType
from typing import Any, TypeVar

import sympy as sp
from sympy.core.cache import clear_cache
from sympy.core.random import seed

from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.sampling.elimination import Plan
from eqengine.checks.steps import formula_step
from eqengine.errors import Error
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import substitute
from eqengine.transforms.symbolic import Expr, from_sympy

ALLOWANCE = 400_000
"""Function calls that one proof may make. Counted, not timed, so that a slow machine proves as much."""

_DONE_ONCE = frozenset({"_find_and_load", "_create_lookup_table"})
"""Imports and SymPy's table of integrals. Counting them would make a proof depend on those before it."""

UNEVALUATED = (sp.Integral, sp.Sum, sp.Product, sp.Limit)

T = TypeVar("T")


class _Spent(BaseException):
    """Not an Exception, which SymPy would catch."""


def attempt(work: Callable[[], T], allowance: float = ALLOWANCE) -> T | None:
    """The result of symbolic work, or None if it fails or outruns its allowance."""
    clear_cache()
    seed(0)

    def count(frame: FrameType, *_: Any) -> Any:
        nonlocal allowance
        if frame.f_code.co_name in _DONE_ONCE:
            saved, allowance = allowance, math.inf

            def restore(_: FrameType, event: str, __: Any) -> Any:
                nonlocal allowance
                if event == "return":
                    allowance = saved
                return restore

            return restore
        allowance -= 1
        if allowance < 0:
            raise _Spent
        return None

    before, hook = sys.gettrace(), sys.unraisablehook
    # Raised while a generator is being discarded, the exception is lost and tracing stops: start it again.
    sys.unraisablehook = lambda _: sys.settrace(count)
    sys.settrace(count)
    try:
        return work()
    except (_Spent, Exception):  # SymPy fails in many ways, and each means only that there is no proof
        return None
    finally:
        sys.settrace(before)
        sys.unraisablehook = hook


def reduce(difference: Expr) -> Expr:
    """Zero, if SymPy can show it; otherwise what SymPy thinks is left. Cheap methods go first."""
    if difference.has(sp.Derivative, sp.Subs):
        difference = (
            difference.doit(integrals=False, sums=False) if not difference.has(sp.Sum) else difference
        )
    if _cancels(difference) or _cancels(_termwise(difference)):
        return sp.S.Zero
    if any(_is_hopeless(part) for part in difference.atoms(sp.Sum, sp.Integral)):
        return difference  # SymPy finds no closed form for these, and is slow to say so
    difference = difference.doit()
    return sp.S.Zero if _cancels(difference) else sp.simplify(difference)


def _is_hopeless(ranged: Expr) -> bool:
    """A series of Bessel functions, or a phase that is itself a sinusoid."""
    phases = (function.args[0] for function in ranged.atoms(sp.exp, sp.sin, sp.cos))
    return bool(ranged.has(sp.besselj) and ranged.has(sp.Sum)) or any(p.has(sp.sin, sp.cos) for p in phases)


def _cancels(difference: Expr) -> bool:
    if difference == 0:
        return True
    top = sp.expand(sp.numer(sp.together(difference)))
    if top == 0 or not top.has(sp.Function):
        return bool(top == 0)
    circular = (sp.sin, sp.cos, sp.tan, sp.cot, sp.sinh, sp.cosh, sp.tanh, sp.coth)
    return bool(
        top.has(*circular) and sp.expand(sp.numer(sp.together(sp.expand(top.rewrite(circular, sp.exp))))) == 0
    )


def _termwise(difference: Expr) -> Expr:
    """Sums, or integrals, over one range are equal if their terms are."""
    parts = [sp.Mul.make_args(term) for term in sp.Add.make_args(difference)]
    inner = [[f for f in part if isinstance(f, sp.Sum | sp.Integral)] for part in parts]
    if any(len(found) != 1 for found in inner) or len({(f.func, f.limits) for (f,) in inner}) != 1:
        return sp.S.One
    outer = [
        sp.Mul(*(f for f in part if f is not found[0])) for part, found in zip(parts, inner, strict=True)
    ]
    if any(factor.free_symbols & set(inner[0][0].variables) for factor in outer):
        return sp.S.One
    return sp.Add(*(factor * found[0].function for factor, found in zip(outer, inner, strict=True)))


def with_solutions(node: Node, plan: Plan, keep: str = "") -> Iterator[Node]:
    """The node with the premises' closed-form solutions put in, once for each choice of root."""
    stages = [stage for stage in reversed(plan.stages) if stage.solutions and stage.unknowns[0] != keep]
    for choice in product(*(stage.solutions for stage in stages)):
        result = node
        for stage, solution in zip(stages, choice, strict=True):
            result = substitute(result, {stage.unknowns[0]: solution})
        yield result


def agree(value: Expr, claimed: Expr) -> bool | None:
    """Whether SymPy takes two values to be equal, unequal, or cannot say."""
    if value == claimed:
        return True
    if value.has(*UNEVALUATED, sp.nan):
        return None
    left_over = reduce(value - claimed)
    return True if left_over == 0 else False if left_over.is_Rational or left_over.is_infinite else None


def ratio_step(words: str, top: Expr, bottom: Expr, variables: Mapping[str, Variable]) -> Step:
    """A step that shows a fraction as it stands, even 0/0."""
    fraction = Node("mul", "", [from_sympy(top), Node("inv", "", [from_sympy(bottom)])])
    return formula_step(words, fraction, variables)


def sympy_step(words: str, expression: Expr, variables: Mapping[str, Variable]) -> Step:
    try:
        return formula_step(words, from_sympy(expression), variables)
    except Error:
        return Step(words, str(expression), sp.latex(expression))


def reconcile(numeric: Outcome, symbolic: bool | None, method: str, steps: tuple[Step, ...] = ()) -> Outcome:
    """Join the two witnesses. ``symbolic`` is what SymPy says, if anything. Only a bound overrules it."""
    if symbolic is None or (not symbolic and not numeric.passed):
        return replace(numeric, steps=numeric.steps + steps)
    if symbolic and numeric.passed:
        method = f"{method}, confirmed by {numeric.method}"
        return replace(numeric, verdict="proved", method=method, steps=numeric.steps + steps)
    if numeric.verdict == "undecided":
        return replace(numeric, summary=f"{numeric.summary} SymPy accepts it, which alone is not enough.")
    if numeric.estimated:
        summary = (
            f"SymPy {'accepts' if symbolic else 'rejects'} it, and the numerics say otherwise, but they rest "
            f"on an estimate for {numeric.estimated}. Compare the two sides at one point by other means."
        )
        return replace(numeric, verdict="undecided", summary=summary, counterexample=None)
    said = f"SymPy {'accepts' if symbolic else 'rejects'} it, but the numerics disagree and they decide."
    return replace(numeric, method=f"{numeric.method}, overruling SymPy", summary=f"{numeric.summary} {said}")
