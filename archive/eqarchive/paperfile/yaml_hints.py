"""The slips that people make in YAML, and what to tell them."""

import re
from collections.abc import Sequence
from typing import Any

import yaml

_PROSE = frozenset({"title", "meaning", "note", "text", "summary", "reason", "alt"})
_ESCAPED_LATEX = (
    "a backslash within double quotes is an escape, so LaTeX is misread: use single quotes, or none"
)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]")
# What \nu, \nabla, \tau, \theta and the like become. Other commands give a control character, or an error.
_SWALLOWED = re.compile(r"(\n(u|abla|eq)|\t(au|heta|imes|anh?|ext|ilde|frac))(?![a-z])")
_TYPESET_BULLET = re.compile(r"^( *)[–—−•](?= +\{?\w+:)", re.MULTILINE)
_DASH = re.compile("[-–—−•]")
_SURROGATES = re.compile(r"(?<!\\)\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})")
_CURLY_QUOTED = re.compile("[“„‘]([^“”‘’]*)[”“’]")
_CHARACTER_HINTS = {
    "%": "text that starts with '%' needs quotes",
    "@": "text that starts with '@' needs quotes",
    "`": "text that starts with '`' needs quotes; leave out any Markdown fence",
}


def misread_text(scalar: Any, key: str | int, lines: Sequence[str]) -> str | None:
    """Why YAML has not read this scalar as its author meant it, if it has not."""
    if scalar.style == '"':
        text = scalar.value
        if _CONTROL.search(text) or _SWALLOWED.search(text) or (key == "latex" and re.search("[\n\t]", text)):
            return f"it holds a control character: {_ESCAPED_LATEX}"
    elif not scalar.style and key in _PROSE and (cut := re.match(r" (#\d+)", _after(scalar, lines))):
        return _cut_short(cut[1], key)
    return None


def cut_text(scalar: Any, key: str | int, lines: Sequence[str]) -> str | None:
    """Why prose may have lost its end. A comment is as often meant, so this is no fault."""
    cut = scalar.value and key in _PROSE and re.match(r" (#[^\W\d]\w*)", _after(scalar, lines))
    return _cut_short(cut[1], key) if cut else None


def _cut_short(comment: str, key: str | int) -> str:
    return f"'{comment}' starts a comment and cuts the {key} short: quote it, or put a space after '#'"


def is_name(key: str | int) -> bool:
    """Whether a key's value may be an id or a symbol."""
    return key not in _PROSE and key not in ("latex", "unit")


def with_plain_bullets(text: str) -> str:
    """A word processor turns the dashes of a list into bullets."""
    return _TYPESET_BULLET.sub(r"\1-", text)


def with_typed_bullets(scalar: Any, lines: Sequence[str]) -> str:
    """A quoted or block scalar as it was before `with_plain_bullets`, given the lines as they were typed."""
    start, end = scalar.start_mark, scalar.end_mark
    if start.line == end.line:
        return str(scalar.value)
    first = "" if scalar.style in "|>" else lines[start.line][start.column :]
    span = [first, *lines[start.line + 1 : end.line], _line(lines, end.line)[: end.column]]
    typed = _DASH.findall("".join(span))[::-1]
    if len(typed) != len(_DASH.findall(scalar.value)):
        return str(scalar.value)
    return _DASH.sub(lambda _: typed.pop(), scalar.value)


def with_whole_characters(text: str) -> str:
    """JSON escapes a character such as 𝛼 in two halves, which YAML does not join."""
    return _SURROGATES.sub(
        lambda pair: f"\\U{ord(bytes.fromhex(pair[1] + pair[2]).decode('utf-16-be')):08x}", text
    )


def without_curly_quotes(text: str, key: str | int) -> str:
    """A word processor turns the quotes round a value into curly ones, which YAML keeps as text."""
    quoted = key not in _PROSE and _CURLY_QUOTED.fullmatch(text)
    return quoted[1] if quoted else text


def has_colon(key: Any, lines: Sequence[str]) -> bool:
    return _after(key, lines).lstrip().startswith(":")


def _after(scalar: Any, lines: Sequence[str]) -> str:
    end = scalar.end_mark
    return _line(lines, end.line)[end.column : end.column + 40]


def _line(lines: Sequence[str], index: int) -> str:
    return lines[index] if index < len(lines) else ""


def is_unclosed(text: str) -> bool:
    return len(text) < 1000 and text.count("(") > text.count(")")


def is_decimal_comma(before: str, after: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?\d+", before) and after[:1].isdigit())


def split_at_comma(before: str, after: str) -> str:
    if is_decimal_comma(before, after):
        return (
            f"'{before},{after}' has a comma: write {before}.{after} with a point, or {before}{after} without"
        )
    return f"within {{...}} or [...], the comma after '{before[-40:]}' splits the text: put it in quotes"


def bare_word(key: str) -> str:
    if ":" in key:
        return f"'{key}' needs a space after its colon"
    return f"'{key}' has no value: write '{key}: ...'"


def explain_syntax(error: yaml.MarkedYAMLError, lines: Sequence[str]) -> tuple[int, str]:
    """The line at fault, and the likely cause. The parser often stops some way past the slip."""
    problem, context = error.problem or "", error.context or ""
    stop: Any = error.problem_mark
    start: Any = error.context_mark or stop
    line = _line(lines, stop.line)
    character = line[stop.column : stop.column + 1]
    if "depth" in problem:
        return stop.line + 1, "entries are nested past the limit"
    if "tab character" in problem or character == "\t" or re.match(r" *\t", line):
        return stop.line + 1, "the line is indented with a tab: YAML needs spaces"
    if "escape" in problem or "hex" in problem:
        return stop.line + 1, _ESCAPED_LATEX
    if "quoted scalar" in context:
        return start.line + 1, "the quote that opens here is never closed"
    if "simple key" in context:
        return start.line + 1, "expected 'key: value' here, with a space after the colon"
    if hint := _CHARACTER_HINTS.get(character) or ("directive" in context and _CHARACTER_HINTS["%"]):
        return stop.line + 1, hint
    if "flow" in context and not "".join(lines[stop.line :]).strip():
        return min(start.line + 1, len(lines)), "the file ends before a '[' or '{' is closed"
    if "flow" in context and "node" not in context:
        bracket = "{" if "mapping" in context else "["
        return (
            start.line + 1,
            f"this '{bracket}' is not closed, or text in it needs quotes or a comma after it",
        )
    if "mapping values" in problem and ": " in line[: stop.column]:
        return stop.line + 1, "text that holds ': ' needs quotes"
    if "mapping values" in problem:
        return (
            stop.line + 1,
            "check the indentation here, and that the line above has a space after its colon",
        )
    if line[: stop.column].strip(" -"):
        return stop.line + 1, f"YAML cannot read this value ({problem}): put all of it in single quotes"
    return stop.line + 1, f"YAML cannot read this line ({problem}): check its indentation against those above"
