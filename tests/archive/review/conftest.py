import pytest

from eqarchive.manuscript import read
from eqarchive.review import review


@pytest.fixture
def reviewed(tmp_path):
    """Review displays, each after the words "Then we have". A line that ends in a colon is prose instead."""

    def run(*lines):
        text, prose = [], "Then we have"
        for line in lines:
            if line.endswith(":"):
                prose = line
            else:
                text.append(f"{prose} \\[ {line} \\]")
                prose = "Then we have"
        path = tmp_path / "notes.tex"
        path.write_text("\n".join(text), "utf-8")
        return review(read(path))

    return run
