"""Kind ``series``: the right side is the left's expansion about a point, up to its last term."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import ConclusionSpec, Work
from eqengine.checks.links import entries_of, near_and_exact
from eqengine.errors import Error


class SeriesSpec(ConclusionSpec):
    kind: Literal["series"]
    variable: str
    at: str = "0"
    """The point about which it is expanded. It may be oo or -oo."""
    side: Literal["both", "left", "right"] | None = None
    """By default, each side on which the variable may lie and the expansion is real."""

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.identity import Identity
        from eqengine.checks.kinds.series import Series

        variable = context.declare(self.variable)
        at = context.parse(self.at, "value")
        if variable in at.free:
            raise Error(f"'at' cannot depend on {variable}")
        context.require_number("at", at)
        if not context.variables[variable].is_scalar:
            raise Error(f"a series is in a number, and {variable} is not one")
        (near, exact), setting = near_and_exact(self.conclusion(context)), self.setting(context)
        if not near:
            raise Error("a series is an equation; check an inequality with kind 'identity'")
        if exact:
            yield Identity(exact, setting)
        for link in near:
            for entry in entries_of(link.relation, setting.variables):
                yield Series(replace(link, relation=entry), variable, at, setting, self.side)
