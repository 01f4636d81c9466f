"""Fixtures that every test may use."""

import gc
import os
from pathlib import Path
from uuid import uuid4

import pytest
from hypothesis import settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command does: idle threads spin, and slow other workers
os.environ.setdefault("LOKY_MAX_CPU_COUNT", "1")  # Workers take seconds to start, so a test of them names its `jobs`.
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")

SHARED_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


def pytest_configure():
    """Searching the libraries and the collected tests for cycles, over and over, would take a twentieth of the run."""
    gc.set_threshold(50_000)


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(scope="session")
def shared_data():
    """Other people's public files, which live beside the checkout and not in it."""
    if not SHARED_DATA.is_dir():
        pytest.skip("the public sample files are not beside this checkout")
    return SHARED_DATA


@pytest.fixture(autouse=True)
def data_folder(tmp_path_factory, monkeypatch):
    """No test touches the real user's data folder."""
    folder = tmp_path_factory.getbasetemp() / uuid4().hex / "data"
    monkeypatch.setenv("CHINA2_DATA", str(folder))
    return folder


@pytest.fixture
def china2_command():
    """Run the command in this process: `china2_command("design", path).exit_code`, `.stdout`, `.stderr`."""
    from typer.testing import CliRunner

    from china2.cli.main import app

    def run(*arguments, typed=None):
        return CliRunner().invoke(app, [str(argument) for argument in arguments], input=typed, catch_exceptions=False)

    return run
