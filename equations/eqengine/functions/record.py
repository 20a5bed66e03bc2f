"""What is recorded of a function. No property has a default, so a record that omits one does not load.

A *template* is text in the expression language, in the parameters of the record's signature.
`eqengine.transforms.templates` fills it with the arguments of a call.
"""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

from eqengine.functions.kernel import Kernel
from eqengine.functions.vetting import Routines, vetted

PURE, SHARED, COMPARED = "pure", "shared", "compared"
"""Rules for units: pure numbers in and out; one unit for arguments and value; one unit in, a number out."""


class Notation(NamedTuple):
    """LaTeX with ``#0``, ``#1``... for the arguments, or ``#*`` for all.

    ``power`` is where an exponent goes: after the call, on the name as in sin², or outside brackets.
    """

    template: str
    power: Literal["after", "on name", "bracketed"] = "after"


def named(command: str, power: Literal["after", "on name", "bracketed"] = "after") -> Notation:
    return Notation(command + r"\left(#*\right)", power)


def upright(word: str) -> Notation:
    return named(rf"\operatorname{{{word}}}")


def subscripted(letter: str) -> Notation:
    return Notation(letter + r"_{#0}\left(#1\right)")


class Cut(NamedTuple):
    """A branch cut. It lies where the template ``where`` is real and not positive, and ends at its zero.

    Attributes
    ----------
    unless_whole
        An order at whose whole values there is no cut.
    whole
        The least and the greatest of those values.
    is_averaged
        On the cut the value is the mean of both sides, which is analytic along it.
    """

    where: str
    unless_whole: str = ""
    whole: tuple[float, float] = (-math.inf, math.inf)
    is_averaged: bool = False

    def closes_at(self, order: int | None) -> bool:
        """Whether there is no cut when ``unless_whole`` is this integer. None is for any other value."""
        return order is not None and self.whole[0] <= order <= self.whole[1]

    @property
    def is_imaginary(self) -> bool:
        """Whether it runs along the imaginary axis of its argument."""
        return "j*" in self.where


class Loss(NamedTuple):
    """Double precision loses its digits where one template is far smaller than another. ``f`` is the call.

    That holds ``when``: always; when the value is a divisor or is compared; or when the argument is
    rounded, rounded and complex, or rounded and possibly negative.
    """

    small: str
    against: str
    when: Literal["always", "divisor", "rounded", "complex", "negative"]


AT_ZEROS = Loss("f", "1", "divisor")
"""Near its zeros an oscillating function is right only in absolute terms."""


class Inverse(NamedTuple):
    """The real solutions of f(x) = t: templates in ``t``, and for a periodic function its period."""

    kind: Literal["one to one", "even", "periodic"]
    branches: tuple[str, ...]
    period: str = ""


def one_to_one(template: str) -> Inverse:
    return Inverse("one to one", (template,))


def listed_name(word: str, lengths: Sequence[int]) -> str:
    return "_".join([word, *map(str, lengths)])


@dataclass(frozen=True, kw_only=True)
class Signed:
    """``signature`` is a call with the parameters for arguments. One ending in ``...`` folds in pairs.

    Parameters may stand in lists, as in ``hyper((a, b), (c,), z)``. A tree holds them flat, under a name
    that gives the lengths: ``hyper_2_1``.
    """

    signature: str

    @cached_property
    def name(self) -> str:
        word, _, rest = self.signature.partition("(")
        return listed_name(word, [len(re.findall(r"\w+", part)) for part in re.findall(r"\((.*?)\)", rest)])

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return tuple(re.findall(r"\w+", self.signature.partition("(")[2]))

    @property
    def is_variadic(self) -> bool:
        return self.signature.endswith("...)")

    def spell(self, arguments: Sequence[str]) -> str:
        """A call as it is typed."""
        word, _, rest = self.signature.partition("(")
        if self.name == word:
            return f"{word}({', '.join(arguments)})"
        given = iter(arguments)
        return word + "(" + re.sub(r"\w+", lambda _: next(given), rest)


@dataclass(frozen=True, kw_only=True)
class Written(Signed):
    """Whatever an expression may call."""

    latex: Notation


@dataclass(frozen=True, kw_only=True)
class Function(Written):
    """A function of numbers. A name with several arities has a record for each.

    Attributes
    ----------
    sympy
        Its name in SymPy, or what builds it from SymPy arguments. None if SymPy lacks it: a `Composite` is
        then written out, and a `Primitive` gets a function class made from its record.
    units
        `PURE`, `SHARED`, `COMPARED`, or a template that has the same dimension.
    inverse
        None leaves the solver to search.
    lookalikes
        The functions that a misprint could make of it.
    literal_cost
        What SymPy would expand if the first argument were a large literal, which the parser then bounds.
    """

    sympy: str | Callable[..., Any] | None
    units: str
    inverse: Inverse | None
    lookalikes: tuple[str, ...]
    literal_cost: Literal["factorial", "order"] | None


@dataclass(frozen=True, kw_only=True)
class Composite(Function):
    """A function that ``means`` a template in others, from which all else about it follows."""

    means: str


@dataclass(frozen=True, kw_only=True)
class Computed(Signed):
    """What is computed on arrays. A bare one is a shortcut, such as ``expm1``, that lowering puts in.

    Attributes
    ----------
    orders
        The parameters that are orders or degrees. One within rounding of a whole number is taken as that.
    poles
        Templates that vanish at its poles.
    cuts
        Its branch cuts. Away from these and the poles it is analytic, if ``continuity`` says so.
    continuity
        ``mirrored`` depends on the conjugate of its argument, like ``re``; ``piecewise`` steps or kinks.
    phases
        Templates that advance by about π from one zero, pole or step to the next, if it oscillates.
    sign
        For real arguments. ``real`` is a real value of either sign, even for a complex argument.
    losses
        Where it magnifies rounding error.
    array
        Makes its double-precision form, on first use: NumPy's `Kernel`, or `Routines` to be vetted.
    """

    orders: tuple[str, ...]
    poles: tuple[str, ...]
    cuts: tuple[Cut, ...]
    continuity: Literal["analytic", "mirrored", "piecewise"]
    phases: tuple[str, ...]
    sign: Literal["any", "real", "magnitude", "nonnegative", "of argument"]
    losses: tuple[Loss, ...]
    array: Callable[[], Kernel | Routines]

    @cached_property
    def kernel(self) -> Kernel:
        made = self.array()
        if isinstance(made, Kernel):
            return made
        ball = self.ball if isinstance(self, Primitive) else made.ball
        assert ball, f"the shortcut {self.signature} needs a ball form"
        return vetted(made, ball, [self.parameters.index(order) for order in self.orders])

    @property
    def is_real_valued(self) -> bool:
        return self.sign in ("real", "magnitude")


@dataclass(frozen=True, kw_only=True)
class Primitive(Function, Computed):
    """A function that each back end computes for itself.

    Attributes
    ----------
    derivatives
        A template for each parameter, or None where there is no closed form.
    ball
        Its principal value on ``flint.acb`` balls.
    browser
        The arguments for which the site's JavaScript has it; None if it has not.
    """

    derivatives: tuple[str | None, ...]
    ball: Callable[..., Any]
    browser: Literal["real", "complex"] | None

    def __post_init__(self) -> None:
        if len(self.derivatives) != len(self.parameters) or not set(self.orders) <= set(self.parameters):
            raise TypeError(f"the derivatives or orders of {self.signature} do not match its parameters")
