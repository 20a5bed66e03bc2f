"""Time evaluation and solving beside what a user would write by hand, and print a Markdown table.

Both sides of each ratio run in this process, in turn, on the same inputs, and their answers are compared.
Name sections to run only those; --detail adds a row for each equation.
"""

import argparse
import os
import platform
import subprocess
import sys
import time
import tracemalloc
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from statistics import geometric_mean
from typing import Any
from unittest.mock import patch

import numpy as np
import sympy
from scipy import optimize, special
from scipy.optimize import elementwise

import eqarchive
from eqengine.ball import constant_value
from eqengine.calling.evaluator import Evaluator
from eqengine.calling.relation import relation_of
from eqengine.expr import tree
from eqengine.numeric import tiers
from eqengine.numeric.blocks import SIZE, cut, share, thread_count
from eqengine.transforms.symbolic import symbol, to_sympy

Row = tuple[str, str, str, str]
PAPERS = ("chatterjee", "fenby", "mallik", "npl", "pearson", "stark")
REPEATS = 5
LIGHT = 299792458.0
RNG = np.random.default_rng(1965)


def race(*contenders: Callable[[], Any], repeats: int = REPEATS) -> tuple[list[float], list[Any]]:
    """The best time of each contender, taking turns so that a busy spell slows all alike, and its answer."""
    best, answers = [np.inf] * len(contenders), [None] * len(contenders)
    for _ in range(repeats):
        for place, contender in enumerate(contenders):
            answers[place] = None
            start = time.perf_counter()
            answers[place] = contender()
            best[place] = min(best[place], time.perf_counter() - start)
    return best, answers


def agreement(ours: Any, theirs: Any) -> float:
    """The share of the answers that agree to nine digits."""
    return float(np.mean(np.isclose(ours, theirs, rtol=1e-9, atol=1e-12 * np.median(np.abs(ours)))))


def compare(name: str, ours: Any, theirs: Any, share: float = 1.0) -> None:
    if (agreed := agreement(ours, theirs)) < share:
        sys.exit(f"{name}: only {agreed:.4%} of the answers agree")


@dataclass(frozen=True)
class Case:
    """A bundled equation that gives its subject in closed form, and valid points within its ranges."""

    equation: eqarchive.Equation
    expression: Any
    sample: dict[str, Any]
    is_sound: bool
    """Whether plain double precision gets it right. If not, as at 0/0, the two sides do different work."""

    @property
    def symbols(self) -> list[Any]:
        return [symbol(self.equation.formula.variables[name]) for name in self.sample]

    def arrays(self, size: int) -> dict[str, Any]:
        chosen = RNG.integers(len(next(iter(self.sample.values()))), size=size)
        return {name: values[chosen] for name, values in self.sample.items()}


@cache
def cases() -> list[Case]:
    return list(_cases())


def _cases() -> Iterator[Case]:
    for item in (item for name in PAPERS for item in eqarchive.paper(name)):
        if not isinstance(item, eqarchive.Equation) or not (subject := item.formula.subject):
            continue
        relation, variables = relation_of(item.formula), item.formula.variables
        body = None if relation.obstacle else relation.formula_for(subject)
        if body is None or not body.args or any(n.op in tree.BINDERS | {"index"} for n in tree.walk(body)):
            continue
        constants = {name: value.real for name, value in item.evaluator.defaults.items() if name in body.free}
        varying = [v for v in item.parameters if v.name not in constants]
        if not varying or not all(v.range for v in varying):
            continue
        sample = {v.name: _draw(v) for v in varying}
        expression = to_sympy(body, variables).subs({symbol(variables[n]): v for n, v in constants.items()})
        if not expression.free_symbols:
            continue  # SymPy has cancelled it to a number, so lambdify would not touch the arrays
        values = item(**sample)
        valid = np.isfinite(values) & (variables[subject].may_be_negative | (values.real >= 0))
        known = sample | constants | {subject: values}
        for condition in (c for c in relation.conditions if c.free <= known.keys()):
            names = [symbol(variables[name]) for name in known]
            valid &= sympy.lambdify(names, to_sympy(condition, variables), dummify=True)(*known.values())
        if valid.any():
            names = [symbol(variables[name]) for name in sample]
            plain = sympy.lambdify(names, expression)(*sample.values())
            is_sound = agreement(values[valid], np.broadcast_to(plain, valid.shape)[valid]) > 0.99
            yield Case(item, expression, {name: drawn[valid] for name, drawn in sample.items()}, is_sound)


