"""A worked example: an equation or a model gives the expected value."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from pydantic import Field

from eqarchive.items.model import Model
from eqarchive.paperfile.fields import Label, Tolerance
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import Qualifiers, Work
from eqengine.errors import Error
from eqengine.syntax import normalise_name

if TYPE_CHECKING:
    from eqengine.checks.judge import Ledger


class ExampleSpec(Qualifiers):
    id: Label | None = None
    title: str = ""
    note: str = ""
    equation: Label | None = None
    model: Label | None = None
    given: dict[str, str | list[str]] = Field(default_factory=dict)
    solve: str | None = None
    """The symbol to find. By default, the subject."""
    field: str | None = None
    """For a model that returns a record, the field to compare."""
    expect: str | list[str]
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

        given = {
            normalise_name(key): text if isinstance(text, str) else tuple(text)
            for key, text in self.given.items()
        }
        if self.printed and self.origin:
            raise Error("'origin' is for a value that is not printed; give it or 'printed: true'")
        if (self.equation is None) == (self.model is None):
            raise Error("an example needs either 'equation' or 'model'")
        if self.equation is None:
            yield _model_example(self, context.item(self.model or ""), given)
            return
        formula = context.formula(self.equation)
        unknown = normalise_name(self.solve) if self.solve else formula.subject
        if unknown is None:
            unknown, *others = [
                name
                for name in sorted(formula.expanded.free)
                if name not in given and formula.variables[name].value is None
            ] or [""]
            if others or not unknown:
                raise Error(f"{formula.name} has no subject: name the symbol to find under 'solve'")
        if not isinstance(self.expect, str):
            raise Error("an equation's example expects one value")
        claim = Example(formula, given, unknown, Expected(self.expect, self.rtol, self.atol))
        if context.altered is None:
            given_values(claim)
            Expectation.read(claim.expected, formula.variables[unknown])
        else:  # a symbol may have dropped out of the altered relation
            claim = replace(
                claim, given={name: text for name, text in given.items() if name in formula.expanded.free}
            )
        yield claim


def _model_example(spec: ExampleSpec, model: Any, given: dict[str, Any]) -> Work:
    import numpy as np

    from eqengine.checks.expectation import Expectation, Expected, read_value

    if not isinstance(model, Model):
        raise Error(f"{model.id} is not a model")
    fields = {variable.name: variable for variable in model.returns}
    if model.record and spec.field not in fields:
        raise Error(f"'field' must be one of {', '.join(fields)}")
    variable = fields[spec.field] if model.record and spec.field else model.returns[0]
    texts = [spec.expect] if isinstance(spec.expect, str) else spec.expect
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
