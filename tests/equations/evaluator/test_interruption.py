"""Ctrl-C reaches the main thread alone, and must stop the threads that help it too."""

import threading

import numpy as np
import pytest

from eqengine.interruption import Abandoned
from eqengine.numeric import blocks


@pytest.mark.parametrize(
    ("relation", "x"),
    [
        ("y = Sum(sin(k^2*x)/k, (k, 1, 100000))", np.linspace(1, 2, 500)),
        ("y = Integral(sin(x*u^2), (u, 0, 1))", np.linspace(1, 2, 500)),
        ("y = besselj(50000, x)", np.linspace(4e4, 6e4, 5)),
    ],
)
def test_an_interrupt_stops_a_helper_in_the_middle_of_its_block(equation, monkeypatch, relation, x):
    monkeypatch.setenv("EQARCHIVE_THREADS", "2")
    costly, has_begun, abandoned = equation(relation), threading.Event(), []

    def work(_):
        if threading.current_thread() is threading.main_thread():
            has_begun.wait()
            raise KeyboardInterrupt
        has_begun.set()
        try:
            for _ in range(10):
                costly(x=x)
        except Abandoned:
            abandoned.append(relation)

    with pytest.raises(KeyboardInterrupt):
        blocks.share([0, 1, 2, 3], work)
    assert abandoned == [relation]
    assert equation("y = Sum(k*x, (k, 1, 3))")(x=2) == 12
