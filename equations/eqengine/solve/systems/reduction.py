"""Eliminate unknowns on the tree, until each equation that is left has one.

Each inverse has its branches, and each division a case in which the divisor is zero. All are followed, so
that the candidates include every solution. They may include more, and each must be put back.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from eqengine.expr import tree
from eqengine.expr.tree import ZERO, Node
from eqengine.numeric.cancellation import Signs
from eqengine.numeric.lowering import lower
from eqengine.solve.inversion import candidates
from eqengine.solve.systems.equations import Equations
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import substitute

_MOST_BRANCHES = 48
"""Tuned: the steps of elimination after which it is given up."""
_LARGEST_TREE = 3000
"""Tuned: past these, iteration is the cheaper way."""


@dataclass(frozen=True)
class Branch:
    """``formulas`` give unknowns in turn, after any that is ``searched`` for as a root of ``residual``."""

    formulas: tuple[tuple[str, Node], ...] = ()
    searched: str | None = None
    residual: Node = ZERO


@dataclass(frozen=True)
class _Pivot:
    """An equation solved for an unknown.

    Where one of the ``exceptions`` is zero, the equation may hold for other values too. They are None if that
    may be so and it is not known where. The same goes for those ``divisors`` that hold no unknown.
    """

    row: int
    name: str
    values: tuple[Node, ...]
    exceptions: tuple[Node, ...] | None
    divisors: tuple[Node, ...]


class _Stuck(Exception):
    pass


class Reduction:
    """A system's ``branches``, of which there are none if it cannot be reduced.

    Attributes
    ----------
    is_exhaustive
        Every isolated solution is among the candidates, wherever no divisor is zero.
    is_dependent
        The equations came to fewer than the unknowns.
    divisors
        Expressions in the given symbols that the formulas divide by.
    """

    def __init__(self, equations: Equations) -> None:
        self._equations = equations
        self.is_exhaustive, self.is_dependent, self._steps = True, False, 0
        variables = equations.variables
        complex_names = frozenset(name for name, v in variables.items() if v.assume == "complex")
        self._positive = frozenset(name for name, v in variables.items() if v.is_positive)
        self._signs = Signs({name: int(name in self._positive) for name in variables}, complex_names)
        self.divisors: set[Node] = set()
        try:
            self.branches = list(self._reduced(equations.residuals, equations.unknowns, is_main=True))
        except _Stuck:
            self.branches, self.is_exhaustive = [], False

    def _reduced(self, residuals: Sequence[Node], unknowns: list[str], *, is_main: bool) -> Iterator[Branch]:
        if not unknowns:
            yield Branch()
            return
        self._steps += 1
        if self._steps > _MOST_BRANCHES or any(tree.size(r) > _LARGEST_TREE for r in residuals):
            raise _Stuck
        needed = [residual for residual in residuals if not self._equations.vanishes(residual)]
        self.is_dependent |= is_main and len(needed) < len(unknowns)
        if any(r.free.isdisjoint(self._equations.variables) for r in needed):
            return  # it has come to a number that is not zero
        pivots = [
            pivot
            for row, residual in enumerate(needed)
            for name in unknowns
            if name in residual.free and (pivot := self._pivot(row, residual, name, unknowns))
        ]
        if not pivots:
            yield self._searched(needed, unknowns)
            return
        pivot = min(pivots, key=lambda p: self._cost(p, needed))
        self.divisors |= {node for node in pivot.divisors if node.free and node.free.isdisjoint(unknowns)}
        rest = [residual for row, residual in enumerate(needed) if row != pivot.row]
        others = [name for name in unknowns if name != pivot.name]
        is_plain = self._slope(needed[pivot.row], pivot.name) is not None
        for value in pivot.values:
            changed = [substitute(residual, {pivot.name: value}) for residual in rest]
            for branch in self._reduced(changed, others, is_main=is_main and is_plain):
                yield Branch((*branch.formulas, (pivot.name, value)), branch.searched, branch.residual)
        self.is_exhaustive &= pivot.exceptions is not None
        for divisor in pivot.exceptions or ():
            try:
                yield from list(self._reduced([divisor, *rest], unknowns, is_main=False))
            except _Stuck:
                self.is_exhaustive = False

    def _searched(self, residuals: list[Node], unknowns: list[str]) -> Branch:
        holding = [residual for residual in residuals if unknowns[0] in residual.free]
        if len(unknowns) > 1 or not holding or self._equations.is_complex:
            raise _Stuck
        return Branch((), unknowns[0], holding[0])

    def _cost(self, pivot: _Pivot, residuals: list[Node]) -> tuple[int, ...]:
        """The fewest cases first. The first unknown is best kept, since the search can then stop early."""
        cases = len(pivot.values) + len(pivot.exceptions or ())
        is_inverse = self._slope(residuals[pivot.row], pivot.name) is None
        is_first = pivot.name == self._equations.unknowns[0]
        return pivot.exceptions is None, cases, is_inverse, is_first, sum(map(tree.size, pivot.values))

    def _slope(self, residual: Node, name: str) -> Node | None:
        """The coefficient of an unknown in which the residual is linear."""
        slope = derivative(primitive(residual), name)
        is_arithmetic = all(n.op in _ARITHMETIC for n in tree.walk(residual) if name in n.free)
        return slope if is_arithmetic and name not in slope.free else None

    def _pivot(self, row: int, residual: Node, name: str, unknowns: list[str]) -> _Pivot | None:
        others = frozenset(unknowns) - {name}
        if (slope := self._slope(residual, name)) is not None:
            if self._equations.vanishes(slope):
                return None
            rest = _tidy(substitute(residual, {name: ZERO}))
            value = tree.div(tree.neg(rest), slope)
            if rest.free.isdisjoint(others) and not self._equations.vanishes(rest):
                # The slope cannot be zero unless the rest is.
                return _Pivot(row, name, (value,), (), (rest,) * bool(others & slope.free) or (slope,))
            return _Pivot(row, name, (value,), self._may_vanish([slope], others), (slope,))
        is_complex = self._equations.is_complex
        found = candidates(
            tree.relation(residual, ZERO), name, is_complex=is_complex, among_complex=is_complex
        )
        if not found or any(candidate.period for candidate in found):
            return None
        values = tuple(candidate.value for candidate in found)
        if is_complex and not _has_only_squares(residual, name):
            return _Pivot(row, name, values, None, ())  # a principal value is one of many
        return _Pivot(row, name, values, self._exceptions(residual, name, others), _beside(residual, name))

    def _exceptions(self, residual: Node, name: str, others: frozenset[str]) -> tuple[Node, ...] | None:
        holding = [node for node in tree.walk(residual) if name in node.free]
        beside = [arg for arg in _beside(residual, name) if not arg.free.isdisjoint(others)]
        if all(sum(name in arg.free for arg in node.args) <= 1 for node in holding):
            is_power = any(node.op == "pow" and arg in beside for node in holding for arg in node.args)
            return None if is_power else self._may_vanish([arg for arg in beside if arg.op != "inv"], others)
        bend = derivative(derivative(primitive(residual), name), name)
        is_monic = bend.free.isdisjoint({name, *others}) and bend is not ZERO
        return (
            () if is_monic or residual.free.isdisjoint(others) or _is_apart(residual, name, others) else None
        )

    def _may_vanish(self, nodes: list[Node], others: frozenset[str]) -> tuple[Node, ...]:
        """Those that hold an unknown, and whose sign is not fixed by what is declared."""
        varying = (node for node in nodes if not node.free.isdisjoint(others))
        return tuple(
            node for node in varying if not (node.free <= self._positive and self._signs(lower(node)))
        )


_ARITHMETIC = ("name", "add", "neg", "mul")


def _beside(residual: Node, name: str) -> tuple[Node, ...]:
    """The factors, bases and exponents that stand beside an unknown."""
    holding = (node for node in tree.walk(residual) if name in node.free and node.op in ("mul", "pow"))
    return tuple(arg for node in holding for arg in node.args if name not in arg.free)


def _is_apart(node: Node, name: str, others: frozenset[str]) -> bool:
    """Whether it is a function of the one unknown plus a function of the others."""
    if name not in node.free or node.free.isdisjoint(others):
        return True
    return node.op in ("add", "neg") and all(_is_apart(arg, name, others) for arg in node.args)


def _has_only_squares(residual: Node, name: str) -> bool:
    holding = (node for node in tree.walk(residual) if name in node.free)
    return all(
        n.op in (*_ARITHMETIC, "inv") or (n.op == "pow" and n.args[1] is tree.TWO) for n in holding
    ) and (_degree(residual, name) <= 2)


def _degree(node: Node, name: str) -> int:
    """A bound on the degree once fractions are cleared."""
    if name not in node.free or node.op == "name":
        return int(name in node.free)
    parts = [_degree(arg, name) for arg in node.args]
    has_fraction = any(n.op == "inv" and name in n.free for n in tree.walk(node))
    if node.op == "pow":
        return 2 * parts[0]
    return sum(parts) if node.op == "mul" or has_fraction else max(parts)


def _tidy(root: Node) -> Node:
    """Drop the terms that a zero was put into."""

    def rule(node: Node) -> Node:
        if node.op == "neg":
            return tree.neg(node.args[0])
        return (
            tree.add(*node.args) if node.op == "add" else tree.mul(*node.args) if node.op == "mul" else node
        )

    return tree.rewrite(root, rule)
