"""What a document has said so far, by the symbols in it."""

from collections import defaultdict
from dataclasses import dataclass, field

from eqarchive.manuscript import Relation
from eqarchive.review.atoms import Atoms
from eqarchive.review.draws import Draws
from eqengine.expr import tree
from eqengine.expr.tree import Node


@dataclass(eq=False)
class Statement:
    """A relation that later ones may rest on.

    Attributes
    ----------
    links
        Where the text says it: one relation, or the links that join the two ends of a chain.
    turn
        How many displays came before.
    continues_chain
        Its left side is the right side of the link before it.
    rests_on
        The statements from which it was confirmed, or None if it was not.
    is_vouched
        Something was confirmed from it.
    is_repair
        It is not what is printed, but the repair of a suspect.
    """

    node: Node
    links: tuple[Relation, ...]
    turn: int
    continues_chain: bool = False
    rests_on: tuple["Statement", ...] | None = None
    is_vouched: bool = False
    is_repair: bool = False

    @property
    def is_loose(self) -> bool:
        """Whether it says "constant", which is another number each time."""
        return any(name.lower() in ("const", "constant") for name in self.node.free)

    @property
    def subject(self) -> str | None:
        left = self.node.args[0]
        return left.text if tree.is_equation(self.node) and left.op in tree.SYMBOLS else None


@dataclass(frozen=True, eq=False)
class Fact:
    """A relation between plain symbols and atoms.

    Attributes
    ----------
    symbols
        Those that do not cancel from it.
    cost
        How unlikely it is to be the premise meant; at least 1.
    assumes
        What it takes for granted, in words, if the text does not state it.
    is_guess
        It is no convention either, but a guess at what the prose means. A set may hold one of each kind.
    can_accuse
        False if it is our own rewording, good enough to confirm a relation but not to doubt one.
    """

    relation: Node
    symbols: frozenset[str]
    source: Statement | None
    cost: float
    assumes: str = ""
    is_guess: str = ""
    can_accuse: bool = True


@dataclass
class Knowledge:
    """The statements so far, by the names in them."""

    atoms: Atoms
    draws: Draws
    statements: list[Statement] = field(default_factory=list)
    mentions: defaultdict[str, list[Statement]] = field(default_factory=lambda: defaultdict(list))
    definitions: defaultdict[str, list[Statement]] = field(default_factory=lambda: defaultdict(list))
    labelled: defaultdict[str, list[Statement]] = field(default_factory=lambda: defaultdict(list))

    def add(self, statement: Statement) -> None:
        self.statements.append(statement)
        self.atoms.observe(statement.node)
        for name in statement.node.free:
            self.mentions[name].append(statement)
        if statement.subject:
            self.definitions[statement.subject].append(statement)
        for link in statement.links:
            for key in filter(None, (link.label, link.number)):
                self.labelled[key].append(statement)
