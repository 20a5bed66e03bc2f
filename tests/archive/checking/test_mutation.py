import pytest

import eqarchive
from eqengine.checks.mutation import is_equivalent, mutants
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.syntax import parse, to_text

pytestmark = pytest.mark.slow

VARIABLES = {name: Variable(name) for name in "abxy"}


def formula(text):
    return Formula("it", parse(text, VARIABLES), VARIABLES)


def test_mutants_are_a_typesetters_slips():
    found = {to_text(mutant.relation) for mutant in mutants(formula("y = a*cot(x) + 2*b^2"), per_kind=99)}
    assert found >= {
        "y = a*cot(x) - 2*b^2",
        "y = a*cot(x) + 4*b^2",
        "y = a*cot(x) + 2*b^3",
        "y = a*tan(x) + 2*b^2",
        "y = b*cot(x) + 2*b^2",
    }


def test_a_mutant_that_says_the_same_is_recognised():
    assert is_equivalent(formula("y = cos(a - b)"), parse("y = cos(b - a)", VARIABLES))
    assert is_equivalent(formula("a*x - y = 0"), parse("2*(y - a*x) = 0", VARIABLES))
    assert not is_equivalent(formula("y = sin(a - b)"), parse("y = sin(b - a)", VARIABLES))
    assert not is_equivalent(formula("a - b > 0"), parse("b - a > 0", VARIABLES))


def test_a_derivation_catches_mutants_of_its_premises_too(write):
    report = eqarchive.mutate(
        write("""
  - {id: 3, relation: wavelength = c*T}
checks:
  - {id: period, kind: follows, equation: 3, from: [1, 2], eliminate: [f]}
""")
    )
    # No positive values meet a premise whose sign is wrong, so the check is then undecided.
    assert {survivor.mutant for survivor in report.survivors} == {"wavelength = -c/f", "f*T = -1"}
    assert report.caught == report.mutants - 2 >= 15


def test_dimensions_alone_miss_signs_and_factors(write):
    assert {survivor.change for survivor in eqarchive.mutate(write()).survivors} == {"sign", "factor"}


def test_every_mutant_of_an_uncovered_equation_survives(write):
    report = eqarchive.mutate(f"{write('  - {id: 3, relation: y = 2*tan(x)}')}:3")
    assert (report.uncovered, report.caught, report.ok) == (("notes:3",), 0, False)
    assert len(report.survivors) == report.mutants > 0


def test_a_check_that_already_fails_catches_nothing(write):
    path = write("""
  - {id: 3, relation: y = 2*tan(x)}
examples:
  - {equation: 3, given: {x: 1}, expect: 7.0}
""")
    assert eqarchive.mutate(f"{path}:3").caught == 0


def test_a_mutant_that_leaves_a_check_undecided_is_not_caught(write):
    path = write("""
  - id: 3
    relation: Sum(1/k^2, (k, 1, oo)) = pi^2/6
checks:
  - {id: basel, kind: identity, equation: 3}
""")
    survivors = eqarchive.mutate(f"{path}:3", per_kind=9).survivors
    assert [survivor.mutant for survivor in survivors] == ["Sum(1/k, (k, 1, oo)) = pi^2/6"]
