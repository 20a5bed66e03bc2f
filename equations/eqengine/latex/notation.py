"""How a whole document uses its letters, which settles what no single display can."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from eqengine.expr.variables import Variable
from eqengine.latex.atoms import END, THIN, Atom, Row, atoms_within, is_sum, listed, rows_within, split
from eqengine.latex.names import Spelling, plain_name, spelling, typeset
from eqengine.latex.vocabulary import FUNCTIONS

_RESERVED = frozenset({"and", "or", "oo", "True", "False", "lhs", "rhs", "residual", "exp", "log", "sqrt"})
_PHASE = frozenset({"omega", "pi", "hbar", "Omega"})


@dataclass
class Entry:
    """What has been learnt of one named symbol.

    ``of`` is empty unless it is used as a function, and ``varies_with`` holds what it is differentiated by.
    ``shape`` is known once it is equated to a matrix that is written out.
    ``unit`` is set where it stands for a unit, as ``km`` does in ``5*km``.
    """

    latex: str
    of: tuple[str, ...] = ()
    varies_with: tuple[str, ...] = ()
    indexed: bool = False
    vector: bool = False
    matrix: bool = False
    shape: tuple[int, ...] = ()
    integer: bool = False
    unit: str = ""


def base(atom: Atom) -> Spelling:
    """A symbol's spelling, with its superscript left off."""
    return spelling(replace(atom, sup=()) if atom.sup else atom)


def letters(row: Row) -> set[str]:
    return {atom.text for atom in atoms_within(row) if atom.is_symbol}


def is_single(row: Row) -> bool:
    """Whether it is one symbol or number, round which a product would need no brackets."""
    row = row[1:] if len(row) == 2 and row[0].is_letter("Delta") else row
    return len(row) == 1 and (row[0].is_symbol or row[0].kind == "number" or row[0].is_sign("∞"))


def is_step(row: Row) -> bool:
    """Whether it is like ``n+1``."""
    return len(row) == 3 and row[0].kind == "letter" and row[1].is_sign("+", "-") and row[2].kind == "number"