def _draw(variable: Any, size: int = 20_000) -> Any:
    low, high = map(constant_value, variable.range)
    if variable.is_integer:
        return RNG.integers(np.ceil(low), int(high) + 1, size).astype(float)
    return (
        np.geomspace(low, high, size)[RNG.permutation(size)]
        if high > 30 * low > 0
        else RNG.uniform(low, high, size)
    )


def _race_arrays(case: Case) -> tuple[float, float | None]:
    """How many times faster than lambdify the engine is, and numexpr where it can do the equation."""
    arrays = case.arrays(10**6)
    plain = sympy.lambdify(case.symbols, case.expression)
    contenders = [lambda: case.equation(**arrays), lambda: plain(*arrays.values())]
    with suppress(Exception):  # numexpr lacks many functions, and says so in many ways
        fused = sympy.lambdify(case.symbols, case.expression.evalf(17), "numexpr", dummify=True)
        fused(*(values[:2] for values in arrays.values()))
        contenders.append(lambda: fused(*arrays.values()))
    times, answers = race(*contenders, repeats=REPEATS if case.is_sound else 1)
    # Where the two differ it is lambdify that has lost digits: the tests compare the engine with mpmath.
    compare(case.equation.id, answers[0], answers[1], share=0.98 * case.is_sound)
    return times[1] / times[0], times[1] / times[2] if len(times) > 2 else None


def closed_forms(detail: bool) -> Iterator[Row]:
    elementary = [case for case in cases() if not case.expression.has(sympy.besselj)]
    results = {case.equation.id: _race_arrays(case) for case in elementary}
    ours = {name: ratio for name, (ratio, _) in results.items()}
    fused = [(ratio, other) for ratio, other in results.values() if other]
    slower = sum(ratio < 1 for ratio in ours.values())
    work = f"{len(ours)} closed-form equations, 10⁶ points"
    yield work, "`lambdify`, NumPy", "2× in geometric mean", f"{geometric_mean(ours.values()):.1f}×"
    worst = min(ours, key=ours.__getitem__)
    yield "The worst of them", "the same", "none slower", f"{ours[worst]:.2g}× (`{worst}`); {slower} slower"
    for label, least, most in (("1 to 3", 0, 3), ("4 to 11", 4, 11), ("12 or more", 12, np.inf)):
        sound = (case for case in elementary if case.is_sound)
        some = [ours[case.equation.id] for case in sound if least <= case.expression.count_ops() <= most]
        result = f"{geometric_mean(some):.1f}×; {sum(ratio < 1 for ratio in some)} slower"
        yield f"The {len(some)} of {label} operations", "the same", "", result
    mean = geometric_mean(ratio / other for ratio, other in fused)
    yield f"The {len(fused)} that numexpr can do", "`lambdify`, numexpr", "", f"{mean:.1f}×"
    if unsound := [case.equation.id for case in elementary if not case.is_sound]:
        result = f"{geometric_mean(ours[name] for name in unsound):.2g}×"
        yield f"The {len(unsound)} on which `lambdify` gives NaN or noise", "`lambdify`, NumPy", "", result
    for name in sorted(ours, key=ours.__getitem__) if detail else ():
        yield f"`{name}`", "`lambdify`, NumPy", "", f"{ours[name]:.2f}×"


def _traffic(arrays: list[Any]) -> Any:
    """Only read each input once and write a new output, in the engine's blocks and on its threads."""
    out = np.empty_like(arrays[0])

    def work(supply: Iterator[Any]) -> None:
        for _, index in supply:
            out[index] = arrays[0][index]
            for other in arrays[1:]:
                other[index].max()

    share(cut(out.shape, SIZE), work)
    return out


def _race_fused(case: Case) -> list[float]:
    """The times of lambdify, of the engine without Numba and with it, and of the memory traffic alone."""
    arrays, plain = case.arrays(10**6), sympy.lambdify(case.symbols, case.expression)
    bare, fused = (Evaluator(case.equation.formula) for _ in range(2))
    with (
        patch.multiple(tiers, WORK_TO_COMPILE=0, WORK_TO_IMPORT=0),
        patch.dict(os.environ, EQARCHIVE_NUMBA=""),
    ):
        fused(**arrays)  # as if it had been called often enough already
    times, answers = race(
        lambda: plain(*arrays.values()),
        lambda: bare(**arrays),
        lambda: fused(**arrays),
        lambda: _traffic(list(arrays.values())),
        repeats=REPEATS if case.is_sound else 1,
    )
    compare(case.equation.id, answers[2], answers[1])
    return times


