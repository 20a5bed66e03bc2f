"""Carry uncertainties through a formula or a root, to first order.

The result is its value at the nominal inputs, plus each input's deviation times the derivative in it.
Those deviations are the caller's own `uncertainties` numbers, so every correlation is kept.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from eqengine.calling.arguments import in_declared_unit, match_name
from eqengine.calling.derivatives import Call, Output, call_of
from eqengine.calling.evaluator import Evaluator
from eqengine.errors import ArgumentError, ExpressionError
from eqengine.expr.variables import Variable
from eqengine.numeric.inputs import Array
from eqengine.units import as_quantity, from_declared, split_quantity, to_declared
from eqengine.units.reading import read_unit
from eqengine.units.uncertain import PLUS_OR_MINUS, is_uncertain, library

_BRACKETED = re.compile(r"\s*\((.*?)\)(.*)")


def propagate(evaluator: Evaluator, unknown: str | None, args: Mapping[str, Any], within: Any = None) -> Any:
    """The subject or the ``unknown``, as an `uncertainties` number or an array of them."""
    call = _call(evaluator, unknown, args)

    def work(output: Output, values: dict[str, Any]) -> Any:
        nominal = nominal_values(values)
        return _with_deviations(output, values, output.value(nominal, _plain(within, call.sought)))

    return call.gather(work, call.sought.unit, object)


def propagate_to_roots(evaluator: Evaluator, unknown: str, args: Mapping[str, Any], within: Any) -> Any:
    """Every root in an interval, each with its uncertainty."""
    call = _call(evaluator, unknown, args)
    output = call.outputs[0]
    values, span = call.values_for(output), _plain(within, call.sought)
    if output.inputs(nominal_values(values)).shape:
        raise ArgumentError(f"{evaluator.formula.name}: with uncertainties, roots takes no arrays")
    roots = output.evaluator.roots(call.sought.name, within=span, **nominal_values(values))
    found = _with_deviations(output, values, roots)
    return found if call.like is None else as_quantity(found, call.sought.unit, call.like)


def _call(evaluator: Evaluator, unknown: str | None, args: Mapping[str, Any]) -> Call:
    variables = evaluator.formula.variables
    read = {
        name: read_texts(value, variables.get(match_name(name, variables), Variable(name)))
        for name, value in args.items()
    }
    call = call_of(evaluator, unknown, read)
    require_real(evaluator.formula.name, call.sought)
    return call


def require_real(owner: str, sought: Variable) -> None:
    if sought.assume == "complex":
        raise ExpressionError(
            f"{owner}: {sought.name} is complex, and an uncertain number is real. "
            "Take Abs, arg, re or im of it in an equation that has this one under 'using'"
        )


def _plain(within: Any, variable: Variable) -> Any:
    if is_uncertain(within):
        raise ArgumentError("the ends of 'within' take no uncertainty")
    if isinstance(within, list | tuple):
        return [None if end is None else in_declared_unit(end, variable) for end in within]
    return within if within is None or isinstance(within, str) else in_declared_unit(within, variable)


def nominal_values(values: Mapping[str, Any]) -> dict[str, Any]:
    plain = np.frompyfunc(library().nominal_value, 1, 1)
    return {name: plain(np.asarray(v, object)) if is_uncertain(v) else v for name, v in values.items()}


def _with_deviations(output: Output, values: Mapping[str, Any], value: Any) -> Any:
    nominal, total = nominal_values(values), np.asarray(value, float).astype(object)
    for name in filter(lambda name: is_uncertain(values[name]), values):
        given = np.asarray(values[name], object)
        deviations, spreads = np.asarray(given - nominal[name], object), library().unumpy.std_devs(given)
        rank = output.relation.ranks.get(name, 0)
        for entry in np.ndindex(given.shape[given.ndim - rank :]):
            is_exact: Array = spreads[..., *entry] == 0
            slope = np.zeros(()) if is_exact.all() else output.slope(name, nominal, value, entry)
            output.report_gaps(name, np.isnan(slope) & np.isfinite(value) & ~is_exact, nominal)
            with np.errstate(invalid="ignore"):
                total = total + np.where(is_exact, 0.0, slope).astype(object) * deviations[..., *entry]
    return total


def read_texts(value: Any, variable: Variable) -> Any:
    if isinstance(value, list | tuple) and is_uncertain(value):
        return [read_texts(item, variable) for item in value]
    return read_uncertain(value, variable) if isinstance(value, str) and is_uncertain(value) else value


def read_uncertain(text: str, variable: Variable) -> Any:
    """``1±0.1``, ``(1±0.1) kohm``, ``1 kohm ± 50 ohm`` or ``1 kohm ± 5%``, in the declared unit.

    It is tagged with the symbol's name. ``+/-`` serves for the sign, and a unit at the end alone is of both.
    """
    bracketed = _BRACKETED.fullmatch(text)
    inner, shared = (part.strip() for part in bracketed.groups()) if bracketed else (text, "")
    parts = PLUS_OR_MINUS.split(inner)
    try:
        (digits, unit), (spread_digits, spread_unit) = (split_quantity(part.strip()) for part in parts)
        centre, spread = float(digits), float(spread_digits)
    except ValueError:
        centre = spread = math.nan
    if not (math.isfinite(centre) and 0 <= spread < math.inf) or (shared and (unit or spread_unit)):
        raise ArgumentError(
            f"{variable.name}: '{text}' is not a real number with an uncertainty, like 1±0.1 or 1kohm±5%"
        )
    if spread_unit == "%":
        if (unit or variable.unit) in ("%", "percent"):
            raise ArgumentError(
                f"{variable.name}: '{text}' is ambiguous; for points write ({digits}±{spread_digits})%"
            )
        spread, spread_unit = abs(centre) * spread / 100, unit
    elif unit and not spread_unit:
        raise ArgumentError(
            f"{variable.name}: {spread_digits} needs a unit too, such as {spread_digits}{unit}"
        )
    unit = unit or spread_unit or shared
    nominal = to_declared(f"{digits} {unit}", variable)
    if spread_unit not in ("", unit) and not (spread_unit == "dB" and unit.startswith("dB")):
        if any(read_unit(each).logarithms for each in (unit, spread_unit)):
            raise ArgumentError(f"{variable.name}: in '{text}', give both parts in dB or neither")
        spread = _spread(0.0, spread, replace(variable, unit=spread_unit), unit)
    if unit and not (unit == "dB" and (variable.unit or "").startswith("dB")):
        spread = _spread(centre, spread, replace(variable, unit=unit), variable.unit or unit)
    return library().ufloat(nominal, spread, variable.name) if spread else nominal


def _spread(centre: float, spread: float, given: Variable, unit: str) -> float:
    return float(from_declared(library().ufloat(centre, spread), given, unit).std_dev) if spread else 0.0
