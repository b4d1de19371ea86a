"""The papers of Bangha and IFORD, from the bundled study's printed inputs."""

import numpy as np
import pandas as pd
import pytest

from lotka.project import EXAMPLE_STUDY, PROJECT
from lotka.simulate.country import death_rates
from lotka.simulate.deaths import COMPLETENESS
from tests.support import published

KEY = ["paper_table", "area_id", "basis", "quantity", "sex", "age"]


@pytest.fixture(scope="module")
def compared(bundled_build):
    return published(bundled_build[0], "from published_comparison").set_index("quantity")


def test_every_result_table_is_compared_and_every_gap_explained(compared):
    tables = compared.groupby("paper")["table"].agg(set)
    assert tables["Bangha"] == {f"Table {number}" for number in ("1", "2", "3a", "3b", "3c")}
    assert tables["IFORD 1979"] >= {f"Table {number}" for number in range(11, 49)}
    iford = compared[compared.paper == "IFORD 1979"]
    assert set(iford.status) == {"reproduced", "differs"}
    assert not iford.reason.str.contains("cause is not known").any()


@pytest.mark.parametrize(
    ("quantity", "status", "gap"),
    [
        ("life_expectancy, male, 15-19, ggb, deaths second", "reproduced", 0.05),
        ("45q15, male, ggb, deaths second", "differs", 0.002),
        ("45q15, male, ggb, deaths average", "reproduced", 0.0005),
        ("Table 11, population, IFORD, survey, all", "differs", 5),
        ("Text, tfr, IFORD-R, survey", "reproduced", 0.005),
        ("Text, tfr, IFORD-R, survey_adjusted", "differs", 0.02),
        ("Table 44, e0_iford, IFORD-R, survey_adjusted", "differs", 0.2),
        ("Text, net_reproduction, IFORD-R, survey", "reproduced", 0.05),
        ("Text, lotka_rate mean_age, IFORD-R, survey", "reproduced", 0.1),
        ("Text, fertility_rate, IFORD-NB, survey, 15-19", "reproduced", 0.5),
    ],
)
def test_the_headline_figures_stay_where_the_docs_put_them(compared, quantity, status, gap):
    row = compared.loc[quantity]
    assert row.status == status
    assert abs(row.ours - row.published) < gap


def test_the_corrections_make_the_counts_add_up():
    def read(name):
        return pd.read_csv(PROJECT / "seeds" / "published" / f"iford_1979_{name}.csv")

    figures = read("figures").merge(read("corrections"), how="left", on=[*KEY, "printed"])
    assert figures.corrected.count() == len(read("corrections"))
    counts = figures[figures.paper_table == "Annex 9"]
    counts = counts.assign(corrected=counts.corrected.fillna(counts.printed))

    def largest_gap(values):
        by_sex = (values * np.where(counts.sex == "both", -1, 1)).groupby(
            [counts.area_id, counts.age]
        )
        by_age = (values * np.where(counts.age == "all", -1, 1)).groupby(
            [counts.area_id, counts.sex]
        )
        return max(by_sex.sum().abs().max(), by_age.sum().abs().max())

    assert largest_gap(counts.printed) > 50
    assert largest_gap(counts.corrected) < 1e-9
    study = pd.read_csv(EXAMPLE_STUDY / "survey_population.csv").merge(counts)
    assert len(study) == len(counts.query("sex != 'both' and age != 'all'"))
    assert list(study.population) == pytest.approx(list(1000 * study.corrected))


def test_the_fictional_countrys_mortality_is_recovered(bundled_build):
    out = bundled_build[0]
    found = published(out, "from death_completeness where deaths_source = 'average'")
    assert len(found) == 3 * 2 * 3
    assert ((found.lower_95 < COMPLETENESS) & (found.upper_95 > COMPLETENESS)).all()

    row = published(out, "from child_mortality where is_default_family and child_age = 5").iloc[0]
    truth = 1 - np.exp(-5 * death_rates(np.arange(0.005, 5, 0.01), row.reference_year).mean())
    assert row.probability == pytest.approx(truth, rel=0.1)
