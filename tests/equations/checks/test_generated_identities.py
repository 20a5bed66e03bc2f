"""Random true identities, and corruptions of them whose truth mpmath decides."""

import random

import mpmath
import pytest

from eqengine.checks.claims import Setting, Statement
from eqengine.checks.judge import judge
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.mutation import mutants
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.syntax import parse, to_text

pytestmark = pytest.mark.slow

VARIABLES = {
    "x": Variable("x", range=(parse("-2"), parse("2"))),
    "p": Variable("p", assume="positive", range=(parse("0.1"), parse("5"))),
}
LAWS = [
    "sin({a} + {b}) = sin({a})*cos({b}) + cos({a})*sin({b})",
    "cos(2*{a}) = 1 - 2*sin({a})^2",
    "({a} + {b})^2 = {a}^2 + 2*{a}*{b} + {b}^2",
    "exp({a} - {b}) = exp({a})/exp({b})",
    "cosh({a})^2 - sinh({a})^2 = 1",
    "exp(j*{a}) = cos({a}) + j*sin({a})",
    "log((1 + {a}^2)*(2 + {b}^2)) = log(1 + {a}^2) + log(2 + {b}^2)",
    "sqrt({a}^2) = Abs({a})",
    "{a}*(besselj(0, {a}) + besselj(2, {a})) = 2*besselj(1, {a})",
    "1e-25*{a}*{b} = 1e-25*(({a} + {b})^2 - ({a} - {b})^2)/4",
]


def expression(chance, depth):
    if depth == 0:
        return chance.choice(["x", "p", "(x/3)", "(p + 0.7)"])
    form = chance.choice(["({} + {})", "({} - 2*{})", "({}*{}/5)", "sin({})", "atan({})", "({}/(2 + {}^2))"])
    return form.format(expression(chance, depth - 1), expression(chance, chance.randrange(depth)))


def identity(seed):
    chance = random.Random(seed)
    return parse(LAWS[seed % len(LAWS)].format(a=expression(chance, 2), b=expression(chance, 2)), VARIABLES)


def verdicts(relation):
    return [outcome.verdict for outcome in judge(Identity((Statement("it", relation),), Setting(VARIABLES)))]


def true_by_mpmath(relation):
    """Python's own parser and mpmath share nothing with the code under test."""
    sides = to_text(relation).replace("^", "**").split(" = ")
    chance = random.Random(0)
    with mpmath.workdps(60):
        for _ in range(25):
            x, p = mpmath.mpf(chance.uniform(-2, 2)), mpmath.mpf(chance.uniform(0.1, 5))
            left, right = (eval(side, {**vars(mpmath), "Abs": abs, "x": x, "p": p}) for side in sides)
            if abs(left - right) > 1e-13 * (abs(left) + abs(right)):
                return False
    return True


@pytest.mark.parametrize("seed", range(40))
def test_a_true_identity_passes(seed):
    assert set(verdicts(identity(seed))) <= {"proved", "supported"}


@pytest.mark.parametrize("seed", range(40))
def test_a_corruption_is_refuted_exactly_when_it_is_false(seed):
    corrupted = mutants(Formula(str(seed), identity(seed), VARIABLES), per_kind=2)
    assert len(corrupted) >= 5
    for mutant in corrupted:
        verdict = next(judge(Identity((Statement("it", mutant.relation),), Setting(VARIABLES)))).verdict
        assert verdict == ("supported" if true_by_mpmath(mutant.relation) else "refuted"), to_text(
            mutant.relation
        )
