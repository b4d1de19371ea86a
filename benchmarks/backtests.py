"""Every model against simple methods, on real data that it has not seen.

python -m benchmarks.backtests REFERENCE_DATA [brazil] [washington] [world]
"""

import argparse
import tempfile
from pathlib import Path

import duckdb

import lotka
from tests import real_studies

STUDIES = {
    "brazil": lambda data, _: data / "studies" / "brazil",
    "washington": real_studies.washington,
    "world": real_studies.world,
}
SCORES = """
    pivot (select topic, model, n, is_converged, metric, round(value, 2) as value from backtests)
    on metric in ('mae', 'bias', 'crps', 'coverage_80', 'coverage_95') using first(value)
    order by topic, mae
"""

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("studies", nargs="*", default=list(STUDIES))
    arguments = parser.parse_args()
    for name in arguments.studies:
        with tempfile.TemporaryDirectory() as folder:
            study = STUDIES[name](arguments.data, Path(folder) / "study")
            with duckdb.connect(lotka.build(study, folder, backtest=True)) as connection:
                print(
                    name, connection.sql(SCORES).df().to_string(index=False), sep="\n", flush=True
                )
