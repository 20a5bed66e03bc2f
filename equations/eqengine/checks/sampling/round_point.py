"""Move a counterexample to round values within the ranges, and see which symbols matter there.

It is greedy shrinking, as in property-based testing: one symbol at a time takes the plainest value at which
the premises and conditions still hold and the claim's own question still refutes it.
"""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice

from eqengine.ball import evaluate_complex
from eqengine.ball.remarks import work_done
from eqengine.checks.outcome import Worked
from eqengine.checks.sampling import ranges, worked
from eqengine.checks.sampling.draws import Draw
from eqengine.checks.sampling.elimination import Plan
from eqengine.checks.sampling.sampler import Observation, Sampler, rounding
from eqengine.checks.sampling.samples import Sample, samples, within
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable

WORK = 150_000
"""Tuned: operations for each of the search's three stages. They are counted, so that the point repeats."""
FRESH_STARTS = 24
"""Tuned: draws that are tried for a start within every range, at which the sides differ plainly."""
PLAIN_GAP = 0.02
"""Tuned: a relative difference that shows in the first two or three digits."""

_STEPS = frozenset({"floor", "ceiling", "sign", "Heaviside", "Min", "Max", "Mod", "KroneckerDelta"})


@contextmanager
def for_a_reader() -> Iterator[None]:
    """Within this, refutations are moved to round points. Elsewhere they are only counted."""
    token = rounding.set(_rounded)
    try:
        yield
    finally:
        rounding.reset(token)


@dataclass(frozen=True)
class _Refutation:
    sample: Sample
    answer: Observation
    strays: int
    """How many symbols lie outside their ranges."""
    gap: float
    """The relative difference of the sides, up to `PLAIN_GAP`."""

    def is_no_worse(self, other: "_Refutation") -> bool:
        return self.strays <= other.strays and self.gap >= other.gap / 2


def _rounded(sampler: Sampler, sample: Sample, answer: Observation) -> tuple[Sample, Observation, Worked]:
    """A refutation that is as well confirmed as the one given, and what a reader needs of it."""
    search = _Search(sampler)
    best = search.shrunk(search.best_start(search.refutation(sample, answer)))
    return best.sample, best.answer, worked.written(best.sample, best.answer, search.mattering(best))


