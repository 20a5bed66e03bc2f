"""The site of the bundled papers. It is built once, so these tests share a file and an xdist group."""

import cmath
import csv
import json
import warnings
from html.parser import HTMLParser
from itertools import islice
from urllib.parse import unquote, urlsplit

import numpy as np
import pytest

import eqarchive
from eqarchive.cli.reports.details import find_supports
from eqarchive.site import build_site
from eqarchive.site.calculators.calculator_spec import both_sides, explicit
from eqarchive.site.calculators.typical_point import candidates, value_at
from eqarchive.site.content.explorers import data_path, explorers_of
from eqarchive.site.typesetting.wording import typed_number

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("whole_site")]

FAULTS = """async () => {
  await document.fonts.ready;
  const faults = [];
  if (document.documentElement.scrollWidth > innerWidth) faults.push("wider than the screen");
  if (document.querySelector("merror, .untypeset, .problematic")) faults.push("untypeset mathematics");
  const formulas = [...document.querySelectorAll("math")];
  if (formulas.some((math) => math.textContent.includes("\\\\"))) faults.push("raw TeX");
  if ([...document.images].some((image) => !image.alt)) faults.push("an image without alt text");
  if ([...document.fonts].some((font) => font.status === "error")) faults.push("no maths font");
  return faults;
}"""

CALCULATE = """(form, texts) => {
  for (const box of form.querySelectorAll("[data-reads]")) box.value = texts[box.dataset.reads];
  form.dispatchEvent(new Event("input"));
  const outputs = [...form.querySelectorAll("output")];
  return outputs.map(({ dataset }) => [dataset.re, dataset.im, dataset.error].map(Number));
}"""


class Markup(HTMLParser):
    """The ids of a page, what it refers to, and its calculators."""

    def __init__(self, path):
        super().__init__()
        self.ids, self.references, self.calculators, self.programs = set(), [], [], []
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attrs):
        found = dict(attrs)
        self.ids.add(found.get("id"))
        self.references += [(tag, found[name]) for name in ("href", "src") if name in found]
        if "data-calculator" in found:
            self.calculators.append((found["data-equation"], json.loads(found["data-calculator"])))
        if found.get("data-copy", "").startswith("import eqarchive"):
            self.programs.append(found["data-copy"])


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build_site([], tmp_path_factory.mktemp("archive") / "site").parent


@pytest.fixture(scope="module")
def pages(site):
    return {path: Markup(path) for path in sorted(site.rglob("*.html"))}


@pytest.fixture(scope="module")
def items():
    return [item for paper in eqarchive.papers() for item in paper]


def test_every_paper_and_item_has_its_page(site, pages, items):
    assert {site / each.page for each in [*eqarchive.papers(), *items]} <= pages.keys()
    archive = json.loads((site / "archive.json").read_text("utf-8"))
    assert {item["id"] for paper in archive["papers"] for item in paper["items"]} == {
        item.id for item in items
    }


@pytest.mark.parametrize(
    ("id", "support"),
    [
        ("pearson:1", "printed"),
        ("chatterjee:104", "derived"),
        ("fenby:44a", "derived"),
        ("mallik:dee_loop", "premise"),
        ("stark:co_index", "definition"),
        ("mallik:20", "definition"),
    ],
)
def test_the_page_the_json_and_show_agree_on_support(site, id, support):
    item = eqarchive.get(id)
    papers = json.loads((site / "archive.json").read_text("utf-8"))["papers"]
    assert [each["support"] for paper in papers for each in paper["items"] if each["id"] == id] == [support]
    assert f'class="badge level {support}"' in (site / item.page).read_text("utf-8")
    assert find_supports(item, eqarchive.paper(item.paper))[item.label].level == support


def test_the_errata_list_only_what_the_source_gets_wrong_and_mark_each_difference(site, tab):
    tab.goto((site / "errata.html").as_uri())
    assert tab.locator(".readings").count() > 15
    assert tab.locator(".readings:not(:has(.differs))").count() == 0
    assert set(tab.locator("article .badge").all_inner_texts()) == {"refuted"}


def test_every_link_and_anchor_leads_somewhere_and_nothing_remote_is_loaded(pages):
    broken = []
    for path, page in pages.items():
        for tag, address in page.references:
            parts = urlsplit(address)
            target = (path.parent / unquote(parts.path)).resolve() if parts.path else path
            if parts.scheme or parts.netloc:
                sound = tag == "a"
            else:
                sound = target.is_file() and (
                    not parts.fragment or unquote(parts.fragment) in pages[target].ids
                )
            broken += [] if sound else [(path.name, address)]
    assert broken == []


