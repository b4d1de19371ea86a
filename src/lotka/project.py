"""Where the dbt project is: inside the package once installed, or at the root of a checkout."""

from pathlib import Path

_package = Path(__file__).resolve().parent
PROJECT = _package / "dbt_project" if (_package / "dbt_project").is_dir() else _package.parents[1]
EXAMPLE_STUDY = PROJECT / "seeds" / "example"
EXPECTATIONS = PROJECT / "expectations"
