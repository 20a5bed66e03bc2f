"""Checks and examples, as a paper file declares them."""

from typing import Annotated, Literal

from pydantic import Field

from eqarchive.paperfile.fields import Label, Labels, Spec, Symbols, Tolerance, Words


class CheckSpec(Spec):
    id: Label
    title: str = ""
    """The claim, in words."""
    note: str = ""
    section: Label | None = None
    """Where it belongs, and whose symbols it uses. By default, the section of the first equation it names."""
    holds: bool = True
    """False for a claim of the paper that is expected to be refuted."""
    reason: str = ""
    """Why it does not hold."""


class SettingSpec(CheckSpec):
    premises: Labels = Field(default_factory=list, alias="from")
    """Equations that are taken to hold."""
    eliminate: Words = Field(default_factory=list)
    """Symbols to find from the premises, in preference to others."""
    let: dict[str, str] = Field(default_factory=dict)
    """Substitutions made throughout."""
    where: Words = Field(default_factory=list)
    """Conditions that every sample meets."""
    ranges: dict[str, tuple[str, str]] = Field(default_factory=dict)
    """Ranges for this check alone. An end may name other symbols."""
    symbols: Symbols


class ConclusionSpec(SettingSpec):
    equation: Labels = Field(default_factory=list)
    relation: str | None = None


class IdentitySpec(ConclusionSpec):
    kind: Literal["identity"]


class FollowsSpec(ConclusionSpec):
    kind: Literal["follows"]


class ApproximationSpec(ConclusionSpec):
    kind: Literal["approximation"]
    rtol: Tolerance | None = None
    atol: Tolerance | None = None
    scale: str | None = None
    """What rtol is relative to. By default, the left side."""


class LimitSpec(SettingSpec):
    kind: Literal["limit"]
    expression: str
    variable: str
    to: str
    equals: str
    side: Literal["both", "left", "right"] = "both"
    method: Literal["any", "lhospital"] = "any"


class StationarySpec(SettingSpec):
    kind: Literal["stationary"]
    functional: str
    function: Words
    variable: Words
    at: Words
    """The form of each function, in the same order."""
    ends: Literal["fixed", "free"] = "fixed"


class DimensionsSpec(CheckSpec):
    kind: Literal["dimensions"]
    equation: Labels = Field(default_factory=list)
    relation: str | None = None
    symbols: Symbols


class TableCheckSpec(ConclusionSpec):
    """A relation holds, within a tolerance, in every row that has the values it needs."""

    kind: Literal["table"]
    table: Labels
    """Tables with the same rows."""
    columns: dict[str, str]
    """The column that gives each symbol, as COLUMN or TABLE.COLUMN."""
    rtol: Tolerance | None = None
    atol: Tolerance | None = None


class DerivationSpec(CheckSpec):
    """A check written in Python, which the plugin supplies under the same id."""

    kind: Literal["derivation"]
    equation: Labels = Field(default_factory=list)
    """The equations that it establishes."""
    premises: Labels = Field(default_factory=list, alias="from")
    """The equations that it starts from."""
    uses: Labels = Field(default_factory=list)
    """Any other equations, models and tables that it tests."""
    symbols: Symbols


AnyCheck = Annotated[
    IdentitySpec
    | FollowsSpec
    | ApproximationSpec
    | LimitSpec
    | StationarySpec
    | DimensionsSpec
    | TableCheckSpec
    | DerivationSpec,
    Field(discriminator="kind"),
]


class ExampleSpec(Spec):
    id: Label | None = None
    title: str = ""
    note: str = ""
    equation: Label | None = None
    model: Label | None = None
    given: dict[str, str | list[str]] = Field(default_factory=dict)
    solve: str | None = None
    """The symbol to find. By default, the subject."""
    field: str | None = None
    """For a model that returns a record, the field to compare."""
    expect: str | list[str]
    """With no tolerance, it must be right to the last digit given."""
    rtol: Tolerance | None = None
    atol: Tolerance | None = None
    printed: bool = False
    """The expected value stands in the paper."""
    holds: bool = True
    reason: str = ""
