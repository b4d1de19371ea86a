"""What a table of a study looks like, and the type of each column."""

from collections.abc import Mapping
from dataclasses import dataclass, field

WHOLE_NUMBERS = ("year", "m49", "division_numeric_code", "k")
NUMBERS = (
    *("population", "se", "weight", "births", "exposure", "rate", "parity", "share"),
    *("probability", "ax"),
)
# Columns of people or events, which can run into thousands.
COUNTS = (
    *("population", "population_count", "deaths", "migrants", "births", "exposure", "value", "se"),
    *("women", "children_born", "children_dead", "residents", "uncovered", "earlier_provision"),
)
# Labels from a fixed list, which may come in any letter case.
LABELS = ("sex", "age", "union_status", "is_simulated", "ss_type", "method", "is_in_union")


@dataclass(frozen=True)
class Table:
    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    # Beside the numbers and labels that all tables share.
    numbers: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    # No two rows may agree on these. The default is the columns of place, time and person.
    key: tuple[str, ...] = ()
    # For the files of other tools: their names for columns, those that no model reads, and
    # their words for an empty cell.
    aliases: Mapping[str, str] = field(default_factory=dict)
    unread: tuple[str, ...] = ()
    blanks: tuple[str, ...] = ()

    @property
    def columns(self) -> tuple[str, ...]:
        return self.required + self.optional

    def sql_type(self, column: str) -> str:
        if column in NUMBERS + self.numbers:
            return "double"
        return "integer" if column in WHOLE_NUMBERS else "varchar"

    def is_label(self, column: str) -> bool:
        return column in LABELS + self.labels
