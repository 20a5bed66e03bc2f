"""Check a relation between numbers to the digits that are printed."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from flint import acb, arb

from eqarchive.manuscript import Relation
from eqarchive.review.draws import TAKE_ANGLES
from eqengine.ball.balls import Ball, precision, to_complex
from eqengine.ball.evaluate import Point
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.units.reading import read_unit
from eqengine.units.unit import Unit

BITS = 128
CARRIED_DIGITS = 3
"""An operand with so many digits may have been rounded from the one that was used. Tuned."""
SLACK = 3
"""Last places allowed if short operands may have been rounded; half as many on one digit after ≈. Tuned."""

_TEN = tree.number(10)


@dataclass(frozen=True)
class PrintedNumber:
    """One literal, times powers of ten and units. ``rounding`` is half its last place, so scaled."""

    literal: Node
    digits: int
    rounding: float


def _significant(literal: Node) -> tuple[int, float]:
    """Its digits, and a unit in the last place. The zeros that end a whole number are taken as padding."""
    value = Decimal(literal.text)
    _, digits, exponent = (value if "." in literal.text else value.normalize()).as_tuple()
    return len(digits), float(f"1e{exponent}")


def printed_number(side: Node, units: Mapping[str, Unit]) -> PrintedNumber | None:
    while side.op == "neg":
        side = side.args[0]
    factors = _factors(side)
    literals = [f for f in factors if not _is_scale(f, units)]
    if len(literals) != 1 or literals[0].op != "number":
        return None
    digits, last_place = _significant(literals[0])
    with precision(BITS):
        scale = abs(to_complex(_point(units)(tree.mul(*(f for f in factors if f is not literals[0])))))
    return PrintedNumber(literals[0], digits, last_place * scale / 2)


def rounding_of(relation: Node, units: Mapping[str, Unit]) -> tuple[float, float]:
    """The absolute room that a number on the right gives, and the relative room that a coefficient does."""
    side = relation.args[1]
    if not tree.is_equation(relation):
        return 0.0, 0.0
    if printed := printed_number(side, units):
        return printed.rounding if printed.digits > 1 or relation.text == "~=" else 0.0, 0.0
    first = _factors(side)[0]
    first = first.args[0] if first.op == "neg" else first
    if first.op != "number" or first is tree.ZERO:
        return 0.0, 0.0
    digits, last_place = _significant(first)
    is_rounded = not first.text.isdigit() or (relation.text == "~=" and float(first.text) >= 10)
    return 0.0, last_place / 2 / float(first.text) if is_rounded and digits > (relation.text == "=") else 0.0


def _factors(node: Node) -> list[Node]:
    return [part for arg in node.args for part in _factors(arg)] if node.op == "mul" else [node]


def _is_scale(node: Node, units: Mapping[str, Unit]) -> bool:
    if node.op == "pow":
        return (node.args[0] is _TEN or _is_scale(node.args[0], units)) and not node.args[1].free
    if node.op in ("inv", "mul"):
        return all(_is_scale(arg, units) for arg in node.args)
    return node.op == "name" and node.text in units


def units_of(link: Relation) -> dict[str, Unit]:
    """The symbols in a relation that stand for units which we know."""
    found = {}
    for name in (name for printed in link.units for name in printed.names):
        try:
            unit = read_unit(name)
        except Error:
            continue
        if not unit.zero and not unit.logarithms:
            found[name] = unit
    return found


def _point(units: Mapping[str, Unit], size_of_base: Callable[[str], float] = lambda _: 1.0) -> Point:
    def value(unit: Unit) -> Ball:
        bases = math.prod(size_of_base(base) ** float(power) for base, power in unit.physical.items())
        return acb(unit.scale.numerator) / unit.scale.denominator * bases

    return Point({name: value(unit) for name, unit in units.items()})


def _blurred(side: Node, point: Point, radius: Callable[[Node], float]) -> Ball:
    """An enclosure of a side when each literal is uncertain by so much. Exponents are exact."""
    values: dict[str, Ball] = {}

    def blur(node: Node) -> Node:
        if node.op == "number" and radius(node):
            values[f"({len(values)})"] = point(node) + arb(0, radius(node))
            return tree.name(f"({len(values) - 1})")
        if node.op == "pow" and tree.rational(node.args[1]) is not None and node.args[0] is not _TEN:
            return node.with_args([blur(node.args[0]), node.args[1]])
        return node.with_args(map(blur, node.args))

    blurred = blur(side)
    return point.updated(values)(blurred)


def _decimals(least_digits: int, places: float) -> Callable[[Node], float]:
    def radius(literal: Node) -> float:
        digits, last_place = _significant(literal)
        return places * last_place if digits >= least_digits and not literal.text.isdigit() else 0.0

    return radius


@dataclass(frozen=True)
class Reckoning:
    state: Literal["follows", "suspect", "unchecked"]
    repair: Node | None = None


def reckon(link: Relation, relation: Node, units: Mapping[str, Unit]) -> Reckoning:
    """It follows if the result is right when rounded, and is suspect only if no looser reading saves it."""
    left, right = relation.args
    turned = printed_number(left, units) is not None and printed_number(right, units) is None
    worked, result = (right, left) if turned else (left, right)
    with precision(BITS):
        point = _point(units)
        value, printed = point(worked), printed_number(result, units)
        if not (value.is_finite() and point(result).is_finite()):
            return Reckoning("unchecked")
        if not tree.is_equation(relation):
            return Reckoning("follows" if point.holds(relation) else "unchecked")
        claimed = (
            point(result) + arb(0, printed.rounding)
            if printed
            else _blurred(result, point, _decimals(1, 0.5))
        )
        exact_only = printed and printed.literal.text.isdigit() and relation.text == "="
        if value.overlaps(point(result) if exact_only and _is_whole(value, printed) else claimed):
            return Reckoning(
                "follows" if _same_dimension(relation, units) or not worked.free else "unchecked"
            )
        if not _can_be_judged(link, worked, result, units):
            return Reckoning("unchecked")
        readings = _other_readings(link, worked, result, units)
        if any(_is_near(reading, result, point, printed, relation.text) for reading in readings):
            return Reckoning("unchecked")
        mended = _corrected(result, printed, to_complex(value), to_complex(point(result)))
    return Reckoning("suspect", relation.with_args([mended, worked] if turned else [worked, mended]))


def _is_whole(value: Ball, printed: PrintedNumber | None) -> bool:
    """A small whole number that the arithmetic gives exactly is not rounded: 40 + 3 is not 40."""
    return printed is not None and value.is_exact() and bool(abs(value) < 1000) and printed.rounding >= 0.5


def _same_dimension(relation: Node, units: Mapping[str, Unit]) -> bool:
    """Whether the ratio of the sides stays the same when the base units are given other sizes."""
    moved = _point(units, lambda base: 1 + sum(base.encode()) / 97)
    (a, b), (c, d) = ([to_complex(point(side)) for side in relation.args] for point in (_point(units), moved))
    return abs(a * d - b * c) <= 1e-9 * abs(a * d)


def _can_be_judged(link: Relation, worked: Node, result: Node, units: Mapping[str, Unit]) -> bool:
    if link.assumed or "\\sim" in link.latex.replace("\\simeq", "") or not tree.is_closed_form(worked):
        return False
    if worked.free:
        return _same_dimension(tree.relation(worked, result), units)
    decimal = all(math.log10(unit.scale) % 1 == 0 for name, unit in units.items() if name != "deg")
    return printed_number(worked, units) is None and decimal


def _other_readings(link: Relation, worked: Node, result: Node, units: Mapping[str, Unit]) -> Iterator[Node]:
    """What the author may have meant: degrees, common logarithms, or a unit or a level left unconverted."""
    degree = tree.div(tree.PI, tree.number(180))

    def in_degrees(node: Node) -> Node:
        return node.with_args([tree.mul(node.args[0], degree)]) if node.text in TAKE_ANGLES else node

    def in_base(name: str) -> Callable[[Node], Node]:
        return lambda node: tree.call(name, *node.args) if (node.text, len(node.args)) == ("log", 1) else node

    forms = {
        worked,
        *(tree.rewrite(worked, rule) for rule in (in_degrees, in_base("log10"), in_base("log2"))),
    }
    has_level = any(not printed.names for printed in link.units)
    for form in forms:
        yield from (form, tree.div(form, degree), tree.mul(form, degree), tree.mul(form, tree.number(100)))
        if link.units and not worked.free:
            yield from (tree.mul(form, tree.power(_TEN, tree.number(n))) for n in range(-18, 19))
        if has_level:
            levels = [form, *(tree.mul(tree.number(n), tree.call("log10", form)) for n in (10, -10, 20, -20))]
            yield from (tree.add(level, tree.number(n)) for level in levels for n in (0, 30, -30, 60, 120))
            yield from (tree.power(_TEN, tree.div(form, tree.number(n))) for n in (10, 20))
            yield from (tree.power(_TEN, tree.div(tree.sub(form, tree.number(n)), _TEN)) for n in (30, -30))


def _is_near(worked: Node, result: Node, point: Point, printed: PrintedNumber | None, sign: str) -> bool:
    """Whether truncation, or digits that were carried but not shown, account for the difference."""
    if printed is None:
        return bool(
            _blurred(worked, point, _decimals(1, 0.5)).overlaps(_blurred(result, point, _decimals(1, 1)))
        )
    value, shown, half = point(worked), point(result), printed.rounding
    if sign == "=" and printed.literal.text.isdigit() and _is_whole(value, printed):
        return bool(value.overlaps(shown))
    outward = half if shown.real > 0 else -half
    rounded_or_cut = (shown + arb(0, half)).union(shown + arb(outward, half))
    if _blurred(worked, point, _decimals(CARRIED_DIGITS, 0.5)).overlaps(rounded_or_cut):
        return True
    if _blurred(worked, point, _decimals(1, 0.5)).overlaps(rounded_or_cut):
        return bool(abs(value - shown) <= 2 * SLACK * half)
    return bool(sign == "~=" and printed.digits == 1 and abs(value - shown) <= SLACK * half)


def _corrected(result: Node, printed: PrintedNumber | None, value: complex, shown: complex) -> Node:
    """The right value, in the form and to the digits of the printed one."""
    if printed is None or value.imag or not shown:
        real, imaginary = (tree.number(float(f"{part:.4g}")) for part in (value.real, value.imag))
        return tree.add(real, tree.mul(imaginary, tree.J))
    number = float(printed.literal.text) * value.real / shown.real
    digits = max(
        printed.digits, sum(map(str.isdigit, printed.literal.text.lstrip("0.").partition("e")[0])), 2
    )
    literal = tree.number(float(f"{abs(number):.{digits}g}"))
    factors = _factors(result.args[0] if result.op == "neg" else result)
    size = tree.mul(*(literal if factor is printed.literal else factor for factor in factors))
    return tree.neg(size) if value.real < 0 else size
