"""The claims that relations make, link by link. Each is an `Identity` or an `Approximation`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from eqengine.checks.claims import Claim, Setting, Statement
from eqengine.checks.kinds.approximation import Approximation
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.links import links_of, near_and_exact, rounded, rounded_factor
from eqengine.expr.tree import Node
from eqengine.transforms.vectors import written_out


def claims_of(statements: Sequence[Statement], setting: Setting) -> Iterator[Claim]:
    """Each link holds exactly, but a ``~=`` against a written decimal holds to the digits written."""
    exact, near = [], []
    for whole in statements:
        for link in links_of(whole):
            if found := _to_its_digits(link, setting, in_chain=link.is_link):
                near += found
            else:
                exact.append(link)
    if exact:
        yield Identity(tuple(exact), setting)
    yield from near


def _to_its_digits(link: Statement, setting: Setting, *, in_chain: bool) -> list[Approximation]:
    """In a chain a decimal factor is rounded too. Between just two sides it is part of an exact formula."""
    if found := rounded(link.relation):
        return [Approximation((replace(link, relation=r),), setting, atol=float(room)) for r, room in found]
    factor = rounded_factor(link.relation) if in_chain else None
    if factor is None or written_out(link.relation, setting.variables).shape:
        return []
    return [Approximation((link,), setting, rtol=float(factor[1]), scale=factor[0])]


def claims_within(
    statements: Sequence[Statement], setting: Setting, rtol: float, atol: float, scale: Node | None
) -> Iterator[Claim]:
    near, exact = near_and_exact(statements)
    if exact:
        yield Identity(exact, setting)
    yield Approximation(near, setting, rtol, atol, scale)
