"""A file of inputs and a paper's table give the clean result, or a message that names the cause."""

import datetime
import io
import math
import sys
from pathlib import Path

import openpyxl
import pytest

import eqarchive
from eqarchive.cli import main
from eqarchive.cli.arguments.csvinputs import read_columns
from eqarchive.reading.csvfile import read_sheet
from eqengine.errors import EquationWarning
from eqengine.expr.variables import Variable

SYMBOLS = {"I": Variable("I", unit="A"), "R": Variable("R", unit="ohm")}
CLEAN = {"I": [1, 2], "R": [1000, 2500]}
TABLE = """{format: 1, id: a, title: A, tables: [{id: t, file: in.csv, flags: {a: a flag}, columns: {%s
I: {meaning: I, unit: A}, R: {meaning: R, unit: ohm}}}]}"""
pytestmark = pytest.mark.filterwarnings("ignore:.*the column .* is not used")


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def inputs(text, names="IR"):
    Path("in.csv").write_text(text, "utf-8")
    return read_columns(Path("in.csv"), {name: SYMBOLS[name] for name in names}, words=False)


def table(text):
    Path("in.csv").write_text(text, "utf-8")
    Path("a.yaml").write_text(TABLE % ("site: {meaning: s, type: text}," if "site" in text else ""))
    return {name: list(eqarchive.load("a.yaml")["t"][name]) for name in SYMBOLS}


@pytest.mark.parametrize("read", [inputs, table])
@pytest.mark.parametrize(
    "text",
    [
        "I,R\n1,1000\n# range changed, probe moved\n#9,90\n#NOTE! hot, wet\n####\n2,2500\n",
        'I,R\n# a 5" dish,"big\n1,1000\n# the, "other\n2,2500\n',
        "site,I,R\na,1,1000\n# b,3,4\n#c,3,4\nd,2,2500\n",
        "site,I,R\n#1,1,1000\n#2,2,2500\n",
        "site,I,R\n#1,1,1000\nspare,2,2500\n",
        "site,I,R\n1,1,1000\n#2,3,4\n3,2,2500\n",
        "#,I,R\n1,1,1000\n2,2,2500\n",
        "# I,R\n1.0e+00,1.0e+03\n2.0e+00,2.5e+03\n",
        "# I against R\n# I R\n1.0e+00 1.0e+03\n2.0e+00 2.5e+03\n",
        "# I,R\n# mA,kohm\n1000,1\n2000,2.5\n",
        "I (mA)  R (kohm)\n1000    1\n2000    2.5\n",
        "# I,R\nR,I\n1000,1\n2500,2\n",
        "# setting: 0\n" * 1500 + "I,R\n1,1000\n2,2500\n",
        "setting,on\n" * 1000 + "I,R\n1,1000\n2,2500\n",
        "Model,X1\nI,5,R,7\n\nI,R\n1,1000\n2,2500\n",
        "mA,kohm\nI,R\n1000,1\n2000,2.5\n",
        "site,I,R\nhh:mm,mA,kohm\n12:00,1000,1\n12:01,2000,2.5\n",
        "I (A),R\nA,[kohm]\n1,1\n2,2.5\n",
        "I,R\n-------,--\n1,1000\n2,2500\n",
        "| I | R |\n|:--|--:|\n| 1 | 1000 |\n| 2 | 2500 |\n",
        'I,R,site\n1,1000,"first, line\nsecond"\n2,2500,\n',
        'site,I,R\n"first, line\nsecond",1,1000\nb,2,2500\n',
        "I,R\n1,1000,\n2,2500,\n",
        "I,R\nsqrt(1),10^3\n2*pi/pi,2.5 kohm\n",
    ],
    ids=lambda text: text[:30],
)
def test_every_saved_form_reads_the_same(read, text):
    assert read(text) == CLEAN


@pytest.mark.parametrize("read", [inputs, table])
@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        *((cell, "negative") for cell in ("(1.25)", "(1.25 mA)", "1.25-")),
        *((cell, "date") for cell in ("2024-01-05", "1-2", "1/2/2024", "1/02", "5.1.2024", "5-Jan", "12:30")),
        ("=A1*2", "formula"),
        ("#DIV/0!", "fault"),
        ("1+2", "not a number"),
        ("1e999", "too large"),
    ],
)
def test_a_cell_that_is_no_number_is_refused(read, cell, cause):
    with pytest.raises(eqarchive.PaperError, match=f"in.csv:3: I: .*{cause}"):
        read(f"I,R\n1,1\n{cell},1\n")


def test_a_fraction_is_read_in_inputs_with_a_warning_and_refused_in_a_table():
    text = "I,R (kohm)\n1/3,1\n-22/7,1.5/2\n"
    with pytest.warns(EquationWarning, match="is read as a fraction"):
        assert inputs(text) == {"I": [1 / 3, -22 / 7], "R": [1000, 750]}
    with pytest.raises(eqarchive.PaperError, match=r"in.csv:2: I: .*date"):
        table(text)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("R\tlevel\n1.000\t0,5\n2.500\t1,25\n", [1000, 2500]),
        ('R,level\n"1,000",0.5\n"2,500",1.25\n', [1000, 2500]),
        ("R\tday\n1.000\t01.02.2024\n2.500\t02.02.2024\n", [1, 2.5]),
        ("Model,X1\nR,1000\nPoints,2\n\nR,level\n1,3\n2,4\n", [1, 2]),
        ("R,auto\nPoints,2\nR,level,note\n1,3,\n2,4,\n", [1, 2]),
        ("R,auto\nMode,2\nR,level,note\n1,3,\n2,4,\n", [1, 2]),
        ("R\n(1+2j)\n3j\n", [1 + 2j, 3j]),
        ("R (kohm)\npi\n1+2j\n", [pytest.approx(1000 * math.pi), 1000 + 2000j]),
    ],
)
def test_one_column_among_others(text, values):
    assert inputs(text, "R") == {"R": values}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("R,note\n1,500,\n2,500,\n", ":2: this row has 3 cells"),
        ('R\n100\n""\n300\n', ":3: R has no value"),
        ('R,note\n1,"\n2,"\n3,x\n', ":2: a quote"),
        ("R (ohm)\nkohm\n1\n", ":2: R is in kohm here, but in ohm"),
        ("setting,on\n" * 1001 + "R\n1\n", "at most 1,000 rows"),
    ],
    ids=lambda text: text[:30],
)
def test_a_row_that_could_be_misread_is_refused(text, words):
    with pytest.raises(eqarchive.PaperError, match=words):
        inputs(text, "R")


