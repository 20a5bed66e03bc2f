"""Kinds ``identity`` and ``follows``: a relation holds exactly, by itself or wherever others do."""

from collections.abc import Iterator
from typing import Literal

from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import ConclusionSpec, Work
from eqengine.errors import Error


class IdentitySpec(ConclusionSpec):
    kind: Literal["identity"]

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.chain import claims_of

        yield from claims_of(self.conclusion(context), self.setting(context))


class FollowsSpec(ConclusionSpec):
    kind: Literal["follows"]

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.chain import claims_of

        if not self.premises:
            raise Error("'from' must name the equations that it follows from")
        yield from claims_of(self.conclusion(context), self.setting(context))
