"""Whole builds of small studies that each lack something."""

import re
import shutil
from pathlib import Path

import duckdb
import filelock
import pandas as pd
import pytest

import lotka
from lotka.warehouse import Warehouse
from tests.sql.harness import write_cases
from tests.support import FIVE_YEAR_GROUPS, published
from tests.support import lotka as run_lotka

ODD_NAME = "=1+1 {{ 7 }} O'Brien <b>"
SHARES = dict(zip(FIVE_YEAR_GROUPS, (0.2, 0.55, 0.75, 0.8, 0.85, 0.8, 0.75), strict=True))


def census(year, status="", factor=lambda age: 1):
    return "".join(
        f" $.{area},{year},female,{age},"
        f"{round(size * 0.85**group * 1.02 ** (year - 2000) * factor(age))},{status}"
        for area, size in (("A", 50_000), ("B", 20_000))
        for group, age in enumerate(FIVE_YEAR_GROUPS)
    )


AREAS = "$.A $.B"
CASES = {
    "once": {"areas": AREAS, "census": census(2000)},
    "married": {"areas": AREAS, "census": census(1990, "married") + census(2000, "married")},
    "survey": {
        "areas": AREAS,
        "census": census(1990) + census(2000),
        "union_shares": " ".join(f"$.A,2005,{age},{share}" for age, share in SHARES.items()),
    },
    "asked_once": {
        "areas": AREAS,
        "census": census(1990) + census(2000) + census(2000, "married", SHARES.get),
    },
    "impossible": {"census": "$,2000,female,15-49,1000 $,2003,female,15-49,5000,married"},
}


def write(folder, cases, settings=""):
    write_cases(folder, cases, study=f"first_year: 2000\nlast_year: 2010\ndraws: 400\n{settings}")
    areas = folder / "areas.csv"
    areas.write_text(areas.read_text().replace("once.A,once.A", f"once.A,{ODD_NAME}"))
    return folder


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    return lotka.build(write(folder / "study", CASES), folder / "out").parent


def estimate(out, area, year, age="15-49", status="all", model=None):
    where = f"area_id = '{area}' and year = {year} and age = '{age}' and union_status = '{status}'"
    chosen = f"model = '{model}'" if model else "is_default_model"
    return published(out, f"from women where {where} and {chosen}").iloc[0]


def test_each_study_gets_the_statuses_it_supports(out):
    statuses = published(
        out,
        "select area_id, count(distinct union_status) from women where area_level = 0 group by 1",
    )
    assert dict(statuses.to_numpy()) == {
        "once": 1,
        "married": 1,
        "survey": 3,
        "asked_once": 3,
        "impossible": 3,
    }
    assert published(out, "from fits").is_converged.all()


def test_steady_growth_is_continued(out):
    projected = estimate(out, "married.A", 2010, "15-19", "married")
    assert projected["median"] == pytest.approx(50_000 * 1.02**10, rel=0.03)
    assert projected.is_projected


def test_a_study_of_married_women_alone_has_the_regression_as_its_default(out):
    defaults = published(
        out, "select distinct area_id, model from women where is_default_model and area_level = 0"
    )
    assert dict(defaults.to_numpy()) == dict.fromkeys(CASES, "cohort") | {"married": "regression"}


def test_the_regression_projects_one_census_with_more_doubt_than_two(out):
    once, twice = (
        estimate(out, country, 2010, model="regression") for country in ("once", "survey")
    )
    assert once.upper_95 / once.lower_95 > 1.2 * twice.upper_95 / twice.lower_95


@pytest.mark.parametrize(("area", "year"), [("survey.A", 2005), ("asked_once.B", 2000)])
def test_shares_in_union_are_recovered_by_age(out, area, year):
    for age, share in SHARES.items():
        married, women = (
            estimate(out, area, year, age, status)["mean"] for status in ("married", "all")
        )
        assert married / women == pytest.approx(share, abs=0.02)


def test_an_area_without_a_survey_borrows_and_says_so(out):
    own, borrowed = (
        estimate(out, area, 2005, status="married") for area in ("survey.A", "survey.B")
    )
    assert (own.is_borrowed, borrowed.is_borrowed) == (False, True)
    assert borrowed.upper_95 / borrowed.lower_95 > 1.2 * own.upper_95 / own.lower_95


def test_more_married_women_than_women_is_reported(out):
    assert list(published(out, "from notes where code = 'married_exceed_women'").area_id) == [
        "impossible"
    ]


def test_absent_topics_are_empty_typed_tables(out):
    for table in (
        "fertility_rates",
        "migration_proportions",
        "women_sensitivity",
        "growth_parameters",
        "growth_projections",
        "population_by_age",
        "family_planning",
        "backtest_predictions",
    ):
        rows = published(out, f"from {table}")
        assert (len(rows), rows["median"].dtype) == (0, float)
    assert published(out, "from published_comparison").empty


def test_names_stay_text(out):
    assert estimate(out, "once.A", 2000).area_name == ODD_NAME


def test_the_same_seed_gives_the_same_tables_without_the_cache(out, tmp_path):
    """A rebuild of a copy, under an odd path, that has lost one fit and has a reader connected."""
    copy = shutil.copytree(out, tmp_path / "it's {{ out }}")
    lost = published(out, "from fits where fit_id = 'survey/cohort/main'").input_hash.item()
    (copy / ".work" / "fits" / "cohort" / f"{lost}.parquet").unlink()
    with duckdb.connect(copy / "lotka.duckdb", read_only=True):
        result = run_lotka("build", out.parent / "study", "--out", copy)
    assert result.returncode == 0, result.stderr
    assert re.findall("(.*): fitting", result.stderr) == ["survey cohort"]
    for table in ("women", "women_draws", "women_change"):
        before, after = (published(folder, f"from {table} order by all") for folder in (out, copy))
        pd.testing.assert_frame_equal(after, before, check_exact=True)


def test_a_late_check_that_fails_keeps_the_last_output(out, tmp_path, monkeypatch):
    study = write(tmp_path / "study", {"rates": {"mortality": "$,2000,both,0+,0.01"}})
    database = Path(shutil.copy(out / "lotka.duckdb", tmp_path))
    before = database.read_bytes()

    run_tests = Warehouse.test

    def damage_then_test(warehouse):
        with duckdb.connect(warehouse.database) as connection:
            connection.execute("insert into areas from areas")
        run_tests(warehouse)

    monkeypatch.setattr(Warehouse, "test", damage_then_test)
    with pytest.raises(lotka.LotkaError, match="unique_key_published_areas"):
        lotka.build(study, tmp_path)
    assert database.read_bytes() == before


def test_two_builds_cannot_share_a_folder(out):
    with (
        filelock.FileLock(out / ".work" / "build.lock"),
        pytest.raises(lotka.LotkaError, match="Another build"),
    ):
        lotka.build(None, out)
