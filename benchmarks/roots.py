"""Time complex roots beside cxroots, and single real roots beside brentq, and print a Markdown table.

Both sides of each ratio run in this process on the same inputs, and their answers are compared.
"""

import math
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import cxroots
import numpy as np
from scipy import optimize, special

import eqarchive

Row = tuple[str, str, str, str]
CALLS = 2000
LIGHT = 299792458.0
RNG = np.random.default_rng(1965)


def timed(work: Callable[..., Any], *args: Any, **named: Any) -> tuple[float, Any]:
    start = time.process_time()
    answer = work(*args, **named)
    return time.process_time() - start, answer


def complex_roots() -> Iterator[Row]:
    """The peer is given the derivative, and a form with no pole or cut, which it needs."""
    loss = 30 - 4j
    cases: list[tuple[str, complex, complex, Any, Any]] = [
        ("z + exp(-z) = 0", -5 - 40j, 2 + 41j, lambda z: z + np.exp(-z), lambda z: 1 - np.exp(-z)),
        (
            "z*tan(z) = 30 - 4*j",
            -0.5 - 2j,
            20.5 + 2j,
            lambda z: z * np.sin(z) - loss * np.cos(z),
            lambda z: z * np.cos(z) + (1 + loss) * np.sin(z),
        ),
        (
            "besselj(0, z) = j*z*besselj(1, z)/5",
            0.5 - 3j,
            15 + 3j,
            lambda z: special.jv(0, z) - 0.2j * z * special.jv(1, z),
            lambda z: -special.jv(1, z) - 0.2j * z * special.jv(0, z),
        ),
        ("z^7 - 2*z^2 = 1", -2 - 2j, 2.1 + 2.2j, lambda z: z**7 - 2 * z**2 - 1, lambda z: 7 * z**6 - 4 * z),
    ]
    eqarchive.equation("besselj(0, z) = 2", {"z": {"assume": "complex"}}).roots("z", within=(0, 1 + 1j))
    for text, low, high, f, slope in cases:
        equation = eqarchive.equation(text, {"z": {"assume": "complex"}})
        ours, found = timed(equation.roots, "z", within=(low, high))
        with warnings.catch_warnings(action="ignore"):
            theirs, peer = timed(
                cxroots.Rectangle((low.real, high.real), (low.imag, high.imag)).roots, f, slope
            )
        if len(found) != len(peer.roots) or any(abs(found - z).min() > 1e-9 * abs(z) for z in peer.roots):
            sys.exit(f"{text}: {found} differs from {peer.roots}")
        yield f"The {len(found)} complex roots of `{text}`", "`cxroots`", "faster", f"{theirs / ours:.0f}×"


def _race_scalars(name: str, ours: Callable[..., float], f: Any, high: float, *columns: Any) -> Iterator[Row]:
    """Every call has new values. The peer is given a bracket."""
    rows = list(zip(*(column.tolist() for column in columns), strict=True))
    first, _ = timed(ours, *rows[0])
    own, found = timed(lambda: [ours(*row) for row in rows])
    theirs, peer = timed(lambda: [optimize.brentq(f, 1e-9, high, args=row, xtol=1e-14) for row in rows])
    if not np.allclose(found, peer, rtol=1e-10, atol=0):
        sys.exit(f"{name}: the answers differ")
    work = f"One root of {name}, in {CALLS:,} calls"
    yield work, "`brentq`", "at most 40× its time", f"{own / theirs:.0f}× its time"
    yield "The first call, which compiles", "the same", "", f"{first * CALLS / theirs:.0f}× its time"


def scalar_roots() -> Iterator[Row]:
    line, ring = eqarchive.get("pearson:resonant_length"), eqarchive.get("fenby:3")
    kepler = eqarchive.equation("M = E - e*sin(E)")
    yield from _race_scalars(
        "cot θ = aθ",
        lambda C_0, Z_0, l: line.solve("theta", C_0=C_0, Z_0=Z_0, l=l),
        lambda theta, C_0, Z_0, l: 1 / math.tan(theta) - LIGHT * C_0 * Z_0 / l * theta,
        math.pi / 2,
        *(RNG.uniform(*span, CALLS) for span in ((0.2e-12, 5e-12), (50, 150), (0.02, 0.2))),
    )
    yield from _race_scalars(
        "J₀(2kR sin ½θ) = D",
        lambda D: ring.solve("theta", D=D, k=2 * math.pi, R=2.5, beta=0),
        lambda theta, D: special.j0(10 * math.pi * math.sin(theta / 2)) - D,
        0.5 / math.pi,
        RNG.uniform(0.05, 0.95, CALLS),
    )
    yield from _race_scalars(
        "Kepler's equation",
        lambda M, e: kepler.solve("E", M=M, e=e),
        lambda E, M, e: E - e * math.sin(E) - M,
        math.pi,
        *(RNG.uniform(*span, CALLS) for span in ((0.1, 3), (0.01, 0.9))),
    )


def main() -> None:
    print("| Work | Against | Target | Measured |\n|---|---|---|---|")
    for section in (scalar_roots, complex_roots):
        for row in section():
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
