"""Read a named function, whose argument may have no brackets."""

from dataclasses import replace

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import CALLABLE
from eqengine.latex.atoms import THIN, Atom, atoms_within, listed, split
from eqengine.latex.calculus import differential_at
from eqengine.latex.names import shown, words
from eqengine.latex.reader import Reader, product
from eqengine.latex.tokens import Unreadable
from eqengine.latex.vocabulary import ANGLES, FUNCTIONS

_INVERTIBLE = frozenset("sin cos tan cot sec csc sinh cosh tanh coth sech csch".split())  # noqa: SIM905


def is_function(reader: Reader, ahead: int = 0) -> bool:
    atom, after = reader.peek(ahead), reader.peek(ahead + 1)
    if atom.kind != "word" or atom.text not in FUNCTIONS:
        return False
    # Set as text, Re is a Reynolds number unless brackets follow, and max is a label.
    doubtful = atom.text in ("Re", "Im", "Si", "min", "max", "tr", "real", "sec", "rot", "mod")
    if atom.text == "Re" and (atom.has_scripts or not reader.notation.imaginary):
        if atom.has_scripts or reader.notation.mentions("Reynolds"):
            return False
        return after.is_fence("([{|") or (atom.font == "operator" and after.kind != "end")
    return after.is_fence("([{|") or not (doubtful and atom.font != "operator" and not after.is_symbol)


def function(reader: Reader) -> Node:
    before, atom = reader.peek(-1), reader.take()
    name, exponent = FUNCTIONS[atom.text], atom
    if name == "lim":
        raise Unreadable("it takes a limit")
    if atom.primes or (atom.sub and name != "log"):
        raise Unreadable(f"{atom.text} has a prime or a subscript, as for an extremum over a set")
    if name in _INVERTIBLE and words(atom.sup) == ("m1",):
        name, exponent = f"a{name}", replace(atom, sup=())
    if reader.peek().is_sign("·") and name == "grad":
        reader.take()
    fence = reader.peek()
    if fence.is_fence() and not _is_coefficient(reader, name):
        reader.take()
        rows = listed(fence.parts[0])
        if name in ("Min", "Max"):
            rows = [split(row, lambda inner: inner.is_sign("="))[0] for row in rows]
        reader.context.in_exponent += name == "exp"
        args = [reader.value(row) for row in rows]
        reader.context.in_exponent -= name == "exp"
        if fence.sub or fence.primes:
            raise Unreadable(f"the script after the argument of {atom.text} has no evident meaning")
        if fence.sup and name in ("log", "ln", "lg", "exp"):
            reader.assume(f"the power after {atom.text}(...) is of its argument")
            args, fence = [reader.raised(args[0], fence)], replace(fence, sup=())
    else:
        args, fence = [_bare_argument(reader, atom)], Atom("end")
    return reader.raised(reader.raised(_call(reader, name, atom, args, before), fence), exponent)


def _is_coefficient(reader: Reader, name: str) -> bool:
    """Whether the brackets are only the first factor of the argument, as in ``\\sin (n+1)\\theta``."""
    after = reader.peek(1)
    inside = reader.peek().parts[0]
    whole_numbers = all(a.kind in ("number", "sign") or a.is_letter("n", "m", "k", "N") for a in inside)
    if name in _INVERTIBLE and after.is_letter("pi", "x", *ANGLES) and after.gap < THIN and whole_numbers:
        reader.assume(f"the argument of {name} goes on past its brackets")
        return True
    return False


