"""Pages and calculators, on a paper that uses every feature."""

import json
import math

import pytest
from scipy import optimize, special

SUPPORTED = {
    "printed": "(1)",
    "derived": "(3)",
    "premise": "(2)",
    "dimensions": "half_circle",
    "none": "helmholtz",
}


@pytest.fixture
def visit(tab, sampler_site):
    def go(label):
        tab.goto(
            (sampler_site / (label if label.endswith(".html") else f"papers/sampler/{label}.html")).as_uri()
        )
        return tab

    return go


def calculate(page, **values):
    for name, text in values.items():
        page.locator(f'input[data-reads="{name}"]').first.fill(str(text))
    return float(page.locator("output").first.get_attribute("data-re"))


def test_a_page_offers_its_equation_as_code(visit):
    offered = visit("1").locator("button[data-copy]")
    assert offered.all_inner_texts()[-5:] == ["C", "Fortran", "Julia", "Octave", "NumPy"]
    exec(offered.last.get_attribute("data-copy"), names := {})
    assert names["sampler_1"](c=3e8, f=2e9) == 0.15


def test_the_value_and_the_curve_follow_an_input(visit):
    page = visit("1")
    assert page.input_value('input[data-reads="f"]') == "4.27e8"  # from the paper's example
    before = page.wait_for_selector(".curve").get_attribute("d")
    assert calculate(page, f="2 GHz", c=3e8) == pytest.approx(0.15, rel=1e-14)
    page.wait_for_function("old => document.querySelector('.curve').getAttribute('d') !== old", arg=before)
    page.locator('input[data-slides="f"]').fill("0")
    assert calculate(page) == pytest.approx(300, rel=1e-14)


@pytest.mark.parametrize(
    ("label", "values", "expected"),
    [
        ("2", {"f": 50}, 0.02),
        ("4", {"x": "90 deg"}, special.j0(math.pi / 2)),
        ("4", {"x": "-pi/4"}, special.j0(math.pi / 4)),
        ("quadratic", {"y": 2}, 1),  # the lesser of the roots 1 and 2
        ("quadratic", {"y": -4}, 4),  # the positive one of -1 and 4
        ("mean", {"w": "1, 2, 6"}, 3),
        ("stepped", {"x": 1.3}, 1.3**2 / 2),
        ("field", {"x": 1}, math.cos(1)),
        ("phasor", {"z": "75 - j25"}, -25),
        ("phasor", {"z": "0.5∠30°"}, 0.25),
    ],
)
def test_calculators_give_known_values(visit, label, values, expected):
    assert calculate(visit(label), **values) == pytest.approx(expected, rel=1e-12)


def test_a_two_sided_bessel_series_is_summed_past_its_argument(visit):
    form = visit("4").locator("form.calculator").nth(1)
    assert calculate(form, x=60) == pytest.approx(math.cos(60), rel=1e-11)


@pytest.mark.parametrize(
    ("label", "values", "remark"),
    [
        ("1", {"f": "-3"}, "f must be positive"),
        ("1", {"f": "3 m"}, "f must be a number"),
        ("1", {"f": "1,5"}, "f must be a number"),
        ("1", {"f": ""}, "f must be a number"),
        ("half_circle", {"x": 2}, "complex number"),
        ("cancelling", {"x": 0}, "no finite value"),
        ("quadratic", {"y": 3}, "No allowed value"),
    ],
)
def test_a_calculator_says_why_it_has_no_value(visit, label, values, remark):
    page = visit(label)
    assert math.isnan(calculate(page, **values))
    assert remark in page.inner_text(".remark")


def test_digits_lost_to_cancellation_are_not_shown(visit):
    page = visit("cancelling")
    calculate(page, x=1e-6)  # plain doubles give 0.50004445
    assert page.inner_text("output") == "0.5"
    calculate(page, x=1e-9)  # and here 0
    assert "±" in page.inner_text("output")
    assert "cancel" in page.inner_text(".remark")


def test_a_calculator_warns_outside_a_condition(visit):
    page = visit("small")
    assert not page.is_visible(".breach")
    assert calculate(page, x=2) == pytest.approx(math.sin(2))
    assert page.is_visible(".breach")


def test_a_calculator_warns_when_a_positive_quantity_comes_out_negative(visit):
    page = visit("gap")
    assert calculate(page, x=3) == -1
    assert "should not be negative" in page.inner_text(".remark")


def test_with_no_closed_form_crossings_are_listed_and_poles_are_not(visit):
    text = visit("transcendental").wait_for_selector(".crossings:not(:empty)").inner_text()
    brackets = [(1, 1.5), (4, 4.7), (7, 7.85)]
    roots = [optimize.brentq(lambda u: math.tan(u) - 2 * u, *ends) for ends in brackets]
    assert [float(x) for x in text.partition("=")[2].split(",")] == pytest.approx(roots, rel=1e-6)


