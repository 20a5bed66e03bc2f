"""``new`` and ``schema``."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from eqarchive.cli import terminal


def new(
    folder: Annotated[Path, typer.Argument(metavar="NAME", help="The paper's id, and the folder to make.")],
) -> None:
    """Write a small working plugin in a new folder."""
    from eqarchive.scaffold import write_plugin

    for path in write_plugin(folder):
        terminal.say(path.as_posix())
    # Without the ./ pip would look the name up in a package index.
    where = shlex.quote(folder.as_posix() if folder.is_absolute() else f"./{folder.as_posix()}")
    terminal.say(f"\nNext:\n  pip install -e {where}\n  eqarchive check {folder.name}")


def schema(
    section: Annotated[bool, typer.Option("--section", help="For the file of one section.")] = False,
) -> None:
    """Print the paper file's JSON Schema, for completion in editors."""
    from eqarchive.paperfile.jsonschema import paper_schema

    terminal.print_json(paper_schema(section=section))
