"""The period of a residual that has one. A search for a first root need go no further than that."""

from typing import Any

import numpy as np

from eqengine.expr.tree import RANGED, Node
from eqengine.interval.arithmetic import EPS
from eqengine.numeric import Inputs, UnguardedExpression
from eqengine.numeric.breakpoints import as_line
from eqengine.solve.residual import Residual

_CIRCULAR = ("sin", "cos", "tan", "cot")
_DENOMINATOR, _LARGEST_RATIO = 27720, 1e5
"""Tuned: frequencies are commensurate if their ratios, to rounding, are fractions of lcm(1, ..., 12)."""


class Period:
    def __init__(self, residual: Residual) -> None:
        found = _frequencies(residual.root, residual.unknown)
        self._frequencies = UnguardedExpression(list(dict.fromkeys(found))) if found else None

    def __call__(self, given: Inputs) -> Any:
        """For each element, or infinity. Call it within ``np.errstate``."""
        if self._frequencies is None:
            return np.inf
        rates = np.array(np.broadcast_arrays(*self._frequencies(given.only(self._frequencies.names))))
        least = abs(rates).min(axis=0)
        multiples = abs(rates) / least * _DENOMINATOR
        is_whole = abs(multiples - np.rint(multiples)) <= 8 * EPS * multiples
        is_periodic = (is_whole & (multiples < _DENOMINATOR * _LARGEST_RATIO) & (rates.imag == 0)).all(axis=0)
        common = np.gcd.reduce(np.rint(np.where(is_periodic, multiples, 1)).astype(np.int64), axis=0)
        return np.where(is_periodic, 2 * np.pi * _DENOMINATOR / (common * least), np.inf)


def _frequencies(root: Node, unknown: str) -> list[Node]:
    """The slope of each argument, if the unknown is only in circular functions of lines; else nothing."""
    found, seen, stack = [], set(), [root]
    while stack:
        if unknown in (node := stack.pop()).free and node not in seen:
            seen.add(node)
            if node.op == "call" and node.text in _CIRCULAR and (line := as_line(node.args[0], unknown)):
                found.append(line[0])
            elif node.op == "name" or node.op in RANGED:
                return []
            else:
                stack += node.args
    return found
