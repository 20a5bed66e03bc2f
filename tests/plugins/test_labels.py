"""The labels of the bundled papers meet their definitions."""

import pytest

import eqarchive

PAPERS = ["chatterjee", "fenby", "mallik", "npl", "pearson", "stark"]


@pytest.mark.parametrize("name", PAPERS)
def test_every_example_says_where_its_value_came_from(name):
    examples = eqarchive.paper(name).file.examples
    assert examples
    assert [e.title for e in examples if not (e.printed or e.origin)] == []
    assert [e.title for e in examples if e.origin == "other_method" and not (e.note or e.id)] == []


@pytest.mark.parametrize("name", PAPERS)
def test_what_was_never_in_the_source_is_marked_as_added(name):
    ours = [
        item
        for item in eqarchive.paper(name)
        if item.kind == "model" or "Not in the " in f"{item.meaning} {item.note}"
    ]
    assert ours
    assert [item.id for item in ours if item.status != "added"] == []


def test_readings_and_assumptions_of_ours_are_not_held_against_fenby():
    names = ("fixed_bearing_percentile", "asymptote_as_stated", "best_pair_gap")
    specs = [eqarchive.paper("fenby").checks[name].spec for name in names]
    assert [(spec.ours, bool(spec.assumes)) for spec in specs] == [
        (True, False),
        (True, False),
        (False, True),
    ]
