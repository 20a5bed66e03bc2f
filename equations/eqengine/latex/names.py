"""Name a printed symbol: ``\\hat{Z}_{xy}`` is ``Z_hat_xy``, and ``\\dot{M}_{*,-5}`` is ``M_star_dot_m5``."""

import re
import unicodedata
from dataclasses import replace
from typing import NamedTuple

from eqengine.latex.atoms import Atom, Row
from eqengine.latex.vocabulary import GREEK_NAMES, SCRIPT_WORDS, SIGNS

_COMMANDS = {sign: spelling for spelling, sign in reversed(SIGNS.items())}
_BRACKETS = {"(": "()", "[": "[]", "{": ("\\{", "\\}"), "⟨": ("\\langle ", "\\rangle "), "|": "||", ".": ".|"}
_BRACKETS |= {"‖": ("\\|", "\\|"), "⌊": ("\\lfloor ", "\\rfloor "), "⌈": ("\\lceil ", "\\rceil ")}
_FONTS = {
    "bf": "mathbf",
    "cal": "mathcal",
    "bb": "mathbb",
    "frak": "mathfrak",
    "rm": "mathrm",
    "text": "mathrm",
}
_ACCENTS = {"bar": "overline", "ring": "mathring", "under": "underline"}
_PREFIXED = re.compile(f"([Dd]elta_|d)([A-Za-z]|ell|{'|'.join(GREEK_NAMES)})")
_MACROS = {"eps": "epsilon", "veps": "varepsilon", "vphi": "varphi"}


class Spelling(NamedTuple):
    """What tells one symbol from another. ``style`` is vec for bold, cal for script, and so on."""

    stem: str
    accents: tuple[str, ...] = ()
    sub: tuple[str, ...] = ()
    sup: tuple[str, ...] = ()
    primes: int = 0
    style: str = ""


def _ascii(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.findall("[A-Za-z0-9]+", plain)


def words(row: Row) -> tuple[str, ...]:
    """A script as words. Latin letters and digits run together; a sign within them is m or p."""
    found: list[str] = []
    joins = False
    for position, atom in enumerate(row):
        simple = atom.kind == "number" or (atom.is_symbol and atom.text not in GREEK_NAMES)
        new = _ascii(atom.text.replace(".", "p") if atom.kind == "number" else atom.text)
        if (
            atom.is_sign("+", "-")
            and position + 1 < len(row)
            and not row[position + 1].is_sign(",", "+", "-")
        ):
            new, simple = ["p" if atom.text == "+" else "m"], True
        elif atom.kind == "sign":
            new = [SCRIPT_WORDS[atom.text]] if atom.text in SCRIPT_WORDS else []
        elif atom.parts:
            new = [word for part in atom.parts for word in words(part)] + _ascii(atom.text)
        if joins and simple and new and not (atom.kind == "word" and atom.gap):
            found[-1] += new.pop(0)
        found += [*new, *atom.accents, *["prime"] * atom.primes, *words(atom.sub)]
        found += ["sq"] if atom.sup == (Atom("number", "2"),) else words(atom.sup)
        joins = simple and bool(found) and not (atom.has_scripts or atom.accents)
    return tuple(found)


def spelling(atom: Atom) -> Spelling:
    """Of a symbol whose superscript, if it has one, is a label."""
    stem, sub = "_".join(_ascii(atom.text)), words(atom.sub)
    if atom.kind == "macro":
        stem = _MACROS.get(stem, stem)
        if stem not in GREEK_NAMES and re.fullmatch("[A-Z][a-z]{1,3}|[a-z][A-Za-z]", stem):
            stem, sub = stem[0], (stem[1:], *sub)
    accents = tuple(accent for accent in atom.accents if accent not in ("vec", "under"))
    style = "vec" if atom.is_bold else atom.font if atom.font in ("cal", "bb", "frak") else ""
    return Spelling(
        stem if stem[:1].isalpha() else f"x{stem}", accents, sub, words(atom.sup), atom.primes, style
    )


def plain_name(spelt: Spelling, *, sup_first: bool = False) -> str:
    """Its name, if that is free: the stem, a hat, primes, the scripts as written, then a dot or bar."""
    early = [accent for accent in spelt.accents if accent not in ("dot", "ddot", "dddot", "bar")]
    late = [accent for accent in spelt.accents if accent not in early]
    primes = [f"prime{spelt.primes if spelt.primes > 1 else ''}"] * bool(spelt.primes)
    scripts = spelt.sup + spelt.sub if sup_first else spelt.sub + spelt.sup
    cut = 1 if "dot" in late and len(scripts) > 1 and re.fullmatch(r"m?\d+", scripts[-1]) else 0
    kept = len(scripts) - cut
    return "_".join([spelt.stem, *early, *primes, *scripts[:kept], *late, *scripts[kept:]])


def shown(*atoms: Atom) -> str:
    return typeset(atoms)


def typeset(row: Row) -> str:
    """LaTeX for a symbol and its scripts, free of the author's macros."""
    return "".join(map(_typeset, row)).strip().replace(" }", "}").replace(" _", "_").replace(" ^", "^")


def _typeset(atom: Atom) -> str:
    text, parts = atom.text, [typeset(part) for part in atom.parts]
    if atom.kind == "macro":
        spelt = spelling(Atom("macro", text))
        sub = tuple(Atom("word", word, font="rm") for word in spelt.sub if not atom.sub)
        return _typeset(
            replace(atom, kind="word", text=text if atom.sub else spelt.stem, sub=sub or atom.sub)
        )
    if atom.kind == "word" and (found := _PREFIXED.fullmatch(text)):
        prefix = "\\mathrm{d}" if found[1] == "d" else f"\\{found[1][:-1]} "
        return prefix + _typeset(replace(atom, kind="letter", text=found[2]))
    if atom.font == "operator":
        text = f"\\operatorname{{{text}}}"
    elif atom.is_symbol:
        command = text in GREEK_NAMES or text in ("ell", "hbar")
        font = _FONTS.get(atom.font) or ("mathrm" if len(text) > 1 and not command else "")
        text = f"\\{text} " if command else text.replace("_", "\\,").replace("%", "\\%")
        text = f"\\{'boldsymbol' if command and font == 'mathbf' else font}{{{text}}}" if font else text
    elif atom.kind == "sign":
        text = _COMMANDS.get(text, "|") + " " * _COMMANDS.get(text, "").startswith("\\")
    elif atom.kind == "fence":
        text = f"\\left{_BRACKETS[text][0]}{parts[0]}\\right{_BRACKETS[text][1]}"
    elif atom.kind in ("frac", "binom"):
        text = f"\\{atom.kind}{{{parts[0]}}}{{{parts[1]}}}"
    elif atom.kind == "root":
        text = f"\\sqrt{f'[{parts[1]}]' * bool(parts[1])}{{{parts[0]}}}"
    elif atom.kind == "group":
        text = (
            f"\\{_ACCENTS.get(text, text)}{{{parts[0]}}}" if text not in ("", "braces") else f"{{{parts[0]}}}"
        )
    for accent in atom.accents:
        text = f"\\{_ACCENTS.get(accent, accent)}{{{text}}}"
    text += "'" * atom.primes + f"_{{{typeset(atom.sub)}}}" * bool(atom.sub)
    return text + f"^{{{typeset(atom.sup)}}}" * bool(atom.sup)
