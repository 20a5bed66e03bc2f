"""``review``."""

from pathlib import Path
from typing import Annotated

import typer

from eqarchive.cli import terminal
from eqarchive.cli.commands.options import AsJson


def review(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...", help="LaTeX, Markdown (MyST, Quarto), reStructuredText or notebooks."
        ),
    ],
    preamble: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A file to read for its macros alone.")
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Show every relation, as it was read.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Find what each display of a manuscript follows from. Exits 1 if a misprint is suspected."""
    from eqarchive import manuscript
    from eqarchive.cli.reports.findings import print_findings
    from eqarchive.review import merged
    from eqarchive.review import review as review_one
    from eqengine.errors import Error

    reviews, failed = [], False
    for file in dict.fromkeys(files):
        try:
            document = manuscript.read(file, preamble)
        except Error as error:
            terminal.complain("error", str(error))
            failed = True
            continue
        for note in document.notes:
            terminal.complain("warning", note)
        with terminal.progress_bar(f"Reviewing {file.name}") as progress:
            reviews.append(review_one(document, progress))
    findings = merged(reviews)
    if as_json:
        terminal.print_json([finding.to_json() for finding in findings])
    elif reviews:
        print_findings(findings, verbose=verbose)
    if failed or any(finding.state == "suspect" for finding in findings):
        raise typer.Exit(2 if failed else 1)
