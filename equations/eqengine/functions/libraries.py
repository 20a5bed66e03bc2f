"""The slow imports that records name, each put off until a routine of it is first used."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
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
_lock = threading.RLock()


@contextmanager
def precision(bits: int) -> Iterator[None]:
    """Work at this precision. FLINT's setting is global, so threads take turns."""
    with _lock, flint.ctx.workprec(bits):
        yield


def whole(ball: Any) -> int | None:
    """The integer that a ball is exactly, if it is one of a size to count with."""
    exact = ball.unique_fmpz() if ball.is_exact() and abs(ball) < 2**1023 else None
    return None if exact is None else int(exact)


def undefined() -> Any:
    return flint.acb(flint.arb.nan(), flint.arb.nan())


def up_to_order(highest: float, ball: Callable[..., Any]) -> Callable[..., Any]:
    """Refuse a first argument so large that Arb would count up to it. Nothing can interrupt Arb."""
    return lambda order, *rest: ball(order, *rest) if abs(order) <= highest else undefined()


def real_if(value: Any, is_real: bool) -> Any:
    """Drop an imaginary part that is known to be zero."""
    return flint.acb(value.real) if is_real and value.is_finite() else value


def are_real(*balls: Any) -> bool:
    return all(ball.imag.is_zero() for ball in balls)
