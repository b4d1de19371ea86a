"""Installs Lotka in new environments outside the checkout, and builds the bundled study in each.

    python -m benchmarks.installation [wheel] [git]

It needs the package index. `git` installs the last commit.
"""

import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path

from tests.support import ROOT, contents, published


def run(*command, **options):
    subprocess.run(command, check=True, capture_output=True, **options)


def try_out(way, folder):
    venv.create(folder / "env", with_pip=True)
    scripts = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    source = f"git+{ROOT.as_uri()}"
    if way == "wheel":
        run(scripts / "pip", "wheel", "--no-deps", "--wheel-dir", folder, ROOT)
        source = next(folder.glob("*.whl"))
    run(scripts / "pip", "install", "torch==2.13.0", source)

    before, started = contents(folder / "env"), time.perf_counter()
    run(scripts / "lotka", "build", cwd=folder)
    seconds = time.perf_counter() - started
    changed = sorted(dict(contents(folder / "env").items() ^ before.items()))
    fits = published(folder / "output", "from fits").is_converged
    print(f"{way}: built in {seconds:.0f} s, {fits.sum()} of {len(fits)} fits converged")
    print(f"  changed in the environment: {changed or 'nothing'}", flush=True)


if __name__ == "__main__":
    for way in sys.argv[1:] or ("wheel", "git"):
        with tempfile.TemporaryDirectory() as name:
            try_out(way, Path(name))
