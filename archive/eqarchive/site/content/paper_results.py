"""A paper together with its results, arranged in the ways that the pages need."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Literal

from eqarchive.checking.errata import Erratum, find_errata
from eqarchive.checking.results import Result
from eqarchive.checking.support import Level, Support, supports
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.paperfile.kinds.example import ExampleSpec
from eqarchive.paperfile.paper import Paper
from eqengine.expr import tree
from eqengine.expr.variables import Variable

Gap = Literal["examples only", "unchecked", "open", "inexpressible", "lost", "figure"]
_MOST_COVERED = 40


@dataclass(frozen=True, eq=False)
class PaperResults:
    paper: Paper
    results: Sequence[Result]

    def item(self, id: str) -> Item:
        """The item with this id or label."""
        return self.paper.items[id.rpartition(":")[2]]

    def items_of(self, ids: Iterable[str]) -> list[Item]:
        """A whole is left out where any of its parts is named."""
        items = [self.item(id) for id in ids]
        wholes = {item.parent for item in items}
        return [item for item in items if item.label not in wholes]

    @cached_property
    def by_id(self) -> dict[str, Result]:
        return {result.id: result for result in self.results}

    @cached_property
    def sections(self) -> dict[str | None, list[Item]]:
        """The items that have pages, by section. Those in no section come last."""
        found: dict[str | None, list[Item]] = {section.id: [] for section in self.paper.file.sections}
        for item in self.paper:
            if item.parent is None:
                found.setdefault(item.section, []).append(item)
        return found

    @cached_property
    def reading_order(self) -> list[Item]:
        return [item for items in self.sections.values() for item in items]

    @cached_property
    def leaves(self) -> list[Item]:
        """Every item in reading order, with parts in place of their whole."""
        return [part for item in self.reading_order for part in parts_of(item)]

    @cached_property
    def _results_by_label(self) -> dict[str, dict[str, Result]]:
        found: dict[str, dict[str, Result]] = defaultdict(dict)
        for result in self.results:
            for item in map(self.item, result.covers):
                for label in filter(None, (item.label, item.parent)):
                    found[label][result.id] = result
        return found

    def results_for(self, item: Item) -> list[Result]:
        return list(self._results_by_label.get(item.label, {}).values())

    def own_checks(self, item: Item) -> tuple[list[Result], list[Result]]:
        """The checks that an item's page shows in full, derivations first; and those that it only links to.

        The latter merely start from the item, or cover so many that each page cannot repeat them.
        """
        ids = {item.id, *(part.id for part in parts_of(item))}
        own: list[Result] = []
        others: list[Result] = []
        for result in self.results_for(item):
            if result.kind != "example":
                passing_by = ids.isdisjoint(result.concludes) and (
                    result.concludes or ids & set(result.premises)
                )
                (others if passing_by or len(result.covers) > _MOST_COVERED else own).append(result)
        own.sort(key=lambda result: (result.kind == "dimensions", not result.holds, not result.concludes))
        return own, others

    def example_spec(self, result: Result) -> ExampleSpec | None:
        spec = self.paper.checks[result.id].spec if result.kind == "example" else None
        return spec if isinstance(spec, ExampleSpec) else None

    @cached_property
    def supports(self) -> dict[str, Support]:
        return supports(self.paper, self.results)

    @cached_property
    def equations(self) -> list[Item]:
        """Those that are counted: each lettered part singly, and none that is lost or inexpressible."""
        return [item for item in self.leaves if isinstance(item, Equation)]

    @cached_property
    def by_support(self) -> dict[Level, list[Item]]:
        found: dict[Level, list[Item]] = defaultdict(list)
        for item in self.equations:
            found[self.supports[item.label].level].append(item)
        return found

    def gap(self, item: Item) -> Gap | None:
        """What is lacking in an item's checks, beyond what its support says."""
        if not all(result.ok for result in self.results_for(item)):
            return "open"
        if item.status in ("inexpressible", "lost"):
            return "lost" if item.status == "lost" else "inexpressible"
        if item.kind == "figure":
            return "figure"
        kinds = {result.kind for result in self.results_for(item) if result.holds}
        if item.kind == "equation" or kinds - {"example"}:
            return None
        return "examples only" if kinds else "unchecked"

    @cached_property
    def by_gap(self) -> dict[Gap | None, list[Item]]:
        found: dict[Gap | None, list[Item]] = defaultdict(list)
        for item in self.leaves:
            found[self.gap(item)].append(item)
        return found

    def as_tested(self, result: Result, id: str) -> Item | None:
        """The equation that a repair edits, as the check had it; None for the check's own claim."""
        item = self.item(id) if id in result.covers else None
        if isinstance(item, Equation) and item.source_reads and result.erratum == id:
            return replace(item, formula=replace(item.formula, relation=item.source_reads))
        return item if isinstance(item, Equation) else None

    @cached_property
    def edges(self) -> dict[tuple[str, str], Literal["derives", "uses"]]:
        """From the label of a premise, or of something used, to the label of what rests on it."""

        def labels(ids: Iterable[str]) -> list[str]:
            return [part.label for item in self.items_of(ids) for part in parts_of(item)]

        found: dict[tuple[str, str], Literal["derives", "uses"]] = {
            (label, item.label): "uses" for item in self.paper for label in labels(item.uses)
        }
        for result in self.results:
            if result.standing == "holds":
                found |= dict.fromkeys(product(labels(result.premises), labels(result.concludes)), "derives")
        return {pair: how for pair, how in found.items() if pair[0] != pair[1]}

    @cached_property
    def _neighbours(self) -> dict[tuple[str, str], dict[Item, None]]:
        found: dict[tuple[str, str], dict[Item, None]] = defaultdict(dict)
        for pair, how in self.edges.items():
            earlier, later = map(self.item, pair)
            if earlier.page != later.page:
                found["Follows from" if how == "derives" else "Built on", later.page][earlier] = None
                found["Used by", earlier.page][later] = None
        return found

    def neighbours(self, item: Item) -> dict[str, list[Item]]:
        ways = ("Follows from", "Built on", "Used by")
        return {way: list(found) for way in ways if (found := self._neighbours.get((way, item.page)))}

    @cached_property
    def errata(self) -> dict[str, Erratum]:
        return {erratum.id: erratum for erratum in find_errata(self.paper, self.results)}

    @cached_property
    def failed_claims(self) -> list[Result]:
        """Claims of the paper that are marked as not holding, and were refuted."""
        return [result for result in self.results if result.standing == "refuted"]

    @cached_property
    def unreproduced_claims(self) -> list[Result]:
        """Claims of the paper that fail only under assumptions of ours. They are not errata."""
        return [result for result in self.results if result.standing == "not_reproduced"]

    @cached_property
    def printed_examples(self) -> list[Result]:
        return [result for result in self.results if (spec := self.example_spec(result)) and spec.printed]

    @cached_property
    def symbol_uses(self) -> list[tuple[Variable, list[Item]]]:
        """Each symbol in each of its meanings, with the items that it stands in."""
        found: dict[tuple[str, str], tuple[Variable, list[Item]]] = {}
        for item in self.leaves:
            for variable in symbols_of(item):
                found.setdefault((variable.name, variable.meaning), (variable, []))[1].append(item)
        return [found[key] for key in sorted(found, key=lambda key: (key[0].lower(), key))]


def parts_of(item: Item) -> Sequence[Item]:
    """Its lettered parts, or else the item itself."""
    return item.parts if isinstance(item, EquationGroup) and item.parts else [item]


def symbols_of(item: Item) -> list[Variable]:
    """The symbols that a reader meets in an item, in reading order."""
    found = (variable for part in parts_of(item) for variable in _symbols_of_part(part))
    return list({(variable.name, variable.meaning): variable for variable in found}.values())


def _symbols_of_part(item: Item) -> Iterator[Variable]:
    if isinstance(item, Model):
        yield from (*item.parameters, *item.returns)
    elif isinstance(item, Equation):
        formula = item.formula
        for node in tree.walk(formula.relation, *formula.conditions, formula.expanded):
            if node.op in tree.SYMBOLS | tree.BINDERS and node.text in formula.variables:
                yield formula.variables[node.text]
