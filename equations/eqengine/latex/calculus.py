"""Read derivatives, integrals, sums and the operator ∇."""

import re
from dataclasses import replace

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.latex.atoms import THIN, UNITY, Atom, Row, atoms_within, listed, split
from eqengine.latex.names import shown, words
from eqengine.latex.notation import letters
from eqengine.latex.reader import Reader, product
from eqengine.latex.symbols import derivative
from eqengine.latex.tokens import Unreadable
from eqengine.latex.vocabulary import FUNCTIONS
from eqengine.syntax import to_latex, to_text
from eqengine.syntax.size_limits import MAX_DERIVATIVE_ORDER


def _is_d(atom: Atom) -> bool:
    return (
        atom.is_letter("d")
        or (atom.is_sign("∂") and not atom.sub)
        or (atom.text == "d" and atom.font == "operator")
    )


def differential_at(row: Row, at: int) -> int:
    """How many atoms the differential at this place has, as in ``dx`` or ``d\\ln m``; 0 if there is none."""
    if at + 1 >= len(row) or not _is_d(row[at]):
        return 0
    after = row[at + 1]
    if after.kind == "word" and after.text in FUNCTIONS:
        return 3 if after.text in ("ln", "log", "cos") and at + 2 < len(row) else 0
    if after.is_letter("Delta") and at + 2 < len(row) and row[at + 2].is_symbol:
        return 3
    return 2 * (after.is_symbol or (after.is_fence("(") and row[at].is_sign("∂")))


def _variable(reader: Reader, row: Row) -> str:
    """The name of what a differential is taken of."""
    if len(row) == 1 and row[0].is_bold:
        raise Unreadable(f"it integrates or differentiates by the vector {shown(*row)}")
    if len(row) == 1 and row[0].is_symbol and not row[0].sup:
        return reader.notation.name(row[0])
    if len(row) == 2 and row[0].is_letter("Delta"):
        return reader.value(row).text
    name = reader.notation.compound(["".join(words(row))], row)
    reader.assume(f"{shown(*row)} is taken as a variable of its own, {name}")
    return name


def _order(row: Row) -> int:
    if not row:
        return 1
    if len(row) > 1 or not row[0].text.isdigit() or not 0 < int(row[0].text[:9]) <= MAX_DERIVATIVE_ORDER:
        raise Unreadable(f"the order of a derivative is not a whole number up to {MAX_DERIVATIVE_ORDER}")
    return int(row[0].text)


def _differentials(row: Row) -> list[tuple[Row, Row]]:
    """Each variable and order in a row such as ``\\partial x^2 \\partial y``; nothing if it is not one."""
    found, at = [], 0
    while at < len(row):
        if not (size := differential_at(row, at)):
            return []
        *first, last = row[at + 1 : at + size]
        found.append(((*first, replace(last, sup=())), last.sup or row[at].sup))
        at += size
    return found


def _differentiate(reader: Reader, top: Atom, body: Node, below: list[tuple[Row, Row]]) -> Node:
    if len(below) == 1 and top.sup == below[0][1] and letters(top.sup):
        count = reader.value(top.sup)
        for name in count.free:
            reader.notation.entries[name].integer = True
        first = derivative(reader, body, _variable(reader, below[0][0]))
        return first.with_args([body, count])
    orders = [_order(order) for _, order in below]
    if sum(orders) != _order(top.sup):
        raise Unreadable("the orders above and below the line of a derivative differ")
    for (row, _), order in reversed(list(zip(below, orders, strict=True))):
        for _ in range(order):
            body = derivative(reader, body, _variable(reader, row))
    return body


def _operand(reader: Reader, operator: str) -> Node:
    """What an operator acts on: brackets if they come next, or else the rest of the product."""
    if not reader.at_factor():
        raise Unreadable(f"{operator} is an operator with nothing to act on")
    bracketed = reader.peek().is_fence()
    factors = [reader.factor()]
    while reader.at_factor() and not bracketed and reader.peek().gap < THIN:
        is_flux = operator == "∇" and reader.peek(-len(factors) - 1).is_sign("·", "×")  # as in ∇·k∇T
        is_flux = is_flux and not any(map(reader.is_vector, factors))
        is_new = reader.peek().kind == "frac" or reader.peek().is_sign("∇") or "hat" in reader.peek().accents
        if is_new and not is_flux:
            reader.assume(f"{operator} does not act on {shown(reader.peek())}")
            break
        reader.assume(f"{operator} acts on the whole product after it")
        factors.append(reader.factor())
    return product(factors)


