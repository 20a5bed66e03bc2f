"""A worked example: an equation or a model gives the expected value."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from pydantic import Field

from eqarchive.items.model import Model
from eqarchive.paperfile.fields import Entries, Label, Tolerance
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import Qualifiers, Work
from eqarchive.paperfile.symbols import flat_entries
from eqengine.calling.chains import evaluator_for, two_sided
from eqengine.errors import Error, suggestion
from eqengine.formulas.entries import formulas_for
from eqengine.formulas.formula import Formula
from eqengine.syntax import normalise_name
from eqengine.transforms.vectors import has_components

if TYPE_CHECKING:
    from eqengine.checks.judge import Ledger


class ExampleSpec(Qualifiers):
    id: Label | None = None
    title: str = ""
    note: str = ""
    equation: Label | None = None
    model: Label | None = None
    given: dict[str, Entries] = Field(default_factory=dict)
    solve: str | None = None
    """The symbol to find. By default, the subject."""
    field: str | None = None
    """For a model that returns a record, the field to compare."""
    expect: Entries
    """With no tolerance, it must be right to the last digit given."""
    rtol: Tolerance | None = None
    atol: Tolerance | None = None
    printed: bool = False
    """The expected value stands in the paper."""
    origin: Literal["other_method", "arithmetic"] | None = None
    """For a value that is not printed: it was found without this item, or by working this item itself."""
    holds: bool = True
    reason: str = ""

    derives: ClassVar[bool] = False

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.expectation import Expectation, Expected
        from eqengine.checks.kinds.example import Example, given_values

        given = {normalise_name(key): text for key, text in self.given.items()}
        if self.printed and self.origin:
            raise Error("'origin' is for a value that is not printed; give it or 'printed: true'")
        if (self.equation is None) == (self.model is None):
            raise Error("an example needs either 'equation' or 'model'")
        if self.equation is None:
            yield _model_example(self, context.item(self.model or ""), _as_tuples(given))
            return
        formula = context.formula(self.equation)
        unknown = normalise_name(self.solve) if self.solve else formula.subject
        formula = two_sided(evaluator_for(formula), given, unknown).formula
        if unknown is None:
            unknown, *others = [
                name
                for name in sorted(formula.expanded.free)
                if name not in given and formula.variables[name].value is None
            ] or [""]
            if others or not unknown:
                raise Error(f"{formula.name} has no subject: name the symbol to find under 'solve'")
        if context.altered is not None:  # a symbol may have dropped out of the altered relation
            given = {name: text for name, text in given.items() if name in formula.expanded.free}
        for part, values, name, text in _in_numbers(formula, given, unknown, self.expect):
            claim = Example(part, _as_tuples(values), name, Expected(text, self.rtol, self.atol))
            if context.altered is None:
                given_values(claim)
                Expectation.read(claim.expected, part.variables[name])
            yield claim


def _as_tuples(given: Mapping[str, Entries]) -> dict[str, str | tuple[str, ...]]:
    return {name: text if isinstance(text, str) else _plain_list(text, name) for name, text in given.items()}


def _plain_list(texts: Sequence[Entries], what: str) -> tuple[str, ...]:
    found = tuple(text for text in texts if isinstance(text, str))
    if len(found) < len(texts):
        raise Error(f"{what} is not a matrix, so it takes no list of rows")
    return found


def _in_numbers(
    formula: Formula, given: dict[str, Entries], unknown: str, expect: Entries
) -> Iterator[tuple[Formula, dict[str, Entries], str, str]]:
    """The formula, given values, unknown and expected value: once, or once for each entry of the unknown."""
    variables, free = formula.variables, formula.expanded.free
    if not has_components(formula.expanded, variables):
        if not isinstance(expect, str):
            raise Error("an equation's example expects one value")
        yield formula, given, unknown, expect
        return
    for name in {*given, unknown} - free:
        raise Error(f"{formula.name} has no symbol '{name}'.{suggestion(name, sorted(free))}")
    if unknown in given:
        raise Error(f"{unknown} is both given and sought")
    flat: dict[str, Entries] = {}
    for name, text in given.items():
        shape = variables[name].value_shape
        entries = flat_entries(text, shape, name) if shape else [text]
        flat |= {part.name: entry for part, entry in zip(variables[name].components, entries, strict=True)}
    sought = variables[unknown]
    is_one = isinstance(expect, str) and not sought.value_shape
    texts = [str(expect)] if is_one else flat_entries(expect, sought.value_shape, "'expect'")
    known = {*given, *(name for name in free if variables[name].value is not None)} - {unknown}
    for part, entry, text in zip(
        formulas_for(formula, unknown, known), sought.components, texts, strict=True
    ):
        yield part, {name: flat[name] for name in flat if name in part.relation.free}, entry.name, text


def _model_example(spec: ExampleSpec, model: Any, given: dict[str, Any]) -> Work:
    import numpy as np

    from eqengine.checks.expectation import Expectation, Expected, read_value

    if not isinstance(model, Model):
        raise Error(f"{model.id} is not a model")
    fields = {variable.name: variable for variable in model.returns}
    if model.record and spec.field not in fields:
        raise Error(f"'field' must be one of {', '.join(fields)}")
    variable = fields[spec.field] if model.record and spec.field else model.returns[0]
    texts = [spec.expect] if isinstance(spec.expect, str) else _plain_list(spec.expect, "'expect'")
    wanted = [Expectation.read(Expected(text, spec.rtol, spec.atol), variable) for text in texts]

    def argument(name: str) -> Any:
        try:
            return read_value(given[name], model.variables[name])
        except (Error, KeyError):  # a word, or a fault that the model itself will name
            return given[name]

    def run(ledger: Ledger) -> None:
        result = model(**{name: argument(name) for name in given})
        values = np.ravel(getattr(result, variable.name) if model.record else result)
        if len(values) != len(wanted):
            raise Error(f"{model.id} gives {len(values)} values, but {len(wanted)} are expected")
        shown = {name: text if isinstance(text, str) else ", ".join(text) for name, text in given.items()}
        for value, expectation in zip(values, wanted, strict=True):
            ledger.record(expectation.judge(complex(value), shown, "the model, in double precision"))

    return run
