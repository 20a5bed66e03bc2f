import pytest

import eqarchive
from eqarchive.bibtex import to_bibtex


def cite(tmp_path, fields):
    (path := tmp_path / "notes.yaml").write_text(f"format: 1\nid: notes\n{fields}\n", "utf-8")
    return to_bibtex(eqarchive.load(path))


def test_an_article_has_the_stated_fields_and_no_others(tmp_path):
    fields = """title: On VHF
authors: [{name: A. B. Sample}, {name: Board of Weights and Measures}]
publication: {journal: Waves & Wires, pages: 3–9, year: 1965}"""
    assert cite(tmp_path, fields).splitlines() == [
        "@article{notes1965,",
        "  author = {A. B. Sample and {Board of Weights and Measures}},",
        "  title = {{On VHF}},",
        r"  journal = {Waves \& Wires},",
        "  pages = {3--9},",
        "  year = {1965},",
        "}",
    ]


def test_a_title_can_neither_close_its_field_nor_run_a_command(tmp_path):
    title = r"{{50\% \textbraceright{}, \textbackslash{}input x\_1}}"
    assert cite(tmp_path, r"title: 50% }, \input x_1") == f"@misc{{notes,\n  title = {title},\n}}\n"


@pytest.mark.parametrize(
    ("name", "cited"),
    [
        ("John Paul Jones", "John Paul Jones"),
        ("Smith, John Paul", "Smith, John Paul"),
        ("Balthasar van der Pol", "Balthasar van der Pol"),
        ("A. J. Board", "A. J. Board"),
        ("John van Dyke, Jr.", "van Dyke, Jr., John"),
        ("Bell Labs", "{Bell Labs}"),
        ("U.S. Naval Observatory", "{U.S. Naval Observatory}"),
        ("National Physical Laboratory", "{National Physical Laboratory}"),
    ],
)
def test_only_an_institutions_name_is_kept_whole(tmp_path, name, cited):
    assert f"author = {{{cited}}}," in cite(tmp_path, f"title: T\nauthors: [{{name: '{name}'}}]")
