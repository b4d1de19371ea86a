"""Fits a country's women to its censuses and control totals."""

from functools import partial

import numpy as np
import pandas as pd

from lotka.cohort.blocks import Conditional, compressed_shapes, stacks
from lotka.cohort.evidence import Evidence, at_points
from lotka.cohort.lexis import GROUPS, PUBLISHED_GROUPS, Lexis, compressed
from lotka.cohort.national_model import (
    NationalData,
    control_drift,
    national_errors,
    national_model,
    national_scales,
    national_shapes,
)
from lotka.cohort.rates import Rates
from lotka.fitting.records import note_record
from lotka.fitting.run import Run
from lotka.inference import Draws

# A census and its control total that are further apart than this get a note.
LARGEST_USUAL_GAP = 0.1


def _control_parts(controls: pd.DataFrame, lexis: Lexis, rates: Rates) -> pd.DataFrame:
    """A total for several age groups is spread as the closed projection has them."""
    parts = at_points(controls, lexis, "control").assign(area=0)
    expected = parts.portion * np.exp(rates.log_women[0] - rates.log_women[0].max())[parts.point]
    parts["portion"] = expected / expected.groupby(parts.count_id).transform("sum")
    parts[["population", "sex_borrowed"]] *= parts[["portion"]].to_numpy()
    return parts


def _disagreements(cells: pd.DataFrame, lexis: Lexis) -> pd.DataFrame:
    """A note if a census is far from the control totals, which may then be of another place."""
    women = cells[np.isin(cells.point % GROUPS, np.arange(GROUPS)[PUBLISHED_GROUPS])]
    totals = women.groupby(["source", lexis.times[women.point // GROUPS]]).population.sum(
        min_count=7
    )
    totals = np.log(totals).unstack(0).reindex(columns=["census", "control"])
    gaps = (totals.census - totals.control.interpolate("index", limit_area="inside")).dropna()
    if not (gaps.abs() > LARGEST_USUAL_GAP).any():
        return pd.DataFrame()
    time = gaps.abs().idxmax()
    return note_record(
        "census_far_from_control",
        f"The census of {int(time)} has {np.exp(gaps[time]):.0%} of the women aged 15-49 that "
        "national_population has. The estimates lie between the two. Check that both cover the "
        "same territory, in persons.",
    )


def fit_national(
    lexis: Lexis,
    parts: pd.DataFrame,
    controls: pd.DataFrame,
    rates: Rates,
    times: np.ndarray,
    control_error: float,
    run: Run,
) -> tuple[np.ndarray, pd.DataFrame]:
    """Women as (time, age group, draw), and the fit's records."""
    census = parts[parts.area == 0]
    sources = [census, _control_parts(controls, lexis, rates)] if len(controls) else [census]
    evidence = Evidence.of(pd.concat(sources, ignore_index=True), family=np.zeros(1, int))
    (block,) = evidence.blocks(partial(national_errors, control_error))
    scales, mean, shown = national_scales(rates), rates.log_women[:1], lexis.published_points(times)
    shapes = compressed_shapes(national_shapes(lexis, rates), scales)
    conditional = Conditional(block, shapes, shown)
    last_census = lexis.times[census.point.max() // GROUPS]
    last_control = controls.time.max() if len(controls) else last_census
    drift = compressed(control_error * control_drift(lexis, last_census, last_control)[shown])

    def women(draws: Draws) -> np.ndarray:
        drawn, rng = np.column_stack([draws[f"{name}_scale"] for name in scales]), run.rng("paths")
        means = np.broadcast_to(mean, (len(drawn), *mean.shape))
        log_women = conditional.draw(drawn[:, None].astype(float), means, rng)[:, 0].T
        log_women = log_women + drift @ rng.standard_normal((drift.shape[1], len(drawn)))
        return np.exp(log_women).reshape(len(times), -1, len(drawn))

    def published(draws: Draws) -> list[np.ndarray]:
        by_age = women(draws)
        return [by_age, by_age.sum(1)]

    data = NationalData(list(stacks([block], shapes, mean, 0 * mean)), scales)
    posterior, records = run.fit(partial(national_model, data), published)
    return women(posterior), pd.concat([records, _disagreements(evidence.cells, lexis)])
