"""The Python that a plugin supplies for one paper."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import Any, Literal

import pluggy

from eqarchive import hooks
from eqarchive.errors import PluginError
from eqengine.errors import Error, suggestion

Role = Literal["equations", "models", "derivations", "figures", "explorers"]

_PREFIX = "eqarchive_"


def plugin_manager(plugin: object) -> pluggy.PluginManager:
    """A manager of this plugin alone, so that its faults touch no other. A misspelt hook is an error."""
    manager = pluggy.PluginManager("eqarchive")
    manager.add_hookspecs(hooks)
    known = [name for name in vars(hooks) if name.startswith(_PREFIX)]
    for name in dir(plugin):
        marked = manager.parse_hookimpl_opts(plugin, name)
        if marked is None and name in known:
            raise PluginError(f"{name} needs the decorator @eqarchive.hookimpl")
        if marked is not None and (marked.get("specname") or name) not in known:
            raise PluginError(f"'{name}' is not a hook.{suggestion(name, known)}")
    manager.register(plugin)
    return manager


def describe_failure(error: BaseException) -> str:
    return (
        str(error) if isinstance(error, Error) else f"{type(error).__name__}: {' '.join(str(error).split())}"
    )


@dataclass(frozen=True)
class Extensions:
    """Finds a paper's functions in its plugin. A paper read from a bare file has no plugin."""

    paper: str
    plugin_name: str = ""
    plugin: object = None

    def offered(self, role: Role) -> list[Any]:
        """All that the plugin's hook returns for this paper."""
        hook = _PREFIX + role
        try:
            groups = getattr(plugin_manager(self.plugin).hook, hook)(paper=self.paper)
            return [each for group in groups for each in group]
        except (Exception, SystemExit) as error:  # a plugin may fail in any way
            raise PluginError(f"plugin '{self.plugin_name}': {hook}: {describe_failure(error)}") from error

    def function(self, role: Role, name: str) -> Callable[..., Any]:
        """The function named after an id, with any ``-`` or ``.`` in the id read as ``_``."""
        if self.plugin is None:
            raise PluginError(f"'{name}' needs Python, which only an installed plugin can supply")
        hook, name = _PREFIX + role, name.replace("-", "_").replace(".", "_")
        offered: dict[str, Callable[..., Any]] = {getattr(f, "__name__", ""): f for f in self.offered(role)}
        if name not in offered:
            raise PluginError(
                f"plugin '{self.plugin_name}': {hook} offers no function '{name}'.{suggestion(name, offered)}"
            )
        return offered[name]

    def __reduce__(self) -> tuple[Callable[..., "Extensions"], tuple[Any, ...]]:
        if isinstance(self.plugin, ModuleType):  # which pickle cannot store
            return _from_module, (self.paper, self.plugin_name, self.plugin.__name__)
        return Extensions, (self.paper, self.plugin_name, self.plugin)


def _from_module(paper: str, plugin_name: str, module: str) -> Extensions:
    return Extensions(paper, plugin_name, import_module(module))