def quotient_derivative(reader: Reader) -> Node | None:
    """Read a fraction such as ``dy/dx`` or ``\\frac{\\partial}{\\partial t}``, if one comes next."""
    atom, row, at = reader.peek(), reader.row, reader.at
    if atom.kind == "frac":
        top, below, size = atom.parts[0], _differentials(atom.parts[1]), 1
        if top and top[0].is_letter("D") and len(atom.parts[1]) == 2 and atom.parts[1][0].is_letter("D"):
            return _material_derivative(reader)
    elif _is_d(atom):
        slash = next((i for i in range(at + 1, min(at + 5, len(row))) if row[i].kind == "sign"), at)
        end = slash + 1 + differential_at(row, slash + 1)
        top, size = row[at:slash], end - at
        below = _differentials(row[slash + 1 : end]) if row[slash].is_sign("/") else []
    else:
        return None
    if not top or not below:
        return None
    if not _is_d(top[0]):
        # A factor may stand before the d, as in \frac{L\,di}{dt}.
        place = next((i for i in range(len(top)) if differential_at(top, i) == len(top) - i), 0)
        if not place:
            return None
        reader.at += size
        inner = _differentiate(reader, top[place], reader.value(top[place + 1 :]), below)
        return reader.raised(product([reader.value(top[:place]), inner]), atom)
    if (
        "d" in reader.notation.alone
        and top[0].text == "d"
        and top[0].sup
        and not below[0][1]
        and len(below) == 1
    ):
        return None
    reader.at += size
    body = reader.value(top[1:]) if top[1:] else _operand(reader, shown(atom))
    node = _differentiate(reader, top[0], body, below)
    return reader.raised(node, atom) if atom.kind == "frac" else node


def _material_derivative(reader: Reader) -> Node:
    """D/Dt obeys the rules of any derivative, but is not ∂/∂t: so it has a variable of its own."""
    atom = reader.take()
    top, variable = atom.parts[0], atom.parts[1][1:]
    if top[0].sup or variable[0].sup:
        raise Unreadable("it has a material derivative of higher order")
    name = reader.notation.compound([*words(variable), "material"], variable)
    reader.assume(f"D/D{shown(*variable)} follows the flow, and is taken as a derivative by {name}")
    body = reader.value(top[1:]) if top[1:] else _operand(reader, shown(atom))
    return reader.raised(derivative(reader, body, name), atom)


def partial(reader: Reader) -> Node:
    """``\\partial_t u``."""
    atom = reader.take()
    if not atom.sub or not all(inner.kind == "letter" for inner in atom.sub):
        raise Unreadable("∂ stands outside a derivative")
    if any(inner.text in ("mu", "nu", "i", "j", "k", "alpha", "beta") for inner in atom.sub):
        raise Unreadable(f"{shown(atom)} seems to be in tensor index notation")
    body = _operand(reader, shown(atom))
    for inner in atom.sub * _order(atom.sup):
        body = derivative(reader, body, reader.notation.name(inner))
    return body


def nabla(reader: Reader) -> Node:
    atom = reader.take()
    if atom.sub or atom.primes:
        reader.assume(f"{shown(atom)} is taken as the whole of ∇")
    if atom.sup and words(atom.sup) != ("2",):
        raise Unreadable(f"the language has no operator {shown(atom)}")
    name = "laplacian" if atom.sup else {"·": "div", "×": "curl"}.get(reader.peek().text, "grad")
    reader.at += name in ("div", "curl")
    operand = _operand(reader, "∇")
    if name in ("div", "curl") and operand.op in tree.SYMBOLS:
        reader.notation.entries[operand.text].vector = True
    if name == "grad" and reader.is_vector(operand):
        raise Unreadable("it has the gradient of a vector")
    return tree.call(name, operand)


