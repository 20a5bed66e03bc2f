"""The ratio of the two sides of a false equation, where it is simple enough to name the slip."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np

from eqengine.ball.balls import to_complex
from eqengine.checks.claims import Statement
from eqengine.checks.kinds import identity
from eqengine.checks.sampling.differential import in_jets
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.sampler import Observation, Sampler
from eqengine.checks.sampling.samples import Sample
from eqengine.expr import tree
from eqengine.expr.tree import ONE, PI, TWO, J, Node

MOST_FACTORS = 4
"""Symbols in a ratio that still counts as simple. Tuned."""
LARGEST_PART = 64
"""The largest numerator or denominator in a simple constant, a power of ten apart. Tuned."""
_FIT = 1e-9
"""How closely a form must fit the doubles to be put to the checker. Derived: well above their rounding."""
_BITS = 160

_IRRATIONALS = [
    (ONE, 1.0),
    (PI, np.pi),
    (tree.power(PI, TWO), np.pi**2),
    *((tree.call("sqrt", tree.number(n)), n**0.5) for n in (2, 3)),
    (tree.call("sqrt", PI), np.pi**0.5),
    (tree.call("sqrt", tree.mul(TWO, PI)), (2 * np.pi) ** 0.5),
    (tree.call("log", tree.number(10)), np.log(10)),
]


def ratio_of_sides(claim: identity.Identity) -> Node | None:
    """Left over right, if that is a simple constant times a few powers of symbols, as the checker confirms.

    The powers come from a least-squares fit of logarithms at the claim's own samples.
    """
    if len(claim.statements) != 1 or not tree.is_equation(relation := claim.statements[0].relation):
        return None
    problem = in_jets(prepare(claim.setting, [relation]))
    if len(problem.targets[0]) != 1 or tree.ZERO in relation.args:
        return None
    sides = problem.targets[0][0].args
    names = tree.free_in_order(*map(problem.real, (*sides, *problem.nodes)))
    rows: list[list[complex]] = []

    def record(sample: Sample) -> Observation:
        values = sample.values(_BITS, tree.div(*sides), *map(tree.name, names))
        if sample.draw.generic and sample.inside and all(value.is_finite() for value in values):
            rows.append([to_complex(value) for value in values])
        return Observation(True)

    Sampler(problem, record)
    table = np.array([row for row in rows if all(row) and np.isfinite(row).all()], complex)
    for ratio in _monomials(names, table) if len(table) else ():
        scaled = Statement("the ratio", tree.relation(relation.args[0], tree.mul(ratio, relation.args[1])))
        is_simpler = ratio is not ONE and not (ratio.free and ratio.free >= relation.free)
        if is_simpler and next(identity.judge(replace(claim, statements=(scaled,)))).passed:
            return ratio
    return None


def _monomials(names: list[str], table: np.ndarray) -> Iterator[Node]:
    """Try ever more of the symbols, the claim's own first: one that a premise ties to others adds nothing."""
    logs = np.log(abs(table))
    chosen: list[int] = []
    for column in range(len(names) + 1):
        design = np.column_stack([np.ones(len(logs)), logs[:, [*chosen, column] if column else []]])
        if column and (len(logs) < len(chosen) + 4 or np.linalg.matrix_rank(design, 1e-8) < design.shape[1]):
            continue
        chosen += [column] if column else []
        powers = np.round(2 * np.linalg.lstsq(design, logs[:, 0])[0][1:]) / 2
        rest = table[:, 0] / np.prod(table[:, chosen] ** powers, axis=1)
        if np.all(abs(rest - rest[0]) <= _FIT * abs(rest[0])):
            used = [(tree.name(names[c - 1]), Fraction(p)) for c, p in zip(chosen, powers, strict=True) if p]
            if len(used) <= MOST_FACTORS and (ratio := _written(complex(rest[0]), used)):
                yield ratio
            return


def _written(constant: complex, powers: list[tuple[Node, Fraction]]) -> Node | None:
    imaginary = abs(constant.real) <= _FIT * abs(constant)
    value = constant.imag if imaginary else constant.real
    if abs(abs(value) - abs(constant)) > _FIT * abs(constant):
        return None
    for form, size in _IRRATIONALS:
        for exponent in (1, -1):
            if share := _simple_fraction(abs(value) / size**exponent):
                factors = [(J if imaginary else ONE, Fraction(1)), (form, Fraction(exponent)), *powers]
                top, bottom = (
                    tree.mul(tree.number(whole), *(_power(f, sign * p) for f, p in factors if sign * p > 0))
                    for whole, sign in ((share.numerator, 1), (share.denominator, -1))
                )
                return tree.div(top, bottom) if value > 0 else tree.neg(tree.div(top, bottom))
    return None


def _power(base: Node, exponent: Fraction) -> Node:
    return tree.call("sqrt", base) if 2 * exponent == 1 else tree.power(base, tree.number(exponent))


def _simple_fraction(value: float) -> Fraction | None:
    near = Fraction(value).limit_denominator(LARGEST_PART)
    options = [Fraction(10) ** round(np.log10(value)), *([near] if near.numerator <= LARGEST_PART else [])]
    return next((option for option in options if abs(option - value) <= _FIT * value), None)
