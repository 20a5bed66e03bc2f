"""Every record, held to mpmath over wide ranges of every argument.

The draws are seeded. Set EQARCHIVE_SWEEP=20 to make twenty times as many, as after a change of SciPy.
"""

import cmath
import os
import warnings
import zlib
from functools import partial

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from flint import acb, arb

from eqengine.ball.evaluate import evaluate_complex
from eqengine.calling.evaluator import Evaluator
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.functions import constants
from eqengine.functions.libraries import precision
from eqengine.functions.record import Primitive
from eqengine.functions.table import COMPUTED, FUNCTIONS
from eqengine.functions.vetting import Routines, by_arb
from eqengine.syntax import parse, to_text
from eqengine.transforms.substitution import substitute
from eqengine.transforms.symbolic import from_sympy, to_sympy
from eqengine.transforms.templates import fill

DEPTH = int(os.environ.get("EQARCHIVE_SWEEP", "1"))
PATIENCE = 1000
"""The bits at which mpmath gives up, as it must at an exact zero."""
TEN_DIGITS = 1e-10
"""What the manual promises of a value."""


def spherical(cylindrical):
    return lambda n, z: mp.sqrt(mp.pi / 2) / mp.sqrt(z) * cylindrical(n + mp.mpf(0.5), z)


def kelvin(name):
    return lambda *args: getattr(mp, name)(*[0, *args][-2:], maxprec=PATIENCE)


