"""Estimates one country's women by union status, and returns the records."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from lotka.fitting.records import draw_records, estimate_records, note_record
from lotka.fitting.run import Run
from lotka.surface import AgeGroups, AreaTree, Clock, Priors, Surface
from lotka.women import regression_model, union_model
from lotka.women.covariates import choose_covariates
from lotka.women.regression import Regression
from lotka.women.totals import published_totals
from lotka.women.union import UnionShares

ByStatus = dict[str, tuple[AgeGroups, np.ndarray]]


def _age_groups(rows: pd.DataFrame) -> AgeGroups:
    return AgeGroups(rows.age_width.iloc[0])


def _by_status(regressions: dict[str, Regression], union: UnionShares | None) -> Iterator[ByStatus]:
    """Women at each time. Whichever status was not modelled is the others' sum or difference."""
    splits = union.by_status() if union else None
    for series in zip(*(regression.women() for regression in regressions.values()), strict=True):
        women = {
            status: (regression.surface.ages, values)
            for (status, regression), values in zip(regressions.items(), series, strict=True)
        }
        if union and splits:
            married, unmarried = next(splits)
            ages = union.surface.ages
            women |= {"married": (ages, married), "unmarried": (ages, unmarried)}
        elif len(women) == 2:
            ages = max((ages for ages, _ in women.values()), key=lambda ages: ages.width)
            parts = [own.regroup(values, ages.width) for own, values in women.values()]
            women["all"] = ages, parts[0] + parts[1]
        yield women


def estimate_women(
    areas: pd.DataFrame,
    counts: pd.DataFrame,
    union_shares: pd.DataFrame,
    migration: pd.DataFrame,
    fertility: pd.DataFrame,
    survival: pd.DataFrame,
    years: range,
    *,
    variant: str = "main",
    engine: str = "mcmc",
    draws: int = 1000,
    seed: int = 0,
) -> pd.DataFrame:
    """Women in every area, year, age range and union status that the inputs support.

    The frames are one country's rows of the tables that python_models/fit_women.py reads.
    The variants `no_predictors` and `wide_priors` are the paper's two sensitivity checks.
    """
    tree = AreaTree(areas, areas.area_id)
    married_counts = counts[~counts.is_regressed]
    times = np.unique(
        np.concatenate([np.array(years) + 0.5, union_shares.time, married_counts.time])
    )

    def run(model: str, union_status: str | None = None) -> Run:
        return Run(tree.ids[0], model, union_status, engine, draws, seed)

    def varied(priors: Priors) -> Priors:
        return priors.widened() if variant == "wide_priors" else priors

    regressions, records = {}, []
    for status, parts in counts[counts.is_regressed].groupby("union_status"):
        surface = Surface(tree, _age_groups(parts), Clock(parts.time))
        own_migration = migration[migration.union_status == status]
        covariates, notes = choose_covariates(surface, own_migration, fertility, survival)
        records += [note_record(code, message) for code, message in notes.items()]
        has_ages = surface.ages.count > 1
        regressions[status] = regression = Regression(
            surface,
            parts,
            {} if variant == "no_predictors" else covariates,
            varied(regression_model.PRIORS if has_ages else regression_model.PRIORS_WITHOUT_AGES),
            times,
            run("regression", status),
        )
        records.append(regression.records)

    union = None
    if len(union_shares) or len(married_counts):
        ages = _age_groups(union_shares if len(union_shares) else married_counts)
        priors = varied(union_model.PRIORS)
        union = UnionShares(
            regressions["all"], ages, union_shares, married_counts, priors, run("union_share")
        )
        records.append(union.records)

    for time, by_status in zip(times, _by_status(regressions, union), strict=True):
        if time % 1 == 0.5 and int(time) in years:
            for status, (ages, women) in by_status.items():
                totals, labels = published_totals(tree, ages, women)
                keys = {"year": int(time), "union_status": status, "quantity": "women"}
                if variant != "main":
                    records.append(estimate_records(totals[:, -1:], tree.ids, labels[-1:], **keys))
                    continue
                records.append(draw_records(totals[:, -1:], tree.ids, labels[-1:], **keys))
                if len(labels) > 1:
                    records.append(estimate_records(totals[:, :-1], tree.ids, labels[:-1], **keys))
    return pd.concat(records, ignore_index=True)
