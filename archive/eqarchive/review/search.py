"""Best-first search for the sets of premises from which a relation could follow.

Only *closed* sets are worth a test. A premise with a symbol that occurs nowhere else says nothing of the
rest, and a symbol that the target uses once must occur in a premise. So the search takes an open symbol, and
branches on the facts in which it occurs. Sets of symbols and of facts are held as the bits of an integer.
"""

import heapq
from collections.abc import Collection, Iterable, Iterator
from itertools import count
from typing import NamedTuple

from eqarchive.review.draws import used_once
from eqarchive.review.facts import Fact
from eqarchive.review.premises import Premises
from eqengine.expr import tree
from eqengine.expr.tree import Node

OPEN_COST = 0.4
"""What each open symbol is expected to add to a set's cost. Tuned."""
WAIVER_COST = 0.8
"""The cost of leaving a symbol open, for an edit to deal with. Tuned."""
BRANCHES = 24
"""Facts tried for one open symbol, and for adding to a set that is closed. Tuned."""

_OF_TARGET, _OF_PREMISES = 1, 2


class _State(NamedTuple):
    facts: tuple[Fact, ...]
    chosen: int
    open: int
    seen: int
    cost: float
    waived: int


def closed_sets(
    target: Node, premises: Premises, *, most: int, steps: int, waivable: Collection[str] | None = None
) -> Iterator[tuple[Fact, ...]]:
    """Sets of up to ``most`` facts, the cheapest first, until so many ``steps`` are spent.

    Given ``waivable``, it yields the sets that a misprint leaves open: in one of those symbols of the target,
    in one symbol of the premises, or in both.
    """
    search, order = _Search(target, premises, most, waivable), count()
    heap = [(0.0, next(order), _State((), 0, search.bits(used_once(target)), search.own, 0.0, 0))]
    queued, given = set(), set()
    for _ in range(steps):
        if not heap:
            return
        state = heapq.heappop(heap)[2]
        if not state.open and state.chosen not in given and bool(state.waived) == (waivable is not None):
            given.add(state.chosen)
            yield tuple(sorted(state.facts, key=lambda fact: (fact.cost, sorted(fact.symbols), _place(fact))))
        for after in search.successors(state):
            if (key := (after.chosen, after.open)) not in queued:
                queued.add(key)
                heapq.heappush(heap, (after.cost + OPEN_COST * after.open.bit_count(), next(order), after))


def _place(fact: Fact) -> int:
    return fact.source.links[-1].line if fact.source else 0


class _Search:
    def __init__(self, target: Node, premises: Premises, most: int, waivable: Collection[str] | None) -> None:
        self._premises, self._most = premises, most
        self._bits: dict[str, int] = {}
        self._names: dict[int, str] = {}
        self._facts: dict[Fact, tuple[int, int]] = {}
        self._rivals: dict[Fact, int] = {}
        self.own = self.bits(target.free)
        self._waivable = 0 if waivable is None else self.bits(waivable) | ~self.own

    def bits(self, names: Iterable[str]) -> int:
        found = 0
        for name in sorted(names):
            bit = self._bits.setdefault(name, 1 << len(self._bits))
            self._names[bit] = name
            found |= bit
        return found

    def _lists(self, symbols: int) -> dict[int, list[Fact]]:
        found = {}
        while symbols:
            bit = symbols & -symbols
            found[bit] = self._premises.about(self._names[bit])
            symbols ^= bit
        return found

    def _enter(self, fact: Fact) -> tuple[int, int]:
        """Its own bit, and those of its symbols."""
        bit, self._rivals[fact] = 1 << len(self._facts), 0
        for other, (other_bit, _) in self._facts.items():
            if _excludes(fact, other):
                self._rivals[fact] |= other_bit
                self._rivals[other] |= bit
        self._facts[fact] = bit, self.bits(fact.symbols)
        return self._facts[fact]

    def successors(self, state: _State) -> Iterator[_State]:
        facts, chosen, still_open, seen, cost, waived = state
        lists = self._lists(still_open or seen)
        if still_open:
            symbol = min(lists, key=lambda bit: len(lists[bit]))
            whose = _OF_TARGET if symbol & self.own else _OF_PREMISES
            if symbol & self._waivable and not waived & whose:
                yield _State(facts, chosen, still_open ^ symbol, seen, cost + WAIVER_COST, waived | whose)
            candidates = lists[symbol][:BRANCHES]
        else:  # it is closed, but may not be enough
            near = dict.fromkeys(fact for found in lists.values() for fact in found)
            candidates = sorted(near, key=lambda fact: fact.cost)[: BRANCHES + len(facts)]
        for fact in candidates if len(facts) < self._most else ():
            bit, symbols = self._facts.get(fact) or self._enter(fact)
            if not chosen & (bit | self._rivals[fact]):
                now_open = (still_open & ~symbols) | (symbols & ~seen)
                if len(facts) + 1 < self._most or now_open.bit_count() <= 2 * bool(self._waivable):
                    yield _State(
                        (*facts, fact), chosen | bit, now_open, seen | symbols, cost + fact.cost, waived
                    )


def _excludes(fact: Fact, other: Fact) -> bool:
    """Two guesses of a kind, two inequalities, or a misprint together with its repair."""
    if fact.is_guess and fact.is_guess == other.is_guess:
        return True
    if not (tree.is_equation(fact.relation) or tree.is_equation(other.relation)):
        return True
    a, b = fact.source, other.source
    return bool(a and b and a.is_repair != b.is_repair and a.links[-1] is b.links[-1])
