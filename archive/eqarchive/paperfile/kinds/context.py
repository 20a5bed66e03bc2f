"""What one check can see of its paper, with perhaps one item altered."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from eqarchive.items.contents import Contents
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.items.item import Item
from eqengine.checks.claims import Statement
from eqengine.errors import Error, suggestion
from eqengine.expr import chains, tree
from eqengine.expr.matrices import has_matrices
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.syntax import normalise_name, parse
from eqengine.syntax.parser import Expect
from eqengine.transforms.substitution import Definition
from eqengine.transforms.vectors import components

REFERENCE = re.compile(r"\b(?:lhs|rhs|residual)\(\s*([\w.\-]+)\s*\)")


class Context:
    """Parses a check's text and looks up its items.

    Parameters
    ----------
    named
        The items that the check names. Their symbols keep their meaning, those of the first prevailing.
    own
        Symbols that the check declares.
    altered
        A mutant or a source reading, which stands in for the item of the same label.
    """

    def __init__(
        self,
        paper: Contents,
        section: str | None,
        named: Sequence[str],
        own: Mapping[str, Variable],
        altered: Item | None = None,
    ) -> None:
        self.paper, self.altered = paper, altered
        self._items: dict[str, Any] = {}
        self.conditions: dict[Node, None] = {}
        self.variables = dict(paper.symbols[section])
        for label in reversed(named):
            for equation in self.parts(label):
                self.variables |= equation.formula.variables
        self.variables |= own

    def item(self, label: str) -> Any:
        if label not in self._items:
            item = self.altered if self.altered and self.altered.label == label else self.paper[label]
            if self.altered and isinstance(item, EquationGroup):
                item = replace(item, parts=tuple(self.item(part.label) for part in item.parts))
            elif self.altered and isinstance(item, Equation) and item.uses:
                using = tuple(self.item(used).formula for used in item.uses)
                if using != item.formula.using:
                    item = replace(item, formula=replace(item.formula, using=using))
            self._items[label] = item
        return self._items[label]

    def parts(self, label: str) -> tuple[Equation, ...]:
        item = self.item(label)
        return (
            (item,) if isinstance(item, Equation) else item.parts if isinstance(item, EquationGroup) else ()
        )

    def equations(self, labels: Iterable[str]) -> list[Equation]:
        for label in labels:
            if not self.parts(label):
                raise Error(f"{self.item(label).id} has no relation to check")
        return [part for label in labels for part in self.parts(label)]

    def formula(self, label: str) -> Formula:
        first, *others = self.equations([label])
        if others:
            raise Error(f"{label} has several parts: name one, such as {first.label}")
        return first.formula

    def statements(self, labels: Iterable[str]) -> tuple[Statement, ...]:
        """Each equation's relation, which may be a chain."""
        return tuple(Statement(f"({e.label})", self._expanded(e.formula)) for e in self.equations(labels))

    def _expanded(self, formula: Formula) -> Node:
        self.conditions |= dict.fromkeys(formula.expanded_conditions)
        return chains.joined(formula.links)

    def parse(self, text: str, expect: Expect, parameters: Iterable[str] = ()) -> Node:
        """Parse text, putting in the sides of the equations that it refers to."""

        def resolve(node: Node) -> Node:
            if node.op not in tree.REFERENCES:
                return node
            relation = chains.main_link(self._expanded(self.formula(node.text)))
            return tree.residual(relation) if node.op == "residual" else relation.args[node.op == "rhs"]

        extra = {name: Variable(name) for name in parameters}
        variables = {**self.variables, **extra} if extra else self.variables
        return self._fitted(tree.rewrite(parse(text, variables, expect=expect), resolve), variables)

    @staticmethod
    def _fitted(node: Node, variables: Mapping[str, Variable]) -> Node:
        """The node, if the shapes of its matrices fit together."""
        if has_matrices(node, variables):
            components(node, variables)
        return node

    def require_number(self, key: str, node: Node) -> None:
        if has_matrices(node, self.variables) and len(components(node, self.variables)) > 1:
            raise Error(f"'{key}' must be a number, not a matrix")

    def name(self, text: str) -> str:
        name = normalise_name(text)
        if name not in self.variables:
            raise Error(f"'{name}' is not a declared symbol.{suggestion(name, self.variables)}")
        return name

    def declare(self, text: str, **changes: Any) -> str:
        """Declare a symbol that a check introduces, if the paper does not."""
        name = normalise_name(text)
        self.variables[name] = replace(self.variables.get(name, Variable(name)), **changes)
        return name

    def definition(self, key: str, text: str) -> tuple[str, Definition]:
        """One entry under ``let``."""
        name, *parameters = (normalise_name(word) for word in re.split(r"[][(),]", key) if word.strip())
        variable = self.variables[self.name(name)]
        if variable.indexed and not parameters:
            raise Error(f"'{name}' is indexed: write \"{name}[n]\" as the key")
        if parameters and not variable.indexed and len(parameters) != len(variable.of):
            raise Error(f"'{name}' is not a function of {len(parameters)} arguments")
        undeclared = [p for p in parameters if p not in self.variables]
        body = self.parse(text, "value", undeclared)
        self._fitted(tree.relation(tree.name(name), body), self.variables)
        return name, Definition(body, tuple(parameters) or variable.of)
