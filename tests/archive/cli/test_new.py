"""new and schema. tests/test_tutorial.py installs the result with pip."""

import json
import math
import re
import sys
import tomllib
from pathlib import Path

import pytest

import eqarchive

pytestmark = pytest.mark.slow

PLUGINS_PAGE = Path(__file__).parents[3] / "docs/plugins.md"


@pytest.mark.parametrize(
    ("name", "package"), [("a/b/Smith-1964", "eqarchive_smith_1964"), ("no", "eqarchive_no")]
)
def test_the_last_part_of_the_name_is_the_papers_id(run, name, package):
    assert run(f"new {name}").status == 0
    project = tomllib.loads(Path(name, "pyproject.toml").read_text())["project"]
    assert project["entry-points"]["eqarchive"] == {Path(name).name: package}
    assert eqarchive.load(Path(name, package, "paper.yaml")).id == Path(name).name
    assert json.loads(Path(name, "paper.schema.json").read_text()) == run("schema").json()


@pytest.mark.parametrize(
    "name", ["kept", "link", "pearson", "Pearson", "ree1965", "1st", "a b", "a.b", "..", "é"]
)
def test_a_name_that_is_taken_or_unusable_changes_nothing(run, name):
    Path("kept").mkdir()
    Path("kept/README.md").write_text("mine")
    Path("link").symlink_to("nowhere")
    before = sorted(Path().rglob("*"))
    done = run("new", name)
    assert (done.status, "unexpected" in done.err) == (2, False)
    assert (sorted(Path().rglob("*")), Path("kept/README.md").read_text()) == (before, "mine")


def test_the_manuals_model_and_figure_work_in_a_new_plugin(run, install, monkeypatch, request):
    run("new tuned")
    blocks = re.findall(r"^```(?:yaml|python)\n(.*?)^```$", PLUGINS_PAGE.read_text("utf-8"), re.M | re.S)
    for name, block in zip(("paper.yaml", "calculators.py", "__init__.py"), blocks[:3], strict=True):
        with Path("tuned/eqarchive_tuned", name).open("a", encoding="utf-8") as file:
            file.write(block)
    monkeypatch.syspath_prepend(Path("tuned").resolve())
    request.addfinalizer(
        lambda: [sys.modules.pop(f"eqarchive_tuned{end}", None) for end in ("", ".calculators")]
    )
    install("tuned", "from eqarchive_tuned import *")

    band = run("eval tuned:tuning_range L=250uH C_min=50pF C_max=500pF --unit kHz --json").json()["value"]
    assert band["lowest"] == pytest.approx(1e-3 / math.tau / math.sqrt(250e-6 * 500e-12))
    [panel] = eqarchive.get("tuned:tuning_curve").content()
    assert panel.series[0].y[[0, -1]] == pytest.approx([1.4, 0.45], rel=0.02)


def test_the_manuals_derived_equation_works_in_a_new_plugin(run, install, monkeypatch, request):
    run("new tuned")
    section = PLUGINS_PAGE.read_text("utf-8").partition("## An equation from SymPy")[2]
    declared, code = re.findall(r"^```\w+\n(.*?)^```$", section, re.M | re.S)[:2]
    file = Path("tuned/eqarchive_tuned/paper.yaml")
    file.write_text(file.read_text("utf-8").replace("\nequations:\n", f"\n{declared}"), "utf-8")
    monkeypatch.syspath_prepend(Path("tuned").resolve())
    request.addfinalizer(lambda: sys.modules.pop("eqarchive_tuned", None))
    hook = "import eqarchive\neqarchive_equations = eqarchive.hookimpl(lambda: [sensitivity])"
    install("tuned", f"from eqarchive_tuned import *\n{code}{hook}")

    slope = run("eval tuned:sensitivity L=1 C=4 --json").json()["value"]
    assert slope == pytest.approx(-1 / (32 * math.pi))
