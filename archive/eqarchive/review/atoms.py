"""Turn a relation with calculus in it into one between plain symbols.

A derivative is expanded by the chain rule, and each derivative of an unknown function becomes a symbol of its
own. An integral, a sum or a vector operation is split over its terms and loses its constant factors. What
is left becomes a symbol too. These symbols are the *atoms*; other relations may then give them values.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import product

from eqarchive.manuscript import Manuscript
from eqengine.errors import Error
from eqengine.expr import matrices, tree
from eqengine.expr.tree import ONE, Node
from eqengine.functions.table import COORDINATES, VECTOR_FUNCTIONS, function
from eqengine.syntax import to_text
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import as_definition, substitute
from eqengine.transforms.vectors import components
from eqengine.units.unit import Unit

MAX_TERMS = 16
"""Terms into which one operand is multiplied out. Tuned: a longer sum stays whole."""

_WEIGHT_STEP = 0.7390851
"""Any number that is no simple fraction."""
_SPACE = "(space)"
"""The variable on which whatever stands under a vector operation depends."""
_BOUND = "(bound)"


@dataclass(frozen=True)
class Jet:
    """The derivative of the symbol or atom ``base`` in each of ``variables``, which are sorted."""

    base: str
    variables: tuple[str, ...]


class Atoms:
    """What the text has shown so far of which symbols vary with which, and the atoms made on that footing.

    Parameters
    ----------
    relations
        All those of the document. They show the arguments that each function is usually written with.
    manuscript
        It says which symbols are vectors and matrices. The order of a product of matrices is kept.
    units
        The symbols that stand for units. Each becomes its size in SI.
    """

    def __init__(
        self,
        relations: Iterable[Node],
        manuscript: Manuscript,
        units: Mapping[str, Unit],
    ) -> None:
        self.units = units
        self.meanings: dict[str, Node] = {}
        self.highest_order = 1
        self.jets: dict[str, Jet] = {}
        self._variables = manuscript.variables
        self._matrices = frozenset(name for name, symbol in manuscript.symbols.items() if symbol.matrix)
        self._vectors = frozenset(name for name, symbol in manuscript.symbols.items() if symbol.vector)
        self._varying: defaultdict[str, set[str]] = defaultdict(set, {_SPACE: set(self._vectors)})
        self._definitions: dict[str, Node] = {}
        self._usual = _usual_forms(relations)
        self._done: dict[Node, Node] = {}

    def observe(self, relation: Node) -> None:
        """Take note of what a relation shows."""
        if (defined := as_definition(relation)) and not defined[1].parameters:
            self._definitions[defined[0]] = defined[1].body
        for node in tree.walk(relation):
            if node in self._usual:
                for argument in node.args:
                    self._varying[argument.text].add(node.text)
            elif node.op == "Derivative" or (node.op == "call" and node.text in VECTOR_FUNCTIONS):
                variable, body = node.text if node.op == "Derivative" else _SPACE, node.args[0]
                order = 1
                while body.op == "Derivative":
                    body, order = body.args[0], order + 1
                self.highest_order = max(self.highest_order, order)
                if body.op == "name" or not any(self.varies(name, variable) for name in body.free):
                    self._varying[variable] |= body.free
        self._done.clear()

    def is_atom(self, name: str) -> bool:
        return name in self.meanings or name in self.jets

    def varies(self, name: str, variable: str, visited: set[str] | None = None) -> bool:
        """Whether a symbol or an atom depends on a variable, as far as the text says."""
        if variable in (name, f"ln{name}", f"log{name}") or name in self._varying[variable]:
            return True
        if variable == _SPACE and name in COORDINATES:
            return True
        visited = {name} if visited is None else visited | {name}
        if name in self.jets:
            return self.varies(self.jets[name].base, variable, visited)
        meaning = self.meanings.get(name) or self._definitions.get(name)
        if meaning and _is_indefinite(meaning) and meaning.text == variable:
            return True
        if meaning is None or len(visited) > 4:
            return False
        free = _arguments(meaning) if name in self.meanings else meaning.free
        return any(self.varies(other, variable, visited) for other in free - visited)

    def __call__(self, node: Node) -> Node:
        if node not in self._done:
            self._done[node] = self._lower(node)
        return self._done[node]

    def _lower(self, node: Node) -> Node:
        op = node.op
        if op == "name" and node.text in self.units:
            return tree.number(self.units[node.text].scale)
        if op in ("name", "number") or (op == "constant" and not node.text.startswith("i_")):
            return node
        if node in self._usual:
            return tree.name(node.text)
        if op == "relation" and (slopes := self._without_indefinite_integrals(node)):
            return slopes
        if op in ("mul", "pow", "call") and self._has_matrices(node):
            return self._of_matrices(node)
        if op in ("add", "mul", "neg", "inv", "pow", "relation") or (
            op == "call" and function(node.text, len(node.args))
        ):
            return node.with_args(map(self, node.args))
        if op == "Derivative":
            return self.differentiate(self(node.args[0]), node.text) or self._atom(node)
        if op == "Subs" and not any(self.varies(n, node.text) for n in self(node.args[0]).free - {node.text}):
            return substitute(self(node.args[0]), {node.text: self(node.args[1])})
        if op in ("Integral", "Sum"):
            endless = any(map(tree.infinite_sign, node.args))
            if endless and not any(self.varies(name, node.text) for name in self(node.args[0]).free):
                return self._atom(node)  # something in it varies, and the text does not show what
            return self._linear(node, 1, node.text, self._ranged)
        if op == "call" and node.text in VECTOR_FUNCTIONS and node.text != "vector":
            return self._linear(node, len(node.args), _SPACE, self._atom)
        return self._atom(node)

    def _without_indefinite_integrals(self, relation: Node) -> Node | None:
        """An equation that works one out says that the derivatives of its sides are equal."""
        variables = {node.text for node in tree.walk(relation) if _is_indefinite(node)}
        if len(variables) != 1 or not tree.is_equation(relation):
            return None
        (variable,) = variables
        if not any(variable in side.free for side in relation.args):
            return None
        left, right = (self.differentiate(self(side), variable) for side in relation.args)
        return relation.with_args([left, right]) if left and right else None

    def _has_matrices(self, node: Node) -> bool:
        return bool(node.free & self._matrices) or any(map(matrices.is_matrix, tree.walk(node)))

    def entries(self, node: Node) -> tuple[Node, ...]:
        """Those of an expression or a relation whose matrices are all written out; otherwise none."""
        with suppress(Error, LookupError):
            if self._has_matrices(node) and not node.free & (self._matrices | self._vectors):
                return components(node, self._variables)
        return ()

    def _of_matrices(self, node: Node) -> Node:
        """A matrix stands as one sum of its entries, with weights that no slip cancels by chance."""
        if entries := self.entries(node):
            weights = (tree.number(round((1 + at * _WEIGHT_STEP) ** 0.5, 6)) for at in range(len(entries)))
            return tree.add(*map(tree.mul, weights, map(self, entries)))
        ordered = [arg for arg in node.args if self._has_matrices(arg) or arg.free & self._vectors]
        if node.op != "mul":
            return self._atom(node)
        rest = self(ordered[0]) if len(ordered) == 1 else self._distributed(ordered)
        return tree.mul(*(self(arg) for arg in node.args if arg not in ordered), rest)

    def _distributed(self, factors: list[Node]) -> Node:
        for at, factor in enumerate(factors):
            if factor.op in ("add", "neg", "mul"):
                parts = [factor.args] if factor.op == "mul" else [[arg] for arg in factor.args]
                products = (tree.mul(*factors[:at], *part, *factors[at + 1 :]) for part in parts)
                total = tree.add(*map(self, products))
                return tree.neg(total) if factor.op == "neg" else total
        return self._atom(tree.mul(*factors))

    def differentiate(self, lowered: Node, variable: str) -> Node | None:
        """The total derivative of a lowered tree, or None if it cannot be taken."""
        try:
            plain = primitive(lowered)
            moving = [name for name in tree.free_in_order(plain) if self.varies(name, variable)]
            return tree.add(*(tree.mul(derivative(plain, n), self._jet(n, variable)) for n in moving))
        except Error:
            return None

    def _jet(self, name: str, variable: str) -> Node:
        if name == variable:
            return ONE
        if (meaning := self.meanings.get(name)) and _is_indefinite(meaning) and meaning.text == variable:
            return self(meaning.args[0])
        lower = self.jets.get(name) or Jet(name, ())
        return self.jet_symbol(Jet(lower.base, tuple(sorted([*lower.variables, variable]))))

    def jet_symbol(self, jet: Jet) -> Node:
        if not jet.variables:
            return tree.name(jet.base)
        name = f"Derivative({', '.join([jet.base, *jet.variables])})"
        self.jets[name] = jet
        return tree.name(name)

    def _atom(self, node: Node) -> Node:
        same = node
        if node.op in tree.RANGED:  # the name of the bound variable is no part of the value
            body = substitute(node.args[0], {node.text: tree.name(_BOUND)})
            same = Node(node.op, _BOUND, [body, *node.args[1:]])
        name = to_text(tree.rewrite(same, self._canonical))
        self.meanings.setdefault(name, node)
        return tree.name(name)

    def _canonical(self, node: Node) -> Node:
        commutes = node.op == "add" or (node.op == "mul" and not self._has_matrices(node))
        return node.with_args(sorted(node.args, key=to_text)) if commutes else node

    def _ranged(self, node: Node) -> Node:
        body, low, high = node.args
        if body is not ONE or _is_indefinite(node) or any(map(tree.infinite_sign, (low, high))):
            return self._atom(node)
        return tree.add(tree.sub(self(high), self(low)), ONE if node.op == "Sum" else tree.ZERO)

    def _linear(self, node: Node, operands: int, variable: str, finish: Callable[[Node], Node]) -> Node:
        """Split an operation that is linear in each of its first arguments."""
        terms = []
        for parts in product(*(self._split(arg, variable) for arg in node.args[:operands])):
            rest = node.with_args([*(tree.mul(*varying) for _, varying in parts), *node.args[operands:]])
            terms.append(tree.mul(*(self(f) for constants, _ in parts for f in constants), finish(rest)))
        return tree.add(*terms)

    def _split(self, node: Node, variable: str) -> list[tuple[list[Node], list[Node]]]:
        """Its terms, each as the factors that are constant and those that vary."""
        if not any(self.varies(name, variable) for name in self(node).free):
            return [([node], [])]
        if node.op == "neg":
            return [([tree.number(-1), *fixed], rest) for fixed, rest in self._split(node.args[0], variable)]
        if node.op == "add":
            return [term for arg in node.args for term in self._split(arg, variable)]
        if node.op == "inv" and node.args[0].op == "mul":
            factors = (f.args[0] if f.op == "inv" else Node("inv", "", [f]) for f in node.args[0].args)
            return self._split(tree.mul(*factors), variable)
        if node.op != "mul":
            return [([], [node])]
        terms: list[tuple[list[Node], list[Node]]] = [([], [])]
        for factor in node.args:
            parts = self._split(factor, variable)
            if len(terms) * len(parts) > MAX_TERMS:
                parts = [([], [factor])]
            terms = [(a + c, b + d) for a, b in terms for c, d in parts]
        return terms

    def can_compute(self, meaning: Node) -> bool:
        """Whether an atom's meaning is a number as soon as its plain symbols are, and a cheap one."""
        if sum(node.op == "Integral" for node in tree.walk(meaning)) > 1 or _is_indefinite(meaning):
            return False
        for node in tree.walk(meaning):
            unknown = node.op in ("apply", "index", "Derivative", "Subs")
            if unknown or (node.op == "call" and not function(node.text, len(node.args))):
                return False
            if node.op in tree.RANGED and any(
                self.varies(n, node.text) for n in node.args[0].free - {node.text}
            ):
                return False
        return meaning.op in (*tree.RANGED, "Piecewise") and not meaning.free & self._matrices


def _is_indefinite(node: Node) -> bool:
    """The reader makes up limits for an integral that has none."""
    return node.op == "Integral" and node.args[2].text == f"{node.text}_to"


def _arguments(meaning: Node) -> frozenset[str]:
    """The names on which an atom depends. ``f(0)`` does not vary, whatever ``f`` does."""
    if meaning.op in ("apply", "index"):
        return frozenset().union(*map(_arguments, meaning.args))
    return meaning.free


def _usual_forms(relations: Iterable[Node]) -> Mapping[Node, None]:
    """The first ``f(x, t)`` of each function. It is the same as a bare ``f``, unless a relation has both."""
    first: dict[str, Node] = {}
    apart: set[str] = set()
    for relation in relations:
        nodes = list(tree.walk(relation))
        bound = {node.text for node in nodes if node.op in tree.RANGED}
        for node in nodes:
            if node.op == "apply" and tree.name(node.text) in nodes:
                apart.add(node.text)
            if node.op == "apply" and all(arg.op == "name" and arg.text not in bound for arg in node.args):
                first.setdefault(node.text, node)
    return dict.fromkeys(node for name, node in first.items() if name not in apart)
