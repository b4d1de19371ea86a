"""Divides an area's modern users among the methods, with a mix that grows less certain with age."""

import numpy as np
import pandas as pd

from lotka.models.common.surface import AreaTree
from lotka.models.family_planning.priors import STATUSES

# Standard deviations of a method's log share. That of a year's drift is what Cameroon's DHS of
# 1991-2011 show. Those of a mix taken from a larger area, or from other women, are judgements.
YEARLY_DRIFT, OF_ANOTHER_AREA, OF_OTHER_WOMEN = 0.25, 0.4, 0.6
MOST_ROUNDS = 100


class MethodMix:
    """One country's. `rows` has area_id, union_status, year, method, share and sample."""

    def __init__(
        self, tree: AreaTree, years: range, rows: pd.DataFrame, rng: np.random.Generator
    ) -> None:
        self._tree, self._years, self._rows, self._rng = tree, np.array(years), rows, rng
        self.methods = sorted(set(rows.method))
        self._given: dict[tuple[str, str], tuple[np.ndarray, np.ndarray]] = {}

    def _source(self, area_id: str, status: str) -> tuple[str, str] | None:
        """The nearest area with a mix, and its women who are most like these."""
        if source := self._tree.nearest(area_id, pd.Index(self._rows.area_id)):
            given = set(self._rows.union_status[self._rows.area_id == source])
            return source, next(each for each in (status, "all", *STATUSES) if each in given)
        return None

    def _of_source(self, source: tuple[str, str], draws: int) -> tuple[np.ndarray, np.ndarray]:
        """(method, year) shares, and draws of their log errors, which all who take them share."""
        if source not in self._given:
            rows = self._rows.set_index(["area_id", "union_status"]).sort_index().loc[[source]]
            given = rows.pivot(index="year", columns="method", values="share")
            given = given.reindex(columns=self.methods).fillna(0)
            shares = np.array([np.interp(self._years, given.index, given[m]) for m in given])
            sample = np.interp(self._years, given.index, rows.groupby("year")["sample"].max())
            age = np.abs(self._years[:, None] - given.index.to_numpy()).min(1)
            sd = np.sqrt(1 / (1 + sample * shares) + YEARLY_DRIFT**2 * age)
            noise = self._rng.standard_normal((len(self.methods), 1, draws))
            self._given[source] = shares, sd[..., None] * noise
        return self._given[source]

    def users_by_method(self, area_id: str, status: str, users: np.ndarray) -> np.ndarray:
        """(method, year, draw) from (year, draw) users. NaN where no mix reaches the area."""
        if not (source := self._source(area_id, status)):
            return np.full((len(self.methods), *users.shape), np.nan)
        shares, errors = self._of_source(source, users.shape[-1])
        sd = np.hypot(
            OF_ANOTHER_AREA * (source[0] != area_id), OF_OTHER_WOMEN * (source[1] != status)
        )
        errors = errors + sd * self._rng.standard_normal(errors[:, :1].shape)
        return divided(users, shares, np.exp(errors))


def divided(users: np.ndarray, shares: np.ndarray, factors: np.ndarray) -> np.ndarray:
    """Proportional fitting: the methods add up in every draw, and their means keep the `shares`."""
    wanted, weights = shares * users.mean(-1), shares.copy()
    for _ in range(MOST_ROUNDS):
        per_weight = users / np.einsum("my,myd->yd", weights, factors)
        found = weights * np.einsum("yd,myd->my", per_weight, factors) / users.shape[-1]
        correction = np.divide(wanted, found, out=np.ones_like(found), where=found > 0)
        if np.abs(correction - 1).max() < 1e-6:
            break
        weights *= correction
    parts = weights[..., None] * factors
    return users * parts / parts.sum(0)
