"""Read from the form of an expression where it may have a peak, a kink or a jump."""

from functools import lru_cache

from eqengine.expr import tree
from eqengine.expr.tree import ONE, ZERO, Node
from eqengine.numeric.lowering import factors, product_of, terms
from eqengine.transforms.substitution import substitute


@lru_cache(maxsize=1024)
def turning_places(expression: Node, variable: str) -> tuple[Node, ...]:
    """The values of a variable at which a sum or a comparison that is linear in it passes through zero.

    A peak such as exp(-(y - x)^2) sits at one, however narrow it is and however far away.
    """
    places = []
    for part in tree.walk(expression):
        candidates = [tree.residual(part)] if part.op == "relation" else [part] if part.op == "add" else []
        if part.op == "call" and part.text in ("Min", "Max"):
            candidates.append(tree.sub(*part.args))
        for candidate in candidates:
            line = as_line(candidate, variable)
            if line and line[0] is not ZERO:
                places.append(tree.neg(tree.div(line[1], line[0])))
    return tuple(dict.fromkeys(places))


@lru_cache(maxsize=1024)
def switches(expression: Node, variable: str) -> tuple[Node, ...]:
    """The parts that are not linear in a variable, and at whose zeros there is a step, a kink or a root."""
    found = []
    for part in tree.walk(expression):
        name = part.text if part.op == "call" else ""
        is_root = part.op == "pow" and (tree.rational(part.args[1]) or 0.5) % 1 != 0
        if part.op == "relation" or name in ("Min", "Max"):
            found.append(tree.sub(*part.args))
        elif is_root or name in ("Abs", "sign", "sqrt", "log"):
            found.append(part.args[0])
    plain = (part for part in found if part.free <= expression.free and tree.is_closed_form(part))
    return tuple(dict.fromkeys(part for part in plain if not as_line(part, variable)))


@lru_cache(maxsize=1024)
def about_ridge(integral: Node, moving: frozenset[str]) -> list[Node]:
    """Two integrals whose difference it is, from a turning place that moves with outer variables, or none.

    In exp(-(u - t)^2), taken over u, the peak then stands still as t moves.
    """
    (body, *ends), x = integral.args, tree.name(integral.text)
    for part in tree.walk(body):
        line = as_line(part, integral.text) if part.op == "add" and part.free <= body.free else None
        if line and line[0] is not ZERO and line[1].free & moving and not line[0].free & moving:
            place, hole = tree.neg(tree.div(line[1], line[0])), tree.name("(ridge)")
            marked = _replaced(body, part, hole)
            moved = substitute(marked, {x.text: tree.add(x, place), hole.text: tree.mul(line[0], x)})
            low, high = (end if tree.infinite_sign(end) else tree.sub(end, place) for end in ends)
            return [integral.with_args([moved, ZERO, end]) for end in (high, low)]
    return []


def _replaced(root: Node, part: Node, other: Node) -> Node:
    return tree.rewrite(root, lambda node: other if node is part else node)


def as_line(node: Node, variable: str) -> tuple[Node, Node] | None:
    """The slope and the intercept, if the node is linear in the variable."""
    if variable not in node.free:
        return ZERO, node
    if node.op == "name":
        return ONE, ZERO
    if node.op in ("add", "neg"):
        slope, intercept = ZERO, ZERO
        for term, sign in terms(node):
            if (line := as_line(term, variable)) is None:
                return None
            join = tree.add if sign > 0 else tree.sub
            slope, intercept = join(slope, line[0]), join(intercept, line[1])
        return slope, intercept
    if node.op == "mul":
        (factor, power), *others = [part for part in factors(node) if variable in part[0].free]
        if power == 1 and not others and (line := as_line(factor, variable)):
            rest = product_of([part for part in factors(node) if variable not in part[0].free])
            return tree.mul(rest, line[0]), tree.mul(rest, line[1])
    return None
