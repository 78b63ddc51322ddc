"""XM's own amounts, taken where a line cannot be computed."""

import json
from decimal import Decimal

import polars as pl
import pytest

import cregla
from cregla.reports.run_notes import run_notes

RULES = """
quantities:
  energy: {label: {en: Energy, es: Energía}, grain: plant-day, unit: kWh}
  rate: {label: {en: Rate, es: Tarifa}, grain: plant-day, unit: COP/kWh}
  weight: {label: {en: Weight, es: Peso}, grain: agent-day, unit: kWh}
  fee: {label: {en: Fee, es: Cargo}, grain: plant-day, unit: COP, ledger: {party: receives, quantity: energy}}
  agent_fee: {label: {en: Fees, es: Cargos}, grain: agent-day, unit: COP, published: true, total_of: fee}
  pool: {label: {en: Pool, es: Fondo}, grain: system-day, unit: COP, published: true}
  pool_gap: {label: {en: Gap, es: Brecha}, grain: system-day, unit: COP, stands_apart: true}
  levy: {label: {en: Levy, es: Cuota}, grain: agent-day, unit: COP, ledger: {party: pays}}
instrument: toy
rules:
  - {id: fee, defines: fee, clause: a, formula: energy * rate}
  - {id: pool, defines: pool, clause: a, formula: "sum(fee, by=day)"}
  - {id: gap, defines: pool_gap, clause: a, formula: "pool - sum(fee, by=day)"}
  - {id: levy, defines: levy, clause: a, formula: "allocate(pool, weight)"}
"""
PLANTS = "date,plant,plant_agent,energy,rate,fee\n2024-03-01,P1,A1,10,2,999\n2024-03-01,P2,A2,10,,70.005\n"
AGENTS = "date,agent,weight\n2024-03-01,A1,1\n2024-03-01,A2,3\n"
POOL = "date,pool\n2024-03-01,100\n"


@pytest.fixture
def settle(own_market):
    return lambda files, **options: own_market(RULES, files, only=["fee", "levy"], **options)


def lines(run, *columns):
    return run.ledger().select("concept", "status", "amount_cop", *columns).rows()


def test_only_what_cannot_be_computed_is_taken_and_what_rests_on_it_is_flagged(settle):
    run = settle({"plants.csv": PLANTS, "agents.csv": AGENTS}, published=True)
    assert lines(run, "rule", "flags", "source") == [
        ("fee", "computed", 20, "toy/fee", None, None),
        ("fee", "published", Decimal("70.01"), None, None, "plants.csv, F3"),
        ("levy", "computed", Decimal("-22.50"), "toy/levy", "published:fee", None),
        ("levy", "computed", Decimal("-67.51"), "toy/levy", "published:fee", None),
    ]
    fee = run.totals().row(0, named=True)
    assert (fee["computed_cop"], fee["published_cop"], fee["published"]) == (20, Decimal("70.01"), 1)
    assert cregla.verify(run).rows() == []


def test_a_total_that_would_rest_on_a_published_value_is_xms_too(settle):
    run = settle({"plants.csv": PLANTS, "agents.csv": AGENTS, "pool.csv": POOL}, published=True)
    assert lines(run, "flags")[2:] == [
        ("levy", "computed", -25, "published:pool"),
        ("levy", "computed", -75, "published:pool"),
    ]
    assert run.manifest.summary.apart["pool_gap"] == Decimal("9.99")


def test_without_the_flag_nothing_is_taken_and_the_offer_is_counted(settle):
    run = settle({"plants.csv": PLANTS, "agents.csv": AGENTS, "pool.csv": POOL})
    assert "source" not in run.ledger().columns
    assert [status for _concept, status, _amount in lines(run)] == ["computed", *["missing"] * 3]
    offer = run.manifest.summary.offer
    assert (offer.lines, offer.published_cop, offer.computed_from_them_cop) == (1, Decimal("70.01"), 100)
    assert cregla.verify(run).rows() == []


def test_with_no_plants_the_lines_are_xms_totals_by_agent(settle):
    agents = "date,agent,weight,agent_fee\n2024-03-01,A1,1,40\n2024-03-01,A2,3,0\n"
    run = settle({"agents.csv": agents, "pool.csv": POOL}, published=True)
    assert lines(run, "agent", "plant", "clause", "source")[0] == (
        *("fee", "published", 40),
        *("A1", None, None, "agents.csv, D2"),
    )
    assert run.totals()["lines", "complete"].rows() == [(1, True), (2, True)]
    assert cregla.verify(run).rows() == []


def test_the_asic_day_sums_to_zero_with_xms_sales_for_exports(shared, tmp_path):
    run = cregla.settle(shared / "data/asic", tmp_path / "run", published=True)
    sales = run.ledger().filter(concept="tie_sale")
    assert round(sales["amount_cop"].sum() / 10**6, 1) == Decimal("11659.3")
    assert (set(sales["status"]), sales["quantity"].count()) == ({"published"}, 0)
    assert run.manifest.summary.failed_checks == ()


def test_xms_amounts_under_other_rules_draw_a_caution(settle):
    run = settle({"plants.csv": PLANTS, "agents.csv": AGENTS}, published=True, as_of="2021-01-01")
    assert "not those chosen with --with or --as-of" in run_notes(run)["Caution"][0]


def test_aprils_thermal_reconciliation_is_xms(shared, cli, tmp_path):
    printed = cli("settle", shared / "data/xm-2024-04", "--published", "--json", "--out", tmp_path / "run")
    totals = {total["concept"]: total for total in json.loads(printed.out)["totals"]}
    positive = totals["positive_reconciliation"]
    assert (round(Decimal(positive["amount_cop"]) / 10**6, 1), positive["published"]) == (
        Decimal("58086.9"),
        932,
    )
    assert (positive["missing"], totals["restrictions_charge"]["missing"]) == (0, 0)
    taken = cregla.open_run(tmp_path / "run").ledger().filter(status="published")
    assert taken.select(pl.col("clause").count(), pl.col("source").null_count()).row(0) == (0, 0)
