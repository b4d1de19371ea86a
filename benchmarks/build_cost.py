"""Time and peak memory of whole builds, cold and repeated.

    python -m benchmarks.build_cost

Memory is that of the command and its workers together. Pages that they share count once.
"""

import contextlib
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from benchmarks.paper_size import DISTRICTS
from lotka.project import EXAMPLE_STUDY
from lotka.simulate.study import simulate_study


def memory(process):
    total = 0
    with contextlib.suppress(psutil.Error):
        for member in [process, *process.children(recursive=True)]:
            usage = member.memory_full_info()
            total += getattr(usage, "pss", usage.rss)
    return total


def watch(process):
    """Seconds until the process ends, and its peak gigabytes."""
    started, peak = time.perf_counter(), 0
    while process.poll() is None:
        peak = max(peak, memory(process))
        time.sleep(0.5)
    if process.returncode:
        raise SystemExit(f"{process.args} failed.")
    return time.perf_counter() - started, peak / 1e9


def measure(study, out):
    command = [sys.executable, "-m", "lotka", "build", str(study), "--out", str(out)]
    seconds, gigabytes = watch(psutil.Popen(command, stdout=subprocess.DEVNULL))
    return f"{seconds:.0f} s, {gigabytes:.2f} GB"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        simulate_study(DISTRICTS, seed=1, has_family_planning=False).write(folder / "study")
        for label, study in (("paper size", folder / "study"), ("bundled", EXAMPLE_STUDY)):
            cold, again = (measure(study, folder / label) for _ in range(2))
            print(f"{label}: cold {cold}; unchanged {again}", flush=True)
