"""Models: calculators that a plugin builds on a paper's equations."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, is_dataclass, make_dataclass, replace
from functools import cached_property, partial
from numbers import Integral
from typing import Any, ClassVar

import numpy as np

from eqarchive.errors import PluginError
from eqarchive.extensions import Extensions, describe_failure
from eqarchive.items.introspection import PerInstance, document, signature_of
from eqarchive.items.item import Item
from eqengine.calling import arguments
from eqengine.calling.containers import Elementwise, is_container, is_lazy
from eqengine.errors import ArgumentError, DomainError, Error
from eqengine.expr.variables import Variable
from eqengine.units import as_quantity, find_quantity


class _NotElementwise(ArgumentError):
    """The result lacks one value for each element of the arguments, so cannot take their labels."""


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Model(Item):
    """A Python function whose arguments and results are symbols of the paper.

    A call converts each argument to its symbol's unit and checks it against what the symbol is declared to
    be, so that the function sees plain numbers only.

    Attributes
    ----------
    returns
        The symbol that describes the result or, if ``record``, each field of the frozen dataclass returned.
    """

    __doc__ = PerInstance(lambda self: self._document(), __doc__)
    __signature__ = PerInstance(lambda self: signature_of(self.parameters, self.defaults))

    kind: ClassVar[str] = "model"
    variables: Mapping[str, Variable]
    returns: tuple[Variable, ...]
    record: bool
    extensions: Extensions

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @cached_property
    def function(self) -> Callable[..., Any]:
        return self.extensions.function("models", self.label)

    @cached_property
    def _slots(self) -> dict[str, inspect.Parameter]:
        """The function's parameters, by the names of their symbols."""
        slots = inspect.signature(self.function).parameters.values()
        named = (slot for slot in slots if slot.kind not in (slot.VAR_POSITIONAL, slot.VAR_KEYWORD))
        return {arguments.match_name(slot.name, self.variables): slot for slot in named}

    @cached_property
    def parameters(self) -> tuple[Variable, ...]:
        """The symbols that a call takes. An argument that the paper does not declare has no unit."""
        return tuple(self.variables.get(name, Variable(name)) for name in self._slots)

    @cached_property
    def defaults(self) -> dict[str, Any]:
        """The function's own default for each argument or, failing that, its symbol's."""
        declared = {v.name: arguments.default_of(v) for v in self.parameters if v.value is not None}
        return declared | {name: s.default for name, s in self._slots.items() if s.default is not s.empty}

    def _document(self) -> str:
        paragraphs = [f"{self.id}: {self.title}" if self.title else self.id, self.meaning]
        return document(paragraphs, self.parameters, self.returns, self.defaults)

    def __call__(self, /, **given: Any) -> Any:
        matched = arguments.match_arguments(self.id, given, self._slots)
        arguments.require(self.id, (v for v in self.parameters if v.name not in (*matched, *self.defaults)))
        values = {
            name: arguments.in_declared_unit(value, self.variables[name])
            if self._is_numeric(name, value)
            else value
            for name, value in (self.defaults | matched).items()
        }
        result = self._labelled(values) if any(map(is_container, values.values())) else self._run(values)
        if (like := find_quantity(list(matched.values()))) is None:
            return result
        return self._assemble(result, lambda v: as_quantity(self._field(result, v), v.unit, like))

    def _is_numeric(self, name: str, value: Any) -> bool:
        """Text is a choice, not a quantity, if it is annotated so or is a word for a unitless symbol."""
        slot = self._slots[name]
        if name not in self.variables or (value is None and slot.default is None):
            return False
        takes_text = slot.annotation in (str, "str") or "Literal" in str(slot.annotation)
        is_word = isinstance(value, str) and value[:1].isalpha() and self.variables[name].unit is None
        return not (takes_text or is_word or isinstance(value, bool))

    def _plain(self, name: str, value: Any) -> Any:
        if not self._is_numeric(name, value):
            return value
        variable = self.variables[name]
        array = arguments.as_numbers(self.id, value, variable)
        arguments.check_assumption(self.id, array, variable)
        is_kept = variable.is_integer and (array.dtype.kind in "iu" or isinstance(value, Integral))
        if not is_kept and (exact := arguments.unrounded(value, array)) is not None:
            arguments.warn_of_rounding(self.id, name, exact)
        if array.ndim:
            return array if variable.is_integer or array.dtype.kind == "c" else np.asarray(array, float)
        if np.isnan(array) or (variable.is_integer and np.isinf(array)):
            raise DomainError(f"{self.id}: {arguments.describe(variable)} must be a number, not {array}")
        if variable.is_integer:
            return int(value if isinstance(value, Integral) else array)
        return array.item()

    def _run(self, values: Mapping[str, Any]) -> Any:
        plain = {name: self._plain(name, value) for name, value in values.items()}
        try:
            return self.function(**{self._slots[name].name: value for name, value in plain.items()})
        except (Error, Warning):
            raise
        except Exception as error:  # a plugin may fail in any way, but arrays are the likeliest cause
            for name, value in plain.items():
                if np.ndim(value) and self._slots[name].annotation in (float, int, "float", "int"):
                    raise ArgumentError(f"{self.id} takes one value of {name} at a time") from error
            arguments.check_shapes(self.id, {name: np.shape(value) for name, value in plain.items()})
            raise PluginError(f"{self.id} failed: {describe_failure(error)}") from error

    def _field(self, result: Any, variable: Variable) -> Any:
        return getattr(result, variable.name) if self.record else result

    def _assemble(self, template: Any, make: Callable[[Variable], Any]) -> Any:
        if not self.record:
            return make(self.returns[0])
        made = {variable.name: make(variable) for variable in self.returns}
        if is_dataclass(template) and not isinstance(template, type):
            return replace(template, **made)
        return make_dataclass("Record", list(made), frozen=True)(**made)

    def _labelled(self, values: dict[str, Any]) -> Any:
        """Labels and laziness pass through a model that gives one value for each element."""
        results: list[Any] = []

        def field(variable: Variable) -> Any:
            dtype = complex if variable.assume == "complex" else float
            # Lazy blocks each run the model afresh; eager fields share one run.
            work = partial(
                self._elementwise, variable, None if any(map(is_lazy, values.values())) else results
            )
            return Elementwise(work, variable.name, variable.unit, dtype, self._ranks)(values)

        try:
            made = {variable.name: field(variable) for variable in self.returns}
        except _NotElementwise:
            return results[0]
        return self._assemble(results[0] if results else None, lambda variable: made[variable.name])

    @property
    def _ranks(self) -> dict[str, int]:
        return {variable.name: 1 for variable in self.parameters if variable.indexed}

    def _elementwise(self, variable: Variable, results: list[Any] | None, values: dict[str, Any]) -> Any:
        results = [] if results is None else results
        if not results:
            results.append(self._run(values))
        shapes = {
            name: np.shape(value)[: -1 if name in self._ranks else None] for name, value in values.items()
        }
        arguments.check_shapes(self.id, shapes)
        found = self._field(results[0], variable)
        if np.shape(found) != np.broadcast_shapes(*shapes.values()):
            raise _NotElementwise(f"{self.id} does not give one value for each element, so it cannot be lazy")
        return found