def numba(detail: bool) -> Iterator[Row]:
    if not find_spec("numba"):
        yield "Closed forms with the `numba` extra", "", "", "not installed"
        return
    elementary = [case for case in cases() if not case.expression.has(sympy.besselj)]
    # Compiling them all takes minutes, so without --detail every fourth stands for them.
    times = {case.equation.id: _race_fused(case) for case in elementary[:: 1 if detail else 4]}
    work = f"{len(times)} closed-form equations, 10⁶ points"
    for label, target, column in (
        (f"{work}, with the `numba` extra, warm", "2× in geometric mean", 2),
        ("The same without it", "", 1),
        ("Merely reading their inputs and writing an output", "", 3),
    ):
        ratios = [row[0] / row[column] for row in times.values()]
        mean = geometric_mean(row[column] for row in times.values())
        result = f"{geometric_mean(ratios):.1f}× ({1e3 * mean:.1f} ms); {sum(r < 1 for r in ratios)} slower"
        yield label, "`lambdify`, NumPy", target, result
    for name, (theirs, *ours) in times.items() if detail else ():
        yield (
            f"`{name}`: without, with, traffic",
            "the same",
            "",
            ", ".join(f"{theirs / t:.2f}×" for t in ours),
        )


def bessel(detail: bool) -> Iterator[Row]:
    ratios = {}
    for case in cases():
        if {call.args[0] for call in case.expression.atoms(sympy.besselj)} == {0}:
            ratios[case.equation.id] = _race_arrays(case)[0]
    result = f"{geometric_mean(ratios.values()):.1f}×; the worst {min(ratios.values()):.1f}×"
    yield f"{len(ratios)} equations in J₀, 10⁶ points", "`lambdify`, SciPy", "6×", result
    for name in ratios if detail else ():
        yield f"`{name}`", "`lambdify`, SciPy", "", f"{ratios[name]:.1f}×"


def ring(_: bool) -> Iterator[Row]:
    pattern = eqarchive.get("fenby:ring_pattern")
    theta, phi, radius, beta = np.linspace(-np.pi, np.pi, 10**5), np.arange(32) * np.pi / 16, 2.5, 0.3

    def phasors() -> Any:
        phases = 2 * np.pi * radius * (np.cos(phi - theta[:, None]) - np.cos(phi - beta))
        return abs(np.exp(1j * phases).mean(axis=1))

    times, answers = race(
        lambda: pattern(radius=radius, wavelength=1, n_elements=32, theta=theta, beta=beta), phasors
    )
    compare("ring", *answers)
    yield (
        "Ring pattern, 32 elements, 10⁵ angles",
        "the broadcast phasor sum",
        "10×",
        f"{times[1] / times[0]:.0f}×",
    )


def _race_roots(name: str, ours: Callable[[], Any], f: Any, high: Any, *args: Any) -> Iterator[Row]:
    """The peers are given a bracket. The loop is timed on a tenth of the roots."""
    highs = np.broadcast_to(high, args[0].shape)

    def loop() -> Any:
        rows = zip(*(values[::10].tolist() for values in (highs, *args)), strict=True)
        return [optimize.brentq(f, 1e-9, end, args=tuple(rest), xtol=1e-14) for end, *rest in rows]

    times, answers = race(ours, loop, lambda: elementwise.find_root(f, (1e-9, highs), args=args).x)
    compare(name, answers[0][::10], answers[1])
    compare(name, answers[0], answers[2])
    yield f"10⁵ roots of {name}", "a `brentq` loop", "50×", f"{10 * times[1] / times[0]:.0f}×"
    yield "The same", "`find_root`", "2×", f"{times[2] / times[0]:.1f}×"


def roots(_: bool) -> Iterator[Row]:
    line, ring = eqarchive.get("pearson:resonant_length"), eqarchive.get("fenby:3")
    C_0, Z_0, l = (
        RNG.uniform(0.2e-12, 5e-12, 10**5),
        RNG.uniform(50, 150, 10**5),
        RNG.uniform(0.02, 0.2, 10**5),
    )
    yield from _race_roots(
        "cot θ = aθ, three inputs varying",
        lambda: line.solve("theta", C_0=C_0, Z_0=Z_0, l=l),
        lambda theta, C_0, Z_0, l: 1 / np.tan(theta) - LIGHT * C_0 * Z_0 / l * theta,
        np.pi / 2,
        *(C_0, Z_0, l),
    )
    D, k, R = RNG.uniform(0.05, 0.95, 10**5), 2 * np.pi, 2.5
    yield from _race_roots(
        "J₀(2kR sin ½θ) = D",
        lambda: ring.solve("theta", D=D, k=k, R=R, beta=0),
        lambda theta, D: special.j0(2 * k * R * np.sin(theta / 2)) - D,
        2.5 / (k * R),
        D,
    )


