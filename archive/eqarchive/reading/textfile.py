"""Read a text file however it was saved."""

import codecs
import re
import stat
import unicodedata
import warnings
from pathlib import Path
from typing import BinaryIO

from eqarchive.errors import PaperError
from eqengine.errors import suggestion

MEGABYTE = 1_000_000
ZIP = b"PK\x03\x04"

_MARKS = {  # UTF-32 goes first: its little-endian mark starts with UTF-16's.
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = {
    ZIP: "a workbook or a zip archive",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"%PDF": "a PDF document",
    b"{\\rtf": "rich text",
    b"\x1f\x8b": "compressed",
}
_LINE_END = re.compile("\r*\n|[\r\x0b\x0c\x85\u2028\u2029]")
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


def read_text(path: Path, limit: int) -> str:
    """The text of a regular file of at most ``limit`` bytes, with plain spaces and line ends."""
    return to_text(read_bytes(path, limit), str(path))


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        # Opening a named pipe would wait for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise PaperError.at(path, 0, "it is a folder" if path.is_dir() else "it is not a regular file")
        with path.open("rb") as file:
            return read_stream(file, str(path), limit)
    except FileNotFoundError:
        neighbours = (other.name for other in path.parent.glob("*.*"))
        raise PaperError.at(path, 0, f"there is no such file.{suggestion(path.name, neighbours)}") from None
    except OSError as error:
        raise PaperError.at(path, 0, f"it cannot be read: {error.strerror}") from error


def read_stream(file: BinaryIO, name: str, limit: int) -> bytes:
    data = file.read(limit + 1)
    if len(data) > limit:
        raise PaperError.at(name, 0, f"its size is past the limit of {limit / MEGABYTE:g} MB")
    return data


def to_text(data: bytes, name: str) -> str:
    for start, kind in _NOT_TEXT.items():
        if data.startswith(start):
            raise PaperError.at(name, 0, f"it is {kind}; save it as plain text")
    text = _LINE_END.sub("\n", _decode(data, name).rstrip("\x1a\x00"))
    if found := _CONTROL.search(text):
        message = (
            f"it holds the control character U+{ord(found[0]):04X}; remove it, or save the file as UTF-8"
        )
        raise PaperError.at(name, text.count("\n", 0, found.start()) + 1, message)
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text)))


def _decode(data: bytes, name: str) -> str:
    marked = next((encoding for mark, encoding in _MARKS.items() if data.startswith(mark)), None)
    encoding = marked or _unmarked_wide_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
    if encoding or not data.decode("utf-8", "ignore").isascii():
        message = (
            f"the file is partly {(encoding or 'utf-8').upper()}, but this line is not; save it as UTF-8"
        )
        raise PaperError.at(name, line, message)
    try:
        text = data.decode("cp1252")
    except UnicodeDecodeError:
        raise PaperError.at(name, line, "it is neither Unicode nor Windows-1252; save it as UTF-8") from None
    # Code pages mostly agree on signs such as µ and °, but not on letters.
    if letters := re.search(r"\w{0,15}[À-ÖØ-öø-ÿŠŒŽšœžŸ]\w{0,15}", text):
        message = f"{name} is not UTF-8, so it was read as Windows-1252, which gives '{letters[0]}'"
        warnings.warn(message, UnicodeWarning, stacklevel=2)
    return text


def _unmarked_wide_encoding(data: bytes) -> str | None:
    """Mostly Latin text in UTF-16 has a zero in every other byte."""
    start = data[:400]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > len(start) / 4:
            return encoding
    return None
