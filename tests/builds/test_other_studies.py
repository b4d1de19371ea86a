"""One whole build, of small countries that each lack something."""

import filelock
import pytest

import lotka
from tests.builds.small_study import CASES, ODD_NAMES, SHARES
from tests.support import published


@pytest.fixture(scope="module")
def out(small_build):
    return small_build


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
    assert {area: estimate(out, area, 2000).area_name for area in ODD_NAMES} == ODD_NAMES


def test_two_builds_cannot_share_a_folder(out):
    with (
        filelock.FileLock(out / ".work" / "build.lock"),
        pytest.raises(lotka.LotkaError, match="Another build"),
    ):
        lotka.build(None, out)