def summation(reader: Reader) -> Node:
    atom = reader.take()
    op, word = ("Sum", "sum") if atom.text == "∑" else ("Product", "product")
    lower = split(atom.sub, lambda inner: inner.is_sign("=", "≥"))
    if not atom.sub or (len(lower) == 1 and atom.sub[0].kind == "number"):
        term = split(reader.row[reader.at :], lambda inner: inner.is_sign("+", "-", "±", "∓"))[0]
        counters = {a.text: a for inner in atoms_within(term) for a in inner.sub[-1:] if a.is_letter(*"ijkn")}
        if len(counters) != 1:
            return _total(reader, atom, word)
        lower = [tuple(counters.values()), *filter(None, [atom.sub])]
    elif len(lower) == 1 and len(atom.sub) > 2 and all(inner.is_symbol for inner in atom.sub):
        return _total(reader, atom, word)
    if len(lower) > 2 or len(lower[0]) != 1 or lower[0][0].kind != "letter":
        raise Unreadable(f"the range of a {word} is not a run of whole numbers")
    upper = split(atom.sup, lambda inner: inner.is_sign("="))[-1]
    is_endless = not upper and any(inner.is_sign("≥") for inner in atom.sub)
    ends = [*lower[1:], ()][0], (Atom("sign", "∞"),) if is_endless else upper
    low, high = _limits(reader, word, lower[0][0].text, ends)
    with reader.binding(lower[0][0].text):
        body = reader.term()
    name = reader.notation.name(lower[0][0])
    reader.notation.entries[name].integer = True
    for limit in (low, high):
        if limit.op == "name":
            reader.notation.entries[limit.text].integer = True
    rest = reader.row[reader.at :]
    if any(
        a.is_letter(lower[0][0].text) or lower[0][0] in a.sub
        for a in split(rest, lambda a: a.is_sign("∑", "∏"))[0]
    ):
        reader.assume(f"the {word} covers only the first term after it")
    return Node(tree.OPS[op], name, [body, low, high])


def _total(reader: Reader, sign: Atom, word: str) -> Node:
    """``\\sum F_x``, which says neither what it counts nor how far."""
    start = reader.at
    _operand(reader, shown(sign))
    row = reader.row[start : reader.at]
    reader.assume(f"{shown(sign, *row)} has no range, and is taken as one symbol")
    parts = (part for atom in row for part in words((atom,)))
    name = reader.notation.compound([word, *words(sign.sub), *words(sign.sup), *parts], (sign, *row))
    reader.notation.entries[name].vector = any(atom.is_bold for atom in row)
    return tree.name(name)


def _limits(reader: Reader, word: str, variable: str, ends: tuple[Row, Row]) -> list[Node]:
    """The values of two limits. One that is not printed gets a name."""
    limits = []
    for end, mark in zip(ends, ("from", "to"), strict=True):
        named = Atom(
            "word" if len(variable) > 1 else "letter", variable, sub=(Atom("word", mark, font="rm"),)
        )
        limits.append(reader.value(end) if end else tree.name(reader.notation.name(named)))
    if missing := [limit.text for limit, end in zip(limits, ends, strict=True) if not end]:
        reader.assume(f"the {word} lacks limits, for which {' and '.join(missing)} stand in")
    return limits


def integral(reader: Reader) -> Node:
    atom = reader.take()
    if atom.text == "∮" or bool(atom.sub) != bool(atom.sup):
        raise Unreadable("it integrates over a path, a surface or a region")
    row, start = reader.row, reader.at
    if size := differential_at(row, start):
        differential, reader.at = row[start : start + size], start + size
        if reader.peek().is_sign("/"):
            reader.row = (*row[: reader.at], UNITY, *row[reader.at :])
        reader.at += reader.peek().is_sign("·")
        body = reader.term() if reader.at_factor() else tree.ONE
    else:
        differential, integrand, reader.at = _integrand(row, start)
        body = reader.value(integrand)
    if differential[0].sup or differential[0].is_sign("∂"):
        raise Unreadable("it integrates over a path, a surface or a region")
    name = _variable(reader, differential[1:])
    low, high = (split(end, lambda inner: inner.is_sign("="))[-1] for end in (atom.sub, atom.sup))
    return Node("Integral", name, [body, *_limits(reader, "integral", name, (low, high))])


