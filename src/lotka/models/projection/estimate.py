"""Projects one country's population by age and sex, and returns the records."""

from collections.abc import Iterator
from functools import partial
from itertools import chain

import numpy as np
import pandas as pd

from lotka.inference import Draws
from lotka.models.common.records import draw_records, estimate_records, rounded
from lotka.models.common.run import Run
from lotka.models.projection.components import AGES, SEXES, Year
from lotka.models.projection.future import base_population, future
from lotka.models.projection.history import History
from lotka.models.projection.model import ProjectionData, projection_model

GROUP_STARTS = AGES[::5]
LABELS = [*(f"{age}-{age + 4}" for age in GROUP_STARTS[:-1]), f"{AGES[-1]}+", "all"]
IS_IN_GROUP = np.vstack([np.eye(len(GROUP_STARTS))[AGES // 5].T, np.ones(len(AGES))])
# Draws are rounded to this part of the base population.
STEP_IN_PEOPLE = 5e-7


def _totals(population: np.ndarray) -> np.ndarray:
    """(sex, age group, draw), with both sexes and all ages last."""
    groups = IS_IN_GROUP.astype(population.dtype) @ population
    return np.vstack([groups, groups.sum(0, keepdims=True)])


def _balances(years: list[dict[str, np.ndarray]]) -> list[dict[str, np.ndarray]]:
    """Rounded, so that they compress. Net migrants take up the rounding, and nothing else."""
    step = STEP_IN_PEOPLE * years[0]["population"].mean()
    short = [{name: rounded(draws, step) for name, draws in year.items()} for year in years]
    errors = [{name: s[name] - y[name] for name in y} for s, y in zip(short, years, strict=True)]
    for year, own, before, now in zip(years[1:], short[1:], errors, errors[1:], strict=False):
        error = now["population"] - before["population"] - now["births"] + now["deaths"]
        own["net_migrants"] = rounded(year["net_migrants"] + error, step)
    return short


def estimate_projection(
    structures: pd.DataFrame,
    fertility: pd.DataFrame,
    mortality: pd.DataFrame,
    last_year: int,
    *,
    is_backtest: bool = False,
    engine: str = "mcmc",
    draws: int = 1000,
    seed: int = 0,
) -> pd.DataFrame:
    """People by year, sex and age group, and the draws of each year's balance.

    `structures` is as `int_projection_structures`, and its last year is the base. `fertility` has
    year, age and rate, for single ages, and `mortality` has sex as well. A backtest gets just the
    draws of the last year.
    """
    country, history = structures.country_id.iloc[0], History(structures, fertility, mortality)
    run = Run(country, "cohort_component", None, engine, draws, seed)

    def simulated(some: Draws) -> Iterator[Year]:
        rng, nothing = run.rng("paths"), np.full(1, np.nan)
        base = base_population(history, len(some["usual_migration"]), rng)
        return chain(
            [Year(base, nothing, nothing, nothing)], future(history, base, some, last_year, rng)
        )

    def published(some: Draws) -> Iterator[np.ndarray]:
        totals = (_totals(year.population) for year in simulated(some))
        return (values[values.any(-1)] for values in totals)

    posterior, fit_records = run.fit(
        partial(projection_model, ProjectionData.of(history)), published
    )
    totals, whole = [], []
    for people in simulated(posterior):
        totals.append(_totals(people.population))
        known = {name: each for name, each in vars(people).items() if not np.isnan(each).all()}
        whole.append({name: each.reshape(-1, draws).sum(0) for name, each in known.items()})

    years, balance = np.arange(len(totals)) + history.base_year, []
    for year, by_group, exact, own in zip(years, totals, whole, _balances(whole), strict=True):
        by_group *= own["population"] / exact["population"]
        balance += [{"year": year, "quantity": name, "draws": each} for name, each in own.items()]
    if is_backtest:
        totals, years = totals[-1:], years[-1:]
    sexes = (*SEXES, "both")
    by_age = (draw_records if is_backtest else estimate_records)(
        np.concatenate(totals),
        [country] * (len(years) * len(sexes)),
        LABELS,
        sex=np.tile(np.repeat(sexes, len(LABELS)), len(years)),
        year=years.repeat(len(sexes) * len(LABELS)),
    )
    records = [fit_records, by_age]
    if not is_backtest:
        records.append(pd.DataFrame(balance).assign(record="draws", area_id=country, age="all"))
    return pd.concat(records, ignore_index=True).assign(model=run.model)
