"""Where the scales of a function lie, and how it behaves beyond the last of them.

Nothing may be extrapolated from short of a scale: 1/(n² + a²) looks constant until n nears a. So every
subexpression is followed outward, at x = start·2^depth, and its logarithm is set against that of x. It has
*settled* once that graph keeps its final slope, or steepens for good as an exponential's does. A narrow
peak shows too, however far it lies from the places tried, since the ``x - c`` within it changes slope at c.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from flint import acb, arb, ctx

from eqengine.ball.balls import UNDEFINED, Ball
from eqengine.ball.curve import Curve, Scope
from eqengine.ball.pieces import ray
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import primitive_function
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute
from eqengine.transforms.templates import fill

DEPTHS = (0, 1, 2, 3, 4, 6, 8, 10, 12, 16, 24, 32, 48, 64, 96, 128, 256, 1024)
"""The first places tried. More are put in about the last scale. The deepest is the limit of a double."""
_COSTLY_DEPTHS = {"Integral": 8, "Sum": 12, "Product": 12}
"""Tuned: how far to follow a function whose every value is an integral, or a sum that grows with x."""
_SLOPE_TOLERANCE = 1 / 16
"""Tuned: 1 + c/x has settled by x = 16c, from where its series converges quickly."""
_SLOWEST_FALL = 1e-3
"""Tuned: 1/log(x) has a steeper slope at every depth tried, and 1 + 1/log(x) a gentler one at the last."""
_KNOWN_BITS = 24
"""Tuned: a value with fewer good bits is taken as lost to cancellation."""
_HARMONICS, _SLOWEST_BEAT = 64, 1e-6
"""Tuned: a faster beat spoils an extrapolation visibly, and a higher harmonic is too weak to matter."""
_MOST_REFINEMENTS = 24
_TYPICAL = tree.number(0.7)
"""Stands for an oscillating function. It is not 1, so that 1 - cos(x) does not vanish."""
_GOLDEN = (math.sqrt(5) - 1) / 2
_LARGE_ORDER = 2**12
"""Tuned: with an order and an argument both beyond this, Arb takes seconds over one special function."""


class Trend(NamedTuple):
    """How one subexpression ends.

    Attributes
    ----------
    depth
        From here on it has settled.
    slope
        Its final power of x; infinite if it outruns every power, and NaN if it could not be followed.
    is_sharp
        It may have a narrow feature on the way: its size turns, or it is a sum whose terms can cancel.
    """

    depth: int
    slope: float
    is_sharp: bool


def log2(size: Any) -> float:
    """Of a nonnegative number of any magnitude."""
    return -math.inf if size == 0 else min(max(float(size.log().mid()) / math.log(2), -1e300), 1e300)


class Survey:
    """A curve from a positive start outward, over the real numbers or the whole ones.

    With ``is_calm`` it is known not to oscillate, though its parts may, as in a mode's amplitude.
    """

    def __init__(self, curve: Curve, start: Any, *, is_whole: bool = False, is_calm: bool = False) -> None:
        self.curve, self.start, self.is_whole, self._is_calm = curve, start, is_whole, is_calm
        self._points: dict[int, tuple[float, Scope]] = {}
        self._levels: dict[tuple[Node, int], float | None] = {}
        for depth in DEPTHS:
            if not self._visit(depth):
                break
        self.waves: dict[Node, list[Node]] = {}
        """The oscillating subexpressions, each with its phases that grow without end."""
        self._calmed: dict[Node, Node] = {}
        self._watched: dict[Node, None] = {}
        self._tests: list[Node] = []
        self._calm(curve.body)

    def place(self, depth: int) -> Any:
        """Whole places vary in parity, and real ones are irrational, so that no period hides among them."""
        if self.is_whole:
            return arb(int(self.start) * 2**depth + depth.bit_length())
        return (self.start * arb(2) ** depth * arb(1 + depth * _GOLDEN % 1 / 4).sqrt()).mid()

    def point(self, depth: int) -> Scope:
        self._visit(depth)
        return self._points[depth][1]

    def _visit(self, depth: int) -> bool:
        if depth not in self._points:
            curve, x = self.curve, self.place(depth)
            point = (curve.scope.bind if self.is_whole else curve.scope.sweep)(curve.variable, acb(x))
            if depth > DEPTHS[4] and any(_is_costly(node, point) for node in self._special_calls):
                return False
            self._points[depth] = (log2(x), point)
        return True

    @cached_property
    def _special_calls(self) -> list[Node]:
        calls = (node for node in self._parts(self.curve.body) if node.op == "call")
        return [
            node for node in calls if sum(map(self.curve.moves, node.args)) > 1 and tree.is_closed_form(node)
        ]

    def _parts(self, root: Node) -> Iterator[Node]:
        """The subexpressions that move, short of the bodies of sums and integrals."""
        seen, stack = set(), [root]
        while stack:
            if (node := stack.pop()) not in seen and self.curve.moves(node):
                seen.add(node)
                yield node
                stack += node.args[node.op in tree.RANGED :]

    def _value(self, node: Node, depth: int) -> Ball:
        is_too_deep = depth > _deepest(node, self.curve.variable)
        return UNDEFINED if is_too_deep else self._points[depth][1](node)

    def _calm(self, node: Node) -> Node:
        """The node with its oscillations taken out. Its parts are noted, to be watched."""
        if not self.curve.moves(node):
            return node
        if node not in self._calmed:
            calm = node if node.op in tree.RANGED else node.with_args(map(self._calm, node.args))
            growing = [p for p in self._phases(calm) if self._trend(p).slope > _SLOPE_TOLERANCE]
            within = [part for part in _sections(node) if self._calm(part) is not part]
            if growing or within:
                self.waves[node] = growing
                is_exponential = node.op == "pow" or node.text == "exp"
                calm = tree.call("exp", tree.call("re", exponent_of(calm))) if is_exponential else _TYPICAL
            if node.op == "relation":
                self._tests.append(tree.residual(calm))
            watched = self._tests[-1] if node.op == "relation" else calm
            if self.curve.moves(watched) and not tree.is_condition(watched):
                self._watched[watched] = None
            self._calmed[node] = calm
        return self._calmed[node]

    def _phases(self, node: Node) -> list[Node]:
        if self._is_calm:
            return []
        if node.op == "pow" and self.curve.moves(node.args[1]):
            return [tree.call("im", exponent_of(node))]
        if node.op != "call":
            return []
        record = primitive_function(node.text, len(node.args))
        return [p for p in (primitive(fill(t, record, node)) for t in record.phases) if self.curve.moves(p)]

    def oscillates(self, node: Node) -> bool:
        return any(part in self.waves for part in self._parts(node))

    def _level(self, node: Node, depth: int) -> float | None:
        """The logarithm of the node's size, or None if its digits are lost."""
        if (node, depth) not in self._levels:
            value = self._value(node, depth)
            is_known = value.is_finite() and value.rel_accuracy_bits() >= _KNOWN_BITS
            self._levels[node, depth] = log2(value.abs_upper()) if is_known else None
        return self._levels[node, depth]

    def _graph(self, node: Node) -> list[tuple[int, float, float]]:
        levels = ((depth, self._level(node, depth)) for depth in sorted(self._points))
        return [(depth, self._points[depth][0], level) for depth, level in levels if level is not None]

    def _trend(self, node: Node) -> Trend:
        graph = self._graph(node)
        if len(graph) < 3:
            return Trend(0, math.nan, False)
        slopes = [0.0 if a[2] == b[2] else (b[2] - a[2]) / (b[1] - a[1]) for a, b in pairwise(graph)]
        final, before = slopes[-1], slopes[-2]
        if is_steep := final * before > 0 and abs(final) > 1.1 * abs(before) > 1:
            calm = [a * final > 0 and 1 <= abs(a) <= 1.1 * abs(b) for a, b in pairwise([*slopes, final])]
        else:
            calm = [abs(slope - final) <= _SLOPE_TOLERANCE for slope in slopes]
        depth = max((graph[k + 1][0] for k, is_calm in enumerate(calm) if not is_calm), default=0)
        rises = [b[2] - a[2] for a, b in pairwise(graph) if abs(b[2] - a[2]) > 2.0 ** (2 - _KNOWN_BITS)]
        is_sharp = len({rise > 0 for rise in rises}) > 1 or any(map(math.isinf, rises))
        if graph[-1][2] <= -1e300:
            final = -math.inf
        elif is_steep:
            final = math.copysign(math.inf, final)
        return Trend(depth, final, is_sharp or (depth > 0 and node.op == "add" and self._cancels(node)))

    def _cancels(self, total: Node) -> bool:
        terms = ([self._value(term, depth) for term in total.args] for depth in self._points)
        return any((a * b.conjugate()).real < 0 for row in terms for a, b in combinations(row, 2))

    def _last_depth(self, nodes: list[Node]) -> int:
        """Where the last of these settles, to within a factor of two."""
        for _ in range(_MOST_REFINEMENTS):
            depths = {node: self._trend(node).depth for node in nodes}
            last, tried = max(depths.values(), default=0), sorted(self._points)
            at = tried.index(last)
            gaps = [(a + b) // 2 for a, b in pairwise(tried[max(at - 1, 0) : at + 2]) if b - a > 1]
            if not any([self._visit(depth) for depth in gaps]):  # noqa: C419 (each must be visited)
                break
            nodes = [node for node in nodes if depths[node] >= tried[max(at - 2, 0)]]
        return last

    @cached_property
    def settled(self) -> int:
        """The depth of the last scale, the start of each oscillation apart."""
        return self._last_depth(list(self._watched))

    @cached_property
    def smooth(self) -> int:
        """The depth beyond which there is no narrow feature, though there may be a knee."""
        return self._last_depth([node for node in self._watched if self._trend(node).is_sharp])

    @cached_property
    def decided(self) -> int:
        """The depth beyond which each condition that does not oscillate has one answer."""
        return self._last_depth(self._tests)

    @cached_property
    def slope(self) -> float:
        """The final power of x of a curve that does not oscillate. See `Trend`."""
        return self._trend(self.curve.body).slope if self._is_followed else math.nan

    @property
    def _is_followed(self) -> bool:
        return self.settled <= _deepest(self.curve.body, self.curve.variable)

    @property
    def tends_to_zero(self) -> bool:
        if not self.waves:
            return self.slope < -_SLOWEST_FALL
        late = [(x, level) for _, x, level in self._graph(self.curve.body) if level > -math.inf][-4:]
        if len(late) < 4 or not self._is_followed:
            return False
        # The larger of two values stands for the envelope, and a bit is allowed for chance.
        fall = max(late[0][1], late[1][1]) - max(late[2][1], late[3][1])
        return fall > 1 + _SLOPE_TOLERANCE * (late[2][0] - late[0][0])

    @property
    def is_real(self) -> bool:
        values = (self._value(self.curve.body, depth) for depth in self._points)
        return all(value.imag.is_zero() for value in values if value.is_finite())

    @property
    def is_rounding(self) -> bool:
        """Whether its terms cancel wherever it was tried."""
        values = [self._value(self.curve.body, depth) for depth in self._points]
        return values[0].is_finite() and all(value.contains(0) for value in values)

    def advances(self, x: Any, step: Any) -> list[Any]:
        """By how much each phase moves over a step from x."""
        ends = [self.curve.scope.sweep(self.curve.variable, acb(end)) for end in (x, x + step)]
        return [abs(ends[1](phase) - ends[0](phase)) for phases in self.waves.values() for phase in phases]

    def has_slow_beat(self, step: Any) -> bool:
        """Whether, over such steps, a harmonic of the waves comes so near to standing still that it seems to.

        That is a scale which no subexpression shows. A floor has the period 2 in its phase, and others π.
        """
        moves = self.advances(self.place(32), step)
        beats = [*moves, *(a + sign * b for a, b in combinations(moves, 2) for sign in (1, -1))]
        multiples = (
            k * beat / unit for beat in beats for unit in (arb.pi(), 2) for k in range(1, _HARMONICS)
        )
        return any(0 < abs(x - (x + 0.5).mid().floor()) < _SLOWEST_BEAT for x in multiples)

    def turns(self, x: Any) -> float:
        """About how many periods the fastest oscillation goes through before x."""
        turns = [float(advance) / math.tau for advance in self.advances(self.start, x - self.start)]
        return max((count if count == count else math.inf for count in turns), default=0.0)

    def _weight(self, depth: int) -> float:
        """The logarithm of a bound on x·f(x), which is about what an octave there adds."""
        x, value = self._points[depth][0], self._value(self.curve.body, depth)
        if not value.is_finite():
            return math.inf
        # A wave that is zero but for rounding says nothing of its neighbours. The rounding is a measure.
        at_a_zero = self.waves and value.contains(0) and not self.curve.scope.is_wide(self.curve.body)
        return x + log2(value.abs_upper()) + (ctx.prec if at_a_zero and depth < ctx.prec / 4 else 0)

    @property
    def size(self) -> Any:
        """About the most that an octave adds."""
        return arb(2) ** arb(self._size) if self._size > -1e300 else arb(0)

    @property
    def _size(self) -> float:
        known = [depth for depth, _, level in self._graph(self.curve.body) if level > -math.inf]
        weights = map(self._weight, known or [depth for depth in self._points if depth <= DEPTHS[5]])
        return max((weight for weight in weights if weight < math.inf), default=-math.inf)

    def negligible(self, share: float) -> tuple[int, Any] | None:
        """A depth beyond which all is negligible to this share of the precision, and the size of the rest."""
        body, smooth = self.curve.body, self.smooth
        while True:
            floor = self._size - share * ctx.prec
            weights = {depth: self._weight(depth) for depth in sorted(self._points)}
            large = [d for d, weight in weights.items() if weight > floor]
            small = [d for d, weight in weights.items() if weight <= floor]
            # Far out, digits run short, and a value that is merely not known to be small is passed over.
            last = max((d for d in large if self._level(body, d) is not None), default=-1)
            later = [depth for depth in small if depth > last]
            if len(later) < 2 or later[-1] < smooth:
                return None
            last = max((depth for depth in large if depth < later[0]), default=-1)
            if later[0] - last == 1 or not self._visit((last + later[0]) // 2):
                break
        known = [weights[depth] for depth in later if self._level(body, depth) is not None]
        if len(known) > 1 and known[-1] > max(max(known[-3:-1]) - 1, -1e299):
            return None
        rest = max(weights[depth] for depth in later)
        return max(later[0], smooth), arb(2) ** arb(rest + 4) if rest > -math.inf else arb(0)


def exponent_of(node: Node) -> Node:
    """What an exponential, or a power, is the exponential of."""
    return tree.mul(node.args[1], tree.call("log", node.args[0])) if node.op == "pow" else node.args[0]


def _sections(node: Node) -> list[Node]:
    """The body of a sum at its ends, or of an integral between them, so that its scales can be seen."""
    if node.op not in tree.RANGED:
        return []
    ends = [end for end in node.args[1:] if not ray(end)]
    if node.op != "Integral":
        places = ends or [tree.ZERO]
    elif len(ends) == 2:
        places = [tree.add(ends[0], tree.mul(_TYPICAL, tree.sub(ends[1], ends[0])))]
    else:
        places = [tree.add(*ends, _TYPICAL)]
    return [substitute(node.args[0], {node.text: place}) for place in places]


@lru_cache(maxsize=4096)
def _deepest(root: Node, variable: str) -> int:
    def is_costly(node: Node) -> bool:
        return node.op == "Integral" or any(variable in end.free or ray(end) for end in node.args[1:])

    ranged = (node for node in tree.walk(root) if node.op in tree.RANGED and variable in node.free)
    return min((_COSTLY_DEPTHS[node.op] for node in ranged if is_costly(node)), default=DEPTHS[-1])


def _is_costly(call: Node, point: Scope) -> bool:
    sizes: list[Ball] = [abs(point(arg)) for arg in call.args]
    has_orders = bool(primitive_function(call.text, len(call.args)).orders)
    return has_orders and sum(bool(size > _LARGE_ORDER) for size in sizes) > 1
