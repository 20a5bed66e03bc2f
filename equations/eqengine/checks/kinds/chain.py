"""The claims that relations make, link by link. Each is an `Identity` or an `Approximation`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from eqengine.checks.claims import Claim, Setting, Statement
from eqengine.checks.kinds.approximation import Approximation
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.links import links_of, rounded
from eqengine.expr.tree import Node, is_equation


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
    """The tolerance is for each ``~=`` of a chain, or for each ``=`` if it has none. The rest is exact."""
    near: list[Statement] = []
    exact: list[Statement] = []
    for links in map(links_of, statements):
        sign = "~=" if any(link.relation.text == "~=" for link in links) else "="
        for link in links:
            (near if is_equation(link.relation) and link.relation.text == sign else exact).append(link)
    if exact:
        yield Identity(tuple(exact), setting)
    yield Approximation(tuple(near), setting, rtol, atol, scale)
