"""Build a paper's equations from their declarations."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import islice
from string import ascii_lowercase
from typing import Any

from eqarchive.errors import PaperError
from eqarchive.extensions import Extensions
from eqarchive.items.equation import DeferredEquation, Equation, EquationGroup
from eqarchive.items.item import Item, Status
from eqarchive.paperfile.chain_parts import split_chain
from eqarchive.paperfile.schema import EquationSpec, PaperFile, PartSpec
from eqarchive.paperfile.symbols import build_symbols
from eqarchive.paperfile.yamlfile import Findings, Place
from eqengine.errors import Error, suggestion
from eqengine.expr import chains, tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula, Removable
from eqengine.syntax import normalise_name, parse
from eqengine.syntax.parser import Expect
from eqengine.syntax.size_limits import check_size
from eqengine.transforms.vectors import components

MAX_USING_DEPTH = 20
MAX_DEFINITIONS = 200


@dataclass(frozen=True)
class _Entry:
    spec: EquationSpec | PartSpec
    place: Place
    symbols: Mapping[str, Variable]
    whole: EquationSpec


def build_equations(
    file: PaperFile,
    symbols: Mapping[str | None, Mapping[str, Variable]],
    findings: Findings,
    supplier: Callable[[], Extensions] | None = None,
) -> list[tuple[Item, Place]]:
    """Each equation and its place, a group standing before its parts. A faulty one is left out.

    ``supplier`` finds the plugin, if an equation that it derives is ever used.
    """
    builder = _Builder(file, findings, supplier or partial(Extensions, file.id))
    labels = [
        builder.declare(spec, ("equations", i), symbols.get(spec.section, symbols[None]))
        for i, spec in enumerate(file.equations)
    ]
    built: list[tuple[Item, Place]] = []
    for position, (spec, own) in enumerate(zip(file.equations, labels, strict=True)):
        parts = [part for label in own if (part := builder.equation(label, ()))]
        if (spec.relation is None and not spec.sympy) or spec.parts:
            status = spec.status or ("inexpressible" if spec.latex else _status_of_whole(parts))
            group = EquationGroup(
                **item_fields(file, spec, status),
                parts=tuple(parts),
                kept_latex=spec.latex,
                chain_latex=builder.chains.get(spec.id, ""),
            )
            built.append((group, ("equations", position)))
        built += [(part, builder.entries[part.label].place) for part in parts]
    return built


def item_fields(file: PaperFile, spec: Any, status: Status) -> dict[str, Any]:
    """The fields that every item takes from its declaration."""
    names = ("title", "meaning", "note", "section")
    return {"paper": file.id, "label": spec.id, "status": status} | {
        name: getattr(spec, name) for name in names
    }


def _status_of_whole(parts: list[Equation]) -> Status:
    order: tuple[Status, ...] = ("corrected", "reconstructed", "repaired", "as_read", "added")
    return next((status for status in order if any(part.status == status for part in parts)), "lost")


class _Builder:
    def __init__(self, file: PaperFile, findings: Findings, supplier: Callable[[], Extensions]) -> None:
        self.file, self.findings, self.supplier = file, findings, supplier
        self.entries: dict[str, _Entry] = {}
        self.groups: dict[str, list[str]] = {}
        self.built: dict[str, Equation | None] = {}
        self.depths: dict[str, int] = {}
        self.chains: dict[str, str] = {}

    def declare(self, spec: EquationSpec, place: Place, outer: Mapping[str, Variable]) -> list[str]:
        """Note an entry's relations, so that any may use any other, and return their labels."""
        symbols = build_symbols(spec.symbols, outer, self.findings, place)
        if spec.sympy:
            if spec.relation is not None or spec.parts or spec.latex or spec.status == "lost":
                self.findings.add(
                    place, f"equation {spec.id} has 'sympy' in place of a relation, not beside one"
                )
                self.findings.faulty.add(spec.id)
                return []
            spec = spec.model_copy(update={"relation": ""})
        if spec.relation is not None and spec.parts and all(part.relation is None for part in spec.parts):
            with self.findings.at(*place, "relation"):
                spec, self.chains[spec.id] = split_chain(spec, symbols)
            if spec.relation is not None:
                self.findings.faulty.add(spec.id)
                return []
        if (spec.relation is not None) + bool(spec.parts) + bool(spec.latex) + (spec.status == "lost") != 1:
            choices = "'relation', 'parts' or 'status: lost'; or 'latex' alone, if it cannot be expressed"
            self.findings.add(place, f"equation {spec.id} needs one of {choices}")
            self.findings.faulty.add(spec.id)
        if spec.relation is None and (spec.source_reads or spec.subject or spec.removable):
            self.findings.add(place, "'source_reads', 'subject' and 'removable' belong beside a 'relation'")
        found = [(spec.id, _Entry(spec, place, symbols, spec))] if spec.relation is not None else []
        for position, part in enumerate(spec.parts):
            at = (*place, "parts", position)
            label = part.id or spec.id + ascii_lowercase[position % 26] * (1 + position // 26)
            if part.relation is None or part.from_side:
                self.findings.add(
                    at, f"part {label} needs its own 'relation', unless it is a link of a chain"
                )
                self.findings.faulty.update((label, spec.id))
                continue
            found.append(
                (label, _Entry(part, at, build_symbols(part.symbols, symbols, self.findings, at), spec))
            )
        labels = []
        for label, entry in found:
            if self.entries.setdefault(label, entry) is entry:
                labels.append(label)
            else:
                self.findings.add(entry.place, f"the id '{label}' is used twice")
        self.groups.setdefault(spec.id, labels)
        return labels

    def equation(self, label: str, users: tuple[str, ...]) -> Equation | None:
        if label in users or len(users) > MAX_USING_DEPTH:
            fault = "is circular" if label in users else f"is nested past the limit of {MAX_USING_DEPTH}"
            raise Error(f"'using' {fault}: {' -> '.join((*users, label))}")
        if label not in self.built:
            entry, equation = self.entries[label], None
            with self.findings.at(*entry.place):
                equation = self.build(label, entry, (*users, label))
            self.built[label] = equation
            if equation is None:
                self.findings.faulty.update((label, entry.whole.id))
        return self.built[label]

    def used(self, entry: _Entry, users: tuple[str, ...]) -> list[Equation | None]:
        labels = []
        for name in dict.fromkeys([*entry.whole.using, *entry.spec.using]):
            if name not in self.entries and name not in self.groups:
                if self.findings.excuses(name):
                    return [None]
                raise Error(f"'using' names no equation '{name}'.{suggestion(name, self.entries)}")
            labels += self.groups.get(name, [name])
        return [self.equation(label, users) for label in labels]

    def build(self, label: str, entry: _Entry, users: tuple[str, ...]) -> Equation | None:
        spec, whole, before = entry.spec, entry.whole, len(self.findings.problems)

        def read(key: str, text: str, expect: Expect) -> Node:
            with self.findings.at(*entry.place, key):
                return _read(text, entry.symbols, expect)
            return tree.ZERO

        written = None if whole.sympy else read("relation", spec.relation or "", "relation")
        source = None if spec.source_reads is None else read("source_reads", spec.source_reads, "relation")
        stated = dict.fromkeys([*whole.conditions, *spec.conditions])
        conditions = tuple(read("conditions", text, "condition") for text in stated)
        removable = tuple(
            Removable(
                read("removable", r.when, "condition"),
                read("removable", r.value, "value"),
                normalise_name(r.variable),
            )
            for r in spec.removable
        )
        used = self.used(entry, users)
        if len(self.findings.problems) > before or None in used:
            return None
        using = tuple(equation for equation in used if equation)
        self.depths[label] = max((self.depths[equation.label] + 1 for equation in using), default=0)
        if self.depths[label] > MAX_USING_DEPTH:
            raise Error(f"'using' is nested past the limit of {MAX_USING_DEPTH}")

        def formula() -> Formula:
            relation = written or self.derived(entry)
            patches = (node for point in removable for node in (point.when, point.value))
            nodes = [relation, source or relation, *conditions, *patches]
            inherited = {name: v for equation in using for name, v in equation.formula.variables.items()}
            made = Formula(
                f"{self.file.id}:{label}",
                relation,
                inherited | _variables_in(nodes, entry.symbols),
                _subject(spec.subject, relation, entry.symbols),
                conditions,
                removable,
                tuple(equation.formula for equation in using),
            )
            if using:
                check_definitions(made)
            return made

        def later() -> Formula:
            try:
                return formula()
            except PaperError:
                raise
            except Error as error:
                raise PaperError([self.findings.source.problem(entry.place, str(error))]) from error

        is_deferred = whole.sympy or any(isinstance(equation, DeferredEquation) for equation in using)
        make = (
            partial(DeferredEquation.made_by, later) if is_deferred else partial(Equation, formula=formula())
        )
        return make(
            paper=self.file.id,
            label=label,
            title=spec.title,
            meaning=spec.meaning,
            note=spec.note,
            status=_status(spec, whole),
            section=whole.section,
            uses=tuple(equation.label for equation in using),
            parent=None if spec is whole else whole.id,
            source_reads=source,
            definition=spec.definition or whole.definition,
            conditions_added=spec.conditions_added or whole.conditions_added,
        )

    def derived(self, entry: _Entry) -> Node:
        """The relation that the plugin gives. It is read as text, and so meets every rule of a typed one."""
        from eqarchive.paperfile.derived import derived_text

        function = self.supplier().function("equations", entry.whole.sympy or "")
        return _read(
            derived_text(entry.whole.id, function, self.built, entry.symbols), entry.symbols, "relation"
        )


def _read(text: str, symbols: Mapping[str, Variable], expect: Expect) -> Node:
    node = parse(text, symbols, expect=expect)
    if any(part.op in tree.REFERENCES for part in tree.walk(node)):
        raise Error("lhs(), rhs() and residual() belong in checks; an equation has 'using'")
    components(node, symbols)
    return node


def check_definitions(formula: Formula) -> None:
    """Definitions that use each other several times would multiply without bound when put in."""
    if len(list(islice(formula.lineage(), MAX_DEFINITIONS + 2))) > MAX_DEFINITIONS + 1:
        raise Error(f"'using' reaches past the limit of {MAX_DEFINITIONS} equations")
    bodies = {name: definition.body for name, definition in formula.definitions.items()}
    check_size(formula.patched, bodies)


def _variables_in(nodes: list[Node], symbols: Mapping[str, Variable]) -> dict[str, Variable]:
    """The declared symbols that occur, free or bound, and those that they depend on."""
    names = [node.text for node in tree.walk(*nodes) if node.op in tree.SYMBOLS | tree.BINDERS]
    found: dict[str, Variable] = {}
    for name in names:
        if name in symbols and name not in found:
            found[name] = symbols[name]
            names += [*symbols[name].of, symbols[name].length or ""]
    return found


def _subject(declared: str | None, relation: Node, symbols: Mapping[str, Variable]) -> str | None:
    link = chains.main_link(relation)
    left = link.args[0]
    if declared is None:
        defines = left.op == "name" and not symbols[left.text].of and tree.is_equation(link)
        return left.text if defines else None
    name = normalise_name(declared)
    if name not in relation.free:
        raise Error(f"the subject '{name}' is not in the relation.{suggestion(name, sorted(relation.free))}")
    return name


def _status(spec: EquationSpec | PartSpec, whole: EquationSpec) -> Status:
    inherited = whole.status if whole.status != "corrected" else None
    status = spec.status or ("corrected" if spec.source_reads else inherited or "as_read")
    if (status == "corrected") != (spec.source_reads is not None):
        raise Error("'source_reads' and 'status: corrected' go together; describe any other change in 'note'")
    return status
