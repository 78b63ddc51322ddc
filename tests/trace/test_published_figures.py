"""XM's figure beside the rules', on XM's real files."""

import polars as pl
import pytest

import cregla

SAN_CARLOS = {"plant": "SNCR", "date": "2024-04-30", "hour": 19}


@pytest.fixture(scope="module")
def taken(shared, tmp_path_factory):
    return cregla.settle(
        shared / "data" / "xm-2024-04", tmp_path_factory.mktemp("taken") / "run", published=True
    )


def test_a_given_quantity_says_why_an_audit_disputes_it(cli, april_run):
    found = cregla.explain(april_run, "negative_reconciliation_energy", **SAN_CARLOS)
    figures = [found["comparison"][key] for key in ("published", "computed", "difference", "flags")]
    assert figures == ["794000.03", "434187.57", "359812.46", ["not-encoded:creg-027-2016/art-1"]]
    assert (found["derivation"]["value"], found["derivation"]["status"]) == ("794000.03", "given")
    options = [f"--{name}={value}" for name, value in SAN_CARLOS.items()]
    shown = cli("explain", april_run.path, *options, "--concept=negative_reconciliation_energy").out
    for words in ("RecoNegEner_Recurso.csv, U61", "max(1,240,000 - 805,812.43, 0)", "CREG 027/2016"):
        assert words in shown


def test_a_payment_shows_the_dispute_over_its_quantity_and_no_other(april_run):
    inputs = cregla.explain(april_run, "negative_reconciliation", **SAN_CARLOS)["derivation"]["inputs"]
    energy = next(step for step in inputs if step["quantity"] == "negative_reconciliation_energy")
    assert energy["by_rules"]["value"] == "434187.57"
    found = cregla.explain(april_run, "negative_reconciliation", plant="CHVR", date="2024-04-30", hour=11)
    assert not any(step["by_rules"] for step in found["derivation"]["inputs"])
    assert (found["comparison"]["difference"], found["comparison"]["source"]["cell"]) == ("-2.76", "M37")


def test_a_line_taken_from_xm_has_its_cell_and_what_the_rules_lack(cli, taken):
    line = {"plant": "TSR1", "date": "2024-04-30", "hour": 18, "concept": "positive_reconciliation"}
    found = cregla.explain(taken, **line)
    root = found["derivation"]
    assert (root["status"], root["value"], root["source"]["cell"]) == ("published", "446264607.64", "T83")
    assert root["rule"] is None and root["by_rules"]["status"] == "missing"
    assert "fuel_supply_cost" in found["comparison"]["lacks"]
    assert "taken unchecked" in cli("explain", taken.path, *(f"--{key}={line[key]}" for key in line)).out


def test_an_agents_line_of_a_plants_payment_is_explained(shared, tmp_path):
    run = cregla.settle(shared / "data" / "asic", tmp_path / "run", published=True)
    lines = run.ledger().filter(pl.col("plant").is_null(), concept="negative_reconciliation")
    line = lines.row(0, named=True)
    found = cregla.explain(run, line["concept"], agent=line["agent"], date=line["date"], hour=line["hour"])
    assert (found["derivation"]["status"], found["line"]["amount_cop"]) == (
        "published",
        str(line["amount_cop"]),
    )
    assert found["derivation"]["source"]["cell"] in line["source"]
