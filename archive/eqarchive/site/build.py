"""Build a site: check, compute, typeset, and publish only if all of that succeeds."""

import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import count
from pathlib import Path

from eqarchive import catalogue
from eqarchive.checking.results import Result
from eqarchive.checking.run import check
from eqarchive.checking.selection import select
from eqarchive.errors import PluginError
from eqarchive.items.equation import Equation
from eqarchive.items.figure import Figure
from eqarchive.paperfile.issue import Issue
from eqarchive.paperfile.paper import Paper
from eqarchive.site.content.archive_json import archive_json
from eqarchive.site.content.explorers import explorers_of
from eqarchive.site.content.paper_assets import PaperAssets, make_assets
from eqarchive.site.content.paper_results import PaperResults
from eqarchive.site.errors import failure
from eqarchive.site.layout.manual import manual_sources
from eqarchive.site.layout.sitemap import downloads, site_pages
from eqarchive.site.sphinx.run import run_sphinx
from eqarchive.site.storage import folder
from eqarchive.site.storage.cache import claim_cache
from eqarchive.site.storage.store import Store
from eqarchive.site.typesetting.typesetter import require_good_latex
from eqengine.errors import ArgumentError, Error

Progress = Callable[[int, int], None]


def build(targets: Sequence[str], out: Path, progress: Progress, *, draft: bool = False) -> Path:
    try:
        folder.require_ours(out)
        _build(targets, out.resolve(), progress, draft)
    except OSError as error:
        raise Error(f"cannot write the site: {error.filename or out}: {error.strerror}") from error
    return out / "index.html"


def _build(targets: Sequence[str], out: Path, progress: Progress, draft: bool) -> None:
    papers, issues = _select(targets)
    for paper in papers:
        require_good_latex(paper)
    folder.require_portable(each.page for paper in papers for each in (paper, *paper))
    with claim_cache(out) as cache:
        _make(papers, issues, out, cache, progress, draft)


def _make(
    papers: list[Paper], issues: list[Issue], out: Path, cache: Path, progress: Progress, draft: bool
) -> None:
    checks = sum(len(paper.checks) for paper in papers)
    try:
        worked = sum(len(explorers_of(paper)) for paper in papers)
    except PluginError as error:
        raise failure("an explorer is badly declared", [str(error)]) from error
    worked += sum(isinstance(item, Equation | Figure) for paper in papers for item in paper)
    total = checks + worked + worked // 2 + 1  # the last part stands for writing the pages
    results = check(
        *papers, progress=lambda done, _: progress(min(done, checks), total), cache=cache / "checks"
    )
    if not draft:
        _require_in_order(results)
    by_paper: dict[str, list[Result]] = defaultdict(list)
    for result in results:
        by_paper[result.paper].append(result)

    store, done, complete = Store(cache / "store.json"), count(checks + 1), False
    try:
        reports = [PaperResults(paper, by_paper[paper.id]) for paper in papers]
        all_assets = make_assets(reports, store, lambda: progress(next(done), total))
        files = _site_files(all_assets, issues, cache)
        complete = True
    finally:
        store.save(complete=complete)
    folder.publish(out, files)
    progress(total, total)


def _select(targets: Sequence[str]) -> tuple[list[Paper], list[Issue]]:
    """The papers, in the order of their issues' contents, and those issues."""
    for target in targets:
        if catalogue.split_id(target)[1] is not None:
            raise ArgumentError(f"'{target}' is an item; a site is built from whole papers or files")
    papers: dict[str, Paper] = {}
    for paper in (selection.paper for selection in select(targets)):
        first = papers.setdefault(paper.id.lower(), paper)
        if first is not paper:
            raise ArgumentError(f"{first.path} and {paper.path} both have the id '{paper.id}'")
    if targets and all(map(catalogue.is_file_name, targets)):
        return list(papers.values()), []
    installed = {paper.id for paper in papers.values() if paper.extensions.plugin}
    issues = [
        issue for issue in catalogue.issues() if any(entry.paper in installed for entry in issue.contents)
    ]
    if faults := catalogue.installed().faults:
        raise failure("a plugin is broken", faults)
    order = [entry.paper for issue in issues for entry in issue.contents]
    return sorted(papers.values(), key=lambda paper: [*order, paper.id].index(paper.id)), issues


def _require_in_order(results: Sequence[Result]) -> None:
    faults = [
        f"{r.paper}:{r.id} is {r.verdict}{'' if r.holds else ', but should be refuted'}. {r.summary}"
        for r in results
        if not r.ok
    ]
    if faults:
        raise failure(
            "a check did not pass" if len(faults) == 1 else f"{len(faults)} checks did not pass", faults
        )


def _site_files(all_assets: Sequence[PaperAssets], issues: Sequence[Issue], cache: Path) -> dict[str, bytes]:
    pages = site_pages(all_assets, issues)
    sources = {page.source_name: page.dumps().encode() for page in pages} | manual_sources()
    files = run_sphinx(sources, pages[0].menus, cache)
    summaries = json.dumps({page.path: page.summary for page in pages if page.summary})
    files["_static/summaries.js"] = f"window.eqarchiveSummaries = {summaries};\n".encode()
    files["archive.json"] = archive_json([assets.report for assets in all_assets], issues)
    for assets in all_assets:
        files |= downloads(assets)
    return files
