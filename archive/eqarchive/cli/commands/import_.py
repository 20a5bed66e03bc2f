"""``import``."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from eqarchive.cli import terminal


def import_file(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="LaTeX, Markdown, reStructuredText or a notebook.")
    ],
    preamble: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A file that is read for its macros alone.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="PAPER.yaml", help="By default, the manuscript's name with .yaml.")
    ] = None,
) -> None:
    """Write a paper file from a manuscript, with its derivations as checks."""
    from eqarchive.importing import import_manuscript

    with terminal.progress_bar("Importing") as progress:
        made = import_manuscript(file, preamble, out, progress)
    for note in made.notes:
        terminal.complain("warning", note)
    counted = terminal.counted
    terminal.say(f"{made.path}: {counted(made.equations, 'equation')} and {counted(made.checks, 'check')}.")
    if made.suspects:
        terminal.say(
            f"It keeps {counted(made.suspects, 'suspect relation')} as printed, with the repair in a comment."
        )
    if made.to_do:
        terminal.say(
            f"Fill in {counted(made.to_do, 'place')} marked TODO. Units unlock the dimension checks."
        )
    terminal.say(f"\nNext:\n  eqarchive check {shlex.quote(str(made.path))}")
