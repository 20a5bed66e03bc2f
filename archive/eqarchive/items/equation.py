"""Equations, as a caller meets them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NoReturn

from eqarchive.items.item import Item
from eqengine.errors import ExpressionError
from eqengine.evaluator import Evaluator
from eqengine.formula import Formula
from eqengine.syntax import Node, to_latex, to_text


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Equation(Item):
    """One relation. Call it for its subject, or `solve` it for any other symbol."""

    kind: ClassVar[str] = "equation"
    formula: Formula
    source_reads: Node | None = None
    """For an erratum, the relation as the source text has it."""

    @cached_property
    def evaluator(self) -> Evaluator:
        return Evaluator(self.formula)

    def __call__(self, /, **values: Any) -> Any:
        return self.evaluator(**values)

    def solve(self, unknown: str, /, **values: Any) -> Any:
        return self.evaluator.solve(unknown, **values)

    def roots(self, unknown: str, /, **values: Any) -> Any:
        return self.evaluator.roots(unknown, **values)

    @property
    def text(self) -> str:
        return to_text(self.formula.relation)

    @property
    def latex(self) -> str:
        return to_latex(self.formula.relation, self.formula.variables)

    @property
    def sympy(self) -> Any:
        from eqengine.symbolic import to_sympy

        return to_sympy(self.formula.relation, self.formula.variables)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex}$"


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class EquationGroup(Item):
    """A number that spans several relations; or, if it has no parts, one that is lost."""

    kind: ClassVar[str] = "equation"
    parts: tuple[Equation, ...] = ()

    @property
    def latex(self) -> str:
        rows = r" \\ ".join(part.latex for part in self.parts)
        return rf"\begin{{gathered}} {rows} \end{{gathered}}" if rows else ""

    @property
    def sympy(self) -> tuple[Any, ...]:
        return tuple(part.sympy for part in self.parts)

    def __call__(self, /, *_: Any, **__: Any) -> NoReturn:
        if not self.parts:
            raise ExpressionError(f"{self.id} is lost from the source text, so it cannot be evaluated")
        raise ExpressionError(f"{self.id} has several parts: use {', '.join(part.id for part in self.parts)}")

    solve = roots = __call__
