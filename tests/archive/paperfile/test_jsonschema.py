import jsonschema
import pytest
import yaml

from eqarchive import catalogue
from eqarchive.paperfile.jsonschema import paper_schema

HEAD = "format: 1\nid: 1965\ntitle: Notes\n"


@pytest.fixture(scope="module")
def validator():
    jsonschema.Draft202012Validator.check_schema(paper_schema())
    return jsonschema.Draft202012Validator(paper_schema())


def test_keys_are_described_for_completion(validator):
    assert (
        "Equations that are taken to hold"
        in validator.schema["$defs"]["FollowsSpec"]["properties"]["from"]["description"]
    )


@pytest.mark.parametrize("paper", sorted(catalogue.installed().offers))
def test_every_bundled_paper_fits_as_an_editor_reads_it(validator, paper):
    path, _ = catalogue.installed().offers[paper]
    validator.validate(yaml.safe_load(path.read_text("utf-8")))


@pytest.mark.parametrize(
    "text",
    [
        "symbols:\n  x: {meaning: no, unit: 1, range: [1e-3, pi/2], value: 2.5}",
        "equations:\n  - {id: 1.1, relation: x = y, using: 2}\nchecks:",
        "checks:\n  - {id: a, kind: approximation, equation: 3, from: [1, 2a], rtol: 1e-3}",
        "symbols:\n  T: {meaning: chain matrix, shape: [2, 2], unit: [[1, ohm], [S, 1]]}",
        "checks:\n  - {id: a, kind: series, equation: 3, variable: x, at: 0}",
        "examples:\n  - {equation: 1, given: {A: [[1, 2], [3, 4]]}, expect: [[1, 2], [3, 4]]}",
    ],
)
def test_numbers_and_single_entries_fit_where_the_loader_takes_them(validator, text):
    validator.validate(yaml.safe_load(HEAD + text))


@pytest.mark.parametrize(
    "text",
    [
        "symbols:\n  x: {unit: m}",
        "symbols:\n  x: {meaning: x, assume: big}",
        "equations:\n  - {id: 1, relaton: x = y}",
        "checks:\n  - {id: a, kind: limit, expression: x}",
        "checks:\n  - {id: a, kind: approximation, rtol: small}",
    ],
)
def test_slips_do_not_fit(validator, text):
    assert not validator.is_valid(yaml.safe_load(HEAD + text))
