"""``eval`` and ``solve``."""

from pathlib import Path
from typing import Annotated

import typer

from eqarchive.cli.commands.options import AsCsv, AsJson, at_most_one

Id = Annotated[str, typer.Argument(metavar="ID", help="PAPER:ITEM or FILE:ITEM.")]
Values = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="NAME=VALUE",
        help="A number (2.5, 427MHz, pi/4, 1±0.1), a list (1,2,5) "
        "or a range (400MHz:800MHz:50, 1:1e3:31:log).",
    ),
]
GivenArguments = Annotated[
    Path | None,
    typer.Option(
        "--inputs", "-i", metavar="FILE", help="A CSV or .xlsx file, a column a symbol; - for stdin."
    ),
]
Unit = Annotated[
    str | None, typer.Option("--unit", "-u", metavar="UNIT", help="Give the result in this unit.")
]
Digits = Annotated[int, typer.Option(min=1, max=17, metavar="N", help="Significant digits of text output.")]
Plot = Annotated[Path | None, typer.Option(metavar="FILE", help="Plot a sweep, as .png, .svg or .pdf.")]


def evaluate(
    id: Id,
    values: Values = None,
    inputs: GivenArguments = None,
    field: Annotated[
        str | None, typer.Option(metavar="NAME", help="Give one field of a model's record.")
    ] = None,
    unit: Unit = None,
    digits: Digits = 10,
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    plot: Plot = None,
) -> None:
    """Evaluate an equation for its subject, or run a model."""
    from eqarchive.cli.arguments import answers
    from eqarchive.cli.reports import output

    at_most_one(json=as_json, csv=as_csv)
    answer = answers.evaluate(id, values or [], inputs).only(field).in_unit(unit)
    output.deliver(answer, digits=digits, as_json=as_json, as_csv=as_csv, plot=plot)


def solve(
    id: Annotated[str, typer.Argument(metavar="ID", help="PAPER:ITEM or FILE:ITEM; for a system, ID,ID.")],
    unknown: Annotated[
        str, typer.Argument(metavar="UNKNOWN", help="The symbol to find; for a system, NAME,NAME.")
    ],
    values: Values = None,
    within: Annotated[
        str | None, typer.Option(metavar="LOW:HIGH", help="Search only here; for a system, NAME=LOW:HIGH,…")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Give every real root within the interval.")] = False,
    inputs: GivenArguments = None,
    unit: Unit = None,
    digits: Digits = 10,
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    plot: Plot = None,
) -> None:
    """Solve an equation or a system: the smallest positive root, or else the one nearest zero."""
    from eqarchive.cli.arguments import answers
    from eqarchive.cli.reports import output

    at_most_one(json=as_json, csv=as_csv)
    answer = answers.solve(id, unknown, values or [], inputs, within=within, every=every).in_unit(unit)
    output.deliver(answer, digits=digits, as_json=as_json, as_csv=as_csv, plot=plot)
