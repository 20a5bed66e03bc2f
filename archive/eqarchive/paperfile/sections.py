"""Read a paper's file and the files of its sections, and join them into one `PaperFile`.

A section's file cannot name further files, so there is no nesting and there can be no cycle.
"""

import os
from pathlib import Path
from typing import Any

from eqarchive.paperfile.folder import file_within
from eqarchive.paperfile.recovery import validate_sound_part
from eqarchive.paperfile.schema import Contents, PaperFile, Section, SectionFile
from eqarchive.paperfile.yamlfile import Findings
from eqarchive.paperfile.yamlreader import Totals, read_yaml
from eqengine.errors import Error


def read_with_sections(path: Path) -> tuple[PaperFile, Findings]:
    """The paper as though it were one file. The findings know the true file and line of each entry."""
    totals = Totals()
    data, findings = read_yaml(path, totals)
    if isinstance(data, dict) and "format" not in data and {"id", "text"} <= data.keys():
        findings.add((), "this looks like the file of a section; open the paper's file, which lists it")
    file = validate_sound_part(PaperFile, data, findings)
    lists = {key: list(getattr(file, key)) for key in ("sections", *Contents.model_fields)}
    seen, joined = {os.path.realpath(path)}, 0
    for position, name in enumerate(file.section_files):
        with findings.at("section_files", position):
            own = file_within(path.parent, name)
            if os.path.realpath(own) in seen:
                raise Error(f"'{name}' is already a file of this paper")
            seen.add(os.path.realpath(own))
            _join(own, lists, totals, findings)
            joined += 1
        if totals.exceeded:
            break
    if joined < len(file.section_files):
        # Every use of what the missing file declares would be reported as a fault of its own.
        findings.close()
    return file.model_copy(update=lists), findings


def _join(path: Path, lists: dict[str, list[Any]], totals: Totals, findings: Findings) -> None:
    """Append one section, and what it holds, to the paper's lists."""
    data, own = read_yaml(path, totals)
    section = validate_sound_part(SectionFile, data, own)
    findings.faulty |= own.faulty
    findings.record(*own.problems)
    starts = {key: len(entries) for key, entries in lists.items()}
    findings.source = findings.source.with_section(own.source, starts)
    lists["sections"].append(
        Section.model_construct(**{k: getattr(section, k) for k in Section.model_fields})
    )
    for key in Contents.model_fields:
        lists[key] += [
            entry.model_copy(update={"section": section.id})
            if getattr(entry, "section", "") is None
            else entry
            for entry in getattr(section, key)
        ]