@dataclass
class Notation:
    """The evidence of a document's mathematics and prose, and the names given to its symbols."""

    prose_words: frozenset[str] = frozenset()
    bare: Counter[Spelling] = field(default_factory=Counter)
    """How often each symbol stands with no bracket after it."""
    alone: set[str] = field(default_factory=set)
    """Which of d, e, Delta and delta are seen where they can only be symbols."""
    arguments: defaultdict[Spelling, set[str]] = field(default_factory=lambda: defaultdict(set))
    """For each evident function, the letters in its arguments."""
    sequences: set[Spelling] = field(default_factory=set)
    defined: set[Spelling] = field(default_factory=set)
    """Functions that stand alone on the left of a relation."""
    called: set[Spelling] = field(default_factory=set)
    """Symbols that come before brackets anywhere else."""
    stepped: set[str] = field(default_factory=set)
    """Letters such as the u of ``u_i^{n+1}``, whose superscript counts steps."""
    scaled_rates: set[tuple[str, tuple[str, ...]]] = field(default_factory=set)
    starred: set[Spelling] = field(default_factory=set)
    """Symbols that, starred, are defined by something with no star and no imaginary unit in it."""
    imaginary: set[str] = field(default_factory=set)
    counters: set[str] = field(default_factory=set)
    """Letters that are used as subscripts."""
    after_numbers: Counter[str] = field(default_factory=Counter)
    """How often each letter ends a row, close after a number, as a unit would."""
    increments: Counter[str] = field(default_factory=Counter)
    """How often each letter follows a Δ."""
    differentiated: set[str] = field(default_factory=set)
    """Letters that follow the d of a derivative."""
    raised: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """For each letter, the single letters that stand as its superscript."""
    functions: set[str] = field(default_factory=set)
    entries: dict[str, Entry] = field(default_factory=dict)
    _names: dict[tuple[Spelling, str], str] = field(default_factory=dict)
    _unstyled: set[Spelling] = field(default_factory=set)
    _arity: dict[Spelling, int] = field(default_factory=dict)

    @classmethod
    def of(cls, rows: Iterable[Row], prose: str = "") -> "Notation":
        notation = cls(frozenset(re.findall(r"[^\W\d_]+", prose)))
        for row in rows:
            notation.survey(row)
        return notation

    def mentions(self, *terms: str) -> bool:
        return any(term in self.prose_words or term.capitalize() in self.prose_words for term in terms)

    @property
    def is_complex(self) -> bool:
        return bool(self.imaginary or self.functions & {"re", "im"}) or self.mentions("conjugate", "complex")

    def stands_bare(self, letter: str) -> bool:
        return self.bare[Spelling(letter)] > 0

    def survey(self, whole: Row) -> None:
        for statement in split(whole, lambda atom: atom.kind == "mark" and atom.text.endswith("row")):
            printed = tuple(atom for atom in statement if atom.kind not in ("mark", "label", "tag"))
            self.survey_subject(split(printed, lambda atom: atom.is_relation))
            for row in rows_within(printed, scripts=False):
                for side in split(row, lambda atom: atom.is_relation):
                    self.survey_row(side, raised=False)
                for atom in row:
                    for inner in rows_within(atom.sup) if atom.sup else ():
                        self.survey_row(inner, raised=True)

    def survey_subject(self, sides: list[Row]) -> None:
        left = sides[0]
        if left and left[0].sup == (Atom("sign", "*"),) and all(atom.is_fence() for atom in left[1:]):
            rest = [atom for side in sides[1:] for atom in atoms_within(side)]
            if rest and not any(atom.is_sign("*") or atom.is_letter("i", "j") for atom in rest):
                self.starred.add(base(left[0]))
        if len(left) == 2 and left[0].is_symbol and left[1].is_fence("([") and not left[1].sup:
            inside = left[1].parts[0]
            repeated = any(
                base(atom) == base(left[0]) for side in sides[1:] for atom in side if atom.is_symbol
            )
            is_factor = any(atom.kind == "frac" for atom in inside) and len(listed(inside)) == 1
            is_factor = is_factor or (is_sum(inside) and (repeated or not is_step(inside)))
            if left[1].text == "(" and not is_factor:
                self.arguments[base(left[0])] |= letters(inside)
                self.defined.add(base(left[0]))
        signs = [atom.text for side in sides[1:] for atom in atoms_within(side)]
        if len(left) == 1 and left[0].is_letter("i", "j") and signs[-2:] == ["-", "1"]:
            self.imaginary |= {left[0].text} if left[0].sup or signs[0] == "" else set()

    def survey_row(self, row: Row, *, raised: bool) -> None:
        for position, atom in enumerate(row):
            if atom.kind == "frac" and all(part[1:] and part[0].is_letter("d") for part in atom.parts):
                self.differentiated |= {part[1].text for part in atom.parts}
            if not atom.is_symbol:
                continue
            if len(atom.sup) == 1 and atom.sup[0].kind == "letter":
                self.raised[atom.text].add(atom.sup[0].text)
            is_last = position + 1 == len(row) and not atom.sub
            if is_last and any(a.kind == "number" and len(a.text) > 1 for a in row[-3:-1]):
                self.after_numbers[atom.text] += 1
            before = row[position - 1] if position else END
            after = row[position + 1] if position + 1 < len(row) else END
            spelt = base(atom)
            if atom.kind == "word" and atom.text in FUNCTIONS:
                self.functions.add(FUNCTIONS[atom.text])
                if atom.text == "exp" and after.is_fence():
                    self.imaginary |= self.phase_letters(after.parts[0])
                continue
            if not spelt.style:
                self._unstyled.add(spelt)
            self.counters |= {
                inner.text for inner in atom.sub if len(atom.sub) <= 3 and inner.is_letter("i", "j")
            }
            if after.is_fence("([") and after.gap < THIN:
                self.survey_call(spelt, after)
                self.called |= {spelt} if len(row) > 2 else set()
            elif not raised or len(row) > 3 or not all(inner.is_symbol for inner in row):
                self.bare[spelt] += 1
            if atom.is_letter("Delta"):
                self.increments[after.text] += 1
            if atom.is_letter("e"):
                self.imaginary |= self.phase_letters(atom.sup)
            if (
                atom.is_letter("i", "j")
                and after.is_letter(*_PHASE) | (after.text == "omega")
                and not atom.sup
            ):
                self.imaginary.add(atom.text)
            if atom.is_letter("i", "j") and before.is_letter("pi") and not atom.sup:
                self.imaginary.add(atom.text)
            if atom.is_letter("e") and not atom.sup and not before.is_sign("/") and not atom.is_upright:
                self.alone.add("e")
            if atom.is_letter("d", "Delta", "delta") and not (atom.is_upright or (raised and len(row) == 1)):
                prefix = after.is_symbol or after.is_fence() or (atom.text == "d" and len(row) == 1)
                self.alone |= set() if prefix or (atom.sup and len(row) == 1) else {atom.text}
            if is_step(atom.sup) and {inner.text for inner in atom.sub} & set("ijk"):
                self.stepped.add(atom.text)
            if "dot" in atom.accents and len(spelt.sub) > 1 and re.fullmatch(r"m\d+", spelt.sub[-1]):
                self.scaled_rates.add((atom.text, spelt.sub[:-1]))

    def survey_call(self, spelt: Spelling, fence: Atom) -> None:
        inside = fence.parts[0]
        evident = len(listed(inside)) > 1 or (is_single(inside) and inside[0].kind != "number")
        if fence.text == "[":
            if evident or (len(inside) == 1 and inside[0].text.isdigit()):
                self.sequences.add(spelt)
        elif evident:
            self.arguments[spelt] |= letters(inside)

    @staticmethod
    def phase_letters(exponent: Row) -> set[str]:
        """Which of i and j multiplies something in an exponent."""
        rows = [row for row in rows_within(exponent, scripts=False) if len(row) > 1 or row is not exponent]
        return {atom.text for row in rows for atom in row if atom.is_letter("i", "j") and not atom.sup}

    def name(self, atom: Atom, *, arity: int = 0, indexed: bool = False) -> str:
        """The name of a symbol. Symbols that print differently get different names."""
        spelt = spelling(atom)
        role = "indexed" if indexed else ""
        if arity and self._arity.setdefault(spelt, arity) != arity:
            role = f"of{arity}"
        if (known := self._names.get((spelt, role))) is not None:
            return known
        name = plain_name(spelt, sup_first=atom.sup_first)
        if spelt.style and spelt._replace(style="", sup=()) in self._unstyled:
            name += f"_{spelt.style}"
        if name in _RESERVED or name == "pi" or (name == "j" and self.imaginary):
            name += "_sym"
        if role.startswith("of") or (indexed and self.bare[spelt]):
            name += "_seq" if indexed else f"_{role}"
        name = self._names[spelt, role] = self.unused(name, spelt.style)
        self.entries[name] = Entry(typeset((atom,)), indexed=indexed, vector=spelt.style == "vec")
        return name

    def compound(self, parts: Iterable[str], row: Row) -> str:
        """The name of something that is read as one symbol, such as an average."""
        spelt = Spelling("_".join(parts), style="compound")
        if (spelt, "") not in self._names:
            stem = spelt.stem if spelt.stem[:1].isalpha() else f"x{spelt.stem}"
            self._names[spelt, ""] = name = self.unused(stem, "")
            self.entries[name] = Entry(typeset(row))
        return self._names[spelt, ""]

    def unit(self, word: str) -> str:
        spelt = Spelling(word, style="unit")
        if (spelt, "") not in self._names:
            taken = self.bare[Spelling(word)] and len(word) == 1
            self._names[spelt, ""] = name = self.unused(f"{word}_unit" if taken else word, "unit")
            self.entries[name] = Entry(f"\\mathrm{{{word}}}", unit=word)
        return self._names[spelt, ""]

    def unused(self, name: str, suffix: str) -> str:
        if name in self.entries and suffix and not name.endswith(suffix):
            name += f"_{suffix}"
        found, count = name, 1
        while found in self.entries:
            count += 1
            found = f"{name}_alt{count if count > 2 else ''}"
        return found

    def variables(self, names: Iterable[str]) -> dict[str, Variable]:
        """Declarations under which these symbols parse."""
        known = ((name, self.entries[name]) for name in names if name in self.entries)
        return {
            name: Variable(
                name, assume="integer" if entry.integer else "real", of=entry.of, indexed=entry.indexed
            )
            for name, entry in known
        }
