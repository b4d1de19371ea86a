from typing import Any

from lotka.checks.consistency import require_consistency


def model(dbt: Any, session: Any) -> Any:
    """Stops the build, before any fit, on the problems that harmonisation finds."""
    dbt.config(schema="checks")
    return require_consistency(dbt.ref("int_study_problems").df())