def gegenbauer(n, a, z):
    """mpmath's is zero at every negative whole ``a``, so a polynomial is summed here."""
    if n != int(n) or n < 0:
        return mp.gegenbauer(n, a, z, maxprec=PATIENCE) if 2 * a != int(2 * a) or a > 0 else mp.nan
    n = int(n)
    with mp.extradps(n):
        terms = (
            mp.rf(a, n - k) * (2 * z) ** (n - 2 * k) / mp.fac(k) / mp.fac(n - 2 * k)
            for k in range(n // 2 + 1)
        )
        return mp.fsum(term * (-1) ** k for k, term in enumerate(terms))


def jacobi(n, a, b, z):
    """At a negative whole degree and a whole ``a``, the value depends on which limit is taken first."""
    if n != int(n):  # mpmath's form for a whole ``a`` holds only for polynomials
        a += mp.mpf(10) ** -24
    return mp.nan if n == int(n) < 0 and a == int(a) else mp.jacobi(n, a, b, z, maxprec=PATIENCE)


def zeta(s, a=1):
    """mpmath misses the terms near zero when ``a`` is far to the left."""
    shift = max(0, int(1 - mp.re(a)))
    return mp.zeta(s, a + shift) + mp.fsum((a + k) ** -s for k in range(shift))


def hankel(name):
    """mpmath adds J and Y, which may cancel to zero."""
    return lambda nu, z: getattr(mp, name)(nu, z) or mp.nan


def assoc_laguerre(n, a, z):
    return mp.nan if n == int(n) < 0 and a == int(a) else mp.laguerre(n, a, z, maxprec=PATIENCE)


def third_kind(n, *rest):
    """Elsewhere mpmath takes many seconds over a quadrature."""
    return mp.ellippi(n, *rest) if mp.re(n) < 1 and mp.re(rest[-1]) < 1 and not mp.im(rest[0]) else mp.nan


# Where mpmath's function of the same name is another or is missing, and SymPy does not translate to it.
UNLIKE_MPMATH = {
    "Abs": abs, "Min": min, "Max": max, "Mod": lambda a, b: a - b * mp.floor(a / b),
    "log2": lambda x: mp.log(x, 2), "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "Heaviside": lambda x: (1 + mp.sign(x)) / 2, "KroneckerDelta": lambda a, b: int(a == b),
    "Rational": lambda a, b: a / b, "root": lambda a, b: a ** (1 / b),
    "atan2": lambda y, x: mp.atan2(y, x) if x or y else mp.nan, "arg": lambda z: mp.arg(z) if z else mp.nan,
    "polygamma": lambda n, z: mp.psi(n, z) if n >= 0 and n == int(n) else mp.nan,
    "LambertW": lambda z, k=0: mp.lambertw(z, int(k)) if k == int(k) else mp.nan,
    "laguerre": lambda n, z: mp.hyp1f1(-n, 1, z, maxprec=PATIENCE), "assoc_laguerre": assoc_laguerre,
    "assoc_legendre": partial(mp.legenp, maxprec=PATIENCE), "struveh": partial(mp.struveh, maxprec=PATIENCE),
    "gegenbauer": gegenbauer, "jacobi": jacobi, "factorial2": mp.fac2,
    "airyaiprime": lambda z: mp.airyai(z, 1), "airybiprime": lambda z: mp.airybi(z, 1),
    "erfcinv": lambda x: mp.erfinv(1 - x), "lowergamma": lambda a, z: mp.hyp1f1(a, a + 1, -z) * z**a / a,
    "uppergamma": mp.gammainc, "elliptic_f": mp.ellipf, "elliptic_pi": third_kind,
    "Ynm": mp.spherharm,
    "jn": spherical(mp.besselj), "yn": spherical(mp.bessely),
    "hn1": spherical(hankel("hankel1")), "hn2": spherical(hankel("hankel2")),
    "hankel1": hankel("hankel1"), "hankel2": hankel("hankel2"), "zeta": zeta,
    **{name: kelvin(name) for name in ("ber", "bei", "ker", "kei")},
    **{name: lambda u, m, name=name: mp.ellipfun(name, u, m=m) for name in ("sn", "cn", "dn")},
}  # fmt: skip
REAL_ONLY = {
    "Min",
    "Max",
    "Mod",
    "floor",
    "ceiling",
    "Heaviside",
    "cbrt",
    "atan2",
    "erfinv",
    "erfcinv",
    "Ynm",
}
ON_CUTS = [2.5j, -2.5j, -2.5, -0.4, 0.35, 1.7]
ORDERS = {"n", "nu", "k"}
"""Parameters that are drawn as orders, where a composite's record does not say."""
LENGTHS = {f"hyper_{p}_{q}" for p, q in ("00", "01", "10", "11", "20", "21", "12", "23", "32")}
"""All the hypergeometric records come from one function, so some stand for the rest."""


def swept(records):
    return [record for record in records if not record.name.startswith("hyper") or record.name in LENGTHS]


RECORDS = swept(FUNCTIONS.values())


def each(records):
    return pytest.mark.parametrize("record", records, ids=lambda record: record.signature.replace(" ", ""))


def call_of(record):
    return tree.call(record.name, *map(tree.name, record.parameters))


def reference(record):
    if record.name.startswith("hyper"):
        p = int(record.name.split("_")[1])
        return lambda *args: (
            mp.hyper(args[:p], args[p:-1], args[-1], maxterms=2000, maxprec=PATIENCE)
            if p < 3 or abs(args[-1]) < 0.8
            else mp.nan
        )
    if known := UNLIKE_MPMATH.get(record.name) or getattr(mp, record.name, None):
        return known
    symbols = sp.symbols(record.parameters)
    return sp.lambdify(symbols, getattr(sp, record.sympy)(*symbols), "mpmath")


def draw(record, count, *, is_complex, reach):
    """Points as columns. ``reach`` is the power of ten that the largest arguments come to."""
    rng = np.random.default_rng([zlib.crc32(record.signature.encode()), count, is_complex])

    def one_of(*kinds):
        return np.choose(rng.integers(len(kinds), size=count), kinds)

    def spread(low, high):
        return 10 ** rng.uniform(low, high, count)

    def signs(share=0.5):
        return np.where(rng.random(count) < share, -1, 1)

    def order():
        small, large = rng.integers(0, 8, count), np.floor(spread(0.5, 0.6 * reach))
        near = small + signs() * spread(-9, -2)
        return signs(0.2) * one_of(small, small, large, large + 0.5, near, spread(-2, 0.6 * reach)) + 0.0

    def argument():
        marked = rng.choice([0, 0.5, 1, 2, 3, 10], count)
        near = marked + signs() * spread(-9, -1)
        size = one_of(rng.random(count), spread(-1, 2), spread(0, reach), spread(-3 * reach, 0), near, marked)
        if not is_complex:
            return signs(0.3) * size + 0.0
        return size * one_of(
            np.exp(1j * rng.uniform(-np.pi, np.pi, count)), 1j ** rng.integers(4, size=count)
        )

    orders = getattr(record, "orders", ORDERS)
    if record.name == "Ynm":
        return [
            *np.sort(rng.integers(40, size=(2, count)), axis=0)[::-1] * [np.ones(count), signs()],
            *rng.uniform(0, 3.1, (2, count)),
        ]
    return [order() if name in orders else argument() for name in record.parameters]


def expected_at(function, point):
    """mpmath's value, if it has one that a double can hold and that two precisions agree on."""
    values = []
    for digits in (30, 60):
        with mp.workdps(digits):
            try:
                values.append(complex(function(*(mp.mpmathify(x if x.imag else x.real) for x in point))))
            except (ArithmeticError, ValueError, mp.libmp.NoConvergence):
                return None
    is_held = values[1] == 0 or 1e-290 < abs(values[1]) < 1e290
    return values[1] if is_held and cmath.isclose(*values, rel_tol=1e-14) else None


def is_right(found, expected):
    return abs(found - expected) <= TEN_DIGITS * abs(expected) + 1e-305


def kinds_of(record):
    return (False,) if record.name in REAL_ONLY else (False, True)


@each(RECORDS)
def test_the_evaluator_agrees_with_mpmath(record):
    function, wrong, lacking, compared = reference(record), [], [], 0
    for is_complex in kinds_of(record):
        columns = draw(record, 6 * DEPTH, is_complex=is_complex, reach=2.5)
        if len(columns) == 1:
            columns = [np.append(columns[0], ON_CUTS if is_complex else np.real(ON_CUTS[2:]))]
        given = dict(zip(record.parameters, columns, strict=True))
        variables = {
            n: Variable(n, assume="complex" if np.iscomplexobj(v) else "real") for n, v in given.items()
        }
        variables["w"] = Variable("w", assume="complex")
        evaluator = Evaluator(
            Formula("test:1", tree.relation(tree.name("w"), call_of(record)), variables, "w")
        )
        with warnings.catch_warnings(action="ignore"):
            values = evaluator(**given)
        for point, value in zip(
            zip(*(column.tolist() for column in columns), strict=True), values, strict=True
        ):
            if (expected := expected_at(function, point)) is None:
                continue
            if cmath.isnan(value):
                lacking.append((point, expected))
                continue
            compared += 1
            alone = evaluator(**dict(zip(record.parameters, point, strict=True)))
            if not (is_right(value, expected) and is_right(alone, expected)):
                wrong.append((point, complex(value), alone, expected))
    assert not wrong
    assert compared > 2 * len(lacking), lacking


@each([record for record in swept(COMPUTED.values()) if isinstance(record.array(), Routines)])
def test_a_library_is_trusted_only_where_it_agrees_with_arb(record):
    routines, wrong = record.array(), []
    ball = routines.ball or record.ball
    for is_complex in (False, True):
        sources = routines.complex if is_complex else routines.real
        columns = draw(record, 40 * DEPTH, is_complex=is_complex, reach=4)
        with np.errstate(all="ignore"):
            taken = np.zeros(len(columns[0]), bool)
            for source in sources:
                taken |= True if source.where is None else source.where(*columns)
            columns = [column[taken] for column in columns]
            values = (record.kernel.complex if is_complex else record.kernel.real)(*columns)
        for point, value in zip(
            zip(*(column.tolist() for column in columns), strict=True), values, strict=True
        ):
            exact = by_arb(ball, point)
            is_unreal = not is_complex and cmath.isnan(value) and not ball(*map(acb, point)).imag.is_zero()
            if cmath.isnan(exact) or is_unreal:
                continue
            if not (is_right(value, exact) if cmath.isfinite(exact) else cmath.isinf(value)):
                wrong.append((point, value.item(), exact))
    assert not wrong


@each([record for record in RECORDS if isinstance(record, Primitive)])
def test_a_ball_holds_the_values_at_its_points(record):
    rng = np.random.default_rng(0)
    for is_complex in kinds_of(record)[: 1 if record.name == "elliptic_pi" else 2]:
        for point in zip(*draw(record, 3 * DEPTH, is_complex=is_complex, reach=1.5), strict=True):
            middle = [acb(complex(x)) for x in point]
            free = [k for k, name in enumerate(record.parameters) if name not in record.orders]
            place = rng.choice(free or [0])
            radius = abs(point[place]) * 10 ** rng.uniform(-12, 0.3)
            with precision(64):
                whole, inside = (
                    record.ball(*middle[:place], middle[place] + step, *middle[place + 1 :])
                    for step in (arb(0, radius), radius * rng.choice([-0.999, 0.999]))
                )
            assert not (whole.is_finite() and inside.is_finite()) or whole.overlaps(inside), (point, radius)


def ordinary_point(record, last=None):
    """Arguments at which nothing is singular: whole orders, and fractions for the rest."""
    orders = getattr(record, "orders", ORDERS | ({"m"} if record.name == "Ynm" else set()))
    fractions, wholes = iter(["0.37", "0.21", "0.58"]), iter("324")
    if record.name.startswith("hyper"):
        orders, fractions = (
            (),
            iter([*["1.3", "0.7", "2.2", "3.1", "1.9"][: len(record.parameters) - 1], "-0.02"]),
        )
    point = {name: next(wholes if name in orders else fractions) for name in record.parameters}
    return point | {name: last for name in record.parameters if last and name in ("z", "x", "s", "u")}


def put_in(node, point):
    return substitute(node, {name: parse(text) for name, text in point.items()})


@each(RECORDS)
def test_the_ball_form_agrees_with_mpmath(record):
    point = ordinary_point(record)
    with mp.workdps(30):
        expected = complex(reference(record)(*map(mp.mpf, point.values())))
    assert evaluate_complex(put_in(call_of(record), point)) == pytest.approx(expected, rel=1e-14)


@each(
    [r for r in RECORDS if r.name not in ("factorial2", "erfcinv")]
)  # SymPy has only special values of these
def test_sympy_takes_the_same_branch(record):
    # Left of zero, SymPy's numbers for spherical functions differ in sign from its own closed forms.
    count = dict.fromkeys(["jn", "yn", "hn1", "hn2"], 2) | {"erfinv": 1, "hyper_3_2": 1}
    for last in (None, "2.6", "-1.4")[: count.get(record.name)]:
        node = put_in(call_of(record), ordinary_point(record, last))
        assert evaluate_complex(node) == pytest.approx(complex(to_sympy(node, {}).evalf(20)), rel=1e-14)


@each([record for record in RECORDS if isinstance(record, Primitive) and any(record.derivatives)])
def test_each_derivative_agrees_with_mpmath(record):
    point, function = ordinary_point(record), reference(record)
    for place, template in enumerate(record.derivatives):
        if template is not None:
            with mp.workdps(30):
                orders = [int(k == place) for k in range(len(point))]
                expected = complex(mp.diff(function, list(map(mp.mpf, point.values())), orders, h=1e-9))
            found = evaluate_complex(put_in(fill(template, record, call_of(record)), point))
            assert found == pytest.approx(expected, rel=1e-12, abs=1e-25)


def test_every_call_is_parsed_as_it_is_printed_and_comes_back_from_sympy():
    for record in FUNCTIONS.values():
        node = call_of(record)
        assert to_text(node) == record.signature.replace(", ...", "")
        if record.name != "Rational":  # which the parser writes as a quotient
            assert parse(to_text(node), undeclared=True) is node
        if isinstance(record, Primitive) and record.continuity == "analytic" and len(record.parameters) > 1:
            assert from_sympy(to_sympy(node, {})) is node


def test_every_template_is_in_the_parameters_of_its_record():
    for record in COMPUTED.values():
        losses = (template for loss in record.losses for template in loss[:2])
        for template in (*record.poles, *record.phases, *(cut.where for cut in record.cuts), *losses):
            assert fill(template, record, call_of(record)).free <= set(record.parameters)


@pytest.mark.parametrize("name", [name for name, record in constants.RECORDS.items() if record.digits])
def test_a_constant_has_sympys_digits(name):
    record = constants.RECORDS[name]
    exact = getattr(sp, record.sympy).evalf(50)
    assert abs(sp.Float(record.digits, 50) - exact) < 1e-34
    assert evaluate_complex(parse(name)) == float(exact)
