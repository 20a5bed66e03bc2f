"""Divide the range of a functional into regions, within each of which everything is one smooth formula."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import sympy as sp

from eqengine.ball.balls import precision, to_complex
from eqengine.checks.sampling.samples import Sample
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import substitute
from eqengine.transforms.symbolic import from_sympy, to_sympy

_BITS, _FAR = 160, 1e300
"""Tuned: the precision at which the ends of regions are ordered, and what stands for infinity there."""

Cell = tuple[int, ...]
"""A region, by its place along each coordinate."""


class Unsupported(Exception):
    """The problem is not of a form that the proof covers."""


@dataclass(frozen=True)
class Layout:
    """The interfaces and ends along each coordinate, in order, and what each formula is in each region."""

    cuts: tuple[tuple[Node, ...], ...]
    formulas: tuple[tuple[Cell, tuple[Node, ...]], ...]


class Regions:
    """Some formulas, each within its own limits and zero outside them. A sample orders the cuts."""

    def __init__(
        self,
        formulas: Sequence[tuple[Node, Mapping[str, Sequence[Node]]]],
        coordinates: Sequence[str],
        fields: frozenset[str],
        variables: Mapping[str, Variable],
    ) -> None:
        self.formulas, self.coordinates, self.fields, self.variables = (
            formulas,
            coordinates,
            fields,
            variables,
        )
        self.ends = {x: [end for _, limits in formulas for end in limits.get(x, ())] for x in coordinates}
        self.breaks: dict[str, list[Node]] = {x: [] for x in coordinates}
        self.switches: dict[Node, Node] = {}
        """Each comparison and modulus that turns on the position, and the value whose sign decides it."""
        for formula, _ in formulas:
            self._find_switches(formula)

    def _find_switches(self, formula: Node) -> None:
        nodes = list(tree.walk(formula))
        bound = {node.text for node in nodes if node.op in tree.BINDERS - {"Derivative"}}
        for node in nodes:
            is_test = node.op == "relation" and node.text in ("<", "<=", ">", ">=")
            along = [x for x in self.coordinates if x in node.free]
            if (is_test or _is_modulus(node)) and along and node.free.isdisjoint(self.fields):
                if len(along) > 1 or node.free & bound:
                    raise Unsupported("an interface that is not at one value of one coordinate")
                self.switches[node] = tree.residual(node) if is_test else node.args[0]
                self.breaks[along[0]] += self._zeros(self.switches[node], along[0])

    def _zeros(self, gap: Node, coordinate: str) -> Iterator[Node]:
        """Where it may change sign. It must be linear, apart from moduli."""
        moduli = [node for node in tree.walk(gap) if _is_modulus(node) and coordinate in node.free]
        if moduli:
            for side in (moduli[-1].args[0], tree.neg(moduli[-1].args[0])):
                yield from self._zeros(_replaced(gap, {moduli[-1]: side}), coordinate)
            return
        line, x = (to_sympy(node, self.variables) for node in (gap, tree.name(coordinate)))
        if (slope := line.diff(x)).has(x) or line.has(sp.Piecewise, sp.I):
            raise Unsupported("an interface that cannot be located")
        if slope != 0:
            yield from_sympy(-line.subs(x, 0) / slope)

    def layout(self, sample: Sample) -> Layout:
        def place(node: Node) -> float:
            return tree.infinite_sign(node) * _FAR or to_complex(sample.values(_BITS, node)[0]).real

        axes = []
        for x in self.coordinates:
            low, high = min(map(place, self.ends[x])), max(map(place, self.ends[x]))
            places = {place(cut): cut for cut in (*self.breaks[x], *self.ends[x])}
            axes.append(sorted(pair for pair in places.items() if low <= pair[0] <= high))
        if any(place(low) > place(high) for _, limits in self.formulas for low, high in limits.values()):
            raise Unsupported("limits in descending order")
        middles = [[(a + b) / 2 for (a, _), (b, _) in pairwise(axis)] for axis in axes]
        regions = []
        for cell in product(*(range(len(axis)) for axis in middles)):
            here = {x: axis[k] for x, axis, k in zip(self.coordinates, middles, cell, strict=True)}
            decided = self._decided(sample, {x: tree.number(value) for x, value in here.items()})
            formulas = (
                _replaced(formula, decided)
                if all(place(ends[0]) < here[x] < place(ends[1]) for x, ends in limits.items() if x in here)
                else tree.ZERO
                for formula, limits in self.formulas
            )
            regions.append((cell, tuple(formulas)))
        return Layout(tuple(tuple(cut for _, cut in axis) for axis in axes), tuple(regions))

    def _decided(self, sample: Sample, here: Mapping[str, Node]) -> dict[Node, Node]:
        decided = {}
        with precision(_BITS):
            point = sample.point(_BITS)
            assert point is not None
            for switch, gap in self.switches.items():
                is_below = point.holds(tree.relation(substitute(gap, here), tree.ZERO, "<"))
                if _is_modulus(switch):
                    decided[switch] = tree.neg(gap) if is_below else gap
                else:
                    decided[switch] = Node("constant", str(is_below == switch.text.startswith("<")))
        return decided


def _is_modulus(node: Node) -> bool:
    return node.op == "call" and node.text == "Abs"


def _replaced(node: Node, values: Mapping[Node, Node]) -> Node:
    if node in values:
        return _replaced(values[node], values)
    return node.with_args(_replaced(arg, values) for arg in node.args) if node.free else node
