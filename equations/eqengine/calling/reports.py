"""Tell the caller which elements have no value, and which conditions of validity do not hold."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from eqengine.calling.arguments import breach
from eqengine.errors import DomainWarning, ValidityWarning
from eqengine.expr.variables import Variable
from eqengine.notices import warn
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array, breaks_assumption


def show_point(point: Inputs, variables: Mapping[str, Variable]) -> str:
    shown = (
        f"{n} = {v.item():.10g}" for n, v in point.values.items() if n in variables and n not in point.tables
    )
    return ", ".join(shown) or "these values"


def _first(mask: Any, inputs: Inputs) -> tuple[str, Inputs]:
    """How many elements a mask selects, in words, and the inputs of the first."""
    mask = np.broadcast_to(mask, inputs.shape)
    return f"{np.count_nonzero(mask):,} of {mask.size:,} elements", inputs.take(np.asarray(np.argmax(mask)))


def warn_of_gaps(
    owner: str,
    lack: str,
    values: Array,
    inputs: Inputs,
    variables: Mapping[str, Variable],
    why: Callable[[Inputs], str] | None = None,
) -> None:
    """One warning for the elements that are NaN though their inputs are not. ``why`` explains the first."""
    gaps = np.isnan(values)
    if not gaps.any() or not (gaps := gaps & ~inputs.missing()).any():
        return
    share, point = _first(gaps, inputs)
    declared = [
        (variables[n], v) for n, v in point.values.items() if n in variables and n not in point.tables
    ]
    breaches = [breach(variable, value) for variable, value in declared if breaks_assumption(variable, value)]
    first = f"in the first, {breaches[0]}" if breaches else f"the first is at {show_point(point, variables)}"
    if why and not breaches:
        first += f", where it {why(point)}"
    warn(f"{owner}: {share} have {lack} and are NaN; {first}", DomainWarning)


def warn_of_invalidity(
    owner: str, condition: str, holds: Any, inputs: Inputs, variables: Mapping[str, Variable]
) -> None:
    if np.all(holds) or not (outside := ~holds & ~inputs.missing()).any():
        return
    share, point = _first(outside, inputs)
    where = f"for {share}, first at" if inputs.shape else "at"
    warn(
        f"{owner} is valid only for {condition}, which fails {where} {show_point(point, variables)}",
        ValidityWarning,
    )
