"""Everything that reaches the terminal. Text from a paper file never acts as markup or as an escape."""

import io
import json
import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TextIO

from eqarchive.export import jsonable

if TYPE_CHECKING:
    from rich.console import Console

Words = str | tuple[str, str]
"""Text, or text and its style."""

_UNSAFE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_MOST_STYLED_ROWS = 1000  # rich takes about a millisecond a row
_NARROWEST_PROSE = 20


def tolerate_any_encoding() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def data_stream() -> TextIO:
    """Standard output for CSV, which is UTF-8 whatever the system's code page."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    return sys.stdout


def printable(text: str) -> str:
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], text)


def say(*parts: Words, stderr: bool = False) -> None:
    """Print one line, styled if it goes to a terminal."""
    stream, styled = sys.stderr if stderr else sys.stdout, [_styled(part) for part in parts]
    if stream.isatty() and any(style for _, style in styled):
        from rich.text import Text

        _console(stderr).print(Text.assemble(*styled), soft_wrap=True)
    else:
        print("".join(text for text, _ in styled), file=stream)


def complain(level: str, message: str) -> None:
    style = "bold red" if level == "error" else "bold yellow"
    say((f"{level}: ", style), message.replace("\n", "\n" + " " * (len(level) + 2)), stderr=True)


def prose(text: str, indent: int = 0) -> None:
    """Print paragraphs, wrapped for a terminal and left whole for a pipe."""
    width = min(shutil.get_terminal_size().columns, 110) if sys.stdout.isatty() else sys.maxsize
    for paragraph in filter(str.strip, re.split(r"\n\s*\n", text)):
        for line in textwrap.wrap(" ".join(paragraph.split()), max(width - indent, _NARROWEST_PROSE)):
            say(" " * indent + line)


def columns(header: Sequence[str], rows: Sequence[Sequence[Words]]) -> None:
    """Print a table. Nothing is ever cut, and only the last column is wrapped, and only on a terminal."""
    lines = [[" ".join(_styled(cell)[0].split()) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    room = shutil.get_terminal_size().columns - sum(width + 2 for width in widths[:-1])
    if sys.stdout.isatty() and len(rows) <= _MOST_STYLED_ROWS and room >= min(widths[-1], _NARROWEST_PROSE):
        _styled_columns(header, rows)
        return
    for line in lines:
        print("  ".join(map(str.ljust, line, widths)).rstrip())


def _styled_columns(header: Sequence[str], rows: Sequence[Sequence[Words]]) -> None:
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False)
    for position, name in enumerate(header):
        table.add_column(Text(printable(name)), overflow="fold", no_wrap=position < len(header) - 1)
    for row in rows:
        table.add_row(*(Text(*_styled(cell)) for cell in row))
    _console(False).print(table)


def print_json(value: Any) -> None:
    print(json.dumps(jsonable(value), indent=2, allow_nan=False))


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None] | None]:
    """Give a function of (done, total) that moves a bar on standard error, or None if nobody would see it."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    parts = (title, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*parts, console=_console(True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def _styled(words: Words) -> tuple[str, str]:
    return (printable(words), "") if isinstance(words, str) else (printable(words[0]), words[1])


def _console(stderr: bool) -> "Console":
    from rich.console import Console

    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)
