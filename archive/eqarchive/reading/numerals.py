"""Read numbers as they are typed in tables: with decimal commas, grouped digits and typeset signs."""

import re
from collections.abc import Iterable, Mapping

from eqengine.errors import Error

MISSING = frozenset({"", "-", "–", "—", "n/a", "na", "nan", "#n/a", "null", "none"})

_SIGNS = str.maketrans("−–－⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹０１２３４５６７８９．’", "----+" + "0123456789" * 2 + ".'")
_PLAIN = re.compile(r"-?\d+(\.(?!\d{3}$)\d+(e[-+]?\d{1,4})?)?", re.ASCII)
"""Most cells are in plain spelling already, and have nothing doubtful about them."""
_NUMERAL = re.compile(
    r"""(?P<sign>[-+]?)\ ?(?P<digits>[.,]?\d(?:[\d.,·]|[ '](?=\d{3}(?!\d)))*)
    (?:(?:[eE]|\ ?[x×*]\ ?10\^?)(?P<exponent>[-+]?\d{1,4}))?\ ?(?P<rest>.*)""",
    re.VERBOSE | re.ASCII,
)
_START = re.compile(r"[-+−–－(]? ?[.,]?\d")
_RAISED = re.compile("[⁰¹²³⁴-⁹]")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def is_numeral(text: str) -> bool:
    """Whether it starts as a number does."""
    return bool(_START.match(text))


def doubtful_forms(cells: Iterable[str], unused: Iterable[str], *, semicolons: bool) -> dict[str, str]:
    """For each of 1,234 and 1.234 that a file's other numbers settle, the decimal mark to read it with.

    The cells that are read decide or, failing them, the numbers in unused columns. With nothing to go by,
    a point is a decimal, except between semicolons, where it often groups thousands.
    """
    shown = _marks(cells) or _marks(filter(_is_plain_number, unused))
    if len(shown) == 1:
        return dict.fromkeys(".,", shown.pop())
    return {} if shown or semicolons else {".": "."}


def _marks(cells: Iterable[str]) -> set[str]:
    marks = set()
    for cell in cells:
        if "." in cell and _PLAIN.fullmatch(cell):
            marks.add(".")
        elif ("," in cell or "." in cell) and (found := _NUMERAL.fullmatch(cell.translate(_SIGNS))):
            marks.update(_own_mark(found) or "")
    return marks


def _is_plain_number(text: str) -> bool:
    """Not a date, a version or a remark that starts with a number, though it may have a short unit."""
    try:
        return ("," in text or "." in text) and bool(re.fullmatch(r"\D{0,4}", read_numeral(text, {})[1]))
    except Error:
        return False


def _own_mark(numeral: re.Match[str]) -> str | None:
    digits = numeral["digits"]
    marks = re.findall("[.,]", digits)
    if not marks or (_EITHER.fullmatch(digits) and not numeral["exponent"]):
        return None
    is_grouping = len(marks) > 1 and len(set(marks)) == 1
    return {",": ".", ".": ","}[marks[-1]] if is_grouping else str(marks[-1])


def read_numeral(text: str, doubtful: Mapping[str, str]) -> tuple[str, str]:
    """A cell's number in plain spelling, with every digit typed, and whatever follows it."""
    if _PLAIN.fullmatch(text):
        return text, ""
    found = _NUMERAL.fullmatch(text.translate(_SIGNS))
    # A raised digit belongs to a power of ten, or to a unit: 10³ is not 103.
    if not found or _RAISED.search(text, *found.span("digits")):
        raise Error(f"'{text[:40]}' is not a number")
    digits, decimal = found["digits"].replace("·", "."), _own_mark(found)
    if "·" in found["digits"]:
        decimal = "."
    elif decimal is None and _EITHER.fullmatch(digits):
        decimal = doubtful.get(digits[-4])
        if decimal is None:
            whole, part = digits[:-4], digits[-3:]
            raise Error(
                f"'{text}' is ambiguous: write {whole}{part} for thousands, or {digits}0 for a decimal"
            )
    whole, point, part = digits.partition(decimal or ".")
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}([., ']\d{3})+", whole) or re.search("[.,]", part):
        raise Error(f"'{text[:40]}' is not a number")
    plain = re.sub(r"\D", "", whole) + "." * bool(point) + re.sub(r"\D", "", part)
    exponent = f"e{found['exponent']}" if found["exponent"] else ""
    return found["sign"].strip("+") + plain + exponent, text[found.start("rest") :]
