import json
import shutil
from decimal import Decimal
from hashlib import sha256

import polars as pl
import pytest

import cregla
from cregla.procedures import unit_commitment
from cregla.runs.manifest import content_hash

SOLUTIONS = "solutions/2024-04.parquet"


@pytest.fixture(scope="module")
def settled(dry, tmp_path_factory):
    return cregla.settle(dry, tmp_path_factory.mktemp("stored") / "run")


@pytest.fixture
def no_solver(monkeypatch):
    monkeypatch.setattr(unit_commitment, "solve", lambda *_, **__: pytest.fail("the solver was called"))


def forged(run, folder, hour, changes):
    """A copy whose schedule is changed by so many kWh, and whose hashes hide that."""
    shutil.copytree(run.path, folder)
    rows = pl.read_parquet(folder / SOLUTIONS).to_dicts()
    for row in (own for own in rows if own["hour"] == hour and own["entity"] in changes):
        row["value"] = str(Decimal(row["value"]) + changes[row["entity"]])
    pl.DataFrame(rows).write_parquet(folder / SOLUTIONS)
    manifest = json.loads((folder / "manifest.json").read_text())
    del manifest["sha256"]
    manifest["parts"][SOLUTIONS] = sha256((folder / SOLUTIONS).read_bytes()).hexdigest()
    (folder / "manifest.json").write_text(json.dumps(manifest | {"sha256": content_hash(manifest)}))
    return folder


def test_a_run_verifies_without_solving_again(settled, no_solver):
    assert cregla.verify(settled).is_empty()


def test_the_trace_names_the_marginal_plant_and_the_gap(settled, no_solver):
    trace = json.dumps(cregla.explain(settled, "max_offer_price", date="2024-04-15", hour=19))
    assert "LAGO-LEYENDA" in trace and '"gap": "0"' in trace
    assert '"absent"' not in trace


@pytest.mark.parametrize(
    ("hour", "changes", "fault"),
    [
        (1, {"RIO-FABULA": -5}, "hour 1: 752368 kWh is dispatched for a demand of 752373"),
        (
            1,
            {"RIO-FABULA": -5000, "GAS-DUENDE": 5000},
            "GAS-DUENDE, hour 1: 5000 kWh breaks its limit (minimum",
        ),
        (
            12,
            {"RIO-FABULA": 1, "GAS-DUENDE": -1},
            "RIO-FABULA, hour 12: 520001 kWh breaks its limit (availab",
        ),
        # Feasible, but dearer by 1,000 x (1,460.3 - 612.4).
        (1, {"RIO-FABULA": -1000, "LAGO-LEYENDA": 1000}, "costs 13254159272 COP, not 13253311372"),
    ],
)
def test_an_altered_schedule_is_caught(settled, tmp_path, no_solver, hour, changes, fault):
    causes = cregla.verify(forged(settled, tmp_path / "run", hour, changes))["cause"]
    assert causes.str.contains(fault, literal=True).any(), causes.to_list()


def test_given_generation_and_prices_need_no_solver(dry, tmp_path, no_solver):
    run = cregla.settle(dry.with_name("ordinary"), tmp_path / "run")
    assert not (run.path / "solutions").exists()


def test_an_infeasible_day_says_so_in_the_ledger_and_the_trace(altered, tmp_path):
    run = cregla.settle(
        altered("trades.csv", "20,EXPORTA-ELDORADO,0", "20,EXPORTA-ELDORADO,200000"), tmp_path / "r"
    )
    assert set(run.ledger().filter(concept="spot_purchase")["lacks"]) == {"undefined:infeasible"}
    trace = cregla.explain(run, "ideal_generation", date="2024-04-15", hour=1, plant="RIO-FABULA")
    # 1,338,260 + 200,000 against 1,464,000 available
    assert '"shortfall in hour 20": "74260 kWh"' in json.dumps(trace)
    assert cregla.verify(run).is_empty()
