"""Enclosures must hold the values that Arb gives at points of the box, and be tight enough to be of use."""

import numpy as np
import pytest
from flint import acb, arb

from eqengine.ball import Point, precision
from eqengine.expr import tree
from eqengine.functions.record import Primitive
from eqengine.functions.table import FUNCTIONS
from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.interval.asymptotic import asymptotic
from eqengine.interval.expansions import Expansions
from eqengine.interval.puiseux import NoBound, Range
from eqengine.interval.shapes import SHAPES
from eqengine.syntax import parse
from eqengine.transforms.calculus import primitive

FORMULAS = [
    "x^2 - 3*x*x + 1/x",
    "x^-3 + x^(3/2) - x^0.3",
    "2^x*Abs(x)^x",
    "(x - 1)^(1 + j)",
    "1/(1 + j*x) + exp(j*x)/(x - 2)",
    "tan(x) - x",
    "1/tan(x) + 1/(1/x + 1)",
    "sqrt(1 - 4/x^2)*log(x - 1)",
    "tan(sqrt(x - 9))/sqrt(x - 9)",
    "Abs((x - 50*j)/(x + 50))^2",
    "Max(x, 1) + sign(x - 2) + Mod(x, 3) + atan2(1, x)",
    "exp(-x^2)*x^3",
    "x/(exp(x) - 1) + (1 - exp(-3*x))",
    "Sum(x^k/(k + x), (k, 1, 5))*Product(1 + x/k, (k, 1, 3))",
]


def read(text):
    return parse(text, undeclared=True)


def ranges(rng, count, most):
    centre = rng.choice([-1, 1], count) * 10 ** rng.uniform(-2, most, count)
    reach = abs(centre) * 10 ** rng.uniform(-8, 0.5, count) * (rng.random(count) > 0.1)
    return centre - reach, centre + reach


def assert_holds(node, found, points):
    """``points`` has a row of values of x for each box."""
    found = found.map(lambda array: np.broadcast_to(array, len(points)))
    with precision(200), np.errstate(all="ignore"):
        least, im = found.mignitude, found.im or Interval(*np.zeros((2, len(points))))
        for box, row in enumerate(points):
            for x in row:
                value = Point({"x": acb(complex(x))})(node)
                if not value.is_finite():
                    continue
                for part, bounds in ((value.real, found.re), (value.imag, im)):
                    assert not part < bounds.lo[box], (x, value, bounds.lo[box])
                    assert not part > bounds.hi[box], (x, value, bounds.hi[box])
                assert not abs(value) < least[box], (x, value)


def spread(rng, lo, hi):
    inner = lo[:, None] + (hi - lo)[:, None] * rng.random((len(lo), 3))
    return np.column_stack([lo, hi, np.clip(inner, lo[:, None], hi[:, None])])


def calls_of(record):
    """The function of x in each argument that is not an order, the others being fixed."""
    for place, parameter in enumerate(record.parameters):
        for order in ("0", "3", "2.5", "-1.5") if (record.name, 2) in SHAPES else ("2",):
            if parameter not in record.orders and (record.name != "polygamma" or "." not in order):
                args = [read(order if p in record.orders else "0.375") for p in record.parameters]
                yield tree.call(record.name, *args[:place], tree.name("x"), *args[place + 1 :])


@pytest.mark.parametrize(
    "record", [r for r in FUNCTIONS.values() if isinstance(r, Primitive)], ids=lambda r: r.signature
)
def test_every_function_is_enclosed_on_the_real_axis(record):
    rng, has_shape = np.random.default_rng(3), (record.name, len(record.parameters)) in SHAPES
    for call in calls_of(record):
        lo, hi = ranges(rng, 60 if has_shape else 8, 2.5 if has_shape else 1)
        assert_holds(call, Boxes({"x": Interval.between(lo, hi)})(call), spread(rng, lo, hi))


@pytest.mark.parametrize("text", FORMULAS)
def test_formulas_are_enclosed_at_every_scale(text):
    rng, node = np.random.default_rng(5), read(text)
    lo, hi = np.concatenate(
        [ranges(rng, 60, 2), np.multiply(ranges(rng, 20, 1), 10.0 ** rng.integers(-250, 250, 20))], 1
    )
    boxes, points = Boxes({"x": Interval.between(lo, hi)}), spread(rng, lo, hi)
    assert_holds(node, boxes(node), points)


@pytest.mark.parametrize(
    "text",
    [
        "1/x + x^3",
        "sqrt(x)*log(x)",
        "x^2.3",
        "sin(x) + cos(x)",
        "tan(x)",
        "coth(x)*cosh(x)",
        "sinc(x)",
        "bessely(1, x)",
        "besselj(2.5, x)",
        "besselk(0, x)",
        "besseli(-3, x)",
        "1/gamma(x)",
    ],
)
def test_rectangles_of_the_complex_plane_are_enclosed(text):
    rng, node = np.random.default_rng(7), read(text)
    re, im = ranges(rng, 50, 1.3), ranges(rng, 50, 1.3)
    found = Boxes({"x": Enclosure(Interval.between(*re), Interval.between(*im))})(node)
    assert_holds(node, found, spread(rng, *re) + 1j * spread(rng, *im)[:, ::-1])


