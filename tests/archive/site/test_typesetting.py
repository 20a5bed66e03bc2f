from itertools import combinations
from xml.etree.ElementTree import fromstring

import pytest

from eqarchive.site.content.figures import for_dark_page
from eqarchive.site.layout.graph import NODE_HEIGHT, lay_out
from eqarchive.site.typesetting.mathml import TeXError, to_mathml
from eqarchive.site.typesetting.typesetter import paragraphs
from eqarchive.site.typesetting.wording import shown_number, unit_text
from eqengine.functions.table import FUNCTIONS
from eqengine.syntax import parse, to_latex


@pytest.mark.parametrize("signature", FUNCTIONS)
def test_every_function_can_be_typeset(signature):
    arguments = [f"{100 + place}*a/2" for place in range(len(FUNCTIONS[signature].parameters))]
    call = parse(FUNCTIONS[signature].spell(arguments), undeclared=True)
    shown = "".join(fromstring(to_mathml(to_latex(call))).itertext())
    assert all(argument[:3] in shown for argument in arguments)
    assert "\\" not in shown


@pytest.mark.parametrize(
    "latex",
    [
        r"\frac{a}{b",
        "a}",
        r"\left( a",
        r"a \right)",
        "x^",
        r"\frac{a}",
        r"\input{secret}",
        r"\def\a{b}",
        "{}",
        "\\",
    ],
)
def test_bad_tex_is_refused(latex):
    with pytest.raises(TeXError, match="cannot typeset"):
        to_mathml(latex)


@pytest.mark.parametrize("latex", [r"\text{<script>}", r'a\hspace{1em" onclick="x}', r"a\hspace{9999em}"])
def test_tex_cannot_add_elements_or_attributes(latex):
    try:
        root = fromstring(to_mathml(latex))
    except TeXError:
        return
    assert {element.tag for element in root.iter()} <= {"math", "mi", "mtext", "mspace"}
    assert {value for element in root.iter() for value in element.attrib.values()} <= {"1em"}


def test_a_displayed_line_may_break_before_a_sign_but_not_inside_brackets():
    root = fromstring(to_mathml(r"y = - a + \left(b - c\right)", display=True))
    assert ["".join(term.itertext()) for term in root] == ["y", "=−a", "+(b−c)"]


def test_numbers_units_and_paragraphs_read_as_in_print():
    assert shown_number(-1.5e-9) == "−1.5×10⁻⁹"
    assert unit_text("uV*ohm/m^2") == "µV·Ω/m²"
    assert paragraphs("one\ntwo\n") == ["one", "two"]
    assert paragraphs("one\nline\n\ntwo\n") == ["one\nline", "two"]


def test_a_dark_figure_swaps_black_and_white_and_keeps_references():
    dark = for_dark_page('<svg a="1"><use href="#000000" style="fill: #ffffff; stroke: #000000"/></svg>')
    assert (
        dark == '<svg fill="#e0e0e0" a="1"><use href="#000000" style="fill: #141414; stroke: #e0e0e0"/></svg>'
    )


def test_a_graph_runs_left_to_right_without_overlaps_or_implied_edges():
    edges = [("a", "b"), ("b", "c"), ("a", "c"), ("a", "d"), ("e", "c"), ("x", "y")]
    large, small = lay_out(dict.fromkeys("abcdexy", 30), edges)
    assert set(small.boxes) == {"x", "y"}
    assert set(large.paths) == set(edges) - {("a", "c"), ("x", "y")}
    assert all(large.boxes[start].x + 30 < large.boxes[stop].x for start, stop in large.paths)
    assert all(p.x != q.x or abs(p.y - q.y) >= NODE_HEIGHT for p, q in combinations(large.boxes.values(), 2))


def test_a_graph_with_a_cycle_is_still_drawn():
    (layout,) = lay_out(dict.fromkeys("abc", 30), [("a", "b"), ("b", "a"), ("c", "b")])
    assert len(layout.paths) == 3
    assert min(box.x for box in layout.boxes.values()) >= 0
