"""One Parquet file a table, in the encodings that every reader knows."""

import itertools
from pathlib import Path

import duckdb
import pyarrow.parquet as pq

from lotka.publish.draws import WOMEN_DRAWS, long_rows
from lotka.publish.tables import Table, quoted

# On doubles, the higher levels are slower and no smaller.
ZSTD_LEVEL = 1


def write_parquet(marts: duckdb.DuckDBPyConnection, table: Table, path: Path) -> None:
    # DuckDB would spend most of its time on the names that each draw repeats.
    if table.name == WOMEN_DRAWS and (first := next(rows := long_rows(marts, table), None)):
        with pq.ParquetWriter(
            path,
            first.schema,
            compression="zstd",
            compression_level=ZSTD_LEVEL,
            use_dictionary=[name for name in first.column_names if name != "value"],
            store_schema=False,
            write_batch_size=2**16,
            max_rows_per_page=2**17,
            data_page_size=2**16,
        ) as file:
            for batch in itertools.chain([first], rows):
                file.write_batch(batch)
    else:
        options = f"format parquet, compression zstd, compression_level {ZSTD_LEVEL}"
        marts.execute(f'copy "{table.name}" to {quoted(path)} ({options})')
