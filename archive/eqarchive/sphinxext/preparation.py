"""Run the checks and make the calculators of a whole project at once, since workers are slow to start."""

from pathlib import Path
from weakref import WeakKeyDictionary

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from eqarchive import catalogue
from eqarchive.checking.run import run_selections
from eqarchive.checking.selection import Selection
from eqarchive.paperfile.paper import Paper
from eqarchive.site.content.paper_assets import PaperAssets, make_assets
from eqarchive.site.content.paper_results import PaperResults, parts_of
from eqarchive.site.storage.store import Store
from eqarchive.sphinxext.sources import Use, all_notes
from eqengine.errors import Error

logger = logging.getLogger(__name__)

prepared: WeakKeyDictionary[Sphinx, dict[str, PaperAssets]] = WeakKeyDictionary()
"""For a build, what is shown of each source."""


def prepare(app: Sphinx, env: BuildEnvironment) -> None:
    noted, cache = all_notes(env), Path(app.doctreedir, "eqarchive")
    uses = [use for notes in noted.values() for use in notes.uses]
    if not uses:
        return
    papers = {source: catalogue.paper(source) for source in dict.fromkeys(use.source for use in uses)}
    selections = [Selection(paper, _labels(paper, source, uses)) for source, paper in papers.items()]
    results = iter(run_selections(selections, cache=cache / "checks"))
    reports = {
        source: PaperResults(selection.paper, [next(results) for _ in selection.checks])
        for source, selection in zip(papers, selections, strict=True)
    }
    for notes in noted.values():
        for use in notes.uses:
            item = papers[use.source][use.label]
            for result in (each for each in reports[use.source].results_for(item) if not each.ok):
                notes.is_faulty = True
                wanted = "" if result.holds else ", but should be refuted"
                message = f"{item.id}: the check '{result.id}' is {result.verdict}{wanted}. {result.summary}"
                logger.warning("%s", message, type="eqarchive", subtype="check", location=use.location)

    worked = [use for use in uses if use.is_worked and app.builder.format == "html"]
    wanted_items = {
        paper[label] for source, paper in papers.items() for label in _labels(paper, source, worked)
    }
    store = Store(cache / "store.json")
    try:
        assets = make_assets(list(reports.values()), store, lambda: None, only=wanted_items)
    except Error as error:
        logger.warning("%s", error, type="eqarchive", subtype="check")
        assets = make_assets(list(reports.values()), store, lambda: None, only=())
    store.save(complete=bool(worked))
    prepared[app] = dict(zip(papers, assets, strict=True))


def _labels(paper: Paper, source: str, uses: list[Use]) -> frozenset[str]:
    items = (paper[use.label] for use in uses if use.source == source)
    return frozenset(part.label for item in items for part in parts_of(item))
