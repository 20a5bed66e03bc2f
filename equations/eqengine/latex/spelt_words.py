"""Find the words among italic letters, which would otherwise be products."""

import re
from collections.abc import Iterator
from dataclasses import replace

from eqengine.latex.atoms import END, TIGHT, Atom, Row
from eqengine.latex.names import Spelling
from eqengine.latex.notation import letters
from eqengine.latex.reader import Reader
from eqengine.latex.vocabulary import FUNCTIONS

_NAMES = re.compile("SNR|SINR|VSWR|SWR|BER|EIRP|CMRR|PSRR|ENOB|THD|RMS|FWHM|COP|NTU|LMTD|MSE|RMSE|const")
_LABELLED = re.compile("[A-Z](?:in|out|max|min|ref|rms|cc|dd|eff|tot)")
_PAIRS = frozenset(
    {"Re", "Pr", "Nu", "Ra", "Gr", "Ma", "Kn", "Fr", "Pe", "Bi", "Sc", "NF", "BW", "KE", "PE", "NA"}
)


def join_words(reader: Reader, row: Row) -> Row:
    """Make words of italic letters that spell one: ``sin``, ``SNR``, ``Range``."""
    out: list[Atom] = []
    start = 0
    while start < len(row):
        end = start
        while end < len(row) and _continues_word(row, start, end):
            end += 1
        run = row[start : max(end, start + 1)]
        start += len(run)
        out += _as_words(reader, run, row[start] if start < len(row) else END) if len(run) > 1 else run
    return tuple(_with_numbers(reader, out))


def _with_numbers(reader: Reader, row: list[Atom]) -> Iterator[Atom]:
    """``R1`` is a name, since a product would have its number first."""
    for before, atom, after in zip([END, *row], row, [*row[1:], END], strict=False):
        if _is_numbered(atom, after):
            reader.assume(f"{atom.text}{after.text} is one symbol")
            yield replace(atom, sub=(replace(after, sup=()),), sup=after.sup, end=after.end)
        elif not _is_numbered(before, atom):
            yield atom


def _is_numbered(atom: Atom, after: Atom) -> bool:
    is_letter = (
        atom.kind == "letter" and len(atom.text) == 1 and atom.text not in "ijed" and not atom.has_scripts
    )
    is_digit = after.kind == "number" and len(after.text) == 1 and not (after.gap or after.sub)
    return is_letter and is_digit and not letters(after.sup)


def _continues_word(row: Row, start: int, end: int) -> bool:
    atom = row[end]
    if atom.kind != "letter" or len(atom.text) > 1 or atom.font or atom.accents:
        return False
    return end == start or (atom.gap == TIGHT and not row[end - 1].has_scripts)


def _as_words(reader: Reader, run: Row, after: Atom) -> Row:
    text, notation = "".join(atom.text for atom in run), reader.notation
    word = replace(run[-1], kind="word", text=text, gap=run[0].gap, start=run[0].start)
    for cut in range(min(len(text) - 1, 4)):
        if text[cut:] in FUNCTIONS and (len(text) - cut > 2 or text[cut:] == "ln" or not cut):
            takes_argument = after.is_fence() or (
                after.is_symbol and text[cut:] not in ("Re", "Im", "tr", "Si")
            )
            if takes_argument and (len(text) - cut > 2 or text[cut:] in ("ln", "Re", "Im")):
                return (*run[:cut], replace(word, text=text[cut:], font="operator", gap=run[cut].gap))
    if _LABELLED.fullmatch(text) and not word.sub:
        reader.assume(f"{text} is one symbol, and not a product")
        return (replace(word, kind="letter", text=text[0], sub=(*run[1:-1], replace(run[-1], sup=()))),)
    if _NAMES.fullmatch(text):
        return (word,)
    is_word = len(text) > 3 and re.fullmatch("[A-Z]?[a-z]+", text) and len(re.findall("[aeiouy]", text)) > 0
    is_word = is_word and not re.search("[^aeiouy]{4}|^(d[a-z])+$|^i[kw]", text)
    is_word = is_word and not (text[-2] == "d" and any(a.is_sign("∫") for a in reader.context.statement))
    in_prose = text in notation.prose_words and (len(text) > 3 or (len(text) > 2 and text.isupper()))
    is_pair = text in _PAIRS and (text in notation.prose_words or not notation.bare[Spelling(text[1])] > 9)
    if is_word or in_prose or is_pair:
        if not (is_word and (len(text) > 5 or in_prose)):
            reader.assume(f"{text} is one symbol, and not a product")
        return (word,)
    is_subject = reader.context.statement[: len(run)] == run and not word.has_scripts and after is END
    if is_subject and re.fullmatch("[A-Z][a-z]{1,2}", text) and notation.bare[Spelling(text[-1])] < 4:
        reader.assume(f"{text} is a product, and not one symbol")
    return run
