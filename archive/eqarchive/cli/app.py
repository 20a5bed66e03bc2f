"""The table of commands."""

from typing import Annotated, Any

import typer

import eqarchive
from eqarchive.cli.commands import browse, build, calculate, check, errata, import_, new, review, show

app = typer.Typer(add_completion=False, context_settings={"help_option_names": ["-h", "--help"]})


def command() -> Any:
    """The whole command. Its help leaves out Python's types, such as ``<bool>`` beside a flag."""
    group: Any = typer.main.get_command(app)
    for each in (group, *group.commands.values()):
        for parameter in each.get_params(each.context_class(each, **(app.info.context_settings or {}))):
            if parameter.metavar is None or parameter.param_type_name == "argument":
                parameter.display_type_rich = lambda ctx: None
    return group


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


app.command("list", rich_help_panel="Read")(browse.list_items)
app.command("show", rich_help_panel="Read")(show.show)
app.command("search", rich_help_panel="Read")(browse.search)
app.command("eval", rich_help_panel="Calculate")(calculate.evaluate)
app.command("solve", rich_help_panel="Calculate")(calculate.solve)
app.command("check", rich_help_panel="Verify")(check.check)
app.command("errata", rich_help_panel="Verify")(errata.errata)
app.command("review", rich_help_panel="Verify")(review.review)
app.command("import", rich_help_panel="Write")(import_.import_file)
app.command("build", rich_help_panel="Write")(build.build)
app.command("new", rich_help_panel="Write")(new.new)
app.command("schema", rich_help_panel="Write")(new.schema)
