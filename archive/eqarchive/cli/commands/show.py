"""``show``."""

from typing import Annotated

import typer

from eqarchive.cli import terminal
from eqarchive.cli.commands.options import AsCsv, AsJson, at_most_one
from eqengine.errors import ArgumentError


def show(
    id: Annotated[str, typer.Argument(metavar="ID", help="An item, a paper or a file.")],
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    code: Annotated[
        str | None,
        typer.Option(
            metavar="LANGUAGE", help="Print an equation as a function: c, fortran, julia, octave or python."
        ),
    ] = None,
) -> None:
    """Show an equation with its symbols and its support, a table, a model or a whole paper."""
    from eqarchive import catalogue
    from eqarchive.cli.reports import details
    from eqarchive.export import write_table_csv
    from eqarchive.items.equation import Equation, EquationGroup
    from eqarchive.items.table import Table

    at_most_one(json=as_json, csv=as_csv, code=code)
    source, label = catalogue.split_id(id)
    paper = catalogue.paper(source)
    item = None if label is None else paper[label]
    if code is not None:
        if not isinstance(item, Equation | EquationGroup):
            raise ArgumentError(f"--code needs an equation, and {id} is not one")
        terminal.data_stream().write(item.code(code))
    elif as_csv:
        if not isinstance(item, Table):
            raise ArgumentError(f"--csv needs a table, and {id} is not one")
        write_table_csv(item, terminal.data_stream())
    elif item is None and as_json:
        terminal.print_json(details.paper_to_json(paper))
    elif item is None:
        details.print_paper(paper)
    elif as_json:
        terminal.print_json(details.item_to_json(item, details.find_supports(item, paper)))
    else:
        details.print_item(item, paper, details.find_supports(item, paper))
