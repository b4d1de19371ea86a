"""What the warehouse is told of how a study was read."""

import pyarrow as pa

from lotka.readers.folder import Study
from lotka.study.settings import Settings

NOTES = pa.schema({"file": pa.string(), "message": pa.string()})


def intake_tables(study: Study | None = None) -> dict[str, pa.Table]:
    study = study or Study(Settings(), {}, [])
    notes = [dict(zip(NOTES.names, note, strict=True)) for note in study.notes]
    return {
        "made_rows": pa.Table.from_pandas(study.origins.made_rows(), preserve_index=False),
        "file_notes": pa.Table.from_pylist(notes, NOTES),
    }
