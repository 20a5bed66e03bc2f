"""The paper file, format 1."""

from typing import Literal, Self

from pydantic import Field, model_validator

from eqarchive.items.item import Status
from eqarchive.paperfile.fields import Label, Labels, Spec, Symbols, Words
from eqarchive.paperfile.kinds import AnyCheck
from eqarchive.paperfile.kinds.example import ExampleSpec

MAX_SECTION_FILES = 200


class Author(Spec):
    name: str
    affiliation: str = ""


class Publication(Spec):
    journal: str = ""
    volume: str = ""
    number: str = ""
    pages: str = ""
    month: str = ""
    year: str = ""
    paper_number: str = ""
    received: str = ""
    revised: str = ""
    doi: str = ""
    note: str = ""


class Reference(Spec):
    """An entry in the paper's own reference list."""

    number: str
    authors: Words = Field(default_factory=list)
    title: str = ""
    source: str = ""
    """The journal, publisher or issuing body."""
    volume: str = ""
    pages: str = ""
    year: str = ""
    note: str = ""


class Section(Spec):
    id: Label
    title: str
    text: str = ""
    """Plain prose. A blank line starts a paragraph."""
    symbols: Symbols
    """Symbols that have their own meaning in this section."""


class StatusSpec(Spec):
    @model_validator(mode="after")
    def _latex_goes_with_its_status(self) -> Self:
        status = getattr(self, "status", None)
        if status and (status == "inexpressible") != bool(getattr(self, "latex", "")):
            raise ValueError("'status: inexpressible' is for an equation that has 'latex' and no 'relation'")
        return self


class ItemSpec(StatusSpec):
    id: Label
    title: str = ""
    meaning: str = ""
    note: str = ""
    """How it was repaired, why it was corrected, what was assumed."""
    status: Status | None = None
    """How it stands to the source text."""
    section: Label | None = None


class RemovableSpec(Spec):
    """A 0/0 point of the right side. It gets a check of kind limit unasked."""

    when: str
    value: str
    variable: str


class RelationSpec(Spec):
    relation: str | None = None
    """Two sides and one sign, such as wavelength = c/f; or a chain."""
    subject: str | None = None
    """The symbol that a plain call returns. By default, the left side."""
    source_reads: str | None = None
    """For an erratum, the relation as the source text has it."""
    conditions: Words = Field(default_factory=list)
    """Conditions of validity. Checks sample within them, and evaluation outside them warns."""
    conditions_added: bool = False
    """The conditions, or some of them, are ours and not the source's."""
    using: Labels = Field(default_factory=list)
    """Equations that define symbols in this one, so that a caller need not supply those."""
    definition: bool = False
    """It only names a quantity, so there is nothing in it to derive."""
    removable: list[RemovableSpec] = Field(default_factory=list)
    symbols: Symbols


class PartSpec(RelationSpec, StatusSpec):
    id: Label | None = None
    """By default, the id of the whole followed by a, b, c and so on."""
    from_side: int | None = Field(default=None, ge=1)
    """For a link of a chain, an earlier side to stand on its left, counted from 1."""
    title: str = ""
    meaning: str = ""
    note: str = ""
    status: Status | None = None


class EquationSpec(RelationSpec, ItemSpec):
    parts: list[PartSpec] = Field(default_factory=list)
    """In place of a relation, for a number that spans several; or beside a chain, one for each link."""
    sympy: Label | None = None
    """In place of a relation, the function of the plugin that derives it in SymPy."""
    latex: str = ""
    """In place of a relation, for one that the expression language cannot hold. It is only shown."""


class ModelSpec(ItemSpec):
    returns: str | list[str]
    """The symbol that describes the result or, as a list, the fields of a record."""
    uses: Labels = Field(default_factory=list)
    symbols: Symbols


class FigureSpec(ItemSpec):
    alt: str
    uses: Labels = Field(default_factory=list)


class ColumnSpec(Spec):
    meaning: str
    unit: str | None = None
    type: Literal["number", "text"] = "number"


class CorrectionSpec(Spec):
    row: int = Field(ge=1)
    column: str
    source_reads: str


class TableSpec(ItemSpec):
    file: str
    """A CSV file within the paper's folder."""
    columns: dict[str, ColumnSpec] = Field(min_length=1)
    flags: dict[str, str] = Field(default_factory=dict)
    """What each flag means. A cell carries one as: -17.0 [extrapolated]"""
    corrections: list[CorrectionSpec] = Field(default_factory=list)


class Contents(Spec):
    """The lists that a paper's file and a section's file both hold."""

    equations: list[EquationSpec] = Field(default_factory=list)
    tables: list[TableSpec] = Field(default_factory=list)
    models: list[ModelSpec] = Field(default_factory=list)
    figures: list[FigureSpec] = Field(default_factory=list)
    checks: list[AnyCheck] = Field(default_factory=list)
    examples: list[ExampleSpec] = Field(default_factory=list)


class SectionFile(Contents, Section):
    """One section of a paper, with its equations, checks and examples."""


class Front(Spec):
    """What stands before a paper's contents."""

    format: Literal["1"]
    id: Label
    title: str
    authors: list[Author] = Field(default_factory=list)
    publication: Publication | None = None
    summary: str = ""
    sections: list[Section] = Field(default_factory=list)
    section_files: list[str] = Field(default_factory=list, max_length=MAX_SECTION_FILES)
    """Files within the paper's folder, one for each further section, in reading order."""
    symbols: Symbols


class PaperFile(Contents, Front):
    """A paper: its symbols, equations, checks and examples."""

    references: list[Reference] = Field(default_factory=list)
