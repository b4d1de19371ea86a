"""A stopped build loses nothing. benchmarks/interruptions.py tries every stage in every way."""

import sys

import duckdb
import pytest

from tests.builds import interruptions
from tests.support import lotka, published


@pytest.mark.skipif(
    sys.platform == "win32", reason="It uses signals and limits that Windows lacks."
)
def test_the_last_output_stays_whole_and_the_next_build_succeeds(tmp_path):
    study = interruptions.small_study(tmp_path / interruptions.ODD_NAME)
    inputs = {path: path.read_bytes() for path in study.iterdir()}
    (out := tmp_path / f"out {interruptions.ODD_NAME}").mkdir()
    with duckdb.connect(out / "lotka.duckdb") as connection:
        connection.execute("create table earlier as select 1 as answer")
    earlier = (out / "lotka.duckdb").read_bytes()

    code, printed = interruptions.on_a_full_disk(study, out, 100_000)
    assert code == 1 and "Free some space" in printed and "Traceback" not in printed

    build = interruptions.start(study, out)
    interruptions.run_until(build, interruptions.READING)
    assert "Another build is writing" in lotka("build", study, "--out", out).stderr
    interruptions.run_until(build, interruptions.SUMMARISING)
    assert "Stopped." in interruptions.stop(build, "ctrl-c")[1]
    assert (out / "lotka.duckdb").read_bytes() == earlier

    with duckdb.connect(out / "lotka.duckdb", read_only=True) as reader:
        result = lotka("build", study, "--out", out)
        assert reader.sql("from earlier").fetchall() == [(1,)]
    assert result.returncode == 0, result.stderr
    assert "taken from the cache" in result.stderr
    assert set(published(out, "from growth_projections").area_name) == {interruptions.ODD_NAME}
    assert {path: path.read_bytes() for path in study.iterdir()} == inputs
