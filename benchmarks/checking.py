"""Time and memory of a cold check and of mutation, on all cores and beside a single worker."""

import contextlib
import subprocess
import sys
import time

import psutil


def measure(*arguments: str) -> tuple[float, float]:
    """Seconds, and the peak of the memory resident in all the command's processes together, in MB."""
    start, peak = time.perf_counter(), 0
    command = psutil.Popen([sys.executable, "-m", "eqarchive", *arguments], stdout=subprocess.DEVNULL)
    while command.poll() is None:
        with contextlib.suppress(psutil.NoSuchProcess):
            peak = max(peak, sum(p.memory_info().rss for p in [command, *command.children(recursive=True)]))
        time.sleep(0.1)
    if command.returncode:
        sys.exit(f"eqarchive {' '.join(arguments)} exited with status {command.returncode}")
    return time.perf_counter() - start, peak / 1e6


def main() -> None:
    print("| Work | Seconds | Peak MB | Speed beside one worker |\n|---|---|---|---|")
    alone, _ = measure("check", "--workers", "1")
    seconds, memory = measure("check")
    print(f"| Cold check | {seconds:.0f} | {memory:.0f} | {alone / seconds:.1f}× |", flush=True)
    seconds, memory = measure("check", "--mutate")
    print(f"| Mutation | {seconds:.0f} | {memory:.0f} | |")


if __name__ == "__main__":
    main()
