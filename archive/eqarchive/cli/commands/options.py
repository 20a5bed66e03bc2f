"""Arguments and options that several commands share."""

from typing import Annotated

import typer

from eqengine.errors import ArgumentError

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON value.")]
AsCsv = Annotated[bool, typer.Option("--csv", help="Print CSV.")]
OnePaper = Annotated[
    str | None, typer.Argument(metavar="PAPER", help="A paper or a file. By default, every paper.")
]


def at_most_one(**given: object) -> None:
    """Refuse options that exclude each other."""
    chosen = [f"--{name}" for name, value in given.items() if value]
    if len(chosen) > 1:
        raise ArgumentError(f"{' and '.join(chosen)} cannot be used together")
