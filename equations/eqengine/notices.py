"""Issue a warning that points at the caller's own line."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType

from eqengine.errors import DomainWarning

_OURS = ("eqengine", "eqarchive")
_issued: ContextVar[set[object] | None] = ContextVar("issued", default=None)


@contextmanager
def without_repeats() -> Iterator[None]:
    """For one call that is made of several: each warning is issued once, and so is a `DomainWarning`."""
    token = _issued.set(set() if _issued.get() is None else _issued.get())
    try:
        yield
    finally:
        _issued.reset(token)


def warn(message: str, category: type[Warning]) -> None:
    if (issued := _issued.get()) is not None:
        if (key := category if category is DomainWarning else message) in issued:
            return
        issued.add(key)
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").startswith(_OURS):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
