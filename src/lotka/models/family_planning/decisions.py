"""What a planner decides on, worked out from every draw of an area before its draws are dropped."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from lotka.models.family_planning.country import Country
from lotka.models.family_planning.indicators import MODERN
from lotka.models.family_planning.method_mix import MethodMix
from lotka.models.family_planning.needs import Needs, summaries
from lotka.models.family_planning.priors import STATUSES
from lotka.models.family_planning.targets import assessed, levels


class Decisions:
    """The frames are as `int_fp_targets`, `int_method_mix` and `int_method_factors`."""

    def __init__(
        self,
        country: Country,
        base_year: int,
        targets: pd.DataFrame,
        method_mix: pd.DataFrame,
        method_factors: pd.DataFrame,
        rng: np.random.Generator,
    ) -> None:
        self._tree, self._years, self._targets = country.tree, country.years, targets
        self._base = country.years.index(base_year)
        after_surveys = max([country.years.start - 1, *country.inputs.surveys.year]) + 1
        self._ahead = range(min(after_surveys, country.years[-1]), country.years.stop)
        self._needs = None
        if len(rows := method_mix[method_mix.country_id == country.id]):
            mix = MethodMix(country.tree, country.years, rows, rng)
            self._needs = Needs(country.tree, country.years, mix, method_factors)

    def of_area(self, area: int, shares: np.ndarray, women: np.ndarray) -> Iterator[pd.DataFrame]:
        """`shares` is (category, group, year, draw), and `women` lacks the category."""
        area_id, users = self._tree.ids[area], (shares[MODERN] * women)[: len(STATUSES)]
        added = summaries(users - users[:, [self._base]], self._years)
        for rows in (
            *assessed(self._targets[self._targets.area_id == area_id], self._years, shares, women),
            levels(self._years, self._ahead, shares),
            added.assign(record="impact", measure="additional_users"),
        ):
            yield rows.assign(area_id=area_id)
        if self._needs:
            yield from self._needs.add(area, users)

    def remaining(self) -> Iterator[pd.DataFrame]:
        if self._needs:
            yield from self._needs.close()
