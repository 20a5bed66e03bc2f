"""The ``eqarchive`` command.

Each command imports what it needs inside its own function, so that help and usage errors are instant.
"""

import atexit
import gc
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress

from eqarchive.cli import terminal
from eqarchive.cli.app import command
from eqengine.errors import EquationWarning, Error, NoSolution

DONE, FAILED, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status. Setting ``EQARCHIVE_DEBUG`` shows a fault's traceback."""
    terminal.tolerate_any_encoding()
    atexit.register(gc.freeze)  # collecting cycles in a process that is ending is a tenth of a short run
    with warnings.catch_warnings():
        warnings.simplefilter("default", EquationWarning)
        warnings.showwarning = lambda message, *_, **__: terminal.complain("warning", str(message))
        try:
            return _run(sys.argv[1:] if arguments is None else arguments)
        except KeyboardInterrupt:
            return INTERRUPTED
        except BrokenPipeError:
            with suppress(OSError):  # or Python would fail again when it flushes on exit
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return FAILED
        except Exception as error:
            if os.environ.get("EQARCHIVE_DEBUG"):
                raise
            terminal.complain("error", _explain(error))
            return FAILED if isinstance(error, NoSolution) else BAD_INPUT


def _run(arguments: Sequence[str]) -> int:
    status = command().main(list(arguments) or ["--help"], prog_name="eqarchive", standalone_mode=False)
    sys.stdout.flush()
    return status or DONE


def _explain(error: Exception) -> str:
    if isinstance(error, Error):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if hasattr(error, "format_message"):  # a usage error, whose class typer does not export
        command = getattr(getattr(error, "ctx", None), "command_path", "eqarchive")
        return f"{error.format_message()}\nSee '{command} --help'."
    return f"unexpected {type(error).__name__}: {error}\nSet EQARCHIVE_DEBUG=1 to see where it arose."
