"""Reads a study folder."""

import logging
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from lotka.errors import LotkaError, Problem, StudyError
from lotka.readers.csv_table import empty_table, read_csv_table
from lotka.readers.settings import read_settings
from lotka.readers.spelling import closest
from lotka.study.settings import Settings
from lotka.study.tables import TABLES

log = logging.getLogger(__name__)

FILES = ["study.yml", *(f"{name}.csv" for name in TABLES)]
DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsx", ".yml", ".yaml")


@dataclass(frozen=True)
class Study:
    """`tables` lacks any table that could not be read, and `problems` says why."""

    settings: Settings
    tables: dict[str, pd.DataFrame]
    problems: list[Problem]


def _stray_files(names: list[str]) -> list[Problem]:
    """A file that looks like a missing table must not pass for no table at all."""
    absent = {Path(file).stem: file for file in FILES if file not in names}
    problems = []
    for name in sorted(set(names) - set(FILES)):
        if not name.lower().endswith(DATA_SUFFIXES) or name.startswith((".", "~$")):
            continue
        if guess := closest(name.split(".")[0], absent):
            remedy = f"Save it as {absent[guess]}, or move it out of the study."
            problems.append(Problem(name, None, None, "Lotka does not read this file.", remedy))
        else:
            log.warning("%s is not one of the tables that Lotka reads.", name)
    return problems


def read_study(folder: Path) -> Study:
    if not folder.is_dir():
        raise LotkaError(f"There is no study folder {folder}. Start one with `lotka init`.")
    names = [path.name for path in folder.iterdir()]
    settings, tables, problems = Settings(), {}, _stray_files(names)
    try:
        settings = read_settings(folder)
    except StudyError as error:
        problems += error.problems
    for name, table in TABLES.items():
        file = f"{name}.csv"
        try:
            tables[name] = (
                read_csv_table(folder / file, table) if file in names else empty_table(table)
            )
        except StudyError as error:
            problems += error.problems
    if not problems and not any(map(len, tables.values())):
        raise LotkaError(f"{folder} has no table with rows. Fill in areas.csv and census.csv.")
    return Study(settings, tables, problems)