def _race_scalars(case: Case) -> float:
    """SymPy caches its results, so it sees each point once. A call of ours is too brief to time just once."""
    columns = case.arrays(5)
    usual = np.median(np.abs(case.equation(**case.arrays(99))))
    points = [{name: float(values[row]) for name, values in columns.items()} for row in range(5)]
    ours, theirs = 0.0, 0.0
    for point in points:
        values = dict(zip(case.symbols, point.values(), strict=True))
        (slow,), (expected,) = race(lambda v=values: case.expression.subs(v).evalf(), repeats=1)
        (fast,), (found,) = race(lambda p=point: [case.equation(**p) for _ in range(10)], repeats=3)
        ours, theirs = ours + fast / 10, theirs + slow
        if case.is_sound:  # beside a usual value, since SymPy leaves rounding where the value is zero
            compare(case.equation.id, [found[0], usual, usual], [complex(expected), usual, usual])
        if theirs > 0.5:
            break
    return theirs / ours


def scalar(detail: bool) -> Iterator[Row]:
    ratios = {case.equation.id: _race_scalars(case) for case in cases()}
    short = sum(ratio < 30 for ratio in ratios.values())
    result = f"{geometric_mean(ratios.values()):.0f}× in geometric mean; {short} below 30×"
    yield f"One scalar call, {len(ratios)} equations", "`subs().evalf()`", "30×", result
    for name in sorted(ratios, key=ratios.__getitem__)[: 12 * detail]:
        yield f"`{name}`", "`subs().evalf()`", "", f"{ratios[name]:.0f}×"


def startup(_: bool) -> Iterator[Row]:
    def run(*words: str) -> Callable[[], str]:
        return lambda: (
            subprocess.run([sys.executable, *words], capture_output=True, text=True, check=True).stdout
        )

    command = ("-m", "eqarchive", "eval", "pearson:1", "r=1", "R_g=20", "f_1=400MHz", "f_2=8.4GHz")
    times, answers = race(run(*command), run("-c", "import sympy, scipy.optimize"))
    if "1.1" not in answers[0]:
        sys.exit(f"eval printed {answers[0]}")
    against = "importing sympy and scipy.optimize"
    yield (
        "`eqarchive eval`, whole process",
        against,
        "at most 1.3× its time",
        f"{times[0] / times[1]:.2f}× its time",
    )
    asked = [sys.executable, "-X", "importtime", "-m", "eqarchive", "--help"]
    log = subprocess.run(asked, capture_output=True, text=True, check=True).stderr
    heavy = [name for name in ("sympy", "scipy") if f" {name}" in log]
    yield "`eqarchive --help`", "", "imports neither", f"imports {' and '.join(heavy) or 'neither'}"


def _scaling(work: str, call: Callable[[Any], Any], low: float, high: float) -> Iterator[Row]:
    small, large = RNG.uniform(low, high, 10**6), RNG.uniform(low, high, 10**7)
    times, _ = race(lambda: call(small), lambda: call(large), repeats=3)
    yield f"{work}, 10⁷ points", "10⁶ points", "10× the time", f"{times[1] / times[0]:.1f}× the time"
    extra = []
    for values in (small, large):
        tracemalloc.start()
        result = call(values)
        extra.append((tracemalloc.get_traced_memory()[1] - result.nbytes) / 1e6)
        tracemalloc.stop()
    yield (
        "Its memory beyond inputs and output",
        f"{extra[0]:.1f} MB at 10⁶",
        "bounded",
        f"{extra[1]:.1f} MB at 10⁷",
    )


def scaling(_: bool) -> Iterator[Row]:
    share, line = eqarchive.get("pearson:8"), eqarchive.get("pearson:resonant_length")
    yield from _scaling("Evaluating `pearson:8`", lambda l: share(k=10, l=l), 0.01, 0.15)
    yield from _scaling(
        "Solving cot θ = aθ", lambda l: line.solve("theta", C_0=1e-12, Z_0=100, l=l), 0.02, 0.2
    )


SECTIONS = {
    section.__name__: section
    for section in (closed_forms, numba, bessel, ring, roots, scalar, startup, scaling)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    parser.add_argument("--detail", action="store_true")
    options = parser.parse_args()
    if unknown := set(options.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(unknown)}")
    os.environ["EQARCHIVE_NUMBA"] = "0"  # only its own section uses the extra
    warnings.simplefilter("ignore")  # drawing valid points passes through invalid ones
    print(f"{platform.machine()}, {os.cpu_count()} cores, {thread_count()} threads")
    print(f"Python {platform.python_version()}, NumPy {np.__version__}\n")
    print("| Work | Against | Target | Measured |\n|---|---|---|---|")
    for name in options.sections or SECTIONS:
        for row in SECTIONS[name](options.detail):
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
