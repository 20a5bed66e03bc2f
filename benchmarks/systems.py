"""Ten thousand systems in two unknowns, beside a loop of SciPy's `fsolve` from a good first guess."""

import time
import warnings
from collections.abc import Callable
from math import exp, sinh, tan
from typing import Any

import numpy as np
from scipy.optimize import fsolve

import eqarchive

COUNT = 10_000
POSITIVE = {"assume": "positive"}
AGREEMENT = 1e-6
"""What `fsolve` reaches at its default tolerance."""

Residuals = Callable[[Any, float], list[float]]
CASES: dict[str, tuple[list[Any], str, tuple[float, float], Residuals, list[float]]] = {
    "Diode and resistor": (
        [("I = 1e-12*(exp(V/0.02585) - 1)", {}), ("p = V + 1000*I", {})],
        "V I",
        (1, 10),
        lambda x, p: [1e3 * (x[1] - 1e-12 * (exp(x[0] / 0.02585) - 1)), p - x[0] - 1000 * x[1]],
        [0.6, 0.005],
    ),
    "Slab mode": (
        [(text, {"u": POSITIVE, "w": POSITIVE}) for text in ("w = u*tan(u)", "u^2 + w^2 = p^2")],
        "u w",
        (0.5, 3),
        lambda x, p: [x[1] - x[0] * tan(x[0]), x[0] ** 2 + x[1] ** 2 - p**2],
        [1.0, 1.5],
    ),
    "Circle and line": (
        [("x^2 + y^2 = p^2", {"x": POSITIVE}), ("y = x + 1", {"x": POSITIVE})],
        "x y",
        (2, 10),
        lambda x, p: [x[0] ** 2 + x[1] ** 2 - p**2, x[1] - x[0] - 1],
        [3.0, 4.0],
    ),
    "Two linear equations": (
        [("p*x + y = 1", {}), ("x - 2*y = p", {})],
        "x y",
        (1, 10),
        lambda x, p: [p * x[0] + x[1] - 1, x[0] - 2 * x[1] - p],
        [1.0, 1.0],
    ),
    "Neither can be eliminated": (
        [("x + exp(x) + y + y^3 = p", {}), ("y + sinh(y) - x - x^3 = 1", {})],
        "x y",
        (3, 10),
        lambda x, p: [x[0] + exp(x[0]) + x[1] + x[1] ** 3 - p, x[1] + sinh(x[1]) - x[0] - x[0] ** 3 - 1],
        [1.0, 1.0],
    ),
}


def timed(work: Callable[..., Any], *args: Any, **values: Any) -> tuple[float, Any]:
    start = time.process_time()
    result = work(*args, **values)
    return time.process_time() - start, result


def looped(residuals: Residuals, guess: list[float], values: Any) -> Any:
    return np.array([fsolve(residuals, guess, args=(p,)) for p in values.tolist()]).T


def main() -> None:
    warnings.simplefilter("ignore", RuntimeWarning)  # fsolve's, on its progress; its answers are compared
    warnings.simplefilter("error", eqarchive.EquationWarning)
    print("| System | First call, ms | Later calls, ms | `fsolve`, ms | Speed-up | Largest difference |")
    print("|---|---|---|---|---|---|")
    for name, (written, unknowns, ends, residuals, guess) in CASES.items():
        equations, p = [eqarchive.equation(*each) for each in written], np.linspace(*ends, COUNT)
        runs = [timed(eqarchive.solve, equations, unknowns, p=p) for _ in range(4)]
        ours, found = min(seconds for seconds, _ in runs[1:]), np.array(list(runs[-1][1].values()))
        theirs, wanted = timed(looped, residuals, guess, p)
        difference = np.max(abs(found - wanted) / abs(wanted).max(axis=1, keepdims=True))
        assert difference < AGREEMENT, f"{name}: the answers differ by {difference:.1e}"
        times = f"{runs[0][0] * 1e3:.0f} | {ours * 1e3:.1f} | {theirs * 1e3:.0f}"
        print(f"| {name} | {times} | {theirs / ours:.0f}× | {difference:.0e} |", flush=True)


if __name__ == "__main__":
    main()
