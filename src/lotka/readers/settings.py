"""Reads study.yml."""

from pathlib import Path

import pydantic
import yaml
from pydantic_core import ErrorDetails

from lotka.errors import Problem, StudyError
from lotka.readers.spelling import closest
from lotka.study.settings import SECTIONS, Settings

FILE = "study.yml"


def _problem(error: ErrorDetails, rows: dict[str, int]) -> Problem:
    path = [str(part) for part in error["loc"]]
    row = rows.get(path[0]) if path else None
    if error["type"] == "extra_forbidden":
        known = (SECTIONS[path[0]] if len(path) > 1 else Settings).model_fields
        guess = closest(path[-1], known)
        remedy = f"Did you mean {guess}?" if guess else f"The settings are {', '.join(known)}."
        return Problem(FILE, row, None, f"There is no setting {'.'.join(path)}.", remedy)
    message = error["msg"].removeprefix("Value error, ")
    if path:
        message = f"{'.'.join(path)} is {error['input']!r}. {message}"
    return Problem(FILE, row, None, f"{message}.", "Correct it, or remove it to use the default.")


def read_settings(folder: Path) -> Settings:
    path = folder / FILE
    if not path.exists():
        return Settings()
    remedy = "Write one `setting: value` on each line."
    try:
        text = path.read_bytes()
        document, values = yaml.compose(text, yaml.SafeLoader), yaml.safe_load(text)
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        row = mark.line + 1 if mark else None
        raise StudyError([Problem(FILE, row, None, "This is not valid YAML.", remedy)]) from None
    if document is None or values is None:
        return Settings()
    if not isinstance(values, dict):
        raise StudyError([Problem(FILE, None, None, "This is not a list of settings.", remedy)])

    rows: dict[str, int] = {}
    for key, _ in document.value:
        row = key.start_mark.line + 1
        if rows.setdefault(key.value, row) != row:
            raise StudyError([Problem(FILE, row, None, f"{key.value} is set twice.", "Keep one.")])
    try:
        return Settings.model_validate(values)
    except pydantic.ValidationError as error:
        raise StudyError(_problem(details, rows) for details in error.errors()) from None
