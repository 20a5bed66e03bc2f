import pytest

import eqarchive

HEAD = """\
format: 1
id: notes
title: Notes
symbols:
  x: {meaning: a length, unit: m, range: [1, 2]}
  y: {meaning: another, unit: m, range: [1, 2]}
"""


@pytest.fixture
def load(tmp_path):
    """Load bytes as a whole file, or text as what follows the six lines of HEAD."""

    def load(content):
        path = tmp_path / "notes.yaml"
        path.write_bytes(content if isinstance(content, bytes) else (HEAD + content).encode())
        return eqarchive.load(path)

    return load


@pytest.fixture
def problems(load):
    """The line and message of each problem in a file."""

    def problems(content):
        with pytest.raises(eqarchive.PaperError) as raised:
            load(content)
        return [(problem.line, problem.message) for problem in raised.value.problems]

    return problems
