"""The local pool of worker processes. Any `concurrent.futures.Executor` could take its place."""

import threading
import warnings
from concurrent.futures import Executor

import loky

# One thread a worker: jobs fill the cores, and results do not depend on their number.
ENVIRONMENT = {f"{name}_NUM_THREADS": "1" for name in ("OMP", "MKL", "OPENBLAS")}
# glibc would hand every large temporary array back to the system and fault it in again.
ENVIRONMENT |= dict.fromkeys(("MALLOC_MMAP_THRESHOLD_", "MALLOC_TRIM_THRESHOLD_"), str(2**26))
MAX_WORKERS = 4
IDLE_SECONDS = 10

_lock = threading.Lock()
_pool: Executor | None = None

# loky retires a worker that is idle or has grown, starts another, and loses no job.
warnings.filterwarnings("ignore", "A worker (stopped|was restarted) while some jobs were given")


def local_workers() -> Executor:
    """One pool for all of dbt's threads. Unlike multiprocessing, loky never reruns `__main__`."""
    global _pool
    with _lock:
        if _pool is None:
            workers = min(loky.cpu_count(), MAX_WORKERS)
            _pool = loky.ProcessPoolExecutor(workers, timeout=IDLE_SECONDS, env=ENVIRONMENT)
        return _pool


def forget_broken_pool() -> None:
    global _pool
    with _lock:
        _pool = None
