"""The whole archive as one JSON value."""

import json
from collections.abc import Sequence
from typing import Any

from eqarchive import __version__
from eqarchive.bibtex import to_bibtex
from eqarchive.export import jsonable, table_to_json
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.items.figure import Figure
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.items.table import Table
from eqarchive.paperfile.issue import Issue
from eqarchive.site.content.paper_results import PaperResults, symbols_of
from eqarchive.site.typesetting.typesetter import symbol_latex
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text

_PAPER_FIELDS = {"id", "title", "authors", "publication", "summary", "references"}
_ITEM_FIELDS = ("id", "kind", "status", "title", "meaning", "note", "section", "page")


def archive_json(reports: Sequence[PaperResults], issues: Sequence[Issue]) -> bytes:
    archive = {
        "format": 1,
        "eqarchive": __version__,
        "issues": [issue.model_dump() for issue in issues],
        "papers": [_paper(report) for report in reports],
    }
    return json.dumps(jsonable(archive), ensure_ascii=False, allow_nan=False).encode()


def _paper(report: PaperResults) -> dict[str, Any]:
    paper = report.paper
    return paper.file.model_dump(include=_PAPER_FIELDS) | {
        "page": paper.page,
        "bibtex": to_bibtex(paper),
        "sections": [section.model_dump(exclude={"symbols"}) for section in paper.file.sections],
        "items": [_item(report, item) for item in paper],
        "checks": [result.to_json() for result in report.results],
        "errata": [erratum.to_json() for erratum in report.errata.values()],
    }


def _item(report: PaperResults, item: Item) -> dict[str, Any]:
    common = {name: getattr(item, name) for name in _ITEM_FIELDS} | {
        "uses": [report.item(label).id for label in item.uses],
        "checks": [result.id for result in report.results_for(item)],
        "symbols": [_symbol(variable) for variable in symbols_of(item)],
    }
    if item.label in report.supports:
        common["support"] = report.supports[item.label].level
    match item:
        case Equation(formula=formula):
            return common | {
                "relation": item.text,
                "latex": item.latex,
                "subject": formula.subject,
                "definition": item.definition,
                "conditions_added": item.conditions_added,
                "conditions": [to_text(condition) for condition in formula.conditions],
                "source_reads": item.source_reads and to_text(item.source_reads),
            }
        case EquationGroup():
            kept = {"latex": item.kept_latex} if item.kept_latex else {}
            return common | {"parts": [part.id for part in item.parts]} | kept
        case Model():
            return common | {"returns": [variable.name for variable in item.returns]}
        case Table():
            return common | table_to_json(item)
        case Figure():
            return common | {"alt": item.alt}
    return common


def _symbol(variable: Variable) -> dict[str, Any]:
    return {
        "name": variable.name,
        "latex": symbol_latex(variable),
        "meaning": variable.meaning,
        "unit": variable.unit_text,
        **({"shape": list(variable.shape)} if variable.shape else {}),
        "assume": variable.assume,
        "range": variable.range and [to_text(end) for end in variable.range],
        "value": variable.value and to_text(variable.value),
    }
