"""Read the letters that stand for special functions, as ``J_0(x)`` and ``\\Gamma(n+1)`` do.

Without evidence a letter is left as an unspecified function, which claims nothing of it.
"""

from dataclasses import replace
from typing import NamedTuple

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.latex.atoms import THIN, Atom, Row, atoms_within, listed, split
from eqengine.latex.names import shown, words
from eqengine.latex.notation import base
from eqengine.latex.reader import Reader
from eqengine.latex.symbols import applied


class Special(NamedTuple):
    """``lower``, ``upper`` and ``arguments`` count values. The prose must have all of ``evidence``."""

    letter: str
    name: str
    evidence: str = ""
    lower: int = 1
    upper: int = 0
    arguments: int = 1


def _operator(letter: str, name: str = "", arguments: int = 1, lower: int = 0) -> Special:
    """One that is known by its being set as an operator."""
    return Special(letter, name or letter, "", lower, 0, arguments)


_SPECIALS = (
    Special("J", "besselj", "Bessel"), Special("Y", "bessely", "Bessel"), Special("I", "besseli", "Bessel"),
    Special("K", "besselk", "Bessel"), Special("j", "jn", "spherical Bessel"),
    Special("y", "yn", "spherical Bessel"), Special("H(1)", "hankel1"), Special("H(2)", "hankel2"),
    Special("h(1)", "hn1", "Hankel"), Special("h(2)", "hn2", "Hankel"), Special("P", "legendre", "Legendre"),
    Special("P", "assoc_legendre", "Legendre", upper=1), Special("P", "jacobi", "Jacobi", upper=2),
    Special("T", "chebyshevt", "Chebyshev"), Special("U", "chebyshevu", "Chebyshev"),
    Special("H", "hermite", "Hermite"), Special("L", "laguerre", "Laguerre"),
    Special("L", "assoc_laguerre", "Laguerre", upper=1), Special("C", "gegenbauer", "Gegenbauer", upper=1),
    Special("Y", "Ynm", "spherical harmonics", upper=1, arguments=2),
    Special("E", "expint", "exponential integral"), Special("Gamma", "gamma", "gamma", 0),
    Special("zeta", "zeta", "zeta", 0), Special("zeta", "zeta", "Hurwitz", 0, arguments=2),
    Special("Gamma", "uppergamma", "incomplete gamma", 0, arguments=2),
    Special("gamma", "lowergamma", "incomplete gamma", 0, arguments=2),
    Special("psi", "polygamma", "polygamma", 0, 1), Special("Pi", "elliptic_pi", "elliptic", 0, arguments=2),
    Special("Pi", "elliptic_pi", "elliptic", 0, arguments=3),
)  # fmt: skip
_OPERATORS = (
    _operator("H", "Heaviside"), _operator("S", "fresnels"), _operator("C", "fresnelc"),
    _operator("W", "LambertW"), _operator("K", "elliptic_k"), _operator("E", "elliptic_e"),
    _operator("E", "elliptic_e", 2), _operator("F", "elliptic_f", 2), _operator("B", "beta", 2),
    _operator("Li", "polylog", lower=1), _operator("Ai", "airyai"), _operator("Bi", "airybi"),
    _operator("Ai'", "airyaiprime"), _operator("Bi'", "airybiprime"),
    *(_operator(name, arguments=2) for name in ("sn", "cn", "dn")),
    *(_operator(name, lower=lower) for name in ("ber", "bei", "ker", "kei") for lower in (0, 1)),
)  # fmt: skip
_ORDERS = ("n", "m", "nu", "l", "ell", "k", "mu", "p", "alpha", "N", "r", "s", "q")


def special_function(reader: Reader) -> Node | None:
    atom, fence, notation = reader.peek(), reader.peek(1), reader.notation
    if not fence.is_fence("(") or atom.accents or atom.font in ("bf", "cal", "bb"):
        return None
    is_bare = notation.bare[base(atom)] > 0
    if atom.is_letter("delta") and not is_bare and base(atom) not in notation.defined and fence.gap < THIN:
        reader.at += 2
        node = applied(reader, Atom("word", "DiracDelta"), fence)
        notation.entries[node.text].latex = "\\delta"
        return reader.raised(reader.raised(node, atom), fence)
    letter, upper = atom.text + "'" * atom.primes, atom.sup
    if len(upper) == 1 and upper[0].is_fence("("):
        is_kind = atom.text in "Hh" and words(upper) in (("1",), ("2",))
        letter, upper = (f"{letter}({words(upper)[0]})", ()) if is_kind else (letter, upper[0].parts[0])
    arguments = split(fence.parts[0], lambda inner: inner.is_sign(",", ";", "|"))
    is_operator = atom.font == "operator" or (atom.is_upright and atom.kind == "word")
    # A number above is first taken for a power, as in J_0^2(x).
    is_power = words(atom.sup) == ("2",) and atom.sup[0].kind == "number" and letter != "Y"
    uppers = listed(upper) if upper and not (is_power and atom.text != "P") else []
    lowers = [atom.sub] * bool(atom.sub)
    form = (letter, len(lowers), len(uppers), len(arguments))
    for special in _OPERATORS if is_operator else () if is_bare or not _is_order(atom.sub) else _SPECIALS:
        if form == (special.letter, special.lower, special.upper, special.arguments) and _is_meant(
            reader, special
        ):
            reader.at += 2
            node = tree.call(special.name, *map(reader.value, lowers + uppers + arguments))
            return reader.raised(node if uppers or not is_power else reader.raised(node, atom), fence)
    return None


def _is_order(sub: Row) -> bool:
    counted = all(
        a.kind in ("number", "frac") or a.is_sign("+", "-", "/") or a.is_letter(*_ORDERS) for a in sub
    )
    return counted or (len(sub) == 1 and sub[0].kind == "letter" and sub[0].text in "nmN")


def _is_meant(reader: Reader, special: Special) -> bool:
    """The prose names it; or it is one of the few that are nearly always meant, and that is stated."""
    atom, notation = replace(reader.peek(), sup=()), reader.notation
    if all(map(notation.mentions, special.evidence.split())):
        if special.evidence and special.letter in "IKEjy":
            reader.assume(f"{shown(atom)} is the function {special.name}")
        return True
    is_own = base(atom) in notation.defined
    if special.name == "besselj":
        is_meant = not is_own or any(spelt.stem == "J" for spelt in notation.called)
        reader.assume(f"{shown(atom)} is {'' if is_meant else 'not '}a Bessel function")
        return is_meant
    if special.name not in ("gamma", "zeta") or special.arguments > 1:
        return False
    has_number = any(inner.kind == "number" for inner in atoms_within(reader.peek(1).parts[0]))
    has_factorial = any(inner.is_sign("!") for inner in atoms_within(reader.context.statement))
    if is_meant := (has_number and not is_own) or has_factorial:
        reader.assume(f"{shown(atom)} is the {special.name} function")
    return is_meant
