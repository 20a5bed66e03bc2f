"""The set of node types is closed, and no walker guesses at one that it cannot handle."""

import pytest

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.formulas.dimensions import dimension_of
from eqengine.formulas.formula import Formula
from eqengine.syntax import parse, to_latex, to_text

VARIABLES = {"u": Variable("u", of=("x",)), "a": Variable("a", indexed=True)}
EVERY_TYPE = [
    "-2*pi/x^2 + sin(u(x)) + a[1]",
    "Sum(n, (n, 1, 3))*Product(n, (n, 1, 3))*Integral(x, (x, 0, 1))",
    "Subs(Derivative(x^2, x), x, 1)",
    "Piecewise((1, (x > 0 and x < 1) or x > 2), (0, True))",
    "lhs(1) + rhs(1) + residual(1)",
]


def test_every_type_of_node_is_printed_and_read_back():
    trees = [parse(text, VARIABLES, undeclared=True) for text in EVERY_TYPE]
    assert {node.op for node in tree.walk(*trees)} == set(tree.OPS)
    assert [parse(to_text(each), VARIABLES, undeclared=True) for each in trees] == trees
    assert all(to_latex(each, VARIABLES) for each in trees)


def test_an_unknown_type_of_node_cannot_be_built():
    with pytest.raises(ValueError, match="'Tensor' is not a type of node"):
        tree.Node("Tensor")


def test_a_reference_does_not_pass_as_dimensionless():
    formula = Formula("f", parse("1 = rhs(1)"), {})
    with pytest.raises(ExpressionError, match="no dimension"):
        dimension_of(formula)
