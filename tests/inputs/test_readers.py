import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lotka import LotkaError, Problem, StudyError
from lotka.readers.csv_table import read_csv_table
from lotka.readers.folder import read_study
from lotka.study.tables import TABLES
from tests.support import write_study

HEADER = "area_id,date,sex,age,population\n"
CLEAN = HEADER + "007,2005,female,15-19,1200\n"


def read(folder, content):
    path = folder / "census.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_csv_table(path, TABLES["census"])


@pytest.mark.parametrize(
    "content",
    [
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(",", " , ").upper(),
        CLEAN.replace("\n", ",\n") + ",,,,,\n\n",
        'population,age,sex,date,area_id\n"1.2e3",15-19,female,2005,"007"',
    ],
)
def test_harmless_differences_change_nothing(tmp_path, content):
    pd.testing.assert_frame_equal(read(tmp_path, content), read(tmp_path, CLEAN))


def test_codes_stay_text_and_rows_keep_their_numbers(tmp_path):
    table = read(tmp_path, CLEAN + "\nNA,2005,male,15,1\nnull,2005,male,15,1\n")
    assert list(zip(table.source_row, table.area_id, strict=True)) == [
        (2, "007"),
        (4, "NA"),
        (5, "null"),
    ]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (CLEAN + "A,2005,male,15,1,200\n", "row 3: The cells do not line up"),
        (CLEAN + "A,2005,male,15\n", "row 3: The cells do not line up"),
        (CLEAN + 'A,2005,male,15,"1,200"\n', "row 3, column population: '1,200' is not a number"),
        (CLEAN + "A,2005,male,15,inf\n", "'inf' is not a number"),
        (CLEAN + "A,2005,male,15,NaN\n", "'NaN' is not a number"),
        (CLEAN + '"A,2005,male,15,1\n', "row 3: The CSV is broken"),
        (CLEAN.replace(",", ";"), "row 1, column area_id: This column is missing"),
        (HEADER.replace("\n", ",union_staus\n"), "Did you mean union_status?"),
        (HEADER.replace("\n", ",age\n"), "column age: This column appears twice"),
        ((CLEAN + "Lekié,2005,male,15,1\n").encode("cp1252"), "row 3: The text is not UTF-8"),
        (CLEAN.encode("utf-16"), "not UTF-8"),
    ],
)
def test_what_could_be_misread_is_refused(tmp_path, content, expected):
    with pytest.raises(StudyError) as error:
        read(tmp_path, content)
    assert expected in str(error.value)


@given(st.text(st.sampled_from('0123456789.,e-+ "\n\x00²a'), max_size=8))
def test_any_cell_is_read_as_python_would_or_refused(tmp_path_factory, cell):
    try:
        table = read(tmp_path_factory.getbasetemp(), HEADER + f"A,2005,male,15,{cell}")
    except StudyError as error:
        assert error.problems[0].row >= 2
    else:
        text = cell.strip(" \n,").strip('"').strip()
        assert table.population[0] == float(text) if text else pd.isna(table.population[0])


def test_an_extra_column_or_file_is_mentioned(tmp_path, caplog):
    write_study(tmp_path, areas="area_id,name,parent_id,mayor\nC,Country,,", budget="x")
    assert read_study(tmp_path).problems == []
    assert "mayor" in caplog.text
    assert "budget.csv" in caplog.text


@pytest.mark.parametrize(
    "name", ["cencus.csv", "Census.csv", "census.xlsx", "census.csv.txt", "study.yaml"]
)
def test_a_misnamed_file_is_a_problem(tmp_path, name):
    (write_study(tmp_path, areas="area_id,name,parent_id\nC,Country,") / name).write_text(CLEAN)
    assert [problem.file for problem in read_study(tmp_path).problems] == [name]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "seed: 1\nlast_yaer: 2030",
            "row 2: There is no setting last_yaer. Did you mean last_year?",
        ),
        ("regression:\n  sensitivty: true", "Did you mean sensitivity?"),
        ("engine: gibbs", "'mcmc', 'svi' or 'nuts'"),
        ("draws: 5", "draws is 5"),
        ("first_year: 2030\nlast_year: 2000", "first_year is after last_year"),
        ("seed: 1\nseed: 2", "row 2: seed is set twice"),
        ("seed: [1", "not valid YAML"),
        ("just words", "not a list of settings"),
    ],
)
def test_bad_settings_are_explained(tmp_path, text, expected):
    (problem,) = read_study(write_study(tmp_path, study=text)).problems
    assert expected in str(problem)


def test_a_missing_or_empty_folder_is_explained(tmp_path):
    with pytest.raises(LotkaError, match="no study folder"):
        read_study(tmp_path / "absent")
    with pytest.raises(LotkaError, match="no table with rows"):
        read_study(tmp_path)


def test_a_flood_of_one_problem_does_not_hide_another():
    flood = [Problem("census.csv", row, "age", "Bad.", "Fix the age.") for row in range(2, 102)]
    error = StudyError([*flood, Problem("census.csv", 500, "sex", "Odd.", "Fix the sex.")])
    assert len(error.problems) == 101
    assert "row 500" in str(error)
    assert "90 more" in str(error)
