"""The women that prevalence is multiplied by: those given, and elsewhere those estimated."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from lotka.models.common.surface import AreaTree
from lotka.models.family_planning.priors import STATUSES

# An area without women still has a prevalence.
SMALLEST_WEIGHT = 1e-9


@dataclass(frozen=True)
class Women:
    """(area, marital group, year, draw) counts that add up over areas. NaN is unknown."""

    counts: np.ndarray

    @classmethod
    def of(
        cls, tree: AreaTree, years: range, given: pd.DataFrame, estimated: pd.DataFrame
    ) -> "Women":
        """Both frames have area_id, union_status and year. One has women, and the other draws."""
        fixed = _as_array(tree, years, given, list(given.women.to_numpy(float)[:, None]))
        counts = _as_array(tree, years, estimated, list(estimated.draws))
        families = [
            (area, np.flatnonzero(tree.parents == area)) for area in np.flatnonzero(~tree.is_leaf)
        ]

        for area, children in reversed(families):
            fixed[area] = _first_known(fixed[children].sum(0), fixed[area])
        np.copyto(counts, fixed, where=~np.isnan(fixed))
        for area, children in reversed(families):
            counts[area] = _first_known(
                fixed[area], _first_known(counts[children].sum(0), counts[area])
            )
        # The estimated parts of a given total share what its given parts leave.
        for area, children in families:
            is_free = np.isnan(fixed[children])
            left = (counts[area] - np.nansum(fixed[children], 0)).clip(0)
            factor = left / (counts[children] * is_free).sum(0).clip(SMALLEST_WEIGHT)
            counts[children] *= np.where(is_free & ~np.isnan(factor), factor, 1)
        for area, children in reversed(families):
            counts[area] = _first_known(counts[children].sum(0), counts[area])
        return cls(counts)

    def weights(self) -> np.ndarray:
        """The counts, with those of the nearest known year in place of any unknown."""
        if (self.counts > SMALLEST_WEIGHT).all():
            return self.counts
        years = np.arange(self.counts.shape[2])
        distance = np.abs(years[:, None] - years) + len(years) * np.isnan(
            self.counts[..., None, :, 0]
        )
        nearest = distance.argmin(-1)[..., None]
        return np.take_along_axis(self.counts, nearest, axis=2).clip(SMALLEST_WEIGHT)


def _first_known(preferred: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(preferred), other, preferred)


def _as_array(
    tree: AreaTree, years: range, rows: pd.DataFrame, values: list[np.ndarray]
) -> np.ndarray:
    draws = len(values[0]) if values else 1
    array = np.full((len(tree.ids), len(STATUSES), len(years), draws), np.nan)
    areas, statuses = tree.ids.get_indexer(rows.area_id), rows.union_status.map(STATUSES.index)
    for area, status, year, own in zip(areas, statuses, rows.year, values, strict=True):
        if year in years:
            array[area, status, years.index(year)] = own
    return array
