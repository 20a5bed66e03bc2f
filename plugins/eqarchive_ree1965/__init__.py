"""The contents of The Radio and Electronic Engineer, volume 30, number 4, October 1965."""

from pathlib import Path

import eqarchive


@eqarchive.hookimpl
def eqarchive_issues() -> list[Path]:
    return [Path(__file__).with_name("issue.yaml")]
