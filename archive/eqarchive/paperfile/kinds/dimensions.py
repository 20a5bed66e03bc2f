"""Kind ``dimensions``: a relation is dimensionally consistent."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from pydantic import Field

from eqarchive.paperfile.fields import Labels, Symbols
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import CheckSpec, Work
from eqengine.errors import Error
from eqengine.formulas.formula import Formula


class DimensionsSpec(CheckSpec):
    kind: Literal["dimensions"]
    equation: Labels = Field(default_factory=list)
    relation: str | None = None
    symbols: Symbols

    derives: ClassVar[bool] = False

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.dimensions import Dimensions

        if bool(self.equation) == (self.relation is not None):
            raise Error("give either 'equation' or 'relation'")
        if self.relation is not None:
            yield Dimensions(Formula(self.id, context.parse(self.relation, "relation"), context.variables))
        yield from (Dimensions(equation.formula) for equation in context.equations(self.equation))
