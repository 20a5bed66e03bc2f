"""Make a figure's files: SVG for a light page and for a dark one, and its data as CSV."""

import colorsys
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from eqarchive.export import write_csv
from eqarchive.items.figure import Figure
from eqarchive.plotting.content import Drawing, Panel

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
