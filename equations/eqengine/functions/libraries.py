"""The slow imports that records name, each put off until a routine of it is first used."""

from importlib import import_module
from typing import Any


class _OnFirstUse:
    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        found = getattr(import_module(self._module), name)
        setattr(self, name, found)
        return found


special: Any = _OnFirstUse("scipy.special")
flint: Any = _OnFirstUse("flint")
sympy: Any = _OnFirstUse("sympy")
