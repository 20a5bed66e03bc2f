"""Read a paper file into a `Paper`."""

from collections.abc import Callable, Mapping
from pathlib import Path

from eqarchive.extensions import Extensions
from eqarchive.items.figure import Figure
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.paperfile.equations import build_equations, item_fields
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.recovery import without_dependants
from eqarchive.paperfile.schema import ModelSpec, PaperFile
from eqarchive.paperfile.sections import read_with_sections
from eqarchive.paperfile.symbols import build_symbols
from eqarchive.paperfile.tables import build_tables
from eqarchive.paperfile.yamlfile import Findings, Place
from eqengine.errors import Error, suggestion
from eqengine.expr.variables import Variable


def read_paper(
    path: Path, extensions: Extensions | None = None, lender: Callable[[str], Extensions] | None = None
) -> Paper:
    """Read everything but the checks, which `Paper.checks` builds on first use.

    For a file read by its path, ``lender`` finds from its id the plugin that derives some of its equations.
    """
    file, findings = read_with_sections(path)
    extensions = extensions or Extensions(file.id)
    if extensions.paper != file.id and not findings.problems:
        findings.add(
            ("id",), f"the plugin offers this file as '{extensions.paper}', but its id is '{file.id}'"
        )

    symbols: dict[str | None, Mapping[str, Variable]] = {None: build_symbols(file.symbols, {}, findings, ())}
    for position, section in enumerate(file.sections):
        if section.id in symbols:
            findings.add(("sections", position), f"the id '{section.id}' is used by two sections")
        symbols[section.id] = build_symbols(section.symbols, symbols[None], findings, ("sections", position))

    placed = build_equations(file, symbols, findings, lambda: lender(file.id) if lender else extensions)
    placed += build_tables(file, path.parent, findings)
    for position, model in enumerate(file.models):
        place = ("models", position)
        variables = build_symbols(model.symbols, symbols.get(model.section, symbols[None]), findings, place)
        with findings.at(*place):
            placed.append((_model(file, model, variables, extensions), place))
    for position, figure in enumerate(file.figures):
        fields = item_fields(file, figure, figure.status or "reconstructed")
        item = Figure(**fields, uses=tuple(figure.uses), alt=figure.alt, extensions=extensions)
        placed.append((item, ("figures", position)))

    built = {item.label for item, _ in placed}
    findings.faulty.update(spec.id for spec in (*file.tables, *file.models) if spec.id not in built)
    items = _by_label(placed, symbols, findings)
    if findings.problems:
        # The file is refused anyway, but its author should hear now what is wrong with its checks.
        sound = without_dependants(file, findings)
        with findings.at():
            Paper(file.id, symbols, items, extensions, sound, findings.source).checks  # noqa: B018
        findings.close()
    return Paper(file.id, symbols, items, extensions, file, findings.source)


def _model(
    file: PaperFile, spec: ModelSpec, variables: Mapping[str, Variable], extensions: Extensions
) -> Model:
    names = [spec.returns] if isinstance(spec.returns, str) else spec.returns
    for name in names:
        if name not in variables:
            raise Error(f"'returns' names no declared symbol '{name}'.{suggestion(name, variables)}")
    return Model(
        **item_fields(file, spec, spec.status or "reconstructed"),
        uses=tuple(spec.uses),
        variables=variables,
        returns=tuple(variables[name] for name in names),
        record=not isinstance(spec.returns, str),
        extensions=extensions,
    )


def _by_label(
    placed: list[tuple[Item, Place]], sections: Mapping[str | None, object], findings: Findings
) -> dict[str, Item]:
    items = {item.label: item for item, _ in placed}
    seen: set[str] = set()
    for item, place in placed:
        # Each item is a page, and some file systems ignore case.
        if item.label.lower() in seen:
            findings.add(place, f"the id '{item.label}' is used twice")
        seen.add(item.label.lower())
        if item.section not in sections:
            hint = suggestion(item.section or "", filter(None, sections))
            findings.add((*place, "section"), f"there is no section '{item.section}'.{hint}")
        for label in item.uses:
            if label not in items and not findings.excuses(label):
                findings.add((*place, "uses"), f"'uses' names no item '{label}'.{suggestion(label, items)}")
    return items
