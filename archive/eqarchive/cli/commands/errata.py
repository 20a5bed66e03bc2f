"""``errata``."""

import typer

from eqarchive.cli import terminal
from eqarchive.cli.commands.options import AsJson, OnePaper


def errata(paper: OnePaper = None, as_json: AsJson = False) -> None:
    """List where the source text is wrong, with the correction and the evidence."""
    from eqarchive import catalogue
    from eqarchive.checking.differences import differing_text
    from eqarchive.checking.errata import find_errata
    from eqarchive.checking.selection import select

    found = []
    selections = select([catalogue.paper(paper)] if paper else [])
    with terminal.progress_bar("Checking") as progress:
        for done, selection in enumerate(selections):
            if progress:
                progress(done, len(selections))
            found += find_errata(selection.paper)
    if as_json:
        terminal.print_json([erratum.to_json() for erratum in found])
    else:
        for erratum in found:
            terminal.say((erratum.id, "bold"))
            source, corrected = differing_text(erratum.source_reads, erratum.corrected)
            for label, pieces, colour in (
                ("source text", source, "yellow"),
                ("corrected", corrected, "green"),
            ):
                styled = ((text, f"reverse {colour}" if differs else colour) for text, differs in pieces)
                terminal.say(f"  {label:13}", *styled)
            terminal.prose(erratum.evidence, indent=2)
            terminal.say()
        terminal.say("1 erratum." if len(found) == 1 else f"{len(found) or 'No'} errata.")
    if not all(erratum.established for erratum in found):
        raise typer.Exit(1)