def _integrand(row: Row, start: int) -> tuple[Row, Row, int]:
    """The differential that closes an integral, what stands before it, and where the integral ends."""
    inner = 0
    for at in range(start, len(row)):
        atom = row[at]
        if atom.is_sign("∫"):
            inner += 1
        elif (size := differential_at(row, at)) and not _is_divided(row, at + size):
            if not inner:
                body = row[start : at - row[at - 1].is_sign("·", "×")]
                return row[at : at + size], body, at + size
            inner -= 1
        elif atom.kind == "frac" and not _differentials(atom.parts[1]):
            top = atom.parts[0]
            place = next((i for i in range(len(top)) if differential_at(top, i)), None)
            if place is None or any(
                differential_at(row, i) for i in range(at, len(row)) if row[i].is_upright
            ):
                continue
            if inner:
                inner -= 1
                continue
            after = place + differential_at(top, place)
            fraction = replace(atom, parts=((*top[:place], *top[after:]) or (UNITY,), atom.parts[1]))
            end = next((i for i in range(at, len(row)) if row[i].is_sign("+", "-", "±", "∓")), len(row))
            return top[place:after], (*row[start:at], fraction, *row[at + 1 : end]), end
    raise Unreadable("an integral has no differential")


def _is_divided(row: Row, at: int) -> bool:
    return at < len(row) and row[at].is_sign("/") and bool(differential_at(row, at + 1))


def is_evaluation(fence: Atom) -> bool:
    """Whether the subscript of brackets gives a value or what a derivative holds constant: not a label."""
    inside = fence.parts[0]
    is_derivative = len(inside) == 1 and inside[0].kind == "frac" and bool(_differentials(inside[0].parts[1]))
    return is_derivative or any(atom.is_sign("=") for atom in fence.sub)


def evaluated(reader: Reader, body: Node, bar: Atom) -> Node:
    """``body`` at the value under a bar, or its change between the two values beside it."""
    lower = split(bar.sub, lambda inner: inner.is_sign("="))
    if len(lower) == 2 and len(lower[0]) == 1 and lower[0][0].is_symbol:
        name = reader.notation.name(lower[0][0])
    elif len(lower) == 1 and bar.sup and len(candidates := _candidates(reader, body)) == 1:
        name = candidates[0]
    elif len(lower) == 1 and body.op == "Derivative" and not bar.sup and _is_point(bar.sub, body.text):
        name = body.text
        reader.assume(f"the subscript {shown(*bar.sub)} of a derivative is a value of {name}")
    elif body.op == "Derivative" and not bar.sup and all(map(_is_state, listed(bar.sub))):
        reader.assume(f"the subscript {shown(*bar.sub)} of a derivative names what is held constant")
        return body
    elif len(lower) == 1 and not bar.sup:
        return _labelled(reader, body, bar.sub)
    else:
        raise Unreadable("it is not evident which variable takes the value beside a bar")
    low = Node("Subs", name, [body, reader.value(lower[-1])])
    if not bar.sup:
        return low
    high = reader.value(split(bar.sup, lambda inner: inner.is_sign("="))[-1])
    return Node("add", "", [Node("Subs", name, [body, high]), Node("neg", "", [low])])


def _is_state(row: Row) -> bool:
    """Whether it is a symbol that could be held constant, and not a place on a grid."""
    return len(row) == 1 and row[0].kind == "letter" and not row[0].is_letter(*"ijkJ")


def _labelled(reader: Reader, body: Node, label: Row) -> Node:
    """The value of something at a place that has only a name, such as "wall"."""
    parts = [*re.findall(r"[A-Za-z0-9]+", to_text(body).replace("Derivative", "d")), "at", *words(label)]
    name = reader.notation.compound(parts, ())
    printed = {symbol: Variable(symbol, latex=reader.notation.entries[symbol].latex) for symbol in body.free}
    reader.notation.entries[name].latex = f"\\left.{to_latex(body, printed)}\\right|_{{{shown(*label)}}}"
    reader.assume(f"the value at {shown(*label)} is taken as one symbol, {name}")
    return tree.name(name)


def _is_point(sub: Row, variable: str) -> bool:
    return len(sub) == 1 and (sub[0].text == "0" or (sub[0].text == variable and bool(sub[0].sub)))


def _candidates(reader: Reader, body: Node) -> list[str]:
    statement = reader.context.statement
    integrated = {statement[i + 1].text for i in range(len(statement)) if differential_at(statement, i) == 2}
    return sorted(body.free & integrated or body.free)