def _bare_argument(reader: Reader, atom: Atom) -> Node:
    """As much as a reader would take: up to a space, another function, a bracket or the end of an angle."""
    if reader.peek().is_sign("-"):
        reader.take()
        reader.assume(f"the argument of {atom.text} ends with its first term")
        return Node("neg", "", [reader.term()])
    if not reader.at_factor():
        raise Unreadable(f"{atom.text} has no argument")
    start = reader.at
    if FUNCTIONS[atom.text] in _INVERTIBLE and words(reader.peek().sup) == ("2",):
        reader.assume(f"the square after {atom.text} is of its argument")
    factors = [reader.factor()]
    while reader.at_factor():
        last, after = reader.peek(-1), reader.peek()
        if after.gap >= THIN or after.is_bold or "hat" in after.accents or is_function(reader):
            break
        if (
            differential_at(reader.row, reader.at)
            or after.kind == "sign"
            or (after.is_letter("e") and after.sup)
        ):
            break
        is_coefficient = last.kind == "number" or last.is_letter("pi", "omega", "k", "n", "m", "beta")
        is_coefficient = is_coefficient or last.text == "omega" or all(not f.free for f in factors)
        goes_on = is_coefficient or (
            after.kind == "letter" and last.kind == "letter" and last.text not in ANGLES
        )
        if FUNCTIONS[atom.text] in ("re", "im", "det", "trace", "grad", "div", "curl"):
            goes_on = False
        if not (is_coefficient and goes_on and after.kind == "letter"):
            reach = "takes in" if goes_on else "ends before"
            reader.assume(f"the argument of {atom.text} {reach} {shown(after)}")
        if not goes_on:
            break
        factors.append(reader.factor())
    if reader.peek().is_sign("/") and not is_function(reader, 1):
        divisor = reader.peek(1)
        if divisor.kind == "number" or reader.row[start].is_letter("pi") or len(factors) > 1:
            reader.assume(f"the argument of {atom.text} takes in /{shown(divisor)}")
            reader.take()
            factors.append(Node("inv", "", [reader.factor()]))
        elif divisor != reader.row[start]:
            reader.assume(f"the argument of {atom.text} ends before /{shown(divisor)}")
    return product(factors)


def _call(reader: Reader, name: str, atom: Atom, args: list[Node], before: Atom) -> Node:
    if name == "log" and atom.sub:
        written = "".join(words(atom.sub))
        name = {"10": "log10", "2": "log2"}.get(written, "log")
        args += [] if written in ("10", "2", "e") else [reader.value(atom.sub)]
    elif name == "log":
        in_decibels = "10" in (before.text, reader.peek(-3).text) or before.text == "20"
        in_decibels = before.text in ("10", "20") or (before.is_sign("·", "×") and in_decibels)
        name = "log10" if in_decibels or "ln" in reader.notation.functions else "log"
        if not in_decibels:
            reader.assume(f"log is {'to base 10' if name == 'log10' else 'the natural logarithm'}")
    elif (name == "sinc" and atom.font != "operator") or (
        name == "sinc" and reader.notation.mentions("normalized")
    ):
        has_pi = tree.PI in tree.walk(*args)
        normalised = not has_pi and any(a.is_letter("pi") for a in atoms_within(reader.context.statement))
        normalised = normalised and "sin" in {a.text for a in atoms_within(reader.context.statement)}
        if normalised:
            args = [Node("mul", "", [tree.PI, *(args[0].args if args[0].op == "mul" else args)])]
        if not has_pi:
            reader.assume(f"sinc x is {'sin(πx)/(πx)' if normalised else 'sin(x)/x'}")
    elif name == "sinc" and tree.PI not in tree.walk(*args):
        reader.assume("sinc x is sin(x)/x")
    name = {"ln": "log", "lg": "log10"}.get(name, name)
    if name not in CALLABLE:
        raise Unreadable(f"the language has no function {atom.text}")
    if len(args) not in CALLABLE[name]:
        raise Unreadable(f"{atom.text} has the wrong number of arguments")
    return tree.call(name, *args)


def angle(reader: Reader) -> Node:
    """``A∠φ`` is a complex number in polar form, and ``∠Z`` is the argument of one."""
    before, _ = reader.peek(-1), reader.take()
    follows_value = before.kind not in ("end", "sign") and before.text not in FUNCTIONS
    negative = reader.peek().is_sign("-") and bool(reader.take())
    if not reader.at_factor():
        raise Unreadable("∠ has nothing after it")
    first, operand = reader.peek(), reader.factor()
    if reader.peek().is_sign("/") or (reader.at_factor() and reader.peek().gap < THIN):
        raise Unreadable("it is not evident how far an angle sign reaches")
    if follows_value or first.kind == "number":
        is_complex = first.kind == "letter" and len(first.text) == 1
        if is_complex and not before.is_fence("|"):
            reader.assume(f"∠{shown(first)} is the argument of {shown(first)}")
            return tree.call("arg", operand)
        phase = product([tree.J, tree.call("arg", operand) if is_complex else operand])
        return tree.call("exp", tree.neg(phase) if negative else phase)
    return tree.call("arg", tree.neg(operand) if negative else operand)
