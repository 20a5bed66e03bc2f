"""An imported paper loads and checks as it stands, and says what is left to do."""

import math
from pathlib import Path

import pytest
import yaml

import eqarchive
from eqarchive.importing.outline import Entry, Outline

LINE = r"""\title{A line: its "impedance"} \author{A. Writer}
\section{The line}
With $v = 1/\sqrt{LC}$,
\begin{equation} \label{eq:z} Z = \sqrt{L/C} \end{equation}
where $L$ is the inductance per length in H/m, $C$ is the capacitance per length in F/m and $Z$ is the
impedance in ohm. Then
\begin{equation} \frac{Z v L}{4} = \frac{L}{4C} \end{equation}
\section{A load}
\begin{align}
  \Gamma(s) &= \frac{R - Z}{R + Z} \\
  \tau &= 1 + \Gamma(s) = \frac{2R}{R + Z}
\end{align}
\[ d = 3\,\mathrm{km} + x \]
\begin{equation} P \propto \tau^2 \end{equation}
\begin{equation} I = C \frac{du}{dt} \end{equation}
"""


@pytest.mark.slow
def test_a_manuscript_becomes_a_paper_that_evaluates_and_checks(run):
    Path("line.tex").write_text(LINE)
    assert run("import line.tex").status == 0
    paper, text = eqarchive.paper("line.yaml"), Path("line.yaml").read_text()
    assert (paper.title, paper.file.authors[0].name) == ('A line: its "impedance"', "A. Writer")
    assert [section.title for section in paper.file.sections] == ["The line", "A load"]
    assert (paper["1"].section, paper["4b"].section) == ("1", "2")
    assert paper["1"](L="250 nH/m", C="100 pF/m") == pytest.approx(math.sqrt(2500))
    assert paper["3"](R=150, Z=50) == 0.5
    assert paper["4b"](R=150, Z=50) == 1.5
    assert paper["line13"](x=1) == 3001
    assert paper["5"].status == "inexpressible"
    assert paper["6"].formula.variables["u"].of == ("t",)
    assert "\\Gamma" in paper["3"].latex
    assert "  R: {meaning: ''}  # TODO meaning, unit\n" in text

    results = {result.id: result for result in eqarchive.check("line.yaml")}
    assert all(result.ok for result in results.values())
    assert set(results["2.follows"].premises) == {"line:inline3", "line:1"}
    assert set(results["4b.follows"].premises) == {"line:3", "line:4a"}
    assert "1.dimensions" in results


@pytest.mark.slow
def test_what_would_not_load_or_pass_is_left_as_a_comment(run):
    Path("fall.md").write_text(
        "$$ s = g t $$ {#eq-fall}\n"
        "where $s$ is the distance in m, $g$ is the acceleration in m/s² and $t$ is the time in s.\n"
        "$$ \\mathbf{p} = g $$ {#eq-mixed}\n"
    )
    assert run("import fall.md --out other.yaml").status == 0
    text = Path("other.yaml").read_text()
    assert [item.id for item in eqarchive.paper("other.yaml")] == ["other:eq-fall"]
    assert "the text gives m, but then the dimensions of eq-fall do not agree" in text
    assert "  #   relation: p = g\n" in text
    assert run("check other.yaml").status == 0


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("import notes.tex", "nothing is overwritten"),
        ("import notes.tex --out notes.tex", "must end in .yaml"),
        ("import notes.tex --out nowhere/new.yaml", "no folder"),
        ("import missing.tex", "missing.tex"),
        ("import prose.md", "nothing to import"),
    ],
)
def test_a_refused_import_writes_nothing(run, command, message):
    Path("notes.tex").write_text(r"\[ y = x \]")
    Path("prose.md").write_text("Only words, and $x = 1$.")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    done = run(command)
    assert done.status == 2
    assert message in done.err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(
    "words",
    [
        "a: b",
        "a #b",
        "it's",
        "- a",
        "[a], {b}",
        "*a",
        "&a",
        "null",
        "",
        "a,b",
        "\\frac{a}{b}",
        "a:",
        "'a",
        "-",
        "?",
    ],
)
def test_any_words_are_written_as_text(words):
    symbol, equation = Entry({"meaning": words}, "x"), Entry({"note": words}, to_do=["two\nlines: here"])
    text = Outline({"title": words}, [], [symbol], [equation], []).text()
    expected = {"title": words, "symbols": {"x": {"meaning": words}}, "equations": [{"note": words}]}
    assert yaml.safe_load(text) == expected
