"""Write the skeleton of a new plugin from the templates in this folder."""

import json
import re
from pathlib import Path

import jinja2

from eqarchive import __version__, catalogue
from eqarchive.paperfile.jsonschema import paper_schema
from eqengine.errors import ArgumentError

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*([_-][A-Za-z0-9]+)*")
_MAX_NAME_LENGTH = 64


def write_plugin(folder: Path) -> list[Path]:
    """Make a new folder with a plugin that offers one paper, named as the folder. Return its files."""
    files = _render(_paper_id(folder))
    try:
        folder.mkdir(parents=True)
    except FileExistsError:
        raise ArgumentError(
            f"'{folder}' already exists, and nothing is overwritten: choose a new name"
        ) from None
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in files]


def _paper_id(folder: Path) -> str:
    name = folder.name
    if not _NAME.fullmatch(name) or len(name) > _MAX_NAME_LENGTH:
        raise ArgumentError(
            f"'{name or folder}' cannot name a paper: start with a letter, and use up to {_MAX_NAME_LENGTH} "
            "letters and digits with any '_' or '-' between them, as in smith1964"
        )
    # Its package would replace another's, even that of a plugin which offers no paper.
    taken = {*catalogue.installed().offers, *(entry.name for entry in catalogue.plugin_entries())}
    if _identifier(name) in map(_identifier, taken):
        raise ArgumentError(f"'{name}' is already installed: choose another name")
    return name


def _identifier(name: str) -> str:
    return name.lower().replace("-", "_")


def _render(paper: str) -> dict[str, str]:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__name__, "."),
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
    )
    package = f"eqarchive_{_identifier(paper)}"
    values = {"paper": paper, "package": package, "version": __version__}
    layout = {
        "README.md": "README.md.jinja",
        "pyproject.toml": "pyproject.toml.jinja",
        f"{package}/__init__.py": "init.py.jinja",
        f"{package}/paper.yaml": "paper.yaml.jinja",
        f"tests/test_{_identifier(paper)}.py": "test.py.jinja",
    }
    files = {name: templates.get_template(template).render(values) for name, template in layout.items()}
    return files | {"paper.schema.json": json.dumps(paper_schema(), indent=2) + "\n"}
