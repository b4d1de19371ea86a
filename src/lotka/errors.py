"""Errors that the user can act on. The command line prints them without a traceback."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

SHOWN_OF_A_KIND = 10


class LotkaError(Exception):
    """Something stopped Lotka, and the message says what."""


@dataclass(frozen=True)
class Problem:
    """One fault in a study. Rows are numbered as in a spreadsheet, with the header as row 1."""

    file: str
    row: int | None
    column: str | None
    message: str
    remedy: str
    sheet: str | None = None

    def __str__(self) -> str:
        sheet = f", sheet {self.sheet}" if self.sheet else ""
        row = f", row {self.row}" if self.row else ""
        column = f", column {self.column}" if self.column else ""
        return f"{self.file}{sheet}{row}{column}: {self.message} {self.remedy}"


class StudyError(LotkaError):
    """The study has problems. `problems` holds them all, and the message the first of each kind."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems), key=lambda p: (p.file, p.row or 0, str(p)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        count, kinds = len(self.problems), Counter[tuple[str, str]]()
        lines = [f"The study has {count} problem{'s' * (count != 1)}:"]
        for problem in self.problems:
            kinds[problem.file, problem.remedy] += 1
            if kinds[problem.file, problem.remedy] <= SHOWN_OF_A_KIND:
                lines.append(f"  {problem}")
        lines += [
            f"  {file}: {total - SHOWN_OF_A_KIND} more with this remedy: {remedy}"
            for (file, remedy), total in kinds.items()
            if total > SHOWN_OF_A_KIND
        ]
        return "\n".join(lines)
