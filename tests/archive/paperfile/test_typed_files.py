"""Files as people type and save them give the same result as clean ones."""

import codecs
import json

import pytest

from eqengine.errors import EquationWarning

CLEAN = """\
format: 1
id: notes
title: Stored energy – a note
symbols:
  W: {meaning: energy, unit: µJ}
  I: {meaning: current, unit: A}
  µ: {meaning: inductance, unit: µH, value: 2.5e1}
equations:
  - id: 1.10
    relation: W = µ × I²/2
  - id: 1.1
    relation: W = I
"""
SAVED = {
    "utf-8": CLEAN.encode(),
    "marked utf-8": codecs.BOM_UTF8 + CLEAN.encode(),
    "marked twice": codecs.BOM_UTF8 * 2 + CLEAN.encode(),
    "utf-16": CLEAN.encode("utf-16"),
    "marked utf-16-be": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "bare utf-16-le": CLEAN.encode("utf-16-le"),
    "bare utf-16-be": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "windows-1252": CLEAN.encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "non-breaking spaces": CLEAN.replace(" ", "\u00a0").encode(),
    "zero-width spaces": CLEAN.replace(":", "\u200b:").encode(),
    "typeset bullets": CLEAN.replace("- id", "– id").encode(),
    "curly quotes": CLEAN.replace("W = µ × I²/2", "“W = µ × I²/2”").encode(),
    "document marks": f"---\n{CLEAN}...\n---\n".encode(),
    "empty sections": f"{CLEAN}checks:\nexamples: ~\n".encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_every_saved_form_reads_the_same(load, form):
    paper = load(SAVED[form])
    assert paper.title == "Stored energy – a note"
    assert list(paper.items) == ["1.10", "1.1"]
    assert paper["1.10"](I=2) == pytest.approx(50)


def test_a_guessed_code_page_is_mentioned_where_it_decides_a_letter(load):
    with pytest.warns(UnicodeWarning, match="Windows-1252.*Ampère"):
        paper = load("format: 1\nid: a\ntitle: Ampère\n".encode("cp1252"))
    assert paper.title == "Ampère"


def test_mixed_encodings_are_refused_at_the_line(problems):
    [(line, message)] = problems("format: 1\nid: a # µ\n".encode() + "title: µ\n".encode("cp1252"))
    assert line == 3
    assert "partly UTF-8" in message


@pytest.mark.parametrize("word", ["no", "on", "null", "010", "008", "0704.0010", "2001-02-03", "1e3"])
def test_an_id_keeps_its_text(load, word):
    assert list(load(f"equations:\n  - {{id: {word}, relation: x = y}}\n").items) == [word]


def test_a_range_or_default_may_have_a_unit(load):
    paper = load(
        "  d: {meaning: offset, unit: m, value: 25 mm, range: [1 mm, 1 km]}\n"
        "equations:\n  - {id: 1, relation: y = x + d}\n"
    )
    assert paper["1"](x=1) == pytest.approx(1.025)


def test_aliases_and_merges_share_a_declaration(load):
    paper = load(
        "  a: &length {meaning: width, unit: mm}\n  b: *length\n  c: {<<: *length, meaning: depth}\n"
    )
    found = [(v.meaning, v.unit) for name, v in paper.symbols[None].items() if name in "bc"]
    assert found == [("width", "mm"), ("depth", "mm")]


def test_prose_may_hold_real_escapes(load):
    assert load('summary: "One.\\n\\nTwo \\u00b5."\n').file.summary == "One.\n\nTwo µ."


def test_null_is_absent_where_a_key_may_be_left_out(load):
    paper = load(
        "  z: {meaning: null, unit: null, latex: null, range: null}\nsummary: null\nchecks: null\n"
        "equations:\n  - {id: 1, title: null, note: 'null', using: null, meaning: Null, relation: z = 2*x}\n"
    )
    found = paper["1"]
    assert (paper.file.summary, found.title, found.note, found.meaning) == ("", "", "null", "Null")
    assert (found.latex, found.symbols[0].unit, found.symbols[0].meaning) == ("z = 2 x", None, "null")


def test_null_still_names_what_is_so_called(load):
    paper = load("equations:\n  - {id: null, relation: x = 2}\n  - {id: 2, relation: y = x, using: null}\n")
    assert paper["2"].uses == ("null",)


def test_a_comment_that_may_cut_prose_short_is_mentioned(load):
    with pytest.warns(EquationWarning, match="notes.yaml:7: '#A' starts a comment"):
        assert load("summary: Channel #A gain\n").file.summary == "Channel"


def test_bullets_within_prose_stay_as_typed(load):
    paper = load(
        "summary: |-\n  • first: small\n  - second: a-b\nequations:\n  • id: 1\n    relation: y = x\n"
    )
    assert (paper.file.summary, list(paper.items)) == ("• first: small\n- second: a-b", ["1"])


def test_a_file_written_as_json_is_read(load):
    paper = load(json.dumps({"format": 1, "id": "a", "title": "𝛼 line", "summary": None}).encode())
    assert (paper.title, paper.file.summary) == ("𝛼 line", "")
