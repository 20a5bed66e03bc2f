"""``build``."""

from pathlib import Path
from typing import Annotated

import typer

from eqarchive.cli import terminal


def build(
    targets: Annotated[
        list[str] | None, typer.Argument(metavar="PAPER|FILE", help="By default, every paper.")
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the site.")] = Path("site"),
    open_it: Annotated[bool, typer.Option("--open", help="Open the site in a browser.")] = False,
    draft: Annotated[
        bool, typer.Option("--draft", help="Build despite open checks, and show them as open.")
    ] = False,
) -> None:
    """Run every check and example, and write the site."""
    import webbrowser

    from eqarchive.site import BuildFailed, build_site

    try:
        with terminal.progress_bar("Building") as progress:
            index = build_site(targets or [], out, progress=progress, draft=draft)
    except BuildFailed as error:
        terminal.complain("error", str(error))
        raise typer.Exit(1) from error
    terminal.say(str(index))
    if open_it and not webbrowser.open(index.resolve().as_uri()):
        terminal.complain("warning", f"no browser was found; open {index} yourself")
