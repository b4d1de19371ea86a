"""The published DuckDB file: the marts and their descriptions, and nothing else."""

from pathlib import Path

import duckdb

from lotka.errors import LotkaError

FILE_NAME = "lotka.duckdb"
# BI drivers bring their own, older DuckDB.
STORAGE_VERSION = "v1.0.0"
# Nothing is downloaded, whatever a query asks for.
OFFLINE: dict[str, str | bool | int | float | list[str]] = {"autoinstall_known_extensions": False}

TABLES = """
    select table_name, comment from duckdb_tables()
    where database_name = 'work' and schema_name = 'main' order by table_name
"""
COLUMNS = """
    select column_name, comment from duckdb_columns()
    where database_name = 'work' and schema_name = 'main' and table_name = ?
"""


def _text(value: object) -> str:
    return "'" + str(value).replace("'", "''") + "'"


def publish(work_database: Path, published: Path) -> None:
    """Write a new file, then put it in place in one step."""
    staged = work_database.with_name("staged.duckdb")
    for leftover in staged.parent.glob(f"{staged.name}*"):
        leftover.unlink()
    with duckdb.connect(config=OFFLINE | {"memory_limit": "1GB"}) as connection:
        connection.execute(f"attach {_text(work_database)} as work (read_only)")
        connection.execute(
            f"attach {_text(staged)} as staged (storage_version '{STORAGE_VERSION}')"
        )
        for table, description in connection.execute(TABLES).fetchall():
            connection.execute(f'create table staged."{table}" as from work.main."{table}"')
            connection.execute(f'comment on table staged."{table}" is {_text(description or "")}')
            for column, text in connection.execute(COLUMNS, [table]).fetchall():
                name = f'staged.main."{table}"."{column}"'
                connection.execute(f"comment on column {name} is {_text(text or '')}")
        connection.execute("detach staged")

    # DuckDB would replay another program's unsaved changes into the new file.
    if published.with_name(f"{published.name}.wal").exists():
        raise LotkaError(
            f"Another program has unsaved changes in {published}. Close it, or open and close "
            "the file once with DuckDB, and build again. The fits are cached."
        )
    try:
        staged.replace(published)
    except PermissionError:
        raise LotkaError(
            f"{published} could not be replaced. Close any program that has it open and build "
            "again. The fits are cached."
        ) from None
