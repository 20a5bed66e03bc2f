"""Kind ``approximation``: two sides differ by no more than a tolerance."""

from collections.abc import Iterator
from typing import Literal

from eqarchive.paperfile.fields import Tolerance
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import ConclusionSpec, Work
from eqengine.checks.links import is_rounded_throughout
from eqengine.errors import Error
from eqengine.expr import chains, tree


class ApproximationSpec(ConclusionSpec):
    kind: Literal["approximation"]
    rtol: Tolerance | None = None
    atol: Tolerance | None = None
    scale: str | None = None
    """What rtol is relative to. By default, the left side."""

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.chain import claims_of, claims_within

        statements = self.conclusion(context)
        if self.rtol is None and self.atol is None:
            if not all(is_rounded_throughout(statement.relation) for statement in statements):
                raise Error("an approximation needs 'rtol' or 'atol'")
            yield from claims_of(statements, self.setting(context))
            return
        if not all(tree.is_equation(chains.main_link(statement.relation)) for statement in statements):
            raise Error("an approximation is an equation; check an inequality with kind 'identity'")
        scale = context.parse(self.scale, "value") if self.scale else None
        context.require_number("scale", scale or tree.ONE)
        yield from claims_within(statements, self.setting(context), self.rtol or 0, self.atol or 0, scale)
