"""The tuned sampler against Pyro's stock NUTS, on Lotka's own models.

    python benchmarks/against_nuts.py

The data are small, because stock NUTS needs minutes even for these. Differences are shown in
Monte Carlo standard errors, so a largest difference of about 3 is what chance alone gives.
"""

from functools import partial

import numpy as np
import pandas as pd
from arviz_stats.base import array_stats

from lotka.fertility.model import FertilityData, fertility_model
from lotka.inference import fit
from lotka.surface import AgeGroups, AreaTree, Clock, Surface
from lotka.women.counts import Counts
from lotka.women.regression_model import RegressionData, regression_model

AREAS = pd.DataFrame({"area_id": list("NABC"), "parent_id": [None, "N", "N", "N"]})
ROWS = pd.MultiIndex.from_product([list("ABC"), [1990, 2000]], names=["area_id", "year"]).to_frame(
    index=False
)
ROWS = ROWS.assign(age_from=15, age_to=49, time=ROWS.year + 0.5)
SURFACE = Surface(AreaTree(AREAS, AREAS.area_id), AgeGroups(35), Clock(ROWS.time))


def regression():
    """The first census counts two of the areas together."""
    parts = ROWS.assign(
        population=[100, 130, 200, 260, 80, 85], count_id=[0, 1, 0, 2, 3, 4], se=10.0
    )
    assumed = dict.fromkeys(["age_borrowed", "sex_borrowed", "prorated", "weighted"], 0.0)
    counts = Counts.of(SURFACE, parts.assign(counted_area_id=parts.area_id, **assumed))
    return partial(regression_model, RegressionData.of(SURFACE, counts, {}))


def fertility():
    rows = ROWS.assign(births=[9.0, 4, 15, 12, 2, 0], exposure=60.0, rate=np.nan)
    return partial(fertility_model, FertilityData.of(SURFACE, rows))


def moments(draws, chains):
    """Every parameter's mean and variance, and their Monte Carlo errors."""
    values = np.hstack([draws[name].reshape(len(draws[name]), -1) for name in sorted(draws)]).T
    both = np.vstack([values, (values - values.mean(1, keepdims=True)) ** 2])
    return both.mean(1), array_stats.mcse(both.reshape(len(both), chains, -1), method="mean")


if __name__ == "__main__":
    for make in (regression, fertility):
        tuned, stock = (
            fit(make(), draws=4000, seed=1),
            fit(make(), engine="nuts", draws=3000, seed=1),
        )
        (ours, our_error), (theirs, their_error) = moments(tuned.draws, 4), moments(stock.draws, 2)
        errors = np.abs(ours - theirs) / np.hypot(our_error, their_error)
        print(
            f"{make.__name__}: {len(errors)} means and variances,"
            f" largest difference {errors.max():.1f},"
            f" root mean square {np.sqrt(np.mean(errors**2)):.2f}",
            f"  tuned {tuned.seconds:.0f} s, {tuned.diagnostics}",
            f"  stock {stock.seconds:.0f} s, {stock.diagnostics}",
            sep="\n",
            flush=True,
        )
