"""What was written for version 0.1.0 goes on working. interface.json was recorded from that version."""

import inspect
import json
from dataclasses import fields
from operator import attrgetter
from pathlib import Path

import pytest
import typer.main

import eqarchive
from eqarchive.cli.app import app
from eqengine import errors

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "interface.json").read_text("utf-8"))


def missing(released, present):
    return set(released.split()) - set(present)


def spelled(function):
    """Each parameter as ``name=default``, after a star if it must be named."""
    for parameter in inspect.signature(function).parameters.values():
        stars = {parameter.KEYWORD_ONLY: "*", parameter.VAR_KEYWORD: "**"}.get(parameter.kind, "")
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        yield stars + parameter.name + default.replace(" ", "")


def test_every_name_remains():
    assert not missing(RELEASED["names"], eqarchive.__all__)
    assert not missing(RELEASED["errors"], vars(errors))
    result = eqarchive.Result(paper="", id="", kind="", verdict="proved", method="", summary="")
    assert not missing(RELEASED["result_keys"], result.to_json())
    for name, attributes in RELEASED["attributes"].items():
        kind = getattr(eqarchive, name)
        present = (
            dir(eqarchive.paper("npl")) if name == "Paper" else [*dir(kind), *(f.name for f in fields(kind))]
        )
        assert not missing(attributes, present), name


@pytest.mark.parametrize("name", RELEASED["signatures"])
def test_a_function_gains_only_optional_arguments(name):
    old, new = RELEASED["signatures"][name].split(), list(spelled(attrgetter(name)(eqarchive)))
    placed = [parameter for parameter in old if not parameter.startswith("*")]
    assert new[: len(placed)] == placed
    assert set(old) <= set(new)
    assert all("=" in parameter for parameter in set(new) - set(old))


def test_every_command_keeps_its_options():
    commands = typer.main.get_command(app).commands
    for name, options in RELEASED["options"].items():
        assert not missing(options, (flag for option in commands[name].params for flag in option.opts)), name


@pytest.mark.parametrize("name", RELEASED["papers"])
def test_a_bundled_paper_keeps_its_ids_and_arguments(name):
    paper, released = eqarchive.paper(name), RELEASED["papers"][name]
    assert not missing(released["checks"], paper.checks)
    for label, arguments in released["items"].items():
        item = paper[label]
        if arguments is not None:
            assert " ".join(spelled(item)).replace("*", "") == arguments, item.id


@pytest.mark.filterwarnings("error")
def test_an_old_paper_opens_whole_and_means_the_same():
    paper = eqarchive.load(HERE / "old_paper.yaml")
    assert [item.label for item in paper] == [*"1234", "4a", "4b", *"5678"]
    assert not missing("period small 4b.source", paper.checks)
    assert paper["1"](beta=4, det=3) == 11
    assert paper["2"](trace=[5, 7]) == 19
    assert paper["3"](sn="20 dB") == pytest.approx(200)
    assert paper["4a"](f="400 Mc/s") == pytest.approx(2.5e-9, rel=1e-12, abs=0)
    assert paper["5"](x=2, beta=5) == 120
    assert paper["6"](x=0.6) == pytest.approx(0.94)
