"""Put one question to many samples, and turn the answers into a verdict."""

from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from itertools import chain, islice, zip_longest

from eqengine.ball.remarks import work_done
from eqengine.checks.outcome import Counterexample, Outcome, Worked
from eqengine.checks.sampling import ranges
from eqengine.checks.sampling.draws import Draw, Space
from eqengine.checks.sampling.elimination import Plan
from eqengine.checks.sampling.planning import plans
from eqengine.checks.sampling.problem import Problem
from eqengine.checks.sampling.samples import Sample, samples
from eqengine.syntax import to_text

MOST_SAMPLES = 96
"""Tuned: the generic samples at which to stop."""
ENOUGH_SAMPLES = 8
"""Tuned: after so many, sampling goes on only while it is cheap."""
FEWEST_SAMPLES = 4
"""Tuned: with fewer, a claim is undecided."""
MOST_ATTEMPTS = 1500
"""Tuned: the draws that are made at most."""
BARREN_ATTEMPTS = 120
"""Tuned: after so many draws with no sample, little more is spent."""
MOST_SLOW_SAMPLES = 12
"""Where each sample costs an integral or an infinite series."""
WORK = 60_000
"""Operations after which enough samples will do. Work is counted, not timed, so that verdicts repeat."""
_NO_VALUE = "a side has no value"
_ADVICE = {
    "diverges": "Narrow the ranges to where it converges, with 'ranges' or 'where'.",
    "too many": "Narrow the ranges, or take the first part of it apart from the rest.",
    "digits": "Rewrite it so that less cancels, narrow the ranges, or claim an approximation.",
    "enclosed": "Split it at each peak, step or singularity, or change its variable.",
    "more work": "Split it at each peak or step, or do one level of it in closed form.",
    "no value": "Keep the samples off such points, with 'ranges' or 'where'.",
}
"""What to try, by a word of the cause."""


@dataclass(frozen=True)
class Observation:
    """What one sample says. ``agrees`` is None where it has no value, or too few digits.

    ``strain`` grows as the claim nears failure, and ``error`` is the figure to report for it.
    ``at_pole`` says that a side in closed form has no value there, so that the claim says nothing.
    ``cause`` says why there is no answer, if that is not for want of a value.
    """

    agrees: bool | None
    left: str = ""
    right: str = ""
    where: dict[str, str] = field(default_factory=dict)
    strain: float = float("-inf")
    error: float = 0.0
    digits: float = float("inf")
    at_pole: bool = False
    cause: str = ""


Question = Callable[[Sample], Observation]
Rounding = Callable[["Sampler", Sample, Observation], tuple[Sample, Observation, Worked]]

rounding: ContextVar[Rounding | None] = ContextVar("rounding", default=None)
"""What makes a counterexample fit to read. It is set only where someone will read it."""


