"""Equations, as a caller meets them."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, ClassVar, NoReturn

from eqarchive.items.introspection import PerInstance, document, signature_of
from eqarchive.items.item import Item
from eqengine.calling.arguments import match_name
from eqengine.calling.chains import evaluator_for
from eqengine.calling.evaluator import Evaluator
from eqengine.errors import ExpressionError
from eqengine.expr.tree import Node, free_in_order
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.syntax import to_latex, to_text
from eqengine.units.uncertain import is_uncertain


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Equation(Item):
    """One relation. Call it for its subject, or `solve` it for any other symbol."""

    __doc__ = PerInstance(lambda self: self._document(), __doc__)
    __signature__ = PerInstance(lambda self: signature_of(self.parameters, self.evaluator.defaults))

    kind: ClassVar[str] = "equation"
    formula: Formula
    source_reads: Node | None = None
    """For an erratum, the relation as the source text has it."""
    definition: bool = False
    """It only names a quantity, so there is nothing in it to derive."""
    conditions_added: bool = False
    """Its conditions, or some of them, are ours and not the source's."""

    @cached_property
    def evaluator(self) -> Evaluator:
        return evaluator_for(self.formula)

    @property
    def parameters(self) -> tuple[Variable, ...]:
        """The symbols that a call takes, in reading order."""
        return self.evaluator.parameters

    @property
    def subject(self) -> str | None:
        """The name of the symbol that a plain call returns, if there is one."""
        return self.formula.subject

    @property
    def symbols(self) -> tuple[Variable, ...]:
        """The free symbols of the relation as written, in reading order, the subject among them."""
        return tuple(self.formula.variables[name] for name in free_in_order(self.formula.relation))

    def _document(self) -> str:
        formula, evaluator = self.formula, self.evaluator
        usage = (
            "Call it with keyword arguments, or use .solve(symbol, ...) or .roots(symbol, within=..., ...)."
        )
        return document(
            dict.fromkeys([self._heading, self.text, self.meaning, usage if evaluator.evaluable else ""]),
            self.parameters,
            [formula.variables[formula.subject]] if formula.subject else [],
            evaluator.defaults,
            map(to_text, formula.conditions),
        )

    def __call__(self, /, **values: Any) -> Any:
        value = self.evaluator.quick(values)
        if value is not None:
            return value
        if any(map(is_uncertain, values.values())):
            from eqengine.calling.propagation import propagate

            return propagate(self.evaluator, None, values)
        return self.evaluator(**values)

    def solve(self, unknown: str, /, *, within: Any = None, **values: Any) -> Any:
        """The value of one symbol, given the others. Arrays broadcast.

        It is the smallest positive root; where there is none and the symbol may be negative, the one
        nearest zero. ``within=(low, high)`` narrows the search. With no root, a scalar call raises
        `NoSolution`, and an array call gives NaN there with one `DomainWarning`.
        """
        if any(map(is_uncertain, values.values())):
            from eqengine.calling.propagation import propagate

            return propagate(self.evaluator, unknown, values, within)
        return self.evaluator.solve(unknown, within=within, **values)

    def roots(self, unknown: str, /, *, within: Any = None, **values: Any) -> Any:
        """Every real root in ``within=(low, high)``, ends included, as an ascending array.

        For a complex unknown, ``within=(-1 - 2j, 10 + 2j)`` gives every root in the rectangle with those
        corners. A part of the range in which roots could not be ruled out is named in a warning.
        """
        if any(map(is_uncertain, values.values())):
            from eqengine.calling.propagation import propagate_to_roots

            return propagate_to_roots(self.evaluator, unknown, values, within)
        return self.evaluator.roots(unknown, within=within, **values)

    def derivative(self, symbol: str, of: str | None = None, /, **values: Any) -> Any:
        """The derivative of its subject with respect to a symbol, at these values. Arrays broadcast.

        With a second name, it is the derivative of the root that `solve` gives for that symbol. At a kink or
        a jump a scalar call raises `DomainError`, and an array call gives NaN with one `DomainWarning`.
        """
        from eqengine.calling.derivatives import derivative

        return derivative(self.evaluator, symbol, values, of)

    def lambdify(self, modules: Any = None, **options: Any) -> Callable[..., Any]:
        """SymPy's bare function for its subject, with arguments in the order of `parameters`.

        It has no units, defaults, conditions or guards of accuracy. ``options`` go to ``sympy.lambdify``.
        """
        from eqengine.codegen.explicit import explicit
        from eqengine.codegen.lambdified import lambdified

        return lambdified(explicit(self.evaluator), modules, **options)

    def code(self, language: str, name: str | None = None) -> str:
        """A whole function for its subject, in ``c``, ``fortran``, ``julia``, ``octave`` or ``python``."""
        from eqengine.codegen.explicit import explicit
        from eqengine.codegen.source import source_code

        source = explicit(self.evaluator)
        return source_code(source, language, name, [self._heading, self.meaning], self._function_name)

    @property
    def _heading(self) -> str:
        return f"{self.id}: {self.title}" if self.title else self.id

    @property
    def _function_name(self) -> str:
        return re.sub(r"^(?=\d)", "equation_", re.sub(r"\W", "_", self.id))

    @property
    def text(self) -> str:
        return to_text(self.formula.relation)

    @property
    def latex(self) -> str:
        return to_latex(self.formula.relation, self.formula.variables)

    @property
    def sympy(self) -> Any:
        from eqengine.transforms.symbolic import to_sympy

        return to_sympy(self.formula.relation, self.formula.variables)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex}$"


