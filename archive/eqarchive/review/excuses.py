"""Which relations may be doubted, and on which premises. A false alarm costs more than a miss."""

from collections import Counter

from eqarchive.review.facts import Statement
from eqarchive.review.points import solve
from eqarchive.review.premises import MENTIONS, NEARBY, Premises
from eqarchive.review.prose import claims_to_follow, is_a_contrast
from eqarchive.review.trials import Trial
from eqengine.checks.repairs.edits import Edit, leaves
from eqengine.expr import tree
from eqengine.expr.tree import Node

FEWEST_LEAVES, FEWEST_LEAVES_WITH_A_GUESS = 4, 6
"""A shorter relation is one edit from too many others. Tuned."""
LONG = 10
"""A formula of so many leaves is not rearranged, or repeated much later, as a contrasting case. Tuned."""
FAR = 5
"""Displays after which a formula given again is a summary, and not a contrasting case. Tuned."""


def _size(node: Node) -> int:
    return sum(1 for _ in leaves(node))


def is_exempt(target: Statement) -> bool:
    """It is too short, one reading of a ±, a simplification by design, or brought in as something new."""
    is_vague = target.is_loose or target.links[-1].plus_minus is not None or target.node.text == "!="
    if is_vague or _size(target.node) < FEWEST_LEAVES:
        return True
    return target.node.text == "~=" if target.continues_chain else is_a_contrast(target)


def may_blame(premise: Statement) -> bool:
    """Whether nothing speaks for a premise as it is printed."""
    unsupported = premise.rests_on is None and not premise.is_vouched and not premise.is_repair
    return unsupported and len(premise.links) == 1 and not premise.links[0].inline and not is_exempt(premise)


def is_plausible(trial: Trial, premises: Premises) -> bool:
    """Whether the author could be deriving the target from these: they are at hand, or still in force."""
    target, sources = premises.target, trial.sources
    if any(fact.is_guess for fact in trial.facts) and _size(target.node) < FEWEST_LEAVES_WITH_A_GUESS:
        return False
    if not all(fact.can_accuse for fact in trial.facts):
        return False
    # Taken as exact, a simplification says that what it neglects is zero.
    if any(
        source.continues_chain and source.node.text == "~=" and len(source.links) == 1 for source in sources
    ):
        return False
    if target.node.text == "=" and any(s.node.text == "~=" for s in sources) and not claims_to_follow(target):
        return False
    far = far_sources(trial, premises)
    defining = {source.node.args[0]: source for source in sources if source.subject}
    for source in (source for source in sources if source.subject):
        other = defining[source.node.args[0]]
        is_eliminated = source.subject not in target.node.free and not far and claims_to_follow(target)
        is_same = (other.links[0].chain, other.node.text) == (source.links[0].chain, source.node.text)
        if not (is_same or (is_eliminated and other.links[0].chain != source.links[0].chain)):
            return False  # one letter, defined twice
    if any(_is_superseded(source, premises) or _gives_a_number(source, premises) for source in far):
        return False
    if sources and all(source.links[0].chain == target.links[0].chain for source in sources):
        return False  # it would only say again what its own chain has said
    if len(far) < len(sources) or not sources:
        return True
    # A result of another section belongs to that section's problem. A law or a definition goes on holding.
    in_force = (
        source.rests_on is None or source.links[0].section == target.links[0].section for source in far
    )
    return all(in_force)


def far_sources(trial: Trial, premises: Premises) -> list[Statement]:
    return [s for s in trial.sources if premises.target.turn - s.turn > NEARBY and s not in premises.cited]


def _gives_a_number(statement: Statement, premises: Premises) -> bool:
    """Such a statement belongs to one example."""
    return any(not side.free and side is not tree.ZERO for side in premises.atoms(statement.node).args)


def _is_superseded(statement: Statement, premises: Premises) -> bool:
    """Whether its subject has been defined afresh since, by a display that follows from nothing."""
    later = premises.knowledge.definitions.get(statement.subject or "", [])[-MENTIONS:]
    fresh = (s for s in later if statement.turn < s.turn < premises.target.turn and not s.links[0].inline)
    return any(s.rests_on is None and s.node.free - {s.subject} <= statement.node.free for s in fresh)


def restates(edit: Edit, trial: Trial, premises: Premises) -> bool:
    """Whether the repair only repeats an earlier relation, beside which the target is another case."""
    target, lowered = premises.target, premises.atoms(edit.relation)
    shape = Counter(leaf for leaf in leaves(edit.relation.args[1]) if leaf.free)
    for earlier in dict.fromkeys(s for name in sorted(edit.relation.free) for s in premises.statements(name)):
        left, right = earlier.node.args
        if Counter(leaf for leaf in leaves(right) if leaf.free) != shape or not tree.is_equation(
            earlier.node
        ):
            continue
        twin = premises.atoms(tree.relation(edit.relation.args[0], right))
        guessed = any(fact.is_guess for fact in trial.facts)
        points = (
            solve((twin,), premises.knowledge.draws) if guessed or left is edit.relation.args[0] else None
        )
        if points and points.screen.holds(lowered).all():
            derived_afresh = any(source.turn > earlier.turn for source in trial.sources)
            is_no_variant = edit.kind == "exponent" or (_size(right) >= LONG and edit.kind != "sign")
            summary = target.turn - earlier.turn > FAR and (derived_afresh or is_no_variant)
            is_put_in = target.continues_chain and earlier.node.args[0] is not target.node.args[0]
            is_rearranged = _size(right) >= LONG and right is not edit.relation.args[1]
            if not (summary or is_rearranged or earlier in premises.cited or is_put_in):
                return True
    return False


def is_new(name: str, statement: Statement, premises: Premises) -> bool:
    """Whether a symbol of the author's is first used in this display."""
    if premises.atoms.is_atom(name):
        return False
    mentions = premises.knowledge.mentions.get(name, [])
    return not mentions or mentions[0].turn >= statement.turn