@pytest.mark.parametrize(
    ("read", "text", "words", "rows"),
    [
        (inputs, "site,I,R\na,1,2\nb,1,2\nTotal,2,4\nMean,1,2\n", "left out", 2),
        (inputs, "I,R\n1,2\nTotal:,2\n", "left out", 1),
        (table, "site,I,R\na,1,2\nTotal,1,2\n", "read as data", 2),
        (table, "site,I,R\na,1,2\n-,-,-\n", "dashes", 2),
        (table, "site,I,R\n,-,-\na,1,2\n", "dashes", 2),
        (table, "I,R,site\n1,500,7,\n", "4 cells", 1),
        (inputs, "mA,kohm\n\nI,R\n1,2\n", "units are not used", 1),
        (inputs, "I,5\nR\n1\n", "I stands above the header", 1),
        (inputs, "7,8\nI,R\n1,2\n", "numbers stand above", 1),
    ],
)
def test_a_doubtful_row_is_mentioned(read, text, words, rows):
    with pytest.warns(EquationWarning, match=words):
        assert len(read(text)["R"]) == rows


def test_a_row_of_flags_is_not_a_row_of_units_and_a_gap_under_a_unit_is_a_gap():
    assert len(table("site,I,R\nx,[a],[a]\ny,1,2\n")["I"]) == 2
    assert table("I,R\nmA,kohm\n,1\n1,2\n")["R"] == [1000, 2000]


def test_a_header_in_capitals_does_not_turn_milli_into_mega():
    columns = {"current": Variable("current", unit="A")}
    with pytest.raises(eqarchive.PaperError, match="MA may mean mA"):
        read_sheet("CURRENT (MA)\n1\n", "in.csv", columns, 9)
    for text in ("current (MA)", "Current (MA)", "CURRENT (A)"):
        assert read_sheet(f"{text}\n1\n", "in.csv", columns, 9).rows == [(2, ["1"])]


def test_the_limit_counts_rows_of_data_only():
    assert len(read_sheet("R\nohm\n1\n2\n", "in.csv", SYMBOLS, 2).rows) == 2
    with pytest.raises(eqarchive.PaperError, match=r":4: .*limit of 2"):
        read_sheet("R\n1\n2\n3\n", "in.csv", SYMBOLS, 2)


def workbook(*sheets, symbols=SYMBOLS, formats=()):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Run {number}") if number else book.active
        for row in rows:
            sheet.append(row)
    for place, form in formats:
        book.active[place].number_format = form
    book.save("in.xlsx")
    return read_columns(Path("in.xlsx"), symbols, words=False)


def test_a_workbook_is_read_by_the_same_rules():
    rows = [
        ["Bench notes"],
        [],
        ["I (mA)", "R", "note"],
        [1.234, "2,5 kohm", "two\nlines"],
        [],
        [2000, "1.000"],
    ]
    assert workbook([["About"]], rows) == {"I": [0.001234, 2], "R": [2500, 1000]}
    ratio = {"k": Variable("k", unit="%")}
    assert workbook([["k"], [0.125]], symbols=ratio, formats=[("A2", "0.0%")]) == {"k": [12.5]}
    with pytest.warns(EquationWarning, match="'Sheet' is read, and not 'Run 1'"):
        assert workbook([["R"], [1]], [["R"], [2]]) == {"R": [1]}


@pytest.mark.parametrize(
    ("cell", "words"), [(datetime.date(2024, 1, 5), "date"), ("=1+1", "formula"), (None, "no value")]
)
def test_a_workbooks_bad_cell_is_named_by_sheet_and_row(cell, words):
    with pytest.raises(eqarchive.PaperError, match=rf"in.xlsx\[Sheet\]:3: .*{words}"):
        workbook([["R"], [1], [cell], [3]])


def test_a_damaged_workbook_is_refused():
    workbook([["R"], [1]])
    Path("in.xlsx").write_bytes(Path("in.xlsx").read_bytes()[:-30])
    with pytest.raises(eqarchive.PaperError, match="workbook cannot be read"):
        read_columns(Path("in.xlsx"), SYMBOLS, words=False)


def test_csv_is_written_as_utf8_whatever_the_code_page(monkeypatch):
    Path("a.yaml").write_text(
        "{format: 1, id: a, title: A, equations: [{id: 1, relation: y = x}],"
        " symbols: {x: {meaning: x, unit: Ω}, y: {meaning: y, unit: Ω}}}",
        "utf-8",
    )
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(written := io.BytesIO(), "cp1252"))
    assert main(["eval", "a.yaml:1", "x=1,2,3", "--csv"]) == 0
    assert written.getvalue().decode().startswith("x [Ω],y [Ω]")