def test_every_plot_offers_its_data(site, items):
    figures = [item for item in items if item.kind == "figure"]
    plots = [figure for figure in figures if "Download the data" in (site / figure.page).read_text("utf-8")]
    assert len(plots) > len(figures) / 2
    for figure in plots:
        rows = list(csv.DictReader((site / figure.page).with_suffix(".csv").read_text("utf-8").splitlines()))
        assert any(row["x"] and row["y"] for row in rows), figure.id
        assert all(row["x_label"] and row["y_label"] for row in rows), figure.id


def test_the_python_offered_for_copying_runs(pages, capsys):
    programs = [program for page in pages.values() for program in page.programs]
    assert len(programs) > 100
    for program in programs:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", eqarchive.ValidityWarning)  # some of a paper's examples stray
            exec(program, {})
        assert capsys.readouterr().out, program


def test_no_page_has_a_fault_in_the_browser(pages, tab):
    faults = {}
    for path in pages:
        tab.goto(path.as_uri())
        faults[path] = tab.evaluate(FAULTS)
    assert {path: found for path, found in faults.items() if found} == {}


@pytest.mark.parametrize(
    ("words", "wanted"),
    [("beamwidth", "papers/fenby/beamwidth.html"), ("noise figure", "papers/pearson/1.html")],
)
def test_search_finds_what_a_reader_would_type(site, tab, words, wanted):
    tab.set_viewport_size({"width": 1280, "height": 800})
    tab.goto((site / "index.html").as_uri())
    tab.fill(".sidebar-search", words)
    tab.press(".sidebar-search", "Enter")
    tab.click(f'#search-results a[href="{wanted}"]:has(+ .context)')
    tab.wait_for_url(f"**/{wanted}*")


def in_python(equation, spec, point):
    """What a caller gets; or, for the sides of a relation and what cannot be called, ball arithmetic."""
    formula = equation.formula
    layout = explicit(formula) or both_sides(formula)
    unknown = spec["unknown"]["name"] if spec["unknown"] else layout.outputs[0].variable and formula.subject
    if not unknown:
        return [value_at(output.value, point, formula.variables) for output in layout.outputs]
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", eqarchive.ValidityWarning)
            return [complex(equation.solve(unknown, **point) if spec["unknown"] else equation(**point))]
    except (eqarchive.DomainError, eqarchive.NoSolution):
        return [complex("nan")]


def test_every_calculator_agrees_with_python(pages, tab):
    wrong, compared, cancelled = [], 0, 0
    tab.add_init_script("requestAnimationFrame = () => 0")  # plots are slow, and are drawn in the test above
    for path, page in pages.items():
        if page.calculators:
            tab.goto(path.as_uri())
        for id, spec in page.calculators:
            equation, form = eqarchive.get(id), tab.locator(f'form[data-equation="{id}"]')
            if form.locator('output[data-re="NaN"]').count():
                wrong.append((id, "it opens with no value"))
            variables = equation.formula.variables
            inputs = [variables[each["name"]] for each in spec["inputs"]]
            conditions = [
                c for c in equation.formula.expanded_conditions if c.free <= {v.name for v in inputs}
            ]
            for point in islice(candidates(inputs, conditions, variables), 0, 60, 15):
                found = form.evaluate(
                    CALCULATE, {name: typed_number(value, 17) for name, value in point.items()}
                )
                for (re, im, error), want in zip(found, in_python(equation, spec, point), strict=True):
                    got = complex(re, im)
                    compared += cmath.isfinite(want)
                    if abs(got - want) <= 1e-9 * abs(want) or not (
                        cmath.isfinite(got) or cmath.isfinite(want)
                    ):
                        continue
                    # Where terms all but cancel, the page must have owned to its rounding error.
                    cancelled += 1
                    if not abs(got - want) <= 10 * error:
                        wrong.append((id, point, got, want))
    assert wrong == []
    assert compared > 500
    assert cancelled < compared / 50


