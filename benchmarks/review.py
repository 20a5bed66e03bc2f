"""Time `eqarchive review` on 50 and on 500 displays, beside SymPy told which premises to use.

    python benchmarks/review.py [--sizes 50 500]

The document is a run of worked problems that reuse their letters, as a textbook does. Each has five laws and
five steps, and every second problem has a misprint. Times are CPU seconds; the command runs in a new process.
"""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import sympy

PROBLEM = r"""
\section{Stage <n>}
The source drives a series circuit, whose laws are
\begin{align}
  Z &= R_{<n>} + s L_{<n>} + \frac{1}{s C} \\
  V &= <k> I Z \\
  U &= \frac{I}{s C} \\
  w &= \frac{1}{\sqrt{L_{<n>} C}} \\
  Q &= \frac{w L_{<n>}}{R_{<n>}}
\end{align}
Then we have
\[ I = \frac{V s C}{<k> (1 + s R_{<n>} C + s^2 L_{<n>} C)} \]
and so
\[ \frac{U}{V} = \frac{1}{<k> (1 + s R_{<n>} C <sign> s^2 L_{<n>} C)} \]
which gives
\[ Q = \frac{1}{R_{<n>}} \sqrt{\frac{L_{<n>}}{C}} \]
Hence
\[ \frac{w}{Q} = \frac{R_{<n>}}{L_{<n>}} \]
and therefore
\[ \frac{U}{V} = \frac{w^2}{<k> (w^2 + s w / Q + s^2)} \]
"""
DISPLAYS = 10


def document(problems: int) -> str:
    def problem(n: int) -> str:
        return PROBLEM.replace("<n>", str(n)).replace("<k>", str(7 * n + 4)).replace("<sign>", "+-"[n % 2])

    return "".join(map(problem, range(1, problems + 1)))


def reviewed(path: Path) -> tuple[float, list[str]]:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "eqarchive", "review", "--json", str(path)]
    entries = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds, [entry["state"] for entry in entries]


def by_sympy(problems: int) -> tuple[float, int]:
    """Simplify each step with its premises put in. It has nothing to read, find or repair."""
    start, true = time.process_time(), 0
    for n in range(1, problems + 1):
        R, L, C, s, V = sympy.symbols(f"R{n} L{n} C s V", positive=True)
        k, w = 7 * n + 4, 1 / sympy.sqrt(L * C)
        I, Q = V / (k * (R + s * L + 1 / (s * C))), w * L / R
        U = I / (s * C)
        steps = [
            I - V * s * C / (k * (1 + s * R * C + s**2 * L * C)),
            U / V - 1 / (k * (1 + s * R * C + (-1) ** n * s**2 * L * C)),
            Q - sympy.sqrt(L / C) / R,
            w / Q - R / L,
            U / V - w**2 / (k * (w**2 + s * w / Q + s**2)),
        ]
        true += sum(sympy.simplify(step) == 0 for step in steps)
    return time.process_time() - start, true


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", default=[50, 500])
    print("displays  seconds  per 50  SymPy, s  ratio  confirmed  suspect")
    for size in parser.parse_args().sizes:
        problems = size // DISPLAYS
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "problems.tex")
            path.write_text(document(problems), "utf-8")
            seconds, states = reviewed(path)
        peer, true = by_sympy(problems)
        steps = [state for at, state in enumerate(states) if at % DISPLAYS >= DISPLAYS // 2]
        print(
            f"{size:8}  {seconds:7.1f}  {50 * seconds / size:6.1f}  {peer:8.1f}  {seconds / peer:5.1f}  "
            f"{steps.count('follows'):3} of {true:<3}  {states.count('suspect')} of {len(steps) - true}"
        )


if __name__ == "__main__":
    main()
