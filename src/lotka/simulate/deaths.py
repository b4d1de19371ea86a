"""The deaths that the fictional country's households report, and its mothers' children."""

import numpy as np
import pandas as pd

from lotka.simulate.country import AGES, COUNTRY_ID, MALE_EXCESS, YEARS, Country, death_rates

COMPLETENESS = 0.8
# The age whose death rate is about that of everyone over 80.
OPEN_GROUP_AGE = 84
WOMEN_ASKED = 4000


def simulate_deaths(census: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """Deaths in the year before each census, in the whole country."""
    known = census[census.age != "unknown"]
    age = known.age.replace("80+", str(OPEN_GROUP_AGE)).astype(int)
    hazard = death_rates(age + 0.5, known.date) * np.where(known.sex == "male", MALE_EXCESS, 1)
    groups = known.assign(deaths=hazard * known.population, first=np.minimum(age // 5 * 5, 80))
    groups = groups.groupby(["date", "sex", "first"], as_index=False).deaths.sum()
    labels = [f"{first}-{first + 4}" if first < 80 else "80+" for first in groups["first"]]
    deaths = rng.poisson(COMPLETENESS * groups.deaths)
    reported = groups.assign(area_id=COUNTRY_ID, age=labels, deaths=deaths)
    return reported[["area_id", "date", "sex", "age", "deaths"]]


def simulate_child_survival(country: Country, year: int, rng: np.random.Generator) -> pd.DataFrame:
    """A sample of women of each age, and the fate of the children whom they bore in each year."""
    rates, born, dead = country.fertility.mean(0), np.zeros(len(AGES)), np.zeros(len(AGES))
    for ago in range(len(AGES)):
        # Women are on average half-way through their present age.
        births = rates[max(year - ago - YEARS[0], 0), : len(AGES) - ago] * (1 if ago else 0.5)
        ages = np.linspace(0, ago or 0.25, 200)
        survival = np.exp(-np.trapezoid(death_rates(ages, year - ago + ages), ages))
        born[ago:] += births
        dead[ago:] += births * (1 - survival)
    born, dead = (WOMEN_ASKED / 5 * values.reshape(-1, 5).sum(1) for values in (born, dead))
    children = rng.poisson(born)
    return pd.DataFrame(
        {
            "area_id": COUNTRY_ID,
            "date": year,
            "age": [f"{first}-{first + 4}" for first in AGES[::5]],
            "women": WOMEN_ASKED,
            "children_born": children,
            "children_dead": rng.binomial(children, dead / born),
        }
    )
