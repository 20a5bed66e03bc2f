"""Turn a program into one Python function of floats, for calls with no arrays.

The source holds only slot numbers and operators. Names and numbers reach it as data.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from eqengine.expr.variables import Variable
from eqengine.numeric.kernels import kernel, power
from eqengine.numeric.program import Guard, Instruction, Program

Quick = Callable[[Mapping[str, Any]], complex | None]
"""Gives a value, or None if anything at all is out of the ordinary."""

_INFIX = {op: op for op in ("+", "-", "*", "/", "<", "<=", ">", ">=", "!=", "and", "or")} | {"=": "=="}
_ORDINARY = "1e-290 < abs({}) < 1e290"
_SIZE_KEEPING = ("+", "-", "neg", "where")
"""What an operand of these has lost to overflow or underflow shows in their result, or does not matter."""


def decline(_: Mapping[str, Any]) -> None:
    """The quick function of a formula that has none."""


def scalar_function(
    program: Program | None,
    variables: Mapping[str, Variable],
    defaults: Mapping[str, float],
    *,
    is_complex: bool,
) -> Quick:
    """The first output, provided that every further output, a condition, is true."""
    if program is None or (complex in program.types and not is_complex):
        return decline
    namespace: dict[str, Any] = {
        "names": frozenset(program.inputs),
        "numbers": (int, np.float64, np.int64),
        "double": np.float64,
        "power": math.pow,
        **{f"v{slot}": value for slot, value in program.constants.items()},
    }
    lines = ["if not names.issuperset(args): return None"]
    for name, slot in program.inputs.items():
        namespace[f"name{slot}"], namespace[f"default{slot}"] = name, defaults.get(name)
        lines += _read(slot, variables.get(name) or Variable(name))
    instructions = [step for step in program.steps if isinstance(step, Instruction)]
    magnified = {slot for step in instructions if step.op not in _SIZE_KEEPING for slot in step.args}
    for later in reversed(instructions):
        magnified.update(later.args if later.out in magnified else ())
    for step in program.steps:
        if isinstance(step, Guard):
            lines += _guard(step)
        elif isinstance(step, Instruction):
            lines += _compute(step, program.types, namespace)
            lines += (
                _range_test(step) if step.out in magnified and program.types[step.out] is not bool else ()
            )
    result, *conditions = (f"v{slot}" for slot in program.outputs)
    returned = f"complex({result})" if is_complex else result
    lines.append(f"if {' and '.join([_ORDINARY.format(result), *conditions])}: return {returned}")
    body = "".join(f"  {line}\n" for line in lines)
    source = f"def quick(args):\n try:\n{body} except (ArithmeticError, ValueError): return None\n"
    exec(compile(source, "<formula>", "exec"), namespace)
    quick: Quick = namespace["quick"]
    return quick


def _read(slot: int, variable: Variable) -> Iterator[str]:
    v = f"v{slot}"
    yield f"{v} = args.get(name{slot}, default{slot})"
    yield f"if type({v}) is not float:"
    yield f" if type({v}) not in numbers or not -2**53 < {v} < 2**53 and type({v}) is not double: return None"
    yield f" {v} = float({v})"
    test = "> 0.0" if variable.is_positive else f"== {v}" if variable.may_be_negative else ">= 0.0"
    yield f"if not {v} {test}{f' or {v} % 1.0' * variable.is_integer}: return None"


def _guard(guard: Guard) -> Iterator[str]:
    for scale in guard.scales:
        yield f"if not abs(v{guard.value}) >= {guard.least!r} * abs(v{scale}): return None"


def _range_test(step: Instruction) -> Iterator[str]:
    """Python's floats overflow and underflow without a word. A zero from an operand of zero is exact."""
    if step.op in ("+", "-"):
        yield f"if not abs(v{step.out}) < 1e290: return None"
    elif step.op not in _SIZE_KEEPING:
        exact = " and ".join(f"v{slot}" for slot in step.args)
        yield f"if not {_ORDINARY.format(f'v{step.out}')} and (v{step.out} or {exact}): return None"


def _compute(step: Instruction, types: tuple[type, ...], namespace: dict[str, Any]) -> Iterator[str]:
    args = [f"v{slot}" for slot in step.args]
    if step.op in _INFIX:
        value = f" {_INFIX[step.op]} ".join(args)
    elif step.op not in ("neg", "where") and any(types[slot] is complex for slot in step.args):
        general = power if step.op == "^" else kernel(step.op, len(step.args)).complex
        assert general
        namespace[f"f{step.out}"] = _quiet(general, types[step.out])
        value = f"f{step.out}({', '.join(args)})"
    elif step.op in ("neg", "^", "where"):
        value = {"neg": "-{0}", "^": "power({0}, {1})", "where": "{1} if {0} else {2}"}[step.op].format(*args)
    else:
        routine = kernel(step.op, len(step.args))
        namespace[f"f{step.out}"] = routine.scalar or (_plain if routine.special else _quiet)(routine.real)
        value = f"f{step.out}({', '.join(args)})"
    yield f"v{step.out} = {value}"


def _plain(routine: Callable[..., Any]) -> Callable[..., float]:
    return (lambda *args: float(routine(*args))) if isinstance(routine, np.ufunc) else _quiet(routine)


def _quiet(routine: Callable[..., Any], kind: type = float) -> Callable[..., Any]:
    def call(*args: complex) -> Any:
        with np.errstate(all="ignore"):
            return kind(routine(*map(np.asarray, args)))

    return call
