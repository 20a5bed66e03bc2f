"""Expressions as data: the tree, the allow-listed parser that builds it, and its printers."""

from eqengine.syntax.latex import name_to_latex, to_latex
from eqengine.syntax.parser import parse
from eqengine.syntax.text import to_text
from eqengine.syntax.tokens import normalise_name
from eqengine.syntax.tree import Node

__all__ = ["Node", "name_to_latex", "normalise_name", "parse", "to_latex", "to_text"]
