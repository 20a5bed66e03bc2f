"""Reference values for the bundled papers, computed apart from this package.

They are model-labelled, and the script that made them is not kept. test_bundled_accuracy.py recomputes every
equation in mpmath, and each paper's own tests hold its models to independent methods.
"""

import json
from pathlib import Path

import numpy as np
import pytest

import eqarchive


def read(path):
    def number(record):
        return complex(record["re"], record["im"]) if record.keys() == {"re", "im"} else record

    return json.loads(path.read_text("utf-8"), object_hook=number)


FILES = [read(path) for path in sorted(Path(__file__).with_name("cases").glob("*.json"))]


def test_every_bundled_paper_has_cases():
    assert {file["paper"] for file in FILES} == {"chatterjee", "fenby", "mallik", "npl", "pearson", "stark"}


@pytest.mark.parametrize("id", [f"{file['paper']}:{entry}" for file in FILES for entry in file["entries"]])
def test_every_promised_entry_exists_and_has_a_reference_value(id):
    assert id in {case["call"] for file in FILES for case in file["cases"]}
    assert isinstance(eqarchive.get(id), eqarchive.Equation | eqarchive.Model)


@pytest.mark.parametrize("case", [case for file in FILES for case in file["cases"]], ids=lambda c: c["call"])
def test_the_reference_value_is_reproduced(case):
    entry = eqarchive.get(case["call"])
    got = entry.solve(case["solve"], **case["args"]) if "solve" in case else entry(**case["args"])
    got = getattr(got, case["field"]) if "field" in case else got
    assert np.shape(got) == np.shape(case["expect"])
    np.testing.assert_allclose(got, case["expect"], rtol=case["rtol"], atol=case.get("atol", 0))
