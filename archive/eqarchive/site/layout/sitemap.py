"""Which pages a site has, and the files that they link to."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from eqarchive.bibtex import to_bibtex
from eqarchive.export import write_table_csv
from eqarchive.items.figure import Figure
from eqarchive.items.item import Item
from eqarchive.items.table import Table
from eqarchive.paperfile.issue import Issue
from eqarchive.site.content.paper_assets import PaperAssets
from eqarchive.site.content.paper_results import PaperResults, parts_of, symbols_of
from eqarchive.site.layout.graph import NODE_HEIGHT, lay_out
from eqarchive.site.layout.manual import manual_menu
from eqarchive.site.layout.page import Page
from eqarchive.site.layout.render import render_page
from eqarchive.site.typesetting.wording import heading_of, main_title, paper_name, short_name

_ACROSS = {
    "errata": ("Errata", "Every correction to the source text, with its evidence."),
    "verification": ("Verification report", "What stands behind each equation, and what no check covers."),
    "symbols": ("Symbol index", "Every symbol, with its meaning, unit and uses."),
    "figures": ("Figures", "Every recomputed figure and drawing."),
}


def site_pages(all_assets: Sequence[PaperAssets], issues: Sequence[Issue]) -> list[Page]:
    """Every generated page, the front page first."""
    context = {
        "all_assets": all_assets,
        "by_id": {assets.report.paper.id: assets for assets in all_assets},
        "results": [result for assets in all_assets for result in assets.report.results],
        "issues": issues,
    }
    across = [_issue_page(issue, context) for issue in issues] + [
        render_page(f"{name}.html", f"{name}.html", title, context, summary=summary)
        for name, (title, summary) in _ACROSS.items()
        if name != "figures" or any(assets.pictures for assets in all_assets)
    ]
    papers = [assets.report.paper for assets in all_assets]
    menus = {
        "Papers": [(f"{paper_name(paper)}: {main_title(paper)}", paper.page) for paper in papers],
        "Across the archive": [(page.title, page.path) for page in across],
        "Manual": manual_menu(),
    }
    title = issues[0].journal if len(issues) == 1 else "An executable archive of papers"
    front = replace(render_page("front.html", "index.html", title, context), menus=menus)
    pages = [front, *across, *(page for assets in all_assets for page in _paper_pages(assets))]
    unsettled = sum(not result.ok for assets in all_assets for result in assets.report.results)
    return [_as_draft(page, unsettled) for page in pages] if unsettled else pages


def _as_draft(page: Page, unsettled: int) -> Page:
    notice = render_page("_draft.html", page.path, "", {"unsettled": unsettled})
    return replace(page, lead=notice.lead + page.lead)


def downloads(assets: PaperAssets) -> dict[str, bytes]:
    paper = assets.report.paper
    files = {f"papers/{paper.id}.bib": to_bibtex(paper).encode()}
    for item in paper:
        if isinstance(item, Figure):
            files |= assets.pictures[item.label].files(item)
        elif item.label in assets.explorers:
            files |= assets.explorers[item.label].files(item)
        elif isinstance(item, Table):
            write_table_csv(item, text := io.StringIO())
            files[item.page.removesuffix(".html") + ".csv"] = text.getvalue().encode()
    return files


def _issue_page(issue: Issue, context: dict[str, Any]) -> Page:
    title = " ".join(filter(None, ["Contents,", issue.month, issue.year])).rstrip(",")
    texts = [f"{entry.title} {entry.text}" for entry in issue.contents]
    texts += [notice.text for entry in issue.contents for notice in entry.notices]
    texts += [notice.title for entry in issue.contents for notice in entry.notices]
    path = f"issues/{issue.id}.html"
    return render_page(
        "issue.html", path, title, context | {"issue": issue}, summary=issue.summary, words=" ".join(texts)
    )


def _paper_pages(assets: PaperAssets) -> Iterator[Page]:
    report, paper = assets.report, assets.report.paper
    name, file = paper_name(paper), paper.file
    context = {"assets": assets, "report": report, "paper": paper, "typeset": assets.typeset}
    words = [
        paper.id,
        *(author.name for author in file.authors),
        *(section.text for section in file.sections),
        *(" ".join([*reference.authors, reference.title]) for reference in file.references),
    ]
    yield render_page(
        "paper.html", paper.page, paper.title, context, summary=file.summary, words=" ".join(words)
    )
    yield render_page(
        "checks.html",
        f"checks/{paper.id}.html",
        f"Checks on {name}",
        context,
        summary="Every check and example of the paper, step by step.",
        words=" ".join(f"{result.title} {result.reason}" for result in report.results),
        parent=paper.page,
    )
    edges = [edge for edge in report.edges if report.item(edge[1]).kind != "figure"]
    linked = {label for edge in edges for label in edge}
    widths = {item.label: 16 + 6.5 * len(short_name(item)) for item in paper if item.label in linked}
    graph = {"layouts": lay_out(widths, edges), "linked": linked, "node_height": NODE_HEIGHT}
    yield render_page(
        "graph.html",
        f"graphs/{paper.id}.html",
        f"Derivation graph of {name}",
        context | graph,
        parent=paper.page,
    )
    order = report.reading_order
    for earlier, item, later in zip([None, *order], order, [*order[1:], None], strict=False):
        yield render_page(
            "item.html",
            item.page,
            heading_of(item),
            context | {"item": item, "earlier": earlier, "later": later},
            full_title=f"{name} · {heading_of(item)}",
            summary=item.meaning or " ".join(part.meaning for part in parts_of(item)),
            words=_words_of(report, item),
            parent=paper.page,
        )


def _words_of(report: PaperResults, item: Item) -> str:
    """Its own words, and the titles of the figures that plot it, which often name it in another way."""
    words = [
        f"{part.id} {part.label.replace('_', ' ')} {part.title} {part.meaning} {part.note}"
        for part in dict.fromkeys([item, *parts_of(item)])
    ]
    words += [f"{variable.name} {variable.meaning}" for variable in symbols_of(item)]
    words += [user.title for user in report.neighbours(item).get("Used by", []) if user.kind == "figure"]
    if isinstance(item, Table):
        words += [column.meaning for column in item.columns.values()]
        words += [
            cell.text for column in item.columns.values() if not column.numeric for cell in column.cells
        ]
    return " ".join(words)
