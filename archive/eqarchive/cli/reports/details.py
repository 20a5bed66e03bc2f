"""An item or a paper in full, as text and as JSON."""

from collections.abc import Mapping
from typing import Any

from eqarchive.checking.support import LEVELS, Support, support_of
from eqarchive.cli import terminal
from eqarchive.cli.reports.describe import brief, print_items, status
from eqarchive.errors import PaperError
from eqarchive.export import table_to_json
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.items.table import Cell, Table
from eqarchive.paperfile.paper import Paper
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text
from eqengine.transforms.vectors import describe


def symbols_of(item: Item) -> list[Variable]:
    """The symbols that a reader of the item meets, in the order met."""
    if isinstance(item, Equation):
        formula = item.formula
        names = dict.fromkeys([*tree.free_in_order(formula.relation), *formula.variables])
        return [formula.variables[name] for name in names]
    if isinstance(item, EquationGroup):
        return list({symbol.name: symbol for part in item.parts for symbol in symbols_of(part)}.values())
    if isinstance(item, Model):
        # A file on its own has no function to ask for its arguments.
        return [*(item.parameters if item.extensions.plugin else ()), *item.returns]
    if isinstance(item, Table):
        return [Variable(column.name, column.meaning, column.unit) for column in item.columns.values()]
    return []


def find_supports(item: Item, paper: Paper) -> dict[str, Support]:
    """The support of an equation and of its parts, by label. It is never taken on trust: checks are run."""
    if not isinstance(item, Equation | EquationGroup):
        return {}
    from eqarchive.checking.live_support import running_checks

    equations = [item, *(item.parts if isinstance(item, EquationGroup) else ())]
    try:
        with running_checks(paper) as counts:
            return {each.label: support_of(paper, each, counts) for each in equations}
    except PaperError as error:
        terminal.complain("warning", f"no support can be shown, because the checks are faulty:\n{error}")
        return {each.label: Support("none") for each in equations}


def print_paper(paper: Paper) -> None:
    terminal.say((f"{paper.id}: {paper.title}", "bold"))
    terminal.prose(", ".join(author.name for author in paper.file.authors))
    _paragraph(paper.file.summary)
    terminal.say()
    print_items(list(paper))


def print_item(item: Item, paper: Paper, supports: Mapping[str, Support]) -> None:
    terminal.say((f"{item.id}  {item.title}".rstrip(), "bold"), f"  ({item.kind}, ", status(item), ")")
    terminal.prose(item.meaning)
    if isinstance(item, Equation):
        _print_relation(item, supports[item.label])
    elif isinstance(item, EquationGroup):
        if item.kept_latex:
            terminal.say("\n    ", item.kept_latex)
        for part in item.parts:
            _print_relation(part, supports[part.label], label=f"({part.label})  ")
            terminal.prose(f"{part.meaning}\n\n{part.note}", indent=4)
    elif isinstance(item, Model) and item.extensions.plugin:
        _print_signature(item)
    elif isinstance(item, Table):
        _print_table(item)
    _print_symbols(symbols_of(item))
    _paragraph(item.note)
    links = {
        "Uses": [paper[label].id for label in item.uses],
        "Used by": [other.id for other in paper if item.label in other.uses],
    }
    _paragraph("\n\n".join(f"{words} {', '.join(ids)}." for words, ids in links.items() if ids))


def _paragraph(text: str) -> None:
    if text:
        terminal.say()
        terminal.prose(text)


def _print_relation(equation: Equation, support: Support, label: str = "") -> None:
    terminal.say("\n    ", label, (equation.text, "bold"))
    if equation.definition and support.level != "definition":
        terminal.say("    a definition")
    for condition in equation.formula.conditions:
        terminal.say(f"    valid where {to_text(condition)}")
    if equation.conditions_added:
        terminal.say("    the source does not set these conditions")
    for point in equation.formula.removable:
        terminal.say(f"    where {to_text(point.when)}, its limit {to_text(point.value)}")
    for used in list(equation.formula.lineage())[1:]:
        terminal.say(f"    with {to_text(used.relation)}")
    if equation.source_reads is not None:
        terminal.say("    the source text reads ", (to_text(equation.source_reads), "yellow"))
    shown_by = f"; see the check {equation.paper}:{support.check}" if support.check else ""
    terminal.say("    support: ", (support.level, "bold"), f" ({LEVELS[support.level]}{shown_by})")


