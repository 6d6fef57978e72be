import gc
from functools import partial

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from solver.cli.main import main
from solver.pipeline.workers import Pool

# As in the command itself.
gc.set_threshold(100_000)

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command in an empty folder. Workers are slow to start, so an exam has them only with `--jobs 2`."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("solver.cli.class_call.cores", lambda: 1)
    monkeypatch.setattr("solver.exams.runs.class_run.Pool", partial(Pool, isolated=False))
    return lambda *arguments: CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
