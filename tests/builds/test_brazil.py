import pandas as pd
import pytest

import lotka
from tests.support import FIVE_YEAR_GROUPS, published


def test_brazil_builds_and_follows_its_censuses(reference_data, tmp_path):
    study = reference_data / "studies" / "brazil"
    lotka.build(study, tmp_path)

    census = pd.read_csv(study / "census.csv", dtype={"area_id": str}).rename(
        columns={"date": "year"}
    )
    harmonised = published(tmp_path, "select sum(population) as people from census_harmonised")
    assert harmonised.people.item() == pytest.approx(census.population.sum(), rel=1e-12)

    women = published(tmp_path, "from women")
    assert set(women.age) == {*FIVE_YEAR_GROUPS, "15-49"}
    assert set(women.union_status) == {"all"}
    assert women.is_converged.all()
    counted = census[(census.sex == "female") & census.age.isin(FIVE_YEAR_GROUPS)]
    counted = counted.groupby(["area_id", "year"], as_index=False).population.sum()
    both = women[women.age == "15-49"].merge(counted)
    assert len(both) == 96 * 4
    assert (both["median"] / both.population - 1).abs().mean() < 0.01

    dropped = set(published(tmp_path, "from notes").code)
    assert {"no_migration_covariate", "no_fertility_covariate", "no_union"} <= dropped