def _print_signature(model: Model) -> None:
    names = [symbol.name for symbol in model.parameters]
    arguments = ", ".join(
        f"{name}={model.defaults[name]}" if name in model.defaults else name for name in names
    )
    results = ", ".join(symbol.name for symbol in model.returns)
    terminal.say("\n    ", (f"{model.label}({arguments}) -> {results}", "bold"))


def _print_table(table: Table) -> None:
    """Flags are footnotes and units have a row of their own, so that the columns stay narrow."""
    marks = {flag: str(number) for number, flag in enumerate(table.flags, start=1)}
    units = ["" if column.unit in (None, "1") else str(column.unit) for column in table.columns.values()]
    cells = [[_cell_text(cell, marks) for cell in column.cells] for column in table.columns.values()]
    terminal.say()
    terminal.columns(list(table.columns), [*[units] * any(units), *zip(*cells, strict=True)])
    notes = [f"[{marks[flag]}] {flag}: {meaning}" for flag, meaning in table.flags.items()]
    notes += [f"Row {c.row}, {c.column}: the source text reads {c.source_reads}" for c in table.corrections]
    _paragraph("\n\n".join(notes))


def _cell_text(cell: Cell, marks: dict[str, str]) -> str:
    footnotes = f" [{','.join(marks[flag] for flag in cell.flags)}]" if cell.flags else ""
    return (cell.text or "-") + footnotes


def _print_symbols(symbols: list[Variable]) -> None:
    if symbols:
        rows = [
            (symbol.name, symbol.unit_text or "", symbol.meaning + _shape(symbol) + _default(symbol.value))
            for symbol in symbols
        ]
        terminal.say()
        terminal.columns(("name", "unit", "meaning"), rows)


def _shape(symbol: Variable) -> str:
    return f" ({describe(symbol.shape)})" if symbol.shape else ""


def _default(value: tree.Node | None) -> str:
    return "" if value is None else f" (default {to_text(value)})"


def paper_to_json(paper: Paper) -> dict[str, Any]:
    about = paper.file.model_dump(include={"id", "title", "authors", "publication", "summary", "references"})
    return about | {"page": paper.page, "items": [brief(item) for item in paper]}


def item_to_json(item: Item, supports: Mapping[str, Support]) -> dict[str, Any]:
    found = brief(item) | {"note": item.note, "uses": [f"{item.paper}:{label}" for label in item.uses]}
    if item.label in supports:
        found["support"] = supports[item.label].level
    if isinstance(item, Table):
        return found | table_to_json(item)
    if isinstance(item, Equation):
        found |= {
            "latex": item.latex,
            "subject": item.formula.subject,
            "definition": item.definition,
            "conditions_added": item.conditions_added,
            "conditions": [to_text(condition) for condition in item.formula.conditions],
            "source_reads": item.source_reads and to_text(item.source_reads),
        }
    elif isinstance(item, EquationGroup):
        found["parts"] = [item_to_json(part, supports) for part in item.parts]
        found |= {"latex": item.kept_latex} if item.kept_latex else {}
    elif isinstance(item, Model):
        found["returns"] = [symbol.name for symbol in item.returns]
    return found | {"symbols": [_symbol_to_json(symbol) for symbol in symbols_of(item)]}


def _symbol_to_json(symbol: Variable) -> dict[str, Any]:
    return {
        "name": symbol.name,
        "meaning": symbol.meaning,
        "unit": symbol.unit_text,
        **({"shape": list(symbol.shape)} if symbol.shape else {}),
        "assume": symbol.assume,
        "range": symbol.range and [to_text(end) for end in symbol.range],
        "value": symbol.value and to_text(symbol.value),
    }
