"""Go through a manuscript in order, and judge each displayed relation by what came before it."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from eqarchive.manuscript import Manuscript
from eqarchive.review import arithmetic
from eqarchive.review.atoms import Atoms
from eqarchive.review.derivations import derive
from eqarchive.review.draws import Draws
from eqarchive.review.facts import Knowledge, Statement
from eqarchive.review.findings import Alternative, Finding, Premise
from eqarchive.review.premises import Premises
from eqarchive.review.suspects import Repair, repairs
from eqarchive.review.trials import Trial
from eqengine.expr import tree

LOOKAHEAD = 12
"""Relations after a display that are searched for its "where" clause. Tuned."""

ONE_ROOT = "that this root is the one meant"

_WHERE = re.compile(r"\W*(\w+\W+){0,2}(where|with|and|in which)\b(\W+\w+){0,8}\W*", re.IGNORECASE)


def review(manuscript: Manuscript, progress: Callable[[int, int], None] | None = None) -> list[Finding]:
    """A finding for each displayed relation, in reading order."""
    with np.errstate(all="ignore"):
        return _Reviewer(manuscript).run(progress or (lambda done, total: None))


class _Reviewer:
    def __init__(self, manuscript: Manuscript) -> None:
        self.links = manuscript.relations
        self.statements: dict[int, Statement] = {}
        turn = 0
        for index, link in enumerate(self.links):
            turn += not link.inline and (index == 0 or link.display != self.links[index - 1].display)
            if link.node:
                continues = index > 0 and self.links[index - 1].chain == link.chain
                self.statements[index] = Statement(link.node, (link,), turn, continues)
        nodes = [statement.node for statement in self.statements.values()]
        units = {name: unit for link in self.links for name, unit in arithmetic.units_of(link).items()}
        self.knowledge = Knowledge(Atoms(nodes, manuscript, units), Draws(nodes))
        self.findings: dict[Statement | int, Finding] = {}
        self.blame: defaultdict[tuple[Statement, tree.Node], list[tuple[Statement, Repair]]] = defaultdict(
            list
        )

    def run(self, progress: Callable[[int, int], None]) -> list[Finding]:
        chain: list[Statement] = []
        for index, link in enumerate(self.links):
            progress(index, len(self.links))
            statement = self.statements.get(index)
            if statement is None:
                if not link.inline:
                    self.findings[index] = Finding(link, "unread")
                continue
            repair = None if link.inline else self.judge(statement, index)
            self.knowledge.add(statement)
            if repair:
                self.knowledge.add(repair)
            joined = (
                chain
                and chain[-1].links[0].chain == link.chain
                and chain[-1].node.args[1] is statement.node.args[0]
            )
            chain = [*chain, statement] if joined else [statement]
            for ends in _ends(chain, repair):
                self.knowledge.add(ends)
        self.settle_blame()
        return [_silenced(finding) for finding in self.findings.values()]

    def judge(self, target: Statement, index: int) -> Statement | None:
        """Record its finding, and return its repair if it has one."""
        link, atoms = target.links[0], self.knowledge.atoms
        self.findings[target] = Finding(link, "unchecked")
        try:
            if target.node.free <= atoms.units.keys():
                found = arithmetic.reckon(link, target.node, arithmetic.units_of(link))
                self.findings[target] = Finding(link, found.state, repair=found.repair)
                return None
            ahead = list(self.where_clause(target, index))
            for statement in (target, *ahead):
                atoms.observe(statement.node)
            return self.search(Premises(self.knowledge, target, ahead))
        except Exception:  # whatever one display does, it is left unchecked and the rest go on
            return None

    def search(self, premises: Premises) -> Statement | None:
        target = premises.target
        derivation = derive(premises)
        found = repairs(premises, derivation.tried) if derivation.is_doubted else []
        own = found[0] if found and found[0].statement is target else None
        if derivation.trial and not own:
            found_to_follow = self.finding(target, derivation.trial)
            if derivation.is_one_root:
                found_to_follow = replace(found_to_follow, assuming=(*found_to_follow.assuming, ONE_ROOT))
            self.findings[target] = found_to_follow
            target.rests_on = derivation.trial.sources
            for source in target.rests_on:
                source.is_vouched = True
            return None
        others = [repair for repair in found if repair is not own]
        for repair in others:
            self.blame[repair.statement, repair.edit.relation].append((target, repair))
        if own is None:
            return None
        alternatives = tuple(Alternative(r.statement.links[0], r.edit.relation) for r in others)
        self.findings[target] = replace(self.suspect(own), alternatives=alternatives)
        return replace(target, node=own.edit.relation, rests_on=own.trial.sources, is_repair=True)

    def settle_blame(self) -> None:
        """A premise is the suspect if only its repair ends a conflict, or if that ends several."""
        for (premise, _), conflicts in self.blame.items():
            target, repair = conflicts[0]
            several = len({each.turn for each, _ in conflicts}) > 1
            if premise.is_vouched or self.findings[premise].state != "unchecked":
                continue
            if several or self.findings[target].state != "suspect":
                self.findings[premise] = self.suspect(repair)
                for each, _ in conflicts:
                    self.findings[each] = Finding(each.links[0], "unchecked")

    def where_clause(self, target: Statement, index: int) -> Iterator[Statement]:
        """The definitions that come with a display: beside it, in the next prose, or after "where"."""
        link, wanted, display = target.links[0], set(target.node.free), target.links[0].display
        for later in range(index + 1, min(index + LOOKAHEAD, len(self.links) - 1) + 1):
            other, statement = self.links[later], self.statements.get(later)
            if not other.inline and other.display != display:
                if not _WHERE.fullmatch(other.before):
                    return
                display = other.display
            if (
                not statement
                or other.chain == link.chain
                or statement.subject not in wanted - {target.subject}
            ):
                continue
            # The next row is more often a consequence, from which the target would follow in a circle.
            is_next_row = not other.inline and other.display == link.display and other.line != link.line
            is_known = statement.subject in self.knowledge.mentions
            is_circular = target.subject in statement.node.free or target.node.free <= statement.node.free
            if not (is_circular or (is_next_row and is_known)):
                wanted |= statement.node.free
                yield statement

    def finding(self, statement: Statement, trial: Trial) -> Finding:
        sources = sorted(trial.sources, key=lambda source: (source.turn, source.links[-1].line))
        return Finding(
            statement.links[0],
            "follows",
            tuple(Premise(source.node, source.links, source.is_repair) for source in sources),
            tuple(fact.assumes for fact in trial.facts if fact.assumes),
            variables=trial.variables(self.knowledge.atoms(statement.node)),
            solved=tuple(trial.points.solved),
        )

    def suspect(self, repair: Repair) -> Finding:
        found = self.finding(repair.statement, repair.trial)
        return replace(found, state="suspect", repair=repair.edit.relation, change=repair.edit.words)


def _ends(chain: list[Statement], repair: Statement | None) -> Iterator[Statement]:
    """From ``a = b = c``, the statement ``a = c``."""
    signs = {statement.node.text for statement in chain}
    if len(chain) > 1 and signs <= tree.EQUALITIES:
        links = tuple(statement.links[0] for statement in chain)
        for last in filter(None, (chain[-1], repair)):
            node = tree.relation(chain[0].node.args[0], last.node.args[1], max(signs))
            if last is not repair or last.node.args[1] is not chain[-1].node.args[1]:
                yield replace(last, node=node, links=links)


def _silenced(finding: Finding) -> Finding:
    is_silenced = finding.state == "suspect" and finding.link.silenced
    return Finding(finding.link, "unchecked", is_silenced=True) if is_silenced else finding
