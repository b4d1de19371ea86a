import datetime

import duckdb
import openpyxl
import pandas as pd
import pytest

from lotka.publish import workbook
from tests.builds.small_study import ODD_NAMES
from tests.support import published


def sheet(path, name, **options):
    return pd.read_excel(path, name, **options)


def test_the_workbook_has_the_published_values_and_a_dictionary(small_build):
    path = small_build / "lotka.xlsx"
    pd.testing.assert_frame_equal(
        sheet(path, "women"), published(small_build, "from women"), check_dtype=False, rtol=1e-14
    )
    columns = published(small_build, "from duckdb_columns() where not internal")
    described = sheet(path, "Dictionary")[["Table", "Column", "Description"]]
    assert set(map(tuple, described.to_numpy())) == set(
        map(tuple, columns[["table_name", "column_name", "comment"]].to_numpy())
    )


def test_names_stay_text_and_cells_are_typed(small_build):
    book = openpyxl.load_workbook(small_build / "lotka.xlsx")
    names = {row[0].value: (row[1].value, row[1].data_type) for row in book["areas"].rows}
    assert {area: names[area] for area in ODD_NAMES} == {a: (n, "s") for a, n in ODD_NAMES.items()}
    assert "f" not in {cell.data_type for page in book for row in page.rows for cell in row}
    assert book["census_women"]["E2"].value == datetime.datetime(1990, 7, 1)
    assert (book["women"].freeze_panes, book["women"]["A1"].font.bold) == ("A2", True)
    assert "#,##0" in book["census_women"]["G2"].number_format


@pytest.mark.parametrize(
    ("most", "which"),
    [(10**6, "is_default_model and age_width > 1"), (1500, "area_level <= 0"), (10, "none")],
)
def test_the_contents_say_which_rows_of_a_long_table_are_there(
    small_build, tmp_path, monkeypatch, most, which
):
    monkeypatch.setattr(workbook, "COMFORTABLE_ROWS", 10)
    monkeypatch.setattr(workbook, "MOST_ROWS", most)
    with duckdb.connect(small_build / "lotka.duckdb", read_only=True) as marts:
        workbook.write_workbook(marts, tmp_path / "book.xlsx")
    contents = sheet(tmp_path / "book.xlsx", "Contents", header=1, index_col=0)
    assert contents.Which.women.endswith(which)
    assert contents.Rows.women == len(published(small_build, "from women"))
    book = openpyxl.load_workbook(tmp_path / "book.xlsx", read_only=True)
    here = {page.title: page.max_row - 1 for page in book.worksheets[2:]}
    assert here == contents["Rows here"][contents["Rows here"] > 0].to_dict()
