"""The table of commands."""

from typing import Annotated

import typer

import eqarchive
from eqarchive.cli import browse, build, calculate, check, errata, show

app = typer.Typer(add_completion=False, context_settings={"help_option_names": ["-h", "--help"]})


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"eqarchive {eqarchive.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Evaluate, solve and check the equations of published papers.

    An id is PAPER:ITEM, and a file stands wherever a paper does: notes.yaml:3.

    Exit status: 0 done; 1 a check did not pass, or no solution; 2 bad input.
    """


for _group, _commands in {
    "Read": {"list": browse.list_items, "show": show.show, "search": browse.search},
    "Calculate": {"eval": calculate.evaluate, "solve": calculate.solve},
    "Verify": {"check": check.check, "errata": errata.errata},
    "Write": {"build": build.build},
}.items():
    for _name, _function in _commands.items():
        app.command(_name, rich_help_panel=_group)(_function)
