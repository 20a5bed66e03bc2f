"""What ``help()``, ``inspect.signature`` and tab completion show of an equation or a model."""

from collections.abc import Callable, Iterable, Mapping
from inspect import Parameter, Signature
from textwrap import fill
from typing import Any

from eqengine.calling.arguments import python_name
from eqengine.expr.variables import Variable


class PerInstance:
    """An attribute such as ``__doc__`` that each instance computes, while the class keeps its own."""

    def __init__(self, of_instance: Callable[[Any], object], of_class: object = None) -> None:
        self._of_instance, self._of_class = of_instance, of_class

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        return self._of_class if instance is None else self._of_instance(instance)


def signature_of(parameters: Iterable[Variable], defaults: Mapping[str, Any]) -> Signature:
    """Keyword arguments, each annotated with its unit."""
    return Signature(
        [
            Parameter(
                python_name(variable.name),
                Parameter.KEYWORD_ONLY,
                default=defaults.get(variable.name, Parameter.empty),
                annotation=Parameter.empty if variable.unit in (None, "1") else variable.unit,
            )
            for variable in parameters
        ]
    )


def document(
    paragraphs: Iterable[str],
    parameters: Iterable[Variable],
    returns: Iterable[Variable],
    defaults: Mapping[str, Any],
    conditions: Iterable[str] = (),
) -> str:
    """A docstring in NumPy's style."""
    sections = {
        "Parameters": [_entry(variable, defaults) for variable in parameters],
        "Returns": [_entry(variable, {}) for variable in returns],
        "Valid for": list(conditions),
    }
    blocks = [fill(paragraph, 88) for paragraph in paragraphs if paragraph]
    blocks += ["\n".join([title, "-" * len(title), *lines]) for title, lines in sections.items() if lines]
    return "\n\n".join(blocks)


def _entry(variable: Variable, defaults: Mapping[str, Any]) -> str:
    facts = [
        "list" if variable.indexed else "",
        f"shape {variable.value_shape}" if variable.value_shape else "",
        "pure number" if variable.unit == "1" else variable.unit_text,
        variable.assume if variable.assume != "real" else "",
        f"default {defaults[variable.name]!r}" if defaults.get(variable.name) is not None else "",
    ]
    heading = " : ".join(filter(None, [python_name(variable.name), ", ".join(filter(None, facts))]))
    meaning = fill(variable.meaning, 88, initial_indent="    ", subsequent_indent="    ")
    return f"{heading}\n{meaning}".rstrip()
