"""Kind ``limit``: an expression tends to a value."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import SettingSpec, Work
from eqengine.checks.claims import Setting
from eqengine.checks.links import entries_of
from eqengine.errors import Error
from eqengine.expr import chains, tree


class LimitSpec(SettingSpec):
    kind: Literal["limit"]
    expression: str
    variable: str
    to: str
    equals: str
    side: Literal["both", "left", "right"] = "both"
    method: Literal["any", "lhospital"] = "any"
    over: Literal["reals", "integers"] = "reals"

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.limit import Limit

        variable = context.declare(self.variable)
        expression, to, equals = (
            context.parse(text, "value") for text in (self.expression, self.to, self.equals)
        )
        if variable in to.free | equals.free:
            raise Error(f"'to' and 'equals' cannot depend on {variable}")
        context.require_number("to", to)
        setting, by_rule, whole = self.setting(context), self.method == "lhospital", self.over == "integers"
        if whole and (by_rule or not tree.infinite_sign(to)):
            raise Error("a limit 'over: integers' must go 'to' oo or -oo, and cannot use l'Hospital's rule")
        for entry in entries_of(tree.relation(expression, equals), setting.variables):
            yield Limit(entry.args[0], variable, to, entry.args[1], setting, self.side, by_rule, whole)


@dataclass(frozen=True)
class RemovableCheckSpec:
    """The check that comes unasked with a declared removable singularity."""

    equation: str
    position: int

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.limit import Limit

        formula = context.formula(self.equation)
        point = formula.removable[self.position]
        variable = context.name(point.variable)
        setting = Setting(
            context.variables, conditions=(formula.expand(point.when), *formula.expanded_conditions)
        )
        claim = formula.expand(tree.relation(chains.main_link(formula.relation).args[1], point.value))
        for entry in entries_of(claim, setting.variables):
            yield Limit(entry.args[0], variable, tree.name(variable), entry.args[1], setting)
