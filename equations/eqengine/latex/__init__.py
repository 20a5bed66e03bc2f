"""Read LaTeX mathematics into the expression tree, in the author's order.

Tokens are expanded (``macros``), laid out as atoms (``layout``), surveyed over the whole document
(``notation``), split into chains (``statements``) and only then given a meaning (``expression``).
"""

from eqengine.latex.layout import lay_out
from eqengine.latex.macros import ExpansionError, Macros
from eqengine.latex.notation import Notation
from eqengine.latex.relations import Link, Reading, read_display
from eqengine.latex.units import PrintedUnit

__all__ = [
    "ExpansionError",
    "Link",
    "Macros",
    "Notation",
    "PrintedUnit",
    "Reading",
    "lay_out",
    "read_display",
    "read_latex",
]


def read_latex(source: str, prose: str = "") -> tuple[tuple[Link, ...], Notation]:
    """The relations in one piece of mathematics, which is its own whole document."""
    tokens = Macros().read(source)
    atoms = lay_out(tokens)
    notation = Notation.of([atoms], prose)
    return read_display(tokens, atoms, notation).links, notation
