"""Models: calculators that a plugin builds on a paper's equations."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from eqarchive.extensions import Extensions
from eqarchive.items.item import Item
from eqengine.variables import Variable


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Model(Item):
    """A Python function whose arguments and results are symbols of the paper.

    Attributes
    ----------
    returns
        The symbol that describes the result or, if ``record``, each field of the frozen dataclass returned.
    """

    kind: ClassVar[str] = "model"
    variables: Mapping[str, Variable]
    returns: tuple[Variable, ...]
    record: bool
    extensions: Extensions

    @cached_property
    def function(self) -> Callable[..., Any]:
        return self.extensions.function("models", self.label)

    def __call__(self, /, **values: Any) -> Any:
        return self.function(**values)
