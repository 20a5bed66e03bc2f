"""Steps of derivations from textbook physics, which `follows` must judge with no hints."""

import json
import re
from pathlib import Path

import pytest

import eqarchive
from eqarchive.checking.jobs import outcomes

BLOCKS = Path(__file__).with_name("derivation_steps.txt").read_text().split("\n\n")[1:]
STEPS = {block.splitlines()[0]: block.splitlines()[1:] for block in BLOCKS}
WANTED = {
    "true": {"proved", "supported"},
    "false": {"refuted"},
    "inconsistent": {"undecided"},
    "open": {"undecided"},
}


def paper_of(lines, folder, **keys):
    relations = " ".join(line.split(": ")[-1] for line in lines if "=" in line)
    names = re.findall(r"\b(?!(?:j|pi)\b)[A-Za-z]\w*\b(?![(\[])", relations)
    symbols = {name: {"meaning": name} for name in names}
    equations, checks = [], []
    for line in lines:
        key, _, text = line.rpartition(": ")
        if not key:
            equations.append({"id": len(equations) + 1, "relation": text})
        elif key in WANTED:
            premises = [equation["id"] for equation in equations]
            check = {"id": f"{key}-{len(checks)}", "kind": "follows", "relation": text, "from": premises}
            checks.append(check | keys)
        else:
            for word in text.split():
                name, *arguments = re.findall(r"\w+", word)
                symbols = {each: {"meaning": each} for each in (name, *arguments)} | symbols
                facts = {"functions": {"of": arguments}, "vector": {"vector": True}, "indexed": {key: True}}
                symbols[name] |= facts.get(key, {"assume": key})
    content = {"format": 1, "id": "step", "title": "A step"}
    path = folder / "step.yaml"
    path.write_text(json.dumps(content | {"symbols": symbols, "equations": equations, "checks": checks}))
    return eqarchive.load(path)


def first_outcomes(name, folder, **keys):
    paper = paper_of(STEPS[name], folder, **keys)
    return {spec.id: next(outcomes(paper, paper.checks[spec.id])) for spec in paper.file.checks}


@pytest.mark.slow
@pytest.mark.parametrize("name", STEPS)
def test_a_step_and_its_false_twin_get_their_verdicts(name, tmp_path):
    for check, outcome in first_outcomes(name, tmp_path).items():
        truth = check.split("-")[0]
        assert outcome.verdict in WANTED[truth], outcome.summary
        assert ("inconsistent" in outcome.summary) == (truth == "inconsistent")


def test_the_steps_say_which_premise_was_differentiated(tmp_path):
    outcome = first_outcomes("Cauchy and Riemann", tmp_path)["true-0"]
    assert any("cross-derivatives of" in step.words for step in outcome.steps)


def test_a_counterexample_gives_the_derivatives_and_meets_the_premises(tmp_path):
    point = first_outcomes("sliding ladder", tmp_path)["false-1"].counterexample.point
    x, y, u, v = (float(point[form.format(f)]) for form in ("{}(t)", "Derivative({}(t), t)") for f in "xy")
    assert x * u == pytest.approx(-y * v)


def test_eliminate_overrides_the_choice(tmp_path):
    outcome = first_outcomes("Atwood's machine", tmp_path, eliminate=["m_1", "m_2"])["true-0"]
    assert [step.words for step in outcome.steps if step.words.startswith("Solve")] == [
        "Solve (2) for m_2",
        "Solve (1) for m_1",
    ]
