"""Imports run one way: plugins -> eqarchive's public names -> eqengine."""

import ast
import re
from pathlib import Path

import pytest

import eqarchive

ROOT = Path(__file__).parents[1]
PLUGINS = sorted(path for path in (ROOT / "plugins").iterdir() if (path / "__init__.py").exists())


def imports(folder):
    """Each module or name that the folder's code imports, dotted, with its file."""
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((alias.name, path.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield from ((f"{node.module}.{alias.name}", path.name) for alias in node.names)
            elif isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "eqarchive":
                yield f"eqarchive.{node.attr}", path.name


def test_the_engine_knows_nothing_above_it():
    found = list(imports(ROOT / "equations"))
    assert found
    assert [pair for pair in found if re.match("eqarchive|pluggy|sphinx|pydantic|yaml", pair[0])] == []


def test_the_archive_imports_no_plugin():
    assert [pair for pair in imports(ROOT / "archive") if pair[0].startswith("eqarchive_")] == []


@pytest.mark.parametrize("plugin", PLUGINS, ids=lambda path: path.name)
def test_a_plugin_uses_only_the_public_names(plugin):
    public = {"eqarchive", *(f"eqarchive.{name}" for name in eqarchive.__all__)}
    ours = [pair for pair in imports(plugin) if pair[0].startswith(("eqarchive", "eqengine"))]
    assert ours
    assert [pair for pair in ours if pair[0] not in public and pair[0].split(".")[0] != plugin.name] == []


def test_the_core_names_no_paper_and_no_journal():
    names = [plugin.name.removeprefix("eqarchive_") for plugin in PLUGINS]
    named = re.compile(rf"\b({'|'.join(names)}|Electronic Engineer)\b", re.IGNORECASE)
    files = [p for top in ("equations", "archive") for p in (ROOT / top).rglob("*") if p.is_file()]
    sources = [path for path in files if path.suffix in (".py", ".html", ".js", ".css", ".jinja")]
    assert [path.name for path in sources if named.search(path.read_text("utf-8"))] == []
