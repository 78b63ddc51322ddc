"""An absent line has a reason, and a rule in doubt a caution."""

from datetime import date

import pytest

import cregla
from cregla.reports.run_notes import run_notes

QUANTITIES = """
quantities:
  energy: {label: Energy, grain: plant-day, unit: kWh}
  eligible: {label: Eligible, grain: plant-day, type: boolean, default: false}
  fee: {label: Fee, grain: plant-%s, unit: COP, ledger: {party: receives}}
"""
RATE = "energy * 2 * COP / kWh"
ENERGY = {"t.csv": "date,plant,energy\n" + "".join(f"2024-02-{day:02},P,10\n" for day in range(1, 30))}
SHORTFALL = "date,plant,ideal_generation,real_generation,offer_price,spot_price,scarcity_activation_price\n"
BALANCE = {
    "t.csv": SHORTFALL
    + "2012-02-28,P,1000,0,60,100,900\n2012-02-29,P,100,100,60,100,900\n"
    + "2012-03-01,P,300,300,60,100,900\n2012-03-02,P,1000,1000,60,100,900\n"
}
DELIVERY = {"proposals": "doc-060-2010", "only": "evne_delivery"}


def fee(formula, more="", per="day"):
    rule = f'{{id: fee, defines: fee, clause: a, formula: "{formula}", {more}}}'
    return f"{QUANTITIES % per}instrument: toy\nrules: [{rule}]"


def later(start, formula, rule="replaces: toy/fee", kind="resolution", until=""):
    return [
        f"id: new\nname: New\nkind: {kind}\ntitle: New\n{until}\n"
        f"effective: {{from: {start}, evidence: text, basis: Invented.}}\n"
        "clauses: [{id: a, locator: art. 1, topic: fees, evidence: text, restatement: A fee.}]",
        f'instrument: new\nrules: [{{id: fee, defines: fee, clause: a, formula: "{formula}", {rule}}}]',
    ]


def reported(run, heading):
    assert not run.manifest.summary.passes_strict
    assert cregla.verify(run).rows() == []
    return run_notes(run)[heading][0]


@pytest.mark.parametrize("only", ["negative_reconciliation", None])
def test_a_day_before_any_rule_is_not_settled(own_market, only):
    run = own_market(None, {"t.csv": SHORTFALL + "1995-07-21,P,1000,400,60,100,900\n"}, only=only)
    assert reported(run, "Not settled").endswith(": no rule before 1995-07-24 (1995-07-21)")
    assert not run.totals().filter(concept="negative_reconciliation")["complete"].item()


def test_days_after_a_rule_has_ended_are_not_settled(own_market):
    ended = later("2024-01-01", RATE, rule="", until="until: 2024-02-27")
    run = own_market(QUANTITIES % "day", ENERGY, ended, only="fee")
    assert "no rule applies (2024-02-28 to 2024-02-29)" in reported(run, "Not settled")


def test_a_displaced_rule_resumes_when_its_replacement_expires(own_market):
    temporary = later("2024-02-02", f"{RATE} / 2", until="until: 2024-02-02")
    run = own_market(fee(RATE), ENERGY, temporary, only="fee")
    assert run.ledger()["amount_cop"].to_list()[:3] == [20, 10, 20]
    assert run.manifest.summary.passes_strict


def test_rows_that_a_narrower_replacement_drops_are_reported(own_market):
    narrower = later("2024-02-29", RATE, "replaces: toy/fee, applies_to: energy > 50 * kWh")
    run = own_market(fee(RATE), ENERGY, narrower, only="fee")
    assert "rows that Toy 1/2020 art. 1 governed have no rule" in reported(run, "Caution")
    assert run.manifest.summary.cautions[0].days == (date(2024, 2, 29),)


def test_a_proposal_that_applied_on_no_day_says_why(own_market):
    run = own_market(
        fee(RATE), ENERGY, later("2030-01-01", RATE, kind="proposal"), only="fee", proposals="new"
    )
    assert reported(run, "Caution").endswith("applied on no day, since it starts on 2030-01-01")


@pytest.mark.parametrize(("start", "is_reported"), [("2024-02-02", True), ("2024-02-01", False)])
def test_a_monthly_rule_that_changes_within_its_month_is_reported(own_market, start, is_reported):
    monthly = f"sum({RATE}, by=(plant, month))"
    run = own_market(fee(monthly, per="month"), ENERGY, later(start, f"2 * {monthly}"), only="fee")
    assert run.ledger()["flags"].item() == ("rule-changes:fee" if is_reported else None)
    assert ("its rule changes within 2024-02" in str(run_notes(run))) == is_reported
    assert run.manifest.summary.passes_strict != is_reported


def test_a_decimal_comma_in_a_formula_draws_a_caution(own_market):
    run = own_market(fee("max(energy / kWh, 1,5) * COP"), ENERGY, only="fee")
    assert "1,5 was read as two arguments" in reported(run, "Caution")


def test_a_default_that_removes_every_line_is_shown(own_market):
    run = own_market(fee(RATE, "applies_to: eligible"), ENERGY, only="fee")
    assert reported(run, "Assumed").endswith("having assumed eligible = no, by default")


def test_aprils_agc_bands_are_said_to_be_assumed(april_run):
    assert any(line.startswith("agc_payment: no lines") for line in run_notes(april_run)["Assumed"])


@pytest.mark.parametrize("start", [date(2012, 2, 29), date(2012, 3, 1), date(2012, 3, 2)])
def test_a_balance_is_carried_from_the_days_that_from_cuts_off(own_market, start):
    whole = own_market(None, BALANCE, **DELIVERY).ledger()
    run = own_market(None, BALANCE, start=start, **DELIVERY)
    assert run.ledger().equals(whole.filter(whole["date"] >= start))
    assert run.manifest.days[0] == run.values("evne_balance")["date"][0] == start
    assert cregla.verify(run).rows() == []
    trace = cregla.explain(run, "evne_delivery", plant="P", date=start, hour=1)
    assert trace["derivation"]["status"] != "missing"


def test_an_opening_that_the_user_states_is_that_of_the_first_day_settled(own_market):
    run = own_market(None, BALANCE, start="2012-03-01", assume={"evne_opening_balance": 240}, **DELIVERY)
    assert run.ledger()["amount_cop"].sum() == -24_000


def test_warnings_are_ranked_by_the_pesos_that_they_touch(april_run):
    missing = run_notes(april_run)["Missing, and what would supply it"]
    assert "fuel_supply_cost" in missing[0]
    assert "COP by XM's figures" in missing[0]
