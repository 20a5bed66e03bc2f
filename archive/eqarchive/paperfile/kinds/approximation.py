"""Kind ``approximation``: two sides differ by no more than a tolerance."""

from collections.abc import Iterator
from typing import Literal

from eqarchive.paperfile.fields import Tolerance
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import ConclusionSpec, Work
from eqengine.errors import Error
from eqengine.expr import tree


class ApproximationSpec(ConclusionSpec):
    kind: Literal["approximation"]
    rtol: Tolerance | None = None
    atol: Tolerance | None = None
    scale: str | None = None
    """What rtol is relative to. By default, the left side."""

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.approximation import Approximation

        if self.rtol is None and self.atol is None:
            raise Error("an approximation needs 'rtol' or 'atol'")
        statements = self.conclusion(context)
        if not all(tree.is_equation(statement.relation) for statement in statements):
            raise Error("an approximation is an equation; check an inequality with kind 'identity'")
        scale = context.parse(self.scale, "value") if self.scale else None
        yield Approximation(statements, self.setting(context), self.rtol or 0, self.atol or 0, scale)
