import os
from collections import namedtuple
from pathlib import Path

import pytest
from hypothesis import settings

import cregla
from cregla.cli import main
from network_guard import guarding
from toy_market import ORDINARY

# Seeded: the same examples on every machine.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"
pytest_plugins = ["browsing"]
Printed = namedtuple("Printed", "status out err")


@pytest.fixture(autouse=True)
def same_width_on_every_terminal(monkeypatch):
    monkeypatch.setenv("COLUMNS", "140")


@pytest.fixture(scope="session", autouse=True)
def network_guard():
    with guarding() as guard:
        yield guard


@pytest.fixture(autouse=True)
def nothing_left_this_machine(network_guard):
    """Fails the test even where a thread or an `except` swallowed the guard's error."""
    yield
    refused, network_guard.refused = network_guard.refused, []
    assert refused == []


@pytest.fixture(scope="session")
def shared():
    """The folder of XM's files and source documents, which the project does not carry."""
    if not (SHARED / "data").is_dir():
        if os.environ.get("CI") == "true":
            pytest.fail("../shared/data is absent, and CI must test on the real files")
        pytest.skip("../shared/data, with XM's real files, is absent")
    return SHARED


@pytest.fixture(scope="session")
def demo_run(tmp_path_factory):
    """The synthetic market's ordinary days, settled. Copy it before altering it."""
    return cregla.settle(ORDINARY, tmp_path_factory.mktemp("demo") / "run")


@pytest.fixture(scope="session")
def april_run(shared, tmp_path_factory):
    return cregla.settle(shared / "data" / "xm-2024-04", tmp_path_factory.mktemp("april") / "run")


@pytest.fixture
def cli(capsys):
    """Runs a command, and gives its exit status, its output and its errors."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Printed(stopped.value.code, *capsys.readouterr())

    return run
