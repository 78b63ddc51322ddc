import pytest

from analysis.comparison.markets import write_market
from cregla.cli import main


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    return write_market(tmp_path_factory.mktemp("comparison") / "market")


@pytest.fixture
def run_cregla(capsys):
    """Gives the exit status and all that was printed, with its white space folded."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(own) for own in arguments])
        printed = capsys.readouterr()
        return stop.value.code, " ".join((printed.out + printed.err).split())

    return run
