"""Find the places in a lowered tree where double precision can lose its digits."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from eqengine.expr import tree
from eqengine.expr.tree import ONE, Node
from eqengine.functions.table import COMPUTED
from eqengine.numeric.hoisting import PREFIX
from eqengine.numeric.lowering import factors, terms
from eqengine.transforms.templates import fill

_LOSS = 1e-4
"""Tuned: a sum this much smaller than its terms has lost four digits."""
_COMPOUND_LOSS = 4e-6
"""Tuned: what hazards that feed one another may lose between them."""


@dataclass(frozen=True)
class Cancellation:
    """Digits are lost where the size of ``value`` is below ``least`` times that of any of ``scales``."""

    value: Node
    scales: tuple[Node, ...]
    least: float


class Signs:
    """What can be told of the sign of a node: 1 if never negative, -1 if never positive, otherwise 0."""

    def __init__(self, symbols: Mapping[str, int], complex_symbols: frozenset[str] = frozenset()) -> None:
        self._symbols, self._complex = symbols, complex_symbols
        self._done: dict[Node, int] = {}

    def __call__(self, node: Node) -> int:
        if node not in self._done:
            self._done[node] = self._find(node)
        return self._done[node]

    def may_be_complex(self, node: Node) -> bool:
        return not node.free.isdisjoint(self._complex) or tree.J in tree.walk(node)

    def _find(self, node: Node) -> int:
        rule = COMPUTED[node.text, len(node.args)].sign if node.op == "call" else None
        if rule == "magnitude":
            return 1
        if self.may_be_complex(node):
            return 0
        signs = [self(arg) for arg in node.args]
        match node.op:
            case "number" | "constant":
                return 1
            case "name":
                return self._symbols.get(node.text, 0)
            case "neg":
                return -signs[0]
            case "add":
                return signs[0] if len(set(signs)) == 1 else 0
            case "mul" | "inv":
                return 0 if 0 in signs else (-1) ** signs.count(-1)
            case "pow":
                exponent = tree.rational(node.args[1])
                return int(signs[0] == 1 or (exponent is not None and exponent % 2 == 0))
            case "call":
                return signs[0] if rule == "of argument" else int(rule == "nonnegative")
        return 0


def hazards(root: Node, signs: Signs) -> list[Cancellation]:
    nodes = list(tree.walk(root))
    # Near its zeros a sine is right only in absolute terms. That matters in a quotient or a comparison.
    divisors = set(tree.walk(*(part for node in nodes for part in _divisors(node))))
    divisors.update(part for node in nodes for part in _divided_sines(node))
    has_calls = any(node.op == "call" for node in nodes)
    found = {node: list(_risks(node, signs, node in divisors, has_calls)) for node in _operations(root)}
    depths: dict[Node, int] = {}

    def depth(node: Node) -> int:
        if node not in depths:
            depths[node] = bool(found.get(node)) + max(map(depth, node.args), default=0)
        return depths[node]

    least = max(_LOSS, _COMPOUND_LOSS ** (1 / max(depth(root), 1)))
    return [Cancellation(value, scales, least) for risks in found.values() for value, scales in risks]


def _operations(root: Node) -> Iterator[Node]:
    """Each node that varies, with a sum of sums counted as one."""
    seen, stack = set(), [root]
    while stack:
        node = stack.pop()
        if node not in seen and node.free:
            seen.add(node)
            yield node
            stack += [term for term, _ in terms(node)] if node.op == "add" else node.args


def _divisors(node: Node) -> tuple[Node, ...]:
    if node.op == "pow":
        return () if (tree.rational(node.args[1]) or 0) > 0 else node.args[:1]
    return node.args if node.op in ("inv", "relation") or node.text in ("sign", "atan2") else ()


def _divided_sines(node: Node) -> list[Node]:
    parts = factors(node)
    if not any(power < 0 and factor.free for factor, power in parts):
        return []
    bases = (term.args[0] if term.op == "pow" else term for factor, _ in parts for term, _ in terms(factor))
    return [b for b in bases if b.op == "call" and b.text in ("sin", "cos") and not _is_exact(b.args[0])]


def _risks(
    node: Node, signs: Signs, divides: bool, has_calls: bool
) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    args = node.args
    if node.op == "add":
        parts = terms(node)
        directions = {signs(term) * sign for term, sign in parts}
        # The difference of two inputs is exact, though it may magnify the rounding of a function beside it.
        exact = len(parts) == 2 and all(_is_exact(term) for term, _ in parts) and not has_calls
        if directions not in ({1}, {-1}) and not exact:
            yield node, tuple(sorted((term for term, _ in parts), key=lambda term: len(term.free))[:-1])
    elif node.op == "relation":
        yield tree.residual(node), (min(args, key=lambda side: len(side.free)),)
    elif node.op == "pow" and not _is_exact(args[0]) and args[0].free:
        if args[1].free or abs(float(tree.rational(args[1]) or 0)) > 1 / _LOSS:
            yield ONE, (args[1],)
    elif node.op == "call":
        record, rounded = COMPUTED[node.text, len(args)], not all(map(_is_exact, args))
        applies = {
            "always": True,
            "divisor": divides,
            "rounded": rounded,
            "complex": rounded and signs.may_be_complex(node),
            "negative": rounded and signs(args[-1]) != 1,
        }
        for loss in record.losses:
            if applies[loss.when]:
                yield fill(loss.small, record, node), (fill(loss.against, record, node),)


def _is_exact(node: Node) -> bool:
    if node.op == "name":
        return not node.text.startswith(PREFIX)
    value = tree.rational(node)
    return value is not None and abs(value) < 1e300 and float(value) == value
