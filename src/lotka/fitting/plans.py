"""Turns the warehouse's tables into jobs, one for each country."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from lotka import progress
from lotka.fitting.jobs import Job, run_jobs

SENSITIVITY_VARIANTS = ("no_predictors", "wide_priors")


def _frame(table: DuckDBPyRelation) -> pd.DataFrame:
    """Rounded and sorted, so that the same inputs give the same hash and the same draws.

    DuckDB sums in no fixed order, so the last digits differ between runs. Seven are kept.
    """
    frame = table.df()
    for name in frame.select_dtypes("float64"):
        # Adding zero turns -0.0, which has a hash of its own, into 0.0.
        frame[name] = frame[name].round(12).astype("float32").astype("float64") + 0.0
    return frame.sort_values([name for name in frame if name != "draws"], ignore_index=True)


def _of_country(frame: pd.DataFrame, country_id: str) -> pd.DataFrame:
    return frame[frame.country_id == country_id].reset_index(drop=True)


class Planner:
    def __init__(self, session: DuckDBPyConnection, settings: DuckDBPyRelation) -> None:
        self._settings = settings.df().to_dict("records")[0]
        self._options = {name: self._settings[name] for name in ("engine", "draws", "seed")}
        self._predictor_years = self._years("first_model_year", "last_model_year")
        databases = session.sql("from duckdb_databases() where database_name = current_database()")
        self._cache = Path(databases.df().path.item()).parent / "fits"

    def _years(self, first: str, last: str) -> range:
        return range(self._settings[first], self._settings[last] + 1)

    def _job(self, topic: str, country_id: str, detail: str = "", **arguments: Any) -> Job:
        return Job(
            name=f"{country_id} {topic}" + (f" ({detail})" if detail else ""),
            function=f"lotka.{topic}.estimate:estimate_{topic}",
            arguments=arguments | self._options,
            labels={"country_id": country_id, "variant": arguments.get("variant", "main")},
        )

    def fertility(self, areas: DuckDBPyRelation, inputs: DuckDBPyRelation) -> Iterator[Job]:
        hierarchy = _frame(areas.select("country_id, area_id, parent_id"))
        for country_id, rows in _frame(inputs).groupby("country_id"):
            yield self._job(
                "fertility",
                country_id,
                areas=_of_country(hierarchy, country_id),
                fertility=rows,
                years=self._predictor_years,
            )

    def migration(self, areas: DuckDBPyRelation, inputs: DuckDBPyRelation) -> Iterator[Job]:
        hierarchy = _frame(areas.select("country_id, area_id, parent_id"))
        for (country_id, status), rows in _frame(inputs).groupby(["country_id", "union_status"]):
            yield self._job(
                "migration",
                country_id,
                status,
                areas=_of_country(hierarchy, country_id),
                proportions=rows,
                union_status=status,
                years=self._predictor_years,
            )

    def women(self, **tables: DuckDBPyRelation) -> Iterator[Job]:
        frames = {name: _frame(table) for name, table in tables.items()}
        years = self._years("first_year", "last_year")
        for country_id in frames["counts"].query("is_regressed").country_id.unique():
            own = {name: _of_country(frame, country_id) for name, frame in frames.items()}
            yield self._job("women", country_id, years=years, **own)
            has_predictors = len(own["migration"]) or len(own["fertility"])
            for variant in SENSITIVITY_VARIANTS if self._settings["sensitivity"] else ():
                if has_predictors or variant != "no_predictors":
                    yield self._job(
                        "women", country_id, variant, years=years, variant=variant, **own
                    )

    def run(self, topic: str, jobs: Iterable[Job]) -> pa.Table:
        with progress.shown():
            return run_jobs(jobs, self._cache / topic)
