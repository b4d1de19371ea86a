"""Reads one CSV file of the study format. Everything is read as text and converted on purpose."""

import csv
import io
import logging
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from lotka.errors import Problem, StudyError
from lotka.readers.spelling import closest
from lotka.study.layout import Table

log = logging.getLogger(__name__)

NUMBER = r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?"
WHOLE_NUMBER = r"[0-9]{1,9}(\.0*)?"


def _records(path: Path) -> dict[int, list[str]]:
    """The rows that hold anything, by their number."""
    content = path.read_bytes()
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        row = content.count(b"\n", 0, error.start) + 1
        problem = Problem(path.name, row, None, "The text is not UTF-8.", "Save it as CSV UTF-8.")
        raise StudyError([problem]) from None
    records, row = {}, 0
    try:
        for row, cells in enumerate(
            csv.reader(io.StringIO(text, newline=""), strict=True), start=1
        ):
            if any(trimmed := [cell.strip() for cell in cells]):
                records[row] = trimmed
    except csv.Error as error:
        message, remedy = f"The CSV is broken: {error}.", "Check the quotation marks."
        raise StudyError([Problem(path.name, row + 1, None, message, remedy)]) from None
    return records


def _check_header(file: str, row: int, header: list[str], table: Table) -> None:
    layout = f"The header must name {', '.join(table.required)}, separated by commas."
    absent = [column for column in table.columns if column not in header]
    problems = [
        Problem(file, row, column, "This column is missing.", layout)
        for column in table.required
        if column in absent
    ]
    for column in filter(None, dict.fromkeys(header)):
        if column in table.columns:
            if header.count(column) > 1:
                problems.append(
                    Problem(file, row, column, "This column appears twice.", "Keep one.")
                )
        elif column in table.unread:
            continue
        elif guess := closest(column, absent):
            remedy = f"Did you mean {guess}? If not, remove it."
            problems.append(Problem(file, row, column, "There is no such column.", remedy))
        elif not problems:
            log.warning(
                "%s: the column %s is not part of this table, and is not read.", file, column
            )
    if problems:
        raise StudyError(problems)


def _typed(file: str, text: pd.DataFrame, table: Table) -> pd.DataFrame:
    typed, problems = text.copy(), []
    for column, cells in text.items():
        if table.is_label(column):
            typed[column] = cells.str.lower()
        elif table.sql_type(column) != "varchar":
            pattern, kind, remedy = (
                (NUMBER, "number", "Use digits and a decimal point, with no thousands separator.")
                if table.sql_type(column) == "double"
                else (WHOLE_NUMBER, "whole number", "Use digits alone.")
            )
            is_valid = cells.str.fullmatch(pattern)
            typed[column] = cells.where(is_valid).astype(float)
            problems += [
                Problem(file, row, column, f"{value!r} is not a {kind}.", remedy)
                for row, value in cells[cells.notna() & ~is_valid].items()
            ]
    if problems:
        raise StudyError(problems)
    return typed.rename_axis("source_row").reset_index()


def empty_table(table: Table) -> pd.DataFrame:
    return _typed(
        "", pd.DataFrame(columns=table.columns, index=np.zeros(0, int), dtype="str"), table
    )


def read_csv_table(path: Path, table: Table, is_strict: bool = True) -> pd.DataFrame:
    """All of the table's columns, with `source_row` for each row's number in the file.

    Unless `is_strict`, the file is expected to have other columns too.
    """
    records = _records(path)
    if not records:
        return empty_table(table)
    header_row = min(records)
    header = [table.aliases.get(name.lower(), name.lower()) for name in records.pop(header_row)]
    _check_header(
        path.name, header_row, header, table if is_strict else replace(table, unread=tuple(header))
    )

    # A stray comma shifts every later cell, and a number cut in two by one would pass as smaller.
    remedy = "Look for a stray comma, and put text that holds one in quotation marks."
    unnamed = [position for position, name in enumerate(header) if not name]
    if ragged := [
        Problem(path.name, row, None, "The cells do not line up with the header.", remedy)
        for row, cells in records.items()
        if len(cells) != len(header) or any(cells[position] for position in unnamed)
    ]:
        raise StudyError(ragged)

    text = pd.DataFrame(list(records.values()), index=list(records), columns=header, dtype="str")
    text = text.loc[:, text.columns.isin(table.columns)].reindex(columns=table.columns)
    return _typed(path.name, text.astype("str").replace(["", *table.blanks], np.nan), table)
