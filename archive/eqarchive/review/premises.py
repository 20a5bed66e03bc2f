"""The facts that one relation could follow from: what the text states, and what that implies."""

import math
import re
from bisect import insort
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

from eqarchive.review.atoms import Jet
from eqarchive.review.facts import Fact, Knowledge, Statement
from eqengine.expr import tree
from eqengine.expr.tree import PI, TWO, Node
from eqengine.syntax import to_text
from eqengine.transforms.substitution import Definition, as_definition, define, substitute

MENTIONS = 12
"""How many of the latest relations in a symbol are tried. Tuned; it keeps the work linear in the text."""
LARGEST = 150
"""Distinct nodes in a fact that is still worth differentiating. Tuned, to bound the time."""
MOST_FACTS = 200
"""Facts for one target, after which no more are differentiated. Tuned, to bound the time."""
NEAREST = 2
"""Facts for each symbol of a target whose derivatives and integrals are worked out unasked. Tuned."""
NEARBY = 4
"""Displays back within which a guess may join two symbols. Tuned."""

_LONGEST_NAME = 400
"""An atom is named by its text. Tuned: this ends an unfolding that would go on for ever."""
_EQUATING = re.compile(r"\b(equat(e|ed|ing)|equal|balanc|equilibrium)", re.IGNORECASE)
_NUMBERED = re.compile(r"(\w+?)_?([1-9])")
_STEPPED = re.compile(r"(\w+)_([ijkmn])(?:([pm])(\d))?")
"""The name of a term of a sequence: ``x_np1`` is printed with the subscript n + 1."""
_CONVENTIONS = (
    ("omega", "f", 1),
    ("omega", "nu", 1),
    ("k", "lambda", -1),
    ("beta", "lambda", -1),
    ("h", "hbar", 1),
)
"""``a = 2 pi b^n``, which authors use without saying."""


