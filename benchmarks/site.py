"""Time the site's build: cold, unchanged, after one edit, and as a paper grows.

    python benchmarks/site.py            the bundled papers
    python benchmarks/site.py --growth   made-up papers of 500 to 2,000 equations

Each build is a fresh process, on a copy of the plugins so that one can be edited. The yardstick, in the same
run, is `eqarchive check` on the same papers.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PLUGINS = Path(__file__).resolve().parents[1] / "plugins"
SIZES = (500, 1000, 2000)


def timed(folder: Path, *arguments: str) -> tuple[float, float]:
    """Seconds by the clock, and seconds of processor time, for one command."""
    environment = os.environ | {"PYTHONPATH": str(folder / "plugins")}
    before, start = sum(os.times()[2:4]), time.perf_counter()
    command = [sys.executable, "-m", "eqarchive", *arguments]
    subprocess.run(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start, sum(os.times()[2:4]) - before


def rebuilds(folder: Path) -> None:
    shutil.copytree(PLUGINS, folder / "plugins")
    times = {"check alone": timed(folder, "check"), "cold build": timed(folder, "build")}
    times["unchanged rebuild"] = timed(folder, "build")
    paper = folder / "plugins/eqarchive_pearson/paper.yaml"
    edited, count = re.subn(
        r"(relation: F = \()1 \+ r/R_g", r"\1r/R_g + 1", paper.read_text("utf-8"), count=1
    )
    if not count:
        raise SystemExit("the equation that this benchmark edits has changed")
    paper.write_text(edited, "utf-8")
    times["after editing one equation"] = timed(folder, "build")
    print(f"{'':28}{'clock':>9}{'processor':>11}{'of a cold build':>17}")
    for name, (clock, processor) in times.items():
        print(f"{name:28}{clock:8.1f}s{processor:10.1f}s{clock / times['cold build'][0]:17.2f}")


def growth(folder: Path) -> None:
    print(f"{'equations':>9}{'clock':>9}{'processor':>11}{'each':>9}{'size':>9}")
    for size in SIZES:
        symbols = "x: {meaning: input, unit: 1, range: [1, 2]}, y: {meaning: output, unit: 1}"
        lines = ["format: 1", "id: large", "title: A large paper", f"symbols: {{{symbols}}}", "equations:"]
        lines += [f"  - {{id: {n}, relation: y = {n}*x + sin(x/{n})}}" for n in range(1, size + 1)]
        (folder / "large.yaml").write_text("\n".join(lines), "utf-8")
        clock, processor = timed(folder, "build", "large.yaml", "--out", f"site{size}")
        megabytes = sum(path.stat().st_size for path in (folder / f"site{size}").rglob("*")) / 1e6
        print(f"{size:9}{clock:8.1f}s{processor:10.1f}s{1000 * processor / size:7.0f}ms{megabytes:7.0f}MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--growth", action="store_true", help="time made-up papers of growing size")
    measure = growth if parser.parse_args().growth else rebuilds
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch))
