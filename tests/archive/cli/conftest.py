import json
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from eqarchive import catalogue
from eqarchive.cli import main

NOTES = """\
format: 1
id: notes
title: Notes on a resonant line
symbols:
  f: {meaning: frequency, unit: Hz, assume: positive, range: [1e6, 1e9]}
  c: {meaning: speed of light, unit: m/s, value: 3e8}
  wavelength: {meaning: wavelength, unit: m, assume: positive, range: [0.3, 300]}
  T: {meaning: period, unit: s, assume: positive, range: [1e-9, 1e-6]}
  x: {meaning: phase, unit: rad, range: [-0.2, 0.2]}
  y: {meaning: amplitude, unit: 1, range: [-1, 1]}
  z: {meaning: phasor, unit: 1, assume: complex}
  psi: {meaning: phases, unit: rad, indexed: true, length: s}
  s: {meaning: number of phases, unit: 1, assume: positive integer}
equations:
  - {id: 1, title: Free-space wavelength, relation: wavelength = c / f}
  - {id: 2, relation: f * T = 1, subject: T}
  - {id: 3, relation: wavelength = c * T, source_reads: wavelength = c / T}
  - {id: 4, relation: y = sin(x), conditions: [x < 100]}
  - {id: 5, relation: z = y*exp(j*x)}
  - {id: 6, relation: "x = Sum(psi[r], (r, 0, s - 1))"}
  - {id: 7, parts: [{relation: y = x}, {relation: y = 2*x}]}
  - {id: 8, status: lost, meaning: The cut-off frequency}
tables:
  - id: table1
    file: table1.csv
    columns: {site: {meaning: place, type: text}, level: {meaning: level, unit: dB}}
    flags: {weak: too weak to measure}
checks:
  - {id: period, kind: follows, equation: 3, from: [1, 2], eliminate: [f]}
"""


@dataclass
class Run:
    status: int
    out: str
    err: str

    def json(self):
        return json.loads(self.out, parse_constant=lambda word: pytest.fail(f"{word} is not JSON"))


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run a command in a folder that holds notes.yaml."""
    monkeypatch.chdir(tmp_path)
    Path("notes.yaml").write_text(NOTES)
    Path("table1.csv").write_text("site,level\nHill,-17.5\n=Bay,[weak]\n")

    def run(command, *words):
        return Run(main([*command.split(), *words]), *capsys.readouterr())

    return run


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Install a plugin, as its module's source and any files beside it, for one test."""
    folder = tmp_path / "site-packages"
    folder.mkdir()
    modules = []

    def install(name, source, **files):
        info = folder / f"{name}_plugin-1.0.dist-info"
        info.mkdir()
        (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}-plugin\nVersion: 1.0\n")
        (info / "entry_points.txt").write_text(f"[eqarchive]\n{name} = {name}_plugin\n")
        header = "from pathlib import Path\nimport eqarchive\nHERE = Path(__file__).parent\n"
        (folder / f"{name}_plugin.py").write_text(header + source)
        for stem, text in files.items():
            (folder / f"{stem}.yaml").write_text(text)
        modules.append(f"{name}_plugin")
        monkeypatch.syspath_prepend(folder)
        monkeypatch.setenv("PYTHONPATH", str(folder))
        catalogue.installed.cache_clear()

    yield install
    catalogue.installed.cache_clear()
    for module in modules:
        sys.modules.pop(module, None)