@pytest.mark.parametrize(
    ("label", "reason"), [("airy", "needs airyai"), ("slow", "too slowly"), ("helmholtz", "unspecified")]
)
def test_a_page_without_a_calculator_gives_the_reason(visit, label, reason):
    assert reason in visit(label).inner_text(".no-calculator")


def test_an_erratum_shows_both_readings_with_a_counterexample(visit):
    page = visit("3")
    assert page.locator(".reads mfrac").count() == 1
    assert page.locator(".right mfrac").count() == 0
    assert page.locator(".readings .differs").all_text_contents() == ["T", "T"]
    assert "Counterexample" in page.inner_text("#erratum")
    assert page.locator(".relations a").evaluate_all("links => links.map(a => a.href.split('/').pop())") == [
        "1.html",
        "2.html",
    ]
    assert "Used by" in visit("1").inner_text(".relations")


def test_an_equation_with_no_example_is_worked_at_a_typical_point(visit):
    page = visit("2")
    frequency = float(page.input_value('input[data-reads="f"]'))
    assert 1e6 < frequency < 1e9
    assert "typical point" in page.inner_text("#examples")
    assert f"{1 / frequency:.5e}"[:5] in page.inner_text(".answer")


def test_the_report_names_what_is_not_covered(visit):
    gaps = dict(text.split(": ") for text in visit("verification.html").locator(".aside").all_inner_texts())
    assert gaps["Lost from the source text"] == "(5)."
    page = visit("verification.html")
    listed = {level: page.inner_text(f"#paper-sampler dt:has(.{level}) + dd") for level in SUPPORTED}
    assert [level for level, name in SUPPORTED.items() if name not in listed[level]] == []


def test_the_front_page_leads_with_equations_and_counts_dimensions_apart(visit):
    page = visit("index.html")
    assert [page.inner_text(f".totals .{level} dd") for level in ("printed", "derived", "premise")] == [
        "1"
    ] * 3
    counts = dict(text.rsplit(" ", 1) for text in page.locator(".tally > span:has(.badge)").all_inner_texts())
    assert int(counts.pop("dimensions")) > 10
    assert counts == {"proved": "2", "supported": "1", "erratum": "1", "refuted": "2"}


def test_a_refuted_claim_is_not_stated_as_a_fact_and_shows_what_is_wrong(visit):
    check = visit("checks/sampler.html").locator("#check-wrong")
    assert check.locator(".claim").inner_text() == "Claimed, but not so: Sines add"
    assert visit("checks/sampler.html").locator("#check-halved .ratio math").all_text_contents() == ["2"]
    assert visit("checks/sampler.html").locator("[id='check-3.source'] .repairs .differs").count()


def test_an_inexpressible_equation_is_typeset_and_reported(visit):
    assert "ce" in visit("6").text_content(".plate math")
    assert (
        "Beyond our expression language: (6)."
        in visit("verification.html").locator(".aside").all_inner_texts()
    )


def test_copy_buttons_fill_the_clipboard(visit):
    page = visit("1")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.click("text=LaTeX")
    page.wait_for_selector("text=Copied")
    assert page.evaluate("navigator.clipboard.readText()") == r"\lambda = \frac{c}{f}"


def test_a_long_equation_wraps_and_scrolls_within_a_phone_screen(visit):
    page = visit("long")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    tops = page.locator(".plate math > mrow").evaluate_all(
        "terms => terms.map(t => t.getBoundingClientRect().top)"
    )
    assert max(tops) - min(tops) > 40
    assert page.locator(".plate .formula").evaluate("box => box.scrollWidth > box.clientWidth")


def test_a_link_to_a_check_opens_it(visit):
    page = visit("papers/sampler.html")
    page.click("text=Sines add")
    page.wait_for_selector("#check-wrong[open] .counterexample")


def test_downloads_keep_missing_values_and_defuse_formulas(sampler_site):
    assert (sampler_site / "papers/sampler/table1.csv").read_text().splitlines()[2:] == [
        "'=1+1,30,",
        "high,,missing",
    ]
    (paper,) = json.loads((sampler_site / "archive.json").read_text())["papers"]
    items = {item["id"]: item for item in paper["items"]}
    assert items["sampler:3"]["source_reads"] == "wavelength = c/T"
    assert items["sampler:table1"]["columns"][1]["values"] == [1.5, 30, None]
    assert all((sampler_site / item["page"]).is_file() for item in items.values())
