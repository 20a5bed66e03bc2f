import pytest

import eqarchive


@pytest.mark.parametrize("paper", eqarchive.papers(), ids=lambda paper: paper.id)
def test_the_checks_catch_95_percent_of_mutants_and_cover_every_equation(paper):
    report = eqarchive.mutate(paper)
    assert report.uncovered == ()
    assert report.caught >= 0.95 * report.mutants > 0, report.survivors
