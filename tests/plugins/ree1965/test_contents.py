import re

import pytest

import eqarchive

# As the journal numbers them. Chatterjee's are continued from Part I, in an earlier issue.
EQUATIONS = {
    "chatterjee": range(72, 145),
    "fenby": range(1, 49),
    "mallik": range(1, 32),
    "pearson": range(1, 14),
}
TABLES = {"chatterjee": [3, 4], "fenby": [1], "mallik": [1], "stark": range(1, 11)}
PAPER_NUMBERS = {
    "chatterjee": "1000",
    "fenby": "1003",
    "mallik": "1004",
    "pearson": "1005",
    "stark": "1006",
}


@pytest.fixture
def issue():
    return next(issue for issue in eqarchive.issues() if issue.id == "ree1965")


def test_the_contents_are_in_the_journals_order(issue):
    assert [entry.paper or entry.title.split(":")[0] for entry in issue.contents] == [
        "Editorial",
        "Institution notices",
        "chatterjee",
        "fenby",
        "mallik",
        "pearson",
        "npl",
        "I.E.C. information",
        "stark",
        "Of current interest",
    ]


def test_every_paper_listed_is_installed_and_cites_this_issue(issue):
    for name in filter(None, (entry.paper for entry in issue.contents)):
        file = eqarchive.paper(name).file
        cited = file.publication
        assert (cited.journal, cited.volume, cited.number, cited.year) == (
            issue.journal,
            "30",
            "4",
            "1965",
        ), name
        assert file.authors, name
        assert file.summary, name


@pytest.mark.parametrize(("name", "number"), PAPER_NUMBERS.items())
def test_each_paper_has_its_number(name, number):
    assert eqarchive.paper(name).file.publication.paper_number.startswith(number)


@pytest.mark.parametrize(("name", "numbers"), EQUATIONS.items())
def test_every_numbered_equation_has_an_id(name, numbers):
    labels = [item.label for item in eqarchive.paper(name) if item.kind == "equation"]
    numbered = {int(match[1]) for label in labels if (match := re.fullmatch(r"(\d+)[a-z]*", label))}
    assert numbered == set(numbers)


@pytest.mark.parametrize(("name", "numbers"), TABLES.items())
def test_every_numbered_table_has_an_id(name, numbers):
    assert {eqarchive.get(f"{name}:table{number}").kind for number in numbers} == {"table"}


def test_the_notices_give_no_street_address(issue):
    notices = [notice.text for entry in issue.contents for notice in entry.notices]
    assert len(notices) == 9
    assert not re.findall(r"\b(?:Road|Street|Square|Place)\b", " ".join(notices))
