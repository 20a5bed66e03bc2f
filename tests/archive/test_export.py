import csv
import io
import json

import numpy as np
import pytest

from eqarchive.export import jsonable, write_csv


def written(*cells):
    file = io.StringIO()
    write_csv(["=heading"], [cells], file)
    return list(csv.reader(io.StringIO(file.getvalue())))


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t=1", "-1+1"])
def test_text_that_a_spreadsheet_would_run_is_defused(text):
    assert written(text) == [["'=heading"], [f"'{text}"]]


def test_numbers_are_left_alone_with_every_digit():
    assert written(-0.1 - 0.2, "-17.0", "+1e-3", np.float64(2.5), np.nan, None)[1] == [
        *("-0.30000000000000004", "-17.0", "+1e-3", "2.5", "", "")
    ]


def test_json_is_strict():
    value = {"a": np.array([1.5, np.nan, np.inf]), "b": (1 - 2j, np.bool_(True))}
    assert json.loads(json.dumps(jsonable(value), allow_nan=False)) == {
        "a": [1.5, None, None],
        "b": [{"re": 1, "im": -2}, True],
    }
