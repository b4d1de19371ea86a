"""Where the dbt project is: inside the package once installed, or at the root of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
PROJECT = PACKAGE / "dbt_project" if (PACKAGE / "dbt_project").is_dir() else PACKAGE.parents[1]
EXAMPLE_STUDY = PROJECT / "seeds" / "example"
EXPECTATIONS = PROJECT / "expectations"
