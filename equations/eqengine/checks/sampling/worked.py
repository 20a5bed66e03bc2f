"""A counterexample as a reader would write it: few digits, and units."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from eqengine.ball.balls import show
from eqengine.checks.outcome import Worked
from eqengine.checks.sampling import ranges
from eqengine.checks.sampling.problem import Problem
from eqengine.checks.sampling.sampler import Observation
from eqengine.checks.sampling.samples import Sample
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.formulas.dimensions import Mismatch, describe, dimension_of
from eqengine.formulas.formula import Formula
from eqengine.units import dimension

SIDE_DIGITS, SPARE_DIGITS = 4, 3
"""Tuned: the least digits of a side, and how many more are given of each value that goes into it."""

_NUMBER = r"\d+(?:\.\d*)?(?:e[-+]?\d+)?"
_COMPLEX = re.compile(rf"(-?{_NUMBER})(?: ([-+]) ({_NUMBER})j)?")
_PREFIXED = re.compile(r"(m|s|Hz|F|H|V|A|W|S|ohm)(/m)?")
_PREFIXES = dict(zip(range(-15, 13, 3), [*"fpnµm", "", *"kMGT"], strict=True))
_HEADS = ("1", "V", "A", "W", "ohm", "S", "F", "H", "J", "N")
_POWERS = ("", *(f"^{power}" for power in range(2, 9)))
_NAMED = (
    *_HEADS,
    "m",
    "s",
    "1/H",
    "1/F",
    *(f"{head}/{below}{power}" for power in _POWERS for below in "ms" for head in _HEADS[:4]),
    *(f"{head}/m" for head in _HEADS[4:]),
)
"""Units that a reader knows better than their base units, the likeliest first."""


def _parts(text: str) -> tuple[Decimal, Decimal] | None:
    with suppress(ArithmeticError):  # an exponent may be past even a Decimal's
        if found := _COMPLEX.fullmatch(text):
            return Decimal(found[1]), Decimal(found[2] + found[3] if found[2] else 0)
    return None


def gap(left: str, right: str) -> float:
    """The difference of two values, relative to the larger. 1 if either is not a number."""
    with suppress(ArithmeticError):
        if (a := _parts(left)) and (b := _parts(right)):
            return float(max(abs(a[0] - b[0]), abs(a[1] - b[1])) / max(map(abs, (*a, *b))))
    return 1.0


def written(sample: Sample, answer: Observation, names: Sequence[str]) -> Worked:
    problem, apart = sample.problem, gap(answer.left, answer.right)
    digits = max(SIDE_DIGITS, 2 - math.floor(math.log10(apart))) if apart else len(answer.left + answer.right)
    values, chosen, found = sample.shown(max(15, digits + SPARE_DIGITS)), {}, {}
    for variable in map(problem.variable, names):
        name, unit = variable.name, variable.unit or ""
        if name in sample.found or ranges.is_fixed(variable):
            constant_digits = max(digits + SPARE_DIGITS, 9 * ranges.is_fixed(variable))
            found[name] = _quantity(values[name], unit, constant_digits)
        else:
            chosen[name] = _quantity(values[name], unit, 15)
    sides = zip((answer.left, answer.right), _units(sample, answer), strict=True)
    left, right = (_quantity(text, unit, digits) for text, unit in sides)
    return Worked(chosen | problem.stand_ins_shown() | answer.where, found, left, right)


def _quantity(text: str, unit: str, digits: int) -> str:
    if (parts := _parts(text)) is None:
        return text
    real, imaginary = (Decimal(f"{part:.{digits - 1}e}") for part in parts)
    power = 3 * (max(real.copy_abs(), imaginary.copy_abs()).adjusted() // 3) if real or imaginary else 0
    power = min(power, {"s": 0, "m": 3}.get(unit, power))
    prefix = _PREFIXES.get(power) if _PREFIXED.fullmatch(unit) else None
    shift = power if prefix else 0
    number = _number(real, shift)
    if imaginary:
        size = f"{_number(imaginary.copy_abs(), shift)}j"
        number = f"{number} {'+-'[imaginary < 0]} {size}" if real else "-" * (imaginary < 0) + size
        number = f"({number})" if real and unit not in ("", "1") else number
    return number if unit in ("", "1") else f"{number} {prefix or ''}{unit}"


def _number(value: Decimal, shift: int) -> str:
    if not value:
        return "0"
    sign, figures, exponent = value.as_tuple()
    value = Decimal((sign, figures, int(exponent) - shift))
    mantissa, mark, power = format(value, "f" if -3 <= value.adjusted() < 5 else "e").partition("e")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + mark + power.lstrip("+")


def _units(sample: Sample, answer: Observation) -> tuple[str, str]:
    """Of the two sides of the relation that failed. A wrong relation may have two."""
    problem = sample.problem
    parts = [part for target in problem.targets for part in target]
    relations = [part for part in parts if part.op == "relation"]
    if not relations:
        return (_unit(problem, parts[0]),) * 2
    for relation in relations:
        for sides in (relation.args, relation.args[::-1]):
            shown = [show(value) for value in sample.values(160, *sides)]
            if all(
                a == b or gap(a, b) < 1e-9 for a, b in zip(shown, (answer.left, answer.right), strict=True)
            ):
                left, right = (_unit(problem, side, like=other) for side, other in (sides, sides[::-1]))
                return left or right * (sides[0] is tree.ZERO), right or left * (sides[1] is tree.ZERO)
    return "", ""


def _unit(problem: Problem, side: Node, like: Node | None = None) -> str:
    """Empty unless it is certain: a plain number that was put in for a quantity has lost its unit."""
    if side.op in tree.SYMBOLS:
        return problem.variable(side.text).unit or ""
    for name, definition in problem.definitions.items():
        declared = problem.variable(name).unit
        if (
            definition.body is not tree.ZERO
            and declared
            and _base(problem, definition.body) != _in_base(declared)
        ):
            return ""
    if (base := _base(problem, side)) is None:
        return ""
    other = [problem.variable(like.text).unit or "1"] if like and like.op in tree.SYMBOLS else []
    named = next((unit for unit in (*other, *_NAMED) if _in_base(unit) == base), None)
    return named or ("" if base[0].isdigit() else base)


def _base(problem: Problem, node: Node) -> str | None:
    """Its unit in SI's base units, with any factor in front."""
    if all(problem.variable(name).unit for name in node.free):
        with suppress(Mismatch, Error):
            variables = {**problem.variables, **{name: problem.variable(name) for name in node.free}}
            powers = dimension_of(Formula("", tree.relation(node, tree.ZERO), variables), scaled=True)
            return None if powers is None else describe(powers)
    return None


def _in_base(unit: str) -> str:
    found = dimension(unit)
    return describe({**found.exponents, "scale": math.log10(found.scale)})
