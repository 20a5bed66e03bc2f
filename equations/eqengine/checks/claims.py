"""The kinds of claim, as data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.transforms.substitution import Definition


@dataclass(frozen=True)
class Statement:
    """A relation, and what to call it in the steps."""

    label: str
    relation: Node


@dataclass(frozen=True)
class Setting:
    """Where a claim is made: across the variables' ranges, wherever the premises and conditions hold.

    Attributes
    ----------
    let
        Substitutions made everywhere before anything else.
    solve_for
        The symbols to find from the premises, in preference to others.
    """

    variables: Mapping[str, Variable]
    premises: tuple[Statement, ...] = ()
    conditions: tuple[Node, ...] = ()
    let: Mapping[str, Definition] = field(default_factory=dict)
    solve_for: tuple[str, ...] = ()


@dataclass(frozen=True)
class Identity:
    """Each statement, an equation or an inequality, holds throughout the setting."""

    statements: tuple[Statement, ...]
    setting: Setting


@dataclass(frozen=True)
class Approximation:
    """The two sides differ by no more than ``atol + rtol*|scale|``. The scale defaults to the left side."""

    statements: tuple[Statement, ...]
    setting: Setting
    rtol: float = 0.0
    atol: float = 0.0
    scale: Node | None = None


@dataclass(frozen=True)
class Limit:
    """``expression`` tends to ``equals`` as the real ``variable`` tends to ``to``."""

    expression: Node
    variable: str
    to: Node
    equals: Node
    setting: Setting
    side: Literal["both", "left", "right"] = "both"
    lhospital: bool = False


@dataclass(frozen=True)
class Stationary:
    """The functional's first variation vanishes where each function takes the form in ``at``."""

    functional: Node
    at: Mapping[str, Node]
    coordinates: tuple[str, ...]
    setting: Setting
    free_ends: bool = False


@dataclass(frozen=True)
class Dimensions:
    """The formula is dimensionally consistent."""

    formula: Formula


@dataclass(frozen=True)
class Expected:
    """A number as someone wrote it, and how near a result must come, in the unit written."""

    text: str
    rtol: float | None = None
    atol: float | None = None


@dataclass(frozen=True)
class Example:
    """With these values given, the formula yields the expected value of ``unknown``."""

    formula: Formula
    given: Mapping[str, str | tuple[str, ...]]
    unknown: str
    expected: Expected


@dataclass(frozen=True)
class Agreement:
    """Numbers computed in two independent ways agree, element by element."""

    got: tuple[complex, ...]
    want: tuple[complex, ...]
    rtol: float = 0.0
    atol: float = 0.0
    places: tuple[Mapping[str, str], ...] = ()
    relation: Literal["=", "<", "<=", ">", ">="] = "="


@dataclass(frozen=True)
class Rows:
    """The same claim for each row of a table, with the row's cells."""

    rows: tuple[tuple[Mapping[str, str], Identity | Approximation], ...]


Claim = Identity | Approximation | Limit | Stationary | Dimensions | Example | Agreement | Rows
