"""Jets: an unspecified function and each of its derivatives, as symbols of their own."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text
from eqengine.transforms.calculus import derivative, primitive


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
    """The jets met so far. Each is added to ``variables`` as a scalar, and its expression to `meanings`."""

    def __init__(self, variables: dict[str, Variable]) -> None:
        self.variables = variables
        self.named: dict[str, Jet] = {}
        self.meanings: dict[str, Node] = {}

    def within(self, node: Node) -> list[Jet]:
        return [self.named[name] for name in sorted(node.free) if name in self.named]

    def arguments(self, jet: Jet) -> tuple[str, ...]:
        return self.variables[jet.function].of

    def coordinates(self, node: Node) -> list[str]:
        """Those on which the functions in it depend."""
        return list(dict.fromkeys(name for jet in self.within(node) for name in self.arguments(jet)))

    def symbol(self, jet: Jet) -> Node:
        function = self.variables[jet.function]
        value = Node("apply", jet.function, map(tree.name, function.of))
        meaning = reduce(lambda body, name: Node("Derivative", name, [body]), jet.coordinates, value)
        if (name := to_text(meaning)) not in self.named:
            slope = Variable(name, assume="complex" if function.assume == "complex" else "real")
            self.variables[name] = slope if jet.order else replace(function, name=name, of=())
            self.named[name], self.meanings[name] = jet, meaning
        return tree.name(name)

    def lowered(self, root: Node) -> Node:
        """The tree in jets. Raises `ExpressionError` if it needs a function at more than the one point."""

        def rule(node: Node) -> Node:
            if node.op == "apply" and node.args == tuple(map(tree.name, self.variables[node.text].of)):
                return self.symbol(Jet(node.text))
            varies = node.op in tree.BINDERS and node.text in self.coordinates(node.args[0])
            if node.op == "Derivative" and len(node.args) == 1:
                return self.differentiated(node.args[0], [node.text])
            if varies or node.op == "apply":
                raise ExpressionError("a function is needed at several points")
            return node

        return tree.rewrite(root, rule)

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
