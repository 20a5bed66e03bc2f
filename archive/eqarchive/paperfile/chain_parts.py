"""A chain that is typed once, and whose links are parts with ids of their own."""

from collections.abc import Mapping

from eqarchive.paperfile.schema import EquationSpec
from eqengine.errors import Error
from eqengine.expr import chains, tree
from eqengine.expr.variables import Variable
from eqengine.syntax import parse, to_latex, to_text


def split_chain(spec: EquationSpec, symbols: Mapping[str, Variable]) -> tuple[EquationSpec, str]:
    """The entry with a link as each part's relation, and the whole chain as LaTeX."""
    chain = parse(spec.relation or "", symbols, expect="relation")
    links, sides = chains.links(chain), chains.sides(chain)
    if len(links) != len(spec.parts):
        raise Error(f"equation {spec.id} needs a part for each of its links, of which it has {len(links)}")
    parts = []
    for count, (part, link) in enumerate(zip(spec.parts, links, strict=True), start=1):
        first = part.from_side or count
        if first > count or any(skipped.text != "=" for skipped in links[first - 1 : count - 1]):
            raise Error(f"'from_side' of part {count} must name an earlier side that '=' joins to its link")
        relation = tree.relation(sides[first - 1], link.args[1], link.text)
        parts.append(part.model_copy(update={"relation": to_text(relation), "from_side": None}))
    return spec.model_copy(update={"relation": None, "parts": parts}), to_latex(chain, symbols)
