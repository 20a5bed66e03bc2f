"""The claims that relations make, link by link. Each is an `Identity` or an `Approximation`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from eqengine.checks.claims import Claim, Setting, Statement
from eqengine.checks.kinds.approximation import Approximation
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.links import links_of, near_and_exact, rounded
from eqengine.expr.tree import Node


def claims_of(statements: Sequence[Statement], setting: Setting) -> Iterator[Claim]:
    """Each link holds exactly, but a ``~=`` against a written decimal holds to the digits written."""
    links = [link for statement in statements for link in links_of(statement)]
    if exact := tuple(link for link in links if not rounded(link.relation)):
        yield Identity(exact, setting)
    for link in links:
        for relation, room in rounded(link.relation):
            yield Approximation((replace(link, relation=relation),), setting, atol=float(room))


def claims_within(
    statements: Sequence[Statement], setting: Setting, rtol: float, atol: float, scale: Node | None
) -> Iterator[Claim]:
    near, exact = near_and_exact(statements)
    if exact:
        yield Identity(exact, setting)
    yield Approximation(near, setting, rtol, atol, scale)
