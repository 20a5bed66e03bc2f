"""A figure of a paper."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from eqarchive.errors import PluginError
from eqarchive.extensions import Extensions
from eqarchive.items.item import Item
from eqarchive.plotting.content import Drawing, Panel

if TYPE_CHECKING:
    import matplotlib.figure


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Figure(Item):
    """A recomputed figure or a drawing. Its ``meaning`` is the caption."""

    kind: ClassVar[str] = "figure"
    alt: str
    extensions: Extensions

    def content(self) -> tuple[Panel, ...] | Drawing:
        """Compute the figure's data."""
        made = self.extensions.function("figures", self.label)()
        if isinstance(made, Drawing):
            return made
        panels = tuple(made) if isinstance(made, Sequence) else (made,)
        if not panels or not all(isinstance(panel, Panel) for panel in panels):
            raise PluginError(f"figure {self.id} must return a Panel, a list of them, or a Drawing")
        return panels

    def render(self) -> matplotlib.figure.Figure:
        """Draw it with Matplotlib."""
        from eqarchive.plotting.render import render

        return render(self.content())
