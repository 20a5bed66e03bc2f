"""What the kinds of claim share. Each kind is a module in `kinds`."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import Definition


class Claim:
    """Something that can be judged true or false."""


@dataclass(frozen=True)
class Statement:
    """A relation, what to call it in the steps, and whether it was taken from a chain."""

    label: str
    relation: Node
    is_link: bool = False


@dataclass(frozen=True)
class Setting:
    """Where a claim is made: across the variables' ranges, wherever the premises and conditions hold.

    Attributes
    ----------
    let
        Substitutions made everywhere before anything else.
    solve_for
        The symbols to find from the premises, in preference to others.
    enough
        If given, sampling ends once so many points agree. For a claim that was already screened at many more.
    """

    variables: Mapping[str, Variable]
    premises: tuple[Statement, ...] = ()
    conditions: tuple[Node, ...] = ()
    let: Mapping[str, Definition] = field(default_factory=dict)
    solve_for: tuple[str, ...] = ()
    enough: int | None = None
