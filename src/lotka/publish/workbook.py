"""The published tables as a workbook, with its contents and a data dictionary."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import duckdb
import xlsxwriter

from lotka.publish.tables import DRAWS, Table, described_tables

LEFT_OUT = (*DRAWS, "outlines")
# A longer table is cut to the rows that planners ask for, so that the workbook opens quickly.
COMFORTABLE_ROWS = 10_000
MAIN_ROWS = {
    "women": "is_default_model and age_width > 1",
    "population_by_age": "year % 5 = 0",
    "women_change": "is_default_model",
    "growth_projections": "is_default_model",
    "family_planning": "is_default_model and indicator in "
    "('contraceptive_use_modern', 'unmet_need_modern', 'demand_satisfied_modern')",
}
# These are steps on the way to the estimates, and a long one is left out.
WORKINGS = ("census_harmonised", "migration_proportions", "single_ages", "survival")
# Then the smallest areas go. Excel's own limit is twice this.
MOST_ROWS = 500_000
MOST_CHARACTERS = 32_767
CUT_SHORT = " [cut short: see lotka.duckdb]"

INTRODUCTION = (
    "Lotka's estimates. Do not use a row whose is_converged is FALSE: such rows are red. "
    "Medians and interval ends do not add up. Every row of every table is in lotka.duckdb and "
    "in the parquet folder."
)
FORMATS: dict[str, dict[str, Any]] = {
    "header": {"bold": True, "font_color": "white", "bg_color": "#1f4e79"},
    "text": {"num_format": "@"},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "date": {"num_format": "yyyy-mm-dd"},
    # One column may hold both counts and proportions.
    "number": {"num_format": "[>=1000]#,##0;[<=-1000]-#,##0;0.000#"},
    "unconverged": {"font_color": "#b00020"},
}
COLUMN_FORMATS = {"VARCHAR": "text", "DATE": "date", "DOUBLE": "number"}


def _conditions(marts: duckdb.DuckDBPyConnection, table: Table) -> Iterator[tuple[str, int]]:
    """Ever fewer rows, each with the most that it may select."""
    if table.name in LEFT_OUT:
        return
    main = MAIN_ROWS.get(table.name)
    yield "true", COMFORTABLE_ROWS
    if table.name in WORKINGS:
        return
    yield main or "true", MOST_ROWS
    if any(column.name == "area_level" for column in table.columns):
        for (level,) in marts.sql(
            "select distinct area_level from areas order by 1 desc"
        ).fetchall():
            yield " and ".join(filter(None, [main, f"area_level <= {level}"])), MOST_ROWS


def _count(marts: duckdb.DuckDBPyConnection, table: Table, condition: str = "true") -> int:
    return marts.sql(f'select count(*) from "{table.name}" where {condition}').fetchall()[0][0]


class _Book:
    def __init__(self, path: Path) -> None:
        options = {"constant_memory": True, "nan_inf_to_errors": True, "tmpdir": path.parent}
        self.file = xlsxwriter.Workbook(path, options | {"use_zip64": True})
        self.formats = {name: self.file.add_format(style) for name, style in FORMATS.items()}

    def fill(
        self,
        sheet: Any,
        columns: Sequence[tuple[str, int, str | None]],
        rows: Iterable[Sequence[Any]],
        top: int = 0,
    ) -> None:
        """`columns` has each one's header, width and format."""

        def write_text(row: int, column: int, text: str) -> None:
            if len(text) > MOST_CHARACTERS:
                text = text[: MOST_CHARACTERS - len(CUT_SHORT)] + CUT_SHORT
            # The library takes text between these tags for its own XML.
            is_like_markup = text.startswith("<r>") and text.endswith("</r>")
            sheet.write_string(row, column, text + " " * is_like_markup)

        # By type, never by content, so that no text becomes a formula or a link.
        writers = {
            str: write_text,
            bool: sheet.write_boolean,
            int: sheet.write_number,
            float: sheet.write_number,
            datetime.date: lambda *cell: sheet.write_datetime(*cell, self.formats["date"]),
        }
        for index, (header, width, style) in enumerate(columns):
            sheet.set_column(index, index, width, self.formats.get(style or ""))
            sheet.write_string(top, index, header, self.formats["header"])
        last = top
        for last, row in enumerate(rows, top + 1):
            for index, value in enumerate(row):
                if value is not None:
                    writers[type(value)](last, index, value)
        sheet.freeze_panes(top + 1, 0)
        sheet.autofilter(top, 0, last, len(columns) - 1)

    def add_table(self, marts: duckdb.DuckDBPyConnection, table: Table, condition: str) -> None:
        sheet, selected = self.file.add_worksheet(table.name), f'"{table.name}" where {condition}'
        lengths = marts.sql(f"select max(length(columns(*)::varchar)) from {selected}").fetchall()[
            0
        ]
        columns = [
            (
                column.name,
                3 + max(len(column.name), 11 if column.type == "DOUBLE" else min(length or 0, 60)),
                COLUMN_FORMATS.get(column.type),
            )
            for column, length in zip(table.columns, lengths, strict=True)
        ]
        rows = marts.sql(f"from {selected}").fetchall()
        self.fill(sheet, columns, rows)
        if "is_converged" in (names := [column.name for column in table.columns]):
            flag = xlsxwriter.utility.xl_rowcol_to_cell(
                1, names.index("is_converged"), col_abs=True
            )
            rule = {"type": "formula", "criteria": f"=AND(ISLOGICAL({flag}),NOT({flag}))"}
            rule["format"] = self.formats["unconverged"]
            sheet.conditional_format(1, 0, len(rows), len(names) - 1, rule)


def write_workbook(marts: duckdb.DuckDBPyConnection, path: Path) -> None:
    book, contents = _Book(path), []
    first, dictionary = book.file.add_worksheet("Contents"), book.file.add_worksheet("Dictionary")
    tables = described_tables(marts)
    for table in sorted(tables, key=lambda table: table.name not in ("women", "family_planning")):
        total, kept, which = _count(marts, table), 0, "none"
        for condition, most in _conditions(marts, table) if total else ():
            if (count := _count(marts, table, condition)) <= most:
                book.add_table(marts, table, condition)
                kept, which = count, "all" if count == total else f"where {condition}"
                break
        contents.append((table.name, table.description, total, kept, which))

    first.set_row(0, 36)
    first.merge_range(0, 0, 0, 4, INTRODUCTION, book.formats["wrapped"])
    headers = [("Table", 32), ("Description", 80), ("Rows", 12), ("Rows here", 12), ("Which", 50)]
    book.fill(first, [(*header, "wrapped") for header in headers], contents, top=1)
    headers = [("Table", 32), ("Column", 30), ("Type", 12), ("Description", 100)]
    entries = [(t.name, c.name, c.type.lower(), c.description) for t in tables for c in t.columns]
    book.fill(dictionary, [(*header, "wrapped") for header in headers], entries)
    try:
        book.file.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
