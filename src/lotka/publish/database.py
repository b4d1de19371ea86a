"""Copies the marts, and nothing else, into a DuckDB file and into Parquet files."""

from pathlib import Path

import duckdb

from lotka.publish.tables import described_tables

# BI drivers bring their own, older DuckDB.
STORAGE_VERSION = "v1.0.0"


def _text(value: object) -> str:
    return "'" + str(value).replace("'", "''") + "'"


def write_database(marts: duckdb.DuckDBPyConnection, path: Path) -> None:
    marts.execute(
        f"attach {_text(path)} as staged (read_write, storage_version '{STORAGE_VERSION}')"
    )
    for table in described_tables(marts):
        name = f'staged.main."{table.name}"'
        statements = [
            f'create table {name} as from "{table.name}"',
            f"comment on table {name} is {_text(table.description)}",
            *(
                f'comment on column {name}."{column.name}" is {_text(column.description)}'
                for column in table.columns
            ),
        ]
        marts.execute(f"begin; {'; '.join(statements)}; commit")
    # Closing would pass over a checkpoint that fails, as on a full disk.
    marts.execute("checkpoint staged; detach staged")


def write_parquet(marts: duckdb.DuckDBPyConnection, folder: Path) -> None:
    folder.mkdir()
    for table in described_tables(marts):
        path = folder / f"{table.name}.parquet"
        marts.execute(f'copy "{table.name}" to {_text(path)}')
