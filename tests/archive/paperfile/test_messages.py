"""Each fault is reported once, at its line, with its cause."""

import pytest

import eqarchive

EQUATION = "equations:\n  - id: 1\n    relation: x = y\n"


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        ("  x: {meaning: again}\n", 7, "given twice: here and on line 5"),
        ("  z: {meaning: depth, units: m}\n", 7, "Did you mean 'unit'?"),
        ("  z: {description: depth}\n", 7, "Did you mean 'meaning'?"),
        ("  z: {unit: m}\n", 7, "symbol z needs 'meaning'"),
        ("  z: depth\n", 7, "{meaning: depth}"),
        ("  z: {meaning: depth, assume: postive}\n", 7, "Did you mean 'positive'?"),
        ("  z: {meaning: depth, in metres}\n", 7, "put it in quotes"),
        ("  z: {meaning: depth, value: 1,5}\n", 7, "write 1.5"),
        ("  z: {meaning: depth, range: [0,5, 1,5]}\n", 7, "a point for any decimal"),
        ("  z: {meaning: depth, range: [2, 1]}\n", 7, "from low to high"),
        ("  z: {meaning: depth, unit: m, value: 3 kg}\n", 7, "kg"),
        ("  z: {meaning: depth, unit:m}\n", 7, "space after its colon"),
        ("  z: {meaning: depth, unit: blorp}\n", 7, "blorp"),
        ("  z: {meaning: depth\nequations: []\n", 7, "not closed"),
        ("  z:\n    meaning: share\n    unit: %\n", 9, "needs quotes"),
        ("  z:\n    meaning: see eq #3\n", 8, "starts a comment"),
        ("  z:\n\tmeaning: depth\n", 8, "tab"),
        ("  2z: {meaning: depth}\n", 7, "cannot name a symbol"),
        ("  mu: {meaning: one}\n  µ: {meaning: two}\n", 8, "already declared"),
        ("summary: Part 2: results\n", 7, "needs quotes"),
        ("summary: 'open\nequations: []\n", 7, "never closed"),
        ("sections:\n  - {id: a, title: A}\n  - {id: a, title: B}\n", 9, "two sections"),
        ("---\nid: other\n", 7, "second document"),
        ("equation:\n  - {id: 1, relation: x = y}\n", 7, "Did you mean 'equations'?"),
        ("equations:\n  - id: 1\n    relaton: x = y\n", 9, "Did you mean 'relation'?"),
        ("equations:\n  - id: 1\n    relation: x = 2y\n", 9, "2*y"),
        ("equations:\n  - relation: x = y\n", 8, "needs 'id'"),
        ("equations:\n  - {id: ../up, relation: x = y}\n", 8, "letters and digits"),
        ("equations:\n  - {id: 1, relation: x = Max(x, y)}\n", 8, "put it in quotes"),
        (EQUATION + "    conditions: [Max(x, y) > 0]\n", 10, "put it in quotes"),
        (EQUATION + "  - {id: 1, relation: y = x}\n", 10, "used twice"),
        (EQUATION + "    using: [1]\n", 8, "circular"),
        ("checks:\n  - {id: a, kind: identiy, relation: x = x}\n", 8, "Did you mean 'identity'?"),
        ("checks:\n  - {id: a, type: identity, relation: x = x}\n", 8, "Did you mean 'kind'?"),
        ("checks:\n  - {id: a, kind: approximation, relation: x = x, rtol: nan}\n", 8, "finite"),
        ("checks:\n  - {id: a, kind: approximation, relation: x = x, rtol: true}\n", 8, "a number"),
    ],
)
def test_one_slip_gives_one_message(problems, content, line, words):
    [(found_line, message)] = problems(content)
    assert words in message
    assert found_line == line


@pytest.mark.parametrize(
    "command", ["alpha", "beta", "theta", "nu", "rho", "frac", "epsilon", "mu", "xi", "Phi"]
)
def test_latex_in_double_quotes_is_named(problems, command):
    [(line, message)] = problems(f'  z: {{meaning: depth, latex: "\\{command}"}}\n')
    assert line == 7
    assert "single quotes" in message


def test_faults_of_every_stage_come_together_and_their_consequences_do_not(problems):
    found = problems("""\
  z: {meaning: depth, assume: deep}
equations:
  - {id: 1, relation: x = z, status: fine}
  - {id: 2, relation: x = w}
  - {id: 3, relation: y = x, using: [1]}
  - {id: 4, relation: y = z}
checks:
  - {id: a, kind: follows, equation: 4, from: [1, 2]}
  - {id: b, kind: limit, expression: x, variable: x, to: 0}
  - {id: c, kind: identity, relation: x = rhs(2)}
  - {id: d, kind: identity, relation: x = 2x}
  - {id: e, kind: identity, equation: 5}
""")
    assert [line for line, _ in found] == [7, 9, 10, 15, 17, 18]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"# nothing yet\n", "empty"),
        (b"- 1\n", "key: value"),
        (b"id: a\ntitle: b\n", "format: 1"),
        (b"format: 2\nid: a\ntitle: b\n", "must be 1"),
        (b"PK\x03\x04\x14\x00", "workbook"),
        (b"format: 1\x1b[2J\n", "U+001B"),
    ],
)
def test_a_file_of_another_kind_is_named(problems, content, words):
    [(_, message)] = problems(content)
    assert words in message


def test_a_mistyped_file_name_gets_a_suggestion(load, tmp_path):
    load("")
    with pytest.raises(eqarchive.PaperError, match=r"no such file\. Did you mean 'notes\.yaml'"):
        eqarchive.load(tmp_path / "note.yaml")


def test_a_file_that_is_all_faults_is_given_up(load):
    with pytest.raises(eqarchive.PaperError, match="Stopped after 100 problems") as raised:
        load("equations:\n" + "".join(f"  - {{id: {n}, relation: x = z{n}}}\n" for n in range(500)))
    assert len(str(raised.value).splitlines()) == 101
