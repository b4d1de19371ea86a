"""Time and peak memory of whole builds: cold, unchanged, and after a change to one EMU.

    python -m benchmarks.build_cost [DISTRICTS]

It builds the bundled study, or a simulated country of that many districts. Memory is that of the
command and its workers together. Pages that they share count once.
"""

import contextlib
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
import psutil

from lotka.simulate.study import simulate_study
from lotka.study.scaffold import copy_example_study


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


def measure(label, study, out):
    command = [sys.executable, "-m", "lotka", "build", str(study), "--out", str(out)]
    with (out.parent / "log").open("w+") as log:
        seconds, gigabytes = watch(psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=log))
        log.seek(0)
        fitted = re.findall("(.*): fitting", log.read())
    shown = f"{len(fitted)} jobs" if len(fitted) > 3 else fitted
    print(f"{label}: {seconds:.1f} s, {gigabytes:.2f} GB, fitted {shown}", flush=True)
    return seconds


def describe(out):
    fits = pd.read_parquet(out / "parquet" / "fits.parquet")
    print(fits.groupby("model").agg({"seconds": "sum", "is_converged": "all"}).round().to_string())
    for name in ("report.html", "lotka.xlsx", "lotka.duckdb", "parquet", ".work"):
        files = [path for path in [out / name, *(out / name).rglob("*")] if path.is_file()]
        print(f"{name}: {sum(path.stat().st_size for path in files) / 1e6:.1f} MB")


def change_one_emu(study):
    emus = pd.read_csv(study / "emu.csv", dtype=str)
    emus.loc[emus.index[-1], "emu"] = str(float(emus.emu.iloc[-1]) + 0.01)
    emus.to_csv(study / "emu.csv", index=False)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        study, out = Path(name) / "study", Path(name) / "out"
        if sys.argv[1:]:
            simulate_study(int(sys.argv[1]), seed=1).write(study)
        else:
            copy_example_study(study)
        cold = measure("cold", study, out)
        describe(out)
        print(f"  {measure('unchanged', study, out) / cold:.1%} of cold")
        change_one_emu(study)
        print(f"  {measure('one EMU changed', study, out) / cold:.1%} of cold")
