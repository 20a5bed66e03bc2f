import pytest
import sympy

from eqengine.errors import ParseError
from eqengine.expr.variables import Variable
from eqengine.syntax import normalise_name, parse, to_text
from eqengine.transforms.symbolic import to_sympy

NAMES = "a b c x y n t I E N S Q gamma beta lambda lambda_0 mu omega Omega Z0 hbar Deltaf"
DECLARED = {name: Variable(name) for name in NAMES.split()}


def value(text, **at):
    expression = to_sympy(parse(text, DECLARED), DECLARED)
    return expression.subs({symbol: at[symbol.name] for symbol in expression.free_symbols})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("10^3", 1000),
        ("2*3^2+4", 22),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1*6", 3),
        ("12/2/3", 2),
        ("12/2*3", 18),
        ("1 - 2 - 3", -4),
        ("[1 + 2]*3", 9),
        ("0.1 + 0.2 - 0.3", 0),
        ("2.998e8", 299_800_000),
        ("Rational(1, 4)", sympy.Rational(1, 4)),
        ("j^2", -1),
        ("log10(1000)", 3),
        ("log(8, 2)", 3),
        ("4*arctan(1)", sympy.pi),
    ],
)
def test_arithmetic_is_exact_and_groups_as_in_print(text, expected):
    assert sympy.simplify(value(text) - expected) == 0


@pytest.mark.parametrize("name", ["I", "E", "N", "S", "Q", "gamma", "beta", "lambda", "Z0"])
def test_a_declared_symbol_wins_over_a_built_in_name(name):
    assert value(f"{name}^2*a", a=2, **{name: 3}) == 18


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("a − b", "a - b"),
        ("a – b", "a - b"),
        ("a × b · c ÷ x", "a*b*c/x"),
        ("x² + y³", "x^2 + y^3"),
        ("xⁿ⁺¹", "x^(n + 1)"),
        ("2.998×10⁸", "2.998*10^8"),
        ("2·10⁻³", "2*10^(-3)"),
        ("2*π*λ₀", "2*pi*lambda_0"),
        ("\u00b5*\u03bc", "mu*mu"),
        ("\u2126 + \u03a9", "Omega + Omega"),
        ("ℏ*ω", "hbar*omega"),
        ("\u2206f", "Deltaf"),
        ("a\u00a0+\u2009b\u200b", "a + b"),
        ("1/√2", "1/sqrt(2)"),
        ("√(a + b)", "sqrt(a + b)"),
        ("½*a", "(1/2)*a"),
        ("𝑎＋𝑏", "a + b"),
        ("a ≤ b", "a <= b"),
        ("a == b", "a = b"),
        ("a**2", "a^2"),
        ("ln(a)", "log(a)"),
        ("0 < x < 2", "0 < x and x < 2"),
    ],
)
def test_pasted_text_reads_as_its_plain_spelling(pasted, plain):
    assert parse(pasted, DECLARED) is parse(plain, DECLARED)


def test_a_name_has_one_spelling_wherever_it_is_typed():
    assert [normalise_name(name) for name in ("λ₀", "\u00b5_r", " R_g ")] == ["lambda_0", "mu_r", "R_g"]


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("2x", "2*x"),
        ("a(b + c)", "a*(...)"),
        ("ωt", "omega*t"),
        ("1,5", "1.5"),
        ("1,500*x", "1500"),
        ("sin(1,5)", "not a comma"),
        ("log(1,5)", "ambiguous"),
        ("1·5*x", "1.5 or 1*5"),
        ("1 000", "no spaces"),
        ("x²3", "sign is missing"),
        ("sin x", "sin(...)"),
        ("sin²(x)", "sin(x)^2"),
        ("√2*x", "sqrt(...)"),
        ("|x|", "Abs(x)"),
        ("e^x", "exp(x)"),
        ("sine(x)", "'sin"),
        ("lamda", "'lambda'"),
        (r"\frac{a}{b}", "not LaTeX"),
        ("n!", "factorial"),
        ("(a + b", "')'"),
        ("1/(2 - 2)", "division by zero"),
        ("Integral(x, x)", "needs limits"),
        ("(a < b) + 1", "comparison"),
    ],
)
def test_a_slip_is_refused_with_advice(text, advice):
    with pytest.raises(ParseError) as raised:
        parse(text, DECLARED)
    assert advice in str(raised.value)


@pytest.mark.parametrize(
    "text", ['len("abc")', "__import__(a)", "a.real", "exec(a)", "a if b else c", "lambda: a", "a[0]", "a; b"]
)
def test_python_is_not_an_expression(text):
    with pytest.raises(ParseError):
        parse(text, DECLARED)


@pytest.mark.parametrize(
    "text",
    [
        "7^(10^9)",
        "9^9^9^9",
        "(10^1000)^1000",
        "2^(10^30 + 10^9 - 10^30)",
        "2^floor(1/sin(1e-300))",
        "factorial(10^6)",
        "factorial(factorial(20))",
        "legendre(10^6, x)",
        "1e999999999",
        "9" * 500,
        "(" * 100 + "x" + ")" * 100,
        "-" * 100 + "x",
        "x + " * 5000 + "x",
        "Derivative(x, x, 12, x, 12)",
    ],
    ids=lambda text: text[:30],
)
def test_what_would_exhaust_the_machine_is_refused(text):
    with pytest.raises(ParseError, match="limit"):
        parse(text, DECLARED)


@pytest.mark.parametrize(
    "text", ["1.0001^10000", "10^log10(1234.5)", "2^(1/sqrt(1.2345))", "factorial(170)", "1^" * 35 + "1"]
)
def test_the_limits_are_well_above_real_use(text):
    assert not parse(text).free


def test_terms_keep_the_order_typed():
    assert to_text(parse("x - x + c*b/a", DECLARED)) == "x - x + c*b/a"
