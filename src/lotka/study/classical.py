"""The tables that only the classical methods read."""

from lotka.study.layout import Table

CHILD_COUNTS = ("women", "children_born", "children_dead")
SURVEY_FACTS = ("uncovered", "female_life_expectancy", "male_life_expectancy")
ADJUSTED = ("adjusted_rate", "adjusted_probability")

CLASSICAL_TABLES = {
    "deaths": Table(("area_id", "date", "sex", "age", "deaths"), numbers=("deaths",)),
    "net_migrants": Table(("area_id", "date", "sex", "age", "migrants"), numbers=("migrants",)),
    "child_survival": Table(
        ("area_id", "date", "age", *CHILD_COUNTS), ("sex",), numbers=CHILD_COUNTS
    ),
    "surveys": Table(
        ("area_id", "date", "growth_rate"),
        ("residents", *SURVEY_FACTS),
        numbers=("growth_rate", "residents", *SURVEY_FACTS),
        key=("area_id",),
    ),
    "survey_population": Table(("area_id", "sex", "age", "population")),
    "survey_fertility": Table(("area_id", "age", "rate"), ("parity",)),
    "survey_mortality": Table(
        ("area_id", "sex", "age", "rate"), ("probability", *ADJUSTED), numbers=ADJUSTED
    ),
}
