"""The same short derivation in each format, and what surrounds it."""

import json

import pytest

from eqarchive.manuscript import read

TEX = r"""\documentclass{article}
\newcommand{\react}{X_\mathrm{L}}
\title{A \emph{tuned} circuit} \author{A. Writer \and B. Writer}
\begin{document}
\section{The coil}
% \[ commented = out \]
\begin{equation} \label{eq:coil}
  \react = 2\pi f L,
\end{equation}
where $f$ is the frequency in Hz and $L$ (H) is the inductance.
\begin{verbatim}
$$ not = mathematics $$
\end{verbatim}
By \eqref{eq:coil}, with $R = 5$~ohm,
\begin{align}
  Q &= \react/R \nonumber \\
    &= 2\pi f L/R
\end{align}
\end{document}
\[ after = all \]
"""

MYST = r"""---
title: A tuned circuit
math:
  '\react': 'X_\mathrm{L}'
---
# The coil
<!-- $$ commented = out $$ -->
```{math}
:label: eq:coil
\react = 2\pi f L,
```
where $f$ is the frequency in Hz and $L$ (H) is the inductance. It costs $5 or $6.
```python
"$$ not = mathematics $$"
```
By {eq}`eq:coil`, with $R = 5$ ohm,
$$
\begin{aligned}
  Q &= \react/R \\
    &= 2\pi f L/R
\end{aligned}
$$
"""

QUARTO = r"""# The coil
\newcommand{\react}{X_\mathrm{L}}
$$
\react = 2\pi f L,
$$ {#eq-coil}
where $f$ is the frequency in Hz and $L$ (H) is the inductance.
By @eq-coil, with $R = 5$ ohm,
\begin{align*}
  Q &= \react/R \\
    &= 2\pi f L/R
\end{align*}
"""

RST = r"""The coil
========

.. math::
   :label: eq:coil

   X_\mathrm{L} = 2\pi f L,

where :math:`f` is the frequency in Hz and :math:`L` (H) is the inductance::

   .. math:: not = mathematics

By :eq:`eq:coil`, with :math:`R = 5` ohm,

.. math::
   Q &= X_\mathrm{L}/R \\
     &= 2\pi f L/R
"""

CELLS = [
    {"cell_type": "code", "source": ["'$$ not = mathematics $$'"], "outputs": []},
    {"cell_type": "markdown", "source": QUARTO.splitlines(keepends=True)},
]
DOCUMENTS = {
    "tex": TEX,
    "md": MYST,
    "qmd": QUARTO,
    "rst": RST,
    "ipynb": json.dumps({"cells": CELLS}, indent=1),
}


@pytest.fixture
def written(tmp_path):
    def write(text, name="paper.tex"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
        return path

    return write


def displayed(manuscript):
    return [link for link in manuscript.relations if not link.inline]


@pytest.mark.parametrize(("suffix", "text"), DOCUMENTS.items(), ids=list(DOCUMENTS))
def test_every_format_gives_the_same_relations_at_their_own_lines(written, suffix, text):
    path = written(text, f"paper.{suffix}")
    manuscript = read(path)
    coil, first, second = displayed(manuscript)
    assert [link.text for link in manuscript.relations] == [
        "X_L = 2*pi*f*L", "R = 5*ohm", "Q = X_L/R", "X_L/R = 2*pi*f*L/R",
    ]  # fmt: skip
    lines = text.split("\n")
    for link, printed in ((coil, "pi f L,"), (first, "Q &="), (second, "f L/R")):
        assert link.file == str(path)
        assert printed in lines[link.line - 1]
    assert coil.chain != first.chain == second.chain
    assert first.cites == (coil.label,)
    assert [section.title for section in manuscript.sections] == ["The coil"]
    described = [(manuscript.symbols[name].meaning, manuscript.symbols[name].unit) for name in "fL"]
    assert described == [("frequency", "Hz"), ("inductance", "H")]


def test_latex_gives_its_title_authors_and_numbers(written):
    manuscript = read(written(TEX))
    assert (manuscript.title, manuscript.authors) == ("A tuned circuit", ("A. Writer", "B. Writer"))
    assert [link.number for link in displayed(manuscript)] == ["1", "2", "2"]


def test_numbers_follow_sections_subequations_and_tags(written):
    text = r"""\numberwithin{equation}{section} \section{A} \section{B}
    \begin{equation} a = b \end{equation} \[ b = c \] \begin{equation} c = g \tag{A} \end{equation}
    \begin{subequations} \begin{align} g &= h \\ h &= k \end{align} \end{subequations}"""
    assert [link.number for link in read(written(text)).relations] == ["2.1", "", "A", "2.2a", "2.2b"]


def test_a_nomenclature_gives_meanings_and_units(written):
    text = r"""\nomenclature{$v$}{speed (m/s)}
    \begin{tabular}{lll} \\ $s$ & distance travelled & km \\ \end{tabular} \[ s = v t \]"""
    symbols = read(written(text)).symbols
    assert [(symbols[name].meaning, symbols[name].unit) for name in "vs"] == [
        ("speed", "m*s^-1"),
        ("distance travelled", "km"),
    ]


def test_a_value_typed_after_the_mathematics_is_read_only_if_it_is_whole(written):
    text = r"At ($\theta$ = 0), $R$ = 50 ohm and $a$ = 2$\pi$, or $b$ = 3 x 10 or $c$ = 4 furlongs."
    assert [link.text for link in read(written(text)).relations] == ["theta = 0", "R = 50*ohm"]


def test_an_included_file_keeps_its_own_name_and_lines(written):
    part = written("\n\n\\[ y = \\twice{x} \\]\n", "parts/one.tex")
    main = written("\\def\\twice#1{2#1}\n\\input{parts/one}\n\\[ z = y \\]")
    places = [(link.text, link.file, link.line) for link in read(main).relations]
    assert places == [("y = 2*x", str(part), 3), ("z = y", str(main), 3)]


@pytest.mark.parametrize(
    ("name", "definitions"),
    [
        ("macros.tex", r"\newcommand{\half}[1]{\frac{#1}{2}} \[ not = read \]"),
        ("_config.yml", "sphinx: {config: {mathjax3_config: {tex: {macros: {half: ['\\frac{#1}{2}', 1]}}}}}"),
    ],
)
def test_a_preamble_is_read_for_its_macros_alone(written, name, definitions):
    manuscript = read(written(r"$$ y = \half{x} $$", "notes.md"), written(definitions, name))
    assert [link.text for link in manuscript.relations] == ["y = x/2"]


@pytest.mark.parametrize("bad", [r"\[ a = \frac{b \]", r"\[ a = b", "$$ a = b", r"\begin{equation} a = \\ )"])
def test_one_bad_display_does_not_stop_the_rest(written, bad):
    text = f"\\[ x = 1 \\]\n\n{bad}\n\nThen it goes on and on.\n\n\\begin{{equation}} y = 2 \\end{{equation}}"
    first, *middle, last = read(written(text)).relations
    assert (first.text, last.text) == ("x = 1", "y = 2")
    assert [bool(link.reason) for link in middle] == [True]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.tex", "% eqarchive: ignore\n\\[ a = b \\]\n\n\\[ c = g \\]"),
        ("a.md", "<!-- eqarchive: ignore -->\n$$ a = b $$\n\n$$ c = g $$"),
        ("a.rst", ".. eqarchive: ignore\n\n.. math:: a = b\n\n.. math:: c = g"),
    ],
)
def test_a_comment_silences_only_the_next_display(written, name, text):
    assert [link.silenced for link in read(written(text, name)).relations] == [True, False]