EXPLORERS = {
    paper[label]: explorer for paper in eqarchive.papers() for label, explorer in explorers_of(paper).items()
}
SHOWN = """form => ({
  cautions: [...form.querySelectorAll(".cautions p")].map((p) => p.textContent),
  readings: [...form.querySelectorAll(".figures div")].map((row) =>
    [...row.children].map((cell) => cell.textContent)),
  // What the arrow keys read along each panel's first curve.
  curves: [...form.querySelectorAll("figure:not([hidden])")].map((figure) =>
    ["Home", "ArrowRight", "PageUp", "End"].map((key) => {
      figure.querySelector("svg").dispatchEvent(new KeyboardEvent("keydown", { key }));
      return figure.querySelector(".readout").textContent.split(": ").at(-1).split(" at ");
    })),
})"""


def number(text):
    plain = text.translate(str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789"))
    if plain != text.replace("−", "-"):  # a power of ten
        plain = plain.replace("×10", "e") if "×" in plain else plain.replace("10", "1e", 1)
    return float("nan" if plain == "none" else plain)


def assert_shows(form, model, explorer, setting):
    shown = form.evaluate(SHOWN)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", eqarchive.ValidityWarning)
        try:
            view = explorer.view(model, **setting)
        except (eqarchive.DomainError, eqarchive.NoSolution) as error:
            view = str(error).removeprefix(f"{model.id}: ")
    if isinstance(view, str):
        assert (shown["curves"], shown["cautions"]) == ([], [f"No answer: {view}."])
        return
    assert bool(shown["cautions"]) == any(each.category is eqarchive.ValidityWarning for each in caught)
    assert [label for label, _ in shown["readings"]] == list(view.readings)
    for (_, text), value in zip(shown["readings"], view.readings.values(), strict=True):
        assert text == value or number(text) == pytest.approx(value, rel=6e-4, nan_ok=True), setting
    panels = view.panels if isinstance(view.panels, list) else [view.panels]
    for read, panel in zip(shown["curves"], panels, strict=True):
        wanted = np.transpose(panel.series[0].points())[[0, 1, 11, -1], ::-1]
        found = np.array([list(map(number, pair)) for pair in read])
        assert found == pytest.approx(wanted, rel=6e-4, nan_ok=True), setting


def test_the_main_results_have_explorers_and_each_is_under_a_megabyte(site):
    wanted = """chatterjee:slab_guide_modes chatterjee:slab_guide_fields fenby:ring_pattern fenby:min_elements
        fenby:ring_field mallik:active_modes mallik:threshold_coupling pearson:stagger_pair pearson:amplifier
        stark:best_fit_field_db"""
    assert set(wanted.split()) <= {model.id for model in EXPLORERS}
    assert max((site / data_path(model)).stat().st_size for model in EXPLORERS) < 1e6


@pytest.mark.parametrize("model", EXPLORERS, ids=lambda model: model.id)
def test_an_explorer_agrees_with_python_as_the_keyboard_moves_each_control(site, tab, model):
    explorer = EXPLORERS[model]
    tab.goto((site / model.page).as_uri())
    form = tab.locator(f'[data-explorer="{model.id}"]')
    opening = {control.name: control.values[control.first] for control in explorer.controls}
    assert_shows(form, model, explorer, opening)
    setting = dict(opening)
    for control in explorer.controls:
        # Each is left at its second value, so that the later ones are not tried at the opening setting alone.
        for key, position in (
            ("End", -1),
            ("Home", 0),
            ("ArrowDown" if control.is_menu else "ArrowRight", 1),
        ):
            form.locator(f'[data-control="{control.name}"]').press(key)
            setting[control.name] = control.values[position]
            assert_shows(form, model, explorer, setting)
    form.locator("[type=reset]").press("Enter")
    tab.evaluate("new Promise((done) => setTimeout(done))")
    assert_shows(form, model, explorer, opening)


def test_the_ring_s_explorer_shows_a_plain_sum_of_phasors(site, tab):
    """It opens at 32 elements on five wavelengths. Bearings run from -180° in steps of 1°."""
    tab.goto((site / "papers/fenby/ring_pattern.html").as_uri())
    plot = tab.locator("[data-explorer] figure").first
    for key in ("ArrowDown", "PageUp", "PageUp"):
        plot.locator("svg.plot").press(key)
    level, bearing = map(
        number, plot.locator(".readout").inner_text().removeprefix("This array: ").split(" at ")
    )
    phi = 2 * np.pi * np.arange(32) / 32
    field = np.exp(5j * np.pi * (np.cos(phi - np.radians(20)) - np.cos(phi))).mean()
    assert (level, bearing) == pytest.approx((20 * np.log10(abs(field)), 20), abs=0.01)
