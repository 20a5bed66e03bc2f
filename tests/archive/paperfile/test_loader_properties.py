import copy
import warnings

import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import eqarchive

PAPER = {
    "format": 1,
    "id": "notes",
    "title": "Notes",
    "authors": [{"name": "A. Reader"}],
    "sections": [{"id": "one", "title": "One", "symbols": {"z": {"meaning": "local"}}}],
    "symbols": {
        "x": {"meaning": "length", "unit": "m", "assume": "positive", "range": [1, 2]},
        "y": {"meaning": "width", "unit": "m", "value": 0.5},
    },
    "equations": [
        {"id": 1, "relation": "y = 2*x", "source_reads": "y = 3*x", "conditions": ["x > 0"]},
        {"id": 2, "section": "one", "using": [1], "parts": [{"relation": "z = Max(x, y)"}]},
    ],
    "tables": [{"id": "t", "file": "t.csv", "columns": {"x": {"meaning": "length", "unit": "m"}}}],
    "models": [{"id": "m", "returns": ["x"], "uses": [1]}],
    "checks": [
        {"id": "a", "kind": "follows", "relation": "y > x", "from": [1], "let": {"x": 1}},
        {"id": "b", "kind": "table", "table": "t", "columns": {"x": "x"}, "relation": "x > 0"},
    ],
    "examples": [{"equation": 1, "given": {"x": "1 cm"}, "expect": "20 mm"}],
}
seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=300,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
words = st.sampled_from(
    ["", "x", "1", "-1", "2a", "id", "kind", "table", "symbols", "x = y", "lost", "oo", "j"]
)
junk = st.recursive(
    st.none() | words | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(words, inner, max_size=2),
    max_leaves=4,
)


def places(data, place=()):
    entries = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, entry in entries:
        yield (*place, key)
        yield from places(entry, (*place, key))


def loads_or_names_a_line(load, folder, content):
    (folder / "t.csv").write_text("x\n1\n")
    try:
        with warnings.catch_warnings(action="ignore", category=UnicodeWarning):
            return isinstance(load(content), eqarchive.Paper)
    except eqarchive.PaperError as error:
        lines = content.count(b"\n") + content.count(b"\r") + 4
        return bool(error.problems) and all(0 <= problem.line <= lines for problem in error.problems)


@settings(seeded, max_examples=30)
@given(
    style=st.sampled_from([None, "'", '"']),
    flow=st.sampled_from([None, True, False]),
    indent=st.integers(2, 6),
    width=st.integers(10, 100),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    line_end=st.sampled_from(["\n", "\r\n"]),
)
def test_every_yaml_layout_gives_the_same_paper(
    load, tmp_path, style, flow, indent, width, encoding, line_end
):
    (tmp_path / "t.csv").write_text("x\n1\n")
    layout = {"default_style": style, "default_flow_style": flow, "indent": indent, "width": width}
    text = yaml.safe_dump(PAPER, line_break=line_end, **layout)
    assert load(text.encode(encoding)).file == load(yaml.safe_dump(PAPER).encode()).file


@seeded
@given(st.data())
def test_any_entries_replaced_load_or_are_refused_with_a_line(load, tmp_path, data):
    paper = copy.deepcopy(PAPER)
    for _ in range(data.draw(st.integers(1, 3))):
        *path, last = data.draw(st.sampled_from(list(places(paper))))
        entry = paper
        for key in path:
            entry = entry[key]
        if isinstance(entry, dict) and data.draw(st.booleans()):
            entry[data.draw(words)] = entry.pop(last)
        else:
            entry[last] = data.draw(junk)
    assert loads_or_names_a_line(load, tmp_path, yaml.safe_dump(paper, sort_keys=False).encode())


@seeded
@given(st.data())
def test_any_bytes_damaged_load_or_are_refused_with_a_line(load, tmp_path, data):
    content = bytearray(yaml.safe_dump(PAPER, default_flow_style=None).encode())
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(content)))
        damage = data.draw(st.lists(st.sampled_from(b"\n\t\0\xb5\xff :,-#&*!?|>%'\"\\[]{}"), max_size=2))
        content[at : at + data.draw(st.integers(0, 3))] = damage
    assert loads_or_names_a_line(load, tmp_path, bytes(content))
