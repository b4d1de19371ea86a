"""The grid of the draws is too fine to notice, and keeps every sum."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lotka.models.common.surface import AgeGroups, AreaTree
from lotka.models.common.women.grid import on_grid

AREAS = pd.DataFrame({"area_id": list("ZRSABC"), "parent_id": [None, *"ZZRRS"]})
TREE = AreaTree(AREAS, AREAS.area_id)


def women_by_status(seed, sizes, spread, union_width=5):
    rng, single = np.random.default_rng(seed), AgeGroups(1)
    shape = np.array(sizes)[:, None, None] * np.geomspace(1, 1e-6, 35)[:, None]
    everyone = shape * rng.lognormal(0, spread, (3, 35, 400))
    grouped = single.regroup(everyone, union_width)
    married, ages = grouped * rng.beta(60, 40, grouped.shape), AgeGroups(union_width)
    return {
        "all": (single, everyone),
        "married": (ages, married),
        "unmarried": (ages, grouped - married),
    }


@given(
    st.integers(0, 99),
    st.lists(st.floats(1e-3, 1e8), min_size=3, max_size=3),
    st.floats(1e-4, 3),
    st.sampled_from([1, 5, 35]),
)
def test_draws_hardly_move_and_still_add_up(seed, sizes, spread, union_width):
    before = women_by_status(seed, sizes, spread, union_width)
    after, totals = on_grid(TREE, before)
    for status, (_, women) in before.items():
        exact, rounded = TREE.sum_leaves(women.sum(1)), TREE.sum_leaves(totals[status])
        low, high = np.quantile(exact, [0.25, 0.75], axis=1)
        assert (np.abs(rounded - exact).max(1) <= (high - low) / 32).all()
        np.testing.assert_allclose(after[status][1], women, rtol=1 / 64)
        np.testing.assert_allclose(after[status][1].sum(1), totals[status], rtol=1e-13)
    assert (totals["married"] + totals["unmarried"] == totals["all"]).all()
    np.testing.assert_allclose(
        after["married"][1] + after["unmarried"][1],
        AgeGroups(1).regroup(after["all"][1], union_width),
        rtol=1e-13,
    )


def test_the_draws_need_few_bits():
    _, totals = on_grid(TREE, women_by_status(1, [3e4, 2e4, 5e4], 0.2))
    for each in totals.values():
        assert (each.astype(np.float32) == each).all()


def test_a_known_total_and_an_empty_area_stay_as_they_are():
    ages, women = women_by_status(1, [3e4, 2e4, 0], 0.2)["all"]
    after, totals = on_grid(TREE, {"all": (ages, women * 1e5 / women.sum((0, 1)))})
    assert totals["all"].sum(0) == pytest.approx(1e5, rel=1e-13)
    assert not after["all"][1][2].any()


def test_draws_in_single_precision_add_up_too():
    before = women_by_status(0, [300.0, 2000.0, 50.0], 0.1, 5)
    after, totals = on_grid(TREE, {s: (a, w.astype("float32")) for s, (a, w) in before.items()})
    for status, (_, women) in after.items():
        np.testing.assert_allclose(women.sum(1, dtype=float), totals[status], rtol=1e-13)
