from typing import Any

from lotka.checks.consistency import require_consistency
from lotka.checks.gate import gate


def model(dbt: Any, session: Any) -> Any:
    """Stops the build, before any fit, on the problems that harmonisation finds."""
    problems = dbt.ref("int_study_problems")
    return gate(require_consistency, problems.df())
