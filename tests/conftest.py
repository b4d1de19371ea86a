import pytest
from hypothesis import settings

from lotka.fitting import workers
from tests.support import DATA, lotka

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")
# Every new worker would import torch again.
workers.IDLE_SECONDS = 600


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a slow fixture run in one process."""
    for item in items:
        group = "bundled" if "bundled_build" in item.fixturenames else item.module.__name__
        item.add_marker(pytest.mark.xdist_group(group))


@pytest.fixture(scope="session")
def reference_data():
    if not DATA.is_dir():
        pytest.skip("The reference data are absent. Set LOTKA_REFERENCE_DATA to their folder.")
    return DATA


@pytest.fixture(scope="session")
def bundled_build(tmp_path_factory):
    """The output folder of `lotka build`, and what the command printed."""
    out = tmp_path_factory.mktemp("bundled")
    result = lotka("build", "--out", out)
    assert result.returncode == 0, result.stderr
    return out, result.stderr
