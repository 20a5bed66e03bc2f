import re
from fractions import Fraction

from hypothesis import given, reject, settings
from hypothesis import strategies as st

from eqengine.errors import ParseError
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.syntax import parse, to_latex, to_text
from eqengine.transforms.substitution import substitute

DECLARED = {name: Variable(name) for name in ("x", "y", "I", "lambda")} | {
    "u": Variable("u", of=("x",)),
    "psi": Variable("psi", indexed=True),
}
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)


def expressions(atoms, forms):
    def extend(inner):
        return st.builds(str.format, st.sampled_from(forms), inner, inner, inner)

    return st.recursive(st.sampled_from(atoms), extend, max_leaves=15)


ARITHMETIC = ["{} + {}", "{} - {}", "{}*{}", "{}/{}", "-{}", "({})", "({})^2", "({})^-1"]
OTHER_FORMS = [
    "{}^{}",
    "sin({})",
    "Max({}, {}, {})",
    "u({})",
    "psi[{}]",
    "Sum({}, (n, {}, {}))",
    "Integral({}, (x, {}, {}))",
    "Derivative({}, x)",
    "Subs({}, y, {})",
    "Piecewise(({}, 0 < {} <= 1 or x != y), ({}, True))",
]
ATOMS = ["x", "y", "I", "lambda", "u", "2", "0.50", ".5", "1e-3", "pi", "j", "oo", "rhs(1.10)"]
FRAGMENTS = [
    *ATOMS,
    *"+-*/^()[],=<&|. ²√π·−\\'\x00",
    "Sum",
    "Derivative",
    "Piecewise",
    "log",
    "Eq",
    "psi",
    "and",
]


def parsed(text):
    try:
        return parse(text, DECLARED)
    except ParseError as error:
        if not re.search("limit|division by zero", str(error)):
            raise
        reject()


@seeded
@given(expressions(ATOMS, ARITHMETIC + OTHER_FORMS), st.sampled_from(["", "x = ", "y ~= ", "0 < x and 1 > "]))
def test_printing_then_parsing_gives_the_same_tree(text, left):
    node = parsed(left + text)
    assert parse(to_text(node), DECLARED) is node


@seeded
@given(expressions(["x", "y", "2", "7", "0.5"], ARITHMETIC))
def test_arithmetic_groups_as_python_does(text):
    def exactly(node):
        if node.op == "pow":
            return tree.number(tree.rational(node.args[0]) ** tree.rational(node.args[1]))
        return node

    values = {"x": Fraction(3, 7), "y": Fraction(-5, 11)}
    try:
        expected = eval(re.sub(r"[\d.]+", r"F('\g<0>')", text).replace("^", "**"), {"F": Fraction}, values)
    except ZeroDivisionError:
        reject()
    node = substitute(parsed(text), {name: tree.number(value) for name, value in values.items()})
    assert tree.rational(tree.rewrite(node, exactly)) == expected


@settings(seeded, max_examples=1500)
@given(st.lists(st.sampled_from(FRAGMENTS), max_size=10).map("".join) | st.text(max_size=20))
def test_any_text_gives_a_printable_tree_or_a_parse_error(text):
    try:
        node = parse(text, DECLARED)
    except ParseError:
        return
    assert parse(to_text(node), DECLARED) is node
    assert to_latex(node, DECLARED)