@pytest.mark.parametrize(
    ("text", "lo", "hi", "is_continuous", "excludes_zero"),
    [
        ("tan(x) - x", 1.5, 1.6, False, True),
        ("1/tan(x)", 1.5, 1.6, False, False),
        ("x*exp(-x)", 1, np.inf, True, True),
        ("sqrt(1 - x) - 2", 0, np.inf, True, True),
        ("log(x)", 0, 2, False, False),
        ("floor(x) - 1/2", 0.5, 1.5, False, False),
        ("Piecewise((x, x < 1), (x + 1, True)) - 5", 0, 2, False, True),
        ("Piecewise((x, x < 1))", 2, 3, False, True),
        ("besselj(0, x) + 1/2", 3, np.inf, True, True),
        ("bessely(0, x)", 20, 21, True, True),
        ("gamma(x)", -1.5, -0.5, False, False),
        ("Integral(exp(-t^2), (t, 0, x)) - 1/2", 1, 1.25, True, True),
        ("Sum(x^k, (k, 0, oo)) - 1", 0.1, 0.5, True, True),
    ],
)
def test_what_is_known_of_continuity_and_of_zeros(text, lo, hi, is_continuous, excludes_zero):
    found = Boxes({"x": Interval.between(lo, hi)})(read(text))
    assert (bool(found.continuous), bool(found.excludes_zero)) == (is_continuous, excludes_zero)


@pytest.mark.parametrize("name", ["besselj", "bessely", "besseli", "besselk"])
@pytest.mark.parametrize("order", ["1", "-2", "0.3"])
def test_bessel_functions_are_enclosed_on_the_imaginary_axis(name, order):
    rng, node = np.random.default_rng(9), read(f"{name}({order}, j*x)")
    lo, hi = ranges(rng, 12, 1.3)
    assert_holds(node, Boxes({"x": Interval.between(lo, hi)})(node), spread(rng, lo, hi))


@pytest.mark.parametrize("argument", ["0.1", "3", "40"])
@pytest.mark.parametrize("name", ["besselj", "besseli", "besselk"])
def test_bessel_functions_are_enclosed_over_a_range_of_orders(name, argument):
    rng, node = np.random.default_rng(11), read(f"{name}(x, {argument})")
    lo, hi = np.sort(np.abs(ranges(rng, 25, 2.2)), axis=0) - 0.05
    assert_holds(node, Boxes({"x": Interval.between(lo, hi)})(node), spread(rng, lo, hi))


@pytest.mark.parametrize(
    "text", ["erfc(x)", "besseli(0, x)", "besseli(-7.5, x)", "besseli(20, x)", "besselk(9, x)"]
)
def test_an_asymptotic_expansion_holds_the_value_from_where_it_starts(text):
    node = read(text)
    with precision(200):
        form = asymptotic(node, [Point({})(order) for order in node.args[:-1]])
        for z in (form.least, 3 * form.least):
            point = Point({"x": acb(z)})
            series = sum(c / z**k for k, c in enumerate(form.coefficients))
            assert (point(form.exponent).exp() * series / z.sqrt() ** form.halves).contains(point(node))


@pytest.mark.parametrize(
    ("text", "power", "sign"),
    [
        ("(sin(x) - x*cos(x))/x^3 - 1/3", 1, -1),
        ("coth(x) - 1/x", 1, 1),
        ("2*besselj(1, x)/x - 1", 1, -1),
        ("erf(x) - 2*x/sqrt(pi)", 1, -1),
        ("1/(x^5*(exp(1/x) - 1)) - 1e-30", 1, -1),
        ("exp(1/x)/(exp(1/x) - 1)^2/x^2", 1, 1),
        ("sqrt(x^2 + 1) - x", -1, 1),
        ("x*atan(1/x) - 1", -1, -1),
        ("cosh(x)/sinh(x) - 1/2", -1, 1),
        ("besseli(1, x)/besseli(0, x) - 1 + 1/(2*x)", -1, -1),
        ("besselk(1, x)/besselk(0, x) - 1 - 1/(2*x)", -1, -1),
        ("sqrt(pi)*x*exp(x*x)*erfc(x) - 1", -1, -1),
    ],
)
def test_a_series_shows_the_sign_through_hundreds_of_decades_of_cancellation(text, power, sign):
    with precision(3200):
        series = Expansions(Point({}), "x", {power: acb(1)}, Range(arb(1e-300), arb(1e-4)))
        assert sign * series.factor(primitive(read(text))).real > 0


@pytest.mark.parametrize("text", ["floor(x + 0.9)", "1/(x - 0.2)", "tan(8*x)", "Max(x, 0.2)"])
def test_there_is_no_series_across_a_jump_a_pole_or_a_kink(text):
    with precision(128), pytest.raises(NoBound):
        Expansions(Point({}), "x", {1: acb(1)}, Range(arb(1e-9), arb(0.3))).factor(primitive(read(text)))
