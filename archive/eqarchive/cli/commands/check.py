"""``check``."""

from pathlib import Path
from typing import Annotated

import typer

import eqarchive
from eqarchive.cli import terminal
from eqarchive.cli.commands.options import AsJson, at_most_one
from eqengine.errors import ArgumentError


def check(
    targets: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="PAPER|ID|FILE",
            help="Papers, files, items, or single checks as PAPER:CHECK. By default, every paper.",
        ),
    ] = None,
    mutate: Annotated[
        bool, typer.Option("--mutate", help="Corrupt each equation, and see whether the checks notice.")
    ] = False,
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="Show every check and its steps.")] = False,
    as_json: AsJson = False,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write JUnit XML, for CI.")] = None,
    workers: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Processes to use. By default, one a core.")
    ] = None,
    timeout: Annotated[
        float | None, typer.Option(min=0.01, metavar="SECONDS", help="Time allowed to each stage of a check.")
    ] = None,
    cache: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep outcomes here, and rerun only what has changed.")
    ] = None,
) -> None:
    """Run the checks and examples. Exits 1 unless every verdict is the one wanted."""
    from eqarchive.checking.run import run_selections
    from eqarchive.checking.selection import select
    from eqarchive.cli.reports import junit as xml
    from eqarchive.cli.reports import verdicts

    if junit and (junit.is_dir() or junit.suffix.lower() in (".yaml", ".yml")):
        raise ArgumentError(f"--junit needs the name of an XML file to write, not '{junit}'")
    at_most_one(mutate=mutate, timeout=timeout)
    at_most_one(mutate=mutate, cache=cache)
    if mutate:
        with terminal.progress_bar("Mutating") as progress:
            report = eqarchive.mutate(*targets or (), progress=progress, workers=workers)
        ok, cases = report.ok, xml.mutation_cases(report)
        if as_json:
            terminal.print_json(report.to_json())
        else:
            verdicts.print_mutation(report)
    else:
        selections = select(targets or ())
        with terminal.progress_bar("Checking") as progress:
            results = run_selections(selections, progress, workers, cache, timeout)
        ok, cases = all(result.ok for result in results), xml.check_cases(results)
        if as_json:
            terminal.print_json([result.to_json() for result in results])
        else:
            whole = [selection.paper for selection in selections if selection.labels is None]
            verdicts.print_results(results, whole, verbose=verbose)
    faults = _plugin_faults(targets or [])
    if junit:
        xml.write_junit([*cases, *xml.plugin_cases(faults)], junit)
    if faults:
        terminal.complain("error", "the check fails while a plugin is broken; mend or uninstall it")
    if faults or not ok:
        raise typer.Exit(1)


def _plugin_faults(targets: list[str]) -> list[str]:
    """Files stand alone, so checking only those does not depend on what is installed."""
    from eqarchive import catalogue

    only_files = targets and all(catalogue.is_file_name(catalogue.split_id(name)[0]) for name in targets)
    return [] if only_files else catalogue.installed().faults
