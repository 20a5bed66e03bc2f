"""The Python that a plugin supplies for one paper."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import pluggy

from eqarchive import hooks
from eqarchive.errors import PluginError
from eqengine.errors import suggestion

Role = Literal["models", "derivations", "figures"]


def plugin_manager() -> pluggy.PluginManager:
    manager = pluggy.PluginManager("eqarchive")
    manager.add_hookspecs(hooks)
    return manager


@dataclass(frozen=True)
class Extensions:
    """Finds a paper's functions in its plugin. A paper read from a bare file has no plugin."""

    paper: str
    plugin_name: str = ""
    plugin: object = None

    def function(self, role: Role, name: str) -> Callable[..., Any]:
        if self.plugin is None:
            raise PluginError(f"'{name}' needs Python, which only an installed plugin can supply")
        manager = plugin_manager()
        manager.register(self.plugin)
        hook = f"eqarchive_{role}"
        try:
            offered = {
                f.__name__: f for group in getattr(manager.hook, hook)(paper=self.paper) for f in group
            }
        except Exception as error:  # a plugin may fail in any way
            raise PluginError(f"plugin '{self.plugin_name}': {hook} raised {error!r}") from error
        if name not in offered:
            raise PluginError(
                f"plugin '{self.plugin_name}': {hook} offers no function '{name}'.{suggestion(name, offered)}"
            )
        return offered[name]
