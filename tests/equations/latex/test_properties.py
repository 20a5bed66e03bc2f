"""Seeded properties: what is printed reads back, restyling changes nothing, and no input raises."""

import math
import random
import re

import pytest

from eqengine.expr import tree
from eqengine.latex import read_latex
from eqengine.syntax import parse, to_latex, to_text

VALUES = {"a": 0.7, "b": 1.3, "x": 0.4, "R_1": 1.9, "V_out": 0.9, "omega": 1.1, "theta_0": 0.3}
FUNCTIONS = {"sin": math.sin, "cos": math.cos, "tanh": math.tanh, "atan": math.atan, "Abs": abs}
SCRAPS = r"""
    x y_1 e d i j 2 0.5 + - = ^ _ ' { } ( ) [ ] | \| & \\ , . ! / \, \quad \frac \sqrt \left \right \sin
    \log \int \sum \partial \nabla \text \mathrm \mathbf \hat \dot \pm \times \cdot \angle \Delta \infty
    \ldots \si \begin{cases} \end{cases} \begin{pmatrix} \end{pmatrix} \def \newcommand # $ % \ ° ² \over
    \circ D J_0 mA \num \operatorname \label \langle \rangle \approx < \to \overset \SI \intertext \vector
    \let \iffalse
"""


def expression(draw, depth):
    """Text that is the same in the expression language and in Python, but for its powers."""
    if depth == 0 or draw.random() < 0.15:
        return draw.choice([*VALUES, *VALUES, "2", "3", "0.25"])
    a, b = expression(draw, depth - 1), expression(draw, depth - 1)
    forms = ["({} + {})", "({} - {})", "({}*{})", "({}/(2 + Abs({})))", "({})^2", "(-{})", "sqrt(1 + ({})^2)"]
    forms += ["exp(sin({}))", f"{draw.choice(list(FUNCTIONS))}({{}})"]
    return draw.choice(forms).format(a, b)


def value(text):
    return eval(text.replace("^", "**"), {"sqrt": math.sqrt, "exp": math.exp} | FUNCTIONS | VALUES)


def restyled(latex, draw):
    changes = [
        (r"\\left|\\right", ""), (r"\\frac", r"\\dfrac"), (r"\\mathrm", r"\\text"), (r" \+ ", "\n+"),
        (r"\\left\(", r"\\bigl("), (r"\\cdot", r"\\times"),
    ]  # fmt: skip
    if "|" in latex:  # bare bars within bars are ambiguous
        del changes[0]
    for old, new in draw.sample(changes, 3):
        latex = re.sub(old, new, latex)
    return latex


@pytest.mark.parametrize("seed", range(4))
def test_a_printed_expression_reads_back_to_its_value_or_says_what_was_assumed(seed):
    draw, plain = random.Random(seed), 0
    for _ in range(60):
        text = expression(draw, 4)
        latex = restyled(to_latex(parse(f"y = {text}", undeclared=True)), draw)
        (link,), _ = read_latex(latex)
        assert link.node, (latex, link.reason)
        if not link.assumed:
            plain += 1
            assert value(to_text(link.node.args[1])) == pytest.approx(value(text)), latex
    assert plain > 40


@pytest.mark.parametrize("seed", range(4))
def test_any_scraps_give_a_reading_that_parses_or_a_reason(seed):
    draw, scraps = random.Random(seed), SCRAPS.split()
    for _ in range(400):
        latex = "y = " * draw.randint(0, 1) + " ".join(draw.choices(scraps, k=draw.randint(1, 7)))
        links, notation = read_latex(latex)
        for link in links:
            assert bool(link.node) != bool(link.reason), latex
            assert "the reader failed" not in link.reason, latex
            if link.node:
                names = {part.text for part in tree.walk(link.node)}
                assert parse(to_text(link.node), notation.variables(names)) is link.node, latex
