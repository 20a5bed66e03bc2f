from pathlib import Path

import pytest

from eqarchive.site import build_site

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def sampler_site(tmp_path_factory):
    return build_site([str(HERE / "sampler.yaml")], tmp_path_factory.mktemp("sampler") / "site").parent


@pytest.fixture
def notes(tmp_path):
    """A small paper file that a test may edit."""
    path = tmp_path / "notes.yaml"
    path.write_text(
        """format: 1
id: notes
title: Notes
symbols:
  x: {meaning: a number, range: [1, 2], latex: \\xi}
  y: {meaning: another number, range: [1, 4]}
equations:
  - {id: 1, meaning: A square., relation: y = x^2}
  - {id: 2, meaning: A cube., relation: y = x^3}
  - {id: 3, meaning: A double., relation: y = 2*x}
examples:
  - {equation: 1, given: {x: 3}, expect: 9}
"""
    )
    return path
