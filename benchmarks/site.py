"""Time the site's build: cold, unchanged, and after one edit; and weigh its largest explorer.

Each build is a fresh process, on a copy of the plugins so that one can be edited. The yardstick, in the same
run, is `eqarchive check` on the same papers.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PLUGINS = Path(__file__).resolve().parents[1] / "plugins"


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
    sizes = {path: path.stat().st_size for path in folder.glob("site/papers/*/*~explorer.js")}
    largest = max(sizes, key=sizes.__getitem__)
    name = f"{largest.parent.name}:{largest.name.partition('~')[0]}"
    print(f"largest of {len(sizes)} explorers: {name}, {sizes[largest] / 1e3:.0f} kB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        rebuilds(Path(scratch))
