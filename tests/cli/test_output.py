import os
import subprocess
import sys

import pytest

from cregla.api.demo import MARKET


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_piped_report_is_utf8_whatever_the_locale(demo_run, encoding):
    where = ["--concept", "spot_price", "--date", "2024-03-05", "--hour", "19"]
    command = [sys.executable, "-c", "from cregla.cli import main; main()", "explain", demo_run.path, *where]
    done = subprocess.run(command, env={**os.environ, "PYTHONIOENCODING": encoding}, capture_output=True)
    assert (done.returncode, "MPO + ΔI" in done.stdout.decode("utf-8")) == (0, True)


def test_an_assumption_behind_no_line_is_not_said_to_have_no_effect(cli, tmp_path):
    choice = ["--only", "agc_payment", "--assume", "deviation_energy=0"]
    printed = " ".join(cli("settle", MARKET / "ordinary", "--out", tmp_path / "run", *choice).out.split())
    assert "--assume (no listed line rests on it; a line that it makes zero is not listed)" in printed
