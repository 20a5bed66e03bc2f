"""The manual's explorer, in an installed plugin."""

import json
import math
import re
from pathlib import Path

import pytest

from eqarchive.site.content import paper_assets

pytestmark = pytest.mark.slow

MANUAL = (Path(__file__).parents[3] / "docs/plugins.md").read_text("utf-8")
DECLARED = re.search(r"```yaml\n(models:.*?)figures:", MANUAL, re.DOTALL)[1]
CODE = "".join(re.findall(r"```python\n# eqarchive_tuned/\w+\.py\n(.*?)```", MANUAL, re.DOTALL))
PAPER = """\
format: 1
id: tuned
title: A tuned circuit
symbols:
  f: {meaning: frequency, unit: Hz, assume: positive}
  L: {meaning: inductance, unit: H, assume: positive}
  C: {meaning: capacitance, unit: F, assume: positive}
equations:
  - {id: 3, relation: f = 1/(2*pi*sqrt(L*C))}
"""
HOOKS = """
eqarchive_papers = eqarchive.hookimpl(lambda: {"tuned": HERE / "paper.yaml"})
eqarchive_models = eqarchive.hookimpl(lambda: [tuning_range])
eqarchive_explorers = eqarchive.hookimpl(lambda: [%s])
"""


def test_it_is_built_once_and_then_taken_from_the_cache(run, install, monkeypatch):
    install("tuned", CODE + HOOKS % "TUNING", paper=PAPER + DECLARED)
    assert run("build tuned --out out").status == 0
    assert 'data-explorer="tuned:tuning_range"' in Path("out/papers/tuned/tuning_range.html").read_text(
        "utf-8"
    )
    script = Path("out/papers/tuned/tuning_range~explorer.js").read_text("utf-8")
    [[_, kilohertz]] = json.loads(script.partition("=")[2].rstrip(";\n"))["frames"][-1]["readings"]
    assert kilohertz == pytest.approx(1e-3 / (2 * math.pi * math.sqrt(400e-6 * 50e-12)), rel=1e-3)

    jobs = []
    monkeypatch.setattr(paper_assets.Pool, "run", lambda self, function, given: jobs.extend(given) or ())
    assert (run("build tuned --out out").status, jobs) == (0, [])


def test_a_bad_declaration_stops_the_build_and_names_the_plugin(run, install):
    explorer = 'Explorer("tuning_range", view, [Control("L", "Coil", [1, 2], start=3)])'
    install("tuned", CODE + HOOKS % explorer, paper=PAPER + DECLARED)
    done = run("build tuned --out out")
    assert done.status == 1
    assert "plugin 'tuned': eqarchive_explorers: the control 'L' starts at 3" in done.err
    assert not Path("out").exists()
