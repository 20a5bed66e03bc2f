"""Points at which a set of premises holds, in double precision."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from eqarchive.review.draws import COUNT, Draws
from eqengine.checks.repairs.screen import AGREEMENT, Screen
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Assumption
from eqengine.numeric.inputs import Array
from eqengine.transforms.algebra import isolate
from eqengine.transforms.substitution import as_definition, substitute

FEWEST = 3
"""Points needed. With generic values one would do; the others guard against a branch taken by chance."""
_EXACT_SHARE = 0.05
"""If so many values are exactly zero, the other tiny ones are rounding. Tuned."""
_SECANT_STEPS = 12
_SLOW_POINTS = 4
"""Points at which an integral is worked out."""

Stage = tuple[Node, str, tuple[Node, ...]]
"""An equation, the symbol that it gives, and the closed forms for that symbol, if there are any."""

# The same few premises come up in thousands of sets.
is_closed_form = lru_cache(maxsize=4096)(tree.is_closed_form)


@lru_cache(maxsize=16384)
def _forms(equation: Node, name: str) -> tuple[Node, ...]:
    return tuple(isolate(equation, name))


@dataclass(frozen=True)
class Points:
    """Values for the ``solved`` symbols at the draws numbered ``kept``. Any other symbol is as drawn."""

    draws: Draws
    kept: Array
    solved: Mapping[str, Array]
    stages: tuple[Stage, ...] = ()

    def __call__(self, name: str) -> Array:
        return self.solved[name] if name in self.solved else self.draws(name)[self.kept]

    def only(self, chosen: Array) -> "Points":
        solved = {name: values[chosen] for name, values in self.solved.items()}
        return Points(self.draws, self.kept[chosen], solved, self.stages)

    @cached_property
    def screen(self) -> Screen:
        return Screen(self)


@lru_cache(maxsize=1024)
def solve(equations: tuple[Node, ...], draws: Draws) -> Points | None:
    """None if the equations are redundant or contradictory, or cannot be solved one after another."""
    stages = _stages(list(equations))
    if stages is None:
        return None
    solved: dict[str, Array] = {}
    kept = np.arange(COUNT)
    has_zero = any(tree.ZERO in equation.args for equation in equations)
    for equation, name, forms in stages:
        if not is_closed_form(equation):
            kept, solved = kept[:_SLOW_POINTS], {key: value[:_SLOW_POINTS] for key, value in solved.items()}
        values = _root(Points(draws, kept, solved), equation, name, forms)
        if (values == 0).mean() > _EXACT_SHARE and not np.any(abs(values) > AGREEMENT):
            values = np.where(np.isfinite(values), 0j, values)
        usable = _best(values if has_zero else np.where(values == 0, np.nan, values))
        if usable.sum() < FEWEST:
            return None
        kept, solved = kept[usable], {key: value[usable] for key, value in {**solved, name: values}.items()}
    return Points(draws, kept, solved, tuple(stages))


def _stages(equations: list[Node]) -> list[Stage] | None:
    """An order of solving, by elimination. An equation with a symbol to itself goes last."""
    stages: list[Stage] = []
    while equations:
        stage = _last_stage(equations)
        if stage is None:
            return None
        equation, name, forms = stage
        equations.remove(equation)
        equations = [substitute(other, {name: forms[0]}) if forms else other for other in equations]
        stages.insert(0, stage)
    return stages


def _last_stage(equations: list[Node]) -> Stage | None:
    uses = Counter(name for equation in equations for name in equation.free)
    choices = []
    for equation in equations:
        defined = (as_definition(equation) or [None])[0]
        names = sorted(equation.free) if is_closed_form(equation) else filter(None, [defined])
        choices += [(uses[name] > 1, name != defined, equation, name) for name in names]
    for shared in (False, True):
        stages = []
        for _, _, equation, name in sorted((c for c in choices if c[0] == shared), key=lambda c: c[1]):
            forms = _forms(equation, name)
            if len(forms) == 1:
                return equation, name, forms
            if forms or not shared:  # what is put into the others must be one expression: the principal root
                stages.append((equation, name, forms[:1] if shared else forms))
        if stages:
            return max(stages, key=lambda stage: bool(stage[2]))
    return None


def _root(points: Points, equation: Node, name: str, forms: tuple[Node, ...]) -> Array:
    """At each point the best of the roots that satisfy the equation, or NaN."""

    def at(values: Array) -> Screen:
        return Screen(lambda other: values if other == name else points(other))

    shape = points.kept.shape
    if forms == equation.args[1:]:
        return np.broadcast_to(points.screen(forms[0]), shape)
    best = np.full(shape, np.nan, complex)
    if points.screen.holds(equation).all():  # it adds nothing to the others
        return best
    for candidate in [points.screen(form) for form in forms] or [_secant(points, equation, name)]:
        values = np.where(at(candidate).holds(equation), candidate, np.nan)
        best = np.where(_rank(values) > _rank(best), values, best)
    return best


def _secant(points: Points, equation: Node, name: str) -> Array:
    """The secant method on logarithms, which meets a power law in one step."""

    def gap(log_value: Array) -> Array:
        left, right = map(Screen(lambda n: np.exp(log_value) if n == name else points(n)), equation.args)
        return left - right if tree.ZERO in equation.args else np.log(left / right)

    before = np.log(points(name))
    now, gap_before = before + 0.1, gap(before)
    for _ in range(_SECANT_STEPS):
        gap_now = gap(now)
        step = np.nan_to_num(gap_now * (now - before) / (gap_now - gap_before), nan=0, posinf=0, neginf=0)
        before, gap_before, now = now, gap_now, now - step
        if not np.any(abs(step) > 1e-13):
            break
    return np.asarray(np.exp(now))


def _rank(values: Array) -> Array:
    """3 for a positive number, 2 for another real one, 1 for a complex one and 0 for none."""
    real = abs(values.imag) <= AGREEMENT * abs(values.real)
    return np.asarray(np.isfinite(values) * (1 + real + (real & (values.real > 0))))


def _best(values: Array) -> Array:
    """The points of the best rank that enough of them reach."""
    ranks = _rank(values)
    least = next((rank for rank in (3, 2) if (ranks >= rank).sum() >= min(2 * FEWEST, len(ranks))), 1)
    return np.asarray(ranks >= least)


def assumption(values: Array) -> Assumption:
    """The narrowest that all the values meet."""
    rank = _rank(values).min()
    return "positive" if rank == 3 else "real" if rank == 2 else "complex"
