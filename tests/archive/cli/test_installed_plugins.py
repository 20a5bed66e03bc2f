"""A plugin appears wherever the bundled papers do, and a broken one stops nothing else."""

import pickle
from pathlib import Path

import pytest

import eqarchive

pytestmark = pytest.mark.slow

PAPER = """\
format: 1
id: {id}
title: A plugin's paper
symbols:
  a: {{meaning: side, unit: m, assume: positive, range: [1, 2]}}
  area: {{meaning: area, unit: m^2, range: [1, 4]}}
  sides: {{meaning: each side, unit: m}}
  shape: {{meaning: square or triangle}}
equations:
  - {{id: 1, relation: area = a^2}}
"""
MODEL = """\
models:
  - {id: tile, returns: [area, sides]}
"""
OFFER = """
@eqarchive.hookimpl
def eqarchive_papers():
    return {{{id!r}: HERE / "{file}.yaml"}}
"""
FUNCTIONS = """
from dataclasses import dataclass

@dataclass(frozen=True)
class Tile:
    area: float
    sides: list

def tile(a, shape="square"):
    if a > 10:
        raise eqarchive.NoSolution("no tile is so large")
    return Tile(a * a, [a] * 4) if shape == "square" else Tile(3**0.5 / 4 * a * a, [a] * 3)

@eqarchive.hookimpl
def eqarchive_models(paper):
    return [tile]
"""
SOUND = OFFER.format(id="faulty", file="faulty")
BROKEN = {
    "import error": ("import not_installed_anywhere", "not_installed_anywhere"),
    "syntax error": ("def (:", "SyntaxError"),
    "exit": ("raise SystemExit(0)", "SystemExit"),
    "misspelt hook": (
        SOUND.replace("eqarchive_papers", "eqarchive_paper"),
        "Did you mean 'eqarchive_papers'?",
    ),
    "no decorator": (SOUND.replace("@eqarchive.hookimpl", ""), "@eqarchive.hookimpl"),
    "wrong argument": (SOUND.replace("papers()", "papers(folder)"), "folder"),
    "wrong result": (SOUND.replace("'faulty':", ""), "must return a dict"),
    "failing hook": (SOUND.replace("HERE", "THERE"), "NameError"),
    "nothing offered": ("", "offers nothing"),
    "clashing id": (OFFER.format(id="pearson", file="faulty"), "already belongs to plugin 'pearson'"),
    "clash but for case": (OFFER.format(id="Pearson", file="faulty"), "already belongs"),
    "unusable id": (OFFER.format(id="../up", file="faulty"), "cannot be a paper's id"),
    "bad YAML": (SOUND, "faulty.yaml:1:"),
    "missing file": (OFFER.format(id="faulty", file="absent"), "no such file"),
}


@pytest.fixture
def tiles(install):
    source = OFFER.format(id="tiles", file="tiles") + FUNCTIONS + "print('loaded')\n"
    install("tiles", source, tiles=PAPER.format(id="tiles") + MODEL)


@pytest.mark.usefixtures("tiles")
class TestASoundPlugin:
    def test_it_is_listed_found_and_checked(self, run):
        assert "tiles:tile" in [item["id"] for item in run("list --json").json()]
        assert "tiles:1" in run("search plugin").out
        assert run("check tiles").status == 0

    def test_a_model_takes_words_and_units_and_gives_a_record(self, run):
        found = run("eval tiles:tile a=200cm shape=triangle --json").json()
        assert found["value"] == {"area": pytest.approx(3**0.5), "sides": [2, 2, 2]}
        assert found["unit"] == {"area": "m^2", "sides": "m"}
        assert run("eval tiles:tile a=2 --field area --unit cm^2").out == "area = 40000 cm^2\n"

    def test_a_models_list_is_never_taken_for_a_column_of_the_sweep(self, run):
        Path("in.csv").write_text("a,shape\n1,square\n2,triangle\n20,square\n")
        done = run("eval tiles:tile -i in.csv --field sides --csv")
        assert done.out.splitlines()[1:] == [
            "1.0,square,1.0,1.0,1.0,1.0",
            "2.0,triangle,2.0,2.0,2.0,",
            "20.0,square,,,,",
        ]
        assert "1 of 3 rows have no value" in done.err

    def test_its_model_pickles(self):
        assert pickle.loads(pickle.dumps(eqarchive.get("tiles:tile")))(a=3).area == 9


@pytest.mark.parametrize("fault", BROKEN)
def test_a_broken_plugin_is_named_and_the_rest_work(run, install, fault):
    source, words = BROKEN[fault]
    install("faulty", source, faulty="format: [")
    done = run("list --json")
    assert done.status == 0
    assert "warning: plugin 'faulty' is broken" in done.err
    assert words in done.err
    assert "pearson:1" in [item["id"] for item in done.json()]


@pytest.mark.parametrize("command", ["check tiles", "build tiles"])
@pytest.mark.usefixtures("tiles")
def test_a_broken_plugin_makes_check_and_build_fail(run, install, command):
    install("faulty", BROKEN["import error"][0])
    done = run(command)
    assert done.status == 1
    assert "plugin 'faulty'" in done.err


@pytest.mark.parametrize("command", ["check", "build"])
@pytest.mark.parametrize(
    "text", ["format: [", PAPER.format(id="faulty") + "checks: [{id: a, kind: identity}]"]
)
@pytest.mark.usefixtures("tiles")
def test_a_broken_paper_makes_check_and_build_of_everything_fail(run, install, command, text):
    install("faulty", SOUND, faulty=text)
    catalogue = eqarchive.catalogue.installed()
    catalogue.offers = {id: catalogue.offers[id] for id in ("faulty", "tiles")}
    catalogue.issue_files = {}
    done = run(command)
    assert done.status == 1
    assert "plugin 'faulty' is broken" in done.err


@pytest.mark.usefixtures("tiles")
def test_using_one_paper_does_not_parse_the_others(run, install):
    install("faulty", SOUND, faulty="format: [")
    done = run("eval tiles:1 a=3")
    assert (done.status, done.out) == (0, "area = 9 m^2\n")
    assert "faulty" not in done.err


def test_a_file_is_checked_without_loading_any_plugin(run, install):
    install("faulty", BROKEN["import error"][0])
    done = run("check notes.yaml:3")
    assert (done.status, done.err) == (0, "")


def test_a_missing_model_names_its_plugin_and_hook(run, install):
    install("faulty", SOUND, faulty=PAPER.format(id="faulty") + MODEL)
    assert "plugin 'faulty': eqarchive_models offers no function 'tile'" in run("eval faulty:tile a=1").err
