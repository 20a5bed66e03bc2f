"""The innocent reasons for a relation to be one edit from following. A false alarm costs more than a miss."""

import re
from collections import Counter

from eqarchive.review.facts import MENTIONS, NEARBY, Premises, Statement
from eqarchive.review.points import solve
from eqarchive.review.trials import Trial
from eqengine.checks.repairs.edits import Edit, is_trivial, leaves
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.syntax import name_to_latex

FEWEST_LEAVES, FEWEST_LEAVES_WITH_A_GUESS = 4, 6
"""A shorter relation is one edit from too many others. Tuned."""
LONG = 10
"""A formula with so many leaves is not written out anew, in another order, as a contrasting case. Tuned."""
FAR = 5
"""Displays after which a formula given again is a summary, and not a contrasting case. Tuned."""
PROSE = 250
"""Characters of prose on each side of a display that are taken to speak of it. Tuned."""

_DERIVES = re.compile(
    r"\b(hence|thus|therefore|then|so|gives?|giving|yield\w*|obtain\w*|gets?|finds?|becomes?|follows|lead\w*|"
    r"substitut\w+|insert\w+|plug\w+|combin\w+|solving|rearrang\w+|simplif\w+|result\w*|arrive\w*|have)\b",
    re.IGNORECASE,
)
_CONTRASTS = re.compile(
    r"\b(instead|whereas|similarly|likewise|analog\w+|conversely|otherwise|alternatively|define[ds]?|"
    r"convention|on the other hand|in contrast|wrong|incorrect|mistake)\b",
    re.IGNORECASE,
)


def _size(node: Node) -> int:
    return sum(1 for _ in leaves(node))


def _lead_in(statement: Statement) -> str:
    """The last sentence before its display."""
    return re.split(r"[.!?]\s+(?=[A-Z])", statement.links[-1].before.strip()[-PROSE:])[-1]


def claims_to_follow(statement: Statement) -> bool:
    return statement.continues_chain or bool(_DERIVES.search(_lead_in(statement)))


def is_exempt(target: Statement) -> bool:
    """It is too short, one reading of a ±, a simplification by design, or brought in as something new."""
    if (
        _size(target.node) < FEWEST_LEAVES
        or target.links[-1].plus_minus is not None
        or target.node.text == "!="
    ):
        return True
    if target.is_loose:
        return True
    return target.node.text == "~=" if target.continues_chain else bool(_CONTRASTS.search(_lead_in(target)))


def may_blame(premise: Statement) -> bool:
    """Whether nothing speaks for a premise as it is printed."""
    unsupported = premise.rests_on is None and not premise.is_vouched and not premise.is_repair
    return unsupported and len(premise.links) == 1 and not premise.links[0].inline and not is_exempt(premise)


def is_plausible(trial: Trial, premises: Premises) -> bool:
    """Whether the author could be deriving the target from these: they are at hand, or still in force."""
    target, sources = premises.target, trial.sources
    if any(fact.is_guess for fact in trial.facts) and _size(target.node) < FEWEST_LEAVES_WITH_A_GUESS:
        return False
    if any(fact.source and fact.assumes for fact in trial.facts):  # a premise that we have reworded
        return False
    # Taken as exact, a simplification says that what it neglects is zero.
    if any(
        source.continues_chain and source.node.text == "~=" and len(source.links) == 1 for source in sources
    ):
        return False
    if target.node.text == "=" and any(s.node.text == "~=" for s in sources) and not claims_to_follow(target):
        return False
    far = _far(trial, premises)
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


def _far(trial: Trial, premises: Premises) -> list[Statement]:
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
            summary = target.turn - earlier.turn > FAR and derived_afresh
            is_put_in = target.continues_chain and earlier.node.args[0] is not target.node.args[0]
            is_rearranged = _size(right) >= LONG and right is not edit.relation.args[1]
            if not (summary or is_rearranged or earlier in premises.cited or is_put_in):
                return True
    return False


def is_deliberate(statement: Statement, edit: Edit, trial: Trial, premises: Premises) -> bool:
    """Whether the difference reads as a definition, a special case, an approximation or a change of units."""
    printed, repaired = statement.node, edit.relation
    side = next((a for a, b in zip(printed.args, repaired.args, strict=True) if a is not b), printed)
    put_in, taken_out = edit.new.free - side.free, edit.old.free - edit.new.free
    if any(is_new(name, statement, premises) for name in taken_out):
        return True
    if edit.kind in ("number", "factor", "function", "extra") and not (put_in or taken_out):
        inherited = any(source.node.text == "~=" for source in trial.sources)
        if statement.links[-1].units or (printed.text == "~=" and not inherited):
            return True
    # Far from its premises it may be another case. A wrong power cannot be: it changes the dimensions.
    is_remote = trial.sources and len(_far(trial, premises)) == len(trial.sources)
    if is_remote and edit.kind != "exponent" and not claims_to_follow(premises.target):
        return True
    if printed.text == "~=" and edit.kind in ("missing", "extra"):
        return True
    if edit.kind == "function" and edit.old.text.startswith("log"):  # log has no one base
        return True
    if trial.is_special(premises.atoms(repaired)):
        return True
    if is_trivial(repaired) or tree.is_closed_form(edit.old) != tree.is_closed_form(edit.new):
        return True
    if _has_same_leaves(repaired) and (edit.kind == "symbol" or not statement.continues_chain):
        return True
    mended = repaired.args[printed.args.index(side)] if side is not printed else side
    before, after = _cancelling(side, premises), _cancelling(mended, premises)
    is_algebra = not trial.facts and all(each.free for each in printed.args)
    # Except as a step of algebra, x/x is never meant. A printed x - x always is.
    if (after - before and not is_algebra) or (before - after and edit.kind == "sign"):
        return True
    if edit.kind == "extra" and taken_out - repaired.free - trial.symbols and not is_algebra:
        return True  # a more general case, as k L = n pi after k L = pi
    # A symbol that goes wholly from a side may have been given a value in words.
    unbound = (put_in | taken_out) - trial.symbols if edit.kind == "symbol" else put_in
    if edit.kind == "symbol" and put_in and unbound:
        stems = {name.partition("_")[0] for name in (edit.old.text, edit.new.text)}
        if len(stems) == 1 or not (trial.facts or statement.continues_chain):
            return True
    return bool(put_in) and any(_is_spoken_of(name, statement) for name in unbound)


def _cancelling(side: Node, premises: Premises) -> frozenset[str]:
    lowered = premises.atoms(tree.relation(tree.name("(side)"), side) if side.op != "relation" else side)
    return lowered.free - premises.knowledge.draws.effective(lowered)


def is_new(name: str, statement: Statement, premises: Premises) -> bool:
    """Whether a symbol of the author's is first used in this display."""
    if premises.atoms.is_atom(name):
        return False
    mentions = premises.knowledge.mentions.get(name, [])
    return not mentions or mentions[0].turn >= statement.turn


def _has_same_leaves(relation: Node) -> bool:
    left, right = (Counter(leaves(side)) for side in relation.args)
    return left == right


def _is_spoken_of(name: str, statement: Statement) -> bool:
    link = statement.links[-1]
    letters = re.sub(r"\\(mathrm|text|rm)|[{}\s]", "", name_to_latex(name))
    nearby = _lead_in(statement) + " " + re.split(r"[.!?]\s", link.after[:PROSE])[0]
    spans = re.findall(r"\$([^$]+)\$|`([^`]+)`", nearby)
    return any(re.sub(r"\\(mathrm|text|rm)|[{}\s]", "", a or b).startswith(letters) for a, b in spans)
