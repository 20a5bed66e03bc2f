import re
from pathlib import Path

import pytest

from eqengine.errors import ParseError
from eqengine.functions.table import FUNCTIONS
from eqengine.syntax import parse, to_text


def refusal(text):
    with pytest.raises(ParseError) as caught:
        parse(text)
    return str(caught.value)


@pytest.mark.parametrize(
    "name", ["mathieu", "whittaker", "struvel", "erfcx", "DiracDelta", "meijerg", "marcumq"]
)
def test_a_function_that_is_lacking_is_reported_as_that(name):
    assert "lacks it" in refusal(f"{name}(1)")
    assert "Did you mean" not in refusal(f"{name}(1)")


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("sqr", "'sqrt'"),
        ("sni", "'sin'"),
        ("BesselJ", "'besselj'"),
        ("legendr", "'legendre'"),
        ("Hyper", "'hyper'"),
        ("jv", "besselj(nu, z)"),
        ("hyp2f1", "hyper((a, b), (c,), z)"),
        ("k_0", "k_0*(...)"),
    ],
)
def test_a_slip_or_another_librarys_name_gets_ours(typed, advice):
    assert advice in refusal(f"{typed}(1)")


def test_the_lists_of_hyper_may_be_empty_square_or_lack_a_last_comma():
    assert to_text(parse("hyper([], [1/2], 3)")) == "hyper((), (1/2,), 3)"
    assert parse("hyper((1, 2,), (3), 4)") is parse("hyper((1, 2), (3,), 4)")
    assert "two lists" in refusal("hyper(1, 2, 3, 4)")
    assert "limit of 6" in refusal("hyper((1, 2, 3, 4, 5, 6, 7), (), 0)")


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda n: "(" * n + "1" + ")" * n, 40),
        (lambda n: "1^" * n + "1", 40),
        (lambda n: "0." + "3" * n, 400),
        (lambda n: "3" * (n - 1) + ".3e-5", 400),
    ],
)
def test_what_is_exactly_at_a_limit_is_accepted(make, limit):
    parse(make(limit))
    assert f"limit of {limit}" in refusal(make(limit + 1))


def test_the_manual_lists_every_function():
    page = (Path(__file__).parents[3] / "docs/functions.md").read_text("utf-8")
    listed = set(re.findall(r"`(\w+\(\w.*?\))`", page[: page.index("```")]))
    assert listed == {signature for signature in FUNCTIONS if not signature.startswith("hyper")}
