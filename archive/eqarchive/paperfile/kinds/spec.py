"""The keys that the kinds of check share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from eqarchive.paperfile.fields import Label, Labels, Spec, Symbols, Words
from eqarchive.paperfile.kinds.context import Context
from eqengine.checks.claims import Claim, Setting, Statement
from eqengine.checks.links import as_premises, without_definition
from eqengine.errors import Error
from eqengine.expr import chains

if TYPE_CHECKING:
    from eqengine.checks.judge import Ledger

Work = Claim | Callable[["Ledger"], None]
"""A claim, or Python to be run when the check is."""


class Qualifiers(Spec):
    """What a verdict must not be taken for. Checks and examples share these keys."""

    assumes: str = ""
    """What had to be supplied because the source does not give it. A miss is then only not reproduced."""
    ours: bool = False
    """With holds: false, the claim that fails is our own reading and not the author's."""
    measurement: bool = False
    """The tolerance was set from the result, so the check reports an error and claims no accuracy."""
    restates: bool = False
    """It only puts a definition, or its inverse, in other words."""


class CheckSpec(Qualifiers):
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

    # Whether a pass establishes the equations that it names, rather than only testing them.
    derives: ClassVar[bool] = True

    def work(self, context: Context) -> Iterator[Work]:
        """Its claims. Raises `Error` if the keys do not make any."""
        raise NotImplementedError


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

    def setting(self, context: Context) -> Setting:
        """Call this last: the setting takes in the conditions of every equation used so far."""
        premises = as_premises(context.statements(self.premises))
        let = dict(context.definition(key, text) for key, text in self.let.items())
        where = [context.parse(text, "condition") for text in self.where]
        variables = dict(context.variables)
        for key, (low, high) in self.ranges.items():
            ends = (context.parse(low, "value"), context.parse(high, "value"))
            variables[context.name(key)] = replace(variables[context.name(key)], range=ends)
        solve_for = tuple(map(context.name, self.eliminate))
        return Setting(variables, premises, (*context.conditions, *where), let, solve_for)


class ConclusionSpec(SettingSpec):
    equation: Labels = Field(default_factory=list)
    relation: str | None = None

    def conclusion(self, context: Context) -> tuple[Statement, ...]:
        """What it claims. A relation among these may be a chain."""
        if bool(self.equation) == (self.relation is not None):
            raise Error("give either 'equation' or 'relation'")
        if self.relation is not None:
            return (Statement("the claim", context.parse(self.relation, "relation")),)
        statements = context.statements(self.equation)
        if not (self.derives and any(chains.is_chain(statement.relation) for statement in statements)):
            return statements
        setting = self.setting(context)
        return tuple(without_definition(statement, setting) for statement in statements)
