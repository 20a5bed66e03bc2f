"""The values at which relations are tried, and what kind of number each symbol is taken to be."""

import zlib
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from eqengine.checks.repairs.screen import Screen
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric.inputs import Array

COUNT = 48
"""Points in a draw. Tuned: enough that a few leave every solved symbol positive."""

_MAGNITUDES = (0.1, 10.0)
_ANGLES = (0.1, 1.4)
"""Within the first quadrant, where an author takes cos for the root of 1 - sin²."""
_WHOLE = (1, 6)
_TAKE_COMPLEX = frozenset({"conjugate", "re", "im", "arg", "Abs"})
TAKE_ANGLES = frozenset({"sin", "cos", "tan", "cot", "sec", "csc"})


class Draws:
    """A symbol is a positive number, unless the document treats it as complex or counts with it."""

    def __init__(self, relations: Iterable[Node]) -> None:
        self._complex: set[str] = set()
        self._whole: set[str] = set()
        self._angles: set[str] = set()
        self._values: dict[str, Array] = {}
        self._effective: dict[Node, frozenset[str]] = {}
        for node in tree.walk(*relations):
            if node.op == "call" and node.text in _TAKE_COMPLEX:
                inner = node.args[0]
                parts = inner.args if inner.op == "mul" and tree.J not in inner.args else (inner,)
                self._complex |= {part.text for part in parts if part.op in tree.SYMBOLS}
            elif node.op == "call" and node.text in TAKE_ANGLES:
                self._angles |= node.free
            elif node.op in ("Sum", "Product"):
                self._whole |= node.args[1].free | node.args[2].free
            elif node.op == "pow" and tree.rational(node.args[0]) == -1:
                self._whole |= node.args[1].free

    def variable(self, name: str) -> Variable:
        """The declaration under which the checker samples a symbol that no premise gives."""
        stem = name.partition("(")[0].partition("[")[0]
        if stem in self._complex:
            return Variable(name, assume="complex", range=(tree.number(-2), tree.number(2)))
        low, high = _WHOLE if name in self._whole else _ANGLES if name in self._angles else _MAGNITUDES
        ends = (tree.number(low), tree.number(high))
        return Variable(name, assume="positive integer" if name in self._whole else "positive", range=ends)

    def __call__(self, name: str) -> Array:
        """Its values. The name is the seed, so that a review repeats."""
        if name not in self._values:
            chance, assume = np.random.default_rng(zlib.crc32(name.encode())), self.variable(name).assume
            if assume == "complex":
                values = chance.uniform(-2, 2, COUNT) + 1j * chance.uniform(-2, 2, COUNT)
            elif assume == "positive integer":
                values = chance.integers(_WHOLE[0], _WHOLE[1] + 1, COUNT) + 0j
            else:
                low, high = np.log(_ANGLES if name in self._angles else _MAGNITUDES) * 0.6
                values = np.exp(chance.uniform(low, high, COUNT)) + 0j
            self._values[name] = values
        return self._values[name]

    def effective(self, relation: Node) -> frozenset[str]:
        """The symbols that cancel neither from the difference of the sides nor from their ratio."""
        if relation not in self._effective:
            repeated = relation.free - used_once(relation) if tree.is_closed_form(relation) else frozenset()
            self._effective[relation] = relation.free - {n for n in repeated if self._cancels(n, relation)}
        return self._effective[relation]

    def _cancels(self, name: str, relation: Node) -> bool:
        moved = Screen(lambda other: np.roll(self(other), 1) if other == name else self(other))
        (a, b), (c, d) = (map(screen, relation.args) for screen in (Screen(self), moved))
        same_difference = abs((a - b) - (c - d)) <= 1e-11 * abs(a - b)
        return bool(
            np.all(same_difference) or np.all((abs(a * d - b * c) <= 1e-11 * abs(a * d)) & (a * d != 0))
        )


@lru_cache(maxsize=16384)
def used_once(root: Node) -> frozenset[str]:
    once: frozenset[str] = root.free if root.op == "name" else frozenset()
    seen: frozenset[str] = frozenset()
    for arg in root.args:
        once, seen = (once - arg.free) | (used_once(arg) - seen), seen | arg.free
    return once & root.free
