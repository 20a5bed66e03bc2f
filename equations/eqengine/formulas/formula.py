"""A relation together with everything needed to evaluate and check it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from eqengine.errors import ExpressionError
from eqengine.expr import chains, tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import Definition, as_definition, define
from eqengine.transforms.vectors import with_arguments, with_components


@dataclass(frozen=True)
class Removable:
    """Where ``when`` holds the right side is 0/0, and its limit in ``variable`` is ``value``."""

    when: Node
    value: Node
    variable: str


@dataclass(frozen=True, eq=False)
class Formula:
    """One relation as its author wrote it.

    Attributes
    ----------
    name
        What messages call it.
    relation
        Two sides, or a chain. `patched` and `expanded` are of its main link, and so have two sides.
    variables
        Every symbol that it, its conditions and its definitions use.
    subject
        The symbol that a plain call returns, or None if it must be named.
    conditions
        Conditions of validity. Checks sample within them; evaluation outside them warns.
    using
        Formulas that define symbols in this one, so that a caller need not supply those.
    """

    name: str
    relation: Node
    variables: Mapping[str, Variable]
    subject: str | None = None
    conditions: tuple[Node, ...] = ()
    removable: tuple[Removable, ...] = ()
    using: tuple[Formula, ...] = ()

    def lineage(self) -> Iterator[Formula]:
        """This formula and, once each, every formula that it uses."""
        seen, stack = {self}, [self]
        while stack:
            yield (formula := stack.pop(0))
            stack += [used for used in formula.using if used not in seen]
            seen.update(formula.using)

    @cached_property
    def patched(self) -> Node:
        """The relation with each removable singularity replaced by its declared limit."""
        link = chains.main_link(self.relation)
        if not self.removable:
            return link
        left, right = link.args
        patches = ((point.value, point.when) for point in self.removable)
        return link.with_args([left, tree.piecewise(*patches, (right, tree.TRUE))])

    @cached_property
    def definitions(self) -> dict[str, Definition]:
        found = {}
        for used in list(self.lineage())[1:]:
            defined = as_definition(with_arguments(used.patched, used.variables))
            if defined is None:
                raise ExpressionError(
                    f"{used.name} defines no symbol: its left side must be that symbol alone"
                )
            found[defined[0]] = defined[1]
        return found

    def expand(self, node: Node) -> Node:
        """Put this formula's definitions into an expression."""
        return define(with_arguments(node, self.variables), self.definitions)

    @cached_property
    def expanded(self) -> Node:
        """The relation that is evaluated and checked: patched, with its definitions put in."""
        return self.expand(self.patched)

    @cached_property
    def links(self) -> tuple[Node, ...]:
        """All that it claims: `expanded`, and likewise each other link if it is a chain."""
        main = chains.main_link(self.relation)
        return tuple(self.expanded if k is main else self.expand(k) for k in chains.links(self.relation))

    @cached_property
    def variables_with_components(self) -> dict[str, Variable]:
        return with_components(self.variables)

    @cached_property
    def expanded_conditions(self) -> tuple[Node, ...]:
        """Its own conditions and those of the formulas it uses, in the symbols of `expanded`."""
        found = [self.expand(condition) for formula in self.lineage() for condition in formula.conditions]
        inherited = (c for c in found[len(self.conditions) :] if c.free <= self.expanded.free)
        return tuple(dict.fromkeys([*found[: len(self.conditions)], *inherited]))
