"""Kind ``stationary``: the first variation of a functional vanishes."""

from collections.abc import Iterator
from typing import Literal

from eqarchive.paperfile.fields import Words
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import SettingSpec, Work
from eqengine.errors import Error


class StationarySpec(SettingSpec):
    kind: Literal["stationary"]
    functional: str
    function: Words
    variable: Words
    at: Words
    """The form of each function, in the same order."""
    ends: Literal["fixed", "free"] = "fixed"

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.stationary import Stationary

        if len(self.at) != len(self.function) or not self.at or not self.variable:
            raise Error("'at' gives one form for each function, and 'variable' names at least one coordinate")
        coordinates = tuple(map(context.declare, self.variable))
        functions = [context.declare(text) for text in self.function]
        for name in functions:
            context.declare(name, of=context.variables[name].of or coordinates)
        forms = {name: context.parse(text, "value") for name, text in zip(functions, self.at, strict=True)}
        functional = context.parse(self.functional, "value")
        context.require_number("functional", functional)
        yield Stationary(functional, forms, coordinates, self.setting(context), self.ends == "free")
