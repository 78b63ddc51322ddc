"""The market's checks on its own figures."""

import json
import shutil
from datetime import date

import polars as pl
import pytest

import cregla
from cregla.errors import CreglaError
from cregla.reports.run_notes import run_notes
from cregla.reports.summary_json import summary_json

PLANTS = "date,plant,plant_agent,ideal_generation,real_generation,spot_price\n{}"
AGENTS = "date,agent,agent_activity,demand,contract_purchases,contract_sales\n{}"
REFUND = {"only": "negative_reconciliation"}


def market(*demands, sold=0):
    days = [f"2000-03-{14 + at}" for at in range(len(demands))]
    agents = (
        f"{day},GEN,generation,0,0,{sold}\n{day},LUZ,retail,{demand},0,0\n"
        for day, demand in zip(days, demands, strict=True)
    )
    plants = (f"{day},P,GEN,1000,1000,100\n" for day in days)
    return {"g.csv": PLANTS.format("".join(plants)), "a.csv": AGENTS.format("".join(agents))}


def hourly(generates, plants="AB"):
    rows = (
        f"2000-03-14,{hour},{plant},1000,{1000 if hour in generates else 0}\n"
        for hour in range(1, 25)
        for plant in plants
    )
    offers = "date,plant,offer_price\n" + "".join(f"2000-03-14,{plant},60\n" for plant in plants)
    return {"g.csv": "date,hour,plant,ideal_generation,real_generation\n" + "".join(rows), "o.csv": offers}


def failed(run):
    return {each.check: each for each in run.manifest.summary.failed_checks}


def test_low_demand_names_the_files_day_and_gap_and_marks_that_days_lines(own_market):
    run = own_market(None, market(1000, 220), only="spot_sale")
    check = failed(run)["ideal-generation-meets-demand"]
    assert (check.days, check.files, check.gap) == ((date(2000, 3, 15),), ("a.csv", "g.csv"), 24 * 780)
    marked = run.ledger().filter(pl.col("flags").str.contains("failed-check:ideal-generation-meets-demand"))
    assert marked["date"].to_list() == [date(2000, 3, 15)] * 24
    assert "a gap of 18,720.00 kWh" in summary_json(run)["failed_checks"][0]["message"]
    assert not run.manifest.summary.passes_strict
    assert cregla.verify(run).rows() == []


def test_a_check_is_not_run_for_a_payment_that_does_not_rest_on_it(own_market):
    assert failed(own_market(None, market(220), only="tie_sale")) == {}


def test_the_system_account_does_not_hide_a_gap(own_market):
    run = own_market(None, market(1000, sold=100), only="spot_account")
    assert {name: check.gap for name, check in failed(run).items()} == {"spot-account-is-small": 240_000}


def test_a_day_that_goes_blank_is_reported_from_its_hour(own_market):
    run = own_market(None, hourly(range(1, 13)), **REFUND)
    assert run_notes(run)["Failed checks"] == [
        "No plant has any real generation: 2000-03-14, hours 13–24. Files: g.csv. "
        "(24 lines, 1,440,000.00 COP)"
    ]


@pytest.mark.parametrize("tables", [hourly(range(7, 19)), hourly(range(1, 13), "A")], ids=["solar", "alone"])
def test_plants_that_may_well_stop_raise_no_alarm(own_market, tables):
    assert own_market(None, tables, **REFUND).manifest.summary.passes_strict


@pytest.mark.parametrize(("total", "parties"), [("", ["SOL"]), ("1000", [])])
def test_a_retailer_without_demand_is_named_unless_the_demand_is_all_there(own_market, total, parties):
    tables = {
        "a.csv": "date,agent,agent_activity,demand\n2001-03-14,LUZ,retail,1000\n2001-03-14,SOL,retail,0\n",
        "r.csv": f"date,restrictions_cost,system_demand\n2001-03-14,500,{total}\n",
    }
    run = own_market(None, tables, only="restrictions_charge")
    assert [name for check in failed(run).values() for name in check.parties] == parties


@pytest.mark.parametrize(("total", "parties"), [("", ["SOL"]), ("1000", [])])
def test_so_is_a_retailer_that_only_an_undated_listing_names(own_market, total, parties):
    tables = {
        "listing.csv": "agent,agent_activity\nLUZ,retail\nSOL,retail\nGEN,generation\n",
        "a.csv": "date,agent,demand\n2001-03-14,LUZ,1000\n",
        "r.csv": f"date,restrictions_cost,system_demand\n2001-03-14,500,{total}\n",
    }
    run = own_market(None, tables, only="restrictions_charge")
    assert [name for check in failed(run).values() for name in check.parties] == parties
    assert cregla.verify(run).rows() == []


def test_a_check_needs_exactly_one_test(own_market):
    with pytest.raises(CreglaError, match=r"own/rules.yaml:1: .*a check has `never`"):
        own_market("checks: [{id: x, label: X, concerns: demand, figure: demand}]", market(1000))


def test_april_cut_to_one_plant_is_contradicted_by_the_systems_total(shared, cli, tmp_path):
    folder = shutil.copytree(shared / "data/xm-2024-04", tmp_path / "cut", copy_function=shutil.copyfile)
    header, *rows = (folder / "Gene_Recurso.csv").read_text().splitlines(keepends=True)
    (folder / "Gene_Recurso.csv").write_text(header + "".join(row for row in rows if "GVIO" in row))
    printed = cli("settle", folder, "--strict", "--json", "--out", tmp_path / "run")
    files = {check["check"]: check["files"] for check in json.loads(printed.out)["failed_checks"]}
    assert (printed.status, files["real-generation-adds-up"]) == (1, ["Gene_Recurso.csv", "Gene_Sistema.csv"])


def test_whole_markets_raise_no_alarm(april_run, demo_run):
    assert (failed(april_run), demo_run.manifest.summary.passes_strict) == ({}, True)
