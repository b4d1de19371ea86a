"""Read-only queries of the published file."""

import csv
import shutil
import sys
from pathlib import Path

import duckdb

from lotka.errors import LotkaError
from lotka.publish.tables import open_published

ROWS_SHOWN = 200
# A spreadsheet would run text that starts with one of these, so an apostrophe goes before it.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def print_query(query: str, out: Path, as_csv: bool) -> None:
    try:
        with open_published(out) as connection:
            result = connection.sql(query)
            if result is None:
                return
            if not as_csv:
                # A pipe has no width, and gets every column.
                width = shutil.get_terminal_size().columns if sys.stdout.isatty() else 10_000
                result.show(max_rows=ROWS_SHOWN, max_width=width, max_col_width=width)
                return
            _print_csv(result)
    except duckdb.Error as error:
        raise LotkaError(str(error)) from None


def _print_csv(result: duckdb.DuckDBPyRelation) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(result.columns)
    while rows := result.fetchmany(10_000):
        writer.writerows(map(_kept_as_text, row) for row in rows)


def _kept_as_text(value: object) -> object:
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value
