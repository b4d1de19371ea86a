"""Every problem that the SQL can find. Each case names the row that must be blamed."""

import pytest

import lotka
from tests.sql.harness import rows_of, write_cases

COUNTED = "$.A,1990,female,15-49,10 $.B,1990,female,15-49,10 "

# The tables, then the table and row to blame and words of the message.
CASES = {
    "ended": (
        {"areas": "$.A", "area_changes": "$.X,$.A,,1985", "census": "$.X,1990,female,15-49,1"},
        ("census", "$.X,1990,female,15-49,1", "no longer existed on 1990-07-01"),
    ),
    "ended_successor": (
        {"areas": "$.A", "area_changes": "$.X,$.A,,1985 $.W,$.X,,1995"},
        ("area_changes", "$.W,$.X,,1995", "no longer existed at this change"),
    ),
    "old_parent": (
        {"areas": "$.X $.X.1 $.A", "area_changes": "$.X,$.A"},
        ("areas", "$.X.1", "is an old area"),
    ),
    "old_rates": (
        {"areas": "$.A", "area_changes": "$.X,$.A", "fertility": "$.X,1990,15-19,0.1"},
        ("fertility", "$.X,1990,15-19,0.1", "is an old area"),
    ),
    "unweighted_moves": (
        {
            "areas": "$.A $.B $.C",
            "area_changes": "$.X,$.A $.X,$.B",
            "migration": "$.C,$.X,1980,15-19,5",
        },
        ("migration", "$.C,$.X,1980,15-19,5", "divides among its parts"),
    ),
    "two_levels": (
        {
            "areas": "$.A $.B",
            "census": COUNTED,
            "migration": "$.A,$.B,1990,15-19,5 $.A,$,1990,15-19,5",
        },
        ("migration", "$.A,$,1990,15-19,5", "this census uses both"),
    ),
    "half_a_merger": (
        {"areas": "$.A", "area_changes": "$.X,$.A $.Y,$.A", "census": "$.X,1980,female,15-49,1"},
        ("area_changes", "$.Y,$.A", "counts half_a_merger.X but not half_a_merger.Y"),
    ),
    "too_many_married": (
        {"census": "$,1990,female,15-49,10 $,1990,female,15-49,12,married"},
        ("census", "$,1990,female,15-49,12,married", "do not make up all"),
    ),
    "wrong_total": (
        {"areas": "$.A $.B", "census": COUNTED + "$,1990,female,15-49,25"},
        (
            "census",
            "$,1990,female,15-49,25",
            "counts 25, but the more detailed rows inside it sum to 20",
        ),
    ),
    "part_exceeds_whole": (
        {"areas": "$.A $.B", "census": "$.A,1990,female,15-49,10 $,1990,female,15-49,6"},
        ("census", "$,1990,female,15-49,6", "counts 6, but"),
    ),
    "crossing": (
        {"areas": "$.A $.B", "census": "$.A,1990,both,15-49,10 $,1990,female,15-49,30"},
        ("census", "$,1990,female,15-49,30", "neither contains the other"),
    ),
    "no_weights": (
        {
            "areas": "$.A $.B",
            "area_changes": "$.X,$.A $.X,$.B",
            "census": "$.X,1980,female,15-49,9",
        },
        ("census", "$.X,1980,female,15-49,9", "divides among its parts"),
    ),
    "no_sexes": (
        {"census": "$,1990,both,15-49,10,married"},
        ("census", "$,1990,both,15-49,10,married", "are women"),
    ),
    "no_ages": (
        {"census": "$,1990,female,all,10"},
        ("census", "$,1990,female,all,10", "are aged 15-49"),
    ),
    "only_unknown": (
        {"census": "$,1990,female,15-49,10 $,1990,male,unknown,4"},
        ("census", "$,1990,male,unknown,4", "nobody of known age"),
    ),
    "old_and_new": (
        {
            "areas": "$.A $.B",
            "area_changes": "$.X,$.A $.X,$.B",
            "census": COUNTED + "$.X,1990,female,15-49,20",
        },
        ("census", "$.X,1990,female,15-49,20", "also the areas that it became"),
    ),
    "short_of_49": (
        {"census": "$,1990,female,15-44,10"},
        ("census", "$,1990,female,15-44,10", "aged 45"),
    ),
    "never_counted": (
        {"areas": "$.A $.B $.C", "census": COUNTED},
        ("areas", "$.C", "No census counts"),
    ),
}


@pytest.fixture(scope="module")
def blamed(tmp_path_factory):
    """The text of each blamed row, and its message."""
    folder = write_cases(
        tmp_path_factory.mktemp("study"), {name: case[0] for name, case in CASES.items()}
    )
    return [
        (
            problem.file,
            (folder / problem.file).read_text().splitlines()[problem.row - 1],
            problem.message,
        )
        for problem in lotka.check(folder)
        if problem.remedy and problem.column
    ]


@pytest.mark.parametrize("case", CASES)
def test_the_problem_names_its_row(blamed, case):
    table, row, words = CASES[case][1]
    place = (f"{table}.csv", next(rows_of(case, table, row)))
    assert any(words in message for *found, message in blamed if tuple(found) == place)
