"""Rule out an edit of a refuted identity at the counterexample, for a fraction of the cost of a verdict."""

from dataclasses import replace

from eqengine.checks.kinds.identity import Identity
from eqengine.checks.sampling.compare import holds
from eqengine.checks.sampling.differential import in_jets
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.sampler import Sampler, all_of
from eqengine.checks.sampling.samples import Sample
from eqengine.errors import Error
from eqengine.expr import tree


class Probe:
    """Keeps a point at which a claim fails, with the values of all its parts."""

    def __init__(self, claim: Identity) -> None:
        self._claim = claim
        problem = prepare(claim.setting, [statement.relation for statement in claim.statements])
        self._sample: Sample | None = None
        if in_jets(problem, is_exact=True) is not problem:  # each edit would need its own derivatives
            return
        parts = [part for target in problem.targets for part in target]
        sampler = Sampler(problem, lambda sample: all_of(holds(sample, part) for part in parts))
        self._sample = sampler.refuted[0] if sampler.refuted and sampler.final else None
        self._known = frozenset().union(*(node.free for node in problem.nodes))
        # With nothing to be put in, the premises need not be gone through again for each edit.
        self._setting = claim.setting if problem.definitions else replace(claim.setting, premises=())

    def rejects(self, edited: Identity | None) -> bool:
        """Whether an edited claim in the same setting fails there too. False leaves the question open."""
        if self._sample is None or edited is None:
            return False
        old, new = self._claim.setting, edited.setting
        if (old.premises, old.conditions, old.let) != (new.premises, new.conditions, new.let):
            return False
        try:
            targets = prepare(self._setting, [statement.relation for statement in edited.statements]).targets
            parts = [part for target in targets for part in target if part.free <= self._known]
            return any(
                holds(self._sample, part).agrees is False for part in parts if tree.is_closed_form(part)
            )
        except (Error, LookupError):
            return False
