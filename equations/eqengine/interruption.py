"""Cooperative cancellation. Only the main thread receives Ctrl-C, so those that help it must look."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event

_signals: ContextVar[tuple[Event, ...]] = ContextVar("signals", default=())


class Abandoned(BaseException):
    """Unwinds a thread whose result is no longer wanted. Like Ctrl-C, it passes ``except Exception``."""


def watched() -> tuple[Event, ...]:
    """The events that stop this thread, for it to hand on to its own helpers."""
    return _signals.get()


@contextmanager
def watching(*signals: Event) -> Iterator[None]:
    token = _signals.set(signals)
    try:
        yield
    finally:
        _signals.reset(token)


def checkpoint() -> None:
    """Call this in any loop that may run for long on a shared block of an array."""
    for signal in _signals.get():
        if signal.is_set():
            raise Abandoned
