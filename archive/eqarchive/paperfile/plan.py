"""List a paper's checks, and validate them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

from eqarchive.items.contents import Contents
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.items.item import Item, number_of
from eqarchive.items.table import Table
from eqarchive.paperfile.kinds.context import REFERENCE, Context
from eqarchive.paperfile.kinds.dimensions import DimensionsSpec
from eqarchive.paperfile.kinds.limit import RemovableCheckSpec
from eqarchive.paperfile.kinds.spec import Work
from eqarchive.paperfile.schema import PaperFile
from eqarchive.paperfile.symbols import build_symbols
from eqarchive.paperfile.yamlfile import Findings, Place, Source
from eqengine.errors import Error, suggestion
from eqengine.expr.variables import Variable
from eqengine.formulas.dimensions import has_units


@dataclass(frozen=True, kw_only=True)
class Check:
    """A check that is ready to run. Items are named by label.

    Attributes
    ----------
    spec
        Its declaration; None for the check of a source reading.
    named
        The items that it names. ``covers`` adds their parts and the definitions that they use.
    source_reading
        For an erratum's check, the item as the source text has it.
    """

    id: str
    kind: str
    spec: Any = None
    title: str = ""
    note: str = ""
    section: str | None = None
    holds: bool = True
    reason: str = ""
    named: tuple[str, ...] = ()
    covers: tuple[str, ...] = ()
    concludes: tuple[str, ...] = ()
    premises: tuple[str, ...] = ()
    symbols: Mapping[str, Variable] = field(default_factory=dict)
    source_reading: Item | None = None

    def work(self, paper: Contents, altered: Item | None = None) -> list[Work]:
        context = Context(paper, self.section, self.named, self.symbols, altered)
        return list(self.spec.work(context))


def plan_checks(paper: Contents, file: PaperFile, source: Source) -> dict[str, Check]:
    findings = Findings(source)
    checks: dict[str, Check] = {}
    places: dict[str, Place] = {}

    def add(check: Check, place: Place) -> None:
        if check.id in checks:
            raise Error(f"the id '{check.id}' is used by two checks")
        checks[check.id], places[check.id] = check, place
        if check.spec is not None:
            check.work(paper)

    for position, spec in enumerate(file.checks):
        with findings.at("checks", position):
            add(
                _declared(paper, spec, spec.id, spec.kind, findings, ("checks", position)),
                ("checks", position),
            )
    counts: dict[str | None, int] = {}
    for position, example in enumerate(file.examples):
        label = example.equation or example.model
        counts[label] = counts.get(label, 0) + 1
        name = example.id or f"{label}.example{counts[label] if counts[label] > 1 else ''}"
        with findings.at("examples", position):
            add(
                _declared(paper, example, name, "example", findings, ("examples", position)),
                ("examples", position),
            )
    entries = {spec.id: ("equations", position) for position, spec in enumerate(file.equations)}
    for item in paper:
        place = entries.get(item.parent or item.label, ("tables",))
        for check in _unasked(item):
            with findings.at(*place):
                add(check if check.covers else replace(check, covers=_covered(paper, check.named)), place)
    _refuse_circles(checks, places, findings)
    findings.close()
    return checks


def _listed(value: str | list[str] | None) -> list[str]:
    return [value] if isinstance(value, str) else value or []


def _declared(paper: Contents, spec: Any, name: str, kind: str, findings: Findings, place: Place) -> Check:
    equation, premises, *others = (
        _listed(getattr(spec, key, None)) for key in ("equation", "premises", "model", "table", "uses")
    )
    prose = {"title", "note", "reason", "assumes", "symbols"}
    referred = REFERENCE.findall(" ".join(_texts(spec.model_dump(exclude=prose))))
    named = tuple(
        dict.fromkeys([*equation, *referred, *premises, *(label for group in others for label in group)])
    )
    items = [paper[label] for label in named]
    section = getattr(spec, "section", None) or next((item.section for item in items), None)
    if section not in paper.symbols:
        raise Error(
            f"there is no section '{section}'.{suggestion(str(section), filter(None, paper.symbols))}"
        )
    if spec.holds == bool(spec.reason):
        raise Error("'holds: false' and a 'reason' go together")
    if spec.ours and spec.holds:
        raise Error("'ours: true' marks a reading that fails, so it needs 'holds: false'")
    if not spec.holds and (spec.measurement or spec.restates):
        raise Error("a measurement or a restatement cannot have 'holds: false'")
    own = getattr(spec, "symbols", {})
    symbols = build_symbols(own, paper.symbols[section], findings, place) if own else {}
    return Check(
        id=name,
        kind=kind,
        spec=spec,
        title=spec.title,
        note=spec.note,
        section=section,
        holds=spec.holds,
        reason=spec.reason,
        named=named,
        covers=_covered(paper, named),
        concludes=_with_parts(paper, equation) if spec.derives else (),
        premises=_with_parts(paper, premises),
        symbols={
            key: value for key, value in symbols.items() if value is not paper.symbols[section].get(key)
        },
    )


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, dict | list | tuple):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _texts(part)
    elif isinstance(value, str):
        yield value


def _with_parts(paper: Contents, labels: list[str] | tuple[str, ...]) -> tuple[str, ...]:
    items = [paper[label] for label in labels]
    return tuple(
        part.label for item in items for part in (item.parts if isinstance(item, EquationGroup) else [item])
    )


def _covered(paper: Contents, named: tuple[str, ...]) -> tuple[str, ...]:
    covered = list(dict.fromkeys(_with_parts(paper, named)))
    for label in covered:
        if isinstance(paper[label], Equation):
            covered += [used for used in paper[label].uses if used not in covered]
    return tuple(covered)


def _unasked(item: Item) -> Iterator[Check]:
    label = item.label

    def check(suffix: str, kind: str, title: str, **fields: Any) -> Check:
        return Check(
            id=f"{label}.{suffix}", kind=kind, title=title, section=item.section, named=(label,), **fields
        )

    def source(suffix: str, reading: Item) -> Check:
        name = number_of(item) or f"({label})"
        title = f"{name} as the source text reads"
        return check(
            suffix, "erratum", title, covers=(label,), holds=False, reason=item.note, source_reading=reading
        )

    if isinstance(item, Equation):
        if has_units(item.formula):
            spec = DimensionsSpec(id="dimensions", kind="dimensions", equation=[label], symbols={})
            yield check(
                "dimensions",
                "dimensions",
                f"({label}) is dimensionally consistent",
                spec=spec,
                covers=(label,),
            )
        for position in range(len(item.formula.removable)):
            title = f"The value given to ({label}) where it is 0/0 is its limit"
            yield check(
                f"limit{position + 1 if position else ''}",
                "limit",
                title,
                spec=RemovableCheckSpec(label, position),
            )
        if item.source_reads is not None:
            yield source("source", replace(item, formula=replace(item.formula, relation=item.source_reads)))
    elif isinstance(item, Table):
        for position, correction in enumerate(item.corrections):
            yield source(f"source{position + 1 if position else ''}", item.as_source_reads(correction))


def _refuse_circles(checks: Mapping[str, Check], places: Mapping[str, Place], findings: Findings) -> None:
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for check in checks.values():
        for label in check.concludes if check.holds else ():
            sorter.add(label, *check.premises)
    try:
        sorter.prepare()
    except CycleError as error:
        circle = error.args[1]
        closing = next(c for c in checks.values() if circle[-1] in c.concludes and circle[-2] in c.premises)
        findings.add(
            places[closing.id], f"the derivation is circular: {' -> '.join(f'({x})' for x in circle)}"
        )
