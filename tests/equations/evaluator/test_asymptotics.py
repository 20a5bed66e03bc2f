"""The bounds that decide where a series may stop hold for generated terms, as Arb finds them."""

import random

import numpy as np
import pytest
from flint import acb

from eqengine.ball import Point, precision
from eqengine.numeric import Inputs
from eqengine.numeric.asymptotics import Asymptotics
from eqengine.numeric.interpreter import Interpreter
from eqengine.numeric.lowering import lower
from eqengine.syntax import parse

NUMBERS = ["2", "3", "0.3", "0.01", "40", "-1", "-0.7", "1.5"]
LEAVES = [
    "n", "n", "n", "C*n + C", "C/n", "n^C", "(C)^n", "C", "log(n)", "gamma(2*n + C)", "factorial(n)",
    "(n + C)^n", "n^(C*n)", "besselj(n, C)", "bessely(n + 1/2, C)", "besseli(n, C)", "besselk(n, C)",
    "besselj(n, 0.3*n)", "legendre(n, C)", "chebyshevt(n, C)", "chebyshevu(n, C)", "hermite(n, C)",
    "laguerre(n, C)", "jn(n, C)", "binomial(2*n, n)", "binomial(C, n)", "rf(C, n)", "exp(j*C*n)", "Mod(n, 3)",
    "exp(C*n^2)",
]  # fmt: skip
FORMS = [
    "A + A", "A - A", "A*A", "A*A", "A/A", "A/A", "A^C", "sqrt(A)", "exp(A)", "exp(-A)", "log(A)",
    "log(1 + A)", "exp(A) - 1", "sin(A)", "cos(A)", "sinh(A)", "cosh(A)", "tanh(A)", "atan(A)", "erf(A)",
    "erfc(A)", "abs(A)", "besselj(1, A)", "bessely(C, A)", "besselk(0, A)", "besseli(C, A)", "sinc(A)",
    "floor(A)", "Max(A, A)", "Piecewise((A, n < 100), (A, True))", "re(A)", "airyai(A)",
    "exp(A - A)", "exp(n - A - A)", "Ei(A)",
]  # fmt: skip


def term(draw, depth):
    text = draw.choice(FORMS if depth else LEAVES)
    parts = {"C": lambda: f"({draw.choice(NUMBERS)})", "A": lambda: f"({term(draw, draw.randrange(depth))})"}
    return "".join(parts[letter]() if letter in parts else letter for letter in text)


def at(bound, start, x):
    """The logarithm of a bound at x."""
    shapes = (1, np.log(x / start), x - start, x * np.log(x / start) - (x - start))
    return sum(part * shape for part, shape in zip(bound, shapes, strict=True) if shape)


@pytest.mark.parametrize("seed", range(3))
def test_majorants_minorants_and_signs_hold_beyond_their_start(seed):
    draw, tested, broken = random.Random(seed), 0, []
    for _ in range(150):
        text, start = term(draw, draw.randrange(3)), draw.choice([12, 50, 400])
        node = parse(text, undeclared=True)
        with np.errstate(all="ignore"), precision(200):
            growth = Asymptotics(Interpreter.at(Inputs({"n": np.asarray(start)})), "n", is_whole=True)(
                lower(node)
            )
            for x in (start, start + 1, 2 * start + 1, 7 * start):
                value = Point({"n": acb(x)})(node)
                if node.free and value.is_finite() and value.rel_accuracy_bits() > 40 and not value.is_zero():
                    size, upper, least = (
                        float(abs(value).log()),
                        at(growth.upper, start, x),
                        at(growth.lower, start, x),
                    )
                    slack, tested = 1e-9 * (1 + abs(size)), tested + (upper < np.inf)
                    is_complex = abs(value.imag) > abs(value) * 1e-9
                    wrong_sign = (growth.is_real and is_complex) or value.real * float(growth.sign) < 0
                    if size > upper + slack or size < least - slack or wrong_sign:
                        broken.append((text, start, x, float(least), size, float(upper)))
                        break
    assert not broken
    assert tested > 300
