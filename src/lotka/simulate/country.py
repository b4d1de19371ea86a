"""The fictional country as it really is: its areas and its fertility. Subclasses add its people."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np
import pandas as pd

COUNTRY_ID = "ZZ"
CENSUS_YEARS = (1985, 1996, 2014)
YEARS = np.arange(1985, 2031)
DECADES = (YEARS - CENSUS_YEARS[-1]) / 10
AGES = np.arange(15, 50)
HIGHEST_FERTILITY_RATE = 0.6
MALE_EXCESS = 1.2
FIVE_YEAR_GROUP = (AGES - 15) // 5


def death_rates(ages: np.ndarray, year: float | np.ndarray) -> np.ndarray:
    """Siler's three hazards, falling by 1% a year."""
    hazard = 0.1 * np.exp(-1.3 * ages) + 0.003 + 0.00008 * np.exp(0.09 * ages)
    return hazard * np.exp(-0.01 * (year - 2000))


class Country(ABC):
    """Arrays run over (area, year, age). Every source of variation has a random size of its own."""

    # Married and unmarried women aged 15-49.
    women: dict[str, np.ndarray]

    def __init__(self, districts: int, rng: np.random.Generator) -> None:
        self._rng = rng
        regions = round(districts**0.57)
        self.region_of = np.arange(districts) * regions // districts
        self.region_ids = [f"{COUNTRY_ID}{region + 1:03}" for region in range(regions)]
        self.district_ids = [
            f"{self.region_ids[region]}{district + 1:04}"
            for district, region in enumerate(self.region_of)
        ]
        self.fertility = self._fertility()
        self.routes = sorted(
            {(d, (d + step) % districts) for d in range(districts) for step in (-1, 1, 5)}
            - {(d, d) for d in range(districts)}
        )

    @abstractmethod
    def reported(self, year: int) -> dict[tuple[str, str], np.ndarray]:
        """A census's expected counts as (district, age to 80+), by sex and union status."""

    @abstractmethod
    def moves(self, year: int) -> pd.DataFrame:
        """The women expected to have moved before a census: to, origin, age and expected."""

    def _scale(self, typical: float) -> float:
        return typical * self._rng.lognormal(0, 0.5)

    def _normal(self, typical: float, *shape: int) -> np.ndarray:
        return self._rng.normal(0, self._scale(typical), shape)

    def _waves(self, count: int, scale: float) -> np.ndarray:
        """Smooth swings around a trend that last about a decade, as (count, year)."""
        apart = np.sqrt(3) * np.abs(YEARS[:, None] - YEARS) / 10
        root = np.linalg.cholesky((1 + apart) * np.exp(-apart))
        return scale * self._rng.standard_normal((count, len(YEARS))) @ root.T

    def _by_area(self, make: Callable[[int, float], np.ndarray], typical: float) -> np.ndarray:
        """A region's value plus the district's own, of one size."""
        scale = self._scale(typical)
        return make(len(self.region_ids), scale)[self.region_of] + make(len(self.region_of), scale)

    def _by_age(self, slope: float, swing: float) -> np.ndarray:
        """Change that all areas share, as (year, age)."""
        by_group = self._normal(slope, 7, 1) * DECADES + self._waves(7, self._scale(swing))
        return (by_group[FIVE_YEAR_GROUP] + self._waves(1, self._scale(swing))).T

    def _fertility(self) -> np.ndarray:
        regions = len(self.region_ids)
        shape = (AGES - 13) ** 2.6 * np.exp(-(AGES - 13) / 4.6)
        level = self._normal(0.15, regions, 1, 1) + self._normal(0.08, regions, 1, len(AGES))
        slope = -0.1 + self._normal(0.04, regions, 1, 1) + self._normal(0.03, regions, 1, len(AGES))
        swings = self._waves(regions, self._scale(0.04))[:, :, None] + self._by_age(0.05, 0.04)
        rates = 4.5 * shape / shape.sum() * np.exp(level + slope * DECADES[:, None] + swings)
        return np.minimum(rates, HIGHEST_FERTILITY_RATE)
