import textwrap

import pytest

import eqarchive

HEAD = """\
format: 1
id: notes
title: Notes
symbols:
  f: {meaning: frequency, unit: Hz, assume: positive, range: [1e6, 1e9]}
  c: {meaning: speed of light, unit: m/s, value: 299792458}
  wavelength: {meaning: wavelength, unit: m, assume: positive, range: [0.3, 300]}
  T: {meaning: period, unit: s, assume: positive, range: [1e-9, 1e-6]}
  x: {meaning: a number, range: [0.1, 1]}
  y: {meaning: another}
  n: {meaning: a whole number, assume: positive integer, range: [1, 9]}
equations:
  - {id: 1, relation: wavelength = c / f}
  - {id: 2, relation: f * T = 1, subject: T}
"""


@pytest.fixture
def write(tmp_path):
    """Write a paper that goes on from the two equations above, and return its path."""

    def write(rest=""):
        path = tmp_path / "notes.yaml"
        more_equations = rest.lstrip().startswith("-")
        path.write_text(
            HEAD + (rest if more_equations else textwrap.dedent(rest)).removeprefix("\n"), "utf-8"
        )
        return path

    return write


@pytest.fixture
def results(write):
    return lambda rest: {result.id: result for result in eqarchive.check(write(rest))}
