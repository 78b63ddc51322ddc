"""Runs altered with every hash rewritten to match, so that only rebuilding can tell."""

import json
import shutil
from hashlib import sha256
from pathlib import Path

import polars as pl
import pytest

import cregla
from cregla.runs.manifest import content_hash
from toy_market import ORDINARY

LEDGER = "ledger/2024-03.parquet"
VALUES = "values/2024-03/plant-hour.parquet"
INPUTS = "inputs/2024-03/plant-hour.parquet"


@pytest.fixture
def run(demo_run, tmp_path):
    return Path(shutil.copytree(demo_run.path, tmp_path / "run"))


@pytest.fixture(scope="module")
def dispatched(tmp_path_factory):
    out = tmp_path_factory.mktemp("dispatch") / "run"
    published = out.with_name("published.csv")
    published.write_text("date,hour,max_offer_price\n2024-04-15,1,612.4\n2024-04-15,2,600\n")
    cregla.dispatch([ORDINARY.with_name("dry"), published], out)
    return out


def faults_once_rehashed(run, change=lambda manifest: None):
    manifest = json.loads((run / "manifest.json").read_bytes())
    change(manifest)
    manifest["parts"] = {
        path.relative_to(run).as_posix(): sha256(path.read_bytes()).hexdigest()
        for path in run.glob("*/**/*")
        if path.is_file()
    }
    (run / "manifest.json").write_text(json.dumps(manifest | {"sha256": content_hash(manifest)}))
    return "\n".join(f"{place}: {cause}" for place, cause, _ in cregla.verify(run).rows())


def test_rehashing_alone_is_no_fault(run, dispatched, tmp_path):
    assert faults_once_rehashed(run) == ""
    assert faults_once_rehashed(shutil.copytree(dispatched, tmp_path / "copy")) == ""


@pytest.mark.parametrize(
    ("part", "change", "told"),
    [
        (LEDGER, lambda table: pl.concat([table, table.head(1)]), "is repeated or added; such lines: 1"),
        (LEDGER, lambda table: pl.concat([table, table.head(1), table.head(1)]), "is repeated or added"),
        (LEDGER, lambda table: table.slice(2), "is gone; such lines: 2"),
        (LEDGER, lambda table: table.reverse(), "not in the order"),
        (LEDGER, lambda table: table.with_columns(clause=pl.lit("art. 9")), "is not as recomputed"),
        (LEDGER, lambda table: table.with_columns(note=1), "columns are not as they were written: note"),
        (LEDGER, lambda table: table.cast({"amount_cop": pl.Float64}), "were written: amount_cop"),
        (VALUES, lambda table: table.with_columns(plant=pl.lit("X")), "is X, but recomputes to"),
        (VALUES, lambda table: table.slice(1), "rows, and should have"),
        (VALUES, lambda table: table.drop("^agc_payment.*$"), "were written: agc_payment"),
        (VALUES, lambda table: table.with_columns(pl.lit("{}").alias("agc_payment.details")), "details"),
        (INPUTS, lambda table: pl.concat([table, table.tail(1)]), "rows, and should have"),
        (INPUTS, lambda table: table.drop("date"), "cannot be recomputed"),
    ],
)
def test_an_altered_table_is_named(run, part, change, told):
    change(pl.read_parquet(run / part)).write_parquet(run / part)
    assert told in faults_once_rehashed(run)


@pytest.mark.parametrize(
    ("change", "told"),
    [
        (
            lambda stated: stated["summary"]["totals"][1].update(amount_cop="1.00"),
            "totals[1].amount_cop is 1.00",
        ),
        (lambda stated: stated["summary"]["clauses"].pop(), "summary.clauses does not list"),
        (lambda stated: stated["summary"]["marks"].clear(), "summary.marks does not list"),
        (lambda stated: stated["summary"]["marks"][0].update(lines=7), "marks[0].lines is 7"),
        (lambda stated: stated["summary"]["offer"].update(published_cop="5.00"), "offer.published_cop is 5"),
        (lambda stated: stated["summary"]["apart"].update(spot_sale=None), "summary.apart does not list"),
        (lambda stated: stated.update(format=1), "it says format 1"),
        (lambda stated: stated["cases"].reverse(), "cases[0]"),
        (lambda stated: stated["concepts"].append("spot_sale"), "concepts lists something twice"),
        (lambda stated: stated["concepts"].append("spot_price"), "it lists spot_price"),
        (lambda stated: stated["days"].append(stated["days"][0]), "days lists something twice"),
        (lambda stated: stated["days"].pop(), "is repeated or added"),
        (lambda stated: stated["quantities"].append("nothing"), "it lists nothing"),
    ],
)
def test_an_altered_manifest_is_named(run, change, told):
    assert told in faults_once_rehashed(run, change)


@pytest.mark.parametrize(
    "part",
    ["ledger/2024-04.parquet", "values/2024-03/x.parquet", "solutions/2024-03.parquet", "prices/2024-03.csv"],
)
def test_a_part_that_settling_would_not_write_is_named(run, part):
    (run / part).parent.mkdir(exist_ok=True)
    shutil.copy(run / LEDGER, run / part)
    assert f"{Path(part)}: the manifest lists this" in faults_once_rehashed(run)


@pytest.mark.parametrize("part", [LEDGER, VALUES])
def test_a_part_struck_from_the_manifest_is_named(run, part):
    (run / part).unlink()
    assert f"{Path(part)}: settling the run writes this part" in faults_once_rehashed(run)


@pytest.mark.parametrize("part", ["prices/2024-04.csv", "schedule/2024-04.csv"])
def test_a_stored_report_is_rebuilt(dispatched, tmp_path, part):
    run = shutil.copytree(dispatched, tmp_path / "run")
    (run / part).write_bytes((run / part).read_bytes().replace(b"2024-04-15,1,", b"2024-04-15,2,", 1))
    assert f"{Path(part)}: line 2 is not as recomputed" in faults_once_rehashed(run)


def test_what_a_file_manager_leaves_is_passed_over_but_nothing_else(run):
    for folder in [run, *(path for path in run.rglob("*") if path.is_dir())]:
        for name in ("desktop.ini", "Desktop.ini", "Thumbs.db", ".DS_Store", "._a.parquet", "~$a.xlsx"):
            (folder / name).write_bytes(b"\0")
    (run / "ledger" / "mine.txt").write_text("")
    assert cregla.verify(run, lang="es").select("place", "remedy").rows() == [
        (str(run / "ledger" / "mine.txt"), "Retírelo.")
    ]


def test_constant_columns_are_read_and_verified_with_their_table(demo_run, tmp_path, monkeypatch):
    monkeypatch.setattr("cregla.runs.tables.LARGE_ROWS", 2)
    run = cregla.settle(ORDINARY, tmp_path / "run")
    for name in (VALUES, INPUTS):
        whole = pl.read_parquet(demo_run.path / name)
        assert pl.read_parquet(run.path / name).width < whole.width
        assert run.scan(name).select(whole.columns).collect().equals(whole)
    assert faults_once_rehashed(run.path) == ""

    part = run.path / VALUES.replace(".parquet", ".constants.parquet")
    pl.read_parquet(part).with_columns(pl.selectors.decimal() + 1).write_parquet(part)
    assert "but recomputes to" in faults_once_rehashed(run.path)
