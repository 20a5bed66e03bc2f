"""A paper split into a file for each section."""

import jsonschema
import pytest
import yaml

import eqarchive
from eqarchive import catalogue
from eqarchive.paperfile import yamlreader
from eqarchive.paperfile.jsonschema import paper_schema

MAIN = """\
format: 1
id: notes
title: Notes
section_files: [parts/line.yaml, parts/wave.yaml]
symbols:
  f: {meaning: frequency, unit: Hz, assume: positive, range: [1, 9]}
  T: {meaning: period, unit: s, assume: positive, range: [1, 9]}
equations:
  - {id: 1, relation: T = 1/f}
"""
LINE = """\
id: line
title: A line
symbols:
  u: {meaning: angular frequency, unit: rad/s, assume: positive, range: [1, 9]}
equations:
  - {id: 2, relation: u = 2*pi*f}
checks:
  - {id: own_symbols, kind: identity, relation: u + u = 2*u}
"""
WAVE = """\
id: wave
title: A wave
symbols:
  u: {meaning: half-period, unit: s, assume: positive, range: [1, 9]}
equations:
  - {id: 3, relation: u = T/2, using: 1}
examples:
  - {equation: 3, given: {f: 5}, expect: 0.1}
"""


@pytest.fixture
def split(tmp_path):
    def split(main=MAIN, line=LINE, wave=WAVE):
        (tmp_path / "paper/parts").mkdir(parents=True, exist_ok=True)
        for name, text in {"notes": main, "parts/line": line, "parts/wave": wave}.items():
            (tmp_path / f"paper/{name}.yaml").write_text(text, "utf-8")
        return eqarchive.load(tmp_path / "paper/notes.yaml")

    return split


@pytest.fixture
def faults(split):
    def faults(**texts):
        with pytest.raises(eqarchive.PaperError) as raised:
            split(**texts)
        return [(p.file.replace("\\", "/").split("/")[-1], p.line, p.message) for p in raised.value.problems]

    return faults


def test_items_join_their_section_in_reading_order(split):
    paper = split()
    assert [(item.label, item.section) for item in paper] == [("1", None), ("2", "line"), ("3", "wave")]
    assert [section.title for section in paper.file.sections] == ["A line", "A wave"]
    assert paper["3"](f=4) == 0.125
    assert paper.checks["own_symbols"].section == "line"
    assert [path.name for path in paper.source.files] == ["notes.yaml", "line.yaml", "wave.yaml"]


def test_an_equation_gives_its_subject_and_the_symbols_as_written(split):
    equation = split()["3"]
    assert equation.subject == "u"
    assert [(v.name, v.unit) for v in equation.symbols] == [("u", "s"), ("T", "s")]


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("T/2", "Q/2", 6, "Q"),
        ("unit: s", "unit: blips", 4, "blips"),
        ("examples", "exampels", 7, "Did you mean 'examples'"),
        ("expect: 0.1", "rtol: 0.1", 8, "entry 1 of 'examples' needs 'expect'"),
        ("equation: 3", "equation: 4", 8, "no item '4'"),
        ("id: 3,", "id: 2,", 6, "'2' is used twice"),
        ("id: wave", "id: line", 1, "used by two sections"),
        ("title: A wave", "title: A wave\nsection_files: [notes.yaml]", 3, "unknown key 'section_files'"),
        ("title: A wave", "title: [A wave", 2, ""),
    ],
)
def test_a_fault_names_its_own_file_and_line(faults, old, new, line, words):
    file, at, message = faults(wave=WAVE.replace(old, new))[0]
    assert (file, at) == ("wave.yaml", line)
    assert words in message


def test_faults_of_every_file_come_together_though_entries_are_dropped(faults):
    found = faults(
        main=MAIN + "  - {id: 9, relation: T = nothing}\nchecks:\n  - {id: a, kind: identity, equation: 9}\n",
        line=LINE + "  - {id: b, kind: limit}\n  - {id: c, kind: identity, equation: 9}\n",
        wave=WAVE + "checks:\n  - {id: d, kind: identity, relation: u = missing}\n",
    )
    assert {place[:2] for place in found} == {("notes.yaml", 10), ("line.yaml", 9), ("wave.yaml", 10)}


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("../outside.yaml", "outside the paper's folder"),
        ("parts/../notes.yaml", "already a file of this paper"),
        ("parts/line.yaml", "already a file of this paper"),
        ("parts/wav.yaml", "parts/wave.yaml"),
        ("parts", "there is no file"),
    ],
)
def test_a_listed_file_is_a_new_one_within_the_folder(faults, tmp_path, name, words):
    (tmp_path / "outside.yaml").write_text(WAVE, "utf-8")
    [(file, line, message)] = faults(main=MAIN.replace("parts/wave.yaml", name))
    assert (file, line) == ("notes.yaml", 4)
    assert words in message


@pytest.mark.parametrize(("limit", "value"), [("MAX_FILE_SIZE", 500), ("MAX_ENTRIES", 90)])
def test_limits_hold_for_the_files_together(faults, monkeypatch, limit, value):
    monkeypatch.setattr(yamlreader, limit, value)
    assert max(map(len, (MAIN, LINE, WAVE))) < 500
    [(file, _, message)] = faults()
    assert file != "notes.yaml"
    assert "past the limit" in message


def test_the_number_of_files_is_limited(faults):
    [(_, line, message)] = faults(main=MAIN.replace("parts/wave.yaml", "a.yaml, " * 200))
    assert (line, message) == (4, "'section_files' is past the limit of 200 entries")


def test_a_section_opened_alone_is_named_as_one(split, tmp_path):
    split(wave=WAVE + "text: About waves.\n")
    with pytest.raises(eqarchive.PaperError, match="looks like the file of a section"):
        eqarchive.load(tmp_path / "paper/parts/wave.yaml")


def test_the_schema_fits_bundled_sections_and_refuses_a_stray_key():
    validator = jsonschema.Draft202012Validator(paper_schema(section=True))
    for path in catalogue.paper("mallik").source.files[1:]:
        validator.validate(yaml.safe_load(path.read_text("utf-8")))
    assert not validator.is_valid(yaml.safe_load(WAVE + "authors: []"))
