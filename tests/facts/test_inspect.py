import json
import os
import shutil
import subprocess
import sys
from contextlib import suppress

import polars as pl
import pytest

import cregla
from facts.samples import DEMO, listing, pydataxm


@pytest.fixture
def without_costs(tmp_path):
    return shutil.copytree(DEMO, tmp_path / "market", ignore=shutil.ignore_patterns("thermal-costs.csv"))


def test_a_complete_market_lacks_nothing(command):
    assert cregla.inspect(DEMO).lacking.is_empty()
    status, printed = command("inspect", DEMO, "--strict", "--lang", "es")
    assert status == 0
    assert "(oferta ideal) (COP/kWh): por día, 04/03/2024 al 06/03/2024" in printed


def test_it_foretells_the_lines_of_settle(without_costs, tmp_path):
    ledger = cregla.settle(without_costs, tmp_path / "run").ledger()
    missing = pl.col("amount_cop").is_null()
    counts = ledger.group_by("concept").agg(computed=(~missing).sum(), missing=missing.sum())
    assert sorted(cregla.inspect(without_costs).concepts.select(counts.columns).rows()) == sorted(
        counts.rows()
    )
    assert counts["missing"].sum()


def test_templates_once_filled_in_complete_the_market(without_costs, command):
    status, printed = command("inspect", without_costs, "--templates", without_costs / "blank", "--strict")
    assert status == 1
    assert "fuel_supply_cost Fuel supply cost COP/kWh a plain table" in printed
    assert not cregla.inspect(without_costs).is_complete  # a blank template gives nothing
    for file in (without_costs / "blank").iterdir():
        blank = pl.read_csv(file)
        assert set(blank["plant"]) <= set(pl.read_csv(DEMO / "thermal-costs.csv")["plant"])
        blank.fill_null("100").write_csv(file)
    assert cregla.inspect(without_costs).is_complete


def test_the_table_of_thermal_costs_lists_no_other_plant(shared, tmp_path):
    cregla.inspect(shared / "data" / "xm-2024-04", templates=tmp_path)
    costs = (tmp_path / "plant-day-fuel_supply_cost.csv").read_text(encoding="utf-8-sig")
    assert ("2024-04-29,GEC3," in costs, "CHVR" in costs, "technology" in costs) == (True, False, False)


def test_templates_never_replace_a_file(without_costs, tmp_path):
    [first, *_] = cregla.inspect(without_costs, templates=tmp_path / "blank").templates
    first.write_text("filled in")
    with pytest.raises(cregla.CreglaError, match="may have been filled in"):
        cregla.inspect(without_costs, templates=tmp_path / "blank")
    assert first.read_text() == "filled in"


def test_a_refused_file_does_not_hide_the_others(folder, command):
    folder.write("a.csv", "date,price_uplift,cere\n2024-04-29,1,\n").write(
        "b.csv", "date,price_uplift\n2024-04-30,x\n"
    )
    document = json.loads(command("inspect", folder.path, "--json")[1])
    assert [(file["status"], file["blank"]) for file in document["files"]] == [
        ("read", ["cere"]),
        ("refused", []),
    ]
    assert document["problems"][0]["place"] == "b.csv, cell B2"
    assert command("inspect", folder.path, "--strict")[0] == 1


def test_a_payment_is_never_what_is_lacking(folder):
    found = cregla.inspect(folder.write("Gene_Recurso.csv", pydataxm(("AAA1", "2024-04-29", 5))).path)
    assert "demand" in found.lacking["quantity"]
    assert not set(found.lacking["quantity"]) & set(found.vocabulary.concepts)


def test_xms_deviations_say_nothing_of_variable_plants(folder, tmp_path):
    day = "2024-04-29"
    plants = (
        listing(("DEV1", "A"), ("FIR1", "B")) + "Sistema,SOL1,C,SOLAR,DESPACHADO CENTRALMENTE,NORMAL,AAAG\n"
    )
    folder.write("l.csv", plants).write("DesvEner_Recurso.csv", pydataxm(("DEV1", day, 7)))
    folder.write("Gene_Recurso.csv", pydataxm(*((code, day, 50) for code in ("DEV1", "FIR1", "SOL1"))))
    run = cregla.settle(folder.path, tmp_path / "run", only="deviation_charge")
    lines = run.ledger().filter(hour=1)
    assert lines.select("plant", "quantity").rows() == [("DEV1", 7), ("SOL1", None)]
    assert "scheduled_generation" in lines["lacks"][1]
    cregla.verify(run)
    assumed = cregla.settle(
        folder.path, tmp_path / "other", only="deviation_charge", assume={"deviation_energy": 0}
    )
    assert assumed.ledger()["plant"].to_list() == ["DEV1"]


def test_progress_names_each_file(folder):
    told = []
    folder.write("a.csv", "date,price_uplift\n2024-04-29,1\n").write("b.txt", "nota")
    cregla.inspect(folder.path, progress=lambda *step: told.append(step))
    assert told[:3] == [("a.csv", 0, 3), ("a.csv (2)", 0, 3), ("b.txt", 1, 3)]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_is_drawn_on_a_terminal():
    screen, terminal = os.openpty()
    program = [sys.executable, "-c", "from cregla.cli import main; main()", "inspect", DEMO]
    environment = os.environ | {"TERM": "xterm", "PYTHONPATH": str(DEMO.parents[2])}
    with subprocess.Popen(program, stdout=subprocess.DEVNULL, stderr=terminal, env=environment):
        os.close(terminal)
        drawn = b""
        with suppress(OSError), os.fdopen(screen, "rb", buffering=0) as stream:  # its end is an OSError
            while chunk := stream.read(4096):
                drawn += chunk
    assert "━" in drawn.decode()
