"""Loop fusion: turn each run of arithmetic in a program, with its guards, into one loop compiled by Numba.

Other functions stay with NumPy, whose vector routines are the faster. A loop gives the same bits as the steps
that it replaces, and doubts what they would. Its source holds only operators, slot numbers and thresholds.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from dataclasses import replace
from typing import Any

import numpy as np

from eqengine.expr.variables import Variable
from eqengine.numeric.program import Guard, Instruction, Loop, Program, Step, reads

_SOURCE = {op: f"{{0}} {op} {{1}}" for op in ("+", "-", "*", "/", "<", "<=", ">", ">=", "!=")} | {
    "=": "{0} == {1}", "and": "{0} & {1}", "or": "{0} | {1}", "neg": "-{0}", "where": "{1} if {0} else {2}",
    "sqrt": "sqrt({0})", "Abs": "abs({0})", "copysign": "copysign({0}, {1})",
    "Min": "min({0}, {1})", "Max": "max({0}, {1})",
}  # fmt: skip
_PASSING_ON = ("+", "-", "*", "neg", "sqrt", "Abs", "where")
"""An operand that is infinite or NaN shows in the result of these, and as a dividend, or is not used."""
_NAMES = {"sqrt": math.sqrt, "copysign": math.copysign, "floor": np.floor, "inf": math.inf}
_TINY = float(np.finfo(float).tiny)


def fuse(program: Program, scalars: Set[str], variables: Mapping[str, Variable]) -> Program:
    """The same program with loops for its arithmetic. ``scalars`` are the inputs that are not arrays."""
    steps: list[Step] = []
    single = {slot for name, slot in program.inputs.items() if name in scalars}
    untested = {slot: variables[name] for name, slot in program.inputs.items() if name in variables}
    for is_fused, run in _runs(program):
        if not is_fused or len(run) == 1 < len(program.steps):
            steps += run
            continue
        made = {step.out for step in run if isinstance(step, Instruction)}
        args = sorted({slot for step in run for slot in reads(step)} - made - program.constants.keys())
        wanted = {slot for step in program.steps if step not in run for slot in reads(step)}
        outs = sorted(made & {*wanted, *program.outputs})
        tested = {slot: untested.pop(slot) for slot in args if slot in untested}
        source = "\n".join(_source(run, args, outs, single, tested, program))
        steps.append(Loop(tuple(args), tuple(outs), _compiled(source, args, outs, single, program)))
    names = frozenset(name for name, slot in program.inputs.items() if slot not in untested)
    return replace(program, steps=tuple(steps), tested=names)


def is_arithmetic(step: Step, program: Program) -> bool:
    """Whether a loop can take it."""
    slots = (*reads(step), step.out) if isinstance(step, Instruction) else reads(step)
    is_known = not isinstance(step, Instruction) or step.op in _SOURCE
    return is_known and complex not in (program.types[slot] for slot in slots)


def _runs(program: Program) -> Iterator[tuple[bool, list[Step]]]:
    """The steps in an order that alternates as seldom as it can between arithmetic and the rest.

    Arithmetic falls in the even turns, as late as it can, so that few values pass from loop to loop.
    """

    def earliest(step: Step, turn_of: Mapping[int, int]) -> int:
        turn = max((turn_of.get(slot, 0) for slot in reads(step)), default=0)
        return turn + (turn % 2 == is_arithmetic(step, program))

    turn_of: dict[int, int] = {}
    instructions = [step for step in program.steps if isinstance(step, Instruction)]
    for step in instructions:
        turn_of[step.out] = earliest(step, turn_of)
    needed = dict.fromkeys(program.outputs, max(turn_of.values(), default=0))
    for step in reversed(instructions):
        if step.out in needed:
            if is_arithmetic(step, program):
                turn_of[step.out] = needed[step.out] // 2 * 2
            turn = turn_of[step.out]
            needed |= {slot: min(needed.get(slot, turn), turn) for slot in step.args}
    runs: dict[int, list[Step]] = defaultdict(list)
    for each in program.steps:
        if isinstance(each, Instruction) and each.out not in needed:  # it serves only a guard
            turn_of[each.out] = earliest(each, turn_of)
        runs[turn_of[each.out] if isinstance(each, Instruction) else earliest(each, turn_of)].append(each)
    return ((turn % 2 == 0, runs[turn]) for turn in sorted(runs))


def _source(
    run: list[Step],
    args: list[int],
    outs: list[int],
    single: Set[int],
    tested: Mapping[int, Variable],
    program: Program,
) -> Iterator[str]:
    """The lines of the routine of a `Loop`."""
    yield f"def loop(doubt, {', '.join(f'a{slot}' for slot in args + outs)}):"
    yield " any_doubt = False"
    yield " for i in range(len(doubt)):"
    yield from (f"  v{slot} = a{slot}{'' if slot in single else '[i]'}" for slot in args)
    tests, finite = ["True"], set(outs)
    for slot, variable in tested.items():
        tests += [f"(v{slot} {'>' if variable.is_positive else '>='} 0.0)"] * (not variable.may_be_negative)
        tests += [f"(floor(v{slot}) == v{slot})"] * variable.is_integer
    for step in run:
        if isinstance(step, Guard):
            tests += [f"(abs(v{step.value}) >= {step.least!r} * abs(v{scale}))" for scale in step.scales]
        elif isinstance(step, Instruction):
            yield f"  v{step.out} = {_SOURCE[step.op].format(*(f'v{slot}' for slot in step.args))}"
            if step.op in ("*", "/"):  # a result below the normal doubles has underflowed, unless it is exact
                zeros = "".join(f" | (v{slot} == 0.0)" for slot in step.args[: 1 + (step.op == "*")])
                tests.append(f"((abs(v{step.out}) >= {_TINY!r}){zeros})")
            if step.op not in _PASSING_ON:
                finite.update(step.args[step.op == "/" :])
    tests += [f"(abs(v{slot}) < inf)" for slot in sorted(finite) if program.types[slot] is float]
    yield from (f"  a{slot}[i] = v{slot}" for slot in outs)
    yield f"  is_doubtful = not ({' & '.join(tests)})"
    yield "  doubt[i] = is_doubtful"
    yield "  any_doubt |= is_doubtful"
    yield " return any_doubt"


def _compiled(source: str, args: list[int], outs: list[int], single: Set[int], program: Program) -> Any:
    import numba

    types: Any = numba.types
    namespace: dict[str, Any] = _NAMES | {f"v{slot}": value for slot, value in program.constants.items()}
    exec(compile(source, "<formula>", "exec"), namespace)

    def kind(slot: int) -> Any:
        item = types.boolean if program.types[slot] is bool else types.float64
        return item if slot in single else types.Array(item, 1, "C", readonly=slot in args)

    signature = types.boolean(types.boolean[::1], *map(kind, args + outs))
    return numba.njit(signature, nogil=True, error_model="numpy")(namespace["loop"])
