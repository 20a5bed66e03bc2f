"""Kind ``derivation``: a plugin makes its claims in Python, on a `Workbench`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from pydantic import Field

from eqarchive.paperfile.fields import Labels, Symbols
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import CheckSpec, Work

if TYPE_CHECKING:
    from eqengine.checks.judge import Ledger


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

    def work(self, context: Context) -> Iterator[Work]:
        from eqarchive.paperfile.kinds.workbench import Workbench

        def run(ledger: Ledger) -> None:
            function = context.paper.extensions.function("derivations", self.id.replace("-", "_"))
            function(Workbench(context, [*self.equation, *self.premises, *self.uses], ledger))

        yield run
