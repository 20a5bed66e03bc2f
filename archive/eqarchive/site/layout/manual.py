"""Find the manual, which every site includes."""

import re
from pathlib import Path

from eqengine.errors import Error

_PACKAGE = Path(__file__).parents[2]


def manual_folder() -> Path:
    """It is inside an installed package, and beside the source in a checkout."""
    for folder in (_PACKAGE / "manual", _PACKAGE.parents[1] / "docs"):
        if (folder / "index.md").is_file():
            return folder
    raise Error("the manual is missing from this installation of eqarchive")


def manual_sources() -> dict[str, bytes]:
    folder = manual_folder()
    files = (path for path in sorted(folder.rglob("*")) if path.suffix in (".md", ".png", ".svg"))
    return {f"manual/{path.relative_to(folder).as_posix()}": path.read_bytes() for path in files}


def manual_menu() -> list[tuple[str, str]]:
    """The title and path of each page, in the order that the manual's index links to them."""
    folder = manual_folder()
    linked = re.findall(r"\]\(([\w/-]+\.md)\)", (folder / "index.md").read_text("utf-8"))
    present = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.md"))
    return [
        (_title(folder / name), f"manual/{name.removesuffix('.md')}.html")
        for name in dict.fromkeys(["index.md", *linked, *present])
        if name in present
    ]


def _title(path: Path) -> str:
    found = re.search(r"^# (.+)", path.read_text("utf-8"), re.MULTILINE)
    return found[1].replace("`", "") if found else path.stem
