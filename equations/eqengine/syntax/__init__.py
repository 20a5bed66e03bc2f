"""The language of expressions: the allow-listed parser, and the printers."""

from eqengine.syntax.latex import name_to_latex, to_latex
from eqengine.syntax.parser import parse
from eqengine.syntax.text import to_text
from eqengine.syntax.tokens import normalise_name

__all__ = ["name_to_latex", "normalise_name", "parse", "to_latex", "to_text"]
