"""Fill the templates of a function's record with the arguments of a call."""

from functools import cache, lru_cache

from eqengine.expr.tree import Node
from eqengine.functions.record import Signed
from eqengine.syntax import parse
from eqengine.transforms.substitution import substitute


@cache
def _parsed(template: str) -> Node:
    return parse(template, undeclared=True)


def fill(template: str, record: Signed, call: Node) -> Node:
    """The template with the call's arguments for the record's parameters, and the call itself for ``f``."""
    return _filled(template, record.parameters, call)


@lru_cache(maxsize=8192)
def _filled(template: str, parameters: tuple[str, ...], call: Node) -> Node:
    return substitute(_parsed(template), {"f": call, **dict(zip(parameters, call.args, strict=True))})
