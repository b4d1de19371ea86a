"""The tables that a study may have. expectations/inputs holds the rules for their values."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Table:
    required: tuple[str, ...]
    optional: tuple[str, ...] = ()

    @property
    def columns(self) -> tuple[str, ...]:
        return self.required + self.optional


TABLES = {
    "areas": Table(("area_id", "name", "parent_id"), ("m49", "is_simulated")),
    "area_changes": Table(("old_area_id", "area_id"), ("weight", "date")),
    "census": Table(("area_id", "date", "sex", "age", "population"), ("union_status", "se")),
    "migration": Table(
        ("area_id", "previous_area_id", "date", "age", "population"), ("sex", "union_status")
    ),
    "fertility": Table(("area_id", "year", "age"), ("births", "exposure", "rate", "parity")),
    "mortality": Table(("area_id", "year", "sex", "age", "rate")),
    "national_population": Table(("area_id", "year", "sex", "age", "population")),
    "union_shares": Table(("area_id", "year", "age", "share"), ("se",)),
    "population_series": Table(("area_id", "year", "population")),
}

WHOLE_NUMBERS = ("year", "m49")
NUMBERS = ("population", "se", "weight", "births", "exposure", "rate", "parity", "share")
# Labels from a fixed list, which may come in any letter case.
LABELS = ("sex", "age", "union_status", "is_simulated")


def sql_type(column: str) -> str:
    if column in WHOLE_NUMBERS:
        return "integer"
    return "double" if column in NUMBERS else "varchar"
