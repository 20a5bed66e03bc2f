"""Show that loading, checking and building grow linearly from 200 to 2,000 equations.

    python benchmarks/scaling.py [--sizes 200 2000] [--stages load check build]

Each stage runs cold in a new process, and is timed in CPU seconds, its workers included. A paper of one group
of equations gives the fixed cost, which is taken off before the cost of each equation is compared.
"""

import argparse
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

GROUP = 4
MOST_GROWTH = 1.5
STAGES = ("load", "check", "build")
# Loading is quick beside the noise in starting Python, so it is timed from within, after the imports.
LOAD = """
import eqarchive, time
eqarchive.load("first.yaml")
start = time.process_time()
eqarchive.load("paper.yaml")
print(time.process_time() - start)
"""
SYMBOLS = """\
  V_{n}: {{meaning: voltage of stage {n}, unit: V, range: [1, 9]}}
  I_{n}: {{meaning: current of stage {n}, unit: A, range: [1, 9]}}
  P_{n}: {{meaning: power of stage {n}, unit: W, range: [1, 99]}}
  W_{n}: {{meaning: energy of stage {n}, unit: J, range: [1, 99]}}
"""
EQUATIONS = """\
  - {{id: {n}.1, meaning: Voltage across the load, relation: V_{n} = {n}*I_{n}*R}}
  - {{id: {n}.2, meaning: Power, relation: P_{n} = V_{n}*I_{n}}}
  - {{id: {n}.3, meaning: Power from the current, relation: P_{n} = {n}*I_{n}^2*R}}
  - {{id: {n}.4, meaning: Energy, relation: W_{n} = P_{n}*t, using: [{n}.3]}}
"""
CHECK = "  - {{id: joule{n}, kind: follows, equation: {n}.3, from: [{n}.1, {n}.2]}}\n"
EXAMPLE = "  - {{equation: {n}.4, given: {{I_{n}: 1 A, R: 1, t: 1 s}}, expect: {n} J}}\n"


def paper(equations: int) -> str:
    """No two equations are alike, so no cache helps; symbols, checks and examples grow in step."""

    def each(template: str) -> str:
        return "".join(template.format(n=n) for n in range(1, equations // GROUP + 1))

    return (
        "format: 1\nid: scaling\ntitle: Many stages\nsymbols:\n"
        "  R: {meaning: resistance, unit: ohm, range: [1, 9]}\n  t: {meaning: time, unit: s, range: [1, 9]}\n"
        f"{each(SYMBOLS)}equations:\n{each(EQUATIONS)}checks:\n{each(CHECK)}examples:\n{each(EXAMPLE)}"
    )


def cpu_seconds(stage: str, equations: int) -> float:
    """A short run is repeated, since its noise is as large as the differences being measured."""
    first = one_run(stage, equations)
    return min(first, one_run(stage, equations), one_run(stage, equations)) if first < 10 else first


def one_run(stage: str, equations: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "paper.yaml").write_text(paper(equations), "utf-8")
        if stage == "load":
            Path(folder, "first.yaml").write_text(paper(GROUP), "utf-8")
            return float(subprocess.check_output([sys.executable, "-c", LOAD], cwd=folder))
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        command = [sys.executable, "-m", "eqarchive", stage, "paper.yaml"]
        subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sizes", nargs=2, type=int, default=[200, 2000], metavar="N")
    parser.add_argument("--stages", nargs="+", choices=STAGES, default=list(STAGES))
    options = parser.parse_args()
    small, large = options.sizes
    print(f"{'stage':8}{'fixed':>9}{small:>9}{large:>9}  cost of an equation at {large} against {small}")
    growths = []
    for stage in options.stages:
        fixed, low, high = (cpu_seconds(stage, size) for size in (GROUP, small, large))
        growths.append((high - fixed) / (large - GROUP) / ((low - fixed) / (small - GROUP)))
        print(f"{stage:8}{fixed:8.2f}s{low:8.2f}s{high:8.2f}s  {growths[-1]:.2f}", flush=True)
    print(f"Linear growth gives 1, and quadratic {large / small:g}. The target is at most {MOST_GROWTH}.")
    return int(max(growths) > MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
