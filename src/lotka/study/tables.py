"""The tables that a study may have. expectations/inputs holds the rules for their values."""

from lotka.study.classical import CLASSICAL_TABLES
from lotka.study.family_planning import FAMILY_PLANNING_TABLES
from lotka.study.layout import Table

TABLES = {
    "areas": Table(("area_id", "name", "parent_id"), ("m49", "is_simulated")),
    "area_changes": Table(("old_area_id", "area_id"), ("weight", "date")),
    "census": Table(("area_id", "date", "sex", "age", "population"), ("union_status", "se")),
    "migration": Table(
        ("area_id", "previous_area_id", "date", "age", "population"), ("sex", "union_status", "se")
    ),
    "fertility": Table(("area_id", "year", "age"), ("births", "exposure", "rate", "parity", "se")),
    "mortality": Table(("area_id", "year", "sex", "age", "rate"), ("probability", "ax")),
    "national_population": Table(("area_id", "year", "sex", "age", "population")),
    "union_shares": Table(("area_id", "year", "age", "share"), ("se",)),
    "population_series": Table(("area_id", "year", "population")),
    **CLASSICAL_TABLES,
    **FAMILY_PLANNING_TABLES,
}
