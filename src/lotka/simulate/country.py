"""The fictional country as it really is."""

from collections.abc import Callable

import numpy as np
import pandas as pd

COUNTRY_ID = "ZZ"
CENSUS_YEARS = (1985, 1996, 2014)
YEARS = np.arange(1985, 2031)
DECADES = (YEARS - CENSUS_YEARS[-1]) / 10
AGES = np.arange(15, 50)
HIGHEST_FERTILITY_RATE = 0.6
FIVE_YEAR_GROUP = (AGES - 15) // 5


def death_rates(ages: np.ndarray, year: float | np.ndarray) -> np.ndarray:
    """Siler's three hazards, falling by 1% a year."""
    hazard = 0.1 * np.exp(-1.3 * ages) + 0.003 + 0.00008 * np.exp(0.09 * ages)
    return hazard * np.exp(-0.01 * (year - 2000))


class Country:
    """Arrays run over (area, year, age). Every source of variation has a random size of its own."""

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
        self.moves = self._moves()

        size = self._normal(0.4, regions, 1, 1)[self.region_of] + self._normal(0.5, districts, 1, 1)
        growth = self._by_area(lambda count, scale: scale * self._rng.standard_normal(count), 0.07)
        everyone = (
            7.3 - 0.035 * (AGES - 15) + size + (0.24 + growth[:, None, None]) * DECADES[:, None]
        )
        in_union = 0.85 / (1 + np.exp(-(AGES - 20) / 2.5))
        self.women = {
            "married": self._women(everyone + np.log(in_union) - 0.05 * DECADES[:, None]),
            "unmarried": self._women(everyone + np.log(1 - in_union) + 0.08 * DECADES[:, None]),
        }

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

    def _moves(self) -> pd.DataFrame:
        """The women expected to move between districts before a census, by age."""
        districts = len(self.district_ids)
        pull, peak = np.exp(self._normal(0.4, districts)), 23 + self._normal(2.5, districts)
        routes = sorted(
            {(d, (d + step) % districts) for d in range(districts) for step in (-1, 1, 5)}
        )
        rows = [
            (
                to,
                origin,
                age,
                40 * pull[to] / pull[origin] * (0.3 + np.exp(-(((age - peak[to]) / 7) ** 2))),
            )
            for to, origin in routes
            for age in AGES
            if to != origin
        ]
        return pd.DataFrame(rows, columns=["to", "origin", "age", "expected"])

    def _migration_pattern(self) -> np.ndarray:
        net = np.zeros((len(self.district_ids), len(AGES)))
        for move in self.moves.itertuples():
            net[move.to, move.age - 15] += move.expected
            net[move.origin, move.age - 15] -= move.expected
        return len(AGES) * net / np.maximum(np.abs(net).sum(1, keepdims=True), 1)

    def _women(self, log_trend: np.ndarray) -> np.ndarray:
        districts, ages = len(self.district_ids), len(AGES)
        survival = np.exp(-death_rates(AGES + 0.5, YEARS[:, None]))
        log_women = (
            log_trend
            + 0.03 * self._migration_pattern()[:, None]
            + 0.5 * self.fertility[self.region_of] * survival
            + self._by_area(self._waves, 0.03)[:, :, None]
            + self._by_age(0.03, 0.025)
            + self._normal(0.04, len(self.region_ids), 1, 7)[self.region_of][:, :, FIVE_YEAR_GROUP]
            + self._normal(0.06, districts, 1, ages)
            + self._normal(0.012, districts, 1, ages) * DECADES[:, None]
            + self._normal(0.04, districts, len(YEARS), ages)
        )
        return np.exp(log_women)
