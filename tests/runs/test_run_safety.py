import errno
import json
import shutil
import signal
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

import polars as pl
import pytest

import cregla
from cregla.runs.manifest import FORMAT, content_hash
from toy_market import ORDINARY

LINE = [
    "--plant",
    "LAGO-LEYENDA",
    "--date",
    "2024-03-05",
    "--hour",
    10,
    "--concept",
    "negative_reconciliation",
]
# Dies as the ledger has just been written, with other parts still to come.
KILLED_MIDWAY = """
import os, signal, sys, pathlib, cregla
write = pathlib.Path.write_bytes
def write_then_die(path, content):
    write(path, content)
    if path.parent.name == "ledger":
        os.kill(os.getpid(), signal.SIGKILL)
pathlib.Path.write_bytes = write_then_die
cregla.settle(sys.argv[1], sys.argv[2], force=True, only="spot_sale")
"""


@pytest.fixture
def run(demo_run, tmp_path):
    return Path(shutil.copytree(demo_run.path, tmp_path / "run"))


def forge(run, part=None, change=None, **fields):
    """Alter a run as a careful forger would, with every hash made to match."""
    manifest = json.loads((run / "manifest.json").read_text()) | fields
    if part:
        change(run / part)
        manifest["parts"][part] = sha256((run / part).read_bytes()).hexdigest()
    (run / "manifest.json").write_text(json.dumps(manifest | {"sha256": content_hash(manifest)}))


def raised(column):
    return lambda path: pl.read_parquet(path).with_columns(pl.col(column) + 1).write_parquet(path)


def test_a_killed_process_leaves_no_run_and_harms_no_earlier_one(run, demo_run):
    for out in (run, run.with_name("new")):
        killed = subprocess.run([sys.executable, "-c", KILLED_MIDWAY, ORDINARY, out], check=False)
        assert killed.returncode == -signal.SIGKILL
    assert not run.with_name("new").exists()
    assert cregla.open_run(run).sha256 == demo_run.sha256
    assert cregla.verify(run).is_empty()
    assert list(run.parent.glob(".new.partial-*"))
    cregla.settle(ORDINARY, run.with_name("new"), only="spot_sale")
    assert not list(run.parent.glob(".new.partial-*"))


@pytest.mark.parametrize(("method", "suffix"), [("write_text", ".json"), ("write_bytes", ".parquet")])
def test_a_full_disk_is_reported_and_harms_nothing(run, cli, monkeypatch, method, suffix):
    write = getattr(Path, method)

    def fail(path, *arguments, **options):
        if path.suffix == suffix:
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, *arguments, **options)

    monkeypatch.setattr(Path, method, fail)
    printed = cli("settle", ORDINARY, "--out", run, "--force")
    assert (printed.status, "No space left on device" in printed.err) == (2, True)
    assert list(run.parent.iterdir()) == [run]
    assert cregla.verify(run).is_empty()


def test_a_run_is_replaced_only_with_the_flag(run, cli, demo_run):
    assert "--force" in cli("settle", ORDINARY, "--out", run, "--only", "spot_sale").err
    assert cregla.open_run(run).sha256 == demo_run.sha256
    assert cli("settle", ORDINARY, "--out", run, "--only", "spot_sale", "--force").status == 0
    assert cregla.open_run(run).manifest.concepts == ("spot_sale",)


def test_not_even_the_flag_replaces_another_folder(tmp_path, cli):
    (tmp_path / "notes.txt").write_text("mine")
    assert cli("settle", ORDINARY, "--out", tmp_path, "--force").status == 2
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_the_same_inputs_give_the_same_hashes_wherever_they_stand(tmp_path, demo_run):
    again = cregla.settle(shutil.copytree(ORDINARY, tmp_path / "elsewhere"), tmp_path / "again")
    assert (again.sha256, again.manifest.parts) == (demo_run.sha256, demo_run.manifest.parts)


@pytest.mark.parametrize(
    "part", ["ledger/2024-03.parquet", "inputs/2024-03/plant-hour.parquet", "rules/rules/audits.yaml"]
)
def test_an_altered_or_lost_part_is_named(run, cli, part):
    with (run / part).open("ab") as stream:
        stream.write(b" ")
    printed = cli("verify", run)
    assert (printed.status, f"{part}: this was altered" in printed.out) == (1, True)
    assert cli("explain", run, *LINE).status == 1
    (run / part).unlink()
    assert f"{part}: this part of the run is gone" in cli("verify", run).out


def test_an_altered_manifest_is_named(run, cli):
    (run / "manifest.json").write_text((run / "manifest.json").read_text().replace('"lines": ', '"lines": 1'))
    assert "manifest.json: this was altered" in cli("verify", run).out


@pytest.mark.parametrize(
    ("part", "column", "verified", "explained"),
    [
        ("ledger/2024-03.parquet", "amount_cop", "is not as recomputed", "but the ledger holds"),
        (
            "values/2024-03/plant-hour.parquet",
            "negative_reconciliation",
            "recomputes to",
            "but the run holds",
        ),
        ("inputs/2024-03/plant-hour.parquet", "real_generation", "recomputes to", "but the run holds"),
    ],
)
def test_a_forgery_with_matching_hashes_is_caught_by_recomputing(run, cli, part, column, verified, explained):
    forge(run, part, raised(column))
    verdict, explanation = cli("verify", run), cli("explain", run, *LINE)
    assert (verdict.status, explanation.status) == (1, 1)
    assert verified in verdict.out
    assert explained in explanation.err


def test_a_newer_format_is_refused_clearly(run, cli):
    forge(run, format=FORMAT + 1)
    printed = cli("explain", run, *LINE)
    assert (printed.status, "Upgrade Cregla" in printed.err) == (2, True)