class Premises:
    """The facts open to one target: earlier statements, its ``where`` clause, and what they imply."""

    def __init__(self, knowledge: Knowledge, target: Statement, ahead: list[Statement]) -> None:
        self.knowledge, self.target, self.ahead = knowledge, target, ahead
        self.atoms = knowledge.atoms
        self.cited = [s for key in target.links[-1].cites for s in knowledge.labelled.get(key, ())]
        self._gathered: set[str] = set()
        self._found: defaultdict[str, list[Fact]] = defaultdict(list)
        self._facts: dict[Node, Fact] = {}
        lowered = self.atoms(target.node)
        self._own = set(lowered.free)
        self._is_numerical = bool(target.links[0].units) or not all(side.free for side in lowered.args)
        nearest = [fact for name in sorted(lowered.free) for fact in self.about(name)[:NEAREST]]
        for atom in sorted({name for fact in nearest for name in fact.symbols if self.atoms.is_atom(name)}):
            self._own.add(atom)
            self.about(atom)

    def about(self, symbol: str) -> list[Fact]:
        """The facts in which a symbol or an atom occurs, the likeliest first."""
        if symbol not in self._gathered:
            self._gathered.add(symbol)
            for fact in list(self._gather(symbol)):
                # What is worked out for an atom is found under no other symbol, unless it is put there.
                is_wanted = self.atoms.is_atom(symbol) and symbol in self._own
                brought = (name for name in fact.symbols if is_wanted or self.atoms.is_atom(name))
                for name in {symbol, *brought} if symbol in fact.symbols else ():
                    if fact not in self._found[name]:
                        insort(self._found[name], fact, key=lambda each: each.cost)
        return self._found[symbol]

    def statements(self, name: str) -> list[Statement]:
        """Those that mention a name of the author's, the latest first."""
        latest = self.knowledge.mentions.get(name, [])[-MENTIONS:]
        defining = self.knowledge.definitions.get(name, [])
        others = (s for s in (*self.cited, *self.ahead) if name in s.node.free)
        found = dict.fromkeys([*others, *reversed(latest), *reversed(defining[-3:]), *defining[:1]])
        return [s for s in found if self._may_use(s)]

    def _may_use(self, statement: Statement) -> bool:
        if statement is self.target or statement.is_loose or self.target in (statement.rests_on or ()):
            return False
        is_far = self.target.turn - statement.turn > NEARBY and statement not in self.cited
        if (
            is_far
            and statement.links[0].inline
            and not statement.node.args[1].free
            and not self._is_numerical
        ):
            return False  # a value named in passing, as in "at x = 0"
        is_ordering = statement.node.text in ("<", "<=", ">", ">=")
        return tree.is_equation(statement.node) or (is_ordering and not tree.is_equation(self.target.node))

    def _gather(self, symbol: str) -> Iterator[Fact]:
        jet = self.atoms.jets.get(symbol)
        base = jet.base if jet else symbol
        meaning = self.atoms.meanings.get(base)
        names = (
            [base]
            if meaning is None
            else [meaning.text]
            if meaning.op in tree.SYMBOLS
            else sorted(meaning.free)
        )
        for statement in dict.fromkeys(s for name in names for s in self.statements(name)):
            for part in (statement.node, *self.atoms.entries(statement.node)):
                yield self._fact(part, statement)
        yield from self._differentials(symbol)
        if jet:
            yield from self._derivatives(jet) if len(jet.variables) <= self.atoms.highest_order else ()
        elif meaning is None:
            yield from self._conventions(symbol)
            yield from self._guesses(symbol)
            yield from self._stations(symbol)
            yield from self._shifts(symbol)
        elif meaning.op in ("apply", "index"):
            yield from self._instances(meaning)
        else:
            yield from self._unfoldings(symbol, meaning)

    def _fact(self, node: Node, source: Statement | None, extra: float = 0.0, **notes: Any) -> Fact:
        return self._lowered(self.atoms(node), source, extra, **notes)

    def _lowered(self, relation: Node, source: Statement | None, extra: float, **notes: Any) -> Fact:
        if relation not in self._facts:
            cost = 1 + extra
            if source and source not in self.cited:
                cost += math.log2(1 + max(self.target.turn - source.turn, 0)) / 4
            symbols = self.knowledge.draws.effective(relation)
            self._facts[relation] = Fact(relation, symbols, source, cost, **notes)
        return self._facts[relation]

    def _derivatives(self, jet: Jet) -> Iterator[Fact]:
        """What holds throughout may be differentiated."""
        for variable in dict.fromkeys(jet.variables):
            rest = list(jet.variables)
            rest.remove(variable)
            lower = self.atoms.jet_symbol(Jet(jet.base, tuple(rest))).text
            for fact in self.about(lower)[: MENTIONS // 2]:
                if len(self._facts) > MOST_FACTS:
                    return
                if sum(1 for _ in tree.walk(fact.relation)) > LARGEST:
                    continue
                sides = [self.atoms.differentiate(side, variable) for side in fact.relation.args]
                # One that gives a number, as v = 0 does, is more often a value at one time or place.
                general = all(side.free for side in fact.relation.args) or tree.ZERO in fact.relation.args
                if fact.source and general and tree.is_equation(fact.relation) and sides[0] and sides[1]:
                    yield self._lowered(tree.relation(sides[0], sides[1]), fact.source, 0.3)

    def _instances(self, use: Node) -> Iterator[Fact]:
        """What is said of ``f(x)`` for any x holds of ``f(0)``."""
        for statement in self.statements(use.text):
            for form in tree.walk(statement.node):
                if (form.op, form.text, len(form.args)) != (use.op, use.text, len(use.args)) or form is use:
                    continue
                changed = [(a, b) for a, b in zip(form.args, use.args, strict=True) if a is not b]
                both_sides = statement.node.args[0].free & statement.node.args[1].free
                if all(a.op == "name" and a.text in both_sides for a, _ in changed):
                    yield self._fact(
                        substitute(statement.node, {a.text: b for a, b in changed}), statement, 0.2
                    )

    def _unfoldings(self, symbol: str, meaning: Node) -> Iterator[Fact]:
        """An integral or the like is worked out, or has a definition put in under its sign."""
        atom = tree.name(symbol)
        if self.atoms.can_compute(meaning):
            yield self._lowered(tree.relation(atom, meaning), None, 0.0)
        if meaning.text == "grad":
            wanted = (self.atoms.jets.get(name) for name in self.atoms(self.target.node).free)
            for variable in sorted({variable for jet in wanted if jet for variable in jet.variables} - {"t"}):
                self.atoms.observe(slope := Node("Derivative", variable, meaning.args))
                words = f"that {to_text(meaning.args[0])} varies with {variable} alone"
                yield self._lowered(tree.relation(atom, self.atoms(slope)), None, 0.5, assumes=words)
        inner = {node for node in tree.walk(*meaning.args) if node.args and len(symbol) < _LONGEST_NAME}
        for name in tree.free_in_order(meaning):
            for statement in self.statements(name)[:MENTIONS]:
                defined, definition = as_definition(statement.node) or ("", Definition(tree.ZERO))
                if defined == name and len(symbol) < _LONGEST_NAME:
                    unfolded = self.atoms(define(meaning, {name: definition}))
                    yield self._lowered(tree.relation(atom, unfolded), statement, 0.2)
                elif tree.is_equation(statement.node) and (left := statement.node.args[0]) in inner:
                    put_in = tree.rewrite(meaning, partial(_swapped, left, statement.node.args[1]))
                    yield self._lowered(tree.relation(atom, self.atoms(put_in)), statement, 0.2)

    def _conventions(self, symbol: str) -> Iterator[Fact]:
        stem, mark, index = symbol.partition("_")
        for left, right, exponent in _CONVENTIONS:
            names = [left + mark + index, right + mark + index]
            known = all(map(self._is_known, names))
            if stem in (left, right) and known:
                a, b = map(tree.name, names)
                value = tree.mul(TWO, PI, b) if exponent > 0 else tree.div(tree.mul(TWO, PI), b)
                words = f"{names[0]} = 2*pi{'*' if exponent > 0 else '/'}{names[1]}"
                yield self._fact(tree.relation(a, value), None, 0.5, assumes=words)

    def _is_known(self, name: str) -> bool:
        return bool(self.knowledge.mentions.get(name)) or name in self.target.node.free

    def _differentials(self, symbol: str) -> Iterator[Fact]:
        """A derivative is the ratio of two differentials, where the text uses those."""
        for name, jet in list(self.atoms.jets.items()) if symbol[0] in "dD" else ():
            top, bottom = f"d{jet.base}", f"d{jet.variables[0]}"
            is_used = len(jet.variables) == 1 and self._is_known(top) and self._is_known(bottom)
            if is_used and symbol in (name, top, bottom):
                ratio = tree.div(tree.name(top), tree.name(bottom))
                yield self._lowered(tree.relation(tree.name(name), ratio), None, 0.0, can_accuse=False)

    def _stations(self, symbol: str) -> Iterator[Fact]:
        """What is said of ``T`` and ``M`` may be meant of ``T_1`` and ``M_1``."""
        if not (found := _NUMBERED.fullmatch(symbol)) or found[1] in self.target.node.free:
            return
        for statement in self.statements(found[1])[: MENTIONS // 3]:
            numbered = {name: name + "_" * ("_" not in name) + found[2] for name in statement.node.free}
            used = {name: tree.name(new) for name, new in numbered.items() if self._is_known(new)}
            is_general = not any(_NUMBERED.fullmatch(name) for name in numbered)
            if is_general and len(used) > 1 and self.atoms(statement.node) is statement.node:
                words = f"that line {statement.links[-1].line} holds with subscript {found[2]}"
                yield self._fact(
                    substitute(statement.node, used), statement, 0.4, assumes=words, can_accuse=False
                )

    def _shifts(self, symbol: str) -> Iterator[Fact]:
        """A recurrence holds one step further on, or back."""
        if not (found := _STEPPED.fullmatch(symbol)):
            return
        for step in (1, -1):
            for statement in self.statements(_shifted(symbol, found[2], -step))[: MENTIONS // 3]:
                moved = {name: tree.name(_shifted(name, found[2], step)) for name in statement.node.free}
                stems = [name.text.partition("_")[0] for old, name in moved.items() if name.text != old]
                if len(set(stems)) < len(stems):
                    moved[found[2]] = tree.add(tree.name(found[2]), tree.number(step))
                    yield self._fact(substitute(statement.node, moved), statement, 0.3)

    def _guesses(self, symbol: str) -> Iterator[Fact]:
        recent = [
            s for s in self.knowledge.statements[-4 * MENTIONS :] if self.target.turn - s.turn <= NEARBY
        ]
        if symbol == self.target.subject and "_" in symbol and symbol not in self.knowledge.definitions:
            # The result names a particular value of a variable, as r_0 of r.
            names = {name for s in recent for name in s.node.free} - self.target.node.free
            for name in sorted(name for name in names if name.partition("_")[0] == symbol.partition("_")[0]):
                if not any(s.subject == name and not s.links[0].inline for s in recent):
                    yield self._guess(symbol, name, "particular")
        if _EQUATING.search(self.target.links[0].before[-400:]):
            defined = dict.fromkeys(
                s.subject for s in reversed(recent) if s.subject and not s.links[0].inline
            )
            for name in defined if symbol in defined else ():
                if name != symbol:
                    yield self._guess(min(symbol, name), max(symbol, name), "equated")

    def _guess(self, left: str, right: str, kind: str) -> Fact:
        relation = tree.relation(tree.name(left), tree.name(right))
        return self._fact(relation, None, 1.0, assumes=f"{left} = {right}", is_guess=kind)


def _shifted(name: str, index: str, step: int) -> str:
    found = _STEPPED.fullmatch(name)
    if not found or found[2] != index:
        return name
    offset = int(found[4] or 0) * (-1 if found[3] == "m" else 1) + step
    return f"{found[1]}_{index}" + f"{'pm'[offset < 0]}{abs(offset)}" * bool(offset)


def _swapped(old: Node, new: Node, node: Node) -> Node:
    return new if node is old else node
