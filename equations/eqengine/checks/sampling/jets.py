"""Jets: an unspecified function and each of its derivatives, as symbols of their own."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce

from eqengine.checks.claims import Statement
from eqengine.checks.sampling.problem import functions_in
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import substitute


@dataclass(frozen=True)
class Jet:
    """The derivative of a function in each of ``coordinates``, which are sorted."""

    function: str
    coordinates: tuple[str, ...] = ()

    @property
    def order(self) -> int:
        return len(self.coordinates)

    def beyond(self, other: "Jet") -> list[str]:
        """The coordinates in which this is differentiated more often than the other."""
        return list((Counter(self.coordinates) - Counter(other.coordinates)).elements())

    def is_derivative_of(self, other: "Jet") -> bool:
        return self.function == other.function and not other.beyond(self)


class Jets:
    """The jets met so far. Each is added to ``variables`` as a scalar.

    Attributes
    ----------
    meanings
        The expression that each new symbol stands for.
    fixed
        For each symbol that is the value of a jet at one place, the jet and the place.
    integrals, implied
        The integrals that became functions, and the equations that say what their slopes are.
    """

    def __init__(self, variables: dict[str, Variable], nodes: Iterable[Node]) -> None:
        self.variables = variables
        self.named: dict[str, Jet] = {}
        self.meanings: dict[str, Node] = {}
        self.fixed: dict[str, tuple[Jet, Node]] = {}
        self.integrals: dict[str, Node] = {}
        self.implied: list[Statement] = []
        self._integrals_by_slope: dict[tuple[Node, Node], str] = {}
        self._lowered: dict[Node, Node] = {}
        parts = list(tree.walk(*nodes))
        self._moving = {node.text for node in parts if node.op in tree.BINDERS}
        self._moving.update(*(variables[node.text].of for node in parts if node.op == "apply"))

    def within(self, node: Node) -> list[Jet]:
        return [self.named[name] for name in sorted(node.free) if name in self.named]

    def arguments(self, jet: Jet) -> tuple[str, ...]:
        return self.variables[jet.function].of

    def coordinates(self, node: Node) -> list[str]:
        """Those on which the functions in it depend."""
        return list(dict.fromkeys(name for jet in self.within(node) for name in self.arguments(jet)))

    def symbol(self, jet: Jet) -> Node:
        function = self.variables[jet.function]
        value = self.integrals.get(jet.function) or Node("apply", jet.function, map(tree.name, function.of))
        meaning = reduce(lambda body, name: Node("Derivative", name, [body]), jet.coordinates, value)
        if (name := to_text(meaning)) not in self.named:
            slope = Variable(name, assume="complex" if function.assume == "complex" else "real")
            self.variables[name] = slope if jet.order else replace(function, name=name, of=())
            self.named[name], self.meanings[name] = jet, meaning
        return tree.name(name)

    def lowered(self, node: Node) -> Node:
        """The tree in jets. Raises `ExpressionError` if it needs a function at a point that moves."""
        if node not in self._lowered:
            self._lowered[node] = self._lower(node)
        return self._lowered[node]

    def _lower(self, node: Node) -> Node:
        if node.op == "Integral" and functions_in(node.args[0]) and node.args[2].op == "name":
            return self._antiderivative(node)
        node = node.with_args(map(self.lowered, node.args))
        if node.op == "apply":
            arguments, value = self.variables[node.text].of, self.symbol(Jet(node.text))
            is_usual = node.args == tuple(map(tree.name, arguments))
            return value if is_usual else self._at(value, arguments[0], node.args[0])
        if node.op == "Derivative" and len(node.args) == 1:
            return self.differentiated(node.args[0], [node.text])
        if node.op in tree.BINDERS and node.text in self.coordinates(node.args[0]):
            if node.op != "Subs":
                raise ExpressionError("a function is needed at several points")
            return self._at(node.args[0], node.text, node.args[1])
        return node

    def _at(self, node: Node, coordinate: str, place: Node) -> Node:
        """Its value at one fixed place, where each jet is a constant of its own."""
        if self.coordinates(node) != [coordinate] or self.within(place) or place.free & self._moving:
            raise ExpressionError("a function is needed at several points")
        values = {coordinate: place}
        for jet in self.within(node):
            name = self.symbol(jet).text
            meaning = substitute(self.meanings[name], {coordinate: place})
            values[name] = tree.name(text := to_text(meaning))
            self.variables[text] = replace(self.variables[name], name=text)
            self.meanings[text], self.fixed[text] = meaning, (jet, place)
        return substitute(node, values)

    def _antiderivative(self, integral: Node) -> Node:
        """An integral up to a coordinate is one more function, with a slope and a starting value."""
        body, start, end = integral.args
        if end.text in start.free | (body.free - {integral.text}):
            raise ExpressionError("a function is needed at several points")
        slope = self.lowered(substitute(body, {integral.text: end}))
        if (
            name := self._integrals_by_slope.setdefault(
                (slope, start), f"the integral of {to_text(slope)} from {to_text(start)}"
            )
        ) not in self.integrals:
            is_complex = tree.J in tree.walk(slope) or any(
                self.variables.get(free, Variable(free)).assume == "complex" for free in slope.free
            )
            self.variables[name] = Variable(name, assume="complex" if is_complex else "real", of=(end.text,))
            self.integrals[name] = integral
            self._at(self.symbol(Jet(name)), end.text, start)
            self.implied.append(Statement(name, tree.relation(self.symbol(Jet(name, (end.text,))), slope)))
        return self.symbol(Jet(name))

    def differentiated(self, node: Node, coordinates: Iterable[str]) -> Node:
        """The total derivative in each coordinate in turn."""
        for name in coordinates:
            node = primitive(node)
            slopes: Mapping[str, Node] = {
                self.symbol(jet).text: self.symbol(Jet(jet.function, tuple(sorted([*jet.coordinates, name]))))
                for jet in self.within(node)
                if name in self.arguments(jet)
            }
            node = derivative(node, name, slopes)
        return node
