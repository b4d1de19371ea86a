"""What modern use takes and achieves: users and commodities by method, and pregnancies averted."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from lotka.models.common.records import summarise
from lotka.models.common.surface import AreaTree
from lotka.models.family_planning.indicators import GROUPS
from lotka.models.family_planning.method_mix import MethodMix
from lotka.models.family_planning.priors import STATUSES

MEASURES = ("users", "commodities")


def summaries(values: np.ndarray, years: range, **leading: Sequence[str]) -> pd.DataFrame:
    """Of (..., marital group, year, draw) counts, with all women as a third group."""
    values = np.concatenate([values, values.sum(-3, keepdims=True)], -3)
    keys = {**leading, "union_status": GROUPS, "year": years}
    rows = pd.MultiIndex.from_product(list(keys.values()), names=list(keys)).to_frame(index=False)
    return rows.assign(**summarise(values)).dropna()


def commodities(users: np.ndarray, methods: pd.DataFrame) -> np.ndarray:
    """A year's units, for (method, marital group, year, draw) users.

    Insertions replace the users who stop, and add the growth in their mean number.
    """
    mean = users.mean(-1)
    change = np.nan_to_num(np.gradient(mean, axis=-1)) if mean.shape[-1] > 1 else 0 * mean
    growth = np.divide(change, mean, out=np.zeros_like(mean), where=mean > 0)
    is_long_acting, years_per_unit = (
        methods[name].to_numpy(float)[:, None, None]
        for name in ("is_long_acting", "years_per_unit")
    )
    return users * (1 / years_per_unit + is_long_acting * growth).clip(0)[..., None]


class Needs:
    """Takes areas in the order of a walk down the tree. A larger area's are its parts' sum.

    `methods` has each area_id and method's is_long_acting, years_per_unit and pregnancies_averted.
    """

    def __init__(self, tree: AreaTree, years: range, mix: MethodMix, methods: pd.DataFrame) -> None:
        self._tree, self._years, self._mix = tree, years, mix
        self._methods = methods.set_index(["area_id", "method"]).sort_index()
        # From the country down to the latest area: each one's own needs, and its parts' so far.
        self._open: dict[int, np.ndarray] = {}
        self._of_parts: dict[int, np.ndarray] = {}

    def add(self, area: int, users: np.ndarray) -> Iterator[pd.DataFrame]:
        """`users` is (marital group, year, draw). Yields the areas that are now complete."""
        yield from self.close(up_to=self._tree.parents[area])
        area_id = self._tree.ids[area]
        by_status = zip(STATUSES, users, strict=True)
        by_method = np.stack([self._mix.users_by_method(area_id, *each) for each in by_status], 1)
        self._open[area] = np.stack([by_method, commodities(by_method, self._methods.loc[area_id])])

    def close(self, up_to: int = -1) -> Iterator[pd.DataFrame]:
        while self._open and next(reversed(self._open)) != up_to:
            area, needs = self._open.popitem()
            if (parts := self._of_parts.pop(area, None)) is not None:
                needs = np.where(np.isnan(parts), needs, parts)
            parent = self._tree.parents[area]
            self._of_parts[parent] = self._of_parts.get(parent, 0) + needs
            yield from self._records(self._tree.ids[area], needs)

    def _records(self, area_id: str, needs: np.ndarray) -> Iterator[pd.DataFrame]:
        by_method = summaries(needs, self._years, measure=MEASURES, method=self._mix.methods)
        yield by_method.assign(record="need", area_id=area_id)
        per_user = self._methods.loc[area_id].pregnancies_averted.to_numpy(float)
        averted = summaries(np.tensordot(per_user, needs[0], 1), self._years)
        yield averted.assign(record="impact", area_id=area_id, measure="pregnancies_averted")