class DeferredEquation(Equation):
    """An equation whose formula is made on first use, so that opening its paper does not wait for SymPy."""

    __doc__ = PerInstance(lambda self: self._document(), __doc__)

    _make: Callable[[], Formula]

    @classmethod
    def made_by(cls, make: Callable[[], Formula], **known: Any) -> "DeferredEquation":
        known["formula"] = None
        equation = cls(**known)
        del vars(equation)["formula"]
        vars(equation)["_make"] = make
        return equation

    @cached_property
    def formula(self) -> Formula:
        return self._make()

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class LoneEquation(Equation):
    """An equation that belongs to no paper."""

    __doc__ = PerInstance(lambda self: self._document(), __doc__)

    spans: Mapping[str, tuple[float | None, float | None]]
    """Where `solve` looks for each symbol that has an assumption of sign which a file could not state."""

    @property
    def id(self) -> str:
        return self.formula.name

    @property
    def _heading(self) -> str:
        return self.title or self.id

    @property
    def _function_name(self) -> str:
        return f"compute_{self.subject or self.symbols[0].name}"

    def solve(self, unknown: str, /, *, within: Any = None, **values: Any) -> Any:
        span = self.spans.get(match_name(str(unknown), self.spans))
        return super().solve(unknown, within=span if within is None else within, **values)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class EquationGroup(Item):
    """A number that spans several relations; or, if it has no parts, one that is lost or inexpressible."""

    kind: ClassVar[str] = "equation"
    parts: tuple[Equation, ...] = ()
    kept_latex: str = ""
    """All that is held of an inexpressible equation."""
    chain_latex: str = ""
    """The whole, if the parts are the links of a chain."""

    @property
    def latex(self) -> str:
        if self.chain_latex:
            return self.chain_latex
        rows = r" \\ ".join(part.latex for part in self.parts)
        return rf"\begin{{gathered}} {rows} \end{{gathered}}" if rows else self.kept_latex

    @property
    def sympy(self) -> tuple[Any, ...]:
        return tuple(part.sympy for part in self.parts)

    def _repr_latex_(self) -> str | None:
        return f"$\\displaystyle {self.latex}$" if self.latex else None

    def __call__(self, /, *_: Any, **__: Any) -> NoReturn:
        if self.kept_latex:
            raise ExpressionError(f"{self.id} is inexpressible and kept as LaTeX, so it cannot be evaluated")
        if not self.parts:
            raise ExpressionError(f"{self.id} is lost from the source text, so it cannot be evaluated")
        raise ExpressionError(f"{self.id} has several parts: use {', '.join(part.id for part in self.parts)}")

    solve = roots = derivative = lambdify = code = __call__
