"""Read-only queries of the published file."""

import csv
import shutil
import sys
from pathlib import Path
from typing import TextIO

import duckdb

from lotka.errors import LotkaError
from lotka.publish.tables import open_published

ROWS_SHOWN = 200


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
            write_csv(result, sys.stdout)
    except duckdb.Error as error:
        raise LotkaError(str(error)) from None


def write_csv(result: duckdb.DuckDBPyRelation, file: TextIO) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(result.columns)
    while rows := result.fetchmany(10_000):
        writer.writerows(map(_kept_as_text, row) for row in rows)


def _kept_as_text(value: object) -> object:
    """A spreadsheet would run text that starts like a formula."""
    is_formula = isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r"))
    return f"'{value}" if is_formula else value
