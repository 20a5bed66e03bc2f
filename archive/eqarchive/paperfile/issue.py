"""The contents of a journal issue."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from eqarchive.paperfile.fields import Label, Spec
from eqarchive.paperfile.validation import validate
from eqarchive.paperfile.yamlreader import read_yaml


class Notice(Spec):
    title: str
    text: str


class Entry(Spec):
    """A paper, by its id; or a department of the journal, summarised here."""

    paper: Label | None = None
    title: str = ""
    text: str = ""
    notices: list[Notice] = Field(default_factory=list)


class Issue(Spec):
    format: Literal["1"]
    id: Label
    journal: str
    publisher: str = ""
    volume: str = ""
    number: str = ""
    month: str = ""
    year: str = ""
    summary: str = ""
    contents: list[Entry]


def read_issue(path: Path) -> Issue:
    return validate(Issue, *read_yaml(path))
