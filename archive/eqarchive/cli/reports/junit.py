"""Results as JUnit XML."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from eqarchive.checking.mutants import STANDARD, MutationReport
from eqarchive.checking.results import Result
from eqarchive.cli.reports.verdicts import grounds, headline

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Case:
    suite: str
    name: str
    ok: bool
    message: str
    detail: str = ""


def check_cases(results: Iterable[Result]) -> list[Case]:
    return [
        Case(r.paper, r.id, r.ok, f"{headline(r)}: {r.summary}", "\n".join(grounds(r, steps=True)))
        for r in results
    ]


def mutation_cases(report: MutationReport) -> list[Case]:
    """One case for each paper, since the standard is a share of its mutants."""
    return [
        Case(
            paper,
            "mutation",
            caught >= STANDARD * mutants,
            f"{caught} of {mutants} mutants caught",
            "\n".join(f"{s.id}: {s.mutant}" for s in report.survivors if s.id.startswith(f"{paper}:")),
        )
        for paper, (caught, mutants) in report.papers.items()
    ]


def plugin_cases(faults: Iterable[str]) -> list[Case]:
    return [Case("plugins", f"fault {number}", False, fault) for number, fault in enumerate(faults, start=1)]


def write_junit(cases: Sequence[Case], path: Path) -> None:
    root = ElementTree.Element("testsuites", _totals("eqarchive", cases))
    for name in dict.fromkeys(case.suite for case in cases):
        members = [case for case in cases if case.suite == name]
        suite = ElementTree.SubElement(root, "testsuite", _totals(name, members))
        for case in members:
            element = ElementTree.SubElement(suite, "testcase", classname=name, name=case.name)
            if case.ok:
                ElementTree.SubElement(element, "system-out").text = f"{case.message}\n{case.detail}"
            else:
                ElementTree.SubElement(element, "failure", message=case.message).text = case.detail
    ElementTree.indent(root)
    text = _NOT_XML.sub("\ufffd", ElementTree.tostring(root, encoding="unicode"))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n', encoding="utf-8")


def _totals(name: str, cases: Sequence[Case]) -> dict[str, str]:
    failures = sum(not case.ok for case in cases)
    return {"name": name, "tests": str(len(cases)), "failures": str(failures), "errors": "0"}
