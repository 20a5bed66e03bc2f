import io
import math

import pytest

import eqarchive
from eqarchive.export import write_table_csv

DECLARED = """\
tables:
  - id: t
    file: t.csv
    columns:
      site: {meaning: site, type: text}
      distance: {meaning: path length, unit: km}
      level: {meaning: level, unit: dB}
    flags: {extrapolated: read off a curve, below_noise: too weak}
"""
CLEAN = "site,distance,level\nHill,1198.5,-17.0 [extrapolated]\nBay,2.25,[below_noise]\n"
FORMS = {
    "clean": CLEAN,
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": CLEAN.replace("2.25", '"2,25"'),
    "grouped": CLEAN.replace("1198.5", '"1,198.5"'),
    "grouped with points": CLEAN.replace(",", ";").replace(".", ",").replace("1198", "1.198"),
    "grouped with spaces": CLEAN.replace("1198", "1\u202f198"),
    "raised points": CLEAN.replace(".", "·"),
    "typeset": CLEAN.replace("-", "−").replace("1198.5", "1.1985×10³"),
    "title": "Table 3, level against distance\n\n" + CLEAN,
    "separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "blank rows": CLEAN.replace("\n", "\n\n,,\n"),
    "remark": CLEAN + "# measured in 1963\n",
    "padded": CLEAN.replace(",", " ,  "),
    "trailing commas": CLEAN.replace("\n", ",,\n"),
    "capitals": CLEAN.replace("site,distance", "Site,DISTANCE"),
    "units in the header": CLEAN.replace("distance,level", "distance (km),level [dB]"),
    "another unit": CLEAN.replace("distance", "distance/m")
    .replace("1198.5", "1198500")
    .replace("2.25", "2250"),
    "unit row": CLEAN.replace("level\n", "level\n,km,dB\n"),
    "unit in a cell": CLEAN.replace("2.25", "2250 m"),
    "reordered": "level,site,distance\n-17.0 [extrapolated],Hill,1198.5\n- [below_noise],Bay,2.25\n",
    "row numbers": ",site,distance,level\n0,Hill,1198.5,-17.0 [extrapolated]\n1,Bay,2.25,[below_noise]\n",
}


@pytest.fixture
def table(load, tmp_path):
    def table(text, more="", encoding="utf-8"):
        (tmp_path / "t.csv").write_text(text, encoding=encoding)
        return load(DECLARED + more)["t"]

    return table


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", FORMS)
def test_every_saved_form_reads_the_same(table, form, encoding):
    found = table(FORMS[form], encoding=encoding)
    assert list(found["site"]) == ["Hill", "Bay"]
    assert list(found["distance"]) == [1198.5, 2.25]
    assert found["level"][0] == -17
    assert math.isnan(found["level"][1])
    assert found.column("level").flags == (("extrapolated",), ("below_noise",))


@pytest.mark.parametrize(
    ("rows", "expected"),
    [("A;1,234;0,5", 1.234), ("A;1.234;0,5", 1234), ("A;1,234;0.5", 1234), ("A;0,234;1", 0.234)],
)
def test_other_numbers_settle_a_doubtful_one(table, rows, expected):
    assert table(f"site;distance;level\n{rows}\n")["distance"][0] == expected


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("site;distance;level\nA;1,234;5\n", 2, "ambiguous"),
        ("site;distance;level\nA;1.234;5\n", 2, "ambiguous"),
        ("site,distance,level\nA,1,5,7\n", 2, "quote any cell that holds a comma"),
        ("site,distance,level\nA,1,2\nB,1\n", 3, "2 cells"),
        ("site,distance,level\n\nA,far,2\n", 3, "'far' is not a number"),
        ("site,distance,level\nA,1.2.3,2\n", 2, "not a number"),
        ("site,distance,level\nA,10³,2\n", 2, "not a number"),
        ("site,distance,level\nA,1-2,2\n", 2, "not a number"),
        ("site,distance,level\nA,1e999,2\n", 2, "too large"),
        ("site,distance,level\nA,1,2 [extrapolate]\n", 2, "Did you mean 'extrapolated'?"),
        ("site,distance (kg),level\nA,1,2\n", 2, "different kind of unit"),
        ("site,distanse,level\nA,1,2\n", 1, "Did you mean 'distance'?"),
        ("site,level\nA,2\n", 1, "no column for distance"),
        ("site,distance,level,level\nA,1,2,3\n", 1, "two columns"),
        ('site,distance,level\n"A,1,2\nB,3,4\n', 2, "quote"),
        ("site,distance,level\n", 1, "no rows"),
        ("A,1,2\n", 0, "no header"),
    ],
)
def test_a_fault_is_reported_at_its_line_of_the_csv_file(table, text, line, words):
    with pytest.raises(eqarchive.PaperError) as raised:
        table(text)
    [problem] = raised.value.problems
    assert (problem.file[-5:], problem.line) == ("t.csv", line)
    assert words in problem.message


@pytest.mark.parametrize(
    ("correction", "words"),
    [
        ("row: 3, column: level, source_reads: 1", "no row 3"),
        ("row: 1, column: levl, source_reads: 1", "Did you mean 'level'"),
        ("row: 1, column: level, source_reads: -17", "holds the corrected value"),
    ],
)
def test_a_correction_must_change_a_cell_that_exists(table, correction, words):
    with pytest.raises(eqarchive.PaperError, match=words):
        table(CLEAN, f"    corrections:\n      - {{{correction}}}\n")


def test_a_correction_can_be_undone(table):
    found = table(CLEAN, "    corrections:\n      - {row: 2, column: distance, source_reads: 22.5}\n")
    assert found.status == "corrected"
    assert list(found.as_source_reads(found.corrections[0])["distance"]) == [1198.5, 22.5]


def test_an_exported_table_reads_back_the_same(table):
    first, exported = table(CLEAN), io.StringIO()
    write_table_csv(first, exported)
    assert exported.getvalue().splitlines()[:2] == [
        "site,distance [km],level [dB],level_flags",
        "Hill,1198.5,-17.0,extrapolated",
    ]
    assert table(exported.getvalue()).columns == first.columns


def test_a_data_frame_keeps_units_and_flags(table):
    frame = table(CLEAN).to_pandas()
    assert frame.attrs["units"] == {"distance": "km", "level": "dB"}
    assert list(frame["level_flags"]) == ["extrapolated", "below_noise"]
