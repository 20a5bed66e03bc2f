"""Cross-sections of the guides, inferred from the equations."""

from collections.abc import Sequence
from functools import partial

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from eqarchive import Drawing

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, bottom, width and height."""
Dimension = tuple[float, float, str]
"""Start, stop and label."""

WIDTH, HEIGHT = 4.0, 2.0


def _slab(axes: Axes, box: Box, label: str) -> None:
    left, bottom, width, height = box
    axes.add_patch(Rectangle((left, bottom), width, height, facecolor="C0", alpha=0.3, linewidth=0))
    _words(axes, (left + width / 2, bottom + height / 2), label)


def _words(axes: Axes, at: Point, words: str) -> None:
    axes.text(*at, words, ha="center", va="center")


def _arrow(axes: Axes, start: Point, stop: Point, style: str) -> None:
    axes.annotate(
        "", stop, start, arrowprops={"arrowstyle": style, "shrinkA": 0, "shrinkB": 0, "color": "black"}
    )


def _across(axes: Axes, y: float, start: float, stop: float, label: str) -> None:
    _arrow(axes, (start, y), (stop, y), "<->")
    _words(axes, ((start + stop) / 2, y + (0.14 if y > 0 else -0.16)), label)


def _upright(axes: Axes, x: float, start: float, stop: float, label: str) -> None:
    _arrow(axes, (x, start), (x, stop), "<->")
    _words(axes, (x + (0.17 if x > 0 else -0.17), (start + stop) / 2), label)


def _frame(axes: Axes) -> None:
    """Show which way x and y run, and fix the limits."""
    corner = (-0.85, -0.5)
    for tip, place, name in (((-0.4, -0.5), (-0.3, -0.5), "x"), ((-0.85, -0.05), (-0.85, 0.08), "y")):
        _arrow(axes, corner, tip, "->")
        _words(axes, place, name)
    axes.set(xlim=(-1, WIDTH + 0.7), ylim=(-0.65, HEIGHT + 0.55))


def _rectangular(
    axes: Axes,
    *,
    slabs: Sequence[Box],
    air: Sequence[Point],
    slab_medium: int,
    widths: Sequence[Dimension] = (),
    heights: Sequence[Dimension] = (),
    halved: bool = False,
) -> None:
    for box in slabs:
        _slab(axes, box, f"Slab ({slab_medium})")
    for place in air:
        _words(axes, place, f"Air ({3 - slab_medium})")
    axes.add_patch(Rectangle((0, 0), WIDTH, HEIGHT, fill=False, edgecolor="black", linewidth=2.5))
    _across(axes, -0.22, 0, WIDTH, "a")
    _upright(axes, -0.22, 0, HEIGHT, "2b" if halved else "b")
    for dimension in widths:
        _across(axes, HEIGHT + 0.22, *dimension)
    for dimension in heights:
        _upright(axes, WIDTH + 0.22, *dimension)
    _frame(axes)


def fig2() -> Drawing:
    def draw(axes: Axes) -> None:
        _slab(axes, (1.4, 0, 1.2, HEIGHT), "Slab (1)\nkₑ₁")
        for x in (0.7, 3.3):
            _words(axes, (x, 1), "Outside (2)\nkₑ₂")
        for y in (0, HEIGHT):
            axes.plot([0, WIDTH], [y, y], color="black", linewidth=2.5)
        _across(axes, HEIGHT + 0.22, 1.4, 2.6, "2a")
        _upright(axes, WIDTH + 0.22, 0, HEIGHT, "b")
        axes.plot([2, 2], [-0.2, 0], color="black", linewidth=0.8)
        _words(axes, (2, -0.35), "x = 0")
        _frame(axes)

    return Drawing(draw)


def fig8() -> Drawing:
    slabs, air = [(1.5, 0, 1, HEIGHT)], [(0.75, 1), (3.25, 1)]
    return Drawing(partial(_rectangular, slabs=slabs, air=air, slab_medium=2, widths=[(1.5, 2.5, "d")]))


def fig10() -> Drawing:
    slabs, widths = [(2.7, 0, 1.3, HEIGHT)], [(0, 2.7, "a − d"), (2.7, WIDTH, "d")]
    return Drawing(partial(_rectangular, slabs=slabs, air=[(1.35, 1)], slab_medium=2, widths=widths))


def fig11() -> Drawing:
    slabs, heights = [(0, 0, WIDTH, 0.7)], [(0, 0.7, "d")]
    return Drawing(partial(_rectangular, slabs=slabs, air=[(2, 1.35)], slab_medium=1, heights=heights))


def fig16() -> Drawing:
    slabs, heights = [(0, 0, WIDTH, 0.45), (0, 1.55, WIDTH, 0.45)], [(0, 0.45, "d"), (1.55, HEIGHT, "d")]
    return Drawing(
        partial(_rectangular, slabs=slabs, air=[(2, 1)], slab_medium=1, heights=heights, halved=True)
    )


def fig17() -> Drawing:
    slabs, air, heights = [(0, 0.65, WIDTH, 0.7)], [(2, 0.32), (2, 1.68)], [(0.65, 1.35, "2d")]
    return Drawing(partial(_rectangular, slabs=slabs, air=air, slab_medium=1, heights=heights, halved=True))


def fig18() -> Drawing:
    slabs, widths = [(0, 0, 0.9, HEIGHT), (3.1, 0, 0.9, HEIGHT)], [(0, 0.9, "d"), (3.1, WIDTH, "d")]
    return Drawing(partial(_rectangular, slabs=slabs, air=[(2, 1)], slab_medium=2, widths=widths))


DRAWINGS = (fig2, fig8, fig10, fig11, fig16, fig17, fig18)
