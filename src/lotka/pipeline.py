"""Reads, checks, fits and publishes. Heavy libraries load only when a step needs them."""

import logging
import os
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING

from lotka.errors import LotkaError, Problem, StudyError
from lotka.project import EXAMPLE_STUDY

if TYPE_CHECKING:
    import pandas as pd

    from lotka.readers.folder import Study
    from lotka.warehouse import Warehouse

log = logging.getLogger(__name__)

Folder = str | os.PathLike[str]

BEFORE_FITS = "+int_study_problems +int_study_notes +int_training_rows"
COUNTRIES_NAMED = 5


def prepare(
    study_folder: Path, work_folder: Path, backtest: bool = False
) -> tuple["Study", "Warehouse"]:
    """Everything up to the fits. Raises `StudyError` with the problems of the first bad step."""
    from lotka.checks.consistency import require_consistency
    from lotka.checks.inputs import input_problems
    from lotka.checks.units import unit_problems
    from lotka.readers.folder import read_study
    from lotka.warehouse import Warehouse

    log.info("Reading and checking %s", study_folder)
    study = read_study(study_folder)
    for file, note in study.notes:
        log.warning("%s: %s", file, note)
    found = input_problems(study.tables) + unit_problems(study)
    if study.problems or found:
        raise StudyError([*study.problems, *map(study.origins.located, found)])

    log.info("Harmonising boundaries and ages")
    warehouse = Warehouse(work_folder)
    warehouse.load(study, backtest)
    # The input gate is for plain dbt. Its checks have just passed, with the reader's beside them.
    warehouse.run(select=BEFORE_FITS, exclude="input_checks")
    try:
        require_consistency(warehouse.read("intermediate.int_study_problems"))
    except StudyError as error:
        raise StudyError(map(study.origins.located, error.problems)) from None
    return study, warehouse


def _report(notes: "pd.DataFrame") -> None:
    """A note that many countries share is printed once."""
    ordered = notes.sort_values(["area_id", "code", "message"])
    for message, areas in ordered.groupby("message", sort=False).area_id:
        others = f" and {len(areas) - COUNTRIES_NAMED} more" * (len(areas) > COUNTRIES_NAMED)
        log.warning("Note for %s%s: %s", ", ".join(areas.iloc[:COUNTRIES_NAMED]), others, message)


def check(study: Folder) -> list[Problem]:
    """The problems that would stop a build of the study. Nothing is fitted or written."""
    with tempfile.TemporaryDirectory(prefix="lotka-", ignore_cleanup_errors=True) as work:
        try:
            _, warehouse = prepare(Path(study), Path(work))
        except StudyError as error:
            return error.problems
        notes = warehouse.read("intermediate.int_study_notes")
    _report(notes.rename(columns={"country_id": "area_id"}))
    return []


def build(study: Folder | None = None, out: Folder = "output", *, backtest: bool = False) -> Path:
    """Build a study, or the bundled one, and return the path of the published database.

    With `backtest`, every model is also refitted without the latest data and scored on them.
    Raises `StudyError` for bad input and `LotkaError` for any other failure. Either way, what
    was published before stays as it is.
    """
    import duckdb
    import filelock

    from lotka.backtest import fit_without_latest_census
    from lotka.publish.database import FILE_NAME, publish

    work, published = Path(out) / ".work", Path(out) / FILE_NAME
    work.mkdir(parents=True, exist_ok=True)
    try:
        with filelock.FileLock(work / "build.lock", timeout=0):
            folder = EXAMPLE_STUDY if study is None else Path(study)
            inputs, warehouse = prepare(folder, work, backtest)
            if backtest:
                warehouse.append("raw.training_fits", fit_without_latest_census(inputs, warehouse))
            log.info("Fitting the models, then summarising and checking the estimates")
            warehouse.run(exclude=BEFORE_FITS)
            warehouse.test()
            publish(warehouse.database, published)
            notes = warehouse.read("main.notes")
    except filelock.Timeout:
        raise LotkaError(
            f"Another build is writing to {out}. Wait, or use another folder."
        ) from None
    except (
        OSError,
        duckdb.IOException,
        duckdb.FatalException,
        duckdb.TransactionException,
    ) as error:
        raise LotkaError(
            f"The build could not write to {out}: {error}\nFree some space there, and build again. "
            "What was published is unchanged."
        ) from None
    _report(notes)
    return published
