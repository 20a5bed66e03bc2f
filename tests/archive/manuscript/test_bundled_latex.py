"""All that is typeset for the bundled papers reads back."""

from dataclasses import replace

import pytest

import eqarchive
from eqarchive.manuscript import read
from eqengine.expr import chains, tree
from eqengine.syntax import to_latex

pytestmark = pytest.mark.slow

PAPERS = ["chatterjee", "fenby", "mallik", "npl", "pearson", "stark"]
MINUS = tree.name("-")


def factors(node, power=1):
    if node.op in ("mul", "inv"):
        return [each for arg in node.args for each in factors(arg, -power if node.op == "inv" else power)]
    if node.op == "neg":
        return [(MINUS, 1), *factors(node.args[0], power)]
    return [] if node is tree.ONE else [(node, power)]


def terms(node):
    return [each for arg in node.args for each in terms(arg)] if node.op == "add" else [node]


def form(node):
    """What the page shows of a tree, but for the names of symbols. A subscript may be an index or a name."""
    if node.op in ("mul", "inv", "neg"):
        return [(form(factor), power) for factor, power in sorted(factors(node), key=lambda pair: -pair[1])]
    if node.op in ("name", "index"):
        return node is MINUS
    text = "" if node.op in tree.SYMBOLS | tree.BINDERS else node.text
    return node.op, text, [form(arg) for arg in (terms(node) if node.op == "add" else node.args)]


@pytest.mark.parametrize("paper", PAPERS)
def test_a_typeset_paper_reads_back(paper, tmp_path):
    formulas = [item.formula for item in eqarchive.paper(paper) if hasattr(item, "formula")]
    links = [link for formula in formulas for link in chains.links(formula.relation)]

    def read_back(declared):
        path = tmp_path / "paper.tex"
        printed = (to_latex(f.relation, {n: declared(v) for n, v in f.variables.items()}) for f in formulas)
        path.write_text("".join(f"\\[ {latex} \\]\n" for latex in printed), "utf-8")
        return read(path).relations

    assert [link.reason for link in read_back(lambda variable: variable)] == [""] * len(links)
    # A symbol's own LaTeX may be an expression, such as a square, and then it is read as one.
    plain = read_back(lambda variable: replace(variable, latex=""))
    assert [form(link.node) for link in plain] == [form(link) for link in links]
