from pathlib import Path

import pytest

PAPERS = Path(__file__).with_name("plugins")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Mark the tests whose cost shows in what they use. Any other slow test marks itself."""
    for item in items:
        fixtures = getattr(item, "fixturenames", ())
        if "browser" in fixtures:
            item.add_marker("browser")
        if "browser" in fixtures or "sampler_site" in fixtures or item.path.is_relative_to(PAPERS):
            item.add_marker("slow")