class _Search:
    def __init__(self, sampler: Sampler) -> None:
        self.sampler, self.limit = sampler, 0

    def refutation(self, sample: Sample, answer: Observation) -> _Refutation:
        point = sample.point(self.sampler.bits)
        strays = sum(not (point and within(v, point)) for v in self.sampler.space.varied)
        return _Refutation(sample, answer, strays, min(worked.gap(answer.left, answer.right), PLAIN_GAP))

    def answers(self, plan: Plan, draw: Draw) -> Iterator[tuple[Sample, Observation]]:
        if work_done() < self.limit:
            try:
                for sample in samples(
                    self.sampler.space, plan, replace(draw, generic=False), self.sampler.bits
                ):
                    yield sample, self.sampler.question(sample)
            except (Error, ArithmeticError):  # a round value may be one at which the claim has no meaning
                return

    def refutations(self, plan: Plan, draw: Draw) -> Iterator[_Refutation]:
        """Those that rest on no estimate beyond what the verdict already names."""
        for sample, answer in self.answers(plan, draw):
            estimated = (point.remarks.estimated for point in sample.points.values() if point)
            if answer.agrees is False and all(parts <= self.sampler.estimated for parts in estimated):
                yield self.refutation(sample, answer)

    def moved(self, sample: Sample, values: Mapping[str, Node]) -> Draw:
        kept = {name: value for name, value in sample.drawn.items() if name not in sample.plan.solved}
        return Draw(sample.draw.positions, {**kept, **values})

    def best_start(self, best: _Refutation) -> _Refutation:
        self.limit = work_done() + WORK
        for draw in islice(self.sampler.space.generic(), FRESH_STARTS):
            if not best.strays and best.gap >= PLAIN_GAP:
                break
            found = (each for plan in self.sampler.plans for each in self.refutations(plan, draw))
            best = min([best, *found], key=lambda each: (each.strays, -each.gap))
        return best

    def shrunk(self, best: _Refutation) -> _Refutation:
        """Twice over, since one symbol's move may free another."""
        self.limit, plan = work_done() + WORK, best.sample.plan
        free = [v for v in self.sampler.space.varied if v.name not in plan.solved]
        for variable in free * 2:
            for value in _plain_values(variable, best.sample.drawn):
                if value is best.sample.drawn[variable.name]:
                    break
                found = self.refutations(plan, self.moved(best.sample, {variable.name: value}))
                if better := next((each for each in found if each.is_no_worse(best)), None):
                    best = better
                    break
        return best

    def mattering(self, best: _Refutation) -> list[str]:
        """The claim's own symbols and those that they are found from, unless they change nothing shown."""
        self.limit, sample = work_done() + WORK, best.sample
        parts = [sample.problem.real(part) for target in sample.problem.targets for part in target]
        own = frozenset().union(*(part.free for part in parts))
        if own.isdisjoint(sample.found):  # what refutes the claim is then that the premises can be met at all
            own = frozenset().union(
                own, *(sample.problem.real(p.relation).free for p in sample.problem.premises)
            )
        needed = set(own)
        for stage in reversed(sample.plan.stages):
            if needed.intersection(stage.unknowns):
                needed.update(*(sample.problem.real(premise.relation).free for premise in stage.premises))
        stepped = frozenset().union(*(node.free for node in tree.walk(*parts) if _has_steps(node)))

        def seen(sample: Sample, answer: Observation) -> object:
            values = {
                name: text for name, text in sample.shown(12).items() if name in own & sample.found.keys()
            }
            return answer.agrees, answer.left, answer.right, values

        def is_idle(variable: Variable) -> bool:
            if ranges.is_fixed(variable) or variable.name in stepped:
                return False
            for position in (0.618, 0, 0.3, 1):
                draw = self.moved(sample, {variable.name: ranges.value_at(variable, position, sample.drawn)})
                if seen(sample, best.answer) not in (seen(*pair) for pair in self.answers(sample.plan, draw)):
                    return False
            return not variable.is_integer or variable.name not in own

        return [
            v.name
            for v in self.sampler.space.variables
            if (v.name in own if v.name in sample.found else v.name in needed and not is_idle(v))
        ]


def _has_steps(node: Node) -> bool:
    """Whether it may be the same at a few values of a symbol, and yet depend on it."""
    return node.op == "Piecewise" or (node.op == "call" and node.text in _STEPS)


def _plain_values(variable: Variable, drawn: Mapping[str, Node]) -> Iterator[Node]:
    """Within the range, the plainest first: a usual value of one digit, then the present one cut short."""
    low, high = ranges.bounds(variable, drawn)
    now = evaluate_complex(drawn[variable.name], {})
    usual = ranges.between(low, high, 0.5) if variable.range else 2.0
    if variable.value is not None:
        usual = evaluate_complex(variable.value, {}).real
    if variable.is_integer:
        first = max(math.ceil(low), min(2, math.floor(high)))
        reals = [*map(float, range(first, first + 4)), 1.0, 0.0]
    else:
        reals = [*_one_digit(usual or high / 2)[:4], *_one_digit(now.real)[:3]]
    shorter = (
        complex(*(float(f"{part:.{digits}g}") for part in (now.real, now.imag))) for digits in range(1, 6)
    )
    for value in dict.fromkeys([*map(complex, reals), *shorter]):
        if low <= value.real <= high:
            imaginary = tree.mul(tree.number(value.imag), tree.J)
            yield tree.add(tree.number(value.real), imaginary)


def _one_digit(value: float) -> list[float]:
    """Numbers of one digit, the nearest first, with a preference for 1, 2 and 5."""
    if value == 0:
        return [0.0]
    decade = math.floor(math.log10(abs(value)))
    near = [
        (digit, float(f"{digit}e{power}"))
        for power in range(decade - 1, decade + 2)
        for digit in range(1, 10)
    ]
    near.sort(key=lambda pair: abs(math.log(pair[1] / abs(value))) + (pair[0] not in (1, 2, 5)) / 2)
    return [math.copysign(number, value) for _, number in near]
