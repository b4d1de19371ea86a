import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lotka.models.common.surface import AreaTree
from lotka.models.family_planning.indicators import indicator
from lotka.models.family_planning.method_mix import YEARLY_DRIFT, MethodMix, divided
from lotka.models.family_planning.needs import Needs, commodities
from lotka.models.family_planning.targets import assessed, levels
from lotka.project import EXAMPLE_STUDY

YEARS, DRAWS = range(2020, 2031), 1000
AREAS = pd.DataFrame({"area_id": ["N", "A", "B"], "parent_id": [None, "N", "N"]})
TREE = AreaTree(AREAS, AREAS.area_id)
METHODS = pd.DataFrame(
    {
        "method": ["implant", "pill"],
        "is_long_acting": [True, False],
        "years_per_unit": [4, 1 / 15],
        "pregnancies_averted": [0.3, 0.25],
    }
)


def mix_of(*rows):
    rows = pd.DataFrame(rows, columns=["area_id", "union_status", "year", "implant", "pill"])
    rows = rows.melt(list(rows)[:3], var_name="method", value_name="share").assign(sample=500)
    return MethodMix(TREE, YEARS, rows, np.random.default_rng(0))


@pytest.fixture(scope="module")
def shares():
    drawn = np.random.default_rng(1).dirichlet([30, 10, 20, 40], (3, len(YEARS), DRAWS))
    return np.moveaxis(drawn, -1, 0)


def assess(shares, name, value, measure="proportion"):
    row = {"year": 2030, "union_status": "all", "indicator": name, "measure": measure}
    target = pd.DataFrame([row | {"value": value, "source_row": 2}])
    return next(assessed(target, YEARS, shares, np.full(shares.shape[1:], 1000.0))).iloc[0]


def test_a_level_is_reached_with_its_chance(shares):
    rows = levels(YEARS, YEARS[-2:], shares).query("year == 2030 and union_status == 'all'")
    assert len(rows) == 9
    for row in rows.itertuples():
        assert assess(shares, row.quantity, row.median).probability == row.probability


@pytest.mark.parametrize(
    ("name", "value", "measure"),
    [
        ("contraceptive_use_modern", 0.33, "proportion"),
        ("contraceptive_use_modern", 330, "count"),
        ("unmet_need_modern", 0.25, "proportion"),
        ("demand_satisfied_modern", 0.6, "proportion"),
    ],
)
def test_the_further_users_are_just_enough(shares, name, value, measure):
    """In the median draw, they take up a method and leave those with an unmet need."""
    own = shares[:, 2, -1]
    typical = own[:, [np.argsort(indicator(name, own))[DRAWS // 2]]]
    same = np.broadcast_to(typical[:, None, None], shares.shape)
    further = assess(same, name, value, measure)["median"]
    after = typical + np.array([[1], [0], [-1], [0]]) * further / 1000
    assert indicator(name, after) * (1000 if measure == "count" else 1) == pytest.approx(value)


def test_a_target_that_is_passed_needs_nobody(shares):
    result = assess(shares, "unmet_need_any", 0.9)
    assert (result.probability, result.upper_95) == (1, 0)


@given(st.lists(st.floats(0.001, 1), min_size=1, max_size=8), st.floats(0, 2))
def test_methods_add_up_in_every_draw_and_keep_their_mean_shares(sizes, sd):
    rng, mix = np.random.default_rng(0), np.array([*sizes, 0])[:, None] / sum(sizes)
    users = rng.lognormal(8, 0.3, (1, 200))
    by_method = divided(users, mix, rng.lognormal(0, sd, (len(mix), 1, 200)))
    assert by_method.sum(0) == pytest.approx(users, rel=1e-12)
    assert by_method.mean(-1) / users.mean() == pytest.approx(mix, rel=1e-4)


def test_a_mix_is_less_certain_with_age_and_in_other_hands():
    mix, users = mix_of(("N", "married", 2020, 0.3, 0.7)), np.ones((len(YEARS), DRAWS))
    own, of_area, of_others = (
        mix.users_by_method(*whose, users)[0].std(-1)
        for whose in (("N", "married"), ("A", "married"), ("A", "unmarried"))
    )
    assert own[0] == pytest.approx(np.sqrt(0.3 * 0.7 / 500), rel=0.1)
    assert (np.diff(own) > 0).all() and (own < of_area).all() and (of_area < of_others).all()


def test_an_area_takes_the_nearest_mix_and_a_line_between_its_years():
    mix = mix_of(
        ("N", "all", 2020, 0.2, 0.8), ("N", "all", 2024, 0.6, 0.4), ("B", "all", 2000, 1, 0)
    )
    users = np.ones((len(YEARS), DRAWS))
    assert mix.users_by_method("A", "married", users)[0].mean(-1)[[0, 1, 4, 10]] == pytest.approx(
        [0.2, 0.3, 0.6, 0.6], rel=1e-4
    )
    assert (mix.users_by_method("B", "married", users)[0] == 1).all()


def test_the_drift_is_that_of_cameroons_dhs():
    rows = pd.read_csv(EXAMPLE_STUDY / "method_mix.csv").query("year in (1991, 1998, 2004, 2011)")
    given = rows.pivot(index="year", columns="method", values="share")
    changes = np.log(given.div(given.sum(axis=1), axis=0)).diff()
    yearly = changes.var(axis=1) / given.index.to_series().diff()
    assert np.sqrt(yearly.mean()) == pytest.approx(YEARLY_DRIFT, abs=0.03)


def test_insertions_replace_those_who_stop_and_add_the_growth():
    implants, pills = [800, 900, 1000], [100, 100, 10]
    users = np.array([[implants], [pills]], float)[..., None]
    assert commodities(users, METHODS)[:, 0, :, 0].tolist() == [[300, 325, 350], [1500, 1500, 150]]
    assert commodities(users[::-1], METHODS)[0, 0, -1, 0] == 0


def test_a_country_needs_what_its_areas_do():
    mix = mix_of(("N", "all", 2020, 0.2, 0.8), ("B", "all", 2020, 1, 0))
    needs = Needs(TREE, YEARS, mix, METHODS.merge(AREAS[["area_id"]], "cross"))
    users = [np.full((2, len(YEARS), DRAWS), size) for size in (400.0, 300.0, 100.0)]
    parts = [part for area, own in enumerate(users) for part in needs.add(area, own)]
    rows = pd.concat([*parts, *needs.close()]).query("year == 2030 and union_status == 'all'")
    country = rows[rows.area_id == "N"]
    assert list(country["mean"]) == pytest.approx([320, 480, 80, 7200, 216], rel=1e-4)
    assert list(country.measure) == [*["users"] * 2, *["commodities"] * 2, "pregnancies_averted"]