class Sampler:
    """Asks the question across a scene."""

    def __init__(self, problem: Problem, question: Question, *, enough: int | None = None) -> None:
        self.problem, self.question, self.space = problem, question, Space(problem)
        self.enough = enough
        self.plans = plans(problem)
        self.plan = self.plans[0]
        self.bits = 160 if problem.slow else 256
        self.agreed: list[tuple[Sample, Observation]] = []
        self.refuted: tuple[Sample, Observation] | None = None
        self.unanswered = self.poles = self.counted = self.counted_inside = 0
        self.exhaustive = False
        self.estimated: set[str] = set()
        self.gap: tuple[Sample, str] | None = None
        """The first point without an answer, and why it has none."""
        self.started = work_done()
        for plan in self.plans:
            settled = self.counted_inside >= ENOUGH_SAMPLES or self.exhaustive
            worth_more = plan.closed_form and self.spent < 3 * WORK and not enough
            if not self.final and (not settled or worth_more):
                self.visit(plan, extra=settled)

    @property
    def spent(self) -> int:
        return work_done() - self.started

    @property
    def final(self) -> bool:
        return self.refuted is not None and self.refuted[0].inside

    @property
    def kept(self) -> list[tuple[Sample, Observation]]:
        """The agreeing samples that count: those within every range, if there are enough of them."""
        return [pair for pair in self.agreed if pair[0].inside or self.counted_inside < ENOUGH_SAMPLES]

    def ask(self, plan: Plan, draw: Draw, *, inside_only: bool = False) -> list[tuple[Sample, Observation]]:
        answers = []
        for sample in samples(self.space, plan, draw, self.bits):
            if not sample.inside and (inside_only or self.refuted):
                continue
            answer = self.question(sample)
            remarks = [point.remarks for point in sample.points.values() if point]
            self.estimated.update(*(remark.estimated for remark in remarks))
            if answer.agrees is False:
                self.refuted = (sample, answer)
                if sample.inside:
                    break
            elif answer.agrees:
                answers.append((sample, answer))
            elif draw.generic and not inside_only:
                self.unanswered += 1
                self.poles += answer.at_pole
                if not (self.gap or (answer.at_pole and self.problem.slow)):
                    causes = (answer.cause, *(remark.cause for remark in remarks), _NO_VALUE)
                    self.gap = (sample, next(filter(None, causes)))
        self.agreed += answers
        return answers

    def visit(self, plan: Plan, *, extra: bool) -> None:
        everything = self.space.every_point(plan.solved)
        start, before, generic = self.spent, self.counted, 0
        for attempt, draw in enumerate(everything or self.mixed(plan, extra=extra)):
            if draw.generic and generic >= MOST_SAMPLES and not everything:
                continue
            answers = self.ask(plan, draw, inside_only=extra)
            if draw.generic and answers and not extra:
                generic += 1
                self.counted += 1
                self.counted_inside += any(sample.inside for sample, _ in answers)
            if self.final or self.should_stop(
                attempt, self.spent - start, extra=extra, listed=bool(everything)
            ):
                break
        else:
            self.exhaustive = self.exhaustive or (everything is not None and self.counted > before)
        if before == 0 < self.counted:
            self.plan = plan

    def should_stop(self, attempt: int, spent: int, *, extra: bool, listed: bool) -> bool:
        """Whether more draws of one plan are worth their cost. The first four include the ranges' ends."""
        count = self.counted_inside if self.refuted else self.counted
        if self.problem.slow and self.unanswered > self.poles and spent > 20 * WORK:
            return True  # it can no longer pass, and a counterexample is not worth more
        if attempt < 4:
            return False
        if self.enough and (count >= self.enough or attempt >= 8 * self.enough * (1 + count)):
            return True
        if self.problem.slow and not listed and count >= MOST_SLOW_SAMPLES:
            return True
        if self.unanswered > 8 + 2 * self.counted:
            return True
        if extra or count >= ENOUGH_SAMPLES:
            return spent > WORK
        if count == 0 and attempt > BARREN_ATTEMPTS:
            return spent > WORK / 2
        if self.refuted:
            return spent > 3 * WORK
        return spent > 10 * WORK and (count >= FEWEST_SAMPLES or attempt > 40)

    def mixed(self, plan: Plan, *, extra: bool) -> Iterator[Draw]:
        generic = islice(self.space.generic(), 12 if extra else MOST_ATTEMPTS)
        landmarks = () if extra else self.space.landmarks(plan.solved)
        return filter(None, chain.from_iterable(zip_longest(generic, landmarks)))

    def climb(self) -> None:
        """A pattern search from the most strained samples, since the worst point is seldom a sampled one."""
        limit = self.spent + 2 * WORK
        inside_only = self.counted_inside >= ENOUGH_SAMPLES
        for sample, answer in sorted(self.kept, key=lambda pair: -pair[1].strain)[:3]:
            draw, strain, step = sample.draw, answer.strain, 1 / 8
            axes = [
                axis for axis in draw.positions if axis not in sample.plan.solved and axis not in draw.pinned
            ]
            for _ in range(60):
                before = strain
                for axis, sign in ((axis, sign) for axis in axes for sign in (1, -1)):
                    position = min(max(draw.positions[axis] + sign * step, 0), 1)
                    if self.final or self.spent > limit:
                        return
                    if position != draw.positions[axis]:
                        trial = replace(draw, positions={**draw.positions, axis: position}, generic=False)
                        found = [a.strain for _, a in self.ask(sample.plan, trial, inside_only=inside_only)]
                        if max(found, default=strain) > strain:
                            draw, strain = trial, max(found)
                if strain <= before + 1e-6 * abs(before) and (step := step / 3) < 1e-6:
                    break

    def outcome(self, method: str) -> Outcome:
        """Refuted, undecided, or supported with a summary of the sampling."""
        found = self._verdict(method)
        if not self.estimated or found.verdict == "undecided":
            return found
        parts = " and ".join(sorted(self.estimated))
        return replace(found, method=f"{method}, with an estimated error for {parts}", estimated=parts)

    def _verdict(self, method: str) -> Outcome:
        if self.refuted and (self.final or self.counted_inside < ENOUGH_SAMPLES):
            if why := self.problem.caveat:
                return Outcome(verdict="undecided", method=method, summary=why)
            (sample, answer), worked = self.refuted, None
            if rounded := rounding.get():
                sample, answer, worked = rounded(self, sample, answer)
                self.refuted = sample, answer
            point = sample.shown() | self.problem.stand_ins_shown() | answer.where
            example = Counterexample(point, answer.left, answer.right, worked)
            return Outcome(
                verdict="refuted", method=method, summary="It fails at this point.", counterexample=example
            )
        # A closed form has no value only at isolated points. A series or integral may diverge over a region,
        # or be too hard just where the claim is false.
        if self.unanswered > self.counted or (self.problem.slow and self.unanswered > self.poles):
            why = self._why_unanswered()
        elif not (self.exhaustive or self.counted >= FEWEST_SAMPLES):
            why = self._why_too_few()
        else:
            return Outcome(
                verdict="supported",
                method=method,
                summary=self.described(),
                measured={"samples": len(self.kept)},
            )
        return Outcome(verdict="undecided", method=method, summary=why)

    def _why_unanswered(self) -> str:
        if not self.gap:
            return f"At {self.unanswered} of the sampled points {_NO_VALUE}. {_ADVICE['no value']}"
        sample, cause = self.gap
        place = ", ".join(f"{name} = {value}" for name, value in sample.shown(6).items())
        others = f" So it is at {self.unanswered} of the sampled points." * (self.unanswered > 1)
        advice = next((text for word, text in _ADVICE.items() if word in cause), "")
        if not self.space.varied and "range" in advice:
            advice = ""
        return (
            f"{f'At {place}, {cause}' if place else cause[0].upper() + cause[1:]}.{others} {advice}".strip()
        )

    def _why_too_few(self) -> str:
        if self.plan.obstacle and not self.counted:
            return self.plan.obstacle
        parts = {"the premises": self.problem.premises, "the conditions": self.problem.conditions}
        unmet = " and ".join([*(name for name, some in parts.items() if some), "the symbols' assumptions"])
        count = f"Only {self.counted} of the sampled points met" if self.counted else "No sampled point meets"
        return f"{count} {unmet}. See that they agree with each other, and give 'ranges' in which they hold."

    def described(self) -> str:
        count, digits = len(self.kept), min(answer.digits for _, answer in self.kept)
        accuracy = f" to {int(digits)} digits or more" if digits < 1e6 else ""
        if not self.space.varied or (self.exhaustive and count == 1):
            return f"It holds{accuracy}."
        skipped = f"; {self.unanswered} more gave no value" if self.unanswered else ""
        return f"It holds{accuracy} at {'all ' * (self.exhaustive and not skipped)}{count} points{skipped}."

    def ranges(self) -> str:
        """The ranges that were sampled, in words."""
        varied = (
            v
            for v in self.space.varied
            if v.name not in self.plan.solved or (v.range and self.counted_inside >= ENOUGH_SAMPLES)
        )
        return ", ".join(f"{v.name} from {' to '.join(map(to_text, ranges.ends(v)))}" for v in varied)


def all_of(answers: Iterable[Observation]) -> Observation:
    """The first answer that fails, or else the least certain."""
    seen = []
    for answer in answers:
        if answer.agrees is False:
            return answer
        seen.append(answer)
    if not all(answer.agrees for answer in seen):
        at_pole = all(answer.agrees or answer.at_pole for answer in seen)
        return Observation(None, at_pole=at_pole, cause=next((a.cause for a in seen if a.cause), ""))
    return replace(max(seen, key=lambda answer: answer.strain), digits=min(answer.digits for answer in seen))
