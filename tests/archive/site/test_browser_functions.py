"""The calculator's own functions, against mpmath."""

import itertools

import mpmath
import pytest

from eqarchive.site.calculators.calculator import flatten
from eqarchive.site.sphinx.extension import STATIC
from eqengine.functions.table import FUNCTIONS
from eqengine.syntax import parse

POSITIVE = [1e-8, 0.003, 0.4, 1.0, 1.59, 1.99, 2.01, 2.9, 3.1, 7.3, 19.0, 29.5, 31.0, 88.8, 150.5]
REAL = [*POSITIVE, *(-x for x in POSITIVE)]
PLANE = [
    complex(x, y) for x, y in itertools.product([-3, -0.6, 0, 0.3, 2], [-2.5, -0.4, 0, 0.7, 4]) if x or y
]
ORDERS = [0, 1, 2, 7, 40, 0.5, 0.999999, 3.3, 35.11, -1, -4, -2.6]
ELEMENTARY = "exp log sqrt sin cos tan cot sinh cosh tanh coth asin acos atan asinh acosh atanh sinc".split()  # noqa: SIM905

CASES = {
    **{name: (getattr(mpmath, name), [PLANE]) for name in ELEMENTARY},
    "besselj": (mpmath.besselj, [ORDERS, [*POSITIVE[1:], 700.2, 5000.1]]),
    "bessely": (mpmath.bessely, [ORDERS, [*POSITIVE[1:], 700.2, 5000.1]]),
    "besseli": (mpmath.besseli, [ORDERS, [*POSITIVE[1:], 600.2]]),
    "besselk": (mpmath.besselk, [ORDERS, [*POSITIVE[1:], 600.2]]),
    "gamma": (mpmath.gamma, [[*POSITIVE, -0.4, -7.3]]),
    "polygamma": (mpmath.psi, [[0, 1, 4], [*POSITIVE, -2.5]]),
    "zeta": (mpmath.zeta, [[0.4, 1.59, 2, 7.3, 88.8, 0, -0.4, -7.3]]),
    "erf": (mpmath.erf, [REAL]),
    "erfc": (mpmath.erfc, [[x for x in REAL if x < 20]]),
    "Si": (mpmath.si, [REAL]),
    "Ci": (mpmath.ci, [POSITIVE]),
    "Ei": (mpmath.ei, [REAL]),
    "fresnels": (mpmath.fresnels, [REAL]),
    "fresnelc": (mpmath.fresnelc, [REAL]),
    "LambertW": (mpmath.lambertw, [[*POSITIVE, 1e100, -0.1, -0.3, -0.3678]]),
    "elliptic_k": (mpmath.ellipk, [[-88.8, -1, 0, 0.5, 0.999999]]),
    "elliptic_e": (mpmath.ellipe, [[-88.8, -1, 0, 0.5, 0.999999, 1]]),
    "legendre": (mpmath.legendre, [[0, 1, 2, 9, -3], [-0.7, 0.2, 3.1]]),
    "chebyshevt": (mpmath.chebyt, [[0, 1, 2, 9, -3], [-0.7, 0.2, 3.1]]),
    "Abs": (abs, [PLANE]),
    "re": (mpmath.re, [PLANE]),
    "im": (mpmath.im, [PLANE]),
    "conjugate": (mpmath.conj, [PLANE]),
    "floor": (mpmath.floor, [REAL]),
}


@pytest.fixture(scope="module")
def evaluate(browser):
    page = browser.new_page()
    for name in ("complex", "quadrature", "special", "bessel", "machine"):
        page.add_script_tag(path=STATIC / f"{name}.js")

    def run(text, points):
        rows, (root,) = flatten([parse(text, undeclared=True)])
        values = [{name: [z.real, z.imag] for name, z in zip("ab", point, strict=False)} for point in points]
        script = (
            "([rows, root, all]) => all.map(values => new eqarchive.Machine(rows).evaluate(root, values))"
        )
        return [complex(*pair) for pair in page.evaluate(script, [rows, root, values])]

    yield run
    page.close()


def test_every_function_of_the_browser_has_a_case():
    assert set(CASES) == {record.name for record in FUNCTIONS.values() if getattr(record, "browser", None)}


@pytest.mark.parametrize("name", CASES)
def test_a_function_agrees_with_mpmath(evaluate, name):
    reference, axes = CASES[name]
    points = list(itertools.product(*axes))
    with mpmath.workdps(30):
        expected = [complex(reference(*point)) for point in points]
    found = evaluate(f"{name}({', '.join('ab'[: len(axes)])})", points)
    assert [
        row
        for row in zip(points, found, expected, strict=True)
        if not abs(row[1] - row[2]) <= 1e-10 * abs(row[2])
    ] == []


@pytest.mark.parametrize(
    ("text", "a", "expected"),
    [
        ("besselj(3, a)", -2.5, -mpmath.besselj(3, 2.5)),
        ("j^a", 4001, 1j),
        ("sqrt(1/a)", -4, 0.5j),
        ("cbrt(a)", -8, -2),
        ("Mod(a, 49)", 49, 0),
        ("binomial(3, a)", 5, 0),
        ("Piecewise((7, sin(pi*a) == 0), (0, True))", 12, 7),
        ("Sum(n, (n, 5, a))", 2, -7),
        ("Product(n, (n, 1, a))", 5, 120),
        ("Sum(a^n/factorial(n), (n, 0, oo))", 2, mpmath.exp(2)),
        ("Sum(Sum(n, (n, 1, n)) + n, (n, 1, a))", 3, 16),
        ("Integral(1/sqrt(t), (t, 0, a))", 4, 4),
        ("Integral(log(t), (t, 0, a))", 1, -1),
        ("Integral(exp(j*a*cos(t)), (t, 0, 2*pi))", 40, 2 * mpmath.pi * mpmath.besselj(0, 40)),
        ("Derivative(besselj(0, a), a)", 2, -mpmath.besselj(1, 2)),
    ],
)
def test_forms_and_branches_follow_the_engine(evaluate, text, a, expected):
    assert evaluate(text, [(a,)]) == [pytest.approx(complex(expected), rel=1e-10, abs=0)]
