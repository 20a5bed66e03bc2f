import pytest

import eqarchive
from eqarchive.checking.errata import find_errata
from eqarchive.checking.jobs import outcomes

pytestmark = pytest.mark.slow

ERRATUM = """
  - {id: 3, relation: wavelength = %s, source_reads: wavelength = %s}
checks:
  - {id: period, kind: follows, equation: 3, from: [1, 2], eliminate: [f]}
"""


def test_an_erratum_is_refuted_by_the_check_that_passes_its_correction(write):
    paper = eqarchive.load(write(ERRATUM % ("c*T", "2*c*T")))
    (erratum,) = find_errata(paper)
    (result,) = erratum.results
    assert (erratum.id, erratum.source_reads, erratum.established) == ("notes:3", "wavelength = 2*c*T", True)
    assert (result.verdict, result.twin) == ("refuted", "period")
    assert float(result.counterexample.right) == pytest.approx(2 * float(result.counterexample.left))


def test_a_source_reading_that_is_right_is_not_an_erratum(results):
    assert not results(ERRATUM % ("c*T", "T*c"))["3.source"].ok


def test_a_wrong_correction_establishes_nothing(results):
    found = results(ERRATUM % ("3*c*T", "2*c*T"))
    assert (found["period"].ok, found["3.source"].ok) == (False, False)


def test_a_claim_marked_as_not_holding_is_in_order_only_if_refuted(results):
    found = results("""
    checks:
      - {id: wrong, kind: identity, relation: x^2 = x, holds: false, reason: squares differ}
      - {id: right, kind: identity, relation: x + x = 2*x, holds: false, reason: a mistake}
      - {id: open, kind: identity, relation: x = 1/(x - x), holds: false, reason: no value}
    """)
    assert [found[name].ok for name in ("wrong", "right", "open")] == [True, False, False]


def test_a_circular_derivation_is_refused_with_its_line(write):
    path = write("""
    checks:
      - {id: there, kind: follows, equation: 1, from: [2]}
      - {id: back, kind: follows, equation: 2, from: [1]}
    """)
    with pytest.raises(eqarchive.PaperError, match=r"notes.yaml:1[67]: the derivation is circular"):
        eqarchive.load(path)


def test_an_example_must_be_right_to_its_last_digit(results):
    found = results("""
    examples:
      - {id: right, equation: 1, given: {f: 427 Mc/s}, expect: 70.2 cm}
      - {id: wrong, equation: 1, given: {f: 427 Mc/s}, expect: 70.3 cm}
      - {id: solved, equation: 2, given: {T: 4 ns}, solve: f, expect: 250 MHz}
    """)
    assert [found[name].ok for name in ("right", "wrong", "solved")] == [True, False, True]
    assert found["wrong"].measured["difference"] == "-0.091 cm (0.13%)"


def test_an_example_must_name_the_root_that_solve_gives(results):
    found = results("""
  - {id: 3, relation: y = sin(x)}
examples:
  - {id: first, equation: 3, given: {y: 0.5}, solve: x, expect: 0.5236}
  - {id: second, equation: 3, given: {y: 0.5}, solve: x, expect: 2.618}
""")
    assert (found["first"].ok, found["second"].verdict) == (True, "refuted")


def test_the_root_of_a_polynomial_in_large_numbers_is_found_at_the_first_stage(write):
    path = write("""
  - {id: 3, relation: (f/c)^6 - (f/c)^4/3 = x/7}
examples:
  - {id: root, equation: 3, given: {x: 14/3}, solve: f, expect: 2.997925e8}
""")
    paper = eqarchive.load(path)
    assert [outcome.verdict for outcome in outcomes(paper, paper.checks["root"])] == ["supported"] * 2


@pytest.mark.parametrize(("value", "ok"), [("n", True), ("1", False)])
def test_a_declared_limit_is_checked_unasked(results, value, ok):
    found = results(f"""
  - id: 3
    relation: y = sin(n*x - n/2)/(x - 1/2)
    removable: [{{when: x = 1/2, value: {value}, variable: x}}]
""")
    assert found["3.limit"].ok is ok


def test_a_table_relation_names_the_row_that_fails(results, tmp_path):
    (tmp_path / "t.csv").write_text("f,length\n100,3.00\n200,\n300,1.10\n")
    found = results("""
    tables:
      - {id: t, file: t.csv, columns: {f: {meaning: f, unit: MHz}, length: {meaning: l, unit: m}}}
    checks:
      - {id: rows, kind: table, table: t, equation: 1, columns: {f: f, wavelength: length}, atol: 0.005}
    """)
    assert found["rows"].counterexample.point["row"] == "3"


def test_an_item_selects_the_checks_that_cover_it(write):
    path = write(ERRATUM % ("c*T", "2*c*T"))
    assert {result.id for result in eqarchive.check(f"{path}:2")} == {"period", "2.dimensions"}


def test_a_mistyped_check_gets_a_suggestion(write):
    with pytest.raises(eqarchive.NotFound, match="notes:period"):
        eqarchive.check(f"{write(ERRATUM % ('c*T', '2*c*T'))}:perod")


def test_after_an_edit_only_what_it_touches_is_checked_again(write, tmp_path):
    cache = tmp_path / "cache"
    first = eqarchive.check(write(ERRATUM % ("c*T", "2*c*T")), cache=cache)
    assert eqarchive.check(write(ERRATUM % ("c*T", "2*c*T")), cache=cache) == first
    before = set(cache.iterdir())
    edited = eqarchive.check(write(ERRATUM % ("c*T/2", "2*c*T")), cache=cache)
    assert [result.id for result in edited if not result.ok] == ["period", "3.source"]
    assert len(set(cache.iterdir()) - before) == 4  # those two, a diagnosis, and the dimensions of (3)
