"""Make a figure's files: SVG for a light page and for a dark one, and its data as CSV."""

import colorsys
import io
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from eqarchive import catalogue
from eqarchive.export import write_csv
from eqarchive.items.equation import Equation
from eqarchive.items.figure import Figure
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.items.table import Table
from eqarchive.paperfile.paper import Paper
from eqarchive.plotting.content import Drawing, Panel
from eqarchive.site.storage.store import digest, digest_of_files

_DARK_PAGE = 0.08
_DARK_INK = 0.88


@dataclass(frozen=True)
class Picture:
    """A rendered figure. Its size is in CSS pixels, and a drawing has no data."""

    svg: str
    width: int
    height: int
    csv: str

    def files(self, figure: Figure) -> dict[str, bytes]:
        stem = figure.page.removesuffix(".html")
        texts = {
            f"{stem}.svg": self.svg,
            f"{stem}~dark.svg": for_dark_page(self.svg),
            f"{stem}.csv": self.csv,
        }
        return {name: text.encode() for name, text in texts.items() if text}


def basis_of(paper: Paper) -> str:
    """A hash of what a figure's Python can reach: its plugin, and the mathematics of each paper named there.

    Prose is left out, so that rewording a paper redraws nothing.
    """
    plugin = paper.extensions.plugin
    module = sys.modules.get(type(plugin).__module__) if not hasattr(plugin, "__file__") else plugin
    entry = Path(getattr(module, "__file__", None) or paper.path)
    files = entry.parent.rglob("*") if entry.name == "__init__.py" else [entry]
    sources = [p for p in files if p.is_file() and p.suffix != ".pyc" and p not in paper.source.files]
    code = "".join(path.read_text("utf-8") for path in sources if path.suffix == ".py")
    others = [
        name
        for name in catalogue.installed().offers
        if name != paper.id and re.search(rf"[\"']{name}[:\"']", code)
    ]
    papers = [paper, *map(catalogue.paper, others)]
    return digest(digest_of_files(sources), *(_mathematics(item) for each in papers for item in each))


def _mathematics(item: Item) -> object:
    if isinstance(item, Equation):
        formula = item.formula
        symbols = [(v.name, v.unit, v.assume, v.range, v.value) for v in formula.variables.values()]
        return (
            item.id,
            formula.patched,
            item.uses,
            formula.subject,
            formula.conditions,
            item.source_reads,
            symbols,
        )
    if isinstance(item, Model):
        return item.id, [(v.name, v.unit, v.assume, v.range, v.value) for v in item.variables.values()]
    return (item.id, item.columns, item.corrections) if isinstance(item, Table) else item.id


def draw(figure: Figure) -> tuple[str, int, int, str]:
    """The fields of its `Picture`."""
    from matplotlib import rc_context

    from eqarchive.plotting.render import render

    svg, data = io.StringIO(), io.StringIO()
    content = figure.content()
    with rc_context({"svg.hashsalt": figure.id, "svg.fonttype": "path"}):
        fit = "tight" if isinstance(content, Drawing) else None
        render(content).savefig(svg, format="svg", transparent=True, bbox_inches=fit, metadata={"Date": None})
    if not isinstance(content, Drawing):
        write_csv(["panel", "series", "x_label", "x", "y_label", "y"], _rows(content), data)
    width, height = (round(float(size) * 4 / 3) for size in re.findall(r'="([\d.]+)pt"', svg.getvalue())[:2])
    return svg.getvalue(), width, height, data.getvalue()


def _rows(panels: Sequence[Panel]) -> Iterator[Iterable[object]]:
    for number, panel in enumerate(panels, start=1):
        for position, series in enumerate(panel.series, start=1):
            for x, y in zip(*(values.tolist() for values in series.points()), strict=True):
                yield panel.title or number, series.label or position, panel.x_label, x, panel.y_label, y


def for_dark_page(svg: str) -> str:
    """Turn greys round, and lighten colours, so that each keeps its hue and its contrast with the page."""

    def recoloured(found: re.Match[str]) -> str:
        hue, light, saturation = colorsys.rgb_to_hls(*(part / 255 for part in bytes.fromhex(found[1])))
        light = (
            _DARK_INK - light * (_DARK_INK - _DARK_PAGE)
            if saturation < 0.3 or light > 0.75
            else max(light, 0.64)
        )
        return "#" + bytes(round(255 * part) for part in colorsys.hls_to_rgb(hue, light, saturation)).hex()

    # What Matplotlib leaves unpainted is black, so the root is given that colour first.
    return re.sub(
        r'(?:(?<=: )|(?<=fill="))#([0-9a-f]{6})\b',
        recoloured,
        svg.replace("<svg ", '<svg fill="#000000" ', 1),
    )
